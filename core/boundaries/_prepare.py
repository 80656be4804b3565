"""From coasts to sites, with what neighbours hold in common taken out."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from typing import Callable, TypeVar

import numpy as np

from ..arrays import Array
from ..errors import HaritaError
from ._cells import Tree
from ._field import Field
from ._groups import run_starts, subsets
from ._network import TangleError
from ._progress import Interruptible
from ._sites import build, places, segments
from .coasts import MAX_DISTANCE, TOLERANCE_LIMITS, Coasts
from .tripoint import COINCIDENT

_CLEANINGS = ((COINCIDENT, False), (COINCIDENT, True), (0.05, True), (0.5, True))
_Result = TypeVar("_Result")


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


def solve_on_shore(
    coasts: Coasts, geodesics: Interruptible, baselines: bool, solve: Callable[[Shore], _Result]
) -> tuple[Shore, _Result]:
    """Cleans the coasts no more than it takes for the boundaries to pass their check."""
    for reach, thorough in _CLEANINGS[:-1]:
        shore = Shore(coasts, geodesics, baselines, reach, thorough)
        with suppress(TangleError):
            return shore, solve(shore)
    shore = Shore(coasts, geodesics, baselines, *_CLEANINGS[-1])
    return shore, solve(shore)


class Shore:
    """Coasts whose coincident vertices have exactly the same coordinates."""

    def __init__(
        self,
        coasts: Coasts,
        geodesics: Interruptible,
        baselines: bool,
        reach: float = COINCIDENT,
        thorough: bool = False,
    ) -> None:
        """Vertices within ``reach`` metres are one. Unless it is ``thorough``, it does not look
        for a party's segments that run along its own.
        """
        self.reach = reach
        self.geodesics = geodesics
        self.baselines = baselines
        self.coasts = coasts
        # A segment that a party holds twice is split only once in each round.
        for remaining in (2, 1, 0):
            self.place = places(self.coasts, geodesics, reach)
            lon, lat = self.coasts.lon[self.place], self.coasts.lat[self.place]
            self.coasts = replace(self.coasts, lon=lon, lat=lat)
            geodesics.tick()
            #: The sites of all that has any effect.
            self.field = self.sites_of(self.coasts.effect > 0)
            geodesics.tick()
            if not (baselines and remaining and self._split_segments(thorough)):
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

    def _split_segments(self, thorough: bool) -> bool:
        """Gives a segment a vertex where one of another party lies on it, so that they share it."""
        coasts, field = self.coasts, self.field
        if not field.has_sides or not (thorough or np.ptp(field.sites.party)):
            return False
        field = field.only(field.is_side | (field.sites.extent == 180))
        sites = field.sites = replace(field.sites, weight=np.ones(len(field.sites)))
        if thorough:
            sites.party = np.minimum(sites.start, sites.end)
        found = [np.zeros((0, 3))]
        for leaves in Tree(field, self.reach, False, 8).leaves(field.tick):
            pairs = leaves.site[subsets(np.bincount(leaves.cell), 2)]
            one, side = np.concatenate([pairs, pairs[:, ::-1]]).T
            foreign = field.is_side[side] & (sites.party[one] != sites.party[side])
            row = np.append(sites.start[one[foreign]], sites.end[one[foreign]])
            side = np.tile(side[foreign], 2)
            seen = field.look(side, coasts.lon[row], coasts.lat[row])
            rest = sites.extent[side] - seen.along
            on = (np.abs(seen.distance) < self.reach) & (np.minimum(seen.along, rest) > self.reach)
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
