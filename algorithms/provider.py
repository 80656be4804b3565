"""The Processing provider."""

from __future__ import annotations

import importlib
import pkgutil
from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .support.base import HaritaAlgorithm
from .support.resources import icon_path


class HaritaProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "harita"

    def name(self) -> str:
        return "Harita"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return icon_path("harita")

    def loadAlgorithms(self) -> None:
        """Adds the algorithm that each file of this folder defines."""
        for entry in pkgutil.iter_modules([str(Path(__file__).parent)]):
            module = importlib.import_module(f"{__package__}.{entry.name}")
            for member in vars(module).values():
                if (
                    isinstance(member, type)
                    and issubclass(member, HaritaAlgorithm)
                    and member.__module__ == module.__name__
                ):
                    self.addAlgorithm(member())
