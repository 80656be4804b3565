"""Text tables as people save them give the result of the clean file."""

import csv
import io
import random

import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from table_files import convert, delimited, dropped, latitudes, save

import harness
from helpers import geometries, make_layer, rows, run

TEXT = "name;lat\nİzmir;38°30'\nŞile;41,25\nQuito;-0°15'\n"
NAMES = ["İzmir", "Şile", "Quito"]
LATITUDES = [38.5, 41.25, -0.25]
SECONDS = TEXT.replace("'", "'00\"")

every_way = pytest.mark.parametrize("opened", [str, dropped, delimited])


def assert_clean(result):
    found = [(row["name"], row["lat_conv"]) for row in rows(result["OUTPUT"])]
    assert found == list(zip(NAMES, LATITUDES))


@every_way
@pytest.mark.parametrize(
    "text",
    [
        TEXT,
        "\ufeff" + TEXT,
        TEXT.replace("\n", "\r\n"),
        TEXT.replace("\n", "\r"),
        TEXT.replace("\n", "\r\n", 2),
        TEXT.replace("\nŞ", "\n\n;\n  \nŞ") + "\n\n\x1a",
        TEXT.replace("\n", ";\n"),
        TEXT.replace("38°30'", '"38°30\'00,0""K"'),
        TEXT.replace("38°30'", '"38°30\'00"N"'),
        TEXT.replace("41,25", "\u00a041,25 "),
        TEXT.replace(";", "; "),
        SECONDS,
        "sep=;\n" + TEXT,
        "\n" + TEXT,
        "Base points;\n;\n" + TEXT,
        "# Exported today, by hand, for the court\nDatum;ED50\nDate;2024-01-31\n" + TEXT,
        "Place;Position\n" + TEXT,
        TEXT.replace("lat\n", "lat\n;(deg)\n"),
        TEXT.replace("\n", ";\n").replace("lat;", "lat;height, m"),
        "```\n" + TEXT + "```\n",
    ],
)
def test_the_same_rows(tmp_path, opened, text):
    result = convert(opened(save(tmp_path, text)))
    assert_clean(result)
    assert result.warnings == ""


@pytest.mark.parametrize("separator", [",", "\t", "|", " ", "    "])
@pytest.mark.parametrize("name", ["points.csv", "POINTS.TXT", "points.dat"])
def test_other_separators(tmp_path, separator, name):
    text = "Table of lat, 2009\n" + SECONDS.replace("41,25", '"41,25"').replace(";", separator)
    assert_clean(convert(str(save(tmp_path, text, name=name))))


def test_spaces_and_accents_are_tidied(tmp_path):
    assert_clean(convert(str(save(tmp_path, TEXT.replace("Ş", "S\u0327").replace(";", " ; ")))))


def test_aligned_columns_may_hold_spaces(tmp_path):
    text = "name        lat\nCape Fear   38 30 00 N\nQuito       0 15 00 S\n"
    assert latitudes(str(save(tmp_path, text))) == ([38.5, -0.25], "")


@every_way
def test_one_column(tmp_path, opened):
    assert latitudes(opened(save(tmp_path, "lat\n38,5\n41,25\n-0,25\n"))) == (LATITUDES, "")


def test_the_log_says_how_the_file_was_read(tmp_path):
    infos = convert(str(save(tmp_path, "Title\n\n" + TEXT, "utf-16"))).infos
    assert "encoding UTF-16, separator “;”" in infos and "header is row 3. Rows of data: 3" in infos


@every_way
@pytest.mark.parametrize("encoding", ["utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1254"])
def test_encodings(tmp_path, opened, encoding):
    result = convert(opened(save(tmp_path, TEXT, encoding)))
    assert_clean(result)
    assert ("Windows-1254, which gives “İzmir”" in result.warnings) == (encoding == "cp1254")


@pytest.mark.parametrize(
    "encoding, names",
    [
        ("cp1252", "Île d’Ouessant, Saint-Barthélemy, Finistère"),
        ("cp1252", "Hvítingar, Þormóðssker, Skagatá"),
        ("cp1252", "Cabo de São Vicente, Ponta da Conceição"),
        ("cp1254", "Çeşme, Iğdır, Kırklareli"),
        ("cp857", "Çeşme, Gökçeada, Kırklareli"),
        ("cp1250", "Łeba, Świnoujście, Darłowo"),
        ("cp1250", "Šibenik, Korčula, Lošinj"),
        ("cp1257", "Klaipėda, Šventoji, Būtingė"),
        ("cp1251", "Севастополь, мыс Тарханкут"),
        ("cp866", "Севастополь, мыс Тарханкут"),
        ("cp1253", "Καστελλόριζο, Ρόδος, Κρήτη"),
        ("cp1256", "الإسكندرية, رأس الحكمة"),
        ("cp1255", "ראש הנקרה, אשקלון"),
        ("cp932", "宗谷岬, 沖ノ鳥島, 南鳥島"),
        ("gbk", "山东高角, 苏山岛, 朝连岛"),
        ("cp949", "호미곶, 간여암, 홍도"),
        ("big5", "三貂角, 彭佳嶼, 大牛欄"),
    ],
)
def test_other_code_pages(tmp_path, encoding, names):
    text = "name;lat\n" + "".join(f"{name};38°30'N\n" for name in names.split(", "))
    found = rows(convert(str(save(tmp_path, text, encoding)))["OUTPUT"])
    assert [(row["name"], row["lat_conv"]) for row in found] == [
        (n, 38.5) for n in names.split(", ")
    ]


@pytest.mark.parametrize("encoding", ["cp1252", "cp850", "mac_roman"])
def test_a_degree_sign_alone_needs_no_warning(tmp_path, encoding):
    assert latitudes(str(save(tmp_path, "id;lat\nA;38°30'\n", encoding))) == ([38.5], "")


def test_a_byte_of_a_code_page_in_utf_8(tmp_path):
    path = save(tmp_path, TEXT)
    path.write_bytes(path.read_bytes().replace("-0°".encode(), b"-0\xb0"))
    assert_clean(convert(str(path)))


def test_a_chosen_encoding_counts_unless_the_file_is_unicode(tmp_path):
    path = save(tmp_path, TEXT, "cp1254")
    result = convert(delimited(path, encoding="windows-1252"))
    assert rows(result["OUTPUT"])[0]["name"] == "Ýzmir" and result.warnings == ""
    assert_clean(convert(delimited(save(tmp_path, TEXT), encoding="windows-1254")))


def test_ditto_marks_swallow_no_row(tmp_path):
    text = 'lat,party\n1,A\n2,"\n3,"\n4,B\n'
    assert latitudes(str(save(tmp_path, text))) == ([1, 2, 3, 4], "")


def test_whatever_the_csv_module_writes_is_read_back(tmp_path):
    chance = random.Random(16)
    for separator in ",;\t":
        names = ["".join(chance.choices("ab\n,;\t\"'é ", k=6)).join("xy") for _ in range(2100)]
        text = io.StringIO()
        csv.writer(text, delimiter=separator).writerows(
            [("name", "lat"), *zip(names, [1.5] * 2100)]
        )
        output = convert(str(save(tmp_path, text.getvalue())))["OUTPUT"]
        assert [row["name"] for row in rows(output)] == names


def test_a_row_with_missing_values_is_no_row_of_units(tmp_path):
    assert latitudes(str(save(tmp_path, "name,lat\nM,-\nB,2\n")))[0] == [None, 2]


def test_a_heading_that_names_another_unit(tmp_path):
    assert "against the heading" in latitudes(str(save(tmp_path, "lat\ngon\n50\n")))[1]


@every_way
def test_rows_that_are_shorter_than_the_header_are_read_with_a_warning(tmp_path, opened):
    result = convert(opened(save(tmp_path, TEXT.replace("lat\n", "lat;height, m\n"))))
    assert_clean(result)
    assert "fewer values than its header, the first in line 2" in result.warnings


def test_a_row_of_totals(tmp_path):
    values, warnings = latitudes(str(save(tmp_path, TEXT + "Toplam;79,5\n")))
    assert values == LATITUDES and "Row 5" in warnings


def test_no_header(tmp_path):
    values, warnings = latitudes(str(save(tmp_path, TEXT.partition("\n")[2])), "field_2")
    assert values == LATITUDES and "no header" in warnings


def test_a_field_by_the_name_that_the_dialog_offers(tmp_path):
    layer = dropped(save(tmp_path, "Base points;2009 survey\n" + TEXT))
    assert latitudes(layer, "Field2")[0] == latitudes(layer, "field_2")[0] == LATITUDES


@pytest.mark.parametrize(
    "text, cause",
    [
        ("name,lat\na,38,5\n", "Line 2 .* decimal commas"),
        ('name,lat\n"a\nb",1\n\nc,38,5\n', "Line 5 .* decimal commas"),
        ("name lat lon\na 1 2\nb 3\nc 4 5\n", "Line 3 .* columns are unknown"),
        ("", "is empty"),
        ("PK\x03\x04 cut short", "damaged"),
        ("".join(map(chr, range(128))), "neither text nor a spreadsheet"),
        ("lat" + ",a" * 2000 + "\n1" + ",1" * 2000, "more than 2000 columns"),
    ],
    ids=range(7),
)
def test_refusals(tmp_path, text, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        convert(str(save(tmp_path, text)))


def test_a_file_past_the_limit_is_refused_unread(tmp_path):
    with (tmp_path / "huge.csv").open("wb") as stream:
        stream.write(b"name,lat\n")
        stream.truncate(2**31 + 1)
    with pytest.raises(QgsProcessingException, match="more than 2 GiB"):
        convert(stream.name)


def test_a_clean_file_has_the_fields_and_ids_that_qgis_gives_it(tmp_path):
    path = save(tmp_path, "h,H,h,,lat\n1,2,3,4,5\n\n1,2,3,4,95\n")
    result, layer = convert(str(path)), dropped(path)
    kinds = [[(f.name(), f.type()) for f in item.fields()] for item in (result["OUTPUT"], layer)]
    assert kinds[0][:-1] == kinds[1]
    assert f"Feature {max(layer.allFeatureIds())}:" in result.warnings


def test_types_that_the_user_chose(tmp_path):
    path = save(tmp_path, "no;lat\n7;38.5\n")
    assert rows(convert(str(path))["OUTPUT"])[0]["no"] == "7"
    assert rows(convert(delimited(path))["OUTPUT"])[0]["no"] == 7
    path.with_suffix(".csvt").write_text("Real,Real")
    assert rows(convert(str(path))["OUTPUT"])[0]["no"] == 7.0


def test_settings_that_the_user_chose(tmp_path):
    path = save(tmp_path, "lat~old\n1~2\nname~lat\na~38,5\n")
    assert latitudes(delimited(path, delimiter="~", skipLines=2)) == ([38.5], "")
    assert latitudes(delimited(path, delimiter="~", useHeader="no"), "field_1")[0][1] == 1
    assert latitudes(delimited(path, type="regexp", delimiter="~", skipLines=2)) == ([38.5], "")


def test_a_column_of_wkt(tmp_path):
    path = save(tmp_path, 'WKT;name\n"POINT (27 38.5)";a\n')
    for source in (str(path), delimited(path, wktField="WKT", crs="EPSG:4326")):
        assert latitudes(source, None)[0] == [38.5]


def test_rows_whose_coordinates_qgis_cannot_read(tmp_path):
    path = save(tmp_path, "x;y\n27;38.5\n29;41°15'N\n29;north\n")
    layer = delimited(path, xField="x", yField="y", crs="EPSG:4230")
    result = convert(layer, None)
    assert [row["lat_conv"] for row in rows(result["OUTPUT"])] == [38.5, 41.25, None]
    assert result["OUTPUT"].crs() == layer.crs() and "Feature 4 " in result.warnings


def test_angles_that_qgis_takes_for_times(tmp_path):
    assert latitudes(delimited(save(tmp_path, "name;lat\na;12:30:00\n"))) == ([12.5], "")


@pytest.mark.parametrize("opened", [dropped, delimited])
@pytest.mark.parametrize("above, encoding", [("", "utf-8"), ("", "cp1254"), ("a;b\n\n", "utf-8")])
def test_a_filter_and_a_selection(tmp_path, opened, above, encoding):
    layer = opened(save(tmp_path, above + TEXT, encoding))
    QgsProject.instance().addMapLayer(layer)
    layer.selectByIds(sorted(layer.allFeatureIds())[-2:])
    assert latitudes(QgsProcessingFeatureSourceDefinition(layer.id(), True))[0] == LATITUDES[1:]
    assert layer.setSubsetString(f"{layer.fields()[0].name()} = 'Quito'")
    assert latitudes(layer)[0] == [-0.25]
    QgsProject.instance().removeMapLayer(layer)


def test_a_filter_on_rows_that_gdal_has_joined(tmp_path):
    layer = dropped(save(tmp_path, SECONDS + "Rize;41\n"))
    assert layer.setSubsetString("name = 'Rize'")
    try:
        assert latitudes(layer)[0] == [41]
    except QgsProcessingException as error:
        assert "joined rows" in str(error)


def test_edits_that_are_not_saved(tmp_path):
    layer = dropped(save(tmp_path, TEXT))
    assert layer.startEditing() and layer.changeAttributeValue(1, 1, "10")
    assert latitudes(layer)[0] == [10, *LATITUDES[1:]]
    layer.rollBack()


def test_text_is_no_formula_in_a_csv_file(tmp_path):
    names = ["=1+1", "@SUM(A1)", "+A1", "-1+1", "'=x", "-0.25", "-1e-3", "-38°30'", "'t Zand"]
    fields = [("=name", str), ("lat", float)]
    layer = make_layer("None", [(None, name, -1.5) for name in names], fields=fields)
    path = tmp_path / "out.csv"
    convert(layer, OUTPUT=str(path))
    header, *written = csv.reader(path.read_text("utf-8-sig").splitlines())
    assert header[0] == "'=name"
    assert [row[0] for row in written] == [f"'{name}" for name in names[:5]] + names[5:]
    assert {float(row[1]) for row in written} == {-1.5}
    for source in (str(path), delimited(path, delimiter=",")):
        assert [row["=name"] for row in rows(convert(source)["OUTPUT"])] == names


@pytest.mark.parametrize("kind", ["memory", "gpkg", "shp", "spatialite", "delimited"])
def test_no_row_inherits_from_the_batch_before(tmp_path, kind):
    full, empty = 2000, 5
    features = [("Point (1 2)", "a", 2.0)] * full + [(None, "b", None)] * empty
    source = make_layer("Point", features, fields=[("name", str), ("lat", float)])
    if kind == "delimited":
        path = save(tmp_path, "name;lon;lat\n" + "a;1;2\n" * full + "b;;\n" * empty)
        source = delimited(path, xField="lon", yField="lat", crs="EPSG:4326")
    elif kind == "spatialite":
        # QGIS's own writer would put the rows without a geometry at (0, 0).
        plain, path = str(tmp_path / "points.geojson"), str(tmp_path / "in.sqlite")
        harness.run("native:savefeatures", INPUT=source, OUTPUT=plain)
        gdal.VectorTranslate(path, plain, options="-f SQLite -dsco SPATIALITE=YES -nln points")
        source = QgsVectorLayer(f"dbname='{path}' table=points (geometry)", "points", kind)
    elif kind != "memory":
        path = str(tmp_path / f"in.{kind}")
        source = harness.run("native:savefeatures", INPUT=source, OUTPUT=path)["OUTPUT"]
    for field in ("lat", None):
        output = run("convertlatitude", INPUT=source, FIELD=field, TO=0)["OUTPUT"]
        assert [row["lat_conv"] for row in rows(output)] == [2] * full + [None] * empty
        assert [item.isEmpty() for item in geometries(output)] == [False] * full + [True] * empty
