"""Each party's waters out to a distance from its coasts."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsWkbTypes

from ...core.boundaries.zones import Zones
from ..common.i18n import tr
from ..framework import parameters as p
from ..framework.base import HaritaAlgorithm
from ..framework.run import Run
from .cartography import limit_style, zone_style
from .coast_parameters import (
    RANGE_LIMITS,
    coast_parameters,
    precision_parameters,
    waters_parameter,
)
from .notes import UNSNAPPED, Notes
from .parties import Parties
from .values import NAUTICAL_MILE, multiline
from .zone_polygons import zone_polygons

_ZONE_FIELDS = [("party", str), ("area_km2", float), ("dist_nm", float)]
_LIMIT_FIELDS = [("party", str), ("length_m", float), ("dist_nm", float)]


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
                "The base points are the vertices. For straight baselines, measure from the "
                "geodesics between them too. Input polygons are land, and are left out. Points and "
                "lines have a zone on every side, unless the land is given too."
            ),
            tr("The limits are the outer edges of the zones: the envelope of arcs."),
        ]

    def define_parameters(self) -> list[Any]:
        return [
            *coast_parameters(),
            p.number("DISTANCE", tr("Distance (nautical miles)"), RANGE_LIMITS, 12),
            waters_parameter(),
            *precision_parameters(),
            p.sink("OUTPUT", tr("Zones"), p.POLYGONS),
            p.sink("LIMITS", tr("Outer limits"), p.LINES, optional=True),
        ]

    def execute(self, run: Run) -> None:
        miles = run.number("DISTANCE")
        distance = miles * NAUTICAL_MILE
        parties = Parties(run, 0.15)
        names, crs, kind = parties.names, parties.crs, QgsWkbTypes.Type
        areas = run.sink("OUTPUT", _ZONE_FIELDS, kind.MultiPolygon, crs, style=zone_style(names))
        limits = run.sink(
            "LIMITS", _LIMIT_FIELDS, kind.MultiLineString, crs, None, limit_style(names)
        )
        if not names:
            run.warn(tr("There are no coasts, so there are no zones."))
            return
        notes, land = Notes(run, parties), parties.land()
        zones = Zones(
            parties.coasts,
            distance,
            parties.ellipsoid,
            parties.tolerance,
            parties.baselines,
            lambda fraction: run.progress(0.15 + 0.55 * fraction),
        )
        notes.absent(zones.absent)
        notes.close_rivals(zones.close_rivals(UNSNAPPED, land))
        dry = set(parties.coasts.party.tolist()) - set(zones.absent)
        for party, polygon, area in zone_polygons(run, zones, land, parties.ellipsoid):
            areas.add([names[party], area / 1e6, miles], polygon)
            dry.discard(party)
            run.progress(0.7 + 0.2 * party / len(names))
        if dry:
            text = tr("These parties have no waters, only land: {parties}.")
            run.warn(text.format(parties=parties.listed(sorted(dry))))
        if limits:
            for limit in zones.limits(land, lambda done: run.progress(0.9 + 0.1 * done)):
                limits.add([names[limit.party], limit.length, miles], multiline(limit.parts))
