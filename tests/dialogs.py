"""What QGIS's own widgets make of an algorithm's inputs."""

from examples import algorithm
from qgis.core import QgsMapLayer, QgsProcessingContext, QgsProject
from qgis.gui import (
    QgsGui,
    QgsProcessingContextGenerator,
    QgsProcessingGui,
    QgsProcessingParameterWidgetContext,
)


def as_in_dialog(name, **chosen):
    """The inputs that the dialog would send, once a user has chosen these layers and files."""
    project, context = QgsProject.instance(), QgsProcessingContext()
    context.setProject(project)

    class Generator(QgsProcessingContextGenerator):
        def processingContext(self):
            return context

    generator = Generator()
    surroundings = QgsProcessingParameterWidgetContext()
    surroundings.setProject(project)
    standard = QgsProcessingGui.WidgetType.Standard
    wrappers = {
        item.name(): QgsGui.processingGuiRegistry().createParameterWidgetWrapper(item, standard)
        for item in algorithm(name).parameterDefinitions()
        if not item.isDestination()
    }
    layers = {key: value for key, value in chosen.items() if isinstance(value, QgsMapLayer)}
    project.addMapLayers(layers.values())
    widgets = []
    for wrapper in wrappers.values():
        wrapper.setWidgetContext(surroundings)
        wrapper.registerProcessingContextGenerator(generator)
        widgets.append(wrapper.createWrappedWidget(context))
    for wrapper in wrappers.values():
        wrapper.postInitialize(list(wrappers.values()))
    for key, value in chosen.items():
        wrappers[key].setParameterValue(value, context)
    values = {key: wrapper.parameterValue() for key, wrapper in wrappers.items()}
    return {**values, **{key: project.takeMapLayer(layer) for key, layer in layers.items()}}
