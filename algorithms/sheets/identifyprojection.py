"""Identify projection of a sheet."""

from __future__ import annotations

import math
from typing import Any

from ...core.projections.sheet_fit import Ranked, rank_projections
from ..common.i18n import tr
from ..crs.catalog import PROJECTION_COUNT, projection_names, world_projection
from ..framework import parameters as p
from ..framework.base import HaritaAlgorithm
from ..framework.run import Run
from . import control


class IdentifyProjection(HaritaAlgorithm):
    ID = "identifyprojection"
    GROUP = "worldmaps"
    MANUAL = "sheets.md"

    def displayName(self) -> str:
        return tr("Identify projection of a sheet")

    def shortDescription(self) -> str:
        return tr("Ranks the world projections by their fit to a sheet's control points.")

    def tags(self) -> list[str]:
        return tr("identify,detect,unknown,projection,atlas,control points,fit").split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Fits every world projection to control points that are marked on a sheet, and "
                "ranks them by their RMS residual in sheet units. Each fit finds scale, rotation, "
                "shift, mirroring and the central meridian."
            ),
            tr(
                "A mistyped point is reported and left out of every fit. The field “plausible” "
                "marks the best projection and those that the points cannot tell from it. "
                "Projections differ most at high latitudes and near the outline, so put some "
                "points there."
            ),
        ]

    def define_parameters(self) -> list[Any]:
        return [
            *control.control_parameters(optional=False),
            control.meridian_parameter(),
            p.sink("OUTPUT", tr("Ranked projections"), p.TABLE),
        ]

    def define_outputs(self) -> list[Any]:
        return [control.best_output()]

    def execute(self, run: Run) -> None:
        meridian = run.optional_number("CENTRAL_MERIDIAN")
        points = control.read_control_points(run)
        x, y, longitude, latitude = points.columns
        projections = [world_projection(index) for index in range(PROJECTION_COUNT)]
        affine = bool(control.choice_for(run, points, "FIT"))
        ranking = rank_projections(
            projections, x, y, longitude, latitude, meridian, affine, run.progress
        )
        sink = run.sink("OUTPUT", control.RANKING_FIELDS)
        for rank, entry in enumerate(ranking, 1):
            fit, sheet = entry.fit, entry.fit.sheet
            fitted = sheet.central_meridian if math.isfinite(fit.meridian_error) else None
            name = sheet.projection.name
            sink.add([rank, name, fit.rms, fitted, sheet.radius, entry.plausible, entry.index])
        run.results["BEST"] = ranking[0].index
        control.warn_of_outliers(run, points, ranking[0].fit)
        _give_verdict(run, ranking)


def _give_verdict(run: Run, ranking: list[Ranked]) -> None:
    names = projection_names()
    best, second = ranking[:2]
    run.info(
        tr(
            "The best fit is {best}, with an RMS of {rms:.4g} sheet units; the next is {second}, "
            "with {second_rms:.4g}."
        ).format(
            best=names[best.index],
            rms=best.fit.rms,
            second=names[second.index],
            second_rms=second.fit.rms,
        )
    )
    if others := [names[entry.index] for entry in ranking[1:] if entry.plausible]:
        text = tr(
            "On these control points, {best} cannot be told from: {others}. Add points at high "
            "latitudes and near the outline."
        )
        run.warn(text.format(best=names[best.index], others=", ".join(others)))
    if control.is_poor(best.fit):
        text = tr(
            "Even the best fit is poor: its RMS is {percent:.2g}% of the radius. The sheet may be "
            "in another projection, or stretched: try the affine fit."
        )
        run.warn(text.format(percent=100 * best.fit.rms / best.fit.sheet.radius))
    if best.fit.doubt:
        run.warn(tr(best.fit.doubt))
