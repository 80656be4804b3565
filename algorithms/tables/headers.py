"""Finds a table's header among titles, notes and units."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from itertools import compress, zip_longest
from typing import Any, NamedTuple

from ...core.angles import heading_sign
from .names import spellings

#: The header is looked for in this many rows. Receivers write up to a hundred lines above it.
SAMPLE_ROWS = 150

#: A number, an angle, a date or a time.
_VALUE = re.compile(
    r"[-+−(]?\s*(?:[NSEW]\s*(?=\d+\s*[^\d\s]))?[.,]?\d[^a-z]*(?:[a-z][^a-z]+)*[a-z]?"
)
_UNIT = re.compile(
    r"[(\[].*[)\]]|[-–°º'′’\"″”.,:\s]+|[ckm]?m|ft|met(?:re|er)s?|[dms°º'′\"″.: ]+|gon|grad|rad"
    r"|(?:dec(?:imal|\.)? )?deg(?:rees?|\.)?(?:[ _](?:north|south|east|west|[nsew]))?|°\s?[nsew]"
    r"|(?:arc ?)?(?:min(?:utes?)?|sec(?:onds?)?)\.?|radians?|derece|dakika|saniye|dk|sn",
    re.IGNORECASE,
)
_COMMENT_MARK = re.compile(r"^#\s*(?=[^\W\d])")


class Rows(NamedTuple):
    """Part of a file. An empty line is an empty row."""

    #: The line or the row of the sheet on which each starts, from 1.
    lines: Sequence[int]
    #: A list of cells for each; a text file joins them in one string.
    cells: list[Any]


class Settings(NamedTuple):
    """What is known of a table before it is read."""

    #: Names that the algorithm will look for. They tell the header from the lines around it.
    wanted: Sequence[str] = ()
    #: A name or an index.
    sheet: str | int = ""
    encoding: str = ""
    separator: str = ""
    skipped_lines: int = 0
    has_header: bool = True


class Header(NamedTuple):
    #: 0 if the table has none.
    line: int
    #: The line from which the rows are data.
    start: int
    #: Empty for a column that has none.
    names: list[str]
    #: The row below the names, if it holds units.
    units: list[str]
    #: How many of the names are wanted.
    hits: int
    #: The line of an earlier header with as many, whose table is passed over.
    rival: int = 0


def find_header(rows: Rows, settings: Settings) -> Header:
    """The row with the most wanted names, or else the fullest row of words above the data."""
    sample = [
        (line, row)
        for line, cells in zip(rows.lines, rows.cells[: SAMPLE_ROWS + settings.skipped_lines])
        if line > settings.skipped_lines and any(row := list(map(_text, cells)))
    ]
    if not sample:
        return Header(0, settings.skipped_lines + 1, [], [], 0)
    lines, texts = zip(*sample)
    filled = [sum(map(bool, row)) for row in texts]
    width, length = _commonest(filled), _commonest(list(map(len, texts)))
    numeric = [any(map(_VALUE.fullmatch, row)) for row in texts]
    data = next((at for at, count in enumerate(filled) if numeric[at] and count >= width), None)
    wanted = {spellings(name)[0] for name in settings.wanted} - {""}
    candidates = []
    for at, row in enumerate(texts if settings.has_header else ()):
        names = [cell for cell in row if cell and not (at and _VALUE.fullmatch(cell))]
        hits = sum(not wanted.isdisjoint(spellings(name)) for name in names)
        if hits or not (numeric[at] or (data is not None and at > data)):
            header = _header_at(at, lines, texts, hits)
            count = sum(map(bool, header.names))
            if hits or 2 * count > width:
                candidates.append(((hits, len(row) == length, count), header))
    if candidates:
        best = max(candidates, key=lambda candidate: candidate[0])[1]
        valued = set(compress(lines, numeric))
        rivals = (
            header.line
            for _, header in candidates
            if header.hits == best.hits > 0 and header.start in valued and header.start < best.line
        )
        return best._replace(rival=next(rivals, 0))
    first = next(at for at, count in enumerate(filled) if numeric[at] or 2 * count > width)
    return Header(0, lines[first if settings.has_header else 0], [], [], 0)


def _commonest(counts: list[int]) -> int:
    """The larger wins a tie."""
    return max(Counter(counts).items(), key=lambda item: item[::-1])[0]


def _header_at(at: int, lines: Sequence[int], texts: Sequence[list[str]], hits: int) -> Header:
    names = [_COMMENT_MARK.sub("", texts[at][0]), *texts[at][1:]]
    if at + 2 >= len(texts) or not _holds_units(texts[at + 1], texts[at + 2]):
        return Header(lines[at], lines[at] + 1, names, [], hits)
    # A name over several columns, as Latitude is over degrees, minutes and seconds, joins each.
    pairs = list(zip_longest(names, texts[at + 1], fillvalue=""))
    names, group = [], ""
    for (name, unit), (next_name, next_unit) in zip(pairs, [*pairs[1:], ("", "")]):
        group = name or group
        is_shared = unit and (not name or (next_unit and not next_name))
        names.append(f"{group} {unit}".strip() if is_shared else name)
    return Header(lines[at], lines[at + 1] + 1, names, texts[at + 1], hits)


def _holds_units(row: list[str], below: list[str]) -> bool:
    """Whether it has units, and nothing else, where the row below has values."""
    over_values = [cell for cell, lower in zip(row, below) if cell and _VALUE.fullmatch(lower)]
    return (
        bool(over_values)
        and all(_UNIT.fullmatch(cell) or _is_hemisphere(cell) for cell in over_values)
        and not any(map(_VALUE.fullmatch, row))
        # "A, -, -" is a point whose values are missing.
        and (
            any(cell.strip("-–") for cell in over_values) or not any(map(str.isalnum, "".join(row)))
        )
    )


def _is_hemisphere(cell: str) -> bool:
    return cell.strip(".").isalpha() and any(heading_sign(cell, axis) for axis in ("lat", "lon"))


def _text(cell: Any) -> str:
    return "" if cell is None else " ".join(str(cell).split())
