"""Lines of two parties that nearly meet at a border's end are made to meet."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..boundaries._groups import components, least_in_group, run_starts, spread_rows
from ..boundaries.coasts import Coasts
from ..boundaries.tripoint import COINCIDENT
from ..ellipsoid import WGS84
from ._borders import CRACK, MARGIN, PARALLEL, WIDEST_GAP
from ._rings import place
from ._shores import path_numbers
from .results import CLOSED, OPEN, Place

#: One pair of vertices is less evidence than a whole border, so the edges must be this many times
#: as long as the gap.
_SLENDER = 100.0
#: Ends between two chances to cancel.
_BATCH = 200


def meet_ends(
    coasts: Coasts, count: int, snap: float | None, tick: Callable[[], None]
) -> tuple[Coasts, list[Place], list[tuple[str, Place]]]:
    """Moves the ends of the lines in the first ``count`` rows. The shores after them stay."""
    follows = np.roll(coasts.joined, 1)
    tips = np.flatnonzero(coasts.joined != follows)
    # Where a party's next line starts, or a ring closes, the coast goes on.
    keys = np.round([(coasts.lon[tips] + 180) % 360, coasts.lat[tips], coasts.party[tips]], 9)
    order = np.lexsort(keys)
    starts = run_starts(*keys[:, order])
    tips = np.sort(tips[order[starts & np.roll(starts, -1)]])
    loose = tips[(tips < count) & (coasts.effect[tips] > 0)]
    if not len(loose):
        return coasts, [], []
    xyz = WGS84.cartesian(np.radians(coasts.lon), np.radians(coasts.lat))
    end, target = _near(coasts, xyz, loose, max(WIDEST_GAP, (snap or 0) + COINCIDENT), tick)
    gap = np.linalg.norm(xyz[end] - xyz[target], axis=1)
    own = xyz[np.where(coasts.joined[end], end + 1, end - 1)] - xyz[end]
    theirs = xyz[np.array([target + coasts.joined[target], target - follows[target]])] - xyz[target]
    length, lengths = np.linalg.norm(own, axis=1), np.linalg.norm(theirs, axis=2)
    # The banks of a river leave their ends side by side.
    apart = ((own * theirs).sum(axis=2) <= PARALLEL * length * lengths).all(axis=0)
    reach = np.maximum(np.minimum(length, lengths.max(axis=0)) / _SLENDER, CRACK)
    meets = gap <= (reach if snap is None else snap + COINCIDENT)
    # Another end is preferred to a vertex along the way, and that of a land border to both.
    is_tip = np.isin(target, tips)
    rank = np.where(meets, 2 - is_tip - (is_tip & (target >= count)), 3)
    rows = np.flatnonzero((apart | (gap <= COINCIDENT)) & (meets | is_tip))
    rows = rows[least_in_group(end[rows], (rank + gap / (gap + 1))[rows])]
    end, target, gap, meets = end[rows], target[rows], gap[rows], meets[rows]

    position, party = coasts.lon + 1j * coasts.lat, coasts.party
    doubts = [
        (
            CLOSED if meets[i] else OPEN,
            place(party[end[i]], party[target[i]], position[min(end[i], target[i])], gap[i]),
        )
        for i in np.flatnonzero((gap > CRACK) & (~meets | (snap is None))).tolist()
    ]
    end, target, gap = end[meets], target[meets], gap[meets]
    radius = MARGIN * gap if snap is None else np.full(len(gap), snap)
    group = components(len(coasts), end, target)
    kept, path, ends = np.ones(len(coasts), bool), path_numbers(coasts), []
    for root in np.unique(group[end]).tolist():
        tick()
        links = np.flatnonzero(group[end] == root)
        members = np.union1d(end[links], target[links])
        fixed = np.setdiff1d(members, loose)
        moved = np.setdiff1d(members, fixed)
        position[moved] = position[fixed[-1]] if len(fixed) else _mean(position[moved])
        for row in moved.tolist():
            kept[_rows_round(xyz, path, row, radius[links].max())] = False
        if not (fixed >= count).any():
            pair = party[np.array([end[links[0]], target[links[0]]])]
            ends.append(place(pair[0], pair[1], position[moved[0]], radius[links].max()))
    return replace(coasts, lon=position.real, lat=position.imag)[kept], ends, doubts


def meet_points(coasts: Coasts, ends: list[Place]) -> Coasts:
    """Moves a party's single points that stand for the end of its land border onto that end."""
    alone = np.flatnonzero(~coasts.joined & ~np.roll(coasts.joined, 1))
    if not (len(alone) and ends):
        return coasts
    lon, lat, party = coasts.lon.copy(), coasts.lat.copy(), coasts.party[alone]
    xyz = WGS84.cartesian(np.radians(lon[alone]), np.radians(lat[alone]))
    for end in ends:
        own = np.flatnonzero((party == end.party_a) | (party == end.party_b))
        gap = np.linalg.norm(xyz[own] - WGS84.cartesian(*np.radians([end.lon, end.lat])), axis=1)
        rows = alone[own[gap <= min(end.metres, MARGIN * WIDEST_GAP)]]
        lon[rows], lat[rows] = end.lon, end.lat
    return replace(coasts, lon=lon, lat=lat)


def _near(
    coasts: Coasts, xyz: Array, ends: Array, reach: float, tick: Callable[[], None]
) -> tuple[Array, Array]:
    """Rows of an end, and a vertex of another party's lines or rings within reach of it."""
    rows = np.flatnonzero((coasts.joined | np.roll(coasts.joined, 1)) & (coasts.effect > 0))
    # Any direction of unit length will do that no regular coast is perpendicular to.
    key = xyz @ np.array([0.48, 0.6, 0.64])
    rows = rows[np.argsort(key[rows])]
    first, last = np.searchsorted(key[rows], [key[ends] - reach, key[ends] + reach])
    found = []
    for start in range(0, len(ends), _BATCH):
        tick()
        part = slice(start, start + _BATCH)
        which, offset = spread_rows(last[part] - first[part])
        end, target = ends[part][which], rows[first[part][which] + offset]
        foreign = coasts.party[end] != coasts.party[target]
        end, target = end[foreign], target[foreign]
        found.append(
            np.array([end, target])[:, np.linalg.norm(xyz[end] - xyz[target], axis=1) <= reach]
        )
    end, target = np.hstack(found)
    return end, target


def _mean(positions: Array) -> complex:
    offset = positions - positions[0]
    mean = positions[0] + (offset - 360 * np.round(offset.real / 360)).mean()
    return complex(mean - 360 * np.round(mean.real / 360))


def _rows_round(xyz: Array, path: Array, end: int, radius: float) -> Array:
    """The vertices that follow a line's end within a distance of it, short of its other end."""
    first, last = np.searchsorted(path, [path[end], path[end] + 1])
    rows = np.arange(first + 1, last - 1)[:: 1 if end == first else -1]
    return rows[np.logical_and.accumulate(np.linalg.norm(xyz[rows] - xyz[end], axis=1) <= radius)]
