"""The figures of the conformal projections and of the distortion comparison.

Arguments choose among ``accuracy``, ``distortion``, ``speed`` and ``memory``; the default is all.
"""

from __future__ import annotations

import math
import sys
import tempfile
from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsLineString,
    QgsPoint,
    QgsPolygon,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QTransform
from samples import layer_of, saved

import harness

ORIGIN = {"ORIGIN_LAT": 39, "ORIGIN_LON": 35}
VERTEX = {"VERTEX_LAT": 55, "VERTEX_LON": 60}
MAPS: dict[str, dict[str, Any]] = {
    "Conic, vertex at the pole": {"KIND": 0},
    "Conic, vertex 55°N 60°E": {"KIND": 0, **VERTEX},
    "Lagrange": {"KIND": 1},
    "Oblique Mercator, vertex 55°N 60°E": {"KIND": 2, **VERTEX},
    "Roussilhe": {"KIND": 3},
    "Hunger": {"KIND": 4},
    "Gauss-Krueger": {"KIND": 5},
}
VERTICES = 200_000


def places(count: int) -> Any:
    return np.random.default_rng(1).uniform([26, 33], [44, 45], (count, 2))


def provinces(copies: int = 1) -> Any:
    """QGIS's countries, shrunk to 18 by 9 degrees about the origin."""
    shapes = [f.geometry() for f in QgsVectorLayer(harness.world_map()).getFeatures()]
    for shape in shapes:
        shape.transform(QTransform(0.05, 0, 0, 0.05, 35, 39))
    return layer_of("MultiPolygon", shapes * copies)


def roads() -> Any:
    """Random walks of 100 vertices, with steps of about a kilometre."""
    steps = np.random.default_rng(2).normal(0, 0.007, (VERTICES // 100, 100, 2))
    walks = places(len(steps))[:, None] + steps.cumsum(axis=1)
    return layer_of("LineString", [QgsGeometry(QgsLineString(*w.T.tolist())) for w in walks])


def parcels() -> Any:
    square = 3e-4 * np.array([[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]])
    shapes = []
    for ring in places(VERTICES // 5)[:, None] + square:
        polygon = QgsPolygon()
        polygon.setExteriorRing(QgsLineString(*ring.T.tolist()))
        shapes.append(QgsGeometry(polygon))
    return layer_of("Polygon", shapes)


def points(count: int = VERTICES) -> Any:
    return layer_of("Point", [QgsGeometry(QgsPoint(*point)) for point in places(count).tolist()])


def reproject(layer: Any, parameters: dict[str, Any]) -> Any:
    return harness.run("harita:reprojectconformal", INPUT=layer, **ORIGIN, **parameters)["OUTPUT"]


def native(layer: Any, crs: Any) -> Any:
    return harness.run("native:reprojectlayer", INPUT=layer, TARGET_CRS=crs)["OUTPUT"]


def ratio(layer: Any, parameters: dict[str, Any], inverse: bool = False) -> str:
    output = reproject(layer, parameters)
    if len(output) != len(layer):
        raise RuntimeError("The benchmark's layer is out of range.")
    crs = output.crs()
    if inverse:
        layer, crs, parameters = output, layer.crs(), {**parameters, "INVERSE": True}
    ours, theirs = harness.best_times(
        partial(reproject, layer, parameters),
        partial(native, layer, crs),
        repeats=2 if len(layer) > 10_000 else 5,
    )
    return f"{ours / theirs:.2f} ({ours:.2f} s)"


def speed() -> None:
    with tempfile.TemporaryDirectory() as folder:
        makers = provinces, roads, parcels, points
        layers = [saved(make(), f"{folder}/{make.__name__}.gpkg") for make in makers]
        layers.append(saved(native(layers[0], "EPSG:32636"), f"{folder}/utm.gpkg"))
        rows = [
            [name, *(ratio(layer, chosen) for layer in layers), ratio(layers[0], chosen, True)]
            for name, chosen in MAPS.items()
        ]
    header = ["Provinces", "Roads", "Parcels", "Points", "Provinces from UTM", "Provinces, inverse"]
    harness.print_table(["Projection", *header], rows)


def memory() -> None:
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        for copies in (1, 5, 20):
            source = saved(provinces(copies), f"{folder}/{copies}.gpkg").source()
            parameters = {"KIND": 4, "OUTPUT": f"{folder}/out{copies}.gpkg"}
            rows.append([copies, f"{harness.peak_memory(reproject, source, parameters):.0f}"])
    harness.print_table(["Copies of the provinces, file to file", "Peak MiB added"], rows)


def accuracy() -> None:
    from harita.algorithms.crs.transform import Transform
    from harita.core.ellipsoid import WGS84
    from harita.core.geodesic import Geodesics

    def coordinates(layer: Any) -> Any:
        return np.array([tuple(f.geometry().asPoint()) for f in layer.getFeatures()]).T

    geodesics = Geodesics(WGS84)
    azimuths, distances = np.meshgrid(np.arange(0, 360, 5.0), np.linspace(5e4, 1e6, 20))
    lon, lat = geodesics.direct(35, 39, azimuths.ravel(), distances.ravel())[:2]
    layer = layer_of("Point", [QgsGeometry(QgsPoint(*point)) for point in zip(lon, lat)])
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        for index, (name, chosen) in enumerate(MAPS.items()):
            path = f"{folder}/{index}.gpkg"
            stored = QgsVectorLayer(reproject(layer, {**chosen, "OUTPUT": path}))
            by_proj = Transform(layer.crs(), stored.crs(), QgsCoordinateTransformContext())
            gap = np.hypot(*(coordinates(stored) - by_proj(lon, lat))).max()
            back = coordinates(reproject(stored, {**chosen, "INVERSE": True}))
            miss = np.hypot((back[0] - lon) * np.cos(np.radians(lat)), back[1] - lat).max()
            rows.append([name, f"{gap:.0e}", f"{math.radians(miss) * WGS84.semimajor_axis:.0e}"])
    harness.print_table(["Projection", "Stored CRS, by PROJ (m)", "There and back (m)"], rows)

    tables = [
        list(
            harness.run("harita:compareconformal", **ORIGIN, DISTANCE=distance, ELLIPSOID=3)[
                "OUTPUT"
            ].getFeatures()
        )
        for distance in (1e5, 5e5, 1e6)
    ]
    rows = [
        [
            tables[0][kind]["projection"],
            printed,
            *(f"{table[kind]['tau_coeff']:.4f}" for table in tables),
            f"{tables[-1][kind]['tau_max']:.3f}″",
        ]
        for kind, printed in ((1, "0.064"), (3, "0.167"), (4, "0.056"))
    ]
    header = ["Projection", "In the paper", "100 km", "500 km", "1000 km", "τ at 1000 km"]
    harness.print_table(header, rows)


def distortion() -> None:
    from harita.algorithms.crs.catalog import PROJECTION_COUNT

    every = list(range(PROJECTION_COUNT))
    compare = partial(harness.run, "harita:comparedistortion", PROJECTIONS=every)
    belt = QgsGeometry.fromWkt("POLYGON((-180 -40,180 -40,180 40,-180 40,-180 -40))")
    globe, *others = (
        {
            row["projection"]: row.attributes()[1:]
            for row in compare(AREA=area)["OUTPUT"].getFeatures()
        }
        for area in (None, harness.world_map(), layer_of("Polygon", [belt]))
    )
    rows = [
        [name, f"{mean:.2f}", f"{most:.1f}", f"{areal:.3f}", f"{airy:.3f}"]
        + [f"{other[name][0]:.2f}; {other[name][3]:.3f}" for other in others]
        for name, (mean, most, areal, airy) in globe.items()
    ]
    header = ["Projection", "Mean ω (°)", "Largest ω (°)", "Areal", "Airy-Kavrayskiy"]
    harness.print_table([*header, "Land", "40°S to 40°N"], rows)


def main() -> None:
    harness.start_qgis()
    parts = {part.__name__: part for part in (accuracy, distortion, speed, memory)}
    for name in sys.argv[1:] or parts:
        parts[name]()


if __name__ == "__main__":
    main()
    harness.finish()
