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
from qgis.PyQt.QtGui import QImage, QPainter
from qgis.PyQt.QtSvg import QSvgRenderer
from sheets import CONTROL, SAMPLES

IMAGES = harness.ROOT / "docs" / "images"
WIDTH = 900


def save(image: QImage, path: Path) -> None:
    flags = Qt.ImageConversionFlag.ThresholdDither
    image.convertToFormat(QImage.Format.Format_RGB555, flags).save(str(path), quality=0)


def draw(name: str, layers: list[Any], extent: QgsRectangle) -> None:
    path = IMAGES / f"{name}.png"
    harness.render(layers, path, WIDTH, extent=extent)
    save(QImage(str(path)), path)


def draw_report(scan: QgsRasterLayer, path: str) -> None:
    """The figure in the report of ``placesheet``."""
    harness.run("harita:placesheet", IMAGE=scan, REPORT=path)
    page = Path(path).read_bytes()
    figure = QSvgRenderer(page[page.index(b"<svg") : page.index(b"<figcaption>")])
    image = QImage(figure.defaultSize(), QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    painter = QPainter(image)
    figure.render(painter)
    painter.end()
    save(image, IMAGES / "sheet-report.png")


def main(folder: str) -> None:
    from harita.algorithms.framework import styles
    from harita.algorithms.sheets.control import style_residuals
    from harita.algorithms.worldmaps import graticule

    scan, land = (
        QgsRasterLayer(str(SAMPLES / "scan.png")),
        QgsVectorLayer(str(SAMPLES / "land.fgb")),
    )
    placed = {"MATCH_COASTS": True}
    redrawn = harness.run(
        "harita:georeferencescan",
        INPUT=scan,
        TARGET_PROJECTION=2,
        OUTPUT=f"{folder}/mayr.tif",
        **placed,
    )
    redrawn = QgsRasterLayer(redrawn["OUTPUT"])
    draw("sheet-mayr", [redrawn], redrawn.extent().buffered(6e5))
    draw_report(scan, f"{folder}/report.html")

    result = harness.run("harita:invertdigitized", INPUT=land, RESIDUALS="memory:", **CONTROL)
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
