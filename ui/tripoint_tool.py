"""The map tool that shows the point equally far from three clicks."""

from __future__ import annotations

from html import escape
from typing import Any

from qgis.core import Qgis, QgsGeometry, QgsPointXY, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsMapTool, QgsMessageBar, QgsRubberBand, QgsSnapIndicator
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QApplication, QLineEdit, QPushButton

from ..algorithms.support.i18n import tr
from ..core.errors import HaritaError
from .tripoint_figure import tripoint_figure

_POINTS = QgsWkbTypes.GeometryType.PointGeometry
_LINES = QgsWkbTypes.GeometryType.LineGeometry


class TripointTool(QgsMapTool):
    def __init__(self, canvas: QgsMapCanvas, messages: QgsMessageBar) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self._messages = messages
        self._message: Any = None
        self._points: list[QgsPointXY] = []
        self._snap = QgsSnapIndicator(canvas)
        self.lines = self._band(_LINES, "#1f4e79")
        self.clicks = self._band(_POINTS, "#1f4e79")
        self.centre = self._band(_POINTS, "#c8402f")
        canvas.destinationCrsChanged.connect(self.clear)

    def _band(self, kind: Any, color: str) -> QgsRubberBand:
        band = QgsRubberBand(self.canvas(), kind)
        band.setColor(QColor(color))
        band.setWidth(2)
        band.setIconSize(8)
        return band

    def remove(self) -> None:
        """Takes off the canvas all that the tool has put there."""
        self.canvas().unsetMapTool(self)
        self.canvas().destinationCrsChanged.disconnect(self.clear)
        self.clear()
        for item in (self.lines, self.clicks, self.centre, self._snap):
            sip.delete(item)

    def clear(self) -> None:
        self._points = []
        self.lines.reset(_LINES)
        self.clicks.reset(_POINTS)
        self.centre.reset(_POINTS)
        self._say(None)

    def activate(self) -> None:
        super().activate()
        if not self._points:
            hint = tr("Click three points. A right click or Esc starts again.")
            self._say(self._messages.createMessage(tr("Tripoint"), hint))

    def deactivate(self) -> None:
        # The figure stays, so that users can pan and zoom between clicks and around the result.
        self._snap.setVisible(False)
        if not self._points:
            self._say(None)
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
            message = self._messages.createMessage(tr("Tripoint"), escape(tr(error)))
            self._say(message, Qgis.MessageLevel.Warning)
            return
        self.lines.setToGeometry(figure.lines, None)
        if figure.centre is not None:
            self.centre.addPoint(figure.centre)
        result = QLineEdit(figure.text, readOnly=True, cursorPosition=0)
        copy = QPushButton(tr("Copy"))
        copy.clicked.connect(lambda: QApplication.clipboard().setText(figure.text))
        message = self._messages.createMessage(tr("Tripoint"), "")
        message.layout().addWidget(result, 10)
        message.layout().addWidget(copy)
        self._say(message)

    def _say(self, message: Any, level: Any = Qgis.MessageLevel.Info) -> None:
        """Replaces the tool's item in the message bar, which the user may have closed."""
        if self._message is not None and self._message in self._messages.items():
            self._messages.popWidget(self._message)
        self._message = message
        if message is not None:
            self._messages.pushWidget(message, level, 0)
