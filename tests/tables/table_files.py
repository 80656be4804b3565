"""Small tables as people save them, and the latitudes that Harita finds in them."""

from urllib.parse import urlencode
from xml.sax.saxutils import escape, quoteattr
from zipfile import ZipFile

from qgis.core import QgsVectorLayer

from helpers import rows, run

_MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
_LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def save(folder, text, encoding="utf-8", name="ölçü 1.csv"):
    path = folder / name
    path.write_bytes(text.encode(encoding))
    return path


def dropped(path):
    """The file as it is loaded when dropped on the map."""
    return QgsVectorLayer(str(path), "table")


def delimited(path, **options):
    """The file as Add Delimited Text Layer opens it."""
    options = {"type": "csv", "delimiter": ";", **options}
    if "xField" not in options and "wktField" not in options:
        options["geomType"] = "none"
    query = urlencode(options, safe=":;,\\")
    return QgsVectorLayer(f"{path.as_uri()}?{query}", "table", "delimitedtext")


def convert(source, field="lat", **parameters):
    return run("convertlatitude", INPUT=source, FIELD=field, TO=0, **parameters)


def latitudes(source, field="lat"):
    """The latitudes, and the warnings."""
    result = convert(source, field)
    return [row["lat_conv"] for row in rows(result["OUTPUT"])], result.warnings


def save_xlsx(folder, from_1904=False, **sheets):
    """Each sheet is a list of rows. A cell is text, a number, None or (number, format).

    Text between two ^ is raised.
    """
    formats = ["General"]

    def cell(reference, value):
        if isinstance(value, str):
            text = f'<t xml:space="preserve">{escape(value)}</t>'
            if "^" in value:
                runs = zip(["", '<rPr><vertAlign val="superscript"/></rPr>', ""], value.split("^"))
                text = "".join(f"<r>{font}<t>{escape(part)}</t></r>" for font, part in runs)
            return f'<c r="{reference}" t="inlineStr"><is>{text}</is></c>'
        value, code = value if isinstance(value, tuple) else (value, "General")
        formats.append(code)
        return f'<c r="{reference}" s="{len(formats) - 1}"><v>{value!r}</v></c>'

    def links(*targets):
        items = (
            f'<Relationship Id="r{at}" Type="{_LINKS}/{kind}" Target="{target}"/>'
            for at, (kind, target) in enumerate(targets)
        )
        space = "http://schemas.openxmlformats.org/package/2006/relationships"
        return f'<Relationships xmlns="{space}">{"".join(items)}</Relationships>'

    path = folder / "book.xlsx"
    with ZipFile(path, "w") as book:
        for at, table in enumerate(sheets.values()):
            data = "".join(
                f'<row r="{number}">'
                + "".join(
                    cell(f"{c}{number}", v) for c, v in zip("ABCDEFGHIJ", row) if v is not None
                )
                + "</row>"
                for number, row in enumerate(table, 1)
                if row
            )
            text = f"<worksheet {_MAIN}><sheetData>{data}</sheetData></worksheet>"
            book.writestr(f"xl/worksheets/sheet{at}.xml", text)
        names = "".join(f'<sheet name="{name}" r:id="r{at}"/>' for at, name in enumerate(sheets))
        book.writestr(
            "xl/workbook.xml",
            f'<workbook {_MAIN} xmlns:r="{_LINKS}"><workbookPr date1904="{from_1904:d}"/>'
            f"<sheets>{names}</sheets></workbook>",
        )
        ids = [code if isinstance(code, int) else 164 + at for at, code in enumerate(formats)]
        codes = "".join(
            f'<numFmt numFmtId="{number}" formatCode={quoteattr(code)}/>'
            for number, code in zip(ids, formats)
            if number != code
        )
        styles = "".join(f'<xf numFmtId="{number}"/>' for number in ids)
        book.writestr(
            "xl/styles.xml",
            f"<styleSheet {_MAIN}><numFmts>{codes}</numFmts>"
            f"<cellXfs>{styles}</cellXfs></styleSheet>",
        )
        parts = [("worksheet", f"worksheets/sheet{at}.xml") for at in range(len(sheets))]
        book.writestr("xl/_rels/workbook.xml.rels", links(*parts, ("styles", "styles.xml")))
        book.writestr("_rels/.rels", links(("officeDocument", "xl/workbook.xml")))
        kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
        book.writestr("[Content_Types].xml", f'<Types><Override ContentType="{kind}"/></Types>')
    return path
