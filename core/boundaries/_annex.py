"""Orders lines and describes their turning points, as the annex of a treaty does."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ._bisectors import is_straight, touching
from ._effect import Solution
from ._field import Field
from ._groups import least_in_group, run_starts, spread_rows, subsets
from ._pieces import Pieces, chains, drawn_parts, vertices
from ._plane import triple_gain
from ._progress import Progress
from .results import END, JUNCTION, TURN, Controls, Line, TurningPoints

#: Metres. Distances from the coast that differ by less do not decide which end is the first.
_SAME_DISTANCE = 0.01


def describe(
    solution: Solution, legs: Pieces, progress: Progress
) -> tuple[list[Line], TurningPoints, Controls]:
    """``legs`` are among the pieces, and start at the ends of common borders."""
    field, party = solution.field, solution.field.sites.party
    runs = _oriented(solution, chains(field, solution.pieces), legs)
    runs.sort(key=lambda run: (*sorted(party[[run.right[0], run.left[0]]]), -run.start_lat[0]))
    pieces = Pieces.join([solution.pieces[:0], *runs])
    progress(0.3)
    line = np.repeat(np.arange(len(runs)), [len(run) for run in runs]).astype(int)
    start, end = pieces.nodes()
    length = field.geodesics.inverse(
        pieces.start_lon, pieces.start_lat, pieces.end_lon, pieces.end_lat
    )[2]
    totals = np.bincount(line, length).tolist()
    pairs = [party[[run.right[0], run.left[0]]].tolist() for run in runs]
    lines = [
        Line(min(pair), max(pair), drawn_parts(run), metres)
        for run, pair, metres in zip(runs, pairs, totals)
    ]

    # A turning point starts each leg, and one more ends each line that is not a loop.
    on_leg = _starts_at(pieces.start_lon, pieces.start_lat, legs)
    on_leg |= _starts_at(pieces.end_lon, pieces.end_lat, legs)
    opens = run_starts(line, on_leg, *_control_keys(solution, pieces))
    first, leg = np.flatnonzero(opens), np.cumsum(opens) - 1
    heads = np.flatnonzero(run_starts(line))
    tails = np.flatnonzero(np.roll(run_starts(line), -1))
    last = tails[start[heads] != end[tails]]
    order = np.argsort(np.append(first, last + 0.5))
    piece, at_end = np.append(first, last)[order], (order >= len(first))
    at = pieces[piece]
    lon = np.where(at_end, at.end_lon, at.start_lon)
    lat = np.where(at_end, at.end_lat, at.start_lat)
    node = np.where(at_end, end[piece], start[piece])
    goal = pieces[np.flatnonzero(np.roll(opens, -1))[leg[piece]]]
    round_trip = (goal.end_lon == lon) & (goal.end_lat == lat)
    goal[round_trip] = at[round_trip]
    azimuth = field.geodesics.inverse(lon, lat, goal.end_lon, goal.end_lat)[0] % 360
    degree = np.bincount(np.append(start, end))[node]
    ends_here = np.bincount(np.append(start[heads], end[tails]), minlength=2 * len(start))[node]
    is_loop = np.isin(line[piece], line[last], invert=True)
    kind = np.where((degree > 2) | ((ends_here > 1) & ~is_loop), JUNCTION, TURN)
    curved = ~is_straight(field, pieces.right, pieces.left) & ~on_leg
    progress(0.6)

    point, site = _sites_at(node, np.concatenate([start, start, end, end]), pieces)
    spread, gain = _spread_and_gain(field, *_tied(solution, point, site), lon, lat)
    controls = _controls(solution, point, site, lon, lat)
    distances = [
        _distance_to(field, controls, side(party[at.right], party[at.left]))
        for side in (np.minimum, np.maximum)
    ]
    on_border = _starts_at(lon, lat, legs)
    for column in (*distances, spread):
        column[on_border] = 0
    gain[on_border] = np.nan
    points = TurningPoints(
        line[piece],
        np.where(degree == 1, END, kind),
        lon,
        lat,
        distances[0],
        distances[1],
        spread,
        gain,
        np.where(at_end, np.nan, azimuth),
        np.where(at_end, np.nan, np.bincount(leg, length)[leg[piece]]),
        (np.bincount(leg, curved) > 0)[leg[piece]] & ~at_end,
    )
    return lines, points, controls[~on_border[controls.point]]


def _starts_at(lon: Array, lat: Array, legs: Pieces) -> Array:
    return np.isin(lon + 1j * lat, legs.start_lon + 1j * legs.start_lat)


def _control_keys(solution: Solution, pieces: Pieces) -> Array:
    """Rows of numbers that stay the same along pieces as long as the same base points do."""
    site = np.concatenate([solution.controls[pieces.right].T, solution.controls[pieces.left].T])
    sites = solution.field.sites
    return np.concatenate([sites.start[site], sites.end[site]])


def _oriented(solution: Solution, runs: list[Pieces], legs: Pieces) -> list[Pieces]:
    """Lines start at the end nearer the coasts, and loops at their northernmost turning point."""
    result = []
    tips = Pieces.join([legs[:0], *(run[[0, -1]] for run in runs)])
    tips[1::2] = tips[1::2].reversed()
    site = solution.controls[tips.right, 0]
    distance = np.abs(solution.field.look(site, tips.start_lon, tips.start_lat).distance)
    other = solution.controls[tips.left, 0]
    distance += np.abs(solution.field.look(other, tips.start_lon, tips.start_lat).distance)
    distance[_starts_at(tips.start_lon, tips.start_lat, legs)] = 0
    for run, (first, last) in zip(runs, distance.reshape(-1, 2)):
        lon, lat = vertices(run)
        if lon[0] == lon[-1] and lat[0] == lat[-1]:
            keys = _control_keys(solution, run)
            turns = (keys != np.roll(keys, 1, axis=1)).any(axis=0)
            north = np.argmax(run.start_lat + 360 * turns)
            result.append(run[np.roll(np.arange(len(run)), -north)])
        elif last < first - _SAME_DISTANCE or (last < first + _SAME_DISTANCE and lat[-1] > lat[0]):
            result.append(run[::-1].reversed())
        else:
            result.append(run)
    return result


def _sites_at(node: Array, ends: Array, pieces: Pieces) -> tuple[Array, Array]:
    """Rows of a turning point and a site of any piece that meets there."""
    site = np.tile(np.append(pieces.right, pieces.left), 2).astype(np.int64)
    size = site.max(initial=0) + 1
    wanted = np.zeros(len(ends), bool)
    wanted[node] = True
    key = np.unique((ends * size + site)[wanted[ends]])
    first = np.searchsorted(key, node * size)
    point, place = spread_rows(np.searchsorted(key, (node + 1) * size) - first)
    return point, key[first[point] + place] % size


def _tied(solution: Solution, point: Array, site: Array) -> tuple[Array, Array]:
    """The rows whose distances should be equal.

    Where a half-effect stretch leaves the plain line, the point is on both its lines, and is fixed
    by the base points behind them.
    """
    real = site < solution.real
    fork = ~real & np.isin(point, point[real])
    if not fork.any():
        return point, site
    point = np.append(point[~fork], np.repeat(point[fork], 2))
    site = np.append(site[~fork], solution.controls[site[fork]])
    # Both lines have their own site for a base point that they share.
    keys = solution.field.sites.start[site], solution.field.sites.end[site], point
    order = np.lexsort(keys)
    order = order[run_starts(*(key[order] for key in keys)) | (site[order] >= solution.real)]
    return point[order], site[order]


def _spread_and_gain(
    field: Field, point: Array, site: Array, lon: Array, lat: Array
) -> tuple[Array, Array]:
    if not len(point):
        return np.zeros(0), np.zeros(0)
    seen = field.look(site, lon[point], lat[point])
    value, slope = seen.distance / field.sites.weight[site], seen.away / field.sites.weight[site]
    first = np.flatnonzero(run_starts(point))
    spread = np.maximum.reduceat(value, first) - np.minimum.reduceat(value, first)

    # The point is fixed by its best triple. Without one it can slide, and only moves sideways.
    count, gain = np.bincount(point), np.full(len(lon), np.inf)
    triples = subsets(count, 3)
    a, b = site[triples].ravel(), np.roll(site[triples], 1, axis=1).ravel()
    tangent = (touching(field, a, b) | touching(field, b, a)).reshape(-1, 3).any(axis=1)
    triples = triples[~tangent]
    np.minimum.at(gain, point[triples[:, 0]], triple_gain(slope[triples]))
    pairs = subsets(count, 2)
    pairs = pairs[
        np.isinf(gain)[point[pairs[:, 0]]] & (np.ptp(field.sites.party[site[pairs]], axis=1) > 0)
    ]
    apart = np.abs(slope[pairs[:, 0]] - slope[pairs[:, 1]]) + 1e-300
    np.minimum.at(gain, point[pairs[:, 0]], np.abs(slope[pairs]).max(axis=1) / apart)
    return spread, np.where(gain < 1e12, gain, np.nan)


def _controls(solution: Solution, point: Array, site: Array, lon: Array, lat: Array) -> Controls:
    field, sites = solution.field, solution.field.sites
    point, site = np.repeat(point, 2), solution.controls[site].ravel()
    seen = field.look(site, lon[point], lat[point])
    side, extent = field.is_side[site], sites.extent[site]
    along = np.where(side, np.clip(seen.along, 0, extent), 0)
    # A foot at the end of a baseline is that base point.
    start = np.where(side & (along > extent - 1e-3), sites.end[site], sites.start[site])
    end = np.where(side & (along < 1e-3), start, sites.end[site])
    start, end = np.minimum(start, end), np.maximum(start, end)
    foot_lon, foot_lat, _ = field.foot(site, along)
    distance = field.geodesics.inverse(lon[point], lat[point], foot_lon, foot_lat)[2]
    coasts = field.coasts
    keys = (coasts.lon[start], coasts.lat[start], coasts.lon[end], coasts.lat[end])
    order = np.lexsort((*keys, sites.party[site], point))
    order = order[run_starts(point[order], sites.party[site][order], *(k[order] for k in keys))]
    return Controls(point, start, end, foot_lon, foot_lat, distance)[order]


def _distance_to(field: Field, controls: Controls, party: Array) -> Array:
    """From each turning point to the nearest of its controls that belong to its party."""
    own = field.coasts.party[controls.start] == party[controls.point]
    value = np.where(own, controls.distance / field.coasts.weight[controls.start], np.inf)
    return controls.distance[least_in_group(controls.point, value)]
