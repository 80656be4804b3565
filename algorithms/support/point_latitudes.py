"""The latitudes of point features, on the datum of their own CRS."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsWkbTypes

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
        geometries = list(map(QgsFeature.geometry, features))
        try:
            points = list(map(QgsGeometry.asPoint, geometries))
        except (TypeError, ValueError):
            points = list(map(_only_point, geometries))
        x, y = (np.array(list(map(axis, points))) for axis in (QgsPointXY.x, QgsPointXY.y))
        values, doubts = read_angles(self._to_degrees(x, y)[1].tolist(), axis="lat")
        reasons: dict[int, Message] = {}
        for row in doubts:
            if geometries[row].isEmpty():
                continue
            if geometries[row].constGet().nCoordinates() > 1:
                reasons[row] = Message("The geometry is not a single point.")
            else:
                reasons[row] = Message(
                    "The point ({x:.10g}, {y:.10g}) has no latitude in the layer's CRS.",
                    x=x[row],
                    y=y[row],
                )
        return Column(values, reasons)


def _only_point(geometry: QgsGeometry) -> QgsPointXY:
    if geometry.isEmpty() or geometry.constGet().nCoordinates() > 1:
        return QgsPointXY(np.nan, np.nan)
    return QgsPointXY(geometry.vertexAt(0))
