"""Opening rasters with GDAL, and hearing of its failures."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from osgeo import gdal
from qgis.core import QgsRasterLayer

from ...core.errors import HaritaError
from ..common.quiet import quiet_gdal


@contextmanager
def gdal_errors() -> Iterator[None]:
    """Raises ``RuntimeError`` for a failure, whether or not GDAL is set to raise."""
    with quiet_gdal():
        gdal.ErrorReset()
        yield
        if gdal.GetLastErrorType() >= gdal.CE_Failure:
            raise RuntimeError(gdal.GetLastErrorMsg())


def checked(result: Any) -> Any:
    """What a GDAL call returned, unless that is the None of a failure."""
    if result is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    return result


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
