"""Where the plugin's own files are, and those of QGIS that it uses."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication

ROOT = Path(__file__).parents[2]
RESOURCES = ROOT / "resources"


def icon_path(name: str) -> str:
    return str(RESOURCES / "icons" / f"{name}.svg")


def manual_url(page: str) -> str:
    return (ROOT / "docs" / page).as_uri()


def world_map() -> str:
    """The source of the countries that QGIS ships."""
    return f"{QgsApplication.pkgDataPath()}/resources/data/world_map.gpkg|layername=countries"
