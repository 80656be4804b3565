"""Simplified lines, against areas and offsets that are measured by other means."""

import line_checks as check
import numpy as np
import pytest

from harita.core.delimitation._edges import Edges
from harita.core.delimitation.lines import join_parts
from harita.core.delimitation.simplification import LineError, simplify
from harita.core.errors import HaritaError

ARCH = np.array([(0, 0), (1, 0.1), (2, 0.1), (3, 0)])


def verify(line, result, loxodromes=False, step=200):
    old, new = check.along_legs(line, step), check.along_legs(result.points, step, loxodromes)
    left, right = check.areas(old, new)
    assert left == pytest.approx(right, rel=1e-4)
    assert (result.left, result.right) == pytest.approx((left, right), rel=1e-4)
    # The brute force sees vertices only.
    assert -0.01 < result.offset - check.offset(old, new) < step / 2
    assert result.points[[0, -1]] % 360 == pytest.approx(line[[0, -1]] % 360, abs=1e-12)


def drawn(result):
    return check.along_legs(result.points, 2000)


@pytest.mark.parametrize(
    ("start", "points", "loxodromes"),
    [((20, 60), 9, False), ((178, -40), 3, False), ((178, -40), 14, True), ((-60, 82), 6, True)],
)
def test_areas_balance_and_the_offset_is_true(start, points, loxodromes):
    line = check.rough_line(600, points, start, 3)
    line[:, 0] = (line[:, 0] + 180) % 360 - 180
    (result,) = simplify([line], points, loxodromes=loxodromes)
    assert len(result.points) == points
    assert result.fixed.tolist() == [True, *[False] * (points - 2), True]
    verify(line, result, loxodromes, 100)


@pytest.mark.parametrize("seed", range(6))
def test_random_bays_and_loops_anywhere(seed):
    random = np.random.default_rng(seed)
    centre, metres = random.uniform((-180, -75), (180, 75)), 10 ** random.uniform(3, 5.5)
    # A line that turns one way round a centre cannot cross itself.
    azimuth = np.linspace(0, random.choice([120, 300, 360]), 80) % 360
    radius = metres * np.exp(4 * check.rough_line(80, seed, (0, 0), 1, 1.2)[:, 1])
    radius[-1] = radius[0]
    line = np.column_stack(check.GEOD.fwd(*np.broadcast_arrays(*centre, azimuth, radius))[:2])
    loxodromes, points = bool(seed % 2), int(random.integers(4, 16))
    (result,) = simplify([line], points, loxodromes=loxodromes)
    assert len(result.points) == points
    verify(line, result, loxodromes, metres / 500)
    legs = check.along_legs(result.points, metres / 20, loxodromes)
    assert check.crossings(legs, legs) == 0


def test_a_ring_comes_near_the_regular_polygon_of_its_area():
    ring = check.circle(179.9, 50, 22224)
    (result,) = simplify([ring], 17)
    verify(ring, result, step=50)
    # The fixed start lies on the circle, which costs less than one side.
    corners = [22224 * (np.sqrt(a / np.sin(a)) - 1) for a in (2 * np.pi / 16, 2 * np.pi / 15)]
    assert corners[0] < result.offset < corners[1]


@pytest.mark.parametrize("points", [4, 9])
def test_a_ring_round_the_pole_keeps_its_area(points):
    ring = check.circle(30, 89, 400e3)
    (result,) = simplify([ring], points)
    areas = [check.GEOD.polygon_area_perimeter(*p.T)[0] for p in (ring, result.points)]
    assert abs(areas[0] - areas[1]) < 1e-6 * result.left
    assert result.left == pytest.approx(result.right, rel=1e-5)


def test_no_other_free_point_does_better():
    """With three points, the balance leaves one free number: try its whole range."""
    line = check.rough_line(60, 3, (10, 0), 1)
    (result,) = simplify([line], 3)
    old, area = check.along_legs(line, 500), check.GEOD.polygon_area_perimeter(*line.T)[0]
    for lon in np.linspace(line[0, 0], line[-1, 0], 41)[1:-1]:
        trials = [np.array([line[0], (lon, lat), line[-1]]) for lat in (0, 0.1)]
        low, high = (check.GEOD.polygon_area_perimeter(*trial.T)[0] for trial in trials)
        rival = [line[0], (lon, 0.1 * (area - low) / (high - low)), line[-1]]
        assert check.offset(old, check.along_legs(rival, 100)) > 0.995 * result.offset


def test_a_largest_offset_gets_the_fewest_points():
    line = check.rough_line(400, 5, span=2)
    (result,) = simplify([line], max_offset=400)
    verify(line, result, step=50)
    assert result.offset <= 400 < simplify([line], len(result.points) - 1)[0].offset


@pytest.mark.parametrize("loxodromes", [False, True])
@pytest.mark.parametrize("limit", [{"points": 6}, {"max_offset": 5}])
def test_a_line_of_few_legs_is_recovered(loxodromes, limit):
    corners = np.array([(0, 50), (1, 50), (1.5, 50.4), (1.4, 51)])
    line = check.along_legs(corners, 1000, loxodromes)
    (result,) = simplify([line], loxodromes=loxodromes, **limit)
    assert result.points == pytest.approx(corners, abs=1e-12)
    assert (result.left, result.right, result.offset) == (0, 0, 0)


def test_one_geodesic_becomes_balanced_loxodromes():
    line = np.array([(-10.0, 58), (-4, 60)])
    (result,) = simplify([line], max_offset=200, loxodromes=True)
    verify(line, result, True)
    assert result.offset <= 200 and len(result.points) < 8


@pytest.mark.parametrize("shift", [0, 4e-6])
def test_junctions_stay_where_lines_end_on_or_cross_others(shift):
    main = check.rough_line(300, 7, (0, 0), 2, 2)
    branch = check.rough_line(100, 8, (0, 0), 1, 2)[:, ::-1]
    branch += main[100] - branch[0] + (0, shift)
    across = np.array([(1.5, -1), (1.52, 0.5), (1.5, 1)])
    first, second, third = simplify([main, branch, across], 9)
    assert len(first.points) <= 9
    assert first.points[first.fixed][1].tolist() == second.points[0].tolist() == branch[0].tolist()
    assert first.points[first.fixed][2].tolist() == third.points[third.fixed][1].tolist()
    assert first.left == pytest.approx(first.right, rel=1e-4)
    with pytest.raises(LineError, match="at least 7 turning points") as caught:
        simplify([branch, main, across], 6)
    assert caught.value.line == 1


def test_a_shared_stretch_stays_shared():
    line = check.rough_line(300, 9, (0, 0), 2, 2)
    other = np.vstack([(1.5, 1), line[200:99:-1], (0.5, 1)])
    first, second = simplify([line, other], 12)
    start, end = np.flatnonzero(first.fixed)[1:3]
    assert first.points[start : end + 1].tolist() == second.points[-2:0:-1].tolist()


def test_a_neighbour_is_neither_crossed_nor_passed():
    line = check.circle(0, 0, 50e3, 200, 120)
    (alone,) = simplify([line], 5)
    # Under the middle of a leg lie a rock's belt, and a line that points at it.
    middle = alone.points[1:3].mean(axis=0)
    outward = middle / np.hypot(*middle)
    belt = check.circle(*(middle + 0.002 * outward), 100, 40)
    spur = middle + np.outer([-0.2, 0.002], outward)
    assert check.crossings(drawn(alone), spur) == 1
    for neighbour in (belt, spur):
        assert check.crossings(line, neighbour) == 0
        result, other = simplify([line, neighbour], 5)
        verify(line, result)
        ray = np.array([(0, 0), other.points[-1]])
        assert check.crossings(drawn(result), drawn(other)) == 0
        assert check.crossings(drawn(result), ray) == 0


def test_a_narrow_spiral_does_not_cross_itself():
    turn = np.linspace(0, 5 * np.pi, 500)
    line = (0.2 + 0.002 * turn)[:, None] * np.column_stack([np.cos(turn), np.sin(turn)])
    (result,) = simplify([line], max_offset=3000)
    verify(line, result)
    assert check.crossings(drawn(result), drawn(result)) == 0
    with pytest.raises(LineError, match=r"keep clear .* near latitude -?0\.\d+, longitude"):
        simplify([line], 7)


@pytest.mark.parametrize(
    ("line", "options", "message"),
    [
        (ARCH, {}, "either"),
        (ARCH, {"points": 3, "max_offset": 5}, "either"),
        (ARCH, {"max_offset": 0}, "at least 0.01"),
        (ARCH, {"points": 2}, "at least 3"),
        (check.circle(0, 0, 1e4), {"points": 3}, "at least 4"),
        ([(1, 1), (1, 1)], {"points": 3}, "no length"),
        ([(0, -1), (0, 1), (1, 0), (-1, 0)], {"points": 3}, "itself at latitude -?0.000000"),
        ([(0, 0), (80, 5), (160, 0)], {"points": 3}, "Split it"),
        ([(0, 80), (0, 89.5)], {"points": 3, "loxodromes": True}, "Use geodesics"),
    ],
)
def test_refusals(line, options, message):
    with pytest.raises(HaritaError, match=message):
        simplify([line], **options)


def test_the_tree_of_edges_finds_the_nearest():
    random = np.random.default_rng(1)
    paths = [np.cumsum(random.normal(size=(n, 3)), axis=0) * 100 + 4e6 for n in (2, 37, 100)]
    edges, points = Edges(paths), random.normal(size=(200, 3)) * 800 + 4e6
    every = [edges.distance(points, np.full(200, edge))[0] for edge in range(136)]
    assert edges.nearest(points, lambda: None)[0] == pytest.approx(np.min(every, axis=0))
    assert len(edges.near(points, 300)[0]) == np.count_nonzero(np.array(every) <= 300)


def test_parts_are_joined_in_any_order_but_not_through_a_fork():
    parts = np.array([[(1, 0), (2, 0)], [(3, 0), (2, 0)], [(1, 0), (0, 0)], [(3, 0), (4, 0)]])
    assert [line[:, 0].tolist() for line in join_parts(parts)] == [[0, 1, 2, 3, 4]]
    assert len(join_parts([*parts, np.array([(2, 0), (2, 1)])])) == 3


def test_progress_is_called_throughout_one_line():
    calls = []
    simplify([ARCH], 3, progress=calls.append)
    assert len(calls) > 30 and calls == sorted(calls)
