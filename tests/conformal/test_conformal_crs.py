"""The CRSs of the conformal maps, as PROJ computes them with no help from the plugin."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext
from test_conformal import around, build, ground_gap

from harita.algorithms.conformal.map_crs import conformal_crs, disagreement, geographic_on
from harita.algorithms.crs.parts import ellipsoid_of, wgs84, wkt
from harita.algorithms.crs.transform import Transform
from harita.core.ellipsoid import HAYFORD, SPHERE, WGS84
from harita.core.projections.conformal_kinds import ConformalKind as Kind

CASES = [(k, lon, lat, None) for k in Kind for lon, lat in [(33, 39), (-179, -55), (5, 0.02)]]
CASES += [(k, 20, lat, None) for k in list(Kind) for lat in (85, -89.5)]
CASES += [(k, 20, lat, None) for k in Kind if not k.uses_vertex for lat in (90, -90, 0)]
CASES += [
    (kind, lon, lat, vertex)
    for kind in (Kind.OBLIQUE_CONIC, Kind.OBLIQUE_MERCATOR)
    for lon, lat, vertex in [
        (33, 39, (60, 20)),
        (33, 39, (33, 9)),
        (33, 39, (33.5, 39.2)),
        (-70, -33, (-100, 10)),
        (0, 0, (-89, 0)),
        (10, -90, (45, -50)),
    ]
]
CASES += [(Kind.OBLIQUE_MERCATOR, 33, 39, (0, -90))]


def transform(source, target):
    return Transform(source, target, QgsCoordinateTransformContext())


@pytest.mark.parametrize("kind, lon, lat, vertex", CASES)
def test_crs_agrees_with_core_over_its_range(kind, lon, lat, vertex):
    ellipsoid = SPHERE if lon == 5 else WGS84 if lat > 0 else HAYFORD
    projection = build(kind, lon, lat, vertex, ellipsoid)
    crs = conformal_crs(kind, projection, geographic_on(ellipsoid, wgs84()))
    assert ellipsoid_of(crs) == ellipsoid
    points = np.hstack([around(lon, lat, distance, 100) for distance in (1e6, 3e6, 9e6)])
    plane = np.array(projection.forward(*points))
    points, plane = points[:, np.isfinite(plane[0])], plane[:, np.isfinite(plane[0])]
    assert plane.shape[1] > 190
    assert np.abs(transform(wgs84(), crs)(*np.degrees(points)) - plane).max() < 1e-3
    assert ground_gap(np.radians(transform(crs, wgs84())(*plane)), points).max() < 1e-3
    assert disagreement(projection, crs) < 1e-3


@pytest.mark.parametrize(
    "kind, method",
    [(0, "lcc"), (1, "sterea"), (5, "tmerc")],
)
def test_projs_own_projection_is_used_where_it_is_the_same_map(kind, method):
    crs = conformal_crs(Kind(kind), build(Kind(kind), 33, 39, None, WGS84), wgs84())
    assert wkt(crs).startswith("PROJCRS") and f"+proj={method} " in crs.toProj()


@pytest.mark.parametrize("kind", [Kind.OBLIQUE_CONIC, Kind.HUNGER, Kind.GAUSS_KRUEGER])
@pytest.mark.parametrize(
    "source", ["EPSG:4230", "EPSG:23036", "PROJ:+proj=longlat +ellps=intl +towgs84=-87,-98,-121"]
)
def test_the_datum_and_its_shift_are_kept(kind, source):
    geographic = geographic_on(HAYFORD, QgsCoordinateReferenceSystem(source))
    projection = build(kind, 33, 39, (50, 60))
    crs = conformal_crs(kind, projection, geographic)
    point = np.array([[34.0], [40.0]])
    expected = np.array(transform(geographic, wgs84())(*point))
    assert np.abs(expected - point).max() > 5e-4
    found = transform(crs, wgs84())(*projection.forward(*np.radians(point)))
    assert np.abs(found - expected).max() < 1e-8


def test_a_chain_fails_far_outside_its_range():
    crs = conformal_crs(Kind.HUNGER, build(Kind.HUNGER, 33, 39, None, WGS84), wgs84())
    assert np.isnan(transform(crs, wgs84())(np.array([9e6]), np.array([0.0]))).all()
