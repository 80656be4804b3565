"""The one reader of text tables and spreadsheets.

It reads a file once, into a scratch file of clean batches, so that the fields and the number of
rows are known and every fault is met before the first feature is used.
"""

from __future__ import annotations

import pickle
import re
import weakref
import zlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from itertools import accumulate, compress, islice, zip_longest
from pathlib import Path
from tempfile import SpooledTemporaryFile
from typing import Any
from xml.etree.ElementTree import ParseError
from zipfile import BadZipFile, ZipFile

from ...core.errors import HaritaError
from ..common.i18n import tr
from ..common.log import Log
from .code_pages import Encoding
from .formulas import unquoted
from .headers import SAMPLE_ROWS, Header, Rows, Settings, find_header
from .names import words
from .sources import BATCH_FEATURES
from .text_files import ALIGNED, NO_SEPARATOR, StrayQuote, TextFile
from .workbooks import Row, Sheets, xls_sheets, zipped_sheets

#: Of a text file, or of a workbook once unpacked. A full Excel sheet of 30 columns has 1 GiB.
MOST_BYTES = 1 << 31
#: As many as a GeoPackage can hold.
MOST_COLUMNS = 2000

_ZIP, _XLS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
#: Smaller tables never reach the disk.
_BYTES_IN_MEMORY = 1 << 22
_LETTER_OR_DIGIT = re.compile(r"[^\W_]")
_TOTALS = (["total"], ["totals"], ["grand", "total"], ["sum"], ["toplam"], ["genel", "toplam"])


class Table:
    """A file's rows below its header. Empty cells are None, and rows with no content are gone."""

    def __init__(self, path: Path, header: Header, text: TextFile | None = None) -> None:
        self.path = path
        self.header = header
        #: None for a spreadsheet.
        self.text = text
        #: The file's first row, from which QGIS takes its own names for the columns.
        self.first_row: list[Any] = []
        #: The types of the values in each column.
        self.kinds: list[set[type]] = [set() for _ in header.names]
        #: The largest magnitude of the integers in each column that has any.
        self.largest: dict[int, int] = {}
        self.size = 0
        #: The line of a row of totals, which is left out.
        self.totals_line = 0
        self._scratch = SpooledTemporaryFile(_BYTES_IN_MEMORY)  # noqa: SIM115
        self._offsets: list[int] = []
        weakref.finalize(self, self._scratch.close)

    def batches(self) -> Iterator[tuple[list[int], list[int], list[Sequence[Any]]]]:
        """Each row's line, its place among the lines that are not empty, and then the columns."""
        for offset in self._offsets:
            self._scratch.seek(offset)
            lines, places, columns = pickle.load(self._scratch)
            yield lines, places, columns + [[None] * len(lines)] * (len(self.kinds) - len(columns))

    def fill(self, log: Log, batches: Iterable[Rows]) -> Table:
        # A batch waits for the next with content, since only the last row can hold totals.
        waiting: list[list[Any]] = [[], [], []]
        count = 0
        for lines, rows in batches:
            log.check_cancel()
            self.first_row = self.first_row or next(filter(None, rows), [])
            places = list(accumulate(map(bool, rows), initial=count))[1:]
            count = places[-1]
            texts = map("".join, rows) if self.text else map(_joined, rows)
            kept = list(map(bool, map(_LETTER_OR_DIGIT.search, texts)))
            if lines[0] < self.header.start:
                kept = [ok and line >= self.header.start for ok, line in zip(kept, lines)]
            if any(kept):
                self._store(*waiting)
                waiting = [list(compress(item, kept)) for item in (lines, places, rows)]
        lines, _, rows = waiting
        if self.size + len(rows) > 1 and words(str(next(filter(None, rows[-1]), ""))) in _TOTALS:
            self.totals_line = lines[-1]
            waiting = [item[:-1] for item in waiting]
        self._store(*waiting)
        return self

    def _store(self, lines: list[int], places: list[int], rows: list[list[Any]]) -> None:
        if not rows:
            return
        if self.text:
            self._check_widths(lines, rows, self.text.separator)
        if max(map(len, rows)) > MOST_COLUMNS:
            raise HaritaError(
                "“{file}” has more than {limit} columns, which is the limit.",
                file=self.path.name,
                limit=MOST_COLUMNS,
            )
        clean = _clean_text if self.text else _clean_cells
        columns = list(map(clean, zip_longest(*rows, fillvalue="")))
        self.kinds += [set() for _ in columns[len(self.kinds) :]]
        for index, column in enumerate(columns):
            self.kinds[index] |= set(map(type, column)) - {type(None)}
            if self.kinds[index] == {int}:
                sizes = map(abs, filter(None, column))
                self.largest[index] = max(self.largest.get(index, 0), max(sizes, default=0))
        self._offsets.append(self._scratch.tell())
        pickle.dump((lines, places, columns), self._scratch, pickle.HIGHEST_PROTOCOL)
        self.size += len(rows)

    def _check_widths(self, lines: list[int], rows: list[list[str]], separator: str) -> None:
        width = len(self.header.names)
        if not width or set(map(len, rows)) == {width}:
            return
        for line, row in zip(lines, rows):
            values = {"line": line, "file": self.path.name, "count": len(row), "width": width}
            if separator in (ALIGNED, " ") and len(row) not in (1, width):
                raise HaritaError(
                    "Line {line} of “{file}” has {count} values between spaces, but its header "
                    "has {width}, so their columns are unknown. Separate the columns by "
                    "semicolons or tabs.",
                    **values,
                )
            if "".join(row[width:]).strip():
                raise HaritaError(
                    "Line {line} of “{file}” has {count} values, but its header has {width}, so "
                    "values would be cut or shifted. If numbers have decimal commas, separate the "
                    "columns by semicolons or put the numbers in quotes.",
                    **values,
                )


def _joined(row: list[Any]) -> str:
    """Enough of a sheet's row to tell whether it has content."""
    if any(cell is not None and type(cell) is not str for cell in row):
        return "0"
    return "".join(filter(None, row))


def _clean_text(column: Sequence[str]) -> list[Any]:
    cells: list[Any] = list(map(str.strip, column))
    if "\0'" in "\0" + "\0".join(cells):
        cells = list(map(unquoted, cells))
    return [cell or None for cell in cells] if "" in cells else cells


def _clean_cells(column: Sequence[Any]) -> list[Any]:
    return [(cell.strip() or None) if type(cell) is str else cell for cell in column]


def read_table(log: Log, path: Path, settings: Settings) -> Table:
    """Tells the log how the file was read."""
    try:
        _check_size(path, path.stat().st_size)
        with path.open("rb") as stream:
            signature = stream.read(4)
        if signature == _XLS:
            table = _read_workbook(log, path, xls_sheets(path), settings)
        elif signature == _ZIP:
            table = _read_zipped(log, path, settings)
        else:
            table = _read_text(log, path, settings)
    except OSError as error:
        raise HaritaError(
            "Could not read “{file}”: {cause}", file=path.name, cause=error.strerror
        ) from None
    if not table.kinds:
        raise HaritaError("The file “{file}” is empty.", file=path.name)
    _describe_rows(log, table)
    return table


def _check_size(path: Path, size: int) -> None:
    if size > MOST_BYTES:
        raise HaritaError(
            "“{file}” holds more than {limit} GiB, which is the limit for a table. Split it, or "
            "convert it to a GeoPackage.",
            file=path.name,
            limit=MOST_BYTES >> 30,
        )


def _read_text(log: Log, path: Path, settings: Settings) -> Table:
    text = TextFile(path, settings, log.check_cancel)
    names = {"\t": tr("tabs"), ALIGNED: tr("spaces"), " ": tr("spaces"), NO_SEPARATOR: tr("none")}
    separator = names.get(text.separator, f"“{text.separator}”")
    found = tr("“{file}”: encoding {encoding}, separator {separator}.")
    log.info(found.format(file=path.name, encoding=text.encoding.name, separator=separator))
    _warn_of_guess(log, path, text.encoding)
    try:
        with closing(text.rows(strict=True)) as rows:
            return Table(path, text.header, text).fill(log, rows)
    except StrayQuote:
        with closing(text.rows(strict=False)) as rows:
            return Table(path, text.header, text).fill(log, rows)


def _warn_of_guess(log: Log, path: Path, encoding: Encoding) -> None:
    if encoding.doubtful_word:
        text = tr(
            "“{file}” does not state its encoding. It is taken as {encoding}, which gives "
            "“{word}”. If that is wrong, set the layer's encoding or save the file as UTF-8."
        )
        name = encoding.stray or encoding.name
        log.warn(text.format(file=path.name, encoding=name, word=encoding.doubtful_word))


def _read_zipped(log: Log, path: Path, settings: Settings) -> Table:
    try:
        with ZipFile(path) as archive:
            _check_size(path, sum(part.file_size for part in archive.infolist()))
            return _read_workbook(log, path, zipped_sheets(archive, log.check_cancel), settings)
    except HaritaError:
        raise
    except (BadZipFile, zlib.error, EOFError, ParseError, LookupError, ValueError) as error:
        raise HaritaError(
            "“{file}” is damaged, or is no XLSX or ODS workbook ({cause}). Save it again from a "
            "spreadsheet.",
            file=path.name,
            cause=str(error),
        ) from None


def _read_workbook(log: Log, path: Path, sheets: Sheets, settings: Settings) -> Table:
    """The chosen sheet, or else the first of those that have the most wanted names."""
    names = [
        name
        for index, name in enumerate(sheets)
        if str(settings.sheet).casefold() in ("", name.casefold()) or settings.sheet == index
    ]
    if not names:
        raise HaritaError(
            "“{file}” has no sheet “{sheet}”. It has: {sheets}.",
            file=path.name,
            sheet=settings.sheet,
            sheets=", ".join(sheets),
        )
    headers, scores = {}, {}
    for name in names:
        with closing(sheets[name]()) as rows:
            sample = next(_batched(rows, SAMPLE_ROWS), Rows([], []))
        header = headers[name] = find_header(sample, settings)
        has_rows = any(line >= header.start and cells for line, cells in zip(*sample))
        scores[name] = has_rows, header.hits, len(header.names) > 1
    chosen, *rivals = (name for name in names if scores[name] == max(scores.values()))
    log.info(tr("“{file}”: sheet “{sheet}”.").format(file=path.name, sheet=chosen))
    if rivals and headers[chosen].hits:
        text = tr(
            "Only the sheet “{sheet}” of “{file}” is read, though “{other}” has such columns too. "
            "To read another, load it as a layer or add |layername= and its name to the path."
        )
        log.warn(text.format(sheet=chosen, file=path.name, other=rivals[0]))
    with closing(sheets[chosen]()) as rows:
        return Table(path, headers[chosen]).fill(log, _batched(rows, BATCH_FEATURES))


def _batched(rows: Iterator[Row], size: int) -> Iterator[Rows]:
    while batch := list(islice(rows, size)):
        yield Rows([number for number, _ in batch], [cells for _, cells in batch])


def _describe_rows(log: Log, table: Table) -> None:
    header, file = table.header, table.path.name
    if header.line:
        text = tr("“{file}”: the header is row {row}. Rows of data: {count}.")
        log.info(text.format(file=file, row=header.line, count=table.size))
    else:
        text = tr(
            "“{file}” has no header, so its columns are numbered. The data start in row {row}."
        )
        log.warn(text.format(file=file, row=header.start))
    if header.units:
        text = tr("“{file}”: row {row} holds units ({units}), and is no data.")
        units = ", ".join(filter(None, header.units))
        log.info(text.format(file=file, row=header.start - 1, units=units))
    if table.totals_line:
        text = tr("Row {row} of “{file}” is taken for a row of totals, and left out.")
        log.warn(text.format(file=file, row=table.totals_line))
