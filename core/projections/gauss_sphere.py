"""Gauss's conformal sphere, on which Hunger's three laws hold for any pencil of great circles.

The sphere has the map's ``radius``; its longitudes are c l and its isometric latitudes
v0 + c (q - q0). Its points are held as the complex number tan(s/2) exp(i azimuth), where s is
the arc from the origin. A rotation of the sphere is then a ratio of two linear terms.
"""

from __future__ import annotations

import cmath
import math

import numpy as np

from ..arrays import Array, ArrayLike
from ..ellipsoid import Ellipsoid
from ..errors import HaritaError, Message
from .conformal import ConformalMap, _exponential, check_position, only

#: Metres below which a gap or an overlap at a seam is of no account.
SEAM_TOLERANCE = 1e-4


class GaussSphereMap(ConformalMap):
    """A map of the Gauss sphere.

    Since c exceeds 1, the ellipsoid wraps a little more than once round the sphere. The strip
    that overlaps, at most 0.61 degrees either side of the meridian opposite the origin, is out
    of range.
    """

    def __init__(self, ellipsoid: Ellipsoid, origin_lon: float, origin_lat: float) -> None:
        super().__init__(ellipsoid, origin_lon, origin_lat)
        self._q0 = float(self._isometric(origin_lon, origin_lat).real)
        # Taken from q0, so that the two agree to the last bit for an origin at a pole.
        e, sine = ellipsoid.eccentricity, math.sin(origin_lat)
        tangent = math.sinh(self._q0 + e * math.atanh(e * sine))
        cosine_squared = 1 / (1 + tangent**2)
        eta_squared = ellipsoid.second_eccentricity_squared * cosine_squared
        #: c, the ratio of longitudes on the sphere to those on the ellipsoid.
        self.longitude_ratio = math.sqrt(1 + eta_squared * cosine_squared)
        self._v0 = math.asinh(tangent / math.sqrt(1 + eta_squared))
        #: u0, the origin's latitude on the sphere.
        self.sphere_origin_lat = math.atan(math.sinh(self._v0))

    def to_sphere(self, lon: ArrayLike, lat: ArrayLike) -> tuple[Array, Array]:
        """Longitude from the origin's meridian, and latitude, on the Gauss sphere."""
        v = self._v0 + self.longitude_ratio * (self._isometric(lon, lat) - self._q0)
        return v.imag, np.arctan(np.sinh(v.real))

    def range_message(self) -> Message:
        if self._overlap(np.array(0j)) < SEAM_TOLERANCE:
            return super().range_message()
        return Message(
            "within {km:.0f} km of the origin, but for {width:.2g}° either side of the meridian "
            "opposite it",
            km=self._reach_km(),
            width=180 * (1 - 1 / self.longitude_ratio),
        )

    def _plane(self, point: Array) -> Array:
        """z for a point of the sphere."""
        raise NotImplementedError

    def _unplane(self, z: Array) -> Array:
        raise NotImplementedError

    def _plane_slope(self, point: Array) -> Array:
        raise NotImplementedError

    def _map(self, w: Array) -> Array:
        return self._plane(self._point(w))

    def _unmap(self, z: Array) -> Array:
        point = self._in_reach(self._unplane(z))
        growth = math.exp(self._v0)
        above, below = 1 + point / growth, 1 - point * growth
        # Real logarithms, because one of the two terms is zero at each pole.
        w = np.log(np.abs(above) / np.abs(below)).clip(-100, 100) + 1j * np.angle(
            above * below.conjugate()
        )
        return w / self.longitude_ratio + self._q0

    def _slope(self, w: Array) -> Array:
        power, below = self._terms(w)
        slope = 2 * self.longitude_ratio * math.cosh(self._v0) * power / below**2
        return only(self._is_conformal(w), slope * self._plane_slope(self._point(w)))

    def _is_conformal(self, w: Array) -> Array:
        """Angles at a pole are multiplied by c."""
        return (np.abs(w.real) < 30) | (self.longitude_ratio - 1 < 1e-12)

    def _seam_distance(self) -> float:
        # The scale is nowhere much below 1.
        return 0.9 * self.radius * (math.pi / 2 - abs(self.origin_lat))

    def _tears(self, w: Array) -> Array:
        overlap = self._overlap(w)
        wide = np.minimum(overlap[1:], overlap[:-1]) > SEAM_TOLERANCE
        return wide & (np.abs(np.diff(w.imag, axis=0)) > math.pi)

    def _overlap(self, w: Array) -> Array:
        """About how many metres wide the overlapping strip is at this latitude."""
        return 2 * math.pi * (self.longitude_ratio - 1) * self.radius / np.cosh(w.real)

    def _terms(self, w: Array) -> tuple[Array, Array]:
        power = _exponential(
            self.longitude_ratio * (w.real - self._q0), self.longitude_ratio * w.imag
        )
        return power, power * math.exp(self._v0) + math.exp(-self._v0)

    def _point(self, w: Array) -> Array:
        point = self._unlimited_point(w)
        in_strip = np.abs(w.imag) * self.longitude_ratio > math.pi
        if in_strip.any():
            point = only(~in_strip | (self._overlap(w) < SEAM_TOLERANCE), point)
        return self._in_reach(point)

    def _unlimited_point(self, w: Array) -> Array:
        power, below = self._terms(w)
        return (power - 1) / below

    def _in_reach(self, point: Array) -> Array:
        return only(point.real**2 + point.imag**2 <= math.tan(self.REACH / 2) ** 2, point)


class PencilMap(GaussSphereMap):
    """A map that draws every great circle through a vertex as a straight line.

    The vertex is the nearer pole unless it is given.
    """

    def __init__(
        self,
        ellipsoid: Ellipsoid,
        origin_lon: float,
        origin_lat: float,
        vertex: tuple[float, float] | None = None,
    ) -> None:
        """``vertex`` is a longitude and a latitude."""
        super().__init__(ellipsoid, origin_lon, origin_lat)
        #: Longitude and latitude.
        self.vertex = vertex or (origin_lon, math.pi / 2 if origin_lat >= 0 else -math.pi / 2)
        check_position(Message("vertex"), *self.vertex)
        with np.errstate(all="ignore"):
            point = complex(self._unlimited_point(self._isometric(*self.vertex)))
        #: The arc from the origin to the vertex, and its azimuth, on the Gauss sphere.
        self.vertex_arc = 2 * math.atan(abs(point))
        self.vertex_azimuth = cmath.phase(point)
        if not 1e-7 < self.vertex_arc < math.pi - 1e-7:
            raise HaritaError(
                "The vertex (latitude {lat:.10g}°, longitude {lon:.10g}°) lies at the origin or "
                "its antipode, so it has no direction. Give another vertex, or use the Lagrange "
                "projection, whose vertex is the origin.",
                lat=math.degrees(self.vertex[1]),
                lon=math.degrees(self.vertex[0]),
            )
        self._heading = cmath.rect(1, self.vertex_azimuth)
