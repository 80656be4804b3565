"""Finds the encoding of a text file, which only a byte-order mark states."""

from __future__ import annotations

import codecs
import locale
import re
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

#: UTF-32's mark begins with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32"),
    (codecs.BOM_UTF32_BE, "UTF-32"),
    (codecs.BOM_UTF16_LE, "UTF-16"),
    (codecs.BOM_UTF16_BE, "UTF-16"),
)
_BLOCK = 1 << 20
#: Bytes outside UTF-8 that are enough to tell the code pages apart.
_SAMPLE = 4096

_WESTERN = "àâçèéêëîïôùûœ áéíñóú áàâãçéêíóôõú äöüß àèéìòù åæøé åäöé áðéíóúýþæö"
_TURKISH = "çğıiöşüâîû"
_RUSSIAN = "аеиносртлвкмдпуя"
#: Code pages, the likeliest first, with the alphabets of their languages. Another script than
#: Latin has its commonest letters, since nearly every byte is one of its letters.
_ALPHABETS = {
    "Windows-1254": _TURKISH,
    "Windows-1252": _WESTERN,
    "Windows-1250": "ąćęłńóśźż áčďéěíňóřšťúůýžľô áéíóöőúüű čćđšž ăâîşţ",
    "Windows-1257": "ąčęėįšųūž āčēģīķļņšūž äõöüšž",
    "Windows-1251": _RUSSIAN,
    "Windows-1253": "αοιετσνηυρπκμλςάέίόή",
    "Windows-1256": "اليمونهربتدعةسق",
    "Windows-1255": "יוהאלמרתבשנעחדק",
    "cp850": _WESTERN,
    "cp857": _TURKISH,
    "cp866": _RUSSIAN,
    "Macintosh": _WESTERN,
}
#: The East Asian code pages, with the codes of their common characters.
_COMMON_CODES = {
    "cp949": rb"[\xb0-\xc8][\xa1-\xfe]",
    "cp932": rb"[\x82\x83\x88-\x97].",
    "GBK": rb"[\xb0-\xd7][\xa1-\xfe]",
    "Big5": rb"[\xa4-\xc6].",
}
_SIGNS = frozenset("°º′″’‘“”´·–—\u00a0")
#: A letter straight after a digit is a misread degree sign, and no word.
_WORD = re.compile(r"(?<!\d)[^\W\d_º]+")
_NOT_UTF_8 = re.compile("[\udc80-\udcff]")
_UTF_8_BEYOND_ASCII = re.compile("[^\0-\x7f\udc80-\udcff]")


class Encoding(NamedTuple):
    name: str
    #: For a file in UTF-8 with bytes of a code page among it.
    stray: str = ""
    #: If the code page is a guess, a word that depends on it.
    doubtful_word: str = ""

    def differs_from(self, other: str) -> bool:
        """Whether the file would have other letters in that encoding."""
        if self.stray or self.name == "ASCII":
            return bool(self.stray)
        return not _codec(other).startswith(_codec(self.name))

    def mend(self, text: str) -> str:
        """Decodes the bytes that the error handler ``surrogateescape`` has kept."""
        return _NOT_UTF_8.sub(
            lambda byte: bytes([ord(byte[0]) - 0xDC00]).decode(self.stray, "replace"), text
        )


def find_encoding(path: Path, chosen: str, check_cancel: Callable[[], None]) -> Encoding:
    """``chosen`` is the layer's encoding. It counts unless the file is plainly Unicode."""
    with path.open("rb") as stream:
        start = stream.read(_SAMPLE)
        for mark, name in _MARKS:
            if start.startswith(mark):
                return Encoding(name)
        # Every digit and separator has a zero byte in UTF-16, always on the same side.
        even, odd = start[0::2].count(0), start[1::2].count(0)
        if abs(even - odd) > len(start) / 8:
            return Encoding("UTF-16BE" if even > odd else "UTF-16LE")
        stream.seek(0)
        lines: list[str] = []
        letters = strays = 0
        while strays < _SAMPLE and (block := stream.read(_BLOCK) + stream.readline(_BLOCK)):
            check_cancel()
            text = block.decode("utf-8", "surrogateescape")
            foreign = len(text) - len(text.encode("ascii", "ignore"))
            invalid = len(block) - len(text.encode("utf-8", "ignore"))
            letters, strays = letters + foreign - invalid, strays + invalid
            lines += filter(_NOT_UTF_8.search, text.split("\n") if invalid else ())
    if not strays:
        return Encoding("UTF-8" if letters else "ASCII")
    sample = "\n".join(lines)
    # Other encodings form UTF-8's sequences only by chance, and far less often than not.
    is_mixed = letters >= strays
    if is_mixed:
        sample = _UTF_8_BEYOND_ASCII.sub("a", sample)
    data = b" ".join(re.findall(rb"\S*[\x80-\xff]\S*", sample.encode("utf-8", "surrogateescape")))
    page, word = (chosen, "") if _is_code_page(chosen) else _guess(data[: 4 * _SAMPLE])
    return Encoding("UTF-8", page, word) if is_mixed else Encoding(page, "", word)


def _codec(name: str) -> str:
    """Python's name for an encoding; empty if it has none, as for Qt's "System"."""
    with suppress(LookupError):
        return codecs.lookup(name).name
    return ""


def _is_code_page(name: str) -> bool:
    return bool(_codec(name)) and not _codec(name).startswith("utf")


def _guess(data: bytes) -> tuple[str, str]:
    """The code page that makes the most sense of the bytes; this computer's wins a tie."""
    # Every English Windows has 1252, so that one says nothing of its user's language.
    own = _codec(locale.getpreferredencoding(False)).replace("cp1252", "")
    page = max(
        (*_ALPHABETS, *_COMMON_CODES), key=lambda name: (_fit(data, name), _codec(name) == own)
    )
    foreign = (word for word in _WORD.findall(data.decode(page, "replace")) if not word.isascii())
    return page, next(foreign, "")


def _fit(data: bytes, page: str) -> float:
    """The share of the characters beyond ASCII that make sense."""
    text = data.decode(page, "replace")
    foreign = [character for character in text if not character.isascii()]
    if page in _COMMON_CODES:
        common = re.compile(_COMMON_CODES[page], re.DOTALL)
        # Two bytes of a Latin word may form a character, which is then amid Latin letters.
        words = (word for word in _WORD.findall(text) if not re.search("[a-z]", word))
        sense = sum(bool(common.fullmatch(c.encode(page, "replace"))) for c in "".join(words))
    else:
        sense = max(_letters(text, alphabet) for alphabet in _ALPHABETS[page].split())
    return (sense + sum(character in _SIGNS for character in foreign)) / max(len(foreign), 1)


def _letters(text: str, alphabet: str) -> int:
    """How many of the alphabet's letters stand in words of a usual case and of one script."""
    is_latin = min(alphabet) < "\u0250"
    count = 0
    for word in _WORD.findall(text):
        has_ascii = any(map(str.isascii, word))
        if (word.isupper() or word[1:] == word[1:].lower()) and (
            (has_ascii or len(word) < 3) if is_latin else not has_ascii
        ):
            count += sum(not c.isascii() and c.lower()[0] in alphabet for c in word)
    return count
