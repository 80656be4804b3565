"""Hunger's generalized Lambert projection: the oblique conformal conic map of the Gauss sphere.

It is his law (4a). The cone's apex is the pencil's vertex, and the cone touches the sphere along
the circle about the vertex that runs through the origin. With the vertex at a pole it is
Lambert's conformal conic map of the ellipsoid, with one standard parallel.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from ..ellipsoid import Ellipsoid
from ..errors import HaritaError
from .conformal import _exponential, logarithm, only
from .gauss_sphere import SEAM_TOLERANCE, PencilMap

# Nearer to a cylinder than this, the apex lies so far off that PROJ's conic map loses its digits.
_FARTHEST_VERTEX = math.radians(89.99)


class ObliqueConic(PencilMap):
    """The map is cut along the great circle that leads on from the vertex, away from the origin."""

    REACH = math.radians(82)

    def __init__(
        self,
        ellipsoid: Ellipsoid,
        origin_lon: float,
        origin_lat: float,
        vertex: tuple[float, float] | None = None,
    ) -> None:
        super().__init__(ellipsoid, origin_lon, origin_lat, vertex)
        if self.vertex_arc > _FARTHEST_VERTEX:
            raise HaritaError(
                "The vertex (latitude {lat:.10g}°, longitude {lon:.10g}°) is {arc:.2f}° from the "
                "origin, but a cone needs less than 90°. At 90° use the oblique Mercator "
                "projection; beyond it, the vertex's antipode gives the same pencil.",
                lat=math.degrees(self.vertex[1]),
                lon=math.degrees(self.vertex[0]),
                arc=math.degrees(self.vertex_arc),
            )
        #: n, the ratio of angles at the apex to those at the vertex.
        self.cone_constant = math.cos(self.vertex_arc)
        self._half_tangent = math.tan(self.vertex_arc / 2)
        self._apex = self.radius * math.tan(self.vertex_arc) * self._heading

    def _map(self, w: Array) -> Array:
        if abs(self.vertex[1]) != math.pi / 2:
            return super()._map(w)
        # Lambert's own formula takes half the time. Only far points need the test of the range.
        rate = -math.copysign(self.cone_constant * self.longitude_ratio, self.vertex[1])
        z = -self._apex * _exponential(rate * (w.real - self._q0), rate * w.imag, less_one=True)
        if (z.real**2 + z.imag**2 < self._seam_distance() ** 2).all():
            return z
        general = super()._map(w)
        return np.where(np.isnan(general) | (general == self._apex), general, z)

    def _about_vertex(self, point: Array) -> Array:
        """The point as seen from the vertex, scaled and turned so that the origin is 1."""
        turned = point * self._heading.conjugate()
        ratio = (1 - turned * (1 / self._half_tangent)) / (1 + turned * self._half_tangent)
        # The scale is infinite at the vertex, where rounding alone could miss the apex by far.
        at_vertex = ratio.real**2 + ratio.imag**2 < (1e-14 / self._half_tangent) ** 2
        return np.where(at_vertex, 0, ratio) if at_vertex.any() else ratio

    def _plane(self, point: Array) -> Array:
        # A flat cone's apex is far away, so that 1 - exp() would lose digits.
        power = logarithm(self._about_vertex(point), self.cone_constant)
        return -self._apex * _exponential(power.real, power.imag, less_one=True)

    def _unplane(self, z: Array) -> Array:
        step = -z / self._apex
        angle = np.angle(1 + step)
        near = np.log1p(step.real * (2 + step.real) + step.imag**2) / 2
        length = np.where(np.abs(step) < 0.5, near, np.log(np.abs(1 + step)))
        excess = np.abs(angle) - math.pi * self.cone_constant
        on_map = excess * np.abs(z - self._apex) <= SEAM_TOLERANCE
        power = _exponential(length / self.cone_constant, angle / self.cone_constant)
        ratio = only(on_map, power)
        return self._heading * (1 - ratio) / (1 / self._half_tangent + ratio * self._half_tangent)

    def _plane_slope(self, point: Array) -> Array:
        ratio = self._about_vertex(point)
        below = 1 + point / self._heading * self._half_tangent
        slope = 2 * self.radius * np.exp(logarithm(ratio, self.cone_constant - 1)) / below**2
        return only(ratio != 0, slope)

    def _bend(self, x: Array, y: Array) -> Array:
        """It is |n - cos(s)| / (n rho), at the arc s from the vertex and rho from the apex."""
        rho = np.sqrt((x - self._apex.imag) ** 2 + (y - self._apex.real) ** 2)
        return (1 + 1 / self.cone_constant) / rho

    def _seam_distance(self) -> float:
        return min(super()._seam_distance(), abs(self._apex))

    def _tears(self, w: Array) -> Array:
        ratio = self._about_vertex(self._point(w))
        gap = 2 * math.pi * (1 - self.cone_constant) * abs(self._apex) * np.abs(ratio)
        wide = np.minimum(gap[1:], gap[:-1]) > SEAM_TOLERANCE
        return super()._tears(w) | (wide & (np.abs(np.diff(np.angle(ratio), axis=0)) > math.pi))
