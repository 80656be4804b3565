"""Layers of coasts for the maritime algorithms, and their outputs as arrays."""

import numpy as np
from boundary_scenes import coasts_of
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsPoint

from helpers import geometries, make_layer, rows


def linestring(points):
    return "LineString (" + ", ".join(f"{float(x)!r} {float(y)!r}" for x, y in points) + ")"


def polygon(points):
    return "Polygon ((" + ", ".join(f"{float(x)!r} {float(y)!r}" for x, y in points) + "))"


def party_layer(kind, features, crs="EPSG:4326", factor=float):
    """Features are WKT, a party, and perhaps a value of the field ``factor``."""
    features = [(*feature, None)[:3] for feature in features]
    return make_layer(kind, features, crs, [("NAME", str), ("factor", factor)], "coasts")


def countries(world, *names):
    listed = ", ".join(f"'{name}'" for name in names)
    return world.materialize(QgsFeatureRequest().setFilterExpression(f"NAME IN ({listed})"))


def paths(geometry):
    """The lines or rings of a multi geometry, as arrays."""
    lines = (
        geometry.asMultiPolyline() if geometry.area() == 0 else sum(geometry.asMultiPolygon(), [])
    )
    return [np.array([(point.x(), point.y()) for point in line]) for line in lines]


def covered(geometry, lon, lat):
    engine = QgsGeometry.createGeometryEngine(geometry.constGet())
    engine.prepareGeometry()
    return np.array([engine.intersects(QgsPoint(x, y)) for x, y in zip(lon, lat)], bool)


def layer_coasts(layer):
    """The names in order, and the coasts, of a layer of multipolygons."""
    names = sorted({row["NAME"] for row in rows(layer)})
    pairs = zip(rows(layer), geometries(layer))
    return names, coasts_of(*((names.index(r["NAME"]), p) for r, g in pairs for p in paths(g)))
