"""The closed-form inverses, Newton's inverse and the outline."""

from dataclasses import replace

import numpy as np
import pytest
from drawn_sheets import CYLINDRICAL, ECKERT, MAYR, ROBINSON, ground_distance
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from harita.algorithms.crs.catalog import PROJECTION_COUNT, world_crs, world_projection
from harita.algorithms.crs.transform import Transform
from harita.core.projections.hammer import HAMMER
from harita.core.projections.mollweide import MOLLWEIDE
from harita.core.projections.newton import NewtonInverse
from harita.core.projections.sheet import Sheet, SheetInverse
from harita.core.projections.sheet_outline import Outline
from harita.core.projections.world import EARTH_RADIUS, WorldProjection

GRID = [part.ravel() for part in np.meshgrid(np.arange(-180.0, 181, 2), np.arange(-90.0, 91))]


def by_proj(index, longitude, latitude):
    """x + iy. PROJ lacks Mayr's projection, which test_mayr.py checks by quadrature."""
    if index == MAYR:
        return [1, 1j] @ np.array(world_projection(MAYR).forward(longitude, latitude))
    sphere = QgsCoordinateReferenceSystem.fromProj(f"+proj=longlat +R={EARTH_RADIUS}")
    transform = Transform(sphere, world_crs(index), QgsCoordinateTransformContext())
    return [1, 1j] @ np.array(transform(longitude, latitude)) / EARTH_RADIUS


def hard_places(count=4000):
    """Beside the edge, beside a pole, and beside both, at every scale."""
    random = np.random.default_rng(1)
    edge, pole = (10 ** random.uniform(-14, 1, count) for _ in range(2))
    longitude = np.concatenate([180 - edge, random.uniform(0, 180, count), 180 - edge])
    latitude = np.concatenate([random.uniform(0, 90, count), 90 - pole, 90 - pole])
    return [values * random.choice([-1, 1], 3 * count) for values in (longitude, latitude)]


@pytest.mark.parametrize(
    ("projection", "x", "y"),
    [(HAMMER, 1.3586567238, 0.7441137169), (MOLLWEIDE, 1.3315432363, 0.7509087920)],
)
def test_worked_values(projection, x, y):
    for inverse in (projection.inverse, NewtonInverse(projection)):
        assert np.ravel(inverse(np.array([x]), np.array([y]))) == pytest.approx([100, 40], abs=1e-7)


def test_mollweide_solves_its_equation():
    latitude = np.linspace(-90, 90, 20001)
    x, y = MOLLWEIDE.forward(np.full_like(latitude, 90), latitude)
    angle = 2 * np.arctan2(y, x)
    assert np.abs(angle + np.sin(angle) - np.pi * np.sin(np.radians(latitude))).max() < 2e-14


@pytest.mark.parametrize("projection", [HAMMER, MOLLWEIDE])
def test_the_papers_jacobians_are_the_derivatives(projection):
    longitude, latitude = np.random.default_rng(2).uniform([-179, -88], [179, 88], (500, 2)).T
    step = 1e-4

    def slope(east, north):
        ahead = projection.forward(longitude + east, latitude + north)
        behind = projection.forward(longitude - east, latitude - north)
        return np.subtract(ahead, behind) / np.radians(2 * step)

    (x_lon, y_lon), (x_lat, y_lat) = slope(step, 0), slope(0, step)
    expected = [x_lon, x_lat, y_lon, y_lat]
    assert np.allclose(projection.jacobian(longitude, latitude), expected, rtol=0, atol=1e-7)


@pytest.mark.parametrize("index", range(PROJECTION_COUNT))
def test_newton_inverts_proj_on_the_whole_grid(index):
    drawn = by_proj(index, *GRID)
    inverse = SheetInverse(Sheet.upright(world_projection(index), 1), 0, newton=True)
    errors = ground_distance(*inverse(drawn.real, drawn.imag), *GRID)
    # PROJ's Robinson is a table in single precision; its Mollweide stops short of the pole.
    assert errors[np.abs(GRID[1]) < 90].max() < (10 if index == ROBINSON else 0.001)
    assert errors.max() < 10


@pytest.mark.parametrize("index", range(PROJECTION_COUNT))
def test_newton_converges_at_edges_and_poles(index):
    projection = world_projection(index)
    places = np.concatenate([hard_places(), GRID], axis=1)
    x, y = projection.forward(*places)
    found = NewtonInverse(projection)(x, y)
    assert np.isfinite(found).all()
    # Within 500 m of a pole, PROJ's Eckert IV gives up and returns the pole.
    assert ground_distance(*found, *places).max() < {ECKERT: 600, ROBINSON: 10}.get(index, 0.3)
    if projection.inverse:
        errors = ground_distance(*found, *projection.inverse(x, y))
        if index == CYLINDRICAL:
            # Here one rounding of y is worth over 1 mm within 10 m of a pole.
            errors = errors[(np.abs(places[1]) < 89.9999) | (np.abs(places[1]) == 90)]
        assert errors.max() < 0.001


@pytest.mark.parametrize("index", range(PROJECTION_COUNT))
def test_exactly_the_points_inside_the_outline_get_a_place(index):
    projection = world_projection(index)
    x, y = np.random.default_rng(3).uniform([-3.5, -3.5], [3.5, 3.5], (20000, 2)).T
    latitude = 90 * np.sin(np.linspace(0, np.pi / 2, 5000))
    edge = by_proj(index, np.full(5000, 180.0), latitude)
    beyond = np.abs(x) - np.interp(np.abs(y), edge.imag, edge.real, right=-1)
    clear = np.abs(beyond) > 1e-3
    for inverse in filter(None, [projection.inverse, NewtonInverse(projection)]):
        found = np.array(inverse(x, y))
        assert (np.isfinite(found) == (beyond < 0))[:, clear].all()
        placed = np.isfinite(found[0])
        again = projection.forward(*found[:, placed])
        assert (
            np.abs(np.subtract(again, (x[placed], y[placed]))).max()
            < 1e-9 + 5 * projection.precision
        )


def test_what_is_no_number_gets_no_place():
    found = NewtonInverse(HAMMER)([np.nan, np.inf, 0, 1e300, 0], [0, 0, np.nan, 1e300, -np.inf])
    assert np.isnan(found).all()
    assert NewtonInverse(HAMMER)([], [])[0].shape == (0,)


def test_a_point_without_a_root_is_reported_and_not_returned():
    def torn(longitude, latitude):
        x, y = HAMMER.forward(longitude, latitude)
        return x + 0.2 * np.sign(longitude) * (np.abs(longitude) > 60), y

    inverse = SheetInverse(Sheet.upright(WorldProjection("Torn", torn), 1))
    longitude, _ = inverse([0.5, 1.13, 2.0], [0.0, 0.0, 0.0])
    assert np.isnan(longitude).tolist() == [False, True, False]
    assert "did not converge" in str(inverse.refusal(1.13, 0.0))


def test_numerical_derivatives_reach_the_same_roots():
    x, y = MOLLWEIDE.forward(*hard_places())
    numerical = NewtonInverse(replace(MOLLWEIDE, jacobian=None))(x, y)
    assert ground_distance(*numerical, *MOLLWEIDE.inverse(x, y)).max() < 0.001


@pytest.mark.parametrize("index", range(PROJECTION_COUNT))
def test_the_nearest_point_of_the_outline_against_brute_force(index):
    projection = world_projection(index)
    steps = np.linspace(0, 1, 6000)
    longitude = np.concatenate([np.full(6000, 180.0), 180 * steps])
    latitude = np.concatenate([90 - 90 * steps**3, np.full(6000, 90.0)])
    ring = np.transpose(projection.forward(longitude, latitude)) @ [1, 1j]
    random = np.random.default_rng(4)
    points = random.choice(ring, 300) * 1.01 + random.uniform(0, 0.2, (300, 2)) @ [1, 1j]
    least = np.abs(points[:, None] - ring).min(axis=1)
    signs = random.choice([-1, 1], (2, 300))
    x, y = points.real * signs[0], points.imag * signs[1]
    *place, distance = Outline(projection).nearest(x, y)
    foot = projection.forward(*place)
    assert distance == pytest.approx(least, abs=1e-4)
    assert np.hypot(foot[0] - x, foot[1] - y) == pytest.approx(least, abs=1e-4)


@pytest.mark.parametrize("index", range(PROJECTION_COUNT))
def test_the_rough_distance_keeps_within_its_roughness(index):
    projection = world_projection(index)
    outline = Outline(projection)
    latitude = np.append(np.linspace(0, 90, 20001), np.abs(hard_places()[1]))
    distance = outline.rough_distance(*projection.forward(np.full_like(latitude, 180), latitude))
    assert np.abs(distance).max() < outline.roughness / 2
