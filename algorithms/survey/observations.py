"""A batch of rows of the observations table, read and checked."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable

import numpy as np
from qgis.core import QgsFeature

from ...core.angles import Unit
from ...core.arrays import Array
from ...core.errors import Message
from ..common.i18n import tr
from ..framework.run import Run
from ..tables.cells import cells, read_bounded
from ..tables.columns import METRES, AngleReader, read_numbers
from ..tables.names import words
from ..tables.sources import Source
from .ids import DUPLICATE, EMPTY, Codes, plain_text
from .stations import ETA, HEIGHT, LON, XI, N, StationTable

TYPES = ("slope_distance", "geoid_distance", "zenith", "direction", "angle", "azimuth")
SLOPE_DISTANCE, GEOID_DISTANCE, ZENITH, DIRECTION, ANGLE, AZIMUTH = range(len(TYPES))

#: In metres; longer than any sight that has been observed.
LONGEST_SIGHT = 400_000.0
_HIGHEST_SETUP = 1000.0
# What instruments and people call the types. A horizontal distance, a vertical angle and a bearing
# are other things, and HA may be an angle or a direction.
_OTHER_NAMES = (
    ("SD", "slope", "slope dist", "slant distance", "eğik mesafe", "eğik uzunluk", "eğik kenar"),
    ("MSL distance", "sea level distance", "jeoit uzunluğu"),
    ("ZA", "ZD", "zenith angle", "zenith distance", "zenit", "zenit açısı", "başucu açısı"),
    ("dir", "Hz", "horizontal direction", "doğrultu", "yatay doğrultu"),
    ("horizontal angle", "açı", "yatay açı"),
    ("az", "astronomic azimuth", "astronomical azimuth", "azimut", "astronomik azimut"),
)
_TYPE_CODES = {
    "".join(words(name)): code
    for code, others in enumerate(_OTHER_NAMES)
    for name in (TYPES[code], *others)
}


def _type_code(value: Any) -> int:
    return _TYPE_CODES.get("".join(words(plain_text(value))), -1)


class Layout:
    """Where the table keeps what."""

    def __init__(self, run: Run, source: Source) -> None:
        self.names = source.fields.names()
        self.unit = Unit(run.choice("ANGLE_UNIT"))
        self.start = run.field("FROM_FIELD", source)
        self.end = run.field("TO_FIELD", source)
        self.back = run.optional_field("BACK_FIELD", source)
        self.type = run.field("TYPE_FIELD", source)
        self.value = run.field("VALUE_FIELD", source)
        self.instrument_height = run.optional_field("INSTRUMENT_HEIGHT_FIELD", source)
        self.target_height = run.optional_field("TARGET_HEIGHT_FIELD", source)
        self.back_height = run.optional_field("BACK_HEIGHT_FIELD", source)
        self.heading = source.heading
        self.type_codes = Codes(_type_code)
        self.read_angles = AngleReader(run, source.heading(self.value), self.unit, "observed")


class Observations:
    """Arrays with one element a row. Stations are numbers, values metres or degrees."""

    def __init__(self, layout: Layout, stations: StationTable, features: list[QgsFeature]) -> None:
        self._layout, self._stations = layout, stations
        self._features = features
        #: The number of the table's own fields.
        self.width = len(layout.names)
        #: The first reason found against each rejected row.
        self.reasons: dict[int, Message] = {}
        self.valid: Array = np.ones(len(features), bool)
        self.kind = layout.type_codes(cells(features, layout.type))
        self.reject(np.flatnonzero(self.kind < 0), self._bad_type)
        self.start = self._find(layout.start, self.valid)
        self.end = self._find(layout.end, self.valid)
        self.back = self._find_backsights()
        self.value = self._read_values()
        #: Rows in which a height field is chosen but empty.
        self.setup_missing: Array = np.zeros(len(features), bool)
        self.instrument_height = self._read_setup(layout.instrument_height, 0.0)
        self.target_height = self._read_setup(layout.target_height, 0.0)
        self.back_height = self._read_setup(layout.back_height, self.target_height)
        self._check_stations()

    def reject(self, rows: Array, reason: Message | Callable[[int], Message]) -> None:
        rows = rows[self.valid[rows]]
        self.valid[rows] = False
        for row in rows.tolist():
            self.reasons[row] = reason if isinstance(reason, Message) else reason(row)

    def label(self, row: int) -> str:
        """The row as the log names it."""
        start, end = (self._text(index, row) for index in (self._layout.start, self._layout.end))
        text = tr("Observation {id} ({start} → {end})")
        return text.format(id=self._features[row].id(), start=start, end=end)

    def features(self, rows: Array) -> list[QgsFeature]:
        return list(map(self._features.__getitem__, rows.tolist()))

    def _text(self, index: int, row: int) -> str:
        return plain_text(self._features[row][index])

    def _cells(self, index: int, rows: Array) -> list[Any]:
        every = len(rows) == len(self._features)
        return cells(self._features if every else self.features(rows), index)

    def _empty(self, index: int) -> Message:
        return Message("The field “{field}” is empty.", field=self._layout.names[index])

    def _bad_type(self, row: int) -> Message:
        name = self._text(self._layout.type, row)
        if not name:
            if not any(map(plain_text, self._features[row].attributes())):
                return Message("The row is empty.")
            return self._empty(self._layout.type)
        return Message(
            "Unknown type “{name}”. Use one of: {types}.", name=name, types=", ".join(TYPES)
        )

    def _find(self, index: int, wanted: Array) -> Array:
        rows = np.flatnonzero(wanted)
        found = np.full(len(wanted), EMPTY)
        found[rows] = self._stations.find(self._cells(index, rows))

        def reason(row: int) -> Message:
            name = self._text(index, row)
            if found[row] == EMPTY:
                return self._empty(index)
            if found[row] == DUPLICATE:
                return Message(
                    "Duplicate station “{name}”: several points have this id.", name=name
                )
            if "\ufffd" in name:
                return Message(
                    "Unknown station “{name}”. The table seems to be read in the wrong encoding.",
                    name=name,
                )
            return Message("Unknown station “{name}”.", name=name)

        self.reject(rows[found[rows] < 0], reason)
        return found

    def _find_backsights(self) -> Array:
        angles = self.valid & (self.kind == ANGLE)
        if self._layout.back is not None:
            return self._find(self._layout.back, angles)
        reason = Message("An angle needs a backsight, but no backsight field is chosen.")
        self.reject(np.flatnonzero(angles), reason)
        return np.full(len(angles), EMPTY)

    def _read_values(self) -> Array:
        index = self._layout.value
        values = np.full(len(self.kind), np.nan)
        distance = self.kind <= GEOID_DISTANCE
        lengths, angles = (np.flatnonzero(self.valid & part) for part in (distance, ~distance))
        for rows, column in (
            (
                lengths,
                read_numbers(self._cells(index, lengths), METRES, self._layout.heading(index)),
            ),
            (angles, self._layout.read_angles(self._cells(index, angles))),
        ):
            values[rows] = column.values
            reasons = {int(rows[place]): reason for place, reason in column.reasons.items()}
            self.reject(np.array(list(reasons), np.intp), reasons.__getitem__)
        self.reject(np.flatnonzero(np.isnan(values)), self._empty(index))
        self.reject(
            lengths[(values[lengths] <= 0) | (values[lengths] > LONGEST_SIGHT)],
            lambda row: Message(
                "A distance must be above zero and at most {limit:g} m, not {value:.10g}.",
                limit=LONGEST_SIGHT,
                value=values[row],
            ),
        )
        self.reject(
            angles[np.abs(values[angles]) > 360],
            lambda row: Message(
                "The angle {value:.10g}° is over a full turn. Check the angle unit.",
                value=values[row],
            ),
        )
        zenith = self.kind == ZENITH
        self.reject(
            np.flatnonzero(zenith & (values < 0)), Message("A zenith angle cannot be negative.")
        )
        self.reject(np.flatnonzero(zenith & (values % 180 == 0)), Message("The sight is vertical."))
        return values

    def _read_setup(self, index: int | None, default: float | Array) -> Array:
        values = np.full(len(self.kind), np.nan)
        if index is not None:
            name = self._layout.heading(index)
            values, reasons = read_bounded(
                cells(self._features, index), name, -_HIGHEST_SETUP, _HIGHEST_SETUP, METRES
            )
            self.reject(
                np.array(list(reasons), np.intp),
                lambda row: Message("Bad height above the mark: {cause}", cause=reasons[row]),
            )
            if index != self._layout.back_height:
                self.setup_missing |= np.isnan(values)
        return np.where(np.isnan(values), default, values)

    def _check_stations(self) -> None:
        distance = self.kind <= GEOID_DISTANCE
        for ends in (self.start, self.end, self.back):
            self._require((LON, HEIGHT), ends, ends >= 0)
            self._require((N,), ends, distance & (ends >= 0))
        self._require((XI, ETA), self.start, ~distance)

    def _require(self, quantities: Sequence[int], ends: Array, wanted: Array) -> None:
        rows = np.flatnonzero(self.valid & wanted)
        self.reject(
            rows[self._stations.lacks(quantities, ends[rows])],
            lambda row: self._stations.fault(quantities, ends[row]),
        )
