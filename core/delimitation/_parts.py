"""The parts into which a line cuts an area: their sizes, their neighbours, and what faces them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array
from ..boundaries.zones import ring_areas
from ..ellipsoid import Ellipsoid
from ._edges import SAME_POINT, Edges, length
from ._network import JUNCTION_REACH
from ._track import cartesian
from .linework import WIDEST_GAP

#: A part with more than this share of the area is no sliver, however small or narrow.
_LARGEST_SLIVER = 0.01


class Part(NamedTuple):
    """A face of the lines and the area's edge. Neighbours share the vertices of the line."""

    #: The shell, then the holes.
    rings: Sequence[Array]
    #: Any point within.
    inner: Array


class Parts:
    def __init__(
        self, parts: Sequence[Part], ellipsoid: Ellipsoid, tick: Callable[[], None]
    ) -> None:
        self._ellipsoid, self._tick = ellipsoid, tick
        self.inner = np.array([part.inner for part in parts])
        rings = [ring for part in parts for ring in part.rings]
        self._owner = np.repeat(np.arange(len(parts)), [len(part.rings) for part in parts])
        self._xyz = [cartesian(ring, ellipsoid) for ring in rings]
        sign = np.where(np.diff(self._owner, prepend=-1), 1, -1)
        self.areas = np.bincount(self._owner, sign * ring_areas(rings, ellipsoid))

        #: Of every edge: its ends as longitude + i latitude, and its part.
        self._start = np.concatenate([ring[:-1] for ring in rings]) @ np.array([1, 1j])
        self._end = np.concatenate([ring[1:] for ring in rings]) @ np.array([1, 1j])
        self._part = np.repeat(self._owner, [len(ring) - 1 for ring in rings])
        order = np.argsort(self._start + self._end)
        same = np.flatnonzero(np.diff((self._start + self._end)[order]) == 0)
        pairs = self._part[np.column_stack([order[same], order[same + 1]])]
        #: Rows of two parts that share an edge, in both orders.
        self.neighbours = np.unique(np.vstack([pairs, pairs[:, ::-1]]), axis=0)

        perimeters = np.bincount(self._owner, [length(np.diff(r, axis=0)).sum() for r in self._xyz])
        #: Those that only rounding made: along the area's edge, or where a gap was closed.
        self.slivers = self.areas < np.maximum(JUNCTION_REACH * perimeters, WIDEST_GAP**2)
        self.slivers &= self.areas < min(_LARGEST_SLIVER * self.areas.sum(), self.areas.max())
        shared = order[same][~self.slivers[pairs].any(axis=1)]
        ends = np.column_stack([self._start[shared], self._end[shared]]).ravel()
        self._line = cartesian(np.column_stack([ends.real, ends.imag]), ellipsoid).reshape(-1, 2, 3)

    def nearest(self, points: Array, among: Array) -> tuple[Array, Array]:
        """For each point, the metres to the nearest outline of the marked parts, and its part."""
        rings = np.flatnonzero(among[self._owner])
        edges = Edges([self._xyz[ring] for ring in rings.tolist()])
        distance, edge = edges.nearest(cartesian(points, self._ellipsoid), self._tick)
        return distance, self._owner[rings[edges.path[edge]]]

    def faced(self, points: Array) -> Array:
        """The part that holds each point, or else the nearest; -1 if two are as near."""
        distance, nearest = self.nearest(points, ~self.slivers)
        if len(self._line):
            xyz = cartesian(points, self._ellipsoid)
            to_line = Edges(list(self._line)).nearest(xyz, self._tick)[0]
            nearest[to_line <= distance + SAME_POINT] = -1
        holder = self._holders(points)
        return np.where((holder < 0) | self.slivers[holder], nearest, holder)

    def _holders(self, points: Array) -> Array:
        """The part that holds each point, or -1: an odd number of its edges are east of it."""
        order, spans = np.argsort(points[:, 1]), [self._start.imag, self._end.imag]
        low, high = np.sort(np.searchsorted(points[order, 1], spans), axis=0)
        edge = np.repeat(np.arange(len(low)), high - low)
        point = order[low[edge] + np.arange(len(edge)) - np.searchsorted(edge, edge)]
        west = self._start.real.min()
        lon, lat = west + (points[point, 0] - west) % 360, points[point, 1]
        start, chord = self._start[edge], (self._end - self._start)[edge]
        east = start.real + (lat - start.imag) * chord.real / chord.imag > lon
        pairs = np.column_stack([point, self._part[edge]])[east]
        pairs, counts = np.unique(pairs, axis=0, return_counts=True)
        holders = np.full(len(points), -1)
        holders[pairs[counts % 2 == 1, 0]] = pairs[counts % 2 == 1, 1]
        return holders
