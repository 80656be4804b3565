"""Spreadsheets: the sheet, the header, the types and the cells that show a time."""

from pathlib import Path
from zipfile import ZipFile

import pytest
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QDate, QTime
from table_files import convert, dropped, latitudes, save, save_xlsx

from helpers import rows

TABLE = [["name", "lat"], ["İzmir", 38.5], ["Şile", 41]]
NOTES = [["Notes", "By"], ["Read me first", 1]]


@pytest.mark.parametrize("opened", [str, dropped])
@pytest.mark.parametrize(
    "sheets",
    [
        {"a": TABLE},
        {"a": [["name", "lat"], ["İzmir", "38°30'"], ["Şile", "41"]]},
        {"a": [["Base points"], [], *TABLE]},
        {"a": [["name ", " lat"], *TABLE[1:]]},
        {"a": [[], [], *([None, *row] for row in TABLE)]},
        {"a": [TABLE[0], [None, "°"], TABLE[1], [], TABLE[2]]},
        {"notes": NOTES, "empty": [], "a": TABLE},
    ],
)
def test_the_same_rows(tmp_path, opened, sheets):
    result = convert(opened(save_xlsx(tmp_path, **sheets)))
    found = rows(result["OUTPUT"])
    assert [(row["name"], row["lat_conv"]) for row in found] == [("İzmir", 38.5), ("Şile", 41)]
    assert list(found[0]) == ["name", "lat", "lat_conv"]
    assert "sheet “a”" in result.infos and result.warnings == ""


def test_two_sheets_that_fit(tmp_path):
    path = save_xlsx(tmp_path, a=TABLE, b=[["name", "lat"], ["Quito", -0.25]])
    values, warnings = latitudes(str(path))
    assert values == [38.5, 41] and "“b” has such columns too" in warnings
    for source in (f"{path}|layername=b", dropped(f"{path}|layername=b"), f"{path}|layerid=1"):
        assert latitudes(source) == ([-0.25], "")
    with pytest.raises(QgsProcessingException, match="no sheet “c”. It has: a, b"):
        convert(f"{path}|layername=c")


def test_a_filter_on_a_sheet(tmp_path):
    for table in (TABLE, [["Base points", "2009"], [], *TABLE]):
        layer = dropped(save_xlsx(tmp_path, a=table))
        assert layer.setSubsetString(f"\"{layer.fields()[0].name()}\" = 'Şile'")
        assert latitudes(layer) == ([41], "")
        del layer


@pytest.mark.parametrize("code", [46, 21, "[hh]°mm'ss\\\"", '[h]"°"mm"′"ss.000"″"', "[$-F400]h:mm"])
def test_an_angle_in_a_time_cell(tmp_path, code):
    angles = [38.5, 12.5, -0.25, 41 + 1.2345 / 3600]
    path = save_xlsx(tmp_path, a=[["no", "lat"], *([1, (angle / 24, code)] for angle in angles)])
    for source in (str(path), dropped(path)):
        assert latitudes(source) == (pytest.approx(angles, abs=1e-12), "")


def test_a_hemisphere_or_a_degree_sign_that_is_only_formatting(tmp_path):
    cells = [(8.5, '0.0"°S"'), (8.5 / 24, '[h]°mm"′ S"'), "8^0^ 30' S", (-8.5, '0"°N";0"°S"')]
    cells += [(8.5, '0"°N";0"°S"'), "8.5^1^"]
    path = save_xlsx(tmp_path, a=[["no", "lat"], *([1, cell] for cell in cells)])
    assert latitudes(str(path))[0] == [-8.5, -8.5, -8.5, -8.5, 8.5, None]


@pytest.mark.skipif(not ogr.GetDriverByName("XLS"), reason="GDAL lacks its XLS driver")
def test_a_time_cell_of_an_xls_file_is_no_angle():
    """The cell shows 38:30:00, of which GDAL gives 14:30:00."""
    with pytest.raises(QgsProcessingException, match="Save the workbook as XLSX"):
        convert(str(Path(__file__).with_name("time_cell.xls")))


def test_other_formats_leave_a_number_as_it_is(tmp_path):
    codes = ['0.00" deg"', "[Red]0.0\\h", "0.00E+00", "[$-41F]0.0_s"]
    path = save_xlsx(tmp_path, a=[["no", "lat"], *([1, (1.5, code)] for code in codes)])
    assert latitudes(str(path)) == ([1.5] * 4, "")


@pytest.mark.parametrize("from_1904", [False, True])
def test_dates_and_times_of_day(tmp_path, from_1904):
    day = 45322 - 1462 * from_1904
    table = [["day", "time", "lat"], [(day, "dd/mm/yyyy"), (12.5 / 24, 21), (12.5 / 24, 21)]]
    (row,) = rows(convert(str(save_xlsx(tmp_path, from_1904, a=table)))["OUTPUT"])
    assert (row["day"], row["time"], row["lat_conv"]) == (QDate(2024, 1, 31), QTime(12, 30), 12.5)


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_a_clean_workbook_has_the_types_and_values_that_qgis_gives_it(tmp_path, suffix):
    text = (
        "name,lat,no,large,day,moment,time\n"
        "a  b,38.5,1,5000000000,2024-01-31,2024-01-31 10:20:30,10:20:30\n"
        "c,41,,1,1999-12-01,1999-12-01 00:00:01,23:00:00\n"
    )
    typed = gdal.OpenEx(str(save(tmp_path, text)), open_options=["AUTODETECT_TYPE=YES"])
    path = tmp_path / f"clean.{suffix}"
    gdal.VectorTranslate(str(path), typed)
    layer, output = dropped(path), convert(str(path))["OUTPUT"]
    assert [f.type() for f in output.fields()][:-1] == [f.type() for f in layer.fields()]
    assert rows(output) == [{**row, "lat_conv": row["lat"]} for row in rows(layer)]


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_our_own_output_of_nothing_but_text(tmp_path, suffix):
    path = str(tmp_path / f"out.{suffix}")
    convert(
        str(save(tmp_path, "name,lat\na,38.5\n")), OUTPUT=path, OUTPUT_UNIT=3, OUTPUT_FIELD="dms"
    )
    assert latitudes(path, "dms") == ([38.5], "")


def save_ods(folder, data, styles=""):
    """``data`` are the rows below the header a, b, c."""
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "style")
    )
    names = (f"<table:table-cell><text:p>{name}</text:p></table:table-cell>" for name in "abc")
    with ZipFile(folder / "book.ods", "w") as book:
        book.writestr(
            "content.xml",
            f"<office:document-content {spaces}>"
            f"<office:automatic-styles>{styles}</office:automatic-styles>"
            '<table:table table:name="a">'
            f"<table:table-row>{''.join(names)}</table:table-row>{data}"
            "</table:table></office:document-content>",
        )
    return book.filename


def ods_cell(kind, value, more="", shown=""):
    value = f'office:{"value" if kind == "float" else "time-value"}="{value}"'
    start = f'<table:table-cell office:value-type="{kind}" {value} {more}>'
    return f"{start}<text:p>{shown}</text:p></table:table-cell>"


def test_times_and_repeats_in_ods(tmp_path):
    cells = ods_cell("float", 1, 'table:number-columns-repeated="2"')
    cells += ods_cell("time", "PT38H30M00S")
    data = (
        f'<table:table-row table:number-rows-repeated="2">{cells}'
        '</table:table-row><table:table-row table:number-rows-repeated="1048573">'
        '<table:table-cell table:number-columns-repeated="16384"/></table:table-row>'
    )
    assert latitudes(save_ods(tmp_path, data), "c") == ([38.5, 38.5], "")


def test_what_the_cells_of_ods_show(tmp_path):
    raised = '<style:text-properties style:text-position="super 58%"/>'
    cells = [
        ods_cell("time", "PT00H08M30S", shown="08:30"),
        ods_cell("time", "PT08H30M00S", shown="08:30"),
        ods_cell("string", "", shown='8<text:span text:style-name="T1">0</text:span> 30'),
        ods_cell("float", 8.5, shown="8.50°S"),
    ]
    data = "".join(f"<table:table-row>{cell}{cell}{cell}</table:table-row>" for cell in cells)
    path = save_ods(tmp_path, data, f'<style:style style:name="T1">{raised}</style:style>')
    assert latitudes(path, "c")[0] == [8.5, 8.5, 8.5, -8.5]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_workbook_that_declares_entities_is_refused(tmp_path, encoding):
    declared = f'<!--{" " * 20_000}--><!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'
    with ZipFile(tmp_path / "book.ods", "w") as book:
        book.writestr("content.xml", declared.encode(encoding))
    with pytest.raises(QgsProcessingException, match="damaged.*DOCTYPE"):
        latitudes(book.filename)
