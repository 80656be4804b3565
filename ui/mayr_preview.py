"""A small Franz Mayr map that follows the central meridian without delay.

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
from ..core.projections import graticule, mayr

_COLUMNS = 1200
_ROWS = round(_COLUMNS * mayr.POLE_Y / np.pi)


def _land_in_degrees() -> Array:
    """ARGB pixels of the whole Earth, from 180 west and 90 north."""
    layer = QgsVectorLayer(world_map())
    styles.set_symbol(layer, styles.fill("#d9c9a0", "#d9c9a0", 0.1))
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setBackgroundColor(QColor("#e6f0f9"))
    settings.setOutputSize(QSize(_COLUMNS, _COLUMNS // 2))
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
        x = ((np.arange(_COLUMNS) + 0.5) / _COLUMNS * 2 - 1) * np.pi
        y = (1 - (np.arange(_ROWS) + 0.5) / _ROWS * 2) * mayr.POLE_Y
        # Parallels are straight and evenly divided, so one inverse for each row is enough.
        latitude = mayr.inverse(0.0, y, radius=1.0)[1]
        self._longitude = x / mayr.project(np.ones(_ROWS), latitude)[0][:, None]
        self._rows = ((90 - latitude[:, None]) / 180 * len(self._land)).astype(int)

    def show_map(self, meridian: float, interval: float) -> None:
        """An interval of 0 draws no graticule."""
        self._meridian, self._interval = meridian, interval
        self.update()

    def paintEvent(self, event: Any) -> None:
        width = self._land.shape[1]
        columns = np.floor((self._longitude + self._meridian + 180) / 360 * width).astype(int)
        pixels = self._land[self._rows, columns % width] * (np.abs(self._longitude) <= 180)
        data = pixels.tobytes()
        image = QImage(data, _COLUMNS, _ROWS, QImage.Format.Format_ARGB32)

        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        scale = min((self.width() - 4) / np.pi, (self.height() - 4) / mayr.POLE_Y) / 2
        painter.translate(self.width() / 2, self.height() / 2)
        painter.scale(scale, scale)
        painter.drawImage(QRectF(-np.pi, -mayr.POLE_Y, 2 * np.pi, 2 * mayr.POLE_Y), image)
        if self._interval:
            painter.setPen(QPen(QColor(90, 120, 150, 110), 0.7 / scale))
            for line in graticule.lines(mayr.MAYR, self._meridian, self._interval):
                _draw(painter, line.points[:: 2 if line.is_meridian else 360])
        painter.setPen(QPen(QColor("#40566b"), 1.2 / scale))
        _draw(painter, graticule.outline())
        painter.end()


def _draw(painter: QPainter, points: Array) -> None:
    x, y = mayr.project(*points.T)
    painter.drawPolyline(QPolygonF(list(map(QPointF, x.tolist(), (-y).tolist()))))
