"""Graticule, outline and Tissot ellipses."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPalLayerSettings, QgsVectorLayer, QgsWkbTypes

from ...core.arrays import Array
from ...core.projections import graticule
from ...core.projections.tissot import distortion
from ...core.projections.world import EARTH_RADIUS, WorldProjection
from ..common.i18n import tr
from ..crs import catalog
from ..framework import parameters as p
from ..framework import styles
from ..framework.base import HaritaAlgorithm
from ..framework.formats import warn_if_format_loses_crs
from ..framework.run import Run
from ..geometry.densify import MOST_VERTICES, chord_distance, densify
from ..geometry.shapes import LINE, SHELL, Path, Shapes
from ..geometry.wkb import geometry_of
from ..tables.sinks import Sink

_LEAST_INTERVAL = 0.1
_TOLERANCE = 100.0


class Graticule(HaritaAlgorithm):
    ID = "graticule"
    GROUP = "worldmaps"
    MANUAL = "mayr.md"

    def displayName(self) -> str:
        return tr("Graticule and Tissot ellipses")

    def shortDescription(self) -> str:
        return tr("Draws a world map's meridians, parallels, outline and Tissot ellipses.")

    def tags(self) -> list[str]:
        return tr("graticule,grid,meridians,parallels,outline,tissot,indicatrix,world").split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Draws the meridians and parallels of a world map at every multiple of the "
                "interval (0.1° to 180°), and optionally its outline and Tissot's ellipses. The "
                "layers are in the projection's own CRS, on a sphere of radius 6371007.181 m."
            ),
            tr(
                "Tissot's ellipses show how a small circle is distorted. They stand on crossings "
                "at least 30° apart, where they fit inside the outline. Their fields give the "
                "scale along the meridian (h) and the parallel (k), the scale of areas, and the "
                "largest change of an angle in degrees (omega)."
            ),
        ]

    def define_parameters(self) -> list[Any]:
        return [
            p.projection(catalog.FRANZ_MAYR),
            p.number("CENTRAL_MERIDIAN", tr("Central meridian (degrees)"), p.MERIDIAN_LIMITS, 0),
            p.number("INTERVAL", tr("Interval (degrees)"), (_LEAST_INTERVAL, 180), 15),
            p.sink("OUTPUT", tr("Graticule"), p.LINES),
            p.sink("OUTLINE", tr("Outline"), p.POLYGONS, optional=True, created=True),
            p.sink("TISSOT", tr("Tissot ellipses"), p.POLYGONS, optional=True),
        ]

    def execute(self, run: Run) -> None:
        index = run.choice("PROJECTION")
        meridian = run.number("CENTRAL_MERIDIAN")
        interval = run.number("INTERVAL")
        projection, crs = catalog.world_projection(index), catalog.world_crs(index, meridian)

        def open_sink(name: str, fields: list[Any], kind: Any, style: styles.Style) -> Sink:
            sink = run.sink(name, fields, kind, crs, style=style)
            warn_if_format_loses_crs(run, name, crs)
            return sink

        fields: list[Any] = [("kind", str), ("degrees", float), ("label", str)]
        sink = open_sink("OUTPUT", fields, QgsWkbTypes.Type.LineString, style_lines)
        lines = graticule.lines(projection, meridian, interval)
        for done, line in enumerate(lines):
            run.progress(done / len(lines))
            kind = "meridian" if line.is_meridian else "parallel"
            sink.add([kind, line.degrees, _label(line)], _drawn(projection, LINE, line.points))

        outline = _drawn(projection, SHELL, graticule.outline())
        sink = open_sink("OUTLINE", [("projection", str)], QgsWkbTypes.Type.Polygon, style_outline)
        sink.add([projection.name], outline)

        fields = [(name, float) for name in ("h", "k", "area_scale", "omega", "lon", "lat")]
        sink = open_sink("TISSOT", fields, QgsWkbTypes.Type.Polygon, style_ellipses)
        if sink:
            longitude, latitude, relative = graticule.ellipse_centres(meridian, interval).T
            rings = EARTH_RADIUS * graticule.ellipses(projection, relative, latitude)
            measures = distortion(projection, relative, latitude)[:4]
            for ring, *values in zip(rings, *measures, longitude, latitude):
                ellipse = _single(Path(SHELL, ring))
                if outline.contains(ellipse):
                    sink.add(values, ellipse)


def _drawn(projection: WorldProjection, kind: int, points: Array) -> QgsGeometry:
    shapes = Shapes.from_paths([[Path(kind, points)]])
    tolerance = max(_TOLERANCE / EARTH_RADIUS, 8 * projection.precision)
    images, _ = densify(
        shapes,
        shapes.moved(*projection.forward(shapes.x, shapes.y)),
        shapes.is_edge().nonzero()[0],
        projection.forward,
        lambda *points: chord_distance(*points) / tolerance,
        MOST_VERTICES,
        lambda: None,
    )
    # Where the pole is a point, all its longitudes fall on one vertex.
    points = EARTH_RADIUS * images.points()
    moves = np.hypot(*np.diff(points, axis=0).T) > 1
    return _single(Path(kind, np.concatenate([points[:-1][moves], points[-1:]])))


def _single(path: Path) -> QgsGeometry:
    geometry = geometry_of([path])
    geometry.convertToSingleType()
    return geometry


def _label(line: graticule.Line) -> str:
    if line.degrees == 0 or abs(line.degrees) == 180:
        text = "{degrees}°"
    elif line.is_meridian:
        text = tr("{degrees}°E") if line.degrees > 0 else tr("{degrees}°W")
    else:
        text = tr("{degrees}°N") if line.degrees > 0 else tr("{degrees}°S")
    return text.format(degrees=f"{abs(line.degrees):.12g}")


def style_lines(layer: QgsVectorLayer) -> None:
    styles.set_symbol(layer, styles.line("90,120,150,150", 0.15))
    # Meridians are named beside the equator, and parallels at the western edge.
    along = """if("kind" = 'meridian', length($geometry) / 2, 0)"""
    anchor = f"line_interpolate_point($geometry, {along})"
    styles.set_labels(layer, '"label"', QgsPalLayerSettings.Placement.AroundPoint, anchor)


def style_outline(layer: QgsVectorLayer) -> None:
    # Faint, since it may be loaded above the land.
    styles.set_symbol(layer, styles.fill("110,170,220,40", "#40566b", 0.35))


def style_ellipses(layer: QgsVectorLayer) -> None:
    styles.set_symbol(layer, styles.fill("220,90,50,90", "#b5482a", 0.15))
