"""Accuracy, speed and memory of the survey algorithms. Usage: reductions.py [accuracy | speed]"""

from __future__ import annotations

import sys
import tempfile
import time
from functools import partial
from pathlib import Path
from typing import Any, Callable

import numpy as np
import survey_truth as truth
from samples import saved
from survey_samples import REDUCTION_FIELDS, layer, network

import harness


def line_accuracy() -> None:
    from harita.core.ellipsoid import GRS80
    from harita.core.reductions import Sights, Stations

    rows = []
    for longest in (25e3, 100e3, 400e3):
        start, end = truth.random_lines(100_000, longest)
        true, sights = truth.observe(start, end), Sights(GRS80, Stations(*start), Stations(*end))
        slope = true["slope_distance"]
        errors = [1000 * np.abs(slope + sights.reduce_slope_distance(slope).total - true["length"])]
        for observed, correction, wanted in (
            ("zenith", sights.reduce_zenith(), "normal_zenith"),
            ("azimuth", sights.reduce_azimuth(), "geodesic_azimuth"),
        ):
            errors.append(
                truth.seconds_apart(true[observed] + correction.total / 3600, true[wanted])
            )
        rows.append([f"{longest / 1000:g} km", *(f"{error.max():.2g}" for error in errors)])
    harness.print_table(["Lines up to", "Length (mm)", "Zenith angle (″)", "Azimuth (″)"], rows)


def dynadjust_accuracy() -> None:
    folder = harness.ROOT.parent / "shared" / "data" / "dynadjust-urban"
    if not folder.is_dir():
        print(f"DynAdjust's urban network is not in {folder}, so it is skipped.\n")
        return
    points, items = truth.dynadjust_network(folder)
    kinds = {"V": "zenith", "A": "angle", "K": "azimuth"}
    stations = layer(
        [("id", "string"), *((name, "double") for name in truth.COLUMNS[2:])],
        [[point[0], *point[3:]] for point in points],
        [point[1:3] for point in points],
    )
    table = layer(
        [(name, "string") for name in ("type", "from", "back", "to", "value")],
        [[kinds[item[0]], *item[1:5]] for item in items],
    )
    inputs = {"STATIONS": stations, "OBSERVATIONS": table, **REDUCTION_FIELDS}
    output = harness.run("harita:reduceobservations", TO_GEODESIC=False, **inputs)["OUTPUT"]
    ours = np.array([feature["correction"] for feature in output.getFeatures()])
    codes, theirs = (np.array([item[index] for item in items]) for index in (0, -1))
    # DynAdjust adds its correction to a zenith angle, but subtracts it from the others.
    differences = np.abs(ours - np.where(codes == "V", theirs, -theirs))
    rows = []
    for code, kind in kinds.items():
        part = differences[codes == code]
        sizes = np.abs(ours[codes == code]).max(), np.median(part), part.max()
        rows.append([kind, len(part), *(f"{size:.4f}" for size in sizes)])
    header = ["Type", "Count", "Largest correction (″)", "Median difference (″)", "Largest (″)"]
    harness.print_table(header, rows)


def collocation_accuracy() -> None:
    from harita.core.collocation import Collocation
    from harita.core.ellipsoid import GRS80

    rows = []
    for count in (10, 40, 200):
        results = []
        for seed in range(10):
            random = np.random.default_rng(seed)
            lon, lat = random.uniform([31.5, 38.6], [32.5, 39.4], (count + 300, 2)).T
            true = truth.buried_masses(lon, lat, seed)
            known = true[:count] + random.normal(size=(count, 3)) * [0.02, 0.3, 0.3]
            model = Collocation(GRS80, lon[:count], lat[:count], known)
            values, deviations = model.predict(lon[count:], lat[count:])
            results.append([values - true[count:], (values - true[count:]) / deviations])
        errors, scores = np.sqrt(np.mean(np.square(results), axis=(0, 2)))
        rows.append(
            [count, *(f"{error:.3f}" for error in errors), ", ".join(f"{s:.2f}" for s in scores)]
        )
    header = ["Known points", "RMS of N (m)", "of xi (″)", "of eta (″)", "RMS of error / sd"]
    harness.print_table(header, rows)


def _processor_times(*jobs: Callable[[], object], repeats: int = 3) -> list[float]:
    """The least CPU seconds of each job, which other programs disturb less than the clock."""
    times = np.empty((repeats, len(jobs)))
    for repeat, index in np.ndindex(times.shape):
        start = time.process_time()
        result = jobs[index]()
        times[repeat, index] = time.process_time() - start
        del result
    return times.min(axis=0).tolist()


def reduction_speed(folder: Path) -> None:
    rows = []
    for count, form in (
        (25_000, "memory"),
        (100_000, "memory"),
        (400_000, "memory"),
        (100_000, "gpkg"),
        (100_000, "csv"),
    ):
        stations, table = network(1000, count)
        output = "memory:"
        if form != "memory":
            table, output = saved(table, str(folder / f"in.{form}")), str(folder / f"out.{form}")
        common = {"STATIONS": stations, "OBSERVATIONS": table, "OUTPUT": output, **REDUCTION_FIELDS}
        ours = partial(harness.run, "harita:reduceobservations", **common)
        peer = partial(
            harness.run,
            "native:fieldcalculator",
            INPUT=table,
            FIELD_NAME="x",
            FORMULA='"value" * 2',
            OUTPUT=output,
        )
        reporting = partial(ours, REPORT=str(folder / "report.html"))
        base, *times = _processor_times(peer, ours, reporting)
        rows.append(
            [f"{count:,}", form, f"{base:.2f}", *(f"{t:.2f} ({t / base:.1f}×)" for t in times)]
        )
    header = [
        "Observations",
        "Input and output",
        "Field calculator (s)",
        "Harita (s)",
        "With report (s)",
    ]
    harness.print_table(header, rows)


def _points(count: int, box: tuple[float, float, float, float]) -> Any:
    places = np.random.default_rng(0).uniform(box[:2], box[2:], (count, 2))
    return layer([], [[] for _ in range(count)], places)


def _sample_grid(path: str) -> None:
    harness.run("harita:geoidatpoints", INPUT=_points(1000, (-180, -89, 180, 89)), GEOID=path)


def geoid_speed(folder: Path) -> None:
    from osgeo import gdal

    grid, points = str(truth.egm96()), _points(100_000, (26, 36, 45, 42))
    base, ours = _processor_times(
        partial(harness.run, "native:rastersampling", INPUT=points, RASTERCOPY=grid),
        partial(harness.run, "harita:geoidatpoints", INPUT=points, GEOID=grid),
    )
    rows = [["100,000 points on EGM96", f"{ours:.2f} s, {ours / base:.1f}× Sample raster values"]]
    large = str(folder / "large.tif")
    options = ["TILED=YES", "SPARSE_OK=YES", "BLOCKXSIZE=256", "BLOCKYSIZE=256"]
    dataset = gdal.GetDriverByName("GTiff").Create(
        large, 43200, 21600, 1, gdal.GDT_Float32, options
    )
    dataset.SetGeoTransform((-180, 1 / 120, 0, 90, 0, -1 / 120))
    del dataset
    memory = harness.peak_memory(_sample_grid, large)
    rows.append(["1,000 points all over a 3,560 MiB grid", f"{memory:.0f} MiB"])
    points = _points(1000, (31.5, 38.6, 32.5, 39.4))
    for count in (100, 1000):
        places = np.random.default_rng(1).uniform([31.5, 38.6], [32.5, 39.4], (count, 2))
        fields = [(name, "double") for name in ("n", "xi", "eta")]
        known = layer(fields, truth.buried_masses(*places.T).tolist(), places)
        job = partial(harness.run, "harita:geoidatpoints", INPUT=points, KNOWN_POINTS=known)
        seconds = _processor_times(job, repeats=1)[0]
        rows.append([f"1,000 points from {count:,} known points", f"{seconds:.1f} s"])
    harness.print_table(["Geoid at points", "Measured"], rows)


if __name__ == "__main__":
    harness.start_qgis()
    if "speed" not in sys.argv:
        line_accuracy()
        dynadjust_accuracy()
        collocation_accuracy()
    if "accuracy" not in sys.argv:
        with tempfile.TemporaryDirectory() as scratch:
            reduction_speed(Path(scratch))
            geoid_speed(Path(scratch))
    harness.finish()
