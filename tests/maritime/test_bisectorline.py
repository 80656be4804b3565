"""The bisector, through Processing, and against two judgments."""

import csv

import numpy as np
import pytest
from line_checks import GEOD
from pyproj import Geod
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsPointXY,
    QgsProcessingException,
    QgsReferencedPointXY,
)

import harness
from helpers import geometries, make_layer, rows, run, run_and_load

CAPE = ["LINESTRING(26 41,27 42)", "LINESTRING(28 41,27 42)"]


def fronts(*pairs, crs="EPSG:4326"):
    texts = ["LINESTRING({} {},{} {})".format(*start, *end) for start, end in pairs]
    return make_layer("LineString", texts, crs)


def start(point):
    return "{},{}".format(*point)


def case(shared_data, name):
    with open(shared_data / "boundary-cases" / name, encoding="utf-8") as file:
        return {row["id"]: (float(row["lon"]), float(row["lat"])) for row in csv.DictReader(file)}


def test_the_gulf_of_maine(shared_data):
    """Three of the fronts' points are model-recalled."""
    p, clarke = case(shared_data, "gulf_of_maine_1984.csv"), Geod(ellps="clrk66")
    inner = (p["Cape Elizabeth"], p["terminus"]), (p["terminus"], p["Cape Sable"])
    first = run("bisectorline", INPUT=fronts(*inner, crs="EPSG:4267"), START=start(p["A"]))
    assert first["AZIMUTH"] == pytest.approx(clarke.inv(*p["A"], *p["B"])[0] % 360, abs=0.01)
    closing = fronts((p["Nantucket"], p["Cape Sable"]), crs="EPSG:4267")
    third = run("bisectorline", INPUT=closing, START=start(p["C"]))
    assert third["AZIMUTH"] == pytest.approx(clarke.inv(*p["C"], *p["D"])[0], abs=0.005)
    assert "Clarke 1866" in third.infos and third["OUTPUT"].crs().authid() == "EPSG:4267"


def test_somalia_v_kenya(shared_data):
    """The judgment gives no front, so this one is laid square to its azimuth of 114° at A."""
    p = case(shared_data, "somalia_kenya_2021.csv")
    front = [GEOD.fwd(*p["A"], azimuth, 2e5)[:2] for azimuth in (204, 24)]
    miles = GEOD.inv(*p["A"], *p["B"])[2] / 1852
    result = run("bisectorline", INPUT=fronts(front), START=start(p["A"]), LENGTH=miles)
    end = geometries(result["OUTPUT"])[0].asMultiPolyline()[-1][-1]
    assert result["AZIMUTH"] == pytest.approx(114)
    assert GEOD.inv(end.x(), end.y(), *p["B"])[2] < 1


def test_a_geodesic_across_the_antimeridian():
    front = "MULTILINESTRING((179.5 61,180 60.5),(-180 60.5,-179.5 60))"
    options = {"INPUT": make_layer("MultiLineString", [front]), "START": "179.5,61"}
    result = run("bisectorline", OPPOSITE=True, TOLERANCE=0.1, **options)
    azimuth = GEOD.inv(179.5, 61, -179.5, 60)[0] - 90
    assert result["AZIMUTH"] == pytest.approx(azimuth) and not result.warnings
    parts = geometries(result["OUTPUT"])[0].asMultiPolyline()
    assert len(parts) == 2 and (parts[0][-1].x(), parts[1][0].x()) == (180, -180)
    edges = np.array([[(p.x(), p.y()) for p in pair] for ps in parts for pair in zip(ps, ps[1:])])
    towards, _, metres = GEOD.inv(*np.broadcast_arrays(179.5, 61, *edges.mean(axis=1).T))
    assert (np.radians(np.abs(towards - azimuth)) * metres).max() < 0.1
    (row,) = rows(result["OUTPUT"])
    assert (row["end_lon"], row["end_lat"]) == pytest.approx(
        GEOD.fwd(179.5, 61, azimuth, 370400)[:2]
    )
    assert row["front_1"] == pytest.approx(azimuth + 90) and row["front_2"] is None


def test_the_start_is_in_its_own_crs_or_else_in_the_layers():
    layer, wgs84 = make_layer("LineString", CAPE), QgsCoordinateReferenceSystem("EPSG:4326")
    projected = harness.run("native:reprojectlayer", INPUT=layer, TARGET_CRS="EPSG:32635")["OUTPUT"]
    apex = geometries(projected)[0].asPolyline()[1]
    metres = start((apex.x(), apex.y()))
    for source, point in [
        (projected, metres),
        (projected, "27,42 [EPSG:4326]"),
        (projected, QgsReferencedPointXY(QgsPointXY(27, 42), wgs84)),
        (layer, f"{metres} [EPSG:32635]"),
    ]:
        (row,) = rows(run_and_load("bisectorline", INPUT=source, START=point)["OUTPUT"])
        assert (row["start_lon"], row["start_lat"], row["end_lon"]) == pytest.approx((27, 42, 27))
        assert row["end_lat"] > 45


def test_parts_that_meet_are_one_front_with_a_warning():
    layer = make_layer("MultiLineString", ["MULTILINESTRING((26 41,27 42),(28 41,27 42))"])
    result = run("bisectorline", INPUT=layer, START="27,42")
    assert "joined into one front" in result.warnings
    assert rows(result["OUTPUT"])[0]["front_2"] is None


@pytest.mark.parametrize(
    ("lines", "point", "message"),
    [
        ([*CAPE, "LINESTRING(0 0,1 1)"], "27,42", "one or two coastal fronts, not 3"),
        ([], "27,42", "not 0"),
        (CAPE, "500000,4649776", r"\(START\).* not on the Earth"),
        (CAPE, "-120,42", "km from a front"),
    ],
)
def test_refusals(lines, point, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("bisectorline", INPUT=make_layer("LineString", lines), START=point)
