"""The latitudes of point features, on the datum of their own CRS."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsFeature, QgsPointXY, QgsWkbTypes

from ...core.errors import HaritaError, Message
from ..crs.locate import locator
from ..crs.parts import geographic_crs
from ..framework.run import Run
from ..geometry.longitudes import OVERSHOOT
from ..tables.columns import Column, read_angles
from ..tables.points import coordinates, only_point
from ..tables.sources import Source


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
        self._locate = locator(crs, geographic_crs(crs), run.context.transformContext())

    def __call__(self, features: list[QgsFeature]) -> Column:
        x, y = coordinates(features, QgsPointXY.x), coordinates(features, QgsPointXY.y)
        if self._locate:
            x, y = self._locate(x, y)
        y = np.where(np.abs(x) <= 360 + OVERSHOOT, y, np.nan)
        values, doubts = read_angles(y.tolist(), axis="lat")
        reasons: dict[int, Message] = {}
        for row in doubts:
            geometry = features[row].geometry()
            if geometry.isEmpty():
                continue
            if geometry.constGet().nCoordinates() > 1:
                reasons[row] = Message("The geometry is not a single point.")
            else:
                point = only_point(geometry)
                reasons[row] = Message(
                    "The point ({x:.10g}, {y:.10g}) has no latitude in the layer's CRS.",
                    x=point.x(),
                    y=point.y(),
                )
        return Column(values, reasons)
