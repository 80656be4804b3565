"""Survey observations reduced to the ellipsoid."""

from __future__ import annotations

from itertools import compress
from typing import Any

from ...core.geoid import DEFLECTION_LIMIT, GEOID_HEIGHT_LIMIT
from ..common.i18n import tr
from ..framework import parameters as p
from ..framework.base import HaritaAlgorithm
from ..framework.run import Run
from ..tables.columns import unit_names
from ..tables.names import find_column
from .cost_report import Costs
from .observations import Layout, Observations
from .reducer import Reducer
from .stations import StationTable

# The first of each is what “Geoid height and deflection at points” writes, or the manual shows.
_USUAL_NAMES = {
    "ID_FIELD": ("id", "station", "name", "point", "point id", "nokta", "nokta no", "ad"),
    "HEIGHT_FIELD": ("h_ortho", "orthometric height", "elevation", "height", "kot", "yükseklik"),
    "N_FIELD": ("n",),
    "XI_FIELD": ("xi",),
    "ETA_FIELD": ("eta",),
    "SIGMA_N_FIELD": ("sd_n",),
    "SIGMA_XI_FIELD": ("sd_xi",),
    "SIGMA_ETA_FIELD": ("sd_eta",),
    "FROM_FIELD": ("from", "at", "station", "durulan", "durulan nokta", "DN"),
    "TO_FIELD": ("to", "target", "foresight", "bakılan", "bakılan nokta", "BN"),
    "BACK_FIELD": ("back",),
    "TYPE_FIELD": ("type", "kind", "tür", "tip"),
    "VALUE_FIELD": ("value", "observed", "observation", "değer", "ölçü"),
    "INSTRUMENT_HEIGHT_FIELD": ("hi", "ih", "instrument height", "alet yüksekliği"),
    "TARGET_HEIGHT_FIELD": ("ht", "th", "target height", "hedef yüksekliği", "işaret yüksekliği"),
}


class ReduceObservations(HaritaAlgorithm):
    ID = "reduceobservations"
    GROUP = "reductions"
    MANUAL = "reductions.md"

    def displayName(self) -> str:
        return tr("Reduce observations to the ellipsoid")

    def shortDescription(self) -> str:
        return tr("Reduces survey angles and distances to the ellipsoid.")

    def tags(self) -> list[str]:
        return tr(
            "survey,reduction,geoid,deflection of the vertical,distance,zenith angle,direction,"
            "azimuth,Laplace,total station,EDM"
        ).split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Reduces distances and angles to the ellipsoid, allowing for the geoid height N "
                "and the deflection of the vertical. “Geoid height and deflection at points” adds "
                "these to the stations. Approximate coordinates are enough, but slope distances "
                "need accurate heights."
            ),
            tr(
                "Each row of the table is one observation of the type slope_distance, "
                "geoid_distance, zenith, direction, angle or azimuth. Distances are in metres. "
                "An angle runs clockwise from its backsight to its target, an azimuth is "
                "astronomic, and a zenith angle must be free of refraction."
            ),
            tr(
                "The output adds the reduced value, the correction, its terms (c_…) and the "
                "standard deviation sigma that the errors of N, xi and eta give it, in metres or "
                "arcseconds. Observations that cannot be reduced are rejected with the reason."
            ),
            tr("The report shows what ignoring the geoid and the deflection would have cost."),
        ]

    def define_parameters(self) -> list[Any]:
        # Each required field has a default, or the dialog would pick the layer's first field.
        def field(name: str, text: str, parent: str, required: bool = False) -> Any:
            usual = _USUAL_NAMES.get(name, ())
            parameter = p.field(
                name, text, parent, not required, usual[0] if required else None, usual
            )
            return parameter if required else p.advanced(parameter)

        def station(name: str, text: str, required: bool = False) -> Any:
            return field(name, text, "STATIONS", required)

        def column(name: str, text: str, required: bool = False) -> Any:
            return field(name, text, "OBSERVATIONS", required)

        return [
            p.source("STATIONS", tr("Stations"), p.POINTS),
            station("ID_FIELD", tr("Station id"), required=True),
            station("HEIGHT_FIELD", tr("Orthometric height (m)"), required=True),
            p.source("OBSERVATIONS", tr("Observations"), p.TABLE),
            column("FROM_FIELD", tr("Instrument's station"), required=True),
            column("TO_FIELD", tr("Target's station"), required=True),
            p.hinted(
                column("TYPE_FIELD", tr("Type of observation"), required=True),
                tr("slope_distance, geoid_distance, zenith, direction, angle or azimuth"),
            ),
            column("VALUE_FIELD", tr("Observed value"), required=True),
            p.choice("ANGLE_UNIT", tr("Angle unit"), unit_names()),
            station("N_FIELD", tr("Geoid height N (m)")),
            station("XI_FIELD", tr("Deflection to the north, xi (″)")),
            station("ETA_FIELD", tr("Deflection to the east, eta (″)")),
            column("BACK_FIELD", tr("Backsight's station, for angles")),
            column("INSTRUMENT_HEIGHT_FIELD", tr("Instrument height (m)")),
            column("TARGET_HEIGHT_FIELD", tr("Target height (m)")),
            p.hinted(
                column("BACK_HEIGHT_FIELD", tr("Backsight's target height (m)")),
                tr("If empty, the target height is used."),
            ),
            p.advanced(p.ellipsoid()),
            p.advanced(
                p.hinted(
                    p.boolean("TO_GEODESIC", tr("Reduce directions to the geodesic"), True),
                    tr("Adds the skew-normal and normal-section terms."),
                )
            ),
            p.advanced(
                p.number("SIGMA_N", tr("Standard deviation of N (m)"), (0, GEOID_HEIGHT_LIMIT), 0)
            ),
            p.advanced(
                p.number(
                    "SIGMA_DEFLECTION",
                    tr("Standard deviation of xi and eta (″)"),
                    (0, DEFLECTION_LIMIT),
                    0,
                )
            ),
            station("SIGMA_N_FIELD", tr("Standard deviation of N by station (m)")),
            station("SIGMA_XI_FIELD", tr("Standard deviation of xi by station (″)")),
            station("SIGMA_ETA_FIELD", tr("Standard deviation of eta by station (″)")),
            p.sink("OUTPUT", tr("Reduced observations"), p.TABLE),
            p.rejected(p.TABLE),
            p.report(),
        ]

    def execute(self, run: Run) -> None:
        source = run.source("OBSERVATIONS")
        layout = Layout(run, source)
        stations = StationTable(run)
        cautions = [
            tr("{parameter} is not given, so it is taken as zero.").format(
                parameter=run.label(name)
            )
            for name in ("N_FIELD", "XI_FIELD", "ETA_FIELD")
            if not stations.has_field(name)
        ]
        for name in ("INSTRUMENT_HEIGHT_FIELD", "TARGET_HEIGHT_FIELD"):
            unused = find_column(layout.names, _USUAL_NAMES[name])
            if unused is not None and not run.given(name):
                text = tr("{parameter} is not given, so the field “{field}” is not used.")
                cautions.append(text.format(parameter=run.label(name), field=layout.names[unused]))
        for caution in cautions:
            run.warn(caution)
        report_path = run.file("REPORT")
        costs = Costs(stations) if report_path else None
        reducer = Reducer(run, stations, layout.unit, costs)
        sink = run.sink("OUTPUT", reducer.fields, source.wkb_type, source.crs, source)
        rejects = run.rejects(source)
        for features in source.recycled_batches():
            batch = Observations(layout, stations, features)
            reducer.reduce(batch)
            for row, reason in sorted(batch.reasons.items()):
                rejects.add(features[row], reason, batch.label(row))
            sink.add_features(list(compress(features, batch.valid.tolist())))
        if costs is not None:
            costs.write(report_path, rejects.count, cautions)
