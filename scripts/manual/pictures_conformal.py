"""Draws the pictures of docs/conformal.md and docs/distortion.md."""

from __future__ import annotations

import re
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "benchmarks"))

from conformal import ORIGIN, VERTEX, layer_of, reproject
from qgis.core import (
    QgsFillSymbol,
    QgsGeometry,
    QgsLineString,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPoint,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QImage, QPainter
from qgis.PyQt.QtSvg import QSvgRenderer

import harness

IMAGES = harness.ROOT / "docs" / "images"


def _lines(lon: Any, lat: Any) -> Any:
    paths = zip(*(values.tolist() for values in np.broadcast_arrays(lon, lat)))
    return layer_of("LineString", [QgsGeometry(QgsLineString(*path)) for path in paths])


def conic() -> None:
    """The geodesics through the vertex, which the oblique conic map draws straight."""
    from harita.core.ellipsoid import WGS84
    from harita.core.geodesic import Geodesics

    vertex = VERTEX["VERTEX_LON"], VERTEX["VERTEX_LAT"]
    azimuths, distances = np.arange(110.0, 351, 10)[:, None], np.linspace(0, 6e6, 100)
    pencil = _lines(*Geodesics(WGS84).direct(*vertex, azimuths, distances)[:2])
    meridians = _lines(np.arange(-20.0, 91, 10)[:, None], np.array([10.0, 70.0]))
    parallels = _lines(np.array([-20.0, 90.0]), np.arange(10.0, 71, 10)[:, None])
    origin = QgsPoint(ORIGIN["ORIGIN_LON"], ORIGIN["ORIGIN_LAT"])
    dots = layer_of("Point", [QgsGeometry(origin), QgsGeometry(QgsPoint(*vertex))])
    # The seam starts at the vertex, so the land is clipped short of it.
    window = "POLYGON((-20 10,90 10,90 54.99,59.9 54.99,59.9 70,-20 70,-20 10))"
    land = harness.run(
        "native:clip",
        INPUT=harness.run("native:fixgeometries", INPUT=harness.world_map())["OUTPUT"],
        OVERLAY=layer_of("Polygon", [QgsGeometry.fromWkt(window)]),
    )["OUTPUT"]
    grid = {"color": "#9aa7b4", "width": "0.15"}
    styled = [
        (dots, QgsMarkerSymbol.createSimple({"color": "#1d2733", "size": "2.2"})),
        (pencil, QgsLineSymbol.createSimple({"color": "#c2412d", "width": "0.3"})),
        (meridians, QgsLineSymbol.createSimple(grid)),
        (parallels, QgsLineSymbol.createSimple(grid)),
        (land, QgsFillSymbol.createSimple({"color": "#efe9d8", "outline_color": "#b8b09a"})),
    ]
    layers = []
    for layer, symbol in styled:
        layers.append(reproject(layer, {"KIND": 0, "TOLERANCE": 500, **VERTEX}))
        layers[-1].renderer().setSymbol(symbol)
    extent = QgsRectangle(-2.9e6, -1.1e6, 2.2e6, 2.1e6)
    harness.render(layers, IMAGES / "conformal.png", 800, extent=extent)


def sheet(algorithm: str, name: str, count: int, columns: int, **parameters: Any) -> None:
    """The first figures of an algorithm's report, with their captions."""
    with tempfile.TemporaryDirectory() as folder:
        harness.run(algorithm, REPORT=f"{folder}/report.html", **parameters)
        page = Path(f"{folder}/report.html").read_text(encoding="utf-8")
    figures = re.findall(r"(<svg.*?</svg>)<figcaption>(.*?)<", page)[:count]
    size = QSvgRenderer(figures[0][0].encode()).defaultSize()
    width, height = size.width() + 10, size.height() + 26
    image = QImage(columns * width, -(-count // columns) * height, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    painter = QPainter(image)
    font = painter.font()
    font.setPixelSize(12)
    painter.setFont(font)
    for index, (markup, caption) in enumerate(figures):
        left, top = index % columns * width + 5, index // columns * height
        drawing = QSvgRenderer(markup.encode())
        bottom = top + drawing.defaultSize().height()
        drawing.render(painter, QRectF(left, top, size.width(), bottom - top))
        painter.drawText(
            QRectF(left, bottom, size.width(), 18), Qt.AlignmentFlag.AlignCenter, caption
        )
    painter.end()
    image.save(str(IMAGES / name))


if __name__ == "__main__":
    harness.start_qgis()
    conic()
    sheet("harita:compareconformal", "bending.png", 2, 2, **ORIGIN)
    papers = [0, 1, 2, 6, 7, 8, 9, 10]
    sheet("harita:comparedistortion", "distortion.png", 9, 3, PROJECTIONS=papers)
    harness.finish()
