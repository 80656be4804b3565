"""From the outlines of zones to their polygons."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

import numpy as np
from qgis.core import QgsGeometry

from ...core.arrays import Array
from ...core.boundaries.zones import Zones, ring_areas
from ...core.errors import HaritaError
from ..framework.run import Run
from ..geometry.overlay import union
from ..geometry.shapes import Path, parts_of
from ..geometry.wkb import geometry_of, paths_of
from .parties import Parties
from .values import multiline

_MAP_EDGE = np.array([[-180.0, -90], [180, -90], [180, 90], [-180, 90], [-180, -90]])
#: Metres. A part that is on average narrower lies between two copies of one border.
_SLIVER = 1e-3


def zone_polygons(
    run: Run, zones: Zones, parties: Parties
) -> Iterator[tuple[int, QgsGeometry, float]]:
    """Each party that has waters, with their polygons and their area in square metres.

    All are faces of one network of lines, so neighbours have neither gaps nor overlaps.
    """
    network = QgsGeometry.unaryUnion([multiline([*zones.outlines(), _MAP_EDGE])])
    run.check_cancel()
    polygons = QgsGeometry.polygonize([network])
    if polygons.isEmpty():
        raise HaritaError("The zones could not be built: {cause}", cause=polygons.lastError())
    run.check_cancel()
    faces = parts_of(paths_of(polygons))
    owners = zones.face_owners([[ring.points for ring in face] for face in faces])
    unknown = [index for index, owner in enumerate(owners) if owner is None]
    inner = [geometry_of(faces[index]).pointOnSurface().asPoint() for index in unknown]
    lon, lat = [point.x() for point in inner], [point.y() for point in inner]
    for index, owner in zip(unknown, zones.owners(lon, lat, lambda _: run.check_cancel()).tolist()):
        owners[index] = owner
    by_party: dict[int, list[list[Path]]] = {}
    for face, party in zip(faces, owners):
        if party is not None and party >= 0:
            by_party.setdefault(party, []).append(face)
    for party, own in sorted(by_party.items()):
        run.check_cancel()
        zone = union([geometry_of(face) for face in own])
        if parties.land is not None:
            zone = parties.land.subtract_from(zone)
        run.check_cancel()
        rings = paths_of(zone)
        areas = iter(ring_areas([ring.points for ring in rings], parties.ellipsoid).tolist())
        kept, total = [], 0.0
        for part in parts_of(rings):
            shell, *holes = islice(areas, len(part))
            if shell > _SLIVER * _rough_length(part[0].points) / 2:
                kept += part
                total += shell - sum(holes)
        if kept:
            yield party, geometry_of(kept), total


def _rough_length(ring: Array) -> float:
    east, north = np.diff(ring, axis=0).T
    return float(np.hypot(east * np.cos(np.radians(ring[1:, 1])), north).sum()) * 111e3
