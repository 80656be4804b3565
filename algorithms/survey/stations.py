"""The stations of a survey, found by id, each with what would stop an observation there."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.errors import Message
from ...core.geoid import DEFLECTION_LIMIT, GEOID_HEIGHT_LIMIT, POLAR_LATITUDE
from ..common.i18n import tr
from ..framework.run import Run
from ..tables.cells import cells, read_bounded
from ..tables.columns import ARCSECONDS, METRES
from ..tables.names import words
from ..tables.points import Locator
from .ids import Codes, StationIds

#: Rows of ``StationTable.values``, in the order of ``core.reductions.Stations``.
LON, LAT, HEIGHT, N, XI, ETA, SD_N, SD_XI, SD_ETA = range(9)

# Each field's row and limits.
_FIELDS = {
    "HEIGHT_FIELD": (HEIGHT, -5000.0, 50000.0),
    "N_FIELD": (N, -GEOID_HEIGHT_LIMIT, GEOID_HEIGHT_LIMIT),
    "XI_FIELD": (XI, -DEFLECTION_LIMIT, DEFLECTION_LIMIT),
    "ETA_FIELD": (ETA, -DEFLECTION_LIMIT, DEFLECTION_LIMIT),
    "SIGMA_N_FIELD": (SD_N, 0.0, GEOID_HEIGHT_LIMIT),
    "SIGMA_XI_FIELD": (SD_XI, 0.0, DEFLECTION_LIMIT),
    "SIGMA_ETA_FIELD": (SD_ETA, 0.0, DEFLECTION_LIMIT),
}


class StationTable:
    def __init__(self, run: Run) -> None:
        self._run = run
        self._source = source = run.source("STATIONS")
        self._id_field = run.field("ID_FIELD", source)
        self._fields = {name: run.optional_field(name, source) for name in _FIELDS}
        self._fields["HEIGHT_FIELD"] = height = run.field("HEIGHT_FIELD", source)
        heading = source.heading(height)
        if any(word.startswith(("ell", "elip")) for word in words(heading)):
            text = tr("The field “{field}” is read as orthometric heights, in spite of its name.")
            run.warn(text.format(field=heading))
        sigma = run.number("SIGMA_DEFLECTION")
        self._sigmas = {
            SD_N: run.number("SIGMA_N"),
            SD_XI: sigma,
            SD_ETA: sigma,
        }
        self._locate = Locator(source, run.context.transformContext())
        self.crs = self._locate.crs
        self.ellipsoid = run.ellipsoid(self.crs)
        self._ids = StationIds(run)
        self.names = self._ids.names
        #: By row of ``values``, then by station: why the value is NaN.
        self._faults: dict[int, dict[int, Message]] = defaultdict(dict)
        parts = [self._read(batch) for batch in source.batches(0.0, 0.0)]
        #: One column for each station. A quantity that has no field is zero.
        self.values: Array = np.hstack([np.empty((9, 0)), *parts])
        #: The stations' numbers for a column of ids. A method of this table would make a cycle
        #: here, which keeps the input files open after the run.
        self.find = Codes(self._ids.find)
        if nameless := self.names.count(""):
            text = tr("Stations that cannot be used, as their field “{field}” is empty: {count}.")
            run.warn(text.format(field=source.fields[self._id_field].name(), count=nameless))

    def has_field(self, parameter: str) -> bool:
        return self._fields[parameter] is not None

    def lacks(self, quantities: Sequence[int], stations: Array) -> Array:
        return np.isnan(self.values[np.array(quantities)[:, None], stations]).any(axis=0)

    def fault(self, quantities: Sequence[int], station: int) -> Message:
        """Why a station lacks one of these quantities."""
        cause = next(
            self._faults[row][station] for row in quantities if station in self._faults[row]
        )
        return Message("Station “{name}”: {cause}", name=self.names[station], cause=cause)

    def _read(self, features: list[Any]) -> Array:
        first = len(self.names)
        for value in cells(features, self._id_field):
            self._ids.add(value)
        values = np.zeros((9, len(features)))
        values[LON], values[LAT], reasons = self._locate(features)
        self._faults[LON].update({first + row: reason for row, reason in reasons.items()})
        for parameter, (quantity, least, most) in _FIELDS.items():
            index = self._fields[parameter]
            if index is None:
                values[quantity] = self._sigmas.get(quantity, 0.0)
                continue
            field = self._source.heading(index)
            units = METRES if quantity in (HEIGHT, N, SD_N) else ARCSECONDS
            values[quantity], reasons = read_bounded(
                cells(features, index), field, least, most, units
            )
            empty = Message("the field “{field}” is empty.", field=field)
            for row in np.flatnonzero(np.isnan(values[quantity])).tolist():
                if quantity in self._sigmas:
                    values[quantity, row] = self._default_sigma(
                        quantity, first + row, reasons.get(row, empty)
                    )
                else:
                    self._faults[quantity][first + row] = reasons.get(row, empty)
        for row in np.flatnonzero(
            (np.abs(values[LAT]) > POLAR_LATITUDE) & (values[ETA] != 0)
        ).tolist():
            values[ETA, row] = np.nan
            cause = Message("it is so near a pole that xi and eta are not defined.")
            self._faults[ETA][first + row] = cause
        return values

    def _default_sigma(self, quantity: int, station: int, cause: Message) -> float:
        text = tr("Station “{name}” gets the common standard deviation {sigma:g}: {cause}")
        text = text.format(name=self.names[station], sigma=self._sigmas[quantity], cause=tr(cause))
        self._run.warn_capped(tr("Missing standard deviations"), text)
        return self._sigmas[quantity]
