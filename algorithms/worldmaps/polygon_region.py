"""A polygon layer as a region of the sphere."""

from __future__ import annotations

from typing import NamedTuple

from qgis.core import QgsFeature

from ...core.arrays import Array
from ...core.errors import HaritaError
from ...core.projections.regions import Region, sample_polygons
from ..crs.parts import geographic_crs
from ..framework.run import Rejects, Run
from ..geometry.origins import layer_origin
from ..geometry.pipeline import move_features
from ..geometry.route import degree_route
from ..geometry.shapes import SHELL, parts_of
from ..geometry.wkb import paths_of
from ..tables.sinks import Sink
from ..tables.sources import Source

# Metres, which is far finer than the samples of a region.
_TOLERANCE = 100.0


class PolygonRegion(NamedTuple):
    region: Region
    #: In degrees from the central meridian.
    rings: list[Array]


class _Collector(Sink):
    """Keeps the polygons' rings, instead of writing them."""

    def __init__(self, source: Source) -> None:
        super().__init__("", source.fields, None, "")
        self.polygons: list[list[Array]] = []

    def add_features(self, features: list[QgsFeature]) -> None:
        for feature in features:
            rings = [path for path in paths_of(feature.geometry()) if path.kind >= SHELL]
            self.polygons += [[ring.points[:, :2] for ring in part] for part in parts_of(rings)]


def polygon_region(run: Run, source: Source, central_meridian: float) -> PolygonRegion:
    """Overlaps count once. Features that cannot be placed are logged and left out."""
    crs = source.located_crs()
    origin = layer_origin(run, source, crs, geographic_crs(crs))
    route = degree_route(origin, _TOLERANCE, central_meridian)
    collector = _Collector(source)
    move_features(run, source, route, collector, Rejects(run, None))
    if not collector.polygons:
        raise HaritaError("The layer “{layer}” holds no polygon to measure.", layer=source.name)
    rings = [ring for polygon in collector.polygons for ring in polygon]
    return PolygonRegion(sample_polygons(collector.polygons, run.check_cancel), rings)
