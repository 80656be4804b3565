"""What benchmarks and picture scripts share: a headless QGIS with Harita, timing, rendering."""

from __future__ import annotations

import gc
import importlib.util
import multiprocessing
import os
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Callable

ROOT = Path(__file__).resolve().parents[1]
_alive: list[Any] = []


def register_package() -> None:
    """Makes the checkout importable as ``harita``, whatever its folder is called."""
    if "harita" not in sys.modules:
        spec = importlib.util.spec_from_file_location("harita", ROOT / "__init__.py")
        if spec is None or spec.loader is None:
            raise ImportError(f"No package at {ROOT}")
        sys.modules["harita"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["harita"])


def start_qgis() -> None:
    """Starts QGIS in a scratch profile, with Processing and Harita."""
    if _alive:
        return
    profile = tempfile.TemporaryDirectory()
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile.name
    from qgis.core import QgsApplication

    application = QgsApplication([], True)
    application.initQgis()
    sys.path.append(os.path.join(QgsApplication.pkgDataPath(), "python", "plugins"))
    from processing.core.Processing import Processing

    Processing.initialize()
    register_package()
    plugin = sys.modules["harita"].classFactory(None)
    plugin.initProcessing()
    _alive.extend([profile, application, plugin])


def run(algorithm: str, **parameters: Any) -> dict[str, Any]:
    """``processing.run``, with ``OUTPUT`` in memory unless it is given."""
    import processing

    return processing.run(algorithm, {"OUTPUT": "memory:", **parameters})


def world_map() -> str:
    """The source of the countries that QGIS ships."""
    from harita.algorithms.common import resources

    return resources.world_map()


def best_times(*jobs: Callable[[], object], repeats: int = 5) -> list[float]:
    """The least seconds that each job took. The jobs take turns, so they meet the same load."""
    best = [float("inf")] * len(jobs)
    for _ in range(repeats):
        for index, job in enumerate(jobs):
            gc.collect()
            start = time.perf_counter()
            result = job()
            best[index] = min(best[index], time.perf_counter() - start)
            del result
    return best


def _measure_memory(job: Callable[..., object], arguments: tuple[Any, ...]) -> float:
    def status(key: str) -> float:
        return int(Path("/proc/self/status").read_text().split(key)[1].split()[0]) / 1024

    start_qgis()
    before = status("VmRSS:")
    job(*arguments)
    return status("VmHWM:") - before


def peak_memory(job: Callable[..., object], *arguments: Any) -> float:
    """MiB that a module-level function adds at its peak to a fresh QGIS process (Linux)."""
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        return pool.apply(_measure_memory, (job, arguments))


def print_table(header: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    """Prints Markdown, ready for the docs."""
    for cells in (header, ["---"] * len(header), *rows):
        print("| " + " | ".join(str(cell) for cell in cells) + " |", flush=True)
    print()


def render(
    layers: Sequence[Any], path: str | Path, width: int = 1200, crs: Any = None, extent: Any = None
) -> None:
    """Draws layers, the first on top, to a PNG; by default all of them, in the first one's CRS."""
    from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings
    from qgis.PyQt.QtCore import QSize

    settings = QgsMapSettings()
    settings.setLayers(list(layers))
    settings.setDestinationCrs(crs or layers[0].crs())
    extent = extent or settings.fullExtent()
    settings.setOutputSize(QSize(width, round(width * extent.height() / extent.width())))
    settings.setExtent(extent)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    if not job.renderedImage().save(str(path)):
        raise OSError(f"Could not write {path}")


def finish() -> None:
    """Leaves without QGIS's teardown, which can crash once Python has freed its layers."""
    sys.stdout.flush()
    if _alive:
        _alive[0].cleanup()
    os._exit(0)
