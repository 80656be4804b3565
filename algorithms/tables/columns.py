"""Columns of attribute values, read as arrays of angles or numbers and written back."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from typing import Any, Callable, NamedTuple

import numpy as np

from ...core.angles import (
    LIMITS,
    RIGHT_ANGLE,
    AngleError,
    Unit,
    UnitError,
    format_angle,
    heading_sign,
    parse_angle,
    parse_number,
    read_angle,
)
from ...core.arrays import Array
from ...core.errors import HaritaError, Message
from ..common.compat import is_null
from ..common.i18n import tr
from ..common.log import Log
from .names import names_other_unit, stated_unit, words

#: The units that a length may name, in metres. A foot has two lengths, so it is not among them.
METRES = {
    **dict.fromkeys(("m", "M", "metre", "metres", "meter", "meters"), 1.0),
    **{"km": 1000.0, "cm": 0.01, "mm": 0.001},
}
#: The units that a small angle may name, in arcseconds.
ARCSECONDS = dict.fromkeys(('"', "''", "″", "”", "sec", "arcsec"), 1.0)

#: Keeps out what ``float`` reads but people do not mean, such as "1_0" and "nan".
_SIMPLE_TEXT = re.compile(r"[-+0-9., ]*")
_MAYBE_THOUSANDS = re.compile(r"[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_DECIMAL_MARK = re.compile(r"([.,])[0-9]*$")
#: A heading with one of these states a rule of signs, as "Longitude (positive west)" does.
_SIGN_RULE = re.compile(r"po[sz]iti|negati|\+", re.IGNORECASE)
_LETTER_O = re.compile(r"(?<![^\s(\[°])O\b(?! ?/)")
_WITH_UNIT = re.compile(r"(.{0,80}[0-9])\s*([^0-9\s]{1,8})")


class Column(NamedTuple):
    #: NaN where the attribute is empty or unreadable.
    values: Array
    #: Why each unreadable row is so, by its position. An empty attribute has no entry.
    reasons: dict[int, Message]


def unit_names() -> list[str]:
    """The options of a unit parameter, in the order of ``Unit``."""
    return [
        tr("Degrees"),
        tr("Radians"),
        tr("Gon"),
        tr("Degrees, minutes and seconds (text)"),
        tr("Packed DD.MMSSsss"),
        tr("Packed DDMMSS.sss"),
        tr("Packed DDMM.mmm"),
        tr("Packed DDMMmm (hundredths of a minute)"),
    ]


class AngleReader:
    """Reads one field's angles, batch by batch, and logs what the column as a whole reveals.

    ``sign`` is 1 or -1 if the hemisphere of values without one is known; it also settles the
    letter O. Otherwise an E or a W in the column does: ``whole`` gives all its attributes again,
    and may be left out if one batch holds them. With a ``sign`` of None, the heading gives it.
    """

    def __init__(
        self,
        log: Log,
        heading: str,
        unit: Unit = Unit.DEGREES,
        axis: str | None = None,
        sign: int | None = 0,
        whole: Callable[[], Iterable[Any]] | None = None,
    ) -> None:
        self._log, self._field, self._unit, self._axis = log, heading, unit, axis
        self._warned: set[str] = set()
        #: Whether a minus sign means north or east.
        self._is_mirrored = False
        if sign is None:
            sign = self._heading_sign(heading, axis or "")
        self._unit_is_doubted = unit == Unit.DEGREES and names_other_unit(heading)
        self._sign, self._whole = sign, whole
        #: The sign of the letter O: 0 if nothing settles it, None until it is needed.
        self._sign_of_o = sign or None
        self._misfit: Any = None
        self._any_read = self._lettered_negative = False
        self._sides: set[str] = set()

    def _heading_sign(self, heading: str, axis: str) -> int:
        sign = heading_sign(heading, axis)
        if sign < 0:
            self._is_mirrored = bool(_SIGN_RULE.search(heading))
            self._warn(Message("values without a sign are south or west, as the heading says."))
        elif not sign and axis == "lon" and _LETTER_O.search(heading):
            self._warn(Message("values without a sign are read as east, though O may mean west."))
        return sign

    def __call__(self, attributes: Sequence[Any]) -> Column:
        values = _plain_angles(attributes, self._unit, self._axis)
        if self._sign < 0:
            # An array does not tell 5 from +5.
            values[:] = np.nan
        column = _read_rest(attributes, values, lambda value: self._read(value, attributes))
        self._any_read |= bool(np.isfinite(values).any())
        if self._unit_is_doubted and np.isfinite(_plain_numbers(attributes)).any():
            self._warn(Message("numbers are read as degrees, against the heading. Check the unit."))
        if self._any_read and self._misfit is not None:
            self._warn(
                Message(
                    "“{value}” does not fit the unit “{unit}”, so the other rows are probably "
                    "misread. Check the unit.",
                    value=self._misfit,
                    unit=unit_names()[self._unit],
                )
            )
        if self._sign < 0 and not self._is_mirrored and {"", "-"} <= self._sides:
            self._warn(Message("values with and without a minus sign are all south or west."))
        if not self._sign and "" in self._sides and self._lettered_negative:
            self._warn(
                Message("some values say south or west. Those that say nothing are north or east.")
            )
        return column

    def _read(self, value: Any, batch: Sequence[Any]) -> float | None:
        try:
            reading = read_angle(value, self._unit, self._axis)
        except UnitError:
            self._misfit = value
            raise
        if reading is None:
            return None
        degrees, side, doubt = reading
        self._sides.add(side)
        self._lettered_negative |= degrees < 0 and side != "-"
        if doubt:
            self._warn(doubt)
        if self._is_mirrored and side in ("+", "-"):
            return -degrees
        if side != "O":
            return degrees if side or not self._sign else degrees * self._sign
        if self._sign_of_o is None:
            self._sign_of_o = self._settle_o(self._whole() if self._whole else batch)
        if self._sign_of_o:
            return degrees * self._sign_of_o
        return parse_angle(value, self._unit, self._axis)

    def _settle_o(self, attributes: Iterable[Any]) -> int:
        sides = set()
        for value in attributes:
            with suppress(AngleError):
                if isinstance(value, str) and (reading := read_angle(value, self._unit, "lon")):
                    sides.add(reading.side)
        sign = ("W" in sides) - ("E" in sides)
        if sign > 0:
            self._warn(Message("O is read as east (Ost), since other rows have W."))
        elif sign < 0:
            self._warn(Message("O is read as west (ouest, oeste), since other rows have E."))
        return sign

    def _warn(self, message: Message) -> None:
        """Once for each kind of finding."""
        if message.template not in self._warned:
            self._warned.add(message.template)
            text = tr("In the field “{field}”, {finding}")
            self._log.warn(text.format(field=self._field, finding=tr(message)))


def read_angles(
    attributes: Sequence[Any], unit: Unit = Unit.DEGREES, axis: str | None = None
) -> Column:
    """Degrees, each on its own as ``parse_angle`` reads it. Fields need an ``AngleReader``."""
    values = _plain_angles(attributes, unit, axis)
    return _read_rest(attributes, values, lambda value: parse_angle(value, unit, axis))


def read_numbers(
    attributes: Sequence[Any], units: Mapping[str, float] | None = None, heading: str = ""
) -> Column:
    """Finite numbers, as ``parse_number`` reads them. They or their heading may name a unit.

    Where other rows have a decimal point, 1,234 may well be over a thousand, so it is refused;
    so is 1.234 among decimal commas.
    """
    values, unit = _plain_numbers(attributes), stated_unit(heading)
    if not {"ft", "feet", "foot", "ftus"}.isdisjoint(words(unit)):
        raise HaritaError(
            "By its heading, the field “{field}” is in feet. Convert it to metres.", field=heading
        )
    attributes, factors = list(attributes), np.full(len(values), (units or {}).get(unit, 1.0))
    for row in np.flatnonzero(np.isnan(values)).tolist():
        match = type(attributes[row]) is str and _WITH_UNIT.fullmatch(attributes[row].strip())
        if units and match and match[2] in units:
            attributes[row], factors[row] = match[1], units[match[2]]
    column = _read_rest(attributes, values, parse_number)
    read = np.flatnonzero(np.isfinite(column.values)).tolist()
    texts = {row: attributes[row].strip() for row in read if type(attributes[row]) is str}
    joined = "".join(texts.values())
    if "," in joined and "." in joined:
        doubtful = {row for row, text in texts.items() if _MAYBE_THOUSANDS.fullmatch(text)}
        clear = (text for row, text in texts.items() if row not in doubtful)
        marks = {match[1] for match in map(_DECIMAL_MARK.search, clear) if match}
        for row in doubtful:
            if marks != {texts[row][-4]}:
                column.values[row] = np.nan
                column.reasons[row] = Message(
                    "“{value}” is ambiguous in a column that has both commas and points. Write "
                    "its numbers with one decimal mark and no thousands separator.",
                    value=texts[row],
                )
    return Column(column.values * factors, column.reasons)


def write_angles(
    degrees: Array, unit: Unit, decimals: int | None = None, axis: str | None = None
) -> list[Any]:
    """Attribute values, as ``format_angle`` writes them; None for what is not finite."""
    finite = np.isfinite(degrees)
    if unit == Unit.DMS or unit not in RIGHT_ANGLE:
        pairs = zip(degrees.tolist(), finite.tolist())
        return [format_angle(value, unit, decimals, axis) if ok else None for value, ok in pairs]
    values = (degrees if unit == Unit.DEGREES else degrees / 90 * RIGHT_ANGLE[unit]).tolist()
    for row in np.flatnonzero(~finite).tolist():
        values[row] = None
    return values


def _plain_angles(attributes: Sequence[Any], unit: Unit, axis: str | None) -> Array:
    if unit not in RIGHT_ANGLE:
        return np.full(len(attributes), np.nan)
    values = _plain_numbers(attributes)
    if RIGHT_ANGLE[unit] != 90:
        with np.errstate(over="ignore"):
            values = values / RIGHT_ANGLE[unit] * 90
    values[np.abs(values) > LIMITS[axis]] = np.nan
    return values


def _plain_numbers(attributes: Sequence[Any]) -> Array:
    """The values that need no parser, at array speed; NaN for the others."""
    kinds = set(map(type, attributes))
    if kinds <= {float, int}:
        return np.array(attributes, dtype=float)
    if str not in kinds:
        return np.array([v if type(v) in (float, int) else np.nan for v in attributes], dtype=float)
    texts = attributes if kinds == {str} else [v if type(v) is str else "" for v in attributes]
    if _SIMPLE_TEXT.fullmatch("".join(texts)):
        try:
            return np.array([float(text.replace(",", ".") or "nan") for text in texts])
        except ValueError:
            pass
    return np.full(len(attributes), np.nan)


def _read_rest(
    attributes: Sequence[Any], values: Array, parse: Callable[[Any], float | None]
) -> Column:
    reasons: dict[int, Message] = {}
    for row in np.flatnonzero(~np.isfinite(values)).tolist():
        try:
            value = None if is_null(attributes[row]) else parse(attributes[row])
        except HaritaError as error:
            # The error's frames would keep the input layer open after the run.
            value, reasons[row] = None, Message(error.template, **error.values)
        values[row] = np.nan if value is None else value
    return Column(values, reasons)
