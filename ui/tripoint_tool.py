"""The map tool that shows the point equally far from three clicks."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsMapTool, QgsRubberBand, QgsSnapIndicator
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ..algorithms.common.i18n import tr
from ..core.errors import HaritaError
from .tripoint_figure import tripoint_figure
from .tripoint_panel import TripointPanel

_POINTS = QgsWkbTypes.GeometryType.PointGeometry
_LINES = QgsWkbTypes.GeometryType.LineGeometry


class TripointTool(QgsMapTool):
    def __init__(self, canvas: QgsMapCanvas, panel: TripointPanel) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self._panel = panel
        self._points: list[QgsPointXY] = []
        self._snap = QgsSnapIndicator(canvas)
        self.lines = self._band(_LINES, "#1f4e79")
        self.clicks = self._band(_POINTS, "#1f4e79")
        self.centre = self._band(_POINTS, "#c8402f")
        canvas.destinationCrsChanged.connect(self.clear)
        panel.closed.connect(self._stop)

    def _band(self, kind: Any, color: str) -> QgsRubberBand:
        band = QgsRubberBand(self.canvas(), kind)
        band.setColor(QColor(color))
        band.setWidth(2)
        band.setIconSize(8)
        return band

    def remove(self) -> None:
        """Takes off the canvas all that the tool has put there."""
        self._stop()
        self.canvas().destinationCrsChanged.disconnect(self.clear)
        for item in (self.lines, self.clicks, self.centre, self._snap):
            sip.delete(item)

    def _stop(self) -> None:
        self.canvas().unsetMapTool(self)
        self.clear()

    def clear(self) -> None:
        self._points = []
        self.lines.reset(_LINES)
        self.clicks.reset(_POINTS)
        self.centre.reset(_POINTS)
        self._panel.say("")

    def activate(self) -> None:
        super().activate()
        self._panel.setUserVisible(True)

    def deactivate(self) -> None:
        # The figure stays until the panel closes, so that users can pan and zoom meanwhile.
        self._snap.setVisible(False)
        super().deactivate()

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.clear()
        else:
            event.ignore()

    def canvasMoveEvent(self, event: Any) -> None:
        event.snapPoint()
        self._snap.setMatch(event.mapPointMatch())

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.RightButton or len(self._points) == 3:
            self.clear()
        if event.button() == Qt.MouseButton.LeftButton:
            self._points.append(QgsPointXY(event.snapPoint()))
            self.clicks.setToGeometry(QgsGeometry.fromMultiPointXY(self._points), None)
            if len(self._points) == 3:
                self._solve()

    def _solve(self) -> None:
        try:
            figure = tripoint_figure(self._points, self.canvas().mapSettings())
        except HaritaError as error:
            self.clear()
            self._panel.say(tr(error))
            return
        self.lines.setToGeometry(figure.lines, None)
        if figure.centre is not None:
            self.centre.addPoint(figure.centre)
        self._panel.say(figure.text, is_result=True)
        self._panel.setUserVisible(True)
