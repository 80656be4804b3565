"""The simplified boundary beside QGIS's Douglas-Peucker with as many points."""

from __future__ import annotations

import sys
from typing import Any

import numpy as np
from coast_samples import countries, line_layer, vertices

import harness

sys.path.insert(0, str(harness.ROOT / "tests"))

import line_checks as check  # type: ignore[import-not-found]

#: Vertices along each line when they are compared.
_SAMPLES = 12_000


def median(*names: str) -> Any:
    """The longest equidistance line between countries of QGIS's world map."""
    layer = harness.run("harita:equidistanceline", INPUT=countries(*names), PARTY_FIELD="NAME")
    return vertices(max(layer["OUTPUT"].getFeatures(), key=lambda f: f["length_m"]).geometry())


def douglas_peucker(line: Any, count: int) -> Any:
    """With the least tolerance that leaves at most ``count`` points, on a local conformal map."""
    lon, lat = line.mean(axis=0)
    crs = f"PROJ:+proj=stere +lon_0={lon} +lat_0={lat} +datum=WGS84"
    layer = harness.run("native:reprojectlayer", INPUT=line_layer({"": line}), TARGET_CRS=crs)
    geometry, low, high = next(layer["OUTPUT"].getFeatures()).geometry(), 0.0, 1e6
    for _ in range(40):
        middle = (low + high) / 2
        enough = len(geometry.simplify(middle).asPolyline()) <= count
        low, high = (low, middle) if enough else (middle, high)
    kept = vertices(geometry.simplify(high))
    return line[(vertices(geometry)[:, None] == kept).all(axis=2).any(axis=1)]


def measured(line: Any, points: Any) -> tuple[float, float]:
    """The largest offset, and the difference of the areas over the smaller."""
    step = check.GEOD.line_length(*line.T) / _SAMPLES
    old, new = check.along_legs(line, step), check.along_legs(points, step)
    left, right = check.areas(old, new)
    return check.offset(old, new), abs(left - right) / min(left, right)


def row(name: str, line: Any, count: int) -> list[object]:
    options = {"INPUT": line_layer({name: line}), "POINTS": count, "TURNING_POINTS": "memory:"}
    results: list[Any] = []
    (seconds,) = harness.best_times(
        lambda: results.append(harness.run("harita:simplifyboundary", **options)), repeats=3
    )
    points = np.array([(f["lon"], f["lat"]) for f in results[0]["TURNING_POINTS"].getFeatures()])
    ours, theirs = measured(line, points), measured(line, douglas_peucker(line, count))
    return [
        *(name, len(line), count, f"{ours[0]:,.0f}", f"{theirs[0]:,.0f}"),
        *(f"{ours[0] / theirs[0]:.2f}", f"{ours[1]:.5%}", f"{theirs[1]:.0%}", f"{seconds:.2f}"),
    ]


if __name__ == "__main__":
    harness.start_qgis()
    cases = [
        ("Sweden-Finland", median("Sweden", "Finland"), (6, 20)),
        ("Italy-Croatia", median("Italy", "Croatia"), (6, 20)),
        ("Fractal", check.rough_line(5000, 1), (10, 50, 200)),
    ]
    header = [
        *("Line", "Vertices", "Points", "Offset (m)", "Douglas-Peucker's", "Ratio"),
        *("Imbalance", "Douglas-Peucker's", "Seconds"),
    ]
    harness.print_table(
        header, [row(name, line, n) for name, line, counts in cases for n in counts]
    )
    harness.finish()
