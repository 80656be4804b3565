"""Land, which lines and zones leave out, and the waters to which they may be limited."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import compress
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPoint, QgsRectangle

from ...core.arrays import Array
from ...core.coastline.results import Polygon
from ...core.errors import HaritaError
from ..common.log import Log
from ..common.workers import in_background
from ..geometry.overlay import checked, union, valid_polygon
from ..geometry.shapes import HOLE, SHELL, Path, Shapes
from ..geometry.wkb import geometry_of, paths_of, read_shapes
from .values import multiline

#: Edges of a coast or a line that share one bounding box.
_STRETCH = 64


def polygons_in(shapes: Shapes) -> Iterator[tuple[int, Polygon]]:
    """Each with its owner. Rings of under three corners enclose nothing, and are left out."""
    paths = np.split(shapes.points(), shapes.starts[1:-1])
    parts = np.append(np.flatnonzero(shapes.kinds != HOLE), len(shapes.kinds)).tolist()
    for first, end in zip(parts, parts[1:]):
        if shapes.kinds[first] == SHELL and len(paths[first]) >= 4:
            yield int(shapes.owners[first]), [ring for ring in paths[first:end] if len(ring) >= 4]


def polygons_of(geometry: QgsGeometry) -> list[Polygon]:
    return [polygon for _, polygon in polygons_in(read_shapes([geometry.asWkb().data()]))]


def multipolygon(polygons: Sequence[Polygon]) -> QgsGeometry:
    return geometry_of([ring for polygon in polygons for ring in _rings(polygon)])


def joined(polygons: list[Polygon]) -> list[Polygon]:
    """The union of polygons that may overlap, and need not be valid."""
    return polygons_of(union([valid_polygon(_rings(polygon)) for polygon in polygons]))


class DrawnLand:
    """``land``, and if there are ``waters`` all that lies outside those."""

    def __init__(self, log: Log, land: Region, waters: Region) -> None:
        self._log, self._land, self._waters = log, land, waters

    def crossings(self, line: Array) -> Array:
        self._log.check_cancel()
        (edges, boxes), own = self._edges, _stretches(line)
        own_boxes = _boxes(own)
        near = np.flatnonzero(_overlap(boxes, _box(own_boxes.reshape(-1, 2))))
        pairs = _overlap(boxes[near], own_boxes.T[:, :, None])
        if not pairs.any():
            return np.zeros((0, 2))
        coast = multiline([edges[i] for i in near[pairs.any(axis=0)].tolist()])
        met = multiline(list(compress(own, pairs.any(axis=1)))).intersection(coast)
        if met.isNull() and met.lastError():
            raise HaritaError(
                "The line could not be cut at the coast: {cause}", cause=met.lastError()
            )
        return np.concatenate([np.zeros((0, 2)), *(path.points for path in paths_of(met))])

    def covers(self, lon: Array, lat: Array) -> Array:
        covered = self._land.covers(lon, lat)
        return covered | ~self._waters.covers(lon, lat) if self._waters.polygons else covered

    def subtract_from(self, zone: QgsGeometry) -> QgsGeometry:
        """Any thread may call it."""
        if self._waters.polygons:
            waters = self._waters.near(zone)
            zone = waters if waters.isEmpty() else checked(zone.intersection(waters))
        land = self._land.near(zone)
        return zone if land.isEmpty() or zone.isEmpty() else checked(zone.difference(land))

    @cached_property
    def _edges(self) -> tuple[list[Array], Array]:
        polygons = self._land.polygons + self._waters.polygons
        stretches = [part for polygon in polygons for ring in polygon for part in _stretches(ring)]
        return stretches, _boxes(stretches)


class Region:
    """Valid polygons within ±180° that do not overlap."""

    def __init__(self, log: Log, polygons: list[Polygon]) -> None:
        self._log = log
        self.polygons = in_background(log, _on_the_map, polygons)
        self._boxes = _boxes([polygon[0] for polygon in self.polygons])
        self._engines: dict[int, tuple[QgsGeometry, Any]] = {}

    def near(self, geometry: QgsGeometry) -> QgsGeometry:
        """The polygons whose boxes meet that of one of the geometry's parts."""
        wanted = np.zeros(len(self.polygons), bool)
        for part in geometry.constParts():
            box = part.boundingBox()
            sides = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
            wanted |= _overlap(self._boxes, np.array(sides))
        return multipolygon([self.polygons[i] for i in np.flatnonzero(wanted).tolist()])

    def covers(self, lon: Array, lat: Array) -> Array:
        return np.array([self._covers(x, y) for x, y in zip(lon.tolist(), lat.tolist())], bool)

    def _covers(self, lon: float, lat: float) -> bool:
        self._log.check_cancel()
        point = QgsPoint(lon, lat)
        for index in np.flatnonzero(_overlap(self._boxes, np.array([lon, lat] * 2))).tolist():
            if index not in self._engines:
                polygon = multipolygon([self.polygons[index]])
                engine = QgsGeometry.createGeometryEngine(polygon.constGet())
                engine.prepareGeometry()
                # The engine does not keep its polygon alive.
                self._engines[index] = polygon, engine
            if self._engines[index][1].intersects(point):
                return True
        return False


def _on_the_map(polygons: list[Polygon]) -> list[Polygon]:
    found = []
    for polygon, (west, _, east, _) in zip(polygons, _boxes([p[0] for p in polygons]).tolist()):
        halves = [polygon] * (west < 180) + (
            [[r - [360, 0] for r in polygon]] if east > 180 else []
        )
        if len(halves) == 2:
            world = QgsGeometry.fromRect(QgsRectangle(-180, -90, 180, 90))
            cut = [checked(valid_polygon(_rings(half)).intersection(world)) for half in halves]
            halves = [part for half in cut for part in polygons_of(half)]
        found += halves
    return found if not found or multipolygon(found).isGeosValid() else joined(found)


def _rings(polygon: Polygon) -> list[Path]:
    return [Path(HOLE if number else SHELL, ring) for number, ring in enumerate(polygon)]


def _stretches(line: Array) -> list[Array]:
    return [line[start : start + _STRETCH + 1] for start in range(0, len(line) - 1, _STRETCH)]


def _box(points: Array) -> Array:
    return np.append(points.min(axis=0), points.max(axis=0))


def _boxes(lines: list[Array]) -> Array:
    """Rows of west, south, east and north."""
    if not lines:
        return np.zeros((0, 4))
    points, starts = np.concatenate(lines), np.cumsum([0, *map(len, lines[:-1])])
    return np.hstack([np.minimum.reduceat(points, starts), np.maximum.reduceat(points, starts)])


def _overlap(boxes: Array, box: Array) -> Array:
    west, south, east, north = boxes.T
    return (west <= box[2]) & (east >= box[0]) & (south <= box[3]) & (north >= box[1])
