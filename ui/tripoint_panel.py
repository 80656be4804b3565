"""The panel in which the tripoint tool shows its hint, its result or its refusal."""

from __future__ import annotations

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtWidgets import QApplication, QPlainTextEdit, QPushButton, QVBoxLayout, QWidget

from ..algorithms.common.i18n import tr


class TripointPanel(QgsDockWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(tr("Tripoint"), parent)
        self.setObjectName("HaritaTripoint")
        self.text = QPlainTextEdit(readOnly=True)
        self.text.setPlaceholderText(tr("Click three points. A right click or Esc starts again."))
        self.copy = QPushButton(tr("Copy"), enabled=False)
        self.copy.clicked.connect(self._copy)
        self.setWidget(QWidget(self))
        layout = QVBoxLayout(self.widget())
        layout.addWidget(self.text)
        layout.addWidget(self.copy)

    def say(self, text: str, is_result: bool = False) -> None:
        self.text.setPlainText(text)
        self.copy.setEnabled(is_result)

    def _copy(self) -> None:
        QApplication.clipboard().setText(self.text.toPlainText())
