"""Finds the polygons that a conformal map would turn inside out.

A polygon's outline may be in range while its inside is not, as with a box round the world.
What is out of range is all of one piece, so one point of it stands for the whole.
"""

from __future__ import annotations

import math

import numpy as np

from ...core.arrays import Array
from ...core.errors import Message
from ...core.projections.conformal import ConformalMap
from ...core.projections.world import wrap_longitude
from ..geometry.origins import Degrees, Origin
from ..geometry.poles import NORTH, crossings_above, encloses, nearer_pole, winds
from ..geometry.shapes import SHELL, Shapes
from ..geometry.stages import Batch, Stage

# Degrees that take the point off a pole, the antimeridian, and other likely outlines.
_ASIDE = 1.234567


def far_side_screen(projection: ConformalMap, origin: Origin) -> Stage:
    """The stage that rejects them, for shapes in the coordinates of ``origin``."""
    x, y = _far_point(projection, origin)
    in_degrees = isinstance(origin, Degrees)
    holds = _holds if in_degrees else encloses
    reason = Message(
        "The polygon holds ground beyond the projection's range, which is {range}.",
        range=projection.range_message(),
    )

    def screen(shapes: Shapes, batch: Batch) -> Shapes:
        if shapes.only_points:
            return shapes
        west, east = (_side(bound - x, in_degrees) for bound in shapes.bounds(shapes.x))
        refused = {
            int(shapes.owners[path]): reason
            for path in np.flatnonzero((shapes.kinds == SHELL) & (west != east))
            if holds(shapes.points(*shapes.starts[path : path + 2]), x, y)
        }
        return batch.reject(shapes, refused)

    return screen


def _far_point(projection: ConformalMap, origin: Origin) -> tuple[float, float]:
    """NaN if the layer's CRS cannot hold it."""
    lon = wrap_longitude(np.array([math.degrees(projection.origin_lon) + 180 + _ASIDE]))
    lat = np.array([math.copysign(_ASIDE, projection.origin_lat)])
    antipode = lat - math.degrees(projection.origin_lat)
    # The strip of Gauss-Krueger's map can reach the antipode, but never the far equator.
    if np.isnan(projection.forward(np.radians(lon), np.radians(antipode))[0]).all():
        lat = antipode
    if isinstance(origin, Degrees):
        return lon[0], lat[0]
    x, y = origin.place(lon, lat)
    # Some projections fold the far side of the globe onto the near one.
    lon_again, lat_again = origin.locate(x, y)
    miss = np.hypot(wrap_longitude(lon_again - lon), lat_again - lat)
    return (x[0], y[0]) if miss[0] < 1 else (math.nan, math.nan)


def _side(offset: Array, in_degrees: bool) -> Array:
    """A number that changes wherever a path passes the point's x, or a copy a whole turn away."""
    return np.floor(offset / 360) if in_degrees else offset >= 0


def _holds(ring: Array, longitude: float, latitude: float) -> bool:
    """By the even-odd rule. A ring that ends a turn from its start holds the nearer pole."""
    holds_north = winds(ring) and nearer_pole(ring) == NORTH
    return bool((crossings_above(ring, longitude, latitude) + holds_north) % 2)
