"""Half effect: the line midway between the full-effect and the no-effect line.

Where the two *parent* lines differ, the sea between them is in dispute. Each of its points goes to
the party whose undisputed waters are nearest. So the stretches that differ become baselines, each
of the party on its undisputed side, and their equidistance line is the half-effect line.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..errors import HaritaError
from ._annex import Solution
from ._bisectors import REACH, is_straight
from ._distances import OPEN_SEA, Sites
from ._edges import find_edges
from ._groups import components
from ._nearest import Locator
from ._noding import NodedCoasts
from ._overlay import owners_beside, split_at_crossings, split_at_points, weld
from ._pieces import BULGE_SHARE, Pieces, densify, find_change, trace
from ._progress import Progress, part_of
from .coasts import MAX_HALF_EFFECT_DISTANCE, Coasts
from .tripoint import COINCIDENT

#: Metres. The parents are followed no further from the coasts.
_FURTHEST = 2 * MAX_HALF_EFFECT_DISTANCE
#: Metres within which the waters of most islands join their party's, which saves the long search.
_NEARBY = 200e3


class Dispute:
    """The waters between the parents, as far as they are within ``limit`` metres of two parties."""

    def __init__(
        self, noded: NodedCoasts, full: Sites, limit: float, tolerance: float, progress: Progress
    ) -> None:
        none = noded.sites(noded.coasts.effect == 1)
        both, self._noded = full.joined(none), noded
        self._full, self._none, self._limit = Locator(full), Locator(none), limit
        width = min(limit + _remoteness(noded, full, self._none, limit), _FURTHEST)
        # A point within range of two parties has its feet on their lines within twice that width
        # of one coast. The other coast is further from there by at most the ratio of the weights.
        furthest = min(2 * width * both.weight.max() / both.weight.min(), _FURTHEST)
        fine = min(tolerance, 1.0) * (1 - BULGE_SHARE)
        with_all = _parent(full, furthest, fine, part_of(progress, 0, 0.25))
        without = _parent(none, furthest, fine, part_of(progress, 0.25, 0.5))
        without.right, without.left = without.right + len(full), without.left + len(full)

        self._is_half = noded.coasts.effect[both.table.start] < 1
        self._forks = without.stretches()[0].ends()
        with_all = split_at_points(both, with_all[self._touches_half(with_all)], *self._forks)
        without = split_at_points(both, without, *with_all.stretches()[0].ends())
        with_all, without = split_at_crossings(both, with_all, without)
        holder = np.append(
            _holders(both, with_all, self._none), _holders(both, without, self._full)
        )
        parents, holder = Pieces.join([with_all, without])[holder >= 0], holder[holder >= 0]
        progress(0.6)

        lon, lat = (np.column_stack(np.split(column, 2)).ravel() for column in parents.ends())
        row = np.arange(len(lon))
        baselines = Coasts.of(lon, lat, np.repeat(holder, 2), row % 2 == 0, feature=-1 - row // 2)
        coasts = Coasts.join([baselines, _lone_islands(noded, full)])
        helper = NodedCoasts(coasts, noded.geodesics, True).sites()
        self._helper = Locator(helper)
        midway = trace(helper, width, False, BULGE_SHARE * tolerance, part_of(progress, 0.6, 1))
        midway = midway[self.is_disputed(*midway.at(helper, 0.5))]
        midway.right, midway.left = midway.right + len(both), midway.left + len(both)

        #: The sites of the full effect, then those of none, then those of the parents.
        self.sites = both.joined(helper)
        #: The half-effect line where it is on neither parent. It runs on beyond the limit.
        self.midway = midway
        parent = -1 - helper.coasts.feature[helper.table.start]
        self._check_belts(both, parents, holder, parent)
        self._solution = Solution(
            self.sites, midway, len(both), parents, np.append(np.full(len(both), -1), parent)
        )

    def is_disputed(self, lon: Array, lat: Array) -> Array:
        return self._full.owners(lon, lat) != self._none.owners(lon, lat)

    def winners(self, lon: Array, lat: Array) -> Array:
        """The party to which each disputed point goes; the open sea for any other."""
        party, rows = np.full(len(lon), OPEN_SEA), self.is_disputed(lon, lat)
        party[rows] = self._helper.owners(lon[rows], lat[rows])
        return party

    def line(self, plain: Pieces) -> Solution:
        """The whole half-effect line, from the full-effect one within the limit."""
        sites, touched = self.sites, self._touches_half(plain)
        # Where a reach ends, it may not matter which site lies beyond.
        moved = split_at_points(sites, plain[touched], *self._forks)
        right, left = owners_beside(sites, moved, self._none)
        same = (right == sites.party[moved.right]) & (left == sites.party[moved.left])
        kept, midway = Pieces.join([plain[~touched], moved[same]]), self._in_range(self.midway)
        weld(sites, kept, midway)
        return replace(self._solution, pieces=Pieces.join([kept, midway]))

    def _check_belts(self, both: Sites, parents: Pieces, holder: Array, parent: Array) -> None:
        """The belt of a feature with full effect must win no disputed waters beyond its reach."""
        belt = (parents.kind == REACH) & ~self._is_half[parents.right]
        belt = np.flatnonzero(belt & (both.party[parents.right] == holder))
        beside = parent[np.array([self.midway.right, self.midway.left]) - len(both)]
        lon, lat = self.midway[np.isin(beside, belt).any(axis=0)].ends()
        for row in np.flatnonzero(self._full.nearest(lon, lat)[1] <= self._limit):
            raise HaritaError(
                "Near latitude {lat:.6f}, longitude {lon:.6f}, half effect would let a feature "
                "with a reach win waters beyond that reach. Leave out the reach or the half effect "
                "there.",
                lon=lon[row],
                lat=lat[row],
            )

    def _touches_half(self, pieces: Pieces) -> Array:
        return self._is_half[pieces.right] | self._is_half[pieces.left]

    def _in_range(self, pieces: Pieces) -> Pieces:
        """The parts within the limit of both their parties' coasts."""
        party = self.sites.party
        locators = {
            own: Locator(self._noded.sites_of(own))
            for own in np.union1d(party[pieces.right], party[pieces.left])
        }

        def inside(chosen: Pieces, lon: Array, lat: Array) -> Array:
            result = np.ones(len(chosen), bool)
            for own, locator in locators.items():
                rows = (party[chosen.right] == own) | (party[chosen.left] == own)
                result[rows] &= locator.nearest(lon[rows], lat[rows])[1] <= self._limit
            return result

        first = inside(pieces, pieces.start_lon, pieces.start_lat)
        last = inside(pieces, pieces.end_lon, pieces.end_lat)
        leaving = Pieces.join([pieces[first & ~last], pieces[last & ~first].reversed()])
        _, leaving.end_lon, leaving.end_lat = find_change(
            self.sites, leaving, lambda lon, lat: inside(leaving, lon, lat)
        )
        return Pieces.join([pieces[first & last], leaving])


def _remoteness(noded: NodedCoasts, full: Sites, none: Locator, limit: float) -> float:
    """How much further than the limit a point in range of two coasts is from undisputed waters.

    It is 0 unless both coasts have half effect, since any other lies in undisputed waters.
    """
    half, party = full.coasts.effect[full.table.start] < 1, full.party
    coasts, length, most = noded.coasts, full.is_side * full.extent, 0.0
    for own in np.unique(party[half]) if len(none.sites) and len(set(party[half])) > 1 else []:
        site = np.flatnonzero(half & (party == own))
        gap = Locator(noded.sites((coasts.effect < 1) & (coasts.party != own)).plain()).nearest(
            *full.origin(site)
        )[1]
        site = site[gap <= 2 * limit + length[site]]
        most = max(most, (none.nearest(*full.origin(site))[1] + length[site]).max(initial=0))
    return most


def _parent(sites: Sites, limit: float, tolerance: float, progress: Progress) -> Pieces:
    """The line as geodesics. Its straight stretches cost few, so they are followed closely."""
    edges = find_edges(sites, limit, False, progress)
    straight = is_straight(sites, edges.right, edges.left, edges.kind)
    return Pieces.join(
        [
            densify(sites, edges[rows], gap, False, sites.tick)
            for rows, gap in ((straight, min(tolerance, 2 * COINCIDENT)), (~straight, tolerance))
        ]
    )


def _holders(both: Sites, pieces: Pieces, other: Locator) -> Array:
    """The party that holds one side of each piece under the other effect too, or -1.

    It is -1 also for a piece that the other line shares.
    """
    right, left = owners_beside(both, pieces, other)
    keeps_right, keeps_left = right == both.party[pieces.right], left == both.party[pieces.left]
    return np.where(keeps_right == keeps_left, -1, np.where(keeps_right, right, left))


def _lone_islands(noded: NodedCoasts, full: Sites) -> Coasts:
    """The half-effect coasts that have no no-effect line; they stand in for that line.

    Under full effect, their waters do not join those of any other coast of their party, directly
    or through other half-effect coasts. That must not depend on how far the line is wanted.
    """
    coasts = noded.coasts
    half, count = coasts.effect == 0.5, int(coasts.party.max()) + 1
    # Each half-effect island is a party of its own here, numbered after the real ones.
    island = np.cumsum(half & ~np.append(False, coasts.joined[:-1])) - 1
    unit = np.where(half, count + island, coasts.party).astype(np.int32)
    owner = np.arange(unit.max() + 1)
    owner[unit] = coasts.party
    apart = full.changed(party=unit[full.table.start])
    lone = np.unique(apart.party[apart.party >= count])
    for limit in (_NEARBY, _FURTHEST):
        if np.isin(owner[lone], apart.party).any():
            edges = find_edges(apart, limit, False, full.tick)
            one, other = apart.party[edges.right], apart.party[edges.left]
            same = owner[one] == owner[other]
            lone = lone[components(len(owner), one[same], other[same])[lone] >= count]
    islands = coasts[np.isin(unit, lone)]
    joined = islands.joined & noded.baselines
    return Coasts.of(islands.lon, islands.lat, islands.party, joined)
