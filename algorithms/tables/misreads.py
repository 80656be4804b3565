"""Finds out when QGIS has misread a CSV file, which it does without a word.

Its readers join or drop lines that hold a seconds mark, cut 38,5 to 38 between commas, and
guess the delimiter from the header alone. So the file is read once more here, to compare.
"""

from __future__ import annotations

import codecs
import csv
import re
from itertools import islice, repeat
from pathlib import Path
from typing import NamedTuple, TextIO
from urllib.parse import parse_qsl

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl

from ...core.errors import HaritaError
from ..common.i18n import tr
from ..common.log import Log

_DELIMITERS = ",;\t|"
_BLANKS = " \t\n\u00a0"
_SAMPLE_LINES = 20
_LINES_BETWEEN_CANCEL_CHECKS = 20_000
_LOOKS_LIKE_A_VALUE = re.compile(r"[-+]?[0-9]+([.,][0-9]+|°.*)")


class _File(NamedTuple):
    """A text table, and how QGIS was told to read it."""

    path: Path
    encoding: str = "utf-8"
    #: Empty where the reader guesses it.
    delimiter: str = ""
    quote: str = '"'
    skipped_lines: int = 0
    has_header: bool = True

    def open(self) -> TextIO:
        try:
            name = codecs.lookup(self.encoding).name
        except LookupError:
            name = "latin-1"
        stream = self.path.open(encoding={"utf-8": "utf-8-sig"}.get(name, name), errors="replace")
        for _ in range(self.skipped_lines):
            stream.readline()
        return stream


def check_table(log: Log, value: object, context: QgsProcessingContext) -> None:
    """Raises an error that names the cause if this input is a CSV file that QGIS misreads."""
    layer = value
    if isinstance(value, str):
        layer = QgsProcessingUtils.mapLayerFromString(value, context)
    if isinstance(layer, QgsVectorLayer) and layer.isValid():
        file = _file_of(layer)
    elif isinstance(value, str) and value.lower().endswith((".csv", ".tsv")):
        layer, file = None, _File(Path(value))
    else:
        return
    try:
        if file is not None and file.path.is_file():
            _check(log, file, layer)
    except (OSError, UnicodeError, csv.Error) as error:
        text = tr("Could not check that the file “{file}” was read correctly: {cause}")
        log.warn(text.format(file=file and file.path.name, cause=error))


def _file_of(layer: QgsVectorLayer) -> _File | None:
    provider = layer.providerType()
    path = Path(QgsProviderRegistry.instance().decodeUri(provider, layer.source()).get("path", ""))
    if provider == "ogr" and layer.storageType() == "CSV" and "|option:" not in layer.source():
        is_text = path.suffix.lower() in (".csv", ".tsv", ".psv", ".txt")
        return _File(path, layer.dataProvider().encoding()) if is_text else None
    if provider != "delimitedtext":
        return None
    query = QUrl(layer.source()).query(QUrl.ComponentFormattingOption.FullyEncoded)
    options = dict(parse_qsl(query, keep_blank_values=True))
    delimiter = options.get("delimiter", ",").replace("\\t", "\t")
    quote = options.get("quote", '"')
    if options.get("type", "csv") != "csv" or len(delimiter) != 1 or len(quote) > 1:
        return None
    if options.get("escape", quote) not in (quote, '"', "") or "skipEmptyFields" in options:
        return None
    skipped = options.get("skipLines", "")
    return _File(
        path,
        options.get("encoding", "utf-8"),
        delimiter,
        quote,
        int(skipped) if skipped.isdecimal() else 0,
        options.get("useHeader", "yes").lower()[:1] != "n",
    )


def _check(log: Log, file: _File, layer: QgsVectorLayer | None) -> None:
    with file.open() as stream:
        start = stream.read(1 << 16)
    if "\x00" in start:
        raise HaritaError(
            "The file “{file}” has zero bytes in its text, as UTF-16 has when read in another "
            "encoding. Save it as UTF-8, or open it with Add Delimited Text Layer and choose its "
            "encoding.",
            file=file.path.name,
        )
    lines = [line for line in start.split("\n") if line.strip()][:_SAMPLE_LINES]
    if not lines:
        raise HaritaError("The file “{file}” is empty.", file=file.path.name)
    if lines[0].lower().startswith("sep=") or (layer is None and start.startswith("\n")):
        raise _header_error(file)
    if not file.delimiter:
        file = file._replace(delimiter=_guessed_delimiter(lines[0], layer))
    _check_delimiter(file, lines)
    count = _count_plain_rows(log, file, lines[0].count(file.delimiter))
    if count is None:
        count = _check_rows(log, file, layer)
    if layer is None:
        raise HaritaError(
            "QGIS cannot open “{file}” as a table by itself: it needs at least two columns with "
            "commas, semicolons or tabs between them. Open it with Add Delimited Text Layer.",
            file=file.path.name,
        )
    _check_count(log, file, layer, count - file.has_header)
    for field in layer.fields().names():
        if _LOOKS_LIKE_A_VALUE.fullmatch(field):
            text = tr("The field name “{name}” looks like a value: has “{file}” no header line?")
            log.warn(text.format(name=field, file=file.path.name))
            break


def _header_error(file: _File) -> HaritaError:
    return HaritaError(
        "The first line of “{file}” is not its header. Delete the lines above the field names, "
        "or open it with Add Delimited Text Layer and discard them there.",
        file=file.path.name,
    )


def _guessed_delimiter(header: str, layer: QgsVectorLayer | None) -> str:
    """The one that GDAL chose, which shows in the field names."""
    present = sorted((item for item in _DELIMITERS if item in header), key=header.count)[::-1]
    if layer is not None:
        names = layer.fields().names()
        for delimiter in (*present, " "):
            if len(next(csv.reader([header], delimiter=delimiter))) == len(names):
                return delimiter
    return present[0] if present else ","


def _check_delimiter(file: _File, lines: list[str]) -> None:
    """Refuses a delimiter if another one, which every line has equally often, was passed over."""
    bare = [re.sub(r'"[^"]*"', "", line) for line in lines]
    for other in _DELIMITERS.replace(file.delimiter, ""):
        # Between other delimiters, commas are usually decimal.
        if other == "," and file.delimiter in bare[0]:
            continue
        if other in bare[0] and len({line.count(other) for line in bare}) == 1:
            raise HaritaError(
                "The columns of “{file}” seem to be separated by {actual!r}, but QGIS split them "
                "at {used!r}. Open it with Add Delimited Text Layer and choose the delimiter.",
                file=file.path.name,
                actual=other,
                used=file.delimiter,
            )
    if file.has_header and not any(item in lines[0].rstrip(_DELIMITERS) for item in _DELIMITERS):
        # A title has one cell, and the first line with more cells has several names.
        rows = (re.split(f"[{_DELIMITERS}]", line) for line in bare[1:-1])
        below = next((cells for cells in rows if len(cells) > 1), [])
        if sum(any(map(str.isalpha, cell)) for cell in below) > 1:
            raise _header_error(file)


def _count_plain_rows(log: Log, file: _File, delimiters: int) -> int | None:
    """As ``_check_rows`` and much quicker, but None if that may find something."""
    count = 0
    with file.open() as stream:
        while lines := stream.readlines(1 << 20):
            log.check_cancel()
            text = "".join(lines)
            if "\ufffd" in text or (file.quote and file.quote in text):
                return None
            if max(map(str.count, lines, repeat(file.delimiter))) > delimiters:
                return None
            count += sum(map(bool, map(str.strip, lines, repeat(_BLANKS + file.delimiter))))
    return count


def _check_rows(log: Log, file: _File, layer: QgsVectorLayer | None) -> int:
    """Returns the number of rows that are not blank."""
    quotes_seen = garbling_seen = False
    width = count = 0
    with file.open() as stream:
        reader = csv.reader(
            stream,
            delimiter=file.delimiter,
            quotechar=file.quote or None,
            quoting=csv.QUOTE_MINIMAL if file.quote else csv.QUOTE_NONE,
            skipinitialspace=True,
        )
        for number, cells in enumerate(reader):
            if not number % _LINES_BETWEEN_CANCEL_CHECKS:
                log.check_cancel()
            width = width or len(cells)
            if len(cells) > width and file.has_header and "".join(cells[width:]).strip():
                raise HaritaError(
                    "Line {line} of “{file}” has {count} values, but its header has {width}, so "
                    "values would be cut or shifted. If numbers have decimal commas, separate the "
                    "columns by semicolons or put the numbers in quotes.",
                    line=file.skipped_lines + reader.line_num,
                    file=file.path.name,
                    count=len(cells),
                    width=width,
                )
            text = "".join(cells)
            count += bool(text.strip(_BLANKS))
            if not quotes_seen and file.quote and file.quote in text and layer and number:
                quotes_seen = _check_quote(file, layer, cells, reader.line_num)
            if not garbling_seen and "\ufffd" in text:
                garbling_seen = True
                warning = tr(
                    "Line {line} of “{file}” is not in the encoding {encoding}, so some letters "
                    "are lost. Set the layer's encoding to that of the file, such as "
                    "Windows-1254, or save the file as UTF-8."
                )
                line = file.skipped_lines + reader.line_num
                log.warn(warning.format(line=line, file=file.path.name, encoding=file.encoding))
    return count


def _check_count(log: Log, file: _File, layer: QgsVectorLayer, rows: int) -> None:
    found = layer.dataProvider().featureCount()
    if layer.subsetString() or not 0 <= found < rows:
        return
    with file.open() as stream:
        while stream.read(1 << 20):
            log.check_cancel()
        mixed = isinstance(stream.newlines, tuple)
    numbers = {"file": file.path.name, "found": found, "rows": rows}
    if mixed and not layer.isSpatial():
        raise HaritaError(
            "QGIS read only {found} of the {rows} rows of “{file}”, which mixes two kinds of line "
            "end. Save it again from a spreadsheet or a text editor.",
            **numbers,
        )
    text = tr(
        "QGIS read only {found} of the {rows} rows of “{file}”. It leaves out rows whose "
        "coordinates it cannot read, and is misled by stray quotation marks and mixed line ends."
    )
    log.warn(text.format(**numbers))


def _check_quote(file: _File, layer: QgsVectorLayer, cells: list[str], line: int) -> bool:
    """Whether the row has a lone quote. If so, QGIS must have kept it; not all versions do."""
    cell = next((cell.strip() for cell in cells if cell.count(file.quote) % 2), None)
    if cell is None:
        return False
    # A layer of our own has no filter, and belongs to this thread.
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    copy = QgsVectorLayer(layer.source(), "", layer.providerType(), options)
    copy.setSubsetString("")
    for feature in islice(copy.getFeatures(), line):
        if any(isinstance(value, str) and value.strip() == cell for value in feature.attributes()):
            return True
    raise HaritaError(
        "Line {line} of “{file}” has a quotation mark inside the value {value}, which makes QGIS "
        "join or drop rows. Write seconds as ″ or '', save the file from a spreadsheet, or open "
        "it with Add Delimited Text Layer and leave Quote empty.",
        line=file.skipped_lines + line,
        file=file.path.name,
        value=cell[:40],
    )
