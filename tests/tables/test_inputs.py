"""How a run gets its layers: in which thread, with which options, and that it lets them go."""

import os
from pathlib import Path

import pytest
from qgis.core import (
    QgsApplication,
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.PyQt.QtCore import QCoreApplication, QEvent
from table_files import convert, save

import harness
from harita.algorithms.framework import parameters as p
from helpers import Log, make_layer, read_input, rows, run

CHECK = QgsFeatureRequest.InvalidGeometryCheck


@pytest.fixture
def bow_tie():
    shapes = ["Polygon ((0 0, 1 1, 1 0, 0 1, 0 0))", "Polygon ((2 0, 3 0, 3 1, 2 0))"]
    layer = QgsProject.instance().addMapLayer(make_layer("Polygon", shapes))
    yield layer
    QgsProject.instance().removeMapLayer(layer)


def with_check(layer, check):
    flag = QgsProcessingFeatureSourceDefinition.Flag.FlagOverrideDefaultGeometryCheck
    return QgsProcessingFeatureSourceDefinition(layer.id(), False, -1, flag, check)


def test_invalid_geometry_is_read_unless_the_user_chose_otherwise(bow_tie):
    assert run("reprojecttomayr", INPUT=bow_tie)["OUTPUT"].featureCount() == 2
    result = run("reprojecttomayr", INPUT=with_check(bow_tie, CHECK.GeometrySkipInvalid))
    assert result["OUTPUT"].featureCount() == 1 and "Feature 1 " in result.warnings
    with pytest.raises(QgsProcessingException, match="Feature 1 .* invalid geometry"):
        run("reprojecttomayr", INPUT=with_check(bow_tie, CHECK.GeometryAbortOnInvalid))


def test_processings_setting_to_skip_invalid_geometry(bow_tie):
    import processing

    context = QgsProcessingContext()
    context.setInvalidGeometryCheck(CHECK.GeometrySkipInvalid)
    job = {"INPUT": bow_tie, "OUTPUT": "memory:"}
    assert len(processing.run("harita:reprojecttomayr", job, context=context)["OUTPUT"]) == 1


def test_a_limit_and_a_filter_beside_the_input(tmp_path):
    source = QgsProcessingFeatureSourceDefinition(
        str(save(tmp_path, "lat\n1\n2\n3\n4\n")), False, 2
    )
    assert [row["lat_conv"] for row in rows(convert(source)["OUTPUT"])] == [1, 2]
    if hasattr(source, "filterExpression"):
        source.filterExpression = "lat > 1"
        assert [row["lat_conv"] for row in rows(convert(source)["OUTPUT"])] == [2, 3]


def test_several_layers(tmp_path, bow_tie):
    values = [bow_tie.id(), str(save(tmp_path, "lat;lon\n1;2\n", "utf-16")), bow_tie]
    assert len(read_input(p.sources("INPUT", "More"), values)["features"]) == 5
    assert read_input(p.sources("INPUT", "More"), None)["features"] == []


@pytest.mark.parametrize("suffix", ["gpkg", "csv"])
def test_after_its_preparation_a_run_needs_no_layer(tmp_path, suffix):
    layer = make_layer("Point", [("Point (1 2)", 5, 2.0)], fields=[("fid", int), ("lat", float)])
    path = harness.run("native:savefeatures", INPUT=layer, OUTPUT=f"{tmp_path}/in.{suffix}")[
        "OUTPUT"
    ]
    context, log = QgsProcessingContext(), Log()
    name = QgsProcessingUtils.mapLayerFromString(path, context).id()
    job = {"INPUT": name, "FIELD": "lat", "TO": 0, "OUTPUT": str(tmp_path / "out.gpkg")}
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("harita:convertlatitude")
    assert algorithm.prepare(job, context, log)
    context.temporaryLayerStore().removeAllMapLayers()
    algorithm.runPrepared(job, context, log)
    (row,) = rows(QgsProcessingUtils.mapLayerFromString(job["OUTPUT"], context))
    assert (int(row["fid"]), row["lat_conv"]) == (5, 2)


@pytest.mark.skipif(not Path("/proc/self/fd").is_dir(), reason="lists open files as Linux does")
@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv", "xlsx"])
def test_a_failed_run_leaves_no_file_open(tmp_path, suffix):
    features = [(f"Point ({x} 95)", 95.0, x) for x in range(3)]
    layer = make_layer("Point", features, fields=[("lat", float), ("lon", float)])
    path = harness.run("native:savefeatures", INPUT=layer, OUTPUT=f"{tmp_path}/in.{suffix}")[
        "OUTPUT"
    ]
    for output in (str(tmp_path / "out.gpkg"), path):
        with pytest.raises(QgsProcessingException, match="beyond a pole|No row|overwrite"):
            run("equidistanceline", INPUT=path, OUTPUT=output)
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    opened = map(os.path.realpath, Path("/proc/self/fd").iterdir())
    assert [name for name in opened if name.startswith(str(tmp_path))] == []


def test_a_file_that_exists_is_never_not_found(tmp_path):
    path = save(tmp_path, "{ cut short", name="coast.geojson")
    with pytest.raises(QgsProcessingException, match="neither a vector layer nor a table"):
        run("tripoint", INPUT=str(path))


def test_a_field_by_its_default_or_its_usual_names(tmp_path):
    def found(header, **given):
        field = p.field("FIELD", "Id", "INPUT", default="id", usual=("id", "istasyon"))
        path = str(save(tmp_path, f"{header}\n1,2\n"))
        return read_input(p.source("INPUT", "Table", p.TABLE), path, field, **given)["field"]

    assert found("istasyon,ID") == found("h,İSTASYON") == found("h,no", FIELD="no") == 1
    with pytest.raises(QgsProcessingException, match="no field “no”"):
        found("h,id", FIELD="no")
