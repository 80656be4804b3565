"""The cells of spreadsheets, with the types that their formats show.

GDAL turns a cell that shows 38:30:00 into 14:30:00 or 1.604 and keeps its format to itself, so
the two XML formats are read here. It still reads the old binary XLS.
"""

from __future__ import annotations

import html
import posixpath
import re
import unicodedata
from collections.abc import Callable, Generator, Iterator
from datetime import date, datetime, timedelta
from functools import lru_cache, partial
from itertools import takewhile
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser, fromstring
from zipfile import ZipFile

from osgeo import ogr

from ...core.errors import HaritaError

#: A row's number, from 1, and its cells.
Row = tuple[int, list[Any]]
RowReader = Generator[Row, None, None]
#: By name, in the workbook's order: what starts to read each sheet.
Sheets = dict[str, Callable[[], RowReader]]

#: Excel's and LibreOffice's own limits.
_MOST_ROWS, _MOST_COLUMNS = 1 << 20, 1 << 14
#: Bytes of XML. The elements of a larger block would keep the garbage collector busy.
_BLOCK = 1 << 13
#: A time beyond a full turn of 360 hours is a date whose format hides the day.
_LONGEST_ANGLE_IN_DAYS = 15

_BUILT_IN_FORMATS = {
    **dict.fromkeys(map(str, (14, 15, 16, 17, *range(27, 32), 36, *range(50, 59))), "yyyy"),
    **dict.fromkeys(map(str, (18, 19, 20, 21, 32, 33, 46)), "hh"),
    **dict.fromkeys(("45", "47"), "ss"),
    "22": "yyyy hh",
}
_LITERAL_IN_FORMAT = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general')
#: A format, or what a cell shows, that writes a hemisphere beside a number without a sign.
_SOUTH_OR_WEST = re.compile(r"(?=[^;]*[°º])[^;]*?(?<![A-Za-z:])([SW])(?![A-Za-z])")
#: A raised 0 or o is a degree sign, and another raised digit a footnote's mark.
_RAISED = str.maketrans("0oO123456789", "°°°¹²³⁴⁵⁶⁷⁸⁹")
_TIME_OF_DAY = re.compile(r"([01]\d|2[0-3]):\d\d:\d\d")
_ESCAPED_CHARACTER = re.compile(r"_x([0-9A-Fa-f]{4})_")
_ODS_PART = "content.xml"
_ODS_SHEET_NAME = re.compile(rb'<table:table\s(?:[^>]*\s)?table:name="([^"]*)"')
_ODS_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T(-?\d+)H(\d+)M([\d.]+)S")
_TABLE, _OFFICE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("table", "office", "text", "style")
)
_ODS_SHEET, _ODS_ROW = f"{_TABLE}table", f"{_TABLE}table-row"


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


def zipped_sheets(archive: ZipFile, check_cancel: Callable[[], None]) -> Sheets:
    def elements(part: str, *names: str) -> Iterator[Element]:
        """The elements with the first name, and those around them with another, as each ends.

        ``iterparse`` would spend as much time again on an event for every cell.
        """
        builder = TreeBuilder()
        root, parser = builder.start("", {}), XMLParser(target=builder)
        with archive.open(part) as stream:
            while block := stream.read(_BLOCK):
                check_cancel()
                parser.feed(block)
                yield from _taken(root, names, is_open=True)
        parser.close()
        yield from _taken(root, names, is_open=False)

    if _ODS_PART in archive.namelist():
        return _ods_sheets(archive, elements)
    return _Xlsx(archive, elements).sheets


def _taken(parent: Element, names: tuple[str, ...], is_open: bool) -> Iterator[Element]:
    """Takes out what is complete, which is all but the last child of an open element."""
    count = max(len(parent) - is_open, 0)
    for child in parent[:count]:
        if not child.tag.endswith(names[0]):
            yield from _taken(child, names, False)
        if child.tag.endswith(names):
            yield child
    del parent[:count]
    if len(parent) and not parent[0].tag.endswith(names[0]):
        yield from _taken(parent[0], names, True)


def _number(text: str) -> int | float:
    # A longer integer would not fit a field.
    return float(text) if "." in text or "e" in text.lower() or len(text) > 18 else int(text)


def _with_side(value: Any, shown: str) -> Any:
    """A number or a time, with the S or W that only its format gives it."""
    side = _SOUTH_OR_WEST.match(shown)
    return f"{value} {side[1]}" if side and not str(value).startswith("-") else value


class _Xlsx:
    def __init__(self, archive: ZipFile, elements: Callable[..., Iterator[Element]]) -> None:
        self._archive, self._elements = archive, elements
        book = self._related("")["officeDocument"]
        parts, root = self._related(book), fromstring(archive.read(book))
        is_1904 = any(item.get("date1904") in ("1", "true") for item in root)
        self._epoch = datetime(1904, 1, 1) if is_1904 else datetime(1899, 12, 30)
        self._strings: list[str | None] = []
        if "sharedStrings" in parts:
            self._strings += map(_rich_text, elements(parts["sharedStrings"], "}si"))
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
        links = fromstring(self._archive.read(posixpath.join(folder, "_rels", f"{name}.rels")))
        return {
            key: posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/")
            for link in links
            for key in (link.attrib["Id"], link.attrib["Type"].rpartition("/")[2])
        }

    def _telling_formats(self, part: str) -> dict[str | None, str]:
        """By style, the formats that show a date, a time or a hemisphere."""
        root = fromstring(self._archive.read(part))
        formats = dict(_BUILT_IN_FORMATS)
        for item in root.iterfind("{*}numFmts/*"):
            formats[item.attrib["numFmtId"]] = item.attrib["formatCode"]
        codes = (formats.get(xf.get("numFmtId", ""), "") for xf in root.iterfind("{*}cellXfs/*"))
        return {
            str(index): code
            for index, code in enumerate(codes)
            if _time_letters(code) or _SOUTH_OR_WEST.match(code)
        }

    def _rows(self, part: str) -> RowReader:
        number = 0
        for row in self._elements(part, "}row"):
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
                    cells.append(_number(text))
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
            return _with_side(self._time(float(text), letters) if letters else _number(text), code)
        if kind == "d":
            return _iso_date(text)
        return text in ("1", "true") if kind == "b" else _tidy(text)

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


@lru_cache(maxsize=_MOST_COLUMNS)
def _column_index(letters: str) -> int:
    index = -1
    for letter in letters:
        index = 26 * (index + 1) + ord(letter) - ord("A")
    if not 0 <= index < _MOST_COLUMNS:
        raise ValueError(letters)
    return index


def _rich_text(item: Element) -> str | None:
    """Plain or in runs of different fonts; without the phonetic guides of Japanese."""
    if len(item) == 1 and not len(item[0]):
        text = item[0].text or ""
    else:
        for run in item.iterfind("{*}r"):
            if run.find("{*}rPr/{*}vertAlign[@val='superscript']") is not None:
                _raise(run)
        text = "".join(t.text or "" for path in ("{*}t", "{*}r/{*}t") for t in item.iterfind(path))
    if "_x" in text:
        text = _ESCAPED_CHARACTER.sub(lambda code: chr(int(code[1], 16)), text)
    return _tidy(text)


def _raise(run: Element) -> None:
    """Keeps the digits of a superscript from joining the number before it."""
    for part in run.iter():
        if part.text and len(part.text.strip()) < 3:
            part.text = part.text.translate(_RAISED)


def _tidy(text: str) -> str | None:
    return unicodedata.normalize("NFC", text.strip()) or None


def _iso_date(text: str) -> date | str:
    try:
        return datetime.fromisoformat(text) if "T" in text else date.fromisoformat(text)
    except ValueError:
        return text


def _ods_sheets(archive: ZipFile, elements: Callable[..., Iterator[Element]]) -> Sheets:
    """All sheets are in one part, which is searched for their names and not parsed twice."""
    names: list[str] = []
    rest = b""
    with archive.open(_ODS_PART) as stream:
        while block := stream.read(_BLOCK):
            whole, mark, rest = (rest + block).rpartition(b"<")
            rest = mark + rest
            names += (html.unescape(name.decode()) for name in _ODS_SHEET_NAME.findall(whole))
    styles = elements(_ODS_PART, f"{_STYLE}style", f"{_OFFICE}automatic-styles", _ODS_ROW)
    raised = {
        style.get(f"{_STYLE}name")
        for style in takewhile(lambda item: item.tag == f"{_STYLE}style", styles)
        for item in style
        if re.match("super|[1-9]", item.get(f"{_STYLE}text-position", ""))
    }

    def read() -> Iterator[Element]:
        for element in elements(_ODS_PART, _ODS_ROW, _ODS_SHEET):
            for span in element.iter(f"{_TEXT}span") if raised else ():
                if span.get(f"{_TEXT}style-name") in raised:
                    _raise(span)
            yield element

    return {name: partial(_ods_rows, read, index) for index, name in enumerate(names)}


def _ods_rows(elements: Callable[[], Iterator[Element]], sheets_before: int) -> RowReader:
    number = 1
    for element in elements():
        if element.tag == _ODS_SHEET:
            if not sheets_before:
                return
            sheets_before -= 1
        elif not sheets_before:
            end = number + int(element.get(f"{_TABLE}number-rows-repeated", 1))
            if cells := _ods_cells(element):
                yield from ((row, cells) for row in range(number, min(end, _MOST_ROWS + 1)))
            number = end


def _ods_cells(row: Element) -> list[Any]:
    cells: list[Any] = []
    column = 0
    for cell in row:
        end = min(column + int(cell.get(f"{_TABLE}number-columns-repeated", 1)), _MOST_COLUMNS)
        if (value := _ods_value(cell)) is not None:
            cells += [None] * (column - len(cells)) + [value] * (end - column)
        column = end
    return cells


def _ods_value(cell: Element) -> Any:
    kind = cell.get(f"{_OFFICE}value-type")
    shown = (cell[-1].text or "") if len(cell) else ""
    if kind in ("float", "percentage", "currency"):
        return _with_side(_number(cell.attrib[f"{_OFFICE}value"]), shown)
    text = cell.get(f"{_OFFICE}{kind}-value", "")
    if kind == "time" and (parts := _ODS_DURATION.fullmatch(text)):
        days, hours, minutes, seconds = (abs(float(part or 0)) for part in parts.groups()[1:])
        size = ((days * 24 + hours) * 60 + minutes) * 60 + seconds
        first, second, *rest = [*map(int, re.findall(r"(?<![\d.,])\d+", shown)), -1, -1]
        in_minutes = len(rest) == 2 and abs(60 * first + second - size) < 1
        return _with_side(Clock.of(-size if "-" in text else size, not in_minutes), shown)
    if kind in ("date", "boolean"):
        return _iso_date(text) if kind == "date" else text == "true"
    if len(cell) == 1 and not len(cell[0]):
        return _tidy(cell[0].text or "")
    for space in cell.iter(f"{_TEXT}s"):
        space.text = " " * min(int(space.get(f"{_TEXT}c", 1)), _MOST_COLUMNS)
    lines = ("".join(line.itertext()) for line in cell.iterfind(f"{_TEXT}p"))
    return _tidy("\n".join(lines))


def xls_sheets(path: Path) -> Sheets:
    try:
        book = ogr.Open(str(path))
    except RuntimeError:
        book = None
    if book is None:
        raise HaritaError(
            "GDAL cannot open the workbook “{file}”. Save it as XLSX, without a password.",
            file=path.name,
        )
    names = [book.GetLayer(index).GetName() for index in range(book.GetLayerCount())]
    return {name: partial(_xls_rows, book, name) for name in names}


def _xls_rows(book: Any, name: str) -> RowReader:
    layer = book.GetLayerByName(name)
    layer.ResetReading()
    names, kinds = [item.name for item in layer.schema], [item.type for item in layer.schema]
    unnamed = [f"Field{number}" for number in range(1, len(names) + 1)]
    if names != unnamed:
        yield 1, [None if name == other else name for name, other in zip(names, unnamed)]
    for feature in layer:
        cells = [feature.GetField(index) for index in range(len(names))]
        for index, kind in enumerate(kinds):
            if type(cells[index]) is str and _TIME_OF_DAY.fullmatch(cells[index]):
                cells[index] = DayClock(cells[index])
            elif cells[index] is not None and kind == ogr.OFTString:
                cells[index] = _tidy(cells[index])
            elif cells[index] and kind in (ogr.OFTDate, ogr.OFTDateTime):
                cells[index] = _iso_date(cells[index].replace("/", "-").replace(" ", "T"))
        yield feature.GetFID(), cells
