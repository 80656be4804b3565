"""A layer's CRS, read as a sheet: only its forward direction is trusted."""

from __future__ import annotations

import math
import re

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.arrays import Array, floats
from ...core.errors import HaritaError
from ...core.projections import mayr
from ...core.projections.sheet import Sheet
from ...core.projections.world import EARTH_RADIUS, WorldProjection, wrap_longitude
from ..common.i18n import tr
from ..crs.catalog import FRANZ_MAYR, PROJECTION_COUNT, proj_name, world_projection
from ..crs.locate import central_meridian_of
from ..crs.parts import describe, ellipsoid_of, geographic_crs, wkt
from ..framework.run import Run

_MAYR = re.compile(r'DERIVEDPROJCRS\["Franz Mayr([^"]*)"')
# PROJ computes Hammer's projection, but does not know it by ESRI's names.
_ESRI_HAMMER = {
    r'METHOD\["Hammer[_ ]Aitoff"': 'METHOD["PROJ hammer"',
    r'"False[_ ]Easting"': '"x_0"',
    r'"False[_ ]Northing"': '"y_0"',
    r'"Central[_ ]Meridian"': '"lon_0"',
    r',ID\["ESRI",\d+\]': "",
}
_SAMPLES = np.array([[179.0, -179.0, 100.0, -50.0, 20.0], [10.0, 10.0, 45.0, -70.0, -30.0]])


def usable_crs(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """The CRS, or for ESRI's Hammer the same one in a form that can be transformed."""
    text = wkt(crs)
    if not re.search(next(iter(_ESRI_HAMMER)), text, re.IGNORECASE):
        return crs
    for pattern, replacement in _ESRI_HAMMER.items():
        text = re.sub(pattern, replacement, text, flags=re.IGNORECASE)
    return QgsCoordinateReferenceSystem.fromWkt(text)


def projection_of(crs: QgsCoordinateReferenceSystem) -> int | None:
    """The ``PROJECTION`` value of a usable CRS, if it has one."""
    text = wkt(crs) if crs.isValid() else ""
    if _MAYR.match(text):
        return FRANZ_MAYR
    match = re.match(r"\+proj=(\w+)", crs.toProj()) if "PROJCRS[" in text else None
    names = [proj_name(index) for index in range(PROJECTION_COUNT)]
    return names.index(match[1]) if match and match[1] in names else None


def meridian_of(crs: QgsCoordinateReferenceSystem) -> float:
    """The central meridian of a usable CRS, in degrees from Greenwich."""
    prime = re.search(r'PRIMEM\["[^"]*",([^,\]]+),\s*ANGLEUNIT\["[^"]*",([^,\]]+)', wkt(crs))
    shift = round(math.degrees(float(prime[1]) * float(prime[2])), 10) if prime else 0.0
    return float(wrap_longitude(central_meridian_of(crs) + shift))


def sheet_of(run: Run, crs: QgsCoordinateReferenceSystem, index: int) -> Sheet:
    """For a usable CRS in the projection ``index``, with any origin, unit and parameters."""
    meridian = meridian_of(crs)
    if match := _MAYR.match(wkt(crs)):
        return _mayr_sheet(match[1], meridian)
    transform = run.transform(geographic_crs(crs), crs)

    def position(longitude: Array, latitude: Array) -> Array:
        x, y = transform(longitude + meridian, latitude)
        return x + 1j * y

    centre, east, north = position(np.array([0.0, 90, 0]), np.array([0.0, 0, 45])).tolist()
    ellipsoid = ellipsoid_of(crs)
    if ellipsoid.flattening and abs(ellipsoid.semimajor_axis - 6378137) > 0.1:
        run.warn(tr("The datum of {crs} is taken as WGS 84.").format(crs=describe(crs)))
    unit = re.search(r'CS\[Cartesian.*?LENGTHUNIT\["[^"]*",([^,\]]+)', wkt(crs))
    radius = ellipsoid.semimajor_axis / float(unit[1] if unit else 1)
    # The axes of a CRS lie along x and y.
    east, north = (
        radius * complex(np.round((p - centre) / abs(p - centre))) for p in (east, north)
    )
    standard = Sheet(world_projection(index), centre, east, north, meridian)

    def on_unit_map(longitude: Array, latitude: Array) -> Array:
        found = position(longitude, latitude)
        return np.array(standard.to_unit(found.real, found.imag))

    def forward(longitude: Array, latitude: Array) -> tuple[Array, Array]:
        longitude, latitude = floats(longitude, latitude)
        x, y = on_unit_map(np.abs(longitude), np.abs(latitude))
        return np.copysign(x, longitude), np.copysign(y, latitude)

    samples = on_unit_map(*_SAMPLES)
    if np.allclose(samples, standard.projection.forward(*_SAMPLES), rtol=0, atol=1e-10):
        return standard
    if not np.allclose(samples, forward(*_SAMPLES), rtol=0, atol=1e-7):
        raise HaritaError(
            "The CRS {crs} is not symmetric about its central meridian. Place the sheet by "
            "control points or by its radius.",
            crs=describe(crs),
        )
    # An ellipsoidal form, or another standard parallel.
    precision = max(standard.projection.precision, 1e-7)
    variant = WorldProjection(standard.projection.name, forward, precision=precision)
    return Sheet(variant, centre, east, north, meridian)


def _mayr_sheet(details: str, meridian: float) -> Sheet:
    radius = re.search(r"R = ([-+.\de]+)", details)
    projection = mayr.MAYR
    if "ellipsoidal" in details:
        projection = WorldProjection(
            projection.name,
            lambda longitude, latitude: mayr.project(longitude, latitude, ellipsoidal=True),
            lambda x, y: mayr.inverse(x, y, radius=1.0, ellipsoidal=True),
        )
    return Sheet.upright(projection, float(radius[1]) if radius else EARTH_RADIUS, 0j, meridian)
