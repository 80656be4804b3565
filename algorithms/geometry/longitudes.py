"""Makes longitudes continuous along each path, by deciding which way round each edge runs."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ...core.arrays import Array
from .shapes import SHELL, Path, Shapes
from .wkb import geometry_of

#: In degrees: the longest edge that is taken to cross the antimeridian unasked.
LONGEST_CROSSING = 10.0
#: In degrees: how far coordinates may overshoot a pole or the antimeridian.
OVERSHOOT = 1e-3
_ROUNDING = 1e-9


class LongEdges(IntEnum):
    AUTOMATIC = 0
    AS_DRAWN = 1
    SHORT_WAY = 2


def pull_in_overshoot(shapes: Shapes) -> tuple[Shapes, Array]:
    """Ends at the antimeridian those paths that pass it by a hair. Also returns these paths."""
    west, east = shapes.bounds(shapes.x)
    allowed = np.minimum(OVERSHOOT, (east - west) / 100)
    over_east = (east > 180) & (east - 180 <= allowed)
    over_west = (west < -180) & (-180 - west <= allowed)
    if over_east.any() or over_west.any():
        low = shapes.per_vertex(np.where(over_west, -180, -np.inf))
        high = shapes.per_vertex(np.where(over_east, 180, np.inf))
        shapes = shapes.moved(np.clip(shapes.x, low, high), shapes.y)
    visible = (over_east & (east > 180 + _ROUNDING)) | (over_west & (west < -180 - _ROUNDING))
    return shapes, np.flatnonzero(visible)


def snap_to_seams(shapes: Shapes, seams: tuple[float, ...], reach: float) -> Shapes:
    x = shapes.x
    for seam in seams:
        for meridian in (seam - 360, seam, seam + 360):
            near = np.flatnonzero((x >= meridian - reach) & (x <= meridian + reach))
            if len(near):
                x = x.copy()
                x[near] = meridian
    return shapes.moved(x, shapes.y)


def _long_edges(shapes: Shapes) -> tuple[Array, Array]:
    """The edges that span over 180 degrees, and the turns that would make each one short."""
    span = np.diff(shapes.x)
    edges = np.flatnonzero((np.abs(span) > 180) & shapes.is_edge())
    return edges, -np.rint(span[edges] / 360)


def _turned(shapes: Shapes, edges: Array, turns: Array) -> Shapes:
    if not len(edges):
        return shapes
    total = np.zeros(len(shapes.x))
    total[edges + 1] = turns
    total = np.cumsum(total)
    total -= shapes.per_vertex(total[shapes.starts[:-1]])
    return shapes.moved(shapes.x + 360 * total, shapes.y)


def unwrap(shapes: Shapes) -> Shapes:
    """Takes every edge the short way round."""
    return _turned(shapes, *_long_edges(shapes))


def resolve_long_edges(shapes: Shapes, mode: LongEdges) -> tuple[Shapes, Array]:
    """Unwraps degrees as a user drew them. Also returns the paths for which that was a guess."""
    edges, turns = _long_edges(shapes)
    if mode == LongEdges.AS_DRAWN or not len(edges):
        return shapes, edges[:0]
    short_way = np.abs(shapes.x[edges + 1] - shapes.x[edges] + 360 * turns)
    on_pole = (np.abs(shapes.y[edges]) == 90) & (shapes.y[edges] == shapes.y[edges + 1])
    paths = shapes.path_of(edges)
    crosses = (short_way <= LONGEST_CROSSING) | (mode == LongEdges.SHORT_WAY)
    full_turn = short_way <= _ROUNDING
    for i in np.flatnonzero(full_turn):
        crosses[i] = not on_pole[i] and not _spans_the_map(shapes, paths[i], edges[i])
    for path in np.unique(paths[~crosses & ~full_turn]):
        own = paths == path
        if not (on_pole | full_turn)[own].any() and _circles_a_pole(shapes, path, turns[own]):
            crosses[own] = True
    guessed = paths[crosses & ~full_turn] if mode == LongEdges.AUTOMATIC else paths[:0]
    return _turned(shapes, edges[crosses], turns[crosses]), np.unique(guessed)


def _spans_the_map(shapes: Shapes, path: int, edge: int) -> bool:
    """Whether an edge from -180 to 180 is a side of a box, rather than a jump across the seam.

    It is if the path goes on along the antimeridian from one of its ends, or has no other edge.
    """
    start = shapes.starts[path]
    points = shapes.points(start, shapes.starts[path + 1])[:, :2]
    before, after = points[edge - start :: -1], points[edge - start + 1 :]
    if shapes.kinds[path] >= SHELL:
        before, after = np.concatenate([before, after[::-1]]), np.concatenate([after, before[::-1]])
    along = []
    for side in (before, after):
        others = side[(side != side[0]).any(axis=1)]
        if len(others):
            along.append(others[0, 0] == side[0, 0])
    return any(along) or not along


def _circles_a_pole(shapes: Shapes, path: int, turns: Array) -> bool:
    """Whether a ring goes once round a pole the short way, and makes no sense as drawn."""
    if shapes.kinds[path] < SHELL or abs(turns.sum()) != 1:
        return False
    ring = shapes.points(shapes.starts[path], shapes.starts[path + 1])
    return not geometry_of([Path(SHELL, ring)]).isGeosValid()


def open_poles(shapes: Shapes) -> Shapes:
    """Gives a vertex on a pole, whose longitude means nothing, those of its two neighbours."""
    at_pole = np.abs(shapes.y) == 90
    if not at_pole.any():
        return shapes
    is_edge = shapes.is_edge()
    arriving = np.flatnonzero(is_edge & ~at_pole[:-1] & at_pole[1:])
    leaving = np.flatnonzero(is_edge & at_pole[:-1] & ~at_pole[1:])
    edges = np.concatenate([arriving, leaving])
    along = np.repeat([1.0, 0.0], [len(arriving), len(leaving)])
    x = shapes.x[np.concatenate([arriving, leaving + 1])]
    y = shapes.y[np.concatenate([arriving + 1, leaving])]
    order = np.argsort(edges)
    return shapes.inserted(edges[order], along[order], x[order], y[order])
