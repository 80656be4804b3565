"""One execution of an algorithm: its outputs, on top of its arguments and input layers."""

from __future__ import annotations

from contextlib import ExitStack
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsWkbTypes,
)

from ...core.errors import Message
from ..common.i18n import tr
from ..common.quiet import quiet_gdal
from ..tables.sinks import NewFields, Sink, extend_fields, free_name, needs_geometry
from ..tables.sources import Source
from .input_layers import InputLayers
from .styles import Style, style_on_load


class Run(InputLayers):
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        super().__init__(algorithm, parameters, context, feedback)
        self.results: dict[str, Any] = {}
        self._sinks: list[Sink] = []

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
        super().close()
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
