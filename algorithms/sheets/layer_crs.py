"""A layer's CRS, read as a sheet: only its forward direction is trusted."""

from __future__ import annotations

import copy
import json
import math
import re
from typing import Any

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ...core.arrays import Array, floats
from ...core.errors import HaritaError
from ...core.projections import mayr
from ...core.projections.sheet import Sheet
from ...core.projections.world import EARTH_RADIUS, WorldProjection, wrap_longitude
from ..common.i18n import tr
from ..crs.catalog import FRANZ_MAYR, PROJECTION_COUNT, proj_name, world_projection
from ..crs.locate import central_meridian_of
from ..crs.parts import derivation, describe, ellipsoid_of, geographic_crs, reference_of
from ..framework.run import Run

# PROJ computes Hammer's projection, but does not know it by ESRI's names.
_ESRI_HAMMER = {
    "hammer aitoff": "PROJ hammer",
    "false easting": "x_0",
    "false northing": "y_0",
    "central meridian": "lon_0",
}
_SAMPLES = np.array([[179.0, -179.0, 100.0, -50.0, 20.0], [10.0, 10.0, 45.0, -70.0, -30.0]])


def _is_mayr(parts: dict[str, Any]) -> bool:
    return parts.get("type") == "DerivedProjectedCRS" and parts["name"].startswith("Franz Mayr")


def usable_crs(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """The CRS, or for ESRI's Hammer the same one in a form that can be transformed."""

    def in_proj(item: dict[str, Any]) -> str:
        return _ESRI_HAMMER.get(item["name"].lower().replace("_", " "), item["name"])

    parts = copy.deepcopy(derivation(crs)[0])
    conversion = parts.get("conversion")
    if conversion is None or in_proj(conversion["method"]) == conversion["method"]["name"]:
        return crs
    for item in (conversion["method"], *conversion["parameters"]):
        item["name"] = in_proj(item)
    for item in (parts, conversion):
        item.pop("id", None)
    reference = osr.SpatialReference()
    reference.SetFromUserInput(json.dumps(parts))
    return QgsCoordinateReferenceSystem.fromWkt(reference.ExportToWkt(["FORMAT=WKT2_2018"]))


def projection_of(crs: QgsCoordinateReferenceSystem) -> int | None:
    """The ``PROJECTION`` value of a usable CRS, if it has one."""
    parts = derivation(crs)[0]
    if _is_mayr(parts):
        return FRANZ_MAYR
    if parts.get("type") != "ProjectedCRS":
        return None
    values = {f"+proj={proj_name(index)}": index for index in range(PROJECTION_COUNT)}
    return values.get(crs.toProj().partition(" ")[0])


def meridian_of(crs: QgsCoordinateReferenceSystem) -> float:
    """The central meridian of a usable CRS, in degrees from Greenwich."""
    datum = derivation(crs)[-1].get("datum", {})
    prime = datum.get("prime_meridian", {}).get("longitude", 0.0)
    if isinstance(prime, dict):
        prime = round(math.degrees(prime["value"] * prime["unit"]["conversion_factor"]), 10)
    return float(wrap_longitude(central_meridian_of(crs) + prime))


def sheet_of(run: Run, crs: QgsCoordinateReferenceSystem, index: int) -> Sheet:
    """For a usable CRS in the projection ``index``, with any origin, unit and parameters."""
    meridian = meridian_of(crs)
    if index == FRANZ_MAYR:
        return _mayr_sheet(derivation(crs)[0]["name"], meridian)
    transform = run.transform(geographic_crs(crs), crs)

    def position(longitude: Array, latitude: Array) -> Array:
        x, y = transform(longitude + meridian, latitude)
        return x + 1j * y

    centre, east, north = position(np.array([0.0, 90, 0]), np.array([0.0, 0, 45])).tolist()
    ellipsoid = ellipsoid_of(crs)
    if ellipsoid.flattening and abs(ellipsoid.semimajor_axis - 6378137) > 0.1:
        run.warn(tr("The datum of {crs} is taken as WGS 84.").format(crs=describe(crs)))
    radius = ellipsoid.semimajor_axis / reference_of(crs).GetLinearUnits()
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


def _mayr_sheet(name: str, meridian: float) -> Sheet:
    radius = re.search(r"R = ([-+.\de]+)", name)
    projection = mayr.MAYR
    if "ellipsoidal" in name:
        projection = WorldProjection(
            projection.name,
            lambda longitude, latitude: mayr.project(longitude, latitude, ellipsoidal=True),
            lambda x, y: mayr.inverse(x, y, radius=1.0, ellipsoidal=True),
        )
    return Sheet.upright(projection, float(radius[1]) if radius else EARTH_RADIUS, 0j, meridian)
