"""Neighbours as they come: two copies of a border, slivers, lakes, rivers and loose ends."""

import boundary_checks as brute
import numpy as np
import pytest
from boundary_scenes import box
from coast_layers import countries, layer_coasts, linestring, party_layer, paths, polygon
from qgis.core import QgsGeometry, QgsPointXY, QgsProcessingException

from helpers import geometries, make_layer, rows, run

#: Degrees in a metre, at the equator.
METRE = 1 / 111_000


def border(count=40):
    x = np.linspace(-1, 0.1, count)
    y = 0.02 * np.sin(37.1 * x) * np.sin(np.pi * (x + 1) / 1.1)
    return np.column_stack([x, np.round(y, 15)])


def pair(south=None, north=None, shift=(0, 0)):
    """A north and B south of a winding border, which runs from (-1, 0) to the cape (0.1, 0)."""
    features = []
    for copy, side, name in ((north, 0.5, "A"), (south, -0.5, "B")):
        copy = border() if copy is None else copy
        features.append((polygon(np.array([*copy, (0, side), (-1, side), copy[0]]) + shift), name))
    return party_layer("Polygon", features)


def weaving(count=400):
    """The same border with other vertices, up to 50 m to either side."""
    x = np.union1d(np.linspace(-1, 0.1, count), border()[:, 0])
    return np.column_stack([x, np.interp(x, *border().T) + 50 * METRE * np.sin(170 * x)])


def line(layer, **parameters):
    return run("equidistanceline", INPUT=layer, **{"PARTY_FIELD": "NAME", **parameters})


def zones(layer, **parameters):
    return run("maritimezones", INPUT=layer, **{"PARTY_FIELD": "NAME", **parameters})


def off_equator(result):
    """Metres, for each line."""
    return [abs(np.vstack(paths(g))[:, 1]).max() / METRE for g in geometries(result["OUTPUT"])]


def parts(result):
    return [geometry.constGet().partCount() for geometry in geometries(result["OUTPUT"])]


@pytest.mark.parametrize("baselines", [0, 1])
@pytest.mark.parametrize(
    "metres, azimuth",
    [
        (0, 0),
        (0.01, 200),
        (0.05, 0),
        (1, 90),
        (7, 300),
        (30, 135),
        (100, 180),
        (100, 270),
        (100, 10),
    ],
)
def test_a_moved_copy_of_the_border(metres, azimuth, baselines):
    step = metres * METRE * np.array([np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))])
    result = line(pair(border() + step), BASELINES=baselines)
    offsets = off_equator(result)
    assert len(offsets) == 2
    assert max(offsets) < 20 * metres + 1
    assert "Snapping distance" in result.infos
    assert result.infos.count("The land border of A and B ends at") == 2
    assert not baselines or parts(zones(pair(border() + step), BASELINES=1)) == [1, 1]


@pytest.mark.parametrize(
    "copy, metres",
    [(np.round(border(), 7), 0.01), (np.round(border(), 6), 0.1), (weaving(), 50)],
    ids=["7 decimals", "6 decimals", "weaving"],
)
@pytest.mark.parametrize("east", [0, 180.3])
def test_slivers_give_no_lines_and_no_waters(copy, metres, east):
    layer = pair(copy, shift=(east, 0))
    result = line(layer, BASELINES=1)
    assert len(off_equator(result)) == 2
    assert max(off_equator(result)) < 20 * metres + 1
    assert not result.warnings
    assert parts(zones(layer, BASELINES=1)) == [2 if east else 1] * 2


@pytest.mark.parametrize("metres", [0.05, 40])
@pytest.mark.parametrize("degrees", [4, 15, 26])
def test_a_border_that_ends_at_the_tip_of_a_wedge(degrees, metres):
    """A moved copy of the border sticks out of the wedge by several times the move."""
    common = np.linspace((0, 0), (-1, 0), 10)
    north = [*common, (-1, np.tan(np.radians(degrees))), (0, 0)]

    def heading(step):
        south = np.array([*common, (-1, -1), (1, -1), (1, -0.2), (0, 0)])
        rings = north, south + np.array([step.real, step.imag]) * METRE
        layer = party_layer("Polygon", zip(map(polygon, rings), "AB"))
        lines = [paths(g)[0] for g in geometries(line(layer, BASELINES=1)["OUTPUT"])]
        x, y = next(points for points in lines if points[0, 0] > -0.5).T
        return np.interp(1, y, x)

    exact = heading(0j)
    for step in metres * np.exp(1j * np.radians([10, 60, 90, 130, 200, 270, 320])):
        assert abs(heading(step) - exact) / METRE < 20 * metres + 1


@pytest.mark.parametrize(
    "fixed, moved, east, north",
    [("Austria", "Switzerland", -30, -92), ("Germany", "Poland", 22, 18)],
    ids=["a ring starts at the border's end", "an island has a border of two edges"],
)
def test_a_real_neighbour_that_is_moved(world, fixed, moved, east, north):
    def ends(share):
        one, other = (geometries(countries(world, name))[0] for name in (fixed, moved))
        other.translate(share * east * METRE, share * north * METRE)
        layer = party_layer("MultiPolygon", [(one.asWkt(), "A"), (other.asWkt(), "B")])
        found = geometries(line(layer, BASELINES=1, MAX_DISTANCE=24)["OUTPUT"])
        return np.sort([paths(g)[0][[0, -1], 0] for g in found], axis=None)

    assert ends(1) == pytest.approx(ends(0), abs=20 * np.hypot(east, north) * METRE)


def test_a_lake_on_a_weaving_border_keeps_its_line():
    north, south = weaving(40), weaving()
    north[:, 1] = np.interp(north[:, 0], *border().T)
    for copy, side in ((north, 1), (south, -1)):
        copy[:, 1] += side * 0.02 * np.maximum(1 - abs(copy[:, 0] + 0.5) / 0.1, 0)
    lines = [paths(g)[0] for g in geometries(line(pair(south, north), BASELINES=1)["OUTPUT"])]
    (lake,) = (points for points in lines if -0.7 < points[0, 0] < -0.3)
    assert len(lines) == 3
    assert sorted(lake[[0, -1], 0]) == pytest.approx([-0.6, -0.4], abs=0.01)


def banks():
    """90 m apart, with vertices every 300 m that do not face each other."""
    x = np.arange(34) * 300 * METRE
    return [np.column_stack([x + k * 150 * METRE, 0 * x - k * 90 * METRE]) for k in (0, 1)]


@pytest.mark.parametrize("kind", ["Polygon", "LineString"])
def test_a_river_stays_water(kind):
    shapes = list(map(linestring, banks()))
    if kind == "Polygon":
        shapes = [polygon([*bank, (0.05, y), bank[0]]) for bank, y in zip(banks(), (0.1, -0.1))]
    result = line(party_layer(kind, zip(shapes, "AB")), BASELINES=1, MAX_DISTANCE=0.1)
    ((points,),) = map(paths, geometries(result["OUTPUT"]))
    inside = (points[:, 0] > 0.002) & (points[:, 0] < 0.088)
    assert points[inside, 1] == pytest.approx(-45 * METRE, abs=0.01 * METRE)
    assert not result.warnings


def test_the_effect_of_segments_that_are_left_out_is_given():
    layer = party_layer("LineString", zip(map(linestring, banks()), "AB"))
    warning = line(layer, MAX_DISTANCE=0.1).warnings
    # A turning point is 170 m from three vertices, and so 80 m from the bank between two of them.
    assert "by up to 90 m" in warning and "(BASELINES)" in warning
    # Arcs of 185.2 m about vertices 300.9 m apart meet 108.0 m from the bank.
    assert "by up to 77.2 m" in zones(layer, DISTANCE=0.1).warnings
    assert not line(party_layer("Point", [("Point (0 0)", "A"), ("Point (1 0)", "B")])).warnings


def test_a_shared_vertex_counts_for_both():
    north = np.array([(-1, 0), (0.2, 0), (0, 0.2), (-1, 0.2), (-1, 0)])
    rings = north, north * [1, -1], [(0.6, 0), (0.7, 0.05), (0.7, -0.05), (0.6, 0)]
    layer = party_layer("Polygon", zip(map(polygon, rings), "ABC"))
    points = rows(line(layer, TURNING_POINTS="memory:")["TURNING_POINTS"])
    junctions = [(row["lon"], row["lat"]) for row in points if row["kind"] == "junction"]
    assert np.array(junctions) == pytest.approx(np.array([(0.4, 0)] * 3), abs=1e-9)
    (start,) = (row for row in points if row["tie"] and row["lon"] > 0)
    assert (start["lon"], start["lat"], start["azimuth"]) == pytest.approx((0.2, 0, 90))
    held = [zone.contains(QgsPointXY(0.39, 0.001)) for zone in geometries(zones(layer)["OUTPUT"])]
    assert held == [True, False, False]


def test_djibouti_and_yemen_are_equally_far(world):
    layer = countries(world, "Djibouti", "Eritrea", "Yemen")
    result, (_, coasts) = line(layer), layer_coasts(layer)
    found = zip(rows(result["OUTPUT"]), geometries(result["OUTPUT"]))
    (points,) = (paths(g)[0] for r, g in found if r["party_a"] < "E" and r["party_b"] == "Yemen")
    metres = brute.distances(*points.T[:, :, None], coasts.lon, coasts.lat)
    to_djibouti, to_yemen = (metres[:, coasts.party == party].min(axis=1) for party in (0, 2))
    assert to_djibouti == pytest.approx(to_yemen, abs=1e-3)


def test_segments_that_nearly_touch():
    segments = [
        ([(10.511669, 0.956466), (10.517988, 0.962143)], "A"),
        ([(10.536945, 0.952337), (10.543264, 0.951047)], "A"),
        ([(10.511885, 0.956589), (10.504129, 0.952418)], "B"),
    ]
    lengths = []
    for east in (0, 0.1):
        features = [(linestring(np.add(points, (east, 0))), name) for points, name in segments]
        result = line(party_layer("LineString", features), BASELINES=1)
        lengths.append([row["length_m"] for row in rows(result["OUTPUT"])])
    assert lengths[0] and lengths[0] == pytest.approx(lengths[1], abs=0.01)


def test_features_with_no_party_are_counted():
    layer = party_layer("Point", [(f"Point ({x} 0)", "A" * (x == 0)) for x in range(26)])
    listed = ", ".join(map(str, range(2, 22)))
    with pytest.raises(QgsProcessingException, match=rf"25 features .* \({listed}, …\)"):
        line(layer)


def test_a_gap_that_may_be_either_is_named():
    layer = party_layer(
        "Polygon", [(polygon(box(0, 0, 1, 1)), "A"), (polygon(box(1.0009, 0, 2, 1)), "B")]
    )
    strait = line(layer, BASELINES=1)
    assert strait["OUTPUT"].featureCount() == 1
    assert "A gap of 100.1 m between A and B near latitude" in strait.warnings
    assert "left as water" in strait.warnings
    closed = line(layer, BASELINES=1, SNAP=150)
    assert closed["OUTPUT"].featureCount() == 2
    assert "150.000 m, as given" in closed.infos
    assert not closed.warnings

    moved = pair(border() - [0, 100 * METRE])
    assert "was closed" in line(moved, BASELINES=1).warnings
    for snap in (0, 30):
        result = line(moved, BASELINES=1, SNAP=snap)
        assert result["OUTPUT"].featureCount() == 1 and "left as water" in result.warnings


def test_a_gap_that_is_given_as_waters_is_water():
    south = border() - [0, 20 * METRE]
    river = make_layer("Polygon", [polygon([*border(), *south[::-1], border()[0]])])
    result = line(pair(south), BASELINES=1, WATERS=river)
    (row,) = rows(result["OUTPUT"])
    length = brute.distances(*south[:-1].T, *south[1:].T).sum()
    assert row["length_m"] == pytest.approx(length, rel=1e-3) and not result.warnings
    gulf = make_layer("Polygon", [polygon(box(-0.2, -0.3, 0.25, 0.3))])
    (offset,) = off_equator(line(pair(south), BASELINES=1, WATERS=gulf))
    assert offset < 20


@pytest.mark.parametrize("length, warned", [(3, True), (0.5, False)])
def test_a_long_channel_may_be_a_border_from_two_maps(length, warned):
    x = np.linspace(0, length, 100)
    rings = [[*zip(x, x / 100 + y), (1, far), (0, y)] for y, far in ((0, -1), (0.01, 1))]
    result = line(party_layer("Polygon", zip(map(polygon, rings), "AB")), BASELINES=1)
    assert result["OUTPUT"].featureCount() == 1
    assert ("A gap of 1112.0 m" in result.warnings) == warned


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32631"])
def test_base_points_away_from_the_border_are_the_given_ones(crs):
    import processing

    options = {"INPUT": pair(weaving(), shift=(3, 40)), "TARGET_CRS": crs, "OUTPUT": "memory:"}
    layer = processing.run("native:reprojectlayer", options)["OUTPUT"]
    found = rows(line(layer, BASELINES=1, BASE_POINTS="memory:")["BASE_POINTS"])
    places = np.array([row["lon"] + 1j * row["lat"] for row in found]) - (3 + 40j)
    corners = abs(places[:, None] - [0.5j, -0.5j, -1 + 0.5j, -1 - 0.5j]).min(axis=1) < 1e-11
    ends = abs(places[:, None] - [-1, 0.1]).min(axis=1) < 100 * METRE
    assert (corners | ends).all()
    assert corners.any() and len(set(places[ends])) == 2


@pytest.mark.parametrize("step", [(0, 0), (0.05, 0), (-3, 2), (60, -80)])
def test_lines_that_nearly_meet(step):
    north, south = [(0, 0.5), (0.1, 0)], [np.array(step) * METRE + (0.1, 0), (0, -0.5)]
    layer = party_layer("LineString", [(linestring(north), "A"), (linestring(south), "B")])
    result = line(layer, BASELINES=1)
    (offset,) = off_equator(result)
    assert offset < 20 * np.hypot(*step) + 1
    assert result.infos.count("The land border of A and B ends at") == 1


def test_a_baseline_that_ends_beside_a_border_ends_on_it():
    baseline = linestring([(0.1 + 0.05 * METRE, 0), (0, 0.5)])
    result = line(pair(), MORE_INPUTS=[party_layer("LineString", [(baseline, "A")])], BASELINES=1)
    assert max(off_equator(result)) < 1e-3


@pytest.mark.parametrize("metres", [0.05, 30])
def test_listed_ends_of_a_border_move_with_it(metres):
    south = border() + np.array([0.6, -0.8]) * metres * METRE
    ends = [("Point (0.1 0)", "A"), ("Point ({} {})".format(*south[-1]), "B")]
    result = line(pair(south), MORE_INPUTS=[party_layer("Point", ends)], BASELINES=1)
    assert len(off_equator(result)) == 2 and max(off_equator(result)) < 20 * metres + 1
    assert "set the direction" in line(party_layer("Point", ends)).warnings


def outlines(layer):
    import processing

    return processing.run("native:polygonstolines", {"INPUT": layer, "OUTPUT": "memory:"})["OUTPUT"]


@pytest.mark.parametrize("metres, east", [(0, 0), (0.05, 0), (-30, 0), (30, 0), (0.05, 180.3)])
def test_outlines_that_are_lines_are_joined(metres, east):
    layer = outlines(pair(border() + np.array([0.6, -0.8]) * metres * METRE, shift=(east, 0)))
    result = line(layer, BASELINES=1)
    assert len(off_equator(result)) == 2 and max(off_equator(result)) < 20 * abs(metres) + 1
    assert "taken as the outlines of land" in result.warnings
    assert parts(zones(layer, BASELINES=1)) == [2 if east else 1] * 2


def test_a_doubtful_gap_between_outlines_is_named():
    rings = box(0, 0, 1, 1), box(1 + 17 * METRE, 0, 2, 1)
    result = line(party_layer("LineString", zip(map(linestring, rings), "AB")), BASELINES=1)
    assert "was left as water" in result.warnings


def test_an_outline_is_joined_to_a_polygon():
    north, south = geometries(pair(border() + [0, 0.05 * METRE]))
    more = [outlines(party_layer("Polygon", [(south.asWkt(), "B")]))]
    result = line(party_layer("Polygon", [(north.asWkt(), "A")]), MORE_INPUTS=more, BASELINES=1)
    assert len(off_equator(result)) == 2 and max(off_equator(result)) < 2


def test_outlines_give_what_their_polygons_give(world):
    """Italy has islands, and holes for San Marino and the Vatican."""
    layer = countries(world, "Italy", "San Marino", "Slovenia", "Croatia")
    found = [rows(zones(given, BASELINES=1)["OUTPUT"]) for given in (layer, outlines(layer))]
    polygons, lines = ({row["party"]: row["area_km2"] for row in table} for table in found)
    assert len(polygons) == 3 and lines == pytest.approx(polygons)
    assert "both hold" not in line(outlines(layer), BASELINES=1).warnings


@pytest.mark.parametrize("corner", [(1, 1), (1.1, 0)], ids=["touching", "apart"])
def test_closed_lines_with_no_common_border_are_not_land(corner):
    rings = np.array(box(0, 0, 1, 1)), np.array(box(0, 0, 1, 1)) + corner
    result = zones(party_layer("LineString", zip(map(linestring, rings), "AB")), BASELINES=1)
    assert "outlines" not in result.warnings
    assert geometries(result["OUTPUT"])[0].contains(QgsPointXY(0.1, 0.5))


def test_a_peninsula_with_no_effect_leaves_the_shore_behind_it():
    features = [(box(0, 0, 1, 1), "A", 1), (box(1, 0, 2, 1), "A", 0), (box(4, 0, 5, 1), "B", 1)]
    layer = party_layer("Polygon", [(polygon(ring), *rest) for ring, *rest in features])
    ((points,),) = map(paths, geometries(line(layer, EFFECT_FIELD="factor")["OUTPUT"]))
    assert points[:, 0] == pytest.approx(2.5)


@pytest.mark.parametrize("wests", [(0, 90), (-180, -90, 0, 90)])
def test_sectors_that_meet_at_a_pole(wests):
    shore = np.column_stack([np.linspace(0, 90, 10), np.full(10, -70)])
    sector = np.array([(0, -90), *shore, (90, -90), (0, -90)])
    layer = party_layer("Polygon", [(polygon(sector + [x, 0]), str(x)) for x in wests])
    areas = [row["area_km2"] for row in rows(zones(layer, BASELINES=1)["OUTPUT"])]
    assert areas == pytest.approx([areas[0]] * len(wests), rel=1e-4)
    for geometry in geometries(line(layer, BASELINES=1)["OUTPUT"]):
        assert (np.vstack(paths(geometry))[:, 0] + 1) % 90 == pytest.approx(1)


def test_copies_that_differ_on_polar_land_are_named():
    rings = box(-1e5, -1e5, 1e3, 1e5), box(1e3 - 20, -1e5, 1e5, 1e5)
    layer = party_layer("Polygon", zip(map(polygon, rings), "AB"), "EPSG:3031")
    assert "On land that reaches a pole" in line(layer, BASELINES=1).warnings


def test_a_country_with_no_shore():
    around = QgsGeometry.fromWkt(polygon(box(0, 0, 3, 3)))
    inner = QgsGeometry.fromWkt(polygon(box(1, 1, 2, 2)))
    layer = party_layer("Polygon", [(around.difference(inner), "A"), (inner, "B")])
    with pytest.raises(QgsProcessingException, match="no shore with any effect: B"):
        line(layer)
    result = zones(layer)
    assert [row["party"] for row in rows(result["OUTPUT"])] == ["A"]
    assert "get no waters: B" in result.warnings


def test_land_that_two_parties_hold_is_named():
    layer = party_layer(
        "Polygon", [(polygon(box(0, 0, 1, 1)), "A"), (polygon(box(0.98, 0.2, 2, 0.8)), "B")]
    )
    assert "A and B both hold the land near" in line(layer, BASELINES=1, SNAP=1).warnings


def test_a_shore_that_two_parties_draw_is_named():
    shore = [(1.2, 0.4), (1.5, 0.4), (1.5, 0.6), (1.2, 0.6)]
    west = [(0, 0), (1, 0), (1, 0.4), *shore, (1, 0.6), (1, 1), (0, 1), (0, 0)]
    east = np.array([(1.2, 0.4), *shore[1:], (1.2, 0.4)]) + METRE
    layer = party_layer("Polygon", [(polygon(west), "A"), (polygon(east), "B")])
    assert "A and B both hold the land near" in zones(layer, BASELINES=1, SNAP=5).warnings


def test_an_enclave_with_a_reach_is_joined_to_its_neighbour():
    north, south = geometries(pair(border() - [0, 0.05 * METRE]))
    far = polygon(box(-1, 9, 0, 10))
    layer = party_layer("Polygon", [(north, "A", 12), (far, "A"), (south, "B")])
    result = line(layer, BASELINES=1, REACH_FIELD="factor", MAX_DISTANCE=11)
    assert len(off_equator(result)) == 2 and max(off_equator(result)) < 2


def test_neighbours_from_two_maps(world):
    """One copy of the border is generalised by 2 km, and the other is in a projected CRS."""
    import processing

    coarse = {"INPUT": countries(world, "Slovenia"), "TOLERANCE": 0.02, "OUTPUT": "memory:"}
    moved = {"INPUT": countries(world, "Italy"), "TARGET_CRS": "EPSG:3035", "OUTPUT": "memory:"}
    others = [
        processing.run("native:simplifygeometries", coarse)["OUTPUT"],
        processing.run("native:reprojectlayer", moved)["OUTPUT"],
    ]
    result = line(countries(world, "Croatia"), MORE_INPUTS=others, BASELINES=1, MAX_DISTANCE=24)
    pairs = [row["party_a"][0] + row["party_b"][0] for row in rows(result["OUTPUT"])]
    # Each border ends twice, as the neighbours inland are missing.
    assert pairs.count("CS") == pairs.count("IS") == 2
    assert "the border of Croatia and Slovenia differ widely" in result.warnings


def test_results_are_limited_to_the_waters():
    waters = make_layer("Polygon", [polygon(box(-0.2, -0.3, 0.25, 0.3))])
    ((points,),) = map(paths, geometries(line(pair(), BASELINES=1, WATERS=waters)["OUTPUT"]))
    assert points[[0, -1]] == pytest.approx(np.array([[0.1, 0], [0.25, 0]]), abs=1e-9)
    result = zones(pair(), BASELINES=1, WATERS=waters, LIMITS="memory:")
    north = geometries(result["OUTPUT"])[0]
    assert geometries(waters)[0].contains(north) and north.contains(QgsPointXY(0.2, 0.1))
    limit = paths(geometries(result["LIMITS"])[0])[0]
    assert limit[:, 0].max() == pytest.approx(0.25, abs=METRE)
    assert brute.distances(*limit[0], *limit[-1]) < 5e3
