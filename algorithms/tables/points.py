"""Point layers as longitudes and latitudes."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsWkbTypes,
)

from ...core.arrays import Array
from ...core.errors import HaritaError, Message
from ..crs.locate import locator
from ..crs.parts import geographic_crs, is_geocentric
from .sources import Source


class Locator:
    """Finds a layer's points in ``crs``, by default degrees on the layer's own datum."""

    def __init__(
        self,
        source: Source,
        context: QgsCoordinateTransformContext,
        crs: QgsCoordinateReferenceSystem | None = None,
    ) -> None:
        self.source_crs = source.located_crs(reads_z=True)
        self.crs = geographic_crs(self.source_crs) if crs is None else crs
        self._locate = locator(self.source_crs, self.crs, context)
        self._from_geocentric = None
        if is_geocentric(self.source_crs):
            if not QgsWkbTypes.hasZ(source.wkb_type):
                raise HaritaError(
                    "The layer “{layer}” has a geocentric CRS, but its points have no Z.",
                    layer=source.name,
                )
            self._from_geocentric = QgsCoordinateTransform(self.source_crs, self.crs, context)

    def __call__(self, features: Sequence[QgsFeature]) -> tuple[Array, Array, dict[int, Message]]:
        """Longitudes and latitudes, which are NaN in the rows that have a reason."""
        x, y = coordinates(features, QgsPointXY.x), coordinates(features, QgsPointXY.y)
        if self._from_geocentric is None:
            lon, lat = self._locate(x, y) if self._locate else (x, y)
        else:
            lon, lat = np.full((2, len(features)), np.nan)
            for row in np.flatnonzero(np.isfinite(x)).tolist():
                lon[row], lat[row] = _beneath(features[row], self._from_geocentric)
        located = (np.abs(lon) <= 360.001) & (np.abs(lat) <= 90.000001)
        reasons = {
            row: Message(
                "its coordinates ({x:.10g}, {y:.10g}) are not on the Earth.", x=x[row], y=y[row]
            )
            if np.isfinite(x[row])
            else Message("its geometry is missing or is not one point.")
            for row in np.flatnonzero(~located).tolist()
        }
        return np.where(located, lon, np.nan), np.where(located, lat.clip(-90, 90), np.nan), reasons


def _beneath(feature: QgsFeature, transform: QgsCoordinateTransform) -> tuple[float, float]:
    """The longitude and latitude of a geocentric point; NaN if it is far from the ground."""
    point = feature.geometry().vertexAt(0)
    if not 6.3e6 < math.hypot(point.x(), point.y(), point.z()) < 6.5e6:
        return np.nan, np.nan
    try:
        point.transform(transform, transformZ=True)
    except QgsCsException:
        return np.nan, np.nan
    return point.x(), point.y()


def coordinates(features: Sequence[QgsFeature], axis: Callable[[QgsPointXY], float]) -> Array:
    """One coordinate of each feature; NaN where its geometry is not one point."""

    # Each wrapper dies at once: a list of them costs several times as much as making them.
    def read(to_point: Callable[[QgsGeometry], QgsPointXY]) -> Array:
        return np.fromiter(map(axis, map(to_point, map(QgsFeature.geometry, features))), float)

    try:
        return read(QgsGeometry.asPoint)
    except (TypeError, ValueError):
        return read(only_point)


def only_point(geometry: QgsGeometry) -> QgsPointXY:
    if geometry.isEmpty() or geometry.constGet().nCoordinates() > 1:
        return QgsPointXY(np.nan, np.nan)
    return QgsPointXY(geometry.vertexAt(0))
