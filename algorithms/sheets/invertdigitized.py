"""Digitized sheet to latitude and longitude."""

from __future__ import annotations

from typing import Any

from ...core.projections.sheet import SheetInverse
from ..common.i18n import tr
from ..crs.parts import wgs84
from ..framework import parameters as p
from ..framework.base import HaritaAlgorithm
from ..framework.run import Run
from ..geometry.pipeline import TOLERANCE_LIMITS, move_features, output_type, read_tolerance
from .control import residuals_parameter
from .pictures import tracing_picture
from .placement import place_sheet, placement_help, placement_outputs, placement_parameters
from .tracing import Tracing


class InvertDigitized(HaritaAlgorithm):
    ID = "invertdigitized"
    GROUP = "worldmaps"
    MANUAL = "sheets.md"

    def displayName(self) -> str:
        return tr("Digitized sheet to latitude and longitude")

    def shortDescription(self) -> str:
        return tr("Turns a tracing of a world map into latitude and longitude.")

    def tags(self) -> list[str]:
        return tr("inverse,hammer,mollweide,digitized,atlas,control points,newton").split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Turns points, lines and polygons that were traced from a printed world map, in "
                "millimetres, pixels or any other unit, into longitudes and latitudes."
            ),
            placement_help(),
            tr(
                "A position just outside the map's outline moves onto it; a feature that reaches "
                "farther out than the edge tolerance is rejected. Edges get enough vertices to "
                "keep their course. Polygons that were traced along the outline or a pole come "
                "back valid, and are cut at 180°."
            ),
            tr(
                "Newton's method, after Öztan, İpbüker and Uluğtekin, inverts the projections "
                "that have no closed form here. On the others both methods give the same result."
            ),
        ]

    def define_parameters(self) -> list[Any]:
        methods = [tr("Closed form where one exists"), tr("Newton's method")]
        return [
            p.on_sheet(p.source("INPUT", tr("Digitized layer"))),
            *placement_parameters(),
            p.advanced(p.choice("METHOD", tr("Method"), methods)),
            p.advanced(
                p.hinted(
                    p.number(
                        "EDGE_TOLERANCE", tr("Edge tolerance (% of the map's width)"), (0, 10), 0.5
                    ),
                    tr("A position this far outside the outline, or less, moves onto it."),
                )
            ),
            p.advanced(
                p.hinted(
                    p.number("TOLERANCE", tr("Tolerance (m)"), TOLERANCE_LIMITS, 100),
                    tr(
                        "The largest gap between an output edge and the true image of the input "
                        "edge. 0 adds no vertices except at cuts."
                    ),
                )
            ),
            p.sink("OUTPUT", tr("Layer in longitude and latitude")),
            p.rejected(),
            residuals_parameter(),
        ]

    def define_outputs(self) -> list[Any]:
        return placement_outputs()

    def execute(self, run: Run) -> None:
        source = run.source("INPUT")
        edge_tolerance = run.number("EDGE_TOLERANCE") / 100
        tolerance = read_tolerance(run)
        placement = place_sheet(run, source.crs, lambda: tracing_picture(source))
        inverse = SheetInverse(placement.sheet, edge_tolerance, newton=bool(run.choice("METHOD")))
        tracing = Tracing(inverse, placement.rms or 0.0, tolerance)
        sink = run.sink("OUTPUT", [], output_type(source), wgs84(), source)
        move_features(run, source, tracing.route(), sink, run.rejects(source))
        for x, y in tracing.lost_parts:
            text = tr(
                "The part of a polygon at ({x:.10g}, {y:.10g}) has no area inside the outline."
            )
            run.warn_capped(tr("Parts that were left out"), text.format(x=x, y=y))
        if tracing.farthest:
            text = tr(
                "Positions up to {distance:.3g} sheet units outside the outline moved onto it."
            )
            run.info(text.format(distance=tracing.farthest))
