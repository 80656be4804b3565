"""The cells of spreadsheets, with the types that their formats show.

GDAL turns a cell that shows 38:30:00 into 14:30:00 or 1.604 and keeps its format to itself, so
``xlsx`` and ``ods`` read those formats themselves. This is what they share with ``xls``.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Generator
from datetime import date, datetime
from typing import Any

from .xml_parts import Element

#: A row's number, from 1, and its cells.
Row = tuple[int, list[Any]]
RowReader = Generator[Row, None, None]
#: By name, in the workbook's order: what starts to read each sheet.
Sheets = dict[str, Callable[[], RowReader]]
#: Excel's and LibreOffice's own limits.
MOST_ROWS, MOST_COLUMNS = 1 << 20, 1 << 14
#: A format, or what a cell shows, that writes a hemisphere beside a number without a sign.
SOUTH_OR_WEST = re.compile(r"(?=[^;]*[°º])[^;]*?(?<![A-Za-z:])([SW])(?![A-Za-z])")
#: A raised 0 or o is a degree sign, and another raised digit a footnote's mark.
_RAISED = str.maketrans("0oO123456789", "°°°¹²³⁴⁵⁶⁷⁸⁹")


class Clock(str):
    """A time as its cell shows it, such as 38:30:00, which may well be an angle.

    >>> Clock.of(-138600.25)
    '-38:30:00.25'
    """

    @property
    def seconds(self) -> float:
        parts = reversed(self.lstrip("-").split(":"))
        size = sum(float(part) * 60**power for power, part in enumerate(parts))
        return -size if self.startswith("-") else size

    @classmethod
    def of(cls, seconds: float, has_hours: bool = True) -> Clock:
        minutes, microseconds = divmod(round(abs(seconds) * 1e6), 60_000_000)
        whole = "{:02d}:{:02d}".format(*divmod(minutes, 60)) if has_hours else f"{minutes:02d}"
        rest = f"{microseconds / 1e6:09.6f}".rstrip("0").rstrip(".")
        return cls(f"{'-' * (seconds < 0)}{whole}:{rest}")


class DayClock(Clock):
    """A time of an XLS file, from which GDAL has dropped any whole days."""


def stored_number(text: str) -> int | float:
    # A longer integer would not fit a field.
    return float(text) if "." in text or "e" in text.lower() or len(text) > 18 else int(text)


def with_side(value: Any, shown: str) -> Any:
    """A number or a time, with the S or W that only its format gives it."""
    side = SOUTH_OR_WEST.match(shown)
    return f"{value} {side[1]}" if side and not str(value).startswith("-") else value


def mark_raised(run: Element) -> None:
    """Keeps the digits of a superscript from joining the number before it."""
    for part in run.iter():
        if part.text and len(part.text.strip()) < 3:
            part.text = part.text.translate(_RAISED)


def tidy(text: str) -> str | None:
    return unicodedata.normalize("NFC", text.strip()) or None


def iso_date(text: str) -> date | str:
    try:
        return datetime.fromisoformat(text) if "T" in text else date.fromisoformat(text)
    except ValueError:
        return text
