"""Draws the pictures of docs/equidistance.md and docs/zones.md."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QImage

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "benchmarks"))

from coast_samples import countries

import harness

IMAGES = harness.ROOT / "docs" / "images"
WEST = "-2 -1.5, -1.3 -1.5, -1.2 -0.8, -1.35 -0.2, -1.2 0.4, -1.3 1.5, -2 1.5, -2 -1.5"
EAST = "2 -1.5, 1.3 -1.5, 1.15 -0.6, 1.3 0, 1.2 0.7, 1.35 1.5, 2 1.5, 2 -1.5"
BOLD = ("#cc1155", 0.7, "solid")


def draw(layers: list[Any], name: str, centre: tuple[float, float], km: tuple[int, int]) -> None:
    crs = QgsCoordinateReferenceSystem.fromProj(
        "+proj=aeqd +lon_0={} +lat_0={} +datum=WGS84".format(*centre)
    )
    x, y = 500 * km[0], 500 * km[1]
    harness.render(layers, IMAGES / name, 900, crs, QgsRectangle(-x, -y, x, y))
    flags = Qt.ImageConversionFlag.ThresholdDither
    QImage(str(IMAGES / name)).convertToFormat(QImage.Format.Format_RGB444, flags).save(
        str(IMAGES / name)
    )


def as_land(layer: Any) -> Any:
    from harita.algorithms.framework import styles

    styles.set_symbol(layer, styles.fill("#eeeedd", "#999988", 0.15))
    return layer


def north_sea() -> None:
    from harita.algorithms.maritime import cartography

    names = ["Denmark", "Germany", "Netherlands", "Norway", "United Kingdom"]
    world = as_land(QgsVectorLayer(harness.world_map()))
    outputs = ["TURNING_POINTS", "BASE_POINTS", "CONSTRUCTION_LINES"]
    result = harness.run(
        "harita:equidistanceline",
        INPUT=countries(*names),
        PARTY_FIELD="NAME",
        BASELINES=1,
        LAND=world,
        **dict.fromkeys(outputs, "memory:"),
    )
    cartography.style_boundary(result["OUTPUT"])
    cartography.style_turning_points(result["TURNING_POINTS"])
    result["TURNING_POINTS"].setLabelsEnabled(False)
    cartography.base_point_style(names)(result["BASE_POINTS"])
    result["BASE_POINTS"].setLabelsEnabled(False)
    cartography.style_construction(result["CONSTRUCTION_LINES"])
    layers = [result[name] for name in (*outputs[:2], "OUTPUT", outputs[2])]
    draw([*layers, world], "equidistance.png", (3.2, 56.4), (1050, 900))


def sketch(rings: list[tuple[str, str, float | None]]) -> Any:
    """A layer of polygons, each from its ring, its party and its ``factor``."""
    fields = "field=party:string&field=factor:double"
    layer = QgsVectorLayer(f"Polygon?crs=EPSG:4326&{fields}", "", "memory")
    for ring, *values in rings:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(f"Polygon (({ring}))"))
        feature.setAttributes(values)
        layer.dataProvider().addFeatures([feature])
    return layer


def line_between(layer: Any, look: tuple[str, float, str] = BOLD, **options: Any) -> Any:
    from harita.algorithms.framework import styles

    options = {"INPUT": layer, "PARTY_FIELD": "party", "BASELINES": 1, **options}
    line = harness.run("harita:equidistanceline", **options)["OUTPUT"]
    styles.set_symbol(line, styles.line(*look))
    return line


def effects() -> None:
    island = "-0.4 -0.05, -0.3 -0.04, -0.28 0.05, -0.38 0.07, -0.4 -0.05"
    looks = {0.5: BOLD, 1: ("#0077bb", 0.4, "solid"), 0: ("#555555", 0.4, "dash")}
    lines = []
    for effect, look in looks.items():
        layer = sketch([(WEST, "A", 1), (EAST, "B", 1), (island, "A", effect)])
        lines.append(line_between(layer, look, EFFECT_FIELD="factor"))
    draw([*lines, as_land(layer)], "half-effect.png", (0, 0), (420, 300))


def reach() -> None:
    rocks = ["0 0.5, 0.04 0.5, 0.02 0.54, 0 0.5", "0.6 -0.5, 0.64 -0.5, 0.62 -0.46, 0.6 -0.5"]
    layer = sketch([(WEST, "A", None), (EAST, "B", None), *((rock, "A", 12) for rock in rocks)])
    line = line_between(layer, REACH_FIELD="factor")
    draw([line, as_land(layer)], "reach.png", (0, 0), (420, 220))


def land_border() -> None:
    from harita.algorithms.framework import styles

    x = np.linspace(-0.5, 0.1, 61)
    lake = 0.03 * np.sqrt(np.maximum(1 - ((x + 0.2) / 0.05) ** 2, 0))
    rings: list[tuple[str, str, float | None]] = []
    for name, side, shore in (("A", 1, "0.06 0.06, 0.09 0.2"), ("B", -1, "0.08 -0.08, 0 -0.2")):
        y = 0.015 * np.sin(25 * x) + side * (0.002 * np.sin(110 * x) + lake)
        border = ", ".join(f"{lon} {lat}" for lon, lat in zip(x, y))
        rings.append((f"{border}, {shore}, -0.5 {0.2 * side}, {x[0]} {y[0]}", name, None))
    layer = sketch(rings)
    looks = {"A": ("0,114,178,50", "#0072b2"), "B": ("230,159,0,50", "#e69f00")}
    styles.set_categories(layer, "party", [(k, styles.fill(*v), k) for k, v in looks.items()])
    draw([line_between(layer), layer], "land-border.png", (-0.1, 0), (70, 24))


def deposit() -> None:
    from harita.algorithms.maritime import cartography

    layer = sketch([("0 0, 0.5 -0.1, 0.8 0.15, 1.3 0, 1.1 0.5, 0.5 0.4, 0.1 0.55, 0 0", "A", None)])
    outputs = dict.fromkeys(["TURNING_POINTS", "BASE_POINTS", "LIMITS"], "memory:")
    result = harness.run(
        "harita:maritimezones", INPUT=layer, PARTY_FIELD="party", BASELINES=1, **outputs
    )
    cartography.style_turning_points(result["TURNING_POINTS"])
    cartography.base_point_style(["A"])(result["BASE_POINTS"])
    cartography.limit_style(["A"])(result["LIMITS"])
    cartography.zone_style(["A"])(result["OUTPUT"])
    layers = [result[name] for name in (*outputs, "OUTPUT")]
    draw([*layers, as_land(layer)], "deposit.png", (0.65, 0.22), (210, 135))


def zones() -> None:
    from harita.algorithms.maritime import cartography

    names = ["Fiji", "Tonga", "Tuvalu", "Vanuatu"]
    layers = []
    for miles in (12, 200):
        options = {"PARTY_FIELD": "NAME", "DISTANCE": miles, "BASELINES": 1, "TOLERANCE": 50}
        layers.append(
            harness.run("harita:maritimezones", INPUT=countries(*names), **options)["OUTPUT"]
        )
        cartography.zone_style(names)(layers[-1])
    draw([as_land(countries(*names)), *layers], "zones.png", (176.5, -14.7), (3400, 2800))


if __name__ == "__main__":
    harness.start_qgis()
    north_sea()
    effects()
    reach()
    land_border()
    zones()
    deposit()
    harness.finish()
