"""Draws the pictures of docs/latitudes.md and docs/expressions.md."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

import numpy as np

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "benchmarks"))

from latitudes import method_errors

import harness

IMAGES = harness.ROOT / "docs" / "images"


def _save(plot: Any, name: str) -> None:
    from qgis.PyQt.QtGui import QImage, QPainter
    from qgis.PyQt.QtSvg import QSvgRenderer

    svg = QSvgRenderer(plot.drawing().markup().encode())
    image = QImage(svg.defaultSize() * 1.25, QImage.Format.Format_RGB32)
    image.fill(0xFFFFFFFF)
    painter = QPainter(image)
    svg.render(painter)
    painter.end()
    image.save(str(IMAGES / name))


def kinds() -> None:
    from harita.algorithms.reports.plots import Plot
    from harita.core.ellipsoid import WGS84
    from harita.core.latitudes import Kind, convert_degrees

    plot = Plot("Geodetic latitude (°)", "Less than the geodetic latitude (′)", 640, 300)
    degrees = np.arange(91.0)
    for kind in (Kind.GEOCENTRIC, Kind.CONFORMAL, Kind.RECTIFYING, Kind.AUTHALIC, Kind.REDUCED):
        minutes = (degrees - convert_degrees(degrees, Kind.GEODETIC, kind, WGS84)) * 60
        plot.line(degrees, minutes, kind.name.capitalize())
    _save(plot, "latitudes.png")


def methods() -> None:
    """The largest error in each degree of latitude."""
    from harita.algorithms.reports.plots import Plot

    degrees = (np.arange(4500) + 0.5) / 50
    errors = method_errors(degrees)
    plot = Plot("Geodetic latitude (°)", "Error in arcseconds, as a power of ten", 640, 320)
    for name, label in {
        "EXACT": "Exact",
        "KAYA": "Kaya, Day",
        "BOWRING": "Bowring",
        "BOWRING_EXTENDED": "Bowring extended",
        "RUNGE_KUTTA": "Runge-Kutta, 100 steps",
        "TAYLOR": "Taylor",
    }.items():
        worst = np.nanmax(errors[name].reshape(90, -1), axis=1)
        plot.line(np.arange(90) + 0.5, np.log10(np.maximum(worst, 1e-12)), label)
    _save(plot, "latitude-methods.png")


def expressions() -> None:
    from qgis.gui import QgsExpressionBuilderDialog
    from qgis.PyQt.QtWidgets import QApplication, QSplitter

    text = (
        "harita_convert_latitude(\n  '38°N', 'geodetic', 'isometric',\n"
        "  'Hayford', output_unit:='dms')"
    )
    dialog = QgsExpressionBuilderDialog(None, text)
    dialog.resize(1060, 520)
    dialog.show()
    tree = dialog.expressionBuilder().expressionTree()
    tree.setSearchText("harita_")
    groups = (tree.model().index(row, 0) for row in range(tree.model().rowCount()))
    group = next(index for index in groups if index.data() == "Harita")
    tree.setCurrentIndex(tree.model().index(0, 0, group))
    dialog.findChild(QSplitter, "splitter").setSizes([340, 700])
    dialog.findChild(QSplitter, "functionsplit").setSizes([230, 470])
    QApplication.processEvents()
    dialog.grab().save(str(IMAGES / "expressions.png"))


if __name__ == "__main__":
    harness.start_qgis()
    IMAGES.mkdir(parents=True, exist_ok=True)
    kinds()
    methods()
    expressions()
    harness.finish()
