"""The geometry pipeline, through reprojecttomayr: areas by exact integration, lines by sampling."""

import math

import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsPointXY, QgsProcessingException, QgsWkbTypes
from world_checks import assert_polygon, box_area, sphere_area, to_mayr, vertices

import harness
from harita.core.projections import mayr
from harita.core.projections.world import EARTH_RADIUS as R
from helpers import geometries, make_layer, rows, run

EDGE = math.pi * R


@pytest.mark.parametrize("meridian", [0, 150, -90, 180, 11.3])
def test_every_country_is_valid_and_keeps_its_area(world, meridian):
    result = run("reprojecttomayr", INPUT=world, CENTRAL_MERIDIAN=meridian)
    assert result.warnings == ""
    assert rows(result["OUTPUT"]) == rows(world)
    for row, before, after in zip(rows(world), geometries(world), geometries(result["OUTPUT"])):
        assert after.isGeosValid(), row["NAME"]
        assert after.area() == pytest.approx(sphere_area(before), rel=1e-3), row["NAME"]
        assert after.area() == pytest.approx(sphere_area(before), abs=20 * after.length())


@pytest.mark.parametrize("crs", ["EPSG:3857", "EPSG:8857", "ESRI:54009", "EPSG:4230"])
def test_world_from_another_crs(world, crs):
    world.setSubsetString("NAME IN ('Russia', 'Fiji', 'Greenland', 'Turkey', 'Australia')")
    moved = harness.run("native:reprojectlayer", INPUT=world, TARGET_CRS=crs)["OUTPUT"]
    result = run("reprojecttomayr", INPUT=moved, CENTRAL_MERIDIAN=150)
    assert result["OUTPUT"].featureCount() == 5
    for before, after in zip(geometries(world), geometries(result["OUTPUT"])):
        assert after.isGeosValid()
        assert after.area() == pytest.approx(sphere_area(before), rel=2e-3)


def test_a_mayr_layer_moves_to_another_meridian():
    box = make_layer("Polygon", ["POLYGON((100 -90, 200 -90, 200 40, 100 40, 100 -90))"])
    first = run("reprojecttomayr", INPUT=box)["OUTPUT"]
    (after,) = geometries(run("reprojecttomayr", INPUT=first, CENTRAL_MERIDIAN=150)["OUTPUT"])
    assert_polygon(after, box_area(100, -90, 40), tolerance=200)


def test_a_part_is_joined_to_another_that_the_maps_edge_cuts():
    halves = "((160 0,180 0,180 9,160 9,160 0)),((-180 0,-170 0,-170 9,-180 9,-180 0))"
    result = to_mayr(f"MULTIPOLYGON({halves})", CENTRAL_MERIDIAN=-3)
    assert_polygon(result.geometry, box_area(30, 0, 9), parts=2)
    line = to_mayr("MULTILINESTRING((160 0,180 5),(-180 5,-170 9))", CENTRAL_MERIDIAN=-3)
    assert line.geometry.constGet().numGeometries() == 2


def test_parts_split_at_the_antimeridian_are_joined():
    halves = "((170 0,180 0,180 9,170 9,170 0)),((-180 0,-170 0,-170 9,-180 9,-180 0))"
    result = to_mayr(f"MULTIPOLYGON({halves})", CENTRAL_MERIDIAN=150.1)
    assert_polygon(result.geometry, box_area(20, 0, 9), parts=1)
    line = to_mayr("MULTILINESTRING((170 0,180 5),(-180 5,-170 9))", CENTRAL_MERIDIAN=150.1)
    assert line.geometry.constGet().numGeometries() == 1


@pytest.mark.parametrize("east", [180.00000000000006, 180.0004])
def test_overshoot_leaves_no_streak(east):
    ring = f"170 -90.0000001,{east!r} -90.0000001,{east!r} -70,170 -70,170 -90.0000001"
    geometry = to_mayr(f"POLYGON(({ring}))").geometry
    assert_polygon(geometry, box_area(10, -90, -70), parts=1)
    assert geometry.boundingBox().xMinimum() >= 0


def test_points():
    assert vertices(to_mayr("POINT(182.1 10)").geometry) == pytest.approx(
        vertices(to_mayr("POINT(-177.9 10)").geometry), abs=1e-6
    )
    found = vertices(to_mayr("MULTIPOINT(180 0, -180 0, 77 90)").geometry)
    np.testing.assert_allclose(found, [[EDGE, 0], [-EDGE, 0], [0, R * mayr.POLE_Y]], atol=1e-6)


@pytest.mark.parametrize(
    ("east", "mode", "width", "warns"),
    [(178, 0, 4, True), (178, 1, 356, False), (160, 0, 320, True), (160, 2, 40, False)],
)
def test_long_edges(east, mode, width, warns):
    ring = f"{east} -18,{-east} -18,{-east} -20,{east} -20,{east} -18"
    result = to_mayr(f"POLYGON(({ring}))", LONG_EDGES=mode)
    assert_polygon(result.geometry, box_area(width, -20, -18), parts=2 if width < 180 else 1)
    assert ("LONG_EDGES" in result.warnings) == warns


@pytest.mark.parametrize("mode", [0, 1, 2])
@pytest.mark.parametrize("meridian", [0, 150, 180, -33.3])
def test_the_whole_globe_and_a_band(meridian, mode):
    for limit in (90, 23):
        ring = f"-180 {-limit},180 {-limit},180 {limit},-180 {limit},-180 {-limit}"
        result = to_mayr(f"POLYGON(({ring}))", CENTRAL_MERIDIAN=meridian, LONG_EDGES=mode)
        assert_polygon(result.geometry, box_area(360, -limit, limit), parts=1)


@pytest.mark.parametrize("meridian", [0, 150])
@pytest.mark.parametrize("latitude", [70, -70])
@pytest.mark.parametrize(
    "longitudes", [range(-175, 180, 10), range(-180, 181, 10), range(150, -180, -60)]
)
def test_a_ring_round_a_pole_is_closed_over_it(longitudes, latitude, meridian):
    ring = ",".join(f"{lon} {latitude}" for lon in [*longitudes, longitudes[0]])
    geometry = to_mayr(f"POLYGON(({ring}))", CENTRAL_MERIDIAN=meridian).geometry
    assert_polygon(geometry, box_area(360, 70, 90), parts=1)
    assert geometry.centroid().asPoint().y() * latitude > 0


@pytest.mark.parametrize("meridian", [0, 150])
@pytest.mark.parametrize(
    "rings",
    [
        "(-2e6 -2e6,2e6 -2e6,2e6 2e6,-2e6 2e6,-2e6 -2e6)",
        "(-2e6 -2e6,2e6 -2e6,2e6 2e6,-2e6 2e6,-2e6 -2e6),(-1e6 -1e6,1e6 -1e6,0 1e6,-1e6 -1e6)",
        "(0 0,2e6 -1e6,-1e6 -2e6,0 0)",
        "(-2e6 0,2e6 0,0 -2e6,-2e6 0)",
    ],
)
def test_polar_polygons_from_an_equal_area_plane(rings, meridian):
    wkt = f"POLYGON({rings})"
    result = to_mayr(wkt, "EPSG:6932", CENTRAL_MERIDIAN=meridian, ELLIPSOIDAL=True)
    assert_polygon(result.geometry, QgsGeometry.fromWkt(wkt).area())


def test_a_ring_in_antarctic_polar_stereographic():
    circle = QgsGeometry.fromPointXY(QgsPointXY(0, 0)).buffer(2082760.1085, 500)  # 71 S
    geometry = to_mayr(circle.asWkt(), "EPSG:3031").geometry
    assert_polygon(geometry, box_area(360, -90, -71), parts=1)


@pytest.mark.parametrize("tolerance", [1000, 100, 1])
def test_edges_stay_within_the_tolerance(tolerance):
    ends = np.random.default_rng(5).uniform([-180, -90] * 2, [180, 90] * 2, (12, 4))
    ends = [[100, -80, 100, 80], [-180, -90, -180, 90], [-150, -50, 150, 50], *ends.tolist()]
    layer = make_layer("LineString", ["LINESTRING({} {},{} {})".format(*end) for end in ends])
    result = run(
        "reprojecttomayr", INPUT=layer, TOLERANCE=tolerance, LONG_EDGES=1, CENTRAL_MERIDIAN=20
    )
    for end, line in zip(ends, geometries(result["OUTPUT"])):
        for point in zip(*mayr.forward(*np.linspace(end[:2], end[2:], 101).T, 20)):
            assert line.distance(QgsGeometry.fromPointXY(QgsPointXY(*point))) <= tolerance


def test_tolerance_0_adds_vertices_only_at_cuts():
    assert len(vertices(to_mayr("LINESTRING(100 -80,100 80)", TOLERANCE=0).geometry)) == 2
    assert len(vertices(to_mayr("LINESTRING(170 0,190 50)", TOLERANCE=0).geometry)) == 4


def test_holes_and_self_crossing_rings():
    rings = "(160 0,200 0,200 40,160 40,160 0),(175 9,185 9,185 20,175 20,175 9)"
    rings += ",(162 2,164 2,164 4,162 4,162 2)"
    area = box_area(40, 0, 40) - box_area(10, 9, 20) - box_area(2, 2, 4)
    assert_polygon(to_mayr(f"POLYGON({rings})").geometry, area, parts=2)
    bow_tie = "POLYGON((170 0,200 20,200 0,170 20,170 0))"
    expected = sphere_area(QgsGeometry.fromWkt(bow_tie).makeValid())
    assert_polygon(to_mayr(bow_tie).geometry, expected, parts=3)
    assert not to_mayr(bow_tie, CENTRAL_MERIDIAN=180).geometry.isEmpty()


@pytest.mark.parametrize("seed", range(40))
def test_random_polygons_keep_their_area(seed):
    rng = np.random.default_rng(seed)
    angle = np.linspace(0, 2 * np.pi, 24, endpoint=False)
    size = rng.uniform(5, 60, 24)
    lon = np.round(rng.uniform(-180, 180) + size * np.cos(angle))
    lat = np.clip(np.round(rng.uniform(-70, 70) + size * np.sin(angle)), -90, 90)
    polygon = QgsGeometry.fromPolygonXY([[QgsPointXY(*p) for p in zip(lon, lat)]]).buffer(0, 1)
    meridian = float(lon[0] % 360 - 180)
    assert_polygon(
        to_mayr(polygon.asWkt(), CENTRAL_MERIDIAN=meridian).geometry, sphere_area(polygon)
    )


@pytest.mark.parametrize(
    "wkt",
    [
        "LINESTRING ZM(170 10 170 10,190 30 190 30)",
        "POLYGON ZM((170 10 170 10,190 10 190 10,190 30 190 30,170 10 170 10))",
        "MULTIPOINT ZM((170 10 170 10),(190 30 190 30))",
    ],
)
def test_z_and_m_are_kept_and_interpolated(wkt):
    """Z holds the longitude and M the latitude, so each vertex can check its own."""
    geometry = to_mayr(wkt).geometry
    points = np.array([(v.x(), v.y(), v.z(), v.m()) for v in geometry.vertices()])
    lon, lat = mayr.inverse(points[:, 0], points[:, 1])
    np.testing.assert_allclose(points[:, 2:], np.column_stack([lon % 360, lat]), atol=1e-7)


def test_m_alone_stays_m():
    geometry = to_mayr("LINESTRING M(0 0 1,10 0 2)").geometry
    assert geometry.wkbType() == QgsWkbTypes.Type.MultiLineStringM
    assert [vertex.m() for vertex in geometry.vertices()] == [1, 2]


def test_curves_and_collections():
    circle = "CURVEPOLYGON(CIRCULARSTRING(170 0,180 10,190 0,180 -10,170 0))"
    curved = QgsGeometry.fromWkt(circle)
    fine = QgsGeometry(curved.constGet().segmentize(1e-3))
    assert_polygon(to_mayr(circle).geometry, sphere_area(fine), parts=2)
    parts = "POINT(1 2),LINESTRING(170 0,190 0),POLYGON((170 0,190 0,190 9,170 9,170 0))"
    found = to_mayr(f"GEOMETRYCOLLECTION({parts})").geometry.asGeometryCollection()
    names = sorted(QgsWkbTypes.displayString(part.wkbType()) for part in found)
    assert names == ["LineString", "LineString", "Point", "Polygon", "Polygon"]


def test_null_and_empty_geometry_keep_their_rows():
    features = [(None, 1), ("POLYGON EMPTY", 2), ("POLYGON((0 0,1 0,1 1,0 0))", 3)]
    output = run("reprojecttomayr", INPUT=make_layer("Polygon", features, fields=[("n", int)]))
    assert [row["n"] for row in rows(output["OUTPUT"])] == [1, 2, 3]
    assert [g.isEmpty() for g in geometries(output["OUTPUT"])] == [True, True, False]
    assert run("reprojecttomayr", INPUT=make_layer("Point", []))["OUTPUT"].featureCount() == 0


@pytest.mark.parametrize(
    ("point", "crs", "reason"),
    [
        ((10, 95), "EPSG:4326", "beyond a pole"),
        ((10, math.nan), "EPSG:4326", "finite"),
        ((500000, 4400000), "EPSG:4326", "metres"),
        ((1.7e7, 8e6), "ESRI:54009", "outside the range"),
        ((1.7e7, 8e6), "PROJ:+proj=hammer +R=6371000", "outside the range"),
    ],
)
def test_bad_positions_are_rejected_with_the_reason(point, crs, reason):
    bad = QgsGeometry.fromPolylineXY([QgsPointXY(1, 1), QgsPointXY(*point)])
    features = [("LINESTRING(0 0,1 1)", 1), (bad, 2), ("LINESTRING(2 2,1 1)", 3)]
    layer = make_layer("LineString", features, crs, [("n", int)])
    result = run("reprojecttomayr", INPUT=layer, REJECTED="memory:")
    assert [row["n"] for row in rows(result["OUTPUT"])] == [1, 3]
    (row,) = rows(result["REJECTED"])
    assert row["n"] == 2
    assert reason in row["reason"]
    assert geometries(result["REJECTED"])[0].asWkb() == bad.asWkb()
    assert "Feature 2" in result.warnings
    assert "1 in all" in result.warnings


def test_a_layer_with_no_crs():
    assert "taken as WGS 84" in to_mayr("POINT(30 40)", None).warnings
    with pytest.raises(QgsProcessingException, match="has no CRS"):
        to_mayr("POINT(500000 4400000)", None)


def test_a_geocentric_layer_is_refused():
    with pytest.raises(QgsProcessingException, match="geocentric"):
        to_mayr("POINT Z(4121948 2652188 4069024)", "EPSG:4978")


def test_many_batches_keep_each_row_with_its_geometry():
    lon = np.linspace(-179, 179, 12_001).tolist()
    features = [(None if i % 7 == 0 else f"POINT({x} 0)", x) for i, x in enumerate(lon)]
    layer = make_layer("Point", features, fields=[("lon", float)])
    output = run("reprojecttomayr", INPUT=layer)["OUTPUT"]
    assert [row["lon"] for row in rows(output)] == lon
    found = [math.nan if g.isNull() else g.asPoint().x() for g in geometries(output)]
    expected = np.where(np.arange(len(lon)) % 7, np.radians(lon) * R, np.nan)
    np.testing.assert_allclose(found, expected, atol=1e-6)
