"""What the fields of a coast's features say: party, name, weight, effect and reach."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence

import numpy as np
from qgis.core import QgsFeature
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ...core.arrays import Array
from ...core.errors import HaritaError, Message
from ...core.units import NAUTICAL_MILE
from ..common.compat import is_null
from ..common.i18n import tr
from ..common.log import WARNING_CAP
from ..framework.run import Run
from ..tables.columns import read_numbers
from ..tables.sources import Source
from .coast_parameters import RANGE_LIMITS

#: Of a field that names the features, the likeliest first.
_NAME_FIELDS = ("name", "label", "feature", "point", "ad", "adı", "isim", "nom", "nombre", "id")
#: How a reach may be written.
_MILES = dict.fromkeys(("M", "NM", "nm", "nmi"), 1.0)


def label_of(value: object) -> str:
    """An attribute as a name: 7, 7.0 and " 7" are the same, and NULL is empty."""
    if is_null(value):
        return ""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODate)
    return " ".join(str(value).split())


def fault(source: Source, feature: QgsFeature, cause: Message) -> HaritaError:
    return HaritaError(
        "Feature {id} of “{layer}”: {cause}", id=feature.id(), layer=source.name, cause=cause
    )


def unnamed_parties(source: Source, field: str, ids: Sequence[int]) -> HaritaError:
    cause = Message("The field “{field}” names no party.", field=field)
    if len(ids) == 1:
        return HaritaError(
            "Feature {id} of “{layer}”: {cause}", id=ids[0], layer=source.name, cause=cause
        )
    return HaritaError(
        "{count} features of “{layer}” ({ids}): {cause}",
        count=len(ids),
        layer=source.name,
        ids=", ".join(map(str, ids[:WARNING_CAP])) + ", …" * (len(ids) > WARNING_CAP),
        cause=cause,
    )


class Attributes:
    """The chosen fields of one layer. Each must be in one of ``sources``, which are all."""

    def __init__(self, run: Run, source: Source, sources: Sequence[Source]) -> None:
        self._run, self._source, self._sources = run, source, sources
        self.party_field = self._field("PARTY_FIELD")
        self._weight, self._effect, self._reach, self._name = map(
            self._field, ("WEIGHT_FIELD", "EFFECT_FIELD", "REACH_FIELD", "NAME_FIELD")
        )
        if self._name is None:
            usual = map(source.fields.lookupField, _NAME_FIELDS)
            self._name = next((i for i in usual if i >= 0 and i != self.party_field), None)
        self._empty: Counter[str] = Counter()

    def parties(self, features: Sequence[QgsFeature]) -> list[str]:
        return self._labels(features, self.party_field)

    def names(self, features: Sequence[QgsFeature]) -> list[str]:
        return self._labels(features, self._name)

    def weights(self, features: Sequence[QgsFeature]) -> Array:
        def refusal(**given: object) -> Message:
            return Message(
                "The weight in “{field}” must be a positive number, not “{value}”.", **given
            )

        values = self._numbers(features, self._weight, lambda v: v > 0, refusal)
        return self._or_one(values, self._weight)

    def effects(self, features: Sequence[QgsFeature]) -> Array:
        def refusal(**given: object) -> Message:
            return Message("The effect in “{field}” must be 1, 0.5 or 0, not “{value}”.", **given)

        values = self._numbers(features, self._effect, lambda v: np.isin(v, (0, 0.5, 1)), refusal)
        return self._or_one(values, self._effect)

    def reaches(self, features: Sequence[QgsFeature]) -> Array:
        """Metres."""
        least = RANGE_LIMITS[0]

        def refusal(**given: object) -> Message:
            return Message(
                "The reach in “{field}” must be at least {least:g} nautical miles, or empty for no "
                "limit, not “{value}”.",
                least=least,
                **given,
            )

        miles = self._numbers(features, self._reach, lambda v: v >= least, refusal, _MILES)
        return np.where(np.isnan(miles), np.inf, miles * NAUTICAL_MILE)

    def warn_of_empty_values(self) -> None:
        for field, count in (+self._empty).items():
            text = tr("The field “{field}” is empty in {count} features, which are given 1.")
            self._run.warn(text.format(field=field, count=count))

    def _field(self, name: str) -> int | None:
        run, source = self._run, self._source
        if not run.text(name):
            return None
        holders = [item for item in self._sources if item.find(run.text(name)) >= 0]
        if not holders or source in holders:
            return run.field(name, source)
        text = tr(
            "The layer “{layer}” has no field “{field}”, so {parameter} does not apply to it."
        )
        say = run.warn if name == "PARTY_FIELD" else run.info
        say(text.format(layer=source.name, field=run.text(name), parameter=run.label(name)))
        return None

    def _labels(self, features: Sequence[QgsFeature], field: int | None) -> list[str]:
        return ["" if field is None else label_of(feature[field]) for feature in features]

    def _numbers(
        self,
        features: Sequence[QgsFeature],
        field: int | None,
        allowed: Callable[[Array], Array],
        refusal: Callable[..., Message],
        units: dict[str, float] | None = None,
    ) -> Array:
        """NaN where there is no value."""
        if field is None:
            return np.full(len(features), np.nan)
        values, unreadable = read_numbers([feature[field] for feature in features], units)
        name = self._source.fields[field].name()
        for row, why in unreadable.items():
            cause = Message("in the field “{field}”, {cause}", field=name, cause=why)
            raise fault(self._source, features[row], cause)
        for row in np.flatnonzero(~np.isnan(values) & ~allowed(values)).tolist():
            raise fault(
                self._source, features[row], refusal(field=name, value=features[row][field])
            )
        return values

    def _or_one(self, values: Array, field: int | None) -> Array:
        if field is not None:
            self._empty[self._source.fields[field].name()] += int(np.isnan(values).sum())
        return np.where(np.isnan(values), 1.0, values)
