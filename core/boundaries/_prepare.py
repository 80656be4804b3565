"""From coasts to sites, with what neighbours hold in common taken out."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..errors import HaritaError
from ._cells import Tree
from ._field import Field
from ._groups import run_starts, subsets
from ._progress import Interruptible, Progress
from ._sites import build, places, segments
from .coasts import MAX_DISTANCE, TOLERANCE_LIMITS, Coasts
from .tripoint import COINCIDENT


def check_limits(distance: float, tolerance: float) -> None:
    if not 1 <= distance <= MAX_DISTANCE:
        raise HaritaError(
            "The distance must be between 1 and {limit:.0f} m, not {value:g}.",
            limit=MAX_DISTANCE,
            value=distance,
        )
    if not TOLERANCE_LIMITS[0] <= tolerance <= TOLERANCE_LIMITS[1]:
        raise HaritaError(
            "The tolerance must be between {least:g} and {most:g} m, not {value:g}.",
            least=TOLERANCE_LIMITS[0],
            most=TOLERANCE_LIMITS[1],
            value=tolerance,
        )


class Shore:
    """Coasts whose coincident vertices have exactly the same coordinates."""

    def __init__(
        self, coasts: Coasts, geodesics: Interruptible, baselines: bool, progress: Progress
    ) -> None:
        self.geodesics = geodesics
        self.baselines = baselines
        self.coasts = coasts
        # A segment that a party holds twice is split only once in each round.
        for remaining in (2, 1, 0):
            self.place = places(self.coasts, geodesics)
            lon, lat = self.coasts.lon[self.place], self.coasts.lat[self.place]
            self.coasts = replace(self.coasts, lon=lon, lat=lat)
            progress(0.2)
            #: The sites of all that has any effect.
            self.field = self.sites_of(self.coasts.effect > 0)
            progress(0.5)
            if not (baselines and remaining and self._split_segments(progress)):
                break

    def sites_of(self, wanted: Array) -> Field:
        rows = np.flatnonzero(wanted)
        sites = build(self.coasts, self.place, rows, self.baselines, self.geodesics)
        return Field(self.coasts, sites, self.geodesics)

    def absent_parties(self) -> list[int]:
        return np.setdiff1d(self.coasts.party, self.field.sites.party).tolist()

    def termini(self) -> list[tuple[int, int, int, float]]:
        """Where common borders end: the row, the two parties, and the longest segment there."""
        coasts, place = self.coasts, self.place
        shared = np.zeros(len(coasts), bool)
        shared[place[coasts.party != coasts.party[place]]] = True
        near = shared[place] | np.roll(shared[place], -1)
        first = segments(coasts, place, np.flatnonzero(near & (coasts.effect > 0)))
        length = self.geodesics.inverse(
            coasts.lon[first], coasts.lat[first], coasts.lon[first + 1], coasts.lat[first + 1]
        )[2]
        longest: dict[int, dict[int, float]] = {}
        for row, metres in zip(np.append(first, first + 1).tolist(), np.tile(length, 2).tolist()):
            by_party = longest.setdefault(int(place[row]), {})
            by_party[int(coasts.party[row])] = max(metres, by_party.get(coasts.party[row], 0))
        return [
            (row, min(by_party), max(by_party), max(by_party.values()))
            for row, by_party in longest.items()
            if len(by_party) == 2
        ]

    def _split_segments(self, progress: Progress) -> bool:
        """Gives a segment a vertex where one of another party lies on it, so that they share it."""
        coasts, field = self.coasts, self.field
        if not field.has_sides or np.ptp(field.sites.party) == 0:
            return False
        field = field.only(field.is_side | (field.sites.extent == 180))
        sites = field.sites = replace(field.sites, weight=np.ones(len(field.sites)))
        found = [np.zeros((0, 3))]
        for leaves in Tree(field, COINCIDENT, False, 8).leaves(lambda _: progress(0.7)):
            pairs = leaves.site[subsets(np.bincount(leaves.cell), 2)]
            one, side = np.concatenate([pairs, pairs[:, ::-1]]).T
            foreign = field.is_side[side] & (sites.party[one] != sites.party[side])
            row = np.append(sites.start[one[foreign]], sites.end[one[foreign]])
            side = np.tile(side[foreign], 2)
            seen = field.look(side, coasts.lon[row], coasts.lat[row])
            rest = sites.extent[side] - seen.along
            on = (np.abs(seen.distance) < COINCIDENT) & (np.minimum(seen.along, rest) > COINCIDENT)
            start, end = sites.start[side], sites.end[side]
            along = np.where(start < end, seen.along, rest)
            found.append(np.column_stack([np.minimum(start, end), along, self.place[row]])[on])
        segment, along, row = np.concatenate(found).T
        if not len(row):
            return False
        order = np.lexsort((along, segment))
        order = order[run_starts(segment[order], row[order])]
        segment, row, rows = (
            segment[order].astype(int),
            row[order].astype(int),
            np.arange(len(coasts)),
        )
        position = np.insert(rows, segment + 1, row)
        self.coasts = replace(
            coasts[np.insert(rows, segment + 1, segment)],
            lon=coasts.lon[position],
            lat=coasts.lat[position],
        )
        return True
