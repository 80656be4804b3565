"""The tripoint of three positions on a map, as geometry to draw and text to copy."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry, QgsMapSettings, QgsPointXY

from ..algorithms.common.i18n import tr
from ..algorithms.crs.locate import central_meridian_of, map_locator
from ..algorithms.crs.parts import describe, ellipsoid_of, geographic_crs
from ..algorithms.crs.transform import Transform
from ..algorithms.geometry.cutting import cut_line
from ..algorithms.maritime.values import multiline, position
from ..core.arrays import Array
from ..core.boundaries.tripoint import tripoint
from ..core.errors import HaritaError
from ..core.geodesic import Geodesics
from ..core.units import NAUTICAL_MILE


class Figure(NamedTuple):
    #: None if the map does not reach it.
    centre: QgsPointXY | None
    #: The circle through the three points, and the geodesics from its centre to them.
    lines: QgsGeometry
    text: str


def tripoint_figure(points: Sequence[QgsPointXY], settings: QgsMapSettings) -> Figure:
    """On the datum and the ellipsoid of the map's CRS."""
    crs, context = settings.destinationCrs(), settings.transformContext()
    if not crs.isValid():
        raise HaritaError("The project has no CRS, so its positions are not on the Earth.")
    geographic, ellipsoid = geographic_crs(crs), ellipsoid_of(crs)
    to_map = Transform(geographic, crs, context)
    locate = map_locator(crs, Transform(crs, geographic, context), to_map)
    lon, lat = locate(*np.array([(point.x(), point.y()) for point in points]).T)
    found = tripoint(lon, lat, ellipsoid)

    geodesics = Geodesics(ellipsoid)
    azimuths = geodesics.inverse(found.lon, found.lat, lon, lat)[0]
    steps = np.linspace(0, 1, 721)
    curves = [geodesics.direct(found.lon, found.lat, 360 * steps, found.distance)]
    curves += [geodesics.direct(found.lon, found.lat, a, steps * found.distance) for a in azimuths]
    meridian = central_meridian_of(crs)
    parts = [part for x, y, _ in curves for part in _on_map(x - meridian, y, meridian, to_map)]
    x, y = to_map(np.array(found.lon), np.array(found.lat))

    text = tr(
        "{lat_dms} {lon_dms}\n{lat:.8f}, {lon:.8f}\nDistance: {metres:.3f} m = {miles:.4f} M\n"
        "Gain: {gain:.1f}\n{crs}"
    ).format(
        **dict(zip(("lat", "lon", "lat_dms", "lon_dms"), position(*map(float, found[:2])))),
        metres=found.distance,
        miles=found.distance / NAUTICAL_MILE,
        gain=found.gain,
        crs=describe(geographic) if geographic.authid() else ellipsoid.name,
    )
    return Figure(
        QgsPointXY(float(x), float(y)) if np.isfinite(x) else None, multiline(parts), text
    )


def _on_map(longitude: Array, latitude: Array, meridian: float, to_map: Transform) -> list[Array]:
    """A curve's pieces between the map's edges, as far as the map reaches."""
    parts = []
    for piece in cut_line(
        np.column_stack([np.degrees(np.unwrap(np.radians(longitude))), latitude])
    ):
        # A hair inside the edge, so that rounding cannot move a vertex to the other side.
        points = np.column_stack(to_map(meridian + piece[:, 0] * (1 - 1e-9), piece[:, 1]))
        for run in np.split(points, np.flatnonzero(np.isnan(points[:, 0]))):
            parts.append(run[np.isfinite(run[:, 0])])
    return [part for part in parts if len(part) > 1]
