"""Maps on which legs are straight. Positions on them are complex numbers, in metres."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from ..errors import HaritaError
from ..geodesic import Geodesics
from ..latitudes import Kind, convert
from ._track import cartesian

#: Radians from a line's centre. The gnomonic map's scale is 4 there, and infinite at 90°.
_GNOMONIC_REACH = math.radians(60)
#: Degrees. Nearer the pole, loxodromes are spirals that no treaty would use.
_MERCATOR_REACH = 89


class Gnomonic:
    """About the centre of some points. Within 1000 km of it, geodesics bend by under 2 m."""

    def __init__(self, points: Array, geodesics: Geodesics) -> None:
        self._geodesics, ellipsoid = geodesics, geodesics.ellipsoid
        xyz = cartesian(points, ellipsoid)
        x, y, z = xyz.min(axis=0) + xyz.max(axis=0)
        latitude = math.atan2(z, math.hypot(x, y))
        self._centre = math.degrees(math.atan2(y, x)), math.degrees(latitude)
        self._radius = math.sqrt(
            ellipsoid.meridian_radius(latitude) * ellipsoid.prime_vertical_radius(latitude)
        )

    def forward(self, points: Array) -> Array:
        azimuth, _, distance = self._geodesics.inverse(*self._centre, *points.T)
        if distance.max() > _GNOMONIC_REACH * self._radius:
            raise HaritaError(
                "The line reaches over {km:.0f} km from its centre. Split it first.",
                km=round(_GNOMONIC_REACH * self._radius / 1000, -2),
            )
        return (
            self._radius * np.tan(distance / self._radius) * np.exp(1j * np.radians(90 - azimuth))
        )

    def inverse(self, z: Array) -> Array:
        distance = self._radius * np.arctan(np.abs(z) / self._radius)
        reached = self._geodesics.direct(*self._centre, 90 - np.degrees(np.angle(z)), distance)
        return np.column_stack(reached[:2])

    def scale(self, z: Array) -> Array:
        """The square root of the scale of areas."""
        return (1 + np.abs(z / self._radius) ** 2) ** 0.75

    def scale_across(self, z: Array, direction: Array) -> Array:
        """The scale of distances from a line through ``z``, whose direction is a unit number."""
        z = z / self._radius
        return np.sqrt((1 + np.abs(z) ** 2) * (1 + (z / direction).imag ** 2))


class Mercator:
    def __init__(self, geodesics: Geodesics) -> None:
        self._ellipsoid = geodesics.ellipsoid

    def forward(self, points: Array) -> Array:
        if np.abs(points[:, 1]).max() > _MERCATOR_REACH:
            raise HaritaError(
                "The line passes latitude {most}°, where loxodromes wind round the pole. Use "
                "geodesics.",
                most=_MERCATOR_REACH,
            )
        lon, lat = np.radians(points.T)
        isometric = convert(lat, Kind.GEODETIC, Kind.ISOMETRIC, self._ellipsoid)
        return self._ellipsoid.semimajor_axis * (np.unwrap(lon) + 1j * isometric)

    def inverse(self, z: Array) -> Array:
        z = z / self._ellipsoid.semimajor_axis
        lat = convert(z.imag, Kind.ISOMETRIC, Kind.GEODETIC, self._ellipsoid)
        return np.degrees(np.column_stack([z.real, lat]))

    def scale(self, z: Array) -> Array:
        """To first order in the flattening."""
        isometric = z.imag / self._ellipsoid.semimajor_axis
        return np.cosh(isometric) * (1 + self._ellipsoid.flattening * np.tanh(isometric) ** 2)

    def scale_across(self, z: Array, direction: Array) -> Array:
        return self.scale(z)
