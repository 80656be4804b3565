"""The equidistance line between coasts."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsWkbTypes

from ...core.boundaries.equidistance import equidistance, parents
from ...core.errors import HaritaError
from ...core.units import NAUTICAL_MILE
from ..common.i18n import tr
from ..framework import parameters as p
from ..framework.base import HaritaAlgorithm
from ..framework.run import Run
from .annex import Annex
from .boundary_layers import LINE_POINT_FIELDS, ConstructionLayer, PointLayers
from .cartography import style_boundary
from .coast_parameters import (
    RANGE_LIMITS,
    adjustment_parameters,
    coast_parameters,
    precision_parameters,
    waters_parameter,
)
from .delimitation_report import line_report
from .notes import UNSNAPPED, Notes
from .parties import Parties
from .segments import effect_on_line
from .values import multiline

_FIELDS = [("party_a", str), ("party_b", str), ("length_m", float), ("line", int)]


class EquidistanceLine(HaritaAlgorithm):
    ID = "equidistanceline"
    GROUP = "boundaries"
    MANUAL = "equidistance.md"

    def displayName(self) -> str:
        return tr("Equidistance line")

    def shortDescription(self) -> str:
        return tr("Computes the median line between coasts on the ellipsoid.")

    def tags(self) -> list[str]:
        return tr(
            "median line,equidistance,maritime,boundary,delimitation,UNCLOS,EEZ,baseline,coast,"
            "half effect,equiratio,Voronoi,geodesic"
        ).split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Draws the complete line whose every point is equally far, on the ellipsoid, from "
                "the nearest base points of two parties. Coasts are points, lines or polygons: one "
                "layer with a field that names the party, or two layers. They may be opposite or "
                "adjacent, with islands, and of any number of parties."
            ),
            tr(
                "The land is joined first: slivers between two copies of a border are closed, and "
                "the line starts where the border reaches the water. The base points are the "
                "vertices of the shores and, if you choose, the geodesics between them."
            ),
            tr(
                "With weights, each distance is divided by its feature's weight, so a heavier "
                "coast gets more sea. An effect of 0 leaves a feature out, and 0.5 puts the line "
                "midway between those with and without it. An empty weight or effect is 1. A "
                "feature with a reach, such as a rock, claims nothing beyond it."
            ),
            tr(
                "The turning points come in order, with their distances, controlling base points "
                "and the azimuth onward. The report has all that is needed to check them. The "
                "result is only as good as the coastline and its datum."
            ),
        ]

    def define_parameters(self) -> list[Any]:
        return [
            *coast_parameters(),
            p.number(
                "MAX_DISTANCE",
                tr("Greatest distance from the coasts (nautical miles)"),
                RANGE_LIMITS,
                200,
            ),
            waters_parameter(),
            *adjustment_parameters(),
            p.advanced(p.boolean("KEEP_LAND", tr("Keep the stretches that run over land"))),
            *precision_parameters(),
            p.sink("OUTPUT", tr("Equidistance line"), p.LINES),
            p.sink("TURNING_POINTS", tr("Turning points"), p.POINTS, True, created=True),
            p.sink("BASE_POINTS", tr("Controlling base points"), p.POINTS, True, created=True),
            p.sink("CONSTRUCTION_LINES", tr("Construction lines"), p.LINES, optional=True),
            p.report(),
        ]

    def execute(self, run: Run) -> None:
        limit, report = run.number("MAX_DISTANCE") * NAUTICAL_MILE, run.file("REPORT")
        parties = Parties(run, 0.2)
        if len(parties.names) < 2:
            raise HaritaError(
                "An equidistance line needs the coasts of at least two parties, but there are "
                "{count}. Choose a {field} with two or more values, or give {second}.",
                count=len(parties.names),
                field=run.label("PARTY_FIELD"),
                second=run.label("SECOND_INPUT"),
            )
        kind = QgsWkbTypes.Type.MultiLineString
        lines = run.sink("OUTPUT", _FIELDS, kind, parties.crs, style=style_boundary)
        points = PointLayers(run, parties, LINE_POINT_FIELDS)
        construction, notes = ConstructionLayer(run, parties), Notes(run, parties)
        if len(parties.names) - len(parties.absent) < 2:
            raise HaritaError(
                "An equidistance line needs two parties, but these have no shore with any effect: "
                "{parties}.",
                parties=parties.listed(parties.absent),
            )
        land = parties.land(run.boolean("KEEP_LAND"))
        task = parties.coasts, limit, parties.ellipsoid, parties.tolerance, parties.baselines, land
        wants_parents = bool(report) and (parties.coasts.effect == 0.5).any()
        solved = 0.7 if wants_parents else 0.9
        boundary = equidistance(*task, lambda done: run.progress(0.2 + (solved - 0.2) * done))
        annex = Annex(boundary, parties, run.check_cancel)
        notes.close_rivals(annex.close_rivals(UNSNAPPED))
        if warning := effect_on_line(run, parties, boundary):
            notes.warn(warning)
        if covered := sorted(set(boundary.absent) - set(parties.absent)):
            text = tr("These parties' coasts lie wholly on another's, and get no line: {parties}.")
            notes.warn(text.format(parties=parties.listed(covered)))
        if boundary.least_distance is not None:
            notes.warn(_why_empty(run, boundary.least_distance))
        for number, line in enumerate(boundary.lines, 1):
            run.progress(solved)
            names = parties.names[line.party_a], parties.names[line.party_b]
            lines.add([*names, line.length, number], multiline(line.parts))
        points.write(annex)
        construction.write(annex)
        if report:
            both = parents(*task, lambda f: run.progress(0.7 + 0.2 * f)) if wants_parents else ()
            run.progress(0.95)
            line_report(run, annex, both, notes.texts).write(report)


def _why_empty(run: Run, gap: float) -> str:
    text = tr(
        "There is no line at sea within {limit:g} M of two parties. The least distance between "
        "their coasts is {miles:.3f} M ({metres:.0f} m)."
    )
    text = text.format(limit=run.number("MAX_DISTANCE"), miles=gap / NAUTICAL_MILE, metres=gap)
    if not run.given("WATERS"):
        return text
    hint = tr("Only {parameter} was searched, and what the coasts' polygons cover there is land.")
    return f"{text} {hint.format(parameter=run.label('WATERS'))}"
