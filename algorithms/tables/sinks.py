"""Output layers that lose nothing silently."""

from __future__ import annotations

import math
import os
from collections.abc import Sequence
from pathlib import PurePath
from typing import Any

from qgis.core import QgsFeature, QgsFeatureSink, QgsFields, QgsGeometry, QgsWkbTypes

from ...core.errors import HaritaError
from ..common.compat import make_field
from .formulas import quote_formulas

#: Names and Python types (``float``, ``int``, ``str``, ``bool``) of an algorithm's own fields.
NewFields = Sequence[tuple[str, type]]

_FAST_INSERT = QgsFeatureSink.Flag.FastInsert


def needs_geometry(destination: str, wkb_type: Any) -> bool:
    """Whether the format drops a row that has no geometry, or puts its point at (0, 0)."""
    suffix = PurePath(destination.partition("|")[0]).suffix.lower()
    if QgsWkbTypes.flatType(wkb_type) == QgsWkbTypes.Type.Point:
        return suffix in (".fgb", ".sqlite", ".kml", ".tab", ".mif")
    return suffix == ".fgb" and wkb_type != QgsWkbTypes.Type.NoGeometry


def free_name(name: str, fields: QgsFields) -> str:
    """``name``, or ``name_2`` and so on if it is taken. Most formats ignore case."""
    taken = {item.lower() for item in fields.names()}
    candidate, number = name, 1
    while candidate.lower() in taken:
        number += 1
        candidate = f"{name}_{number}"
    return candidate


def extend_fields(kept: QgsFields, added: NewFields) -> QgsFields:
    fields = QgsFields(kept)
    for name, kind in added:
        fields.append(make_field(free_name(name, fields), kind))
    return fields


class Sink:
    """An output layer. One that the user left out is false, and takes features unseen."""

    def __init__(
        self, label: str, fields: QgsFields, target: QgsFeatureSink | None, destination: str
    ) -> None:
        self.fields = fields
        self.label = label
        self._target = target
        self._destination = destination
        #: Set to 0 to have the rows without geometry counted.
        self.without_geometry: int | None = None

    def __bool__(self) -> bool:
        return self._target is not None

    def add(self, values: Sequence[Any], geometry: QgsGeometry | None = None) -> None:
        """Writes one row. numpy scalars are unwrapped, and NaN is written as NULL."""
        if self._target is None:
            return
        feature = QgsFeature(self.fields)
        feature.setAttributes([_attribute(value) for value in values])
        if geometry is not None:
            feature.setGeometry(geometry)
        self.add_features([feature])

    def add_features(self, features: list[QgsFeature]) -> None:
        """Writes ready-made features, which is much faster than ``add``."""
        if self.without_geometry is not None:
            self.without_geometry += sum(feature.geometry().isEmpty() for feature in features)
        if self._target is not None and not self._target.addFeatures(features, _FAST_INSERT):
            raise self._refusal(self._target.lastError())

    def close(self) -> None:
        """Finishes the file. QGIS closes it when the last reference goes.

        No local variable may hold the sink: in a traceback it would outlive its context.
        """
        try:
            if self._target is not None and not self._target.flushBuffer():
                raise self._refusal(self._target.lastError())
        finally:
            self._target = None
        path = self._destination.partition("|")[0]
        if path.lower().endswith(".csv") and os.path.isfile(path):
            try:
                quote_formulas(path)
            except OSError as error:
                raise self._refusal(str(error)) from None

    def _refusal(self, cause: str) -> HaritaError:
        return HaritaError(
            "Could not write to the output “{output}”: {cause}", output=self.label, cause=cause
        )


def _attribute(value: Any) -> Any:
    if hasattr(value, "dtype"):
        value = value.item()
    return None if isinstance(value, float) and math.isnan(value) else value
