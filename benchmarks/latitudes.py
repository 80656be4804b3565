"""Speed, memory and accuracy of Convert latitude. Run: python benchmarks/latitudes.py"""

from __future__ import annotations

import gc
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, Callable

import numpy as np

import harness

ROWS = 200_000
E = 0.08181919084262149
#: The isometric latitude on WGS 84, in degrees, of the latitude that replaces {0}.
FORMULA = (
    "degrees(ln(tan(pi() / 4 + radians({0}) / 2)"
    f" * ((1 - {E} * sin(radians({{0}}))) / (1 + {E} * sin(radians({{0}})))) ^ {E / 2}))"
)


def make_table(rows: int, path: Path | None = None, points: bool = False) -> Any:
    """Random latitudes in a memory layer, or in a file, whose path is then returned."""
    from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer

    kind = "Point?crs=EPSG:4326&" if points else "None?"
    layer = QgsVectorLayer(
        f"{kind}field=id:integer&field=name:string&field=lat:double", "", "memory"
    )
    for number, latitude in enumerate(np.random.default_rng(1).uniform(-89, 89, rows).tolist()):
        feature = QgsFeature()
        feature.setAttributes([number, f"P{number}", latitude])
        if points:
            feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(30, latitude)))
        layer.dataProvider().addFeature(feature)
    if path is None:
        return layer
    return harness.run("native:savefeatures", INPUT=layer, OUTPUT=str(path))["OUTPUT"]


def ours(table: Any, output: str, field: str = "lat") -> object:
    return harness.run("harita:convertlatitude", INPUT=table, FIELD=field, OUTPUT=output)


def peer(table: Any, output: str, field: str = "lat") -> object:
    formula = FORMULA.format(field or "$y")
    return harness.run(
        "native:fieldcalculator", INPUT=table, FIELD_NAME="q", FORMULA=formula, OUTPUT=output
    )


def _cpu_seconds(job: Callable[..., object], case: list[Any]) -> float:
    gc.collect()
    start = time.process_time()
    result = job(*case)
    seconds = time.process_time() - start
    del result
    return seconds


def speed(folder: Path) -> None:
    points = make_table(ROWS, points=True)
    cases = [
        ("Memory table", make_table(ROWS), "memory:", "lat"),
        ("Memory points, from geometry", points, "memory:", ""),
        ("GeoPackage", make_table(ROWS, folder / "in.gpkg"), str(folder / "out.gpkg"), "lat"),
        ("CSV", make_table(ROWS, folder / "in.csv"), str(folder / "out.csv"), "lat"),
    ]
    table = []
    for name, *case in cases:
        turns = [[_cpu_seconds(job, case) for job in (ours, peer)] for _ in range(5)]
        mine, theirs = np.min(turns, axis=0)
        table.append([name, f"{mine:.2f}", f"{theirs:.2f}", f"{mine / theirs:.2f}"])
    harness.print_table(
        [f"{ROWS:,} rows", "Harita (CPU s)", "Field calculator (CPU s)", "Ratio"], table
    )


def _convert_file(path: str) -> None:
    ours(path, path + ".out.csv")


def memory(folder: Path) -> None:
    table = []
    for rows in (ROWS // 10, ROWS, ROWS * 4):
        path = folder / f"{rows}.csv"
        latitudes = np.random.default_rng(1).uniform(-89, 89, rows)
        path.write_text("id,lat\n" + "".join(f"{i},{x}\n" for i, x in enumerate(latitudes)))
        table.append([f"{rows:,}", f"{harness.peak_memory(_convert_file, str(path)):.0f}"])
    harness.print_table(["Rows, CSV to CSV", "Added peak memory (MiB)"], table)


def method_errors(degrees: Any) -> dict[str, Any]:
    """Each method's error in arcseconds on Hayford's ellipsoid, against q at 40 digits."""
    import mpmath

    from harita.core.ellipsoid import HAYFORD
    from harita.core.isometric import Method, taylor_isometric, to_geodetic

    mpmath.mp.dps = 40
    e = mpmath.sqrt(593) / 297
    latitudes = np.radians(degrees)
    sines = [mpmath.sin(latitude) for latitude in latitudes.tolist()]
    q = np.array([float(mpmath.atanh(s) - e * mpmath.atanh(e * s)) for s in sines])
    errors = {method.name: to_geodetic(q, HAYFORD, method) - latitudes for method in Method}
    errors["TAYLOR, to isometric"] = taylor_isometric(latitudes, HAYFORD) - q
    return {name: np.degrees(np.abs(radians)) * 3600 for name, radians in errors.items()}


def accuracy(folder: Path) -> None:
    degrees = np.arange(1, 8991) / 100
    table = []
    for name, seconds in method_errors(degrees).items():
        worst = [f"{np.nanmax(seconds[degrees <= limit]):.1e}" for limit in (60, 80, 89.9)]
        table.append([name, *worst, f"{degrees[np.nanargmax(seconds)]:g}°"])
    harness.print_table(["Method", "To 60° (″)", "To 80° (″)", "To 89.9° (″)", "Worst at"], table)


if __name__ == "__main__":
    harness.start_qgis()
    with tempfile.TemporaryDirectory() as scratch:
        for part in (accuracy, speed, memory):
            if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
                part(Path(scratch))
    harness.finish()
