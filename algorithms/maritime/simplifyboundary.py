"""A boundary of a few legs, with which neither side gains area."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes

from ...core.arrays import Array
from ...core.boundaries.results import END, JUNCTION, TURN
from ...core.delimitation.lines import join_parts
from ...core.delimitation.simplification import LEAST_OFFSET, LineError, Simplified, simplify
from ...core.ellipsoid import Ellipsoid
from ...core.errors import HaritaError
from ...core.legs import measure
from ..common.i18n import tr
from ..framework import parameters as p
from ..framework.base import HaritaAlgorithm
from ..framework.run import Run
from ..geometry.reader import Reader
from ..tables.sinks import Sink
from . import cartography
from .attributes import fault
from .coast_parameters import drawing_parameters
from .line_layers import drawn_legs, read_paths, warn_of_long_edges
from .simplification_report import Line, write_report
from .values import POSITION_FIELDS, position

_POINT_LIMITS = (2, 10_000)
#: Metres.
_OFFSET_LIMITS = (LEAST_OFFSET, 1e6)

_LINE_FIELDS = [("left_km2", float), ("right_km2", float), ("offset_m", float)]
_POINT_FIELDS = [
    *[("line", int), ("seq", int), *POSITION_FIELDS],
    *[("azimuth", float), ("leg_m", float), ("kind", str), ("feature", str)],
]


class SimplifyBoundary(HaritaAlgorithm):
    ID = "simplifyboundary"
    GROUP = "boundaries"
    MANUAL = "delimitation.md"

    def displayName(self) -> str:
        return tr("Simplify a boundary")

    def shortDescription(self) -> str:
        return tr("Replaces a line by a few legs, such that neither side gains area.")

    def tags(self) -> list[str]:
        return tr(
            "simplify,generalise,equal area,area compensation,treaty,turning points,maritime,"
            "boundary,delimitation,geodesic,loxodrome,rhumb"
        ).split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Replaces each line by a few geodesics or loxodromes that a treaty can list. The "
                "area that each side gives equals the area that it takes, on the ellipsoid, and "
                "the new line stays as near the old one as it can."
            ),
            tr(
                "Give either the most turning points of a line, ends included, or the largest "
                "offset. Ends and junctions stay where they are; the other turning points need "
                "not lie on the old line. No line comes to cross itself or another of the layer."
            ),
            tr("The edges of the input are read as geodesics."),
        ]

    def define_parameters(self) -> list[Any]:
        return [
            p.source("INPUT", tr("Boundary"), p.LINES),
            p.integer("POINTS", tr("Most turning points of a line, ends included"), _POINT_LIMITS),
            p.number("MAX_OFFSET", tr("Or the largest offset (m)"), _OFFSET_LIMITS, optional=True),
            p.choice("LINE_TYPE", tr("Legs"), [tr("Geodesics"), tr("Loxodromes (rhumb lines)")]),
            *drawing_parameters(),
            p.sink("OUTPUT", tr("Simplified boundary"), p.LINES),
            p.sink("TURNING_POINTS", tr("Turning points"), p.POINTS, True, created=True),
            p.report(),
        ]

    def execute(self, run: Run) -> None:
        count, max_offset = run.optional_number("POINTS"), run.optional_number("MAX_OFFSET")
        if (count is None) == (max_offset is None):
            raise HaritaError(
                "Give either {first} or {second}, and leave the other empty.",
                first=run.label("POINTS"),
                second=run.label("MAX_OFFSET"),
            )
        source, loxodromes = run.source("INPUT"), run.choice("LINE_TYPE") == 1
        reader, report = Reader(run, source), run.file("REPORT")
        crs, ellipsoid = reader.crs, run.ellipsoid(reader.crs)
        kind, style = QgsWkbTypes.Type.MultiLineString, cartography.style_boundary
        output = run.sink("OUTPUT", _LINE_FIELDS, kind, crs, source, style)
        kind, style = QgsWkbTypes.Type.Point, cartography.style_turning_points
        turning_points = run.sink("TURNING_POINTS", _POINT_FIELDS, kind, crs, style=style)

        features = [
            (feature, join_parts([path.points for path in paths]))
            for feature, paths in read_paths(run, source, reader)
        ]
        text = tr(
            "Feature {id}: its edges are read as geodesics, which are up to {metres:.0f} m from "
            "the drawn line. To follow that, as along a parallel, densify it first."
        )
        warn_of_long_edges(run, source, reader, ellipsoid, text)
        owners = [feature for feature, own in features for _ in own]
        originals = [line for _, own in features for line in own]
        try:
            results = simplify(
                originals,
                None if count is None else int(count),
                max_offset,
                loxodromes,
                ellipsoid,
                run.number("TOLERANCE"),
                run.progress,
            )
        except LineError as error:
            raise fault(source, owners[error.line], error) from error

        unwritten = iter(results)
        for feature, own in features:
            simplified = [next(unwritten) for _ in own]
            output.add(
                [*feature.attributes(), *_balance(simplified)],
                drawn_legs(run, [new.points for new in simplified], loxodromes, ellipsoid),
            )
        lines = [
            Line(owner.id(), original, new, *_legs(new, loxodromes, ellipsoid))
            for owner, original, new in zip(owners, originals, results)
        ]
        if turning_points:
            _write_turning_points(run, turning_points, lines)
        text = tr("Lines: {lines}. Turning points: {points}. Largest offset: {offset:.2f} m.")
        points, offset = sum(len(n.points) for n in results), max([0, *(n.offset for n in results)])
        run.info(text.format(lines=len(lines), points=points, offset=offset))
        if report:
            write_report(run, lines, crs, ellipsoid, report)


def _balance(lines: Sequence[Simplified]) -> list[float | None]:
    """The added fields of the feature that has these lines."""
    if not lines:
        return [None] * len(_LINE_FIELDS)
    left, right, offsets = zip(*((line.left, line.right, line.offset) for line in lines))
    return [sum(left) / 1e6, sum(right) / 1e6, max(offsets)]


def _legs(line: Simplified, loxodromes: bool, ellipsoid: Ellipsoid) -> tuple[Array, Array]:
    lon, lat = line.points.T
    azimuths, lengths = measure(lon, lat, loxodromes, ellipsoid)
    return azimuths % 360, lengths


def _write_turning_points(run: Run, sink: Sink, lines: Sequence[Line]) -> None:
    held = Counter(point for line in lines for point in set(map(tuple, line.new.points.tolist())))
    for number, line in enumerate(lines, 1):
        points = line.new.points.tolist()
        first, last = (JUNCTION if held[tuple(points[i])] > 1 else END for i in (0, -1))
        kinds = [first, *np.where(line.new.fixed[1:-1], JUNCTION, TURN).tolist(), last]
        legs = [*zip(line.azimuths, line.lengths), (None, None)]
        for i, (lon, lat) in enumerate(points):
            run.check_cancel()
            values = [number, i + 1, *position(lon, lat), *legs[i], kinds[i], str(line.feature)]
            sink.add(values, QgsGeometry.fromPointXY(QgsPointXY(lon, lat)))
