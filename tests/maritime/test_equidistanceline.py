"""Equidistance line in QGIS: real coasts against brute force, the layers, the report, the model."""

import re

import boundary_checks as brute
import numpy as np
import pytest
from boundary_scenes import (
    MILE,
    box,
    for_brute_force,
)
from coast_layers import countries, covered, layer_coasts, party_layer, paths, polygon
from qgis.core import (
    QgsApplication,
    QgsGeometry,
    QgsProcessingException,
    QgsVectorLayer,
)

from harita.core.angles import parse_angle
from helpers import Log, geometries, make_layer, rows, run, run_and_load

LAYERS = dict.fromkeys(["TURNING_POINTS", "BASE_POINTS", "CONSTRUCTION_LINES"], "memory:")
BLACK_SEA = ("Bulgaria", "Georgia", "Romania", "Russia", "Turkey", "Ukraine")
TWO_POINTS = [("Point (0 0)", "A"), ("Point (1 0)", "B")]
NEIGHBOURS = [
    (polygon([(0, 0), (1, 0), (1.1, 0.5), (1, 1), (0.3, 1.2), (0, 0)]), "A"),
    (polygon([(1, 0), (2.3, -0.2), (2, 1), (1, 1), (1.1, 0.5), (1, 0)]), "B"),
]


def line(layer, **parameters):
    return run("equidistanceline", INPUT=layer, **{"PARTY_FIELD": "NAME", **LAYERS, **parameters})


@pytest.mark.parametrize(
    "names, baselines",
    [
        (("Norway", "United Kingdom"), 0),
        (("Norway", "United Kingdom"), 1),
        (("France", "Spain"), 0),
        (("France", "Spain"), 1),
        (("Russia", "United States of America"), 0),
        (BLACK_SEA, 0),
    ],
)
def test_real_coasts(world, names, baselines):
    layer = countries(world, *names)
    result = line(layer, BASELINES=baselines)
    names, coasts = layer_coasts(layer)
    truth, lines = for_brute_force(coasts, baselines == 1), []
    for row, geometry in zip(rows(result["OUTPUT"]), geometries(result["OUTPUT"])):
        pair = names.index(row["party_a"]), names.index(row["party_b"])
        lines += [(pair, part) for part in paths(geometry)]
    assert brute.worst_inequality(truth, lines, 150) < 1e-3

    land = QgsGeometry.unaryUnion(geometries(layer))

    def at_sea(lon, lat):
        return ~covered(land, lon, lat)

    rng = np.random.default_rng(2)
    gap, tried = brute.worst_gap(truth, lines, 200 * MILE, 40 if baselines else 100, rng, at_sea)
    assert tried >= 8
    assert gap < 1.01
    assert at_sea(*np.vstack([part[2:-2:20] for _, part in lines]).T).all()
    assert all(np.abs(np.diff(part[:, 0])).max() < 5 for _, part in lines)


def test_the_annex_can_be_checked_from_its_own_text(world):
    result = line(countries(world, "Norway", "United Kingdom"))
    base = {row["id"]: row for row in rows(result["BASE_POINTS"])}
    points = rows(result["TURNING_POINTS"])

    def place(row):
        return parse_angle(row["lon_dms"]), parse_angle(row["lat_dms"])

    assert [row["seq"] for row in points] == list(range(1, len(points) + 1))
    assert [points[0]["dist_nm"], points[-1]["dist_nm"]] == pytest.approx([200, 200], abs=1e-9)
    for row, onward in zip(points, [*points[1:], None]):
        controls = [base[int(number)] for number in row["base_pts"].split(", ")]
        assert {control["party"] for control in controls} == {"Norway", "United Kingdom"}
        assert len(controls) == (3 if row["kind"] == "turn" else 2)
        for control in controls:
            metres = brute.distances(*place(row), *place(control))
            assert metres == pytest.approx(row["dist_m"], abs=1e-3)
        assert row["spread_m"] < 1e-6
        assert row["gain"] >= 0.5
        if onward:
            azimuth = brute.azimuths(row["lon"], row["lat"], onward["lon"], onward["lat"])[0]
            assert row["azimuth"] == pytest.approx(azimuth % 360)
    assert points[-1]["azimuth"] is None
    construction = result["CONSTRUCTION_LINES"]
    assert construction.featureCount() == 3 * len(points) - 2
    for row, geometry in zip(rows(construction), geometries(construction)):
        start, end = points[row["seq"] - 1], base[int(row["base_pts"])]
        assert paths(geometry)[0][[0, -1]].tolist() == [[p["lon"], p["lat"]] for p in (start, end)]


@pytest.mark.parametrize("baselines", [0, 1])
def test_lines_start_where_the_common_border_reaches_the_coast(baselines):
    layer = party_layer("Polygon", NEIGHBOURS)
    result = line(layer, BASELINES=baselines)
    starts = sorted(paths(geometry)[0][0].tolist() for geometry in geometries(result["OUTPUT"]))
    assert np.array(starts) == pytest.approx(np.array([[1, 0], [1, 1]]), abs=1e-9)
    assert line(layer, BASELINES=baselines, KEEP_LAND=True)["OUTPUT"].featureCount() == 1


def test_other_land_interrupts_the_line():
    land = make_layer("Polygon", [polygon(box(0.2, 1, 0.8, 2))])
    lines = geometries(line(party_layer("Point", TWO_POINTS), LAND=land)["OUTPUT"])
    assert [paths(geometry)[0][0, 1] for geometry in lines] == pytest.approx([2, 1])


def test_a_crack_between_two_lands_is_not_sea():
    land = make_layer("Polygon", [polygon(box(0, 1, 1, 2)), polygon(box(0, 2.000001, 1, 2.5))])
    assert line(party_layer("Point", TWO_POINTS), LAND=land)["OUTPUT"].featureCount() == 2


def test_construction_lines_are_cut_at_the_antimeridian():
    result = line(party_layer("Point", [("Point (179 0)", "A"), ("Point (182.1 0)", "B")]))
    cut = [paths(geometry) for geometry in geometries(result["CONSTRUCTION_LINES"])]
    assert sorted(map(len, cut)) == [1, 1, 2, 2]
    assert [row["lon"] for row in rows(result["BASE_POINTS"])] == pytest.approx([179, -177.9])


def test_a_second_layer_is_moved_to_the_first_ones_datum():
    import processing

    first = make_layer("Point", ["Point (500000 6200000)"], "EPSG:23031", name="West")
    second = make_layer("Point", ["Point (5 56)"], name="East")
    result = line(first, PARTY_FIELD=None, SECOND_INPUT=second)
    assert result["OUTPUT"].crs().authid() == "EPSG:4230"
    assert "“East” is transformed" in result.infos
    assert [(r["party_a"], r["party_b"]) for r in rows(result["OUTPUT"])] == [("West", "East")]
    moved = processing.run(
        "native:reprojectlayer", {"INPUT": second, "TARGET_CRS": "EPSG:4230", "OUTPUT": "memory:"}
    )["OUTPUT"]
    assert geometries(result["BASE_POINTS"])[1].distance(geometries(moved)[0]) < 1e-10
    assert rows(result["BASE_POINTS"])[1]["lon"] > 5.001


def test_layers_of_one_name_are_two_parties():
    first, second = (make_layer("Point", [wkt]) for wkt, _ in TWO_POINTS)
    (row,) = rows(line(first, PARTY_FIELD=None, SECOND_INPUT=second)["OUTPUT"])
    assert (row["party_a"], row["party_b"]) == ("layer", "layer (2)")


def test_curves_measures_and_missing_geometry():
    features = [
        ("CircularStringZ (0 0 5, 0.5 0.5 5, 0 1 5)", "A"),
        (None, "A"),
        ("CircularStringZ (3 0 5, 2.5 0.5 5, 3 1 5)", "B"),
    ]
    result = line(party_layer("CircularStringZ", features))
    assert "Feature 2 of “coasts”: It has no geometry" in result.warnings
    assert result["BASE_POINTS"].featureCount() > 20
    assert paths(geometries(result["OUTPUT"])[0])[0][:, 0] == pytest.approx(1.5, abs=1e-6)


def test_weights_and_effects_come_from_fields():
    layer = party_layer("Point", [("Point (0 0)", "A", "2,0"), ("Point (1 0)", "B")], factor=str)
    result = line(layer, WEIGHT_FIELD="factor")
    (point,) = rows(result["TURNING_POINTS"])
    assert point["dist_a_m"] == pytest.approx(2 * point["dist_b_m"], abs=1e-3)
    assert "is empty in 1 features" in result.warnings
    features = [("Point (0 0)", "A", 1), ("Point (1 0)", "A", 0.5), ("Point (4 0)", "B", 1)]
    result = line(party_layer("Point", features), EFFECT_FIELD="factor")
    assert [row["lon"] for row in rows(result["TURNING_POINTS"])] == pytest.approx([2.25, 2.25])
    assert sorted(row["effect"] for row in rows(result["BASE_POINTS"])) == [0.5, 1, 1]


@pytest.mark.parametrize(
    "second, parameters, message",
    [
        (("Point (1 0)", "A"), {}, "at least two parties, but there are 1"),
        (("Point (1 0)", " "), {}, "Feature 2 .* names no party"),
        (("Point (1 95)", "B"), {}, "Feature 2 .* latitude 95 is beyond a pole"),
        (("Point (5e5 4e6)", "B"), {}, "Feature 2 .* no longitude and latitude"),
        (("Point (1 0)", "B", "0"), {"WEIGHT_FIELD": "factor"}, "Feature 2 .* positive"),
        (("Point (1 0)", "B", "-1"), {"WEIGHT_FIELD": "factor"}, "Feature 2 .* positive"),
        (("Point (1 0)", "B", "heavy"), {"WEIGHT_FIELD": "factor"}, "Feature 2 .*heavy"),
        (("Point (1 0)", "B", "0.3"), {"EFFECT_FIELD": "factor"}, "Feature 2 .* 1, 0.5 or 0"),
        (("Point (1 0)", "B"), {"TOLERANCE": 1e-12}, "TOLERANCE.* 0.001"),
        (("Point (1 0)", "B"), {"MAX_DISTANCE": 1e9}, "MAX_DISTANCE.* 3000"),
    ],
)
def test_refusals(second, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        line(party_layer("Point", [TWO_POINTS[0], second], factor=str), **parameters)


def test_coasts_out_of_range(tmp_path):
    layer = party_layer("Point", TWO_POINTS)
    result = line(layer, MAX_DISTANCE=12, REPORT=str(tmp_path / "report.html"))
    assert [result[name].featureCount() for name in ("OUTPUT", *LAYERS)] == [0] * 4
    assert "60.108 M (111319 m)" in result.warnings
    assert "60.108 M" in (tmp_path / "report.html").read_text("utf-8")


@pytest.mark.parametrize("baselines", [0, 1])
@pytest.mark.parametrize("third", [[], [("LineString (0 1, 2 1)", "C")]])
def test_a_coast_that_lies_on_another_is_named(third, baselines, tmp_path):
    features = [("LineString (0 0, 1 0, 2 0)", "A", 2), ("LineString (0 0, 1 0)", "B", 1), *third]
    result = run(
        "equidistanceline",
        INPUT=party_layer("LineString", features),
        PARTY_FIELD="NAME",
        WEIGHT_FIELD="factor",
        BASELINES=baselines,
        REPORT=str(tmp_path / "report.html"),
    )
    assert "lie wholly on another's, and get no line: B." in result.warnings
    pairs = {(row["party_a"], row["party_b"]) for row in rows(result["OUTPUT"])}
    assert pairs == {("A", party) for _, party in third}


def test_unsnapped_base_points_are_pointed_out():
    layer = party_layer("Point", [("Point (0 0)", "A"), ("Point (0.00001 0)", "B")])
    assert "only 1.113 m apart" in line(layer).warnings


def test_report(tmp_path):
    name = "<b>A & B</b>"
    layer = party_layer("Polygon", [(NEIGHBOURS[0][0], name), NEIGHBOURS[1]], "EPSG:4230")
    result = line(layer, BASELINES=1, REPORT=str(tmp_path / "report.html"))
    page = (tmp_path / "report.html").read_text("utf-8")
    assert name not in page
    assert "&lt;b&gt;A &amp; B&lt;/b&gt;" in page
    assert all(text in page for text in ("<svg", "ED50", "Hayford", "6378388", "1/f = 297"))
    assert not re.search("href|src=|<script|nan", page)
    for row in rows(result["TURNING_POINTS"]) + rows(result["BASE_POINTS"]):
        assert row["lat_dms"].replace("'", "&#x27;").replace('"', "&quot;") in page


def test_outputs_are_styled():
    layer = party_layer("Point", [("Point (0 0)", "O'Neill"), TWO_POINTS[1]])
    layers = run_and_load("equidistanceline", INPUT=layer, PARTY_FIELD="NAME", **LAYERS)
    assert layers["OUTPUT"].renderer().symbol().color().name() == "#c2185b"
    assert layers["TURNING_POINTS"].labelsEnabled()
    assert [c.value() for c in layers["BASE_POINTS"].renderer().categories()] == ["B", "O'Neill"]


def test_cancel_is_heard_at_every_stage(world):
    class Impatient(Log):
        def __init__(self, percent):
            super().__init__()
            self.progressChanged.connect(lambda done: done >= percent and self.cancel())

    layer = countries(world, "France", "Spain")
    for percent in (0, 20, 60, 85):
        result = line(layer, feedback=Impatient(percent))
        assert "Cancelled" in result.warnings


def test_model(tmp_path):
    model = QgsApplication.processingRegistry().createAlgorithmById("harita:coaststoboundary")
    files = {
        output.name(): str(tmp_path / f"{number}.{output.defaultFileExtension()}")
        for number, output in enumerate(model.destinationParameterDefinitions())
    }
    layer = party_layer("Polygon", NEIGHBOURS)
    run("coaststoboundary", INPUT=layer, PARTY_FIELD="NAME", DISTANCE=100, **files)
    (report,) = tmp_path.glob("*.html")
    assert "Line 2: A and B" in report.read_text("utf-8")
    tables = [rows(QgsVectorLayer(path)) for path in files.values() if path != str(report)]
    assert len(tables) == 4
    (zones,) = (table for table in tables if "area_km2" in table[0])
    assert [(row["party"], row["dist_nm"]) for row in zones] == [("A", 100), ("B", 100)]
