"""Input layers for the world-map benchmarks."""

from __future__ import annotations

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
