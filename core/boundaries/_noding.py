"""Makes coasts that touch share their vertices exactly, so that no two sites overlap."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array
from ._clusters import close_pairs
from ._distances import Sites
from ._groups import components, pair_keys, pairs_of, run_starts
from ._plane import cartesian, dot3, norm3
from ._progress import Interruptible
from ._sites import SiteTable, build
from .coasts import Coasts
from .tripoint import COINCIDENT

#: A segment that gains a vertex bends by up to a millimetre, and may then touch another.
_ROUNDS = 8


class NodedCoasts:
    """Vertices within a millimetre are one *place*. With baselines, a segment also gets a vertex
    at every place that near it.
    """

    def __init__(self, coasts: Coasts, geodesics: Interruptible, baselines: bool) -> None:
        self.geodesics, self.baselines = geodesics, baselines
        position = cartesian(geodesics.ellipsoid, coasts.lon, coasts.lat)
        #: For each row, the first one at its place.
        self.place = _places(position, geodesics)
        self.coasts = replace(coasts, lon=coasts.lon[self.place], lat=coasts.lat[self.place])
        position = position[self.place]
        for _ in range(_ROUNDS if baselines else 0):
            segment, row = self._touches(position)
            if not len(row):
                break
            rows = np.arange(len(self.coasts))
            source, coasts = np.insert(rows, segment + 1, row), self.coasts
            copies = coasts[np.insert(rows, segment + 1, segment)]
            self.coasts = replace(copies, lon=coasts.lon[source], lat=coasts.lat[source])
            _, first, which = np.unique(self.place[source], return_index=True, return_inverse=True)
            self.place, position = first[which], position[source]

    def sites(self, wanted: Array | bool = True, **columns: Array) -> Sites:
        """The sites of the wanted rows that have any effect, perhaps with other columns."""
        coasts = replace(self.coasts, **columns) if columns else self.coasts
        rows = np.flatnonzero(wanted & (coasts.effect > 0))
        table = build(coasts, self.place, rows, self.baselines, self.geodesics)
        return Sites(coasts, self.place, table, self.geodesics)

    def sites_of(self, party: int) -> Sites:
        """One party's sites, with the whole of what it shares and no end to their reach."""
        return self.sites(self.coasts.party == party, reach=np.full(len(self.coasts), np.inf))

    def _touches(self, position: Array) -> tuple[Array, Array]:
        """The rows at which segments start, and those of places on them, in order along each."""
        coasts, place, geodesics = self.coasts, self.place, self.geodesics
        start = np.flatnonzero(coasts.joined | ~np.roll(coasts.joined, 1))
        end = start + coasts.joined[start]
        keys = [np.zeros(0, np.int64)]
        for pair in close_pairs(position[start], position[end], 2 * COINCIDENT, geodesics):
            for line, other in (pair, pair[::-1]):
                for row in (place[start[other]], place[end[other]]):
                    apart = (row != place[start[line]]) & (row != place[end[line]])
                    first, last, row = start[line[apart]], end[line[apart]], row[apart]
                    near = self._near_chord(position[first], position[last], position[row])
                    keys.append(pair_keys(first[near], row[near]))
        segment, row = pairs_of(np.unique(np.hstack(keys)))

        lon, lat, zero = coasts.lon, coasts.lat, np.zeros(len(row))
        azimuth, _, length = geodesics.inverse(
            lon[segment], lat[segment], lon[segment + 1], lat[segment + 1]
        )
        table = SiteTable(segment, segment + 1, azimuth, length, zero, zero, zero, zero)
        sides = Sites(coasts, place, table, geodesics)
        seen = sides.measure(np.arange(len(row)), lon[row], lat[row])
        on = (np.abs(seen.distance) < COINCIDENT) & (seen.along > 0) & (seen.along < length)
        order = np.flatnonzero(on)[np.lexsort((seen.along[on], segment[on]))]
        return segment[order], row[order]

    def _near_chord(self, start: Array, end: Array, point: Array) -> Array:
        """False where a point is clearly not on the geodesic over a chord."""
        chord, offset = end - start, point - start
        square = dot3(chord, chord)
        share = np.clip(dot3(offset, chord) / (square + 1e-300), 0, 1)
        # The arc rises above its chord by c² / 8b if it is short, and by twice that at most.
        room = square / (3 * self.geodesics.ellipsoid.semiminor_axis) + 2 * COINCIDENT
        return (square > 0) & (norm3(offset - share[:, None] * chord) < room)


def _places(position: Array, geodesics: Interruptible) -> Array:
    """For each Earth-centred vertex, the first row that is linked to it by millimetres."""
    # Any direction will do that no regular coast is perpendicular to.
    key = position @ np.array([0.5377, 0.6311, 0.5591])
    order = np.argsort(key, kind="stable")
    geodesics.tick()
    fresh = run_starts(*position[order].T)
    distinct = order[fresh]
    first, second = [order[~fresh]], [distinct[np.cumsum(fresh)[~fresh] - 1]]
    key, near, step = key[distinct], np.arange(len(distinct) - 1), 1
    while len(near := near[key[near + step] - key[near] < COINCIDENT]):
        one, other = distinct[near], distinct[near + step]
        same = norm3(position[one] - position[other]) < COINCIDENT
        first.append(one[same])
        second.append(other[same])
        step += 1
        geodesics.tick()
        near = near[near + step < len(key)]
    return components(len(position), np.concatenate(first), np.concatenate(second))
