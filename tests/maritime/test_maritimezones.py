"""Maritime zones against brute force, exact areas and Poland's published limits."""

import boundary_checks as brute
import numpy as np
import pytest
from boundary_scenes import (
    MILE,
    box,
    circle,
    coasts_of,
    for_brute_force,
    random_coasts,
)
from coast_layers import countries, covered, layer_coasts, linestring, party_layer, paths, polygon
from qgis.core import QgsGeometry, QgsProcessingException

from harita.core.angles import parse_angle
from harita.core.boundaries.zones import Zones
from helpers import geometries, make_layer, rows, run, run_and_load

POINTS = dict.fromkeys(["TURNING_POINTS", "BASE_POINTS"], "memory:")


def zones(layer, **parameters):
    return run(
        "maritimezones", INPUT=layer, **{"PARTY_FIELD": "NAME", "LIMITS": "memory:", **parameters}
    )


def line_wkt(points):
    points = points if len(points) > 1 else [*points, *points]
    return linestring(points)


def check(result, coasts, metres, baselines=False, land=None, count=300):
    """Random points lie in the zone of their nearest party and no other; limits are exact."""
    truth, rng = for_brute_force(coasts, baselines), np.random.default_rng(4)
    near = coasts[rng.integers(len(coasts), size=count)]
    reach = metres * rng.uniform(0, 1.6, count)
    lon, lat = brute.travel(near.lon, near.lat, rng.uniform(0, 360, count), reach)
    distance = np.vstack([brute.table(truth, lon, lat)[1], np.full(count, metres)])
    clear = np.diff(np.sort(distance, axis=0)[:2], axis=0)[0] > 2
    wet = ~covered(land, lon, lat) if land else True
    polygons = geometries(result["OUTPUT"])
    assert len(polygons) == len(truth)
    for party, zone in enumerate(polygons):
        assert zone.isGeosValid()
        assert (covered(zone, lon, lat) == ((distance.argmin(axis=0) == party) & wet))[clear].all()
    whole = QgsGeometry.unaryUnion(polygons)
    assert whole.area() == pytest.approx(sum(zone.area() for zone in polygons), rel=1e-9)
    limits = [part for geometry in geometries(result["LIMITS"]) for part in paths(geometry)]
    inner = np.concatenate([part[1:-1] for part in limits])
    middles = np.concatenate([(part[1:] + part[:-1]) / 2 for part in limits])
    for points, allowed in ((inner, 1e-3), (middles, 1)):
        found = brute.table(truth, *points[:: len(points) // 100 + 1].T)[1].min(axis=0)
        assert found == pytest.approx(metres, abs=allowed)
    return whole


@pytest.mark.parametrize("baselines", [0, 1])
@pytest.mark.parametrize("seed", range(5))
def test_random_coasts(seed, baselines):
    coasts, limit, _ = random_coasts(seed)
    own = [coasts[coasts.feature == feature] for feature in np.unique(coasts.feature)]
    features = [(line_wkt(np.column_stack([c.lon, c.lat])), str(c.party[0])) for c in own]
    result = zones(
        party_layer("LineString", features), DISTANCE=limit / 3 / MILE, BASELINES=baselines
    )
    check(result, coasts, limit / 3, baselines == 1)


@pytest.mark.parametrize(
    "names, miles", [(("France", "Spain"), 24), (("Fiji", "Tonga"), 200), (("Antarctica",), 200)]
)
def test_real_coasts(world, names, miles):
    layer = countries(world, *names)
    land = QgsGeometry.unaryUnion(geometries(layer))
    check(zones(layer, DISTANCE=miles), layer_coasts(layer)[1], miles * MILE, land=land)


@pytest.mark.parametrize("lon, lat", [(10, 50), (180, 0), (-179.5, 60), (0, 90), (30, -89)])
def test_area_of_a_cap_on_the_sphere(lon, lat):
    layer = party_layer("Point", [(f"Point ({lon} {lat})", "A")])
    result = zones(layer, DISTANCE=200, ELLIPSOID=7, TOLERANCE=0.1)
    radius = 6371.0088
    angle = 200 * 1.852 / radius
    (zone,), (limit,) = rows(result["OUTPUT"]), rows(result["LIMITS"])
    assert zone["area_km2"] == pytest.approx(2 * np.pi * radius**2 * (1 - np.cos(angle)), rel=6e-7)
    assert limit["length_m"] == pytest.approx(2000 * np.pi * radius * np.sin(angle), rel=1e-6)
    assert geometries(result["OUTPUT"])[0].isGeosValid()


def test_area_on_the_ellipsoid_is_less_the_land():
    island = circle(20, 60, 3000, 200)
    result = zones(party_layer("Polygon", [(polygon(island), "A")]), BASELINES=1, TOLERANCE=0.01)
    outer, inner = (
        abs(brute.WGS84.polygon_area_perimeter(*ring.T)[0])
        for ring in (paths(geometries(result["LIMITS"])[0])[0], island)
    )
    assert rows(result["OUTPUT"])[0]["area_km2"] == pytest.approx((outer - inner) / 1e6, rel=1e-7)


@pytest.mark.parametrize(
    "points",
    [
        [(0, 89), (180, 89)],
        [(90, -89), (-90, -89)],
        [(179, 0), (-179, 0)],
        [(0, 89), (120, 89), (240, 89)],
    ],
)
def test_boundaries_through_a_pole_or_along_the_antimeridian(points):
    layer = party_layer("Point", [(f"Point ({x} {y})", str(n)) for n, (x, y) in enumerate(points)])
    result = zones(layer, DISTANCE=200)
    check(result, coasts_of(*((n, [point]) for n, point in enumerate(points))), 200 * MILE)
    areas = [row["area_km2"] for row in rows(result["OUTPUT"])]
    assert areas == pytest.approx([areas[0]] * len(points), rel=1e-5)


def test_neighbours_leave_no_gap():
    layer = party_layer("Polygon", [(polygon(box(n, 0, n + 1, 1)), str(n)) for n in range(2)])
    apart = zones(layer, BASELINES=1)
    together = zones(layer, BASELINES=1, PARTY_FIELD=None)
    whole = QgsGeometry.unaryUnion(geometries(apart["OUTPUT"]))
    assert len(whole.asPolygon()) == 2
    total = sum(row["area_km2"] for row in rows(apart["OUTPUT"]))
    assert total == pytest.approx(rows(together["OUTPUT"])[0]["area_km2"], rel=1e-5)


def test_land_round_a_pole_across_the_antimeridian_or_crossing_itself():
    for wkt, crs, dry, wet in [
        (polygon(box(-1e5, -1e5, 1e5, 1e5)), "EPSG:3031", (10, -89.9), (10, -88.5)),
        (polygon(box(179, -20, -179, -18)), "EPSG:4326", (179.9, -19), (178.5, -19)),
        (polygon([(0, 0), (2, 2), (2, 0), (0, 2), (0, 0)]), "EPSG:4326", (0.2, 1), (1, 0.2)),
    ]:
        (zone,) = geometries(
            zones(party_layer("Polygon", [(wkt, "A")], crs), DISTANCE=100)["OUTPUT"]
        )
        assert zone.isGeosValid()
        assert covered(zone, *zip(dry, wet)).tolist() == [False, True]


@pytest.mark.parametrize(
    "name, miles, by_treaty",
    [("pl-teritorial-sea", 12, (15, 2)), ("pl-contiguous-zone", 24, (3, 3))],
)
def test_polands_published_limits(shared_data, name, miles, by_treaty):
    """The first and last few points follow the boundaries with Germany and Russia."""

    def read(stem):
        lines = (shared_data / "poland" / f"{stem}.txt").read_text("utf-8-sig").splitlines()
        return np.array([[parse_angle(text) for text in line.split()[2:0:-1]] for line in lines])

    baseline, published = read("pl-baseline"), read(name)
    layer = party_layer("LineString", [(line_wkt(baseline), "Poland")])
    result = zones(layer, DISTANCE=miles, BASELINES=1, TOLERANCE=0.1, **POINTS)
    limits = [part for geometry in geometries(result["LIMITS"]) for part in paths(geometry)]
    gap = brute.gap_to(limits, *published.T)
    assert gap[by_treaty[0] : -by_treaty[1]].max() < 0.5
    seaward = published[by_treaty[0] : -by_treaty[1]]
    points = np.array([(row["lon"], row["lat"]) for row in rows(result["TURNING_POINTS"])])
    first, last = (brute.distances(*end, *points.T).argmin() for end in seaward[[0, -1]])
    listed = np.roll(points, -first, axis=0)[1 : (last - first) % len(points)]
    assert len(listed) > 50
    # The published points are joined by geodesics, which cut its arcs short.
    to_legs = brute.to_segments(*seaward[:-1].T, *seaward[1:].T, *listed.T[:, :, None])
    assert to_legs.reshape(len(listed), -1).min(axis=1).max() < 0.5


@pytest.mark.parametrize("east", [0, 179.8])
def test_a_limit_is_listed_as_arcs_and_legs(east):
    baseline = np.array([(0, 50), (0.3, 50.2), (0.7, 50)]) + [east, 0]
    result = zones(party_layer("LineString", [(linestring(baseline), "A")]), BASELINES=1, **POINTS)
    base = {row["id"]: (row["lon"], row["lat"]) for row in rows(result["BASE_POINTS"])}
    points = rows(result["TURNING_POINTS"])
    assert sorted(row["centre"] or 0 for row in points) == [0, 0, 0, 0, 1, 2, 3]
    for row, onward in zip(points, points[1:] + points[:1]):
        assert (row["party"], row["radius_m"]) == ("A", 12 * MILE)
        ends = np.array([(point["lon"], point["lat"]) for point in (row, onward)]).T
        if row["centre"]:
            assert brute.distances(*base[row["centre"]], *ends) == pytest.approx(
                12 * MILE, abs=1e-3
            )
    (limit,) = rows(result["LIMITS"])
    assert sum(row["leg_m"] for row in points) == pytest.approx(limit["length_m"])


@pytest.mark.parametrize("east", [0, 179.7])
def test_the_contiguous_zone_is_one_zone_less_the_other(east):
    features = [(polygon(box(east + x, 0, east + x + 0.2, 0.3)), str(x)) for x in (0, 0.5)]
    layer = party_layer("Polygon", features)
    inner, outer, belt = (
        np.array([row["area_km2"] for row in rows(zones(layer, BASELINES=1, **miles)["OUTPUT"])])
        for miles in ({"DISTANCE": 12}, {"DISTANCE": 24}, {"DISTANCE": 24, "INNER_DISTANCE": 12})
    )
    assert belt == pytest.approx(outer - inner, rel=1e-5)
    with pytest.raises(QgsProcessingException, match="INNER_DISTANCE.* less than"):
        zones(layer, INNER_DISTANCE=12)


def test_baselines_that_were_densified_give_no_more_turning_points():
    listed = [("54.2", "15.5", "A"), ("54.8", "17.1", "A"), ("54.7", "18.9", "A")]
    fields = [("lat", str), ("lon", str), ("NAME", str)]
    table = make_layer("None", [(None, *row) for row in listed], fields=fields)
    lines = run("importcoordinates", INPUT=table, GROUP_FIELD="NAME", LINES="memory:")["LINES"]
    assert geometries(lines)[0].constGet().nCoordinates() > 10
    result = zones(lines, PARTY_FIELD=None, BASELINES=1, **POINTS)
    assert [result[name].featureCount() for name in POINTS] == [7, 3]


def test_the_owner_of_a_point():
    found = Zones(coasts_of((0, [(0, 0)]), (1, [(1, 0)])), 1e5).owners([0.4, 0.6, 3], [0, 0, 0])
    assert found.tolist() == [0, 1, -1]


def test_no_coasts_no_waters_and_a_bad_distance():
    assert zones(party_layer("Point", []))["OUTPUT"].featureCount() == 0
    layer = party_layer("Point", [("Point (0 0)", "A")])
    result = zones(layer, LAND=make_layer("Polygon", [polygon(box(-1, -1, 1, 1))]))
    assert result["OUTPUT"].featureCount() == result["LIMITS"].featureCount() == 0
    assert "get no waters: A" in result.warnings
    with pytest.raises(QgsProcessingException, match="DISTANCE.* 0.001 and 3000"):
        zones(layer, DISTANCE=0)


def test_outputs_are_styled():
    layer = party_layer("Point", [("Point (0 0)", "A"), ("Point (1 0)", "B")])
    layers = run_and_load(
        "maritimezones", INPUT=layer, PARTY_FIELD="NAME", LIMITS="memory:", **POINTS
    )
    assert layers["TURNING_POINTS"].labelsEnabled() and layers["BASE_POINTS"].labelsEnabled()
    for output in ("OUTPUT", "LIMITS", "BASE_POINTS"):
        assert [category.value() for category in layers[output].renderer().categories()] == [
            "A",
            "B",
        ]


@pytest.mark.parametrize("baselines", [0, 1])
@pytest.mark.parametrize("gap", [0, 1e-5])
def test_unsnapped_neighbours_are_pointed_out(gap, baselines):
    west, east = (
        [(0, 0), (1, -1), (1, 1), (0, 0)],
        [(1 + gap, -1), (2, 0), (1 + gap, 1), (1 + gap, -1)],
    )
    layer = party_layer("Polygon", [(polygon(west), "A"), (polygon(east), "B")])
    warnings = zones(layer, BASELINES=baselines, SNAP=0).warnings
    assert ("only 1.113 m apart" in warnings) == (gap > 0)
    assert len(warnings.splitlines()) == 3 * (gap > 0) + (baselines == 0)


@pytest.mark.parametrize("east, warned", [(-170, True), (190, False)])
def test_a_guess_about_land_across_the_antimeridian_is_pointed_out(east, warned):
    layer = party_layer("Polygon", [(polygon(box(170, -20, east, -18)), "A")])
    assert ("taken the short way" in zones(layer).warnings) == warned
