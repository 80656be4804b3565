"""The input polygons as land, which lines and zones leave out."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsPoint

from ...core.arrays import Array
from ...core.errors import HaritaError, Message
from ..common.i18n import tr
from ..framework.run import Run
from ..geometry.longitudes import OVERSHOOT
from ..geometry.origins import Origin
from ..geometry.overlay import checked, union, valid_polygon
from ..geometry.route import LEAST_TOLERANCE, Journey, Route
from ..geometry.shapes import LINE, SHELL, Path, Shapes, parts_of
from ..geometry.wkb import geometry_of, paths_of

#: Edges of a coast that share one bounding box.
_STRETCH = 64
#: Metres. Land from a projected layer follows its edges at least this closely.
_LAND_TOLERANCE = 0.25


class DrawnLand:
    """Polygons in degrees, cut at the antimeridian. They may overlap, and need not be valid."""

    def __init__(self, run: Run, tolerance: float) -> None:
        self._run = run
        self._tolerance = max(min(tolerance, _LAND_TOLERANCE), LEAST_TOLERANCE)
        self.polygons: list[list[Path]] = []
        self._engines: dict[int, tuple[QgsGeometry, Any]] = {}

    def __bool__(self) -> bool:
        return bool(self.polygons)

    def add(
        self, shapes: Shapes, origin: Origin, features: Sequence[QgsFeature], is_coast: bool
    ) -> dict[int, Message]:
        """Takes the polygons among a layer's shapes. Returns why some could not be placed."""
        rings = shapes.kinds >= SHELL
        if not rings.any():
            return {}
        if not rings.all():
            points = shapes.points()[shapes.per_vertex(rings)]
            shapes = Shapes.from_points(
                points, shapes.sizes[rings], shapes.kinds[rings], shapes.owners[rings]
            )
        journey = Journey(Route(origin, tolerance=self._tolerance), self._run.check_cancel)
        long_way = _long_way(shapes) if is_coast and origin.long_edges is not None else set()
        shapes = journey.travel(shapes)
        for row in journey.crossing:
            text = tr(
                "Feature {id}: an edge spans over 180° of longitude and was taken the short way, "
                "across the antimeridian."
            ).format(id=features[row].id())
            self._run.warn_capped(tr("Features taken across the antimeridian"), text)
        for row in sorted(long_way - {*journey.crossing}):
            text = tr(
                "Feature {id}: an edge spans over 180° of longitude, so its land runs the long way "
                "round the Earth. If it should cross the antimeridian, use longitudes from 0 to "
                "360."
            ).format(id=features[row].id())
            self._run.warn_capped(tr("Features that run the long way round the Earth"), text)
        blocks = np.split(shapes.points(), shapes.starts[1:-1])
        parts = parts_of(list(map(Path, shapes.kinds.tolist(), blocks)))
        self.polygons += [part for part in parts if len(part[0].points) >= 4]
        return journey.failures

    def crossings(self, line: Array) -> Array:
        stretches, boxes = self._coast
        near = np.flatnonzero(_overlap(boxes, _box(line)))
        touched = np.zeros(len(near), bool)
        for start in range(0, len(line) - 1 if len(near) else 0, _STRETCH):
            self._run.check_cancel()
            touched |= _overlap(boxes[near], _box(line[start : start + _STRETCH + 1]))
        if not touched.any():
            return np.zeros((0, 2))
        coast = geometry_of([Path(LINE, stretches[i]) for i in near[touched].tolist()])
        met = geometry_of([Path(LINE, line)]).intersection(coast)
        if met.isNull() and met.lastError():
            raise HaritaError(
                "The line could not be cut at the coast: {cause}", cause=met.lastError()
            )
        return np.concatenate([np.zeros((0, 2)), *(path.points for path in paths_of(met))])

    def covers(self, lon: Array, lat: Array) -> Array:
        return np.array([self._covers(x, y) for x, y in zip(lon.tolist(), lat.tolist())], bool)

    def subtract_from(self, polygon: QgsGeometry) -> QgsGeometry:
        box = polygon.boundingBox()
        corners = np.array([box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()])
        near = [self.polygons[i] for i in np.flatnonzero(_overlap(self._boxes, corners)).tolist()]
        land = geometry_of([ring for part in near for ring in part if len(ring.points) >= 4])
        if near and not land.isGeosValid():
            parts = []
            for part in near:
                self._run.check_cancel()
                parts.append(valid_polygon(part))
            land = union(parts)
        self._run.check_cancel()
        return polygon if land.isEmpty() else checked(polygon.difference(land))

    def _covers(self, lon: float, lat: float) -> bool:
        self._run.check_cancel()
        point = QgsPoint(lon, lat)
        for index in np.flatnonzero(_overlap(self._boxes, np.array([lon, lat] * 2))).tolist():
            if index not in self._engines:
                polygon = geometry_of([r for r in self.polygons[index] if len(r.points) >= 4])
                engine = QgsGeometry.createGeometryEngine(polygon.constGet())
                engine.prepareGeometry()
                # The engine does not keep its polygon alive.
                self._engines[index] = polygon, engine
            if self._engines[index][1].intersects(point):
                return True
        return False

    @cached_property
    def _boxes(self) -> Array:
        return _boxes([polygon[0].points for polygon in self.polygons])

    @cached_property
    def _coast(self) -> tuple[list[Array], Array]:
        stretches = [
            ring.points[start : start + _STRETCH + 1]
            for polygon in self.polygons
            for ring in polygon
            for start in range(0, len(ring.points) - 1, _STRETCH)
        ]
        return stretches, _boxes(stretches)


def _long_way(shapes: Shapes) -> set[int]:
    """The features with an edge, in degrees, whose geodesic goes the other way round the Earth."""
    span, on_pole = np.abs(np.diff(shapes.x)), np.abs(shapes.y[1:] + shapes.y[:-1]) >= 180
    edges = np.flatnonzero(shapes.is_edge() & (span > 180) & (span < 360 - OVERSHOOT) & ~on_pole)
    return set(shapes.owners[shapes.path_of(edges)].tolist())


def _box(points: Array) -> Array:
    return np.append(points.min(axis=0), points.max(axis=0))


def _boxes(lines: list[Array]) -> Array:
    """Rows of west, south, east and north."""
    points, starts = np.concatenate(lines), np.cumsum([0, *map(len, lines[:-1])])
    return np.hstack([np.minimum.reduceat(points, starts), np.maximum.reduceat(points, starts)])


def _overlap(boxes: Array, box: Array) -> Array:
    west, south, east, north = boxes.T
    return (west <= box[2]) & (east >= box[0]) & (south <= box[3]) & (north >= box[1])
