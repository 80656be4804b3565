"""What is matched: a scan's pixels, or a tracing that is drawn as pixels."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import HaritaError

# Pixels along a tracing's longer side.
_SIZE = 1400
# The share of a tracing's vertices, on each side, that may be strays far from the map.
_STRAYS = 0.002
# Of a tracing's size: room round it, for what was taken for strays.
_MARGIN = 0.08
# Steps of one pixel that are drawn at a time.
_BLOCK = 200_000


@dataclass(frozen=True)
class Picture:
    """Pixels, and where they lie on the sheet. Positions on it are complex, x + iy."""

    #: Of shape (bands, rows, columns), in any unit that all bands share.
    values: Array
    #: The outer corner of the first pixel, and the steps to the next column and the next row.
    corner: complex = 0j
    column: complex = 1 + 0j
    row: complex = -1j
    #: Whether it was traced, so that it may be mirrored and may lack continents.
    is_tracing: bool = False

    @classmethod
    def of_lines(cls, starts: Array, ends: Array) -> Picture:
        """A tracing, from the complex ends of its straight edges."""
        kept = np.isfinite(starts) & np.isfinite(ends) & (starts != ends)
        starts, ends = starts[kept], ends[kept]
        both = np.concatenate([starts, ends]) if len(starts) else np.zeros(1)
        low, high = np.quantile([both.real, both.imag], [_STRAYS, 1 - _STRAYS], axis=1)
        margin = _MARGIN * (high - low).max()
        if not margin:
            raise HaritaError("The tracing has no lines or polygons to match to the coasts.")
        pixel = (high - low + 2 * margin).max() / _SIZE
        columns, rows = np.ceil((high - low + 2 * margin) / pixel).astype(np.intp).tolist()
        corner = complex(low[0] - margin, high[1] + margin)
        starts, ends = ((value - corner).conj() / pixel for value in (starts, ends))
        return cls(_drawn(starts, ends, rows, columns), corner, pixel + 0j, -1j * pixel, True)

    def to_sheet(self, steps: Array) -> Array:
        """From steps in columns + i rows to steps on the sheet."""
        return self.column * steps.real + self.row * steps.imag


def _is_within(pixels: Array, rows: int, columns: int) -> Array:
    return (
        (pixels.real >= 0) & (pixels.real <= columns) & (pixels.imag >= 0) & (pixels.imag <= rows)
    )


def _drawn(starts: Array, ends: Array, rows: int, columns: int) -> Array:
    """Lines of 0 on a ground of 1."""
    kept = _is_within(starts, rows, columns) & _is_within(ends, rows, columns)
    starts, spans = starts[kept], (ends - starts)[kept]
    counts = np.maximum(np.ceil(np.abs(spans)), 1).astype(np.intp)
    totals, steps = np.cumsum(counts), spans / counts
    # With a rim of one pixel, for the ink that spreads past the edge.
    width = columns + 2
    ink = np.zeros((rows + 2) * width)
    for first in range(0, int(counts.sum()), _BLOCK):
        dots = np.arange(first, min(first + _BLOCK, totals[-1]), dtype=np.intp)
        line = np.searchsorted(totals, dots, "right")
        positions = starts[line] + (totals[line] - dots - 0.5) * steps[line] + (0.5 + 0.5j)
        (x, column), (y, row) = np.modf(positions.real), np.modf(positions.imag)
        at, length = (row * width + column).astype(np.intp), np.abs(steps[line])
        for down, upright in ((0, 1 - y), (width, y)):
            for right, level in ((0, 1 - x), (1, x)):
                ink += np.bincount(at + down + right, upright * level * length, len(ink))
    # A border that two polygons share is no darker than a coast.
    return np.maximum(1 - ink, 0).reshape(1, -1, width)[:, 1:-1, 1:-1].astype(np.float32)
