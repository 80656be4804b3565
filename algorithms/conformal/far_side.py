"""Finds the polygons that a conformal map would turn inside out.

A polygon's outline may be in range while its inside is not, as with a box round the world.
What is out of range is all of one piece, so one point of it stands for the whole.
"""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ...core.arrays import Array
from ...core.errors import Message
from ...core.projections.conformal import ConformalMap
from ...core.projections.world import wrap_longitude
from ..geometry.origins import Origin
from ..geometry.shapes import SHELL, Shapes

# Degrees that take the point off a pole, the antimeridian, and other likely outlines.
_ASIDE = 1.234567


def far_side_screen(
    projection: ConformalMap, origin: Origin
) -> Callable[[Shapes], dict[int, Message]]:
    """A ``Route.screen`` for shapes in the coordinates of ``origin``."""
    x, y = _far_point(projection, origin)
    in_degrees = origin.place is None
    reason = Message(
        "The polygon holds ground beyond the projection's range, which is {range}.",
        range=projection.range_message(),
    )

    def screen(shapes: Shapes) -> dict[int, Message]:
        if shapes.only_points:
            return {}
        west, east = (_side(bound - x, in_degrees) for bound in shapes.bounds(shapes.x))
        return {
            int(shapes.owners[path]): reason
            for path in np.flatnonzero((shapes.kinds == SHELL) & (west != east))
            if _holds(shapes.points(*shapes.starts[path : path + 2]), x, y, in_degrees)
        }

    return screen


def _far_point(projection: ConformalMap, origin: Origin) -> tuple[float, float]:
    """NaN if the layer's CRS cannot hold it."""
    lon = wrap_longitude(np.array([math.degrees(projection.origin_lon) + 180 + _ASIDE]))
    lat = np.array([math.copysign(_ASIDE, projection.origin_lat)])
    antipode = lat - math.degrees(projection.origin_lat)
    # The strip of Gauss-Krueger's map can reach the antipode, but never the far equator.
    if np.isnan(projection.forward(np.radians(lon), np.radians(antipode))[0]).all():
        lat = antipode
    if origin.place is None or origin.locate is None:
        return lon[0], lat[0]
    x, y = origin.place(lon, lat)
    # Some projections fold the far side of the globe onto the near one.
    lon_again, lat_again = origin.locate(x, y)
    miss = np.hypot(wrap_longitude(lon_again - lon), lat_again - lat)
    return (x[0], y[0]) if miss[0] < 1 else (math.nan, math.nan)


def _side(offset: Array, in_degrees: bool) -> Array:
    """A number that changes wherever a path passes the point's x, or a copy a whole turn away."""
    return np.floor(offset / 360) if in_degrees else offset >= 0


def _holds(ring: Array, x: float, y: float, in_degrees: bool) -> bool:
    """By the even-odd rule. A ring that ends a turn from its start holds the nearer pole."""
    side = _side(ring[:, 0] - x, in_degrees)
    edges = np.flatnonzero(np.diff(side))
    (x1, y1), (x2, y2) = ring[edges, :2].T, ring[edges + 1, :2].T
    passed = x + 360 * np.maximum(side[edges], side[edges + 1]) * in_degrees
    above = y1 + (passed - x1) / (x2 - x1) * (y2 - y1) > y
    turn = ring[-1, 0] - ring[0, 0]
    height = np.sin(np.radians(ring[:, 1]))
    northern = turn and turn * (np.diff(ring[:, 0]) @ (height[1:] + height[:-1])) >= 0
    return bool(np.count_nonzero(~above if northern else above) % 2)
