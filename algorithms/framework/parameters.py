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
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
)

from ...core.ellipsoid import ELLIPSOIDS, SPHERE
from ..common.i18n import tr
from ..crs.catalog import projection_names
from ..tables.opening import Need

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
TABLE = QgsProcessing.SourceType.TypeVector

#: The least and the greatest value.
Limits = tuple[float, float]

#: Degrees, which may be counted from 0 to 360 in either direction.
MERIDIAN_LIMITS = (-360, 360)

_USUAL_NAMES = "harita_usual_names"
_NEED = "harita_geometry"


def added(parameter: Any) -> Any:
    """Marks a parameter that is newer than its algorithm.

    QGIS 3.22 calls a saved model invalid if it lacks a required parameter, even one with a default.
    """
    parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagOptional)
    return parameter


def advanced(parameter: Any) -> Any:
    parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return parameter


def hinted(parameter: Any, hint: str) -> Any:
    """Adds the tooltip, which ``qgis_process help`` prints too."""
    parameter.setHelp(hint)
    return parameter


def source(name: str, label: str, kind: Any = GEOMETRY, optional: bool = False) -> Any:
    """Where points serve, so does a list of coordinates.

    The dialog lists a table only for the kind ``TABLE``, which then has to stand for the others.
    """
    need = {TABLE: Need.NONE, GEOMETRY: Need.ANY, POINTS: Need.POINTS}.get(kind, Need.DRAWN)
    listed = kind if need == Need.DRAWN else TABLE
    return _needing(
        QgsProcessingParameterFeatureSource(name, label, [listed], None, optional), need
    )


def sources(name: str, label: str) -> Any:
    """Any number of layers, of any geometry type."""
    return _needing(QgsProcessingParameterMultipleLayers(name, label, TABLE, None, True), Need.ANY)


def on_sheet(parameter: Any) -> Any:
    """Marks an input in sheet coordinates, where a table's x and y are the geometry."""
    is_drawn = geometry_need(parameter) == Need.DRAWN
    return parameter if is_drawn else _needing(parameter, Need.ON_SHEET)


def _needing(parameter: Any, need: Need) -> Any:
    parameter.setMetadata({_NEED: need.value})
    return parameter


def geometry_need(parameter: Any) -> Need:
    return Need(parameter.metadata().get(_NEED, Need.NONE.value))


def field(
    name: str,
    label: str,
    parent: str,
    optional: bool = False,
    default: Any = None,
    usual: Sequence[str] = (),
) -> Any:
    """A field of any type, since a CSV's numbers arrive as text.

    The dialog preselects a field with one of the ``usual`` names, the likeliest of which is first.
    """
    parameter = QgsProcessingParameterField(name, label, default, parent, optional=optional)
    if usual:
        parameter.setMetadata({_USUAL_NAMES: list(usual)})
        parameter.setGuiDefaultValueOverride(default or usual[0])
    return parameter


def usual_names(parameter: Any) -> list[str]:
    return parameter.metadata().get(_USUAL_NAMES, [])


def number(
    name: str, label: str, limits: Limits, default: float | None = None, optional: bool = False
) -> Any:
    """A real number. The limits bound the dialog's box; ``Run.number`` holds scripts to them."""
    kind = QgsProcessingParameterNumber.Type.Double
    return QgsProcessingParameterNumber(name, label, kind, default, optional, *limits)


def integer(name: str, label: str, limits: Limits, default: int | None = None) -> Any:
    """A whole number, which is optional if it has no default."""
    kind = QgsProcessingParameterNumber.Type.Integer
    return QgsProcessingParameterNumber(name, label, kind, default, default is None, *limits)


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
    names = [tr("Sphere (R = 6371008.8 m)") if item is SPHERE else item.name for item in ELLIPSOIDS]
    return choice("ELLIPSOID", tr("Ellipsoid"), [tr("That of the layer's CRS"), *names])


def projection(default: int) -> Any:
    return choice("PROJECTION", tr("Projection"), projection_names(), default)


def rejected(kind: Any = GEOMETRY) -> Any:
    return sink("REJECTED", tr("Rejected features"), kind, optional=True)


def report() -> Any:
    return QgsProcessingParameterFileDestination(
        "REPORT", tr("Report"), tr("HTML files (*.html)"), optional=True, createByDefault=True
    )
