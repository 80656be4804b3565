"""Output layers that lose nothing silently."""

from __future__ import annotations

import math
from collections.abc import Sequence
from pathlib import PurePath
from typing import Any

from qgis.core import QgsFeature, QgsFeatureSink, QgsFields, QgsGeometry, QgsWkbTypes

from ...core.errors import HaritaError
from ..common.compat import make_field
from .cells import cells
from .formulas import FIRST_CHARACTERS, quoted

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


def with_quoted_names(fields: QgsFields) -> QgsFields:
    renamed = QgsFields(fields)
    for index, name in enumerate(fields.names()):
        if quoted(name) != name:
            renamed.rename(index, quoted(name))
    return renamed


class Sink:
    """An output layer. One that the user left out is false, and takes features unseen."""

    def __init__(
        self, label: str, fields: QgsFields, target: QgsFeatureSink | None, is_csv: bool = False
    ) -> None:
        self.fields = fields
        self.label = label
        self._target = target
        #: The indices of the fields whose text a spreadsheet could take for a formula.
        self._exposed = [
            index for index, field in enumerate(fields) if is_csv and not field.isNumeric()
        ]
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
        for index in self._exposed:
            features = _with_quoted_text(features, index)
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

    def _refusal(self, cause: str) -> HaritaError:
        return HaritaError(
            "Could not write to the output “{output}”: {cause}", output=self.label, cause=cause
        )


def _with_quoted_text(features: list[QgsFeature], index: int) -> list[QgsFeature]:
    """Those that change are copied, since the caller may write them elsewhere too."""
    features = list(features)
    for row, text in enumerate(cells(features, index)):
        if type(text) is str and text[:1] in FIRST_CHARACTERS and quoted(text) != text:
            features[row] = QgsFeature(features[row])
            features[row].setAttribute(index, quoted(text))
    return features


def _attribute(value: Any) -> Any:
    if hasattr(value, "dtype"):
        value = value.item()
    return None if isinstance(value, float) and math.isnan(value) else value
