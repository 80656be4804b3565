"""The outline of a world map, tabulated from its forward function: how far off it a point is."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from .world import WorldProjection

_NODES = 2048


class Outline:
    """The edge of the map of the unit sphere. Its north-east quarter stands for all four."""

    def __init__(self, projection: WorldProjection) -> None:
        self._forward = projection.forward
        # Towards a pole, x and y go with fractional powers of the polar distance.
        latitude = 90 - 90 * np.linspace(1, 0, _NODES) ** 4
        x, y = self._forward(np.full(_NODES, 180.0), latitude)
        kept = _spaced(x, y, max(1e-6, 100 * projection.precision))
        self._latitude, self._x, self._y = latitude[kept], x[kept], y[kept]
        tangent = np.gradient(self._x + 1j * self._y)
        tangent[0] = 1j
        self._tangent = tangent / np.abs(tangent)
        self._bearing = np.arctan2(self._y, self._x)

        self.half_width = float(x[0])
        self.half_height = float(y[-1])
        #: Half the length of the line that stands for a pole; 0 if the pole is a point.
        self.half_pole = float(x[-1]) if x[-1] > 1e-6 else 0.0
        #: The most by which ``rough_distance`` can err beside the outline.
        self.roughness = 1e-4 + 4 * projection.precision

    def rough_distance(self, x: Array, y: Array) -> Array:
        """As the distance of ``nearest``, but quick, and only good near the outline."""
        x, y = np.abs(x), np.abs(y)
        node = np.minimum(np.searchsorted(self._bearing, np.arctan2(y, x)), len(self._x) - 1)
        side = self._offset(x, y, node).imag
        return np.maximum(-side, y - self.half_height)

    def nearest(self, x: Array, y: Array) -> tuple[Array, Array, Array]:
        """The longitude and latitude of the outline's nearest point, and the distance to it.

        The distance is negative inside. Deep inside, the point may be only locally the nearest.
        """
        east, north = np.abs(x), np.abs(y)
        latitude, distance = self._nearest_on_side(east, north)
        longitude = np.full_like(latitude, 180.0)
        above = north - self.half_height
        past_corner = self._offset(east, north, np.array(-1)).real >= 0
        latitude[past_corner] = 90.0
        from_corner = np.copysign(np.hypot(east - self.half_pole, above), above)
        distance = np.where(past_corner, from_corner, distance)
        if self.half_pole:
            on_pole = (east <= self.half_pole) & (past_corner | (above > np.minimum(distance, 0)))
            latitude[on_pole], distance[on_pole] = 90.0, above[on_pole]
            longitude[on_pole] = self._along_pole(east[on_pole])
        else:
            longitude[latitude == 90] = 0.0
        return np.copysign(longitude, x), np.copysign(latitude, y), distance

    def _offset(self, x: Array, y: Array, node: Array) -> Array:
        """From a node: real along the outline towards the pole, imaginary into the map."""
        return (x - self._x[node] + 1j * (y - self._y[node])) * self._tangent[node].conj()

    def _nearest_on_side(self, x: Array, y: Array) -> tuple[Array, Array]:
        # The map is convex, so the offset along the outline changes its sign only once.
        low, high = np.zeros(len(x), dtype=np.intp), np.full(len(x), len(self._x) - 1)
        for _ in range(len(self._x).bit_length()):
            middle = (low + high) // 2
            ahead = self._offset(x, y, middle).real >= 0
            low, high = np.where(ahead, middle, low), np.where(ahead, high, middle)
        high = low + 1
        along = self._offset(x, y, low).real
        rate = np.maximum(along - self._offset(x, y, high).real, np.finfo(float).tiny ** 0.5)
        fraction = np.zeros(len(x))
        for _ in range(4):
            fraction = np.clip(fraction + along / rate, 0, 1)
            latitude = self._latitude[low] + fraction * (self._latitude[high] - self._latitude[low])
            tangent = self._tangent[low] + fraction * (self._tangent[high] - self._tangent[low])
            foot_x, foot_y = self._forward(np.full(len(x), 180.0), latitude)
            offset = (x - foot_x + 1j * (y - foot_y)) * tangent.conj() / np.abs(tangent)
            along = offset.real
        return latitude, -offset.imag

    def _along_pole(self, x: Array) -> Array:
        longitude = np.linspace(0, 180, 181)
        return np.interp(x, self._forward(longitude, np.full(181, 90.0))[0], longitude)


def _spaced(x: Array, y: Array, least: float) -> list[int]:
    """The last node and those before it that are far enough apart to give a direction."""
    points = (x + 1j * y).tolist()
    kept = [len(points) - 1]
    for index in range(len(points) - 2, -1, -1):
        if abs(points[index] - points[kept[-1]]) >= least or index == 0:
            kept.append(index)
    return kept[::-1]
