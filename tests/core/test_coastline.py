"""The parts of finding a coastline that need no overlay."""

import numpy as np
import pytest
from pyproj import Geod

from harita.core.boundaries.coasts import Coasts
from harita.core.coastline._nearest import EdgeTree
from harita.core.coastline._rings import METRES_PER_DEGREE, Rings
from harita.core.coastline.baselines import without_inner_vertices
from harita.core.coastline.coastline import find_coastline


def ring(*corners):
    return np.array([*corners, corners[0]], float)


def coasts_of(*paths):
    """Each path is a feature and a party."""
    return Coasts.join(
        [Coasts.of(*np.transpose(path), n, True, feature=n) for n, path in enumerate(paths)]
    )


@pytest.mark.parametrize("seed", range(5))
def test_the_nearest_edge_is_that_of_brute_force(seed):
    rng = np.random.default_rng(seed)
    walks = [np.cumsum(rng.normal(0, 0.02, (n, 2)), axis=0) + [10, 60] for n in (3, 70, 900)]
    tree = EdgeTree(Rings.of([[ring(*walk)] for walk in walks]), lambda: None)
    position = rng.normal(10, 0.4, 200) + 1j * rng.normal(60, 0.4, 200)
    polygon, limit = rng.integers(3, size=200), rng.uniform(0, 5e4, 200)
    found = tree.nearest(position, polygon, limit).distance
    for at, own, most, metres in zip(position, polygon, limit, found):
        points = (ring(*walks[own]) - [at.real, at.imag]) * [np.cos(np.radians(at.imag)), 1]
        start, chord = points[:-1], np.diff(points, axis=0)
        along = np.clip(-(start * chord).sum(axis=1) / (chord**2).sum(axis=1), 0, 1)
        least = np.hypot(*(start + along[:, None] * chord).T).min() * METRES_PER_DEGREE
        assert metres == pytest.approx(least if least <= most else np.inf)


def test_an_exact_border_is_dropped_and_ends_in_its_own_vertices():
    west = ring((0.1, 0), (1.1, 0), (1.3, 0.5), (1.1, 1), (0.1, 1))
    east = ring((1.1, 0), (2.1, 0), (2.1, 1), (1.1, 1), (1.3, 0.5))
    whole = ring((0.1, 0), (1.1, 0), (2.1, 0), (2.1, 1), (1.1, 1), (0.1, 1))
    found = find_coastline(coasts_of(west, east), [[west], [east]], [0, 1], lambda _: [[whole]])
    assert [end[:4] for end in found.ends] == [(0, 1, 1.1, 0), (0, 1, 1.1, 1)]
    for party, given in enumerate((west, east)):
        own = found.coasts[found.coasts.party == party]
        assert set(zip(own.lon, own.lat)) == set(map(tuple, given)) - {(1.3, 0.5)}
        assert own.joined.sum() == 3
    assert not found.doubts


@pytest.mark.parametrize(
    "snap, ends, doubts", [(None, 0, ["open"]), (10, 0, ["open"]), (100, 1, [])]
)
def test_line_ends_too_far_apart_for_their_edges(snap, ends, doubts):
    west = [(179.99, 0), (179.9995, 0), (179.9997, 0)]
    found = find_coastline(coasts_of(west, [(-179.9999, 0), (-179.99, 0)]), [], [], None, snap)
    assert (len(found.ends), [kind for kind, _ in found.doubts]) == (ends, doubts)
    if ends:
        assert found.coasts.lon == pytest.approx([179.99, 179.9999, 179.9999, -179.99], abs=1e-9)


def test_only_vertices_on_a_geodesic_are_dropped():
    listed = [(170.0, 50.0), (179.0, 58.0), (-170.0, 51.0)]
    geod, path = Geod(ellps="WGS84"), listed[:1]
    for start, end in zip(listed, listed[1:]):
        path += [*geod.npts(*start, *end, 50), end]
    kept = without_inner_vertices(coasts_of(path))
    assert list(zip(kept.lon, kept.lat)) == listed
    # Each vertex of this parallel is within a micrometre of the geodesic between its neighbours.
    parallel = [(x * 1e-5, 10) for x in range(500)]
    assert len(without_inner_vertices(coasts_of(parallel, [(0, 0), (2, 0), (1, 0)]))) == 503
    assert len(without_inner_vertices(coasts_of([(0, 0)])[:0])) == 0
