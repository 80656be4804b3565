"""The report that lets the other side check an equidistance line."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...core.angles import format_dms
from ...core.boundaries.results import TURN
from ..common.i18n import tr
from ..framework.run import Run
from ..reports.report import Report
from .annex import Annex
from .cartography import kind_names
from .chart import draw_chart
from .provenance import add_provenance
from .values import NAUTICAL_MILE


def write_report(run: Run, annex: Annex, notes: list[str], path: str) -> None:
    """``notes`` are what the log said about the result."""
    report = Report(tr("Equidistance line"))
    report.figure(
        draw_chart(annex),
        tr(
            "The line, its turning points (line.point) and the base points that control them, on "
            "an azimuthal equidistant map."
        ),
    )
    for note in notes:
        report.paragraph(note)
    add_provenance(report, run, annex.parties.crs, annex.parties.ellipsoid)
    report.heading(tr("Method"))
    for paragraph in _method(annex):
        report.paragraph(paragraph)
    if annex.boundary.lines:
        _add_turning_points(report, annex)
        _add_base_points(report, annex)
    report.write(path)


def _method(annex: Annex) -> Iterator[str]:
    coasts = annex.parties.coasts
    yield tr(
        "Distances are lengths of geodesics on the ellipsoid above; 1 M is 1852 m. To check a "
        "turning point, compute its distances to the base points listed with it: they are equal, "
        "and no other base point is nearer. An entry such as 7-8 is the nearest point of the "
        "geodesic between base points 7 and 8."
    )
    if np.ptp(coasts.weight):
        yield tr("Each distance is divided by its base point's weight before they are compared.")
    if (coasts.effect < 1).any():
        yield tr(
            "Base points with no effect are left out. Where one has half effect, the line runs "
            "midway between the line with it and the line without it. A turning point there is "
            "equally far from those two lines, not from the coasts, and lists the base points of "
            "both."
        )
    yield tr(
        "The spread is the largest difference between the distances that should be equal. The gain "
        "is how many metres a point moves for each metre of error in one base point. The azimuth "
        "is that of the geodesic to the next turning point; an asterisk marks a leg that curves "
        "away from it. The result is only as good as the coastline and its datum."
    )


def _add_turning_points(report: Report, annex: Annex) -> None:
    points, kinds = annex.boundary.turning_points, {**kind_names(), TURN: ""}
    ends = np.searchsorted(points.line, range(len(annex.boundary.lines) + 1)).tolist()

    def row(i: int) -> list[str]:
        annex.check_cancel()
        distances = [annex.distance[i]]
        if abs(points.distance_a[i] - points.distance_b[i]) > 1e-3:
            distances = [points.distance_a[i], points.distance_b[i]]
        return [
            f"{points.line[i] + 1}.{annex.seq[i]} {kinds[points.kind[i]]}".strip(),
            format_dms(points.lat[i], 5, "lat"),
            format_dms(points.lon[i], 5, "lon"),
            " / ".join(f"{metres:.3f}" for metres in distances),
            f"{annex.distance[i] / NAUTICAL_MILE:.3f}",
            _number(1000 * points.spread[i], 3),
            _number(points.gain[i], 1),
            _number(points.azimuth[i], 4) + "*" * bool(points.curved[i]),
            annex.point_controls[i],
        ]

    # Columns aligned right do not wrap, and the table must fit on a sheet of paper.
    right = [1, 2, 4, 6, 7] + [3] * bool((abs(points.distance_a - points.distance_b) <= 1e-3).all())
    header = [
        *(tr("Point"), tr("Latitude"), tr("Longitude"), tr("Distance (m)")),
        *("(M)", tr("Spread (mm)"), tr("Gain"), tr("Azimuth (°)"), tr("Base points")),
    ]
    for number, line in enumerate(annex.boundary.lines, 1):
        first, second = (annex.parties.names[party] for party in line[:2])
        report.heading(
            tr("Line {number}: {first} and {second}, {length:.3f} km").format(
                number=number, first=first, second=second, length=line.length / 1000
            )
        )
        report.table(header, map(row, range(ends[number - 1], ends[number])), right)


def _add_base_points(report: Report, annex: Annex) -> None:
    points = annex.base_points

    def row(i: int) -> list[object]:
        annex.check_cancel()
        return [
            i + 1,
            annex.parties.names[points.party[i]],
            format_dms(points.lat[i], 5, "lat"),
            format_dms(points.lon[i], 5, "lon"),
            f"{points.weight[i]:.12g}",
            f"{points.effect[i]:g}",
        ]

    report.heading(tr("Controlling base points"))
    header = [tr("Point"), tr("Party"), tr("Latitude"), tr("Longitude"), tr("Weight"), tr("Effect")]
    report.table(header, map(row, range(len(points))), range(2, 6))


def _number(value: float, decimals: int) -> str:
    return "" if math.isnan(value) else f"{value:.{decimals}f}"
