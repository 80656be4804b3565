"""One attribute of many features at a time, which is far quicker than converting whole rows."""

from __future__ import annotations

from collections import deque
from collections.abc import Mapping, Sequence
from itertools import repeat
from operator import itemgetter
from typing import Any

import numpy as np
from qgis.core import QgsFeature

from ...core.errors import Message
from .columns import Column, read_numbers


def cells(features: Sequence[QgsFeature], index: int) -> list[Any]:
    return list(map(itemgetter(index), features))


def append_cells(
    features: Sequence[QgsFeature], first: int, columns: Sequence[Sequence[Any] | None]
) -> None:
    """Adds attributes from the index ``first`` on. A column that is None stays NULL."""
    deque(map(QgsFeature.resizeAttributes, features, repeat(first + len(columns))), maxlen=0)
    for index, values in enumerate(columns, first):
        if values is not None:
            deque(map(QgsFeature.setAttribute, features, repeat(index), values), maxlen=0)


def read_bounded(
    attributes: Sequence[Any],
    field: str,
    least: float,
    most: float,
    units: Mapping[str, float] | None = None,
) -> Column:
    """Numbers within limits, which catch wrong units and no-data codes. ``field`` is a heading."""
    values, unreadable = read_numbers(attributes, units, field)
    reasons = {
        row: Message("in the field “{field}”, {cause}", field=field, cause=cause)
        for row, cause in unreadable.items()
    }
    for row in np.flatnonzero((values < least) | (values > most)).tolist():
        reasons[row] = Message(
            "in the field “{field}”, {value:.10g} is not between {least:g} and {most:g}.",
            field=field,
            value=values[row],
            least=least,
            most=most,
        )
        values[row] = np.nan
    return Column(values, reasons)
