"""A scanned image, and the sheet coordinates of its pixels."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from uuid import uuid4

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterLayer

from ...core.arrays import Array
from ...core.errors import HaritaError
from ...core.projections.sheet import Sheet
from ...core.projections.world import EARTH_RADIUS
from ..rasters.datasets import open_raster


class Scan:
    """Its sheet coordinates are those in which QGIS shows it."""

    def __init__(self, layer: QgsRasterLayer) -> None:
        self._name = layer.name()
        self._dataset = open_raster(layer)
        self._size = self._dataset.RasterXSize, self._dataset.RasterYSize
        matrix = self._dataset.GetGeoTransform()
        #: Whether it has no georeferencing, so that QGIS shows it at x = column, y = -row.
        self.is_bare = tuple(matrix) == (0, 1, 0, 0, 0, 1)
        self._corner = complex(matrix[0], matrix[3])
        self._column = complex(matrix[1], matrix[4])
        self._row = -1j if self.is_bare else complex(matrix[2], matrix[5])

    def count_rows_as_y(self) -> None:
        """Takes y as the row, as an image editor does."""
        self._row = 1j

    @property
    def pixel_size(self) -> float:
        return math.sqrt(abs((self._column.conjugate() * self._row).imag))

    def contains(self, x: Array, y: Array) -> Array:
        """With a pixel to spare, for a map that fills the image."""
        offset = x + 1j * y - self._corner
        area = (self._column.conjugate() * self._row).imag
        column = (offset.conj() * self._row).imag / area
        row = (self._column.conjugate() * offset).imag / area
        width, height = self._size
        return (np.abs(column - width / 2) <= width / 2 + 1) & (
            np.abs(row - height / 2) <= height / 2 + 1
        )

    def border(self) -> tuple[Array, Array]:
        """Positions round the image's edge."""
        across, down = self._size[0] * self._column, self._size[1] * self._row
        steps = np.linspace(0, 1, 1001)
        sides = [steps * across, steps * across + down, steps * down, steps * down + across]
        positions = self._corner + np.concatenate(sides)
        return positions.real, positions.imag

    @property
    def fits_png(self) -> bool:
        """Whether a PNG can hold its values, and an alpha band beside them."""
        last = self._dataset.GetRasterBand(self._dataset.RasterCount)
        colours = self._dataset.RasterCount - (last.GetColorInterpretation() == gdal.GCI_AlphaBand)
        return colours in (1, 3) and last.DataType in (gdal.GDT_Byte, gdal.GDT_UInt16)

    def _colour_options(self) -> list[str]:
        band = self._dataset.GetRasterBand(1)
        if band.GetColorTable() is not None:
            return ["-expand", "rgba"]
        # The output has whole bytes, in which the white of a bilevel scan would be black.
        bits = int(band.GetMetadataItem("NBITS", "IMAGE_STRUCTURE") or 8)
        return ["-scale", "0", str(2**bits - 1), "0", "255"] if bits < 8 else []

    @contextmanager
    def georeferenced(self, sheet: Sheet | None) -> Iterator[Any]:
        """A view of the image, with any palette turned into colours.

        With ``sheet``, its coordinates are metres on the map of the sphere of ``EARTH_RADIUS``.
        """
        points = self._corner + np.array([0, self._column, self._row])
        x, y = points.real, points.imag
        if sheet is not None:
            x, y = (EARTH_RADIUS * part for part in sheet.to_unit(x, y))
        path = f"/vsimem/harita-{uuid4().hex}.vrt"
        options = ["-of", "VRT", "-nogcp", *self._colour_options()]
        try:
            view = gdal.Translate(path, self._dataset, options=options)
        except RuntimeError:
            view = None
        if view is None:
            raise HaritaError(
                "Could not read the raster “{layer}”: {cause}",
                layer=self._name,
                cause=gdal.GetLastErrorMsg(),
            )
        try:
            view.SetGeoTransform([x[0], x[1] - x[0], x[2] - x[0], y[0], y[1] - y[0], y[2] - y[0]])
            yield view
        finally:
            view.FlushCache()
            gdal.Unlink(path)
