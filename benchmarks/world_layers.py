"""World files onto world maps, beside QGIS's own Reproject layer: speed, memory and cancel."""

from __future__ import annotations

import tempfile
import threading
import time
from functools import partial
from typing import Any

import numpy as np
from mayr import native, to_mayr
from qgis.core import QgsProcessingFeedback
from samples import holed_world, ocean, saved, world_copies

import harness

_EQUAL_EARTH = 11
_CANCELS = 8


def to_equal_earth(layer: Any, meridian: float) -> object:
    return harness.run(
        "harita:reprojectworld", INPUT=layer, PROJECTION=_EQUAL_EARTH, CENTRAL_MERIDIAN=meridian
    )


def wait_after_cancel(layer: Any, delay: float) -> float:
    """Seconds from a cancel, ``delay`` seconds into a run, to the run's end."""
    import processing

    feedback = QgsProcessingFeedback()
    timer = threading.Timer(delay, feedback.cancel)
    start = time.perf_counter()
    timer.start()
    parameters = {"INPUT": layer, "CENTRAL_MERIDIAN": 150, "OUTPUT": "memory:"}
    processing.run("harita:reprojecttomayr", parameters, feedback=feedback)
    wait = time.perf_counter() - start - delay
    for thread in threading.enumerate():
        if thread is not threading.current_thread():
            thread.join()
    return wait


def main() -> None:
    harness.start_qgis()
    with tempfile.TemporaryDirectory() as folder:
        world, sea = world_copies(1, folder), saved(ocean(), f"{folder}/ocean.gpkg")
        cases: list[Any] = [
            ("World map", world, to_mayr, "moll", 9),
            ("World map, to Equal Earth", world, to_equal_earth, "eqearth", 9),
            ("Invalid ocean, 2 million vertices", sea, to_mayr, "moll", 2),
            ("World box, 32,000 holes", holed_world(False), to_mayr, "moll", 2),
            ("The same, one of them a bow-tie", holed_world(True), to_mayr, "moll", 2),
        ]
        rows = []
        for name, layer, job, peer, repeats in cases:
            for meridian in (0, 150):
                ours, theirs = harness.best_times(
                    partial(job, layer, meridian),
                    partial(native, layer, f"PROJ:+proj={peer} +lon_0={meridian} +datum=WGS84"),
                    repeats=repeats,
                )
                rows.append(
                    [name, meridian, f"{ours:.3f}", f"{theirs:.3f}", f"{ours / theirs:.2f}"]
                )
        header = ["Input", "Central meridian", "Harita (s)", "Reproject layer (s)", "Ratio"]
        harness.print_table(header, rows)

        memory = harness.peak_memory(to_mayr, sea.source(), 150, f"{folder}/out.gpkg")
        (whole,) = harness.best_times(partial(to_mayr, sea, 150), repeats=1)
        delays = np.linspace(0, whole, _CANCELS + 2)[1:-1]
        wait = max(wait_after_cancel(sea, delay) for delay in delays)
        harness.print_table(
            [
                "The ocean at meridian 150: peak MiB added",
                f"Longest wait of {_CANCELS} cancels (s)",
            ],
            [[f"{memory:.0f}", f"{wait:.2f}"]],
        )


if __name__ == "__main__":
    main()
    harness.finish()
