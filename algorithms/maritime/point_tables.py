"""The tables of a report on lines or limits: parties, borders' ends, and both kinds of point."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ...core.angles import format_dms
from ...core.boundaries.results import TURN
from ...core.units import NAUTICAL_MILE
from ..common.i18n import tr
from ..reports.report import Report
from .annex import Annex
from .cartography import kind_names
from .parties import Parties

#: Metres. Distances that differ by less are printed as one.
_SAME = 1e-3


def add_coastline(report: Report, parties: Parties) -> None:
    counts = np.bincount(parties.coasts.party, minlength=len(parties.names)).tolist()
    report.heading(tr("Parties and their vertices"))
    report.paragraph(", ".join(f"{name} ({count})" for name, count in zip(parties.names, counts)))
    if ends := parties.coastline.ends:
        report.heading(tr("Ends of land borders"))
        header = [tr("Party"), tr("Party"), *_position_header(), tr("Snapping distance (m)")]
        rows = (
            [*(parties.names[party] for party in end[:2]), *_dms(*end[2:4]), f"{end.metres:.3f}"]
            for end in ends
        )
        report.table(header, rows, range(2, 5))


def add_turning_points(report: Report, annex: Annex, titles: Sequence[str]) -> None:
    """A table under each line's title."""
    points, kinds = annex.boundary.turning_points, {**kind_names(), TURN: ""}
    ends = np.searchsorted(points.line, range(len(titles) + 1)).tolist()
    strays = np.isin(np.arange(len(points)), annex.boundary.waypoints.point)
    unequal = np.abs(points.distance_a - points.distance_b) > _SAME

    def row(i: int) -> list[str]:
        annex.check_cancel()
        both = points.distance_a[i], points.distance_b[i]
        return [
            f"{annex.point_name(i)} {kinds[points.kind[i]]}".strip(),
            *_dms(points.lon[i], points.lat[i]),
            " / ".join(f"{m:.3f}" for m in (both if unequal[i] else [annex.distance[i]])),
            f"{annex.distance[i] / NAUTICAL_MILE:.3f}",
            *(_number(1000 * points.spread[i], 3), _number(points.gain[i], 1)),
            *(_number(points.azimuth[i], 4), annex.point_controls[i], _leg(annex, i, strays[i])),
        ]

    header = [
        *(tr("Point"), *_position_header(), tr("Distance (m)"), "(M)", tr("Spread (mm)")),
        *(tr("Gain"), tr("Azimuth (°)"), tr("Base points"), tr("Onward")),
    ]
    # Columns aligned right do not wrap, and the table must fit on a sheet of paper.
    right = [1, 2, 4, 6, 7] + [3] * (not unequal.any())
    for title, first, end in zip(titles, ends, ends[1:]):
        report.heading(title)
        report.table(header, map(row, range(first, end)), right)


def add_waypoints(report: Report, annex: Annex, titles: Sequence[str]) -> None:
    """For each line that curves or closes, its turning points again, with those between."""
    points, waypoints = annex.boundary.turning_points, annex.boundary.waypoints
    ends = np.searchsorted(points.line, range(len(titles) + 1)).tolist()
    between = np.searchsorted(waypoints.point, range(len(points) + 1)).tolist()

    def rows(first: int, end: int) -> Iterator[list[str]]:
        for i in range(first, end):
            annex.check_cancel()
            name = annex.point_name(i)
            yield [name, *_dms(points.lon[i], points.lat[i])]
            for number, j in enumerate(range(between[i], between[i + 1]), 1):
                yield [f"{name}.{number}", *_dms(waypoints.lon[j], waypoints.lat[j])]
        # A closed line has a leg from its last turning point too.
        if not math.isnan(points.leg[end - 1]):
            yield [annex.point_name(first), *_dms(points.lon[first], points.lat[first])]

    for title, first, end in zip(titles, ends, ends[1:]):
        if between[end] > between[first] or not math.isnan(points.leg[end - 1]):
            report.heading(tr("{line}. Points to join by geodesics").format(line=title))
            report.table([tr("Point"), *_position_header()], rows(first, end), [1, 2])


def add_base_points(report: Report, annex: Annex) -> None:
    points = annex.base_points

    def row(i: int) -> list[object]:
        annex.check_cancel()
        feature = annex.feature(i)
        origin = tr("Feature {id} of “{layer}”").format(id=feature.id, layer=feature.layer)
        return [
            *(i + 1, annex.parties.names[points.party[i]], feature.name or origin),
            *_dms(points.lon[i], points.lat[i]),
            *(f"{points.weight[i]:.12g}", f"{points.effect[i]:g}"),
            "" if math.isinf(points.reach[i]) else f"{points.reach[i] / NAUTICAL_MILE:.12g}",
        ]

    report.heading(tr("Controlling base points"))
    header = [
        *(tr("Point"), tr("Party"), tr("Feature"), *_position_header()),
        *(tr("Weight"), tr("Effect"), tr("Reach (M)")),
    ]
    report.table(header, map(row, range(len(points))), range(3, 8))


def _leg(annex: Annex, index: int, strays: bool) -> str:
    """``strays`` says that the leg leaves its geodesic by more than the tolerance."""
    points = annex.boundary.turning_points
    if math.isnan(points.leg[index]):
        return ""
    if annex.centres[index]:
        text = tr("Arc of {miles:.10g} M about {centre}")
    elif not math.isnan(points.radius[index]):
        text = tr("At {miles:.10g} M from the baseline")
    elif points.tie[index]:
        text = tr("Tie")
    else:
        text = tr("Curve") if strays else tr("Geodesic")
    return text.format(miles=points.radius[index] / NAUTICAL_MILE, centre=annex.centres[index])


def _position_header() -> list[str]:
    return [tr("Latitude"), tr("Longitude")]


def _dms(lon: float, lat: float) -> list[str]:
    return [format_dms(lat, 5, "lat"), format_dms(lon, 5, "lon")]


def _number(value: float, decimals: int) -> str:
    return "" if math.isnan(value) else f"{value:.{decimals}f}"
