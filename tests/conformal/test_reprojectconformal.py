import math

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsPoint,
    QgsProcessingException,
    QgsVectorLayer,
    QgsWkbTypes,
)
from test_conformal import build

from harita.algorithms.crs.parts import geographic_crs
from harita.algorithms.crs.transform import Transform
from harita.core.ellipsoid import WGS84
from harita.core.projections.conformal_kinds import ConformalKind as Kind
from helpers import Log, geometries, make_layer, rows, run

ORIGIN = {"ORIGIN_LAT": 39, "ORIGIN_LON": 35}
VERTEX = {"VERTEX_LAT": 55, "VERTEX_LON": 60}


def reproject(layer, kind, **parameters):
    parameters = {**ORIGIN, "REJECTED": "memory:", **parameters}
    return run("reprojectconformal", INPUT=layer, KIND=int(kind), **parameters)


def vertices(layer):
    return np.array([(v.x(), v.y()) for g in geometries(layer) for v in g.vertices()])


def through_qgis(layer, crs):
    transform = QgsCoordinateTransform(
        layer.crs(), QgsCoordinateReferenceSystem(crs), QgsCoordinateTransformContext()
    )
    return np.array([tuple(transform.transform(*point)) for point in vertices(layer).tolist()])


@pytest.mark.parametrize(
    "kind, east, north",
    [(1, 642564.3825, 585488.4656), (3, 642564.1258, 585487.2508), (4, 642564.28, 585488.0528)],
)
def test_worked_values_on_another_ellipsoid(kind, east, north):
    output = reproject(make_layer("Point", ["POINT(43 44)"]), kind, ELLIPSOID=3)["OUTPUT"]
    assert vertices(output)[0] == pytest.approx((east, north), abs=6e-5)
    assert through_qgis(output, "EPSG:4326")[0] == pytest.approx((43, 44), abs=1e-9)


def test_points_gain_scale_and_convergence():
    features = [("POINT(43 44)", 1.5), (None, 2.5), ("POINT(20 30)", 3.5)]
    result = reproject(make_layer("Point", features, fields=[("scale", float)]), 5)
    table = rows(result["OUTPUT"])
    assert [row["scale"] for row in table] == [1.5, 2.5, 3.5] and "scale_2" in result.warnings
    assert table[1]["scale_2"] is None and table[1]["converg"] is None
    tmerc = QgsCoordinateReferenceSystem.fromProj("+proj=tmerc +lon_0=35 +ellps=WGS84")
    for row, point in ((table[0], QgsPoint(43, 44)), (table[2], QgsPoint(20, 30))):
        assert row["scale_2"] == pytest.approx(tmerc.factors(point).meridionalScale(), abs=1e-9)
        assert row["converg"] == pytest.approx(tmerc.factors(point).meridianConvergence(), abs=1e-7)


def test_the_apex_has_no_scale():
    output = reproject(make_layer("Point", ["POINT(60 55)", "POINT(35 39)"]), 0, **VERTEX)["OUTPUT"]
    assert [row["scale"] for row in rows(output)] == [None, pytest.approx(1)]


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:4230"])
@pytest.mark.parametrize("kind, vertex", [(0, VERTEX), (2, VERTEX), *((k, {}) for k in range(6))])
def test_the_crs_survives_a_geopackage_and_the_inverse_returns(kind, vertex, crs, tmp_path):
    points = [(35, 39), (45, 43), (27, 33), (31, 47)]
    layer = make_layer("Point", [f"POINT({x} {y})" for x, y in points], crs)
    result = reproject(layer, kind, OUTPUT=str(tmp_path / "out.gpkg"), **vertex)
    stored = QgsVectorLayer(result["OUTPUT"])
    assert np.abs(through_qgis(stored, crs) - points).max() < 1e-9
    assert np.abs(through_qgis(stored, "EPSG:4326") - through_qgis(layer, "EPSG:4326")).max() < 2e-4
    back = reproject(stored, kind, INVERSE=True, **vertex)
    assert np.abs(vertices(back["OUTPUT"]) - points).max() < 1e-11
    assert back["OUTPUT"].crs().authid() == crs
    assert not result.warnings
    assert [line[:29] for line in back.warnings.splitlines()] == [
        "The input already has a field"
    ] * 2
    assert [row["scale_2"] for row in rows(back["OUTPUT"])] == pytest.approx(
        [row["scale"] for row in rows(stored)], abs=1e-12
    )


@pytest.mark.parametrize("kind, warned", [(4, True), (5, False)])
def test_a_shapefile_is_warned_of_if_it_loses_the_crs(kind, warned, tmp_path):
    result = reproject(make_layer("Point", ["POINT(36 40)"]), kind, OUTPUT=str(tmp_path / "a.shp"))
    assert ("GeoPackage" in result.warnings) == warned
    if not warned:
        stored = QgsVectorLayer(result["OUTPUT"])
        assert through_qgis(stored, "EPSG:4326")[0] == pytest.approx((36, 40), abs=1e-9)


def test_a_projected_layer_keeps_its_datum():
    layer = make_layer("Point", ["POINT(600000 4400000)"], "EPSG:23036")
    result = reproject(layer, 5, ORIGIN_LAT=0, ORIGIN_LON=33)
    assert vertices(result["OUTPUT"])[0] == pytest.approx(np.array([1e5, 44e5]) / 0.9996, abs=1e-6)
    assert "Hayford" in result.infos


def test_inverse_of_a_layer_with_no_crs_or_another_one():
    for crs in (None, "EPSG:32636"):
        layer = make_layer("Point", ["POINT(642564.28 585488.0528)", "POINT(9e6 0)"], crs)
        result = reproject(layer, 4, INVERSE=True, ELLIPSOID=3)
        assert vertices(result["OUTPUT"]).tolist() == [pytest.approx((43, 44), abs=1e-9)]
        assert "off the map" in rows(result["REJECTED"])[0]["reason"]
        assert ("is not the projection" in result.warnings) == bool(crs)


@pytest.mark.parametrize("kind", Kind)
@pytest.mark.parametrize("tolerance", [0.05, 1, 300])
def test_edges_follow_the_tolerance(kind, tolerance):
    """Short edges too, which the pipeline passes on a bound without sampling them."""
    random = np.random.default_rng(3)
    starts = random.uniform([15, 25], [55, 58], (60, 2))
    ends = starts + random.normal(size=(60, 2)) * np.geomspace(0.002, 1, 60)[:, None]
    lines = [f"LINESTRING({a} {b},{c} {d})" for a, b, c, d in np.hstack([starts, ends])]
    output = reproject(make_layer("LineString", lines), kind, TOLERANCE=tolerance)["OUTPUT"]
    projection = build(kind, 35, 39, None, WGS84)
    assert output.featureCount() == 60
    for start, end, drawn in zip(starts, ends, geometries(output)):
        for point in zip(*projection.forward(*np.radians(np.linspace(start, end, 15)).T)):
            assert drawn.distance(QgsGeometry(QgsPoint(*point))) <= tolerance


def test_tolerance_0_adds_nothing_and_z_and_m_are_kept():
    layer = make_layer("LineStringZM", ["LINESTRING ZM(30 39 1 2,40 39 3 4)"])
    output = reproject(layer, 4, TOLERANCE=0)["OUTPUT"]
    assert [(v.z(), v.m()) for v in geometries(output)[0].vertices()] == [(1, 2), (3, 4)]
    assert QgsWkbTypes.hasM(output.wkbType()) and not output.fields().names()


@pytest.mark.parametrize(
    "kind, line, cause",
    [
        (4, "35 39,80 39", "within 3100 km of the origin"),
        (5, "35 39,95 10", "of the central meridian"),
        (1, "35 39,36 95", "beyond a pole"),
        (1, "-150 70,-140 70", "seam|leaves the range"),
        (0, "66 62,75 55", "seam"),
    ],
)
@pytest.mark.parametrize("tolerance", [0, 1])
def test_a_feature_out_of_range_is_rejected_with_the_reason(kind, line, cause, tolerance):
    layer = make_layer("LineString", ["LINESTRING(30 39,31 40)", f"LINESTRING({line})"])
    result = reproject(layer, kind, TOLERANCE=tolerance, **(VERTEX if kind == 0 else {}))
    (rejected,) = rows(result["REJECTED"])
    assert any(part in rejected["reason"] for part in cause.split("|"))
    assert result["OUTPUT"].featureCount() == 1 and "Feature 2" in result.warnings
    assert geometries(result["REJECTED"])[0].asWkt() == geometries(layer)[1].asWkt()


def test_a_polygon_round_the_conics_vertex_is_rejected_from_a_projected_layer_too():
    square = "POLYGON((6.6e6 7.3e6,6.8e6 7.3e6,6.8e6 7.5e6,6.6e6 7.5e6,6.6e6 7.3e6))"
    result = reproject(make_layer("Polygon", [square], "EPSG:3857"), 0, **VERTEX)
    assert "seam" in rows(result["REJECTED"])[0]["reason"]


def test_across_the_antimeridian_and_back():
    layer = make_layer("Polygon", ["POLYGON((178 -18,-178 -18,-178 -20,178 -20,178 -18))"])
    origin = {"ORIGIN_LAT": -19, "ORIGIN_LON": 180}
    output = reproject(layer, 4, **origin)["OUTPUT"]
    (shape,) = geometries(output)
    assert shape.isGeosValid() and shape.constGet().numGeometries() == 1
    assert shape.area() == pytest.approx(421.2e3 * 221.4e3, rel=1e-3)
    (back,) = geometries(reproject(output, 4, INVERSE=True, **origin)["OUTPUT"])
    assert back.constGet().numGeometries() == 2 and back.area() == pytest.approx(8, abs=2e-4)


@pytest.mark.parametrize("kind", [1, 3, 4, 5])
@pytest.mark.parametrize(
    "ring",
    [
        "-180 -80,180 -80,180 -90,-180 -90,-180 -80",
        ",".join(f"{x} -80" for x in [*range(-175, 180, 10), -175]),
    ],
)
def test_a_polar_cap_is_a_disc(kind, ring):
    origin = {"ORIGIN_LAT": -90, "ORIGIN_LON": 20.3, "ELLIPSOID": 7}
    output = reproject(make_layer("Polygon", [f"POLYGON(({ring}))"]), kind, **origin)["OUTPUT"]
    (disc,) = geometries(output)
    radius = 2 * 6371008.8 * math.tan(math.radians(5))
    assert disc.isGeosValid() and disc.length() == pytest.approx(2 * math.pi * radius, rel=1e-3)
    assert disc.area() == pytest.approx(math.pi * radius**2, rel=1e-3 if kind == 5 else 1e-5)
    (back,) = geometries(reproject(output, kind, INVERSE=True, **origin)["OUTPUT"])
    assert back.isGeosValid() and back.area() == pytest.approx(3600, rel=1e-5)


@pytest.mark.parametrize("kind", [0, 1, 4])
def test_every_country_is_kept_or_rejected(kind, world):
    result = reproject(world, kind, TOLERANCE=100)
    assert result["OUTPUT"].featureCount() + result["REJECTED"].featureCount() == len(world)
    assert "Turkey" in {row["NAME"] for row in rows(result["OUTPUT"])}
    assert "New Zealand" in {row["NAME"] for row in rows(result["REJECTED"])}
    valid = {f["NAME"] for f in world.getFeatures() if f.geometry().isGeosValid()}
    output = result["OUTPUT"].getFeatures()
    assert [
        f["NAME"] for f in output if f["NAME"] in valid and not f.geometry().isGeosValid()
    ] == []


@pytest.mark.parametrize(
    "parameters, cause",
    [
        ({"ORIGIN_LAT": 91}, "between -90 and 90"),
        ({"ORIGIN_LAT": 0}, "use the oblique Mercator"),
        ({"VERTEX_LAT": 39}, "lies at the origin"),
        ({"VERTEX_LAT": -70}, "less than 90"),
        ({"TOLERANCE": 1e-12}, "at least 0.001"),
    ],
)
def test_impossible_parameters_are_refused(parameters, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        reproject(make_layer("Point", ["POINT(35 39)"]), 0, **parameters)


def test_an_unused_vertex_and_an_inexact_crs_are_warned_of():
    layer = make_layer("Point", ["POINT(35 85)"])
    assert "not used" in reproject(layer, 1, **VERTEX).warnings
    assert "PROJ computes" in reproject(layer, 1, ORIGIN_LAT=89.99999).warnings


def test_empty_layer_and_cancel():
    assert reproject(make_layer("Polygon", []), 4)["OUTPUT"].featureCount() == 0
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 10 and log.cancel())
    result = reproject(make_layer("Point", ["POINT(35 39)"] * 12000), 4, feedback=log)
    assert result["OUTPUT"].featureCount() < 12000 and "Cancelled" in result.warnings


@pytest.mark.parametrize("kind", Kind)
def test_the_help_states_the_range(kind):
    text = QgsApplication.processingRegistry().algorithmById("harita:reprojectconformal")
    km = build(kind, 35, 39, None, WGS84).range_message().values["km"]
    assert f" {km:.0f} km" in text.shortHelpString()


def ring_at(lat):
    return ",".join(f"{x} {lat}" for x in [*range(-175, 180, 10), -175])


WORLD = "-180 -90,180 -90,180 90,-180 90,-180 -90"


@pytest.mark.parametrize(
    "kind, origin, ring, crs",
    [
        (1, (150, 39), WORLD, "EPSG:4326"),
        (5, (150, 39), WORLD, "EPSG:4326"),
        (5, (180, 70), "-170 -80,170 -80,170 80,-170 80,-170 -80", "EPSG:4326"),
        (1, (20, 0), "140 -60,260 -60,260 60,140 60,140 -60", "EPSG:4326"),
        (1, (0, 90), ring_at(-30), "EPSG:4326"),
        (1, (0, -90), ring_at(30), "EPSG:4326"),
        (1, (0, 90), "-7e6 -7e6,7e6 -7e6,7e6 7e6,-7e6 7e6,-7e6 -7e6", "EPSG:3031"),
        (1, (180, 0), "-9e6 -9e6,9e6 -9e6,9e6 9e6,-9e6 9e6,-9e6 -9e6", "EPSG:3857"),
    ],
)
def test_a_polygon_round_the_far_side_is_not_turned_inside_out(kind, origin, ring, crs):
    """Each outline is wholly in range, as its run as a line shows."""
    given = {"ORIGIN_LON": origin[0], "ORIGIN_LAT": origin[1], "ELLIPSOID": 7, "TOLERANCE": 1000}
    line = make_layer("LineString", [f"LINESTRING({ring})"], crs)
    assert reproject(line, kind, **given)["OUTPUT"].featureCount() == 1
    result = reproject(make_layer("Polygon", [f"POLYGON(({ring}))"], crs), kind, **given)
    assert "holds ground beyond" in rows(result["REJECTED"])[0]["reason"]


@pytest.mark.parametrize(
    "origin, ring, crs",
    [
        ((0, 90), ring_at(30), "EPSG:4326"),
        ((0, -90), ring_at(-30), "EPSG:4326"),
        ((20, 0), "190 50,210 50,210 60,190 60,190 50", "EPSG:4326"),
        ((7, 47), "1e6 0,4e6 0,4e6 3e6,1e6 3e6,1e6 0", "EPSG:2056"),
    ],
)
def test_a_polygon_beside_the_far_side_is_kept(origin, ring, crs):
    given = {"ORIGIN_LON": origin[0], "ORIGIN_LAT": origin[1], "ELLIPSOID": 7, "TOLERANCE": 1000}
    result = reproject(make_layer("Polygon", [f"POLYGON(({ring}))"], crs), 1, **given)
    assert result["OUTPUT"].featureCount() == 1


@pytest.mark.parametrize("crs", ["EPSG:32636", "EPSG:3857", "EPSG:3034", "EPSG:3035", "inverse"])
def test_edges_from_a_plane_follow_the_tolerance(crs):
    random = np.random.default_rng(4)
    inverse, projection = crs == "inverse", build(Kind.OBLIQUE_CONIC, 35, 39, (60, 55), WGS84)
    if inverse:
        place, locate = (
            lambda *p: projection.forward(*np.radians(p)),
            lambda *p: projection.inverse(*p),
        )
    else:
        source, context = QgsCoordinateReferenceSystem(crs), QgsCoordinateTransformContext()
        place = Transform(geographic_crs(source), source, context)
        back = Transform(source, geographic_crs(source), context)

        def locate(x, y):
            return np.radians(back(x, y))

    starts = np.transpose(place(*random.uniform([15, 25], [50, 70], (60, 2)).T))
    ends = starts + random.normal(size=(60, 2)) * np.geomspace(200, 1e5, 60)[:, None]
    lines = [f"LINESTRING({a} {b},{c} {d})" for a, b, c, d in np.hstack([starts, ends])]
    layer = make_layer("LineString", lines, None if inverse else crs)
    output = reproject(layer, 0, INVERSE=inverse, ELLIPSOID=1, TOLERANCE=0.1, **VERTEX)["OUTPUT"]
    assert output.featureCount() == 60
    for start, end, drawn in zip(starts, ends, geometries(output)):
        true = locate(*np.linspace(start, end, 15).T)
        for point in zip(*(np.degrees(true) if inverse else projection.forward(*true))):
            limit = 0.1 / 111320 / math.cos(math.radians(point[1])) if inverse else 0.1
            assert drawn.distance(QgsGeometry(QgsPoint(*point))) <= limit


@pytest.mark.parametrize(("ellipsoid", "warns"), [(0, False), (3, False), (1, True)])
def test_another_ellipsoid_than_the_layers_gets_a_warning(ellipsoid, warns):
    layer = make_layer("Point", ["POINT(500000 4300000)"], "EPSG:23036")
    result = run(
        "reprojectconformal", INPUT=layer, ORIGIN_LAT=39, ORIGIN_LON=35, ELLIPSOID=ellipsoid
    )
    assert ("No datum is shifted" in result.warnings) == warns


#: The code, the kind, the origin's latitude and longitude, the scale factor and the false origin.
NATIONAL_GRIDS = [
    (27700, 5, 49, -2, 0.9996012717, 400000, -100000),
    (32736, 5, 0, 33, 0.9996, 500000, 10000000),
    (28992, 1, 52 + 9 / 60 + 22.178 / 3600, 5 + 23 / 60 + 15.5 / 3600, 0.9999079, 155000, 463000),
    (3844, 1, 46, 25, 0.99975, 500000, 500000),
    (5041, 1, 90, 0, 0.994, 2000000, 2000000),
    (26191, 0, 33.3, -5.4, 0.999625769, 500000, 300000),
    (2056, 2, 46 + 57 / 60 + 8.66 / 3600, 7 + 26 / 60 + 22.5 / 3600, 1, 2600000, 1200000),
]
GRID = ("ORIGIN_LAT", "ORIGIN_LON", "SCALE_FACTOR", "FALSE_EASTING", "FALSE_NORTHING")


@pytest.mark.parametrize("grid", NATIONAL_GRIDS, ids=lambda grid: f"EPSG:{grid[0]}")
def test_national_grids_are_reproduced_in_both_directions(grid):
    code, kind, *values = grid
    national, parameters = f"EPSG:{code}", dict(zip(GRID, values))
    datum = geographic_crs(QgsCoordinateReferenceSystem(national)).authid()
    places = np.array([(values[1] + x, min(values[0], 85) + y) for x in (-2, 3) for y in (-1, 2)])
    layer = make_layer("Point", [f"POINT({x} {y})" for x, y in places], datum)
    expected = through_qgis(layer, national)
    result = reproject(layer, kind, **parameters)
    assert vertices(result["OUTPUT"]) == pytest.approx(expected, abs=1e-5) and not result.warnings
    assert through_qgis(result["OUTPUT"], datum) == pytest.approx(places, abs=1e-9)
    on_grid = make_layer("Point", [f"POINT({x} {y})" for x, y in expected], national)
    back = reproject(on_grid, kind, INVERSE=True, **parameters)
    assert vertices(back["OUTPUT"]) == pytest.approx(places, abs=1e-9) and not back.warnings
    assert "is not the projection" in reproject(on_grid, kind, INVERSE=True).warnings


@pytest.mark.parametrize("kind", Kind)
def test_a_grid_only_scales_and_shifts_the_map(kind):
    grid = {"SCALE_FACTOR": 2, "FALSE_EASTING": 12.5e6, "FALSE_NORTHING": -3e7}
    vertex = VERTEX if kind.uses_vertex else {}
    lines = ["LINESTRING(30 35, 44 47)", "LINESTRING(59 70, 75 62)", "LINESTRING(36 39, 36.01 39)"]
    plain = reproject(make_layer("LineString", lines), kind, TOLERANCE=5, **vertex)
    moved = reproject(make_layer("LineString", lines), kind, TOLERANCE=10, **vertex, **grid)
    expected = 2 * vertices(plain["OUTPUT"]) + (12.5e6, -3e7)
    assert vertices(moved["OUTPUT"]) == pytest.approx(expected, abs=1e-6)
    assert rows(moved["REJECTED"]) == rows(plain["REJECTED"])
    assert through_qgis(moved["OUTPUT"], "EPSG:4326")[0] == pytest.approx((30, 35), abs=1e-8)
    (origin,) = rows(reproject(make_layer("Point", ["POINT(35 39)"]), kind, **grid)["OUTPUT"])
    assert origin["scale"] == pytest.approx(2, abs=1e-12)
