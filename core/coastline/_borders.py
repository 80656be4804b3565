"""Where two polygons run along one another, and by how much their copies of the border differ.

Land cannot overlap, so the depth of the overlaps between two copies measures their error, and gaps
of that size are slivers too. Copies that never cross are known by a gap far narrower than their
edges are long: nobody draws both banks of a river so coarsely.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Array
from ..boundaries._groups import components, least_in_group, pair_keys, run_starts
from ..boundaries.tripoint import COINCIDENT
from ._nearest import EdgeTree, Feet
from ._rings import at_pole, cosine, cross, find_rows, in_degrees, in_metres, place
from .results import CLOSED, OPEN, OVERLAP, POLAR, Place, Polygon

#: Metres. Copies that agree exactly are snapped by this much, which covers rounding.
LEAST_SNAP = 0.01
#: Metres. Copies that differ by more, as maps of 1:10,000,000 do not, are different borders.
MOST_SNAP = 10e3
#: Metres. A narrower gap, if the edges beside it are long, is no water.
CRACK = 5.0
#: Metres. A wider gap is water unless the copies overlap as much. It allows for a wrong datum.
WIDEST_GAP = 150.0
#: The snapping distance over the largest difference found, since vertices only sample that.
MARGIN = 2.0
#: Edges run along one another if the cosine of their angle, 30° or less, is above this.
PARALLEL = 0.866
#: A gap or a step may be a flaw if the edges beside it are this many times as long.
SLENDER = 15.0

#: Metres. A narrower gap may be a sliver however short the edges are.
_HAIRLINE = 1.0
#: With fewer vertices beside it, a gap does not show that its banks have one shape.
_LEAST_VERTICES = 8
#: A difference over ``MARGIN`` times this quantile of them is a dispute or an estuary.
_USUAL = 0.9
#: A gap that is this many times as long as it is wide is a river or a sliver.
_CHANNEL = 100.0
#: Metres. Half the width of a pier: far above GEOS's rounding, and within ``LEAST_SNAP``.
_PIER = 0.001

#: From longitudes and latitudes to whether each point is in a region.
Covers = Callable[[Array, Array], Array]


class Borders:
    """``party`` and ``kin`` are by polygon. ``snap`` is measured for each pair if it is None."""

    def __init__(
        self,
        tree: EdgeTree,
        party: Array,
        kin: Array,
        rank: Array,
        snap: float | None,
        waters: Covers | None,
    ) -> None:
        """Polygons of one ``kin``, or of two ranks, are not compared."""
        self._tree, self._party, rings = tree, party, tree.rings
        least = max(MARGIN * WIDEST_GAP, snap or 0)
        one, other = tree.neighbours(least, kin)
        one, other = np.array([one, other])[:, rank[one] == rank[other]]
        #: The polygons of each pair.
        self.one, self.other = one, other
        corner = tree.box[0] + 1j * tree.box[1]
        size = np.abs(in_metres(tree.box[2] + 1j * tree.box[3] - corner, corner))
        limit = np.maximum(np.minimum(np.minimum(size[one], size[other]), MOST_SNAP), least)

        across = np.append(other, one)
        side, vertex = tree.vertices_near(np.append(one, other), across, np.tile(limit, 2))
        pair, length = side % max(len(one), 1), np.abs(rings.edge[vertex])
        feet = tree.nearest(rings.position[vertex], across[side], np.maximum(limit[pair], length))
        may_cross = np.bincount(pair, feet.distance <= length, len(one)) > 0
        polar = at_pole(rings.position[vertex]) | at_pole(feet.position)
        near = (feet.distance <= limit[pair]) & ~polar
        #: A row for each vertex that is near the other polygon of a pair.
        self._side, self._pair, self._vertex = side[near], pair[near], vertex[near]
        self._feet = feet[near]
        self._foreign = (party[one] != party[other])[self._pair]
        self._compare()
        #: Whether the gap of each pair is known to be water.
        self._is_water = self._mostly_in(waters) if waters else np.zeros(len(one), bool)
        #: Metres, for each pair.
        self.snap = np.minimum(self._measure(), limit) if snap is None else np.full(len(one), snap)
        self._within = self._feet.distance <= self.snap[self._pair]
        #: Whether each pair may touch, or be snapped together.
        self.meets = may_cross | self._any(self._within)
        self._measured = snap is None

    def largest_snap(self) -> float:
        return float(self.snap[self._pair[self._within & self._foreign]].max(initial=0))

    def piers(self) -> tuple[list[Polygon], Array, Array]:
        """Thin polygons that meet midway across both mouths of each sliver.

        With each come the polygon that it extends, and its snapping distance.
        """
        rings, rows = (
            self._tree.rings,
            np.flatnonzero((self._within | self._inside) & self._foreign),
        )
        side, vertex, distance = self._side[rows], self._vertex[rows], self._feet.distance[rows]
        onward = find_rows(pair_keys(side, vertex), pair_keys(side, rings.following[vertex]))[0]
        goes_on = onward >= 0
        run = components(len(rows), np.flatnonzero(goes_on), onward[goes_on])
        length = np.bincount(run, np.abs(rings.edge[vertex]) * goes_on)[run]
        touches = np.bincount(run, self._inside[rows] | (distance <= CRACK))[run] > 0
        has_gap = np.bincount(run, ~self._inside[rows] & (distance > 0))[run] > 0
        # Where the two only come near in one place, that is a strait.
        is_border = touches | (length > MARGIN * self.snap[self._pair[rows]])
        # A run goes on along the coast, past the last vertex that faces the other bank.
        facing = is_border & has_gap & self._opposed[rows]
        # Where a run passes the start of its ring, its rows are in two parts.
        part = np.cumsum(run_starts(run, vertex - np.arange(len(rows))))
        rows, opens = rows[facing], run_starts(part[facing])
        rows = rows[(opens | np.roll(opens, -1)) & ~self._inside[rows]]
        # That vertex may jut out beyond the mouth, so the way across starts on the far bank.
        far, own = self._feet[rows], rings.polygon[self._vertex[rows]]
        near = self._tree.nearest(far.position, own, far.distance + COINCIDENT)
        banks = Feet.join([near, far])
        root = banks.position[:, None]
        span = in_metres(np.roll(root, len(rows)) - root, root) / 2
        corners = np.array([-1 - 1j, 1 - 1j, 1 + 1j, -1 + 1j, -1 - 1j])
        outline = span * (corners.real > 0) + corners * _PIER * np.exp(1j * np.angle(span))
        piers = [[np.column_stack([r.real, r.imag])] for r in root + in_degrees(outline, root)]
        return piers, rings.polygon[banks.edge], np.tile(self.snap[self._pair[rows]], 2)

    def doubts(self) -> list[tuple[str, Place]]:
        wide = self._difference > CRACK
        unproven = ~self._any(self._overlap & wide)[self._pair]
        deep = self._feet.distance > np.maximum(MARGIN * self.snap[self._pair], COINCIDENT)
        left = ~self._within & (self._feet.distance > COINCIDENT)
        rings = self._tree.rings
        reach_pole = np.bincount(rings.polygon, at_pole(rings.position)) > 0
        polar = (reach_pole[self.one] | reach_pole[self.other])[self._pair]
        kinds = {
            CLOSED: self._gap & wide & self._within & unproven & self._measured,
            OPEN: (self._gap | self._in_channel()) & left & ~self._is_water[self._pair],
            OVERLAP: (self._inside & deep) | self._on_one_shore(),
            POLAR: polar & self._within & (self._feet.distance > COINCIDENT),
        }
        return self._widest(kinds)

    def copies(self, kind: str) -> list[tuple[str, Place]]:
        """Where two polygons may have a border, and do not merely touch, as doubts of one kind."""
        facing = (self._within & self._opposed) | (self._gap & ~self._is_water[self._pair])
        return self._widest({kind: facing & (np.bincount(self._side, facing) > 1)[self._side]})

    def _widest(self, kinds: dict[str, Array]) -> list[tuple[str, Place]]:
        found = []
        for kind, doubtful in kinds.items():
            rows = np.flatnonzero(doubtful & self._foreign)
            rows = rows[np.argsort(self._pair[rows], kind="stable")]
            for row in rows[least_in_group(self._pair[rows], -self._feet.distance[rows])].tolist():
                pair, feet = self._pair[row], self._feet
                one, other = self._party[np.array([self.one[pair], self.other[pair]])]
                found.append((kind, place(one, other, feet.position[row], feet.distance[row])))
        return found

    def _in_channel(self) -> Array:
        """The narrower part of a gap that is too wide to close, but too long for a strait."""
        distance, facing = self._feet.distance, self._opposed & ~self._inside & ~self._within
        length = np.abs(self._tree.rings.edge[self._vertex]) * facing
        total, area = (np.bincount(self._side, w)[self._side] for w in (length, length * distance))
        width = area / np.maximum(total, 1)
        return (
            facing & (distance <= 1.01 * width) & (width > WIDEST_GAP) & (total > _CHANNEL * width)
        )

    def _on_one_shore(self) -> Array:
        """The starts of edges that both polygons draw, in one direction and at some length."""
        both = self._alike & self._within
        follows = np.roll(both, -1) & (np.roll(self._vertex, -1) == self._vertex + 1)
        length = np.abs(self._tree.rings.edge[self._vertex])
        return both & follows & (length > self.snap[self._pair])

    def _compare(self) -> None:
        """Says of each vertex whether it lies in an overlap or beside a gap, and how far."""
        rings, feet, vertex = self._tree.rings, self._feet, self._vertex
        at = rings.position[vertex]
        corner = np.where(feet.along > 0.5, rings.following[feet.edge], feet.edge)
        own = rings.edge[np.array([rings.previous[vertex], vertex])]
        bend, edge = rings.edge[np.array([rings.previous[corner], corner])], rings.edge[feet.edge]
        onward = np.where(feet.along % 1 == 0, (bend / (np.abs(bend) + 1e-300)).sum(axis=0), edge)
        self._inside = cross(onward, in_metres(at - feet.position, at)) > 0

        spacing = np.sort([np.abs(own).min(axis=0), np.abs(edge)], axis=0)
        narrower, narrow = np.clip(spacing / SLENDER, _HAIRLINE, WIDEST_GAP)
        # A copy that is moved along itself differs only at its vertices.
        apart = np.abs(in_metres(at - rings.position[corner], at))
        self._difference = np.where(apart <= narrower, apart, feet.distance)
        theirs = np.where(apart <= narrower, bend, edge)
        angles = cosine(own[:, None], theirs)
        self._opposed = opposed = angles.min(axis=(0, 1)) < -PARALLEL
        self._alike = ~opposed & (angles.max(axis=(0, 1)) > PARALLEL)
        deepest = np.maximum(np.maximum(np.abs(own).max(axis=0), np.abs(edge)), 4 * WIDEST_GAP)
        self._overlap = opposed & self._inside & (feet.distance <= deepest / MARGIN)
        self._gap = opposed & ~self._overlap & (self._difference <= narrow)

    def _mostly_in(self, waters: Covers) -> Array:
        rows = np.flatnonzero(self._gap & self._foreign & (self._difference > CRACK))
        middle = (self._tree.rings.position[self._vertex[rows]] + self._feet.position[rows]) / 2
        wet = waters((middle.real + 180) % 360 - 180, middle.imag)
        return np.bincount(self._pair[rows], wet - 0.5, len(self.one)) > 0

    def _measure(self) -> Array:
        pair, difference, count = self._pair, self._difference, len(self.one)
        exact = self._gap & (difference <= COINCIDENT)
        shares_edge = np.bincount(pair[1:], exact[1:] & exact[:-1] & (np.diff(self._vertex) == 1))
        may_be_copies = (
            (np.bincount(pair, self._gap | self._overlap, count) >= _LEAST_VERTICES)
            & (self._party[self.one] != self._party[self.other])
            & ~self._is_water
            & ~np.isin(np.arange(count), np.flatnonzero(shares_edge))
        )
        counted = self._overlap | (self._gap & ((difference <= CRACK) | may_be_copies[pair]))
        # A short border, as on an island, may be as far out as the two parties' other borders.
        parties = pair_keys(*np.sort(self._party[np.array([self.one, self.other])], axis=0))
        parties, elsewhere = np.unique(parties, return_inverse=True)[1], np.zeros(count)
        np.maximum.at(elsewhere, parties, self._snap_from(counted))
        explained = self._foreign & ~self._is_water[pair] & (difference <= elsewhere[parties][pair])
        return self._snap_from(counted | (self._gap & explained))

    def _snap_from(self, counted: Array) -> Array:
        """For each pair, from the differences in some rows."""
        pair, difference, count = self._pair, self._difference, len(self.one)
        order = np.flatnonzero(counted)[np.lexsort((difference[counted], pair[counted]))]
        pair, difference = pair[order], difference[order]
        first = np.flatnonzero(run_starts(pair))
        size = np.diff(first, append=len(pair))
        usual = difference[first + (_USUAL * size).astype(np.intp)]
        error = np.zeros(count)
        error[pair[first]] = np.minimum(difference[first + size - 1], MARGIN * usual)
        np.maximum.at(error, pair[difference <= CRACK], difference[difference <= CRACK])
        return np.maximum(MARGIN * error, LEAST_SNAP)

    def _any(self, rows: Array) -> Array:
        """For each pair."""
        return np.bincount(self._pair, rows, len(self.one)) > 0
