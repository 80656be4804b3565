"""Reading a clean table, beside QGIS's own reader; and the memory that a large one takes."""

from __future__ import annotations

import tempfile
from functools import partial
from pathlib import Path

import harness

ROWS = 50_000


def write_csv(path: Path, rows: int) -> str:
    with path.open("w", encoding="utf-8") as stream:
        stream.write("name,lat,lon,height\n")
        for row in range(rows):
            stream.write(f"Çeşme {row},{row % 89}.{row},{row % 179}.123456,{row % 3000}\n")
    return str(path)


def convert(path: str, output: str = "memory:") -> object:
    return harness.run("harita:convertlatitude", INPUT=path, FIELD="lat", OUTPUT=output)


def copy(path: str) -> object:
    return harness.run("native:renametablefield", INPUT=path, FIELD="lat", NEW_NAME="latitude")


def main(folder: Path) -> None:
    from osgeo import gdal

    paths = {"CSV": write_csv(folder / "table.csv", ROWS)}
    for name in ("XLSX", "ODS"):
        paths[name] = str(folder / f"table.{name.lower()}")
        typed = gdal.OpenEx(paths["CSV"], gdal.OF_VECTOR, open_options=["AUTODETECT_TYPE=YES"])
        gdal.VectorTranslate(paths[name], typed)
    rows = []
    for name, path in paths.items():
        ours, peer = harness.best_times(partial(convert, path), partial(copy, path), repeats=3)
        rows.append([name, f"{ours:.2f}", f"{peer:.2f}", f"{ours / peer:.2f}"])
    harness.print_table(
        [f"{ROWS:,} rows", "Convert latitude (s)", "Rename field (s)", "Ratio"], rows
    )
    rows = []
    for count in (2 * ROWS, 20 * ROWS):
        path = write_csv(folder / f"{count}.csv", count)
        peak = harness.peak_memory(convert, path, str(folder / "out.csv"))
        rows.append([f"{count:,}", f"{peak:.0f}"])
    harness.print_table(["Rows, from CSV to CSV", "Peak memory added (MiB)"], rows)


if __name__ == "__main__":
    harness.start_qgis()
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
    harness.finish()
