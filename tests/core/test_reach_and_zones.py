"""Reach, and the zones and limits that go with an adjusted line."""

from dataclasses import replace

import boundary_checks as brute
import numpy as np
import pytest
from boundary_scenes import MILE, coasts_of, for_brute_force, random_coasts

from harita.core.angles import parse_angle
from harita.core.boundaries.equidistance import distances, equidistance, parents
from harita.core.boundaries.zones import Zones
from harita.core.ellipsoid import SPHERE
from harita.core.errors import HaritaError

RANGE, BELT = 200 * MILE, 12 * MILE


def with_reach(seed, weights=(1,)):
    coasts, limit, rng = random_coasts(seed, weights)
    reach = limit * rng.choice([np.inf, 0.08, 0.25], coasts.feature.max() + 1)
    reach[0] = np.inf
    return replace(coasts, reach=reach[coasts.feature]), limit, rng


def test_an_enclave_gets_a_closed_belt():
    coasts = coasts_of((0, [(0, 40)]), (0, [(3, 40)], 1, 1, BELT), (1, [(4, 40)]))
    boundary = equidistance(coasts, RANGE)
    (number,) = set(boundary.turning_points.line[boundary.turning_points.radius == BELT])
    (ring,) = boundary.lines[number].parts
    assert len(boundary.lines) == 2
    assert ring[0].tolist() == ring[-1].tolist()
    assert brute.distances(3, 40, *ring.T) == pytest.approx(BELT, abs=1e-6)
    assert brute.distances(3, 40, *(ring[1:] + ring[:-1]).T / 2).min() > BELT - 1


def test_a_rock_near_the_line_bends_it_along_its_arc():
    coasts = coasts_of((0, [(0, 0)]), (0, [(1.9, 0)], 1, 1, BELT), (1, [(4, 0)]))
    boundary = equidistance(coasts, RANGE)
    points = boundary.turning_points
    assert len(boundary.lines) == 1
    assert points.centre.tolist() == [-1, 1, -1, -1]
    assert points.lon == pytest.approx(2, abs=1e-9)
    assert brute.distances(1.9, 0, points.lon, points.lat)[1:3] == pytest.approx(BELT, abs=1e-6)
    assert boundary.lines[0].parts[0][:, 0].max() == pytest.approx(1.9 + BELT / 111319.5, abs=1e-5)


@pytest.mark.parametrize("seed", range(20, 26))
def test_random_reaches_against_brute_force(seed):
    (coasts, limit, rng), baselines = with_reach(seed, (1, 1.5) if seed % 3 else (1,)), seed % 2 > 0
    boundary, truth = (
        equidistance(coasts, limit, baselines=baselines),
        for_brute_force(coasts, baselines),
    )
    lines = [(line[:2], part) for line in boundary.lines for part in line.parts]
    assert np.isfinite(boundary.turning_points.radius).any()
    for pair, part in lines:
        least, most = (brute.table(truth, *part[::7].T, slack)[0] for slack in (1e-3, -1e-3))
        assert (least[list(pair)] <= most.min(axis=0) + 1e-3).all()
    gap, tried = brute.worst_gap(truth, lines, 0.999 * limit, 20, rng)
    assert tried > 5
    assert gap < 1.01


@pytest.mark.parametrize("seed", range(30, 33))
def test_zones_with_weights_reach_and_an_inner_distance(seed):
    coasts, limit, rng = with_reach(seed, (1, 2))
    limit, inner, baselines = limit / 2, limit / 8, seed % 2 > 0
    zones = Zones(coasts, limit, baselines=baselines, inner=inner)
    row = rng.integers(len(coasts), size=300)
    points = brute.travel(
        coasts.lon[row], coasts.lat[row], *rng.uniform(0, [360, 1.5 * limit], (300, 2)).T
    )

    def table(coasts, most, *points, slack=0.0):
        coasts = replace(coasts, reach=np.minimum(coasts.reach, most))
        return brute.table(for_brute_force(coasts, baselines), *points, slack)[0]

    outer, within = table(coasts, limit, *points), table(coasts, inner, *points)
    held = np.isfinite(outer).any(axis=0) & np.isinf(within).all(axis=0)
    assert zones.owners(*points).tolist() == np.where(held, outer.argmin(axis=0), -1).tolist()
    coasts = replace(coasts, reach=np.where(coasts.reach > inner, coasts.reach, 0))
    for line in zones.limits():
        vertices = line.parts[0][::11].T
        assert np.isfinite(table(coasts, limit, *vertices, slack=1e-3)[line.party]).all()
        assert np.isinf(table(coasts, limit, *vertices, slack=-1e-3)).all()


def test_zones_follow_the_half_effect_line():
    """The parents are at 2° and 2.5°."""
    coasts = coasts_of((0, [(0, 0)]), (0, [(1, 0)], 1, 0.5), (1, [(4, 0)]))
    zones = Zones(coasts, RANGE, SPHERE)
    assert zones.owners([2.24, 2.26], 0).tolist() == [0, 1]
    assert brute.gap_to(zones.outlines(), [2.25], [0]) < 1e-3
    found = [boundary.turning_points.lon[0] for boundary in parents(coasts, RANGE, SPHERE)]
    assert found == pytest.approx([2.5, 2])


@pytest.mark.parametrize("baselines", [False, True])
def test_half_effect_off_a_shared_headland(baselines):
    """The line leaves the ray that divides the headland, which is still the nearest point of B."""
    north = np.array([(-1, 0.5), (0, 0), (-1, 0)])
    coasts = coasts_of((0, north), (1, north * [1, -1]), (0, [(0.3, 0.3)], 1, 0.5))
    boundary = equidistance(coasts, 60 * MILE, baselines=baselines)
    points, zones = boundary.turning_points, Zones(coasts, 60 * MILE, baselines=baselines)
    truth = brute.table(for_brute_force(coasts, baselines), points.lon, points.lat)[1]
    assert points.lat.min() < -0.1
    assert np.array([points.distance_a, points.distance_b]) == pytest.approx(truth, abs=1e-3)
    at_sea = np.vstack([part[part[:, 0] > 0] for line in boundary.lines for part in line.parts])
    assert brute.gap_to(zones.outlines(), *at_sea.T).max() < 1
    lon, lat = at_sea[len(at_sea) // 2]
    assert zones.owners(lon, [lat + 1e-3, lat - 1e-3]).tolist() == [0, 1]


def test_a_belt_wins_no_disputed_waters():
    """The parents are at 2° and 2.5°. One rock lies between them, and the other well clear."""
    coasts = (0, [(0, 0)]), (0, [(1, 0)], 1, 0.5), (1, [(4, 0)])
    assert len(equidistance(coasts_of(*coasts, (0, [(3.2, 0)], 1, 1, BELT)), RANGE).lines) == 2
    with pytest.raises(HaritaError, match="beyond that reach"):
        equidistance(coasts_of(*coasts, (2, [(2.25, 0)], 1, 1, BELT)), RANGE)


def test_a_limit_is_listed_as_arcs_and_legs():
    coasts = coasts_of((0, [(10, 50), (10.5, 50.1)]))
    limit = Zones(coasts, BELT, baselines=True, tolerance=0.1).deposit()
    points, between = limit.turning_points, limit.waypoints
    assert sorted(points.centre) == [-1, -1, 0, 1]
    assert points.radius.tolist() == [BELT] * 4
    assert limit.controls.distance == pytest.approx(BELT, abs=1e-6)
    order = np.argsort(np.append(np.arange(4), between.point + 0.5), kind="stable")
    lon, lat = np.append(points.lon, between.lon)[order], np.append(points.lat, between.lat)[order]
    legs = lon, lat, np.roll(lon, -1), np.roll(lat, -1)
    middle = brute.travel(lon, lat, brute.azimuths(*legs), brute.distances(*legs) / 2)
    assert distances(coasts, *middle, 0, baselines=True) == pytest.approx(BELT, abs=0.1)


def test_the_arcs_of_a_limit_stay_within_the_tolerance_at_any_latitude():
    coasts = coasts_of(*((0, [(3 * lat, lat)]) for lat in (0, 45, 70, 80, 85, 87, 88.5, 89.9)))
    for line in Zones(coasts, BELT).limits():
        middle = np.vstack([(part[1:] + part[:-1]) / 2 for part in line.parts]).T
        assert for_brute_force(coasts, False)[0].distance(*middle)[1] == pytest.approx(BELT, abs=1)


@pytest.mark.parametrize("name, miles", [("pl-teritorial-sea", 12), ("pl-contiguous-zone", 24)])
def test_polands_turning_points_lie_on_its_published_limits(shared_data, name, miles):
    def read(stem):
        lines = (shared_data / "poland" / f"{stem}.txt").read_text("utf-8-sig").splitlines()
        return np.array([[parse_angle(text) for text in line.split()[2:0:-1]] for line in lines])

    baseline, published = read("pl-baseline"), read(name)[15:-3]
    points = Zones(coasts_of((0, baseline)), miles * MILE, baselines=True).deposit().turning_points
    legs = brute.Coast(np.hstack([published[:-1], published[1:]]))
    gap = legs.distance(points.lon, points.lat)[1]
    seaward = points.lat > np.interp(points.lon, *baseline[np.argsort(baseline[:, 0])].T)
    beside = (
        seaward & (gap < 5e3) & (published[0, 0] < points.lon) & (points.lon < published[-1, 0])
    )
    assert beside.sum() > 50
    assert gap[beside].max() < 0.5
