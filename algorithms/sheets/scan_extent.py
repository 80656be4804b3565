"""The extent and the pixel size that suit a placed scan in another CRS."""

from __future__ import annotations

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ...core.arrays import Array
from ...core.errors import HaritaError
from ...core.projections.sheet import Sheet, SheetInverse
from ...core.projections.world import EARTH_RADIUS, wrap_longitude
from ..crs.parts import describe, is_geographic, wgs84, wkt
from ..framework.run import Run
from ..rasters.warp import Bounds, shown_places
from .scan import Scan

# In radii of the Earth: no world map is wider, and a map that has no end is cut off there.
_WIDEST = 4.1e7 / EARTH_RADIUS


def units_per_radius(crs: QgsCoordinateReferenceSystem) -> float:
    reference = osr.SpatialReference()
    reference.ImportFromWkt(wkt(crs))
    if is_geographic(crs):
        return 1 / float(reference.GetAngularUnits())
    return float(reference.GetSemiMajor() / reference.GetLinearUnits())


def scanned_places(scan: Scan, sheet: Sheet) -> tuple[Array, Array]:
    """Longitudes and latitudes that are on the scan, out to its border and the map's."""

    def shows(longitude: Array, latitude: Array) -> Array:
        return scan.contains(*sheet.place(longitude, latitude))

    world = np.meshgrid(np.linspace(-180, 180, 361), np.linspace(-90, 90, 181))
    if shows(*world).all():
        # The target's own edges are wanted, wherever the sheet's are.
        return world[0].ravel(), world[1].ravel()
    meridian = sheet.central_meridian
    relative, latitude = SheetInverse(sheet, 0.0)(*scan.frame.border())
    relative, latitude = shown_places(shows, (relative + meridian, latitude), meridian)
    if not len(relative):
        raise HaritaError(
            "The map, as placed, lies wholly outside the image. Give positions in the "
            "coordinates in which QGIS shows the image."
        )
    return wrap_longitude(relative + meridian), latitude


def bounds_in(
    run: Run, crs: QgsCoordinateReferenceSystem, longitude: Array, latitude: Array
) -> Bounds:
    """Round those of the places that lie in the CRS's area of use."""
    area = crs.bounds()
    if not area.isEmpty() and not is_geographic(crs):
        latitude = np.clip(latitude, area.yMinimum(), area.yMaximum())
        if area.xMinimum() < area.xMaximum():
            longitude = np.clip(longitude, area.xMinimum(), area.xMaximum())
    points = np.column_stack(run.transform(wgs84(), crs)(longitude, latitude))
    points = points[np.isfinite(points).all(axis=1)]
    if not len(points) or not np.ptp(points, axis=0).all():
        raise HaritaError("Nothing of the scan can be shown in {crs}.", crs=describe(crs))
    low, high, widest = points.min(axis=0), points.max(axis=0), _WIDEST * units_per_radius(crs)
    middle, endless = np.median(points, axis=0), high - low > widest
    low = np.where(endless, np.maximum(low, middle - widest / 2), low)
    high = np.where(endless, np.minimum(high, middle + widest / 2), high)
    return float(low[0]), float(low[1]), float(high[0]), float(high[1])
