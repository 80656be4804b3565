"""The report of a simplified boundary, whose lists can be a treaty's annex."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.angles import format_dms
from ...core.arrays import Array
from ...core.delimitation.simplification import Simplified
from ...core.ellipsoid import Ellipsoid
from ...core.geodesic import Geodesics
from ...core.legs import densify
from ...core.units import NAUTICAL_MILE
from ..common.i18n import tr
from ..framework.run import Run
from ..reports.report import Report
from ..reports.sea_chart import INK, SeaChart
from ..reports.svg import Drawing
from .cartography import BOUNDARY_COLOR, party_color
from .provenance import add_provenance

#: Of a line's length: the gap to which the map draws it, well under a pixel.
_CHART_TOLERANCE = 1e-4


class Line(NamedTuple):
    #: The id of its input feature.
    feature: int
    original: Array
    new: Simplified
    #: Of each new leg.
    azimuths: Array
    lengths: Array


def write_report(
    run: Run,
    lines: Sequence[Line],
    crs: QgsCoordinateReferenceSystem,
    ellipsoid: Ellipsoid,
    path: str,
) -> None:
    report, loxodromes = Report(tr("Simplified boundary")), run.choice("LINE_TYPE") == 1
    if lines:
        report.figure(
            _chart(run, lines, loxodromes, ellipsoid),
            tr("Both lines and the turning points (line.point), on an azimuthal equidistant map."),
        )
    _add_balance(report, lines)
    for number, line in enumerate(lines, 1):
        run.check_cancel()
        report.heading(tr("Turning points of line {number}").format(number=number))
        report.paragraph(
            tr("Each point is joined to the next by a loxodrome (rhumb line).")
            if loxodromes
            else tr("Each point is joined to the next by a geodesic, which leaves at the azimuth.")
        )
        _add_turning_points(report, number, line)
    add_provenance(report, run, crs, ellipsoid)
    report.write(path)


def _add_balance(report: Report, lines: Sequence[Line]) -> None:
    header = [
        *(tr("Line"), tr("Feature"), tr("Vertices"), tr("Turning points"), tr("Length (km)")),
        *(tr("Left (km²)"), tr("Right (km²)"), tr("Largest offset (m)")),
    ]
    rows = [
        (
            *(number, line.feature, len(line.original), len(line.new.points)),
            *(f"{line.lengths.sum() / 1000:.3f}", f"{line.new.left / 1e6:.4f}"),
            *(f"{line.new.right / 1e6:.4f}", f"{line.new.offset:.2f}"),
        )
        for number, line in enumerate(lines, 1)
    ]
    report.heading(tr("Areas and offsets"))
    report.table(header, rows, range(len(header)))
    report.paragraph(
        tr(
            "Left and right are the areas between the two lines on each side of the new one: what "
            "that side gains. No point of either line is farther from the other than the largest "
            "offset. Both are measured on the ellipsoid, with the points as listed below."
        )
    )


def _add_turning_points(report: Report, number: int, line: Line) -> None:
    legs = [
        (f"{azimuth:.6f}", f"{metres:.3f}", f"{metres / NAUTICAL_MILE:.3f}")
        for azimuth, metres in zip(line.azimuths, line.lengths)
    ]
    rows = [
        (f"{number}.{seq}", format_dms(lat, 5, "lat"), format_dms(lon, 5, "lon"), *leg)
        for seq, ((lon, lat), leg) in enumerate(zip(line.new.points, [*legs, [""] * 3]), 1)
    ]
    header = [tr("Point"), tr("Latitude"), tr("Longitude"), tr("Azimuth (°)"), tr("Leg (m)"), "(M)"]
    report.table(header, rows, range(1, len(header)))


def _chart(run: Run, lines: Sequence[Line], loxodromes: bool, ellipsoid: Ellipsoid) -> Drawing:
    def drawn(points: Array, loxodromes: bool, line: Line) -> Array:
        (lon, lat), gap = points.T, max(_CHART_TOLERANCE * line.lengths.sum(), 1)
        return np.column_stack(densify(lon, lat, loxodromes, ellipsoid, gap, run.check_cancel))

    old = [drawn(line.original, False, line) for line in lines]
    new = [drawn(line.new.points, loxodromes, line) for line in lines]
    points = np.concatenate([line.new.points for line in lines])
    names = [f"{n}.{i + 1}" for n, line in enumerate(lines, 1) for i in range(len(line.new.points))]
    chart = SeaChart(np.concatenate(old + new), Geodesics(ellipsoid), run.check_cancel)
    chart.graticule()
    chart.lines(old, party_color(0), 1)
    chart.lines(new, BOUNDARY_COLOR, 1.6)
    chart.dots(points, INK, 5)
    chart.labels(points, names, np.concatenate([line.new.fixed for line in lines]))
    return chart.finished(
        [(tr("Boundary"), party_color(0)), (tr("Simplified boundary"), BOUNDARY_COLOR)]
    )
