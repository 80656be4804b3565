"""Angles and numbers as people write them in tables: the one reader and the one writer."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from enum import IntEnum
from typing import NamedTuple

from ._numerals import NUMBER, Unreadable, decimal, number, shown, tidy
from ._sexagesimal import Packing, join, split
from ._spellings import HEMISPHERES, Spelling, read_spelling
from .errors import HaritaError, Message


class Unit(IntEnum):
    """In the order of the ``INPUT_UNIT`` parameter."""

    DEGREES = 0
    RADIANS = 1
    GON = 2
    DMS = 3
    #: DD.MMSSsss, as on a calculator.
    PACKED_DECIMAL = 4
    #: DDMMSS.sss
    PACKED = 5
    #: DDMM.mmm, as in NMEA.
    PACKED_MINUTES = 6
    #: DDMMmm: hundredths of a minute, with no point.
    PACKED_HUNDREDTHS = 7


class AngleError(HaritaError):
    """A value that is not an angle of the kind asked for."""


class UnitError(AngleError):
    """A bare number that suggests another unit than the one that it was read in."""


class NumberError(HaritaError):
    """A value that is not a number."""


class Reading(NamedTuple):
    """An angle, with what its spelling says about the rest of its column."""

    #: Positive for the letter O, which may mean east or west.
    degrees: float
    #: The sign or the hemisphere as it is written, in capitals; "" if there is none.
    side: str = ""
    #: Names another reading, if the spelling has one.
    doubt: Message | None = None


#: The largest magnitude in degrees on each axis. Ten turns hold every isometric latitude.
LIMITS = {"lat": 90.0, "lon": 360.0, "isometric": 3600.0, "observed": 3600.0, None: 3600.0}
#: How many of each plain unit make a right angle.
RIGHT_ANGLE = {Unit.DEGREES: 90.0, Unit.DMS: 90.0, Unit.RADIANS: math.pi / 2, Unit.GON: 100.0}
#: Of the seconds in text.
MOST_DECIMALS = 12

_PACKINGS = {
    Unit.PACKED_DECIMAL: Packing("DD.MMSSsss", places=2, point=0),
    Unit.PACKED: Packing("DDMMSS.sss", places=2, point=4),
    Unit.PACKED_MINUTES: Packing("DDMM.mmm", places=1, point=2),
    Unit.PACKED_HUNDREDTHS: Packing("DDMMmm", places=1, point=4, digits=4),
}
#: A pole may be overshot by this many degrees, as by radians rounded to eight decimals.
_POLE_SLACK = 1e-6
#: A smaller number beyond a pole is likelier a longitude than a packed latitude.
_LEAST_PACKED = 1000
_NAMED_UNIT = re.compile(rf"({NUMBER.pattern}) ?(rad|gon|grad|ᵍ)", re.IGNORECASE)
_AXIS_OF = {"N": "lat", "S": "lat", "E": "lon", "W": "lon", "O": "lon"}
#: In a heading that explains its signs, as "Longitude (west negative)" does.
_NEGATIVE = re.compile(r"neg|minus|eksi|[(=] ?[-−]|[-−] ?(?:[)=]|$)", re.IGNORECASE)
_POSITIVE = re.compile(r"po[sz]iti|plus|artı|\+", re.IGNORECASE)


def parse_angle(value: object, unit: Unit = Unit.DEGREES, axis: str | None = None) -> float | None:
    """Degrees from a number or text; None for None or a blank.

    ``unit`` is that of a bare number: text with degree marks says its own. ``axis`` is "lat",
    "lon", "isometric" or "observed", which limits the range and the hemisphere letters, or None
    for any angle.

    >>> parse_angle("38°30'00,0\\"K"), parse_angle("0 30 W"), parse_angle(50, Unit.GON)
    (38.5, -0.5, 45.0)
    """
    reading = read_angle(value, unit, axis)
    if reading is not None and reading.side == "O":
        raise AngleError(
            "“{value}” is ambiguous: O is west in French and Spanish, and east in German. Write W "
            "or E instead, or give the hemisphere in Import coordinates (LON_SIGN).",
            value=shown(value),
        )
    return None if reading is None else reading.degrees


def read_angle(value: object, unit: Unit = Unit.DEGREES, axis: str | None = None) -> Reading | None:
    """As ``parse_angle``, for a caller that can settle the letter O and report a doubt."""
    try:
        content = "" if value is None else tidy(value)
        if isinstance(content, float):
            return Reading(_from_number(content, unit, axis), "-" * (content < 0))
        return _from_text(content, unit, axis) if content else None
    except _Misfit as fault:
        raise UnitError(
            "“{value}” is not a valid angle: {cause}", value=shown(value), cause=fault.cause(value)
        ) from None
    except Unreadable as fault:
        raise AngleError(
            "“{value}” is not a valid angle: {cause}", value=shown(value), cause=fault.cause(value)
        ) from None


def heading_sign(heading: str, axis: str) -> int:
    """1 if a column's heading names north or east, -1 if south or west, else 0.

    Of a heading that explains its signs, -1 if south or west is positive, else 0.

    >>> [heading_sign(text, "lon") for text in ("Longitude West", "lon (°E)", "Lon E/W")]
    [-1, 1, 0]
    """
    for clause in re.split("[,;]|(?<=ive) (?=.*ive)", heading):
        rule = bool(_POSITIVE.search(clause)) - bool(_NEGATIVE.search(clause))
        if rule and (sign := _named_sign(clause, axis)):
            return min(rule * sign, 0)
    return 0 if _NEGATIVE.search(heading) else _named_sign(heading, axis)


def _named_sign(heading: str, axis: str) -> int:
    words = re.findall(r"[^\W\d_]+", re.sub("(?<=[a-z])(?=[A-Z])", " ", heading))
    # Alone, the other letters are likelier to mean degrees, and S after M seconds.
    letters = "NEW" if {"m", "min"} & set(map(str.lower, words)) else "NSEW"
    named = {HEMISPHERES.get(word, "") for word in words if word[1:] or word.upper() in letters}
    signs = {-1 if side in "SW" else 1 for side in named if _AXIS_OF.get(side) == axis}
    return sum(signs)


def parse_number(value: object) -> float | None:
    """A finite number; None for None or a blank. A lone comma or point is the decimal mark.

    >>> parse_number(" 12,5 "), parse_number("1.234,5"), parse_number("1 234.5")
    (12.5, 1234.5, 1234.5)
    """
    try:
        content = "" if value is None else tidy(value)
        if isinstance(content, float):
            return content
        return number(content) if content else None
    except Unreadable as fault:
        raise NumberError(
            "“{value}” is not a number: {cause}", value=shown(value), cause=fault.cause(value)
        ) from None


def format_dms(degrees: float, decimals: int = 5, axis: str | None = None) -> str:
    """Degrees, minutes and seconds, with a hemisphere letter if ``axis`` is given, else a sign.

    >>> print(format_dms(-0.2, 0), format_dms(29.9999999999, 2, "lon"))
    -0°12'00" 30°00'00.00"E
    """
    _check_writable(degrees, decimals)
    negative, whole, digits = split(degrees, 2, decimals)
    text = f"{whole}°{digits[:2]}'{digits[2:4]}{'.' * bool(decimals)}{digits[4:]}\""
    if axis is None:
        return "-" * negative + text
    return text + ("EW" if axis == "lon" else "NS")[negative]


def format_angle(
    degrees: float, unit: Unit, decimals: int | None = None, axis: str | None = None
) -> float | str:
    """An angle in a unit: text for DMS, else a number.

    ``decimals`` is that of the last part: by default 5 in DMS, and in the packed units all that
    the unit and a double hold. ``axis`` is as in ``format_dms``.

    >>> format_angle(38.5, Unit.PACKED_DECIMAL), format_angle(-38.5, Unit.PACKED)
    (38.3, -383000.0)
    """
    if unit == Unit.DMS:
        return format_dms(degrees, 5 if decimals is None else decimals, axis)
    if unit in RIGHT_ANGLE:
        return float(degrees if unit == Unit.DEGREES else degrees / 90 * RIGHT_ANGLE[unit])
    decimals = MOST_DECIMALS if decimals is None else min(decimals, MOST_DECIMALS)
    _check_writable(degrees, decimals)
    return _PACKINGS[unit].pack(degrees, decimals)


def _check_writable(degrees: float, decimals: int) -> None:
    if not math.isfinite(degrees):
        raise AngleError("{value} cannot be written as an angle.", value=degrees)
    if not 0 <= decimals <= MOST_DECIMALS:
        raise AngleError(
            "Seconds take 0 to {most} decimals, not {value}.", most=MOST_DECIMALS, value=decimals
        )


class _Misfit(Unreadable):
    """What becomes a ``UnitError``."""


def _from_text(text: str, unit: Unit, axis: str | None) -> Reading:
    sign = text[0] if text[0] in "+-" else ""
    if NUMBER.fullmatch(text):
        return Reading(_from_number(decimal(text), unit, axis), sign)
    if named := _NAMED_UNIT.fullmatch(text):
        unit = Unit.RADIANS if named[2].lower() == "rad" else Unit.GON
        return Reading(_checked(_in_degrees(decimal(named[1]), unit), axis), sign)
    spelling, parts = read_spelling(text)
    bare = len(parts) == 1 and not spelling.marked
    if bare and text.endswith(("g", "G")) and _means_gon(spelling.letter, unit, axis):
        spelling = spelling._replace(letter="")
    factor, axis = _orientation(spelling, axis)
    side = spelling.letter.upper() or spelling.sign
    if bare:
        return Reading(factor * _from_digits(parts[0], unit, axis), side)
    if unit in (Unit.RADIANS, Unit.GON) and not spelling.marked:
        raise Unreadable(Message("an angle in radians or gon is a single number."))
    doubt = _doubt(text, parts) if spelling.doubtful else None
    return Reading(factor * _checked(join(parts), axis), side, doubt)


def _means_gon(letter: str, unit: Unit, axis: str | None) -> bool:
    if unit == Unit.GON and (letter == "g" or (letter == "G" and axis in ("lon", "observed"))):
        return True
    if letter == "g" or (letter == "G" and unit == Unit.GON):
        raise Unreadable(Message("its last letter may mean gon or south (güney)."))
    return False


def _orientation(spelling: Spelling, axis: str | None) -> tuple[int, str | None]:
    """The sign that a spelling gives, and the axis, which its words must not contradict."""
    side = HEMISPHERES.get(spelling.letter, "")
    southwest = side in ("S", "W")
    if side and (spelling.sign == "-" or (spelling.sign and southwest)):
        raise Unreadable(Message("it has both a sign and a hemisphere letter."))
    if side and axis == "observed":
        raise Unreadable(Message("an observed angle takes no letter of the compass."))
    for word, named in ((spelling.axis, spelling.axis), (spelling.letter, _AXIS_OF.get(side))):
        if named == "lon" and axis in ("lat", "isometric"):
            raise Unreadable(Message("{letter} marks a longitude, not a latitude.", letter=word))
        if named == "lat" and axis == "lon":
            raise Unreadable(Message("{letter} marks a latitude, not a longitude.", letter=word))
        axis = axis or named or None
    return -1 if southwest or spelling.sign == "-" else 1, axis


def _doubt(text: str, parts: list[str]) -> Message:
    """The other reading of a last part without a mark. One that is no such part is refused."""
    *first, last = parts
    decimals = f"{first[0]}°{first[1]}.{last}′" if first[1:] else f"{first[0]}.{last}°"
    if len(last) > 2 or int(last) > 60:
        raise Unreadable(Message("if it ends in decimals, write {decimals}.", decimals=decimals))
    return Message(
        "“{value}” is read as {parts}. If it ends in decimals, write {decimals}.",
        value=text,
        parts="".join(part + mark for part, mark in zip(parts, "°′″")),
        decimals=decimals,
    )


def _from_digits(text: str, unit: Unit, axis: str | None) -> float:
    """One number beside a letter, as aviation and NMEA write it: 0030N is seldom 30 degrees."""
    count = len(text.partition(".")[0])
    if unit not in _PACKINGS or unit == Unit.PACKED_DECIMAL:
        if count in (4, 5):
            raise _Misfit(
                Message(
                    "its digits may mean DDMM or DMMSS. Choose a packed unit, or put a space "
                    "after the degrees."
                )
            )
        if count in (6, 7):
            unit = Unit.PACKED
    return _from_number(float(text), unit, axis)


def _from_number(value: float, unit: Unit, axis: str | None) -> float:
    try:
        return _checked(_in_degrees(value, unit), axis)
    except Unreadable as fault:
        (cause,) = fault.args
    if fitting := _fitting_packings(value, axis):
        advice = Message(
            "{cause} If it is packed, choose the unit {units}.", cause=cause, units=fitting
        )
        raise _Misfit(advice)
    raise Unreadable(cause) if unit in (Unit.DEGREES, Unit.DMS) else _Misfit(cause)


def _fitting_packings(value: float, axis: str | None) -> str:
    """The packed units in which a number is an angle of a degree or more, and what angle."""
    fitting = []
    for packing in _PACKINGS.values():
        with suppress(Unreadable):
            degrees = packing.unpack(value)
            if abs(value) >= _LEAST_PACKED and 1 <= abs(degrees) <= min(LIMITS[axis], 360):
                fitting.append(f"{packing.name} ({format_dms(degrees, 1)})")
    return " / ".join(fitting)


def _in_degrees(value: float, unit: Unit) -> float:
    if unit in _PACKINGS:
        return _PACKINGS[unit].unpack(value)
    return value if RIGHT_ANGLE[unit] == 90 else value / RIGHT_ANGLE[unit] * 90


def _checked(degrees: float, axis: str | None) -> float:
    limit = LIMITS[axis]
    if abs(degrees) <= limit:
        return degrees
    if abs(degrees) <= limit + _POLE_SLACK:
        return math.copysign(limit, degrees)
    raise Unreadable(Message("it is beyond ±{limit:g}°.", limit=limit))
