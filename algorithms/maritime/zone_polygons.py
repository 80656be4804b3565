"""From the outlines of zones to their polygons."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

import numpy as np
from qgis.core import QgsGeometry

from ...core.arrays import Array
from ...core.boundaries.zones import Zones, ring_areas
from ...core.coastline.results import Polygon
from ...core.ellipsoid import Ellipsoid
from ...core.errors import HaritaError
from ..common.workers import in_threads
from ..framework.run import Run
from ..geometry.overlay import union
from .land import DrawnLand, multipolygon, polygons_of
from .values import multiline

_MAP_EDGE = np.array([[-180.0, -90], [180, -90], [180, 90], [-180, 90], [-180, -90]])
#: Metres. A part that is on average narrower lies between two copies of one border.
_SLIVER = 1e-3


def zone_polygons(
    run: Run, zones: Zones, land: DrawnLand | None, ellipsoid: Ellipsoid
) -> Iterator[tuple[int, QgsGeometry, float]]:
    """Each party that has waters, with their polygons and their area in square metres.

    Neighbours are bounded by the same lines, so they have neither gaps nor overlaps.
    """

    def waters(faces: list[Polygon]) -> tuple[QgsGeometry, float]:
        zone = multipolygon(faces)
        if not zone.isGeosValid():
            zone = union([multipolygon([face]) for face in faces])
        return _measured(zone if land is None else land.subtract_from(zone), ellipsoid)

    by_party = _faces(run, zones)
    found = in_threads(run, waters, by_party.values())
    for party, (zone, area) in zip(by_party, found):
        if not zone.isEmpty():
            yield party, zone, area


def _faces(run: Run, zones: Zones) -> dict[int, list[Polygon]]:
    # GEOS needs far less memory for many small networks than for one.
    groups = zones.outlines_by_party()
    found = zip(list(groups), in_threads(run, _polygonized, groups.values()))
    candidates = [(face, parties) for parties, faces in found for face in faces]
    faces = [face for face, _ in candidates]
    owners = zones.face_owners(faces)
    unknown = [index for index, owner in enumerate(owners) if owner is None]
    inner = [multipolygon([faces[index]]).pointOnSurface().asPoint() for index in unknown]
    lon, lat = [point.x() for point in inner], [point.y() for point in inner]
    for index, owner in zip(unknown, zones.owners(lon, lat, lambda _: run.check_cancel()).tolist()):
        owners[index] = owner
    by_party: dict[int, list[Polygon]] = {}
    for (face, parties), party in zip(candidates, owners):
        if party in parties:
            by_party.setdefault(party, []).append(face)
    return dict(sorted(by_party.items()))


def _polygonized(lines: list[Array]) -> list[Polygon]:
    polygons = QgsGeometry.polygonize([QgsGeometry.unaryUnion([multiline([*lines, _MAP_EDGE])])])
    if polygons.isEmpty():
        raise HaritaError("The zones could not be built: {cause}", cause=polygons.lastError())
    return polygons_of(polygons)


def _measured(zone: QgsGeometry, ellipsoid: Ellipsoid) -> tuple[QgsGeometry, float]:
    """Without its slivers, and with its area."""
    parts = polygons_of(zone)
    areas = iter(ring_areas([ring for part in parts for ring in part], ellipsoid).tolist())
    kept, total = [], 0.0
    for part in parts:
        shell, *holes = islice(areas, len(part))
        if shell > _SLIVER * _rough_length(part[0]) / 2:
            kept.append(part)
            total += shell - sum(holes)
    return zone if len(kept) == len(parts) and zone.isMultipart() else multipolygon(kept), total


def _rough_length(ring: Array) -> float:
    east, north = np.diff(ring, axis=0).T
    return float(np.hypot(east * np.cos(np.radians(ring[1:, 1])), north).sum()) * 111e3
