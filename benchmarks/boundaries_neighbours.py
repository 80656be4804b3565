"""Each two neighbours of QGIS's world map, of which one is moved by 1 cm to 100 m.

``python benchmarks/boundaries_neighbours.py [ROUNDS]`` names each pair whose lines to 24 M then
move by more than 20 times as much, plus a metre. Every other round gives them as outlines.
"""

from __future__ import annotations

import sys
from collections import Counter
from itertools import combinations
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

import harness

#: Degrees in a metre of latitude. Moves and their effects are both measured in these.
METRE = 1 / 111_000
VERDICTS = "Within 20 d + 1 m", "Beyond, with a warning", "Beyond, with none"


class Warnings(QgsProcessingFeedback):
    of_a_gap = False

    def pushWarning(self, text: str) -> None:
        self.of_a_gap |= text.startswith("A gap of")


def lines(one: Any, other: Any, outlined: bool) -> tuple[Any, bool]:
    """All the lines as one geometry, and whether a doubtful gap was named."""
    import processing

    layer = QgsVectorLayer("MultiPolygon?crs=EPSG:4326&field=NAME:string", "pair", "memory")
    for name, geometry in (("A", one), ("B", other)):
        feature = QgsFeature(layer.fields())
        feature.setGeometry(geometry)
        feature.setAttributes([name])
        layer.dataProvider().addFeatures([feature])
    if outlined:
        layer = harness.run("native:polygonstolines", INPUT=layer)["OUTPUT"]
    parameters = {"INPUT": layer, "PARTY_FIELD": "NAME", "BASELINES": 1, "MAX_DISTANCE": 24}
    log = Warnings()
    found = processing.run(
        "harita:equidistanceline", {**parameters, "OUTPUT": "memory:"}, feedback=log
    )["OUTPUT"]
    parts = [feature.geometry() for feature in found.getFeatures()]
    return QgsGeometry.collectGeometry(parts), log.of_a_gap


def main(rounds: int = 4) -> None:
    harness.start_qgis()
    features = QgsVectorLayer(harness.world_map()).getFeatures("NAME <> ''")
    world = {feature["NAME"]: feature.geometry() for feature in features}
    random, verdicts = np.random.default_rng(0), Counter[str]()
    for names in combinations(sorted(world), 2):
        one, other = (world[name] for name in names)
        if not one.intersects(other):
            continue
        try:
            exact, _ = lines(one, other, False)
        except QgsProcessingException as error:
            print(*names, error, sep=", ")
            continue
        for number in range(rounds):
            step = 10 ** random.uniform(-2, 2) * np.exp(2j * np.pi * random.random())
            moved = QgsGeometry(other)
            moved.translate(step.real * METRE, step.imag * METRE)
            found, warned = lines(one, moved, number % 2 == 1)
            swing = exact.hausdorffDistance(found) / METRE
            verdict = VERDICTS[0 if 0 <= swing <= 20 * abs(step) + 1 else 2 - warned]
            verdicts[verdict] += 1
            if verdict != VERDICTS[0]:
                print(*names, f"moved {step:.3f} m, line {swing:.0f} m", verdict, sep=", ")
    harness.print_table(VERDICTS, [[verdicts[verdict] for verdict in VERDICTS]])
    harness.finish()


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
