"""Reproject a raster to a world map."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterRasterLayer

from ...core.arrays import Array
from ...core.projections.newton import NewtonInverse
from ...core.projections.sheet_outline import Outline
from ...core.projections.world import EARTH_RADIUS, wrap_longitude
from ..common.i18n import tr
from ..crs import catalog
from ..framework import parameters as p
from ..framework.base import HaritaAlgorithm
from ..framework.run import Run
from ..rasters.output import Output, empty_value, output_parameter, resampling_parameter
from ..rasters.pixels import Pixels
from ..rasters.resampling import Method, Sampler
from ..rasters.warp import output_frame, shown_places, warped
from .coverage import Coverage


class ReprojectWorldRaster(HaritaAlgorithm):
    ID = "reprojectworldraster"
    GROUP = "worldmaps"
    MANUAL = "worldmaps.md"

    def displayName(self) -> str:
        return tr("Reproject raster to a world map")

    def shortDescription(self) -> str:
        return tr("Warps a raster into a world projection, with any central meridian.")

    def tags(self) -> list[str]:
        return tr(
            "raster,warp,reproject,world,map,projection,Pacific,Mayr,Equal Earth,Robinson"
        ).split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Warps a global or regional raster into a world projection. The map is complete "
                "to the poles and the outline, and transparent outside it. The input may be in "
                "any CRS, and its longitudes may run from 0° to 360°."
            ),
            tr(
                "Pictures get an alpha band, and measurements a no-data value. For classes, such "
                "as land cover, choose “Nearest neighbour”: it keeps the values and the palette, "
                "which the other methods turn into colours."
            ),
            tr(
                "The output has the CRS of “Graticule and Tissot ellipses”. Where a format cannot "
                "hold that CRS, it is in the file with the ending .aux.xml: keep the two together."
            ),
        ]

    def define_parameters(self) -> list[Any]:
        size = p.number("RESOLUTION", tr("Pixel size (m)"), (1e-9, 1e9), optional=True)
        return [
            QgsProcessingParameterRasterLayer("INPUT", tr("Input raster")),
            p.projection(catalog.FRANZ_MAYR),
            p.number("CENTRAL_MERIDIAN", tr("Central meridian (degrees)"), p.MERIDIAN_LIMITS, 0),
            resampling_parameter(),
            p.advanced(p.hinted(size, tr("If empty, that of the input's middle pixel."))),
            output_parameter(tr("World raster")),
        ]

    def execute(self, run: Run) -> None:
        index, meridian = run.choice("PROJECTION"), run.number("CENTRAL_MERIDIAN")
        method, resolution = Method(run.choice("RESAMPLING")), run.optional_number("RESOLUTION")
        layer = run.raster("INPUT")
        pixels = Pixels(layer, keep_palette=method is Method.NEAREST)
        output = Output(run, pixels, empty_value(pixels))
        coverage = Coverage(run, pixels, layer.crs())
        natural = EARTH_RADIUS * coverage.pixel_size()
        projection = catalog.world_projection(index)
        places = shown_places(coverage.shows, coverage.border(), meridian)
        x, y = EARTH_RADIUS * np.array(projection.forward(*places))
        size = resolution or natural
        frame = output_frame((x.min(), y.min(), x.max(), y.max()), size, fitted=not resolution)
        inverse, outline = projection.inverse or NewtonInverse(projection), Outline(projection)

        def to_pixel(x: Array, y: Array) -> tuple[Array, Array]:
            x, y = x / EARTH_RADIUS, y / EARTH_RADIUS
            near = outline.rough_distance(x, y) < outline.roughness
            longitude, latitude = inverse(x[near], y[near])
            column, row = np.full((2, len(x)), np.nan)
            column[near], row[near] = coverage.to_pixel(
                wrap_longitude(longitude + meridian), latitude
            )
            return column, row

        sampler = Sampler(pixels, method, size / natural, coverage.wraps)
        output.write(
            frame, catalog.world_crs(index, meridian), warped(run, sampler, frame, to_pixel)
        )
