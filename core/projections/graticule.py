"""The meridians, parallels, outline and Tissot ellipses of a world map.

Lines are given in degrees from the central meridian, ready to be projected.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from .tissot import derivatives
from .world import WorldProjection, cos_degrees, wrap_longitude

_ELLIPSE_SPACING = 30.0
_ELLIPSE_RADIUS = 5.0
_HIGHEST_ELLIPSE = 75.0


class Line(NamedTuple):
    is_meridian: bool
    #: The longitude from Greenwich, or the latitude.
    degrees: float
    #: Shape (n, 2): longitude from the central meridian, and latitude.
    points: Array


def _multiples(interval: float, limit: float) -> Array:
    count = math.floor(limit / interval + 1e-9)
    return np.round(np.arange(-count, count + 1) * interval, 9)


def _longitudes(central_meridian: float, interval: float) -> list[tuple[float, float]]:
    """From west to east: longitudes from the central meridian, and from Greenwich."""
    found = {}
    for longitude in _multiples(interval, 180).tolist():
        relative = round(float(wrap_longitude(longitude - central_meridian)), 9)
        for side in (-180.0, 180.0) if abs(relative) == 180 else (relative,):
            found[side] = math.copysign(180, side or 1) if abs(longitude) == 180 else longitude
    return sorted(found.items())


def _meridian(longitude: float) -> Array:
    return np.column_stack([np.full(181, longitude), np.linspace(-90, 90, 181)])


def _parallel(latitude: float) -> Array:
    return np.column_stack([np.linspace(-180, 180, 361), np.full(361, latitude)])


def _has_pole_line(projection: WorldProjection) -> bool:
    return bool(projection.forward(np.array([180.0]), np.array([90.0]))[0][0] > 0.01)


def lines(projection: WorldProjection, central_meridian: float, interval: float) -> list[Line]:
    """Every multiple of the interval. A meridian on the map's edge comes on both sides."""
    meridians = [
        Line(True, longitude, _meridian(relative))
        for relative, longitude in _longitudes(central_meridian, interval)
    ]
    return meridians + [
        Line(False, latitude, _parallel(latitude))
        for latitude in _multiples(interval, 90).tolist()
        if abs(latitude) < 90 or _has_pole_line(projection)
    ]


def outline() -> Array:
    """The map's edge as a closed ring, anticlockwise."""
    east, west = _meridian(180), _meridian(-180)[::-1]
    return np.concatenate([east, _parallel(90)[-2:0:-1], west, _parallel(-90)[1:]])


def ellipse_centres(central_meridian: float, interval: float) -> Array:
    """Crossings at least 30 degrees apart: longitude, latitude, and longitude from the centre."""
    step = interval * math.ceil(_ELLIPSE_SPACING / interval - 1e-9)
    return np.array(
        [
            (longitude, latitude, relative)
            for latitude in _multiples(step, _HIGHEST_ELLIPSE)
            for relative, longitude in _longitudes(central_meridian, step)
        ]
    )


def ellipses(projection: WorldProjection, longitude: Array, latitude: Array) -> Array:
    """Tissot's ellipses, enlarged to 5 degrees, on the unit sphere's map: shape (n, 73, 2)."""
    x, y = projection.forward(longitude, latitude)
    x_lon, x_lat, y_lon, y_lat = derivatives(projection, longitude, latitude)
    angle = np.radians(np.arange(73) * 5 % 360)[:, None]
    east = math.radians(_ELLIPSE_RADIUS) * np.cos(angle) / cos_degrees(latitude)
    north = math.radians(_ELLIPSE_RADIUS) * np.sin(angle)
    return np.array([x + x_lon * east + x_lat * north, y + y_lon * east + y_lat * north]).T
