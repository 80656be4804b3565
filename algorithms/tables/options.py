"""The options beside an input layer: a filter, a limit, and what to do with invalid geometry."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
)

from ...core.errors import HaritaError
from ..common.i18n import tr
from ..common.log import Log
from .contents import Contents

_CHECK = QgsFeatureRequest.InvalidGeometryCheck


def apply_options(
    log: Log, name: str, contents: Contents, value: object, context: QgsProcessingContext
) -> Contents:
    """``value`` is the parameter as it was given.

    To stop at invalid geometry is Processing's default and no choice, unless the input says so.
    """
    skips = context.invalidGeometryCheck() == _CHECK.GeometrySkipInvalid
    check = _CHECK.GeometrySkipInvalid if skips else _CHECK.GeometryNoCheck
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        if value.flags & value.Flag.FlagOverrideDefaultGeometryCheck:
            check = value.geometryCheck
        # QGIS 3.32 added the expression.
        if expression := getattr(value, "filterExpression", ""):
            request = QgsFeatureRequest().setFilterExpression(expression)
            request.setExpressionContext(context.expressionContext())
            contents = _filtered(contents, request)
        if value.featureLimit >= 0:
            contents = _limited(contents, value.featureLimit)
    if check == _CHECK.GeometryNoCheck:
        return contents
    return _checked(log, name, contents, stops=check == _CHECK.GeometryAbortOnInvalid)


def _filtered(contents: Contents, request: QgsFeatureRequest) -> Contents:
    def read() -> Iterator[QgsFeature]:
        return filter(request.acceptFeature, contents.read())

    return contents._replace(size=sum(1 for _ in read()), read=read)


def _limited(contents: Contents, limit: int) -> Contents:
    return contents._replace(
        size=min(contents.size, limit), read=lambda: islice(contents.read(), limit)
    )


def _checked(log: Log, name: str, contents: Contents, stops: bool) -> Contents:
    skipped = set()

    def is_valid(feature: QgsFeature) -> bool:
        if not feature.hasGeometry() or feature.geometry().isGeosValid():
            return True
        if stops:
            raise HaritaError(
                "Feature {id} of “{layer}” has invalid geometry, and the layer's options say to "
                "stop at that. Repair it with Fix Geometries, or change the option.",
                id=feature.id(),
                layer=name,
            )
        if feature.id() not in skipped:
            skipped.add(feature.id())
            text = tr("Feature {id} of “{layer}” has invalid geometry, and is skipped as chosen.")
            log.warn_capped(tr("Skipped features"), text.format(id=feature.id(), layer=name))
        return False

    return contents._replace(read=lambda: filter(is_valid, contents.read()))
