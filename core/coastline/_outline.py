"""The outline of joined land: whose each edge is, which holes are slivers, where borders end."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Array
from ..boundaries._groups import components, least_in_group, run_starts
from ..boundaries.tripoint import COINCIDENT
from ._borders import LEAST_SNAP, MARGIN, SLENDER, WIDEST_GAP
from ._nearest import EdgeTree
from ._rings import METRES_PER_DEGREE, Rings, at_pole, find_rows, in_metres, place
from .results import OPEN, OVERLAP, Place

#: Metres. An edge of the outline lies this near the edge that it was cut from.
_ON_EDGE = 1e-4
#: A lake that is less than this many snapping distances wide may be a sliver.
_DOUBTFUL = 2.0
#: In snapping distances. A copy that is moved by d across a wedge of land, of the angle a, sticks
#: out of it by d / sin a. This allows for 2°.
_LONGEST_STUB = 15.0


class Outline:
    """The union of the polygons in ``tree``. ``snap`` gives the distance for two of those."""

    def __init__(
        self, rings: Rings, tree: EdgeTree, party: Array, snap: Callable[[int, int], float]
    ) -> None:
        self.rings, self._tree, self._party = rings, tree, party
        first, last = find_rows(tree.rings.middle, rings.middle)
        #: The polygon that each edge comes from, and the last one, if several have that edge.
        self.source, self.rival = tree.rings.polygon[first], tree.rings.polygon[last]
        cut = np.flatnonzero(first < 0)
        self.source[cut] = self.rival[cut] = _polygons_at(tree, rings.middle[cut])
        before = self.source[rings.previous]
        changes = np.flatnonzero(self.source != before)
        #: At each vertex between the edges of two polygons; 0 at the others.
        self._snap = np.zeros(len(rings))
        self._snap[changes] = list(map(snap, before[changes], self.source[changes]))

    def slivers(self) -> Array:
        """Whether each ring is a hole between polygons, on average narrower than they snap."""
        width, snap = self._holes()
        return (width >= 0) & (width < np.maximum(snap, COINCIDENT))

    def doubts(self) -> list[tuple[str, Place]]:
        rings, party = self.rings, self._party[self.source]
        width, snap = self._holes()
        narrow = ((width >= 0) & (width < _DOUBTFUL * snap))[rings.ring]
        before, rival = party[rings.previous], self._party[self.rival]
        ends = np.flatnonzero(narrow & (party != before))
        return [
            (OPEN, place(before[i], party[i], rings.position[i], width[rings.ring[i]]))
            for i in ends[run_starts(rings.ring[ends])].tolist()
        ] + [
            (OVERLAP, place(rival[i], party[i], rings.position[i], 0))
            for i in np.flatnonzero((party != rival) & run_starts(party, rival)).tolist()
        ]

    def end_borders(self, is_pier: Array) -> list[Place]:
        """Makes one vertex of each place where the party changes, and of the foot of each pier."""
        rings, party, pier = self.rings, self._party[self.source], is_pier[self.source]
        is_end = party != party[rings.previous]
        changes = is_end | (pier != pier[rings.previous])
        merged = self._doubled(is_end)
        for vertex in np.flatnonzero(changes & (self._snap > 0)).tolist():
            merged[self._stubs(vertex, max(self._snap[vertex] * is_end[vertex], LEAST_SNAP))] = True
        polar = at_pole(rings.position)
        merged &= ~(polar | polar[rings.following])
        # Land that is all within the snapping distance keeps its shape.
        merged &= (np.bincount(rings.ring, ~merged) >= 3)[rings.ring]
        edge = np.flatnonzero(merged)
        group = components(len(rings), edge, rings.following[edge])
        total, snap = np.zeros(len(rings), complex), np.zeros(len(rings))
        np.add.at(total, group[changes], rings.position[changes])
        np.maximum.at(snap, group, self._snap)
        count = np.bincount(group, changes, len(rings))[group]
        position = np.where(count > 0, total[group] / np.maximum(count, 1), rings.position)

        kept = ~merged
        self.rings = Rings(position[kept], rings.ring[kept], rings.polygon[kept])
        self.source, self.rival, self._snap = self.source[kept], self.rival[kept], snap[group][kept]
        party, position = party[kept], position[kept]
        before = party[self.rings.previous]
        return [
            place(before[i], party[i], position[i], self._snap[i])
            for i in np.flatnonzero((party != before) & ~polar[kept]).tolist()
        ]

    def _holes(self) -> tuple[Array, Array]:
        """For each ring, its mean width if it is a hole, and its largest snapping distance."""
        rings = self.rings
        first = np.flatnonzero(run_starts(rings.ring))
        width = 2 * np.abs(rings.areas()[rings.ring[first]])
        width /= np.add.reduceat(np.abs(rings.edge), first)
        is_shell = run_starts(rings.polygon[first])
        found = np.zeros((2, rings.ring[-1] + 1))
        found[0, rings.ring[first]] = np.where(is_shell, -1, width)
        found[1, rings.ring[first]] = np.maximum.reduceat(self._snap, first)
        return found[0], found[1]

    def _doubled(self, is_end: Array) -> Array:
        """The edges where two copies of a shore overlap, so that it changes party to and fro."""
        rings, inner = self.rings, np.flatnonzero(~is_end)
        stretch = components(len(rings), inner, rings.previous[inner])
        ends = np.flatnonzero(is_end)
        sides = stretch[np.array([ends, rings.previous[ends]])]
        short = np.bincount(stretch, np.abs(rings.edge))[sides] < self._snap[ends]
        return np.isin(stretch, sides[:, short.all(axis=0)])

    def _stubs(self, vertex: int, snap: float) -> list[int]:
        """The edges beside a vertex that are there only because the border has two copies.

        They are within the snapping distance of the other polygon. Where that is long, the copies
        were generalised apart and a true cape may be as near, so only a stub far shorter than the
        next edge counts.
        """
        rings, centre, stubs = self.rings, self.rings.position[vertex], []
        before = rings.previous[vertex]
        for step, other in ((rings.following, before), (rings.previous, vertex)):
            path, metres = [vertex], [0.0]
            while metres[-1] <= _LONGEST_STUB * snap and step[path[-1]] != vertex:
                path.append(step[path[-1]])
                metres.append(float(np.abs(in_metres(rings.position[path[-1]] - centre, centre))))
            here, onward = np.array(metres[:-1]), np.array(metres[1:])
            near = here <= snap
            if not near.all():
                at, polygon = rings.position[np.array(path[:-1])], self.source[other]
                feet = self._tree.nearest(at, np.full(len(at), polygon), np.full(len(at), snap))
                near = np.logical_and.accumulate(feet.distance <= snap)
            ends = near & (here <= np.maximum(MARGIN * WIDEST_GAP, onward / SLENDER))
            count = np.flatnonzero(ends).max(initial=0)
            stubs += path[:count] if step is rings.following else path[1 : count + 1]
        return stubs


def _polygons_at(tree: EdgeTree, position: Array) -> Array:
    """The polygon on whose edge each position lies."""
    west, south, east, north = tree.box + np.array([[-1], [-1], [1], [1]]) / METRES_PER_DEGREE
    found = [np.zeros(0, np.intp)]
    step = max(1, 1_000_000 // len(west))
    for start in range(0, len(position), step):
        at = position[start : start + step, None]
        held = (west <= at.real) & (at.real <= east) & (south <= at.imag) & (at.imag <= north)
        row, polygon = np.nonzero(held)
        distance = tree.nearest(at[row, 0], polygon, np.full(len(row), np.inf)).distance
        found.append(polygon[least_in_group(row, np.maximum(distance, _ON_EDGE))])
    return np.concatenate(found)
