"""The best legs for one section of a line, from an end or a junction to the next."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np

from ..arrays import Array
from ..geodesic import Geodesics
from ._comparison import areas_between, largest_offset
from ._corridor import Legs, fewest_legs
from ._edges import SAME_POINT, Edges, length
from ._minimax import Minimax
from ._plane import Gnomonic, Mercator
from ._track import Solver, Track, step_for_sag

#: Corridors are tried at the levels 0, 1, 2, ..., each wider than the last by this factor.
_WIDENING = 1.02
#: Offsets are measured at the vertices and at least this many stations, or this many to a leg.
_STATIONS, _STATIONS_TO_A_LEG = 500, 8
#: The search for the fewest corners ends within this share of them.
_COUNT_PRECISION = 0.02
#: Metres. Extrapolated from steps of this length and their doubles, a loxodrome's area is exact.
_AREA_STEP = 2500.0
#: How far chords may leave the legs, as shares of the offset. A geodesic's chord only sinks,
#: which changes an offset in the second order; a loxodrome's moves aside and changes the areas.
_GEODESIC_SAG, _LOXODROME_SAG = 1e-3, 1e-6
_MOST_STEPS = 200_000


@dataclass(frozen=True)
class Settings:
    geodesics: Geodesics
    #: Of the new legs.
    solver: Solver
    #: Metres. No corner is spent on a smaller offset.
    least_offset: float
    tick: Callable[[], None]

    @property
    def loxodromes(self) -> bool:
        return self.solver is not self.geodesics


@dataclass(frozen=True)
class Fit:
    section: Section
    corners: Array
    #: The largest offset as the plane shows it; 0 if the legs are the section itself.
    estimate: float = 0.0
    #: For each station, its leg.
    legs: Array | None = None

    @cached_property
    def track(self) -> Track:
        return Track(self.corners, self.section.settings.solver)

    @cached_property
    def offset(self) -> float:
        settings = self.section.settings
        radius = settings.geodesics.ellipsoid.mean_radius
        return self.estimate and largest_offset(*self._fine, radius, settings.tick)

    def stations(self, leg: int) -> slice:
        """Those of a leg and the one beyond each end; all for the leg -1."""
        if leg < 0 or self.legs is None:
            return slice(None)
        before, after = np.count_nonzero(self.legs < leg), np.count_nonzero(self.legs <= leg)
        return slice(max(before - 1, 0), max(after + 1, 2))

    def swallows(self, points: Array) -> Array:
        """Whether each point, which is near the section, lies between it and the legs."""
        section = self.section
        ring = section.plane.forward(
            np.vstack([section.stations.points, self.corners[::-1], points])
        )
        ring, z = np.split(ring, [len(ring) - len(points)])
        return np.array([abs(np.angle((ring[1:] - p) / (ring[:-1] - p)).sum()) > np.pi for p in z])

    def areas(self) -> tuple[float, float]:
        return (
            areas_between(*self._fine, self.section.settings.geodesics) if self.estimate else (0, 0)
        )

    @cached_property
    def _fine(self) -> tuple[Track, Track]:
        section, settings = self.section, self.section.settings
        radius = settings.geodesics.ellipsoid.mean_radius
        step = leg_step = step_for_sag(max(_GEODESIC_SAG * self.estimate, SAME_POINT), radius)
        if settings.loxodromes:
            steepest = max(math.tan(math.radians(np.abs(self.corners[:, 1]).max())), 0.1)
            leg_step = step_for_sag(_LOXODROME_SAG * self.estimate, radius / steepest)
        shortest = section.length / _MOST_STEPS
        return (
            Track(section.points, settings.geodesics, max(step, shortest)),
            Track(self.corners, settings.solver, max(leg_step, shortest)),
        )


class Section:
    """``points`` are joined by geodesics; ``most`` is how many corners it may be given."""

    def __init__(self, points: Array, settings: Settings, most: int) -> None:
        self.points, self.settings = points, settings
        geodesics = settings.geodesics
        self.length = float(geodesics.inverse(*points[:-1].T, *points[1:].T)[2].sum())
        step = self.length / max(_STATIONS, _STATIONS_TO_A_LEG * most)
        if settings.loxodromes:
            step = min(
                step, step_for_sag(settings.least_offset / 10, geodesics.ellipsoid.mean_radius)
            )
        self.stations = Track(points, geodesics, step)
        self.closed = length(self.stations.xyz[:1] - self.stations.xyz[-1:])[0] < SAME_POINT
        self.plane: Gnomonic | Mercator = (
            Mercator(geodesics) if settings.loxodromes else Gnomonic(points, geodesics)
        )
        self._z = self.plane.forward(self.stations.points)
        self._area = geodesics.ring_area(*points.T)
        #: At each station, the metres within which the legs must stay to miss other lines.
        self._room = np.full(len(self._z), np.inf)
        self._corridors: dict[int, tuple[float, Legs | None]] = {}
        self.itself = self._as_it_is()
        #: A balance takes a free corner, and a ring two.
        self.least = min(4 if self.closed else 3, len(self.itself.corners) if self.itself else 4)
        #: The level at which the corridor is as wide as the section is long.
        self.top = max(self._level(self.length), 0)
        #: That of the last fit, from which the search for the next starts.
        self.level: int | None = None

    def count(self, level: int, most: int) -> float:
        """The corners that a corridor needs, or infinity if over ``most``."""
        legs = self._legs(level, most)
        count = max(len(legs.corners), self.least) if legs else math.inf
        return min(count, len(self.itself.corners)) if self.itself else count

    def with_count(self, count: int) -> Fit | None:
        """The least offset with up to ``count`` corners; None if so few cannot miss other lines."""
        if self.itself and len(self.itself.corners) <= count:
            return self.itself
        level = lowest_level(lambda level: bool(self._legs(level, count)), self.top, self.level)
        self.level = level
        legs = self._legs(level, count)
        if legs is None:
            return None
        leg = np.searchsorted(legs.discs[1:-1], np.arange(len(self._z)))
        scale = self.plane.scale_across(self._z, np.exp(1j * np.angle(np.diff(legs.corners)))[leg])
        minimax = Minimax(
            self._z, self._widths(level) * scale, self._excess, self.plane.scale, self.settings.tick
        )
        path = minimax.solve(minimax.start(legs, self.least, count if level else self.least))
        if path is None:
            return None
        metres = np.abs(path.vector) / np.append(scale, scale[path.edge[1:-1]])
        return Fit(self, self._corners(path.corners), max(metres.max(), SAME_POINT), path.leg)

    def within(self, limit: float) -> Fit | None:
        """The fewest corners whose offset is at most ``limit``."""
        best, too_few = self.itself, self.least - 1
        enough = len(best.corners) if best else len(self._z) + 1
        self.level = self._level(limit)
        count = self.count(self.level, enough)
        too_few = int(min(max(too_few, self.count(self.top, enough) - 1), enough - 1))
        while enough - too_few > max(1, _COUNT_PRECISION * enough):
            count = int(min(max(count, too_few + 1), enough - 1))
            fit = self.with_count(count)
            offset = math.inf if not fit else fit.estimate if fit.estimate > limit else fit.offset
            if fit and offset <= limit:
                best, enough = fit, len(fit.corners)
                count = min(enough * math.sqrt(fit.offset / limit), (1 - _COUNT_PRECISION) * enough)
                count = max(math.ceil(count), (too_few + enough) // 2)
            else:
                too_few = count
                # On a smooth line the offset falls with the square of the count.
                excess = max(offset / limit, 1 + 2 * _COUNT_PRECISION) if fit else 2
                count = min(math.ceil(count * math.sqrt(excess)), (too_few + enough) // 2)
        return best

    def keep_clear(self, fit: Fit, stations: slice, other: Array, share: float) -> None:
        """Narrows the corridor, by half at most, towards a share of the way to ``other``.

        That is x, y, z along a line which ``fit`` did not miss.
        """
        clearance = Edges([other]).nearest(self.stations.xyz[stations], self.settings.tick)[0]
        room = self._room[stations]
        half = np.minimum(room, max(fit.estimate, SAME_POINT)) / 2
        self._room[stations] = np.minimum(room, np.maximum(share * clearance, half))
        self._corridors.clear()

    def _legs(self, level: int, most: int) -> Legs | None:
        tried, legs = self._corridors.get(level, (0, None))
        if legs is None and tried < most:
            radii = self._widths(level) * self.plane.scale(self._z)
            legs = fewest_legs(self._z, radii, most, self.settings.tick)
            self._corridors[level] = most, legs
        return legs if legs and len(legs.corners) <= most else None

    def _level(self, width: float) -> int:
        return math.ceil(math.log(width / self.settings.least_offset, _WIDENING))

    def _widths(self, level: int) -> Array:
        return np.minimum(self.settings.least_offset * _WIDENING**level, self._room)

    def _corners(self, z: Array) -> Array:
        return np.vstack([self.points[0], self.plane.inverse(z[1:-1]), self.points[-1]])

    def _excess(self, z: Array) -> float:
        """The area between the lines on the legs' left, less that on their right."""
        points, ring_area = self._corners(z), self.settings.geodesics.ring_area
        if not self.settings.loxodromes:
            return ring_area(*points.T) - self._area
        points = Track(points, self.settings.solver, _AREA_STEP, multiple=2).points
        return (4 * ring_area(*points.T) - ring_area(*points[::2].T)) / 3 - self._area

    def _as_it_is(self) -> Fit | None:
        """The section's own corners, if legs between them are the section."""
        settings, points = self.settings, self.points
        onward, back, metres = settings.solver.inverse(*points[:-1].T, *points[1:].T)
        geodesic = settings.geodesics.inverse(*points[:-1].T, *points[1:].T)[0]
        if (_angle(onward, geodesic) * metres / 4).max() > settings.least_offset:
            return None
        aside = _angle(onward[1:], back[:-1] + 180) / (1 / metres[1:] + 1 / metres[:-1])
        corners = np.flatnonzero(np.concatenate([[True], aside > SAME_POINT, [True]]))
        # Slight turns add up along a curve.
        leg = np.searchsorted(corners, np.arange(1, len(points))) - 1
        azimuth, _, metres = settings.solver.inverse(*points[corners[leg]].T, *points[1:].T)
        drift = _angle(azimuth, azimuth[corners[leg + 1] - 1]) * metres
        return Fit(self, points[corners] if drift.max() <= SAME_POINT else points)


def _angle(azimuth: Array, other: Array) -> Array:
    """In radians, between azimuths in degrees."""
    return np.radians(np.abs((azimuth - other + 180) % 360 - 180))


def lowest_level(suffices: Callable[[int], bool], top: int, guess: int | None) -> int:
    """In doubling steps from ``guess``, then by bisection; ``top`` if no lower one suffices."""
    low, high, step = -1, top, 1
    while high - low > 1:
        if guess is None or not low < guess < high:
            level, guess = (low + high) // 2, None
        else:
            level = guess
        if suffices(level):
            high, guess = level, guess and level - step
        else:
            low, guess = level, guess and level + step
        step *= 2
    return high
