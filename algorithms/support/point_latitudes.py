"""The latitudes of point features, on the datum of their own CRS."""

from __future__ import annotations

from typing import Callable

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsWkbTypes

from ...core.arrays import Array
from ...core.errors import HaritaError, Message
from .columns import Column, read_angles
from .crs import geographic_crs
from .run import Run
from .sources import Source


class PointLatitudes:
    """Reads batches of features as a column of degrees, like a field."""

    def __init__(self, run: Run, source: Source) -> None:
        if QgsWkbTypes.geometryType(source.wkb_type) not in (
            QgsWkbTypes.GeometryType.PointGeometry,
            QgsWkbTypes.GeometryType.UnknownGeometry,
        ):
            raise HaritaError(
                "The layer “{layer}” has no points to take latitudes from, so choose {parameter}.",
                layer=source.name,
                parameter=run.label("FIELD"),
            )
        crs = source.located_crs()
        self._to_degrees = run.transform(crs, geographic_crs(crs))

    def __call__(self, features: list[QgsFeature]) -> Column:
        y = _coordinates(features, QgsPointXY.y)
        if not self._to_degrees.is_identity:
            y = self._to_degrees(_coordinates(features, QgsPointXY.x), y)[1]
        values, doubts = read_angles(y.tolist(), axis="lat")
        reasons: dict[int, Message] = {}
        for row in doubts:
            geometry = features[row].geometry()
            if geometry.isEmpty():
                continue
            if geometry.constGet().nCoordinates() > 1:
                reasons[row] = Message("The geometry is not a single point.")
            else:
                point = _only_point(geometry)
                reasons[row] = Message(
                    "The point ({x:.10g}, {y:.10g}) has no latitude in the layer's CRS.",
                    x=point.x(),
                    y=point.y(),
                )
        return Column(values, reasons)


def _coordinates(features: list[QgsFeature], axis: Callable[[QgsPointXY], float]) -> Array:
    # Each wrapper dies at once: a list of them costs several times as much as making them.
    def read(to_point: Callable[[QgsGeometry], QgsPointXY]) -> Array:
        return np.fromiter(map(axis, map(to_point, map(QgsFeature.geometry, features))), float)

    try:
        return read(QgsGeometry.asPoint)
    except (TypeError, ValueError):
        return read(_only_point)


def _only_point(geometry: QgsGeometry) -> QgsPointXY:
    if geometry.isEmpty() or geometry.constGet().nCoordinates() > 1:
        return QgsPointXY(np.nan, np.nan)
    return QgsPointXY(geometry.vertexAt(0))
