"""Maritime zones beside QGIS's planar buffer and dissolve, and how they scale.

Run with the Python that has QGIS: ``python benchmarks/zones.py``.
"""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
from coast_samples import countries, line_layer, nearest_distance, rough_coast, vertices

import harness

MILES = 200
METRES = MILES * 1852


def zone(layer: Any, **outputs: str) -> dict[str, Any]:
    return harness.run("harita:maritimezones", INPUT=layer, DISTANCE=MILES, **outputs)


def planar(points: Any, segments: int) -> Any:
    points = harness.run("native:reprojectlayer", INPUT=points, TARGET_CRS="EPSG:32633")["OUTPUT"]
    return harness.run(
        "native:buffer", INPUT=points, DISTANCE=METRES, SEGMENTS=segments, DISSOLVE=True
    )["OUTPUT"]


def worst_error(outline: Any, coast: Any) -> float:
    """How far the vertices and the middles of the edges are from the nominal distance."""
    layer = harness.run("native:densifygeometries", INPUT=outline, VERTICES=1)["OUTPUT"]
    layer = harness.run("native:reprojectlayer", INPUT=layer, TARGET_CRS="EPSG:4326")["OUTPUT"]
    points = np.concatenate([vertices(feature.geometry()) for feature in layer.getFeatures()])
    return np.abs(nearest_distance(points, coast) - METRES).max()


def compare() -> None:
    norway = countries("Norway")
    coast = vertices(next(norway.getFeatures()).geometry())
    points = harness.run("native:extractvertices", INPUT=norway)["OUTPUT"]
    jobs = {
        "Harita": partial(zone, norway),
        "Buffer in UTM 33N, 5 segments (QGIS's default)": partial(planar, points, 5),
        "Buffer in UTM 33N, 25 segments": partial(planar, points, 25),
    }
    seconds = harness.best_times(*jobs.values(), repeats=3)
    outlines = [zone(norway, LIMITS="memory:")["LIMITS"], planar(points, 5), planar(points, 25)]
    rows = [
        [name, f"{time:.2f}", f"{seconds[0] / time:.2f}", f"{worst_error(outline, coast):.2f}"]
        for name, time, outline in zip(jobs, seconds, outlines)
    ]
    harness.print_table(["Norway, 200 M", "Time (s)", "Harita's ratio", "Error (m)"], rows)


def scale() -> None:
    counts = (10**4, 10**5, 10**6)
    jobs = [partial(zone, line_layer({"A": rough_coast(count, 40, 1)})) for count in counts]
    seconds = harness.best_times(*jobs, repeats=2)
    ratios = ["", *(f"{b / a:.1f}" for a, b in zip(seconds, seconds[1:]))]
    rows = [[f"{n:,}", f"{time:.2f}", ratio] for n, time, ratio in zip(counts, seconds, ratios)]
    harness.print_table(["Base points", "Time (s)", "Ratio to the row above"], rows)


if __name__ == "__main__":
    harness.start_qgis()
    compare()
    scale()
    harness.finish()
