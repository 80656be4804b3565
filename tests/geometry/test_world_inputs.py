"""What real world files hold, each kind with its right result."""

import threading

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsGeometry, QgsVectorLayer
from world_checks import assert_polygon, box_area, sphere_area, to_mayr, vertices

import harness
from harita.algorithms.geometry import cutting
from harita.core.projections import mayr
from harita.core.projections.world import EARTH_RADIUS as R
from helpers import Log, geometries, make_layer, rows, run

KM2 = 1e6
SHORT, DRAWN = "the short way", "as drawn"
ROTATED = "PROJ:+proj=ob_tran +o_proj=longlat +o_lon_p=0 +o_lat_p=0 +lon_0=180 +datum=WGS84"
SINUSOIDAL = f"PROJ:+proj=sinu +R={R}"


def ring(text):
    return f"({text},{text.partition(',')[0]})"


def box(west, south, east, north):
    return ring(f"{west} {south},{east} {south},{east} {north},{west} {north}")


def parallel(latitude, step=10):
    return ring(",".join(f"{lon} {latitude}" for lon in range(-175, 180, step)))


def polygon(*rings):
    return f"POLYGON({','.join(rings)})"


def reversed_rings(wkt):
    rings = QgsGeometry.fromWkt(wkt).asPolygon()
    return QgsGeometry.fromPolygonXY([points[::-1] for points in rings]).asWkt()


FIJI = polygon(ring("-180 -17,180 -17,179 -17,179 -16,180 -16,180 -16.5"))
APEX = polygon(ring("0 70,40 70,50 90"))
POLYGONS = {
    "flipped sign": (FIJI, 11_855, SHORT),
    "footprint": (polygon(ring("176 60,-176 60,-174 64,174 64")), 231_128, SHORT),
    "hole": (polygon(box(173, 10, -173, 20), box(177, 12, -177, 18)), 1_240_151, SHORT),
    "hexagon": (polygon(ring("173 75,-173 75,-166 77,-173 79,173 79,166 77")), 233_573, SHORT),
    "wide box": (polygon(box(-170, -60, 170, 60)), box_area(340, -60, 60) / KM2, DRAWN),
    "tropics": (polygon(box(-170, -23, 170, 23)), box_area(340, -23, 23) / KM2, DRAWN),
    "band": (polygon(box(-180, -23, 180, 23)), box_area(360, -23, 23) / KM2, ""),
    "world": (polygon(box(-180, -90, 180, 90)), box_area(360, -90, 90) / KM2, ""),
    "buffered band": (polygon(box(-181, -5, 181, 5)), box_area(360, -5, 5) / KM2, ""),
    "ocean": (polygon(parallel(-70), box(0, 0, 40, 30)), 480_516_772, SHORT),
    "lake first": (
        polygon(box(10, 10, 20, 20), box(0, 0, 40, 30)),
        (box_area(40, 0, 30) - box_area(10, 10, 20)) / KM2,
        "taken as a hole",
    ),
    "polar lake first": (
        polygon(box(10, -80, 20, -75), parallel(-70)),
        (box_area(360, -90, -70) - box_area(10, -80, -75)) / KM2,
        "taken as a hole",
    ),
    "uncut hole in the world": (
        polygon(box(-180, -90, 180, 90), box(177, 12, -177, 18)),
        (box_area(360, -90, 90) - box_area(6, 12, 18)) / KM2,
        SHORT,
    ),
    "sector": (polygon(box(175, -90, -175, -80)), box_area(10, -90, -80) / KM2, SHORT),
    "apex on a pole": (APEX, sphere_area(QgsGeometry.fromWkt(APEX)) / KM2, ""),
    "buffer": (polygon(box(0, -91, 40, -70)), 1_708_929, "beyond a pole"),
    "web map": (polygon(box(-530, 60, -525, 62)), 59_940, ""),
}


@pytest.mark.parametrize("name", POLYGONS)
def test_a_polygon_is_read_whole(name):
    wkt, area, warning = POLYGONS[name]
    for text, meridian in ((wkt, 0), (reversed_rings(wkt), 150)):
        result = to_mayr(text, CENTRAL_MERIDIAN=meridian)
        assert_polygon(result.geometry, area * KM2)
        assert warning in result.warnings if warning else result.warnings == ""


def test_long_edges_overrule_the_guess_without_a_warning():
    tropics, footprint = POLYGONS["tropics"][0], POLYGONS["footprint"][0]
    for wkt, mode, area in [
        (FIJI, 2, 11_855 * KM2),
        (tropics, 2, box_area(20, -23, 23)),
        (footprint, 1, sphere_area(QgsGeometry.fromWkt(footprint))),
    ]:
        result = to_mayr(wkt, LONG_EDGES=mode)
        assert_polygon(result.geometry, area)
        assert result.warnings == ""


@pytest.mark.parametrize(
    ("points", "parts", "warning"),
    [
        ("150 84,170 85,-170 85,-150 84", 2, SHORT),
        ("140 35,-122 37", 2, SHORT),
        ("0 51,-118 34,151 -34", 2, SHORT),
        ("120 0,160 0,-160 0,-120 0", 2, SHORT),
        ("100 0,180 5,-180 5,-100 9", 2, SHORT),
        ("-150 10,150 10", 1, DRAWN),
        ("-180 -60,180 60", 1, DRAWN),
        ("-170 -60,170 -60,170 60,-170 60,-170 -60", 1, DRAWN),
        ("-180 0,180 0", 1, ""),
        ("-180 0,180 0,180 10,-180 10", 1, ""),
    ],
)
def test_lines(points, parts, warning):
    result = to_mayr(f"LINESTRING({points})")
    assert result.geometry.constGet().numGeometries() == parts
    assert result.geometry.boundingBox().width() > 0.5 * R
    assert warning in result.warnings if warning else result.warnings == ""


@pytest.mark.parametrize("inclination", [0, 51.6, 86.4, 98.2])
def test_a_ground_track_leaves_no_streak(inclination):
    orbit, tilt = np.radians(np.arange(0, 5 * 360, 4.0)), np.radians(inclination)
    east = np.unwrap(np.arctan2(np.cos(tilt) * np.sin(orbit), np.cos(orbit))) - orbit / 15
    north = np.arcsin(np.sin(tilt) * np.sin(orbit))
    lengths = []
    for longitude, mode in ((np.degrees(east) % 360 - 180, 0), (np.degrees(east) % 360, 2)):
        points = ",".join(f"{x} {y}" for x, y in zip(longitude, np.degrees(north)))
        result = to_mayr(f"LINESTRING({points})", LONG_EDGES=mode, CENTRAL_MERIDIAN=30 + 90 * mode)
        lengths.append(result.geometry.length())
    # The second is the same track, half a turn away on a map that is half a turn away.
    assert lengths[0] == pytest.approx(lengths[1], rel=1e-6)


def areas_of(wkts):
    output = run("reprojecttomayr", INPUT=make_layer("Polygon", wkts))["OUTPUT"]
    return [geometry.area() for geometry in geometries(output)]


def test_the_rest_of_the_layer_settles_a_close_call():
    zones = [polygon(box(w, -80, (w + 195) % 360 - 180, 80)) for w in np.arange(-172.5, 180, 15)]
    assert areas_of(zones) == pytest.approx([box_area(15, -80, 80)] * 24, rel=1e-4)

    doubtful, uncut = polygon(box(150, 0, -150, 40)), POLYGONS["footprint"][0]
    assert areas_of([doubtful])[0] == pytest.approx(box_area(300, 0, 40), rel=1e-4)
    assert areas_of([doubtful, uncut])[0] == pytest.approx(box_area(60, 0, 40), rel=1e-4)

    arctic, cut = polygon(ring("-120 70,120 72,110 80,-110 82")), polygon(box(170, 0, 180, 9))
    as_drawn = pytest.approx(sphere_area(QgsGeometry.fromWkt(arctic)), rel=1e-3)
    assert areas_of([arctic, cut])[0] == as_drawn


def test_a_web_map_copy_lands_on_the_map():
    x, y = vertices(to_mayr(POLYGONS["web map"][0]).geometry).T
    assert mayr.inverse(x, y)[0].min() == pytest.approx(-170)


@pytest.mark.parametrize("meridian", [0, 150])
def test_parts_that_overlap_across_the_antimeridian_become_one(meridian):
    wkt = f"MULTIPOLYGON(({box(175, 0, 182, 5)}),({box(-182, 0, -175, 5)}))"
    geometry = to_mayr(wkt, CENTRAL_MERIDIAN=meridian).geometry
    assert_polygon(geometry, 617_433 * KM2, parts=1 if meridian else 2)


def test_a_rotated_pole_is_no_datum_shift():
    assert_polygon(to_mayr(polygon(box(-20, -20, 20, 20)), ROTATED).geometry, 19_383_635 * KM2)


@pytest.mark.parametrize("meridian", [0, 150])
@pytest.mark.parametrize("tile", [(1.2e7, 4e6, 1.6e7, 6e6), (-2e6, 9e6, 1e6, 1.1e7), None])
def test_a_tile_keeps_its_part_inside_the_outline(tile, meridian):
    west, south, east, north = tile or (-2.1e7, -1.1e7, 2.1e7, 1.1e7)
    y = np.linspace(south, north, 200_001)
    half_width = np.pi * R * np.maximum(np.cos(y / R), 0)
    widths = np.maximum(np.minimum(east, half_width) - np.maximum(west, -half_width), 0)
    wkt = polygon(box(west, south, east, north))
    result = to_mayr(wkt, SINUSOIDAL, CENTRAL_MERIDIAN=meridian)
    assert_polygon(result.geometry, widths[1:].mean() * (north - south))
    assert "passes the outline" in result.warnings


@pytest.mark.parametrize(
    ("corners", "crs", "reason"),
    [
        ((25, -125, 49, -67), "EPSG:4326", "swapped"),
        ((20, 92, 26, 97), "EPSG:4326", "swapped"),
        ((5e5, 44e5, 6e5, 45e5), "EPSG:4326", "metres"),
        ((1.9e7, 8e6, 2e7, 9e6), SINUSOIDAL, "outside the range"),
    ],
)
def test_a_polygon_that_is_not_on_the_earth_is_rejected(corners, crs, reason):
    layer = make_layer("Polygon", [polygon(box(*corners))], crs)
    (row,) = rows(run("reprojecttomayr", INPUT=layer, REJECTED="memory:")["REJECTED"])
    assert reason in row["reason"]


@pytest.mark.parametrize("crs", ["EPSG:3413", "EPSG:6931"])
def test_antarctica_in_a_north_polar_crs(world, crs):
    world.setSubsetString("NAME = 'Antarctica'")
    moved = harness.run("native:reprojectlayer", INPUT=world, TARGET_CRS=crs)["OUTPUT"]
    (after,) = geometries(run("reprojecttomayr", INPUT=moved)["OUTPUT"])
    assert after.isGeosValid()
    assert after.area() == pytest.approx(sphere_area(geometries(world)[0]), rel=1e-3)
    assert after.constGet().nCoordinates() < 3 * geometries(world)[0].constGet().nCoordinates()


@pytest.mark.parametrize("crs", ["EPSG:3413", "ESRI:102016"])
def test_a_ring_that_reaches_the_far_pole_of_a_polar_map(crs):
    coast = ",".join(f"{lon} -70" for lon in range(-180, 181))
    layer = make_layer("Polygon", [polygon(ring(f"{coast},180 -90,-180 -90"))])
    moved = harness.run("native:reprojectlayer", INPUT=layer, TARGET_CRS=crs)["OUTPUT"]
    (after,) = geometries(run("reprojecttomayr", INPUT=moved)["OUTPUT"])
    assert_polygon(after, box_area(360, -90, -70), tolerance=1000)


def test_holes_that_meet_no_cut_stay_as_they_are():
    holes = [box(x, y, x + 1, y + 1) for x in range(-170, 170, 20) for y in range(-60, 60, 20)]
    area = box_area(360, -90, 90) - sum(sphere_area(QgsGeometry.fromWkt(polygon(h))) for h in holes)
    shell, bow_tie = box(-180, -90, 180, 90), ring("5 5,7 7,7 5,5 7")
    assert_polygon(to_mayr(polygon(shell, *holes), CENTRAL_MERIDIAN=150.5).geometry, area)
    geometry = to_mayr(polygon(shell, *holes, bow_tie), CENTRAL_MERIDIAN=155).geometry
    assert [len(rings) for rings in geometry.asMultiPolygon()] == [len(holes) + 2]


def test_holes_go_to_their_side_of_the_cut_and_may_part_it():
    chain = [box(178, 2, 182, 4), box(176, 4, 178, 6), box(178, 6, 182, 8)]
    wkt = polygon(box(170, 0, 195, 10), *chain, box(171, 1, 172, 2), box(190, 1, 191, 2))
    assert_polygon(to_mayr(wkt).geometry, sphere_area(QgsGeometry.fromWkt(wkt)), parts=3)


def test_cancel_is_heard_while_a_large_ring_is_in_geos(monkeypatch):
    """The overlay is held up until the run has ended, as a slow one would be."""
    log, ended, waits = Log(), threading.Event(), []

    def slow(paths):
        log.cancel()
        waits.append(ended.wait(10))
        return QgsGeometry()

    monkeypatch.setattr(cutting, "valid_polygon", slow)
    dense = QgsGeometry.fromWkt(polygon(box(170, 0, 190, 10))).densifyByCount(10_000)
    result = run("reprojecttomayr", log, INPUT=make_layer("Polygon", [dense]))
    assert "Cancelled" in result.warnings and waits == []
    ended.set()


def test_a_dxf_with_a_hatch_a_line_and_a_point(tmp_path):
    path = str(tmp_path / "drawing.dxf")
    drawing = ogr.GetDriverByName("DXF").CreateDataSource(path)
    layer = drawing.CreateLayer("entities")
    for wkt in (polygon(box(0, 0, 9, 9)), "LINESTRING(0 0,5 5)", "POINT(1 2)"):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
        layer.CreateFeature(feature)
    del layer, drawing
    result = run("reprojecttomayr", INPUT=path, REJECTED="memory:")
    assert result["OUTPUT"].featureCount() + result["REJECTED"].featureCount() == 3
    assert all("GeoPackage" in row["reason"] for row in rows(result["REJECTED"]))
    output = run("reprojecttomayr", INPUT=path, OUTPUT=str(tmp_path / "out.gpkg"))["OUTPUT"]
    assert sorted(int(g.type()) for g in geometries(QgsVectorLayer(output))) == [0, 1, 2]
