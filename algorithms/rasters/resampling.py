"""A raster's values at given positions between its pixels.

GDAL's warper cannot be given the positions. It finds them by PROJ's inverses, which see places
outside a world map's outline, and guesses the part to read from samples, which miss the map's tips.
"""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ...core.arrays import Array
from .pixels import Pixels

# Values read at once, which keeps a window with its copies under about 100 MiB.
_MOST_VALUES = 4_000_000
# The widest block that is averaged. The mean of so many pixels is as good as that of more.
_MOST_SHRINK = 64
# Cells on either side of a position that the cubic kernel reaches.
_REACH = 2
# By how much weights in single precision may miss their sum of 1.
_WEIGHT_ROUNDING = 1e-4
# In pixels: rounding may put a position on the raster's edge so far outside it.
_EDGE_ROUNDING = 1e-6


class Method(IntEnum):
    """In the order of the ``RESAMPLING`` parameter."""

    BILINEAR = 0
    NEAREST = 1
    CUBIC = 2


class Sampler:
    """``step`` is the output's pixel in pixels of the input; from 2 on, blocks are averaged first.

    If the raster ``wraps``, its last column lies beside its first.
    """

    def __init__(self, pixels: Pixels, method: Method, step: float, wraps: bool = False) -> None:
        self.pixels, self.method, self._wraps = pixels, method, wraps
        self._shrink = 1 if method is Method.NEAREST else int(np.clip(step, 1, _MOST_SHRINK))

    def __call__(self, column: Array, row: Array) -> tuple[Array, Array]:
        """The values and their opacity, each by band and position. Off the raster both are 0."""
        dtype = np.result_type(self.pixels.dtype, np.float32)
        values, opacity = np.zeros((2, self.pixels.count, len(column)), dtype)
        pending = [np.flatnonzero(self.pixels.frame.holds(column, row, _EDGE_ROUNDING))]
        while pending:
            chosen = pending.pop()
            if not len(chosen):
                continue
            x, y = column[chosen] / self._shrink, row[chosen] / self._shrink
            longer = max(x, y, key=np.ptp)
            size = (np.ptp(x) + 2 * _REACH) * (np.ptp(y) + 2 * _REACH) * self._shrink**2
            if size * len(values) > _MOST_VALUES and np.ptp(longer) > 1:
                low = longer < (longer.min() + longer.max()) / 2
                pending += [chosen[low], chosen[~low]]
                continue
            at = chosen if len(chosen) < len(column) else slice(None)
            values[:, at], opacity[:, at] = self._from_window(x, y)
        return values, opacity

    def _from_window(self, x: Array, y: Array) -> tuple[Array, Array]:
        left, top = int(x.min()) - _REACH, int(y.min()) - _REACH
        cells, opacity = self._cells(left, int(x.max()) + _REACH, top, int(y.max()) + _REACH)
        x, y = x - left, y - top
        nearest = y.astype(np.intp) * cells.shape[2] + x.astype(np.intp)
        shown = opacity.reshape(len(opacity), -1).take(nearest, 1)
        if self.method is Method.NEAREST:
            return cells.reshape(len(cells), -1).take(nearest, 1), shown
        cubic = self.method is Method.CUBIC
        if opacity.min() == 1:
            return _convolved(cells, x, y, cubic), shown
        weighted = cells * opacity
        values = _divided(_convolved(weighted, x, y, False), _convolved(opacity, x, y, False))
        if cubic:
            # Beside a gap, what is left of the cubic's weights may cancel.
            whole = np.abs(_convolved(opacity, x, y, True) - 1) < _WEIGHT_ROUNDING
            values = np.where(whole, _convolved(weighted, x, y, True), values)
        return values, shown

    def _cells(self, left: int, right: int, top: int, bottom: int) -> tuple[Array, Array]:
        """Means of blocks of pixels, from the first to the last one named, and their opacity."""
        shrink, frame = self._shrink, self.pixels.frame
        columns = np.arange(left * shrink, (right + 1) * shrink)
        columns = columns % frame.width if self._wraps else np.clip(columns, 0, frame.width - 1)
        rows = np.clip(np.arange(top * shrink, (bottom + 1) * shrink), 0, frame.height - 1)
        values, opacity = self.pixels.read(columns, rows)
        if shrink == 1:
            return values, opacity

        def blocks(bands: Array, join: np.ufunc) -> Array:
            lines = join.reduce([bands[:, start::shrink] for start in range(shrink)])
            return join.reduce([lines[:, :, start::shrink] for start in range(shrink)])

        means = _divided(blocks(values * opacity, np.add), blocks(opacity, np.add))
        return means, blocks(opacity, np.maximum)


def _divided(sums: Array, weights: Array) -> Array:
    return sums / np.where(weights > 0, weights, 1)


def _weights(fraction: Array, cubic: bool) -> dict[int, Array]:
    """By the cell's offset. The cubic is Keys's convolution, as in GDAL."""
    rest = 1 - fraction
    if not cubic:
        return {0: rest, 1: fraction}
    return {
        -1: -0.5 * fraction * rest * rest,
        0: rest * (1 + fraction - 1.5 * fraction * fraction),
        1: fraction * (1 + rest - 1.5 * rest * rest),
        2: -0.5 * rest * fraction * fraction,
    }


def _convolved(cells: Array, x: Array, y: Array, cubic: bool) -> Array:
    column, row = (x - 0.5).astype(np.intp), (y - 0.5).astype(np.intp)
    across = _weights((x - 0.5 - column).astype(cells.dtype), cubic)
    down = _weights((y - 0.5 - row).astype(cells.dtype), cubic)
    width, flat = cells.shape[2], cells.reshape(len(cells), -1)
    first = row * width + column
    total = np.zeros((len(cells), len(x)), cells.dtype)
    for rows, row_weight in down.items():
        for columns, weight in across.items():
            total += flat.take(first + (rows * width + columns), 1) * (row_weight * weight)
    return total
