"""Franz Mayr's equal-area projection.

After Öztan, İpbüker and Uluğtekin, "A numerical approach to the pseudo-projections on the
example of Franz Mayr projection":

    x = R lon sqrt(cos lat),    y = R Y(lat),    Y = the integral of sqrt(cos u) from 0 to lat

Y is an elliptic integral with a branch point at the pole, which is why series about any other
latitude fail there. In the polar distance d it is Y(90) - d^1.5 g(d^2), and g is analytic out to
d = pi, so one power series serves from the pole to the equator.
"""

from __future__ import annotations

import math
from enum import IntEnum

import numpy as np

from ..arrays import Array, ArrayLike, floats
from ..ellipsoid import WGS84
from ..errors import HaritaError
from ..latitudes import Kind, convert
from . import mayr_approximations as approximations
from .world import (
    EARTH_RADIUS,
    OUTLINE_ROUNDING,
    WorldProjection,
    longitude_on_parallel,
    wrap_longitude,
)


class Method(IntEnum):
    """How Y is computed. All but the first are the paper's approximations."""

    EXACT = 0
    STEPPED_TAYLOR = 1
    TWO_PIECE = 2
    MACLAURIN = 3


def _polar_series(terms: int) -> list[float]:
    """g, from the square root of the series of sin(d)/d, integrated term by term."""
    root = [1.0]
    for k in range(1, terms):
        cross = sum(root[j] * root[k - j] for j in range(1, k))
        root.append(((-1) ** k / math.factorial(2 * k + 1) - cross) / 2)
    return [value / (2 * k + 1.5) for k, value in enumerate(root)]


# At the equator the terms shrink by a little more than 4 each; the 20th is below epsilon.
_SERIES = _polar_series(20)


def _below_pole(distance: Array) -> Array:
    """Y(90) - Y at a polar distance in radians."""
    square = distance * distance
    total: Array = np.full_like(square, _SERIES[-1])
    for coefficient in _SERIES[-2::-1]:
        total *= square
        total += coefficient
    return total * distance * np.sqrt(distance)


#: Y(90 degrees), half the height of the map of the unit sphere.
POLE_Y = float(_below_pole(np.array(math.pi / 2)))

_APPROXIMATIONS = {
    Method.STEPPED_TAYLOR: approximations.stepped_taylor,
    Method.TWO_PIECE: approximations.two_piece,
    Method.MACLAURIN: approximations.maclaurin,
}


def project(
    longitude: Array, latitude: Array, ellipsoidal: bool = False, method: Method = Method.EXACT
) -> tuple[Array, Array]:
    """The map of the unit sphere, with no checks and no wrapping of longitudes."""
    if ellipsoidal:
        latitude = np.degrees(convert(np.radians(latitude), Kind.GEODETIC, Kind.AUTHALIC, WGS84))
    size = np.minimum(np.abs(latitude), 90.0)
    distance = np.radians(90 - size)
    y = _APPROXIMATIONS[method](size) if method else POLE_Y - _below_pole(distance)
    return np.radians(longitude) * np.sqrt(np.sin(distance)), np.sign(latitude) * y


def chord_gap_bound(longitude_span: Array, latitude_span: Array, highest: Array) -> Array:
    """A bound on the gap between an edge's image and its chord, on the map of the unit sphere.

    The arguments are absolute degrees. The gap is at most an eighth of the second derivative
    along the edge, whose terms sum to under 4 dlat max(dlon, dlat) / cos^1.5(lat).
    """
    cosine = np.maximum(1 - highest / 90, 1e-100)
    product = latitude_span * np.maximum(longitude_span, latitude_span)
    return product * (math.radians(1) ** 2 / 2) / (cosine * np.sqrt(cosine))


def forward(
    longitude: ArrayLike,
    latitude: ArrayLike,
    central_meridian: float = 0.0,
    radius: float = EARTH_RADIUS,
    ellipsoidal: bool = False,
    method: Method = Method.EXACT,
) -> tuple[Array, Array]:
    """Degrees to x east and y north, in the radius's unit. NaN for a latitude beyond a pole.

    ``ellipsoidal`` goes through the authalic latitude of WGS 84, and so keeps its areas.

    >>> [round(float(value), 6) for value in forward(90, 60, radius=1)]
    [1.110721, 0.948025]
    """
    _check_radius(radius)
    longitude, latitude = floats(longitude, latitude)
    valid = (np.abs(latitude) <= 90) & np.isfinite(longitude)
    relative = wrap_longitude(np.where(valid, longitude, np.nan) - central_meridian)
    x, y = project(relative, np.where(valid, latitude, np.nan), ellipsoidal, Method(method))
    return radius * x, radius * y


def inverse(
    x: ArrayLike,
    y: ArrayLike,
    central_meridian: float = 0.0,
    radius: float = EARTH_RADIUS,
    ellipsoidal: bool = False,
) -> tuple[Array, Array]:
    """x and y to longitude and latitude in degrees. NaN outside the outline.

    >>> [round(float(value), 4) for value in inverse(1.110721, 0.948025, radius=1)]
    [90.0, 60.0]
    """
    _check_radius(radius)
    x, y = (value / radius for value in floats(x, y))
    depth = POLE_Y - np.abs(y)
    depth = np.where(depth < -OUTLINE_ROUNDING, np.nan, depth)
    distance = _polar_distance(np.where(depth < 2 * np.finfo(float).eps, 0.0, depth))
    # The outline is level at the pole, so there a rounded y moves its end a long way.
    half_width = np.pi * np.sqrt(np.sin(distance))
    slack = np.cbrt(half_width**3 + 1.5 * np.pi**3 * OUTLINE_ROUNDING) - half_width
    longitude = longitude_on_parallel(x, half_width, slack)
    latitude = np.sign(y) * (90 - np.degrees(distance))
    if ellipsoidal:
        latitude = np.degrees(convert(np.radians(latitude), Kind.AUTHALIC, Kind.GEODETIC, WGS84))
    return (
        wrap_longitude(longitude + central_meridian),
        np.where(np.isnan(longitude), np.nan, latitude),
    )


def _polar_distance(depth: Array) -> Array:
    """Inverts ``_below_pole``. The start is right to second order, so four steps reach epsilon."""
    distance = np.cbrt(1.5 * depth) ** 2
    distance = distance * (1 + distance**2 / 42)
    for _ in range(4):
        slope = np.sqrt(np.maximum(np.sin(distance), np.finfo(float).tiny))
        distance = distance - (_below_pole(distance) - depth) / slope
    return distance


def _check_radius(radius: float) -> None:
    if not 0 < radius < math.inf:
        raise HaritaError("The radius must be positive, not {value}.", value=radius)


MAYR = WorldProjection("Franz Mayr", project, lambda x, y: inverse(x, y, radius=1.0))
