"""Loxodromes against GeographicLib's RhumbSolve, and densified legs against brute force."""

import csv
import shutil
import subprocess

import numpy as np
import pytest

from harita.core import legs
from harita.core.ellipsoid import SPHERE, WGS84, Ellipsoid
from harita.core.errors import HaritaError
from harita.core.geodesic import Geodesics
from harita.core.rhumb import Rhumbs

#: lat1, lon1, lat2, lon2, and the azimuth and distance from ``RhumbSolve -i -p 9``, version 2.1.2.
TABLE = [
    (40.6, -73.8, 49.0167, 2.55, 81.17391252896667, 6095915.877319873),
    (60, 0, 60, 1, 90.0, 55800.001572436),
    (60, 10, 60.000000001, 170, 89.99999999928501, 8928000.251455061),
    (-35, 179, -20, -170, 33.06448094160172, 1983428.876432211),
    (89.999, 0, 89.9, 120, 155.54433467323352, 12147.560087905),
    (-89.5, -20, 89.5, 100, 10.92001870224200, 20259077.037834045),
    (0, 0, 0, -90, -90.0, 10018754.171394620),
]
QUADRANT = 10001965.729313


@pytest.fixture(autouse=True)
def no_numpy_warnings():
    with np.errstate(divide="raise", invalid="raise", over="raise"):
        yield


def space(lon, lat, ellipsoid=WGS84):
    return ellipsoid.cartesian(np.radians(lon), np.radians(lat))


def check(ellipsoid, lat1, lon1, lat2, lon2, azimuth, distance):
    rhumbs = Rhumbs(ellipsoid)
    found, back, length = rhumbs.inverse(lon1, lat1, lon2, lat2)
    assert length == pytest.approx(distance, abs=1e-6)
    assert np.abs(np.radians(found - azimuth) * distance).max() < 1e-6
    assert np.abs(found - back) == pytest.approx(180)
    # Towards the equator: a line that winds into a pole magnifies the rounding of its length.
    inward = np.abs(lat1) >= np.abs(lat2)
    lon, lat, _ = rhumbs.direct(lon1, lat1, azimuth, distance)
    gap = np.linalg.norm(space(lon, lat, ellipsoid) - space(lon2, lat2, ellipsoid), axis=-1)
    assert gap[inward].max() < 1e-6
    assert gap.max() < 1e-5


def test_a_table_of_rhumbsolve():
    check(WGS84, *np.array(TABLE).T)


@pytest.mark.skipif(not shutil.which("RhumbSolve"), reason="GeographicLib's tools are missing")
@pytest.mark.parametrize("ellipsoid", [WGS84, SPHERE, Ellipsoid("Flat", 6378137.0, 0.09796)])
def test_anywhere_near_parallels_and_near_poles(ellipsoid):
    random = np.random.default_rng(1)
    lat1, lat2 = random.uniform(-89, 89, (2, 900))
    lat2[:300] = lat1[:300] + random.normal(size=300) * 10 ** random.uniform(-13, -1, 300)
    lat1[300:600], lat2[300:600] = 90 - 10 ** random.uniform(-7, 0, (2, 300))
    lon1, lon2 = random.uniform(-180, 180, (2, 900))
    rows = np.column_stack([lat1, lon1, lat2, lon2])
    shape = [repr(ellipsoid.semimajor_axis), repr(ellipsoid.flattening)]
    # Newer versions use a series for slight flattenings, unless they are told to be exact.
    exact = ["-E"] * (" -E " in subprocess.check_output(["RhumbSolve", "-h"], text=True))
    text = subprocess.check_output(
        ["RhumbSolve", "-i", "-p", "10", *exact, "-e", *shape],
        input="\n".join(" ".join(f"{value:.30f}" for value in row) for row in rows),
        text=True,
    )
    solved = np.array([line.split()[:2] for line in text.splitlines()], dtype=float)
    check(ellipsoid, *rows.T, *solved.T)


def test_poles_parallels_and_no_length():
    rhumbs = Rhumbs(WGS84)
    assert rhumbs.inverse(10, 0, -70, 90) == pytest.approx((0, 180, QUADRANT), abs=1e-6)
    assert rhumbs.inverse(10, 90, -70, -90) == pytest.approx((180, 0, 2 * QUADRANT), abs=1e-6)
    assert rhumbs.inverse([5, 5], [40, 90], [5, 9], [40, 90])[2].tolist() == [0, 0]
    assert rhumbs.direct(10, 0, 0, rhumbs.inverse(10, 0, 10, 90)[2])[:2] == (10, 90)
    assert rhumbs.direct(10, 90, 180, QUADRANT)[:2] == pytest.approx((10, 0), abs=1e-9)
    assert rhumbs.direct(10, 37.3, [90, 270, -90], 5e6)[1].tolist() == [37.3] * 3
    assert np.isnan(rhumbs.direct(10, 80, 30, 2e6)[:2]).all()
    assert np.isnan(rhumbs.inverse(0, 0, 0, 91)).all()


def gap_to_path(points, path):
    """The farthest of the points from a path of short chords, by brute force."""
    start, step = path[:-1], np.diff(path, axis=0)
    offsets = points[:, None] - start
    share = np.clip((offsets * step).sum(-1) / (step * step).sum(-1), 0, 1)
    return np.linalg.norm(offsets - share[..., None] * step, axis=-1).min(axis=1).max()


@pytest.mark.parametrize("loxodrome", [False, True])
@pytest.mark.parametrize(
    "ends",
    [
        (-5, 58.6, -6.3, 58.5),
        (-3, -3, 3, 3),
        (178, -50, -177, -52),
        (0, 89.5, 180, 89.5),
        (0, 89.7, 170, 89.9),
        (40, 89, -100, 90),
    ],
)
def test_both_readings_of_the_edges_stay_within_the_tolerance(ends, loxodrome):
    tolerance, geodesics = 20.0, Geodesics(WGS84)
    solver = Rhumbs(WGS84) if loxodrome else geodesics
    azimuth, _, length = solver.inverse(*ends)
    truth = space(*solver.direct(*ends[:2], azimuth, np.linspace(0, length, 801))[:2])
    lon, lat = legs.densify(ends[::2], ends[1::2], loxodrome, WGS84, tolerance)
    assert (lon[0], lat[0], lon[-1] % 360, lat[-1]) == (*ends[:2], ends[2] % 360, ends[3])
    assert len(lon) < 150
    shares = np.linspace(0.1, 0.9, 7)[:, None]
    straight = space(lon[:-1] + shares * np.diff(lon), lat[:-1] + shares * np.diff(lat))
    azimuth, _, length = geodesics.inverse(lon[:-1], lat[:-1], lon[1:], lat[1:])
    curved = space(*geodesics.direct(lon[:-1], lat[:-1], azimuth, shares * length)[:2])
    assert gap_to_path(np.concatenate([straight, curved]).reshape(-1, 3), truth) < tolerance


def test_each_leg_has_its_own_kind():
    lon, lat = legs.densify([0, 10, 20, 20, 99], [60, 60, 60, 90, 80], [1, 0, 1, 1], WGS84, 1)
    assert set(lat[lon <= 10]) == {60}
    assert lat[lon == 15] == pytest.approx(60.0947, abs=1e-3)
    assert set(lon[np.argmax(lat) + 1 :]) == {99}


def test_the_gaps_on_the_baseline_of_the_united_kingdom(shared_data):
    path = shared_data / "boundary-cases" / "uk_2014_geodesics.csv"
    first, second = list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))[:2]
    ends = [[float(row[name]) for row in (first, second)] for name in ("lon", "lat")]
    geodesic, rhumb = (space(*legs.densify(*ends, kind, WGS84, 0.01)) for kind in (False, True))
    assert gap_to_path(rhumb, geodesic) == pytest.approx(173.6, abs=0.1)


def test_limits_and_stopping(monkeypatch):
    assert [part.tolist() for part in legs.densify([5], [6], False, WGS84, 1)] == [[5], [6]]
    with pytest.raises(HaritaError, match="at least 0.001"):
        legs.densify([0, 1], [0, 1], False, WGS84, 0)
    with pytest.raises(HaritaError, match="not on the Earth"):
        legs.densify([0, 1], [0, np.nan], False, WGS84, 1)
    with pytest.raises(ZeroDivisionError):
        legs.densify([0, 1], [0, 1], False, WGS84, 1, on_step=lambda: 1 / 0)
    monkeypatch.setattr(legs, "MOST_VERTICES", 100)
    with pytest.raises(HaritaError, match="more than 100 vertices"):
        legs.densify([0, 90], [0, 50], False, WGS84, 1)


@pytest.mark.parametrize(
    ("lon", "parts"),
    [
        ([10, 20], [[10, 20]]),
        ([170, 180, 190], [[170, 180], [-180, -170]]),
        ([170, 180, 180, 175], [[170, 180, 180, 175]]),
        ([-170, -180, -180, -175], [[-170, -180, -180, -175]]),
        ([180, 190], [[-180, -170]]),
        ([-170, -190, -175], [[-170, -180], [180, 170, 180], [-180, -175]]),
        ([350, 365], [[-10, 5]]),
        ([7], []),
    ],
)
def test_the_cut_at_the_antimeridian(lon, parts):
    found = legs.cut_at_antimeridian(lon, np.arange(len(lon)))
    assert [part[:, 0].tolist() for part in found] == parts
