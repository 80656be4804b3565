"""The sheets of OpenDocument workbooks."""

from __future__ import annotations

import html
import re
from collections.abc import Callable, Iterator
from functools import partial
from itertools import takewhile
from typing import Any

from .workbooks import (
    MOST_COLUMNS,
    MOST_ROWS,
    Clock,
    RowReader,
    Sheets,
    iso_date,
    mark_raised,
    stored_number,
    tidy,
    with_side,
)
from .xml_parts import BLOCK, Element, XmlParts

ODS_PART = "content.xml"
_ODS_SHEET_NAME = re.compile(rb'<table:table\s(?:[^>]*\s)?table:name="([^"]*)"')
_ODS_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T(-?\d+)H(\d+)M([\d.]+)S")
_TABLE, _OFFICE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("table", "office", "text", "style")
)
_ODS_SHEET, _ODS_ROW = f"{_TABLE}table", f"{_TABLE}table-row"


def ods_sheets(xml: XmlParts) -> Sheets:
    """All sheets are in one part, which is searched for their names and not parsed twice."""
    names: list[str] = []
    rest = b""
    with xml.archive.open(ODS_PART) as stream:
        while block := stream.read(BLOCK):
            whole, mark, rest = (rest + block).rpartition(b"<")
            rest = mark + rest
            names += (html.unescape(name.decode()) for name in _ODS_SHEET_NAME.findall(whole))
    styles = xml.elements(ODS_PART, f"{_STYLE}style", f"{_OFFICE}automatic-styles", _ODS_ROW)
    raised = {
        style.get(f"{_STYLE}name")
        for style in takewhile(lambda item: item.tag == f"{_STYLE}style", styles)
        for item in style
        if re.match("super|[1-9]", item.get(f"{_STYLE}text-position", ""))
    }

    def read() -> Iterator[Element]:
        for element in xml.elements(ODS_PART, _ODS_ROW, _ODS_SHEET):
            for span in element.iter(f"{_TEXT}span") if raised else ():
                if span.get(f"{_TEXT}style-name") in raised:
                    mark_raised(span)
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
                yield from ((row, cells) for row in range(number, min(end, MOST_ROWS + 1)))
            number = end


def _ods_cells(row: Element) -> list[Any]:
    cells: list[Any] = []
    column = 0
    for cell in row:
        end = min(column + int(cell.get(f"{_TABLE}number-columns-repeated", 1)), MOST_COLUMNS)
        if (value := _ods_value(cell)) is not None:
            cells += [None] * (column - len(cells)) + [value] * (end - column)
        column = end
    return cells


def _ods_value(cell: Element) -> Any:
    kind = cell.get(f"{_OFFICE}value-type")
    shown = (cell[-1].text or "") if len(cell) else ""
    if kind in ("float", "percentage", "currency"):
        return with_side(stored_number(cell.attrib[f"{_OFFICE}value"]), shown)
    text = cell.get(f"{_OFFICE}{kind}-value", "")
    if kind == "time" and (parts := _ODS_DURATION.fullmatch(text)):
        days, hours, minutes, seconds = (abs(float(part or 0)) for part in parts.groups()[1:])
        size = ((days * 24 + hours) * 60 + minutes) * 60 + seconds
        first, second, *rest = [*map(int, re.findall(r"(?<![\d.,])\d+", shown)), -1, -1]
        in_minutes = len(rest) == 2 and abs(60 * first + second - size) < 1
        return with_side(Clock.of(-size if "-" in text else size, not in_minutes), shown)
    if kind in ("date", "boolean"):
        return iso_date(text) if kind == "date" else text == "true"
    if len(cell) == 1 and not len(cell[0]):
        return tidy(cell[0].text or "")
    for space in cell.iter(f"{_TEXT}s"):
        space.text = " " * min(int(space.get(f"{_TEXT}c", 1)), MOST_COLUMNS)
    lines = ("".join(line.itertext()) for line in cell.iterfind(f"{_TEXT}p"))
    return tidy("\n".join(lines))
