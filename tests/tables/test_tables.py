"""CSV files as people save them give the right values, or a message that names the cause."""

from urllib.parse import urlencode

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsVectorLayer

import harness
from helpers import geometries, make_layer, rows, run

TEXT = "name;lat\nİzmir;38°30'\nŞile;41,25\nQuito;-0°15'\n"
LATITUDES = [38.5, 41.25, -0.25]


@pytest.fixture
def save(tmp_path):
    def write(text, encoding="utf-8"):
        path = tmp_path / "ölçü 1.csv"
        path.write_bytes(text.encode(encoding))
        return path

    return write


def delimited(path, **options):
    """The file as Add Delimited Text Layer opens it."""
    options = {"type": "csv", "delimiter": ";", **options}
    if "xField" not in options:
        options["geomType"] = "none"
    query = urlencode(options, safe=";,\\")
    return QgsVectorLayer(f"{path.as_uri()}?{query}", "table", "delimitedtext")


def read(source):
    """The latitudes that are not NULL, and the warnings."""
    result = run("convertlatitude", INPUT=source, FIELD="lat", TO=0)
    values = [row["lat_conv"] for row in rows(result["OUTPUT"])]
    return [value for value in values if value is not None], result.warnings


both_readers = pytest.mark.parametrize("opened", [str, delimited], ids=["dropped", "delimited"])


@both_readers
@pytest.mark.parametrize(
    "text",
    [
        TEXT,
        "\ufeff" + TEXT,
        "\ufefflat;name\n38,5;a\n41,25;b\n-0,25;c",
        TEXT.replace("\n", "\r\n"),
        TEXT.replace("\nŞ", "\n\n;\n  \nŞ") + "\n\n",
        TEXT.replace("\n", ";\n"),
        TEXT.replace("38°30'", '"38°30\'00,0""K"'),
        TEXT.replace("41,25", "\u00a041,25 "),
        TEXT.replace("\n", "\r\n").replace("Şile", '"Şile\nfeneri"'),
    ],
)
def test_the_same_values(save, opened, text):
    assert read(opened(save(text))) == (LATITUDES, "")


@pytest.mark.parametrize("delimiter", [",", "\t"])
def test_other_delimiters(save, delimiter):
    path = save(TEXT.replace("41,25", '"41,25"').replace(";", delimiter))
    assert read(str(path)) == (LATITUDES, "")
    assert read(delimited(path, delimiter=delimiter.replace("\t", "\\t"))) == (LATITUDES, "")


@pytest.mark.parametrize("encoding", ["UTF-16", "UTF-16BE", "windows-1254"])
def test_an_encoding_that_qgis_was_told(save, encoding):
    assert read(delimited(save(TEXT, encoding), encoding=encoding)) == (LATITUDES, "")


@both_readers
def test_windows_1254_read_as_utf_8(save, opened):
    values, warnings = read(opened(save(TEXT, "cp1254")))
    assert values == [41.25]
    assert warnings.count("wrong encoding") == 2 and "Windows-1254" in warnings


def test_utf_8_read_as_windows_1254(save):
    values, warnings = read(delimited(save(TEXT), encoding="windows-1254"))
    assert values == [41.25] and warnings.count("wrong encoding") == 2


def right_or_explained(source, cause):
    """For files that some versions of QGIS and GDAL read, and others do not."""
    try:
        assert read(source) == (LATITUDES, "")
    except QgsProcessingException as error:
        assert cause in str(error)


@both_readers
@pytest.mark.parametrize("encoding", ["utf-16", "utf-16-le"])
def test_utf_16_that_qgis_was_not_told(save, opened, encoding):
    right_or_explained(opened(save(TEXT, encoding)), "UTF-16")


@both_readers
def test_a_bare_seconds_mark(save, opened):
    right_or_explained(opened(save(TEXT.replace("'", "'00\""))), "quotation mark")


def test_a_bare_seconds_mark_with_quotes_turned_off(save):
    path = save(TEXT.replace("'", "'00\""))
    assert read(delimited(path, quote="", escape="")) == (LATITUDES, "")


@both_readers
@pytest.mark.parametrize("ends", [("\r\n", "\n"), ("\n", "\r\n"), ("\n", "\r")])
def test_mixed_line_ends(save, opened, ends):
    lines = TEXT.splitlines()
    text = "".join(line + ends[number > 0] for number, line in enumerate(lines))
    right_or_explained(opened(save(text)), "line end")


@pytest.mark.parametrize(
    "text, cause",
    [
        ("name,lat\na,38,5\n", "Line 2 .* decimal commas"),
        ("sep=;\n" + TEXT, "not its header"),
        ("Stations\n" + TEXT, "not its header"),
        ("", "is empty"),
    ],
)
def test_refusals(save, text, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        read(str(save(text)))


def test_lines_above_the_header(save):
    path = save("# Exported today\n# Datum: ED50\n" + TEXT)
    with pytest.raises(QgsProcessingException, match="not its header"):
        read(delimited(path))
    assert read(delimited(path, skipLines=2)) == (LATITUDES, "")


def test_the_wrong_delimiter(save):
    with pytest.raises(QgsProcessingException, match="separated by ';'"):
        read(delimited(save(TEXT), delimiter=","))


def test_one_column(save):
    path = save("lat\n38,5\n41,25\n-0,25\n")
    assert read(delimited(path)) == (LATITUDES, "")
    with pytest.raises(QgsProcessingException, match="decimal commas"):
        read(delimited(path, delimiter=","))


def test_rows_that_qgis_drops_for_their_coordinates(save):
    path = save("lon;lat\n27;38.5\n29;north\n")
    values, warnings = read(delimited(path, xField="lon", yField="lat", crs="EPSG:4326"))
    assert values == [38.5] and "only 1 of the 2 rows" in warnings


def test_a_filter_is_not_a_loss(save):
    for layer in (delimited(save(TEXT)), QgsVectorLayer(str(save(TEXT)))):
        assert layer.setSubsetString("name = 'Quito'")
        assert read(layer) == ([-0.25], "")


def test_angles_that_qgis_takes_for_times(save):
    path = save("name;lat\na;12:30:00\n")
    values, warnings = read(delimited(path))
    assert values == [] and "without detecting field types" in warnings
    assert read(delimited(path, detectTypes="no")) == ([12.5], "")


@pytest.mark.parametrize("kind", ["memory", "gpkg", "shp", "spatialite", "delimited"])
def test_no_row_inherits_from_the_batch_before(tmp_path, save, kind):
    full, empty = 2000, 5
    features = [("Point (1 2)", "a", 2.0)] * full + [(None, "b", None)] * empty
    source = make_layer("Point", features, fields=[("name", str), ("lat", float)])
    if kind == "delimited":
        path = save("name;lon;lat\n" + "a;1;2\n" * full + "b;;\n" * empty)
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
