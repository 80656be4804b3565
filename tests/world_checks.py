"""Running the world-map pipeline on one feature, and true areas to judge it by."""

import math

import numpy as np
import pytest
from osgeo import ogr

from harita.core.projections.world import EARTH_RADIUS as R
from helpers import geometries, make_layer, rows, run


def to_mayr(wkt, crs="EPSG:4326", **parameters):
    layer = make_layer(wkt.partition("(")[0].replace(" ", ""), [wkt], crs)
    result = run("reprojecttomayr", INPUT=layer, REJECTED="memory:", **parameters)
    assert rows(result["REJECTED"]) == []
    (result.geometry,) = geometries(result["OUTPUT"])
    return result


def vertices(geometry):
    return np.array([(v.x(), v.y()) for v in geometry.vertices()])


def sphere_area(geometry):
    """Exact for edges that are straight in degrees."""
    total = 0.0
    polygons = ogr.ForceToMultiPolygon(ogr.CreateGeometryFromWkb(geometry.asWkb().data()))
    for part in polygons:
        for index, ring in enumerate(part):
            lon, lat = np.radians(ring.GetPoints()).T[:2]
            mean_sine = np.sin((lat[1:] + lat[:-1]) / 2) * np.sinc(np.diff(lat) / 2 / np.pi)
            total += abs(np.diff(lon) @ mean_sine) * (-1 if index else 1)
    return total * R * R


def box_area(width, south, north):
    return math.radians(width) * R * R * np.diff(np.sin(np.radians([south, north])))[0]


def assert_polygon(geometry, area, parts=None, tolerance=100):
    assert geometry.isGeosValid()
    assert geometry.area() == pytest.approx(area, abs=tolerance * geometry.length())
    assert parts is None or geometry.constGet().numGeometries() == parts
