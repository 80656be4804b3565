"""Lambert's cylindrical equal-area projection: x = lon, y = sin lat."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from .world import OUTLINE_ROUNDING, WorldProjection


def forward(longitude: Array, latitude: Array) -> tuple[Array, Array]:
    y = np.sin(np.radians(latitude))
    polar = np.abs(latitude) > 89.9
    if polar.any():
        # Here the last bit of y is worth millimetres, and numpy's sine can be two bits off.
        below = 2 * np.sin(np.radians(90 - np.abs(latitude)) / 2) ** 2
        y = np.where(polar, np.copysign(1 - below, latitude), y)
    return np.radians(longitude), y


def inverse(x: Array, y: Array) -> tuple[Array, Array]:
    inside = np.maximum(np.abs(x) - np.pi, np.abs(y) - 1) <= OUTLINE_ROUNDING
    longitude = np.where(inside, np.clip(np.degrees(x), -180, 180), np.nan)
    return longitude, np.where(inside, np.degrees(np.arcsin(np.clip(y, -1, 1))), np.nan)


CYLINDRICAL = WorldProjection("Lambert cylindrical equal-area", forward, inverse)
