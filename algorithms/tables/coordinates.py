"""A list of coordinates as a layer of points."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
    QgsWkbTypes,
)

from ...core.errors import HaritaError, Message
from ..common.i18n import tr
from ..common.log import Log
from ..crs.locate import counts_plain_degrees
from ..crs.parts import wgs84
from .axes import DEGREES, AxisFields, AxisReader, find_axes
from .columns import Column, read_numbers
from .contents import Contents
from .sources import in_batches


def placed_by_degrees(log: Log, name: str, table: Contents, wanted: Sequence[str]) -> Contents:
    """Points in WGS 84, from the columns that are named like longitude and latitude."""
    axes = find_axes(log, name, table, wanted=wanted)[::-1]
    lon, lat = (table.fields[fields.parts[DEGREES]].name() for fields in axes)
    text = tr("“{layer}” has no geometry, so “{lat}” and “{lon}” are taken as degrees in WGS 84.")
    log.warn(text.format(layer=name, lat=lat, lon=lon))
    return _placed(log, name, table, axes, wgs84())


def with_points(
    log: Log, name: str, table: Contents, axes: Sequence[int], crs: QgsCoordinateReferenceSystem
) -> Contents:
    """``axes`` are the fields of x and y."""
    fields = [AxisFields(axis, {DEGREES: index}) for axis, index in zip(("lon", "lat"), axes)]
    return _placed(log, name, table, fields, crs)


def _placed(
    log: Log, name: str, table: Contents, axes: list[AxisFields], crs: QgsCoordinateReferenceSystem
) -> Contents:
    """A row with no position gets a warning and no geometry."""
    readers: list[Callable[[Sequence[QgsFeature]], Column]] = list(map(_number_reader, axes))
    if crs.isValid() and counts_plain_degrees(crs):
        readers = [AxisReader(log, table, fields) for fields in axes]
    faults: dict[int, Message] = {}

    def placed(batch: list[QgsFeature]) -> list[QgsFeature]:
        columns = [read(batch) for read in readers]
        for row, (x, y) in enumerate(zip(*(column.values.tolist() for column in columns))):
            if math.isfinite(x + y):
                batch[row].setGeometry(QgsGeometry.fromPointXY(QgsPointXY(x, y)))
            elif batch[row].id() not in faults:
                axis = math.isfinite(x)
                fault = faults[batch[row].id()] = Message(
                    "Feature {id} of “{layer}” has no position: in the field “{field}”, {cause}",
                    id=batch[row].id(),
                    layer=name,
                    field=table.fields[axes[axis].parts[DEGREES]].name(),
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


def _number_reader(fields: AxisFields) -> Callable[[Sequence[QgsFeature]], Column]:
    return lambda features: read_numbers(fields.values(features))


def _extent(features: Iterator[QgsFeature]) -> QgsRectangle:
    x_min = y_min = math.inf
    x_max = y_max = -math.inf
    for feature in filter(QgsFeature.hasGeometry, features):
        x, y = feature.geometry().asPoint()
        x_min, y_min, x_max, y_max = min(x_min, x), min(y_min, y), max(x_max, x), max(y_max, y)
    return QgsRectangle(x_min, y_min, x_max, y_max)
