"""Degrees to and from their minutes and seconds, apart or packed into one number."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from ._numerals import Unreadable
from .errors import Message

#: Digits after the degrees that a double holds: 59.99... could round up to 60 with more.
_PACKED_DIGITS = 12


def join(parts: Sequence[str], carry: bool = True) -> float:
    """Degrees from unsigned degrees, minutes and seconds, as many as there are.

    ``carry`` accepts exactly 60, which programs write when they round 59.99.
    """
    if not all(map(str.isdigit, parts[:-1])):
        raise Unreadable(Message("only its last part may have decimals."))
    degrees, minutes, seconds = (*map(float, parts), 0.0, 0.0)[:3]
    rest = minutes * 60 + seconds
    if (seconds > 60 or rest > 3600) if carry else max(minutes, seconds) >= 60:
        raise Unreadable(Message("minutes and seconds must be below 60."))
    return degrees + rest / 3600


def split(degrees: float, places: int, decimals: int) -> tuple[bool, int, str]:
    """The sign, the degrees, and the digits of ``places`` parts of sixty and of their decimals.

    One rounding, in integers, keeps each part below 60.
    """
    scale = 10**decimals
    numerator, denominator = abs(float(degrees)).as_integer_ratio()
    ticks = (2 * numerator * 60**places * scale + denominator) // (2 * denominator)
    whole, last = divmod(ticks, 60 * scale)
    digits = str(last).zfill(decimals + 2)
    if places == 2:
        whole, minutes = divmod(whole, 60)
        digits = f"{minutes:02d}{digits}"
    return bool(degrees < 0 and ticks), whole, digits


class Packing(NamedTuple):
    """A way to write degrees and parts of sixty as one number."""

    name: str
    #: 1 for minutes, 2 for minutes and seconds.
    places: int
    #: Digits between the degrees and the point.
    point: int
    #: Digits after the degrees.
    digits: int = _PACKED_DIGITS

    def unpack(self, number: float) -> float:
        decimals = self.digits - self.point
        if not decimals and number % 1:
            raise Unreadable(Message("{unit} has no decimals.", unit=self.name))
        # The decimal digits are what was meant: in binary, 38.3 is 38.29999..., or 29' 99.99...".
        text = f"{abs(number):.{decimals}f}".replace(".", "").zfill(self.digits + 1)
        whole, rest = text[: -self.digits], text[-self.digits :]
        parts = [whole, rest[:2], rest[2:4]][: self.places + 1]
        parts[-1] += "." + rest[2 * self.places :]
        return math.copysign(join(parts, carry=False), number)

    def pack(self, degrees: float, decimals: int) -> float:
        """``decimals`` are those of the last part, up to as many as fit."""
        decimals = min(decimals, self.digits - 2 * self.places)
        negative, whole, rest = split(degrees, self.places, decimals)
        rest = rest.ljust(self.digits, "0")
        return float(f"{'-' * negative}{whole}{rest[: self.point]}.{rest[self.point :]}")
