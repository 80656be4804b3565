"""A table that was read, as QGIS's fields and features."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Collection, Iterator, Sequence
from datetime import date, datetime, time
from itertools import chain, compress, repeat
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsFields, QgsWkbTypes
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from ...core.errors import HaritaError
from ..common.compat import make_field
from .contents import Contents
from .formulas import unquoted
from .names import LATITUDE, LONGITUDE, spellings, words
from .sources import Batches
from .table import Table, TextTable
from .workbooks import Clock, DayClock

_CONVERSIONS: dict[type, Callable[[Any], Any]] = {
    float: float,
    int: int,
    np.int64: int,
    date: QDate,
    datetime: lambda day: QDateTime(
        day if type(day) is datetime else datetime.combine(day, time())
    ),
    time: lambda text: QTime(0, 0).addMSecs(round(1000 * Clock(text).seconds)),
    str: str,
}


def may_hold_angles(name: str, wanted: Sequence[str]) -> bool:
    """Whether 12:30:00 in this column is an angle, rather than the time of day."""
    is_wanted = not {spellings(item)[0] for item in wanted}.isdisjoint(spellings(name))
    return is_wanted or not {*LATITUDE, *LONGITUDE}.isdisjoint(words(name))


def table_contents(
    table: Table, wanted: Sequence[str], by_line: bool = False, ids: Collection[int] | None = None
) -> Contents:
    """The features have the ids that QGIS gives them, and are limited to ``ids`` if it is given.

    GDAL counts the rows of a text file; ``by_line`` numbers them as a delimited text layer does.
    """
    header, is_text = table.header, isinstance(table, TextTable)
    given = [*map(unquoted, header.names), *repeat("", len(table.kinds) - len(header.names))]
    columns = [index for index, name in enumerate(given) if name or table.kinds[index]]
    unnamed = "field_{}" if is_text else "Field{}"
    names = _distinct([given[index] or unnamed.format(index + 1) for index in columns])
    kinds = [_kind(table, index, name, wanted) for index, name in zip(columns, names)]
    fields = QgsFields()
    for name, kind in zip(names, kinds):
        fields.append(make_field(name, kind))
    header_rows = int(header.line > 0 or header.start > 1)

    def batches(recycle: bool) -> Iterator[list[QgsFeature]]:
        pool: list[QgsFeature] = []
        for lines, places, cells in table.batches():
            numbers = lines if by_line or not is_text else [at - header_rows for at in places]
            values = (_convert(cells[at], table.kinds[at], to) for at, to in zip(columns, kinds))
            features = pool[: len(numbers)]
            deque(map(QgsFeature.setId, features, numbers), maxlen=0)
            features += map(QgsFeature, repeat(fields), numbers[len(features) :])
            deque(map(QgsFeature.setAttributes, features, map(list, zip(*values))), maxlen=0)
            if recycle:
                pool += features[len(pool) :]
            if ids is not None:
                features = list(compress(features, map(ids.__contains__, numbers)))
            if features:
                yield features

    # A dialog offers the names that QGIS finds, which need not be the header's.
    first_row = [*table.first_row, *repeat(None, len(given))]
    other_names = {
        str(name).strip().lower(): place
        for place, index in enumerate(columns)
        for name in (first_row[index], f"field_{index + 1}", f"field{index + 1}")
        if name
    }
    units = [*header.units, *repeat("", len(given))]
    return Contents(
        fields,
        QgsWkbTypes.Type.NoGeometry,
        QgsCoordinateReferenceSystem(),
        table.size if ids is None else sum(map(len, batches(True))),
        lambda: Batches(batches),
        other_names=other_names,
        units={place: units[index] for place, index in enumerate(columns) if units[index]},
    )


def _distinct(names: list[str]) -> list[str]:
    """A repeated name is numbered as QGIS numbers it. h and H are two names."""
    taken: dict[str, None] = {}
    for name in names:
        numbered = (f"{name}_{number}" for number in range(1, len(names) + 1))
        taken[next(item for item in chain([name], numbered) if item not in taken)] = None
    return list(taken)


def _kind(table: Table, index: int, name: str, wanted: Sequence[str]) -> type:
    """The narrowest type that holds all of a column's values."""
    kinds = table.kinds[index]
    filled = chain.from_iterable(filter(None, columns[index]) for *_, columns in table.batches())
    if DayClock in kinds and may_hold_angles(name, wanted):
        raise HaritaError(
            "The column “{field}” of “{file}” has time cells, and in an XLS file 38:30:00 cannot "
            "be told from 14:30:00. Save the workbook as XLSX.",
            field=name,
            file=table.path.name,
        )
    if kinds in ({Clock}, {DayClock}) and not may_hold_angles(name, wanted):
        return time if all(0 <= clock.seconds < 86400 for clock in filled) else str
    if kinds == {int}:
        return int if max(map(abs, filled), default=0) < 2**31 else np.int64
    for kind, held in ((bool, {bool}), (float, {int, float}), (date, {date})):
        if kinds and kinds <= held:
            return kind
    return datetime if kinds and kinds <= {date, datetime} else str


def _convert(cells: Sequence[Any], kinds: set[type], kind: type) -> Sequence[Any]:
    if kinds <= {kind} & {str, float, int, bool}:
        return cells
    convert = _CONVERSIONS[kind]
    return [None if cell is None else convert(cell) for cell in cells]
