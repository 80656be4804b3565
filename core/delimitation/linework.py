"""Closes the gaps that rounding leaves between a boundary and the area that it divides.

Paths are rows of longitude and latitude, and their edges are straight in those.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array
from ..ellipsoid import WGS84, Ellipsoid
from ._edges import Edges, length
from ._network import JUNCTION_REACH
from ._track import cartesian

#: Metres. Two copies of a point, each rounded to whole seconds, are at most 44 m apart.
WIDEST_GAP = 50.0

#: Degrees. An edge this short is within about 0.1 m of its chord and of its geodesic.
_STEP = 0.02


class Linework(NamedTuple):
    #: The lines, the rings and the links between them, which share vertices where they meet.
    paths: list[Array]
    #: The ends of the lines.
    ends: Array
    #: Metres from each end to what it was linked to. Over ``WIDEST_GAP``: to the nearest ring.
    gaps: Array


def close_gaps(
    lines: Sequence[Array],
    rings: Sequence[Array],
    ellipsoid: Ellipsoid = WGS84,
    tick: Callable[[], None] = lambda: None,
) -> Linework:
    """Links each end of a line to the nearest line or ring within ``WIDEST_GAP``."""
    paths = [in_steps(path) for path in (*lines, *rings)]
    xyz = [cartesian(path, ellipsoid) for path in paths]
    ends, tips = (np.concatenate([p[[0, -1]] for p in of[: len(lines)]]) for of in (paths, xyz))
    edges = Edges(xyz)
    runs = [np.append(0, np.cumsum(length(np.diff(line, axis=0)))) for line in xyz[: len(lines)]]
    gaps = Edges(xyz[len(lines) :]).nearest(tips, tick)[0]
    feet, links, linked = defaultdict(list), [], set()
    near = edges.near(tips, WIDEST_GAP)
    for end, edge, along, gap in zip(*near, edges.distance(tips[near[0]], near[1])[0]):
        path, place = edges.path[edge], edges.number[edge] + along
        if path == end // 2:
            # An end is always near the stretch that leads to it.
            run = np.interp(place, np.arange(len(runs[path])), runs[path])
            if abs(run - runs[path][-(end % 2)]) <= 2 * WIDEST_GAP:
                continue
        gaps[end] = min(gaps[end], gap)
        if gap <= gaps[end] + JUNCTION_REACH and (end, path) not in linked:
            linked.add((end, path))
            foot = _at(paths[path], np.array([place]))[0]
            # Across the map's edge, each side ends on a ring of its own.
            if abs(foot[0] - ends[end, 0]) < 180:
                feet[path].append(place)
                links.append(np.array([ends[end], foot]))
    for path, places in feet.items():
        paths[path] = _at(paths[path], np.union1d(np.arange(len(paths[path])), places))
    return Linework(paths + links, ends, gaps)


def in_steps(path: Array) -> Array:
    """With edges so short that it does not matter how they are read."""
    steps = np.maximum(np.ceil(np.abs(np.diff(path, axis=0)).max(axis=1) / _STEP), 1)
    marks = np.append(0, np.cumsum(steps))
    return _at(path, np.interp(np.arange(marks[-1] + 1), marks, np.arange(len(path))))


def _at(path: Array, places: Array) -> Array:
    """The place 2.5 is half way from the third vertex to the fourth."""
    return np.column_stack([np.interp(places, np.arange(len(path)), axis) for axis in path.T])
