"""A list of coordinates as a layer of points."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
    QgsWkbTypes,
)

from ...core.angles import AngleError, heading_sign, read_angle
from ...core.errors import HaritaError, Message
from ..common.compat import is_null
from ..common.i18n import tr
from ..common.log import Log
from ..crs.locate import counts_plain_degrees
from ..crs.parts import wgs84
from .cells import cells
from .columns import AngleReader, Column, read_numbers
from .contents import Contents
from .names import LATITUDE, LONGITUDE, find_column, names_other_unit
from .sources import BATCH_FEATURES, in_batches

_AXES = ("lon", "lat")


def placed_by_degrees(log: Log, name: str, table: Contents, wanted: Sequence[str]) -> Contents:
    """Points in WGS 84, from the columns that are named like longitude and latitude."""
    names = table.fields.names()
    lon, lat = find_column(names, LONGITUDE), find_column(names, LATITUDE)
    if lon is None or lat is None:
        raise HaritaError(
            "“{layer}” has no geometry, and no columns named like latitude and longitude. It has: "
            "{fields}. Rename them, or use Import coordinates.",
            layer=name,
            fields=", ".join(names),
        )
    if column := _qualifying_column(table, (lon, lat), wanted):
        raise HaritaError(
            "The column “{field}” of “{layer}” shows that its coordinates are not simply degrees "
            "in two columns. Read the table with Import coordinates.",
            field=column,
            layer=name,
        )
    text = tr("“{layer}” has no geometry, so “{lat}” and “{lon}” are taken as degrees in WGS 84.")
    log.warn(text.format(layer=name, lat=names[lat], lon=names[lon]))
    return with_points(log, name, table, (lon, lat), wgs84())


def _qualifying_column(table: Contents, axes: tuple[int, int], wanted: Sequence[str]) -> str:
    """The name of a column that gives another unit, minutes or a hemisphere, if there is one."""
    names, sample = table.fields.names(), list(islice(table.read(), BATCH_FEATURES))
    numbers = {index: _numbers(cells(sample, index)) for index in axes}
    for index in axes:
        if numbers[index] and names_other_unit(table.heading(index)):
            return names[index]
    if abs(axes[0] - axes[1]) > 1 and all(
        index + 1 < len(names)
        and all(number % 1 == 0 for number in numbers[index] or [0.5])
        and all(0 <= minutes <= 60 for minutes in _numbers(cells(sample, index + 1)) or [-1])
        for index in axes
    ):
        return names[min(axes) + 1]
    # Parties may well be called N and S.
    others = (at for at, name in enumerate(names) if find_column([name], wanted) is None)
    for index in others:
        for axis, column in zip(_AXES, axes):
            is_unsigned = min(numbers[column], default=0) >= 0
            if is_unsigned and _names_south_or_west(cells(sample, index), axis):
                return names[index]
    return ""


def _numbers(attributes: Sequence[Any]) -> list[float]:
    """Those that are plain numbers."""
    return list(filter(math.isfinite, read_numbers(attributes).values.tolist()))


def _names_south_or_west(attributes: Sequence[Any], axis: str) -> bool:
    """Whether all are hemispheres, and not all of them north or east."""
    sides = set()
    with suppress(AngleError):
        for text in (item for item in attributes if not is_null(item) and item != ""):
            reading = (
                read_angle(f"1° {text}", axis=axis) if str(text).strip(". ").isalpha() else None
            )
            if reading is None:
                return False
            sides.add(reading.side)
        return not sides.isdisjoint("SWO")
    return False


def with_points(
    log: Log, name: str, table: Contents, axes: Sequence[int], crs: QgsCoordinateReferenceSystem
) -> Contents:
    """``axes`` are the fields of x and y. A row with no position gets a warning and no geometry."""
    names = table.fields.names()
    readers: list[Callable[[Sequence[Any]], Column]] = [read_numbers, read_numbers]
    if crs.isValid() and counts_plain_degrees(crs):
        readers = [_angle_reader(log, table, index, axis) for index, axis in zip(axes, _AXES)]
    faults: dict[int, Message] = {}

    def placed(batch: list[QgsFeature]) -> list[QgsFeature]:
        columns = [read(cells(batch, index)) for read, index in zip(readers, axes)]
        for row, (x, y) in enumerate(zip(*(column.values.tolist() for column in columns))):
            if math.isfinite(x + y):
                batch[row].setGeometry(QgsGeometry.fromPointXY(QgsPointXY(x, y)))
            elif batch[row].id() not in faults:
                axis = math.isfinite(x)
                fault = faults[batch[row].id()] = Message(
                    "Feature {id} of “{layer}” has no position: in the field “{field}”, {cause}",
                    id=batch[row].id(),
                    layer=name,
                    field=names[axes[axis]],
                    cause=columns[axis].reasons.get(row) or Message("there is no value."),
                )
                log.warn_capped(tr("Rows with no position"), tr(fault))
        return batch

    def read() -> Iterator[QgsFeature]:
        for batch in in_batches(table.read()):
            log.check_cancel()
            yield from placed(batch)

    if not any(map(QgsFeature.hasGeometry, read())):
        raise HaritaError(
            "No row of “{layer}” has a position. {example}",
            layer=name,
            example=next(iter(faults.values()), Message("It has no rows.")),
        )
    extent = None if crs.isValid() else _extent(read())
    return table._replace(wkb_type=QgsWkbTypes.Type.Point, crs=crs, read=read, extent=extent)


def _angle_reader(log: Log, table: Contents, index: int, axis: str) -> AngleReader:
    return AngleReader(
        log,
        table.fields[index].name(),
        axis=axis,
        sign=heading_sign(table.heading(index), axis),
        whole=lambda: (feature[index] for feature in table.read()),
    )


def _extent(features: Iterator[QgsFeature]) -> QgsRectangle:
    x_min = y_min = math.inf
    x_max = y_max = -math.inf
    for feature in filter(QgsFeature.hasGeometry, features):
        x, y = feature.geometry().asPoint()
        x_min, y_min, x_max, y_max = min(x_min, x), min(y_min, y), max(x_max, x), max(y_max, y)
    return QgsRectangle(x_min, y_min, x_max, y_max)
