"""Each party's waters out to a distance from its coasts."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsWkbTypes

from ...core.boundaries.zones import Zones
from ...core.errors import HaritaError
from ...core.units import NAUTICAL_MILE
from ..common.i18n import tr
from ..framework import parameters as p
from ..framework.base import HaritaAlgorithm
from ..framework.run import Run
from .annex import Annex
from .boundary_layers import LIMIT_POINT_FIELDS, PointLayers
from .cartography import limit_style, zone_style
from .coast_parameters import (
    RANGE_LIMITS,
    adjustment_parameters,
    coast_parameters,
    precision_parameters,
    waters_parameter,
)
from .delimitation_report import limit_report
from .land import polygons_of
from .notes import UNSNAPPED, Notes
from .parties import Parties
from .segments import effect_on_zones
from .values import multiline
from .zone_polygons import zone_polygons

_ZONE_FIELDS = [("party", str), ("area_km2", float), ("dist_nm", float), ("inner_nm", float)]
_LIMIT_FIELDS = [("party", str), ("length_m", float), ("dist_nm", float), ("line", int)]


class MaritimeZones(HaritaAlgorithm):
    ID = "maritimezones"
    GROUP = "boundaries"
    MANUAL = "zones.md"

    def displayName(self) -> str:
        return tr("Maritime zones")

    def shortDescription(self) -> str:
        return tr("Draws each party's waters out to a distance from its coasts.")

    def tags(self) -> list[str]:
        return tr(
            "territorial sea,contiguous zone,exclusive economic zone,EEZ,envelope of arcs,limit,"
            "UNCLOS,baseline,geodesic buffer,maritime"
        ).split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Draws each party's waters out to a distance from its coasts on the ellipsoid: 12 "
                "nautical miles for the territorial sea, 24 for the contiguous zone, 200 for the "
                "exclusive economic zone. Where zones meet, the equidistance line divides them."
            ),
            tr(
                "The base points are the vertices of the shores and, if you choose, the geodesics "
                "between them. Input polygons are land, and are left out. Points and lines have a "
                "zone on every side, unless the land is given too."
            ),
            tr(
                "The limits are the outer edges of the zones: the envelope of arcs. Their turning "
                "points and the report list them as arcs and legs, for deposit. Weights, effect "
                "and reach divide the zones as they do the equidistance line."
            ),
        ]

    def define_parameters(self) -> list[Any]:
        inner, report = (0, RANGE_LIMITS[1]), p.report()
        report.setCreateByDefault(False)
        return [
            *coast_parameters(),
            p.number("DISTANCE", tr("Distance (nautical miles)"), RANGE_LIMITS, 12),
            p.added(
                p.hinted(
                    p.number("INNER_DISTANCE", tr("Inner distance (nautical miles)"), inner, 0),
                    tr("Nearer waters are left out: 12 with 24 gives the contiguous zone."),
                )
            ),
            waters_parameter(),
            *adjustment_parameters(),
            *precision_parameters(),
            p.sink("OUTPUT", tr("Zones"), p.POLYGONS),
            p.sink("LIMITS", tr("Outer limits"), p.LINES, optional=True),
            p.sink("TURNING_POINTS", tr("Turning points"), p.POINTS, optional=True),
            p.sink("BASE_POINTS", tr("Controlling base points"), p.POINTS, optional=True),
            report,
        ]

    def execute(self, run: Run) -> None:
        miles, inner = run.number("DISTANCE"), run.number("INNER_DISTANCE")
        if inner >= miles:
            raise HaritaError(
                "{inner} must be less than {outer}.",
                inner=run.label("INNER_DISTANCE"),
                outer=run.label("DISTANCE"),
            )
        parties, report = Parties(run, 0.15), run.file("REPORT")
        names, crs, kind = parties.names, parties.crs, QgsWkbTypes.Type
        areas = run.sink("OUTPUT", _ZONE_FIELDS, kind.MultiPolygon, crs, style=zone_style(names))
        limits = run.sink(
            "LIMITS", _LIMIT_FIELDS, kind.MultiLineString, crs, None, limit_style(names)
        )
        points = PointLayers(run, parties, LIMIT_POINT_FIELDS)
        if not names:
            run.warn(tr("There are no coasts, so there are no zones."))
            run.results.pop("REPORT", None)
            return
        notes, land = Notes(run, parties), parties.land()
        zones = Zones(
            parties.coasts,
            miles * NAUTICAL_MILE,
            parties.ellipsoid,
            parties.tolerance,
            parties.baselines,
            lambda done: run.progress(0.15 + 0.45 * done),
            inner * NAUTICAL_MILE,
        )
        if warning := effect_on_zones(run, parties, miles * NAUTICAL_MILE):
            notes.warn(warning)
        notes.close_rivals(zones.close_rivals(UNSNAPPED, land))
        dry, charted = set(range(len(names))) - set(parties.absent), []
        for party, zone, area in zone_polygons(run, zones, land, parties.ellipsoid):
            run.progress(0.7 + 0.15 * party / len(names))
            areas.add([names[party], area / 1e6, miles, inner], zone)
            dry.discard(party)
            if report:
                charted.append((party, polygons_of(zone), area))
        if dry:
            text = tr("These parties get no waters: {parties}.")
            notes.warn(text.format(parties=parties.listed(sorted(dry))))

        def progress(done: float) -> None:
            run.progress(0.85 + 0.1 * done)

        # The limits alone take far less time than their turning points.
        deposit = zones.deposit(land, progress) if points or report else None
        if limits:
            lines: list[Any] = deposit.lines if deposit else zones.limits(land, progress)
            for number, (party, *_, parts, length) in enumerate(lines, 1):
                run.check_cancel()
                limits.add([names[party], length, miles, number], multiline(parts))
        if deposit:
            annex = Annex(deposit, parties, run.check_cancel)
            points.write(annex)
            if report:
                limit_report(run, annex, charted, notes.texts).write(report)
