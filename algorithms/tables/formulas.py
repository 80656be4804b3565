"""Keeps text in a CSV file from becoming a formula when a spreadsheet opens it."""

from __future__ import annotations

import re

FIRST_CHARACTERS = frozenset("'=@+-\t\r")
#: A signed number or angle computes nothing, and stays as it is. Text that has apostrophes in
#: front already gets one more, so that reading gives back exactly what was written.
_FORMULA = re.compile(r"""'*(?:[=@\t\r]|[-+](?![\s\d.,:°º'"′″]*(?:[eE][-+]?\d+)?$))""")


def quoted(text: str) -> str:
    """
    >>> quoted("=1+1"), quoted("-1.5e-3"), unquoted(quoted("'=1"))
    ("'=1+1", '-1.5e-3', "'=1")
    """
    return f"'{text}" if _FORMULA.match(text) else text


def unquoted(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text
