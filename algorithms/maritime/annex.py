"""Numbers the lines, turning points and base points, for the layers and the report."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...core.arrays import Array
from ...core.boundaries.coasts import Coasts
from ...core.boundaries.results import Boundary
from ...core.boundaries.tripoint import COINCIDENT
from ...core.geodesic import Geodesics
from ..geometry.cutting import cut_line
from .parties import Feature, Parties

#: Metres between the vertices of a construction line, unless it would have too many.
_STEP = 10e3
_MOST_STEPS = 64
_BATCH = 500


class Annex:
    """Every number counts from 1. Base points run party by party, in the order of first use."""

    def __init__(
        self,
        boundary: Boundary,
        parties: Parties,
        check_cancel: Callable[[], None],
        numbered: Coasts | None = None,
        letter: str = "",
    ) -> None:
        """A further line in one report keeps the base points already ``numbered``, and has a
        ``letter`` before the names of its points.
        """
        self.check_cancel = check_cancel
        self.boundary = boundary
        self.parties = parties
        self.letter = letter
        self.geodesics = Geodesics(parties.ellipsoid)
        points, controls, coasts = boundary.turning_points, boundary.controls, boundary.coasts
        #: Of each turning point within its line.
        self.seq = 1 + np.arange(len(points)) - np.searchsorted(points.line, points.line)
        #: From each turning point to the farther of its parties.
        self.distance = np.fmax(points.distance_a, points.distance_b)

        arcs = points.centre >= 0
        rows = np.append(np.column_stack([controls.start, controls.end]), points.centre[arcs])
        earlier = coasts[:0] if numbered is None else numbered
        used = Coasts.join([earlier, coasts[rows]])
        keys = np.column_stack([used.party, used.lon, used.lat])
        _, first, which = np.unique(keys, axis=0, return_index=True, return_inverse=True)
        order = np.lexsort((first, np.where(first < len(earlier), -1, used.party[first])))
        # The solver may have cut a reach short, or rounded an effect.
        used, row_of = used[first[order]], np.zeros(len(parties.features), np.intp)
        row_of[parties.coasts.feature] = np.arange(len(parties.coasts))
        #: The controlling base points, in the order of their numbers.
        self.base_points = replace(parties.coasts[row_of[used.feature]], lon=used.lon, lat=used.lat)
        numbers = (1 + np.argsort(order))[which.ravel()[len(earlier) :]]
        #: For each turning point, the number of the base point that its arc runs round, or 0.
        self.centres = np.zeros(len(points), np.intp)
        self.centres[arcs] = numbers[2 * len(controls) :]
        self._numbers = np.sort(numbers[: 2 * len(controls)].reshape(-1, 2), axis=1)

    @cached_property
    def control_names(self) -> list[str]:
        """For each control: "7" for a base point, "7-8" for the baseline between two."""
        return [str(a) if a == b else f"{a}-{b}" for a, b in self._numbers.tolist()]

    @cached_property
    def point_controls(self) -> list[str]:
        """The same for each turning point, as one text."""
        point, count = self.boundary.controls.point, len(self.boundary.turning_points)
        order = np.lexsort((*self._numbers.T[::-1], point)).tolist()
        names = [self.control_names[i] for i in order]
        ends = np.searchsorted(point, range(count + 1)).tolist()
        return [", ".join(names[a:b]) for a, b in zip(ends, ends[1:])]

    def point_name(self, index: int) -> str:
        return f"{self.letter}{self.boundary.turning_points.line[index] + 1}.{self.seq[index]}"

    def feature(self, index: int) -> Feature:
        """That of a base point."""
        return self.parties.features[self.base_points.feature[index]]

    def close_rivals(self, reach: float) -> tuple[float, float, float] | None:
        """The least gap between two parties' controls that is far less than their distance from
        the line, with its longitude and latitude. Shores that meet in a vertex have no gap.
        """
        controls, coasts = self.boundary.controls, self.boundary.coasts
        party = coasts.party[controls.start]
        found: list[tuple[float, float, float]] = []
        ends = (coasts.lon + 1j * coasts.lat)[np.array([controls.start, controls.end])]
        xyz = self.parties.ellipsoid.cartesian(np.radians(controls.lon), np.radians(controls.lat))
        for step in range(1, 4):
            one, other = slice(None, -step), slice(step, None)
            gap = np.linalg.norm(xyz[one] - xyz[other], axis=1)
            close = (controls.point[one] == controls.point[other]) & (party[one] != party[other])
            close &= (gap > COINCIDENT) & (gap < reach) & (controls.distance[one] > 100 * gap)
            close &= ~(ends[:, None, one] == ends[:, other]).any(axis=(0, 1))
            found += zip(gap[close], controls.lon[one][close], controls.lat[one][close])
        return min(found, default=None)

    def construction_lines(self) -> Iterator[list[Array]]:
        """For each control, the geodesic from its turning point, cut at the antimeridian."""
        points, geodesics = self.boundary.turning_points, self.geodesics
        for start in range(0, len(self.boundary.controls), _BATCH):
            controls = self.boundary.controls[start : start + _BATCH]
            x, y = points.lon[controls.point], points.lat[controls.point]
            azimuth, _, length = geodesics.inverse(x, y, controls.lon, controls.lat)
            steps = np.clip(np.ceil(length / _STEP), 1, _MOST_STEPS).astype(np.intp)
            line, last = np.repeat(np.arange(len(steps)), steps + 1), np.cumsum(steps + 1) - 1
            share = 1 - (last[line] - np.arange(len(line))) / steps[line]
            lon, lat, _ = geodesics.direct(x[line], y[line], azimuth[line], share * length[line])
            lon[last], lat[last] = controls.lon, controls.lat
            lon[last - steps], lat[last - steps] = x, y
            jumps = np.bincount(line[1:], (np.abs(np.diff(lon)) > 180) & (np.diff(line) == 0))
            for path, jumped in zip(np.split(np.column_stack([lon, lat]), last[:-1] + 1), jumps):
                if jumped:
                    path[1:, 0] -= 360 * np.cumsum(np.round(np.diff(path[:, 0]) / 360))
                yield cut_line(path) if jumped else [path]
