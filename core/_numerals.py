"""A table's value as tidy text or a finite number, and why it is neither."""

from __future__ import annotations

import math
import re
from numbers import Real

from .errors import Message

#: No angle or number is longer, which also bounds the work of every pattern that reads one.
_LONGEST = 80

_PLAIN_CHARACTERS = str.maketrans(
    {
        # The full-width forms of ASCII, as East Asian keyboards type it.
        **{chr(code + 0xFEE0): chr(code) for code in range(0x21, 0x7F)},
        **dict.fromkeys("º˚⁰ᵒ∘", "°"),
        **dict.fromkeys("′’‘´`ʹʼ", "'"),
        **dict.fromkeys("″”“ʺ˝〃", '"'),
        **dict.fromkeys("−–—‐‑‒﹣", "-"),
        **dict.fromkeys("·⋅∙", "."),
        **dict.fromkeys("\u00ad\u200b\u200e\u200f\u2060\ufeff"),
    }
)

NUMBER = re.compile(r"[-+]? ?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?")
_GROUPED = re.compile(
    r"[-+]? ?[1-9][0-9]{0,2}(?P<group>[ ',.])[0-9]{3}(?:(?P=group)[0-9]{3})*"
    r"(?:(?!(?P=group))[.,][0-9]*)?"
)
#: What a degree sign, a prime or a minus sign becomes when read in the wrong encoding.
_GARBLED = re.compile("[\ufffd\x00]|[ÂВ][°º\xa0]|â[€ˆ\x80\x88]|ï»¿|┬|[0-9][ø░¡]")


class Unreadable(Exception):
    """Carries the cause, as a message, up to where the whole value is known."""

    def cause(self, value: object) -> Message:
        if isinstance(value, str) and _GARBLED.search(value):
            return Message(
                "the text was read in the wrong encoding. Set the layer's encoding to that of the "
                "file, such as UTF-8, UTF-16 or Windows-1254."
            )
        return self.args[0]


def shown(value: object) -> str:
    """A value as a message quotes it."""
    text = f"{value:.15g}" if isinstance(value, float) else str(value)
    if hasattr(value, "toString"):  # Qt's dates and times
        text = value.toString()
    text = text if len(text) <= 40 else text[:40] + "…"
    return "".join(character if character.isprintable() else " " for character in text)


def tidy(value: object) -> float | str:
    """A finite number, or text with single spaces and one character for each mark."""
    if not isinstance(value, str):
        if isinstance(value, Real) and not isinstance(value, bool):
            return _finite(value)
        raise Unreadable(
            Message(
                "the field holds neither numbers nor text. If QGIS took it for a time or a date, "
                "open the file without detecting field types."
            )
        )
    text = " ".join((value if value.isascii() else value.translate(_PLAIN_CHARACTERS)).split())
    if len(text) > _LONGEST:
        raise Unreadable(Message("it is longer than {count} characters.", count=_LONGEST))
    return text.replace("''", '"')


def decimal(text: str) -> float:
    """The value of a ``NUMBER``."""
    return _finite(text.replace(",", ".").replace(" ", ""))


def number(text: str) -> float:
    """The value of tidy text, whose thousands may be grouped."""
    if NUMBER.fullmatch(text):
        return decimal(text)
    if grouped := _GROUPED.fullmatch(text):
        return decimal(text.replace(grouped["group"], ""))
    raise Unreadable(Message("write it like 1234.5 or 1234,5, without a unit."))


def _finite(value: Real | str) -> float:
    try:
        result = float(value)
    except OverflowError:
        result = math.inf
    if not math.isfinite(result):
        raise Unreadable(Message("it is not finite."))
    return result
