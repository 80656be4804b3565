"""Reads the rows of a list of coordinates."""

from __future__ import annotations

from collections import defaultdict

import numpy as np
from qgis.core import (
    QgsFeature,
)

from ...core.angles import Unit, heading_sign
from ...core.arrays import Array
from ...core.errors import HaritaError, Message
from ..common.compat import is_null
from ..common.i18n import tr
from ..framework.run import Run
from ..tables.cells import cells
from ..tables.columns import AngleReader, Column
from ..tables.sources import Source
from .axis_fields import DEGREES, AxisFields, find_axes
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
        self._axes = [_Axis(run, source, fields) for fields in find_axes(run, source)]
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
        (lat, lat_reasons), (lon, lon_reasons) = (axis(batch) for axis in self._axes)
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


class _Axis:
    """Reads one coordinate of each batch. An empty one has a reason too."""

    def __init__(self, run: Run, source: Source, fields: AxisFields) -> None:
        self._fields = fields
        self._name = source.fields[fields.parts[DEGREES]].name()
        sign = (0, 1, -1)[run.choice(f"{fields.axis.upper()}_SIGN")]
        if not sign and (sign := heading_sign(self._name, fields.axis)) < 0:
            text = tr("By the heading “{field}”, its values without a sign are south or west.")
            run.warn(text.format(field=self._name))
        self._angles = AngleReader(
            run,
            self._name,
            Unit(run.choice("ANGLE_UNIT")),
            fields.axis,
            sign,
            lambda: (value for batch in source.batches(0.0, 0.0) for value in fields.values(batch)),
        )

    def __call__(self, batch: list[QgsFeature]) -> Column:
        values, reasons = self._angles(self._fields.values(batch))
        for row in np.flatnonzero(np.isnan(values)).tolist():
            reasons.setdefault(row, Message("The field “{field}” is empty.", field=self._name))
        return Column(values, reasons)
