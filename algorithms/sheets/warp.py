"""Warps a placed scan with GDAL. Only forward projections lead from the output to the scan."""

from __future__ import annotations

import math
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any

import numpy as np
from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle

from ...core.arrays import Array
from ...core.errors import HaritaError
from ...core.projections.sheet import Sheet, SheetInverse
from ...core.projections.world import EARTH_RADIUS, wrap_longitude
from ..crs.derived import derived_crs
from ..crs.parts import describe, is_geographic, wgs84, wkt
from ..framework.run import Run
from .scan import Scan

RESAMPLING = ("bilinear", "near", "cubic")
MOST_PIXELS = 2_000_000_000

_FORMATS = {
    ".tif": ("GTiff", ["COMPRESS=DEFLATE", "ZLEVEL=3", "TILED=YES", "BIGTIFF=IF_SAFER"]),
    ".png": ("PNG", []),
}
_FORMATS[".tiff"] = _FORMATS[".tif"]
# In metres: no world map is wider, and a map that has no end is cut off there.
_WIDEST = 4.1e7


@dataclass(frozen=True)
class Grid:
    """The output's pixels."""

    crs: QgsCoordinateReferenceSystem
    bounds: tuple[float, float, float, float]
    columns: int
    rows: int
    #: Output pixels for each pixel of the scan, in one direction.
    zoom: float


def output_format(path: str) -> tuple[str, list[str]]:
    suffix = os.path.splitext(path)[1].lower()
    if suffix not in _FORMATS:
        raise HaritaError(
            "The output needs transparency and a CRS: write a GeoTIFF (.tif) or a PNG, not "
            "“{file}”.",
            file=os.path.basename(path),
        )
    return _FORMATS[suffix]


def output_grid(
    scan: Scan,
    sheet: Sheet,
    crs: QgsCoordinateReferenceSystem,
    resolution: float | None,
    extent: QgsRectangle | None,
) -> Grid:
    """By default: what the scan shows of the CRS's area of use, at the scan's own scale."""
    reference = _reference(crs)
    unit = reference.GetLinearUnits()
    if is_geographic(crs):
        unit = EARTH_RADIUS * reference.GetAngularUnits()
    else:
        unit *= EARTH_RADIUS / reference.GetSemiMajor()
    natural = EARTH_RADIUS / unit * scan.pixel_size / sheet.radius
    places = _shown_places(scan, sheet)
    if extent is None:
        west, south, east, north = _bounds(*places, crs, _WIDEST / unit)
    else:
        west, south = extent.xMinimum(), extent.yMinimum()
        east, north = extent.xMaximum(), extent.yMaximum()
    size = resolution or natural
    columns, rows = (max(1.0, np.ceil(span / size - 1e-6)) for span in (east - west, north - south))
    if not columns * rows <= MOST_PIXELS or max(columns, rows) > 1e6:
        raise HaritaError(
            "The output would have {columns:.0f} by {rows:.0f} pixels; the limits are a million "
            "on a side and {limit} in all. Use a larger pixel size.",
            columns=columns,
            rows=rows,
            limit=MOST_PIXELS,
        )
    if resolution:
        east, south = west + columns * size, north - rows * size
    return Grid(crs, (west, south, east, north), int(columns), int(rows), natural / size)


def _reference(crs: QgsCoordinateReferenceSystem) -> Any:
    reference = osr.SpatialReference()
    reference.ImportFromWkt(wkt(crs))
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def _shown_places(scan: Scan, sheet: Sheet) -> tuple[Array, Array]:
    """Longitudes and latitudes that are on the scan, out to its border and the map's."""
    relative, latitude = (
        part.ravel() for part in np.meshgrid(np.linspace(-180, 180, 181), np.linspace(-90, 90, 91))
    )
    shown = scan.contains(*sheet.place(relative + sheet.central_meridian, latitude))
    inverse = SheetInverse(sheet, 0.0)
    border = inverse(*scan.border())
    on_map = np.isfinite(border[0])
    # Where the outline leaves the image, neither of those reaches the corner.
    side = np.repeat([-180.0, 180.0], 3601), np.tile(np.linspace(-90, 90, 3601), 2)
    on_scan = scan.contains(*sheet.place(side[0] + sheet.central_meridian, side[1]))
    relative = np.concatenate([relative[shown], border[0][on_map], side[0][on_scan]])
    latitude = np.concatenate([latitude[shown], border[1][on_map], side[1][on_scan]])
    if not len(relative):
        raise HaritaError(
            "The map, as placed, lies wholly outside the image. Give positions in the "
            "coordinates in which QGIS shows the image."
        )
    if shown.all():
        # The whole world: the target's own edges are wanted, wherever the sheet's are.
        longitude, latitude = np.meshgrid(np.linspace(-180, 180, 361), np.linspace(-90, 90, 181))
        return longitude.ravel(), latitude.ravel()
    return wrap_longitude(relative + sheet.central_meridian), latitude


def _bounds(
    longitude: Array, latitude: Array, crs: QgsCoordinateReferenceSystem, widest: float
) -> tuple[float, float, float, float]:
    area = crs.bounds()
    if not area.isEmpty() and not is_geographic(crs):
        latitude = np.clip(latitude, area.yMinimum(), area.yMaximum())
        if area.xMinimum() < area.xMaximum():
            longitude = np.clip(longitude, area.xMinimum(), area.xMaximum())
    points = np.empty((0, 2))
    with _quiet(), suppress(RuntimeError, TypeError):
        transform = osr.CoordinateTransformation(_reference(wgs84()), _reference(crs))
        points = np.array(
            transform.TransformPoints(np.column_stack([longitude, latitude]).tolist())
        )
    points = points[np.isfinite(points[:, :2]).all(axis=1), :2]
    if not len(points) or not np.ptp(points, axis=0).all():
        raise HaritaError("Nothing of the scan can be shown in {crs}.", crs=describe(crs))
    low, high = points.min(axis=0), points.max(axis=0)
    middle, endless = np.median(points, axis=0), high - low > widest
    low = np.where(endless, np.maximum(low, middle - widest / 2), low)
    high = np.where(endless, np.minimum(high, middle + widest / 2), high)
    return float(low[0]), float(low[1]), float(high[0]), float(high[1])


@contextmanager
def _quiet() -> Iterator[None]:
    """Pixels off the map are no news; real failures are read back as the last error."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    finally:
        gdal.PopErrorHandler()


@contextmanager
def _option(name: str, value: str) -> Iterator[None]:
    before = gdal.GetThreadLocalConfigOption(name, None)
    gdal.SetThreadLocalConfigOption(name, value)
    try:
        yield
    finally:
        gdal.SetThreadLocalConfigOption(name, before)


def _paired(crs: QgsCoordinateReferenceSystem, other: QgsCoordinateReferenceSystem) -> str:
    """The WKT of ``crs`` in a form that PROJ can transform to ``other``.

    It cannot pair a CRS that is only a PROJ string, as Hammer's, with one that has no such string.
    """
    text = wkt(crs)
    if text.startswith("PROJCRS") and 'METHOD["PROJ ' in text and wkt(other).startswith("DERIVED"):
        definition = crs.toProj().replace("+type=crs", "").strip()
        return wkt(derived_crs("Sheet", definition, ["+proj=affine"]))
    return text


def warp(
    run: Run, source: Any, crs: QgsCoordinateReferenceSystem, grid: Grid, resampling: str, path: str
) -> None:
    """Writes the dataset ``source``, which is in ``crs``, to ``path``, with an alpha band."""
    driver, creation = output_format(path)

    def progress(fraction: float, *_: object) -> int:
        run.feedback.setProgress(100 * fraction)
        return int(not run.feedback.isCanceled())

    # GDAL guesses the scale and the part of the scan to read from a few samples; across the
    # map's edge both guesses are wrong.
    scale = min(grid.zoom, 1.0)
    margin = math.ceil(max(source.RasterXSize, source.RasterYSize) / 25)
    settings = [f"XSCALE={scale}", f"YSCALE={scale}", f"SOURCE_EXTRA={margin}"]
    target = _paired(grid.crs, crs)
    options = gdal.WarpOptions(
        options=["-overwrite"],
        format=driver,
        creationOptions=creation,
        srcSRS=_paired(crs, grid.crs),
        dstSRS=target,
        outputBounds=grid.bounds,
        width=grid.columns,
        height=grid.rows,
        resampleAlg=resampling,
        dstAlpha=True,
        errorThreshold=0,
        warpOptions=[*settings, "SAMPLE_GRID=YES", "SAMPLE_STEPS=101"],
        callback=progress,
    )
    # Several of PROJ's inverses give a plausible place for a pixel off the target's map.
    check = "NO" if is_geographic(grid.crs) else "YES"
    with _quiet(), _option("CHECK_WITH_INVERT_PROJ", check):
        gdal.ErrorReset()
        try:
            result = gdal.Warp(path, source, options=options)
            written, cause = result is not None, gdal.GetLastErrorMsg()
            if written and target != wkt(grid.crs):
                result.SetProjection(wkt(grid.crs))
            gdal.ErrorReset()
            del result
            if gdal.GetLastErrorType() >= gdal.CE_Failure:
                written, cause = False, gdal.GetLastErrorMsg()
        except RuntimeError as error:
            written, cause = False, str(error)
    if run.feedback.isCanceled():
        # Half a map would pass for a result.
        for name in (path, f"{path}.aux.xml"):
            with suppress(OSError):
                os.remove(name)
    run.check_cancel()
    if not written:
        raise HaritaError("Could not write the raster {path}: {cause}", path=path, cause=cause)
