"""From coordinates in any CRS to longitudes and latitudes, with NaN for what is off its map."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsUnitTypes

from ...core.arrays import Array
from ...core.projections.world import PairFunction, wrap_longitude
from .parts import derivation, geographic_crs, is_geographic
from .transform import Transform

# On these maps an x beyond the edge is the next copy of the world, and no mistake.
_PERIODIC = ("merc", "webmerc", "eqc", "cea", "mill", "gall", "cc", "longlat")


def counts_plain_degrees(crs: QgsCoordinateReferenceSystem) -> bool:
    """Whether the coordinates are degrees from Greenwich and the equator."""
    return is_geographic(crs) and geographic_crs(crs) == crs


def locator(
    crs: QgsCoordinateReferenceSystem,
    geographic: QgsCoordinateReferenceSystem,
    context: QgsCoordinateTransformContext,
) -> PairFunction | None:
    """From ``crs`` to degrees in ``geographic``; None if the two are the same."""
    transform = Transform(crs, geographic, context)
    if transform.is_identity:
        return None
    if not counts_plain_degrees(crs):
        return map_locator(crs, transform, Transform(geographic, crs, context))

    def shift_datum(longitude: Array, latitude: Array) -> tuple[Array, Array]:
        # Both sides of a seam get one shift, and a pole stays the pole of the map.
        wrapped = (longitude + 180) % 360 - 180
        x, y = transform(wrapped, latitude)
        at_pole = np.abs(latitude) == 90
        shift = np.where(at_pole, 0.0, np.rint(wrap_longitude(x - wrapped) * 2**40) / 2**40)
        return longitude + shift, np.where(at_pole, latitude, y)

    return shift_datum


def map_locator(
    crs: QgsCoordinateReferenceSystem, transform: PairFunction, back: PairFunction
) -> PairFunction:
    """``transform``, from ``crs`` to degrees, but with NaN for every point off the map."""
    periodic = crs.projectionAcronym() in _PERIODIC or is_geographic(crs)
    unit = metres_per_unit(crs)

    def locate(x: Array, y: Array) -> tuple[Array, Array]:
        # Several of PROJ's inverses give a plausible position for a point off the map.
        longitude, latitude = transform(x, y)
        again_x, again_y = back(longitude, np.clip(latitude, -90, 90))
        miss_x = 0.0 if periodic else np.minimum(np.abs(again_x - x), np.abs(again_x + x))
        allowed = 1000 / unit + 1e-3 * (np.abs(x) + np.abs(y))
        wrong = (np.hypot(miss_x, again_y - y) > allowed) & (np.abs(latitude) != 90)
        wrong |= np.abs(latitude) > 90 + 1e-7
        latitude = np.where(np.abs(latitude) > 90 - 1e-11, 90 * np.sign(latitude), latitude)
        return np.where(wrong, np.nan, longitude), np.where(wrong, np.nan, latitude)

    return locate


def metres_per_unit(crs: QgsCoordinateReferenceSystem) -> float:
    metres = QgsUnitTypes.DistanceUnit.DistanceMeters
    return QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), metres)


def central_meridian_of(crs: QgsCoordinateReferenceSystem) -> float:
    """In degrees from the CRS's prime meridian, whatever its unit of angles."""
    conversions = [node["conversion"] for node in derivation(crs) if "conversion" in node]
    for conversion in reversed(conversions):
        for parameter in conversion.get("parameters", []):
            if parameter["name"] in ("Longitude of natural origin", "lon_0"):
                unit = parameter.get("unit")
                radians = unit["conversion_factor"] if isinstance(unit, dict) else math.pi / 180
                return float(parameter["value"]) * round(math.degrees(radians), 12)
        # A chain of PROJ's operations has its parameters in its name.
        for word in conversion["method"]["name"].split():
            if word.startswith("+lon_0="):
                return float(word.partition("=")[2])
    return 0.0
