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
from .cost_report import Costs
from .observations import Layout, Observations
from .reducer import Reducer
from .stations import StationTable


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
        def station(name: str, text: str, default: str | None = None) -> Any:
            return p.field(name, text, "STATIONS", default is None, default)

        def column(name: str, text: str, default: str | None = None) -> Any:
            return p.field(name, text, "OBSERVATIONS", default is None, default)

        return [
            p.source("STATIONS", tr("Stations"), p.POINTS),
            station("ID_FIELD", tr("Station id"), "id"),
            station("HEIGHT_FIELD", tr("Orthometric height (m)"), "h_ortho"),
            station("N_FIELD", tr("Geoid height N (m)")),
            station("XI_FIELD", tr("Deflection to the north, xi (″)")),
            station("ETA_FIELD", tr("Deflection to the east, eta (″)")),
            p.source("OBSERVATIONS", tr("Observations"), p.TABLE),
            column("FROM_FIELD", tr("Instrument's station"), "from"),
            column("TO_FIELD", tr("Target's station"), "to"),
            column("BACK_FIELD", tr("Backsight's station, for angles")),
            p.hinted(
                column("TYPE_FIELD", tr("Type of observation"), "type"),
                tr("slope_distance, geoid_distance, zenith, direction, angle or azimuth"),
            ),
            column("VALUE_FIELD", tr("Observed value"), "value"),
            p.choice("ANGLE_UNIT", tr("Angle unit"), unit_names()),
            column("INSTRUMENT_HEIGHT_FIELD", tr("Instrument height (m)")),
            column("TARGET_HEIGHT_FIELD", tr("Target height (m)")),
            p.advanced(
                p.hinted(
                    column("BACK_HEIGHT_FIELD", tr("Backsight's target height (m)")),
                    tr("If empty, the target height is used."),
                )
            ),
            p.advanced(p.ellipsoid()),
            p.hinted(
                p.boolean("TO_GEODESIC", tr("Reduce directions to the geodesic"), True),
                tr("Adds the skew-normal and normal-section terms."),
            ),
            p.number("SIGMA_N", tr("Standard deviation of N (m)"), (0, GEOID_HEIGHT_LIMIT), 0),
            p.number(
                "SIGMA_DEFLECTION",
                tr("Standard deviation of xi and eta (″)"),
                (0, DEFLECTION_LIMIT),
                0,
            ),
            p.advanced(station("SIGMA_N_FIELD", tr("Standard deviation of N by station (m)"))),
            p.advanced(station("SIGMA_XI_FIELD", tr("Standard deviation of xi by station (″)"))),
            p.advanced(station("SIGMA_ETA_FIELD", tr("Standard deviation of eta by station (″)"))),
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
