"""Harita: geodesy and map projections for QGIS Processing."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """Entry point for QGIS. The import is lazy so that ``harita.core`` works without QGIS."""
    from .plugin import HaritaPlugin

    return HaritaPlugin(iface)
