"""The equidistance solver against brute force."""

from dataclasses import replace

import boundary_checks as brute
import numpy as np
import pytest
from boundary_scenes import MILE, box, circle, coasts_of, for_brute_force, random_coasts

from harita.core.boundaries.coasts import Coasts
from harita.core.boundaries.equidistance import equidistance
from harita.core.boundaries.tripoint import tripoint
from harita.core.ellipsoid import SPHERE
from harita.core.errors import HaritaError

RANGE = 200 * MILE


def parts(boundary):
    return [(line[:2], part) for line in boundary.lines for part in line.parts]


def check(coasts, limit, baselines=False, tolerance=1.0, count=12):
    """The vertices are equidistant from the nearest base points, and no stretch is missing."""
    boundary = equidistance(coasts, limit, tolerance=tolerance, baselines=baselines)
    truth, rng = for_brute_force(coasts, baselines), np.random.default_rng(0)
    assert brute.worst_inequality(truth, parts(boundary), 60) < 1e-3
    gap, tried = brute.worst_gap(truth, parts(boundary), limit, count, rng)
    assert tried > 0
    assert gap < tolerance + 0.01
    assert all(np.abs(np.diff(part[:, 0])).max() <= 180 for _, part in parts(boundary))
    return boundary


@pytest.mark.parametrize("weights", [(1,), (0.5, 1, 1.2, 2)], ids=["plain", "weighted"])
@pytest.mark.parametrize("seed", range(10))
def test_random_base_points(seed, weights):
    coasts, limit, _ = random_coasts(seed, weights)
    check(coasts, limit, count=60)


@pytest.mark.parametrize("seed", range(10, 18))
def test_random_baselines(seed):
    coasts, limit, _ = random_coasts(seed, (1,) if seed < 15 else (1, 1.5, 2))
    assert check(coasts, limit, True).turning_points.curved.any()


@pytest.mark.parametrize("tolerance", [0.02, 50])
def test_tolerance(tolerance):
    check(random_coasts(5, (1, 2))[0], RANGE, tolerance=tolerance, count=100)


def test_many_points_are_clustered_without_loss():
    rng = np.random.default_rng(1)
    walks = np.cumsum(rng.normal(0, 0.002, (3, 1200, 2)), axis=1) + [
        [[0, 60]],
        [[2, 60]],
        [[1, 61]],
    ]
    assert len(check(coasts_of(*enumerate(walks)), RANGE, count=40).lines) == 3


GRID = np.stack(np.meshgrid(range(5), range(5)), axis=-1).reshape(-1, 2) / 4
DEGENERATE = {
    "duplicates": ([(0, 0), (0, 0), (0, 1), (0, 1), (0, 0)], [(1, 0), (1, 1), (1, 1), (361, 1)]),
    "grid": (GRID + [0, 40], GRID + [1.25, 40]),
    "circle": (circle(10, 50, 5e4, 30, 0, 170), circle(10, 50, 5e4, 30, 180, 350)),
    "meridian": (np.linspace((5, 0), (5, 1), 9), np.linspace((5, 2), (5, 3), 9)),
    "parallel": (np.linspace((0, 60), (1, 60), 9), np.linspace((1, 60), (3, 60), 9)),
    "on the antimeridian": ([(179, 0), (179, 1)], [(-179, 0), (-179, 1)]),
    "through the pole": ([(0, 89)], [(180, 89)]),
    "at the pole": ([(0, 90)], [(20, 88)]),
    "common border": (box(0, 0, 1, 1), box(1, 0, 2, 1)),
    "doubling back": ([(0, 0), (0, 1), (0, 0.5), (0, 2)], [(2, 0), (2, 1)]),
    "long segments": ([(0, 0), (120, 10)], [(0, 3), (100, 50)]),
}


@pytest.mark.parametrize("baselines", [False, True])
@pytest.mark.parametrize("name", [name for name in DEGENERATE if name != "grid"])
def test_degenerate_coasts_give_one_clean_line(name, baselines):
    coasts = coasts_of(*enumerate(DEGENERATE[name]))
    if name in ("parallel", "common border"):
        # Both parties hold the nearest point all along the line, which halves their angle.
        boundary = equidistance(coasts, RANGE, baselines=baselines)
        assert boundary.turning_points.tie[:-1].any()
        assert brute.worst_inequality(for_brute_force(coasts, baselines), parts(boundary)) < 1e-3
        if name == "common border":
            assert boundary.lines[0].parts[0][:, 0] == pytest.approx(1, abs=1e-9)
        else:
            arms = brute.azimuths([1, 1], [60, 60], [0.875, 1.25], [60, 60])
            ends = boundary.turning_points[[0, -1]]
            found = brute.azimuths([1, 1], [60, 60], ends.lon, ends.lat)
            assert found[0] == pytest.approx(arms.mean(), abs=1e-6)
    else:
        boundary = check(coasts, RANGE, baselines, count=6)
    points = boundary.turning_points
    assert len(boundary.lines) == 1
    assert points.kind.tolist() == ["end", *["turn"] * (len(points) - 2), "end"]
    assert points.distance_a[[0, -1]] == pytest.approx(RANGE, abs=1e-6)
    assert points.leg[:-1].min() > 1e-3


def test_a_grid_has_one_turning_point_for_each_square():
    boundary = check(coasts_of(*enumerate(DEGENERATE["grid"])), RANGE)
    assert np.bincount(boundary.controls.point).tolist() == [2, 4, 4, 4, 4, 2]


@pytest.mark.parametrize("lon, lat", [(10, 50), (180, 0), (0, 90)])
def test_an_enclosed_island_gives_a_closed_loop(lon, lat):
    boundary = check(coasts_of((0, [(lon, lat)]), (1, circle(lon, lat, 9e4, 13, 5, 365))), RANGE)
    (line,) = boundary.lines
    assert brute.distances(*line.parts[0][0], *line.parts[-1][-1]) == 0
    assert boundary.turning_points.kind.tolist() == ["turn"] * 12


def test_the_line_is_the_same_across_the_antimeridian():
    coasts, limit, _ = random_coasts(1)
    here, there = (equidistance(replace(coasts, lon=coasts.lon - d), limit) for d in (0, 100))
    assert any(len(line.parts) > 1 for line in here.lines)
    assert here.turning_points.lat == pytest.approx(there.turning_points.lat, abs=1e-9)


def test_three_parties_meet_at_one_junction():
    points = check(coasts_of((0, [(0, 0)]), (1, [(1, 0)]), (2, [(0, 1)])), RANGE).turning_points
    assert points.kind.tolist() == ["junction", "end"] * 3
    assert np.ptp(points.lon[::2]) == np.ptp(points.lat[::2]) == 0


def test_two_weighted_points_give_the_circle_of_apollonius():
    far = [np.ravel(v)[0] for v in brute.travel(10, 50, 90, 300)]
    (line,) = equidistance(coasts_of((0, [(10, 50)], 1), (1, [far], 2)), 1e4, tolerance=0.01).lines
    centre = brute.travel(10, 50, 270, 100)
    assert brute.distances(*centre, *line.parts[0].T) == pytest.approx(200, abs=1e-3)
    assert line.length == pytest.approx(400 * np.pi, abs=0.05)


@pytest.mark.parametrize("effect, lon", [(1, 2.5), (0.5, 2.25), (0, 2)])
def test_effect_of_an_island_on_the_equator(effect, lon):
    coasts = coasts_of((0, [(0, 0)]), (0, [(1, 0)], 1, effect), (1, [(4, 0)]))
    (line,) = equidistance(coasts, RANGE, SPHERE).lines
    assert line.parts[0][:, 0] == pytest.approx(lon, abs=1e-8)


@pytest.mark.parametrize("baselines", [False, True])
@pytest.mark.parametrize("island", [(1, 41), (1.2, 42.3)], ids=["opposite", "at the end"])
def test_half_effect_is_midway_between_the_two_lines(island, baselines):
    west, east = ([(x + 0.2 * (k % 2), 39 + k) for k in range(5)] for x in (0, 3))
    coasts = coasts_of((0, west), (0, circle(*island, 5e3, 4), 1, 0.5), (1, east))
    boundary = equidistance(coasts, 150 * MILE, baselines=baselines)
    (half,) = boundary.lines
    sides = []
    for effect in (np.ceil(coasts.effect), np.floor(coasts.effect)):
        line = equidistance(
            replace(coasts, effect=effect), 6e5, tolerance=0.05, baselines=baselines
        )
        points = line.lines[0].parts[0]
        side = brute.Coast(np.hstack([points[:-1], points[1:]]))
        sides.append(side.distance(*half.parts[0][::8].T)[0])
    assert sides[0].max() > 1e4
    assert sides[0].min() < 0.1
    assert sides[0] == pytest.approx(sides[1], abs=0.6 if baselines else 0.01)
    points = boundary.turning_points
    assert np.maximum(points.distance_a, points.distance_b)[[0, -1]] == pytest.approx(150 * MILE)
    assert points.spread.max() < 1e-3


def test_an_enclosed_island_with_half_effect_keeps_half_its_waters():
    coasts = coasts_of((0, [(10, 50)], 1, 0.5), (1, circle(10, 50, 8e4, 7)))
    (line,) = equidistance(coasts, RANGE).lines
    assert brute.distances(10, 50, *line.parts[0].T).min() == pytest.approx(2e4, abs=1)


def equator_crossings(boundary):
    found = []
    for _, part in parts(boundary):
        for k in np.flatnonzero((part[:-1, 1] > 0) != (part[1:, 1] > 0)):
            (x0, y0), (x1, y1) = part[k : k + 2]
            found.append(x0 - y0 * (x1 - x0) / (y1 - y0))
    return sorted(found)


def test_a_fork_has_the_spread_and_gain_of_its_three_base_points():
    coasts = coasts_of((0, [(0, 0)]), (0, [(0.5, 1.5)], 1, 0.5), (1, [(3, 0)]))
    points = equidistance(coasts, RANGE).turning_points
    fork = tripoint([0, 0.5, 3], [0, 1.5, 0])
    (row,) = np.flatnonzero(brute.distances(fork.lon, fork.lat, points.lon, points.lat) < 1e-3)
    assert points.spread[row] < 1e-6
    assert points.gain[row] == pytest.approx(fork.gain)


@pytest.mark.parametrize("miles, wanted", [(12, [0.05]), (200, [-0.5, 0.05])])
def test_an_island_is_enclosed_whatever_the_range(miles, wanted):
    around = [(0.2, 0), (-2, 0), (0, 2), (0, -2)]
    coasts = coasts_of((0, [(0, 0)], 1, 0.5), (0, [(10, 0)]), (1, around))
    boundary = equidistance(coasts, miles * MILE, SPHERE)
    assert equator_crossings(boundary) == pytest.approx(wanted, abs=2e-5)
    assert boundary.turning_points.spread.max() < 1e-3


def test_islets_all_round_a_coast_are_not_enclosed():
    """The no-effect line is at 1.5°, and the full-effect one at 2.5°, on either side."""
    ring = np.array([(1, 0), (0, 1), (-1, 0), (0, -1)])
    coasts = coasts_of((0, [(0, 0)]), (0, 2 * ring, 1, 0.5), (1, 3 * ring))
    boundary = equidistance(coasts, RANGE, SPHERE)
    assert equator_crossings(boundary) == pytest.approx([-2, 2], abs=2e-5)


@pytest.mark.parametrize("miles", [70, 200])
def test_half_effect_with_weights_is_midway_between_two_circles(miles):
    """On the equator the circles of Apollonius reach from -1/6° to 0.1°, and from -2° to 1.2°."""
    coasts = coasts_of((0, [(0.5, 0)], 4, 0.5), (0, [(6, 0)], 4), (1, [(0, 0)]))
    boundary = equidistance(coasts, miles * MILE, SPHERE)
    wanted = [-13 / 12] * (miles == 200) + [0.65]
    assert equator_crossings(boundary) == pytest.approx(wanted, abs=2e-5)


@pytest.mark.parametrize("miles", [30, 200])
def test_half_effect_between_two_islands_far_from_their_coasts(miles):
    """The full-effect line is at 1.1°, and the no-effect one at 0.8°."""
    islands = (0, [(0.9, 0)], 1, 0.5), (1, [(1.3, 0)], 1, 0.5)
    coasts = coasts_of((0, [(-5, 0)]), (1, [(6.6, 0)]), *islands)
    boundary = equidistance(coasts, miles * MILE, SPHERE)
    assert equator_crossings(boundary) == pytest.approx([0.95], abs=2e-5)


@pytest.mark.parametrize("third", [[], [(2, [(60, 0)])]])
def test_two_parties_that_both_have_half_effect_share_the_sea_equally(third):
    coasts = coasts_of((0, [(0, 0)], 1, 0.5), (1, [(1, 0)], 1, 0.5), *third)
    assert equator_crossings(equidistance(coasts, RANGE)) == pytest.approx([0.5], abs=1e-8)


def test_copies_of_a_border_that_differ_by_a_millimetre_are_snapped():
    rng = np.random.default_rng(1)
    border = np.column_stack([np.cumsum(rng.normal(0, 0.01, 12)), np.linspace(40, 41, 12)])
    copy = border + rng.normal(0, 1e-8, border.shape)
    coasts = coasts_of((0, [(-1, 40), *border, (-1, 41)]), (1, [(1, 40), *copy, (1, 41)]))
    boundary = equidistance(coasts, RANGE, baselines=True)
    truth = for_brute_force(coasts, True)
    assert boundary.lines
    assert brute.worst_inequality(truth, parts(boundary), 60) < 2 * boundary.snapped


def test_a_tie_of_four_beside_sides_that_hardly_bend():
    """Rounding once made each of the tie's corners seem beaten by the fourth site."""
    step, lat = 0.00921133113829, 35.984449437014035
    arms = [[(0, lat), (sign * step, lat), (sign * step, lat + step)] for sign in (1, -1)]
    for lon in (0, 10.3, 180.02763399341487):
        paths = [
            (n, np.add(part, [lon, 0])) for n, arm in enumerate(arms) for part in (arm[:2], arm[2:])
        ]
        assert len(check(coasts_of(*paths), 9e3, True, count=4).lines) == 1


@pytest.mark.parametrize("baselines", [False, True])
def test_coasts_out_of_range_give_their_least_distance(baselines):
    coasts = coasts_of((0, [(0, -5), (0, 5)]), (1, [(20, 0), (30, 0)]))
    boundary = equidistance(coasts, RANGE, baselines=baselines)
    assert boundary.lines == []
    assert boundary.least_distance == pytest.approx(brute.distances(0, 5 * (not baselines), 20, 0))


def test_refusals():
    two = coasts_of((0, [(0, 0)]), (1, [(1, 0)]))
    for call, cause in [
        (lambda: equidistance(two[:1], RANGE), "two parties"),
        (lambda: equidistance(Coasts.of([0, 0], 0, [0, 1]), RANGE), "of their own"),
        (lambda: equidistance(two, RANGE, tolerance=1e-12), "0.001"),
        (lambda: equidistance(two, 1e8), "5556000"),
        (lambda: Coasts.of([0, 1], 0, [0, 1], weight=[1, 1e4]), "1000 times"),
        (lambda: Coasts.of(0, 95, 0), "not on the Earth"),
    ]:
        with pytest.raises(HaritaError, match=cause):
            call()
