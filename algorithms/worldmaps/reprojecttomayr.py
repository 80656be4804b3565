"""Reproject layer to Franz Mayr."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.projections import mayr
from ...core.projections.world import EARTH_RADIUS
from ..common.i18n import tr
from ..crs.mayr import mayr_crs
from ..framework import parameters as p
from ..framework.base import HaritaAlgorithm
from ..framework.run import Run
from ..geometry.shapes import Shapes
from .reprojection import edge_parameters, long_edges_help, reproject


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
            long_edges_help(),
        ]

    def define_parameters(self) -> list[Any]:
        methods = [
            tr("Exact"),
            tr("Stepped Taylor series"),
            tr("Two-piece polynomial"),
            tr("Maclaurin series"),
        ]
        return [
            p.source("INPUT", tr("Input layer")),
            p.number("CENTRAL_MERIDIAN", tr("Central meridian (degrees)"), p.MERIDIAN_LIMITS, 0),
            p.advanced(
                p.number("RADIUS", tr("Radius of the sphere (m)"), (0.001, 1e9), EARTH_RADIUS)
            ),
            p.boolean("ELLIPSOIDAL", tr("Keep the areas of the WGS 84 ellipsoid")),
            p.advanced(p.choice("METHOD", tr("Method"), methods)),
            *edge_parameters(),
            p.sink("OUTPUT", tr("Franz Mayr layer")),
            p.rejected(),
        ]

    def execute(self, run: Run) -> None:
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

        reproject(run, project, mayr_crs(meridian, radius, ellipsoidal), gap_bound)
