"""reprojectworld in every projection, against PROJ and against areas on the sphere."""

import numpy as np
import pytest
from qgis.core import QgsGeometry
from world_checks import assert_polygon, sphere_area

import harness
from harita.algorithms.crs import catalog
from harita.algorithms.geometry.densify import chord_distance
from harita.algorithms.geometry.projecting import measured_bound
from harita.algorithms.geometry.shapes import LINE, Path, Shapes
from helpers import geometries, make_layer, run

PROJECTIONS = range(catalog.PROJECTION_COUNT)
EQUAL_AREA = (0, 1, 2, 3, 4, 7, 9, 10, 11)


@pytest.mark.parametrize("index", PROJECTIONS)
def test_a_cut_line_is_within_the_tolerance_of_projs(index):
    line = QgsGeometry.fromWkt("LINESTRING(-100 -88,40 71,150 89)")
    layer = make_layer("LineString", [line])
    result = run("reprojectworld", INPUT=layer, PROJECTION=index, CENTRAL_MERIDIAN=150)
    (ours,) = geometries(result["OUTPUT"])
    assert result["OUTPUT"].crs() == catalog.world_crs(index, 150.0)
    assert ours.constGet().numGeometries() == 2
    dense = make_layer("LineString", [line.densifyByCount(100)])
    native = harness.run("native:reprojectlayer", INPUT=dense, TARGET_CRS=result["OUTPUT"].crs())
    (exact,) = geometries(native["OUTPUT"])
    assert max(ours.distance(QgsGeometry(point)) for point in exact.vertices()) <= 100


@pytest.mark.parametrize("index", PROJECTIONS)
def test_countries_on_the_edge_and_round_a_pole_stay_whole(world, index):
    world.setSubsetString("NAME IN ('Fiji', 'Greenland', 'Antarctica')")
    result = run("reprojectworld", INPUT=world, PROJECTION=index, CENTRAL_MERIDIAN=150)
    for before, after in zip(geometries(world), geometries(result["OUTPUT"])):
        assert after.isGeosValid()
        if index in EQUAL_AREA:
            assert_polygon(after, sphere_area(before))


@pytest.mark.parametrize("index", PROJECTIONS)
def test_what_lies_on_a_maps_outline_is_read_back(index):
    shapes = ["POLYGON((60 50,120 55,115 76,65 70,60 50))", "POLYGON((0 -90,99 -90,99 -70,0 -90))"]
    layer = make_layer("Polygon", shapes)
    moved = run("reprojectworld", INPUT=layer, PROJECTION=index, CENTRAL_MERIDIAN=-90)["OUTPUT"]
    result = run("reprojecttomayr", INPUT=moved)
    assert result.warnings == "" and result["OUTPUT"].featureCount() == 2
    for before, after in zip(geometries(layer), geometries(result["OUTPUT"])):
        assert_polygon(after, sphere_area(before), tolerance=200)


@pytest.mark.parametrize("index", PROJECTIONS)
def test_no_edge_bends_more_than_its_measured_bound(index):
    rng = np.random.default_rng(index)
    start = rng.uniform([-180, -90], [180, 90], (500, 2))
    end = start + rng.normal(size=start.shape) * 10 ** rng.uniform(-1, 1.5, start.shape)
    end = np.clip(end, [-180, -90], [180, 90])
    forward = catalog.world_projection(index).forward
    edges = Shapes.from_paths([[Path(LINE, np.array(ends)) for ends in zip(start, end)]])
    first, last, *between = (
        np.array(forward(*(start + t * (end - start)).T)) for t in (0, 1, 0.2, 0.5, 0.8)
    )
    gap = np.max([chord_distance(first, last, point) for point in between], axis=0)
    # PROJ's Robinson has steps of under 2e-7 between the rows of its table.
    assert (gap <= measured_bound(forward)(edges, edges)[::2] + 2e-7).all()
