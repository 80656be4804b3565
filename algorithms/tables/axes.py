"""Finds the fields that hold a list's latitudes and longitudes, whole or in parts."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial
from itertools import islice, takewhile
from typing import Any, Callable

import numpy as np
from qgis.core import QgsFeature

from ...core.angles import AngleError, Unit, heading_sign, read_angle
from ...core.errors import HaritaError
from ..common.compat import is_null
from ..common.i18n import tr
from ..common.log import Log
from .cells import cells
from .columns import AngleReader, Column, read_numbers
from .contents import Contents
from .names import LATITUDE, LONGITUDE, find_column, find_columns, names_other_unit, words
from .sources import in_batches

#: What follows LAT_ or LON_ in the name of the parameter for each part.
DEGREES, MINUTES, SECONDS, HEMISPHERE = "FIELD", "MIN_FIELD", "SEC_FIELD", "HEMISPHERE_FIELD"
PARTS = DEGREES, MINUTES, SECONDS, HEMISPHERE

_AXES = {
    "lat": (*LATITUDE, "enlemi", "latd", "latdeg"),
    "lon": (*LONGITUDE, "boylami", "lond", "londeg", "longd", "longdeg"),
}
#: What a heading calls each part, before or after the name of the axis.
_PART_NAMES = {
    MINUTES: "m|min|mins|minutes?|dk|dakika",
    SECONDS: "s|sec|secs|seconds?|sn|saniye",
    HEMISPHERE: "lath|lonh|hem|hemi|hemisphere|dir|direction|ref|ns|ew|yon|yarikure",
}
_MARK_WORDS = {"[°º]": " deg ", "[\"″”]|''": " sec ", "['′’]": " min "}
#: Rows by which a column's contents are judged.
_SAMPLE = 200
#: So few are enough to pass over the other columns of a wide table.
_GLANCE = 10
#: More than this share of its values must fit: a slip may stand among three rows, and the names
#: A to E are no hemispheres.
_MOST = 0.6
_WHOLE = re.compile(r"[-+−]?\d{1,3} ?[°º]?")
_OF_SIXTY = re.compile(r"[-−]?(0?[0-5]?\d([.,]\d+)?|60) ?['\"′″’”]{0,2}")
_SCIENTIFIC = re.compile(r"[-+]?\d+([.,]\d*)?[eE][-+]\d+")
_UNNAMED = re.compile(r"field_?\d+", re.IGNORECASE)
_QUADRANT = re.compile("[NS][EW]")
#: What the second column of a name gains.
_REPEAT = re.compile(r"_\d+$")
_NO_FRACTION = re.compile(r"(?<=\d)[.,]0*$")


class AxisFields:
    """The fields of one coordinate, by part."""

    def __init__(self, axis: str, parts: dict[str, int]) -> None:
        self.axis = axis
        self.parts = parts

    def values(self, features: Sequence[QgsFeature]) -> list[Any]:
        """A value for each feature, which has its parts in one text if they stand apart."""
        if len(self.parts) == 1:
            return cells(features, self.parts[DEGREES])
        columns = (
            map(_text, cells(features, self.parts[part]))
            if part in self.parts
            else [""] * len(features)
            for part in PARTS
        )
        return list(map(_joined, *columns))


class AxisReader:
    """Reads one coordinate of each batch. A ``sign`` of 0 leaves the hemisphere to the heading."""

    def __init__(
        self,
        log: Log,
        table: Contents,
        fields: AxisFields,
        unit: Unit = Unit.DEGREES,
        sign: int = 0,
    ) -> None:
        self._values = fields.values
        self.name = table.fields[fields.parts[DEGREES]].name()
        heading = table.heading(fields.parts[DEGREES])

        def whole() -> Iterator[Any]:
            for batch in in_batches(table.read()):
                log.check_cancel()
                yield from fields.values(batch)

        if unit == Unit.DEGREES and names_other_unit(heading):
            first = read_numbers(list(islice(whole(), _SAMPLE)))
            if np.isfinite(first.values).any():
                raise HaritaError(
                    "By the heading “{field}”, its numbers are not degrees. Choose their unit "
                    "(ANGLE_UNIT); for a list of points, in Import coordinates.",
                    field=heading,
                )
        self._angles = AngleReader(log, heading, unit, fields.axis, sign or None, whole)

    def __call__(self, features: Sequence[QgsFeature]) -> Column:
        return self._angles(self._values(features))


def find_axes(
    log: Log,
    name: str,
    table: Contents,
    chosen: Mapping[str, dict[str, int]] = {},
    wanted: Sequence[str] = (),
) -> list[AxisFields]:
    """The latitude's fields and the longitude's: as chosen, else by name, else by their values.

    A field with one of the ``wanted`` names is no part of them: parties may be called N and S.
    """
    axes = [AxisFields(axis, dict(chosen.get(axis, {}))) for axis in _AXES]
    finder = _Finder(log, table, wanted)
    for fields in axes:
        if DEGREES not in fields.parts:
            fields.parts[DEGREES] = finder.degrees(name, fields.axis)
    used = [index for fields in axes for index in fields.parts.values()]
    if len(set(used)) < len(used):
        raise HaritaError("Each coordinate, and each part of one, needs a field of its own.")
    finder.used += used
    for fields in axes:
        finder.add_named(fields)
    finder.add_following(axes)
    finder.add_hemispheres(axes)
    for fields, label in zip(axes, (tr("Latitude: {fields}"), tr("Longitude: {fields}"))):
        log.info(label.format(fields=finder.quoted(sorted(fields.parts.values()))))
    finder.warn_of_unused(axes)
    return axes


class _Finder:
    def __init__(self, log: Log, table: Contents, wanted: Sequence[str]) -> None:
        self._log = log
        self._names = table.fields.names()
        self._sample = list(islice(table.read(), _SAMPLE))
        self.used = [
            index
            for index, name in enumerate(self._names)
            if find_column([name], wanted) is not None
        ]

    def quoted(self, indices: Sequence[int]) -> str:
        return ", ".join(f"“{self._names[index]}”" for index in indices)

    def degrees(self, layer: str, axis: str) -> int:
        # lat_s is the seconds where there is a lat_m, and else a southern latitude.
        in_parts = any(_is_part(name, axis, MINUTES) for name in self._names)
        originals = (_REPEAT.sub("", name) for name in self._names)
        names = [
            ""
            if (in_parts and (_is_part(name, axis, MINUTES) or _is_part(name, axis, SECONDS)))
            or self._holds(index, partial(_is_side, axis=axis))
            else _without_side(original if original in self._names else name, axis)
            for index, (name, original) in enumerate(zip(self._names, originals))
        ]
        lettered = partial(_is_lettered, axis=axis)
        found = find_columns(names, _AXES[axis]) or [
            index for index in range(len(names)) if self._holds(index, lettered)
        ]
        if not found:
            raise HaritaError(
                "“{layer}” has no columns named like latitude and longitude. It has: {fields}. "
                "Rename them, or choose them in Import coordinates (LAT_FIELD, LON_FIELD).",
                layer=layer,
                fields=", ".join(self._names),
            )
        if len(found) > 1:
            text = tr("The fields {fields} all fit one coordinate. Only the first is read.")
            self._log.warn(text.format(fields=self.quoted(found)))
        return found[0]

    def add_named(self, fields: AxisFields) -> None:
        """Minutes and seconds whose headings name the axis. Beside decimals, lat_min is a limit."""
        if self._holds(fields.parts[DEGREES], _WHOLE.fullmatch):
            for part in (MINUTES, SECONDS):
                for index, name in enumerate(self._names):
                    if _is_part(name, fields.axis, part):
                        self._add(fields, part, index)

    def add_following(self, axes: list[AxisFields]) -> None:
        """Minutes and seconds under any headings, if they follow the degrees on both axes."""
        following = []
        for fields in axes:
            first = fields.parts[DEGREES]
            if MINUTES in fields.parts or not self._holds(first, _WHOLE.fullmatch):
                return
            following.append(list(takewhile(self._may_be_part, (first + 1, first + 2))))
        for part, *indices in zip((MINUTES, SECONDS), *following):
            for fields, index in zip(axes, indices):
                self._add(fields, part, index)
        if count := min(map(len, following)):
            text = tr("The fields {fields} follow whole degrees, and are read as parts of them.")
            self._log.warn(
                text.format(fields=self.quoted(following[0][:count] + following[1][:count]))
            )

    def _may_be_part(self, index: int) -> bool:
        return index not in self.used and (
            self._says_part(index) or self._holds(index, _OF_SIXTY.fullmatch)
        )

    def _says_part(self, index: int) -> bool:
        said = _part_words(self._names[index]) if index < len(self._names) else []
        pattern = f"{_PART_NAMES[MINUTES]}|{_PART_NAMES[SECONDS]}"
        # A lone m or s is likelier a unit of something else.
        return any(re.fullmatch(pattern, word) for word in said if word[1:])

    def warn_of_unused(self, axes: list[AxisFields]) -> None:
        """Minutes, seconds or hemispheres that could not be given to an axis."""
        is_whole = any(self._holds(item.parts[DEGREES], _WHOLE.fullmatch) for item in axes)
        unsided = [item.axis for item in axes if HEMISPHERE not in item.parts]

        def is_side(text: str) -> bool:
            return any(_QUADRANT.fullmatch(text) or _is_side(text, item, False) for item in unsided)

        unused = [
            index
            for index in range(len(self._names))
            if index not in self.used
            and ((is_whole and self._says_part(index)) or self._holds(index, is_side))
        ]
        if unused:
            text = tr(
                "The fields {fields} are not used. If they hold the coordinates' minutes, seconds "
                "or hemispheres, choose them among the advanced parameters of Import coordinates."
            )
            self._log.warn(text.format(fields=self.quoted(unused)))

    def add_hemispheres(self, axes: list[AxisFields]) -> None:
        """Columns of hemispheres by their names, or unnamed, or beside both coordinates."""
        for fields in axes:
            for index, name in enumerate(self._names):
                named = re.search(rf"({_PART_NAMES[HEMISPHERE]})\d*$", "".join(words(name)))
                if named and self._holds(index, partial(_is_side, axis=fields.axis)):
                    self._add(fields, HEMISPHERE, index)
        found = [fields.parts.get(HEMISPHERE, self._side_beside(fields)) for fields in axes]
        for fields, index in zip(axes, found):
            if index >= 0 and (min(found) >= 0 or _UNNAMED.fullmatch(self._names[index])):
                self._add(fields, HEMISPHERE, index)

    def _side_beside(self, fields: AxisFields) -> int:
        """The index of a column of hemispheres next to a coordinate, or -1."""
        fits = partial(_is_side, axis=fields.axis, any_letter=False)
        beside = max(fields.parts.values()) + 1, min(fields.parts.values()) - 1
        return next((at for at in beside if at not in self.used and self._holds(at, fits)), -1)

    def _add(self, fields: AxisFields, part: str, index: int) -> None:
        if part not in fields.parts and index not in self.used:
            fields.parts[part] = index
            self.used.append(index)

    def _holds(self, index: int, fits: Callable[..., Any]) -> bool:
        if not 0 <= index < len(self._names):
            return False
        # Dashes and ditto marks say nothing of their column.
        filled = filter(words, (_text(feature[index]) for feature in self._sample))
        texts = list(islice(filled, _GLANCE))
        if not any(map(fits, texts)):
            return False
        texts += filled
        return sum(bool(fits(text)) for text in texts) > _MOST * len(texts)


def _without_side(name: str, axis: str) -> str:
    """The heading Longitude West as Longitude."""

    def rest(match: re.Match[str]) -> str:
        return " ".join(word for word in words(match[0]) if not heading_sign(word, axis))

    return re.sub(r"[^\W_]+", rest, name)


def _is_part(name: str, axis: str, part: str) -> bool:
    """Whether a heading names this part of this axis, as "Longitude West (min)" does."""
    said = (word for word in _part_words(name) if word == "s" or not heading_sign(word, axis))
    axes, parts = "|".join(_AXES[axis]), _PART_NAMES[part]
    return bool(re.fullmatch(f"({axes})({parts})|({parts})({axes})", "".join(said)))


def _part_words(name: str) -> list[str]:
    """The words of a heading, with its marks spelled out."""
    for mark, word in _MARK_WORDS.items():
        name = re.sub(mark, word, name)
    return words(name)


def _is_side(text: str, axis: str, any_letter: bool = True) -> bool:
    """Whether a text is a hemisphere. The Turkish letters are also common names of points."""
    if re.search(r"\d", text) or (text.upper() in "KGDB" and not any_letter):
        return False
    with suppress(AngleError):
        reading = read_angle(f"{text} 0", axis=axis)
        return reading is not None and reading.side.isalpha()
    return False


def _is_lettered(text: str, axis: str) -> bool:
    """Whether a text is an angle whose hemisphere shows its axis, under any heading."""
    with suppress(AngleError):
        reading = read_angle(text, axis=axis) if re.search("[°º]", text) else None
        return reading is not None and reading.side.isalpha()
    return False


def _text(value: Any) -> str:
    """A cell as text, in which a whole number has no point."""
    if isinstance(value, str) and _SCIENTIFIC.fullmatch(value):
        value = float(value.replace(",", "."))
    if isinstance(value, float):
        return np.format_float_positional(value, trim="-")
    return "" if is_null(value) else _NO_FRACTION.sub("", str(value).strip())


def _joined(degrees: str, minutes: str, seconds: str, side: str) -> str | None:
    """Programs give 0°30′S as -0 30 or 0 -30, and 1°30′S as -1 30 or -1 -30."""
    if not degrees:
        return None
    parts = [degrees, minutes or "0", seconds] if seconds else [degrees, minutes]
    parts = [part.replace("−", "-") for part in parts]
    leading = next((part for part in parts if part.strip("0")), "")
    if leading.startswith("-"):
        parts = [part.removeprefix("-") for part in parts]
        # Some give both the sign and the hemisphere.
        parts[0] = parts[0] if _is_southwest(side) else "-" + parts[0]
    text = " ".join(parts).strip()
    return text if side.upper() in text.upper() else f"{side} {text}"


def _is_southwest(side: str) -> bool:
    return min(heading_sign(side, axis) for axis in _AXES) < 0
