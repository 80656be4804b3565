"""Coasts for the maritime benchmarks, and errors measured with pyproj alone."""

from __future__ import annotations

import struct
from typing import Any

import numpy as np
from pyproj import Geod
from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsVectorLayer

import harness

_WGS84 = Geod(ellps="WGS84")


def countries(*names: str) -> Any:
    listed = ", ".join(f"'{name}'" for name in names)
    request = QgsFeatureRequest().setFilterExpression(f"NAME IN ({listed})")
    layer = QgsVectorLayer(harness.world_map()).materialize(request)
    return harness.run("native:retainfields", INPUT=layer, FIELDS=["NAME"])["OUTPUT"]


def vertices(geometry: Any) -> Any:
    return np.array([(vertex.x(), vertex.y()) for vertex in geometry.vertices()])


def rough_coast(count: int, latitude: float, seed: int) -> Any:
    """A fractal coast along 10° of a parallel. More vertices show more of the same one."""
    size = 2**20
    random = np.random.default_rng(seed)
    waves = np.exp(2j * np.pi * random.random(size // 2)) / np.arange(1, size // 2 + 1) ** 1.3
    height = np.fft.irfft(np.append(0, waves)) * size / 8
    chosen = np.linspace(0, size - 1, count).astype(int)
    return np.column_stack([10 * chosen / size, latitude + height[chosen]])


def line_layer(coasts: dict[str, Any]) -> Any:
    layer = QgsVectorLayer("LineString?crs=EPSG:4326&field=NAME:string", "coasts", "memory")
    for name, points in coasts.items():
        feature, geometry = QgsFeature(layer.fields()), QgsGeometry()
        geometry.fromWkb(struct.pack("<BII", 1, 2, len(points)) + points.tobytes())
        feature.setGeometry(geometry)
        feature.setAttributes([name])
        layer.dataProvider().addFeatures([feature])
    return layer


def nearest_distance(points: Any, coast: Any) -> Any:
    """Metres from each point to the nearest vertex of a coast."""

    def unit(degrees: Any) -> Any:
        lon, lat = np.radians(degrees).T
        return np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])

    normals, found = unit(coast), []
    for point, normal in zip(points, unit(points)):
        chord = np.linalg.norm(normals - normal, axis=1)
        near = np.tile(coast[chord <= 1.02 * chord.min()], (2, 1))
        found.append(_WGS84.inv(*np.broadcast_to(point, near.shape).T, *near.T)[2].min())
    return np.array(found)
