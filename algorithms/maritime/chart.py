"""The map in a report on lines or limits."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.boundaries.results import TURN, Boundary
from ...core.coastline.results import Polygon
from ..reports.sea_chart import INK, SeaChart
from ..reports.svg import Drawing
from .annex import Annex
from .cartography import BOUNDARY_COLOR, CONSTRUCTION_COLOR, party_color

_LAND = "#ebe6d8"

#: Another line to show, dashed: its name in the legend, its colour, and the line.
Comparison = tuple[str, str, Boundary]


def draw_chart(
    annex: Annex,
    comparisons: Sequence[Comparison] = (),
    zones: Sequence[tuple[int, list[Polygon]]] = (),
) -> Drawing:
    """``zones`` are each a party and its waters."""
    boundary, parties, base = annex.boundary, annex.parties, annex.base_points
    parts = _parts(boundary)
    shown = [_positions(base if parts else parties.coasts), *parts]
    shown += [part for _, _, other in comparisons for part in _parts(other)]
    chart = SeaChart(np.concatenate(shown), annex.geodesics, annex.check_cancel)
    for party, polygons in zones:
        rings, color = [ring for polygon in polygons for ring in polygon], party_color(party)
        chart.polygon(rings, color, fill_opacity=0.3, stroke=color, stroke_width=0.5)
    _draw_coasts(chart, annex)
    chart.graticule()
    turning = _positions(boundary.turning_points)
    chart.rays(
        turning[boundary.controls.point], _positions(boundary.controls), CONSTRUCTION_COLOR, 0.4
    )
    for _, color, other in comparisons:
        chart.lines(_parts(other), color, 1.2, stroke_dasharray="5 3")
    chart.lines(parts, BOUNDARY_COLOR, 2)
    present = np.unique(base.party).tolist() or range(len(parties.names))
    for party in present:
        chart.dots(_positions(base[base.party == party]), party_color(party), 6)
    chart.dots(turning, INK, 4)
    chart.labels(
        np.concatenate([turning, _positions(base)]),
        [*map(annex.point_name, range(len(turning))), *_base_point_labels(annex)],
        np.append(boundary.turning_points.kind != TURN, np.ones(len(base), bool)),
    )
    legend = [(parties.names[party], party_color(party)) for party in present]
    return chart.finished(legend + [(name, color) for name, color, _ in comparisons])


def _base_point_labels(annex: Annex) -> list[str]:
    """Numbers and names. A name that several points have, and all of their party, tells nothing."""
    party = annex.base_points.party.tolist()
    keys = [(own, annex.feature(i).name) for i, own in enumerate(party)]
    points, namesakes = Counter(party), Counter(keys)
    return [
        str(i) if 1 < points[own] == namesakes[own, name] else f"{i} {name}".strip()
        for i, (own, name) in enumerate(keys, 1)
    ]


def _draw_coasts(chart: SeaChart, annex: Annex) -> None:
    parties = annex.parties
    for polygon in parties.polygons:
        chart.polygon(polygon, _LAND)
    chart.lines(
        [ring for polygon in parties.waters.polygons for ring in polygon], CONSTRUCTION_COLOR, 1
    )
    for party in np.unique(parties.coasts.party).tolist():
        coasts, color = parties.coasts[parties.coasts.party == party], party_color(party)
        points, alone = _positions(coasts), ~coasts.joined & ~np.roll(coasts.joined, 1)
        chart.dots(points[alone], color, 2)
        paths = np.split(points[~alone], np.flatnonzero(~coasts.joined[~alone]) + 1)[:-1]
        chart.lines(paths, color, 0.7)


def _parts(boundary: Boundary) -> list[Array]:
    return [part for line in boundary.lines for part in line.parts]


def _positions(table: Any) -> Array:
    return np.column_stack([table.lon, table.lat])
