"""Place a sheet by its coasts."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.arrays import Array
from ...core.errors import HaritaError
from ...core.matching.match import CoastFit, CoastMatch
from ...core.projections.world import wrap_longitude
from ..common.i18n import tr
from ..framework import parameters as p
from ..framework import styles
from ..framework.base import HaritaAlgorithm
from ..framework.run import Run
from . import control
from .coasts import match_coasts
from .match_report import write_report
from .pictures import scan_picture, tracing_picture
from .placement import optional_projection, placement_outputs, record
from .scan import Scan

# In degrees: most printed graticules have these lines, so the points can be checked against them.
_INTERVAL = 30
# The share of the progress bar that reading the sheet takes.
_READING = 0.3


class PlaceSheet(HaritaAlgorithm):
    ID = "placesheet"
    GROUP = "worldmaps"
    MANUAL = "sheets.md"

    def displayName(self) -> str:
        return tr("Place a sheet by its coasts")

    def shortDescription(self) -> str:
        return tr("Finds the projection and the placement of a world map, with no control points.")

    def tags(self) -> list[str]:
        return tr("georeference,automatic,match,coasts,scan,tracing,control points").split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Finds the projection, the central meridian and the placement of a picture or a "
                "tracing of a world map, by matching its coasts to the world map that QGIS ships."
            ),
            tr(
                "A picture may have a graticule, borders, labels, a frame and a legend, and may "
                "be up to 5° askew. A tracing may be in any unit, may be mirrored, and may lack "
                "some continents."
            ),
            tr(
                "The result is a layer of control points, which can be edited and given to the "
                "other algorithms for sheets. The report shows the true coasts over the sheet. A "
                "sheet whose coasts fit none of the projections is refused: place that one by "
                "control points of your own."
            ),
        ]

    def define_parameters(self) -> list[Any]:
        kinds = [p.LINES, p.POLYGONS]
        return [
            QgsProcessingParameterRasterLayer("IMAGE", tr("Scanned image"), optional=True),
            QgsProcessingParameterFeatureSource("TRACING", tr("Or a tracing"), kinds, None, True),
            p.hinted(
                optional_projection("PROJECTION", tr("Projection")),
                tr("If empty, it is found. If it is given, the coasts may fit less well."),
            ),
            p.advanced(control.meridian_parameter()),
            p.sink("OUTPUT", tr("Control points"), p.POINTS),
            p.sink("RANKING", tr("Ranked projections"), p.TABLE, optional=True),
            p.report(),
        ]

    def define_outputs(self) -> list[Any]:
        return [control.best_output(), *placement_outputs()]

    def execute(self, run: Run) -> None:
        if run.given("IMAGE") == run.given("TRACING"):
            raise HaritaError(
                "Give either {image} or {tracing}, and leave the other empty.",
                image=run.label("IMAGE"),
                tracing=run.label("TRACING"),
            )
        scan = None
        if run.given("IMAGE"):
            layer = run.raster("IMAGE")
            scan, name, crs = Scan(layer), layer.name(), layer.crs()
            picture = scan_picture(scan, lambda done: run.progress(_READING * done))
        else:
            source = run.source("TRACING")
            picture, name, crs = tracing_picture(source), source.name, source.crs
        chosen = run.choice("PROJECTION") if run.given("PROJECTION") else None
        match, fit = match_coasts(
            run, picture, lambda done: run.progress(_READING + (1 - _READING) * done), chosen
        )
        points = _write_points(run, fit, scan, crs)
        _write_ranking(run, match)
        if path := run.file("REPORT"):
            write_report(path, name, picture, match, fit, points)
        run.results["BEST"] = fit.index
        record(run, fit.sheet, fit.rms)


def _write_points(
    run: Run, fit: CoastFit, scan: Scan | None, crs: QgsCoordinateReferenceSystem
) -> Array:
    """The graticule's crossings that are on the scan. Returns their longitude + i latitude."""
    sheet, meridian = fit.sheet, fit.sheet.central_meridian
    crossings = wrap_longitude(np.arange(0, 360, _INTERVAL) - meridian)
    # Points on both edges say where a cylindrical map ends.
    relative, latitude = np.meshgrid(
        np.union1d(crossings, [-180, 180]), np.arange(-60.0, 61, _INTERVAL)
    )
    longitude, latitude = relative.ravel() + meridian, latitude.ravel()
    x, y = sheet.place(longitude, latitude)
    shown = scan.contains(x, y) if scan else slice(None)
    rows = np.column_stack([x, y, wrap_longitude(longitude).round(6) + 0.0, latitude])[shown]
    fields = [("lon", float), ("lat", float), *control.PLACEMENT_FIELDS]
    sink = run.sink("OUTPUT", fields, QgsWkbTypes.Type.Point, crs, style=style_points)
    for row in rows.tolist():
        sink.add(
            [*row[2:], fit.index, int(fit.affine)], QgsGeometry.fromPointXY(QgsPointXY(*row[:2]))
        )
    return (longitude + 1j * latitude)[shown]


def style_points(layer: QgsVectorLayer) -> None:
    styles.set_symbol(layer, styles.marker("#0072b2", 2.2))
    styles.set_labels(layer, """round("lon", 1) || '°, ' || "lat" || '°'""")


def _write_ranking(run: Run, match: CoastMatch) -> None:
    sink = run.sink("RANKING", [*control.RANKING_FIELDS, ("misfit", float)])
    for rank, fit in enumerate(match.ranking, 1):
        sheet = fit.sheet
        placed = fit.rms, sheet.central_meridian, sheet.radius
        sink.add([rank, sheet.projection.name, *placed, fit.plausible, fit.index, fit.misfit])
