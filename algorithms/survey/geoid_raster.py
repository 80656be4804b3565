"""A raster layer as a geoid grid, read through GDAL."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

from ...core.arrays import Array
from ...core.errors import HaritaError
from ...core.geoid import GeoidGrid
from ..common.i18n import tr
from ..crs.parts import is_geographic, wgs84, wkt
from ..framework.run import Run
from ..rasters.datasets import open_raster

# GDAL would otherwise keep every block that it has read, up to a twentieth of the memory.
_READS_BETWEEN_FLUSHES = 64
_METRES_PER_UNIT = {
    name: metres
    for names, metres in (
        (("", "m", "metre", "metres", "meter", "meters"), 1.0),
        (("cm", "centimetre", "centimeter"), 0.01),
        (("mm", "millimetre", "millimeter"), 0.001),
        (("ft", "foot", "feet"), 0.3048),
        (("us survey foot", "us-ft", "ftus"), 1200 / 3937),
    )
    for name in names
}


class GeoidRaster:
    """One band of a raster, on a handle of its own, since GDAL's are not shared by threads."""

    def __init__(self, run: Run, layer: QgsRasterLayer, band: int) -> None:
        self._run, self._name = run, layer.name()
        self._dataset = open_raster(layer)
        self._reads = 0
        if band > self._dataset.RasterCount:
            raise HaritaError(
                "The raster “{layer}” has no band {band}.", layer=self._name, band=band
            )
        self._geotransform = self._dataset.GetGeoTransform(can_return_null=True)
        matrix = self._geotransform
        if matrix is None or matrix[1] * matrix[5] == matrix[2] * matrix[4]:
            raise HaritaError("The raster “{layer}” is not georeferenced.", layer=self._name)
        self._band = self._dataset.GetRasterBand(band)
        self._metres = self._unit()
        self._masked = self._band.GetMaskFlags() != gdal.GMF_ALL_VALID
        self._user_no_data = [
            (item.min(), item.max()) for item in layer.dataProvider().userNoDataValues(band)
        ]
        self.crs = self._located_crs(layer)

    def grid(self, geographic: QgsCoordinateReferenceSystem) -> GeoidGrid:
        """The grid, for longitudes and latitudes in this CRS."""
        full_turn = None
        if is_geographic(self.crs):
            full_turn = round(math.tau / osr.SpatialReference(wkt(self.crs)).GetAngularUnits(), 9)
        size = self._dataset.RasterXSize, self._dataset.RasterYSize
        project = self._run.transform(geographic, self.crs)
        return GeoidGrid(self._read, *size, self._geotransform, full_turn, project)

    def _unit(self) -> float:
        unit = self._band.GetUnitType().strip()
        if unit.lower() not in _METRES_PER_UNIT:
            text = tr("The raster “{layer}” gives its unit as “{unit}”; it is read as metres.")
            self._run.warn(text.format(layer=self._name, unit=unit))
        return _METRES_PER_UNIT.get(unit.lower(), 1.0)

    def _located_crs(self, layer: QgsRasterLayer) -> QgsCoordinateReferenceSystem:
        if layer.crs().isValid():
            return layer.crs()
        box = layer.extent()
        if (
            box.xMinimum() < -190
            or box.xMaximum() > 370
            or box.yMinimum() < -100
            or box.yMaximum() > 100
        ):
            raise HaritaError(
                "The raster “{layer}” has no CRS, and its coordinates are outside the range of "
                "degrees. Assign its CRS first.",
                layer=self._name,
            )
        text = tr("The layer “{layer}” has no CRS; it is taken as WGS 84.")
        self._run.warn(text.format(layer=self._name))
        return wgs84()

    def _read(self, column: int, row: int, width: int, height: int) -> Array:
        self._run.check_cancel()
        self._reads += 1
        if not self._reads % _READS_BETWEEN_FLUSHES:
            self._dataset.FlushCache()
        window = column, row, width, height
        values = self._pixels(self._band, window)
        if self._masked:
            values[self._pixels(self._band.GetMaskBand(), window) == 0] = np.nan
        values = values * (self._band.GetScale() or 1.0) + (self._band.GetOffset() or 0.0)
        for least, most in self._user_no_data:
            # An open end is NaN. The slack lets a typed value match its single-precision pixel.
            values[~((values < least - 1e-5) | (values > most + 1e-5))] = np.nan
        return values * self._metres

    def _pixels(self, band: Any, window: tuple[int, int, int, int]) -> Array:
        try:
            data = band.ReadRaster(*window, buf_type=gdal.GDT_Float64)
        except RuntimeError:
            data = None
        if data is None:
            raise HaritaError(
                "Could not read the raster “{layer}”: {cause}",
                layer=self._name,
                cause=gdal.GetLastErrorMsg(),
            )
        return np.frombuffer(data, float).reshape(window[3], window[2]).copy()
