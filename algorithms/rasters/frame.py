"""Where a raster's pixels lie in its own coordinates."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.arrays import Array


@dataclass(frozen=True)
class Frame:
    """Positions are complex, x + iy. Columns and rows count from the first pixel's outer corner."""

    corner: complex
    #: The steps from one column to the next, and from one row to the next.
    column: complex
    row: complex
    width: int
    height: int

    @classmethod
    def of(cls, dataset: Any) -> Frame:
        matrix = dataset.GetGeoTransform()
        steps = (complex(matrix[index], matrix[index + 3]) for index in range(3))
        return cls(next(steps), next(steps), next(steps), dataset.RasterXSize, dataset.RasterYSize)

    @property
    def geotransform(self) -> list[float]:
        steps = self.corner, self.column, self.row
        return [step.real for step in steps] + [step.imag for step in steps]

    @property
    def is_bare(self) -> bool:
        """Whether it is what GDAL gives an image that has no georeferencing."""
        return (self.corner, self.column, self.row) == (0, 1, 1j)

    @property
    def _area(self) -> float:
        return (self.column.conjugate() * self.row).imag

    @property
    def pixel_size(self) -> float:
        return math.sqrt(abs(self._area))

    def position(self, column: Array | float, row: Array | float) -> tuple[Array, Array]:
        position = np.asarray(self.corner + column * self.column + row * self.row)
        return position.real, position.imag

    def pixel(self, x: Array, y: Array) -> tuple[Array, Array]:
        x, y = x - self.corner.real, y - self.corner.imag
        across, down = self.column / self._area, self.row / self._area
        return down.imag * x - down.real * y, across.real * y - across.imag * x

    def holds(self, column: Array, row: Array, spare: float = 0.0) -> Array:
        return (np.abs(column - self.width / 2) <= self.width / 2 + spare) & (
            np.abs(row - self.height / 2) <= self.height / 2 + spare
        )

    def border(self) -> tuple[Array, Array]:
        """Positions round the raster's edge."""
        steps, ends = np.tile(np.linspace(0, 1, 1001), 2), np.repeat([0, 1], 1001)
        return self.position(
            self.width * np.append(steps, ends), self.height * np.append(ends, steps)
        )
