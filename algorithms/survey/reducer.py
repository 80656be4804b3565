"""Reduces checked observations, and lays the results out as attributes."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.angles import Unit
from ...core.arrays import Array
from ...core.errors import Message
from ...core.reductions import Correction, Sights, Stations
from ..common.i18n import tr
from ..framework.run import Run
from ..tables.cells import append_cells
from ..tables.columns import write_angles
from ..tables.sinks import NewFields
from .cost_report import Costs
from .observations import (
    ANGLE,
    AZIMUTH,
    DIRECTION,
    GEOID_DISTANCE,
    LONGEST_SIGHT,
    SLOPE_DISTANCE,
    ZENITH,
    Observations,
)
from .stations import HEIGHT, N, StationTable

# Names are short enough for a Shapefile.
_TERM_FIELDS = {
    "slope": "c_slope",
    "height": "c_height",
    "arc": "c_arc",
    "geoid": "c_geoid",
    "tilt": "c_tilt",
    "deflection": "c_deflect",
    "laplace": "c_laplace",
    "skew": "c_skew",
    "section": "c_section",
}
_FIELDS = ("reduced", "correction", "sigma", *_TERM_FIELDS.values(), "sigma_tilt")
# Coordinates may be rough. An observation that is farther from them than this has a wrong
# station, type or unit.
_DOUBTFUL_DEGREES, _DOUBTFUL_METRES, _DOUBTFUL_FRACTION = 5.0, 1.0, 0.05


class Reducer:
    def __init__(self, run: Run, stations: StationTable, unit: Unit, costs: Costs | None) -> None:
        self._run, self._stations, self._unit, self._costs = run, stations, unit, costs
        self._to_geodesic = run.boolean("TO_GEODESIC")
        self._warned: set[int] = set()
        self.fields: NewFields = [
            (name, str if name == "reduced" and unit == Unit.DMS else float) for name in _FIELDS
        ]

    def reduce(self, batch: Observations) -> None:
        """Appends the results to the features. Impossible sights are rejected in ``batch``."""
        for kind in np.unique(batch.kind[batch.valid]).tolist():
            rows = np.flatnonzero(batch.valid & (batch.kind == kind))
            # Impossible sights give NaN here, and are rejected.
            with np.errstate(all="ignore"):
                sights = self._sights(batch, rows, batch.end, batch.target_height)
                correction, expected = self._correct(kind, batch, rows, sights)
            kept = batch.valid[rows]
            if self._costs is not None:
                self._costs.add(kind, batch.start[rows], batch.end[rows], sights, correction, kept)
            numbers = {_TERM_FIELDS[name]: term for name, term in correction.terms.items()}
            numbers.update(correction=correction.total, sigma=correction.sigma)
            if kind <= GEOID_DISTANCE:
                numbers["sigma_tilt"] = correction.sigma_tilt
            rows = rows[kept]
            columns = {name: column[kept].tolist() for name, column in numbers.items()}
            reduced = _apply(kind, batch.value[rows], numbers["correction"][kept])
            columns["reduced"] = self._write(kind, reduced)
            append_cells(batch.features(rows), batch.width, [columns.get(name) for name in _FIELDS])
            self._warn_of_misfit(kind, batch, rows, expected[kept])
        # The heights above the marks hardly change the corrections of the other two types.
        blank = batch.valid & batch.setup_missing & ~np.isin(batch.kind, (GEOID_DISTANCE, ZENITH))
        for row in np.flatnonzero(blank).tolist():
            text = tr("{label}: an empty instrument or target height is taken as zero.")
            self._run.warn_capped(tr("Empty heights"), text.format(label=batch.label(row)))

    def _sights(self, batch: Observations, rows: Array, ends: Array, heights: Array) -> Sights:
        """Rejects those that have no direction."""
        start, end = (self._stations.values[:, side[rows]] for side in (batch.start, ends))
        start[HEIGHT] += batch.instrument_height[rows]
        end[HEIGHT] += heights[rows]
        for values, other, side in ((start, end, batch.start), (end, start, ends)):
            # Only angles come here without N, and it moves them by a hundredth of a second.
            missing = np.isnan(values[N])
            if missing.any():
                values[N, missing] = np.nan_to_num(other[N, missing])
                self._warn_of_missing_n(side[rows[missing]])
        sights = Sights(self._stations.ellipsoid, Stations(*start), Stations(*end))
        batch.reject(
            rows[sights.has_no_length | (batch.start[rows] == ends[rows])],
            Message("The sight has zero length: its ends are the same point."),
        )
        batch.reject(rows[sights.is_vertical], Message("The sight is vertical."))
        batch.reject(
            rows[sights.length > LONGEST_SIGHT],
            Message("The stations are over {limit:g} km apart.", limit=LONGEST_SIGHT / 1000),
        )
        return sights

    def _correct(
        self, kind: int, batch: Observations, rows: Array, sights: Sights
    ) -> tuple[Correction, Array]:
        """The correction, and roughly the value that the coordinates lead one to expect."""
        value = batch.value[rows]
        if kind == ZENITH:
            correction = sights.reduce_zenith()
            # On the second face, the reading is 360° less the zenith angle.
            face = np.where(value > 180, -1, 1)
            terms = {name: face * term for name, term in correction.terms.items()}
            return Correction(terms, correction.sigma), face * sights.zenith % 360
        if kind == DIRECTION:
            return sights.reduce_direction(self._to_geodesic), value
        if kind == AZIMUTH:
            return sights.reduce_azimuth(self._to_geodesic), sights.azimuth
        if kind == ANGLE:
            back = self._sights(batch, rows, batch.back, batch.back_height)
            return sights.reduce_angle(back, self._to_geodesic), (
                sights.azimuth - back.azimuth
            ) % 360
        rise = np.abs(sights.height_difference)
        if kind == SLOPE_DISTANCE:
            correction, expected = sights.reduce_slope_distance(value), sights.length
            batch.reject(
                rows[value <= rise],
                lambda row: Message(
                    "The slope distance, {value:.3f} m, is shorter than the height difference, "
                    "{rise:.3f} m.",
                    value=batch.value[row],
                    rise=rise[np.searchsorted(rows, row)],
                ),
            )
        else:
            correction = sights.reduce_geoid_distance(value)
            expected = np.sqrt(sights.length**2 - rise**2)
        batch.reject(
            rows[np.isnan(correction.total)],
            Message("The distance is too short for the difference in geoid height."),
        )
        return correction, expected

    def _write(self, kind: int, reduced: Array) -> list[Any]:
        if kind > GEOID_DISTANCE:
            return write_angles(reduced, self._unit)
        if self._unit == Unit.DMS:
            return [f"{value:.6f}" for value in reduced.tolist()]
        return reduced.tolist()

    def _warn_of_missing_n(self, stations: Array) -> None:
        for station in sorted(set(stations.tolist()) - self._warned):
            self._warned.add(station)
            text = tr("{cause} Angles there are reduced with the N of the sight's other end, or 0.")
            cause = tr(self._stations.fault((N,), station))
            self._run.warn_capped(tr("Stations without N"), text.format(cause=cause))

    def _warn_of_misfit(self, kind: int, batch: Observations, rows: Array, expected: Array) -> None:
        misfit = batch.value[rows] - expected
        if kind <= GEOID_DISTANCE:
            doubtful = np.abs(misfit) > _DOUBTFUL_METRES + _DOUBTFUL_FRACTION * expected
        else:
            doubtful = np.abs((misfit + 180) % 360 - 180) > _DOUBTFUL_DEGREES
        for row, wanted in zip(rows[doubtful].tolist(), expected[doubtful].tolist()):
            text = tr(
                "{label}: the value is {value:.3f}{unit}, but the coordinates give "
                "{expected:.3f}{unit}. Check its stations, type and unit."
            ).format(
                label=batch.label(row),
                value=batch.value[row],
                expected=wanted,
                unit=" m" if kind <= GEOID_DISTANCE else "°",
            )
            self._run.warn_capped(tr("Observations far from the coordinates"), text)


def _apply(kind: int, value: Array, correction: Array) -> Array:
    if kind <= GEOID_DISTANCE:
        return value + correction
    reduced = value + correction / 3600
    # A reading from 0° to 360° stays in that range, but rounding noise does not carry 0° to 360°.
    wrapped = np.where(reduced < -1e-10, reduced + 360, np.maximum(reduced, 0) % 360)
    return np.where(value < 0, reduced, wrapped)
