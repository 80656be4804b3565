"""Input layers for the world-map benchmarks."""

from __future__ import annotations

import struct
from itertools import product
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer

import harness


def saved(layer: Any, path: str) -> Any:
    harness.run("native:savefeatures", INPUT=layer, OUTPUT=path)
    return QgsVectorLayer(path)


def layer_of(kind: str, geometries: list[Any]) -> Any:
    layer = QgsVectorLayer(f"{kind}?crs=EPSG:4326&field=number:integer", kind, "memory")
    features = [QgsFeature(layer.fields()) for _ in geometries]
    for number, (feature, geometry) in enumerate(zip(features, geometries)):
        feature.setAttributes([number])
        feature.setGeometry(geometry)
    layer.dataProvider().addFeatures(features)
    return layer


def world_copies(count: int, folder: str) -> Any:
    world = QgsVectorLayer(harness.world_map())
    if count == 1:
        return world
    shapes = [feature.geometry() for feature in world.getFeatures()]
    return saved(layer_of("MultiPolygon", shapes * count), f"{folder}/world{count}.gpkg")


def random_points(count: int, folder: str = "") -> Any:
    """In memory, or as a GeoPackage in ``folder``."""
    points = np.random.default_rng(1).uniform([-180, -90], [180, 90], (count, 2)).tolist()
    layer = layer_of("Point", [QgsGeometry.fromPointXY(QgsPointXY(*point)) for point in points])
    return saved(layer, f"{folder}/points{count}.gpkg") if folder else layer


def polygon_layer(rings: list[Any]) -> Any:
    """One polygon, of rings that are open arrays of longitudes and latitudes."""
    pieces = [struct.pack("<BII", 1, 3, len(rings))]
    for ring in rings:
        pieces += [struct.pack("<I", len(ring) + 1), ring.tobytes(), ring[0].tobytes()]
    geometry = QgsGeometry()
    geometry.fromWkb(b"".join(pieces))
    return layer_of("Polygon", [geometry])


def ocean() -> Any:
    """2 million vertices: a shell that crosses itself, 3 continents and 60,000 islands."""
    rng = np.random.default_rng(1)

    def shore(x: float, y: float, radius: float, count: int) -> Any:
        turn = np.linspace(0, 2 * np.pi, count, endpoint=False)
        reach = radius * (0.8 + 0.15 * np.sin(7 * turn) + rng.uniform(0, 3 / count, count))
        return np.column_stack([x + reach * np.cos(turn), y + reach * np.sin(turn)])

    longitude = np.linspace(-180, 180, 240_000)
    latitude = -72 + 4 * np.cos(np.radians(5 * longitude)) + rng.uniform(0, 0.003, len(longitude))
    coast = np.column_stack([longitude, latitude])
    coast[1000:1020] = coast[1000:1020][::-1].copy()
    continents = [shore(x, 45, 30, 80_000) for x in (-100, -30, 80)]
    places = product(np.linspace(-179, 179, 600), np.linspace(-60, 10, 100))
    islands = [shore(x, y, 0.25, 25) for x, y in places]
    return polygon_layer([np.vstack([coast, [(180, 90), (-180, 90)]]), *continents, *islands])


def holed_world(with_bow_tie: bool) -> Any:
    square = np.array([(-1.0, -1.0), (1, -1), (1, 1), (-1, 1)])
    places = product(np.linspace(-178, 178, 320), np.linspace(-80, 80, 100))
    holes = [0.3 * square + place for place in places]
    if with_bow_tie:
        holes[16_000] = holes[16_000][[0, 2, 1, 3]]
    return polygon_layer([square * (180, 90), *holes])
