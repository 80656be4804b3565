"""What every algorithm's outputs share: files, keys, names, refusals and cancelling."""

import gc

import pytest
from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingUtils,
    QgsVectorLayer,
    QgsWkbTypes,
)

from harita.algorithms.crs.mayr import mayr_crs
from harita.algorithms.crs.parts import wgs84
from harita.algorithms.tables.sinks import Sink
from harita.algorithms.tables.sources import Source
from harita.core.errors import HaritaError
from helpers import Log, geometries, make_layer, rows, run


@pytest.fixture
def ankara():
    return make_layer("Point", ["POINT(32.85 39.93)"])


@pytest.mark.parametrize("suffix", ["gpkg", "fgb"])
def test_the_crs_survives_a_file(ankara, tmp_path, suffix):
    path = str(tmp_path / f"out.{suffix}")
    assert run("reprojecttomayr", INPUT=ankara, CENTRAL_MERIDIAN=150, OUTPUT=path).warnings == ""
    layer = QgsVectorLayer(path)
    assert layer.crs() == mayr_crs(150)
    back = QgsCoordinateTransform(layer.crs(), wgs84(), QgsCoordinateTransformContext())
    assert back.transform(geometries(layer)[0].asPoint()).distance(QgsPointXY(32.85, 39.93)) < 1e-9


@pytest.mark.parametrize("suffix", ["shp", "geojson", "gml"])
def test_a_format_that_loses_the_crs_gets_a_warning(ankara, tmp_path, suffix):
    result = run("reprojecttomayr", INPUT=ankara, OUTPUT=str(tmp_path / f"out.{suffix}"))
    assert "GeoPackage" in result.warnings


@pytest.mark.parametrize("suffix", ["kml", "geojsonl"])
def test_a_format_that_is_always_in_degrees_says_so(ankara, tmp_path, suffix):
    path = str(tmp_path / f"out.{suffix}")
    result = run("reprojecttomayr", INPUT=ankara, OUTPUT=path)
    assert "back in degrees" in result.warnings and "wrong" not in result.warnings
    (point,) = geometries(QgsVectorLayer(result["OUTPUT"]))
    assert point.asPoint().distance(QgsPointXY(32.85, 39.93)) < 1e-6


@pytest.mark.parametrize("suffix", ["gpkg", "fgb", "sqlite", "kml"])
def test_a_format_that_cannot_hold_a_missing_geometry_gets_a_warning(tmp_path, suffix):
    layer = make_layer("Point", [None, "POINT(1 2)"])
    try:
        result = run("convertlatitude", INPUT=layer, OUTPUT=str(tmp_path / f"out.{suffix}"))
    except QgsProcessingException as error:
        # Newer versions of GDAL refuse the row, where older ones drop it.
        assert suffix == "fgb" and "NULL geometry not supported" in str(error)
        return
    assert ("Rows with no geometry in “Converted”: 1." in result.warnings) == (suffix != "gpkg")


def test_repeated_fids_lose_no_row(tmp_path):
    features = [("POINT(1 1)", 7), ("POINT(2 2)", 7), ("POINT(0 95)", 7), ("POINT(1 95)", 7)]
    layer = make_layer("Point", features, fields=[("fid", int)])
    paths = {name: str(tmp_path / f"{name}.gpkg") for name in ("OUTPUT", "REJECTED")}
    run("reprojecttomayr", INPUT=layer, **paths)
    for path in paths.values():
        assert [row["fid"] for row in rows(QgsVectorLayer(path))] == [7, 7]


def test_a_field_of_the_same_name_is_kept():
    layer = make_layer("Point", [("POINT(0 95)", "mine")], fields=[("Reason", str)])
    (row,) = rows(run("reprojecttomayr", INPUT=layer, REJECTED="memory:")["REJECTED"])
    assert row["Reason"] == "mine"
    assert "beyond a pole" in row["reason_2"]


def test_a_sink_that_refuses_is_an_error():
    fields, context = make_layer("None", [], fields=[("n", int)]).fields(), QgsProcessingContext()
    arguments = ("memory:", context, fields, QgsWkbTypes.Type.NoGeometry, wgs84())
    sink = Sink("Result", fields, QgsProcessingUtils.createFeatureSink(*arguments)[0], "")
    with pytest.raises(HaritaError, match="Could not write to the output “Result”"):
        sink.add(["no number"])
    sink.close()


def test_a_full_disk_is_an_error(world, tmp_path):
    resource = pytest.importorskip("resource")
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (1 << 20, before[1]))
    try:
        with pytest.raises(QgsProcessingException, match="Could not write"):
            run("reprojecttomayr", INPUT=world, OUTPUT=str(tmp_path / "out.gpkg"))
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


@pytest.mark.parametrize(
    ("parameters", "limit"),
    [({"TOLERANCE": 1e-12}, "0.001"), ({"RADIUS": 0}, "0.001"), ({"CENTRAL_MERIDIAN": 999}, "360")],
)
def test_a_refusal_names_the_limit(ankara, parameters, limit):
    with pytest.raises(QgsProcessingException, match=limit):
        run("reprojecttomayr", INPUT=ankara, **parameters)


def test_cancel_stops_the_run(world):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 0 and log.cancel())
    result = run("reprojecttomayr", log, INPUT=world)
    assert 0 < result["OUTPUT"].featureCount() < world.featureCount()
    assert "Cancelled" in result.warnings


def test_a_failed_run_does_not_keep_its_inputs_open(ankara):
    def open_sources():
        gc.collect()
        return sum(type(item) is Source for item in gc.get_objects())

    before = open_sources()
    with pytest.raises(QgsProcessingException, match="RADIUS"):
        run("reprojecttomayr", INPUT=ankara, RADIUS=0)
    assert open_sources() == before
