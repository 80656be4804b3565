"""Stages that take degrees onto a map. A projection takes part only as a function."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...core.arrays import Array
from ...core.errors import Message
from ...core.projections.world import PairFunction, cos_degrees
from .densify import MOST_VERTICES, chord_distance, densify
from .gaps import METRES_PER_DEGREE
from .longitudes import ROUNDING
from .overlay import repair
from .shapes import SHELL, Shapes
from .stages import Batch, Refusal

#: From shapes in degrees and their images to a bound in metres on the gap between each vertex and
#: the next. It saves sampling the many short edges.
GapBound = Callable[[Shapes, Shapes], Array]

# How many times nearer to the outline a place may be on the map than along its parallel.
_SHEAR = 10.0
# Degrees between the longitudes at which a map's bend is measured, at every degree of latitude.
_STEP = 5
# Room for a bend that is greater between those places.
_MARGIN = 2.0


def project(
    shapes: Shapes,
    batch: Batch,
    function: PairFunction,
    refusal: Refusal,
    tolerance: float,
    bound: GapBound | None,
) -> Shapes:
    batch.located, images = batch.apply(shapes, function, refusal)
    return followed(batch.located, images, batch, function, tolerance, bound)


def followed(
    shapes: Shapes,
    images: Shapes,
    batch: Batch,
    function: PairFunction,
    tolerance: float,
    bound: GapBound | None,
) -> Shapes:
    """``images``, which are ``shapes`` through ``function``, with edges true to ``tolerance``."""
    if shapes.only_points or not tolerance:
        return images
    doubtful = shapes.is_edge()
    if bound:
        doubtful &= ~(bound(batch.located, images) <= tolerance)
    images, failed = densify(
        shapes,
        images,
        np.flatnonzero(doubtful),
        function,
        lambda *points: chord_distance(*points) / tolerance,
        MOST_VERTICES,
        batch.check_cancel,
    )
    reason = Message("An edge leaves the range of the projection.")
    return batch.reject(images, dict.fromkeys(shapes.owner_of(failed).tolist(), reason))


def measured_bound(function: PairFunction) -> GapBound:
    """For a smooth world map that is symmetric about both axes.

    A gap is at most an eighth of the second derivative along its edge.
    """
    x, y = function(*np.meshgrid(np.arange(-_STEP, 181.0, _STEP), np.arange(-1, 91.0)))
    places = x + 1j * y
    east = np.diff(places, axis=1) / _STEP
    second = [np.diff(east, axis=1)[2:] / _STEP, np.diff(east, axis=0)[1:], np.diff(places, 2, 0)]
    bend = np.maximum.accumulate(np.abs(np.hstack(second)).max(axis=1))
    # By whole degree, from the row beyond it. At a pole the derivatives may have no bound.
    bend = np.append(bend[1:-1], [np.inf] * 3) * _MARGIN / 8

    def bound(located: Shapes, images: Shapes) -> Array:
        row = np.abs(located.y).astype(np.intp)
        span = np.abs(np.diff(located.x)) + np.abs(np.diff(located.y)) + ROUNDING
        return bend[np.maximum(row[:-1], row[1:])] * span * span

    return bound


def repair_along_outline(shapes: Shapes, batch: Batch, tolerance: float) -> Shapes:
    """A chord of the outline can pass a coast, and a pole can pinch a ring."""
    located = batch.remaining(batch.located)
    if located.only_points:
        return shapes
    if not (batch.reshaped or batch.distorted or np.abs(located.y).max() == 90):
        return shapes
    width, height = (located.bounds(np.abs(values))[1] for values in (located.x, located.y))
    clearance = np.minimum((180 - width) * cos_degrees(height), 90 - height) * METRES_PER_DEGREE
    doubtful = clearance <= _SHEAR * (tolerance or np.inf)
    doubtful &= np.isin(located.owners, [*batch.reshaped, *located.owners[height == 90]])
    doubtful |= (located.kinds == SHELL) & np.isin(located.owners, list(batch.distorted))
    return repair(shapes, batch, doubtful)
