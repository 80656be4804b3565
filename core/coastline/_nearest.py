"""The nearest edge of a polygon, through a tree of boxes round its consecutive edges."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..boundaries._groups import Table, least_in_group, run_starts, spread_rows
from ._rings import METRES_PER_DEGREE, Rings

_BRANCHES = 4
#: Queries between two chances to cancel.
_BATCH = 10_000
#: Pairs of boxes compared at once.
_PAIRS = 1_000_000
#: Metres that rounding may add to a lower bound.
_ROUNDING = 1e-6


@dataclass
class Feet(Table):
    """The nearest point of an edge. Where there is none, the distance is infinite."""

    edge: Array
    #: From 0 at the edge's start to 1 at its end.
    along: Array
    position: Array
    distance: Array


class _Level(NamedTuple):
    #: Rows of west, south, east and north, with a column for each node.
    box: Array
    #: A vertex in each node.
    anchor: Array
    #: Node i has ``first[i]:first[i + 1]`` of the level below.
    first: Array

    def children(self, node: Array) -> tuple[Array, Array]:
        row, place = spread_rows(self.first[node + 1] - self.first[node])
        return row, self.first[node][row] + place


class EdgeTree:
    """Distances are metres in the plane of longitude and latitude, scaled at the query."""

    def __init__(self, rings: Rings, tick: Callable[[], None]) -> None:
        self.rings, self._tick = rings, tick
        ends = rings.position, rings.position[rings.following]
        lon, lat = [end.real for end in ends], [end.imag for end in ends]
        box = np.array([np.minimum(*lon), np.minimum(*lat), np.maximum(*lon), np.maximum(*lat)])
        anchor, polygon = rings.position, rings.polygon
        #: From the top, which has a node for each polygon, to the level above the edges.
        self._levels: list[_Level] = []
        while not self._levels or len(polygon) > polygon[-1] + 1:
            first = np.flatnonzero(spread_rows(np.bincount(polygon))[1] % _BRANCHES == 0)
            bounds = np.append(first, len(polygon))
            low, high = (
                np.minimum.reduceat(box[:2], first, 1),
                np.maximum.reduceat(box[2:], first, 1),
            )
            box, polygon = np.vstack([low, high]), polygon[first]
            anchor = anchor[(first + bounds[1:]) // 2]
            self._levels.insert(0, _Level(box, anchor, bounds))
        #: Of the polygons.
        self.box = box

    def neighbours(self, metres: float, kin: Array) -> tuple[Array, Array]:
        """The pairs of polygons that differ in ``kin``, and whose boxes are this near."""
        west, south, east, north = self.box
        height = metres / METRES_PER_DEGREE
        width = height / np.cos(np.radians(np.minimum(np.maximum(north, -south), 89)))
        order = np.argsort(west - width)
        count = np.searchsorted((west - width)[order], (east + width)[order], "right")
        count -= np.arange(1, len(order) + 1)
        batch = np.cumsum(count, dtype=np.int64) // _PAIRS
        found = []
        for rows in np.split(np.arange(len(order)), np.flatnonzero(run_starts(batch))[1:]):
            self._tick()
            row, place = spread_rows(count[rows])
            one, other = order[rows[row]], order[rows[row] + 1 + place]
            near = (south[one] - height <= north[other]) & (south[other] - height <= north[one])
            found.append(np.sort([one, other], axis=0)[:, near & (kin[one] != kin[other])])
        one, other = np.hstack(found)
        return one, other

    def vertices_near(self, one: Array, other: Array, limit: Array) -> tuple[Array, Array]:
        """Rows of a pair and a vertex of ``one`` whose edge may be in range of ``other``."""
        pair, node = np.arange(len(one)), one
        for level in self._levels:
            west, south, east, north = level.box[:, node]
            shrink = np.cos(np.radians(np.maximum(north, -south)))
            radius = np.hypot((east - west) * shrink, north - south) / 2 * METRES_PER_DEGREE
            centre = (west + east) / 2 + 1j * (south + north) / 2
            near = self._in_batches(
                self._reaches, centre, other[pair], limit[pair] + radius, shrink
            )
            kept = np.concatenate(near)
            row, node = level.children(node[kept])
            pair = pair[kept][row]
        return pair, node

    def nearest(self, position: Array, polygon: Array, limit: Array) -> Feet:
        """For each position, the nearest point of its polygon's edges within its limit."""
        shrink = np.cos(np.radians(position.imag))
        return Feet.join(self._in_batches(self._feet, position, polygon, limit, shrink))

    def _in_batches(self, search: Callable[..., object], *columns: Array) -> list:
        found = []
        for start in range(0, max(len(columns[0]), 1), _BATCH):
            self._tick()
            found.append(search(*(column[start : start + _BATCH] for column in columns)))
        return found

    def _descend(
        self, position: Array, polygon: Array, limit: Array, shrink: Array, settle: bool
    ) -> tuple[Array, Array, Array]:
        """Rows of a query and an edge that may be its nearest, and whether a vertex is in range.

        With ``settle``, a query has no rows once one is.
        """
        query, node = np.arange(len(position)), polygon
        bound, met = (limit + _ROUNDING) / METRES_PER_DEGREE, np.zeros(len(position), bool)
        for level in self._levels:
            if not len(query):
                break
            at, scale, first = position[query], shrink[query], np.flatnonzero(run_starts(query))
            step, own = level.anchor[node] - at, query[first]
            least = np.sqrt(np.minimum.reduceat((step.real * scale) ** 2 + step.imag**2, first))
            met[own] |= least <= bound[own]
            bound[own] = np.minimum(bound[own], least + _ROUNDING / METRES_PER_DEGREE)
            west, south, east, north = level.box[:, node]
            across = np.maximum(np.maximum(west - at.real, at.real - east), 0) * scale
            up = np.maximum(np.maximum(south - at.imag, at.imag - north), 0)
            kept = (across**2 + up**2 <= bound[query] ** 2) & ~(met[query] & settle)
            row, node = level.children(node[kept])
            query = query[kept][row]
        return query, node, met

    def _reaches(self, position: Array, polygon: Array, limit: Array, shrink: Array) -> Array:
        query, _, met = self._descend(position, polygon, limit, shrink, True)
        met[query] = True
        return met

    def _feet(self, position: Array, polygon: Array, limit: Array, shrink: Array) -> Feet:
        query, edge, _ = self._descend(position, polygon, limit, shrink, False)
        start, end = self.rings.position[edge], self.rings.position[self.rings.following[edge]]
        offset, chord = (
            step.real * shrink[query] + 1j * step.imag
            for step in (position[query] - start, end - start)
        )
        along = np.clip((offset * chord.conj()).real / (np.abs(chord) ** 2 + 1e-300), 0, 1)
        distance = np.abs(offset - along * chord) * METRES_PER_DEGREE
        best = least_in_group(query, distance)
        best = best[distance[best] <= limit[query[best]]]
        count = len(position)
        feet = Feet(
            np.zeros(count, np.intp), np.zeros(count), position.copy(), np.full(count, np.inf)
        )
        feet[query[best]] = Feet(edge, along, start + along * (end - start), distance)[best]
        return feet
