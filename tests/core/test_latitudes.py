"""The seven latitudes against their definitions at 50 digits, and Kaya's methods against his."""

import math
from functools import cache

import mpmath
import numpy as np
import pytest
from pyproj import Geod

from harita.core.ellipsoid import ELLIPSOIDS, HAYFORD, SPHERE, WGS84, Ellipsoid
from harita.core.errors import HaritaError
from harita.core.isometric import (
    Method,
    fixed_point,
    taylor_geodetic,
    taylor_isometric,
    to_geodetic,
)
from harita.core.latitudes import Kind, convert, convert_degrees

SECONDS = 648000 / math.pi
ANGULAR = [kind for kind in Kind if kind != Kind.ISOMETRIC]
SATURN = Ellipsoid("Saturn", 60268000.0, 0.09796)
DEGREES = [1e-9, 0.3, 13.0, 38.0, 45.0, 61.7, 80.0, 89.0, 89.99, 89.999999, 90 - 1e-11]


@pytest.fixture(autouse=True)
def high_precision_and_no_numpy_warnings():
    with mpmath.workdps(50), np.errstate(divide="raise", invalid="raise", over="raise"):
        yield


def defined(kind, geodetic, ellipsoid):
    """A latitude by its textbook definition, in radians."""
    f = mpmath.mpf(ellipsoid.flattening)
    e2, sine = f * (2 - f), mpmath.sin(geodetic)
    e = mpmath.sqrt(e2)

    def isometric():
        return mpmath.asinh(mpmath.tan(geodetic)) - e * mpmath.atanh(e * sine)

    def zone(s):
        return s / (1 - e2 * s**2) + (mpmath.atanh(e * s) / e if e else s)

    def rectifying():
        slope = e2 * sine * mpmath.cos(geodetic) / mpmath.sqrt(1 - e2 * sine**2)
        return mpmath.pi / 2 * (mpmath.ellipe(geodetic, e2) - slope) / mpmath.ellipe(e2)

    return {
        Kind.GEODETIC: lambda: mpmath.mpf(geodetic),
        Kind.ISOMETRIC: isometric,
        Kind.CONFORMAL: lambda: mpmath.atan(mpmath.sinh(isometric())),
        Kind.GEOCENTRIC: lambda: mpmath.atan((1 - e2) * mpmath.tan(geodetic)),
        Kind.REDUCED: lambda: mpmath.atan((1 - f) * mpmath.tan(geodetic)),
        Kind.AUTHALIC: lambda: mpmath.asin(zone(sine) / zone(1)),
        Kind.RECTIFYING: rectifying,
    }[kind]()


def solved(kind, latitude, ellipsoid):
    """The geodetic latitude, by the secant method on a scale that has no pole."""
    if kind == Kind.ISOMETRIC:
        kind, latitude = Kind.CONFORMAL, mpmath.atan(mpmath.sinh(latitude))
    goal = mpmath.asinh(mpmath.tan(latitude))

    def miss(x):
        return (
            mpmath.asinh(mpmath.tan(defined(kind, mpmath.atan(mpmath.sinh(x)), ellipsoid))) - goal
        )

    root = mpmath.findroot(miss, (goal, goal * 1.001), tol=1e-22, verify=False)
    assert abs(miss(root)) < 1e-20
    return mpmath.atan(mpmath.sinh(root))


@pytest.mark.parametrize("ellipsoid", [*ELLIPSOIDS, SATURN], ids=lambda item: item.name)
@pytest.mark.parametrize("source", Kind)
def test_every_pair_is_good_to_a_nanosecond_of_arc(source, ellipsoid):
    for degrees in [*DEGREES, 300.0, 1000.0] if source == Kind.ISOMETRIC else DEGREES:
        geodetic = solved(source, mpmath.radians(degrees), ellipsoid)
        for target in Kind:
            expected = mpmath.degrees(defined(target, geodetic, ellipsoid))
            north, south = convert_degrees([degrees, -degrees], source, target, ellipsoid).tolist()
            assert abs(north - expected) * 3600 < 1e-9, (degrees, target)
            assert south == -north


@pytest.mark.parametrize("source", Kind)
def test_radians_are_as_good(source):
    for radians in map(math.radians, DEGREES):
        geodetic = solved(source, mpmath.mpf(radians), WGS84)
        for target in Kind:
            error = float(convert(radians, source, target, WGS84)) - defined(
                target, geodetic, WGS84
            )
            assert abs(error) * SECONDS < 1e-9, (radians, target)


def test_rectifying_latitude_follows_geographiclib():
    latitudes = np.linspace(0, 90, 91)
    zeros = np.zeros_like(latitudes)
    arcs = Geod(ellps="WGS84").inv(zeros, zeros, zeros, latitudes)[2]
    ours = convert_degrees(latitudes, Kind.GEODETIC, Kind.RECTIFYING, WGS84)
    assert np.abs(ours - 90 * arcs / arcs[-1]).max() * 3600 < 1e-9


@pytest.mark.parametrize("source", ANGULAR)
def test_round_trips_keep_value_and_order(source):
    latitudes = np.sort(np.random.default_rng(3).uniform(-90, 90, 5000))
    for target in Kind:
        there = convert_degrees(latitudes, source, target, HAYFORD)
        assert (np.diff(there) > 0).all()
        back = convert_degrees(there, target, source, HAYFORD)
        assert np.abs(back - latitudes).max() * 3600 < 1e-9


@pytest.mark.parametrize("function, pole", [(convert, math.pi / 2), (convert_degrees, 90.0)])
@pytest.mark.parametrize("kind", ANGULAR)
def test_equator_poles_and_beyond(function, pole, kind):
    values = [0, pole, -pole, pole * 1.001, math.nan, math.inf]
    for target in Kind:
        end = math.inf if target == Kind.ISOMETRIC else pole
        expected = [0, end, -end, math.nan, math.nan, math.nan]
        np.testing.assert_array_equal(function(values, kind, target, WGS84), expected)
    assert function([math.inf, -1e300], Kind.ISOMETRIC, kind, WGS84).tolist() == [pole, -pole]


def test_a_disc_is_refused():
    with pytest.raises(HaritaError, match="at most 0.5"):
        convert(1, Kind.GEODETIC, Kind.AUTHALIC, Ellipsoid("Disc", 1, 0.9))


# Kaya's methods. The figures are for Hayford's ellipsoid, in arcseconds.


@cache
def isometric(*degrees):
    return np.array([float(defined(Kind.ISOMETRIC, math.radians(x), HAYFORD)) for x in degrees])


GRID = tuple(np.arange(900) / 10)


def errors(method, degrees=GRID, **options):
    found = to_geodetic(isometric(*degrees), HAYFORD, method, **options)
    return (found - np.radians(degrees)) * SECONDS


def test_kayas_example():
    q = convert(math.radians(38), Kind.GEODETIC, Kind.ISOMETRIC, HAYFORD)
    assert f"{q:.10f}" == "0.7138455877"
    assert f"{q * SECONDS - (40 * 60 + 54) * 60:.5f}" == "1.22184"


@pytest.mark.parametrize(
    "method, worst, where",
    [(Method.KAYA, 4.1e-7, 13.3), (Method.DAY, 4.1e-7, 13.3), (Method.BOWRING, 1.701e-5, 71)],
)
def test_largest_error_of_each_series(method, worst, where):
    found = np.abs(errors(method))
    assert found.max() == pytest.approx(worst, rel=0.013)
    assert GRID[found.argmax()] == pytest.approx(where, abs=0.5)


def test_errors_where_the_paper_states_them():
    assert abs(errors(Method.DAY, [39])[0]) == pytest.approx(1.10e-7, rel=0.005)
    assert abs(errors(Method.KAYA, [39])[0]) == pytest.approx(1.10e-7, rel=0.005)
    assert abs(errors(Method.BOWRING, [71])[0]) == pytest.approx(1.701e-5, rel=0.0005)


def test_bowrings_extended_series():
    # One bit of a latitude in radians is 4.6e-11″ here.
    found = np.abs(errors(Method.BOWRING_EXTENDED))
    assert found.max() == pytest.approx(3.8e-10, abs=5e-11)
    assert found[780] == pytest.approx(3.8e-10, abs=5e-11)


@pytest.mark.parametrize(
    "count, worst", list(enumerate([695, 3.0, 0.016, 9.4e-5, 5.6e-7, 3.4e-9, 2.1e-11], 1))
)
def test_fixed_point_after_each_evaluation(count, worst):
    found = fixed_point(isometric(*GRID), HAYFORD, count) - np.radians(GRID)
    assert np.abs(found).max() * SECONDS == pytest.approx(worst, rel=0.032, abs=1e-10)


@pytest.mark.parametrize(
    "degrees, shortfalls",
    [
        (38, [70.4, 0.149, 9.4e-3, 5.9e-4, 1.5e-5, 9.5e-7, 1.5e-9]),
        (60, [1780, 3.19, 0.192, 0.0118, 3.0e-4, 1.9e-5, 3.0e-8]),
        (89, [3.2e5, 202, 8.72, 0.458, 0.0106, 6.4e-4, 9.9e-7]),
    ],
)
def test_runge_kutta_falls_short_as_tabulated(degrees, shortfalls):
    found = [
        -errors(Method.RUNGE_KUTTA, [degrees], steps=n)[0] for n in (1, 5, 10, 20, 50, 100, 500)
    ]
    assert found == pytest.approx(shortfalls, rel=0.034, abs=2e-10)


@pytest.mark.parametrize("steps", [0, 10**9])
def test_runge_kutta_limits_its_steps(steps):
    with pytest.raises(HaritaError, match="1 to 10000 steps"):
        to_geodetic(1, HAYFORD, Method.RUNGE_KUTTA, steps)


@pytest.mark.parametrize(
    "offset, forward, inverse",
    [(0.5, 3.6e-6, 1.5e-8), (1, 1.5e-5, 1.3e-6), (2, 1.7e-4, 6.1e-5), (5, 0.030, 0.0088)],
)
def test_taylor_series_about_38_degrees(offset, forward, inverse):
    origin, latitude, q = math.radians(38), math.radians(38 + offset), isometric(38 + offset)[0]
    found = [
        abs(taylor_isometric(latitude, HAYFORD, origin) - q) * SECONDS,
        abs(taylor_geodetic(q, HAYFORD, origin) - latitude) * SECONDS,
    ]
    assert found == pytest.approx([forward, inverse], rel=0.04)


@pytest.mark.parametrize("degrees, nearest", [(38.24, 38), (38.26, 38.5), (-70.3, -70.5)])
def test_taylor_series_start_from_the_nearest_half_degree(degrees, nearest):
    latitude, origin, q = math.radians(degrees), math.radians(nearest), isometric(degrees)[0]
    for series, value in (taylor_isometric, latitude), (taylor_geodetic, q):
        assert abs(series(value, HAYFORD) - series(value, HAYFORD, origin)) < 1e-15


@pytest.mark.parametrize("method", Method)
def test_each_method_is_odd_and_gives_a_latitude_or_nan(method):
    q = np.array([0, 0.7, 3, 6, 20, 800, math.inf, math.nan])
    found = to_geodetic(q, HAYFORD, method)
    np.testing.assert_array_equal(to_geodetic(-q, HAYFORD, method), -found)
    assert found[0] == 0 and np.isfinite(found[:3]).all() and np.isnan(found[-1])
    assert np.nanmax(found) <= math.pi / 2
    assert to_geodetic(0.7, SPHERE, method) == pytest.approx(math.asin(math.tanh(0.7)), abs=1e-10)
