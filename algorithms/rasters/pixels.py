"""The values of an input raster, and which of them are data."""

from __future__ import annotations

from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterLayer

from ...core.arrays import Array
from ...core.errors import HaritaError
from .datasets import checked, gdal_errors, open_raster
from .frame import Frame

TYPES: dict[np.dtype, int] = {
    np.dtype("uint8"): gdal.GDT_Byte,
    np.dtype("int16"): gdal.GDT_Int16,
    np.dtype("uint16"): gdal.GDT_UInt16,
    np.dtype("int32"): gdal.GDT_Int32,
    np.dtype("uint32"): gdal.GDT_UInt32,
    np.dtype("float32"): gdal.GDT_Float32,
    np.dtype("float64"): gdal.GDT_Float64,
}


def opaque(dtype: Any) -> int:
    """The greatest value of an alpha band."""
    return 65535 if dtype == np.uint16 else 255


class Pixels:
    """A palette is turned into red, green and blue, unless ``keep_palette`` is true."""

    def __init__(self, layer: QgsRasterLayer, keep_palette: bool = False) -> None:
        self.name = layer.name()
        self._dataset = open_raster(layer)
        self.frame = Frame.of(self._dataset)
        count = self._dataset.RasterCount
        #: GDAL's bands, without that of alpha.
        self.bands = [self._dataset.GetRasterBand(index + 1) for index in range(count)]
        if not count or gdal.DataTypeIsComplex(self.bands[0].DataType):
            raise HaritaError("The raster “{layer}” has no band of real numbers.", layer=self.name)
        has_alpha = count > 1 and self.bands[-1].GetColorInterpretation() == gdal.GCI_AlphaBand
        self._alpha = self.bands.pop() if has_alpha else None
        self._hidden = [layer.dataProvider().userNoDataValues(band + 1) for band in range(count)]
        dtypes = {code: dtype for dtype, code in TYPES.items()}
        self.dtype = np.result_type(
            *(dtypes.get(band.DataType, np.dtype(float)) for band in self.bands)
        )
        if self.dtype not in TYPES:
            self.dtype = np.dtype(float)

        first = self.bands[0]
        palette = first.GetColorTable() if len(self.bands) == 1 else None
        #: GDAL's colour table, if it is kept.
        self.palette = palette if keep_palette else None
        #: Red, green, blue and alpha by value, if the values are turned into colours.
        self.colours: Array | None = None
        if palette is not None and not keep_palette:
            entries = [palette.GetColorEntry(index) for index in range(palette.GetCount())]
            self.colours, self.dtype = np.transpose(entries).astype(np.uint8), np.dtype("uint8")
        self.count = len(self.bands) if self.colours is None else 3
        #: Whether the bands make one colour, which is missing only where they all are.
        self.is_picture = self.count == 3 and self.dtype in (np.uint8, np.uint16)
        # The output has whole bytes, in which the white of a bilevel scan would be black.
        bits = int(first.GetMetadataItem("NBITS", "IMAGE_STRUCTURE") or 8)
        self._gain = 255 / (2**bits - 1) if bits < 8 and palette is None else 1

    def read(self, columns: Array, rows: Array) -> tuple[Array, Array]:
        """The values by band, row and column, and their opacity from 0 to 1, in one band or each.

        Columns and rows may repeat and start again. Where the opacity is 0, so is the value.
        """
        top, height = int(rows.min()), int(np.ptp(rows)) + 1
        wanted, order = np.unique(columns, return_inverse=True)
        runs = np.split(wanted, np.flatnonzero(np.diff(wanted) > 1) + 1)
        dtype = np.result_type(self.dtype, np.float32)

        def window(band: Any) -> Array:
            parts = [
                band.ReadRaster(int(run[0]), top, len(run), height, buf_type=TYPES[dtype])
                for run in runs
            ]
            values = np.hstack(
                [np.frombuffer(checked(p), dtype).reshape(height, -1) for p in parts]
            )
            return values.take(rows - top, 0).take(order, 1)

        try:
            with gdal_errors():
                values = np.array([window(band) for band in self.bands])
                shown = np.isfinite(values)
                for index, band in enumerate(self.bands):
                    if not band.GetMaskFlags() & (gdal.GMF_ALL_VALID | gdal.GMF_ALPHA):
                        shown[index] &= window(band.GetMaskBand()) > 0
                alpha = None if self._alpha is None else window(self._alpha)
        except RuntimeError as error:
            raise HaritaError(
                "Could not read the raster “{layer}”: {cause}", layer=self.name, cause=str(error)
            ) from None
        for index, ranges in enumerate(self._hidden[: len(values)]):
            for hidden in ranges:
                # An open end of a range is NaN.
                shown[index] &= (values[index] < hidden.min()) | (values[index] > hidden.max())
        opacity = (shown.any(axis=0, keepdims=True) if self.is_picture else shown).astype(dtype)
        if alpha is not None:
            opacity *= np.clip(alpha / opaque(self.dtype), 0, 1)
        if self.colours is not None:
            colours = self.colours.take(values[0].astype(np.intp), 1, mode="clip").astype(dtype)
            values, opacity = colours[:3], opacity * colours[3] / 255
        return np.where(opacity > 0, values * self._gain, 0), opacity
