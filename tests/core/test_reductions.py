"""The reductions' mathematics, against the worked example and exact 3-D geometry."""

import doctest

import numpy as np
import pytest
from survey_truth import GEOD, observe, random_lines, seconds_apart

from harita.core import geoid, reductions
from harita.core.ellipsoid import GRS80, SPHERE
from harita.core.reductions import Sights, Stations

START, END = (32, 39, 1000, 36, 8, 5), (32.2, 39.1, 2200, 36.5, 0, 0)


def sights(start, end, ellipsoid=GRS80):
    return Sights(ellipsoid, Stations(*start), Stations(*end))


@pytest.mark.parametrize("module", [geoid, reductions])
def test_docstring_examples(module):
    failed, attempted = doctest.testmod(module)
    assert attempted and not failed


def test_worked_example_angles():
    example = sights(START, END)
    assert example.reduce_zenith().total == pytest.approx(8.531630, abs=2e-6)
    assert example.reduce_azimuth(False).total == pytest.approx(-4.277543, abs=2e-6)
    # The paper's misprinted formula gives a deflection term of -0.0068".
    expected = {"deflection": -0.2286, "laplace": -4.0489, "skew": 0.1330, "section": -0.00066}
    assert example.reduce_azimuth().terms == pytest.approx(expected, abs=2e-4)
    del expected["laplace"]
    assert example.reduce_direction().terms == pytest.approx(expected, abs=2e-4)


def test_worked_example_distances():
    example = sights(START, END)
    slope = example.reduce_slope_distance(20606.958847)
    assert 20606.958847 + slope.total == pytest.approx(20566.693942, abs=5e-5)
    without_geoid = 20606.958847 + sum(slope.terms[name] for name in ("slope", "height", "arc"))
    assert without_geoid == pytest.approx(20566.839925, abs=2e-5)
    on_geoid = example.reduce_geoid_distance(20566.839925)
    assert 20566.839925 + on_geoid.total == pytest.approx(20566.693942, abs=5e-5)
    assert on_geoid.terms == pytest.approx({"geoid": -0.116874, "tilt": -0.029173}, abs=1e-4)


@pytest.mark.parametrize(
    ("longest", "metres", "seconds"), [(25e3, 1e-4, 0.002), (4e5, 0.015, 0.01)]
)
def test_random_lines_against_exact_geometry(longest, metres, seconds):
    start, end = random_lines(5000, longest)
    true, lines = observe(start, end), sights(start, end)
    assert len(np.unique([start[1] > 0, true["azimuth"] // 90], axis=1).T) == 8

    def error(correction, observed, wanted):
        return seconds_apart(true[observed] + correction.total / 3600, true[wanted]).max()

    length = true["slope_distance"] + lines.reduce_slope_distance(true["slope_distance"]).total
    assert np.abs(length - true["length"]).max() < metres
    assert error(lines.reduce_zenith(), "zenith", "normal_zenith") < 1e-6
    assert error(lines.reduce_azimuth(False), "azimuth", "section_azimuth") < 1e-6
    assert error(lines.reduce_azimuth(), "azimuth", "geodesic_azimuth") < seconds


def test_geoid_distances_of_random_lines():
    start, end = random_lines(2000)
    true = observe(start, end)
    # What a surveyor without a geoid gets: the geodesic that fits the slope distance at heights H.
    low_start, low_end = start.copy(), end.copy()
    low_start[3] = low_end[3] = 0
    arc = true["length"].copy()
    for _ in range(6):
        low_end[:2] = GEOD.fwd(start[0], start[1], true["geodesic_azimuth"], arc)[:2]
        slope = observe(low_start, low_end)["slope_distance"]
        arc += (true["slope_distance"] - slope) * slope / arc
    reduced = arc + sights(start, end).reduce_geoid_distance(arc).total
    assert np.abs(reduced - true["length"]).max() < 1e-4


def second_targets(start, end):
    random = np.random.default_rng(2)
    length = observe(start, end)["length"]
    back = end.copy()
    back[:2] = GEOD.fwd(start[0], start[1], random.uniform(0, 360, len(length)), length)[:2]
    back[2] = start[2] + (end[2] - start[2]) * random.uniform(-1, 1, len(length))
    return back


def test_angles_and_directions_against_exact_geometry():
    start, end = random_lines(5000)
    back = second_targets(start, end)
    fore_true, back_true = observe(start, end), observe(start, back)
    observed, wanted = (fore_true[key] - back_true[key] for key in ("azimuth", "geodesic_azimuth"))
    fore_sight, back_sight = sights(start, end), sights(start, back)
    by_directions = fore_sight.reduce_direction().total - back_sight.reduce_direction().total
    for correction in (fore_sight.reduce_angle(back_sight).total, by_directions):
        assert seconds_apart(observed + correction / 3600, wanted).max() < 0.003


def test_opposite_sights_double_the_correction_to_an_angle():
    """The paper says that an angle's correction is far smaller than a direction's."""
    start = (30, 40, 0, 0, 0, 10)
    fore, back = (sights(start, (30, 40 + step, 500), SPHERE) for step in (0.01, -0.01))
    assert fore.reduce_angle(back).total == pytest.approx(2 * fore.reduce_direction().total, 1e-4)


def test_standard_deviations_match_numerical_derivatives():
    start, end = random_lines(300)
    back = second_targets(start, end)
    errors = np.array([[0.3], [1.5], [0.7]]) * np.ones(300)
    for reduce in (
        lambda at: sights(at, end).reduce_zenith(),
        lambda at: sights(at, end).reduce_direction(),
        lambda at: sights(at, end).reduce_azimuth(),
        lambda at: sights(at, end).reduce_angle(sights(at, back)),
    ):
        base = reduce(np.vstack([start, errors]))
        moved = [reduce(start + np.eye(6)[row][:, None] * errors[row - 3]) for row in (4, 5)]
        expected = np.hypot(*(item.total - base.total for item in moved))
        assert base.sigma == pytest.approx(expected, rel=0.01, abs=0.01)


def test_standard_deviations_of_a_distance():
    example = sights((*START, 0.3, 2, 2), (*END, 0.4, 2, 2))
    correction = example.reduce_slope_distance(20606.958847)
    assert correction.sigma == pytest.approx(20566.694 * 0.5 / (2 * 6379047.058), rel=1e-5)
    # Tilting the geoid by 2" along the line moves the term by its standard deviation.
    tilted = sights(START, (*END[:3], END[3] + 20566.7 * np.radians(2 / 3600)))
    change = tilted.reduce_slope_distance(20606.958847).terms["tilt"] - correction.terms["tilt"]
    assert correction.sigma_tilt == pytest.approx(-change, rel=0.005)


@pytest.mark.parametrize("sd_deflection", [0, 30])
def test_errors_of_n_reach_the_tilt_unless_the_deflection_is_better_known(sd_deflection):
    errors = sd_deflection, sd_deflection
    correction = sights((*START, 0.3, *errors), (*END, 0.4, *errors)).reduce_slope_distance(20607)
    raised = sights(START, (*END[:3], END[3] + 0.5)).reduce_slope_distance(20607)
    change = correction.terms["tilt"] - raised.terms["tilt"]
    assert correction.sigma_tilt == pytest.approx(change, rel=0.005)


def test_a_line_across_the_antimeridian_is_like_any_other():
    across = sights((179.9, *START[1:]), (-179.9, *END[1:])).reduce_azimuth()
    assert across.terms == pytest.approx(sights(START, END).reduce_azimuth().terms, abs=1e-7)
