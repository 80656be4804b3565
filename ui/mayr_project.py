"""Turns a project into a world map."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer

from ..algorithms.common.i18n import tr
from ..algorithms.common.resources import world_map
from ..algorithms.crs.catalog import FRANZ_MAYR, world_crs, world_projection
from ..algorithms.framework import styles
from ..algorithms.worldmaps import graticule

# Marks the layers that the next map replaces. Saved projects hold this key.
_MARK = "harita/mayr_map"


def registered_crs(meridian: float, index: int = FRANZ_MAYR) -> QgsCoordinateReferenceSystem:
    """The named user CRS for this map, which is added to the profile the first time."""
    crs, name = world_crs(index, meridian), world_projection(index).name
    if meridian:
        name += f" (central meridian {meridian:.15g})"
    registry = QgsApplication.coordinateReferenceSystemRegistry()
    known = (entry.id for entry in registry.userCrsList() if entry.crs == crs)
    number = next(known, None) or registry.addUserCrs(crs, name)
    stored = QgsCoordinateReferenceSystem(f"USER:{number}")
    # A profile that cannot be written still gets its map, with an unnamed CRS.
    return stored if stored == crs else crs


def make_map(
    project: QgsProject,
    index: int,
    meridian: float,
    interval: float,
    outline: bool,
    countries: bool,
) -> None:
    """Sets the CRS and adds temporary layers. An interval of 0 adds no graticule."""
    import processing

    crs = registered_crs(meridian, index)
    shared = {"PROJECTION": index, "CENTRAL_MERIDIAN": meridian, "OUTPUT": "memory:"}
    net = processing.run(
        "harita:graticule", {**shared, "INTERVAL": interval or 90, "OUTLINE": "memory:"}
    )
    old = [key for key, layer in project.mapLayers().items() if layer.customProperty(_MARK)]
    project.removeMapLayers(old)

    def add(layer: QgsVectorLayer, name: str, style: styles.Style, position: int) -> None:
        layer.setName(name)
        layer.setCrs(crs)
        layer.setCustomProperty(_MARK, True)
        style(layer)
        project.addMapLayer(layer, False)
        project.layerTreeRoot().insertLayer(position, layer)

    if countries:
        land = processing.run("harita:reprojectworld", {**shared, "INPUT": world_map()})
        add(land["OUTPUT"], tr("Countries"), style_countries, -1)
    if outline:
        add(net["OUTLINE"], tr("Outline"), graticule.style_outline, -1)
    if interval:
        add(net["OUTPUT"], tr("Graticule"), graticule.style_lines, 0)
    project.setCrs(crs)


def style_countries(layer: QgsVectorLayer) -> None:
    styles.set_symbol(layer, styles.fill("#efe6cf", "#8a7f66", 0.1))
