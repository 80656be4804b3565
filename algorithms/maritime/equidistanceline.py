"""The equidistance line between coasts."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...core.boundaries.equidistance import equidistance
from ...core.errors import HaritaError
from ..common.i18n import tr
from ..framework import parameters as p
from ..framework.base import HaritaAlgorithm
from ..framework.run import Run
from .annex import Annex
from .boundary_layers import BoundaryLayers
from .delimitation_report import write_report
from .parties import (
    RANGE_LIMITS,
    UNSNAPPED,
    Parties,
    coast_parameters,
    precision_parameters,
    read_range,
    unsnapped_warnings,
)
from .values import NAUTICAL_MILE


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
                "The base points are the vertices. For straight baselines, measure from the "
                "geodesics between them too. A vertex that two parties hold belongs to neither, "
                "and the line starts where their common border reaches the coast."
            ),
            tr(
                "With weights, each distance is divided by its feature's weight, so a heavier "
                "coast gets more sea. An effect of 0 leaves a feature out, and 0.5 puts the line "
                "midway between those with and without it. An empty weight or effect is 1."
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
            p.advanced(p.field("WEIGHT_FIELD", tr("Weight field"), "INPUT", optional=True)),
            p.advanced(p.field("EFFECT_FIELD", tr("Effect field (1, 0.5 or 0)"), "INPUT", True)),
            p.advanced(p.boolean("KEEP_LAND", tr("Keep the stretches that run over land"))),
            *precision_parameters(),
            p.sink("OUTPUT", tr("Equidistance line"), p.LINES),
            p.sink("TURNING_POINTS", tr("Turning points"), p.POINTS, True, created=True),
            p.sink("BASE_POINTS", tr("Controlling base points"), p.POINTS, True, created=True),
            p.sink("CONSTRUCTION_LINES", tr("Construction lines"), p.LINES, optional=True),
            p.report(),
        ]

    def execute(self, run: Run) -> None:
        limit = read_range(run, "MAX_DISTANCE")
        keep_land, report = run.boolean("KEEP_LAND"), run.file("REPORT")
        parties = Parties(run, 0.15, with_land=not keep_land or bool(report))
        if len(parties.names) < 2:
            raise HaritaError(
                "An equidistance line needs the coasts of at least two parties, but there are "
                "{count}. Choose a {field} with two or more values, or give {second}.",
                count=len(parties.names),
                field=run.label("PARTY_FIELD"),
                second=run.label("SECOND_INPUT"),
            )
        layers = BoundaryLayers(run, parties)
        boundary = equidistance(
            parties.coasts,
            limit,
            parties.ellipsoid,
            parties.tolerance,
            parties.baselines,
            None if keep_land else parties.land,
            lambda fraction: run.progress(0.15 + 0.75 * fraction),
        )
        parties.warn_absent(boundary.absent)
        annex = Annex(boundary, parties, run.check_cancel)
        notes = list(_warnings(annex, limit))
        for note in notes:
            run.warn(note)
        if boundary.closing_legs:
            notes.append(
                tr(
                    "Line ends on a common border: {count}. The border's last vertex is a base "
                    "point of neither party, so the leg from there only joins it to the "
                    "equidistance line."
                ).format(count=boundary.closing_legs)
            )
            run.info(notes[-1])
        layers.write(annex)
        if report:
            run.progress(0.95)
            write_report(run, annex, notes, report)


def _warnings(annex: Annex, limit: float) -> Iterator[str]:
    yield from annex.parties.snap_warnings(annex.boundary.snapped)
    gap = annex.boundary.least_distance
    if gap is not None:
        text = tr(
            "There is no line at sea within {limit:g} M of two parties. The least distance between "
            "their coasts is {miles:.3f} M ({metres:.0f} m)."
        )
        yield text.format(limit=limit / NAUTICAL_MILE, miles=gap / NAUTICAL_MILE, metres=gap)
    yield from unsnapped_warnings(annex.close_rivals(UNSNAPPED))
