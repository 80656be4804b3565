"""Angles and numbers as people write them in tables: the one reader and the one writer."""

from __future__ import annotations

import math
import re
from enum import IntEnum
from numbers import Real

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


class AngleError(HaritaError):
    """A value that is not an angle of the kind asked for."""


class NumberError(HaritaError):
    """A value that is not a number."""


#: The largest magnitude in degrees on each axis. Ten turns hold every isometric latitude.
LIMITS = {"lat": 90.0, "lon": 360.0, "isometric": 3600.0, "observed": 3600.0, None: 3600.0}
#: How many of each plain unit make a right angle.
RIGHT_ANGLE = {Unit.DEGREES: 90.0, Unit.DMS: 90.0, Unit.RADIANS: math.pi / 2, Unit.GON: 100.0}
#: Of the seconds in text.
MOST_DECIMALS = 12

#: A pole may be overshot by this many degrees, as by radians rounded to eight decimals.
_POLE_SLACK = 1e-6
#: No angle or number is longer, which also bounds the work of the patterns below.
_LONGEST = 80

_PLAIN_CHARACTERS = str.maketrans(
    {
        **dict.fromkeys("º˚⁰ᵒ", "°"),
        **dict.fromkeys("′’‘´`ʹʼ", "'"),
        **dict.fromkeys("″”“ʺ˝", '"'),
        **dict.fromkeys("−–—‐‑‒﹣－", "-"),
        **dict(zip("０１２３４５６７８９．，", "0123456789.,")),
        **dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff"),
    }
)
#: English letters, then Turkish: kuzey, güney, doğu, batı.
_HEMISPHERES = {
    letter: meaning
    for letters, meaning in (
        ("NK", ("lat", 1)),
        ("SG", ("lat", -1)),
        ("ED", ("lon", 1)),
        ("WB", ("lon", -1)),
    )
    for letter in letters + letters.lower()
}

_DECIMAL = r"(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)"
_NUMBER = re.compile(rf"[-+]? ?{_DECIMAL}(?:[eE][-+]?[0-9]+)?")
_GROUPED = re.compile(
    r"[-+]? ?[1-9][0-9]{0,2}(?P<group>[ ',.])[0-9]{3}(?:(?P=group)[0-9]{3})*"
    r"(?:(?!(?P=group))[.,][0-9]*)?"
)
_NAMED_UNIT = re.compile(rf"({_NUMBER.pattern}) ?(rad|gon|grad|ᵍ)", re.IGNORECASE)
_FRACTION_AFTER_MARK = re.compile(r"""(?<=[0-9])([°'"])([.,][0-9]+)$""")
_PART = r"[0-9]{1,2}(?:[.,][0-9]+)?"
#: Between parts. After a space and before a digit it is a minus sign, as in 0 -30 0.
_DASH = r"-\ ?|\ -\ "
_SEXAGESIMAL = re.compile(
    rf"""(?P<d>{_DECIMAL})
    (?:(?:\ ?(?:deg|[°d:])\ ?|{_DASH}|\ )(?P<m>{_PART})
        (?:(?:\ ?(?:min|['m:])\ ?|{_DASH}|\ )(?P<s>{_PART})(?:\ ?(?:sec|["s]))?|\ ?(?:min|['m]))?
    |\ ?(?:deg|[°d]))?""",
    re.VERBOSE | re.IGNORECASE,
)
_DOTTED = re.compile(r"([0-9]{1,3})\.([0-9]{2})\.([0-9]{2}(?:[.,][0-9]+)?)")
_LETTERED_SECONDS = re.compile(r"m ?[0-9.,]+ ?s$|M ?[0-9.,]+ ?S$")
_DOUBTFUL_SECONDS = re.compile(r"(?:m ?[0-9.,]+ ?S|[M'] ?[0-9.,]+s)$")
_PACKED_DIGITS = re.compile(r"[0-9]{6,7}(?:[.,][0-9]*)?")
#: Aviation and NMEA pack degrees and minutes, so 0030N is seldom 30 degrees.
_DOUBTFUL_DIGITS = re.compile(r"[0-9]{4,5}(?:[.,][0-9]*)?")
#: What a degree sign, a prime or a minus sign becomes when read in the wrong encoding.
_GARBLED = re.compile("[\ufffd\x00]|[ÂВ][°º\xa0]|â[€ˆ\x80\x88]|ï»¿|┬|[0-9][ø░¡]")


def parse_angle(value: object, unit: Unit = Unit.DEGREES, axis: str | None = None) -> float | None:
    """Degrees from a number or text; None for None or a blank.

    ``unit`` is that of a bare number: text with degree marks says its own. ``axis`` is "lat",
    "lon", "isometric" or "observed", which limits the range and the hemisphere letters, or None
    for any angle.

    >>> parse_angle("38°30'00,0\\"K"), parse_angle("0 30 W"), parse_angle(50, Unit.GON)
    (38.5, -0.5, 45.0)
    """
    if value is None:
        return None
    try:
        if isinstance(value, Real) and not isinstance(value, bool):
            return _checked(_from_number(_finite(value), unit), unit, axis)
        text = _tidy(value)
        return _from_text(text, unit, axis) if text else None
    except _Unreadable as cause:
        raise AngleError(
            "“{value}” is not a valid angle: {cause}", value=_shown(value), cause=_why(value, cause)
        ) from None


def parse_number(value: object) -> float | None:
    """A finite number; None for None or a blank. A lone comma or point is the decimal mark.

    >>> parse_number(" 12,5 "), parse_number("1.234,5"), parse_number("1 234.5")
    (12.5, 1234.5, 1234.5)
    """
    if value is None:
        return None
    try:
        if isinstance(value, Real) and not isinstance(value, bool):
            return _finite(value)
        text = _tidy(value)
        if not text:
            return None
        if _NUMBER.fullmatch(text):
            return _float(text)
        if grouped := _GROUPED.fullmatch(text):
            return _float(text.replace(grouped["group"], ""))
        raise _Unreadable(Message("write it like 1234.5 or 1234,5, without a unit."))
    except _Unreadable as cause:
        raise NumberError(
            "“{value}” is not a number: {cause}", value=_shown(value), cause=_why(value, cause)
        ) from None


def format_dms(degrees: float, decimals: int = 5, axis: str | None = None) -> str:
    """Degrees, minutes and seconds, with a hemisphere letter if ``axis`` is given, else a sign.

    >>> print(format_dms(-0.2, 0), format_dms(29.9999999999, 2, "lon"))
    -0°12'00" 30°00'00.00"E
    """
    negative, whole, minutes, seconds = _split(degrees, decimals)
    text = f"{whole}°{minutes:02d}'{seconds}\""
    if axis is None:
        return "-" * negative + text
    return text + ("EW" if axis == "lon" else "NS")[negative]


def format_angle(
    degrees: float, unit: Unit, decimals: int | None = None, axis: str | None = None
) -> float | str:
    """An angle in a unit: text for DMS, else a number.

    ``decimals`` is that of the seconds: by default 5 in DMS, and in the packed units the 8 that
    a double holds. ``axis`` is as in ``format_dms``.

    >>> format_angle(38.5, Unit.PACKED_DECIMAL), format_angle(-38.5, Unit.PACKED)
    (38.3, -383000.0)
    """
    if unit == Unit.DMS:
        return format_dms(degrees, 5 if decimals is None else decimals, axis)
    if unit in RIGHT_ANGLE:
        return float(degrees if unit == Unit.DEGREES else degrees / 90 * RIGHT_ANGLE[unit])
    # With more decimals, 59.99... seconds could round up to 60 in the double itself.
    negative, whole, minutes, seconds = _split(degrees, 8 if decimals is None else min(decimals, 8))
    if unit == Unit.PACKED:
        return float(f"{'-' * negative}{whole}{minutes:02d}{seconds}")
    return float(f"{'-' * negative}{whole}.{minutes:02d}{seconds.replace('.', '')}")


def _split(degrees: float, decimals: int) -> tuple[bool, int, int, str]:
    """Sign, degrees, minutes and seconds. One rounding, in integers, keeps seconds below 60."""
    if not math.isfinite(degrees):
        raise AngleError("{value} cannot be written as an angle.", value=degrees)
    if not 0 <= decimals <= MOST_DECIMALS:
        raise AngleError(
            "Seconds take 0 to {most} decimals, not {value}.", most=MOST_DECIMALS, value=decimals
        )
    scale = 10**decimals
    numerator, denominator = abs(float(degrees)).as_integer_ratio()
    ticks = (numerator * 7200 * scale + denominator) // (2 * denominator)
    minutes, rest = divmod(ticks, 60 * scale)
    digits = str(rest).zfill(decimals + 2)
    seconds = f"{digits[:2]}.{digits[2:]}" if decimals else digits
    return bool(degrees < 0 and ticks), minutes // 60, minutes % 60, seconds


class _Unreadable(Exception):
    """Carries the cause, as a message, up to where the whole value is known."""


def _why(value: object, cause: _Unreadable) -> Message:
    if isinstance(value, str) and _GARBLED.search(value):
        return Message(
            "the text was read in the wrong encoding. Set the layer's encoding to that of the "
            "file, such as UTF-8, UTF-16 or Windows-1254."
        )
    return cause.args[0]


def _shown(value: object) -> str:
    text = f"{value:.15g}" if isinstance(value, float) else str(value)
    if hasattr(value, "toString"):  # Qt's dates and times
        text = value.toString()
    text = text if len(text) <= 40 else text[:40] + "…"
    return "".join(character if character.isprintable() else " " for character in text)


def _tidy(value: object) -> str:
    if not isinstance(value, str):
        raise _Unreadable(
            Message(
                "the field holds neither numbers nor text. If QGIS took it for a time or a date, "
                "open the file without detecting field types."
            )
        )
    text = " ".join((value if value.isascii() else value.translate(_PLAIN_CHARACTERS)).split())
    if len(text) > _LONGEST:
        raise _Unreadable(Message("it is longer than {count} characters.", count=_LONGEST))
    return text.replace("''", '"')


def _finite(value: Real | str) -> float:
    try:
        number = float(value)
    except OverflowError:
        number = math.inf
    if not math.isfinite(number):
        raise _Unreadable(Message("it is not finite."))
    return number


def _float(text: str) -> float:
    return _finite(text.replace(",", ".").replace(" ", ""))


def _from_number(number: float, unit: Unit) -> float:
    if unit in RIGHT_ANGLE:
        return number if RIGHT_ANGLE[unit] == 90 else number / RIGHT_ANGLE[unit] * 90
    # The decimal digits are what was meant: in binary, 38.3 is 38.29999..., or 29' 99.99...".
    if unit == Unit.PACKED:
        whole, _, fraction = f"{abs(number):015.8f}".partition(".")
        parts = whole[:-4], whole[-4:-2], f"{whole[-2:]}.{fraction}"
    else:
        whole, _, fraction = f"{abs(number):.12f}".partition(".")
        parts = whole, fraction[:2], f"{fraction[2:4]}.{fraction[4:]}"
    return math.copysign(_join(*parts), number)


def _join(degrees: str, minutes: str | None, seconds: str | None) -> float:
    if minutes is None:
        return _float(degrees)
    if not degrees.isdigit() or (seconds is not None and not minutes.isdigit()):
        raise _Unreadable(Message("only its last part may have decimals."))
    arcminutes, arcseconds = _float(minutes), _float(seconds or "0")
    if arcminutes >= 60 or arcseconds >= 60:
        raise _Unreadable(Message("minutes and seconds must be below 60."))
    return float(degrees) + (arcminutes * 60 + arcseconds) / 3600


def _from_text(text: str, unit: Unit, axis: str | None) -> float:
    if _NUMBER.fullmatch(text):
        return _checked(_from_number(_float(text), unit), unit, axis)
    if named := _NAMED_UNIT.fullmatch(text):
        unit = Unit.RADIANS if named[2].lower() == "rad" else Unit.GON
        return _checked(_from_number(_float(named[1]), unit), unit, axis)
    letter, text = _take_hemisphere(text, unit, axis)
    sign = -1 if text.startswith("-") else 1
    if text.startswith(("-", "+")):
        if letter and (sign < 0 or _HEMISPHERES[letter][1] < 0):
            raise _Unreadable(Message("it has both a sign and a hemisphere letter."))
        text = text[1:].lstrip()
    if letter:
        letter_axis, sign = _HEMISPHERES[letter]
        if axis == "observed":
            raise _Unreadable(Message("an observed angle takes no letter of the compass."))
        if axis in ("lat", "isometric") and letter_axis == "lon":
            raise _Unreadable(Message("{letter} marks a longitude, not a latitude.", letter=letter))
        if axis == "lon" and letter_axis == "lat":
            raise _Unreadable(Message("{letter} marks a latitude, not a longitude.", letter=letter))
        axis = axis or letter_axis
        if _PACKED_DIGITS.fullmatch(text):
            unit = Unit.PACKED
        elif unit != Unit.PACKED and _DOUBTFUL_DIGITS.fullmatch(text):
            raise _Unreadable(
                Message("its digits may mean DDMM or DMMSS. Put a space after the degrees.")
            )
    return _checked(sign * _magnitude(text, unit), unit, axis)


def _take_hemisphere(text: str, unit: Unit, axis: str | None) -> tuple[str, str]:
    """The hemisphere letter, if any, and the rest. D, G and S also mean degrees, gon, seconds."""
    if text[0] in _HEMISPHERES:
        return text[0], text[1:].lstrip()
    letter, rest = text[-1], text[:-1].rstrip()
    if letter not in _HEMISPHERES or text[-3:].lower() in ("deg", "min"):
        return "", text
    if letter in "sS":
        if _LETTERED_SECONDS.search(text):
            return "", text
        if _DOUBTFUL_SECONDS.search(text):
            raise _Unreadable(Message("its last letter may mean seconds or south."))
    elif letter in "dgG" and _NUMBER.fullmatch(rest):
        if letter == "d":
            return "", text
        if unit == Unit.GON and (letter == "g" or axis in ("lon", "observed")):
            return "", rest
        if unit == Unit.GON or letter == "g":
            raise _Unreadable(Message("its last letter may mean gon or south (güney)."))
    return letter, rest


def _magnitude(text: str, unit: Unit) -> float:
    """Degrees from text without a sign or a hemisphere letter."""
    text = _FRACTION_AFTER_MARK.sub(r"\2\1", text)
    match = _SEXAGESIMAL.fullmatch(text) or _DOTTED.fullmatch(text)
    if match is None:
        raise _Unreadable(Message("write it like 38.5, 38°30'00\"N or 38 30 00."))
    if match[1] == text:
        return _from_number(_float(text), unit)
    if unit in (Unit.RADIANS, Unit.GON) and "°" not in text and "d" not in text.lower():
        raise _Unreadable(Message("an angle in radians or gon is a single number."))
    return _join(*match.groups())


def _checked(degrees: float, unit: Unit, axis: str | None) -> float:
    limit = LIMITS[axis]
    if abs(degrees) <= limit:
        return degrees
    if abs(degrees) <= limit + _POLE_SLACK:
        return math.copysign(limit, degrees)
    if unit in (Unit.DEGREES, Unit.DMS) and 10000 <= abs(degrees) <= min(limit, 360) * 10000:
        raise _Unreadable(
            Message(
                "it is beyond ±{limit:g}°. If it is packed, choose the unit DDMMSS.sss.",
                limit=limit,
            )
        )
    raise _Unreadable(Message("it is beyond ±{limit:g}°.", limit=limit))
