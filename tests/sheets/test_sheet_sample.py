"""The tutorial's steps on the sample sheet, and the graphical model."""

import pytest
import sample_sheet
from qgis.core import (
    QgsApplication,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop

from harita.core.projections import mayr
from helpers import Log, geometries, rows, run

LAND, SCAN = (str(sample_sheet.FOLDER / name) for name in ("land.fgb", "scan.png"))
CONTROL = {
    "CONTROL_POINTS": str(sample_sheet.FOLDER / "control_points.fgb"),
}
ON_LAND = [(32.9, 39.9), (-47.9, -15.8), (133.9, -23.7), (-178, 67), (-40, 75), (10, -89.9)]
AT_SEA = [(-30, 30), (-150, 0), (80, -30), (0, 89)]


def test_the_sample_is_identified():
    result = run("identifyprojection", **CONTROL)
    assert result["BEST"] == 0
    assert "(longitude -120, latitude 30) is an outlier" in result.warnings


@pytest.mark.parametrize("placement", [CONTROL, {"MATCH_COASTS": True}])
def test_the_sample_comes_back_to_its_places(placement):
    result = run("invertdigitized", INPUT=LAND, **placement)
    assert result["FITTED_MERIDIAN"] == pytest.approx(sample_sheet.MERIDIAN, abs=0.1)
    shapes = geometries(result["OUTPUT"])
    assert len(shapes) == QgsVectorLayer(LAND).featureCount()
    assert all(shape.isGeosValid() for shape in shapes)
    land = QgsGeometry.unaryUnion(shapes)
    assert all(land.contains(QgsPointXY(*place)) for place in ON_LAND)
    assert not any(land.contains(QgsPointXY(*place)) for place in AT_SEA)


@pytest.mark.parametrize("placement", [CONTROL, {"MATCH_COASTS": True, "TARGET_PROJECTION": 2}])
def test_the_scan_is_warped_in_a_background_thread(tmp_path, placement):
    path = str(tmp_path / "world.tif")
    algorithm = QgsApplication.processingRegistry().algorithmById("harita:georeferencescan")
    context, log, loop = QgsProcessingContext(), Log(), QEventLoop()
    task = QgsProcessingAlgRunnerTask(
        algorithm, {"INPUT": SCAN, "OUTPUT": path, **placement}, context, log
    )
    task.executed.connect(loop.quit)
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    layer = QgsRasterLayer(path)

    def is_sandy(place):
        if "TARGET_PROJECTION" in placement:
            place = (6371007.181 * float(value) for value in mayr.project(*place))
        point = QgsPointXY(*place)
        red, _, blue = (layer.dataProvider().sample(point, b)[0] for b in (1, 2, 3))
        return red > blue + 30

    assert all(map(is_sandy, [(20, 10), (-47.9, -15.8), (133.9, -23.7), (-45, 72)]))
    assert not any(map(is_sandy, [(-40, 20), (-140, -10), (80, -40)]))


def test_the_model_is_in_the_toolbox_with_its_outputs():
    model = QgsApplication.processingRegistry().algorithmById("harita:sheettomayr")
    assert model.canExecute()[0]
    assert model.validate() == (True, [])
    assert model.shortHelpString().count("\n") >= 2
    assert all(item.help() for item in model.parameterDefinitions() if not item.isDestination())
    assert model.group() == "World maps"
    assert len(model.destinationParameterDefinitions()) == 5


@pytest.mark.parametrize(
    "placement",
    [
        {"MATCH_COASTS": True},
        CONTROL,
        {"RADIUS": 210, "ORIGIN_X": 655, "ORIGIN_Y": -350, "EDGE_TOLERANCE": 2},
    ],
)
def test_the_model_draws_the_sheet_in_franz_mayr(placement):
    names = [
        "invertdigitized:OUTPUT",
        "reprojecttomayr:OUTPUT",
        "graticule:OUTPUT",
        "graticule:OUTLINE",
    ]
    outputs = dict.fromkeys(names, "memory:")
    result = run("sheettomayr", INPUT=LAND, MAYR_MERIDIAN=30, INTERVAL=30, **placement, **outputs)
    _, land, net, outline = (result[name] for name in names)
    assert land.crs() == net.crs() == outline.crs()
    assert "central meridian 30" in land.crs().toWkt(land.crs().WktVariant.WKT_PREFERRED)
    assert {row["kind"] for row in rows(net)} == {"meridian", "parallel"}
    assert all(shape.isGeosValid() for shape in geometries(land))
    # Both projections keep areas.
    traced = sum(shape.area() for shape in geometries(QgsVectorLayer(LAND))) / 210**2
    drawn = sum(shape.area() for shape in geometries(land)) / 6371007.181**2
    assert drawn == pytest.approx(traced, rel=0.005)
