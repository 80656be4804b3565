"""The sinusoidal projection: x = lon cos lat, y = lat."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from .world import OUTLINE_ROUNDING, WorldProjection, cos_degrees, longitude_on_parallel


def forward(longitude: Array, latitude: Array) -> tuple[Array, Array]:
    return np.radians(longitude) * cos_degrees(latitude), np.radians(latitude)


def inverse(x: Array, y: Array) -> tuple[Array, Array]:
    latitude = np.clip(np.degrees(y), -90, 90)
    longitude = longitude_on_parallel(x, np.pi * cos_degrees(latitude))
    inside = (np.abs(y) <= np.pi / 2 + OUTLINE_ROUNDING) & ~np.isnan(longitude)
    return np.where(inside, longitude, np.nan), np.where(inside, latitude, np.nan)


SINUSOIDAL = WorldProjection("Sinusoidal", forward, inverse)
