"""What is released keeps working: its names, and the files that users saved with it."""

import math
import shutil
from pathlib import Path

import contract
import pytest
from osgeo import ogr
from qgis.core import (
    QgsCoordinateTransform,
    QgsPointXY,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProject,
    QgsVectorLayer,
)

import harness
from harita.algorithms.crs.mayr import mayr_crs
from harita.algorithms.crs.parts import wgs84
from helpers import geometries, rows

RELEASES = sorted((Path(__file__).parents[1] / "stored").glob("*.*.*"))
REQUIRED_IN_1_0_0 = {
    "harita:convertlatitude": "DECIMALS ELLIPSOID FROM INPUT_UNIT METHOD OUTPUT_FIELD "
    "OUTPUT_UNIT STEPS TO",
    "harita:reprojecttomayr": "CENTRAL_MERIDIAN ELLIPSOIDAL LONG_EDGES METHOD RADIUS TOLERANCE",
}


def test_no_public_name_is_removed_or_changed(tmp_path):
    now = contract.current(tmp_path)
    assert contract.breaks(contract.recorded(), now) == []
    assert now == contract.recorded(), "Record the new names: .venv/bin/python tests/contract.py"


def test_what_counts_as_a_break():
    old = {
        "a parameter X": ["enum", 0, False],
        "a values X": ["one", "two"],
        "harita.core.f": ["x"],
    }
    grown = {"a values X": ["one", "two", "three"], "harita.core.f": ["x", "y=1"]}
    assert contract.breaks(old, {**old, **grown, "a parameter Y": ["number", 1, True]}) == []
    for change in (
        {"a values X": ["two", "one"]},
        {"a parameter X": ["enum", 1, False]},
        {"a parameter Y": ["number", None, False]},
        {"a parameter Y": ["number", 1, False]},
        {"harita.core.f": ["x", "y"]},
    ):
        assert len(contract.breaks(old, {**old, **change})) == 1
    assert len(contract.breaks(old, {})) == 3


@pytest.fixture(params=RELEASES, ids=lambda path: path.name)
def stored(request, tmp_path):
    return Path(shutil.copytree(request.param, tmp_path / "stored"))


def assert_in_place(layer):
    """Each stored point has its longitude and latitude in its fields."""
    assert layer.featureCount() == 3
    back = QgsCoordinateTransform(layer.crs(), wgs84(), QgsProject.instance())
    for row, geometry in zip(rows(layer), geometries(layer)):
        assert (
            back.transform(geometry.asPoint()).distance(QgsPointXY(row["lon"], row["lat"])) < 1e-8
        )


def test_the_first_release_and_this_one_are_stored():
    assert RELEASES[0].name == "1.0.0"
    assert f"\nversion={RELEASES[-1].name}\n" in (harness.ROOT / "metadata.txt").read_text("utf-8")


def test_every_stored_layer_keeps_its_place(stored):
    path = str(stored / "layers.gpkg")
    file = ogr.Open(path)
    names = {layer.GetName() for layer in file}
    del file
    assert names >= {"mayr", "mayr_ellipsoidal", *(f"conformal_{k}" for k in range(6))}
    for name in names:
        assert_in_place(QgsVectorLayer(f"{path}|layername={name}"))


def test_a_stored_project_opens_whole(stored):
    project = QgsProject()
    assert project.read(str(stored / "project.qgz"))
    assert project.crs() == mayr_crs(150)
    (layer,) = project.mapLayers().values()
    assert_in_place(layer)
    assert rows(layer)[0]["dms"] == "41°00'00\"N"


def test_a_stored_model_needs_no_parameter_that_came_later(stored):
    """The modeler gives a step every parameter of its day; the stored one has only a few."""
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(stored / "model.model3"))
    for child in model.childAlgorithms().values():
        for name in REQUIRED_IN_1_0_0[child.algorithmId()].split():
            default = child.algorithm().parameterDefinition(name).defaultValue()
            if name not in child.parameterSources():
                source = QgsProcessingModelChildParameterSource.fromStaticValue(default)
                child.addParameterSources(name, [source])
        model.setChildAlgorithm(child)
    assert model.validate() == (True, [])


def test_a_stored_model_runs(stored):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(stored / "model.model3"))
    (output,) = (item.name() for item in model.destinationParameterDefinitions())
    points = f"{stored / 'layers.gpkg'}|layername=conformal_0"
    layer = processing.run(model, {"points": points, output: "memory:"})[output]
    assert_in_place(layer)
    geocentric = math.atan((1 - 1 / 298.257223563) ** 2 * math.tan(math.radians(41)))
    assert rows(layer)[0]["lat_conv"] == pytest.approx(math.degrees(geocentric), abs=1e-10)
