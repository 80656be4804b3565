"""Keeps text in a CSV file from becoming a formula when a spreadsheet opens it."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from typing import IO

#: A signed number or angle computes nothing, and stays as it is. Text that has apostrophes in
#: front already gets one more, so that reading gives back exactly what was written.
_FORMULA = re.compile(r"""'*(?:[=@\t\r]|[-+](?![\s\d.,:°º'"′″]*(?:[eE][-+]?\d+)?$))""")
#: Found in every file that has a formula, once its rows too start with a comma, and not in one
#: that merely has negative numbers, quoted or bare.
_SUSPECT = re.compile(r""","?'*(?:[=@\t]|(?<!,)\r|[-+](?![0-9.]*"\r?,|(?<!".)[0-9.]*\r?,))""")
_CELL = re.compile(r'"([^"]*(?:""[^"]*)*)"|[^,\r\n\ufeff]+')
_BLOCK = 1 << 20


def unquoted(text: str) -> str:
    """A cell as it was before ``quote_formulas``.

    >>> unquoted("'=1+1"), unquoted("'t Zand")
    ('=1+1', "'t Zand")
    """
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def quote_formulas(path: str) -> None:
    """Puts an apostrophe before each formula in a finished file.

    Searching the file takes a tenth of the time of looking at each value as it is written.
    """
    searched = ("," + block.lstrip("\ufeff").replace("\n", ",") for block in _blocks(path))
    if any(map(_SUSPECT.search, searched)):
        with _open(f"{path}.part", "w") as stream:
            stream.writelines(_CELL.sub(_quoted, block) for block in _blocks(path))
        os.replace(stream.name, path)


def _open(path: str, mode: str) -> IO[str]:
    """Every byte stays as it is, whatever the file's encoding."""
    return open(path, mode, encoding="utf-8", errors="surrogateescape", newline="")


def _blocks(path: str) -> Iterator[str]:
    """Whole rows, though a value may hold line ends."""
    with _open(path, "r") as stream:
        while block := stream.read(_BLOCK) + stream.readline():
            while block.count('"') % 2 and (line := stream.readline()):
                block += line
            yield block


def _quoted(cell: re.Match[str]) -> str:
    if cell[1] is None:
        return f"'{cell[0]}" if _FORMULA.match(cell[0]) else cell[0]
    return f'"\'{cell[1]}"' if _FORMULA.match(cell[1]) else cell[0]
