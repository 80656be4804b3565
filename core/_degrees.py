"""Arithmetic on angles in degrees."""

from __future__ import annotations

import numpy as np

from .arrays import Array


def turn(degrees: Array) -> Array:
    """An angle brought within ±180°, exactly if it is there already."""
    return degrees - 360 * np.round(degrees / 360)
