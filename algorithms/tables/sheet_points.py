"""Tables of points on a map sheet, the files of QGIS's Georeferencer among them."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFields,
)

from ...core.angles import Unit
from ...core.errors import HaritaError
from ..common.compat import make_field
from ..common.i18n import tr
from ..common.log import Log
from ..crs.locate import locator
from ..crs.parts import describe, geographic_crs
from .cells import append_cells, cells
from .columns import read_numbers, write_angles
from .contents import Contents
from .coordinates import with_points
from .names import find_column

#: The Georeferencer wrote pixelX before it wrote sourceX.
SHEET_X = ("x", "sourceX", "pixelX")
SHEET_Y = ("y", "sourceY", "pixelY")

_CRS_MARK = "#CRS:"


def placed_on_sheet(
    log: Log, name: str, table: Contents, path: str, context: QgsCoordinateTransformContext
) -> Contents:
    """Points with no CRS, from the columns x and y."""
    names = table.fields.names()
    x, y = find_column(names, SHEET_X), find_column(names, SHEET_Y)
    if x is None or y is None:
        raise HaritaError(
            "“{layer}” has no geometry, and no columns x and y for positions on the sheet. It "
            "has: {fields}.",
            layer=name,
            fields=", ".join(names),
        )
    text = tr("“{layer}” has no geometry, so “{x}” and “{y}” are taken as positions on the sheet.")
    log.info(text.format(layer=name, x=names[x], y=names[y]))
    if {"mapX", "mapY", "enable"} <= set(names):
        table = _enabled_with_degrees(log, table, _stated_crs(path), context)
    return with_points(log, name, table, (x, y), QgsCoordinateReferenceSystem())


def _stated_crs(path: str) -> QgsCoordinateReferenceSystem:
    line = ""
    if path:
        with open(path, encoding="utf-8-sig", errors="replace") as stream:
            line = stream.readline()
    text = line.removeprefix(_CRS_MARK).strip() if line.startswith(_CRS_MARK) else ""
    return QgsCoordinateReferenceSystem.fromWkt(text)


def _enabled_with_degrees(
    log: Log,
    table: Contents,
    crs: QgsCoordinateReferenceSystem,
    context: QgsCoordinateTransformContext,
) -> Contents:
    """The Georeferencer's points that are switched on, with mapX and mapY as lon and lat."""
    rows = list(table.read())
    enabled = read_numbers(cells(rows, table.find("enable"))).values != 0
    rows = [row for row, is_on in zip(rows, enabled) if is_on]
    lon, lat = (read_numbers(cells(rows, table.find(name))).values for name in ("mapX", "mapY"))
    if not crs.isValid():
        log.warn(tr("The Georeferencer's points state no CRS; mapX and mapY are taken as degrees."))
    else:
        log.info(tr("The Georeferencer's points are in {crs}.").format(crs=describe(crs)))
        if rows and (locate := locator(crs, geographic_crs(crs), context)):
            lon, lat = locate(lon, lat)
    if not enabled.all():
        text = tr("Points that are switched off in the Georeferencer, and left out: {count}.")
        log.info(text.format(count=len(enabled) - len(rows)))
    fields = QgsFields(table.fields)
    for name in ("lon", "lat"):
        fields.append(make_field(name, float))
    for row in rows:
        row.setFields(fields, False)
    degrees = [write_angles(item, Unit.DEGREES) for item in (lon, lat)]
    append_cells(rows, table.fields.count(), degrees)

    def read() -> Iterator[QgsFeature]:
        return map(QgsFeature, rows)

    return table._replace(fields=fields, size=len(rows), read=read)
