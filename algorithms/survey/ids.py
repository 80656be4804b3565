"""Matches the ids and names that tables hold, whether they are text or numbers."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from typing import Any, Callable

import numpy as np

from ...core.angles import parse_number
from ...core.arrays import Array
from ...core.errors import HaritaError
from ..common.compat import is_null
from ..common.i18n import tr
from ..framework.run import Run

#: What ``find`` gives for an id that names no single station.
EMPTY, UNKNOWN, DUPLICATE = -1, -2, -3

_WHOLE_NUMBER = re.compile(r"[0-9]+([.,]0)?")


class Codes(dict):  # type: ignore[type-arg]
    """Turns a column into integers, and works each distinct value out only once."""

    def __init__(self, decide: Callable[[Any], int]) -> None:
        self._decide = decide

    def __missing__(self, value: Any) -> int:
        self[value] = code = self._decide(value)
        return code

    def __call__(self, values: Sequence[Any]) -> Array:
        try:
            return np.fromiter(map(self.__getitem__, values), np.intp, len(values))
        except TypeError:
            # Lists and maps cannot be keys.
            return np.array([self._decide(value) for value in values], np.intp)


def plain_text(value: Any) -> str:
    """An id or a name without stray spaces, and a whole number without decimals."""
    if is_null(value):
        return ""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    text = unicodedata.normalize("NFC", str(value)).replace("\ufeff", "").replace("\u200b", "")
    return " ".join(text.split())


class StationIds:
    """Numbers the stations in the order in which they are added."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self.names: list[str] = []
        self._by_text: dict[str, int] = {}
        self._by_letters: dict[str, int] = {}
        self._by_number: dict[float, int] = {}
        self._ids_are_numbers = False

    def add(self, value: Any) -> None:
        station, name, number = len(self.names), plain_text(value), _as_number(value)
        self.names.append(name)
        self._ids_are_numbers |= isinstance(value, (int, float))
        self._by_text[name] = DUPLICATE if name in self._by_text else station
        letters = _caseless(name)
        self._by_letters[letters] = DUPLICATE if letters in self._by_letters else station
        if number is not None:
            self._by_number[number] = DUPLICATE if number in self._by_number else station

    def find(self, value: Any) -> int:
        """Text matches text as it is written, so "1.1" is not "1.10"; a number matches "007"."""
        name = plain_text(value)
        if not name:
            return EMPTY
        if self._ids_are_numbers or isinstance(value, (int, float)):
            number = _as_number(value)
            return UNKNOWN if number is None else self._by_number.get(number, UNKNOWN)
        return self._by_text[name] if name in self._by_text else self._find_respelled(name)

    def _find_respelled(self, name: str) -> int:
        """Another case will do; and in a CSV file, spreadsheets turn "007" into "7" or "7.0"."""
        station, kind = self._by_letters.get(_caseless(name), UNKNOWN), tr("Ids in another case")
        if _WHOLE_NUMBER.fullmatch(name) and (number := _as_number(name)) is not None:
            station, kind = self._by_number.get(number, UNKNOWN), tr("Ids matched as numbers")
            if station >= 0 and not _WHOLE_NUMBER.fullmatch(self.names[station]):
                return UNKNOWN
        if station < 0:
            return UNKNOWN
        text = tr("“{name}” is taken to mean the station “{station}”.")
        self._run.warn_capped(kind, text.format(name=name, station=self.names[station]))
        return station


def _caseless(name: str) -> str:
    """A Turkish keyboard or spreadsheet changes the case of i to İ, and that of I to ı."""
    return name.replace("İ", "i").replace("ı", "i").casefold()


def _as_number(value: Any) -> float | None:
    """Whole numbers stay integers, which keep all their digits."""
    text = plain_text(value)
    if isinstance(value, str) and "e" in text.lower():
        # "1E2" is a name.
        return None
    try:
        return int(text) if text.isdecimal() else parse_number(text)
    except (HaritaError, ValueError):
        return None
