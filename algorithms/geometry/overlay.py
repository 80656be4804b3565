"""Repairing polygons with GEOS, and giving back the Z and M that it drops."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from itertools import compress, starmap
from typing import TypeVar

import numpy as np
from qgis.core import QgsAbstractGeometry, QgsGeometry, QgsPoint, QgsSpatialIndex, QgsWkbTypes

from ...core.arrays import Array
from ...core.errors import HaritaError
from ..common.workers import in_background
from .densify import chord_offset
from .shapes import HOLE, LINE, SHELL, Path, Shapes, parts_of
from .stages import Batch
from .wkb import geometry_of, paths_of

# GEOS takes about a tenth of a second over this many.
_MANY_VERTICES = 30_000

_Result = TypeVar("_Result")


class _NothingToRepair(Exception):
    """Leaves a valid feature as it is, with its parts in their order."""


def checked(result: QgsGeometry) -> QgsGeometry:
    """The polygons in the result of an overlay; an error if GEOS gave up."""
    if result.isNull() and result.lastError():
        raise HaritaError("The polygon could not be cut: {cause}", cause=result.lastError())
    if result.type() == QgsWkbTypes.GeometryType.PolygonGeometry:
        return result
    return geometry_of([path for path in paths_of(result) if path.kind >= SHELL])


def valid_polygon(paths: Sequence[Path]) -> QgsGeometry:
    """One shell with its holes. Where rings cross, the even-odd rule says what is inside."""
    if len(paths[0].points) < 4:
        return QgsGeometry()
    rings = [path for path in paths if len(path.points) >= 4]
    polygon = geometry_of(rings)
    if polygon.isGeosValid():
        return polygon
    # GEOS's own repair takes a time that grows with the square of the number of crossings.
    edges = QgsGeometry.unaryUnion([geometry_of([Path(LINE, ring.points) for ring in rings])])
    faces = QgsGeometry.polygonize([edges]).asGeometryCollection()
    places = [face.pointOnSurface() for face in faces]
    kept = list(compress(faces, _meets(polygon, [place.constGet() for place in places])))
    whole = QgsGeometry.collectGeometry(kept)
    return whole if not kept or whole.isGeosValid() else union(kept)


def _meets(polygon: QgsGeometry, others: Iterable[QgsAbstractGeometry]) -> list[bool]:
    """A point is inside by the even-odd rule, so for points the polygon need not be valid."""
    engine = QgsGeometry.createGeometryEngine(polygon.constGet())
    engine.prepareGeometry()
    return [engine.intersects(other) for other in others]


def union(geometries: Sequence[QgsGeometry]) -> QgsGeometry:
    present = [geometry for geometry in geometries if not geometry.isEmpty()]
    if len(present) < 2:
        return present[0] if present else QgsGeometry()
    return checked(QgsGeometry.unaryUnion(present))


def merged(geometries: Sequence[QgsGeometry]) -> QgsGeometry:
    """The union of valid geometries that mostly lie apart: only parts that meet are overlaid."""
    present = [geometry for geometry in geometries if not geometry.isEmpty()]
    if len(present) < 2:
        return union(present)
    found = [
        (part, at) for at, whole in enumerate(present) for part in whole.asGeometryCollection()
    ]
    # Preparing the larger of two parts pays, since it meets many small ones.
    parts, sources = zip(*sorted(found, key=lambda item: -item[0].constGet().nCoordinates()))
    boxes, index = [part.boundingBox() for part in parts], QgsSpatialIndex()
    for number, box in enumerate(boxes):
        index.addFeature(number, box)
    meets = np.zeros(len(parts), dtype=bool)
    for number, part in enumerate(parts):
        near = index.intersects(boxes[number])
        if others := [at for at in near if at > number and sources[at] != sources[number]]:
            met = list(compress(others, _meets(part, [parts[at].constGet() for at in others])))
            meets[[number, *met] if met else []] = True
    joined = union(list(compress(parts, meets))).asGeometryCollection()
    return QgsGeometry.collectGeometry([*joined, *compress(parts, ~meets)])


def reworked(
    paths: Sequence[Path],
    batch: Batch,
    chosen: Array,
    rework: Callable[[list[list[Path]]], list[Path]],
) -> list[Path]:
    """A feature's paths, after ``rework`` has made new polygons of those with a chosen ring.

    It gets each shell with the chosen holes only. An ocean's other holes stay out of GEOS, valid
    or not, and go back into whichever new shell holds them.
    """
    kinds = np.array([path.kind for path in paths])
    part = np.cumsum(kinds != HOLE, dtype=np.intp)
    involved = np.isin(part, part[chosen & (kinds >= SHELL)])
    rings = list(compress(paths, involved))
    chosen = _with_touching(rings, (chosen | (kinds == SHELL))[involved])
    polygons = heeding_cancel(batch, rework, list(compress(rings, chosen))) if rings else []
    batch.check_cancel()
    return [*compress(paths, ~involved), *_with_holes(polygons, list(compress(rings, ~chosen)))]


def heeding_cancel(
    batch: Batch, overlay: Callable[[list[list[Path]]], _Result], rings: list[Path]
) -> _Result:
    """Calls ``overlay`` on the rings' polygons; in a thread if GEOS may take long."""
    if sum(len(ring.points) for ring in rings) < _MANY_VERTICES:
        return overlay(parts_of(rings))
    return in_background(batch, overlay, parts_of(rings))


def _with_touching(rings: list[Path], chosen: Array) -> Array:
    """Adds the holes that hang on a chosen ring by shared vertices: they may part a polygon."""
    if chosen.all():
        return chosen
    # One number for a position sorts faster than two, and a chance match does no harm.
    keys = np.concatenate([ring.points[1:, :2] for ring in rings]) @ [1, math.pi]
    order = np.argsort(keys)
    same = np.flatnonzero(np.diff(keys[order]) == 0)
    ends = np.cumsum([len(ring.points) - 1 for ring in rings], dtype=np.intp)
    pairs = np.searchsorted(ends, np.stack([order[same], order[same + 1]]), side="right")
    while (spreads := chosen[pairs[0]] != chosen[pairs[1]]).any():
        chosen[pairs[:, spreads]] = True
    return chosen


def _with_holes(polygons: list[Path], holes: list[Path]) -> list[Path]:
    """Puts each hole in the smallest shell that holds it, or else in the largest."""
    if not holes or not polygons:
        return polygons
    parts = parts_of(polygons)
    parts.sort(key=lambda part: np.prod(np.ptp(part[0].points[:, :2], axis=0)))
    places = np.array([hole.points[0, :2] for hole in holes])
    homeless = np.ones(len(holes), dtype=bool)
    for part in parts[:-1]:
        shell = part[0].points[:, :2]
        in_box = ((places >= shell.min(axis=0)) & (places <= shell.max(axis=0))).all(axis=1)
        if len(candidates := np.flatnonzero(homeless & in_box)):
            points = starmap(QgsPoint, places[candidates].tolist())
            held = candidates[_meets(geometry_of(part[:1]), points)]
            part += [holes[index] for index in held.tolist()]
            homeless[held] = False
    parts[-1] += compress(holes, homeless)
    return [ring for part in parts for ring in part]


def repair(shapes: Shapes, batch: Batch, doubtful: Array) -> Shapes:
    """Makes valid the polygons that have a doubtful ring, as far as those rings go."""

    def valid(parts: list[list[Path]]) -> list[Path]:
        rings = [ring for part in parts for ring in part]
        if geometry_of(rings).isGeosValid():
            raise _NothingToRepair
        batch.check_cancel()
        whole = merged([valid_polygon(part) for part in parts])
        return with_measures(whole, [ring.points for ring in rings])

    features: dict[int, list[Path]] = {}
    for owner in np.unique(shapes.owners[doubtful & (shapes.kinds >= SHELL)]).tolist():
        batch.check_cancel()
        try:
            with suppress(_NothingToRepair):
                chosen = doubtful[shapes.path_range(owner)]
                features[owner] = reworked(shapes.paths(owner), batch, chosen, valid)
            if features.get(owner) == []:
                raise HaritaError("The polygon has no area inside the map's outline.")
        except HaritaError as error:
            features[owner], batch.failures[owner] = [], error
    return shapes.replaced(features)


def with_measures(geometry: QgsGeometry, sources: Sequence[Array]) -> list[Path]:
    """The paths of an overlay of ``sources``. New vertices take Z and M from the nearest edge."""
    paths = paths_of(geometry)
    if not paths or sources[0].shape[1] == 2:
        return paths
    known = np.concatenate(sources)
    keys = known[:, 0] + 1j * known[:, 1]
    order = np.argsort(keys, kind="stable")
    points = np.concatenate([path.points for path in paths])
    wanted = points[:, 0] + 1j * points[:, 1]
    match = order[np.minimum(np.searchsorted(keys[order], wanted), len(order) - 1)]
    measures = known[match, 2:]
    start = np.concatenate([source[:-1] for source in sources]).T
    span = np.concatenate([np.diff(source, axis=0) for source in sources]).T
    for index in np.flatnonzero(keys[match] != wanted):
        offset, along = chord_offset(start[:2] - points[index, :, None], span[:2])
        edge = np.argmin(np.hypot(*offset))
        measures[index] = start[2:, edge] + along[edge] * span[2:, edge]
    ends = np.cumsum([len(path.points) for path in paths])[:-1]
    blocks = np.split(np.column_stack([points, measures]), ends)
    return [Path(path.kind, block) for path, block in zip(paths, blocks)]
