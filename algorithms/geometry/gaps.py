"""How far an edge that was located on the Earth strays from the straight line in degrees."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Array
from ...core.projections.world import PairFunction, cos_degrees, wrap_longitude
from .densify import MOST_VERTICES, Gap, chord_offset, densify
from .shapes import Shapes
from .stages import Batch

METRES_PER_DEGREE = 111320.0

# Degrees. Within this span the short way round is the true one, with room for an uneven edge.
_WIDEST_EDGE = 120.0
# A map stretches the ground this much only within about a degree of its far pole.
_STRETCH = 100.0
# In degrees of longitude, and in metres: an edge this small bends by under 5 m on other maps.
_NARROW, _SHORT = 2.0, 1000.0


def ground_gap(tolerance: float) -> Gap:
    """For edges in degrees that must be true on the ground."""

    def gap(start: Array, end: Array, point: Array) -> Array:
        return np.hypot(*_nearest(start, end, point)[0]) * METRES_PER_DEGREE / tolerance

    return gap if tolerance else _no_gap


def map_gap(tolerance: float, project: PairFunction, central_meridian: float) -> Gap:
    """For edges in degrees that must be true on a world map."""

    def gap(start: Array, end: Array, point: Array) -> Array:
        true = np.stack([wrap_longitude(point[0] - central_meridian), point[1]])
        drawn = true + start - point + _nearest(start, end, point)[1] * (end - start)
        # A pair that straddles the map's edge is measured just inside it.
        beyond = drawn[0] - np.clip(drawn[0], -180, 180)
        true[0], drawn[0] = np.clip(true[0] - beyond, -180, 180), drawn[0] - beyond
        return np.hypot(*np.subtract(project(*true), project(*drawn))) / tolerance

    return gap if tolerance else _no_gap


def _no_gap(start: Array, end: Array, point: Array) -> Array:
    return np.zeros(len(point[0]))


def _nearest(start: Array, end: Array, point: Array) -> tuple[Array, Array]:
    shrink = np.stack([np.cos(np.radians(point[1])), np.ones_like(point[1])])
    return chord_offset((start - point) * shrink, (end - start) * shrink)


def meridional(gap: Gap) -> Gap:
    """An edge to a pole is drawn along the meridian of its other end."""

    def from_pole(start: Array, end: Array, point: Array) -> Array:
        start = np.stack([np.where(np.abs(start[1]) == 90, end[0], start[0]), start[1]])
        end = np.stack([np.where(np.abs(end[1]) == 90, start[0], end[0]), end[1]])
        return gap(start, end, point)

    return from_pole


def short_way(gap: Gap) -> Gap:
    """Longitudes may jump by a turn, so no edge may stay wide, whatever the tolerance."""

    def unwrapped(start: Array, end: Array, point: Array) -> Array:
        to_start, to_end = (wrap_longitude(at[0] - point[0]) for at in (start, end))
        start, end = (
            np.stack([point[0] + to_start, start[1]]),
            np.stack([point[0] + to_end, end[1]]),
        )
        too_wide = np.abs(to_start) + np.abs(to_end) > _WIDEST_EDGE
        return np.maximum(gap(start, end, point), 2.0 * too_wide)

    return unwrapped


def resolved_edges(shapes: Shapes, images: Shapes, unit: float) -> Array:
    """The edges, but for short ones on the rim of a polar map. ``images`` are in degrees.

    A few metres there are kilometres on the ground, so the chords of a parallel would be spikes.
    """
    east = np.abs(wrap_longitude(np.diff(images.x)))
    ground = np.hypot(east * cos_degrees(images.y[1:]), np.diff(images.y)) * METRES_PER_DEGREE
    drawn = np.hypot(np.diff(shapes.x), np.diff(shapes.y)) * unit
    return shapes.is_edge() & ~((east < _NARROW) & (ground < _SHORT) & (drawn > _STRETCH * ground))


def refined(
    shapes: Shapes, images: Shapes, edges: Array, locate: PairFunction, gap: Gap, batch: Batch
) -> Shapes:
    """``images``, which are ``shapes`` in degrees, with these edges densified."""
    # A sample fails where a chord leaves the map between two vertices on its outline.
    return densify(shapes, images, edges, locate, gap, MOST_VERTICES, batch.check_cancel)[0]
