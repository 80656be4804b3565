"""The reports that let the other side check an equidistance line or an outer limit."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from ...core.boundaries.results import Boundary
from ...core.coastline.results import Polygon
from ..common.i18n import tr
from ..framework.run import Run
from ..reports.report import Report
from .annex import Annex
from .cartography import FULL_EFFECT_COLOR, NO_EFFECT_COLOR
from .chart import draw_chart
from .point_tables import add_base_points, add_coastline, add_turning_points, add_waypoints
from .provenance import add_provenance


def line_report(run: Run, annex: Annex, parents: Sequence[Boundary], notes: list[str]) -> Report:
    """``parents`` are the full-effect and the no-effect line, if there is half effect."""
    report, parties = Report(tr("Equidistance line")), annex.parties
    names = tr("Full effect"), tr("No effect")
    report.figure(
        draw_chart(annex, list(zip(names, (FULL_EFFECT_COLOR, NO_EFFECT_COLOR), parents))),
        tr(
            "The line, its turning points (line.point) and the base points that control them, on "
            "an azimuthal equidistant map."
        ),
    )
    _add_basis(report, run, annex, notes, _line_method(annex))
    listed = [(annex, _line_titles(annex))]
    for name, letter, parent in zip(names, "FN", parents):
        annex = Annex(parent, parties, run.check_cancel, annex.base_points, letter)
        listed.append((annex, [f"{name}. {title}" for title in _line_titles(annex)]))
    _add_points(report, listed)
    return report


def limit_report(
    run: Run, annex: Annex, zones: Sequence[tuple[int, list[Polygon], float]], notes: list[str]
) -> Report:
    """``zones`` are each a party, its waters and their area in square metres."""
    report, names = Report(tr("Maritime zones")), annex.parties.names
    report.figure(
        draw_chart(annex, zones=[zone[:2] for zone in zones]),
        tr(
            "The outer limits, their turning points (limit.point) and the base points that "
            "control them, on an azimuthal equidistant map."
        ),
    )
    areas = ([names[party], f"{area / 1e6:.3f}"] for party, _, area in zones)
    report.table([tr("Party"), tr("Area (km²)")], areas, [1])
    _add_basis(report, run, annex, notes, _limit_method())
    title = tr("Limit {number}: {party}, {length:.3f} km")
    titles = [
        title.format(number=number, party=names[line.party_a], length=line.length / 1000)
        for number, line in enumerate(annex.boundary.lines, 1)
    ]
    _add_points(report, [(annex, titles)])
    return report


def _add_points(report: Report, listed: Sequence[tuple[Annex, list[str]]]) -> None:
    """Each annex comes with its lines' titles. The last one has the base points of all."""
    for annex, titles in listed:
        add_turning_points(report, annex, titles)
    if len(listed[-1][0].base_points):
        add_base_points(report, listed[-1][0])
    for annex, titles in listed:
        add_waypoints(report, annex, titles)


def _add_basis(
    report: Report, run: Run, annex: Annex, notes: list[str], method: Iterable[str]
) -> None:
    for note in notes:
        report.paragraph(note)
    add_provenance(report, run, annex.parties.crs, annex.parties.ellipsoid)
    add_coastline(report, annex.parties)
    report.heading(tr("Method"))
    for paragraph in method:
        report.paragraph(paragraph)
    report.paragraph(
        tr(
            "The azimuth is that of the geodesic to the next turning point. A line whose legs are "
            "not all geodesics is listed again at the end, with further points such as 1.2.1 after "
            "1.2. The geodesics between those stay within the tolerance of the true line."
        )
    )
    report.paragraph(
        tr(
            "The spread is the largest difference between the distances that should be equal. The "
            "gain is how many metres a point moves for each metre of error in one base point. The "
            "result is only as good as the coastline and its datum."
        )
    )


def _line_titles(annex: Annex) -> list[str]:
    names = annex.parties.names
    return [
        tr("Line {number}: {first} and {second}, {length:.3f} km").format(
            number=f"{annex.letter}{number}",
            first=names[line.party_a],
            second=names[line.party_b],
            length=line.length / 1000,
        )
        for number, line in enumerate(annex.boundary.lines, 1)
    ]


def _line_method(annex: Annex) -> Iterator[str]:
    coasts = annex.parties.coasts
    yield tr(
        "Distances are lengths of geodesics on the ellipsoid above; 1 M is 1852 m. To check a "
        "turning point, compute its distances to the base points listed with it: they are equal, "
        "and no other base point is nearer. An entry such as 7-8 is the nearest point of the "
        "geodesic between base points 7 and 8."
    )
    if annex.boundary.turning_points.tie.any():
        yield tr(
            "On a leg marked as a tie, the nearest point of both parties is one that both hold, so "
            "equidistance does not decide. The leg is the geodesic that halves the angle between "
            "the two shores there."
        )
    if np.ptp(coasts.weight):
        yield tr("Each distance is divided by its base point's weight before they are compared.")
    if np.isfinite(coasts.reach).any():
        yield tr(
            "A base point with a reach counts only within it. Where the line follows that limit, "
            "the distances to the two parties differ."
        )
    if (coasts.effect < 1).any():
        yield tr(
            "Base points with no effect are left out. Where one has half effect, the line runs "
            "midway between the line with it and the line without it. A turning point there is "
            "equally far from those two lines, not from the coasts, and lists the base points of "
            "both."
        )


def _limit_method() -> Iterator[str]:
    yield tr(
        "Distances are lengths of geodesics on the ellipsoid above; 1 M is 1852 m. Each limit has "
        "its zone on the right, and consists of clockwise arcs about base points and of legs that "
        "keep their distance from a baseline. To check a turning point, compute its distances to "
        "the base points listed with it. An entry such as 7-8 is the nearest point of the geodesic "
        "between base points 7 and 8."
    )
