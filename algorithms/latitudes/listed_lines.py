"""The lines that join the rows of a list of coordinates."""

from __future__ import annotations

from collections.abc import Iterator
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsMultiLineString

from ...core import legs
from ...core.arrays import Array
from ...core.ellipsoid import Ellipsoid
from ..common.compat import is_null
from ..common.log import Log
from ..tables.names import words


class LegType(IntEnum):
    """The first two are in the order of the ``LINE_TYPE`` parameter."""

    GEODESIC = 0
    LOXODROME = 1
    PARALLEL = 2
    NONE = 3


_LEG_NAMES = {
    name: kind
    for kind, names in {
        LegType.GEODESIC: "geodesic geodetic meridian jeodezik meridyen 0",
        LegType.LOXODROME: "loxodrome loxodromic rhumb rhumbline loksodrom kerte 1",
        LegType.PARALLEL: "parallel paralel",
        LegType.NONE: "none break yok",
    }.items()
    for name in names.split()
}


def leg_type(value: Any, default: LegType) -> LegType | None:
    """By the first word of a cell, such as "Rhumb line"; None if it names no type."""
    found = [] if is_null(value) else words(str(value))
    return _LEG_NAMES.get(found[0]) if found else default


class Positions(NamedTuple):
    """Every row of a list."""

    #: Both are NaN in a rejected row.
    lon: Array
    lat: Array
    #: The ``LegType`` of the leg that starts at the row.
    leg: Array


class ListedLine:
    """The legs through some rows. There is none to or from a rejected row."""

    def __init__(
        self, positions: Positions, rows: list[int], close: bool, ellipsoid: Ellipsoid
    ) -> None:
        first, last = ((positions.lon[row], positions.lat[row]) for row in (rows[0], rows[-1]))
        if close and len(rows) > 2 and first != last:
            rows = [*rows, rows[0]]
        self._lon, self._lat, kinds = (column[rows] for column in positions)
        self._ellipsoid = ellipsoid
        self._loxodrome = kinds[:-1] != LegType.GEODESIC
        azimuth, length = legs.measure(self._lon, self._lat, self._loxodrome, ellipsoid)
        #: The row at which each leg starts.
        self.starts = np.array(rows[:-1], dtype=np.intp)
        #: Metres; NaN where the line is broken.
        self.lengths = np.where(kinds[:-1] == LegType.NONE, np.nan, length)
        self.azimuths = np.where(self.lengths > 0, azimuth % 360, np.nan)
        #: Degrees by which each leg that should follow a parallel does not.
        self.slants = np.where(kinds[:-1] == LegType.PARALLEL, np.abs(np.diff(self._lat)), 0.0)

    def geometry(self, log: Log, tolerance: float) -> QgsGeometry:
        line = QgsMultiLineString()
        for start, end in self._stretches():
            points = self._lon[start : end + 1], self._lat[start : end + 1]
            dense = legs.densify(
                *points, self._loxodrome[start:end], self._ellipsoid, tolerance, log.check_cancel
            )
            for part in legs.cut_at_antimeridian(*dense):
                line.addGeometry(QgsLineString(*part.T.tolist()))
        return QgsGeometry(line)

    def _stretches(self) -> Iterator[tuple[int, int]]:
        """The first and the last point of each unbroken run of legs that has a length."""
        changes = np.flatnonzero(np.diff(np.isfinite(self.lengths), prepend=False, append=False))
        for start, end in changes.reshape(-1, 2).tolist():
            if self.lengths[start:end].any():
                yield start, end
