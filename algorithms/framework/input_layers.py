"""The layers and fields that a run's parameters name."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsRasterLayer,
)

from ...core.errors import HaritaError
from ..common.i18n import tr
from ..tables.inputs import Input, find_input, open_raster_layer
from ..tables.names import find_column
from ..tables.opening import read_input, with_geometry
from ..tables.options import apply_options
from ..tables.sources import Source
from .arguments import Arguments
from .parameters import geometry_need, usual_names

#: The types of the parameters that name layers.
LAYER_TYPES = ("source", "multilayer", "raster")


class InputLayers(Arguments):
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        super().__init__(algorithm, parameters, context, feedback)
        #: What each layer parameter names, once ``find_inputs`` has run. It is empty if not given.
        self.inputs: dict[str, list[Input]] = {}
        self._sources: dict[str, list[Source]] = {}

    def find_inputs(self) -> None:
        """Call it in the thread that owns the layers; nothing touches them afterwards."""
        for definition in self.algorithm.parameterDefinitions():
            if definition.type() in LAYER_TYPES:
                name, raster = definition.name(), definition.type() == "raster"
                self.inputs[name] = [self._input(name, item, raster) for item in self.values(name)]

    def _input(self, name: str, value: Any, raster: bool) -> Input:
        selected_only = getattr(self.parameters[name], "selectedFeaturesOnly", False)
        found = find_input(value, self.context, raster, selected_only)
        if found is None:
            raise HaritaError(
                "{parameter}: there is no such layer or file as “{value}”.",
                parameter=self.label(name),
                value=value.name() if isinstance(value, QgsMapLayer) else value,
            )
        return found

    def _required(self, name: str) -> Input:
        if not self.inputs[name]:
            raise HaritaError("{parameter} is empty.", parameter=self.label(name))
        return self.inputs[name][0]

    def path(self, name: str) -> str:
        """The file of an input, or an empty string for a layer that has none."""
        return self._required(name).path

    def raster(self, name: str) -> QgsRasterLayer:
        layer = self.raster_if_readable(name)
        if layer is None:
            raise HaritaError("QGIS cannot open “{file}” as a raster.", file=self.path(name))
        return layer

    def raster_if_readable(self, name: str) -> QgsRasterLayer | None:
        """The run's own copy of the layer; None for a file that QGIS cannot open."""
        return open_raster_layer(self._required(name))

    def sources(self, name: str) -> list[Source]:
        """The layers of a parameter that takes any number of them."""
        if name not in self._sources:
            self._sources[name] = [self._source(name, item) for item in self.inputs[name]]
        return self._sources[name]

    def _source(self, name: str, found: Input) -> Source:
        wanted = [
            field
            for item in self.algorithm.parameterDefinitions()
            if item.type() == "field" and item.parentLayerParameterName() == name
            for field in (self.text(item.name()), *usual_names(item))
        ]
        need = geometry_need(self.algorithm.parameterDefinition(name))
        contents = read_input(self, found, need, wanted)
        contents = with_geometry(
            self, found, contents, need, wanted, self.context.transformContext()
        )
        contents = apply_options(self, found.name, contents, self.parameters[name], self.context)
        return Source(self, name, found.name, contents)

    def source(self, name: str) -> Source:
        self._required(name)
        return self.sources(name)[0]

    def optional_source(self, name: str) -> Source | None:
        return self.source(name) if self.given(name) else None

    def field(self, name: str, source: Source) -> int:
        """The index of the field that a parameter names.

        If it is left empty or at its default, a field with one of its usual names serves.
        """
        definition = self.algorithm.parameterDefinition(name)
        field = self.text(name) or definition.defaultValue() or ""
        index = source.find(field)
        if index < 0 and field in ("", definition.defaultValue()):
            usual = find_column(source.fields.names(), usual_names(definition))
            if usual is not None:
                text = tr("{parameter}: the field “{field}” is used.")
                self.info(
                    text.format(parameter=self.label(name), field=source.fields[usual].name())
                )
                return usual
        if not field:
            raise HaritaError(
                "Choose {parameter}. The layer “{layer}” has: {fields}.",
                parameter=self.label(name),
                layer=source.name,
                fields=", ".join(source.fields.names()),
            )
        if index < 0:
            raise HaritaError(
                "{parameter}: the layer “{layer}” has no field “{field}”. It has: {fields}.",
                parameter=self.label(name),
                layer=source.name,
                field=field,
                fields=", ".join(source.fields.names()),
            )
        return index

    def optional_field(self, name: str, source: Source) -> int | None:
        return self.field(name, source) if self.text(name) else None

    def close(self) -> None:
        self.inputs.clear()
        self._sources.clear()
