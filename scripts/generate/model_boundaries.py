"""Writes resources/models/coaststoboundary.model3: the lines, the zones and the report."""

from __future__ import annotations

from typing import Any

from model_parts import add_inputs, definition, step, write
from qgis.core import QgsProcessingModelAlgorithm

PARAGRAPHS = (
    "Draws the equidistance lines between coasts and each party's zone out to the same distance, "
    "and writes the report with the turning points.",
    "The coasts are polygons, lines or points. Give one layer with a field that names each "
    "feature's party, or two layers, each of which is one party.",
    "The model runs “Equidistance line” and “Maritime zones” with their other settings left as "
    "they are. Run those two by themselves for a tolerance of your own, or for the turning points "
    "of the zones. The result is only as good as the coastline and its datum, and is no legal "
    "boundary.",
)
HELP = {
    "ALG_DESC": "\n".join(PARAGRAPHS),
    "SHORT_DESCRIPTION": "Draws boundaries and zones between coasts, and writes their report.",
    "HELP_URL": "equidistance.md",
}
#: Both steps take these from the model.
SHARED = (
    *("INPUT", "PARTY_FIELD", "SECOND_INPUT", "MORE_INPUTS", "BASELINES", "WATERS"),
    *("WEIGHT_FIELD", "EFFECT_FIELD", "REACH_FIELD", "SNAP"),
)


def _labelled(algorithm: str, *outputs: str) -> dict[str, str]:
    return {name: definition(algorithm, name).description() for name in outputs}


def build() -> Any:
    model = QgsProcessingModelAlgorithm("Coasts to boundary, zones and report", "boundaries")
    definitions = [definition("maritimezones", name) for name in (*SHARED, "DISTANCE")]
    definitions[-1].setDefaultValue(200)
    given = add_inputs(model, definitions, HELP)
    distance = given.pop("DISTANCE")
    outputs = _labelled("equidistanceline", "OUTPUT", "TURNING_POINTS", "BASE_POINTS", "REPORT")
    inputs = {**given, "MAX_DISTANCE": distance}
    model.addChildAlgorithm(step("equidistanceline", 300, inputs, outputs, "line"))
    inputs, outputs = {**given, "DISTANCE": distance}, _labelled("maritimezones", "OUTPUT")
    model.addChildAlgorithm(step("maritimezones", 760, inputs, outputs, "zones"))
    model.updateDestinationParameters()
    return model


if __name__ == "__main__":
    write("coaststoboundary", build)
