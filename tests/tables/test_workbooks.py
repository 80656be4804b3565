"""Spreadsheets: the sheet, the header, the types and the cells that show a time."""

from zipfile import ZipFile

import pytest
from osgeo import gdal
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


def test_times_and_repeats_in_ods(tmp_path):
    def cell(kind, value, more=""):
        value = f'office:{"value" if kind == "float" else "time-value"}="{value}"'
        return f'<table:table-cell office:value-type="{kind}" {value} {more}/>'

    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    names = (f"<table:table-cell><text:p>{name}</text:p></table:table-cell>" for name in "abc")
    pair = cell("float", 1, 'table:number-columns-repeated="2"')
    with ZipFile(tmp_path / "book.ods", "w") as book:
        book.writestr(
            "content.xml",
            f'<office:document-content {spaces}><table:table table:name="a">'
            f"<table:table-row>{''.join(names)}</table:table-row>"
            f'<table:table-row table:number-rows-repeated="2">{pair}{cell("time", "PT38H30M00S")}'
            '</table:table-row><table:table-row table:number-rows-repeated="1048573">'
            '<table:table-cell table:number-columns-repeated="16384"/></table:table-row>'
            "</table:table></office:document-content>",
        )
    assert latitudes(book.filename, "c") == ([38.5, 38.5], "")
