"""The manual that ships with the plugin, in a window that needs no network."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QImage, QTextCursor, QTextDocument
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QTextBrowser, QVBoxLayout, QWidget

from ..algorithms.common.i18n import tr
from ..algorithms.common.resources import ROOT

_PICTURE_WIDTH = 780


class _Browser(QTextBrowser):
    def loadResource(self, kind: int, name: QUrl) -> Any:
        if name.path().endswith(".png"):
            image = QImage(self.source().resolved(name).toLocalFile())
            width = min(image.width(), _PICTURE_WIDTH)
            return image.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
        return super().loadResource(kind, name)


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Harita manual"))
        self.resize(_PICTURE_WIDTH + 80, 720)
        self.browser = _Browser(self)
        self.browser.setOpenExternalLinks(True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        back = buttons.addButton(tr("Back"), QDialogButtonBox.ButtonRole.ResetRole)
        back.setEnabled(False)
        back.clicked.connect(self.browser.backward)
        self.browser.backwardAvailable.connect(back.setEnabled)
        layout = QVBoxLayout(self)
        layout.addWidget(self.browser)
        layout.addWidget(buttons)
        home = QUrl.fromLocalFile(str(ROOT / "README.md"))
        self.browser.setSource(home, QTextDocument.ResourceType.MarkdownResource)
        # The README ends with the table of pages.
        self.browser.moveCursor(QTextCursor.MoveOperation.End)
