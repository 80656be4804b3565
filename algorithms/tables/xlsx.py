"""The sheets of Excel's XLSX workbooks."""

from __future__ import annotations

import posixpath
import re
from datetime import datetime, timedelta
from functools import lru_cache, partial
from typing import Any

from .workbooks import (
    MOST_COLUMNS,
    SOUTH_OR_WEST,
    Clock,
    RowReader,
    Sheets,
    iso_date,
    mark_raised,
    stored_number,
    tidy,
    with_side,
)
from .xml_parts import Element, XmlParts

#: A time beyond a full turn of 360 hours is a date whose format hides the day.
_LONGEST_ANGLE_IN_DAYS = 15
_BUILT_IN_FORMATS = {
    **dict.fromkeys(map(str, (14, 15, 16, 17, *range(27, 32), 36, *range(50, 59))), "yyyy"),
    **dict.fromkeys(map(str, (18, 19, 20, 21, 32, 33, 46)), "hh"),
    **dict.fromkeys(("45", "47"), "ss"),
    "22": "yyyy hh",
}
_LITERAL_IN_FORMAT = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general')
_ESCAPED_CHARACTER = re.compile(r"_x([0-9A-Fa-f]{4})_")


class Xlsx:
    def __init__(self, xml: XmlParts) -> None:
        self._xml = xml
        book = self._related("")["officeDocument"]
        parts, root = self._related(book), xml.root(book)
        is_1904 = any(item.get("date1904") in ("1", "true") for item in root)
        self._epoch = datetime(1904, 1, 1) if is_1904 else datetime(1899, 12, 30)
        self._strings: list[str | None] = []
        if "sharedStrings" in parts:
            self._strings += map(_rich_text, xml.elements(parts["sharedStrings"], "}si"))
        self._formats = self._telling_formats(parts["styles"]) if "styles" in parts else {}
        self.sheets: Sheets = {
            sheet.attrib["name"]: partial(self._rows, parts[value])
            for sheet in root.iterfind("{*}sheets/*")
            for key, value in sheet.attrib.items()
            if key.endswith("}id")
        }

    def _related(self, part: str) -> dict[str, str]:
        """The parts that one refers to, by their id and by their type."""
        folder, name = posixpath.split(part)
        links = self._xml.root(posixpath.join(folder, "_rels", f"{name}.rels"))
        return {
            key: posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/")
            for link in links
            for key in (link.attrib["Id"], link.attrib["Type"].rpartition("/")[2])
        }

    def _telling_formats(self, part: str) -> dict[str | None, str]:
        """By style, the formats that show a date, a time or a hemisphere."""
        root = self._xml.root(part)
        formats = dict(_BUILT_IN_FORMATS)
        for item in root.iterfind("{*}numFmts/*"):
            formats[item.attrib["numFmtId"]] = item.attrib["formatCode"]
        codes = (formats.get(xf.get("numFmtId", ""), "") for xf in root.iterfind("{*}cellXfs/*"))
        return {
            str(index): code
            for index, code in enumerate(codes)
            if _time_letters(code) or SOUTH_OR_WEST.match(code)
        }

    def _rows(self, part: str) -> RowReader:
        number = 0
        for row in self._xml.elements(part, "}row"):
            number = int(row.get("r") or number + 1)
            cells: list[Any] = []
            tag = row.tag[: -len("row")] + "v"
            for cell in row:
                if reference := cell.get("r"):
                    gap = _column_index(reference.rstrip("0123456789")) - len(cells)
                    if gap:
                        cells += [None] * gap
                kind, text = cell.get("t", "n"), cell.findtext(tag)
                if kind == "n" and text and cell.get("s") not in self._formats:
                    cells.append(stored_number(text))
                else:
                    cells.append(self._value(cell, kind, text))
            while cells and cells[-1] is None:
                cells.pop()
            yield number, cells

    def _value(self, cell: Element, kind: str, text: str | None) -> Any:
        if not text:
            return _rich_text(cell[-1]) if kind == "inlineStr" and len(cell) else None
        if kind == "s":
            return self._strings[int(text)]
        if kind == "n":
            code = self._formats[cell.get("s")]
            letters = _time_letters(code)
            return with_side(
                self._time(float(text), letters) if letters else stored_number(text), code
            )
        if kind == "d":
            return iso_date(text)
        return text in ("1", "true") if kind == "b" else tidy(text)

    def _time(self, days: float, shown: set[str]) -> Any:
        if shown <= set("hs") and abs(days) <= _LONGEST_ANGLE_IN_DAYS:
            return Clock.of(days * 86400, "h" in shown)
        try:
            moment = self._epoch + timedelta(milliseconds=round(days * 86_400_000))
        except OverflowError:
            return days
        return moment if shown & set("hs") or days % 1 else moment.date()


@lru_cache
def _time_letters(code: str) -> set[str]:
    """Which of y, d, h and s a format has."""
    return set(_LITERAL_IN_FORMAT.sub("", code.lower())) & set("ydhs")


@lru_cache(maxsize=MOST_COLUMNS)
def _column_index(letters: str) -> int:
    index = -1
    for letter in letters:
        index = 26 * (index + 1) + ord(letter) - ord("A")
    if not 0 <= index < MOST_COLUMNS:
        raise ValueError(letters)
    return index


def _rich_text(item: Element) -> str | None:
    """Plain or in runs of different fonts; without the phonetic guides of Japanese."""
    if len(item) == 1 and not len(item[0]):
        text = item[0].text or ""
    else:
        for run in item.iterfind("{*}r"):
            if run.find("{*}rPr/{*}vertAlign[@val='superscript']") is not None:
                mark_raised(run)
        text = "".join(t.text or "" for path in ("{*}t", "{*}r/{*}t") for t in item.iterfind(path))
    if "_x" in text:
        text = _ESCAPED_CHARACTER.sub(lambda code: chr(int(code[1], 16)), text)
    return tidy(text)
