"""Decides what a feature in degrees means: which way its edges run, and which ring is outermost.

An edge that spans over 180 degrees of longitude runs either as drawn or the short way, across the
antimeridian. Three kinds leave no doubt: the side of a box from -180 to 180, an edge along a pole,
which closes its ring, and an edge of over a whole turn, which no wrapping of longitudes makes. For
the others a feature gets one reading, by the first evidence that tells the two apart:

1. Faults. Fewer rings cross themselves, lack an area or lie outside their shell.
2. A jump. An edge is many times longer as drawn than its neighbours and than its short way.
3. The rest of the layer. It is a grid of such cells, has features that 1 or 2 settles, or was cut
   at 180.
4. Its looks. A box, or a polygon with sides the size of a continent, is as drawn. Anything else
   goes the short way, as tracks, flights and cells do.

A corner on a pole has a longitude, which tools that work on the sphere choose at will. The layer
shows whether it means anything.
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
from .overlay import heeding_cancel
from .poles import closed_over, nearer_pole, winding_rings, winds
from .shapes import HOLE, LINE, SHELL, Path, Shapes
from .stages import Batch, Caveat, reject_non_finite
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

    #: The number of features that plainly cross the antimeridian, less those that plainly do not.
    uncut: float
    #: The span of longitude that is the widest edge in most features; NaN if there is none.
    cell_width: float
    #: Whether corners on a pole share a longitude that lies between the neighbours of neither.
    has_stray_corners: bool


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
    if mode == LongEdges.SHORT_WAY or not len(doubts.edges):
        return turned(shapes, doubts.edges, doubts.turns)
    owners, first, counts = np.unique(
        shapes.owner_of(doubts.edges), return_index=True, return_counts=True
    )

    def any_edge(shows: Array) -> Array:
        return np.logical_or.reduceat(shows, first)

    verdict = _own_verdict(shapes, doubts, batch)
    if not verdict.all():
        layer = storage()
        is_cell = any_edge(np.abs(doubts.width - layer.cell_width) < _ALIKE * layer.cell_width)
        verdict = np.where(verdict, verdict, np.where(is_cell, 1, layer.uncut))
    looks_drawn = ~any_edge(~doubts.is_box_side) | any_edge(doubts.is_sketched)
    crosses = np.where(verdict, verdict > 0, ~looks_drawn)

    _warn(batch, owners[crosses], owners[~crosses], parameter)
    taken = np.repeat(crosses, counts)
    return turned(shapes, doubts.edges[taken], doubts.turns[taken])


def read_polar_corners(
    shapes: Shapes, batch: Batch, mode: LongEdges, storage: Callable[[], Storage]
) -> Shapes:
    """Takes the sides of a corner on a pole along meridians, if its longitude means nothing."""
    corners, before, after = _polar_corners(shapes)
    if mode == LongEdges.AS_DRAWN or not len(corners) or not storage().has_stray_corners:
        return shapes
    text = tr(
        "Feature {id}: the layer's corners on a pole have arbitrary longitudes, so its sides "
        "were taken there along meridians."
    )
    batch.warn(shapes.owner_of(corners), Caveat(tr("Features with a corner on a pole"), text))
    x = shapes.x.copy()
    x[corners] = x[before]
    leaves = np.flatnonzero(after == corners + 1)
    edges = corners[leaves]
    return shapes.moved(x, shapes.y).inserted(edges, 0.0 * edges, x[edges + 1], shapes.y[edges])


def survey_storage(layer: Iterable[Shapes], batch: Batch) -> Storage:
    """From all of a layer's shapes, as they are drawn."""
    uncut, widths, strays = 0.0, [np.empty(0)], [np.empty(0)]
    for shapes in layer:
        shapes = reject_non_finite(shapes, batch)
        if shapes.only_points:
            continue
        corners = _polar_corners(shapes)
        own, before, after = (shapes.x[at] for at in corners)
        # A ring's last vertex repeats its first.
        strays.append(own[((own - before) * (own - after) > 0) & (corners[2] > corners[0])])

        doubts = _doubts(shapes, LongEdges.AUTOMATIC)
        span = np.abs(np.diff(shapes.x)) * shapes.is_edge()
        on_seam = np.abs(np.abs(shapes.x[1:]) - 180) <= OVERSHOOT
        along = np.flatnonzero(on_seam & (span == 0) & (np.diff(shapes.y) != 0) & shapes.is_edge())
        # A cut makes two of what would have crossed.
        uncut -= len(np.setdiff1d(shapes.owner_of(along), shapes.owner_of(doubts.edges))) / 2
        if len(doubts.edges):
            uncut += _own_verdict(shapes, doubts, batch).sum()

        first = shapes.starts[np.unique(shapes.owners, return_index=True)[1]]
        widths.append(np.maximum.reduceat(np.append(span, 0), first))
    width = np.concatenate(widths)
    usual = float(np.median(width)) if len(width) else np.nan
    is_grid = 2 * np.count_nonzero(np.abs(width - usual) < _ALIKE * usual) > len(width)
    stray = np.concatenate(strays)
    return Storage(uncut, usual if is_grid else np.nan, len(np.unique(stray)) < len(stray))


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


def _own_verdict(shapes: Shapes, doubts: _Doubts, batch: Batch) -> Array:
    """By faults and jumps, for each feature in doubt: 1 the short way, -1 as drawn, or 0."""
    paths = shapes.path_of(doubts.edges)
    owners, first = np.unique(shapes.owners[paths], return_index=True)
    short = turned(shapes, doubts.edges, doubts.turns)
    verdict = np.sign(_faults(shapes, paths, owners, batch) - _faults(short, paths, owners, batch))
    return np.where(verdict, verdict, np.logical_or.reduceat(doubts.is_jump, first))


def _polar_corners(shapes: Shapes) -> tuple[Array, Array, Array]:
    """The vertices of rings that are alone on a pole, and those before and after them."""
    at = np.flatnonzero(np.abs(shapes.y) == 90)
    at = at[((shapes.kinds >= SHELL) & (shapes.sizes > 3))[shapes.path_of(at)]]
    paths = shapes.path_of(at)
    first, last = shapes.starts[paths], shapes.starts[paths + 1] - 1
    before, after = np.where(at == first, last, at) - 1, np.where(at == last, first, at) + 1
    alone = (np.abs(shapes.y[before]) < 90) & (np.abs(shapes.y[after]) < 90)
    return at[alone], before[alone], after[alone]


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
        faulty[path] |= not heeding_cancel(batch, _is_valid, [Path(SHELL, ring)])
    return np.bincount(shapes.owners, faulty)[owners]


def _is_valid(polygons: list[list[Path]]) -> bool:
    return bool(geometry_of(polygons[0]).isGeosValid())


def _nesting(shapes: Shapes) -> tuple[Array, Array]:
    """For each path: the largest ring of its polygon, and whether that ring's box holds it."""
    (west, east), (south, north) = shapes.bounds(shapes.x), shapes.bounds(shapes.y)
    width = east - west
    all_round = winding_rings(shapes) | (width >= 360)
    first = np.flatnonzero(shapes.kinds != HOLE)
    part = np.cumsum(shapes.kinds != HOLE, dtype=np.intp) - 1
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
