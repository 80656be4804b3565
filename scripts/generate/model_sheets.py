"""Writes resources/models/sheettomayr.model3: invert a sheet, draw it in Franz Mayr, add a net."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "benchmarks"))

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterNumber,
)
from qgis.PyQt.QtCore import QPointF

import harness

PATH = harness.ROOT / "resources" / "models" / "sheettomayr.model3"
PARAGRAPHS = (
    "Takes a layer that was traced from a printed world map back to longitude and latitude, "
    "reprojects it to Franz Mayr, and draws the graticule and the outline. This is the workflow "
    "of Öztan, İpbüker and Uluğtekin.",
    "If the layer shows the coasts of a few continents, let them place it: they also show the "
    "projection. Otherwise choose the projection, and give control points, or the radius or the "
    "equator's length with the map's centre. A layer whose CRS is a world projection needs none "
    "of these.",
    "The model runs “Digitized sheet to latitude and longitude”, then reprojects the result. A "
    "feature that lies too far outside the sheet's outline goes to the rejected features. To see "
    "the new map, set the project's CRS from the Franz Mayr layer.",
)
HELP = {
    "ALG_DESC": "\n".join(PARAGRAPHS),
    "SHORT_DESCRIPTION": "Redraws a tracing of a world map in Franz Mayr's projection.",
    "HELP_URL": "sheets.md",
}
# For the inputs that have no hint in their own algorithm.
HINTS = {
    "INPUT": "Points, lines or polygons, in the sheet's own coordinates.",
    "LON_FIELD": "Of the control points. If empty, it is found by its name.",
    "LAT_FIELD": "Of the control points. If empty, it is found by its name.",
    "MAYR_MERIDIAN": "The longitude in the middle of the Franz Mayr map.",
    "INTERVAL": "Degrees between the lines of the new map's graticule.",
}
# The parameters of invertdigitized that the model passes on.
SHEET = (
    "INPUT",
    "MATCH_COASTS",
    "PROJECTION",
    "CONTROL_POINTS",
    "LON_FIELD",
    "LAT_FIELD",
    "FIT",
    "CENTRAL_MERIDIAN",
    "RADIUS",
    "EQUATOR_LENGTH",
    "ORIGIN_X",
    "ORIGIN_Y",
    "AXES",
    "EDGE_TOLERANCE",
)
Source = QgsProcessingModelChildParameterSource


def _definition(algorithm: str, name: str) -> Any:
    registry = QgsApplication.processingRegistry()
    return registry.algorithmById(f"harita:{algorithm}").parameterDefinition(name).clone()


def _child(algorithm: str, x: float, inputs: dict[str, Any], outputs: dict[str, str]) -> Any:
    child = QgsProcessingModelChildAlgorithm(f"harita:{algorithm}")
    child.setChildId(algorithm)
    child.setDescription(child.algorithm().displayName())
    child.setPosition(QPointF(x, 480))
    # QGIS 3.22 calls a step invalid unless it has a value for every required parameter.
    for item in child.algorithm().parameterDefinitions():
        if not item.isDestination() and not item.flags() & item.Flag.FlagOptional:
            child.addParameterSources(item.name(), [Source.fromStaticValue(item.defaultValue())])
    for name, source in inputs.items():
        child.addParameterSources(name, [source])
    model_outputs = {}
    for row, (name, label) in enumerate(outputs.items()):
        output = QgsProcessingModelOutput(name, label)
        output.setChildId(algorithm)
        output.setChildOutputName(name)
        output.setPosition(QPointF(x + 130, 580 + 60 * row))
        model_outputs[name] = output
    child.setModelOutputs(model_outputs)
    return child


def build() -> Any:
    model = QgsProcessingModelAlgorithm("Digitized sheet to a Franz Mayr map", "worldmaps")
    meridian = QgsProcessingParameterNumber(
        "MAYR_MERIDIAN",
        "Central meridian of the new map (degrees)",
        QgsProcessingParameterNumber.Type.Double,
        0,
        False,
        -360,
        360,
    )
    definitions = [_definition("invertdigitized", name) for name in SHEET]
    definitions += [meridian, _definition("graticule", "INTERVAL")]
    names = [definition.name() for definition in definitions]
    for place, definition in enumerate(definitions):
        definition.setHelp(definition.help() or HINTS[definition.name()])
        component = QgsProcessingModelParameter(definition.name())
        component.setPosition(QPointF(130 + 240 * (place // 4), 60 + 80 * (place % 4)))
        model.addModelParameter(definition, component)
    model.setParameterOrder(names)
    # On loading a model, QGIS replaces its inputs' hints by these.
    model.setHelpContent({**HELP, **{item.name(): item.help() for item in definitions}})

    given = {name: Source.fromModelParameter(name) for name in names}
    centred = {"CENTRAL_MERIDIAN": given["MAYR_MERIDIAN"]}
    children = [
        _child(
            "invertdigitized",
            250,
            {name: given[name] for name in SHEET},
            {"OUTPUT": "Layer in longitude and latitude", "REJECTED": "Rejected features"},
        ),
        _child(
            "reprojecttomayr",
            580,
            {"INPUT": Source.fromChildOutput("invertdigitized", "OUTPUT"), **centred},
            {"OUTPUT": "Franz Mayr layer"},
        ),
        _child(
            "graticule",
            910,
            {"PROJECTION": Source.fromStaticValue(2), "INTERVAL": given["INTERVAL"], **centred},
            {"OUTPUT": "Graticule", "OUTLINE": "Outline"},
        ),
    ]
    for child in children:
        model.addChildAlgorithm(child)
    return model


if __name__ == "__main__":
    harness.start_qgis()
    if not build().toFile(str(PATH)):
        raise OSError(f"Could not write {PATH}")
    harness.finish()
