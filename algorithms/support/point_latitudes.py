"""The latitudes of point features, on the datum of their own CRS."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsFeature, QgsWkbTypes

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
        points: dict[int, tuple[float, float]] = {}
        reasons: dict[int, Message] = {}
        for row, feature in enumerate(features):
            geometry = feature.geometry()
            if geometry.isEmpty():
                continue
            try:
                point = geometry.asPoint()
            except TypeError:
                if geometry.constGet().nCoordinates() != 1:
                    reasons[row] = Message("The geometry is not a single point.")
                    continue
                point = geometry.vertexAt(0)
            points[row] = point.x(), point.y()
        rows = list(points)
        latitudes = self._to_degrees(*np.array(list(points.values())).reshape(-1, 2).T)[1]
        checked = read_angles(latitudes.tolist(), axis="lat")
        for index in checked.reasons:
            x, y = points[rows[index]]
            reasons[rows[index]] = Message(
                "The point ({x:.10g}, {y:.10g}) has no latitude in the layer's CRS.", x=x, y=y
            )
        values = np.full(len(features), np.nan)
        values[rows] = checked.values
        return Column(values, reasons)
