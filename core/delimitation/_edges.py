"""Short edges as chords in space, in a tree that finds the nearest and those that cross."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array

#: Metres. Two vertices that are nearer together are the same.
SAME_POINT = 1e-3

#: Points that descend the tree together, in about a twentieth of a second.
_BATCH = 8192


class _Level(NamedTuple):
    """Each node's edges lie within ``radius`` of the chord from ``start`` to ``end``."""

    start: Array
    end: Array
    radius: Array
    #: The sum of the jumps from one path to the next within the node.
    jumps: Array


class Edges:
    """The edges of paths, each an array of Earth-centred x, y, z, numbered through."""

    def __init__(self, paths: Sequence[Array]) -> None:
        self.start = np.concatenate([path[:-1] for path in paths])
        self.end = np.concatenate([path[1:] for path in paths])
        sizes = [len(path) - 1 for path in paths]
        #: For each edge, its path and its number there.
        self.path = np.repeat(np.arange(len(paths)), sizes)
        self.number = np.arange(len(self.path)) - np.searchsorted(self.path, self.path)
        sag = _dot(self.end - self.start, self.end - self.start) / (8 * length(self.start))
        self._levels = [_Level(self.start, self.end, sag, np.zeros(len(sag)))]
        while len(self._levels[-1].start) > 1:
            self._levels.append(_parents(self._levels[-1]))

    def distance(self, points: Array, edges: Array) -> tuple[Array, Array]:
        """From each point to its edge, and the fraction along the edge of its nearest point."""
        return _to_chord(points, self.start[edges], self.end[edges])

    def nearest(self, points: Array, tick: Callable[[], None]) -> tuple[Array, Array]:
        """For each point, the distance to the nearest edge, and that edge."""
        distance, edge = np.zeros(len(points)), np.zeros(len(points), np.intp)
        for start in range(0, len(points), _BATCH):
            tick()
            batch = slice(start, start + _BATCH)
            distance[batch], edge[batch] = self._nearest(points[batch])
        return distance, edge

    def near(self, points: Array, reach: float) -> tuple[Array, Array, Array]:
        """Each point and edge within ``reach`` of one another, and the fraction along the edge.

        The nearest pairs come first.
        """
        point, edge = Edges(list(np.stack([points, points], axis=1)))._pairs(self, reach)
        distance, along = self.distance(points[point], edge)
        order = np.argsort(distance, kind="stable")[: np.count_nonzero(distance <= reach)]
        return point[order], edge[order], along[order]

    def crossings(self, other: Edges) -> tuple[Array, Array, Array, Array]:
        """The edge of each set that cross, and the fraction along each.

        Edges that share a vertex do not cross.
        """
        mine, theirs = self._pairs(other, SAME_POINT)
        a, b, c, d = self.start[mine], self.end[mine], other.start[theirs], other.end[theirs]
        sides = [_side(*trio) for trio in ((a, c, d), (b, c, d), (c, a, b), (d, a, b))]
        cross = ((sides[0] > 0) != (sides[1] > 0)) & ((sides[2] > 0) != (sides[3] > 0))
        for one, another in ((a, c), (a, d), (b, c), (b, d)):
            cross &= length(one - another) > SAME_POINT
        from_a, from_b, from_c, from_d = (side[cross] for side in sides)
        return mine[cross], theirs[cross], from_a / (from_a - from_b), from_c / (from_c - from_d)

    def _nearest(self, points: Array) -> tuple[Array, Array]:
        point, node = np.arange(len(points)), np.zeros(len(points), np.intp)
        for level in self._levels[::-1]:
            point, node = _children(point, node, len(level.start))
            distance = _to_chord(points[point], level.start[node], level.end[node])[0]
            radius = level.radius[node] * (level is not self._levels[0])
            first = np.flatnonzero(np.diff(point, prepend=-1))
            most = np.minimum.reduceat(distance + radius + level.jumps[node], first)
            kept = distance - radius <= most[point]
            point, node, distance = point[kept], node[kept], distance[kept]
        first = np.flatnonzero(np.diff(point, prepend=-1))
        return distance[first], node[first]

    def _pairs(self, other: Edges, reach: float) -> tuple[Array, Array]:
        """Pairs of edges, among them all that are within ``reach`` of one another."""
        mine = theirs = np.zeros(1, np.intp)
        for depth in range(max(len(self._levels), len(other._levels)))[::-1]:
            a, b = (tree._levels[min(depth, len(tree._levels) - 1)] for tree in (self, other))
            theirs, mine = _children(theirs, mine, len(a.start))
            mine, theirs = _children(mine, theirs, len(b.start))
            half = (a.end[mine] - a.start[mine]) / 2
            distance = _to_chord(a.start[mine] + half, b.start[theirs], b.end[theirs])[0]
            kept = distance <= length(half) + a.radius[mine] + b.radius[theirs] + reach
            mine, theirs = mine[kept], theirs[kept]
        return mine, theirs


def length(vectors: Array) -> Array:
    return np.sqrt(_dot(vectors, vectors))


def _parents(level: _Level) -> _Level:
    first = np.arange(0, len(level.start), 2)
    second = np.minimum(first + 1, len(level.start) - 1)
    start, end = level.start[first], level.end[second]
    radius = np.maximum(
        _to_chord(level.end[first], start, end)[0] + level.radius[first],
        _to_chord(level.start[second], start, end)[0] + level.radius[second],
    )
    jump = length(level.start[second] - level.end[first]) + level.jumps[second]
    return _Level(start, end, radius, level.jumps[first] + jump * (second > first))


def _children(partner: Array, node: Array, count: int) -> tuple[Array, Array]:
    """The nodes of the next level, which has ``count``, each with its parent's partner."""
    child = (2 * node[:, None] + np.arange(2)).ravel()
    return np.repeat(partner, 2)[child < count], child[child < count]


def _to_chord(point: Array, start: Array, end: Array) -> tuple[Array, Array]:
    chord, offset = end - start, point - start
    along = np.clip(_dot(offset, chord) / np.maximum(_dot(chord, chord), 1e-200), 0, 1)
    return length(offset - along[:, None] * chord), along


def _side(point: Array, start: Array, end: Array) -> Array:
    """Positive on the left of an edge, seen from above."""
    return _dot(np.cross(start, end - start), point - start)


def _dot(one: Array, other: Array) -> Array:
    return np.einsum("ij,ij->i", one, other)
