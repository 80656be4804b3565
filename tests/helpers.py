"""Building inputs for algorithms and reading their outputs."""

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)

from harita.algorithms.common.compat import is_null, make_field
from harita.algorithms.framework.base import HaritaAlgorithm


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.infos, self.warnings = [], []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.warnings.append(text)


class Result(dict):
    """An algorithm's outputs, with its log as the strings ``infos`` and ``warnings``."""


def run(algorithm, feedback=None, **parameters):
    """Runs ``harita:<algorithm>`` through processing.run; OUTPUT defaults to memory."""
    import processing

    log = feedback or Log()
    parameters = {"OUTPUT": "memory:", **parameters}
    result = Result(processing.run(f"harita:{algorithm}", parameters, feedback=log))
    result.infos, result.warnings = "\n".join(log.infos), "\n".join(log.warnings)
    return result


def run_and_load(algorithm, **parameters):
    """Runs as the dialog does, and returns the outputs as loaded and styled, by name."""
    import processing
    from qgis.core import QgsProcessingOutputLayerDefinition, QgsProcessingUtils

    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    parameters = {
        name: QgsProcessingOutputLayerDefinition(value, QgsProject.instance())
        if isinstance(value, str) and value == "memory:"
        else value
        for name, value in {"OUTPUT": "memory:", **parameters}.items()
    }
    processing.run(f"harita:{algorithm}", parameters, context=context, is_child_algorithm=True)
    layers = {}
    for source, details in context.layersToLoadOnCompletion().items():
        layer = QgsProcessingUtils.mapLayerFromString(source, context)
        if details.postProcessor():
            details.postProcessor().postProcessLayer(layer, context, Log())
        layers[details.outputName] = context.takeResultLayer(layer.id())
    return layers


def read_input(parameter, value, field=None, **parameters):
    """Runs an algorithm that only reads INPUT. Returns its ``features``, and ``field``'s index."""
    import processing

    result, log = Result(), Log()

    class Reader(HaritaAlgorithm):
        def define_parameters(self):
            return [item.clone() for item in (parameter, field) if item]

        def execute(self, run):
            result["features"] = [row for item in run.sources("INPUT") for row in item.features()]
            result["field"] = field and run.field(field.name(), run.source("INPUT"))

    reader = Reader()
    reader.initAlgorithm()
    processing.run(reader, {"INPUT": value, **parameters}, feedback=log)
    result.infos, result.warnings = "\n".join(log.infos), "\n".join(log.warnings)
    return result


def make_layer(kind, features, crs="EPSG:4326", fields=(), name="layer"):
    """A memory layer. A feature is its WKT (or None), or a tuple of that and its values.

    ``kind`` is a geometry type or "None"; ``fields`` are (name, Python type); ``crs`` may be None.
    """
    layer = QgsVectorLayer(kind, name, "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs) if crs else QgsCoordinateReferenceSystem())
    layer.dataProvider().addAttributes([make_field(*field) for field in fields])
    layer.updateFields()
    made = []
    for item in features:
        geometry, *values = item if isinstance(item, (tuple, list)) else (item,)
        made.append(QgsFeature(layer.fields()))
        made[-1].setAttributes(values)
        if geometry is not None:
            made[-1].setGeometry(
                QgsGeometry.fromWkt(geometry) if isinstance(geometry, str) else geometry
            )
    assert layer.dataProvider().addFeatures(made)[0]
    layer.updateExtents()
    return layer


def rows(layer):
    """The attributes as dictionaries, with None for NULL."""
    names = layer.fields().names()
    return [
        {name: None if is_null(value) else value for name, value in zip(names, f.attributes())}
        for f in layer.getFeatures()
    ]


def geometries(layer):
    return [feature.geometry() for feature in layer.getFeatures()]
