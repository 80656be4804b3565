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
)
from qgis.PyQt.QtGui import QIcon

from ...core.errors import HaritaError
from ..common.i18n import tr
from ..common.log import Cancelled
from ..common.resources import icon_path, manual_url
from ..tables.misreads import check_table
from .destinations import check_destinations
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
    """An algorithm is its names, its parameters and ``execute``; it keeps no state."""

    ID = ""
    #: A key of ``group_names()``.
    GROUP = ""
    #: The page of the manual, in ``docs``.
    MANUAL = ""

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
        ok, message = super().checkParameterValues(self._within_limits(parameters), context)
        if not ok:
            run = Run(self, parameters, context, QgsProcessingFeedback())
            message = _explain_refusal(run) or message
        return ok, message

    def _within_limits(self, parameters: dict[str, Any]) -> dict[str, Any]:
        """Leaves a number's limits to ``Run.number``, since QGIS's refusal does not name them."""
        checked = dict(parameters)
        for item in self.parameterDefinitions():
            if item.type() == "number":
                with suppress(KeyError, TypeError, ValueError):
                    value = float(parameters[item.name()])
                    checked[item.name()] = min(max(value, item.minimum()), item.maximum())
        return checked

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
        try:
            try:
                check_destinations(run)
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


def _explain_refusal(run: Run) -> str:
    """Why QGIS cannot open a CSV file among the inputs, where it only says "not found"."""
    for definition in run.algorithm.parameterDefinitions():
        value = run.parameters.get(definition.name())
        if definition.type() == "source" and not definition.checkValueIsAcceptable(
            value, run.context
        ):
            try:
                check_table(run, run.value(definition.name()), run.context)
            except HaritaError as error:
                return tr(error)
    return ""
