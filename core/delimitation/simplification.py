"""A few legs in place of an exact line, such that neither side gains area."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from .._degrees import turn
from ..arrays import Array, ArrayLike
from ..ellipsoid import WGS84, Ellipsoid
from ..errors import HaritaError
from ..geodesic import Geodesics
from ..rhumb import Rhumbs
from ._edges import SAME_POINT, Edges, length
from ._network import JUNCTION_REACH, Course, LineError, sections_of
from ._section import Fit, Section, Settings, lowest_level
from ._track import cartesian, where

__all__ = ["LEAST_OFFSET", "LineError", "Simplified", "simplify"]

#: Metres, ten times the distance at which two points are the same.
LEAST_OFFSET = 0.01

#: Each attempt halves the corridors where lines met, so these bring 100 km down to 1.5 m.
_ATTEMPTS = 16
#: Of the way to a line that was met: the most that a corridor keeps, and how that falls with each
#: attempt, since the balance can push legs out of their corridor.
_CLEARANCE, _CLEARANCE_FALL = 0.5, 0.85


@dataclass(frozen=True)
class Simplified:
    #: Rows of longitude and latitude: the turning points, ends included.
    points: Array
    #: Which of them are ends or junctions, and so did not move.
    fixed: Array
    #: The square metres between the two lines on the left of the new one, and on its right.
    left: float
    right: float
    #: Metres. No point of either line is farther from the other.
    offset: float


class _Meeting(NamedTuple):
    """Where the legs of two sections, or two legs of one, cross or change sides."""

    sections: tuple[int, int]
    legs: tuple[int, int]
    point: Array


def simplify(
    lines: Sequence[ArrayLike],
    points: int | None = None,
    max_offset: float | None = None,
    loxodromes: bool = False,
    ellipsoid: Ellipsoid = WGS84,
    tolerance: float = 1.0,
    progress: Callable[[float], None] = lambda fraction: None,
) -> list[Simplified]:
    """Each line with at most ``points`` turning points, or the fewest within ``max_offset`` metres.

    A line is rows of longitude and latitude, joined by geodesics. The areas balance between each
    end or junction and the next, and the results cross only where the lines do. No point is spent
    on an offset under ``tolerance``. ``progress`` is called often, and may raise to cancel.

    >>> (line,) = simplify([[(0, 0), (1, 0.1), (2, 0.1), (3, 0)]], points=3)
    >>> len(line.points), round(line.left / 1e6), round(line.right / 1e6)
    (3, 154, 154)
    """
    if (points is None) == (max_offset is None):
        raise HaritaError("Give either a number of points or a largest offset.")
    if max_offset is not None and not max_offset >= LEAST_OFFSET:
        raise HaritaError("The largest offset must be at least {least} m.", least=LEAST_OFFSET)
    if not len(lines):
        return []
    done = 0.0
    geodesics = Geodesics(ellipsoid)
    settings = Settings(
        geodesics,
        Rhumbs(ellipsoid) if loxodromes else geodesics,
        max(min(tolerance, (max_offset or np.inf) / 2), SAME_POINT),
        lambda: progress(done),
    )
    paths, courses = sections_of([np.asarray(line, float) for line in lines], geodesics)
    #: For each section, the first line that has it.
    owners = {i: line for line, course in reversed(list(enumerate(courses))) for i, _ in course}
    sections = []
    for i, path in enumerate(paths):
        settings.tick()
        try:
            sections.append(Section(path, settings, min(points or 0, len(path))))
        except HaritaError as error:
            raise LineError("{cause}", cause=error).of(owners[i]) from error

    fits: dict[int, Fit] = {}
    meetings: list[_Meeting] = []
    for attempt in range(_ATTEMPTS):
        for line, course in enumerate(courses):
            done = max(done, 0.9 * line / len(courses))
            own = [i for i, _ in course]
            if set(own) <= set(fits):
                continue
            if points is not None:
                found = _share_points(own, sections, fits, points, line)
            else:
                found = {i: sections[i].within(max_offset or 0) for i in own if i not in fits}
            for i, fit in found.items():
                if fit is None:
                    raise _no_room(own, meetings).of(line)
                fits[i] = fit
        latest = list(_meetings([fits[i] for i in range(len(sections))], settings))
        if not latest:
            return [_joined(course, fits) for course in courses]
        meetings += latest
        _keep_apart(latest, fits, _CLEARANCE * _CLEARANCE_FALL**attempt)
        # A section that is narrowed may need points from the others of its line.
        met = {i for meeting in latest for i in meeting.sections}
        for course in courses:
            if met & {i for i, _ in course}:
                fits = {i: fit for i, fit in fits.items() if i not in dict(course)}
    raise _no_room(meetings[-1].sections, meetings).of(owners[meetings[-1].sections[0]])


def _share_points(
    own: list[int], sections: list[Section], fits: dict[int, Fit], points: int, line: int
) -> dict[int, Fit | None]:
    """Among a line's sections, so that all have corridors of one width."""
    free = [i for i in own if i not in fits]
    spent = 1 + sum(len(fits[i].corners) - 1 for i in own if i in fits)
    least = spent + sum(sections[i].least - 1 for i in free)
    if least > points:
        raise LineError(
            "The line needs at least {least} turning points to keep its ends and junctions and to "
            "balance the areas between them.",
            least=least,
        ).of(line)

    def legs(level: int) -> list[float]:
        return [sections[i].count(level, points) - 1 for i in free]

    top, guess = max(sections[i].top for i in free), sections[free[0]].level
    shares = legs(lowest_level(lambda level: spent + sum(legs(level)) <= points, top, guess))
    spare = points - spent - sum(shares)
    if spare < 0:
        return {free[0]: None}
    shares[int(np.argmax([sections[i].length for i in free]))] += spare // max(
        map(free.count, free)
    )
    return {i: sections[i].with_count(int(share) + 1) for i, share in zip(free, shares)}


def _meetings(fits: list[Fit], settings: Settings) -> Iterator[_Meeting]:
    edges = Edges([fit.track.xyz for fit in fits])
    for pair in np.column_stack(edges.crossings(edges)[:2]):
        if pair[0] < pair[1]:
            (one, other), (a, b) = edges.path[pair].tolist(), edges.number[pair].tolist()
            first, second = fits[one].track, fits[other].track
            yield _Meeting(
                (one, other), (int(first.places[a]), int(second.places[b])), first.points[a]
            )
    # A line that is crossed nowhere may still have been passed on its other side.
    ends = np.concatenate([fit.corners[[0, -1]] for fit in fits])
    xyz = cartesian(ends, settings.geodesics.ellipsoid)
    for i, fit in enumerate(fits):
        settings.tick()
        apart = np.minimum(length(xyz - xyz[2 * i]), length(xyz - xyz[2 * i + 1]))
        near = np.flatnonzero((apart > JUNCTION_REACH) & (apart < fit.section.length))
        distance = fit.track.edges.nearest(xyz[near], settings.tick)[0]
        near = near[distance < 2 * fit.estimate]
        for end in near[fit.swallows(ends[near])].tolist() if len(near) else []:
            yield _Meeting((i, end // 2), (0, 0), ends[end])


def _keep_apart(meetings: list[_Meeting], fits: dict[int, Fit], share: float) -> None:
    """Two sections keep apart throughout, and two legs of one section along their stations."""
    pairs = {(*m.sections, *(m.legs if len(set(m.sections)) == 1 else (-1, -1))) for m in meetings}
    for one, other, leg, other_leg in sorted(pairs):
        sides = [
            (fits[one], fits[one].stations(leg)),
            (fits[other], fits[other].stations(other_leg)),
        ]
        for (fit, stations), (rival, theirs) in (sides, sides[::-1]):
            fit.section.keep_clear(fit, stations, rival.section.stations.xyz[theirs], share)


def _no_room(own: Sequence[int], meetings: list[_Meeting]) -> LineError:
    for meeting in reversed(meetings):
        if set(own) & set(meeting.sections):
            return LineError(
                "No legs were found that keep clear of the other lines and of each other near "
                "latitude {lat:.6f}, longitude {lon:.6f}. Allow more turning points.",
                **where(meeting.point),
            )
    return LineError("No legs were found that balance the areas. Allow more turning points.")


def _joined(course: Course, fits: dict[int, Fit]) -> Simplified:
    parts = [fits[i].corners[::way] for i, way in course]
    points = np.vstack([parts[0][0], *(part[1:] for part in parts)])
    points[:, 0] = turn(points[:, 0])
    fixed = np.zeros(len(points), bool)
    fixed[np.cumsum([0, *(len(part) - 1 for part in parts)])] = True
    left, right = np.sum([fits[i].areas()[::way] for i, way in course], axis=0).tolist()
    return Simplified(points, fixed, left, right, max(fits[i].offset for i, _ in course))
