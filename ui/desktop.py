"""The Harita menu and toolbar button, and the windows that they open."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.core import QgsProcessingProvider
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QDialog, QMenu

from ..algorithms.common.i18n import tr
from ..algorithms.common.resources import icon_path
from ..algorithms.framework.base import group_names
from .manual import Manual
from .mayr_dialog import MayrDialog
from .tripoint_panel import TripointPanel
from .tripoint_tool import TripointTool


class Desktop:
    def __init__(self, iface: Any, provider: QgsProcessingProvider) -> None:
        self._iface = iface
        self.windows: dict[str, QDialog] = {}
        self.panel = TripointPanel(iface.mainWindow())
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        self.panel.hide()
        self.tool = TripointTool(iface.mapCanvas(), self.panel)
        bar = iface.mainWindow().menuBar()
        self.menu = QMenu("Harita", bar)

        self._add(tr("Franz Mayr map…"), "harita", self._open_mayr)
        self.tool_action = self._add(tr("Tripoint tool"), "tripoint", self._toggle_tool)
        self.tool_action.setCheckable(True)
        self.tool_action.setToolTip(tr("Click three points to find the one equally far from them"))
        self.tool.setAction(self.tool_action)
        iface.addToolBarIcon(self.tool_action)

        self.menu.addSeparator()
        algorithms = sorted(provider.algorithms(), key=lambda item: item.displayName())
        for group, title in group_names().items():
            submenu = self.menu.addMenu(QIcon(icon_path(group)), title)
            for member in (item for item in algorithms if item.groupId() == group):
                action = submenu.addAction(member.icon(), member.displayName() + "…")
                action.setData(member.id())
                action.triggered.connect(partial(_open_algorithm, member.id()))
        self.menu.addSeparator()
        self._add(tr("Manual"), "", self._open_manual)
        # QGIS's own Help menu stays the last.
        bar.insertMenu(bar.actions()[-1] if bar.actions() else None, self.menu)

    def remove(self) -> None:
        self._iface.removeToolBarIcon(self.tool_action)
        self.tool.remove()
        for widget in (self.tool, self.panel, self.menu, *self.windows.values()):
            sip.delete(widget)

    def _add(self, text: str, icon: str, slot: Callable[[], None]) -> Any:
        action = self.menu.addAction(QIcon(icon_path(icon)) if icon else QIcon(), text)
        action.triggered.connect(lambda: slot())
        return action

    def _show(self, name: str, make: Callable[[], QDialog]) -> None:
        if name not in self.windows:
            self.windows[name] = make()
        self.windows[name].show()
        self.windows[name].raise_()

    def _open_mayr(self) -> None:
        self._show("mayr", lambda: MayrDialog(self._iface))

    def _open_manual(self) -> None:
        self._show("manual", lambda: Manual(self._iface.mainWindow()))

    def _toggle_tool(self) -> None:
        canvas = self._iface.mapCanvas()
        if canvas.mapTool() is self.tool:
            canvas.unsetMapTool(self.tool)
        else:
            canvas.setMapTool(self.tool)


def _open_algorithm(identifier: str, _checked: bool = False) -> None:
    import processing

    processing.execAlgorithmDialog(identifier)
