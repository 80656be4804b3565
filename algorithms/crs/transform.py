"""CRS transformations of whole arrays, through QGIS."""

from __future__ import annotations

import struct

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
)

from ...core.arrays import Array
from ...core.errors import HaritaError
from .parts import describe


class Transform:
    """A CRS transformation of arrays, with the context's datum settings. Failures become NaN."""

    def __init__(
        self,
        source: QgsCoordinateReferenceSystem,
        target: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext,
    ) -> None:
        self._transform = QgsCoordinateTransform(source, target, context)
        self.is_identity = source == target
        if not self.is_identity and not self._transform.isValid():
            raise HaritaError(
                "QGIS cannot transform from {source} to {target}.",
                source=describe(source),
                target=describe(target),
            )

    def __call__(self, x: Array, y: Array) -> tuple[Array, Array]:
        if self.is_identity:
            return x, y
        points = np.column_stack([np.ravel(x), np.ravel(y)]).astype(float)
        finite = np.isfinite(points[:, 0]) & np.isfinite(points[:, 1])
        if finite.all():
            points = self._apply(points)
        else:
            points[finite] = self._apply(points[finite])
        finite = np.isfinite(points[:, 0]) & np.isfinite(points[:, 1])
        new_x, new_y = (np.where(finite, column, np.nan) for column in points.T)
        return new_x.reshape(np.shape(x)), new_y.reshape(np.shape(x))

    def _apply(self, points: Array) -> Array:
        if not len(points):
            return points
        # A line string is the only container that QGIS fills and empties without a Python loop.
        line = QgsGeometry()
        line.fromWkb(struct.pack("<BII", 1, 2, len(points)) + points.tobytes())
        try:
            line.transform(self._transform)
        except QgsCsException:
            if len(points) == 1:
                return np.full_like(points, np.nan)
            return np.concatenate([self._apply(half) for half in np.array_split(points, 2)])
        return np.frombuffer(line.asWkb().data(), "<f8", offset=9).reshape(-1, 2)
