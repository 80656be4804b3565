"""Styles for outputs, applied when Processing loads them into the project."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsRendererCategory,
    QgsSingleSymbolRenderer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt import sip

Style = Callable[[QgsVectorLayer], None]


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        if isinstance(layer, QgsVectorLayer):
            self._style(layer)
            layer.triggerRepaint()


# The context owns a styler's C++ half only; without a reference here its Python half is collected.
_stylers: set[_Styler] = set()


def style_on_load(context: QgsProcessingContext, destination: str, style: Style) -> None:
    if context.willLoadLayerOnCompletion(destination):
        _stylers.difference_update([item for item in list(_stylers) if sip.isdeleted(item)])
        styler = _Styler(style)
        _stylers.add(styler)
        context.layerToLoadOnCompletionDetails(destination).setPostProcessor(styler)


def line(color: str, width: float, pattern: str = "solid") -> QgsLineSymbol:
    """Colours are ``#rrggbb`` or ``r,g,b,a``; sizes are millimetres."""
    return QgsLineSymbol.createSimple({"color": color, "width": str(width), "line_style": pattern})


def fill(color: str, outline: str, width: float = 0.2) -> QgsFillSymbol:
    return QgsFillSymbol.createSimple(
        {"color": color, "outline_color": outline, "outline_width": str(width)}
    )


def marker(color: str, size: float, shape: str = "circle") -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {"color": color, "size": str(size), "name": shape, "outline_color": "#ffffff"}
    )


def set_symbol(layer: QgsVectorLayer, symbol: Any) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def set_categories(
    layer: QgsVectorLayer, expression: str, categories: list[tuple[Any, Any, str]]
) -> None:
    """Each category is a value, its symbol and its legend label."""
    items = [QgsRendererCategory(*category) for category in categories]
    layer.setRenderer(QgsCategorizedSymbolRenderer(expression, items))


def set_labels(
    layer: QgsVectorLayer, expression: str, placement: Any = None, anchor: str = ""
) -> None:
    """``anchor`` is an expression for a point to label in place of the feature's geometry."""
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.6)
    text = QgsTextFormat()
    text.setSize(8)
    text.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName = expression
    settings.isExpression = True
    settings.setFormat(text)
    if placement is not None:
        settings.placement = placement
    if anchor:
        settings.geometryGenerator = anchor
        settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
        settings.geometryGeneratorEnabled = True
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
