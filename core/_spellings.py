"""The spellings of an angle: its text is cut into tokens, whose order one grammar checks.

A new language or symbol is a new entry in the vocabulary. Only the digits differ between the
values of a column, so each spelling is analysed once, with zeros for its digits.
"""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from ._numerals import Unreadable
from .errors import Message


def _vocabulary(meanings: dict[str, str]) -> dict[str, str]:
    """Each word in lower case, in capitals and capitalised; so "minS" is no plural."""
    return {
        form: meaning
        for meaning, words in meanings.items()
        for word in words.split()
        for form in (word, word.upper(), word.capitalize())
    }


#: English, Turkish, western European, Russian and East Asian. O may be ouest or Ost.
HEMISPHERES = _vocabulary(
    {
        "N": "n north k kuzey nord norte noord сш 北纬 北緯 북위",
        "S": "s south g güney guney sud sur sul süd zuid юш 南纬 南緯 남위",
        "E": "e east d doğu dogu est este leste ost oost вд 东经 東経 東經 동경",
        "W": "w west b batı bati ouest oeste ovest зд 西经 西経 西經 서경",
        "O": "o",
    }
)
_MARKS = _vocabulary(
    {
        "°": "° deg degs degree degrees derece град 度 도",
        "'": "' m min mins minute minutes dakika мин 分 분",
        '"': '" sec secs second seconds saniye сек 秒 초',
    }
)
_AXES = _vocabulary({"lat": "lat latitude enlem", "lon": "lon long longitude boylam"})

#: A token's kind is one character: H a hemisphere, A an axis, n a number, f a fraction such as .5,
#: a mark or a sign itself, : what stands between parts, and . other punctuation.
_KINDS = {
    **dict.fromkeys(HEMISPHERES, "H"),
    **dict.fromkeys(_AXES, "A"),
    **_MARKS,
    **dict.fromkeys(".,;", "."),
    **{sign: sign for sign in "+-:"},
}
_WORDS = "|".join(map(re.escape, sorted(_KINDS, key=len, reverse=True)))
_TOKEN = re.compile(rf"( ?)(?:(0+(?:[.,]0*)?)|([.,]0+)|({_WORDS}|.))")
_GRAMMAR = re.compile(
    r"""(H\.?)? [-+]? n
    ( °? | (°?(H\.?)? | :) n ( '? | [':]? n "? ) )
    ([.:]?H)? \.*""",
    re.VERBOSE,
)
_DOTTED_PARTS = re.compile(r"(?<![0.,])(0{1,3})\.00\.00(?!0)")
_DOTTED_LETTERS = re.compile(r"([сювз])\.? ?([шд])", re.IGNORECASE)
_ZEROS = str.maketrans("123456789", "0" * 9)
_DIGITS = re.compile("[0-9]+")


class Spelling(NamedTuple):
    #: The degrees, minutes and seconds, each with {} for a run of digits, between spaces.
    template: str
    #: "+", "-" or "".
    sign: str
    #: The hemisphere as it is written, or "".
    letter: str
    #: "lat" or "lon" if a word says so, else "".
    axis: str
    #: Whether the first number has a degree mark.
    marked: bool
    #: Whether the last part may be decimals of the one before, as in 67°08'9.
    doubtful: bool


class _Token(NamedTuple):
    kind: str
    text: str
    #: Whether a space stands before it.
    spaced: bool


_NOTHING = _Token("", "", False)


def read_spelling(text: str) -> tuple[Spelling, list[str]]:
    """How tidy text is spelled, and its unsigned parts."""
    spelling = _analyse(text.translate(_ZEROS))
    return spelling, spelling.template.format(*_DIGITS.findall(text)).split()


@lru_cache(maxsize=1024)
def _analyse(pattern: str) -> Spelling:
    tokens = _tokens(pattern)
    axes = {_AXES[token.text] for token in tokens if token.kind == "A"}
    tokens = _with_fractions(_settled([token for token in tokens if token.kind != "A"]))
    shape = "".join(token.kind for token in tokens)
    texts = {token.kind: token.text for token in tokens}
    parts = [token.text.replace(",", ".") for token in tokens if token.kind == "n"]
    last = shape.rfind("n")
    doubtful = (
        last > 0
        and shape[last - 1] in "°'"
        and shape[last + 1 : last + 2] not in ("'", '"')
        and not tokens[last].spaced
        and parts[-1].isdigit()
    )
    long_part = any(part.startswith("000") for part in parts[1 : len(parts) - doubtful])
    if not _GRAMMAR.fullmatch(shape) or shape.count("H") > 1 or len(axes) > 1 or long_part:
        raise Unreadable(Message("write it like 38.5, 38°30'00\"N or 38 30 00."))
    return Spelling(
        re.sub("0+", "{}", " ".join(parts)),
        texts.get("-") or texts.get("+", ""),
        texts.get("H", ""),
        "".join(axes),
        "°" in shape,
        doubtful,
    )


def _tokens(pattern: str) -> list[_Token]:
    pattern = _DOTTED_LETTERS.sub(r"\1\2", _DOTTED_PARTS.sub(r"\1:00:00", pattern))
    tokens = [_NOTHING]
    for space, number, fraction, word in _TOKEN.findall(pattern):
        # The point of "min." or the colon of "Lat:" belongs to its word.
        if word in (".", ":") and len(tokens[-1].text) > 1 and tokens[-1].text.isalpha():
            continue
        kind = "n" if number else "f" if fraction else _KINDS.get(word, "?")
        tokens.append(_Token(kind, number or fraction or word, bool(space)))
    return tokens[1:]


def _settled(tokens: list[_Token]) -> list[_Token]:
    """Decides by their places what a dash and the letters d, o and s are."""
    settled: list[_Token] = []
    for token, following in zip(tokens, [*tokens[1:], _NOTHING]):
        kinds = [item.kind for item in settled]
        # Which part stands just before: 1 the degrees, 3 the seconds, 0 none.
        part = kinds.count("n") if kinds[-1:] in (["n"], ["f"]) else 0
        final = following.kind in ("", ".")
        kind = token.kind
        if kind == "f" and "n" not in kinds:
            kind = "n"
        elif kind == "-" and "n" in kinds and (following.spaced or not token.spaced):
            # After a space and before a digit it stays a minus sign, as in 0 -30 0.
            kind = ":"
        elif part == 1 and (token.text == "d" or (token.text in ("D", "o") and not final)):
            kind = "°"
        elif part == 3 and token.text in ("s", "S"):
            other_hemisphere = "H" in kinds or following.kind == "H"
            kind = '"' if other_hemisphere or _means_seconds(token.text, settled[-2]) else "H"
        settled.append(token._replace(kind=kind))
    return settled


def _means_seconds(letter: str, before: _Token) -> bool:
    """Whether a last s goes with what stands before the seconds, as in 30m15s, or is south."""
    if before.kind != "'":
        return False
    if before.text.islower() if letter == "s" else before.text == "M":
        return True
    if letter == "s" or before.text == "m":
        raise Unreadable(Message("its last letter may mean seconds or south."))
    return False


def _with_fractions(tokens: list[_Token]) -> list[_Token]:
    """Gives a number the decimals that follow its mark, as in 34",8 and 34"8."""
    merged = [_NOTHING, _NOTHING]
    for token in tokens:
        number, mark = merged[-2:]
        fraction = token.text if token.kind == "f" else ""
        if mark.kind == '"' and set(token.text) == {"0"} and not token.spaced:
            fraction = "." + token.text
        if fraction and set(number.text) == {"0"} and mark.kind in ("°", "'", '"'):
            merged[-2] = number._replace(text=number.text + fraction)
        else:
            merged.append(token)
    return merged[2:]
