"""Reads the rows of a list of coordinates."""

from __future__ import annotations

from collections import defaultdict

import numpy as np
from qgis.core import QgsFeature

from ...core.angles import Unit
from ...core.arrays import Array
from ...core.errors import HaritaError, Message
from ..common.compat import is_null
from ..common.i18n import tr
from ..framework.run import Run
from ..tables.axes import PARTS, AxisReader, find_axes
from ..tables.cells import cells
from ..tables.columns import Column
from ..tables.sources import Source
from .listed_lines import LegType, Positions, leg_type

#: The rows are held in memory, since a line's rows need not be neighbours.
MOST_ROWS = 1_000_000


class Listing:
    """What the rows say: their positions, their lines, and why some have no position."""

    def __init__(self, run: Run, source: Source) -> None:
        self._run = run
        self.reasons: dict[int, Message] = {}
        #: The rows of each line, by its name.
        self.groups: dict[str, list[int]] = defaultdict(list)
        self.ids: list[int] = []
        self._line, self._continued = "", 0
        self._axes = _axis_readers(run, source)
        self._group = run.optional_field("GROUP_FIELD", source)
        self._type = run.optional_field("LINE_TYPE_FIELD", source)
        batches = [self._read(batch) for batch in source.batches(0.0, 0.3)]
        if not batches:
            raise HaritaError("The table “{layer}” has no rows.", layer=source.name)
        if len(self.reasons) == len(self.ids):
            raise HaritaError(
                "No row of “{layer}” has a position. The first: {cause}",
                layer=source.name,
                cause=self.reasons[0],
            )
        if self._continued:
            text = tr("Rows that name no line continue the one above them: {count}.")
            run.warn(text.format(count=self._continued))
        self.positions = Positions(*map(np.concatenate, zip(*batches)))

    def _read(self, batch: list[QgsFeature]) -> Positions:
        first = len(self.ids)
        self.ids += map(QgsFeature.id, batch)
        if len(self.ids) > MOST_ROWS:
            raise HaritaError("A list may have at most {most:,} rows.", most=MOST_ROWS)
        (lat, lat_reasons), (lon, lon_reasons) = (_read_axis(axis, batch) for axis in self._axes)
        self.reasons.update(
            {first + row: reason for row, reason in {**lon_reasons, **lat_reasons}.items()}
        )
        names = [None] * len(batch) if self._group is None else cells(batch, self._group)
        for row, value in enumerate(names, first):
            name = "" if is_null(value) else str(value).strip()
            self._continued += bool(self._line and not name)
            self._line = name or self._line
            self.groups[self._line].append(row)
        lost = np.isnan(lon + lat)
        lon = lon - 360 * np.round(lon / 360)
        return Positions(
            np.where(lost, np.nan, lon), np.where(lost, np.nan, lat), self._legs(batch)
        )

    def _legs(self, batch: list[QgsFeature]) -> Array:
        default = LegType(self._run.choice("LINE_TYPE"))
        kinds = np.full(len(batch), default)
        for row, value in enumerate([] if self._type is None else cells(batch, self._type)):
            kind = leg_type(value, default)
            kinds[row] = LegType.NONE if kind is None else kind
            if kind is None:
                text = tr(
                    "Feature {id}: “{value}” is not geodesic, loxodrome, rhumb, parallel or none, "
                    "so the line is broken after it."
                )
                self._run.warn_capped(
                    tr("Legs left out"), text.format(id=batch[row].id(), value=value)
                )
        return kinds


def _axis_readers(run: Run, source: Source) -> list[AxisReader]:
    chosen = {
        axis: {
            part: index
            for part in PARTS
            if (index := run.optional_field(f"{axis.upper()}_{part}", source)) is not None
        }
        for axis in ("lat", "lon")
    }
    unit = Unit(run.choice("ANGLE_UNIT"))
    signs = ((0, 1, -1)[run.choice(name)] for name in ("LAT_SIGN", "LON_SIGN"))
    return [
        AxisReader(run, source.contents, fields, unit, sign)
        for fields, sign in zip(find_axes(run, source.name, source.contents, chosen), signs)
    ]


def _read_axis(axis: AxisReader, batch: list[QgsFeature]) -> Column:
    """An empty coordinate has a reason too."""
    values, reasons = axis(batch)
    for row in np.flatnonzero(np.isnan(values)).tolist():
        reasons.setdefault(row, Message("The field “{field}” is empty.", field=axis.name))
    return Column(values, reasons)
