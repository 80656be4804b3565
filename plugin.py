"""Wiring: what the plugin adds to QGIS when loaded, and takes away when unloaded."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .algorithms.provider import HaritaProvider
from .ui import expressions


class HaritaPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: HaritaProvider | None = None

    def initProcessing(self) -> None:
        """Also called on its own, with no interface, by ``qgis_process``."""
        if self.provider is None:
            self.provider = HaritaProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)
            expressions.register()

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
            expressions.unregister()
