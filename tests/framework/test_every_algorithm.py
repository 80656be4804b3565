"""What holds for all algorithms alike, and each one in a model and from qgis_process."""

import math
import os

import pytest
from examples import algorithm, examples, files, runs_in_background
from installs import Profile
from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl

from harita.algorithms.provider import HaritaProvider
from helpers import Log, geometries, make_layer, rows, run


@pytest.fixture(scope="module")
def jobs(tmp_path_factory):
    return examples(tmp_path_factory.mktemp("inputs"))


@pytest.fixture(scope="module")
def profile(tmp_path_factory):
    made = Profile(tmp_path_factory.mktemp("profile"))
    made.install_zip()
    made.process("plugins", "enable", "harita")
    return made


def model_of(name, parameters):
    """A model that runs one algorithm, and offers its required outputs."""
    child = QgsProcessingModelChildAlgorithm(f"harita:{name}")
    child.setChildId(name)
    for key, value in parameters.items():
        source = QgsProcessingModelChildParameterSource.fromStaticValue(value)
        child.addParameterSources(key, [source])
    outputs = {key: QgsProcessingModelOutput(key) for key in files(name, "")}
    for key, output in outputs.items():
        output.setChildOutputName(key)
    child.setModelOutputs(outputs)
    model = QgsProcessingModelAlgorithm(f"With {name}")
    model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    return model


def assert_written(paths):
    for path in paths:
        assert os.path.getsize(path) > 0
        assert not path.endswith(".gpkg") or QgsVectorLayer(path).featureCount() > 0


def test_each_has_an_example_help_and_tags_and_may_run_in_the_background(plugin, jobs):
    assert {item.name() for item in plugin.provider.algorithms()} == set(jobs)
    for item in plugin.provider.algorithms():
        assert len(item.shortHelpString()) > 100, item.id()
        assert 20 < len(item.shortDescription()) < 100, item.id()
        assert os.path.isfile(QUrl(item.helpUrl()).toLocalFile()), item.id()
        assert len(item.tags()) >= 3, item.id()
        assert runs_in_background(item.name()) or isinstance(item, QgsProcessingModelAlgorithm)
        assert all(parameter.description() for parameter in item.parameterDefinitions())


def test_every_number_has_bounds_that_hold_its_default(plugin):
    for item in plugin.provider.algorithms():
        for number in item.parameterDefinitions():
            if number.type() == "number":
                assert -1e15 < number.minimum() < number.maximum() < 1e15, number.name()
                assert number.checkValueIsAcceptable(number.defaultValue() or number.minimum())


@pytest.mark.parametrize("name", ["sheettomayr", "coaststoboundary"])
def test_the_modeler_calls_our_models_valid(name):
    assert algorithm(name).validate() == (True, [])


def test_the_boundary_model_passes_on_further_layers_and_their_reach():
    fields = [("party", str), ("reach", float)]
    coasts = make_layer(
        "Point", [("POINT(0 0)", "A", None), ("POINT(4 0)", "B", None)], fields=fields
    )
    rock = make_layer("Point", [("POINT(1 0)", "B", 12.0)], fields=fields)
    outputs = {"line:OUTPUT": "memory:", "zones:OUTPUT": "memory:"}
    chosen = {"PARTY_FIELD": "party", "MORE_INPUTS": [rock], "REACH_FIELD": "reach"}
    result = run("coaststoboundary", INPUT=coasts, **chosen, **outputs)
    belt = min(row["length_m"] for row in rows(result["line:OUTPUT"]))
    assert belt == pytest.approx(math.tau * 12 * 1852, rel=1e-4)
    assert sum(len(item.asMultiPolygon()) for item in geometries(result["zones:OUTPUT"])) == 3


def test_the_provider_loads_once(monkeypatch):
    loads = []
    monkeypatch.setattr(HaritaProvider, "id", lambda self: "second_harita")
    provider = HaritaProvider()
    provider.algorithmsLoaded.connect(lambda: loads.append(len(provider.algorithms())))
    QgsApplication.processingRegistry().addProvider(provider)
    QgsApplication.processingRegistry().removeProvider(provider)
    assert len(loads) == 1 and loads[0] > 15


def test_each_runs_inside_a_model(jobs, tmp_path):
    import processing

    for name, parameters in jobs.items():
        model = model_of(name, parameters)
        (tmp_path / name).mkdir()
        paths = dict(
            zip(
                [item.name() for item in model.destinationParameterDefinitions()],
                [path for _, path in sorted(files(name, tmp_path / name).items())],
            )
        )
        assert paths
        processing.run(model, paths)
        assert_written(paths.values())


def test_each_runs_from_qgis_process(jobs, profile, tmp_path):
    for name, parameters in jobs.items():
        (tmp_path / name).mkdir()
        paths = files(name, tmp_path / name)
        words = [f"{key}={value}" for key, value in {**parameters, **paths}.items()]
        profile.process("run", f"harita:{name}", "--", *words)
        assert_written(paths.values())


def test_each_reports_progress_and_hears_cancel(jobs, tmp_path):
    import processing

    for name, parameters in jobs.items():
        if isinstance(algorithm(name), QgsProcessingModelAlgorithm):
            continue
        log = Log()
        log.cancel()
        (tmp_path / name).mkdir()
        processing.run(
            f"harita:{name}", {**parameters, **files(name, tmp_path / name)}, feedback=log
        )
        assert any("Cancelled" in text for text in log.warnings), name
        assert log.progress() < 100, name


def test_an_ellipsoid_given_as_an_option_of_qgis_process_counts(jobs, profile, tmp_path):
    """qgis_process has an --ELLIPSOID of its own, and keeps it from the algorithm."""
    source, path = jobs["convertlatitude"]["INPUT"], tmp_path / "out.gpkg"
    words = [f"--INPUT={source}", "--ELLIPSOID=3", f"--OUTPUT={path}"]
    profile.process("run", "harita:convertlatitude", *words)
    hayford = run("convertlatitude", INPUT=source, ELLIPSOID=3)["OUTPUT"]
    assert rows(QgsVectorLayer(str(path))) == rows(hayford)


def test_a_point_off_its_map_gets_no_plausible_latitude(jobs):
    """PROJ's Hammer inverse gives a position for every point of the plane."""
    points = ["POINT(1e6 1e6)", "POINT(1.7e7 8e6)"]
    layer = make_layer("Point", points, "PROJ:+proj=hammer +R=6371000")
    for name, field in (("convertlatitude", "lat_conv"), ("geoidatpoints", "n")):
        result = run(name, **{**jobs[name], "INPUT": layer})
        assert [row[field] is None for row in rows(result["OUTPUT"])] == [False, True]
        assert "Feature 2" in result.warnings
