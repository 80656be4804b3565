"""The conformal maps in core, against PROJ, Hunger's figures and independent constructions."""

import math

import mpmath
import numpy as np
import pytest
from numpy.polynomial.polynomial import polyval
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsPoint

from harita.algorithms.crs.transform import Transform
from harita.core.ellipsoid import HAYFORD, SPHERE, WGS84, Ellipsoid
from harita.core.errors import HaritaError
from harita.core.geodesic import Geodesics
from harita.core.projections.conformal_kinds import ConformalKind as Kind
from harita.core.projections.conformal_series import ConicSeries, scale_series
from harita.core.projections.geodesic_bending import measure_bending

ORIGINS = [(33, 39), (-70, -33), (179, 0.5), (-179.5, -60), (10, 75)]
BALL = Ellipsoid("ball", 6371000.0, 0.0)
ARCSECOND = math.radians(1 / 3600)


def build(kind, lon, lat, vertex=None, ellipsoid=HAYFORD):
    vertex = vertex and tuple(np.radians(vertex))
    return kind.build(ellipsoid, math.radians(lon), math.radians(lat), vertex)


def around(lon, lat, distance, count=300, ellipsoid=HAYFORD):
    """Seeded points within a distance, in radians."""
    random = np.random.default_rng(7)
    lengths = distance * np.sqrt(random.uniform(0, 1, count))
    return np.radians(
        Geodesics(ellipsoid).direct(lon, lat, random.uniform(0, 360, count), lengths)[:2]
    )


def by_proj(crs, points):
    source = QgsCoordinateReferenceSystem.fromProj("+proj=longlat +ellps=intl")
    return Transform(source, crs, QgsCoordinateTransformContext())(*np.degrees(points))


def ground_gap(first, second):
    return np.linalg.norm(HAYFORD.cartesian(*first) - HAYFORD.cartesian(*second), axis=-1)


@pytest.mark.parametrize("lon, lat", ORIGINS)
@pytest.mark.parametrize(
    "kind, definition",
    [
        (Kind.OBLIQUE_CONIC, "+proj=lcc +lat_1={lat}"),
        (Kind.LAGRANGE, "+proj=sterea"),
        (Kind.OBLIQUE_MERCATOR, "+proj=somerc"),
        (Kind.GAUSS_KRUEGER, "+proj=tmerc"),
    ],
)
def test_agrees_with_proj(kind, definition, lon, lat):
    proj = QgsCoordinateReferenceSystem.fromProj(
        f"{definition.format(lat=lat)} +lat_0={lat} +lon_0={lon} +ellps=intl"
    )
    points = around(lon, lat, 1.5e6 if lat > 70 else 3e6)
    projection = build(kind, lon, lat)
    expected = by_proj(proj, points)
    np.testing.assert_allclose(projection.forward(*points), expected, rtol=0, atol=1e-5)
    assert ground_gap(projection.inverse(*expected), points).max() < 1e-5
    for point in points.T[:20]:
        factors = proj.factors(QgsPoint(*np.degrees(point)))
        scale, convergence = projection.factors(*point)
        assert scale == pytest.approx(factors.meridionalScale(), abs=1e-8)
        assert math.degrees(convergence) == pytest.approx(factors.meridianConvergence(), abs=1e-6)


@pytest.mark.parametrize("lat, vertex", [(39, (60, 50)), (-33, (10, -20)), (-33, (50, 10))])
def test_oblique_mercator_is_hotines(lat, vertex):
    projection = build(Kind.OBLIQUE_MERCATOR, 33, lat, vertex)
    alpha = math.degrees(projection.vertex_azimuth) % 180 - 90
    proj = QgsCoordinateReferenceSystem.fromProj(
        f"+proj=omerc +lat_0={lat} +lonc=33 +alpha={alpha} +ellps=intl"
    )
    points = around(33, lat, 3e6)
    np.testing.assert_allclose(
        projection.forward(*points), by_proj(proj, points), rtol=0, atol=1e-5
    )


@pytest.mark.parametrize("pole", [90, -90])
def test_lagrange_at_a_pole_is_polar_stereographic(pole):
    proj = QgsCoordinateReferenceSystem.fromProj(f"+proj=stere +lat_0={pole} +lon_0=20 +ellps=intl")
    points = around(20, pole, 12e6)
    projection = build(Kind.LAGRANGE, 20, pole)
    np.testing.assert_allclose(
        projection.forward(*points), by_proj(proj, points), rtol=0, atol=1e-5
    )
    assert projection.factors(0.3, math.radians(pole))[0] == pytest.approx(1, abs=1e-12)


@pytest.mark.parametrize(
    "kind, north, east",
    [
        (Kind.LAGRANGE, 585488.4656, 642564.3825),
        (Kind.ROUSSILHE, 585487.2508, 642564.1258),
        (Kind.HUNGER, 585488.0528, 642564.2800),
    ],
)
@pytest.mark.parametrize("sign", [1, -1])
def test_worked_values(kind, north, east, sign):
    found = build(kind, 0, sign * 39).forward(*np.radians([8, sign * 44]))
    assert found == pytest.approx((east, sign * north), abs=6e-5)


def test_gauss_sphere_worked_values():
    sphere = build(Kind.LAGRANGE, 0, 39)
    assert sphere.longitude_ratio == pytest.approx(1.001233626975, abs=1e-12)
    assert math.degrees(sphere.sphere_origin_lat) == pytest.approx(38.942856741, abs=1e-9)
    assert sphere.radius == pytest.approx(6373882.2429, abs=1e-4)
    found = np.degrees(sphere.to_sphere(*np.radians([10, 44])))
    assert found == pytest.approx([10.01233626975, 43.934842362], abs=1e-9)


def test_conic_worked_value():
    conic = build(Kind.OBLIQUE_CONIC, 0, 39, (0, 69), BALL)
    point = np.radians([3, 41])
    assert conic.forward(*point) == pytest.approx((251868.4224, 226583.4260), abs=6e-5)
    assert conic.factors(*point)[0] == pytest.approx(1.000594302, abs=6e-10)


def test_hunger_agrees_with_the_series_in_isometric_latitude():
    b = [0, 1, -0.3146601955249, 0.01547197399893, 0.02150467081742, -0.006708364916507]
    b += [-0.000126553975301, 0.000598460238947, -0.000140734709715]
    lon, lat = around(0, 39, 1e6)
    e = HAYFORD.eccentricity
    w = np.arctanh(np.sin(lat)) - e * np.arctanh(e * np.sin(lat)) - 0.736055609485 + 1j * lon
    x, y = build(Kind.HUNGER, 0, 39).forward(lon, lat)
    assert np.abs(y + 1j * x - 4963550.541396 * polyval(w, b)).max() < 1e-4


@pytest.mark.parametrize("origin, end", [(39, 65), (-50, -24), (85, 60), (0, 26)])
def test_hunger_obeys_his_law_on_the_meridian(origin, end):
    """m dF/ds = F, with the reduced length m of a meridian by quadrature."""
    origin, end = math.radians(origin), math.radians(end)

    def parallel(lat):
        return float(HAYFORD.prime_vertical_radius(lat)) * math.cos(lat)

    def integrand(lat):
        return float(HAYFORD.meridian_radius(float(lat))) / parallel(float(lat)) ** 2

    integral = float(mpmath.quad(integrand, np.linspace(origin, end, 9).tolist()))
    reduced_length = parallel(origin) * parallel(end) * integral
    projection = Kind.HUNGER.build(HAYFORD, 0, origin)
    north, scale = projection.forward(0, end)[1], projection.factors(0, end)[0]
    assert reduced_length * scale == pytest.approx(north, abs=1e-5)


CASES = [(kind, lon, lat, None) for kind in Kind for lon, lat in ORIGINS]
CASES += [(kind, 20, lat, None) for kind in list(Kind)[3:] for lat in (90, -90, 88)]
CASES += [
    (kind, lon, lat, vertex)
    for kind in (Kind.OBLIQUE_CONIC, Kind.OBLIQUE_MERCATOR)
    for lon, lat, vertex in [(33, 39, (60, 20)), (-70, -33, (-100, 10)), (0, 90, (45, 50))]
]


@pytest.mark.parametrize("kind, lon, lat, vertex", CASES)
def test_conformal_and_invertible(kind, lon, lat, vertex):
    projection = build(kind, lon, lat, vertex)
    points = around(lon, lat, 1.5e6 if lat == 75 else 3e6)
    assert ground_gap(projection.inverse(*projection.forward(*points)), points).max() < 1e-6
    assert np.hypot(*projection.forward(*np.radians([lon, lat]))) < 1e-8
    assert projection.factors(*np.radians([lon, lat])) == pytest.approx((1, 0), abs=1e-12)
    scale, convergence = projection.factors(*points)
    for azimuth in (0, 50, 90):
        ends = Geodesics(HAYFORD).direct(*np.degrees(points), azimuth, [[-10], [10]])[:2]
        x, y = projection.forward(*np.radians(ends))
        step = (y[1] - y[0] + 1j * (x[1] - x[0])) / 20
        expected = scale * np.exp(1j * (math.radians(azimuth) - convergence))
        assert np.abs(step - expected).max() < 1e-8


@pytest.mark.parametrize("kind", Kind)
def test_whatever_is_not_refused_is_right(kind):
    """Over the whole globe and far off the map, a result is NaN or maps back to its source."""
    random = np.random.default_rng(int(kind))
    for lon, lat, vertex in [(33, 39, (60, 20)), (-70, -80, None), (0, 5, None), (9, 90, (0, 80))]:
        projection = build(kind, lon, lat, vertex)
        points = random.uniform(-math.pi, math.pi, 20000), np.arcsin(random.uniform(-1, 1, 20000))
        x, y = projection.forward(*points)
        kept = np.isfinite(x)
        assert 0.04 < kept.mean() < 0.9
        assert ground_gap(projection.inverse(x, y), points)[kept].max() < 1e-5
        assert (np.isfinite(projection.factors(*points)[0]) == kept).all()
        plane = random.normal(size=(2, 20000)) * 10 ** random.uniform(5, 9, 20000)
        found = projection.inverse(*plane)
        kept = np.isfinite(found[0])
        assert np.abs(np.array(projection.forward(*found)) - plane)[:, kept].max() < 1e-4


@pytest.mark.parametrize("kind", Kind)
@pytest.mark.parametrize("lat", [1, 39, -89])
def test_the_stated_range_holds(kind, lat):
    projection = build(kind, 0, lat)
    stated = projection.range_message().values["km"] * 1000
    for distance, inside in ((stated, True), (1.15 * stated, False)):
        azimuths = [90, 270] if kind == Kind.GAUSS_KRUEGER else np.arange(7, 360, 15)
        points = np.radians(Geodesics(HAYFORD).direct(0, lat, azimuths, distance)[:2])
        assert (np.isfinite(projection.forward(*points)[0]) == inside).all()


@pytest.mark.parametrize("kind", Kind)
def test_bad_coordinates_are_nan(kind):
    projection = build(kind, 0, 80)
    bad = [0, math.nan, 0, math.inf], [1.6, 1.4, math.nan, 1.4]
    assert np.isnan(projection.forward(*bad)).all()
    assert np.isnan(projection.factors(*bad)).all()
    assert np.isnan(projection.inverse([math.nan, math.inf, 1e300], [0, 0, 1e300])).all()


@pytest.mark.parametrize("kind", Kind)
@pytest.mark.parametrize("sign", [1, -1])
def test_a_pole_is_one_point(kind, sign):
    projection = build(kind, 0, sign * 70)
    x, y = projection.forward([0, 2, math.pi], sign * math.pi / 2)
    assert np.ptp(x) + np.ptp(y) < 1e-6
    assert projection.inverse(x, y)[1] == pytest.approx(sign * math.pi / 2, abs=1e-13)
    scale = projection.factors([0, 2], sign * math.pi / 2)[0]
    if kind < Kind.ROUSSILHE:
        assert np.isnan(scale).all()
    else:
        assert scale == pytest.approx(projection.factors(0, sign * (math.pi / 2 - 1e-9))[0])


@pytest.mark.parametrize(
    "kind, vertex",
    [(Kind.OBLIQUE_CONIC, (60, 20)), (Kind.OBLIQUE_CONIC, (0, -10)), (Kind.LAGRANGE, (33, 39))],
)
def test_great_circles_through_the_vertex_are_straight(kind, vertex):
    projection = build(kind, 33, 39, vertex, SPHERE)
    apex = np.array(projection.forward(*np.radians(vertex)))
    for azimuth in range(5, 360, 40):
        line = Geodesics(SPHERE).direct(*vertex, azimuth, np.linspace(1e5, 2e6, 20))[:2]
        x, y = np.array(projection.forward(*np.radians(line))) - apex[:, None]
        assert np.abs(x * y[-1] - y * x[-1]).max() / math.hypot(x[-1], y[-1]) < 1e-6


def test_oblique_mercator_draws_the_pencil_as_parallel_lines():
    geodesics = Geodesics(SPHERE)
    given = geodesics.direct(33, 39, 65, 1e6)[:2]
    *vertex, back = geodesics.direct(33, 39, 65, SPHERE.semimajor_axis * math.pi / 2)
    projection = build(Kind.OBLIQUE_MERCATOR, 33, 39, given, SPHERE)
    for turn in (-30, 0, 20):
        line = geodesics.direct(*vertex, back + turn, np.linspace(6e6, 14e6, 9))[:2]
        x, y = np.diff(projection.forward(*np.radians(line)))
        assert np.degrees(np.arctan2(-x, -y)) == pytest.approx(65, abs=1e-10)


def test_the_pole_is_the_apex_of_a_flat_cone():
    """Rounding, raised to the small power n, once left it tens of kilometres short."""
    lat = math.radians(10)
    apex = HAYFORD.prime_vertical_radius(lat) / math.tan(lat)
    found = build(Kind.OBLIQUE_CONIC, 0, 10).forward(1, math.pi / 2)
    assert found == pytest.approx((0, apex), abs=1e-6)


def test_seams_are_found():
    conic = build(Kind.OBLIQUE_CONIC, 30, 39, (30, 49))
    path = np.radians([[29, 31, 31, 29, 29], [45, 45, 55, 55, 45]])
    assert conic.tears(*conic.forward(*path)).tolist() == [False, False, True, False]
    across = np.radians([[170, -170], [80, 80]])
    overlapping = build(Kind.LAGRANGE, 0, 70)
    assert overlapping.tears(*overlapping.forward(*across)).all()
    for whole in (build(Kind.LAGRANGE, 0, 90), build(Kind.HUNGER, 0, 80)):
        assert not whole.tears(*whole.forward(*across)).any()


@pytest.mark.parametrize(
    "kind, lat, vertex, cause",
    [
        (Kind.HUNGER, 91, None, "origin .* not on the globe"),
        (Kind.LAGRANGE, math.nan, None, "origin .* not on the globe"),
        (Kind.OBLIQUE_CONIC, 39, (0, 95), "vertex .* not on the globe"),
        (Kind.OBLIQUE_CONIC, 39, (0, 39), "lies at the origin"),
        (Kind.OBLIQUE_CONIC, 90, None, "lies at the origin"),
        (Kind.OBLIQUE_MERCATOR, -90, (5, 90), "or its antipode"),
        (Kind.OBLIQUE_CONIC, 0, None, "use the oblique Mercator"),
        (Kind.OBLIQUE_CONIC, 39, (0, -60), "less than 90"),
    ],
)
def test_impossible_definitions_are_refused(kind, lat, vertex, cause):
    with pytest.raises(HaritaError, match=cause):
        build(kind, 0, lat, vertex)


def test_a_very_flat_body_is_refused():
    with pytest.raises(HaritaError, match="flattening of at most 1/100"):
        build(Kind.HUNGER, 0, 10, ellipsoid=Ellipsoid("Jupiter", 71492000, 1 / 15.4))


def test_conic_series_worked_value():
    series = ConicSeries(6371000, *np.radians([39, 69]))
    point = np.radians([3, 41])
    assert series.forward(*point) == pytest.approx((251868.4225, 226583.4266), abs=6e-5)
    assert series.scale(*point) == pytest.approx(1.000594354, abs=6e-10)
    with pytest.raises(HaritaError, match="between 0° and 90°"):
        ConicSeries(6371000, 0.5, 0.5)


@pytest.mark.parametrize("lat, vertex", [(39, 69), (39, 9), (39, 90), (-50, -75), (-20, 15)])
def test_conic_series_lack_only_higher_orders(lat, vertex):
    """Halving the distance divides the error by 2^6, or 2^5 for scale, if no term is wrong."""
    series = ConicSeries(6371000, *np.radians([lat, vertex]))
    exact = build(Kind.OBLIQUE_CONIC, 0, lat, (0, vertex), BALL)

    def errors(distance):
        points = around(0, lat, distance, ellipsoid=BALL)
        plane, scale = exact.forward(*points), exact.factors(*points)[0]
        return np.array(
            [
                np.hypot(*(np.array(series.forward(*points)) - plane)).max(),
                ground_gap(series.inverse(*plane), points).max(),
                np.abs(series.scale(*points) - scale).max(),
                np.abs(series.grid_scale(*plane) - scale).max(),
            ]
        )

    assert (errors(1e5) < [1e-4, 1e-4, 3e-9, 3e-9]).all()
    assert (errors(2e5) / errors(1e5) > [60, 60, 30, 30]).all()


@pytest.mark.parametrize("lat", [39, -55])
@pytest.mark.parametrize("kind", [Kind.GAUSS_KRUEGER, Kind.HUNGER])
def test_scale_series(kind, lat):
    h = HAYFORD.second_eccentricity_squared * math.cos(math.radians(lat)) ** 2
    hunger = (1 + h) / 12, -h * math.tan(math.radians(lat)) * (1 + h) / 9, 1 / 120
    projection = build(kind, 0, lat)
    for distance, tolerance in ((1e5, 1e-9), (5e5, 7e-7)):
        points = around(0, lat, distance)
        law = hunger if kind == Kind.HUNGER else (0, 0, 0)
        found = scale_series(*projection.forward(*points), HAYFORD, math.radians(lat), law)
        assert np.abs(found - projection.factors(*points)[0]).max() < tolerance


@pytest.mark.parametrize(
    "kind, limit, coefficient, tau",
    [
        (Kind.LAGRANGE, 1 / (9 * math.sqrt(3)), 0.0681, 0.181),
        (Kind.ROUSSILHE, 1 / 6, 0.1670, 0.443),
        (Kind.HUNGER, 1 / 18, 0.0554, 0.147),
    ],
)
@pytest.mark.parametrize("lat", [39, -39])
def test_hungers_coefficients_are_measured(kind, limit, coefficient, tau, lat):
    projection = build(kind, 33, lat)
    assert measure_bending(projection, 5e4).coefficient == pytest.approx(limit, rel=0.005)
    far = measure_bending(projection, 1e6)
    assert far.coefficient == pytest.approx(coefficient, abs=6e-5)
    assert far.tau_max / ARCSECOND == pytest.approx(tau, abs=6e-4)


def test_bending_on_a_sphere():
    """The stereographic map bends nothing; Gauss-Krueger's tau is x y / 6 R^2."""
    arc = 2e5 / SPHERE.semimajor_axis
    straight = measure_bending(build(Kind.HUNGER, 0, 39, ellipsoid=SPHERE), 2e5)
    assert straight.tau_max < 1e-13 and math.isnan(straight.coefficient)
    assert straight.scale_min == pytest.approx(1, abs=1e-14)
    assert straight.scale_max == pytest.approx(1 / math.cos(arc / 2) ** 2, abs=1e-14)
    bent = measure_bending(build(Kind.GAUSS_KRUEGER, 0, 39, ellipsoid=SPHERE), 2e5)
    assert bent.tau_max == pytest.approx(arc**2 / 12, rel=1e-3)
    assert bent.scale_max == pytest.approx(1 / math.cos(arc), abs=1e-14)


@pytest.mark.parametrize("lat, distance", [(0, 5e5), (90, 5e5), (39, 1000)])
def test_no_coefficient_where_its_unit_vanishes(lat, distance):
    bending = measure_bending(build(Kind.HUNGER, 0, lat, ellipsoid=WGS84), distance)
    assert math.isnan(bending.coefficient)


@pytest.mark.parametrize(
    "kind, lat, vertex",
    [
        *((kind, lat, None) for kind in Kind for lat in (1, -60)),
        *((Kind.OBLIQUE_CONIC, 39, vertex) for vertex in [(0.5, 39.2), (60, 20), (0, -45)]),
    ],
)
def test_the_chord_gap_bound_is_one(kind, lat, vertex):
    """Over the whole range, and close to the poles and the vertex."""
    projection, random = build(kind, 0, lat, vertex), np.random.default_rng(5)

    def scatter(least, most):
        return random.normal(size=(2, 3000)) * 10 ** random.uniform(least, most, 3000)

    spots = [(0, lat), (0, 90), (0, -90), vertex or (180, lat)]
    start = np.hstack([np.array(spot)[:, None] + scatter(-4, 2.3) for spot in spots])
    end = start + np.hstack([scatter(-5, 1) for _ in spots])
    lon, lat = np.radians(np.linspace(start, end, 9)).transpose(1, 0, 2)
    x, y = projection.forward(lon, lat)
    ends = [values[[0, -1]].T.ravel() for values in (lon, lat, x, y)]
    bound = projection.chord_gap_bound(*ends)[::2]
    bound[projection.tears(*ends[2:])[::2]] = np.inf
    z = x - x[0] + 1j * (y - y[0])
    with np.errstate(invalid="ignore"):
        gap = np.abs((z / z[-1]).imag * z[-1]).max(axis=0)
    counted = np.isfinite(bound + gap)
    assert counted.sum() > 2000 and (gap[counted] <= bound[counted] + 1e-6).all()
    assert (gap / bound)[counted & (bound > 1e-3)].max() > 0.03, "too loose to save time"
