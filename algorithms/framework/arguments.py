"""The values that a run's parameters were given."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)

from ...core.ellipsoid import ELLIPSOIDS, Ellipsoid
from ...core.errors import HaritaError
from ..common.compat import is_null
from ..common.log import Log
from ..crs.parts import ellipsoid_of
from ..crs.transform import Transform


class Arguments(Log):
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        super().__init__(feedback)
        self.algorithm = algorithm
        self.parameters = parameters
        self.context = context

    def label(self, name: str) -> str:
        """A parameter as messages name it, for users of the dialog and of scripts."""
        return f"“{self.algorithm.parameterDefinition(name).description()}” ({name})"

    def value(self, name: str) -> Any:
        """A parameter as it was given, without what dialogs and models wrap it in."""
        return self._unwrapped(self.parameters.get(name))

    def values(self, name: str) -> list[Any]:
        """As ``value``, for a parameter that may hold none or several."""
        pending, values = [self.parameters.get(name)], []
        while pending:
            value = self._unwrapped(pending.pop(0))
            if isinstance(value, list):
                pending[:0] = value
            elif not is_null(value) and value != "":
                values.append(value)
        return values

    def _unwrapped(self, value: Any) -> Any:
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        elif isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return value

    def given(self, name: str) -> bool:
        """Whether an optional parameter has a value."""
        return bool(self.values(name))

    def number(self, name: str) -> float:
        definition = self.algorithm.parameterDefinition(name)
        minimum, maximum = definition.minimum(), definition.maximum()
        value = self.algorithm.parameterAsDouble(self.parameters, name, self.context)
        if not minimum <= value <= maximum:
            raise HaritaError(
                "{parameter} must be between {minimum:.10g} and {maximum:.10g}, not {value:.10g}.",
                parameter=self.label(name),
                minimum=minimum,
                maximum=maximum,
                value=value,
            )
        return value

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def boolean(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def choice(self, name: str) -> int:
        return self.algorithm.parameterAsEnum(self.parameters, name, self.context)

    def text(self, name: str) -> str:
        return self.algorithm.parameterAsString(self.parameters, name, self.context)

    def ellipsoid(self, crs: QgsCoordinateReferenceSystem) -> Ellipsoid:
        """The ``ELLIPSOID`` parameter, for a layer in this CRS."""
        value = self.choice("ELLIPSOID")
        # qgis_process takes --ELLIPSOID=3 for its own option, and leaves the value in the context.
        if not value and self.context.ellipsoid().isdecimal():
            value = int(self.context.ellipsoid())
            if value > len(ELLIPSOIDS):
                raise HaritaError(
                    "{parameter} has no option {value}.",
                    parameter=self.label("ELLIPSOID"),
                    value=value,
                )
        return ELLIPSOIDS[value - 1] if value else ellipsoid_of(crs)

    def transform(
        self, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
    ) -> Transform:
        return Transform(source, target, self.context.transformContext())
