"""How often ``placesheet`` is right, refuses or is wrong on seeded sheets; its time and memory.

    python benchmarks/placing.py [rates] [scans] [--coasts POLYGONS] [--sheets COUNT]

The sheets are drawn from a layer of land polygons, such as GSHHG's, or else from QGIS's countries.
"""

from __future__ import annotations

import argparse
import math
import tempfile
import time
from collections import Counter
from typing import Any

import numpy as np
from drawn_maps import LISTED, UNLISTED, DrawnMap
from osgeo import gdal
from qgis.core import QgsProcessingException

import harness

# The thresholds were tuned on seeds below this.
FIRST_SEED = 10_000
# In degrees of arc: a sheet with a control point that is farther off is placed wrongly.
WRONG = 1.0
OUTCOMES = ("Right", "Right among twins", "Refused", "Wrong")


def place(path: str, tracing: bool = False) -> dict[str, Any]:
    sheet = {"TRACING" if tracing else "IMAGE": path}
    return harness.run("harita:placesheet", **sheet, RANKING="memory:")


def errors(drawn: DrawnMap, points: Any) -> Any:
    """In sheet units, of the control points that are not on the map's edge."""
    features = list(points.getFeatures())
    places = np.array([complex(item["lon"] - drawn.meridian, item["lat"]) for item in features])
    places.real = (places.real + 180) % 360 - 180
    positions = np.array([complex(*item.geometry().asPoint()) for item in features])
    # A cylinder whose ends are not drawn may be taken to end elsewhere: it goes on past them.
    turns = [0.0]
    if drawn.definition in ("cea", "eqc", "mill"):
        width = np.diff(drawn.at(np.array([-180 + 0j, 180 + 0j])))[0]
        turns += [width, -width]
    misses = np.abs(drawn.at(places) - positions + np.array(turns)[:, None]).min(axis=0)
    return misses[np.abs(places.real) < 175]


def judge(drawn: DrawnMap, folder: str) -> tuple[str, Any]:
    """One of ``OUTCOMES``, and the errors in degrees."""
    try:
        result = place(drawn.write(f"{folder}/{drawn.seed}"), drawn.is_tracing)
    except QgsProcessingException:
        return "Refused", None
    degrees = np.degrees(errors(drawn, result["OUTPUT"]) / drawn.radius)
    named = [LISTED[row["value"]] for row in result["RANKING"].getFeatures() if row["plausible"]]
    if drawn.definition not in named or not degrees.max() <= WRONG:
        return "Wrong", degrees
    return OUTCOMES[len(named) > 1], degrees


def rates(folder: str, coasts: str, count: int) -> None:
    """A third are tracings, and a quarter are in projections that Harita lacks."""
    tally: dict[str, Counter[str]] = {}
    degrees, pixels = [], []
    for number in range(count):
        kinds, turn = (UNLISTED, number // 4) if number % 4 == 3 else (LISTED, number)
        definition = kinds[turn % len(kinds)]
        drawn = DrawnMap.seeded(FIRST_SEED + number, definition, number % 3 == 0, coasts)
        outcome, misses = judge(drawn, folder)
        kind = "tracing" if drawn.is_tracing else drawn.style
        tally.setdefault(kind if kinds is LISTED else "unlisted", Counter())[outcome] += 1
        worst = "" if misses is None else f"{misses.max():.2f}°"
        print(drawn.seed, definition, kind, outcome, worst, flush=True)
        if outcome.startswith("Right"):
            degrees.append(np.median(misses))
            pixels += [math.radians(degrees[-1]) * drawn.radius] * (not drawn.is_tracing)
    rows = [[kind, *(tally[kind][name] for name in OUTCOMES)] for kind in sorted(tally)]
    harness.print_table(["Sheets", *OUTCOMES], rows)
    print(
        f"A right sheet's median error is {np.median(degrees):.3f}°, {max(degrees):.2f}° at most;"
    )
    print(f"on pictures {np.median(pixels):.2f} pixels, {max(pixels):.2f} at most.\n")


def scans(folder: str) -> None:
    """One sheet at several widths. Its mirror image takes the longest way to a refusal."""
    rows = []
    for mirrored, widths in ((False, (4000, 10_000, 20_000)), (True, (4000,))):
        drawn = DrawnMap("robin", 150, 1, "political", 3, 4000, mirrored=mirrored)
        small = drawn.write(f"{folder}/small{mirrored}")
        for width in widths:
            path = f"{folder}/{width}{mirrored}.jpg"
            gdal.Translate(path, small, options=f"-outsize {width} 0")
            start = time.process_time()
            outcome = _outcome(path)
            seconds = time.process_time() - start
            memory = harness.peak_memory(_outcome, path)
            rows.append([width, outcome, f"{seconds:.1f}", f"{memory:.0f}"])
    harness.print_table(["JPEG's width", "Outcome", "CPU (s)", "Peak MiB added"], rows)


def _outcome(path: str) -> str:
    try:
        return LISTED[place(path)["BEST"]]
    except QgsProcessingException:
        return "refused"


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=["rates", "scans"])
    parser.add_argument("--coasts", default="")
    parser.add_argument("--sheets", type=int, default=320)
    arguments = parser.parse_args()
    harness.start_qgis()
    with tempfile.TemporaryDirectory() as scratch:
        if "rates" in arguments.parts:
            rates(scratch, arguments.coasts, arguments.sheets)
        if "scans" in arguments.parts:
            scans(scratch)
    harness.finish()
