"""The sheet algorithms beside QGIS and GDAL, and Newton's inverse beside the closed forms."""

from __future__ import annotations

import sys
import tempfile
from functools import partial
from typing import Any

import numpy as np
from osgeo import gdal
from samples import random_points, world_copies

import harness

SAMPLES = harness.ROOT / "resources" / "samples"
CONTROL = {
    "CONTROL_POINTS": str(SAMPLES / "control_points.fgb"),
    "LON_FIELD": "lon",
    "LAT_FIELD": "lat",
}


def invert(layer: Any, method: int = 0, output: str = "memory:") -> object:
    return harness.run(
        "harita:invertdigitized", INPUT=layer, PROJECTION=1, METHOD=method, OUTPUT=output
    )


def native(layer: Any, crs: str = "EPSG:4326", output: str = "memory:") -> Any:
    return harness.run("native:reprojectlayer", INPUT=layer, TARGET_CRS=crs, OUTPUT=output)[
        "OUTPUT"
    ]


def layers(folder: str) -> None:
    from qgis.core import QgsVectorLayer

    def in_mollweide(layer: Any, name: str) -> Any:
        return QgsVectorLayer(native(layer, "ESRI:54009", f"{folder}/{name}.gpkg"))

    worlds = {n: in_mollweide(world_copies(n, folder), f"moll{n}") for n in (1, 10, 40)}
    cases = {
        "World map": worlds[1],
        "World map, in memory": native(world_copies(1, folder), "ESRI:54009"),
        "World map, 10 copies": worlds[10],
        "100,000 points": in_mollweide(random_points(100_000), "points"),
    }
    rows = []
    for name, layer in cases.items():
        jobs = partial(native, layer), partial(invert, layer), partial(invert, layer, 1)
        theirs, closed, newton = harness.best_times(*jobs, repeats=3 if "0" in name else 9)
        ratios = closed / theirs, newton / closed
        rows.append([name, f"{theirs:.3f}", f"{closed:.3f}", *(f"{r:.2f}" for r in ratios)])
    header = [
        "From Mollweide",
        "Reproject layer (s)",
        "Harita (s)",
        "Ratio",
        "Newton / closed form",
    ]
    harness.print_table(header, rows)
    memory = [
        [n, f"{harness.peak_memory(invert, worlds[n].source(), 0, f'{folder}/o.gpkg'):.0f}"]
        for n in (10, 40)
    ]
    harness.print_table(["Copies of the world map, file to file", "Peak MiB added"], memory)


def kernels(folder: str) -> None:
    from harita.algorithms.crs.catalog import PROJECTION_COUNT, world_projection
    from harita.core.projections.newton import NewtonInverse
    from harita.core.projections.world import EARTH_RADIUS

    def metres(first: Any, second: Any) -> str:
        east, north = np.radians(np.subtract(first, second))
        return f"{EARTH_RADIUS * np.hypot(east * np.cos(np.radians(first[1])), north).max():.1g}"

    steps = np.arange(-180, 180.1, 0.5), np.arange(-90, 90.1, 0.5)
    grid = [part.ravel() for part in np.meshgrid(*steps)]
    rows = []
    for projection in map(world_projection, range(PROJECTION_COUNT)):
        newton, (x, y) = NewtonInverse(projection), projection.forward(*grid)
        found = newton(x, y)
        row = [projection.name, int(np.isnan(found[0]).sum()), metres(grid, found)]
        if projection.inverse:
            ours, closed = harness.best_times(
                partial(newton, x, y), partial(projection.inverse, x, y)
            )
            row += [metres(projection.inverse(x, y), found), f"{ours / closed:.1f}"]
        rows.append(row + [""] * (5 - len(row)))
    header = [
        "Projection",
        "Failures",
        "Round trip (m)",
        "From closed form (m)",
        "Time / closed form",
    ]
    harness.print_table(header, rows)


def starts(folder: str) -> None:
    """Plain Newton steps on Hammer's projection, from the paper's start values."""
    from harita.core.projections.hammer import forward, jacobian

    grid = np.array(np.meshgrid(np.arange(-180.0, 181), np.arange(-89.0, 90))).reshape(2, -1)
    x, y = forward(*grid)
    longitude, latitude = 90 * x, 90 * y
    with np.errstate(all="ignore"):
        for _ in range(50):
            miss_x, miss_y = np.subtract((x, y), forward(longitude, latitude))
            x_lon, x_lat, y_lon, y_lat = jacobian(longitude, latitude)
            determinant = np.radians(x_lon * y_lat - x_lat * y_lon)
            longitude = longitude + (y_lat * miss_x - x_lat * miss_y) / determinant
            latitude = latitude + (x_lon * miss_y - y_lon * miss_x) / determinant
    failed = ~(np.hypot(longitude - grid[0], latitude - grid[1]) < 1e-6)
    print(f"From the paper's start values, {failed.mean():.1%} of a 1° grid fail.\n")


def scans(folder: str) -> None:
    """The sample scan, enlarged and labelled as Mollweide, which GDAL alone can warp too."""
    scan = f"{folder}/scan.tif"
    gdal.Translate(
        scan,
        str(SAMPLES / "scan.png"),
        options="-expand rgb -outsize 300% 300% "
        "-a_srs ESRI:54009 -a_ullr -19.7e6 10.9e6 19.7e6 -10.9e6",
    )
    job = partial(
        harness.run, "harita:georeferencescan", INPUT=scan, PROJECTION=1, OUTPUT=f"{folder}/a.tif"
    )
    made = gdal.Open(job()["OUTPUT"])
    size = made.RasterXSize, made.RasterYSize
    del made
    options = "-overwrite -t_srs EPSG:4326 -te -180 -90 180 90 -r bilinear -dstalpha "
    options += f"-ts {size[0]} {size[1]} -co COMPRESS=DEFLATE -co ZLEVEL=3 -co TILED=YES"

    def gdalwarp(extra: str) -> None:
        gdal.Warp(f"{folder}/b.tif", scan, options=options + extra)

    times = harness.best_times(job, partial(gdalwarp, " -et 0"), partial(gdalwarp, ""), repeats=2)
    header = ["Output pixels", "Harita (s)", "gdalwarp, exact (s)", "gdalwarp, interpolating (s)"]
    harness.print_table(header, [[f"{size[0]} × {size[1]}", *(f"{t:.1f}" for t in times)]])
    (seconds,) = harness.best_times(
        partial(harness.run, "harita:identifyprojection", **CONTROL), repeats=3
    )
    print(f"identifyprojection on the sample's control points: {seconds:.1f} s")


if __name__ == "__main__":
    harness.start_qgis()
    with tempfile.TemporaryDirectory() as scratch:
        for part in (layers, kernels, starts, scans):
            if part.__name__ in sys.argv[1:] or len(sys.argv) == 1:
                part(scratch)
    harness.finish()
