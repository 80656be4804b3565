"""The rows of a table below its header, kept in a scratch file.

The file is gone through once, so that its fields and its size are known, and every fault is met,
before the first feature is used.
"""

from __future__ import annotations

import pickle  # nosec B403
import re
import weakref
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, compress, repeat, zip_longest
from pathlib import Path
from tempfile import SpooledTemporaryFile
from typing import Any

from ...core.errors import HaritaError
from ..common.log import Log
from .formulas import unquoted
from .headers import Header, Rows
from .names import words
from .text_files import BETWEEN_CELLS, SPACES, TextFile

#: As many as a GeoPackage can hold.
MOST_COLUMNS = 2000

#: Smaller tables never reach the disk.
_BYTES_IN_MEMORY = 1 << 22
_LETTER_OR_DIGIT = re.compile(r"[^\W_]")
_TOTALS = (["total"], ["totals"], ["grand", "total"], ["sum"], ["toplam"], ["genel", "toplam"])

Columns = list[Sequence[Any]]


class Table:
    """Empty cells are None, and rows with no letter or digit are gone."""

    def __init__(self, path: Path, header: Header) -> None:
        self.path = path
        self.header = header
        #: The file's first row, from which QGIS takes its own names for the columns.
        self.first_row: list[Any] = []
        #: The types of the values in each column.
        self.kinds: list[set[type]] = [set() for _ in header.names]
        self.size = 0
        #: The line of a row of totals, which is left out.
        self.totals_line = 0
        #: The first line with fewer cells than the header has names.
        self.short_line = 0
        self._scratch = SpooledTemporaryFile(_BYTES_IN_MEMORY)  # noqa: SIM115
        self._offsets: list[int] = []
        weakref.finalize(self, self._scratch.close)

    def batches(self) -> Iterator[tuple[Sequence[int], Sequence[int], Columns]]:
        """Each row's line, its place among the lines that are not empty, and then the columns."""
        for offset in self._offsets:
            self._scratch.seek(offset)
            # The file has no name, and holds only what ``_store`` wrote.
            lines, places, packed = pickle.load(self._scratch)  # nosec B301
            columns = self._unpack(packed)
            yield lines, places, columns + [[None] * len(lines)] * (len(self.kinds) - len(columns))

    def fill(self, log: Log, batches: Iterable[Rows]) -> Table:
        # A batch waits for the next with content, since only the last row can hold totals.
        waiting: list[Any] = [[], [], []]
        count = 0
        for lines, rows in batches:
            log.check_cancel()
            if not count and any(rows):
                self.first_row = self._cells(next(filter(None, rows)))
            kept = self._have_content(rows)
            if lines[0] < self.header.start:
                kept = [ok and line >= self.header.start for ok, line in zip(kept, lines)]
            if all(kept):
                batch = [lines, range(count + 1, count + 1 + len(rows)), rows]
            else:
                places = list(accumulate(map(bool, rows), initial=count))[1:]
                batch = [list(compress(item, kept)) for item in (lines, places, rows)]
            count += sum(map(bool, rows))
            if batch[0]:
                self._store(*waiting)
                waiting = batch
        lines, _, rows = waiting
        label = next(filter(None, self._cells(rows[-1])), "") if rows else ""
        if self.size + len(rows) > 1 and words(str(label)) in _TOTALS:
            self.totals_line = lines[-1]
            waiting = [item[:-1] for item in waiting]
        self._store(*waiting)
        return self

    def _store(self, lines: Sequence[int], places: Sequence[int], rows: list[Any]) -> None:
        if rows:
            packed = self._pack(lines, rows)
            self._offsets.append(self._scratch.tell())
            pickle.dump((lines, places, packed), self._scratch, pickle.HIGHEST_PROTOCOL)
            self.size += len(rows)

    def _widen(self, width: int) -> None:
        if width > MOST_COLUMNS:
            raise HaritaError(
                "“{file}” has more than {limit} columns, which is the limit.",
                file=self.path.name,
                limit=MOST_COLUMNS,
            )
        self.kinds += [set() for _ in range(width - len(self.kinds))]

    def _cells(self, row: Any) -> list[Any]:
        raise NotImplementedError

    def _have_content(self, rows: list[Any]) -> list[Any]:
        """Something true or false for each row."""
        raise NotImplementedError

    def _pack(self, lines: Sequence[int], rows: list[Any]) -> Any:
        """Checks a batch, adds to ``kinds``, and returns what is kept of it."""
        raise NotImplementedError

    def _unpack(self, packed: Any) -> Columns:
        raise NotImplementedError


class SheetTable(Table):
    def _cells(self, row: list[Any]) -> list[Any]:
        return row

    def _have_content(self, rows: list[list[Any]]) -> list[bool]:
        def has_content(row: list[Any]) -> bool:
            for cell in reversed(row):
                if cell is not None and (type(cell) is not str or _LETTER_OR_DIGIT.search(cell)):
                    return True
            return False

        return list(map(has_content, rows))

    def _pack(self, lines: Sequence[int], rows: list[list[Any]]) -> Columns:
        self._widen(max(map(len, rows)))
        columns: Columns = list(zip_longest(*rows))
        for kinds, column in zip(self.kinds, columns):
            kinds |= set(map(type, column)) - {type(None)}
        return columns

    def _unpack(self, packed: Columns) -> Columns:
        return packed


class TextTable(Table):
    """A row stays one string until it is read, which takes a third of the time."""

    def __init__(self, path: Path, text: TextFile) -> None:
        super().__init__(path, text.header)
        self.encoding = text.encoding
        self._separator = text.separator

    def _cells(self, row: str) -> list[str]:
        return row.split(BETWEEN_CELLS)

    def _have_content(self, rows: list[str]) -> list[Any]:
        return list(map(_LETTER_OR_DIGIT.search, rows))

    def _pack(self, lines: Sequence[int], rows: list[str]) -> tuple[int, str]:
        names = self.header.names
        gaps = set(map(str.count, rows, repeat(BETWEEN_CELLS)))
        if names and gaps != {len(names) - 1}:
            for line, row in zip(lines, rows):
                self._check_width(line, self._cells(row))
        width = max(gaps) + 1
        self._widen(width)
        if len(gaps) > 1:
            rows = [row + BETWEEN_CELLS * (width - 1 - row.count(BETWEEN_CELLS)) for row in rows]
        packed = width, BETWEEN_CELLS.join(rows)
        if width > len(names) or not all(names):
            for kinds, column in zip(self.kinds, self._unpack(packed)):
                kinds.update([str] * any(column))
        return packed

    def _unpack(self, packed: tuple[int, str]) -> Columns:
        width, text = packed
        cells: list[Any] = list(map(str.strip, self._cells(text)))
        if "'" in text and any(map(str.startswith, cells, repeat("'"))):
            cells = list(map(unquoted, cells))
        if not all(cells):
            cells = [cell or None for cell in cells]
        return [cells[index::width] for index in range(width)]

    def _check_width(self, line: int, cells: list[str]) -> None:
        width = len(self.header.names)
        values = {"line": line, "file": self.path.name, "count": len(cells), "width": width}
        if self._separator in SPACES and len(cells) not in (1, width):
            raise HaritaError(
                "Line {line} of “{file}” has {count} values between spaces, but its header has "
                "{width}, so their columns are unknown. Separate them by semicolons or tabs.",
                **values,
            )
        if any(self.header.names[len(cells) :]):
            self.short_line = self.short_line or line
        if "".join(cells[width:]).strip():
            raise HaritaError(
                "Line {line} of “{file}” has {count} values, but its header has {width}, so "
                "values would be cut or shifted. If numbers have decimal commas, separate the "
                "columns by semicolons or put the numbers in quotes.",
                **values,
            )
