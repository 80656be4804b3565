"""Attributes and geometries that several maritime outputs share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsGeometry

from ...core.angles import format_dms
from ...core.arrays import Array
from ...core.units import NAUTICAL_MILE
from ..geometry.shapes import LINE, Path
from ..geometry.wkb import geometry_of

POSITION_FIELDS = [("lat", float), ("lon", float), ("lat_dms", str), ("lon_dms", str)]
DISTANCE_FIELDS = [("dist_m", float), ("dist_nm", float), ("spread_m", float), ("gain", float)]


def position(lon: float, lat: float) -> list[Any]:
    """Five decimals of a second are 0.3 mm, so the text is as equidistant as the numbers."""
    return [lat, lon, format_dms(lat, 5, "lat"), format_dms(lon, 5, "lon")]


def distance(metres: float, spread: float, gain: float) -> list[float]:
    return [metres, metres / NAUTICAL_MILE, spread, gain]


def multiline(parts: Sequence[Array]) -> QgsGeometry:
    return geometry_of([Path(LINE, part) for part in parts])
