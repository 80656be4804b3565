"""The classical ways from isometric to geodetic latitude, for comparison and old computations.

After Ahmet Kaya, "İzometrik enlem kavramı ve coğrafi enlemle arasındaki dönüşümler", whose
equation numbers are given. Angles are radians. ``latitudes.convert`` is exact and faster.
"""

from __future__ import annotations

import math
from enum import IntEnum
from typing import Callable

import numpy as np

from .arrays import Array, ArrayLike
from .ellipsoid import Ellipsoid
from .errors import HaritaError
from .latitudes import Kind, convert

MOST_STEPS = 10_000

_HALF_DEGREE = math.pi / 360
#: Beyond this isometric latitude, the latitude is that of the pole in any double.
_POLE = 50.0


class Method(IntEnum):
    """In the order of the ``METHOD`` parameter."""

    EXACT = 0
    FIXED_POINT = 1
    KAYA = 2
    DAY = 3
    BOWRING = 4
    BOWRING_EXTENDED = 5
    RUNGE_KUTTA = 6
    TAYLOR = 7


def to_geodetic(
    isometric: ArrayLike,
    ellipsoid: Ellipsoid,
    method: Method = Method.EXACT,
    steps: int = 100,
    on_step: Callable[[], None] = lambda: None,
) -> Array:
    """The geodetic latitude; NaN where the method breaks down, which two of them do near a pole.

    ``steps`` is for Runge-Kutta, which calls ``on_step`` before each, so a caller can stop it.

    >>> from .ellipsoid import HAYFORD
    >>> round(math.degrees(to_geodetic(0.7138455877, HAYFORD, Method.DAY)), 7)
    38.0
    """
    q = np.clip(np.asarray(isometric, dtype=float), -_POLE, _POLE)
    if method == Method.EXACT:
        return convert(q, Kind.ISOMETRIC, Kind.GEODETIC, ellipsoid)
    if method == Method.RUNGE_KUTTA:
        return _runge_kutta(q, ellipsoid, steps, on_step)
    if method in (Method.BOWRING, Method.BOWRING_EXTENDED):
        return _bowring(q, ellipsoid, extended=method == Method.BOWRING_EXTENDED)
    solvers: dict[Method, Callable[[Array, Ellipsoid], Array]] = {
        Method.FIXED_POINT: fixed_point,
        Method.KAYA: _kaya,
        Method.DAY: _day,
        Method.TAYLOR: taylor_geodetic,
    }
    return solvers[method](q, ellipsoid)


def fixed_point(isometric: ArrayLike, ellipsoid: Ellipsoid, evaluations: int = 200) -> Array:
    """Equation 10 from the equator, until nothing changes or ``evaluations`` are used up."""
    e = ellipsoid.eccentricity
    # The iterate is atanh(sin B) and not sin B, whose arcsine loses half the digits at a pole.
    current = np.zeros_like(isometric, dtype=float)
    for _ in range(evaluations):
        previous, current = current, np.add(isometric, e * np.arctanh(e * np.tanh(current)))
        if np.array_equal(previous, current, equal_nan=True):
            break
    return np.arctan(np.sinh(current))


def taylor_isometric(
    latitude: ArrayLike, ellipsoid: Ellipsoid, origin: ArrayLike | None = None
) -> Array:
    """Equation 8 about ``origin``, by default the nearest half degree; NaN if that is a pole."""
    start = _nearest_half_degree(latitude) if origin is None else np.asarray(origin, dtype=float)
    c, t, h = _local_terms(start, ellipsoid)
    coefficients = (
        (1 - h + h**2 - h**3) / c,
        t * (1 + h - 3 * h**2) / (2 * c),
        (1 + 2 * t**2 + h - 3 * h**2 + 6 * t**2 * h**2) / (6 * c),
        t * (5 + 6 * t**2 - h) / (24 * c),
        (5 + 28 * t**2 + 24 * t**4) / (120 * c),
    )
    base = convert(start, Kind.GEODETIC, Kind.ISOMETRIC, ellipsoid)
    return base + _power_series(coefficients, np.asarray(latitude) - start)


def taylor_geodetic(
    isometric: ArrayLike, ellipsoid: Ellipsoid, origin: ArrayLike | None = None
) -> Array:
    """Equation 9 about the geodetic latitude ``origin``, with the default of equation 8."""
    q = np.asarray(isometric, dtype=float)
    if origin is None:
        origin = _nearest_half_degree(_bowring(q, ellipsoid, extended=False))
    start = np.asarray(origin, dtype=float)
    c, t, h = _local_terms(start, ellipsoid)
    coefficients = (
        c * (1 + h),
        -(c**2) * t * (1 + 4 * h + 3 * h**2) / 2,
        c**3 * (-1 + t**2 - 5 * h + 13 * t**2 * h - 7 * h**2 + 27 * t**2 * h**2) / 6,
        c**4 * t * (5 - t**2 + 56 * h - 40 * t**2 * h) / 24,
        c**5 * (5 - 18 * t**2 + t**4) / 120,
    )
    base = convert(start, Kind.GEODETIC, Kind.ISOMETRIC, ellipsoid)
    return start + _power_series(coefficients, q - base)


def _nearest_half_degree(latitude: ArrayLike) -> Array:
    count = np.round(np.asarray(latitude, dtype=float) / _HALF_DEGREE)
    return np.where(np.abs(count) < 180, count * _HALF_DEGREE, np.nan)


def _local_terms(latitude: Array, ellipsoid: Ellipsoid) -> tuple[Array, Array, Array]:
    cosine = np.cos(latitude)
    return cosine, np.tan(latitude), ellipsoid.second_eccentricity_squared * cosine**2


def _power_series(coefficients: tuple[Array, ...], x: Array) -> Array:
    """The first coefficient is that of x: there is no constant."""
    total = np.zeros_like(x)
    for coefficient in reversed(coefficients):
        total = (total + coefficient) * x
    return total


def _kaya(q: Array, ellipsoid: Ellipsoid) -> Array:
    """Equation 12, with its coefficients unrounded."""
    e2 = ellipsoid.eccentricity_squared
    conformal = np.arctan(np.sinh(q))
    coefficients = (
        e2 / 2 + 5 * e2**2 / 24 + e2**3 / 12 + 13 * e2**4 / 360,
        7 * e2**2 / 48 + 29 * e2**3 / 240 + 811 * e2**4 / 11520,
        7 * e2**3 / 120 + 81 * e2**4 / 1120,
        4279 * e2**4 / 161280,
    )
    return conformal + sum(c * np.sin(2 * k * conformal) for k, c in enumerate(coefficients, 1))


def _day(q: Array, ellipsoid: Ellipsoid) -> Array:
    """Equation 13."""
    e2 = ellipsoid.eccentricity_squared
    sine, cosine = np.tanh(q), 1 / np.cosh(q)
    s2, c2 = sine**2, cosine**2
    bracket = (
        e2
        + e2**2 * (c2 - s2 / 6)
        + e2**3 * (c2**2 - 5 * s2 * c2 / 6 + s2**2 / 30)
        + e2**4 * (c2**3 - 2 * s2 * c2**2 + 49 * s2**2 * c2 / 120 + 31 * s2**3 / 2520)
    )
    return np.arctan2(sine, cosine) + sine * cosine * bracket


def _bowring(q: Array, ellipsoid: Ellipsoid, extended: bool) -> Array:
    """Equations 14 and 14a, in the second eccentricity, where the paper prints the first."""
    e2 = ellipsoid.second_eccentricity_squared
    t2 = np.tanh(q) ** 2
    bracket = 1 - e2**2 * t2 / 6 + e2**3 * t2**2 / 5
    if extended:
        bracket = bracket + e2**4 * (13 * t2**2 / 120 - 19 * t2**3 / 63)
        bracket = bracket - e2**5 * (71 * t2**3 / 210 - 161 * t2**4 / 315)
    return np.arctan((1 + e2) * bracket * np.sinh(q))


def _runge_kutta(q: Array, ellipsoid: Ellipsoid, steps: int, on_step: Callable[[], None]) -> Array:
    """Equation 15: dB/dq, integrated from the equator in equal steps."""
    if not 1 <= steps <= MOST_STEPS:
        raise HaritaError(
            "Runge-Kutta takes 1 to {most} steps, not {value}.", most=MOST_STEPS, value=steps
        )
    e2 = ellipsoid.second_eccentricity_squared
    step = q / steps

    def increment(latitude: Array) -> Array:
        cosine = np.cos(latitude)
        return step * cosine * (1 + e2 * cosine**2)

    latitude = np.zeros_like(q)
    for _ in range(steps):
        on_step()
        k1 = increment(latitude)
        k2 = increment(latitude + k1 / 2)
        k3 = increment(latitude + k2 / 2)
        k4 = increment(latitude + k3)
        latitude = latitude + (k1 + 2 * k2 + 2 * k3 + k4) / 6
    return np.where(np.abs(latitude) <= math.pi / 2, latitude, np.nan)
