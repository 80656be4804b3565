"""The graphical models that ship with the plugin."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingModelAlgorithm

from ...core.errors import HaritaError
from .i18n import tr


class ShippedModel(QgsProcessingModelAlgorithm):
    """A model whose id is its file's name, so that its title can change and be translated."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path
        if not self.fromFile(str(path)):
            raise HaritaError("Could not read the model “{file}”.", file=path.name)

    def name(self) -> str:
        return self._path.stem

    def displayName(self) -> str:
        return tr(super().displayName())

    def createInstance(self) -> ShippedModel:
        return ShippedModel(self._path)
