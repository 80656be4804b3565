"""The base class of every algorithm."""

from __future__ import annotations

from contextlib import suppress
from html import escape
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProperty,
)
from qgis.PyQt.QtGui import QIcon

from ...core.errors import HaritaError
from ..common.i18n import tr
from ..common.log import Cancelled
from ..common.resources import icon_path, manual_url
from ..tables.inputs import Input, is_file
from .destinations import check_destinations
from .input_layers import LAYER_TYPES
from .parameters import usual_names
from .run import Run


def group_names() -> dict[str, str]:
    """The toolbox's groups by id, in the menu's order. An id also names the group's icon."""
    return {
        "worldmaps": tr("World maps"),
        "boundaries": tr("Maritime boundaries"),
        "latitudes": tr("Latitudes"),
        "reductions": tr("Survey reductions"),
        "conformal": tr("Conformal projections"),
    }


class HaritaAlgorithm(QgsProcessingAlgorithm):
    """An algorithm is its names, its parameters and ``execute``."""

    ID = ""
    #: A key of ``group_names()``.
    GROUP = ""
    #: The page of the manual, in ``docs``.
    MANUAL = ""

    #: Between ``prepareAlgorithm`` and ``processAlgorithm``: the inputs, or why there are none.
    _prepared: dict[str, list[Input]] | str = ""

    def define_parameters(self) -> list[Any]:
        raise NotImplementedError

    def define_outputs(self) -> list[Any]:
        """Outputs that are not parameters too, such as numbers."""
        return []

    def help_paragraphs(self) -> list[str]:
        """The help, as translated plain text."""
        raise NotImplementedError

    def execute(self, run: Run) -> None:
        """Does the work; raises ``HaritaError`` for input that it cannot process."""
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return group_names()[self.GROUP]

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return icon_path(self.GROUP)

    def shortHelpString(self) -> str:
        # The dialog makes a paragraph of each line.
        return "\n".join(escape(text, quote=False) for text in self.help_paragraphs())

    def helpUrl(self) -> str:
        return manual_url(self.MANUAL)

    def createInstance(self) -> HaritaAlgorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        for parameter in self.define_parameters():
            self.addParameter(parameter)
        for output in self.define_outputs():
            self.addOutput(output)

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        return super().checkParameterValues(left_to_qgis(self, parameters, context), context)

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> bool:
        """Runs in the thread of the project's layers. QGIS would drop an error raised here."""
        run = Run(self, parameters, context, feedback or QgsProcessingFeedback())
        try:
            run.find_inputs()
            check_destinations(run)
            self._prepared = run.inputs
        except HaritaError as error:
            self._prepared = tr(error)
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        outcome = self._attempt(Run(self, parameters, context, feedback or QgsProcessingFeedback()))
        if isinstance(outcome, dict):
            return outcome
        # QGIS never frees this exception. Were the run in its frames, the inputs would stay open.
        del parameters, context, feedback
        raise QgsProcessingException(outcome)

    def _attempt(self, run: Run) -> dict[str, Any] | str:
        """The results, or why there are none."""
        if isinstance(self._prepared, str):
            return self._prepared
        run.inputs = self._prepared
        try:
            try:
                self.execute(run)
                run.progress(1.0)
            except Cancelled:
                run.warn(tr("Cancelled: the outputs are incomplete."))
            finally:
                run.close()
        except HaritaError as error:
            return tr(error)
        except QgsProcessingException as error:
            return str(error)
        return run.results


def left_to_qgis(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Any]:
    """The parameters for QGIS to check, without what the run checks better.

    QGIS names no limit when it refuses a number, ignores a field's default, and says "not found"
    of a file that it cannot open.
    """
    run, checked = Run(algorithm, parameters, context, QgsProcessingFeedback()), dict(parameters)
    # QGIS accepts any expression, since it cannot know the value yet.
    unknown = QgsProperty.fromExpression("''")
    for item in algorithm.parameterDefinitions():
        name = item.name()
        if item.type() == "number":
            with suppress(KeyError, TypeError, ValueError):
                checked[name] = min(max(float(parameters[name]), item.minimum()), item.maximum())
        elif item.type() == "field" and (item.defaultValue() or usual_names(item)):
            checked[name] = unknown
        elif item.type() == "multilayer":
            checked[name] = [value for value in run.values(name) if not is_file(value)] or None
        elif item.type() in LAYER_TYPES and is_file(run.value(name)):
            checked[name] = unknown
    return checked
