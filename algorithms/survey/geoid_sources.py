"""The three sources of N, xi and eta. Each fills its columns for a batch of points."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import islice
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature

from ...core.angles import Unit
from ...core.arrays import Array
from ...core.collocation import MAX_KNOWN_POINTS, Collocation
from ...core.errors import HaritaError, Message
from ...core.geodesic import Geodesics
from ...core.geoid import (
    DEFLECTION_LIMIT,
    GEOID_HEIGHT_LIMIT,
    POLAR_LATITUDE,
    astrogeodetic_deflection,
)
from ..common.i18n import tr
from ..crs.parts import describe, ellipsoid_of, geographic_crs
from ..framework.run import Run
from ..tables.axes import DEGREES, AxisFields, AxisReader
from ..tables.cells import cells, read_bounded
from ..tables.columns import ARCSECONDS, METRES
from ..tables.names import find_column
from ..tables.points import Locator
from ..tables.sources import Source
from .geoid_model import GeoidModel
from .geoid_nodes import GEOID_HEIGHT

#: Columns of N, xi, eta and perhaps their standard deviations; and why rows lack them.
Found = tuple[Array, dict[int, Message]]

_QUANTITIES = ("n", "xi", "eta")
_LIMITS = (GEOID_HEIGHT_LIMIT, DEFLECTION_LIMIT, DEFLECTION_LIMIT)
# A leave-one-out error of this many standard deviations marks a known value as doubtful.
_OUTLIER = 4.0
# Metres. Frames such as ETRS89 and NAD83 are nearer than this to WGS 84.
_DATUM_SHIFT = 3.0
# So many points show where a grid is wanted.
_FIRST_POINTS = 100


class FromRaster:
    def __init__(self, run: Run, source: Source, locate: Locator) -> None:
        self._run = run
        lon, lat, _ = locate(list(islice(source.features(), _FIRST_POINTS)))
        self._model = GeoidModel(run, locate.crs, (lon, lat))
        self._unchecked_crss: tuple[Any, Any] | None = (self._model.crs, locate.crs)

    def __call__(self, lon: Array, lat: Array, features: Sequence[QgsFeature]) -> Found:
        if self._unchecked_crss and np.isfinite(lon).any():
            _warn_of_datum(self._run, *self._unchecked_crss, lon, lat)
            self._unchecked_crss = None
        values = self._model.sample(lon, lat)
        steepest = np.abs(values[:, 1:]).max(axis=1)
        for row in np.flatnonzero(steepest > DEFLECTION_LIMIT).tolist():
            text = tr(
                "Feature {id}: the raster slopes by {slope:.0f}″ there, far more than any geoid. "
                "Check that it holds geoid heights in metres, and that its no-data value is set."
            ).format(id=features[row].id(), slope=steepest[row])
            self._run.warn_capped(tr("Points where the raster is too steep"), text)
        no_height = Message(
            "it is outside the geoid grid, or next to a pixel with no data or beyond ±{limit:g} m.",
            limit=GEOID_HEIGHT_LIMIT,
        )
        no_slope = Message("the geoid grid gives no slope there, as at a pole or on a lone pixel.")
        missing = np.isnan(values)
        incomplete = np.flatnonzero(missing.any(axis=1)).tolist()
        return values, {row: no_height if missing[row, 0] else no_slope for row in incomplete}


class FromAstronomy:
    def __init__(self, run: Run, source: Source) -> None:
        if not (run.given("ASTRO_LAT_FIELD") and run.given("ASTRO_LON_FIELD")):
            raise HaritaError(
                "Give both {latitude} and {longitude}.",
                latitude=run.label("ASTRO_LAT_FIELD"),
                longitude=run.label("ASTRO_LON_FIELD"),
            )
        unit = Unit(run.choice("ANGLE_UNIT"))
        self._readers = [
            AxisReader(
                run, source.contents, AxisFields(axis, {DEGREES: run.field(name, source)}), unit
            )
            for axis, name in (("lat", "ASTRO_LAT_FIELD"), ("lon", "ASTRO_LON_FIELD"))
        ]
        run.info(tr("Astronomic coordinates give xi and eta, but no N."))

    def __call__(self, lon: Array, lat: Array, features: Sequence[QgsFeature]) -> Found:
        astro_lat, astro_lon = (read(features) for read in self._readers)
        xi, eta = astrogeodetic_deflection(lon, lat, astro_lon.values, astro_lat.values)
        values = np.column_stack([np.full(len(features), np.nan), xi, eta])
        empty = Message("its astronomic latitude or longitude is empty.")
        reasons = dict.fromkeys(np.flatnonzero(np.isnan(xi + eta)).tolist(), empty)
        reasons.update({**astro_lon.reasons, **astro_lat.reasons})
        for row in np.flatnonzero(np.fmax(np.abs(xi), np.abs(eta)) > DEFLECTION_LIMIT).tolist():
            values[row] = np.nan
            reasons[row] = Message(
                "a deflection of {xi:.0f}″, {eta:.0f}″ is beyond ±{limit:g}″. Check the fields, "
                "their unit and the layer's CRS.",
                xi=xi[row],
                eta=eta[row],
                limit=DEFLECTION_LIMIT,
            )
        for row in np.flatnonzero(np.abs(lat) > POLAR_LATITUDE).tolist():
            values[row] = np.nan
            reasons[row] = Message("it is so near a pole that xi and eta are not defined.")
        return values, reasons


class FromKnownPoints:
    def __init__(self, run: Run, crs: QgsCoordinateReferenceSystem) -> None:
        self._run = run
        noise = (
            run.number("KNOWN_SIGMA_N"),
            run.number("KNOWN_SIGMA_DEFLECTION"),
        )
        length = run.optional_number("CORRELATION_LENGTH")
        ids, lon, lat, values = _read_known_points(run, crs)
        self._model = Collocation(
            ellipsoid_of(crs), lon, lat, values, *noise, length, run.check_cancel
        )
        text = tr(
            "Collocation from {count} known points: correlation length {length:.0f} m, "
            "signal {signal:.2f}″ in each component of the deflection."
        )
        length, signal = self._model.correlation_length, self._model.signal_deflection
        run.info(text.format(count=len(ids), length=length, signal=signal))
        if np.isnan(values[:, 0]).all():
            run.warn(tr("No known point has a geoid height, so only xi and eta are predicted."))
        self._validate(ids)

    def __call__(self, lon: Array, lat: Array, features: Sequence[QgsFeature]) -> Found:
        return np.hstack(self._model.predict(lon, lat)), {}

    def _validate(self, ids: list[int]) -> None:
        run = self._run
        errors, deviations = self._model.leave_one_out()
        if np.isnan(errors).all():
            run.warn(tr("There are too few known points for a leave-one-out error."))
        for name, unit, error, deviation in zip(
            _QUANTITIES, (" m", "″", "″"), errors.T, deviations.T
        ):
            if np.isnan(error).all():
                continue
            rms, expected = (math.sqrt(np.nanmean(part**2)) for part in (error, deviation))
            run.results[f"RMS_{name.upper()}"] = rms
            text = tr(
                "Leave-one-out error of {name}: RMS {rms:.3f}{unit}, largest {largest:.3f}{unit}; "
                "the model expects an RMS of {expected:.3f}{unit}."
            )
            largest = np.nanmax(np.abs(error))
            run.info(text.format(name=name, unit=unit, rms=rms, largest=largest, expected=expected))
            scores = np.nan_to_num(np.abs(error / deviation))
            if np.nanmean((error / deviation) ** 2) > 4:
                text = tr(
                    "The errors of {name} are over twice what the model expects, so the predicted "
                    "standard deviations are too small. Check the known values and their accuracy."
                )
                run.warn(text.format(name=name))
            for row in np.argsort(-scores)[: np.count_nonzero(scores > _OUTLIER)].tolist():
                text = tr(
                    "Known point {id}: its {name} is {error:+.3f}{unit} from what the others "
                    "predict, {score:.1f} standard deviations."
                ).format(id=ids[row], name=name, error=error[row], unit=unit, score=scores[row])
                run.warn_capped(tr("Doubtful known values"), text)


def _read_known_points(
    run: Run, crs: QgsCoordinateReferenceSystem
) -> tuple[list[int], Array, Array, Array]:
    """The feature ids, positions and values of those that are usable."""
    source = run.source("KNOWN_POINTS")
    features = list(islice(source.features(), MAX_KNOWN_POINTS + 1))
    if len(features) > MAX_KNOWN_POINTS:
        raise HaritaError(
            "{parameter} may hold at most {limit} points. Keep those in and around the survey "
            "area, or make a geoid raster of them.",
            parameter=run.label("KNOWN_POINTS"),
            limit=MAX_KNOWN_POINTS,
        )
    locate = Locator(source, run.context.transformContext(), crs)
    lon, lat, reasons = locate(features)
    _warn_of_datum(run, locate.source_crs, crs, lon, lat)
    values = np.full((len(features), 3), np.nan)
    for column, (name, limit) in enumerate(zip(_QUANTITIES, _LIMITS)):
        index = run.optional_field(f"KNOWN_{name.upper()}_FIELD", source)
        if index is None:
            index = find_column(source.fields.names(), (name,) if column else GEOID_HEIGHT)
        if index is None:
            run.info(tr("The known points have no field for {name}.").format(name=name))
            continue
        attributes = cells(features, index)
        values[:, column], causes = read_bounded(
            attributes, source.heading(index), -limit, limit, ARCSECONDS if column else METRES
        )
        reasons = {**causes, **reasons}
    if np.isnan(values).all():
        raise HaritaError(
            "The layer “{layer}” has no known N, xi or eta. Name its fields n, xi and eta, or "
            "choose them among the advanced parameters.",
            layer=source.name,
        )
    for row in np.flatnonzero(np.isnan(values).all(axis=1)).tolist():
        reasons.setdefault(row, Message("it has no N, xi or eta."))
    for row, reason in sorted(reasons.items()):
        text = tr("Known point {id} is left out: {cause}")
        text = text.format(id=features[row].id(), cause=tr(reason))
        run.warn_capped(tr("Known points left out"), text)
    usable = [row for row in range(len(features)) if row not in reasons]
    return [features[row].id() for row in usable], lon[usable], lat[usable], values[usable]


def _warn_of_datum(
    run: Run,
    given: QgsCoordinateReferenceSystem,
    wanted: QgsCoordinateReferenceSystem,
    lon: Array,
    lat: Array,
) -> None:
    """Positions are transformed between datums, but N and the deflection are not."""
    first, second = ellipsoid_of(given), ellipsoid_of(wanted)
    # Datums can share an ellipsoid and still lie hundreds of metres apart.
    moved = run.transform(wanted, geographic_crs(given))(lon, lat)
    shifted = (Geodesics(second).inverse(lon, lat, *moved)[2] > _DATUM_SHIFT).any()
    if shifted or abs(first.semimajor_axis - second.semimajor_axis) > 0.01:
        text = tr(
            "N, xi and eta refer to the datum of {given}, not to that of the points, {wanted}. "
            "They are not converted: transform the points before you reduce observations with them."
        )
        run.warn(text.format(given=describe(given), wanted=describe(wanted)))
