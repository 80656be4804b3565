"""Franz Mayr in core, and its CRS, against the elliptic integral and the paper's table."""

from pathlib import Path

import mayr_coefficients
import mpmath as mp
import numpy as np
import pytest
from pyproj import Geod
from qgis.core import QgsCoordinateTransformContext

from harita.algorithms.crs import mayr_coefficients as stored
from harita.algorithms.crs.mayr import mayr_crs
from harita.algorithms.crs.parts import wgs84
from harita.algorithms.crs.transform import Transform
from harita.core.errors import HaritaError
from harita.core.projections import mayr
from harita.core.projections.world import EARTH_RADIUS as R

# Y at every 5 degrees from 5 to 90, to ten decimals.
EXACT_Y = np.ravel(
    [
        [0.0872110710, 0.1740895374, 0.2603014981, 0.3455103638, 0.4293752608, 0.5115491003],
        [0.5916761334, 0.6693887417, 0.7443030798, 0.8160129700, 0.8840810397, 0.9480253194],
        [1.0072979034, 1.0612485803, 1.1090566490, 1.1495832026, 1.1809587113, 1.1981402347],
    ]
)
TABLE_LATITUDES = np.arange(5.0, 91, 5)


def integral(latitude):
    with mp.workdps(30):
        return mp.quad(lambda u: mp.sqrt(mp.cos(u)), [0, mp.radians(latitude)]).real


def random_places(count=5000):
    return np.random.default_rng(7).uniform([-180, -90], [180, 90], (count, 2)).T


@pytest.mark.parametrize("latitude", [1e-9, 0.3, 17, 45, 71.5, 89, 89.999, 90 - 1e-9, 90, -52])
def test_within_a_micrometre_of_the_integral(latitude):
    x, y = mayr.forward(133, latitude)
    with mp.workdps(30):
        width = mp.radians(133) * mp.sqrt(mp.cospi(mp.mpf(latitude) / 180))
        assert abs(float(x) - R * width) < 1e-6
        assert abs(float(y) - R * integral(latitude)) < 1e-6


def test_table_1():
    def printed_minus_exact(method):
        y = mayr.forward(90, TABLE_LATITUDES, radius=1, method=method)[1]
        return (np.rint(y * 1e4) - np.rint(EXACT_Y * 1e4)).tolist()

    x, y = mayr.forward(90, TABLE_LATITUDES, radius=1)
    np.testing.assert_allclose(y, EXACT_Y, atol=6e-11, rtol=0)
    assert np.round(x[[5, 11, 17]], 4).tolist() == [1.4618, 1.1107, 0]
    # Columns Y1 and Y4 differ from the correctly rounded values by these last digits.
    assert printed_minus_exact(mayr.Method.STEPPED_TAYLOR) == [0] * 17 + [1]
    assert printed_minus_exact(mayr.Method.MACLAURIN) == [0] * 11 + [1, 1, 4, 8, 19, 47, 131]


@pytest.mark.parametrize(
    ("method", "to_75", "at_pole"),
    [
        (mayr.Method.STEPPED_TAYLOR, 0, 78),
        (mayr.Method.TWO_PIECE, 306, 4600),
        (mayr.Method.MACLAURIN, 5300, 83000),
    ],
)
def test_errors_that_the_help_states(method, to_75, at_pole):
    latitude = np.append(np.linspace(0, 75 - 1e-9, 3001), 90)
    error = np.abs(mayr.forward(0, latitude, method=method)[1] - mayr.forward(0, latitude)[1])
    assert error[:-1].max() == pytest.approx(to_75, rel=0.01, abs=1e-6)
    assert error[-1] == pytest.approx(at_pole, rel=0.01)


@pytest.mark.parametrize("ellipsoidal", [False, True])
def test_round_trip(ellipsoidal):
    lon, lat = random_places()
    back = mayr.inverse(*mayr.forward(lon, lat, 150, R, ellipsoidal), 150, R, ellipsoidal)
    assert np.max(Geod(ellps="WGS84").inv(lon, lat, *back)[2]) < 1e-6
    poles = mayr.forward([10, -170], [90, -90], ellipsoidal=ellipsoidal)
    assert poles[0].tolist() == [0, 0]
    assert mayr.inverse(*poles, ellipsoidal=ellipsoidal)[1].tolist() == [90, -90]


def test_what_is_off_the_map_is_nan():
    assert np.isnan(mayr.inverse([3.2 * R, 0, 2.5 * R], [0, 1.2 * R, R])).all()
    assert np.isnan(mayr.forward([0, np.inf, 0], [95, 0, np.nan])).all()
    with pytest.raises(HaritaError, match="positive"):
        mayr.forward(0, 0, radius=0)


def test_ellipsoidal_form_keeps_the_areas_of_wgs84():
    lat = np.linspace(35, 70, 4000)
    lon = np.linspace(10, 40, 4000)
    ring = (
        np.concatenate([lon, 0 * lat + 40, lon[::-1], 0 * lat + 10]),
        np.concatenate([0 * lon + 35, lat, 0 * lon + 70, lat[::-1]]),
    )
    x, y = mayr.forward(*ring, ellipsoidal=True)
    area = (x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2
    assert area == pytest.approx(Geod(ellps="WGS84").polygon_area_perimeter(*ring)[0], rel=1e-8)


def test_the_gap_bound_is_a_bound():
    rng = np.random.default_rng(3)
    start = random_places()
    end = start + rng.normal(size=start.shape) * 10 ** rng.uniform(-2, 1.5, start.shape[1])
    end = np.clip(end, [[-180], [-90]], [[180], [90]])
    bound = mayr.chord_gap_bound(*np.abs(end - start), np.maximum(abs(start[1]), abs(end[1])))
    a, b = np.array(mayr.project(*start)), np.array(mayr.project(*end))
    for t in np.linspace(0.1, 0.9, 9):
        true = np.array(mayr.project(*(start + t * (end - start))))
        assert (np.hypot(*(true - a - t * (b - a))) <= bound + 1e-15).all()


@pytest.mark.parametrize(
    "settings", [(0, R, False), (150, R, False), (-90.5, R, True), (0, 1, False)]
)
def test_proj_computes_the_same_map_from_the_crs(settings):
    lon, lat = random_places()
    crs, context = mayr_crs(*settings), QgsCoordinateTransformContext()
    expected = mayr.forward(lon, lat, *settings)
    found = Transform(wgs84(), crs, context)(lon, lat)
    assert np.abs(np.subtract(found, expected)).max() < 1e-4 * settings[1] / R
    back = Transform(crs, wgs84(), context)(*expected)
    assert np.max(Geod(ellps="WGS84").inv(lon, lat, *back)[2]) < 1e-4


def test_the_crs_has_no_ghost_copies():
    back = Transform(mayr_crs(), wgs84(), QgsCoordinateTransformContext())
    assert np.isnan(back(np.array([3.2 * R, 2.5 * R]), np.array([0, R]))).all()


def test_the_script_regenerates_the_coefficients():
    assert mayr_coefficients.module_text() == Path(stored.__file__).read_text()
