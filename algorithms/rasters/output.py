"""Output rasters: their parameters and formats, and how they mark what is empty."""

from __future__ import annotations

import math
import os
from collections.abc import Iterable
from contextlib import suppress
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterRasterDestination

from ...core.arrays import Array
from ...core.errors import HaritaError
from ..common.i18n import tr
from ..crs.parts import wkt
from ..framework import parameters as p
from ..framework.run import Run
from .datasets import checked, gdal_errors
from .frame import Frame
from .pixels import TYPES, Pixels, opaque

#: The formats that hold both transparency and any CRS: GDAL's driver, by extension.
DRIVERS = {"tif": "GTiff", "tiff": "GTiff", "png": "PNG"}
_OPTIONS = {
    "GTiff": ["COMPRESS=DEFLATE", "ZLEVEL=3", "TILED=YES", "BIGTIFF=IF_SAFER"],
    "COG": ["COMPRESS=DEFLATE", "BIGTIFF=IF_SAFER", "RESAMPLING=NEAREST"],
    "PNG": [],
}

#: The first column and row of a block, and its values and opacity by band, row and column.
Block = tuple[int, int, Array, Array]


def can_write(offer: Any) -> bool:
    """For one of QGIS 4's pairs of a driver and an extension, which early builds give as tuples."""
    return (offer[0] if isinstance(offer, tuple) else offer.format) in _OPTIONS


def resampling_parameter() -> Any:
    methods = [tr("Bilinear"), tr("Nearest neighbour"), tr("Cubic")]
    return p.choice("RESAMPLING", tr("Resampling"), methods)


def output_parameter(label: str) -> Any:
    return QgsProcessingParameterRasterDestination("OUTPUT", label)


def empty_value(pixels: Pixels) -> float | None:
    """What marks an empty pixel among measurements; None where an alpha band suits better."""
    if pixels.is_picture:
        return None
    own = pixels.bands[0].GetNoDataValue()
    if own is not None:
        return float(own)
    if pixels.dtype.kind == "f":
        return math.nan
    if pixels.dtype in (np.uint8, np.uint16):
        return None
    limits = np.iinfo(pixels.dtype)
    return limits.min or limits.max


class Output:
    """The file of ``OUTPUT``. Empty pixels get the value ``empty``, or else an alpha of 0."""

    def __init__(self, run: Run, pixels: Pixels, empty: float | None = None) -> None:
        self._run, self._pixels, self._empty = run, pixels, empty
        self._path = run.algorithm.parameterAsOutputLayer(run.parameters, "OUTPUT", run.context)
        self._driver = DRIVERS.get(os.path.splitext(self._path)[1][1:].lower(), "")
        if not self._driver:
            raise HaritaError(
                "The output needs transparency and a CRS: write a GeoTIFF (.tif) or a PNG, not "
                "“{file}”.",
                file=os.path.basename(self._path),
            )
        # QGIS 4 can ask for a cloud-optimized GeoTIFF, which has no extension of its own.
        format_of = getattr(run.algorithm, "parameterAsOutputRasterFormat", None)
        if format_of and format_of(run.parameters, "OUTPUT", run.context) == "COG":
            self._driver = "COG"
        fits_png = pixels.count in (1, 3) and pixels.dtype in (np.uint8, np.uint16)
        if self._driver == "PNG" and (not fits_png or (pixels.palette and empty is None)):
            raise HaritaError("A PNG cannot hold this image's values: write a GeoTIFF (.tif).")

    def write(
        self, frame: Frame, crs: QgsCoordinateReferenceSystem, blocks: Iterable[Block]
    ) -> None:
        try:
            with gdal_errors(), TemporaryDirectory() as folder:
                # Only a GeoTIFF can be written block by block; the others are copies of one.
                first = self._path if self._driver == "GTiff" else os.path.join(folder, "a.tif")
                self._write_tiff(first, frame, crs, blocks)
                if first != self._path:
                    self._copy(first)
            self._run.results["OUTPUT"] = self._path
        except RuntimeError as error:
            self._run.check_cancel()
            raise HaritaError(
                "Could not write the raster {path}: {cause}", path=self._path, cause=str(error)
            ) from None
        finally:
            if "OUTPUT" not in self._run.results:
                # Half a map would pass for a result.
                for name in (self._path, f"{self._path}.aux.xml"):
                    with suppress(OSError):
                        os.remove(name)

    def _write_tiff(
        self, path: str, frame: Frame, crs: QgsCoordinateReferenceSystem, blocks: Iterable[Block]
    ) -> None:
        pixels, has_alpha = self._pixels, self._empty is None
        colours = "RGB" if pixels.is_picture else "PALETTE" if pixels.palette else "MINISBLACK"
        options = [*_OPTIONS["GTiff"], f"PHOTOMETRIC={colours}"]
        size = frame.width, frame.height, pixels.count + has_alpha
        driver = gdal.GetDriverByName("GTiff")
        dataset = checked(driver.Create(path, *size, TYPES[pixels.dtype], options))
        try:
            dataset.SetGeoTransform(frame.geotransform)
            dataset.SetProjection(wkt(crs))
            self._describe(dataset)
            for column, row, values, opacity in blocks:
                bands = self._encoded(values, opacity)
                if dataset.WriteRaster(column, row, *bands.shape[:0:-1], bands.tobytes()):
                    raise RuntimeError(gdal.GetLastErrorMsg())
        finally:
            # Closes the file, which an exception's frames would keep open.
            del dataset

    def _describe(self, dataset: Any) -> None:
        """Gives the bands what says how their values are to be read."""
        pixels = self._pixels
        if self._empty is None:
            dataset.GetRasterBand(pixels.count + 1).SetColorInterpretation(gdal.GCI_AlphaBand)
        if pixels.palette:
            dataset.GetRasterBand(1).SetColorTable(pixels.palette)
        for index, old in enumerate(pixels.bands if pixels.colours is None else []):
            band = dataset.GetRasterBand(index + 1)
            band.SetDescription(old.GetDescription())
            band.SetUnitType(old.GetUnitType())
            band.SetScale(old.GetScale() or 1)
            band.SetOffset(old.GetOffset() or 0)
            if self._empty is not None:
                band.SetNoDataValue(self._empty)

    def _encoded(self, values: Array, opacity: Array) -> Array:
        dtype, empty = self._pixels.dtype, self._empty
        if dtype.kind != "f":
            limits = np.iinfo(dtype)
            values = np.clip(np.rint(values), limits.min, limits.max)
            if empty is not None:
                # Data may round to the value that means no data.
                values[values == empty] += -1 if empty == limits.max else 1
        if empty is not None:
            return np.where(opacity > 0, values, empty).astype(dtype)
        alpha = np.rint(opacity.max(axis=0, keepdims=True) * opaque(dtype))
        return np.concatenate([values * (alpha > 0), alpha]).astype(dtype)

    def _copy(self, source: str) -> None:
        checked(
            gdal.GetDriverByName(self._driver).CreateCopy(
                self._path,
                checked(gdal.Open(source)),
                options=_OPTIONS[self._driver],
                callback=lambda *_: int(not self._run.feedback.isCanceled()),
            )
        )
