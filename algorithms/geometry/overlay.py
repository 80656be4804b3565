"""Repairing polygons with GEOS, and giving back the Z and M that it drops."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...core.arrays import Array
from ...core.errors import HaritaError
from .densify import chord_offset
from .shapes import SHELL, Path, parts_of
from .wkb import geometry_of, paths_of

# Comparing the boxes of this many polygons is still cheaper than a union that joins nothing.
_MOST_COMPARED = 50


def checked(result: QgsGeometry) -> QgsGeometry:
    """The polygons in the result of an overlay; an error if GEOS gave up."""
    if result.isNull() and result.lastError():
        raise HaritaError("The polygon could not be cut: {cause}", cause=result.lastError())
    if result.type() == QgsWkbTypes.GeometryType.PolygonGeometry:
        return result
    return geometry_of([path for path in paths_of(result) if path.kind >= SHELL])


def valid_polygon(paths: Sequence[Path]) -> QgsGeometry:
    """One shell with its holes. A self-crossing ring keeps all its loops."""
    if len(paths[0].points) < 4:
        return QgsGeometry()
    geometry = geometry_of([path for path in paths if len(path.points) >= 4])
    return geometry if geometry.isGeosValid() else checked(geometry.makeValid())


def union(geometries: Sequence[QgsGeometry]) -> QgsGeometry:
    present = [geometry for geometry in geometries if not geometry.isEmpty()]
    if len(present) < 2:
        return present[0] if present else QgsGeometry()
    if len(present) <= _MOST_COMPARED:
        boxes = [geometry.boundingBox() for geometry in present]
        if not any(a.intersects(b) for a, b in combinations(boxes, 2)):
            return QgsGeometry.collectGeometry(present)
    return checked(QgsGeometry.unaryUnion(present))


def repaired(paths: Sequence[Path]) -> list[Path] | None:
    """A feature's paths with its polygons made valid, or None if they are valid."""
    rings = [path for path in paths if path.kind >= SHELL]
    if not rings or geometry_of(rings).isGeosValid():
        return None
    whole = union([valid_polygon(part) for part in parts_of(rings)])
    others = [path for path in paths if path.kind < SHELL]
    return others + with_measures(whole, [ring.points for ring in rings])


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
