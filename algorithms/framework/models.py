"""The graphical models that ship with the plugin."""

from __future__ import annotations

from html import escape
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingException, QgsProcessingFeedback, QgsProcessingModelAlgorithm

from ...core.errors import HaritaError
from ..common.i18n import tr
from ..common.resources import manual_url
from .base import group_names, left_to_qgis
from .destinations import check_destinations
from .run import Run


class ShippedModel(QgsProcessingModelAlgorithm):
    """A model whose id is its file's name, so that its texts can change and be translated.

    Its group in the file is a key of ``group_names()``, and its help's URL a page of the manual.
    """

    #: Why the prepared run must not start.
    _refusal = ""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path
        if not self.fromFile(str(path)):
            raise HaritaError("Could not read the model “{file}”.", file=path.name)
        for definition in (*self.parameterDefinitions(), *self.outputDefinitions()):
            if hasattr(definition, "setDescription"):
                definition.setDescription(tr(definition.description()))
        for parameter in self.parameterDefinitions():
            parameter.setHelp(tr(parameter.help()))
            if parameter.type() == "enum":
                parameter.setOptions([tr(option) for option in parameter.options()])

    def name(self) -> str:
        return self._path.stem

    def displayName(self) -> str:
        return tr(super().displayName())

    def groupId(self) -> str:
        return super().group()

    def group(self) -> str:
        return group_names()[self.groupId()]

    def shortHelpString(self) -> str:
        paragraphs = self.helpContent()["ALG_DESC"].split("\n")
        return "\n".join(escape(tr(text), quote=False) for text in paragraphs)

    def shortDescription(self) -> str:
        return tr(super().shortDescription())

    def helpUrl(self) -> str:
        return manual_url(super().helpUrl())

    def tags(self) -> list[str]:
        steps = (child.algorithm() for child in self.childAlgorithms().values())
        return sorted({tag for step in steps if step for tag in step.tags()})

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        return super().checkParameterValues(left_to_qgis(self, parameters, context), context)

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        """No step sees both the model's inputs and its outputs, so they are compared here."""
        run = Run(self, parameters, context, QgsProcessingFeedback())
        try:
            run.find_inputs()
            check_destinations(run)
        except HaritaError as error:
            self._refusal = tr(error)
        return True

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> Any:
        if self._refusal:
            raise QgsProcessingException(self._refusal)
        results = super().processAlgorithm(parameters, context, feedback)
        # QGIS would name the layers after the outputs' ids, most of which are OUTPUT.
        for output in self.destinationParameterDefinitions():
            layer = results.get(output.name())
            if isinstance(layer, str) and context.willLoadLayerOnCompletion(layer):
                context.layerToLoadOnCompletionDetails(layer).name = output.description()
        return results

    def createInstance(self) -> ShippedModel:
        return ShippedModel(self._path)
