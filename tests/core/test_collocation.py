"""Collocation, against a synthetic geoid of buried masses."""

import numpy as np
import pytest
from survey_truth import GEOD, buried_masses

from harita.core.collocation import MAX_KNOWN_POINTS, Collocation
from harita.core.ellipsoid import GRS80
from harita.core.errors import HaritaError


def survey(count, seed):
    random = np.random.default_rng(seed)
    lon, lat = random.uniform(31.5, 32.5, count), random.uniform(38.6, 39.4, count)
    return (
        lon,
        lat,
        buried_masses(lon, lat, seed),
        random.normal(size=(count, 3)) * [0.02, 0.3, 0.3],
    )


def rms(values):
    return np.sqrt(np.mean(np.square(values), axis=0))


@pytest.mark.parametrize(("count", "bounds"), [(10, (0.25, 3.5, 3.5)), (60, (0.04, 1, 1))])
def test_predictions_are_good_and_their_standard_deviations_honest(count, bounds):
    errors, scores = [], []
    for seed in range(6):
        lon, lat, true, noise = survey(count + 200, seed)
        model = Collocation(GRS80, lon[:count], lat[:count], (true + noise)[:count])
        values, deviations = model.predict(lon[count:], lat[count:])
        errors.extend(values - true[count:])
        scores.extend((values - true[count:]) / deviations)
    assert (rms(errors) < bounds).all()
    assert rms(scores) == pytest.approx(np.ones(3), abs=0.3)


def test_predicted_deflections_are_the_slopes_of_the_predicted_geoid():
    lon, lat, true, _ = survey(20, 1)
    model = Collocation(GRS80, lon, lat, true)
    for azimuth, column in ((0, 1), (90, 2)):
        ahead, behind = (model.predict(*GEOD.fwd(32.1, 39.1, azimuth, s)[:2])[0] for s in (5, -5))
        slope = np.degrees((behind - ahead)[0, 0] / 10) * 3600
        assert model.predict(32.1, 39.1)[0][0, column] == pytest.approx(slope, abs=1e-3)


def test_heights_alone_give_deflections_but_deflections_give_no_height():
    lon, lat, true, _ = survey(160, 1)
    for known, bound in (([1, np.nan, np.nan], 1.2), ([np.nan, 1, 1], 0.7)):
        model = Collocation(GRS80, lon[:60], lat[:60], true[:60] * known)
        values, deviations = model.predict(lon[60:], lat[60:])
        assert (rms(values - true[60:])[1:] < bound).all()
        assert np.isnan([values[:, 0], deviations[:, 0]]).all() == np.isnan(known[0])


def test_leave_one_out_equals_leaving_each_point_out(monkeypatch):
    monkeypatch.setattr(Collocation, "_fit", lambda *_: (40000.0, 4.0))
    lon, lat, true, noise = survey(45, 3)
    known = true + noise
    known[::3, 0] = known[1::4, 1:] = np.nan
    errors, deviations = Collocation(GRS80, lon, lat, known).leave_one_out()
    for point in range(0, 45, 4):
        others = np.arange(45) != point
        model = Collocation(GRS80, lon[others], lat[others], known[others])
        values, spread = (part[0] for part in model.predict(lon[point], lat[point]))
        assert errors[point] == pytest.approx(known[point] - values, abs=1e-4, nan_ok=True)
        expected = np.hypot(spread, [0.02, 0.3, 0.3]) + 0 * known[point]
        assert deviations[point] == pytest.approx(expected, rel=1e-4, nan_ok=True)


def test_points_on_a_line_leave_the_slope_across_it_unknown():
    lat = np.linspace(39, 39.2, 6)
    known = np.column_stack([36 + 5 * (lat - 39), np.full((6, 2), np.nan)])
    values, deviations = Collocation(GRS80, 32, lat, known).predict([32, 32.2], 39.1)
    assert values[0, :2] == pytest.approx([36.5, -9.29], abs=0.05)
    assert deviations[0, 0] < 0.03 and deviations[1, 0] > 1 and deviations[0, 2] > 10


def test_one_point_and_repeated_points():
    for copies in (1, 3):
        model = Collocation(GRS80, [32] * copies, [39] * copies, [[36, 8, 5]] * copies)
        values, deviations = model.predict(32, 39)
        assert values[0] == pytest.approx([36, 8, 5], abs=0.01)
        assert deviations[0] == pytest.approx(np.array([0.02, 0.3, 0.3]) / copies**0.5, rel=0.01)
        assert np.isnan(model.leave_one_out()[0]).all() == (copies == 1)


def test_the_antimeridian_makes_no_difference():
    lon, lat, true, _ = survey(15, 2)
    here = Collocation(GRS80, lon, lat, true).predict(32.1, 39)
    there = Collocation(GRS80, (lon + 328) % 360 - 180, lat, true).predict(-179.9, 39)
    assert np.array(there) == pytest.approx(np.array(here), abs=1e-6)


def test_limits():
    with pytest.raises(HaritaError, match="No known point"):
        Collocation(GRS80, [32], [39], [[np.nan] * 3])
    with pytest.raises(HaritaError, match="at most 1000"):
        Collocation(GRS80, *survey(MAX_KNOWN_POINTS + 1, 0)[:3])
