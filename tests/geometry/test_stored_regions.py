"""Random regions of the sphere, stored as real tools store them, keep their area on the map."""

from itertools import product

import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle

from harita.core.projections.world import EARTH_RADIUS as R
from helpers import geometries, make_layer, rows, run

SEEDS = range(6)
KINDS = ("small", "holed", "touching", "cap", "band", "ocean")


def wrapped(longitude, west=-180):
    return (longitude - west) % 360 + west


def blob(rng, longitude, latitude, radius, count):
    """A star-shaped ring in continuous degrees, at 0.7 to 1 times ``radius`` of arc."""
    azimuth = (np.arange(count) + rng.uniform(0, 0.5, count)) * 2 * np.pi / count
    arc, centre = np.radians(radius * rng.uniform(0.7, 1, count)), np.radians(latitude)
    sine = np.sin(centre) * np.cos(arc) + np.cos(centre) * np.sin(arc) * np.cos(azimuth)
    east = np.arctan2(
        np.sin(azimuth) * np.sin(arc) * np.cos(centre), np.cos(arc) - np.sin(centre) * sine
    )
    points = np.column_stack([longitude + np.degrees(east), np.degrees(np.arcsin(sine))])
    return np.concatenate([points, points[:1]])


def polar_ring(rng, latitude, count):
    """It ends a turn east of its start."""
    longitude = (
        rng.uniform(-180, 180) + (np.arange(count) + rng.uniform(0, 0.4, count)) * 360 / count
    )
    points = np.column_stack([longitude, latitude + rng.uniform(-3, 3, count)])
    return np.concatenate([points, points[:1] + (360, 0)])


def random_region(rng, kind):
    """Its rings, the shell first, and the pole that the shell holds: 1, -1 or 0."""
    pole, count = rng.choice([-1, 1]), rng.choice([5, 8, 40])
    longitude, latitude, radius = 180 + rng.uniform(-9, 9), rng.uniform(-50, 50), rng.uniform(1, 25)
    if kind == "small":
        return [blob(rng, longitude, pole * rng.uniform(0, 78), radius / 3, count)], 0
    if kind == "holed":
        holes = [blob(rng, longitude, latitude + s * radius / 5, radius / 8, 5) for s in (-1, 1)]
        return [blob(rng, longitude, latitude, radius, count), *holes], 0
    if kind == "touching":
        shell = blob(rng, 180 - pole * radius / 4, latitude, radius, 40)
        side = QgsGeometry.fromRect(QgsRectangle(180, -90, 180 - pole * 90, 90))
        parts = as_polygon([shell]).intersection(side).asGeometryCollection()
        return [as_array(max(parts, key=QgsGeometry.area).asPolygon()[0])], 0
    if kind == "cap":
        return [polar_ring(rng, pole * rng.uniform(55, 85), count)], pole
    if kind == "band":
        return [polar_ring(rng, pole * at, 40) for at in (latitude, 70)], pole
    islands = [blob(rng, longitude, pole * 20, radius, count), blob(rng, 10, 0, radius, count)]
    return [polar_ring(rng, -pole * 65, 40), *islands], pole


def true_area(rings, pole):
    """Exact for edges that are straight in degrees."""
    areas = []
    for ring in rings:
        lon, lat = np.radians(ring).T
        mean_sine = np.sin((lat[1:] + lat[:-1]) / 2) * np.sinc(np.diff(lat) / 2 / np.pi)
        areas.append(abs(np.diff(lon) @ (pole - mean_sine)) * R * R)
    return areas[0] - sum(areas[1:])


def as_polygon(rings):
    return QgsGeometry.fromPolygonXY([[QgsPointXY(*p) for p in ring.tolist()] for ring in rings])


def as_array(points):
    return np.array([(point.x(), point.y()) for point in points])


def cut(rings, pole, west):
    """Planar polygons between ``west`` and a turn east of it."""
    regions = []
    for ring in rings:
        if ring[0, 0] != ring[-1, 0]:
            ring = np.concatenate([ring[:-1] + (360 * turn, 0) for turn in range(-3, 3)])
            copies = [as_polygon([np.vstack([ring, [(x, 90 * pole) for x in ring[[-1, 0], 0]]])])]
        else:
            copies = [as_polygon([ring + (turn, 0)]) for turn in (-360, 0, 360)]
        window = QgsGeometry.fromRect(QgsRectangle(west, -90, west + 360, 90))
        pieces = [copy.intersection(window) for copy in copies]
        regions.append(QgsGeometry.unaryUnion([piece for piece in pieces if piece.area() > 0]))
    for hole in regions[1:]:
        regions[0] = regions[0].difference(hole)
    return regions[0]


def uncut(rng, rings, west=-180):
    """Wrapped, each ring from any start and in either direction, and the rings in any order."""
    stored = []
    for index in rng.permutation(len(rings)):
        ring = np.roll(rings[index][:-1], rng.integers(40), axis=0)[:: rng.choice([-1, 1])]
        stored.append(np.column_stack([wrapped(ring[:, 0], west), ring[:, 1]]))
    return stored


def flipped(rng, rings):
    """With a vertex wherever an edge crosses 180, and any sign at each."""
    stored = []
    for ring in rings:
        x = ring[:, 0]
        turn = np.floor((x - 180) / 360)
        edges = np.flatnonzero((np.diff(turn) != 0) & (x[:-1] % 360 != 180) & (x[1:] % 360 != 180))
        seam = 180 + 360 * np.maximum(turn[edges], turn[edges + 1])
        y = ring[edges, 1] + (seam - x[edges]) / np.diff(x)[edges] * np.diff(ring[:, 1])[edges]
        stored.append(np.insert(ring, edges + 1, np.column_stack([seam, y]), axis=0))
    stored = uncut(rng, stored)
    for ring in stored:
        on_seam = ring[:, 0] == -180
        ring[on_seam, 0] = rng.choice([-180, 180], on_seam.sum())
    return stored


STORES = {
    "cut": lambda rng, rings, pole: cut(rings, pole, -180),
    "cut from 0 to 360": lambda rng, rings, pole: cut(rings, pole, 0),
    "uncut": lambda rng, rings, pole: as_polygon(uncut(rng, rings)),
    "uncut from 0 to 360": lambda rng, rings, pole: as_polygon(uncut(rng, rings, 0)),
    "continuous": lambda rng, rings, pole: as_polygon(rings),
    "flipped": lambda rng, rings, pole: as_polygon(flipped(rng, rings)),
}


def assert_areas(stored, areas, meridian):
    layer = make_layer("MultiPolygon", stored)
    result = run("reprojecttomayr", INPUT=layer, CENTRAL_MERIDIAN=meridian, TOLERANCE=1000)
    assert len(rows(result["OUTPUT"])) == len(stored)
    for before, after, area in zip(stored, geometries(result["OUTPUT"]), areas):
        assert after.isGeosValid(), before.asWkt()
        assert after.area() == pytest.approx(area, abs=1000 * after.length()), before.asWkt()


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("store", STORES)
def test_a_region_keeps_its_area_however_it_is_stored(store, seed):
    rng = np.random.default_rng(seed)
    regions = [random_region(rng, kind) for kind in KINDS]
    stored = [STORES[store](rng, *region) for region in regions]
    areas = [true_area(*region) for region in regions]
    assert_areas(stored, areas, float(rng.choice([0, 180, *rng.uniform(-180, 180, 3)])))
    # Alone, with no other feature to show how the layer was stored.
    alone = seed % len(regions)
    assert_areas([stored[alone]], [areas[alone]], float(rng.uniform(-180, 180)))


@pytest.mark.parametrize("seed", [171, 200])
def test_a_ring_may_repeat_its_start_a_turn_away(seed):
    rng = np.random.default_rng(seed)
    regions = [random_region(rng, kind) for kind in KINDS]
    assert_areas([as_polygon(r) for r, _ in regions], [true_area(*r) for r in regions], 70.0)


def hexagonal_grid(rng, frequency):
    """The cells round the nodes of a subdivided icosahedron, turned at random."""
    golden = (1 + 5**0.5) / 2
    corners = np.array(
        [np.roll([0, a, b * golden], k) for a in (-1, 1) for b in (-1, 1) for k in range(3)]
    )
    corners = corners @ np.linalg.qr(rng.normal(size=(3, 3)))[0]
    near = np.abs(np.linalg.norm(corners[:, None] - corners, axis=2) - 2) < 0.1
    faces = np.argwhere(np.triu(near)[:, :, None] & np.triu(near) & near[:, None, :])
    cells = {}
    for face in corners[faces]:
        for i, j in np.ndindex(frequency, frequency):
            up, down = [(i, j), (i + 1, j), (i, j + 1)], [(i + 1, j), (i + 1, j + 1), (i, j + 1)]
            for triangle in (t for t in (up, down) if max(map(sum, t)) <= frequency):
                nodes = np.array([(a, b, frequency - a - b) for a, b in triangle]) @ face
                for node in nodes:
                    cells.setdefault(tuple(node.round(6)), []).append(nodes.mean(axis=0))
    for node, points in cells.items():
        across = np.cross(node, points[0])
        x, y, z = np.array(points)[
            np.argsort(np.arctan2(points @ across, points @ np.cross(across, node)))
        ].T
        yield as_polygon([np.degrees([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))]).T])


@pytest.mark.parametrize("seed", SEEDS)
def test_the_cells_of_a_global_grid_sum_to_the_sphere(seed):
    rng = np.random.default_rng(seed)
    cells = list(hexagonal_grid(rng, 3 + seed % 3))
    layer = make_layer("Polygon", cells)
    result = run("reprojecttomayr", INPUT=layer, CENTRAL_MERIDIAN=seed * 50, TOLERANCE=1000)
    areas = np.array([cell.area() for cell in geometries(result["OUTPUT"])]) / (4 * np.pi * R * R)
    assert areas.sum() == pytest.approx(1, abs=3e-4)
    assert areas.max() < 2 / len(cells)


def cube_grid(rng, count):
    """The cells of a cube's faces, as S2 has them: with corners on the poles and sides on 180."""
    steps = np.linspace(-1, 1, count + 1)
    for axis, side, i, j in product(range(3), (-1, 1), range(count), range(count)):
        corners = [(side, steps[i + a], steps[j + b]) for a, b in ((0, 0), (1, 0), (1, 1), (0, 1))]
        x, y, z = np.roll(corners, (rng.integers(4), axis), (0, 1)).T
        lon, lat = np.degrees([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))])
        yield as_polygon([np.column_stack([np.where(lon == 180, 180 * side, lon), lat])])


@pytest.mark.parametrize("count", [1, 2, 4, 8])
def test_cells_with_a_corner_on_a_pole_sum_to_the_sphere(count):
    layer = make_layer("Polygon", list(cube_grid(np.random.default_rng(count), count)))
    result = run("reprojecttomayr", INPUT=layer, CENTRAL_MERIDIAN=count * 20, TOLERANCE=1000)
    areas = np.array([cell.area() for cell in geometries(result["OUTPUT"])]) / (4 * np.pi * R * R)
    assert areas.sum() == pytest.approx(1, abs=3e-4)
    # The cells at a pole are the largest, at just over twice the mean.
    assert areas.max() < 2.2 / len(areas)
    assert ("along meridians" in result.warnings) == (count > 1)
