"""Short constructors for Processing parameters. Labels and hints arrive translated."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
)

from ...core.ellipsoid import ELLIPSOIDS
from ..common.i18n import tr
from ..crs.catalog import projection_names

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
TABLE = QgsProcessing.SourceType.TypeVector


def advanced(parameter: Any) -> Any:
    parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return parameter


def hinted(parameter: Any, hint: str) -> Any:
    """Adds the tooltip, which ``qgis_process help`` prints too."""
    parameter.setHelp(hint)
    return parameter


def source(name: str, label: str, kind: Any = GEOMETRY, optional: bool = False) -> Any:
    return QgsProcessingParameterFeatureSource(name, label, [kind], optional=optional)


def field(name: str, label: str, parent: str, optional: bool = False, default: Any = None) -> Any:
    """A field of any type, since a CSV's numbers arrive as text."""
    return QgsProcessingParameterField(name, label, default, parent, optional=optional)


def number(name: str, label: str, default: float | None = None, optional: bool = False) -> Any:
    """A real number. ``Run.number`` checks its limits, because QGIS's refusal names none."""
    kind = QgsProcessingParameterNumber.Type.Double
    return QgsProcessingParameterNumber(name, label, kind, default, optional)


def integer(name: str, label: str, default: int) -> Any:
    kind = QgsProcessingParameterNumber.Type.Integer
    return QgsProcessingParameterNumber(name, label, kind, default)


def boolean(name: str, label: str, default: bool = False) -> Any:
    return QgsProcessingParameterBoolean(name, label, default)


def choice(name: str, label: str, options: Sequence[str], default: int = 0) -> Any:
    return QgsProcessingParameterEnum(name, label, list(options), defaultValue=default)


def sink(
    name: str, label: str, kind: Any = GEOMETRY, optional: bool = False, created: bool = False
) -> Any:
    """An output layer. ``created`` ticks an optional one in the dialog."""
    return QgsProcessingParameterFeatureSink(
        name, label, kind, None, optional, created or not optional
    )


def ellipsoid() -> Any:
    names = [item.name for item in ELLIPSOIDS[:-1]]
    options = [tr("That of the layer's CRS"), *names, tr("Sphere (R = 6371008.8 m)")]
    return choice("ELLIPSOID", tr("Ellipsoid"), options)


def projection(default: int) -> Any:
    return choice("PROJECTION", tr("Projection"), projection_names(), default)


def rejected(kind: Any = GEOMETRY) -> Any:
    return sink("REJECTED", tr("Rejected features"), kind, optional=True)


def report() -> Any:
    return QgsProcessingParameterFileDestination(
        "REPORT", tr("Report"), tr("HTML files (*.html)"), optional=True, createByDefault=True
    )
