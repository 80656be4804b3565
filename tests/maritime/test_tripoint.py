"""The point equidistant from three, against Yaşayan's example and pyproj's distances."""

import boundary_checks as brute
import numpy as np
import pytest
from pyproj import Geod

from harita.core.boundaries.tripoint import tripoint, tripoints
from harita.core.ellipsoid import HAYFORD, SPHERE, WGS84
from harita.core.errors import HaritaError
from helpers import make_layer, rows, run, run_and_load

LAT = [41 + 57 / 60 + 51 / 3600, 41 + 59 / 60 + 7.8 / 3600, 41 + 14 / 60 + 15 / 3600]
LON = [28 + 2 / 60 + 34.8 / 3600, 28 + 2 / 60 + 9.6 / 3600, 29 + 13 / 60 + 30.6 / 3600]
BLACK_SEA = [f"Point ({x!r} {y!r})" for x, y in zip(LON, LAT)]


@pytest.mark.parametrize(
    "ellipsoid, lat, lon, metres",
    [
        (SPHERE, 42.1953215451, 29.2974737448, np.radians(57.56045566 / 60) * 6371008.8),
        (WGS84, 42.1963260738, 29.2936068283, 106646.8708),
        (HAYFORD, 42.1963303549, 29.2935904693, 106650.4473),
    ],
)
def test_black_sea_example(ellipsoid, lat, lon, metres):
    point = tripoint(LON, LAT, ellipsoid)
    assert (point.lat, point.lon) == pytest.approx((lat, lon), abs=2e-10)
    assert point.distance == pytest.approx(metres, abs=1e-4)


def test_sphere_and_ellipsoid_are_338_m_apart():
    layer = make_layer("Point", BLACK_SEA)
    (sphere,) = rows(run("tripoint", INPUT=layer, ELLIPSOID=7)["OUTPUT"])
    result = run("tripoint", INPUT=layer)
    (point,) = rows(result["OUTPUT"])
    apart = brute.distances(sphere["lon"], sphere["lat"], point["lon"], point["lat"])
    assert apart == pytest.approx(338.32, abs=0.01)
    assert (sphere["lat_dms"], sphere["lon_dms"]) == ("42°11'43.15756\"N", "29°17'50.90548\"E")
    assert point["dist_nm"] == pytest.approx(106646.8708 / 1852)
    assert "ill-conditioned" in result.warnings


def test_gain_is_the_worst_response_to_a_small_error():
    point = tripoint(LON, LAT)
    worst = 0
    for moved in range(3):
        for azimuth in range(0, 180, 3):
            lon, lat = np.array(LON), np.array(LAT)
            lon[moved], lat[moved] = brute.travel(lon[moved], lat[moved], azimuth, 0.01)
            worst = max(worst, brute.distances(*point[:2], *tripoint(lon, lat)[:2]) / 0.01)
    assert point.gain == pytest.approx(worst, rel=0.002)


def test_special_cases():
    assert tripoint([10, 50, 170], [-35] * 3).lat == pytest.approx(-90, abs=1e-9)
    meridian = tripoint([20] * 3, [10, 30, 70], SPHERE)
    assert (meridian.lat, abs(meridian.lon - 20)) == pytest.approx((0, 90), abs=1e-9)
    polar = tripoint([0, 10, 80], [90, 60, 50], SPHERE)
    assert np.degrees(polar.distance / SPHERE.mean_radius) == pytest.approx(90 - polar.lat)


@pytest.mark.parametrize("far", [False, True])
@pytest.mark.parametrize("size", [1e2, 1e4, 1e6, 1.5e7])
def test_random_triples_are_equidistant(size, far):
    rng = np.random.default_rng(3)
    centre = rng.uniform([-180, -90], [180, 90], (150, 1, 2)).T.swapaxes(1, 2)
    lon, lat = brute.travel(*centre, rng.uniform(0, 360, (150, 3)), rng.uniform(0, size, (150, 3)))
    found = tripoints(lon, lat, far=far)
    metres = brute.distances(found.lon[:, None], found.lat[:, None], lon, lat)
    assert np.ptp(metres, axis=1).max() < 2e-6
    assert ((metres > 9.9e6) if far else (metres < 1.01e7)).all()


@pytest.mark.parametrize(
    "lon, lat, cause",
    [([0, 360, 5], [1, 1, 1], "coincide"), ([0, 9, 5], [90, 90, 1], "coincide"),
     ([0, 1, 2], [0, 95, 0], "not on the Earth"), ([0, 1], [0, 1], "not 2")],
)  # fmt: skip
def test_refusals(lon, lat, cause):
    with pytest.raises(HaritaError, match=cause):
        tripoint(lon, lat)


def test_groups_and_their_rejection():
    groups = {
        "good": ["Point (179 0)", "Point (-179 0)", "Point (180 1)"],
        "two": ["Point (0 0)", "Point (1 0)"],
        "same": ["Point (0 0)", "Point (0 0)", "Point (1 0)"],
        "off": ["Point (0 95)", "Point (0 0)", "Point (1 0)"],
        "void": [None, "Point (0 0)", "Point (1 0)"],
        None: ["Point (0 0)", "Point (1 1)", "Point (1 0)"],
    }
    features = [(wkt, name) for name, points in groups.items() for wkt in points]
    layer = make_layer("Point", features[::2] + features[1::2], fields=[("g", str)])
    result = run("tripoint", INPUT=layer, GROUP_FIELD="g", BOTH_POLES=True, REJECTED="memory:")
    near, far = rows(result["OUTPUT"])
    assert (near["group"], abs(near["lon"]), far["lon"]) == (
        "good",
        180,
        pytest.approx(0, abs=1e-6),
    )
    reasons = {row["g"]: row["reason"] for row in rows(result["REJECTED"])}
    assert result["REJECTED"].featureCount() == 14
    causes = {"two": "not 2", "same": "coincide", "off": "95", "void": "no geometry", None: "empty"}
    assert all(cause in reasons[name] for name, cause in causes.items())


def test_projected_multipoint_gives_degrees_on_its_own_datum():
    wkt = "MultiPointZ (500000 4600000 1, 560000 4610000 2, 520000 4680000 3)"
    output = run("tripoint", INPUT=make_layer("MultiPointZ", [wkt], "EPSG:23035"))["OUTPUT"]
    assert output.crs().authid() == "EPSG:4230"
    (point,) = rows(output)
    hayford = run("tripoint", INPUT=make_layer("MultiPointZ", [wkt], "EPSG:23035"), ELLIPSOID=3)[
        "OUTPUT"
    ]
    assert rows(hayford) == [point]
    first = Geod(ellps="intl").fwd(27, 0, 0, 4600000 / 0.9996)[:2]
    metres = brute.distances(point["lon"], point["lat"], *first, Geod(ellps="intl"))
    assert metres == pytest.approx(point["dist_m"], abs=1e-3)


def test_empty_layer_and_style():
    assert run("tripoint", INPUT=make_layer("Point", []))["OUTPUT"].featureCount() == 0
    assert run_and_load("tripoint", INPUT=make_layer("Point", BLACK_SEA))["OUTPUT"].labelsEnabled()
