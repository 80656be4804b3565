"""One small, ordinary job for each algorithm: its required inputs as files, and no more."""

from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingAlgorithm, QgsProcessingParameterDefinition
from survey_truth import egm96

import harness
from helpers import make_layer

SAMPLES = harness.ROOT / "resources" / "samples"


def algorithm(name):
    return QgsApplication.processingRegistry().algorithmById(f"harita:{name}")


def runs_in_background(name):
    """QGIS 3.22 runs no graphical model in the background."""
    return not algorithm(name).flags() & QgsProcessingAlgorithm.Flag.FlagNoThreading


def examples(folder):
    """By algorithm: its parameters. The inputs are written to ``folder``."""

    def saved(name, kind, features, fields):
        path = str(Path(folder) / f"{name}.gpkg")
        layer = make_layer(kind, features, fields=fields)
        harness.run("native:savefeatures", INPUT=layer, OUTPUT=path)
        return path

    towns = [
        ("POINT(28 41.9)", "A", 10),
        ("POINT(28.1 42)", "B", 250),
        ("POINT(28.2 41.9)", "C", 9),
    ]
    points = saved("stations", "Point", towns, [("id", str), ("h_ortho", float)])
    sights = [(None, "A", "B", "slope_distance", 13865.0), (None, "B", "C", "azimuth", 143.2)]
    fields = [("from", str), ("to", str), ("type", str), ("value", float)]
    observations = saved("observations", "None", sights, fields)
    islands = [
        ("POLYGON((30 42,30.3 42.1,30.2 42.4,29.9 42.3,30 42))", "West"),
        ("POLYGON((30.6 42,30.9 42.1,30.9 42.5,30.7 42.3,30.6 42))", "East"),
    ]
    coasts = {
        "INPUT": saved("coasts", "Polygon", islands, [("party", str)]),
        "PARTY_FIELD": "party",
    }
    decree = Path(folder) / "decree.csv"
    decree.write_text("point,latitude,longitude\n1,42°00′N,30°00′E\n2,42°06′N,30°18′E\n", "utf-8")
    line = saved("line", "LineString", ["LINESTRING(30.4 41.9,30.5 42.2,30.4 42.3,30.5 42.6)"], [])
    fronts = [
        ("LINESTRING(30.3 42.1,30.2 42.4)", "West"),
        ("LINESTRING(30.6 42,30.7 42.3)", "East"),
    ]
    fronts = saved("fronts", "LineString", fronts, [("party", str)])
    area = saved(
        "area", "Polygon", ["POLYGON((30.3 42.1,30.6 42,30.7 42.3,30.2 42.4,30.3 42.1))"], []
    )
    origin = {"ORIGIN_LAT": 41, "ORIGIN_LON": 29}
    control = {
        "CONTROL_POINTS": str(SAMPLES / "control_points.fgb"),
        "LON_FIELD": "lon",
        "LAT_FIELD": "lat",
    }
    sheet = {"INPUT": str(SAMPLES / "land.fgb"), **control}
    return {
        "placesheet": {"IMAGE": str(SAMPLES / "scan.png")},
        "invertdigitized": sheet,
        "identifyprojection": control,
        "georeferencescan": {"INPUT": str(SAMPLES / "scan.png"), **control},
        "sheettomayr": sheet,
        "coaststoboundary": coasts,
        "reprojecttomayr": {"INPUT": coasts["INPUT"]},
        "reprojectworld": {"INPUT": coasts["INPUT"]},
        "reprojectworldraster": {"INPUT": str(egm96()), "RESOLUTION": 200_000},
        "graticule": {},
        "comparedistortion": {},
        "tripoint": {"INPUT": points},
        "equidistanceline": coasts,
        "maritimezones": coasts,
        "simplifyboundary": {"INPUT": line, "POINTS": 3},
        "bisectorline": {"INPUT": fronts, "START": "30.45,42.2"},
        "dividearea": {"AREA": area, "LINE": line, "COASTS": fronts, "PARTY_FIELD": "party"},
        "convertlatitude": {"INPUT": points},
        "importcoordinates": {"INPUT": str(decree)},
        "geoidatpoints": {"INPUT": points, "GEOID": str(egm96())},
        "reduceobservations": {
            "STATIONS": points,
            "OBSERVATIONS": observations,
            "HEIGHT_FIELD": "h_ortho",
            **{f"{name.upper()}_FIELD": name for name in ("id", "from", "to", "type", "value")},
        },
        "reprojectconformal": {"INPUT": points, **origin},
        "compareconformal": origin,
    }


def files(name, folder, every=False):
    """A file in ``folder`` for each required output, or for every output."""
    optional = QgsProcessingParameterDefinition.Flag.FlagOptional
    suffixes = {"sink": "gpkg", "fileDestination": "html", "rasterDestination": "tif"}
    return {
        item.name(): str(Path(folder) / f"{item.name()}.{suffixes[item.type()]}".replace(":", "_"))
        for item in algorithm(name).destinationParameterDefinitions()
        if every or not item.flags() & optional
    }
