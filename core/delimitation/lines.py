"""Lines as the delimitation takes them from layers, which hold them in parts."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import Callable

import numpy as np

from ..arrays import Array
from ..ellipsoid import WGS84, Ellipsoid
from ..geodesic import Geodesics
from ._edges import Edges
from ._track import Track, cartesian, position_keys
from .linework import in_steps


def join_parts(parts: Sequence[Array]) -> list[Array]:
    """Joins parts wherever just two of them end, as on the two sides of the antimeridian.

    Parts are rows of longitude and latitude. A line runs the way of the first of its parts.

    >>> join_parts(np.array([[[-180, 1], [-179, 2]], [[179, 0], [180, 1]]]))[0].tolist()
    [[179, 0], [180, 1], [-179, 2]]
    """
    keys = position_keys(np.reshape([part[[0, -1]] for part in parts], (-1, 2))).tolist()
    # The ends of part i are numbered 2 i and 2 i + 1.
    meeting = defaultdict(list)
    for end, key in enumerate(keys):
        meeting[key].append(end)
    unused = set(range(len(parts)))

    def onward(end: int) -> list[Array]:
        found = []
        while (
            len(meeting[keys[end]]) == 2 and (other := sum(meeting[keys[end]]) - end) // 2 in unused
        ):
            unused.remove(other // 2)
            found.append(parts[other // 2][:: -1 if other % 2 else 1])
            end = other ^ 1
        return found

    lines = []
    for i, part in enumerate(parts):
        if i in unused:
            unused.remove(i)
            after, before = onward(2 * i + 1), onward(2 * i)
            first, *others = [piece[::-1] for piece in before[::-1]] + [part] + after
            lines.append(np.concatenate([first, *(piece[1:] for piece in others)]))
    return lines


def gap_from_geodesics(
    lines: Sequence[Array],
    drawn: Sequence[Array],
    ellipsoid: Ellipsoid = WGS84,
    tick: Callable[[], None] = lambda: None,
) -> float:
    """About the most metres by which the geodesics between the vertices of ``lines`` leave
    ``drawn``, the same lines with edges that are straight in degrees.

    >>> parallel = np.array([[[0.0, 49], [4, 49]]])
    >>> round(gap_from_geodesics(parallel, parallel), -1)
    1930.0
    """
    geodesics = Geodesics(ellipsoid)
    quarters = np.concatenate([Track(line, geodesics, np.inf, multiple=4).xyz for line in lines])
    edges = Edges([cartesian(in_steps(path), ellipsoid) for path in drawn])
    return float(edges.nearest(quarters, tick)[0].max())
