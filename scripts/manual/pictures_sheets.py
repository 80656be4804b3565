"""Draws the pictures of docs/tutorial.md and docs/sheets.md, from the sample sheet."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from draw_world import harness
from qgis.core import QgsRasterLayer, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QImage
from sheets import CONTROL, SAMPLES


def draw(name: str, layers: list[Any], extent: QgsRectangle) -> None:
    path = str(harness.ROOT / "docs" / "images" / f"{name}.png")
    harness.render(layers, path, 900, extent=extent)
    flags = Qt.ImageConversionFlag.ThresholdDither
    QImage(path).convertToFormat(QImage.Format.Format_RGB555, flags).save(path, quality=0)


def main(folder: str) -> None:
    from harita.algorithms.framework import styles
    from harita.algorithms.sheets.control import style_residuals
    from harita.algorithms.worldmaps import graticule

    scan, land = (
        QgsRasterLayer(str(SAMPLES / "scan.png")),
        QgsVectorLayer(str(SAMPLES / "land.fgb")),
    )
    placed = {**CONTROL, "CENTRAL_MERIDIAN": 150}
    result = harness.run("harita:invertdigitized", INPUT=land, RESIDUALS="memory:", **placed)
    style_residuals(result["RESIDUALS"])
    styles.set_symbol(land, styles.fill("0,0,0,0", "#b2182b", 0.25))
    draw("sheet-before", [result["RESIDUALS"], land, scan], scan.extent())

    warped = harness.run(
        "harita:georeferencescan", INPUT=scan, OUTPUT=f"{folder}/scan.tif", RESOLUTION=0.4, **placed
    )
    styles.set_symbol(result["OUTPUT"], styles.fill("0,0,0,0", "#b2182b", 0.25))
    world = QgsRectangle(-180, -90, 180, 90)
    draw("sheet-degrees", [result["OUTPUT"], QgsRasterLayer(warped["OUTPUT"])], world)

    names = ["graticule:OUTPUT", "reprojecttomayr:OUTPUT", "graticule:OUTLINE"]
    outputs = dict.fromkeys([*names, "invertdigitized:OUTPUT"], "memory:")
    mayr = harness.run("harita:sheettomayr", INPUT=land, INTERVAL=30, **placed, **outputs)
    net, countries, outline = (mayr[name] for name in names)
    graticule.style_lines(net)
    graticule.style_outline(outline)
    styles.set_symbol(countries, styles.fill("#dcc48e", "#3d3528", 0.15))
    draw("sheet-after", [net, countries, outline], outline.extent().buffered(1.2e6))


if __name__ == "__main__":
    harness.start_qgis()
    with tempfile.TemporaryDirectory() as scratch:
        main(scratch)
    harness.finish()
