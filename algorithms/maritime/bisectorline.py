"""The bisector of two coastal fronts, or the perpendicular to one."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterPoint,
    QgsReferencedGeometryBase,
    QgsWkbTypes,
)

from ...core.angles import format_dms
from ...core.arrays import Array
from ...core.delimitation.bisector import bisector
from ...core.delimitation.lines import join_parts
from ...core.errors import HaritaError
from ...core.geodesic import Geodesics
from ...core.units import NAUTICAL_MILE
from ..common.i18n import tr
from ..crs.locate import locator
from ..framework import parameters as p
from ..framework.base import HaritaAlgorithm
from ..framework.run import Run
from ..geometry.reader import Reader
from . import cartography
from .coast_parameters import RANGE_LIMITS, drawing_parameters
from .line_layers import drawn_legs, read_paths

_FIELDS = [
    *[("azimuth", float), ("length_m", float), ("front_1", float), ("front_2", float)],
    *[("start_lat", float), ("start_lon", float), ("end_lat", float), ("end_lon", float)],
]


class BisectorLine(HaritaAlgorithm):
    ID = "bisectorline"
    GROUP = "boundaries"
    MANUAL = "delimitation.md"

    def displayName(self) -> str:
        return tr("Bisector or perpendicular")

    def shortDescription(self) -> str:
        return tr("Draws the bisector of two coastal fronts, or the perpendicular to one.")

    def tags(self) -> list[str]:
        return tr(
            "bisector,perpendicular,coastal front,general direction,maritime,boundary,"
            "delimitation,azimuth,geodesic"
        ).split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Draws the geodesic that leaves a point along the bisector of two coastal fronts, "
                "or at a right angle to one. A front is the geodesic between the ends of a line."
            ),
            tr(
                "A geodesic's azimuth changes along it, so each front's is taken at the start: it "
                "is square to the perpendicular from there to the front."
            ),
            tr(
                "From the point where two fronts meet, the line halves the angle over 180°; from "
                "elsewhere it runs away from that point. It runs away from a single front, or to "
                "its right from a point on it. If that is landward, choose the opposite direction."
            ),
        ]

    def define_parameters(self) -> list[Any]:
        return [
            p.source("INPUT", tr("Coastal fronts (one or two)"), p.LINES),
            QgsProcessingParameterPoint("START", tr("Start")),
            p.number("LENGTH", tr("Length (nautical miles)"), RANGE_LIMITS, 200),
            p.boolean("OPPOSITE", tr("Take the opposite direction")),
            *drawing_parameters(),
            p.sink("OUTPUT", tr("Bisector or perpendicular"), p.LINES),
        ]

    def define_outputs(self) -> list[Any]:
        return [QgsProcessingOutputNumber("AZIMUTH", tr("Azimuth at the start (degrees)"))]

    def execute(self, run: Run) -> None:
        reader, metres = Reader(run, run.source("INPUT")), run.number("LENGTH") * NAUTICAL_MILE
        ellipsoid, start = run.ellipsoid(reader.crs), _start(run, reader)
        fronts = list(_fronts(run, reader))
        found = bisector(fronts, start, ellipsoid)
        azimuth = (found.azimuth + 180 * run.boolean("OPPOSITE")) % 360
        for number, value in enumerate(found.fronts, 1):
            text = tr("Front {number} has the azimuth {azimuth:.6f}° at the start.")
            run.info(text.format(number=number, azimuth=value))
        text = tr("The line leaves at the azimuth {azimuth:.6f}° ({dms}). Ellipsoid: {ellipsoid}.")
        run.info(text.format(azimuth=azimuth, dms=format_dms(azimuth, 2), ellipsoid=ellipsoid.name))

        end = np.array(Geodesics(ellipsoid).direct(start[0], start[1], azimuth, metres)[:2])
        kind, style = QgsWkbTypes.Type.MultiLineString, cartography.style_boundary
        run.sink("OUTPUT", _FIELDS, kind, reader.crs, style=style).add(
            [azimuth, metres, *(*found.fronts, None)[:2], *start[::-1], *end[::-1]],
            drawn_legs(run, [np.array([start, end])], False, ellipsoid),
        )
        run.results["AZIMUTH"] = azimuth


def _fronts(run: Run, reader: Reader) -> Iterator[Array]:
    for feature, paths in read_paths(run, run.source("INPUT"), reader):
        lines = join_parts([path.points for path in paths])
        # A layer has to cut a line at the antimeridian, so joining it there is no guess.
        cuts = sum(np.count_nonzero(path.points[[0, -1], 0] % 360 == 180) for path in paths) // 2
        if len(lines) < len(paths) - cuts:
            text = tr(
                "Feature {id}: parts that meet were joined into one front. If they are two fronts, "
                "make each a feature."
            )
            run.warn_capped(tr("Joined fronts"), text.format(id=feature.id()))
        yield from lines


def _start(run: Run, reader: Reader) -> Array:
    """Longitude and latitude. A point that names no CRS is in the layer's, as in QGIS's own."""
    arguments, value = (run.parameters, "START", run.context), run.value("START")
    point, crs = run.algorithm.parameterAsPoint(*arguments), reader.source_crs
    if isinstance(value, QgsReferencedGeometryBase) or (isinstance(value, str) and "[" in value):
        crs = run.algorithm.parameterAsPointCrs(*arguments)
    lon, lat = np.array([[point.x()], [point.y()]])
    if locate := locator(crs, reader.crs, run.context.transformContext()):
        lon, lat = locate(lon, lat)
    if point.isEmpty() or not (abs(lon[0]) <= 360 and abs(lat[0]) <= 90):
        raise HaritaError(
            "{parameter}: the position ({x:.10g}, {y:.10g}) is not on the Earth. Check its CRS and "
            "the order of its coordinates.",
            parameter=run.label("START"),
            x=point.x(),
            y=point.y(),
        )
    return np.append(lon - 360 * np.round(lon / 360), lat)
