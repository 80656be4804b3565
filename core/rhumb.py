"""Loxodromes (rhumb lines) on the ellipsoid. Degrees and metres; arguments broadcast.

A loxodrome is straight in longitude and isometric latitude. It gains ``north`` metres of meridian
and ``east`` metres of parallel, the sides of a right triangle whose hypotenuse is its length.
Neither side is found by subtracting two close numbers, so no digits are lost along a parallel.
"""

from __future__ import annotations

import numpy as np

from ._degrees import turn
from .arrays import Array, ArrayLike, floats
from .ellipsoid import Ellipsoid
from .latitudes import Kind, convert_degrees

#: Gauss-Legendre with 16 nodes is exact in a double from pole to pole, up to Saturn's flattening.
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(16)
#: Degrees by which rounding can carry a line that ends at a pole past it: about 0.1 µm.
_POLE_ROUNDING = 1e-12


class Rhumbs:
    """The direct and inverse problems, called as those of ``Geodesics`` are.

    >>> from .ellipsoid import WGS84
    >>> azimuth, _, distance = Rhumbs(WGS84).inverse(0, 60, 1, 60)
    >>> float(azimuth), round(float(distance), 3)
    (90.0, 55800.002)
    """

    def __init__(self, ellipsoid: Ellipsoid) -> None:
        self.ellipsoid = ellipsoid
        self._rectifying_radius = float(self._mean_meridian_radius(*floats(0, 90)))

    def inverse(
        self, lon1: ArrayLike, lat1: ArrayLike, lon2: ArrayLike, lat2: ArrayLike
    ) -> tuple[Array, Array, Array]:
        """The azimuth, the azimuth back to point 1, and the distance, the short way round.

        The line to or from a pole is the meridian of its other end.
        """
        lon1, lat1, lon2, lat2 = floats(lon1, lat1, lon2, lat2)
        lat1, lat2 = (np.where(np.abs(lat) <= 90, lat, np.nan) for lat in (lat1, lat2))
        north = self._mean_meridian_radius(lat1, lat2) * np.radians(lat2 - lat1)
        east = self._mean_parallel_radius(lat1, lat2) * np.radians(turn(lon2 - lon1))
        azimuth = np.degrees(np.arctan2(east + 0.0, north))
        return azimuth, _reversed(azimuth), np.hypot(east, north)

    def direct(
        self, lon: ArrayLike, lat: ArrayLike, azimuth: ArrayLike, distance: ArrayLike
    ) -> tuple[Array, Array, Array]:
        """The longitude and latitude reached, and the azimuth back; NaN past a pole.

        A line that meets a pole keeps its longitude if it is a meridian. Any other winds round
        the pole without end, so its longitude is NaN.
        """
        lon, lat, azimuth, distance = floats(lon, lat, azimuth, distance)
        azimuth = turn(azimuth)
        north = distance * _cosine(azimuth)
        east = distance * np.sign(azimuth) * _cosine(np.abs(azimuth) - 90)
        reached = self._along_meridian(lat, north)
        radius = self._mean_parallel_radius(lat, reached)
        radius = np.where(radius == 0, np.where(east == 0, 1.0, np.nan), radius)
        return turn(lon + np.degrees(east / radius)), reached, _reversed(azimuth)

    def _along_meridian(self, lat: Array, north: Array) -> Array:
        start = convert_degrees(lat, Kind.GEODETIC, Kind.RECTIFYING, self.ellipsoid)
        end = start + np.degrees(north / self._rectifying_radius)
        end = np.where(np.abs(np.abs(end) - 90) < _POLE_ROUNDING, np.copysign(90, end), end)
        reached = convert_degrees(end, Kind.RECTIFYING, Kind.GEODETIC, self.ellipsoid)
        return np.where(end == start, lat, reached)

    def _mean_meridian_radius(self, lat1: Array, lat2: Array) -> Array:
        """The meridian's arc between two latitudes, over their difference in radians."""
        middle, half = np.radians(lat1 + lat2) / 2, np.radians(lat2 - lat1) / 2
        radii = (self.ellipsoid.meridian_radius(middle + half * node) for node in _NODES)
        return np.asarray(sum(weight * radius for weight, radius in zip(_WEIGHTS, radii))) / 2

    def _mean_parallel_radius(self, lat1: Array, lat2: Array) -> Array:
        """The meridian's arc over the difference of isometric latitudes; 0 if one is a pole."""
        e = self.ellipsoid.eccentricity
        cos1, cos2 = _cosine(lat1), _cosine(lat2)
        sin1, sin2 = np.sin(np.radians(lat1)), np.sin(np.radians(lat2))
        span = np.radians(lat2 - lat1)
        with np.errstate(divide="ignore", invalid="ignore"):
            # sin2 - sin1, and then the subtraction formulas of arsinh and artanh.
            rise = (cos1 + cos2) * np.sin(span / 2) / _cosine((lat2 - lat1) / 2)
            isometric = np.arcsinh(rise / (cos1 * cos2))
            isometric = isometric - e * np.arctanh(e * rise / (1 - e * e * sin1 * sin2))
            radius = self._mean_meridian_radius(lat1, lat2) * span / isometric
        parallel = self.ellipsoid.prime_vertical_radius(np.radians(lat1)) * cos1
        return np.where(cos1 * cos2 == 0, 0.0, np.where(span == 0, parallel, radius))


def _cosine(degrees: Array) -> Array:
    """Exactly 0 at a right angle, and right to the last digit near it."""
    return np.sin(np.radians(90 - np.abs(degrees)))


def _reversed(azimuth: Array) -> Array:
    return np.where(azimuth > 0, azimuth - 180, azimuth + 180)
