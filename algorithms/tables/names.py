"""Finds a column by what people call it."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

LATITUDE = ("lat", "latitude", "enlem", "latitud", "latitudine")
LONGITUDE = ("lon", "longitude", "long", "lng", "boylam", "longitud", "longitudine")

#: Words that may stand beside a name without changing what the column holds.
_QUALIFIER = re.compile(
    r"deg(rees?)?|dec(imal)?|dd?|dms|dd?m|derece|ondalik|m|met(re|er)s?"
    r"|geodetic|geographic|cografi|jeodezik|gps|wgs(84)?|84"
    r"|north|south|east|west|[new]|kuzey|guney|dogu|bati"
)
_OTHER_UNIT = re.compile(r"rad(ians?|yan)?|gon|grad[es]*|d+m+s*|mmss\w*")
_UNIT = re.compile(r"[(\[]([^(\[]*)[)\]]$|[ _]([ckm]?m|ft|feet)$", re.IGNORECASE)
_WORD = re.compile(r"[^\W_]+")
_BRACKETS = re.compile(r"\(.*?\)|\[.*?\]")
_CAMEL_HUMP = re.compile(r"(?<=[a-z]{3})(?=[A-Z])")


def words(name: str) -> list[str]:
    """In lower case and without accents, so that İ, I, ı and i are one letter.

    >>> words("decimalLatitude"), words("YÜKSEKLİK (m)")
    (['decimal', 'latitude'], ['yukseklik', 'm'])
    """
    letters = unicodedata.normalize("NFKD", _CAMEL_HUMP.sub(" ", name).replace("ı", "i"))
    return _WORD.findall("".join(c for c in letters if not unicodedata.combining(c)).casefold())


@lru_cache(maxsize=4096)
def spellings(name: str) -> tuple[str, str]:
    """The words of a name run together: all of them, and those that are no unit or qualifier.

    >>> spellings("Latitude N (deg)"), spellings("N (m)")
    (('latitudendeg', 'latitude'), ('nm', 'n'))
    """
    outside = words(_BRACKETS.sub(" ", name))
    bare = [word for word in outside if not _QUALIFIER.fullmatch(word)] or outside[:1]
    return "".join(words(name)), "".join(bare)


def names_other_unit(heading: str) -> bool:
    """Whether it says that plain numbers in its column are not decimal degrees."""
    return any(map(_OTHER_UNIT.fullmatch, words(heading)))


def stated_unit(heading: str) -> str:
    """What ends a heading as a unit of length does.

    >>> stated_unit("N (cm)"), stated_unit("ELEV_FT"), stated_unit("height")
    ('cm', 'ft', '')
    """
    match = _UNIT.search(heading)
    return (match[1] or match[2] or "").strip().lower() if match else ""


def find_columns(names: Sequence[str], usual: Sequence[str]) -> list[int]:
    """The columns that fit best: by their whole name, or else without a unit or a qualifier.

    >>> find_columns(["lat_conv", "Latitude (°N)", "lat_dd"], LATITUDE)
    [1, 2]
    """
    for spelled in zip(*map(spellings, names)):
        for wanted, _ in map(spellings, usual):
            if wanted and wanted in spelled:
                return [index for index, item in enumerate(spelled) if item == wanted]
    return []


def find_column(names: Sequence[str], usual: Sequence[str]) -> int | None:
    """The first of ``find_columns``."""
    return next(iter(find_columns(names, usual)), None)
