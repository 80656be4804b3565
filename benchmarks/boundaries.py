"""Equidistance lines beside QGIS's Voronoi polygons in UTM, and how they scale.

Run with the Python that has QGIS: ``python benchmarks/boundaries.py``.
"""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
from coast_samples import countries, line_layer, nearest_distance, rough_coast, vertices

import harness

#: The parties, the UTM zone between them, and the range in nautical miles.
PAIRS = [
    (("United Kingdom", "Norway"), "EPSG:32631", 200),
    (("Australia", "New Zealand"), "EPSG:32758", 700),
]


def line(layer: Any, miles: float = 200, baselines: int = 0) -> Any:
    return harness.run(
        "harita:equidistanceline",
        INPUT=layer,
        PARTY_FIELD="NAME",
        MAX_DISTANCE=miles,
        BASELINES=baselines,
        TURNING_POINTS="memory:",
    )["OUTPUT"]


def voronoi(layer: Any, crs: str) -> Any:
    layer = harness.run("native:reprojectlayer", INPUT=layer, TARGET_CRS=crs)["OUTPUT"]
    layer = harness.run("native:extractvertices", INPUT=layer)["OUTPUT"]
    layer = harness.run("qgis:voronoipolygons", INPUT=layer, BUFFER=10)["OUTPUT"]
    return harness.run("native:dissolve", INPUT=layer, FIELD=["NAME"])["OUTPUT"]


def common_vertices(cells: Any) -> Any:
    layer = harness.run("native:reprojectlayer", INPUT=cells, TARGET_CRS="EPSG:4326")["OUTPUT"]
    first, second = (vertices(f.geometry()).round(9) @ [1, 1j] for f in layer.getFeatures())
    shared = np.intersect1d(first, second)
    return np.column_stack([shared.real, shared.imag])


def worst_error(points: Any, coasts: list[Any], miles: float) -> float:
    """The largest difference between the distances to the two coasts, within range."""
    first, second = (nearest_distance(points, coast) for coast in coasts)
    return np.abs(first - second)[np.maximum(first, second) <= miles * 1852 + 1].max()


def compare() -> None:
    rows = []
    for names, crs, miles in PAIRS:
        layer = countries(*names)
        coasts = [vertices(feature.geometry()) for feature in layer.getFeatures()]
        ours, theirs = partial(line, layer, miles), partial(voronoi, layer, crs)
        seconds = harness.best_times(ours, theirs, repeats=3)
        drawn = np.concatenate([vertices(feature.geometry()) for feature in ours().getFeatures()])
        errors = [worst_error(p, coasts, miles) for p in (drawn, common_vertices(theirs()))]
        rows.append(
            [
                f"{' and '.join(names)}, {miles} M",
                sum(map(len, coasts)),
                *(f"{value:.2f}" for value in (*seconds, seconds[0] / seconds[1])),
                f"{errors[0]:.0e}",
                f"{errors[1]:.0f}",
            ]
        )
    header = ["Coasts", "Vertices", "Harita (s)", "Voronoi (s)", "Ratio"]
    harness.print_table([*header, "Harita's error (m)", "Voronoi's error (m)"], rows)


def opposite_coasts(count: int) -> Any:
    return line_layer({"A": rough_coast(count // 2, 40, 1), "B": rough_coast(count // 2, 43, 2)})


def line_of(count: int, baselines: int) -> None:
    line(opposite_coasts(count), baselines=baselines)


def scale() -> None:
    rows = []
    for baselines in (0, 1):
        jobs = [partial(line, opposite_coasts(n), baselines=baselines) for n in (10**5, 10**6)]
        small, large = harness.best_times(*jobs, repeats=2)
        memory = harness.peak_memory(line_of, 10**6, baselines)
        rows.append(
            [baselines, f"{small:.2f}", f"{large:.2f}", f"{large / small:.1f}", round(memory)]
        )
    header = ["`BASELINES`", "100,000 points (s)", "1,000,000 points (s)", "Ratio", "Memory (MiB)"]
    harness.print_table(header, rows)


if __name__ == "__main__":
    harness.start_qgis()
    compare()
    scale()
    harness.finish()
