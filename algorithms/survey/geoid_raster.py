"""The geoid grids in a raster that GDAL opens, by the conventions of PROJ's GeoTIFF grids."""

from __future__ import annotations

import re
from typing import Any

import numpy as np
from osgeo import gdal

from ...core.arrays import Array
from ...core.errors import HaritaError
from ..common.i18n import tr
from ..common.log import Log
from ..rasters.datasets import checked, gdal_errors
from .geoid_nodes import Nodes

# GDAL would otherwise keep every block that it has read, up to a twentieth of the memory.
_READS_BETWEEN_FLUSHES = 64
_HEIGHTS = ("geoid_undulation", "vertical_offset", "hydroid_height", "ellipsoidal_height_offset")
# What PROJ and GDAL call the bands and the types of other geodetic grids.
_NO_HEIGHTS = re.compile(
    r"(latitude|longitude|easting|northing|horizontal).(offset|error)|translation|velocity",
    re.IGNORECASE,
)
_COLOURS = (gdal.GCI_RedBand, gdal.GCI_GreenBand, gdal.GCI_BlueBand)
_FIRST_PAGE = "GTIFF_DIR:1:"


def raster_nodes(log: Log, name: str, dataset: Any, band: int) -> list[Nodes]:
    """The first grid, and a sub-grid for each further page of a GeoTIFF that has heights."""
    if band > dataset.RasterCount:
        raise HaritaError("The raster “{layer}” has no band {band}.", layer=name, band=band)
    if not _is_georeferenced(dataset):
        raise HaritaError("The raster “{layer}” is not georeferenced.", layer=name)
    if band == 1 and (named := _height_band(dataset)) > 1:
        band = named
        text = tr("Band {band} of “{layer}” is used, since it is named as the geoid height.")
        log.info(text.format(band=band, layer=name))
    content = dataset.GetRasterBand(band).GetDescription()
    kind = content or dataset.GetMetadataItem("TYPE") or ""
    if _NO_HEIGHTS.search(kind):
        raise HaritaError(
            "The grid “{layer}” is no geoid: it holds “{content}”.", layer=name, content=kind
        )
    if dataset.GetRasterBand(band).GetColorInterpretation() in _COLOURS:
        raise HaritaError("The raster “{layer}” holds colours, not geoid heights.", layer=name)
    grids = [_Band(name, dataset, band).nodes()]
    for page in _further_pages(dataset):
        own = _height_band(page) or band
        if own <= page.RasterCount and page.GetRasterBand(own).GetDescription() in ("", content):
            nodes = _Band(name, page, own).nodes()
            grids.append(nodes._replace(unit=nodes.unit or grids[0].unit))
    return grids


def _is_georeferenced(dataset: Any) -> bool:
    matrix = dataset.GetGeoTransform(can_return_null=True)
    return matrix is not None and matrix[1] * matrix[5] != matrix[2] * matrix[4]


def _height_band(dataset: Any) -> int:
    """The number of the band that is named as a height, or 0."""
    bands = range(1, dataset.RasterCount + 1)
    return next((n for n in bands if dataset.GetRasterBand(n).GetDescription() in _HEIGHTS), 0)


def _further_pages(dataset: Any) -> list[Any]:
    if dataset.GetDriver().ShortName != "GTiff":
        return []
    # QGIS loads a file of several pages as one of them.
    if dataset.GetDescription().startswith(_FIRST_PAGE):
        dataset = gdal.Open(dataset.GetDescription()[len(_FIRST_PAGE) :])
    pages = [gdal.Open(source) for source, _ in dataset.GetSubDatasets()[1:]]
    return [page for page in pages if page is not None and _is_georeferenced(page)]


class _Band:
    def __init__(self, name: str, dataset: Any, band: int) -> None:
        self._name, self._dataset, self._band = name, dataset, dataset.GetRasterBand(band)
        self._reads = 0

    def nodes(self) -> Nodes:
        size = self._dataset.RasterXSize, self._dataset.RasterYSize
        return Nodes(self._read, *size, self._dataset.GetGeoTransform(), self._band.GetUnitType())

    def _read(self, *window: int) -> Array:
        self._reads += 1
        if not self._reads % _READS_BETWEEN_FLUSHES:
            self._dataset.FlushCache()
        values = self._pixels(self._band, window)
        if self._band.GetMaskFlags() != gdal.GMF_ALL_VALID:
            values = np.where(self._pixels(self._band.GetMaskBand(), window), values, np.nan)
        return values * (self._band.GetScale() or 1.0) + (self._band.GetOffset() or 0.0)

    def _pixels(self, band: Any, window: tuple[int, ...]) -> Array:
        try:
            with gdal_errors():
                data = checked(band.ReadRaster(*window, buf_type=gdal.GDT_Float64))
        except RuntimeError as error:
            raise HaritaError(
                "Could not read the raster “{layer}”: {cause}", layer=self._name, cause=str(error)
            ) from None
        return np.frombuffer(data, float).reshape(window[3], window[2])
