"""Input rasters, which are read through GDAL."""

from __future__ import annotations

from typing import Any

from osgeo import gdal
from qgis.core import QgsRasterLayer

from ...core.errors import HaritaError


def open_raster(layer: QgsRasterLayer) -> Any:
    try:
        dataset = gdal.Open(layer.source()) if layer.providerType() == "gdal" else None
    except RuntimeError:
        dataset = None
    if dataset is None:
        raise HaritaError(
            "GDAL cannot open the raster “{layer}”. Save it as a GeoTIFF first.", layer=layer.name()
        )
    return dataset
