"""Writes resources/models/sheettomayr.model3: invert a sheet, draw it in Franz Mayr, add a net."""

from __future__ import annotations

from typing import Any

from model_parts import Source, add_inputs, definition, step, write
from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingParameterNumber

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
    definitions = [definition("invertdigitized", name) for name in SHEET]
    definitions += [meridian, definition("graticule", "INTERVAL")]
    given = add_inputs(model, definitions, {**HELP, **HINTS})
    centred = {"CENTRAL_MERIDIAN": given["MAYR_MERIDIAN"]}
    children = [
        step(
            "invertdigitized",
            250,
            {name: given[name] for name in SHEET},
            {"OUTPUT": "Layer in longitude and latitude", "REJECTED": "Rejected features"},
        ),
        step(
            "reprojecttomayr",
            580,
            {"INPUT": Source.fromChildOutput("invertdigitized", "OUTPUT"), **centred},
            {"OUTPUT": "Franz Mayr layer"},
        ),
        step(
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
    write("sheettomayr", build)
