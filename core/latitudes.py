"""Conversion between the seven latitudes of an ellipsoid, to the precision of a double.

Any two of the six angular latitudes differ by a sine series in even multiples of either one.
Its coefficients are found once for each ellipsoid, by Fourier analysis of the closed formulas,
and it has as many terms as machine precision needs: five or six on the Earth. The difference
vanishes in proportion at the equator and the poles, so no digits are lost there, as they are
in the arcsine of the closed formulas. The isometric latitude is that of the conformal sphere.
"""

from __future__ import annotations

import math
from enum import IntEnum
from functools import lru_cache

import numpy as np

from .arrays import Array, ArrayLike
from .ellipsoid import Ellipsoid
from .errors import HaritaError

_EPSILON = float(np.finfo(float).eps)
#: Samples in a quadrant. Their rounding errors average out to well below the smallest term kept.
_SAMPLES = 1024
#: Up to here the series end well within the samples. Saturn's flattening is 0.1.
_MOST_FLATTENING = 0.5
#: Beyond this isometric latitude, the colatitude is zero in any double.
_ISOMETRIC_POLE = 700.0


class Kind(IntEnum):
    """In the order of the ``FROM`` and ``TO`` parameters."""

    GEODETIC = 0
    ISOMETRIC = 1
    CONFORMAL = 2
    GEOCENTRIC = 3
    REDUCED = 4
    AUTHALIC = 5
    RECTIFYING = 6


def convert(latitude: ArrayLike, source: Kind, target: Kind, ellipsoid: Ellipsoid) -> Array:
    """Converts radians. A pole's isometric latitude is infinite; beyond a pole all are NaN.

    >>> from .ellipsoid import HAYFORD
    >>> round(float(convert(math.radians(38), Kind.GEODETIC, Kind.ISOMETRIC, HAYFORD)), 10)
    0.7138455877
    """
    angle = np.asarray(latitude, dtype=float)
    if source == Kind.ISOMETRIC:
        if target == source:
            return angle.copy()
        angle = np.arctan(np.sinh(np.clip(angle, -_ISOMETRIC_POLE, _ISOMETRIC_POLE)))
        source = Kind.CONFORMAL
    angle = np.where(np.abs(angle) <= math.pi / 2, angle, np.nan)
    if target == Kind.ISOMETRIC:
        cosine = np.where(np.abs(angle) == math.pi / 2, 0.0, np.cos(angle))
        return _isometric(np.sin(angle), cosine, source, ellipsoid)
    # One tangent gives the sine and cosine of the double angle.
    tangent = np.tan(angle)
    scale = 2 / (1 + tangent * tangent)
    return angle + _sum_sines(_series(source, target, ellipsoid), tangent * scale, scale - 1)


def convert_degrees(latitude: ArrayLike, source: Kind, target: Kind, ellipsoid: Ellipsoid) -> Array:
    """As ``convert``, in degrees.

    Near a pole the isometric latitude magnifies the rounding of degrees to radians without
    bound, so the colatitude is taken first, which is exact.
    """
    angle = np.asarray(latitude, dtype=float)
    if source == Kind.ISOMETRIC:
        if target == source:
            return angle.copy()
        return np.degrees(convert(np.radians(angle), source, target, ellipsoid))
    angle = np.where(np.abs(angle) <= 90, angle, np.nan)
    sine, cosine = np.sin(np.radians(angle)), np.sin(np.radians(90 - np.abs(angle)))
    if target == Kind.ISOMETRIC:
        return np.degrees(_isometric(sine, cosine, source, ellipsoid))
    return angle + np.degrees(_offset(sine, cosine, source, target, ellipsoid))


def _isometric(sine: Array, cosine: Array, source: Kind, ellipsoid: Ellipsoid) -> Array:
    turn = np.tan(_offset(sine, cosine, source, Kind.CONFORMAL, ellipsoid))
    with np.errstate(divide="ignore"):
        return np.arcsinh((sine + cosine * turn) / np.abs(cosine - sine * turn))


def _offset(sine: Array, cosine: Array, source: Kind, target: Kind, ellipsoid: Ellipsoid) -> Array:
    """The target latitude less the source latitude, whose sine and cosine are given."""
    series = _series(source, target, ellipsoid)
    return _sum_sines(series, 2 * sine * cosine, (cosine - sine) * (cosine + sine))


def _sum_sines(coefficients: tuple[float, ...], sine: Array, cosine: Array) -> Array:
    """Clenshaw's sum of ``coefficients[k - 1] * sin(k x)``, from the sine and cosine of x."""
    twice = 2 * cosine
    current: Array | float = coefficients[-1]
    previous: Array | float = 0.0
    for coefficient in coefficients[-2::-1]:
        current, previous = twice * current + (coefficient - previous), current
    return current * sine


@lru_cache(maxsize=256)
def _series(source: Kind, target: Kind, ellipsoid: Ellipsoid) -> tuple[float, ...]:
    """The coefficients of sin 2x, sin 4x, ... in the target latitude less the source latitude x."""
    if source == target or not ellipsoid.flattening:
        return (0.0,)
    if ellipsoid.flattening > _MOST_FLATTENING:
        raise HaritaError(
            "Latitudes need a flattening of at most {most}; that of “{name}” is {value:.3g}.",
            most=_MOST_FLATTENING,
            name=ellipsoid.name,
            value=ellipsoid.flattening,
        )
    nodes = np.arange(1, _SAMPLES) * (math.pi / 2 / _SAMPLES)
    geodetic = _solve(nodes, source, ellipsoid)
    offsets = _closed(geodetic, target, ellipsoid) - _closed(geodetic, source, ellipsoid)
    period = np.concatenate([[0.0], offsets, [0.0], -offsets[::-1]])
    coefficients = -np.fft.rfft(period).imag[1:] / _SAMPLES
    return _truncated(coefficients)


def _truncated(coefficients: Array) -> tuple[float, ...]:
    """The terms before the first two in a row that are too small to matter."""
    small = np.abs(coefficients) < _EPSILON / 8
    return tuple(coefficients[: 1 + np.argmax(small[1:-1] & small[2:])].tolist())


def _solve(latitude: Array, kind: Kind, ellipsoid: Ellipsoid) -> Array:
    """The geodetic latitude in the first quadrant, by bisection to the last bit."""
    if kind == Kind.GEODETIC:
        return latitude
    low, high = latitude, np.full_like(latitude, math.pi / 2)
    for _ in range(60):
        middle = (low + high) / 2
        short = _closed(middle, kind, ellipsoid) < latitude - middle
        low, high = np.where(short, middle, low), np.where(short, high, middle)
    return high


def _closed(geodetic: Array, kind: Kind, ellipsoid: Ellipsoid) -> Array:
    """A latitude less the geodetic one, by its definition, inside the first quadrant."""
    sine, cosine = np.sin(geodetic), np.cos(geodetic)
    e, e2 = ellipsoid.eccentricity, ellipsoid.eccentricity_squared
    if kind == Kind.GEODETIC:
        return np.zeros_like(geodetic)
    if kind == Kind.RECTIFYING:
        return _sum_sines(_meridian_series(ellipsoid), np.sin(2 * geodetic), np.cos(2 * geodetic))
    # The others are given by the fraction that their tangent falls short of the geodetic one's.
    lack: Array | float
    if kind == Kind.GEOCENTRIC:
        lack = e2
    elif kind == Kind.REDUCED:
        lack = ellipsoid.flattening
    elif kind == Kind.CONFORMAL:
        shift = e * np.arctanh(e * sine)
        lack = np.sinh(shift) / sine - 2 * np.sinh(shift / 2) ** 2
    else:
        lack = 1 - _authalic_ratio(sine, cosine, e)
    return -np.arctan2(lack * sine * cosine, 1 - lack * sine**2)


def _authalic_ratio(sine: Array, cosine: Array, e: float) -> Array:
    """The tangent of the authalic latitude over that of the geodetic latitude."""
    e2 = e * e
    zone = sine / (1 - e2 * sine**2) + np.arctanh(e * sine) / e
    # The area from the parallel to the pole, written so that nothing cancels.
    gap = cosine**2 / (1 + sine)
    cap = gap * (1 + e2 * sine) / ((1 - e2) * (1 - e2 * sine**2))
    cap = cap + np.arctanh(e * gap / (1 - e2 * sine)) / e
    return zone * cosine / (sine * np.sqrt(cap * (cap + 2 * zone)))


@lru_cache(maxsize=32)
def _meridian_series(ellipsoid: Ellipsoid) -> tuple[float, ...]:
    """The rectifying latitude's series: that of the meridian's radius, integrated by terms."""
    radius = ellipsoid.meridian_radius(np.arange(2 * _SAMPLES) * (math.pi / 2 / _SAMPLES))
    cosines = np.fft.rfft(radius).real
    return _truncated(cosines[1:] / (cosines[0] * np.arange(1, len(cosines))))
