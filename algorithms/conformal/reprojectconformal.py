"""Reproject to a conformal projection."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsWkbTypes

from ...core.projections.conformal import ConformalMap
from ...core.projections.conformal_kinds import ConformalKind
from ..common.i18n import tr
from ..crs.parts import describe, ellipsoid_of
from ..framework import parameters
from ..framework.base import HaritaAlgorithm
from ..framework.formats import warn_if_format_loses_crs
from ..framework.run import Run
from ..geometry.pipeline import TOLERANCE_LIMITS, move_features, output_type, read_tolerance
from ..tables.sources import Source
from .map_crs import conformal_crs, disagreement, geographic_on
from .origin_parameters import (
    origin_parameters,
    precise,
    read_origin,
    read_vertex,
    vertex_parameters,
)
from .routes import forward_route, inverse_route, scale_and_convergence

# Metres by which a CRS may differ from the map before the user is told.
_AGREEMENT = 0.001
# Far round any grid's scale, and narrow enough to catch one given in ppm or as 1:k.
_SCALE_LIMITS = (0.1, 10)
# Metres. Gauss-Krueger eastings with the number of a 3° zone in front reach 120,500,000.
_FALSE_LIMITS = (-2e8, 2e8)


class ReprojectConformal(HaritaAlgorithm):
    ID = "reprojectconformal"
    GROUP = "conformal"
    MANUAL = "conformal.md"

    def displayName(self) -> str:
        return tr("Reproject to a conformal projection")

    def shortDescription(self) -> str:
        return tr("Reprojects a layer to or from a conformal map centred on your origin.")

    def tags(self) -> list[str]:
        return tr(
            "conformal,reproject,crs,oblique,Lambert,conic,stereographic,Mercator,Lagrange,"
            "Roussilhe,Hunger,Gauss-Krueger,scale,convergence"
        ).split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Reprojects a layer to a conformal projection about an origin, or back. The "
                "origin becomes (0, 0), with unit scale and north up; x is east and y north, in "
                "metres. Points gain the scale factor (scale) and the angle in degrees clockwise "
                "from true north to grid north (converg); a multipoint gains those of its first "
                "point."
            ),
            tr(
                "To reproduce a national grid, give its scale factor and its false easting and "
                "northing among the advanced parameters. They apply in both directions."
            ),
            tr(
                "After F. Hunger, the oblique conic projection draws the geodesics through any "
                "vertex straight, Lagrange's those through the origin, and the oblique Mercator "
                "those through the point a quarter circle away towards the vertex. This is exact "
                "on a sphere and very nearly so on the ellipsoid. “Compare conformal projections” "
                "helps to choose."
            ),
            tr(
                "The range is 9000 km from the origin for the conic and Mercator projections, "
                "15000 km for Lagrange's, and 3100 km for Roussilhe's and Hunger's; for "
                "Gauss-Krueger it is 3900 km from the central meridian. The first three have a "
                "seam along the meridian opposite the origin, and the conic one has another "
                "behind its vertex. Features out of range or across a seam are rejected."
            ),
            tr(
                "The output has a real CRS, which works in a QGIS without this plugin. Save it as "
                "a GeoPackage: several other formats cannot hold the CRS."
            ),
        ]

    def define_parameters(self) -> list[Any]:
        tolerance = parameters.hinted(
            parameters.number("TOLERANCE", tr("Tolerance (m)"), TOLERANCE_LIMITS, 1),
            tr(
                "The largest gap between an output edge and the true image of the input edge. "
                "0 moves the vertices and adds none."
            ),
        )
        grid = [
            precise(
                parameters.number(
                    "SCALE_FACTOR", tr("Scale factor at the origin"), _SCALE_LIMITS, 1
                )
            ),
            parameters.number("FALSE_EASTING", tr("False easting (m)"), _FALSE_LIMITS, 0),
            parameters.number("FALSE_NORTHING", tr("False northing (m)"), _FALSE_LIMITS, 0),
        ]
        return [
            parameters.source("INPUT", tr("Input layer")),
            parameters.choice("KIND", tr("Projection"), [tr(kind.title) for kind in ConformalKind]),
            *origin_parameters(),
            *vertex_parameters(),
            parameters.ellipsoid(),
            parameters.boolean("INVERSE", tr("Inverse: from x and y to longitude and latitude")),
            parameters.advanced(tolerance),
            *(parameters.advanced(parameters.added(number)) for number in grid),
            parameters.sink("OUTPUT", tr("Reprojected")),
            parameters.rejected(),
        ]

    def execute(self, run: Run) -> None:
        source = run.source("INPUT")
        kind, inverse = ConformalKind(run.choice("KIND")), run.boolean("INVERSE")
        vertex, tolerance = read_vertex(run), read_tolerance(run)
        if vertex and not kind.uses_vertex:
            run.warn(tr("This projection has no vertex, so the one given is not used."))
        layer_crs = source.crs if inverse else source.located_crs()
        ellipsoid = run.ellipsoid(layer_crs)
        grid = map(run.number, ("SCALE_FACTOR", "FALSE_EASTING", "FALSE_NORTHING"))
        projection = kind.build(ellipsoid, *read_origin(run), vertex).on_grid(*grid)
        crs = geographic_on(ellipsoid, layer_crs)
        run.info(tr("Ellipsoid: {name}").format(name=ellipsoid.name))
        if layer_crs.isValid() and ellipsoid != ellipsoid_of(layer_crs):
            text = tr(
                "This is not the ellipsoid of the layer's CRS. No datum is shifted, so the output "
                "may lie hundreds of metres from the input on a map. To change the datum, "
                "reproject the layer first."
            )
            run.warn(text)
        if inverse:
            _check_input_crs(run, source, projection)
            route = inverse_route(projection, tolerance)
        else:
            crs = conformal_crs(kind, projection, crs)
            if (gap := disagreement(projection, crs)) > _AGREEMENT:
                text = tr(
                    "The coordinates are exact, but for this origin and vertex PROJ computes the "
                    "output's CRS up to {gap:.2g} m off."
                )
                run.warn(text.format(gap=gap))
            route = forward_route(run, layer_crs, projection, tolerance)

        points = QgsWkbTypes.geometryType(source.wkb_type) == QgsWkbTypes.GeometryType.PointGeometry
        added = [("scale", float), ("converg", float)] if points else []
        sink = run.sink("OUTPUT", added, output_type(source), crs, source)
        warn_if_format_loses_crs(run, "OUTPUT", crs)
        annotate = scale_and_convergence(projection) if points else None
        move_features(run, source, route, sink, run.rejects(source), annotate)


def _check_input_crs(run: Run, source: Source, projection: ConformalMap) -> None:
    if source.crs.isValid() and disagreement(projection, source.crs) > _AGREEMENT:
        text = tr(
            "The layer's CRS, {crs}, is not the projection that these parameters define. Its "
            "coordinates are read as metres in that projection all the same."
        )
        run.warn(text.format(crs=describe(source.crs)))
