"""The Processing provider."""

from __future__ import annotations

import importlib
import pkgutil
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsMessageLog, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .common.i18n import tr
from .common.resources import RESOURCES, icon_path
from .framework.base import HaritaAlgorithm
from .framework.models import ShippedModel
from .rasters.output import DRIVERS, can_write

GROUP_FOLDERS = ("worldmaps", "sheets", "maritime", "latitudes", "survey", "conformal")


def _group_modules() -> list[str]:
    return [
        f"{folder}.{entry.name}"
        for folder in GROUP_FOLDERS
        for entry in pkgutil.iter_modules([str(Path(__file__).parent / folder)])
    ]


class HaritaProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "harita"

    def name(self) -> str:
        return "Harita"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return icon_path("harita")

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return list(DRIVERS)

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[Any]:
        """QGIS 4 asks this instead."""
        return list(filter(can_write, super().supportedOutputRasterLayerFormatAndExtensions()))

    def load(self) -> bool:
        """Waits for the registry to list this provider, since the models find their steps there."""
        QgsApplication.processingRegistry().providerAdded.connect(self._load_once_listed)
        return True

    def _load_once_listed(self) -> None:
        QgsApplication.processingRegistry().providerAdded.disconnect(self._load_once_listed)
        self.refreshAlgorithms()

    def loadAlgorithms(self) -> None:
        """Adds the algorithm that each file of the groups defines, and the graphical models."""
        for name in _group_modules():
            try:
                module = importlib.import_module(f"{__package__}.{name}")
            except ImportError as error:
                # A library that is missing from this QGIS must not cost the other algorithms.
                text = tr("The algorithm {name} is not available: {cause}")
                QgsMessageLog.logMessage(text.format(name=name, cause=error), "Harita")
                continue
            for member in vars(module).values():
                if (
                    isinstance(member, type)
                    and issubclass(member, HaritaAlgorithm)
                    and member.__module__ == module.__name__
                ):
                    self.addAlgorithm(member())
        for path in sorted((RESOURCES / "models").glob("*.model3")):
            self.addAlgorithm(ShippedModel(path))
