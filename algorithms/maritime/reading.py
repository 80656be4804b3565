"""The vertices of features, as longitudes and latitudes."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ...core.errors import Message
from ..crs.parts import geographic_crs
from ..framework.run import Run
from ..geometry.longitudes import OVERSHOOT
from ..geometry.origins import crs_origin
from ..geometry.shapes import Shapes
from ..geometry.wkb import COLLECTION, read_shapes, type_code
from ..tables.sources import Source

_LAST_CURVE_TYPE = 12


class Placer:
    """Finds a layer's vertices in ``crs``, by default degrees on the layer's own datum."""

    def __init__(
        self, run: Run, source: Source, crs: QgsCoordinateReferenceSystem | None = None
    ) -> None:
        self.source_crs = source.located_crs()
        self.crs = geographic_crs(self.source_crs) if crs is None else crs
        self.origin = crs_origin(run, self.source_crs, self.crs)

    def vertices(self, features: Sequence[QgsFeature]) -> tuple[Shapes, dict[int, Message]]:
        return self.place(shapes_of(features))

    def place(self, shapes: Shapes) -> tuple[Shapes, dict[int, Message]]:
        """The same vertices and no others, and by feature why one of them is not on the Earth."""
        lon, lat = shapes.x, shapes.y
        if self.origin.locate and len(lon):
            lon, lat = self.origin.locate(lon, lat)
        lost = np.flatnonzero(~((np.abs(lon) <= 360 + OVERSHOOT) & (np.abs(lat) <= 90 + OVERSHOOT)))
        owners, first = np.unique(shapes.owners[shapes.path_of(lost)], return_index=True)
        faults = {
            owner: Message(
                "The position ({x:.10g}, {y:.10g}) is not on the Earth. Check the layer's CRS and "
                "the order of its axes.",
                x=shapes.x[vertex],
                y=shapes.y[vertex],
            )
            for owner, vertex in zip(owners.tolist(), lost[first])
        }
        with np.errstate(invalid="ignore"):
            lon = lon - 360 * np.round(lon / 360)
        return shapes.moved(lon, np.clip(lat, -90, 90)), faults


def shapes_of(features: Sequence[QgsFeature]) -> Shapes:
    """In the plane of the layer, with curves as straight edges."""
    blobs = list(map(bytes, map(QgsGeometry.asWkb, map(QgsFeature.geometry, features))))
    headers = {data[:5] for data in blobs if data}
    if any(COLLECTION <= type_code(header) % 1000 <= _LAST_CURVE_TYPE for header in headers):
        for row, feature in enumerate(features):
            geometry = feature.geometry()
            if not geometry.isNull():
                blobs[row] = bytes(geometry.constGet().segmentize().asWkb())
    shapes = read_shapes(blobs)
    return Shapes(shapes.x, shapes.y, None, shapes.starts, shapes.kinds, shapes.owners)


def label_of(value: object) -> str:
    """An attribute as a name: 7, 7.0 and " 7" are the same."""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODate)
    return " ".join(str(value).split())
