"""One execution of an algorithm: its parameters, log, progress and outputs."""

from __future__ import annotations

from contextlib import ExitStack
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsRasterLayer,
    QgsWkbTypes,
)

from ...core.ellipsoid import ELLIPSOIDS, Ellipsoid
from ...core.errors import HaritaError, Message
from ..common.compat import is_null
from ..common.i18n import tr
from ..common.log import Log
from ..common.quiet import quiet_gdal
from ..crs.parts import ellipsoid_of
from ..crs.transform import Transform
from ..tables.inputs import Input, find_input, open_raster_layer
from ..tables.names import find_column
from ..tables.opening import read_input, with_geometry
from ..tables.options import apply_options
from ..tables.sinks import NewFields, Sink, extend_fields, free_name, needs_geometry
from ..tables.sources import Source
from .parameters import geometry_need, usual_names
from .styles import Style, style_on_load

#: The types of the parameters that name layers.
LAYER_TYPES = ("source", "multilayer", "raster")


class Run(Log):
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
        self.results: dict[str, Any] = {}
        #: What each layer parameter names, once ``find_inputs`` has run. It is empty if not given.
        self.inputs: dict[str, list[Input]] = {}
        self._sources: dict[str, list[Source]] = {}
        self._sinks: list[Sink] = []

    # Parameters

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

    def transform(
        self, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
    ) -> Transform:
        return Transform(source, target, self.context.transformContext())

    # Outputs

    def sink(
        self,
        name: str,
        added: NewFields,
        wkb_type: Any = QgsWkbTypes.Type.NoGeometry,
        crs: QgsCoordinateReferenceSystem | None = None,
        kept: Source | None = None,
        style: Style | None = None,
    ) -> Sink:
        """Opens an output with the fields of ``kept``, then ``added``.

        Write at most one row for each feature of ``kept``: its primary key stays the key.
        """
        fields = extend_fields(kept.fields if kept else QgsFields(), added)
        first = fields.count() - len(added)
        # GDAL complains that a derived CRS has no WKT1 before it writes WKT2.
        with quiet_gdal():
            target, destination = self.algorithm.parameterAsSink(
                self.parameters,
                name,
                self.context,
                fields,
                wkb_type,
                crs if crs is not None else QgsCoordinateReferenceSystem(),
                layerOptions=self._key_options(name, fields, kept),
            )
        definition = self.algorithm.parameterDefinition(name)
        if target is not None:
            self.results[name] = destination
            for (wanted, _), actual in zip(added, fields.names()[first:]):
                if wanted != actual:
                    text = tr("The input already has a field “{name}”; the new one is “{new}”.")
                    self.warn(text.format(name=wanted, new=actual))
            if style is not None:
                style_on_load(self.context, destination, style)
        elif not definition.flags() & definition.Flag.FlagOptional:
            raise QgsProcessingException(self.algorithm.invalidSinkError(self.parameters, name))
        self._sinks.append(Sink(definition.description(), fields, target, destination or ""))
        if target is not None and needs_geometry(destination, wkb_type):
            self._sinks[-1].without_geometry = 0
        return self._sinks[-1]

    def _key_options(self, name: str, fields: QgsFields, kept: Source | None) -> list[str]:
        """GeoPackage makes ``fid`` its key, so one that may repeat needs another key."""
        index = fields.lookupField("fid")
        if index < 0 or ".gpkg" not in str(self.value(name)).lower():
            return []
        if kept is not None and kept.key == (index,):
            return []
        return [f"FID={free_name('fid', fields)}"]

    def rejects(self, source: Source) -> Rejects:
        """Opens ``REJECTED`` for features of this source, if the algorithm has that output."""
        sink = None
        if self.algorithm.parameterDefinition("REJECTED"):
            sink = self.sink("REJECTED", [("reason", str)], source.wkb_type, source.crs, source)
        return Rejects(self, sink)

    def file(self, name: str) -> str:
        """The path for an output file, or an empty string if the user left it out."""
        path = self.algorithm.parameterAsFileOutput(self.parameters, name, self.context)
        if path:
            self.results[name] = path
        return path

    def close(self) -> None:
        self.warn_totals()
        self.inputs.clear()
        self._sources.clear()
        with ExitStack() as closing:
            for sink in self._sinks:
                closing.callback(sink.close)
                if sink.without_geometry:
                    text = tr(
                        "Rows with no geometry in “{output}”: {count}. Its format may drop them or "
                        "put them at (0, 0). Write a GeoPackage (.gpkg) instead."
                    )
                    self.warn(text.format(output=sink.label, count=sink.without_geometry))


class Rejects:
    """Features that could not be processed: logged, counted, and kept in ``REJECTED``."""

    def __init__(self, run: Run, sink: Sink | None) -> None:
        self._run = run
        self._sink = sink
        self.count = 0

    def add(self, feature: QgsFeature, reason: str | Message, label: str = "") -> None:
        """``reason`` is translated text or a message; ``label`` replaces "Feature 7" in the log."""
        text = reason if isinstance(reason, str) else tr(reason)
        label = label or tr("Feature {id}").format(id=feature.id())
        self.count += 1
        self._run.warn_capped(tr("Rejected features"), f"{label}: {text}")
        if self._sink:
            self._sink.add([*feature.attributes(), text], feature.geometry())
