import math

import mpmath
import numpy as np
import pytest
from qgis.core import QgsPoint, QgsProcessingException

from harita.algorithms.crs.catalog import FRANZ_MAYR, PROJECTION_COUNT, world_crs, world_projection
from harita.algorithms.worldmaps.distortion_report import _LEVELS
from harita.core.projections.mean_distortion import smooth_distortion
from harita.core.projections.regions import globe, sample_polygons
from helpers import Log, make_layer, rows, run

CYLINDRICAL = 4
MEASURES = ("omega_mean", "omega_max", "area_rms", "airy_kav")


def box(west, south, east, north):
    return f"POLYGON(({west} {south},{east} {south},{east} {north},{west} {north},{west} {south}))"


def measure(index, polygons=None, crs="EPSG:4326", **parameters):
    if polygons is not None:
        parameters["AREA"] = make_layer("MultiPolygon", polygons, crs)
    (row,) = rows(run("comparedistortion", PROJECTIONS=[index], **parameters)["OUTPUT"])
    return [row[name] for name in MEASURES]


def cylindrical_omega(lat):
    return 2 * math.degrees(math.asin(math.sin(lat) ** 2 / (1 + math.cos(lat) ** 2)))


def band_mean(function, south, north):
    south, north = math.radians(south), math.radians(north)
    integral = mpmath.quad(lambda lat: function(float(lat)) * mpmath.cos(lat), [south, north])
    return float(integral) / (math.sin(north) - math.sin(south))


def test_the_globe_by_default():
    table = rows(run("comparedistortion")["OUTPUT"])
    assert len({row["projection"] for row in table}) == 12
    assert [row["airy_kav"] for row in table] == sorted(row["airy_kav"] for row in table)
    unequal = {row["projection"] for row in table if row["area_rms"] > 1e-5}
    assert unequal == {"Aitoff", "Winkel Tripel", "Robinson"}


@pytest.mark.parametrize(
    "south, north, polygons",
    [
        (-90, 90, None),
        (-90, 90, [box(-180, -90, 180, 90)]),
        (20, 60, [box(-10, 20, 40, 60)]),
        (-89, -86, [box(0, -89, 9, -86)]),
        (40, 40.0001, [box(30, 40, 30.0001, 40.0001)]),
    ],
)
def test_cylindrical_against_its_integrals(south, north, polygons):
    mean, most, area, airy = measure(CYLINDRICAL, polygons)
    assert mean == pytest.approx(band_mean(cylindrical_omega, south, north), rel=1e-4)
    highest = 85 if north == 90 else max(-south, north)
    assert most == pytest.approx(cylindrical_omega(math.radians(highest)), abs=1e-5)
    square = band_mean(lambda lat: math.log(math.cos(lat)) ** 2, south, north)
    assert airy == pytest.approx(math.sqrt(square), rel=1e-3) and area < 1e-7


@pytest.mark.parametrize("index", [i for i in range(PROJECTION_COUNT) if i != FRANZ_MAYR])
def test_against_projs_scale_factors(index):
    """PROJ's own factors, averaged over a box by a Gauss-Legendre rule in each 5 degrees."""
    crs = world_crs(index)
    nodes, weights = np.polynomial.legendre.leggauss(3)
    lons, lats = (
        (np.arange(*r, 5)[:, None] + 2.5 * (1 + nodes)).ravel() for r in ((60, 150), (10, 70))
    )
    weight = np.outer(
        np.resize(weights, len(lats)) * np.cos(np.radians(lats)), np.resize(weights, len(lons))
    )
    factors = [crs.factors(QgsPoint(lon, lat)) for lat in lats for lon in lons]
    a, b = np.array([(f.tissotSemimajor(), f.tissotSemiminor()) for f in factors]).T
    corner = crs.factors(QgsPoint(150, 69.99))

    def mean(values):
        return np.average(values, weights=weight.ravel())

    found = measure(index, [box(-150, -70, -60, -10)])
    assert found[0] == pytest.approx(mean(2 * np.degrees(np.arcsin((a - b) / (a + b)))), abs=0.005)
    assert found[1] == pytest.approx(math.degrees(corner.angularDistortion()), abs=0.05)
    assert found[2] == pytest.approx(math.sqrt(mean(np.log(a * b) ** 2)), abs=1e-4)
    assert found[3] == pytest.approx(math.sqrt(mean(np.log(a) ** 2 + np.log(b) ** 2) / 2), abs=1e-4)


def test_mayr_against_its_closed_scale_factors():
    def omega(lon, lat):
        shear = lon * mpmath.sin(lat) / 2
        squares = (1 + shear**2) / mpmath.cos(lat) + mpmath.cos(lat)
        return 2 * mpmath.atan(mpmath.sqrt(abs(squares - 2)) / 2) * mpmath.cos(lat)

    with mpmath.workdps(7):
        integral = mpmath.quad(omega, [0, mpmath.pi], [0, mpmath.pi / 2])
    assert measure(FRANZ_MAYR)[0] == pytest.approx(math.degrees(integral / math.pi), abs=1e-3)


@pytest.mark.parametrize(
    "polygons, parameters, same",
    [
        (
            [box(10, 0, 40, 50), box(30, 0, 60, 50), box(10, 0, 40, 50), None],
            {},
            [box(10, 0, 60, 50)],
        ),
        ([box(110, 0, 160, 50)], {"CENTRAL_MERIDIAN": 100}, [box(10, 0, 60, 50)]),
        ([box(178, -20, -178, -18)], {}, [box(178, -20, 180, -18)]),
        ([box(170, 0, 200, 9)], {"CENTRAL_MERIDIAN": 180}, [box(-10, 0, 20, 9)]),
        (
            ["POLYGON((0 0,60 0,60 60,0 60,0 0),(0 20,60 20,60 40,0 40,0 20))"],
            {},
            [box(0, 0, 60, 20), box(0, 40, 60, 60)],
        ),
        (
            ["POLYGON((0 0,40 40,40 0,0 40,0 0))"],
            {},
            ["POLYGON((0 0,20 20,0 40,0 0))", "POLYGON((40 0,20 20,40 40,40 0))"],
        ),
    ],
)
def test_the_same_region_drawn_otherwise(polygons, parameters, same):
    assert measure(1, polygons, **parameters) == pytest.approx(measure(1, same), rel=1e-3, abs=1e-7)


def test_a_cap_in_a_polar_crs():
    """EPSG:3031 draws the parallel of 71 degrees south with a radius of 2082760 m."""
    turn = np.linspace(0, 2 * math.pi, 721)[:-1]
    ring = [f"{2082760 * math.cos(t)} {2082760 * math.sin(t)}" for t in [*turn, 0]]
    found = measure(CYLINDRICAL, [f"POLYGON(({','.join(ring)}))"], "EPSG:3031")
    assert found[0] == pytest.approx(band_mean(cylindrical_omega, 71, 90), rel=1e-4)


def test_small_islands_far_apart_are_weighted_by_area():
    found = measure(CYLINDRICAL, [box(-100, 0, -99.999, 0.001), box(120, 60, 120.004, 60.001)])
    assert found[0] == pytest.approx(cylindrical_omega(math.radians(60)) * 2 / 3, rel=1e-3)


def test_blocks_change_nothing(monkeypatch):
    turn = np.linspace(0, 2 * math.pi, 200) % (2 * math.pi)
    ring = np.column_stack([40 * np.cos(turn), 50 + 38 * np.sin(turn)])
    whole = sample_polygons([[ring], [ring - 30]])
    monkeypatch.setattr("harita.core.projections.regions._BLOCK", 50)
    pieces = sample_polygons([[ring], [ring - 30]])
    assert np.array_equal(np.unique(whole, axis=1), np.unique(pieces, axis=1))


def test_weights_are_solid_angles():
    assert globe().weight.sum() == pytest.approx(4 * math.pi, rel=1e-12)
    triangle = np.array([[0, 0], [90, 0], [0, 90], [0, 0]], dtype=float)
    assert sample_polygons([[triangle]]).weight.sum() == pytest.approx(1, rel=1e-6)


def test_the_land_is_its_share_of_the_globe(world):
    from harita.algorithms.geometry.shapes import parts_of
    from harita.algorithms.geometry.wkb import paths_of

    parts = [part for f in world.getFeatures() for part in parts_of(paths_of(f.geometry()))]
    exact = 0
    for part in parts:
        lon_lat = [np.radians(ring.points[:, :2]).T for ring in part]
        areas = [abs(np.diff(x) @ np.sin((y[1:] + y[:-1]) / 2)) for x, y in lon_lat]
        exact += areas[0] - sum(areas[1:])
    region = sample_polygons([[ring.points[:, :2] for ring in part] for part in parts])
    assert region.weight.sum() == pytest.approx(exact, rel=1e-3)


@pytest.mark.parametrize("index", range(PROJECTION_COUNT))
def test_a_parallel_enters_each_zone_of_the_maps_once(index):
    omega = smooth_distortion(world_projection(index), *np.meshgrid(range(181), range(91))).omega
    for level in _LEVELS:
        assert (np.diff((omega < level).astype(int), prepend=0) == 1).sum(axis=1).max() <= 1


def test_report_has_a_map_for_each_and_names_stay_text(tmp_path):
    area = make_layer("Polygon", [box(0, 0, 0.1, 0.1), box(9, 9, 50, 50)], name="<b>A & B</b>")
    result = run(
        "comparedistortion", PROJECTIONS=[2, 6, 2], AREA=area, REPORT=str(tmp_path / "r.html")
    )
    page = (tmp_path / "r.html").read_text()
    assert page.count("<svg") == 3 and "&lt;b&gt;A &amp; B" in page and "nan" not in page
    assert all(f"{row['airy_kav']:.4f}" in page for row in rows(result["OUTPUT"]))


def test_a_feature_that_cannot_be_placed_is_named():
    area = make_layer("Polygon", [box(0, 0, 9, 9), box(0, 0, 9, 125)])
    result = run("comparedistortion", PROJECTIONS=[0], AREA=area)
    assert "Feature 2: The latitude 125" in result.warnings
    assert rows(result["OUTPUT"])[0]["omega_mean"] == measure(0, [box(0, 0, 9, 9)])[0]


@pytest.mark.parametrize(
    "polygons, cause",
    [
        ([], "no polygon"),
        ([None], "no polygon"),
        ([box(0, 5, 9, 5)], "no area"),
        (["POLYGON((0 0,3 7,6 14,0 0))"], "no area"),
    ],
)
def test_an_empty_area_is_refused(polygons, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        measure(0, polygons)


def test_cancel():
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 20 and log.cancel())
    result = run("comparedistortion", feedback=log)
    assert "Cancelled" in result.warnings and not rows(result["OUTPUT"])
