"""Draws the pictures of docs/equidistance.md and docs/zones.md."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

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
        LAND=world,
        **dict.fromkeys(outputs, "memory:"),
    )
    cartography.style_boundary(result["OUTPUT"])
    cartography.style_turning_points(result["TURNING_POINTS"])
    result["TURNING_POINTS"].setLabelsEnabled(False)
    cartography.base_point_style(names)(result["BASE_POINTS"])
    cartography.style_construction(result["CONSTRUCTION_LINES"])
    layers = [result[name] for name in (*outputs[:2], "OUTPUT", outputs[2])]
    draw([*layers, world], "equidistance.png", (3.2, 56.4), (1050, 900))


def effects() -> None:
    from harita.algorithms.framework import styles

    coasts = {
        "A": "-2 -1.5, -1.3 -1.5, -1.2 -0.8, -1.35 -0.2, -1.2 0.4, -1.3 1.5, -2 1.5, -2 -1.5",
        "B": "2 -1.5, 1.3 -1.5, 1.15 -0.6, 1.3 0, 1.2 0.7, 1.35 1.5, 2 1.5, 2 -1.5",
        "island": "-0.4 -0.05, -0.3 -0.04, -0.28 0.05, -0.38 0.07, -0.4 -0.05",
    }
    lines = []
    for effect, look in {
        0.5: ("#cc1155", 0.7, "solid"),
        1: ("#0077bb", 0.4, "solid"),
        0: ("#555555", 0.4, "dash"),
    }.items():
        layer = QgsVectorLayer(
            "Polygon?crs=EPSG:4326&field=party:string&field=effect:double", "", "memory"
        )
        for name, ring in coasts.items():
            feature = QgsFeature(layer.fields())
            feature.setGeometry(QgsGeometry.fromWkt(f"Polygon (({ring}))"))
            feature.setAttributes(["A", effect] if name == "island" else [name, 1])
            layer.dataProvider().addFeatures([feature])
        options = {"PARTY_FIELD": "party", "EFFECT_FIELD": "effect", "BASELINES": 1}
        lines.append(harness.run("harita:equidistanceline", INPUT=layer, **options)["OUTPUT"])
        styles.set_symbol(lines[-1], styles.line(*look))
    draw([*lines, as_land(layer)], "half-effect.png", (0, 0), (420, 300))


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
    zones()
    harness.finish()
