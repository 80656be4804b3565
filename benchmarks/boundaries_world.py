"""The world's lines and zones, and two smooth coasts, beside Harita 1.0.0.

Run with the Python that has QGIS: ``python benchmarks/boundaries_world.py [JOB…]``. Each job runs
once for each version, in a process of its own. The older one is taken from git.
"""

from __future__ import annotations

import json
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np

import harness

RELEASE = "82ccd65"
#: Each job's title, algorithm and parameters.
JOBS: dict[str, tuple[str, str, dict[str, Any]]] = {
    "lines": ("World, lines to 200 M", "equidistanceline", {"BASELINES": 1}),
    "200": ("World, 200 M zones", "maritimezones", {"BASELINES": 1, "DISTANCE": 200}),
    "12": ("World, 12 M zones", "maritimezones", {"BASELINES": 1, "DISTANCE": 12}),
    "smooth": ("Two smooth coasts, 80,000 points", "equidistanceline", {"BASELINES": 0}),
}


def coasts(job: str) -> Any:
    from coast_samples import line_layer
    from qgis.core import QgsApplication, QgsFeatureRequest, QgsVectorLayer

    if job == "smooth":
        x = np.linspace(0, 4, 40_000)
        bulge = 0.05 * (x - 2) ** 2
        return line_layer({"A": np.c_[x, 40 - bulge], "B": np.c_[x + 0.013, 41 + bulge]})
    world = QgsVectorLayer(
        f"{QgsApplication.pkgDataPath()}/resources/data/world_map.gpkg|layername=countries"
    )
    return world.materialize(QgsFeatureRequest().setFilterExpression("NAME <> ''"))


def measure(root: str, job: str) -> None:
    """Prints the seconds, those of CPU, the most CPU between two looks at cancel, and MiB."""
    harness.ROOT = Path(root)
    harness.start_qgis()
    import processing
    from qgis.core import QgsProcessingFeedback

    asked = []

    class Feedback(QgsProcessingFeedback):
        def isCanceled(self) -> bool:
            asked.append(time.process_time())
            return False

    _, algorithm, parameters = JOBS[job]
    parameters = {"INPUT": coasts(job), "PARTY_FIELD": "NAME", "OUTPUT": "memory:", **parameters}
    clock, start = time.perf_counter(), time.process_time()
    processing.run(f"harita:{algorithm}", parameters, feedback=Feedback())
    clock, end = time.perf_counter() - clock, time.process_time()
    memory = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(json.dumps([clock, end - start, np.diff([start, *sorted(asked), end]).max(), memory]))
    harness.finish()


def measured(root: str | Path, job: str) -> list[float]:
    command = [sys.executable, __file__, "--measure", str(root), job]
    return json.loads(subprocess.check_output(command).splitlines()[-1])


def compare(jobs: list[str]) -> None:
    rows = []
    with tempfile.TemporaryDirectory() as old:
        archive = subprocess.check_output(["git", "-C", harness.ROOT, "archive", RELEASE])
        subprocess.run(["tar", "-x", "-C", old], input=archive, check=True)
        for job in jobs:
            before, now = measured(old, job), measured(harness.ROOT, job)
            cells = [f"{b:.1f} / {a:.1f} = {b / a:.2f}" for a, b in zip(before[:2], now)]
            cells += [f"{now[2]:.1f} / {before[2]:.1f}", f"{now[3]:.0f} / {before[3]:.0f}"]
            rows.append([JOBS[job][0], *cells])
    header = ["Time (s)", "CPU (s)", "Longest wait for cancel (s of CPU)", "Whole process (MiB)"]
    harness.print_table(["This version / 1.0.0", *header], rows)


if __name__ == "__main__":
    if sys.argv[1:2] == ["--measure"]:
        measure(*sys.argv[2:])
    compare(sys.argv[1:] or list(JOBS))
