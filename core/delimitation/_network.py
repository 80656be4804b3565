"""Cuts lines into sections at their junctions. A stretch that lines share is one section."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..errors import HaritaError
from ..geodesic import Geodesics
from ._edges import SAME_POINT, Edges, length
from ._track import Track, cartesian, position_keys, where

#: Metres. An end this near another line meets it: lines are usually drawn to a metre.
JUNCTION_REACH = 1.0

#: A line as its sections, each with 1 if it runs their way and -1 if not.
Course = list[tuple[int, int]]
#: By line, the points to add to it, each with its place as in ``Track``.
_Additions = dict[int, list[tuple[float, Array]]]


class LineError(HaritaError):
    """A fault of one among several lines."""

    #: The line's index.
    line = 0

    def of(self, line: int) -> LineError:
        self.line = line
        return self


def sections_of(lines: Sequence[Array], geodesics: Geodesics) -> tuple[list[Array], list[Course]]:
    """The sections, and the course of each line."""
    lines = _with_ends_met(lines, geodesics)
    for number, line in enumerate(lines):
        if len(line) < 2:
            raise LineError("The line has no length.").of(number)
    stretches, courses = _split(lines)
    sections, parts = _split(_with_crossings(stretches, courses, geodesics))
    return sections, [
        [(section, way * own) for stretch, way in course for section, own in parts[stretch][::way]]
        for course in courses
    ]


def _with_ends_met(lines: Sequence[Array], geodesics: Geodesics) -> list[Array]:
    """Ends that nearly meet become one, and an end that is on a line becomes a vertex of it."""
    ends = _merged_ends(lines, geodesics)
    xyz = cartesian(ends, geodesics.ellipsoid)
    lines = [np.vstack([a, line[1:-1], b]) for a, line, b in zip(ends[::2], lines, ends[1::2])]

    tracks = [Track(line, geodesics) for line in lines]
    edges = Edges([track.xyz for track in tracks])
    additions: _Additions = defaultdict(list)
    met = set()
    for end, edge, along in zip(*edges.near(xyz, JUNCTION_REACH)):
        line = edges.path[edge]
        at_its_end = length(xyz[2 * line : 2 * line + 2] - xyz[end]).min() <= JUNCTION_REACH
        if not at_its_end and (*ends[end], line) not in met:
            met.add((*ends[end], line))
            additions[line].append((tracks[line].place(edges.number[edge], along), ends[end]))
    return [_with_points(line, additions[i], geodesics) for i, line in enumerate(lines)]


def _merged_ends(lines: Sequence[Array], geodesics: Geodesics) -> Array:
    """Only a loose end moves, since a true line can join two junctions a centimetre apart."""
    ends = np.concatenate([line[[0, -1]] for line in lines])
    xyz = cartesian(ends, geodesics.ellipsoid)
    end, other, _ = Edges(list(np.stack([xyz, xyz], axis=1))).near(xyz, JUNCTION_REACH)
    same = length(xyz[end] - xyz[other]) <= SAME_POINT
    metres = np.array([geodesics.inverse(*line[:-1].T, *line[1:].T)[2].sum() for line in lines])
    loose = (np.bincount(end[same]) == 1) & np.repeat(metres > 2 * JUNCTION_REACH, 2)
    rank = np.arange(len(ends)) + len(ends) * loose
    first, moves = rank.copy(), same | loose[end]
    np.minimum.at(first, end[moves], rank[other[moves]])
    return ends[first % len(ends)]


def _with_crossings(lines: list[Array], courses: list[Course], geodesics: Geodesics) -> list[Array]:
    tracks = [Track(line, geodesics) for line in lines]
    edges = Edges([track.xyz for track in tracks])
    users = defaultdict(set)
    for number, course in enumerate(courses):
        for line, _ in course:
            users[line].add(number)
    additions: _Additions = defaultdict(list)
    for edge, other_edge, along, other_along in zip(*edges.crossings(edges)):
        if edge < other_edge:
            one, other = edges.path[np.array([edge, other_edge])]
            place = tracks[one].place(edges.number[edge], along)
            point = tracks[one].at(np.array([place]))[0]
            for number in users[one] & users[other]:
                raise LineError(
                    "The line crosses itself at latitude {lat:.6f}, longitude {lon:.6f}.",
                    **where(point),
                ).of(number)
            additions[one].append((place, point))
            place = tracks[other].place(edges.number[other_edge], other_along)
            additions[other].append((place, point))
    return [_with_points(line, additions[i], geodesics) for i, line in enumerate(lines)]


def _with_points(line: Array, added: list[tuple[float, Array]], geodesics: Geodesics) -> Array:
    """Without repeated vertices. One that is beside an added point gives way to it."""
    places = np.append(np.arange(len(line)), [place for place, _ in added])
    order = np.argsort(places, kind="stable")
    points, new = np.vstack([line, *(point for _, point in added)])[order], order >= len(line)
    near = length(np.diff(cartesian(points, geodesics.ellipsoid), axis=0)) < JUNCTION_REACH
    gives_way = ~new[1:-1] & ((near[:-1] & new[:-2]) | (near[1:] & new[2:]))
    points = np.delete(points, 1 + np.flatnonzero(gives_way), axis=0)
    apart = length(np.diff(cartesian(points, geodesics.ellipsoid), axis=0)) > SAME_POINT
    inner = points[1:][apart][:-1]
    return np.vstack([points[0], inner, points[-1]]) if apart.any() else points[:1]


def _split(lines: Sequence[Array]) -> tuple[list[Array], list[Course]]:
    """At every end, and at every vertex that has other than two neighbours."""
    vertices = np.unique(position_keys(np.concatenate(lines)), return_inverse=True)[1].ravel()
    paths = np.split(vertices, np.cumsum([len(line) for line in lines[:-1]]))
    links = [path[::way][:-1] + 1j * path[::way][1:] for path in paths for way in (1, -1)]
    junction = np.bincount(np.unique(np.concatenate(links)).real.astype(np.intp)) != 2
    junction[np.array([path[end] for path in paths for end in (0, -1)], np.intp)] = True
    sections: list[Array] = []
    known: dict[tuple[int, int], tuple[int, int]] = {}
    courses = []
    for line, path in zip(lines, paths):
        cuts = np.flatnonzero(junction[path]).tolist()
        for start, end in zip(cuts, cuts[1:]):
            if (path[start], path[start + 1]) not in known:
                known[path[end], path[end - 1]] = len(sections), -1
                known[path[start], path[start + 1]] = len(sections), 1
                sections.append(line[start : end + 1])
        courses.append([known[path[start], path[start + 1]] for start in cuts[:-1]])
    return sections, courses
