"""Writes resources/models/coaststoboundary.model3. Run it with the oldest supported QGIS."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.PyQt.QtCore import QPointF

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "benchmarks"))

import harness

PARAGRAPHS = (
    "Draws the equidistance lines between coasts and each party's zone out to the same distance, "
    "and writes the report with the turning points.",
    "The coasts are polygons, lines or points. Give one layer with a field that names each "
    "feature's party, or two layers, each of which is one party.",
    "The model runs “Equidistance line” and “Maritime zones” with their other settings left as "
    "they are. Run those two by themselves for weights, rocks, enclaves or a tolerance of your "
    "own. The result is only as good as the coastline and its datum, and is no legal boundary.",
)
HELP = {
    "ALG_DESC": "\n".join(PARAGRAPHS),
    "SHORT_DESCRIPTION": "Draws boundaries and zones between coasts, and writes their report.",
    "HELP_URL": "equidistance.md",
}
#: Both steps take these from the model.
SHARED = ("INPUT", "PARTY_FIELD", "SECOND_INPUT", "BASELINES")


def step(name: str, algorithm: str, distance: str, outputs: list[str], left: float) -> Any:
    child = QgsProcessingModelChildAlgorithm(algorithm)
    child.setChildId(name)
    child.setDescription(child.algorithm().displayName())
    child.setPosition(QPointF(left, 220))
    # QGIS 3.22 calls a step invalid unless it has a value for every required parameter.
    for item in child.algorithm().parameterDefinitions():
        if not item.isDestination() and not item.flags() & item.Flag.FlagOptional:
            default = QgsProcessingModelChildParameterSource.fromStaticValue(item.defaultValue())
            child.addParameterSources(item.name(), [default])
    for parameter, source in {**dict(zip(SHARED, SHARED)), distance: "DISTANCE"}.items():
        child.addParameterSources(
            parameter, [QgsProcessingModelChildParameterSource.fromModelParameter(source)]
        )
    results = {}
    for number, output in enumerate(outputs):
        label = child.algorithm().parameterDefinition(output).description()
        results[output] = QgsProcessingModelOutput(output, label)
        results[output].setChildId(name)
        results[output].setChildOutputName(output)
        results[output].setPosition(QPointF(left + 130, 310 + 60 * number))
    child.setModelOutputs(results)
    return child


def build() -> Any:
    model = QgsProcessingModelAlgorithm("Coasts to boundary, zones and report", "boundaries")
    model.setHelpContent(HELP)
    zones = QgsApplication.processingRegistry().algorithmById("harita:maritimezones")
    names = [*SHARED, "DISTANCE"]
    for number, name in enumerate(names):
        definition, box = zones.parameterDefinition(name).clone(), QgsProcessingModelParameter(name)
        if name == "DISTANCE":
            definition.setDefaultValue(200)
        box.setPosition(QPointF(120 + 220 * number, 60))
        model.addModelParameter(definition, box)
    model.setParameterOrder(names)
    outputs = ["OUTPUT", "TURNING_POINTS", "BASE_POINTS", "REPORT"]
    model.addChildAlgorithm(step("line", "harita:equidistanceline", "MAX_DISTANCE", outputs, 300))
    model.addChildAlgorithm(step("zones", "harita:maritimezones", "DISTANCE", ["OUTPUT"], 760))
    model.updateDestinationParameters()
    return model


if __name__ == "__main__":
    harness.start_qgis()
    path = harness.ROOT / "resources" / "models" / "coaststoboundary.model3"
    path.parent.mkdir(exist_ok=True)
    if not build().toFile(str(path)):
        raise OSError(f"Could not write {path}")
    harness.finish()
