"""Wiring: what the plugin adds to QGIS when loaded, and takes away when unloaded."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .algorithms.provider import HaritaProvider
from .ui import expressions, translation


class HaritaPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: HaritaProvider | None = None
        self.translator: Any = None
        self.desktop: Any = None

    def initProcessing(self) -> None:
        """Also called on its own, with no interface, by ``qgis_process``."""
        if self.provider is None:
            self.translator = translation.install()
            self.provider = HaritaProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)
            expressions.register()

    def initGui(self) -> None:
        from .ui.desktop import Desktop

        self.initProcessing()
        self.desktop = Desktop(self.iface, self.provider)

    def unload(self) -> None:
        if self.desktop is not None:
            self.desktop.remove()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            expressions.unregister()
        if self.translator is not None:
            QgsApplication.removeTranslator(self.translator)
        self.desktop = self.provider = self.translator = None
