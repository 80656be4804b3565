"""Reproject layer to a world map."""

from __future__ import annotations

from typing import Any

from ...core.arrays import Array
from ...core.projections.world import EARTH_RADIUS
from ..common.i18n import tr
from ..crs import catalog
from ..framework import parameters as p
from ..framework.base import HaritaAlgorithm
from ..framework.run import Run
from ..geometry.projecting import measured_bound
from .reprojection import edge_parameters, long_edges_help, reproject

_EQUAL_EARTH = 11


class ReprojectWorld(HaritaAlgorithm):
    ID = "reprojectworld"
    GROUP = "worldmaps"
    MANUAL = "worldmaps.md"

    def displayName(self) -> str:
        return tr("Reproject layer to a world map")

    def shortDescription(self) -> str:
        return tr("Reprojects a layer to a world map on any central meridian, without streaks.")

    def tags(self) -> list[str]:
        return tr(
            "reproject,world,map,projection,Pacific,antimeridian,dateline,cut,Equal Earth,"
            "Robinson,Winkel,Mollweide"
        ).split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Reprojects any layer to a world map, such as a Pacific-centred Equal Earth or "
                "Robinson. Lines and polygons are cut at the edge of the map, closed along the "
                "outline and over the poles, and given enough vertices to stay within the "
                "tolerance. Parts that were split at 180° are joined."
            ),
            tr(
                "The output has the CRS that “Graticule and Tissot ellipses” gives for the same "
                "projection and central meridian, on a sphere of radius 6371007.181 m. Make it the "
                "project's CRS too, or QGIS will reproject the layer again."
            ),
            long_edges_help(),
        ]

    def define_parameters(self) -> list[Any]:
        return [
            p.source("INPUT", tr("Input layer")),
            p.projection(_EQUAL_EARTH),
            p.number("CENTRAL_MERIDIAN", tr("Central meridian (degrees)"), p.MERIDIAN_LIMITS, 0),
            *edge_parameters(),
            p.sink("OUTPUT", tr("Reprojected")),
            p.rejected(),
        ]

    def execute(self, run: Run) -> None:
        index = run.choice("PROJECTION")
        projection = catalog.world_projection(index)

        def project(longitude: Array, latitude: Array) -> tuple[Array, Array]:
            x, y = projection.forward(longitude, latitude)
            return EARTH_RADIUS * x, EARTH_RADIUS * y

        crs = catalog.world_crs(index, run.number("CENTRAL_MERIDIAN"))
        reproject(run, project, crs, measured_bound(project))
