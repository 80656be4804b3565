"""Closed lines as the outlines of land, such as Polygons to lines makes."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

from qgis.core import QgsFeature, QgsGeometry

from ...core.coastline.results import Polygon
from ..common.log import Log
from ..common.workers import in_threads
from ..geometry.overlay import checked
from ..geometry.reader import Reader
from ..geometry.shapes import LINE, SHELL, Path
from ..geometry.wkb import geometry_of, paths_of
from .land import joined, multipolygon, polygons_in, polygons_of


def enclosed(
    log: Log, reader: Reader, features: Sequence[QgsFeature], tolerance: float
) -> Iterator[tuple[int, Polygon]]:
    """The polygons inside the features' closed lines, each with its feature's row.

    A ring within another of its feature is a hole. One that cannot be drawn encloses nothing.
    """
    rows, rings = [], []
    for row, feature in enumerate(features):
        for kind, points in paths_of(feature.geometry()):
            if kind == LINE and len(points) >= 4 and (points[0, :2] == points[-1, :2]).all():
                rows.append(row)
                rings.append(QgsFeature(feature))
                rings[-1].setGeometry(geometry_of([Path(SHELL, points)]))
    drawn: dict[int, list[Polygon]] = defaultdict(list)
    for ring, polygon in polygons_in(reader.cut(rings, tolerance)[0]) if rings else []:
        drawn[rows[ring]].append(polygon)
    for row, land in zip(drawn, in_threads(log, _even_odd, drawn.values())):
        yield from ((row, polygon) for polygon in polygons_of(land))


def _even_odd(polygons: list[Polygon]) -> QgsGeometry:
    """What an odd number of the polygons cover."""
    whole = multipolygon(polygons)
    if whole.isGeosValid():
        return whole
    if len(polygons) == 1:
        return multipolygon(joined(polygons))
    one, other = _even_odd(polygons[::2]), _even_odd(polygons[1::2])
    if one.isEmpty() or other.isEmpty():
        return other if one.isEmpty() else one
    return checked(one.symDifference(other))
