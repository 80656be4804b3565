"""Reach, weights and effect in lines and zones, and coasts that come in several layers."""

import csv

import boundary_checks as brute
import numpy as np
import pytest
from boundary_scenes import MILE, box
from coast_layers import linestring, party_layer, paths, polygon
from dialogs import as_in_dialog
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsVectorLayer

from helpers import geometries, make_layer, rows, run

POINTS = dict.fromkeys(["TURNING_POINTS", "BASE_POINTS"], "memory:")


def with_island(lon, factor, east=0):
    """Two mainlands, 4° apart, and an island of the western one."""
    places = [(0, "A", None), (lon, "A", factor), (4, "B", None)]
    return party_layer(
        "Point", [(f"Point ({x + east} 0)", *rest) for x, *rest in places], factor=str
    )


@pytest.mark.parametrize("east", [0, 177])
def test_a_rock_in_foreign_waters_gets_a_belt(east):
    layer = with_island(3, "12 M", east)
    result = run(
        "equidistanceline", INPUT=layer, PARTY_FIELD="NAME", REACH_FIELD="factor", **POINTS
    )
    median, belt = (np.vstack(paths(geometry)) for geometry in geometries(result["OUTPUT"]))
    assert median[:, 0] == pytest.approx(2 + east)
    assert brute.distances(3 + east, 0, *belt.T) == pytest.approx(12 * MILE, abs=1e-3)
    (rock,) = (row for row in rows(result["BASE_POINTS"]) if row["reach_nm"] == 12)
    arcs = [(row["centre"], row["radius_m"]) for row in rows(result["TURNING_POINTS"])]
    assert set(arcs) == {(None, None), (rock["id"], 12 * MILE)}
    assert not result.warnings


@pytest.mark.parametrize("reach", ["0.0001", "-12", "far"])
def test_a_bad_reach_is_named(reach):
    with pytest.raises(QgsProcessingException, match=f"Feature 2 .*{reach}"):
        run("maritimezones", INPUT=with_island(3, reach), PARTY_FIELD="NAME", REACH_FIELD="factor")


@pytest.mark.parametrize(
    "field, lon, factor",
    [("REACH", 1.9, "12"), ("WEIGHT", 1, "2"), ("EFFECT", 1, "0.5"), ("EFFECT", 1, "0")],
)
def test_zones_meet_on_the_adjusted_line(field, lon, factor):
    given = {"INPUT": with_island(lon, factor), "PARTY_FIELD": "NAME", f"{field}_FIELD": "factor"}
    lines = geometries(run("equidistanceline", MAX_DISTANCE=150, **given)["OUTPUT"])
    points = np.vstack([part for geometry in lines for part in paths(geometry)])
    assert (np.abs(points[:, 0] - 2).max() > 0.05) == (factor != "0")
    for zone in geometries(run("maritimezones", DISTANCE=200, **given)["OUTPUT"]):
        assert brute.gap_to(paths(zone), *points[::5].T).max() < 1


def test_romania_v_ukraine(shared_data):
    """The Court's turning points, from base points that are model-recalled."""
    import processing

    with (shared_data / "boundary-cases" / "romania_ukraine_2009.csv").open() as file:
        table = list(csv.DictReader(file))
    base = [(f"Point ({r['lon']} {r['lat']})", r["party"]) for r in table if r["role"] == "base"]
    layer = party_layer("Point", base)
    # EPSG's Pulkovo 1942 to WGS 84 (20).
    shift = "+proj=longlat +ellps=krass +towgs84=23.57,-140.95,-79.8,0,0.35,0.79,-0.22"
    layer.setCrs(QgsCoordinateReferenceSystem.fromProj(shift))
    options = {"INPUT": layer, "TARGET_CRS": "EPSG:4326", "OUTPUT": "memory:"}
    layer = processing.run("native:reprojectlayer", options)["OUTPUT"]
    (line,) = geometries(run("equidistanceline", INPUT=layer, PARTY_FIELD="NAME")["OUTPUT"])
    court = np.array([(r["lon"], r["lat"]) for r in table if r["role"] == "turn"], float)
    assert len(court) == 4
    assert brute.gap_to(paths(line), *court.T).max() < 9


def test_only_the_rocks_have_the_reach_field():
    mainlands = party_layer("Point", [("Point (0 0)", "A"), ("Point (4 0)", "B")])
    rocks = make_layer("Point", [("Point (9 0)", "A", 3)], fields=[("NAME", str), ("miles", int)])
    given = {"INPUT": mainlands, "MORE_INPUTS": [rocks], "PARTY_FIELD": "NAME", **POINTS}
    result = run("maritimezones", REACH_FIELD="miles", **given)
    reaches = {row["lon"]: row["reach_nm"] for row in rows(result["BASE_POINTS"])}
    assert reaches == {0: None, 4: None, 9: 3} and not result.warnings
    with pytest.raises(QgsProcessingException, match="no field “range”"):
        run("maritimezones", REACH_FIELD="range", **given)


def test_land_baselines_and_islets_in_one_run():
    land = party_layer("Polygon", [(polygon(box(-1, -1, 0, 1)), "A")])
    baseline = party_layer("LineString", [(linestring([(3, -1), (3, 1)]), "B")])
    islet = make_layer("Point", [("Point (1 0)", "A")], fields=[("name", str)], name="islets")
    given = {"INPUT": land, "PARTY_FIELD": "NAME", "BASELINES": 1, "MAX_DISTANCE": 70}
    result = run("equidistanceline", MORE_INPUTS=[baseline, islet], **given, **POINTS)
    ((points,),) = map(paths, geometries(result["OUTPUT"]))
    assert points[:, 0].max() == pytest.approx(2, abs=1e-3)
    assert [row["layer"] for row in rows(result["BASE_POINTS"])] == ["islets", "coasts", "coasts"]


@pytest.mark.parametrize("name", ["equidistanceline", "maritimezones"])
def test_a_list_of_base_points_in_the_dialog(name, tmp_path):
    path = tmp_path / "points.csv"
    path.write_text("state,name,lat,lon\nA,Cape,40°N,20°E\nB,Rock,40°N,20°10'E\n", "utf-8")
    given = as_in_dialog(name, INPUT=QgsVectorLayer(str(path), "points"), PARTY_FIELD="state")
    assert (given["BASELINES"], given["SNAP"]) == (1, None)
    base = rows(run(name, **given, **POINTS)["BASE_POINTS"])
    assert [(row["name"], row["lat"]) for row in base] == [("Cape", 40), ("Rock", 40)]
