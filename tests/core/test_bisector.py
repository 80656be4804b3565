"""Bisectors and perpendiculars, against right angles measured with pyproj."""

import numpy as np
import pytest
from line_checks import GEOD, along_legs

from harita.core.delimitation.bisector import bisector
from harita.core.errors import HaritaError


def reached(point, azimuth, metres):
    return GEOD.fwd(*point, azimuth, metres)[:2]


def test_fronts_that_meet_give_half_the_greater_angle_however_they_are_drawn():
    random = np.random.default_rng(2)
    for _ in range(60):
        start = random.uniform((-180, -85), (180, 85))
        first, angle = random.uniform((0, 5), (360, 179.9))
        fronts = [
            [start, reached(start, azimuth, random.uniform(2e4, 8e5))][:: random.choice([1, -1])]
            for azimuth in random.permutation([first, first + angle])
        ]
        assert bisector(fronts, start).azimuth == pytest.approx((first + angle / 2 + 180) % 360)


def test_a_perpendicular_meets_its_front_at_a_right_angle():
    random = np.random.default_rng(3)
    for _ in range(40):
        foot, azimuth = random.uniform((-180, -80), (180, 80)), random.uniform(0, 360)
        front = [reached(foot, azimuth, metres) for metres in np.sort(random.normal(0, 3e5, 2))]
        side = random.choice([90, -90])
        *start, back = GEOD.fwd(*foot, azimuth + side, random.uniform(2e4, 9e5))
        assert bisector([front], start).azimuth == pytest.approx((back + 180) % 360, abs=1e-7)
        assert bisector([front], foot).azimuth == pytest.approx((azimuth + 90) % 360, abs=1e-7)


@pytest.mark.parametrize(
    ("fronts", "start", "azimuth"),
    [
        # A straight coast: to the right of the first front.
        ([[(-1, 0), (0, 0)], [(0, 0), (2, 0)]], (0, 0), 180),
        ([[(0, 0), (-1, 0)], [(0, 0), (2, 0)]], (0, 0), 0),
        # Off a headland and in a bay: away from where the fronts meet.
        ([[(-1, -1), (0, 0)], [(0, 0), (1, -1)]], (0, 0.2), 0),
        ([[(-1, -1), (0, 0)], [(0, 0), (1, -1)]], (0, -0.2), 180),
        # Opposite coasts that part towards the north.
        ([[(-1, -1), (-1.2, 1)], [(1.2, 1), (1, -1)]], (0, 0), 0),
    ],
)
def test_the_direction(fronts, start, azimuth):
    assert bisector(fronts, start).azimuth == pytest.approx(azimuth)


def test_only_the_ends_of_a_front_count():
    front = along_legs([(0, 50), (1, 51), (3, 50)], 1e4)
    assert bisector([front], (1, 49)) == bisector([front[[0, -1]]], (1, 49))


@pytest.mark.parametrize(
    ("fronts", "message"),
    [
        ([], "not 0"),
        ([[(0, 0), (1, 0)]] * 3, "not 3"),
        ([[(0, 0), (1, 1), (0, 0)]], "no direction"),
        ([[(60, 0), (61, 1)]], "km from a front"),
    ],
)
def test_refusals(fronts, message):
    with pytest.raises(HaritaError, match=message):
        bisector(fronts, (0, 0))
