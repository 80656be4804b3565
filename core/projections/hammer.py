"""Hammer's projection, with the Jacobian from Öztan, İpbüker and Uluğtekin (equations 20, 21)."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from .world import OUTLINE_ROUNDING, WorldProjection, cos_degrees

_ROOT2 = math.sqrt(2)


def forward(longitude: Array, latitude: Array) -> tuple[Array, Array]:
    cos_lat = cos_degrees(latitude)
    scale = _ROOT2 / np.sqrt(1 + cos_lat * cos_degrees(longitude / 2))
    x = 2 * scale * cos_lat * np.sin(np.radians(longitude) / 2)
    return x, scale * np.sin(np.radians(latitude))


def inverse(x: Array, y: Array) -> tuple[Array, Array]:
    # This is cos(lat) cos(lon / 2). Off the map it is negative, and the formulas would go on.
    depth = 1 - x * x / 8 - y * y / 2
    depth = np.where(depth < -OUTLINE_ROUNDING, np.nan, np.maximum(depth, 0))
    z = np.sqrt((1 + depth) / 2)
    east = z * x / 2
    latitude = np.arctan2(z * y, np.hypot(east, depth))
    return 2 * np.degrees(np.arctan2(east, depth)), np.degrees(latitude)


def jacobian(longitude: Array, latitude: Array) -> tuple[Array, Array, Array, Array]:
    cos_lat, sin_lat = cos_degrees(latitude), np.sin(np.radians(latitude))
    cos_half, sin_half = cos_degrees(longitude / 2), np.sin(np.radians(longitude) / 2)
    p = 1 + cos_lat * cos_half
    scale = 1 / (_ROOT2 * p * np.sqrt(p))
    return (
        scale * cos_lat * ((1 + p) * cos_half + cos_lat),
        -2 * scale * (1 + p) * sin_lat * sin_half,
        scale * sin_lat * cos_lat * sin_half / 2,
        scale * ((1 + p) * cos_lat + cos_half),
    )


HAMMER = WorldProjection("Hammer", forward, inverse, jacobian)
