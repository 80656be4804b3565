"""The one reader of text tables and spreadsheets."""

from __future__ import annotations

import zlib
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile, ZipFile

from ...core.errors import HaritaError
from ..common.i18n import tr
from ..common.log import Log
from .code_pages import Encoding
from .headers import SAMPLE_ROWS, Rows, Settings, find_header
from .ods import ODS_PART, ods_sheets
from .sources import BATCH_FEATURES, in_batches
from .table import SheetTable, Table, TextTable
from .text_files import NO_SEPARATOR, SPACES, StrayQuote, TextFile
from .workbooks import Row, Sheets
from .xls import xls_sheets
from .xlsx import Xlsx
from .xml_parts import XmlParts

#: Of a text file, or of a workbook once unpacked. A full Excel sheet of 30 columns has 1 GiB.
MOST_BYTES = 1 << 31

_ZIP, _XLS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
#: ElementTree's error is a SyntaxError.
_DAMAGE = (BadZipFile, zlib.error, EOFError, SyntaxError, ExpatError, LookupError, ValueError)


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
    names = {"\t": tr("tabs"), **dict.fromkeys(SPACES, tr("spaces")), NO_SEPARATOR: tr("none")}
    separator = names.get(text.separator, f"“{text.separator}”")
    found = tr("“{file}”: encoding {encoding}, separator {separator}.")
    log.info(found.format(file=path.name, encoding=text.encoding.name, separator=separator))
    _warn_of_guess(log, path, text.encoding)
    try:
        with closing(text.rows(strict=True)) as rows:
            return TextTable(path, text).fill(log, rows)
    except StrayQuote:
        with closing(text.rows(strict=False)) as rows:
            return TextTable(path, text).fill(log, rows)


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
            xml = XmlParts(archive, log.check_cancel)
            sheets = ods_sheets(xml) if ODS_PART in archive.namelist() else Xlsx(xml).sheets
            return _read_workbook(log, path, sheets, settings)
    except HaritaError:
        raise
    except _DAMAGE as error:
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
        return SheetTable(path, headers[chosen]).fill(log, _batched(rows, BATCH_FEATURES))


def _batched(rows: Iterator[Row], size: int) -> Iterator[Rows]:
    for batch in in_batches(rows, size):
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
    if header.rival:
        text = tr(
            "“{file}” has another table from row {other}. Only that from row {row} is read: give "
            "each table a file or a sheet of its own."
        )
        log.warn(text.format(file=file, other=header.rival, row=header.line))
    if header.units:
        text = tr("“{file}”: row {row} holds units ({units}), and is no data.")
        units = ", ".join(filter(None, header.units))
        log.info(text.format(file=file, row=header.start - 1, units=units))
    if table.short_line:
        text = tr(
            "Some rows of “{file}” have fewer values than its header, the first in line {line}. "
            "Their last columns are taken as empty; if an earlier value is missing, add its "
            "separator."
        )
        log.warn(text.format(file=file, line=table.short_line))
    if table.totals_line:
        text = tr("Row {row} of “{file}” is taken for a row of totals, and left out.")
        log.warn(text.format(file=file, row=table.totals_line))
