"""Georeference a scanned world map."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingParameterCrs,
    QgsProcessingParameterExtent,
    QgsProcessingParameterRasterLayer,
)

from ...core.arrays import Array
from ...core.errors import HaritaError
from ...core.projections.sheet import Axes, Sheet
from ..common.i18n import tr
from ..crs.catalog import world_crs
from ..crs.locate import locator
from ..crs.parts import wgs84
from ..framework import parameters as p
from ..framework.base import HaritaAlgorithm
from ..framework.run import Run
from ..rasters.output import Output, output_parameter, resampling_parameter
from ..rasters.resampling import Method, Sampler
from ..rasters.warp import Bounds, output_frame, warped
from .control import residuals_parameter
from .layer_crs import usable_crs
from .pictures import scan_picture
from .placement import (
    Placement,
    optional_projection,
    place_sheet,
    placement_help,
    placement_outputs,
    placement_parameters,
)
from .scan import Scan
from .scan_extent import bounds_in, scanned_places, units_per_radius


class GeoreferenceScan(HaritaAlgorithm):
    ID = "georeferencescan"
    GROUP = "worldmaps"
    MANUAL = "sheets.md"

    def displayName(self) -> str:
        return tr("Georeference a scanned world map")

    def shortDescription(self) -> str:
        return tr("Warps a picture of a world map into a georeferenced raster.")

    def tags(self) -> list[str]:
        return tr("georeference,scan,raster,warp,atlas,hammer,mollweide,control points").split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Warps the scan of a printed world map into any CRS, through the map's own "
                "projection. Colour, grey and paletted images work. The output is transparent "
                "wherever the scan shows nothing of the Earth."
            ),
            placement_help(),
            tr(
                "Sheet coordinates are those in which QGIS shows the image: without "
                "georeferencing, x is the column and y is minus the row. Rows that count "
                "downwards from 0, as in an image editor, are recognised too."
            ),
        ]

    def define_parameters(self) -> list[Any]:
        size = p.number(
            "RESOLUTION",
            tr("Pixel size (units of the target CRS)"),
            (1e-9, 1e9),
            optional=True,
        )
        extent = QgsProcessingParameterExtent("EXTENT", tr("Extent of the output"), optional=True)
        return [
            QgsProcessingParameterRasterLayer("INPUT", tr("Scanned image")),
            *placement_parameters(),
            # Unless it is optional, QGIS 3.22 refuses a call that relies on the default.
            QgsProcessingParameterCrs("TARGET_CRS", tr("Target CRS"), "EPSG:4326", optional=True),
            p.hinted(
                optional_projection("TARGET_PROJECTION", tr("Or a world projection as the target")),
                tr("Replaces the target CRS. The new map is centred on Greenwich."),
            ),
            p.advanced(resampling_parameter()),
            p.advanced(p.hinted(size, tr("If empty, the output has the scale of the scan."))),
            p.advanced(extent),
            output_parameter(tr("Georeferenced image")),
            residuals_parameter(),
        ]

    def define_outputs(self) -> list[Any]:
        return placement_outputs()

    def execute(self, run: Run) -> None:
        layer = run.raster("INPUT")
        target = self._target(run)
        method, resolution = Method(run.choice("RESAMPLING")), run.optional_number("RESOLUTION")
        scan = Scan(layer)
        output = Output(run, scan.pixels)
        picture = partial(scan_picture, scan, lambda _: run.check_cancel())
        sheet = _on_scan(run, place_sheet(run, layer.crs(), picture), scan)

        places = scanned_places(scan, sheet)
        bounds = self._extent(run, target) or bounds_in(run, target, *places)
        natural = units_per_radius(target) * scan.frame.pixel_size / sheet.radius
        size = resolution or natural
        frame = output_frame(bounds, size, fitted=not resolution)
        locate = locator(target, wgs84(), run.context.transformContext())

        def to_pixel(x: Array, y: Array) -> tuple[Array, Array]:
            longitude, latitude = locate(x, y) if locate else (x, y)
            latitude = np.where(np.abs(latitude) <= 90, latitude, np.nan)
            return scan.frame.pixel(*sheet.place(longitude, latitude))

        sampler = Sampler(scan.pixels, method, size / natural)
        output.write(frame, target, warped(run, sampler, frame, to_pixel))

    def _target(self, run: Run) -> QgsCoordinateReferenceSystem:
        if run.given("TARGET_PROJECTION"):
            return world_crs(run.choice("TARGET_PROJECTION"))
        target = usable_crs(self.parameterAsCrs(run.parameters, "TARGET_CRS", run.context))
        if not target.isValid():
            raise HaritaError("{parameter} is not a valid CRS.", parameter=run.label("TARGET_CRS"))
        return target

    def _extent(self, run: Run, crs: QgsCoordinateReferenceSystem) -> Bounds | None:
        if not run.given("EXTENT"):
            return None
        extent = self.parameterAsExtent(run.parameters, "EXTENT", run.context, crs)
        if extent.isEmpty() or not extent.isFinite():
            raise HaritaError("{parameter} has no area.", parameter=run.label("EXTENT"))
        return extent.xMinimum(), extent.yMinimum(), extent.xMaximum(), extent.yMaximum()


def _on_scan(run: Run, placement: Placement, scan: Scan) -> Sheet:
    """Settles whether y is a row of a bare image, and checks the control points against it."""
    sheet, points = placement.sheet, placement.points
    if scan.is_bare and (placement.by_size or points is not None):
        as_rows = (sheet.centre.imag if points is None else np.median(points[1])) > 0
        if as_rows:
            scan.count_rows_as_y()
            run.info(tr("y is taken as the image's row, counted downwards from its top."))
        if points is None and run.choice("AXES") != Axes.NORTH_EAST:
            sheet = replace(sheet, north=sheet.radius * (-1j if as_rows else 1j))
        elif points is None and not as_rows:
            run.warn(
                tr(
                    "With x north and y east, the image is taken as a mirror image of the world. "
                    "If east is at its bottom, give the centre's y as a positive row."
                )
            )
        if points is None and not sheet.centre:
            run.warn(tr("The map's centre is at (0, 0), which is a corner of the image."))
    if points is not None:
        if not scan.contains(*points).all():
            raise HaritaError(
                "Some control points lie outside the image. Give their positions in the "
                "coordinates in which QGIS shows the image."
            )
        if scan.is_bare and sheet.mirrored != as_rows and not run.boolean("SKY"):
            run.warn(
                tr(
                    "The control points make the image a mirror image of the world. If it is "
                    "not, the signs of the longitudes or latitudes are wrong, or y was counted "
                    "upwards from the image's bottom."
                )
            )
    return sheet
