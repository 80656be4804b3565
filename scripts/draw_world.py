"""Draws a layer in Franz Mayr with its graticule. Usage: draw_world.py LAYER PICTURE"""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "benchmarks"))

import harness


def draw(land: Any, picture: str | Path, width: int = 1400, tissot: bool = False) -> None:
    from harita.algorithms.crs.locate import central_meridian_of
    from harita.algorithms.worldmaps import graticule
    from harita.ui.mayr_project import style_countries

    net = harness.run(
        "harita:graticule",
        CENTRAL_MERIDIAN=central_meridian_of(land.crs()),
        INTERVAL=30,
        OUTLINE="memory:",
        TISSOT="memory:",
    )
    graticule.style_lines(net["OUTPUT"])
    graticule.style_outline(net["OUTLINE"])
    graticule.style_ellipses(net["TISSOT"])
    style_countries(land)
    layers = [net["TISSOT"]] * tissot + [net["OUTPUT"], land, net["OUTLINE"]]
    harness.render(layers, picture, width, extent=net["OUTLINE"].extent().buffered(1.2e6))


if __name__ == "__main__":
    harness.start_qgis()
    from qgis.core import QgsVectorLayer

    draw(QgsVectorLayer(sys.argv[1]), sys.argv[2])
    harness.finish()
