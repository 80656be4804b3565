"""Columns of attribute values, read as arrays of angles or numbers and written back."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, Callable, NamedTuple

import numpy as np

from ...core.angles import LIMITS, RIGHT_ANGLE, Unit, format_angle, parse_angle, parse_number
from ...core.arrays import Array
from ...core.errors import HaritaError, Message
from ..common.compat import is_null
from ..common.i18n import tr

#: Keeps out what ``float`` reads but people do not mean, such as "1_0" and "nan".
_SIMPLE_TEXT = re.compile(r"[-+0-9., ]*")
_MAYBE_THOUSANDS = re.compile(r"[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_DECIMAL_MARK = re.compile(r"([.,])[0-9]*$")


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
    ]


def read_angles(
    attributes: Sequence[Any], unit: Unit = Unit.DEGREES, axis: str | None = None
) -> Column:
    """Degrees, as ``parse_angle`` reads them."""
    if unit not in RIGHT_ANGLE:
        values = np.full(len(attributes), np.nan)
    else:
        values = _plain_numbers(attributes)
        if RIGHT_ANGLE[unit] != 90:
            with np.errstate(over="ignore"):
                values = values / RIGHT_ANGLE[unit] * 90
        values[np.abs(values) > LIMITS[axis]] = np.nan
    return _read_rest(attributes, values, lambda value: parse_angle(value, unit, axis))


def read_numbers(attributes: Sequence[Any]) -> Column:
    """Finite numbers, as ``parse_number`` reads them.

    Where other rows have a decimal point, 1,234 may well be over a thousand, so it is refused;
    so is 1.234 among decimal commas.
    """
    column = _read_rest(attributes, _plain_numbers(attributes), parse_number)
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
    return column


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
