"""Orders lines and describes their turning points, as the annex of a treaty does."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ._bisectors import BISECTOR, REACH, is_straight, kind_between
from ._distances import OPEN_SEA, Sites
from ._groups import Table, least_in_group, pair_keys, pairs_of, run_starts, spread_rows, subsets
from ._pieces import BULGE_SHARE, Pieces, chains, drawn_parts
from ._plane import cross
from ._progress import Progress
from ._visits import Curves
from .results import END, JUNCTION, TURN, Boundary, Controls, Line, TurningPoints, Waypoints
from .tripoint import COINCIDENT

#: Metres. Distances from the coast that differ by less do not decide which end is the first.
_SAME_DISTANCE = 0.01
#: A greater gain means that nothing fixes the point.
_NO_GAIN = 1e12


@dataclass
class Solution:
    sites: Sites
    pieces: Pieces
    #: With half effect, the sites from this number on are the parent lines and lone islands.
    real: int
    #: The pieces of the parents, and for each site the one that it stands for, or a negative.
    parents: Pieces
    parent: Array

    @classmethod
    def plain(cls, sites: Sites, pieces: Pieces) -> Solution:
        return cls(sites, pieces, len(sites), pieces[:0], np.broadcast_to(-1, len(sites)))

    def controls(self, curves: Curves) -> Array:
        """Shape (4, n): the sites of real coast that fix each curve, with repeats."""
        found = []
        for site in _fixing(curves):
            rows, behind = np.flatnonzero(self.parent[site] >= 0), np.array([site, site])
            behind[:, rows] = _fixing(self.parents[self.parent[site[rows]]])
            found.append(behind)
        return np.concatenate(found)

    def control_keys(self, curves: Curves) -> Array:
        """Rows of numbers that stay the same along pieces as long as the same base points do."""
        site, table = self.controls(curves), self.sites.table
        return np.concatenate([table.start[site], table.end[site]])


def _fixing(curves: Curves) -> Array:
    """Shape (2, n): the two sites of a bisector, or twice that of a reach."""
    right = np.where(curves.kind == -REACH, curves.left, curves.right)
    return np.array([right, np.where(curves.kind == REACH, curves.right, curves.left)])


def ordered_lines(solution: Solution) -> list[Pieces]:
    """By parties, and from north to south. Each starts at the end nearer the coasts."""
    sites, runs = solution.sites, chains(solution.sites, solution.pieces)
    tips = Pieces.join([solution.pieces[:0], *(run[[0, -1]] for run in runs)])
    tips[1::2] = tips[1::2].reversed()
    distance = sum(
        np.abs(sites.measure(site, tips.start_lon, tips.start_lat).distance)
        for site in solution.controls(tips)[::2]
    )
    result = []
    for run, (first, last) in zip(runs, np.reshape(distance, (-1, 2))):
        northward = run.end_lat[-1] > run.start_lat[0]
        back = last < first - _SAME_DISTANCE or (last < first + _SAME_DISTANCE and northward)
        result.append(run[::-1].reversed() if back and not _is_loop(run) else run)
    result = [from_the_north(solution, run) for run in result]
    return sorted(result, key=lambda run: (*_parties(sites, run), -run.start_lat[0]))


def from_the_north(solution: Solution, run: Pieces) -> Pieces:
    """A loop from its northernmost turning point; any other run as it is."""
    if not _is_loop(run):
        return run
    keys = solution.control_keys(run)
    turns = (keys != np.roll(keys, 1, axis=1)).any(axis=0)
    return run[np.roll(np.arange(len(run)), -np.argmax(run.start_lat + 360 * turns))]


def _is_loop(run: Pieces) -> bool:
    return bool(run.start_lon[0] == run.end_lon[-1] and run.start_lat[0] == run.end_lat[-1])


def _parties(sites: Sites, run: Pieces) -> tuple[int, int]:
    """As a ``Line`` has them."""
    low, high = sorted(sites.party_of(np.array([run.right[0], run.left[0]])).tolist())
    return (high, low) if low == OPEN_SEA else (low, high)


@dataclass
class _Stations(Table):
    """Where the turning points are: one starts each leg, and one more ends each open line."""

    line: Array
    kind: Array
    lon: Array
    lat: Array
    #: Equal for those at one point.
    node: Array
    #: Whether it ends its line. ``leg`` and ``piece`` then arrive at it, and otherwise leave it.
    is_last: Array
    leg: Array
    piece: Array


def _stations(legs: Pieces, line: Array, first: Array, last: Array) -> _Stations:
    """From each leg's ends, its line, and its first and last piece."""
    start, end = legs.nodes()
    heads, tails = np.flatnonzero(run_starts(line)), np.flatnonzero(np.roll(run_starts(line), -1))
    is_open = start[heads] != end[tails]
    leg = np.insert(np.arange(len(legs)), tails[is_open] + 1, tails[is_open])
    is_last = ~run_starts(leg)

    def either(leaving: Array, arriving: Array) -> Array:
        return np.where(is_last, arriving[leg], leaving[leg])

    node = either(start, end)
    legs_here = np.bincount(np.append(start, end))[node]
    lines_here = np.bincount(np.append(start[heads], end[tails]), minlength=2 * len(legs))[node]
    is_junction = (legs_here > 2) | ((lines_here > 1) & is_open[line[leg]])
    kind = np.where(legs_here == 1, END, np.where(is_junction, JUNCTION, TURN))
    lon, lat = either(legs.start_lon, legs.end_lon), either(legs.start_lat, legs.end_lat)
    return _Stations(line[leg], kind, lon, lat, node, is_last, leg, either(first, last))


def describe(
    solution: Solution, runs: list[Pieces], absent: list[int], tolerance: float, progress: Progress
) -> Boundary:
    """Each run is a line. A *leg* is those of its pieces that the same base points control."""
    sites = solution.sites
    pieces = Pieces.join([solution.pieces[:0], *runs])
    line_of_piece = spread_rows(np.array([len(run) for run in runs], np.intp))[0]
    length = pieces.lengths(sites)
    lines = [
        Line(*_parties(sites, run), drawn_parts(run), metres)
        for run, metres in zip(runs, np.bincount(line_of_piece, length).tolist())
    ]
    progress(0.2)

    opens = run_starts(line_of_piece, *solution.control_keys(pieces))
    first, last = np.flatnonzero(opens), np.flatnonzero(np.roll(opens, -1))
    legs, leg_of_piece = pieces[first], np.cumsum(opens) - 1
    legs.end_lon, legs.end_lat = pieces.end_lon[last], pieces.end_lat[last]
    is_curved = ~is_straight(sites, pieces.right, pieces.left, pieces.kind)
    is_curved = np.bincount(leg_of_piece, is_curved) > 0
    at, (start, end) = _stations(legs, line_of_piece[first], first, last), legs.nodes()
    # A leg that is a whole loop has no next turning point, so its first piece shows the way.
    goal = pieces[np.where(start == end, first, last)[at.leg]]
    azimuth = sites.geodesics.inverse(at.lon, at.lat, goal.end_lon, goal.end_lat)[0] % 360
    progress(0.4)

    # Rows of a turning point and each piece that meets it, of any line.
    point, meeting = _matches(at.node, np.append(start, end))
    curves = pieces[np.append(first, last)[meeting]]
    spread, gain = _spread_and_gain(sites, *_fixing_curves(solution, point, curves), at.lon, at.lat)
    progress(0.6)
    site = solution.controls(curves).ravel()
    controls = _controls(sites, np.tile(point, 4), site, at.lon, at.lat)
    is_offshore = np.bincount(controls.point, controls.distance >= COINCIDENT) > 0
    progress(0.8)

    own, leaves = pieces[at.piece], ~at.is_last
    distance_a, distance_b = _party_distances(sites, own, at.lon, at.lat)
    centre, on_reach = _fixing(own)[0], (np.abs(own.kind) == REACH) & leaves
    points = TurningPoints(
        line=at.line,
        kind=at.kind,
        lon=at.lon,
        lat=at.lat,
        distance_a=distance_a,
        distance_b=distance_b,
        spread=spread,
        gain=np.where(is_offshore, gain, np.nan),
        azimuth=np.where(leaves, azimuth, np.nan),
        leg=np.where(leaves, np.bincount(leg_of_piece, length)[at.leg], np.nan),
        curved=is_curved[at.leg] & leaves,
        tie=_is_tie(sites, own) & leaves,
        radius=np.where(on_reach, sites.reach[centre], np.nan),
        centre=np.where(on_reach & ~sites.is_side[centre], sites.table.start[centre], -1),
    )
    rows = _waypoints(sites, pieces, opens, is_curved[leg_of_piece], tolerance)
    after = np.flatnonzero(leaves)[leg_of_piece[rows]]
    waypoints = Waypoints(after, pieces.start_lon[rows], pieces.start_lat[rows])
    return Boundary(lines, points, controls, sites.coasts, absent, 0, None, COINCIDENT, waypoints)


def _party_distances(sites: Sites, pieces: Pieces, lon: Array, lat: Array) -> Array:
    """Shape (2, n): from a point of each piece to its sites, in the order of a ``Line``."""
    distance = np.full((2, len(pieces)), np.nan)
    for site, metres in zip((pieces.right, pieces.left), distance):
        rows = np.flatnonzero(site != OPEN_SEA)
        metres[rows] = np.abs(sites.measure(site[rows], lon[rows], lat[rows]).distance)
    swap = (pieces.left != OPEN_SEA) & (sites.party[pieces.right] > sites.party[pieces.left])
    distance[:, swap] = distance[::-1, swap]
    return distance


def _matches(wanted: Array, values: Array) -> tuple[Array, Array]:
    """All the pairs of rows at which two arrays are equal, in the order of the first."""
    order = np.argsort(values, kind="stable")
    first = np.searchsorted(values[order], wanted)
    last = np.searchsorted(values[order], wanted, "right")
    row, place = spread_rows(last - first)
    return row, order[first[row] + place]


def _fixing_curves(solution: Solution, point: Array, curves: Pieces) -> tuple[Array, Pieces]:
    """Where a half-effect stretch leaves the plain line, the point is on both its parents."""
    real = curves.right < solution.real
    parent = solution.parent[np.array([curves.right, curves.left])]
    fork = ~real & np.isin(point, point[real]) & (parent >= 0).all(axis=0)
    point = np.concatenate([point[~fork], point[fork], point[fork]])
    order = np.argsort(point, kind="stable")
    return point[order], Pieces.join([curves[~fork], solution.parents[parent[:, fork].ravel()]])[
        order
    ]


def _spread_and_gain(
    sites: Sites, point: Array, curves: Pieces, lon: Array, lat: Array
) -> tuple[Array, Array]:
    """From rows of a turning point and a curve through it."""
    site, circle = _fixing(curves), np.abs(curves.kind) == REACH
    seen = [sites.measure(column, lon[point], lat[point]) for column in site]
    # Each curve is an equation in the distances from its sites, with these coefficients.
    factor = np.where(circle, [[1], [0]], [[1], [-1]] / sites.weight[site])
    residual = sum(k * own.distance for k, own in zip(factor, seen))
    residual -= np.where(circle, sites.reach[site[0]], 0)
    slope = sum(k * own.away for k, own in zip(factor, seen))
    spread = np.zeros(len(lon))
    np.maximum.at(spread, point, np.abs(residual))

    # The point is fixed by its best two curves. Those of sites that merely touch do not cross.
    one, other = subsets(np.bincount(point), 2).T
    four = np.concatenate([site[:, one], site[:, other]])
    moves = np.concatenate([factor[:, one] * slope[other], -factor[:, other] * slope[one]])
    # Each parent has its own site for a base point that they share.
    key = pair_keys(sites.table.start[four], sites.table.end[four])
    same = key[:, None] == key
    crossing = np.ones(len(one), bool)
    for i, j in subsets(np.array([4]), 2):
        crossing &= same[i, j] | (kind_between(sites, four[i], four[j]) == BISECTOR)
    area = np.abs(cross(slope[one], slope[other])) + 1e-300
    crossing &= ~(same[:2, 2:].any(axis=0).all(axis=0) & same[2:, :2].any(axis=0).all(axis=0))
    gain = np.full(len(lon), np.inf)
    worst = np.abs((same * moves).sum(axis=1)).max(axis=0)
    np.minimum.at(gain, point[one[crossing]], (worst / area)[crossing])

    # Without two, it can slide, and only moves sideways.
    free = np.isinf(gain)[point]
    np.minimum.at(gain, point[free], (np.abs(factor).max(axis=0) / (np.abs(slope) + 1e-300))[free])
    return spread, np.where(gain < _NO_GAIN, gain, np.nan)


def _controls(sites: Sites, point: Array, site: Array, lon: Array, lat: Array) -> Controls:
    point, site = pairs_of(np.unique(pair_keys(point, site)))
    side, extent, table = sites.is_side[site], sites.extent[site], sites.table
    along = np.where(side, np.clip(sites.measure(site, lon[point], lat[point]).along, 0, extent), 0)
    # A foot at the end of a baseline is that base point.
    start = np.where(side & (along > extent - COINCIDENT), table.end[site], table.start[site])
    end = np.where(side & (along < COINCIDENT), start, table.end[site])
    start, end = np.minimum(start, end), np.maximum(start, end)
    foot_lon, foot_lat, _ = sites.foot(site, along)
    distance = sites.geodesics.inverse(lon[point], lat[point], foot_lon, foot_lat)[2]
    coasts, party = sites.coasts, sites.party[site]
    keys = (coasts.lon[start], coasts.lat[start], coasts.lon[end], coasts.lat[end], party, point)
    order = np.lexsort(keys)
    order = order[run_starts(*(key[order] for key in keys))]
    return Controls(point, start, end, foot_lon, foot_lat, distance)[order]


def _is_tie(sites: Sites, pieces: Pieces) -> Array:
    """Whether the party on one side of each piece also holds the site on the other."""
    held, tie = pair_keys(sites.place, sites.coasts.party), np.zeros(len(pieces), bool)
    for site, other in ((pieces.right, pieces.left), (pieces.left, pieces.right)):
        rows = np.flatnonzero(sites.table.shared[site] & (pieces.left != OPEN_SEA))
        claims = [pair_keys(place, sites.party[other[rows]]) for place in sites.places(site[rows])]
        tie[rows] |= np.isin(claims, held).all(axis=0)
    return tie


def _waypoints(
    sites: Sites, pieces: Pieces, opens: Array, curved: Array, tolerance: float
) -> Array:
    """The pieces whose starts must be listed besides those that open legs.

    A leg that strays from its geodesic by more than its pieces leave of the tolerance gets all its
    vertices if it is curved. If it is nearly a geodesic, it is halved where it strays most.
    """
    inverse, listed, rows = sites.geodesics.inverse, opens.copy(), np.flatnonzero(~opens)
    while len(rows):
        span = (np.cumsum(listed) - 1)[rows]
        first, last = np.flatnonzero(listed)[span], np.flatnonzero(np.roll(listed, -1))[span]
        start = pieces.start_lon[first], pieces.start_lat[first]
        bearing = inverse(*start, pieces.end_lon[last], pieces.end_lat[last])[0]
        azimuth, _, length = inverse(*start, pieces.start_lon[rows], pieces.start_lat[rows])
        offset = length * np.abs(2 * np.sin(np.radians(azimuth - bearing) / 2))
        worst = least_in_group(span, -offset)
        worst = worst[offset[worst] > (1 - BULGE_SHARE) * tolerance]
        listed[rows[worst]] = True
        rows = rows[np.isin(span, span[worst])]
        listed[rows] |= curved[rows]
        rows = rows[~listed[rows]]
    return np.flatnonzero(listed & ~opens)
