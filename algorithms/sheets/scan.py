"""A scanned image, and the sheet coordinates of its pixels."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsRasterLayer

from ...core.arrays import Array
from ..rasters.pixels import Pixels


class Scan:
    """Its sheet coordinates are those in which QGIS shows it."""

    def __init__(self, layer: QgsRasterLayer) -> None:
        self.pixels = Pixels(layer)
        #: Whether it has no georeferencing, so that QGIS shows it at x = column, y = -row.
        self.is_bare = self.pixels.frame.is_bare
        self.frame = replace(self.pixels.frame, row=-1j) if self.is_bare else self.pixels.frame

    def count_rows_as_y(self) -> None:
        """Takes y as the row, as an image editor does."""
        self.frame = self.pixels.frame

    def contains(self, x: Array, y: Array) -> Array:
        """With a pixel to spare, for a map that fills the image."""
        return self.frame.holds(*self.frame.pixel(x, y), spare=1)
