"""Reproject layer to Franz Mayr."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.projections import mayr
from ...core.projections.world import EARTH_RADIUS
from ..common.i18n import tr
from ..crs.mayr import mayr_crs
from ..crs.parts import wgs84
from ..framework import parameters as p
from ..framework.base import HaritaAlgorithm
from ..framework.formats import warn_if_format_loses_crs
from ..framework.run import Run
from ..geometry.longitudes import LongEdges
from ..geometry.origins import crs_origin
from ..geometry.pipeline import TOLERANCE_LIMITS, move_features, output_type, read_tolerance
from ..geometry.route import Route
from ..geometry.shapes import Shapes


class ReprojectToMayr(HaritaAlgorithm):
    ID = "reprojecttomayr"
    GROUP = "worldmaps"
    MANUAL = "mayr.md"

    def displayName(self) -> str:
        return tr("Reproject layer to Franz Mayr")

    def shortDescription(self) -> str:
        return tr("Reprojects a layer to Franz Mayr's equal-area world map.")

    def tags(self) -> list[str]:
        return tr("mayr,projection,reproject,equal-area,world,map,antimeridian,crs").split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Reprojects any layer to Franz Mayr's equal-area world projection. Lines and "
                "polygons are cut at the edge of the map, closed along the outline and over the "
                "poles, and given enough vertices to stay within the tolerance."
            ),
            tr(
                "The output has a real CRS, which works in a QGIS without this plugin. Save it as "
                "a GeoPackage or FlatGeobuf: shapefiles, GeoJSON and GML cannot hold the CRS."
            ),
            tr(
                "The exact method is within 0.000001 m of the elliptic integral. The others are "
                "the approximations of Öztan, İpbüker and Uluğtekin, for study. Their largest "
                "errors up to latitude 75°, and at the pole: stepped Taylor series under "
                "0.000001 m and 78 m; two-piece polynomial 306 m and 4.6 km; Maclaurin series "
                "5.3 km and 83 km."
            ),
            tr(
                "An edge that spans over 180° of longitude is ambiguous. “Automatic” takes it "
                "across the antimeridian if that way is at most 10°, or if it closes a ring round "
                "a pole, and as drawn otherwise."
            ),
        ]

    def define_parameters(self) -> list[Any]:
        methods = [
            tr("Exact"),
            tr("Stepped Taylor series"),
            tr("Two-piece polynomial"),
            tr("Maclaurin series"),
        ]
        long_edges = [tr("Automatic"), tr("As drawn"), tr("The short way round")]
        return [
            p.source("INPUT", tr("Input layer")),
            p.number("CENTRAL_MERIDIAN", tr("Central meridian (degrees)"), p.MERIDIAN_LIMITS, 0),
            p.advanced(
                p.number("RADIUS", tr("Radius of the sphere (m)"), (0.001, 1e9), EARTH_RADIUS)
            ),
            p.boolean("ELLIPSOIDAL", tr("Keep the areas of the WGS 84 ellipsoid")),
            p.advanced(p.choice("METHOD", tr("Method"), methods)),
            p.hinted(
                p.number("TOLERANCE", tr("Tolerance (m)"), TOLERANCE_LIMITS, 100),
                tr(
                    "The largest gap between an output edge and the true image of the input "
                    "edge. 0 adds no vertices except at cuts."
                ),
            ),
            p.advanced(p.choice("LONG_EDGES", tr("Edges over 180° long"), long_edges)),
            p.sink("OUTPUT", tr("Franz Mayr layer")),
            p.rejected(),
        ]

    def execute(self, run: Run) -> None:
        source = run.source("INPUT")
        meridian = run.number("CENTRAL_MERIDIAN")
        radius = run.number("RADIUS")
        ellipsoidal = run.boolean("ELLIPSOIDAL")
        method = mayr.Method(run.choice("METHOD"))
        if method:
            run.warn(tr("This method is an approximation: see the help for its error."))

        def project(longitude: Array, latitude: Array) -> tuple[Array, Array]:
            x, y = mayr.project(longitude, latitude, ellipsoidal, method)
            return radius * x, radius * y

        def gap_bound(located: Shapes, images: Shapes) -> Array:
            size = np.abs(located.y)
            spans = np.abs(np.diff(located.x)), np.abs(np.diff(located.y))
            return radius * mayr.chord_gap_bound(*spans, np.maximum(size[:-1], size[1:]))

        route = Route(
            crs_origin(run, source.located_crs(), wgs84(), LongEdges(run.choice("LONG_EDGES"))),
            project,
            meridian,
            read_tolerance(run),
            gap_bound=gap_bound,
        )
        crs = mayr_crs(meridian, radius, ellipsoidal)
        sink = run.sink("OUTPUT", [], output_type(source), crs, source)
        warn_if_format_loses_crs(run, "OUTPUT", crs)
        move_features(run, source, route, sink, run.rejects(source))
