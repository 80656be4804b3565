"""How often ``placesheet`` is right, refuses or is wrong on seeded sheets; its time and memory.

    python benchmarks/placing.py [rates] [pictures] [scans] [--coasts POLYGONS] [--sheets COUNT]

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
from drawn_maps import LISTED, UNLISTED, DrawnMap, project
from osgeo import gdal
from qgis.core import QgsProcessingException

import harness

# The thresholds were tuned on seeds below this.
FIRST_SEED = 20_000
# In degrees of arc: a sheet with a control point that is farther off is placed wrongly.
WRONG = 1.0
OUTCOMES = ("Right", "Right among twins", "Refused", "Wrong")
PICTURES = harness.ROOT.parent / "shared" / "data" / "world-pictures"
# Those of d3-geo-projection: the projection, and d3's pixels from the centre to 90°E and to 60°N.
D3 = {
    "aitoff": ("aitoff", 239.75, 159.83),
    "cylindricalEqualArea": ("cea", 239.5, 216.07),
    "eckert4": ("eck4", 239.75, 198.25),
    "hammer": ("hammer", 259.5, 169.53),
    "kavrayskiy7": ("kav7", 216.07, 166.33),
    "miller": ("mill", 170.15, 129.64),
    "mollweide": ("moll", 239.75, 182.78),
    "mtFlatPolarQuartic": ("mbtfpq", 209.05, 195.84),
    "naturalEarth": ("natearth", 239.75, 183.11),
    "robinson": ("robin", 239.75, 178.66),
    "sinusoidal": ("sinu", 239.75, 159.83),
    "vanDerGrinten": ("vandg", 124.75, 95.3),
    "wagner4": ("wag4", 239.75, 195.07),
    "winkel3": (LISTED[6], 204.17, 166.33),
}


def place(path: str, tracing: bool = False) -> dict[str, Any]:
    sheet = {"TRACING" if tracing else "IMAGE": path}
    return harness.run("harita:placesheet", **sheet, RANKING="memory:")


def inner_points(points: Any, meridian: float) -> tuple[Any, Any]:
    """Degrees from the meridian + i latitude, and x + iy, of those not on the map's edge."""
    features = list(points.getFeatures())
    places = np.array([complex(item["lon"] - meridian, item["lat"]) for item in features])
    places.real = (places.real + 180) % 360 - 180
    positions = np.array([complex(*item.geometry().asPoint()) for item in features])
    inner = np.abs(places.real) < 175
    return places[inner], positions[inner]


def errors(drawn: DrawnMap, points: Any) -> Any:
    """In sheet units."""
    places, positions = inner_points(points, drawn.meridian)
    # A cylinder whose ends are not drawn may be taken to end elsewhere: it goes on past them.
    turns = [0.0]
    if drawn.definition in ("cea", "eqc", "mill"):
        width = np.diff(drawn.at(np.array([-180 + 0j, 180 + 0j])))[0]
        turns += [width, -width]
    return np.abs(drawn.at(places) - positions + np.array(turns)[:, None]).min(axis=0)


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


def d3_errors(name: str, points: Any) -> Any:
    """In pixels. The maps are upright, and centred in 960 by 500 pixels."""
    definition, east, north = D3[name]
    places, positions = inner_points(points, 0)
    images, ends = project(definition, places), project(definition, np.array([90, 60j]))
    true = images.real * east / ends[0].real + 1j * images.imag * north / ends[1].imag
    return np.abs(true + (480 - 250j) - positions)


def pictures() -> None:
    if not PICTURES.is_dir():
        print(f"There are no pictures in {PICTURES}.")
        return
    rows = []
    for name, (definition, *_) in D3.items():
        result = place(str(PICTURES / f"{name}.png"))
        misses = d3_errors(name, result["OUTPUT"])
        named = LISTED[result["BEST"]] == definition
        rows.append([name, named, f"{np.median(misses):.2f}", f"{misses.max():.2f}"])
    rows += [
        [name, _outcome(str(PICTURES / f"{name}.png")), "", ""]
        for name in ("bonne", "interruptedHomolosine")
    ]
    harness.print_table(["Picture", "Named right", "Median error (pixels)", "Largest"], rows)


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
    parser.add_argument("parts", nargs="*", default=["rates", "pictures", "scans"])
    parser.add_argument("--coasts", default="")
    parser.add_argument("--sheets", type=int, default=320)
    arguments = parser.parse_args()
    harness.start_qgis()
    with tempfile.TemporaryDirectory() as scratch:
        if "rates" in arguments.parts:
            rates(scratch, arguments.coasts, arguments.sheets)
        if "pictures" in arguments.parts:
            pictures()
        if "scans" in arguments.parts:
            scans(scratch)
    harness.finish()
