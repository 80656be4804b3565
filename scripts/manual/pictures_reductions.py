"""Draws the pictures of docs/geoid.md and docs/reductions.md."""

from __future__ import annotations

import re
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "benchmarks"))

from survey_samples import REDUCTION_FIELDS, layer, network
from survey_truth import egm96

import harness

IMAGES = harness.ROOT / "docs" / "images"
WEST, SOUTH, EAST, NORTH = 24.0, 33.0, 46.0, 43.0


def _grid(step: float) -> Any:
    """EGM96 at the centres of square cells."""
    axes = np.arange(WEST + step / 2, EAST, step), np.arange(SOUTH + step / 2, NORTH, step)
    places = np.reshape(np.meshgrid(*axes), (2, -1)).T
    points = layer([], [[] for _ in places], places)
    return harness.run("harita:geoidatpoints", INPUT=points, GEOID=str(egm96()))["OUTPUT"]


def geoid() -> None:
    from qgis.core import (
        QgsFillSymbol,
        QgsLineSymbol,
        QgsMarkerSymbol,
        QgsProperty,
        QgsRectangle,
        QgsSymbolLayer,
        QgsVectorLayer,
    )

    heights, dots = _grid(0.125), _grid(2 / 3)
    square = QgsMarkerSymbol.createSimple(
        {"name": "square", "size": "0.15", "size_unit": "MapUnit", "outline_style": "no"}
    )
    color = "color_hsl(220 - 18 * floor(n / 4), 60, 80)"
    square[0].setDataDefinedProperty(
        QgsSymbolLayer.Property.PropertyFillColor, QgsProperty.fromExpression(color)
    )
    heights.renderer().setSymbol(square)
    dots.renderer().setSymbol(
        QgsMarkerSymbol.createSimple({"color": "#1d2733", "size": "0.8", "outline_style": "no"})
    )
    needles = harness.run(
        "native:geometrybyexpression",
        INPUT=dots,
        OUTPUT_GEOMETRY=1,
        EXPRESSION="make_line($geometry, translate($geometry, eta / 50, xi / 50))",
    )["OUTPUT"]
    needles.renderer().setSymbol(QgsLineSymbol.createSimple({"color": "#1d2733", "width": "0.25"}))
    countries = QgsVectorLayer(harness.world_map())
    countries.renderer().setSymbol(
        QgsFillSymbol.createSimple({"style": "no", "outline_color": "#6b7785"})
    )
    extent = QgsRectangle(WEST, SOUTH, EAST, NORTH)
    harness.render([dots, needles, countries, heights], IMAGES / "geoid.png", 880, extent=extent)


def reductions() -> None:
    """The report's three plots of what N and the deflection do."""
    from qgis.PyQt.QtCore import QRectF
    from qgis.PyQt.QtGui import QImage, QPainter
    from qgis.PyQt.QtSvg import QSvgRenderer

    stations, table = network(25, 330)
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder) / "report.html"
        inputs = {"STATIONS": stations, "OBSERVATIONS": table, **REDUCTION_FIELDS}
        harness.run("harita:reduceobservations", REPORT=str(report), **inputs)
        drawings = re.findall("<svg.*?</svg>", report.read_text(encoding="utf-8"))
    plots = [QSvgRenderer(drawing.encode()) for drawing in drawings[:3]]
    sizes = [plot.defaultSize() for plot in plots]
    width, height = sizes[0].width(), max(size.height() for size in sizes)
    image = QImage(3 * width, height, QImage.Format.Format_RGB32)
    image.fill(0xFFFFFFFF)
    painter = QPainter(image)
    for index, (plot, size) in enumerate(zip(plots, sizes)):
        plot.render(painter, QRectF(index * width, 0, width, size.height()))
    painter.end()
    if not image.save(str(IMAGES / "reductions.png")):
        raise OSError(f"Could not write to {IMAGES}")


if __name__ == "__main__":
    harness.start_qgis()
    IMAGES.mkdir(parents=True, exist_ok=True)
    geoid()
    reductions()
    harness.finish()
