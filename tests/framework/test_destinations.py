"""No output destroys an input or another output, however its file is spelled."""

import os
import shutil
import sys

import pytest
from examples import SAMPLES, algorithm, examples, files
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsVectorLayer

import harness
from helpers import make_layer, run


def save(destination):
    layer = make_layer("Point", [("POINT(32.85 39.93)", "A")], fields=[("name", str)])
    harness.run("native:savefeatures", INPUT=layer, OUTPUT=str(destination))


def table(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


def assert_refused(folder, name="reprojecttomayr", **parameters):
    import processing

    before = contents(folder)
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        processing.run(f"harita:{name}", parameters)
    assert contents(folder) == before


@pytest.mark.parametrize(
    ("given", "output"),
    [
        ("b.gpkg", "b"),
        ("b.v2.gpkg", "b.v2"),
        ("b.gpkg", "ogr:b.gpkg"),
        ("b.gpkg", "ogr:dbname='b.gpkg'"),
        ("b.geojson", "ogr:dbname='b.geojson' table=\"other\""),
        ("b.shp", "b.dbf"),
        ("b.shp", "b.SHP"),
    ],
)
def test_the_file_counts_and_not_its_spelling(tmp_path, monkeypatch, given, output):
    monkeypatch.chdir(tmp_path)
    # QGIS 3.44 takes all after a name's first point for its suffix.
    plain = tmp_path / given.replace(".v2", "")
    save(plain)
    plain.rename(tmp_path / given)
    assert_refused(tmp_path, INPUT=str(tmp_path / given), OUTPUT=output)


@pytest.mark.parametrize("link", [os.link, os.symlink])
def test_another_name_for_the_same_file(tmp_path, link):
    """A file system that ignores case shows one file under two names, as a link does."""
    save(tmp_path / "coast.gpkg")
    link(tmp_path / "coast.gpkg", tmp_path / "Coast.gpkg")
    assert_refused(
        tmp_path, INPUT=str(tmp_path / "coast.gpkg"), OUTPUT=str(tmp_path / "Coast.gpkg")
    )


def test_new_files_that_differ_in_case_are_one_on_macos(tmp_path, monkeypatch):
    outputs = {"OUTPUT": str(tmp_path / "net.gpkg"), "OUTLINE": str(tmp_path / "Net.gpkg")}
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "darwin")
        assert_refused(tmp_path, "graticule", **outputs)
    run("graticule", **outputs)
    assert sorted(contents(tmp_path)) == ["Net.gpkg", "net.gpkg"]


@pytest.mark.parametrize(
    ("option", "name"), [("", "first"), ("|layerid=1", "second"), ("|layername=second", "SECOND")]
)
def test_the_table_counts_whatever_the_file_is_called(tmp_path, option, name):
    path = tmp_path / "data.gpkg"
    point = make_layer("Point", ["POINT(1 2)"])
    for each in ("first", "second"):
        run("convertlatitude", INPUT=point, OUTPUT=table(path, each))
    assert_refused(tmp_path, INPUT=f"{path}{option}", OUTPUT=table(path, name))
    run("reprojecttomayr", INPUT=f"{path}{option}", OUTPUT=table(path, "data"))
    assert QgsVectorLayer(f"{path}|layername=data").featureCount() == 1


def test_a_file_behind_a_virtual_raster(tmp_path):
    gdal.Translate(str(tmp_path / "scan.tif"), str(SAMPLES / "scan.png"), outputBounds=[0, 9, 9, 0])
    gdal.Translate(str(tmp_path / "scan.vrt"), str(tmp_path / "scan.tif"))
    parameters = {"INPUT": str(tmp_path / "scan.vrt"), "RADIUS": 100}
    assert_refused(tmp_path, "georeferencescan", **parameters, OUTPUT=str(tmp_path / "scan"))
    scan = str(tmp_path / "scan.tif")
    gdal.BuildVRT(str(tmp_path / "outer.vrt"), [parameters["INPUT"]])
    for source in (str(tmp_path / "outer.vrt"), QgsRasterLayer(f"GTIFF_DIR:1:{scan}")):
        assert_refused(tmp_path, "reprojectworldraster", INPUT=source, OUTPUT=scan)


def test_a_file_behind_a_virtual_layer(tmp_path):
    path = tmp_path / "b.geojson"
    save(path)
    layer = QgsVectorLayer(f"?layer=ogr:{path}:b&query=select * from b", "v", "virtual")
    assert_refused(tmp_path, INPUT=layer, OUTPUT=str(path))


def test_no_sheet_is_added_to_an_input_since_that_rewrites_the_others(tmp_path):
    path = tmp_path / "b.xlsx"
    save(path)
    layer, output = QgsVectorLayer(str(path)), table(path, "new")
    assert_refused(tmp_path, "convertlatitude", INPUT=layer, FIELD="name", OUTPUT=output)


@pytest.mark.parametrize("name", ["sheettomayr", "coaststoboundary"])
def test_no_output_of_a_model_overwrites_its_input(tmp_path, name):
    parameters = examples(tmp_path)[name]
    (tmp_path / "own").mkdir()
    parameters["INPUT"] = shutil.copy(parameters["INPUT"], tmp_path / "own")
    for output in algorithm(name).destinationParameterDefinitions():
        outputs = {**files(name, tmp_path), output.name(): parameters["INPUT"]}
        assert_refused(tmp_path / "own", name, **parameters, **outputs)


@pytest.mark.parametrize("suffix", ["gpkg", "csv"])
def test_no_output_overwrites_an_input_or_another_output(tmp_path, suffix):
    path = str(tmp_path / f"in.{suffix}")
    table = make_layer("None", [(None, "A", 38.5)], fields=[("name", str), ("lat", float)])
    run("convertlatitude", INPUT=table, FIELD="lat", OUTPUT=path)
    with pytest.raises(QgsProcessingException, match=r"OUTPUT\) would overwrite .*INPUT"):
        run("convertlatitude", INPUT=path, FIELD="lat", OUTPUT=f"{tmp_path}/./in.{suffix}")
    with pytest.raises(QgsProcessingException, match=r"REJECTED\) would overwrite .*OUTPUT"):
        run("convertlatitude", INPUT=table, FIELD="lat", OUTPUT=path, REJECTED=path)
    assert QgsVectorLayer(path).featureCount() == 1


def test_tables_of_one_geopackage_are_separate_outputs(tmp_path):
    path = tmp_path / "net.gpkg"
    tables = {
        name: f"ogr:dbname='{path}' table=\"{name}\" (geom)" for name in ("OUTPUT", "OUTLINE")
    }
    run("graticule", **tables)
    assert QgsVectorLayer(f"{path}|layername=OUTLINE").featureCount() == 1
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        run("reprojecttomayr", INPUT=f"{path}|layername=OUTPUT", OUTPUT=tables["OUTPUT"])
