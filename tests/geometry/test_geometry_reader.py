"""The entry point that gives other algorithms a layer's longitudes and latitudes."""

import pytest
from qgis.core import QgsApplication, QgsProcessingContext

from harita.algorithms.framework.run import Run
from harita.algorithms.geometry.reader import Reader
from helpers import Log, make_layer


def reader_of(layer):
    algorithm = QgsApplication.processingRegistry().algorithmById("harita:maritimezones")
    run = Run(algorithm, {"INPUT": layer}, QgsProcessingContext(), Log())
    run.find_inputs()
    return Reader(run, run.source("INPUT")), list(layer.getFeatures()), run.feedback.warnings


def test_longitudes_are_continuous_and_a_guess_is_warned_of_once():
    wkts = ["LINESTRING(0 0,1 95)", "LINESTRING(178 0,-178 1)"]
    reader, features, warnings = reader_of(make_layer("LineString", wkts))
    shapes, failures = reader.vertices(features)
    assert (shapes.x.tolist(), shapes.owners.tolist(), list(failures)) == ([178, 182], [1], [0])
    assert reader.cut(features, 1)[0].x.tolist() == [178, 180, -180, -178]
    assert len(warnings) == 1


def test_a_projected_layer_keeps_its_own_vertices():
    line = "LINESTRING(100000 -1000000,-100000 -1000000)"
    reader, features, _ = reader_of(make_layer("LineString", [line], "EPSG:3031"))
    assert reader.vertices(features)[0].x == pytest.approx([174.289407, 185.710593])
