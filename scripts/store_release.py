"""Saves layers, a project and a model with this version, for all later versions to open."""

from __future__ import annotations

import configparser
import sys
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "benchmarks"))

from qgis.core import (
    QgsGeometry,
    QgsPointXY,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterFeatureSource,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)
from qgis.core import QgsProcessingModelChildParameterSource as From

import harness


def _layers(path: Path) -> None:
    from harita.algorithms.crs.parts import wgs84

    places = [(29.0, 41.0), (32.85, 39.93), (27.14, 38.42)]
    points = QgsVectorLayer("Point?field=lon:double&field=lat:double", "points", "memory")
    points.setCrs(wgs84())
    for place in places:
        geometry = QgsGeometry.fromPointXY(QgsPointXY(*place))
        feature = QgsVectorLayerUtils.createFeature(points, geometry, dict(enumerate(place)))
        points.dataProvider().addFeature(feature)
    origin = {"ORIGIN_LAT": 39, "ORIGIN_LON": 30, "VERTEX_LAT": 60, "VERTEX_LON": 10}
    jobs: dict[str, tuple[str, dict[str, Any]]] = {
        "mayr": ("reprojecttomayr", {"CENTRAL_MERIDIAN": 150}),
        "mayr_ellipsoidal": ("reprojecttomayr", {"ELLIPSOIDAL": True}),
        **{f"conformal_{k}": ("reprojectconformal", {"KIND": k, **origin}) for k in range(6)},
        "grid": ("reprojectconformal", {"SCALE_FACTOR": 0.9996, "FALSE_EASTING": 5e5, **origin}),
        **{
            f"world_{k}": ("reprojectworld", {"PROJECTION": k, "CENTRAL_MERIDIAN": 150})
            for k in (11, 14)
        },
    }
    for name, (algorithm, parameters) in jobs.items():
        output = f"ogr:dbname='{path}' table=\"{name}\" (geom)"
        harness.run(f"harita:{algorithm}", INPUT=points, OUTPUT=output, **parameters)


def _project(folder: Path) -> None:
    from harita.algorithms.common.compat import make_field
    from harita.ui.mayr_project import registered_crs

    project = QgsProject.instance()
    layer = QgsVectorLayer(f"{folder / 'layers.gpkg'}|layername=mayr", "Towns")
    layer.addExpressionField("harita_format_dms(lat, 0, 'lat')", make_field("dms", str))
    project.addMapLayer(layer)
    project.setCrs(registered_crs(150))
    project.write(str(folder / "project.qgz"))
    project.clear()


def _model(path: Path) -> None:
    model = QgsProcessingModelAlgorithm("Geocentric latitudes on a Mayr map")
    points = QgsProcessingParameterFeatureSource("points", "Points")
    model.addModelParameter(points, QgsProcessingModelParameter("points"))
    convert = QgsProcessingModelChildAlgorithm("harita:convertlatitude")
    convert.setChildId("convert")
    convert.addParameterSources("INPUT", [From.fromModelParameter("points")])
    convert.addParameterSources("TO", [From.fromStaticValue(3)])
    project = QgsProcessingModelChildAlgorithm("harita:reprojecttomayr")
    project.setChildId("project")
    project.addParameterSources("INPUT", [From.fromChildOutput("convert", "OUTPUT")])
    output = QgsProcessingModelOutput("Map")
    output.setChildOutputName("OUTPUT")
    project.setModelOutputs({"Map": output})
    model.addChildAlgorithm(convert)
    model.addChildAlgorithm(project)
    model.updateDestinationParameters()
    model.toFile(str(path))


if __name__ == "__main__":
    metadata = configparser.ConfigParser()
    metadata.read(harness.ROOT / "metadata.txt", encoding="utf-8")
    target = harness.ROOT / "tests" / "stored" / metadata["general"]["version"]
    target.mkdir(parents=True)
    harness.start_qgis()
    _layers(target / "layers.gpkg")
    _project(target)
    _model(target / "model.model3")
    harness.finish()
