"""A small world map that follows the central meridian without delay.

The land is drawn once, in degrees. Each pixel of the preview knows its place relative to the
central meridian, so a new meridian costs one table look-up and no cutting of polygons.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import QPointF, QRectF, QSize
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from ..algorithms.common.resources import world_map
from ..algorithms.framework import styles
from ..core.arrays import Array
from ..core.projections import graticule
from ..core.projections.mayr import MAYR
from ..core.projections.newton import NewtonInverse
from ..core.projections.world import WorldProjection

# The most that the picture has; it is shown at half that size.
_COLUMNS, _ROWS = 1200, 600


def half_size(projection: WorldProjection) -> tuple[float, float]:
    """Half the width and half the height of the map of the unit sphere."""
    x, y = projection.forward(np.array([180.0, 0]), np.array([0.0, 90]))
    return float(x[0]), float(y[1])


def _land_in_degrees() -> Array:
    """ARGB pixels of the whole Earth, from 180 west and 90 north."""
    layer = QgsVectorLayer(world_map())
    styles.set_symbol(layer, styles.fill("#d9c9a0", "#d9c9a0", 0.1))
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setBackgroundColor(QColor("#e6f0f9"))
    settings.setOutputSize(QSize(_COLUMNS, _ROWS))
    settings.setExtent(QgsRectangle(-180, -90, 180, 90))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage().convertToFormat(QImage.Format.Format_ARGB32)
    data = image.constBits().asstring(image.sizeInBytes())
    return np.frombuffer(data, np.uint32).reshape(image.height(), image.width())


class MayrPreview(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setMinimumSize(_COLUMNS // 2, _ROWS // 2 + 8)
        self._meridian, self._interval = 0.0, 0.0
        self._land = _land_in_degrees()
        self.set_projection(MAYR)

    def set_projection(self, projection: WorldProjection) -> None:
        self._projection = projection
        self._half_width, self._half_height = half_size(projection)
        pixel = 2 * max(self._half_width / _COLUMNS, self._half_height / _ROWS)
        counts = (round(half / pixel) for half in half_size(projection))
        x, y = np.meshgrid(*((np.arange(count) + 0.5) / count for count in counts))
        # The north-east quarter gives the other three.
        inverse = projection.inverse or NewtonInverse(projection)
        east, north = inverse(x * self._half_width, y * self._half_height)
        longitude = np.block([[-east[::-1, ::-1], east[::-1]], [-east[:, ::-1], east]])
        latitude = np.block([[north[::-1, ::-1], north[::-1]], [-north[:, ::-1], -north]])
        self._on_map, self._longitude = np.isfinite(longitude), np.nan_to_num(longitude)
        self._rows = ((90 - np.nan_to_num(latitude)) / 180 * len(self._land)).astype(np.intp)
        self.update()

    def show_map(self, meridian: float, interval: float) -> None:
        """An interval of 0 draws no graticule."""
        self._meridian, self._interval = meridian, interval
        self.update()

    def paintEvent(self, event: Any) -> None:
        width = self._land.shape[1]
        columns = np.floor((self._longitude + self._meridian + 180) / 360 * width).astype(np.intp)
        pixels = self._land[self._rows, columns % width] * self._on_map
        data = pixels.tobytes()
        image = QImage(data, pixels.shape[1], len(pixels), QImage.Format.Format_ARGB32)

        x, y = self._half_width, self._half_height
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        scale = min((self.width() - 4) / x, (self.height() - 4) / y) / 2
        painter.translate(self.width() / 2, self.height() / 2)
        painter.scale(scale, scale)
        painter.drawImage(QRectF(-x, -y, 2 * x, 2 * y), image)
        if self._interval:
            painter.setPen(QPen(QColor(90, 120, 150, 110), 0.7 / scale))
            for line in graticule.lines(self._projection, self._meridian, self._interval):
                self._draw(painter, line.points[:: 2 if line.is_meridian else 6])
        painter.setPen(QPen(QColor("#40566b"), 1.2 / scale))
        self._draw(painter, graticule.outline())
        painter.end()

    def _draw(self, painter: QPainter, points: Array) -> None:
        x, y = self._projection.forward(*points.T)
        painter.drawPolyline(QPolygonF(list(map(QPointF, x.tolist(), (-y).tolist()))))
