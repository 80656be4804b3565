"""Splits a text table into cells, whatever its encoding, separator and quoting."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from itertools import accumulate, chain, islice
from pathlib import Path

from ...core.errors import HaritaError
from .code_pages import find_encoding
from .headers import SAMPLE_ROWS, Header, Rows, Settings, find_header
from .sources import in_batches

_MARKS = "'′’ʹ\"″”ʺ˝"
#: Decimals may follow their mark, as in 37′.642.
_AFTER_MARK = "|".join([f"(?<=[°º{_MARKS}])", *(rf"(?<=[{_MARKS}]\.\d{{{n}}})" for n in (1, 2, 3))])
#: With their patterns. Two spaces or more line up columns whose values may hold single ones. The
#: second is any space but those within an angle, as in text that was copied from a page.
SPACES = {
    "  ": r"[^\S\n]{2,}",
    "° ": rf"(?<!\s)(?!(?:{_AFTER_MARK}) [NSEWKGDB]\.?(?!\S)) +(?! |[\d.,]+[{_MARKS}])",
    " ": r"[^\S\n]+",
}
#: What joins the cells of a row. It is taken out of the file's text.
BETWEEN_CELLS = "\0"
#: A table of one column, whose commas are decimal.
NO_SEPARATOR = "\n"
#: In the order of their claims. Commas between other separators are usually decimal.
_SEPARATORS = ("\t", ";", "|", ",", *SPACES, NO_SEPARATOR)
#: Characters. Far more than any row, but soon reached in a file that is no table.
LONGEST_LINE = 1 << 24
_BLOCK = 1 << 16
_STATED_SEPARATOR = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)
_CONTROL = re.compile("[\x01-\x08\x0e-\x19]")


class StrayQuote(Exception):
    """The file's quotation marks are not those of the CSV format."""


class TextFile:
    def __init__(self, path: Path, settings: Settings, check_cancel: Callable[[], None]) -> None:
        self._path = path
        self.encoding = find_encoding(path, settings.encoding, check_cancel)
        with closing(self._blocks()) as blocks:
            start = next(blocks, "")
        # A few control characters can be dirt, but a tenth of random bytes are such.
        if len(_CONTROL.findall(start)) > len(start) / 50:
            raise HaritaError("“{file}” is neither text nor a spreadsheet.", file=path.name)
        lines = list(islice(io.StringIO(start), SAMPLE_ROWS + settings.skipped_lines))
        separator = settings.separator
        if stated := lines and _STATED_SEPARATOR.fullmatch(lines[0]):
            separator = separator or stated[1]
            settings = settings._replace(skipped_lines=settings.skipped_lines or 1)
        text = "".join(lines)
        present = [item for item in _SEPARATORS if re.search(_gap(item), text + NO_SEPARATOR)]
        readings = (
            _reading(text, item, settings) for item in ([separator] if separator else present)
        )
        _, self.separator, self.header = max(readings, key=lambda reading: reading[0])

    def rows(self, strict: bool) -> Generator[Rows, None, None]:
        """Raises ``StrayQuote`` if it is ``strict`` and the file has to be read otherwise."""
        with closing(self._blocks()) as blocks:
            yield from _split(blocks, self.separator, strict)

    def _blocks(self) -> Generator[str, None, None]:
        """Whole lines, with one kind of line end and one spelling of accents."""
        errors = "surrogateescape" if self.encoding.stray else "replace"
        with self._path.open(encoding=self.encoding.name, errors=errors) as stream:
            while text := stream.read(_BLOCK) + stream.readline(LONGEST_LINE):
                if len(text) == _BLOCK + LONGEST_LINE:
                    raise HaritaError(
                        "“{file}” has a line of more than {limit} characters, which is the limit.",
                        file=self._path.name,
                        limit=LONGEST_LINE,
                    )
                if self.encoding.stray:
                    text = self.encoding.mend(text)
                for padding in (BETWEEN_CELLS, "\x1a", "\ufeff"):
                    text = text.replace(padding, "")
                yield unicodedata.normalize("NFC", text)


def _reading(
    text: str, separator: str, settings: Settings
) -> tuple[tuple[int, bool, bool], str, Header]:
    """How well a separator explains the first lines, and the header that it gives."""
    try:
        lines, joined = next(_split(iter([text]), separator, True), Rows([], []))
    except StrayQuote:
        lines, joined = next(_split(iter([text]), separator, False))
    rows = Rows(lines, [row.split(BETWEEN_CELLS) for row in joined])
    header = find_header(rows, settings)
    widths = [len(cells) for line, cells in zip(*rows) if line >= header.start and any(cells)]
    width = len(header.names) or max(widths, default=0)
    regular = 2 * widths.count(width) >= len(widths)
    # Every title has spaces, so they separate only where the rows bear it out.
    hits = header.hits if regular or separator not in SPACES else -1
    return (hits, regular, width > 1), separator, header


def _split(blocks: Iterator[str], separator: str, strict: bool) -> Iterator[Rows]:
    split, first = _line_splitter(separator), 1
    for block in blocks:
        text = block.removesuffix("\n")
        if separator in (*SPACES, NO_SEPARATOR) or ('"' in block and not strict):
            rows = list(map(BETWEEN_CELLS.join, map(split, text.split("\n"))))
        elif '"' not in block:
            rows = text.replace(separator, BETWEEN_CELLS).split("\n")
        else:
            rest = chain.from_iterable(map(io.StringIO, chain([block], blocks)))
            yield from _split_strictly(rest, separator, first)
            return
        for batch in in_batches(rows):
            yield Rows(range(first, first + len(batch)), batch)
            first += len(batch)


def _split_strictly(lines: Iterable[str], separator: str, first: int) -> Iterator[Rows]:
    """By the rules of CSV, in which a quoted value may hold line ends."""
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
    before = first - 1
    # Two lone marks, for ditto or for seconds, make one value of all that lies between them.
    end = f"[{re.escape(separator)}\n]"
    swallowed = re.compile(f"\0(?={end})[^\0]*{end} *\0")
    try:
        for rows in in_batches(map(BETWEEN_CELLS.join, reader)):
            if swallowed.search(BETWEEN_CELLS.join(["", *rows, ""])):
                raise StrayQuote
            heights = (1 + row.count("\n") for row in rows[:-1])
            yield Rows(list(accumulate(heights, initial=first)), rows)
            first = before + reader.line_num + 1
    except csv.Error:
        raise StrayQuote from None


def _gap(separator: str) -> str:
    return SPACES.get(separator) or re.escape(separator)


def _line_splitter(separator: str) -> Callable[[str], list[str]]:
    """Quotation marks count only in pairs around a whole value, within one line."""
    is_space = separator in SPACES
    gap = _gap(separator)
    end = rf"(?: *{gap}| *$)"
    value = re.compile(rf'(?:^|{gap})(?: *"(?!{end})(.*?)" *?(?={gap}|$)|(.*?)(?={gap}|$))')

    def split(line: str) -> list[str]:
        line = line.strip().removeprefix("# ").lstrip() if is_space else line
        if '"' not in line:
            return re.split(gap, line)
        # A line that starts with a separator must not let it be taken for the start.
        cells = value.findall(line if is_space else f" {line}")
        return [quoted.replace('""', '"') or bare for quoted, bare in cells]

    return split
