"""Stages that bring degrees within the Earth's range, and keep longitudes continuous."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Array, ArrayLike
from ...core.errors import Message
from ..common.i18n import tr
from .shapes import SHELL, Shapes
from .stages import Batch, Caveat

#: In degrees: how far coordinates may overshoot a pole or the antimeridian.
OVERSHOOT = 1e-3
#: In degrees: what arithmetic may have added to a longitude.
ROUNDING = 1e-9
#: A web map saves what was drawn on its copies of the world. Larger numbers are no degrees.
FARTHEST_LONGITUDE = 1080.0
# A buffer takes a polygon a few degrees past a pole. Swapped axes mostly take it much farther.
_FARTHEST_LATITUDE = 100.0
# Longitudes on this grid (25 nanometres) move by whole turns without rounding, so that the two
# sides of a seam meet exactly.
_GRID = 2.0**42


def on_grid(longitude: ArrayLike) -> Array:
    return np.rint(np.multiply(longitude, _GRID)) / _GRID


def reject_non_degrees(shapes: Shapes, batch: Batch) -> Shapes:
    """Only a polygon may pass a pole, and only if some of it is on the Earth."""
    height = np.abs(shapes.y)
    beyond = height > 90 + OVERSHOOT
    if beyond.any():
        on_earth = np.isin(shapes.owners, shapes.owners[shapes.bounds(height)[0] < 90])
        may_pass = shapes.per_vertex(on_earth & (shapes.kinds >= SHELL))
        beyond &= ~may_pass | (height > _FARTHEST_LATITUDE)
    return batch.reject_at(shapes, beyond | (np.abs(shapes.x) > FARTHEST_LONGITUDE), _not_degrees)


def _not_degrees(x: float, y: float) -> Message:
    if abs(x) <= 360 and abs(y) <= 360:
        return Message("The latitude {y:.10g} is beyond a pole. Are the axes swapped?", y=y)
    return Message(
        "The position ({x:.10g}, {y:.10g}) is no longitude and latitude, but the layer's CRS is "
        "in degrees. If these are metres, assign the right CRS.",
        x=x,
        y=y,
    )


def end_at_poles(shapes: Shapes, batch: Batch) -> Shapes:
    """Lays what passes a pole flat on it."""
    beyond = np.abs(shapes.y) > 90
    if not beyond.any():
        return shapes
    far = np.abs(shapes.y) > 90 + OVERSHOOT
    text = tr("Feature {id} reaches beyond a pole; only its part on the Earth is kept.")
    batch.warn(shapes.owner_of(np.flatnonzero(far)), Caveat(tr("Features ended at a pole"), text))
    shapes = shapes.moved(shapes.x, np.where(far, shapes.y, np.clip(shapes.y, -90, 90)))
    for pole in (-90.0, 90.0):
        past = shapes.y - pole
        edges = np.flatnonzero((past[:-1] * past[1:] < 0) & shapes.is_edge())
        along = past[edges] / (past[edges] - past[edges + 1])
        x = shapes.x[edges] + along * (shapes.x[edges + 1] - shapes.x[edges])
        shapes = shapes.inserted(edges, along, x, np.full_like(x, pole))
    return shapes.moved(shapes.x, np.clip(shapes.y, -90, 90))


def end_at_antimeridian(shapes: Shapes, batch: Batch) -> Shapes:
    """Ends there those paths that pass it by a hair."""
    if shapes.only_points or np.abs(shapes.x).max() <= 180:
        return shapes
    west, east = shapes.bounds(shapes.x)
    allowed = np.minimum(OVERSHOOT, (east - west) / 100)
    over_east = (east > 180) & (east - 180 <= allowed)
    over_west = (west < -180) & (-180 - west <= allowed)
    visible = (over_east & (east > 180 + ROUNDING)) | (over_west & (west < -180 - ROUNDING))
    text = tr("Feature {id} overshoots the antimeridian by under 0.001°, and now ends on it.")
    batch.warn(shapes.owners[visible], Caveat(tr("Features ended on the antimeridian"), text))
    low = shapes.per_vertex(np.where(over_west, -180, -np.inf))
    high = shapes.per_vertex(np.where(over_east, 180, np.inf))
    return shapes.moved(np.clip(shapes.x, low, high), shapes.y)


def snap_to_seams(shapes: Shapes, seams: tuple[float, ...], reach: float = ROUNDING) -> Shapes:
    x = shapes.x
    if shapes.only_points:
        return shapes
    west, east = x.min() - reach, x.max() + reach
    for seam in seams:
        for turns in np.arange(np.ceil((west - seam) / 360), (east - seam) // 360 + 1):
            meridian = seam + 360 * turns
            near = (x >= meridian - reach) & (x <= meridian + reach)
            if near.any():
                x = np.where(near, meridian, x)
    return shapes.moved(x, shapes.y)


def long_edges(shapes: Shapes) -> tuple[Array, Array]:
    """The edges that span over 180 degrees, and the turns that would make each one short."""
    span = np.diff(shapes.x)
    edges = np.flatnonzero((np.abs(span) > 180) & shapes.is_edge())
    return edges, -np.rint(span[edges] / 360)


def turned(shapes: Shapes, edges: Array, turns: Array) -> Shapes:
    """With whole turns added to these edges, and so to the rest of their paths."""
    if not len(edges):
        return shapes
    total = np.zeros(len(shapes.x))
    total[edges + 1] = turns
    total = np.cumsum(total)
    total -= shapes.per_vertex(total[shapes.starts[:-1]])
    return shapes.moved(shapes.x + 360 * total, shapes.y)


def unwrap(shapes: Shapes) -> Shapes:
    """Takes every edge the short way round."""
    return turned(shapes, *long_edges(shapes))
