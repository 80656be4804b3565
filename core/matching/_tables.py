"""Projections as tables, which are quick to read however slow they were to compute."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..projections.world import WorldProjection

# In degrees. Between the coasts' latitudes, interpolation errs by about a hundredth of a degree.
_LONGITUDE_STEP, _LATITUDE_STEP = 3, 1
_COLUMNS, _ROWS = 180 // _LONGITUDE_STEP + 1, 90 // _LATITUDE_STEP + 1


class Table:
    """From degrees east of the central meridian + i latitude, to x + iy on the unit sphere's map.

    The map goes on past its edge.
    """

    def __init__(self, projection: WorldProjection) -> None:
        grid = np.meshgrid(np.linspace(0, 180, _COLUMNS), np.linspace(0, 90, _ROWS))
        x, y = projection.forward(*grid)
        self._images = (x + 1j * y).ravel()
        self.projection = projection
        self.half_width, self.half_height = float(x[0, -1]), float(y[-10, 0])
        self.is_cylindrical = bool(np.allclose(x[0], x[-1]))

    def __call__(self, places: Array) -> Array:
        u, v = np.abs(places.real) / _LONGITUDE_STEP, np.abs(places.imag) / _LATITUDE_STEP
        column = np.minimum(u, _COLUMNS - 2).astype(np.intp)
        row = np.minimum(v, _ROWS - 2).astype(np.intp)
        u, v, at = u - column, v - row, row * _COLUMNS + column
        a, b, c, d = (self._images[at + step] for step in (0, 1, _COLUMNS, _COLUMNS + 1))
        lower = a + u * (b - a)
        images = lower + v * (c + u * (d - c) - lower)
        return np.copysign(images.real, places.real) + 1j * np.copysign(images.imag, places.imag)


def relative(places: Array, meridian: Array | float) -> Array:
    """Places with their longitudes counted from a meridian, from -180 to 180."""
    return (places.real - meridian + 180) % 360 - 180 + 1j * places.imag
