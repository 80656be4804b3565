"""Hunger's power series, with their misprints corrected.

The maps themselves use closed forms; these series show how far his hand formulas carry.
Angles are radians; x is east and y north, in metres.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..arrays import Array, ArrayLike, floats
from ..ellipsoid import Ellipsoid
from ..errors import HaritaError


@dataclass(frozen=True)
class ConicSeries:
    """The oblique conformal conic map of a sphere, to the fifth order; its scale to the fourth.

    The vertex lies on the origin's meridian, from which longitudes count.
    """

    radius: float
    origin_lat: float
    vertex_lat: float

    def __post_init__(self) -> None:
        arc = abs(self.vertex_lat - self.origin_lat)
        if not (0 < arc < math.pi / 2 and abs(self.origin_lat) < math.pi / 2):
            raise HaritaError(
                "The conic series need an origin off the poles and a vertex between 0° and 90° "
                "from it, not latitudes {origin:.10g}° and {vertex:.10g}°.",
                origin=math.degrees(self.origin_lat),
                vertex=math.degrees(self.vertex_lat),
            )

    def forward(self, lon: ArrayLike, lat: ArrayLike) -> tuple[Array, Array]:
        """x and y."""
        t, k = self._tangents()
        e, n = self._arcs(lon, lat)
        fifth = 3 * k**2 - 10 * t * k + 7 * t**2 + t**4
        north = (
            n
            + t * e**2 / 2
            + n**3 / 6
            - t**2 * n * e**2 / 2
            + k * n**4 / 24
            + (t - k) * n**2 * e**2 / 4
            + (k - t - t**3) * e**4 / 24
            + (5 + 3 * k**2) * n**5 / 120
            - (5 * t**2 - 7 * t * k + 3 * k**2) * n**3 * e**2 / 12
            + fifth * n * e**4 / 24
        )
        east = (
            e
            - t * n * e
            - t**2 * e**3 / 6
            - (2 * t - k) * n**3 * e / 6
            - (k - t - t**3) * n * e**3 / 6
            - (4 * t * k - 3 * k**2) * n**4 * e / 24
            - (2 * t**2 - 3 * t * k + k**2) * n**2 * e**3 / 4
            + fifth * e**5 / 120
        )
        return self.radius * east, self.radius * north

    def inverse(self, x: ArrayLike, y: ArrayLike) -> tuple[Array, Array]:
        """Longitude and latitude."""
        t, k = self._tangents()
        e, n = (value / self.radius for value in floats(x, y))
        along_meridian = (
            n
            - t * e**2 / 2
            - n**3 / 6
            - t**2 * n * e**2 / 2
            - k * n**4 / 24
            + (k - 2 * t**3) * n**2 * e**2 / 4
            + (3 * t**3 + t - k) * e**4 / 24
            + (5 - 3 * k**2) * n**5 / 120
            - (6 * t**4 + t**2 - 2 * t * k - 3 * k**2) * n**3 * e**2 / 12
            + (9 * t**4 + 4 * t**2 - 4 * t * k - 3 * k**2) * n * e**4 / 24
        )
        fifth = 3 * k**2 + 5 * t * k - 8 * t**2 - 24 * t**4
        along_parallel = (
            e
            + t * n * e
            + t**2 * (3 * n**2 * e - e**3) / 3
            - (k - t - 6 * t**3) * (n**3 * e - n * e**3) / 6
            - fifth * (5 * n**4 * e - 10 * n**2 * e**3 + e**5) / 120
        )
        return along_parallel / math.cos(self.origin_lat), self.origin_lat + along_meridian

    def scale(self, lon: ArrayLike, lat: ArrayLike) -> Array:
        """The scale factor at a longitude and latitude."""
        t, k = self._tangents()
        e, n = self._arcs(lon, lat)
        return (
            1
            + n**2 / 2
            + k * n**3 / 6
            + (t - k) * n * e**2 / 2
            + (5 + 3 * k**2) * n**4 / 24
            - (2 * t**2 - 5 * t * k + 3 * k**2) * n**2 * e**2 / 4
            + (t - k) ** 2 * e**4 / 8
        )

    def grid_scale(self, x: ArrayLike, y: ArrayLike) -> Array:
        """The scale factor at a point of the map."""
        _, k = self._tangents()
        e, n = (value / self.radius for value in floats(x, y))
        return (
            1
            + n**2 / 2
            + k * n**3 / 6
            - k * n * e**2 / 2
            + (1 + 3 * k**2) * n**4 / 24
            - 3 * k**2 * n**2 * e**2 / 4
            + k**2 * e**4 / 8
        )

    def _tangents(self) -> tuple[float, float]:
        return math.tan(self.origin_lat), 1 / math.tan(self.vertex_lat - self.origin_lat)

    def _arcs(self, lon: ArrayLike, lat: ArrayLike) -> tuple[Array, Array]:
        lon, lat = floats(lon, lat)
        return lon * math.cos(self.origin_lat), lat - self.origin_lat


def scale_series(
    x: ArrayLike,
    y: ArrayLike,
    ellipsoid: Ellipsoid,
    origin_lat: float,
    law: tuple[float, float, float] = (0.0, 0.0, 0.0),
) -> Array:
    """Hunger's equation (13): the scale factor of any map that is symmetric about its meridian.

    ``law`` holds A3, A4 and A5 of Y = S + A3 S^3 + A4 S^4 + A5 S^5, where S is the meridian arc
    north of the origin and Y its image, both divided by N at the origin. The default is
    Gauss-Krueger's law.
    """
    a3, a4, a5 = law
    t = math.tan(origin_lat)
    h = ellipsoid.second_eccentricity_squared * math.cos(origin_lat) ** 2
    e, n = (value / ellipsoid.prime_vertical_radius(origin_lat) for value in floats(x, y))
    return (
        1
        + 3 * a3 * n**2
        + ((1 + h) / 2 - 3 * a3) * e**2
        + 4 * a4 * n**3
        - (2 * h * t * (1 + h) + 12 * a4) * n * e**2
        + (5 * a5 - 6 * a3**2) * n**4
        + (54 * a3**2 - 3 * a3 / 2 - 30 * a5) * n**2 * e**2
        + (1 / 24 - a3 / 2 - 6 * a3**2 + 5 * a5) * e**4
    )
