"""Each party's share of the relevant area, beside its share of the relevant coasts."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer, QgsWkbTypes

from ...core.arrays import Array
from ...core.delimitation.division import Division, Part, divide
from ...core.delimitation.linework import in_steps
from ...core.ellipsoid import Ellipsoid
from ...core.errors import HaritaError
from ...core.geodesic import Geodesics
from ..common.i18n import tr
from ..framework import parameters as p
from ..framework import styles
from ..framework.base import HaritaAlgorithm
from ..framework.run import Run
from ..geometry.reader import Reader
from ..geometry.shapes import SHELL, Path
from ..reports.report import Report
from ..reports.sea_chart import SeaChart
from ..reports.svg import Drawing
from . import cartography
from .area_parts import RelevantArea
from .attributes import label_of, unnamed_parties
from .line_layers import DRAWN_TOLERANCE, read_paths, warn_of_long_edges
from .provenance import add_provenance

_FIELDS = [
    *[("party", str), ("area_km2", float), ("coast_km", float)],
    *[("area_share", float), ("coast_share", float)],
]


class DivideArea(HaritaAlgorithm):
    ID = "dividearea"
    GROUP = "boundaries"
    MANUAL = "delimitation.md"

    def displayName(self) -> str:
        return tr("Divide the relevant area")

    def shortDescription(self) -> str:
        return tr("Sets each party's share of an area beside its share of the coast.")

    def tags(self) -> list[str]:
        return tr(
            "proportionality,disproportionality test,relevant area,relevant coast,ratio,share,"
            "split,maritime,boundary,delimitation"
        ).split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Splits the relevant area along a boundary, and gives each party's area and length "
                "of coast on the ellipsoid, with their shares. These are the figures for a test of "
                "disproportionality, not its verdict."
            ),
            tr(
                "The boundary may be several lines, with junctions and enclaves. It must cross the "
                "area from edge to edge; gaps of up to 50 m are closed. Each party gets the side "
                "that its coasts face. They may lie on the area's edge, inside it or outside."
            ),
        ]

    def define_parameters(self) -> list[Any]:
        return [
            p.source("AREA", tr("Relevant area"), p.POLYGONS),
            p.source("LINE", tr("Boundary"), p.LINES),
            p.source("COASTS", tr("Relevant coasts"), p.LINES),
            p.field("PARTY_FIELD", tr("Field that names the party"), "COASTS", usual=["party"]),
            p.advanced(p.ellipsoid()),
            p.sink("OUTPUT", tr("Divided area"), p.POLYGONS),
            p.report(),
        ]

    def execute(self, run: Run) -> None:
        reader, report = Reader(run, run.source("AREA")), run.file("REPORT")
        crs, ellipsoid = reader.crs, run.ellipsoid(reader.crs)
        rings = [path for path in _drawn(run, "AREA", reader) if path.kind >= SHELL]
        area = RelevantArea(run, rings, ellipsoid)
        lines, coasts = _boundary(run, crs, ellipsoid), _coasts(run, crs)
        names, kind = list(coasts), QgsWkbTypes.Type.MultiPolygon
        output = run.sink("OUTPUT", _FIELDS, kind, crs, style=_style(names))
        run.progress(0.2)
        parts = area.parts(lines)
        run.progress(0.5)
        division = divide(parts, coasts, ellipsoid, run.check_cancel)
        for doubt in division.doubts:
            run.warn_capped(tr("Doubts about the sides"), tr(doubt))

        text = tr("{party}: {area:.2%} of the area, {coast:.2%} of the coast.")
        for party, (name, row) in enumerate(zip(names, _figures(division))):
            run.progress(0.8)
            own = [part for part, owner in zip(parts, division.owners) if owner == party]
            output.add([name, *row], area.joined(own))
            run.info(text.format(party=name, area=row[2], coast=row[3]))
        if report:
            chart = _chart(run, parts, division, lines, coasts, ellipsoid)
            _report(run, chart, names, division, crs, ellipsoid).write(report)


def _drawn(run: Run, name: str, reader: Reader) -> list[Path]:
    features = read_paths(run, run.source(name), reader, DRAWN_TOLERANCE)
    return [path for _, paths in features for path in paths]


def _boundary(run: Run, crs: QgsCoordinateReferenceSystem, ellipsoid: Ellipsoid) -> list[Array]:
    reader = Reader(run, run.source("LINE"), crs)
    lines = [path.points for path in _drawn(run, "LINE", reader)]
    if not lines:
        raise HaritaError("{parameter} has no line.", parameter=run.label("LINE"))
    text = tr(
        "Feature {id} of the boundary is taken as drawn, up to {metres:.0f} m from the geodesics "
        "between its vertices. If it means those, draw it with Import coordinates."
    )
    warn_of_long_edges(run, run.source("LINE"), reader, ellipsoid, text)
    return lines


def _coasts(run: Run, crs: QgsCoordinateReferenceSystem) -> dict[str, list[Array]]:
    """Each party's lines, in the order of the names."""
    source, coasts, unnamed = run.source("COASTS"), defaultdict(list), []
    field = run.field("PARTY_FIELD", source)
    for feature, paths in read_paths(run, source, Reader(run, source, crs)):
        name = label_of(feature[field])
        if paths and not name:
            unnamed.append(feature.id())
        for path in paths:
            coasts[name].append(path.points)
    if unnamed:
        raise unnamed_parties(source, source.fields[field].name(), unnamed)
    if len(coasts) < 2:
        raise HaritaError(
            "{parameter} must hold the coasts of at least two parties, but {field} names {count}.",
            parameter=run.label("COASTS"),
            field=run.label("PARTY_FIELD"),
            count=len(coasts),
        )
    return dict(sorted(coasts.items()))


def _figures(division: Division) -> Array:
    """For each party, the numbers of its feature."""
    areas, coasts = division.areas, division.coasts
    return np.column_stack([areas / 1e6, coasts / 1000, areas / areas.sum(), coasts / coasts.sum()])


def _style(names: Sequence[str]) -> styles.Style:
    def style(layer: QgsVectorLayer) -> None:
        cartography.zone_style(names)(layer)
        styles.set_labels(layer, "concat(party, ': ', format_number(100 * area_share, 1), '%')")

    return style


def _report(
    run: Run,
    chart: Drawing,
    names: Sequence[str],
    division: Division,
    crs: QgsCoordinateReferenceSystem,
    ellipsoid: Ellipsoid,
) -> Report:
    report, figures = Report(tr("Divided area")), _figures(division)
    report.figure(
        chart, tr("The area, the boundary and the coasts, on an azimuthal equidistant map.")
    )
    for doubt in division.doubts:
        report.paragraph(tr(doubt))
    report.heading(tr("Shares"))
    header = [
        *(tr("Party"), tr("Area (km²)"), tr("Coast (km)")),
        *(tr("Share of the area"), tr("Share of the coast")),
    ]
    rows = [
        (name, *map(format, row, (".3f", ".3f", ".2%", ".2%")))
        for name, row in zip([*names, tr("Total")], [*figures, figures.sum(axis=0)])
    ]
    report.table(header, rows, range(1, len(header)))
    areas, coasts = (" : ".join(f"{v / own[0]:.3f}" for v in own) for own in figures.T[:2])
    text = tr("For {parties}, the ratio of the areas is {areas}, and that of the coasts {coasts}.")
    report.paragraph(text.format(parties=" : ".join(names), areas=areas, coasts=coasts))
    report.paragraph(
        tr(
            "Areas and lengths are measured on the ellipsoid. The length of a coast depends on how "
            "finely it is drawn. Whether the shares are in proportion is for the reader to judge."
        )
    )
    add_provenance(report, run, crs, ellipsoid)
    return report


def _chart(
    run: Run,
    parts: Sequence[Part],
    division: Division,
    lines: Sequence[Array],
    coasts: Mapping[str, Sequence[Array]],
    ellipsoid: Ellipsoid,
) -> Drawing:
    shown = [part.rings[0] for part in parts] + [line for own in coasts.values() for line in own]
    chart = SeaChart(np.concatenate(shown), Geodesics(ellipsoid), run.check_cancel)
    legend = [(name, cartography.party_color(party)) for party, name in enumerate(coasts)]
    for part, owner in zip(parts, division.owners):
        chart.polygon(part.rings, legend[owner][1], opacity=0.25)
    chart.graticule()
    for name, color in legend:
        chart.lines(coasts[name], color, 2.5)
    chart.lines([in_steps(line) for line in lines], cartography.BOUNDARY_COLOR, 2)
    return chart.finished(legend)
