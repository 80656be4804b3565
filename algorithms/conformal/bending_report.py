"""The report of Compare conformal projections."""

from __future__ import annotations

import math

import numpy as np

from ...core.ellipsoid import Ellipsoid
from ...core.projections.conformal_kinds import ConformalKind
from ...core.projections.geodesic_bending import Bending
from ..common.i18n import tr
from ..reports.plots import Plot
from ..reports.report import Report

ARCSECONDS = 3600 * 180 / math.pi
#: The maps that Hunger compares, with the coefficients that he gives for them.
HUNGERS_COEFFICIENTS = {
    ConformalKind.LAGRANGE: 0.064,
    ConformalKind.ROUSSILHE: 0.167,
    ConformalKind.HUNGER: 0.056,
}


def bending_report(
    measured: dict[ConformalKind, Bending],
    notes: list[str],
    ellipsoid: Ellipsoid,
    origin: tuple[float, float],
    distance: float,
) -> Report:
    report = Report(tr("Conformal projections compared"))
    text = tr(
        "Measured within {km:g} km of latitude {lat:.10g}°, longitude {lon:.10g}°, on the "
        "ellipsoid “{ellipsoid}”. Every projection has unit scale at this origin."
    )
    lon, lat = map(math.degrees, origin)
    report.paragraph(text.format(km=distance / 1000, lat=lat, lon=lon, ellipsoid=ellipsoid.name))
    header = [
        tr("Projection"),
        tr("Largest τ (″)"),
        tr("Offset (m)"),
        tr("Coefficient"),
        tr("In the paper"),
        tr("Least scale"),
        tr("Greatest scale"),
    ]
    report.table(header, [_row(*item, distance) for item in measured.items()], range(1, 7))
    for note in notes:
        report.paragraph(note)
    report.paragraph(
        tr(
            "τ is the angle at the origin between the image of a geodesic and its chord; the "
            "offset is how far that angle moves the end of the line sideways. The coefficient is "
            "the largest τ divided by η² tan φ (L/R)³, where L is the chord, and η² = e′² cos² φ "
            "and the mean radius R belong to the origin. It is left out where that unit vanishes."
        )
    )
    near = {kind: item for kind, item in measured.items() if kind in HUNGERS_COEFFICIENTS}
    others = {kind: item for kind, item in measured.items() if kind not in near}
    for group, caption in (
        (near, tr("Nearly straight geodesics from the origin")),
        (others, tr("True scale along a line")),
    ):
        if group:
            _add_figures(report, group, caption)
    return report


def _row(kind: ConformalKind, bending: Bending, distance: float) -> list[str]:
    printed = HUNGERS_COEFFICIENTS.get(kind)
    return [
        tr(kind.title),
        f"{bending.tau_max * ARCSECONDS:.5f}",
        f"{bending.tau_max * distance:.3f}",
        f"{bending.coefficient:.4f}" if printed and math.isfinite(bending.coefficient) else "",
        str(printed or ""),
        f"{bending.scale_min:.7f}",
        f"{bending.scale_max:.7f}",
    ]


def _add_figures(report: Report, group: dict[ConformalKind, Bending], heading: str) -> None:
    angles = Plot(tr("Azimuth (°)"), tr("τ (″)"))
    scales = Plot(tr("Distance from the origin (km)"), tr("Scale error (mm/km)"))
    for kind, bending in group.items():
        # Rounded, so that a map that bends nothing does not show its rounding errors.
        tau = np.round(bending.tau[::4] * ARCSECONDS, 8)
        angles.line(np.degrees(bending.azimuths[::4]), tau, tr(kind.title))
        scales.line(bending.distances / 1000, (bending.greatest_scales - 1) * 1e6, tr(kind.title))
    report.heading(heading)
    report.figure(angles.drawing(), tr("τ for the geodesics that end on the rim"))
    report.figure(scales.drawing(), tr("The largest scale error at each distance"))
