"""Decides what a feature in degrees means: which way its edges run, and which ring is outermost.

An edge that spans over 180 degrees of longitude runs either as drawn or the short way, across the
antimeridian. Three kinds leave no doubt: the side of a box from -180 to 180, an edge along a pole,
which closes its ring, and an edge of over a whole turn, which no wrapping of longitudes makes. For
the others a feature gets one reading, by the first evidence that tells the two apart:

1. Faults. Fewer rings cross themselves, lack an area or lie outside their shell.
2. A jump. An edge is many times longer as drawn than its neighbours and than its short way.
3. The rest of the layer. It has such jumps, is a grid of such cells, or was cut at 180.
4. Its looks. A box, or a polygon with sides the size of a continent, is as drawn. Anything else
   goes the short way, as tracks, flights and cells do.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ...core.arrays import Array
from ...core.projections.world import cos_degrees, wrap_longitude
from ..common.i18n import tr
from .longitudes import OVERSHOOT, ROUNDING, long_edges, turned
from .poles import closed_over, nearer_pole, winding_rings, winds
from .shapes import HOLE, LINE, SHELL, Path, Shapes
from .stages import Batch, Caveat
from .wkb import geometry_of

# How many times longer a jump is. The tropics from -170 to 170 reach 7, and a cell of 30 degrees
# on the antimeridian 11.
_JUMP = 10.0
# Degrees of arc. No cell, footprint or coast has so long a side, but a sketch on a world map has.
_SKETCHED = 60.0
# The cells of a grid are equally wide to within this fraction.
_ALIKE = 0.01


class LongEdges(IntEnum):
    AUTOMATIC = 0
    AS_DRAWN = 1
    SHORT_WAY = 2


class Storage(NamedTuple):
    """How a layer was stored."""

    #: The number of features that jump across the antimeridian, less those that were cut along it.
    uncut: int
    #: The span of longitude that is the widest edge in most features; NaN if there is none.
    cell_width: float


class _Doubts(NamedTuple):
    """The edges that the two readings take differently, in order, and what each one shows."""

    edges: Array
    turns: Array
    #: Degrees of longitude, the short way.
    width: Array
    is_jump: Array
    is_box_side: Array
    is_sketched: Array


def read_long_edges(
    shapes: Shapes, batch: Batch, mode: LongEdges, storage: Callable[[], Storage], parameter: str
) -> Shapes:
    """Makes longitudes continuous. ``parameter`` names ``LONG_EDGES``, if the user can set it."""
    if mode == LongEdges.AS_DRAWN or not len(long_edges(shapes)[0]):
        return shapes
    doubts = _doubts(shapes, mode)
    short = turned(shapes, doubts.edges, doubts.turns)
    if mode == LongEdges.SHORT_WAY:
        return short
    paths = shapes.path_of(doubts.edges)
    owners, first, counts = np.unique(shapes.owners[paths], return_index=True, return_counts=True)
    if not len(owners):
        return shapes

    def any_edge(shows: Array) -> Array:
        return np.logical_or.reduceat(shows, first)

    # Each piece of evidence is positive for the short way, negative for as drawn, or 0.
    verdict = _faults(shapes, paths, owners, batch) - _faults(short, paths, owners, batch)
    verdict = np.where(verdict, verdict, any_edge(doubts.is_jump))
    if not verdict.all():
        uncut, cell_width = storage()
        is_cell = any_edge(np.abs(doubts.width - cell_width) < _ALIKE * cell_width)
        verdict = np.where(verdict, verdict, np.where(is_cell, 1, uncut))
    looks_drawn = ~any_edge(~doubts.is_box_side) | any_edge(doubts.is_sketched)
    crosses = np.where(verdict, verdict > 0, ~looks_drawn)

    _warn(batch, owners[crosses], owners[~crosses], parameter)
    taken = np.repeat(crosses, counts)
    return turned(shapes, doubts.edges[taken], doubts.turns[taken])


def survey_storage(layer: Iterable[Shapes]) -> Storage:
    """From all of a layer's shapes, as they are drawn."""
    uncut, widths = 0, [np.empty(0)]
    for shapes in layer:
        shapes = shapes.without(shapes.owner_of(np.flatnonzero(~np.isfinite(shapes.x + shapes.y))))
        if shapes.only_points:
            continue
        doubts = _doubts(shapes, LongEdges.AUTOMATIC)
        span = np.abs(np.diff(shapes.x)) * shapes.is_edge()
        on_seam = np.abs(np.abs(shapes.x[1:]) - 180) <= OVERSHOOT
        along = np.flatnonzero(on_seam & (span == 0) & (np.diff(shapes.y) != 0) & shapes.is_edge())
        uncut += len(np.unique(shapes.owner_of(doubts.edges[doubts.is_jump])))
        uncut -= len(np.setdiff1d(shapes.owner_of(along), shapes.owner_of(doubts.edges)))
        first = shapes.starts[np.unique(shapes.owners, return_index=True)[1]]
        widths.append(np.maximum.reduceat(np.append(span, 0), first))
    width = np.concatenate(widths)
    usual = float(np.median(width)) if len(width) else np.nan
    is_grid = 2 * np.count_nonzero(np.abs(width - usual) < _ALIKE * usual) > len(width)
    return Storage(uncut, usual if is_grid else np.nan)


def put_shells_first(shapes: Shapes, batch: Batch) -> Shapes:
    """Tools that work on the sphere take a polygon's rings in any order."""
    owners = np.unique(shapes.owners[shapes.kinds == HOLE])
    if not len(owners):
        return shapes
    holed = shapes.subset(np.isin(shapes.owners, owners))
    outermost, inside = _nesting(holed)
    swapped = np.flatnonzero((holed.kinds == SHELL) & (holed.kinds[outermost] == HOLE) & inside)
    features: dict[int, list[Path]] = {}
    for shell in swapped.tolist():
        owner = int(holed.owners[shell])
        if owner not in features:
            features[owner] = holed.paths(owner)
        paths, start = features[owner], holed.path_range(owner).start
        a, b = shell - start, outermost[shell] - start
        paths[a], paths[b] = Path(SHELL, paths[b].points), Path(HOLE, paths[a].points)
    text = tr("Feature {id}: a polygon's first ring lies inside another, and was taken as a hole.")
    batch.warn(holed.owners[swapped], Caveat(tr("Features whose rings were reordered"), text))
    return shapes.replaced(features)


def _doubts(shapes: Shapes, mode: LongEdges) -> _Doubts:
    x, y, starts = shapes.x, shapes.y, shapes.starts
    is_closed = (x[starts[:-1]] == x[starts[1:] - 1]) & (y[starts[:-1]] == y[starts[1:] - 1])
    is_edge = shapes.is_edge()
    span = np.diff(x)
    long, short_turns = long_edges(shapes)
    if mode == LongEdges.AUTOMATIC:
        short_turns[np.abs(span[long]) > 360 + ROUNDING] = 0
    # The step along each edge the short way, east and north as a complex number.
    steps = (span + 1j * np.diff(y)) * is_edge
    east = wrap_longitude(span[long])
    steps.real[long] = east * (np.abs(east) > ROUNDING)

    # At the side of a box round the world, the short way would run along 180 and straight back.
    before, after = _neighbours(shapes, steps, long, is_closed)
    is_side = (steps[long] == 0) & (before.real == 0) & (after.real == 0)
    is_side &= before.imag * after.imag <= 0
    turns = np.zeros(len(span))
    turns[long] = short_turns * ~is_side
    # A ring that reaches a pole takes its turn back along it.
    winding = np.add.reduceat(np.append(turns, 0), starts[:-1]) * is_closed
    on_pole = np.flatnonzero(is_edge & (np.abs(y[:-1] + y[1:]) >= 180 - 2 * OVERSHOOT))
    on_pole = on_pole[np.argsort(-np.abs(span[on_pole]), kind="stable")]
    paths, widest = np.unique(shapes.path_of(on_pole), return_index=True)
    turns[on_pole[widest]] -= winding[paths]
    winding[paths] = 0
    # One that still goes round a pole is no box.
    turns[long] += short_turns * (is_side & (winding != 0)[shapes.path_of(long)])

    edges = np.flatnonzero(turns)
    own, (before, after) = steps[edges], _neighbours(shapes, steps, edges, is_closed)
    nearby = np.stack([own, before, after])
    shrink = cos_degrees((y[edges] + y[edges + 1]) / 2)
    on_ground = np.hypot(nearby.real * shrink, nearby.imag).max(axis=0)
    return _Doubts(
        edges,
        turns[edges],
        width=np.abs(own.real),
        is_jump=np.abs(span[edges]) > _JUMP * np.abs(nearby).max(axis=0),
        is_box_side=(own.imag == 0) & (before.real == 0) & (after.real == 0),
        is_sketched=(on_ground > _SKETCHED) & (shapes.kinds[shapes.path_of(edges)] >= SHELL),
    )


def _neighbours(shapes: Shapes, steps: Array, edges: Array, is_closed: Array) -> list[Array]:
    """The nearest steps of some length before and after these edges; 0 at the end of a line."""
    moving = np.flatnonzero(steps)
    paths = shapes.path_of(edges)
    first, end = (np.searchsorted(moving, shapes.starts[at]) for at in (paths, paths + 1))
    found = []
    for at in (np.searchsorted(moving, edges) - 1, np.searchsorted(moving, edges, side="right")):
        at = np.where(is_closed[paths], first + (at - first) % np.maximum(end - first, 1), at)
        exists = (first <= at) & (at < end)
        found.append(np.zeros(len(edges), dtype=complex))
        found[-1][exists] = steps[moving[at[exists]]]
    return found


def _faults(shapes: Shapes, paths: Array, owners: Array, batch: Batch) -> Array:
    """How many of each of these features' paths make no sense. ``paths`` are those in doubt."""
    faulty = ~_nesting(shapes)[1]
    # One edge from -180 to 180 is meant to cross the map.
    first = shapes.starts[paths]
    is_edge = (shapes.kinds[paths] == LINE) & (shapes.sizes[paths] == 2)
    faulty[paths] |= is_edge & (shapes.x[first] == shapes.x[first + 1])
    for path in np.unique(paths[shapes.kinds[paths] >= SHELL]).tolist():
        batch.check_cancel()
        ring = shapes.points(*shapes.starts[path : path + 2])
        if winds(ring):
            ring = closed_over(ring, nearer_pole(ring))
        faulty[path] |= not geometry_of([Path(SHELL, ring)]).isGeosValid()
    return np.bincount(shapes.owners, faulty)[owners]


def _nesting(shapes: Shapes) -> tuple[Array, Array]:
    """For each path: the largest ring of its polygon, and whether that ring's box holds it."""
    (west, east), (south, north) = shapes.bounds(shapes.x), shapes.bounds(shapes.y)
    width = east - west
    all_round = winding_rings(shapes) | (width >= 360)
    first = np.flatnonzero(shapes.kinds != HOLE)
    part = np.cumsum(shapes.kinds != HOLE, dtype=np.int64) - 1
    size = np.where(all_round, np.inf, width * (north - south))
    outer = np.lexsort((-size, part))[first][part]
    offset = (west - west[outer] + ROUNDING) % 360
    inside = (offset + width <= width[outer] + 2 * ROUNDING) & (south >= south[outer])
    return outer, (inside & (north <= north[outer])) | all_round[outer]


def _warn(batch: Batch, short: Array, drawn: Array, parameter: str) -> None:
    remedy = " " + tr("{parameter} changes this.").format(parameter=parameter) if parameter else ""
    text = tr(
        "Feature {id}: an edge spans over 180° of longitude and was taken the short way, "
        "across the antimeridian."
    )
    batch.warn(short, Caveat(tr("Features taken across the antimeridian"), text + remedy))
    text = tr(
        "Feature {id}: an edge spans over 180° of longitude and was taken as drawn, the long way "
        "round the Earth."
    )
    remedy = remedy or " " + tr("To cross the antimeridian, use longitudes from 0 to 360.")
    batch.warn(drawn, Caveat(tr("Features that run the long way round the Earth"), text + remedy))
