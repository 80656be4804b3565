"""The ``CRS`` parameter, which names a datum or an ellipsoid."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterCrs

from ...core.errors import HaritaError
from ..framework.run import Run


def crs_parameter(label: str, default: str | None = None) -> Any:
    """Optional even with a default, which QGIS 3.22 otherwise refuses to fall back on."""
    return QgsProcessingParameterCrs("CRS", label, default, optional=True)


def read_crs(run: Run) -> QgsCoordinateReferenceSystem | None:
    """None if it is empty, for which the dialog passes an invalid CRS."""
    crs = run.algorithm.parameterAsCrs(run.parameters, "CRS", run.context)
    if crs.isValid():
        return crs
    if run.given("CRS") and isinstance(run.value("CRS"), str):
        raise HaritaError("{parameter} is not a known CRS.", parameter=run.label("CRS"))
    return None
