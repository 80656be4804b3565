import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem as Crs
from qgis.core import QgsCoordinateTransformContext

from harita.algorithms.crs.parts import ellipsoid_of, geographic_crs, wgs84
from harita.algorithms.crs.transform import Transform
from harita.core import ellipsoid


@pytest.mark.parametrize(
    ("code", "geographic", "expected"),
    [
        ("EPSG:4326", "EPSG:4326", ellipsoid.WGS84),
        ("EPSG:32636", "EPSG:4326", ellipsoid.WGS84),
        ("EPSG:3857", "EPSG:4326", ellipsoid.WGS84),
        ("EPSG:23036", "EPSG:4230", ellipsoid.HAYFORD),
        ("EPSG:2180", None, ellipsoid.GRS80),
        ("EPSG:26717", "EPSG:4267", ellipsoid.CLARKE_1866),
        ("EPSG:31281", "EPSG:4312", ellipsoid.BESSEL),  # counts from Ferro
    ],
)
def test_datum_under_a_crs(code, geographic, expected):
    assert ellipsoid_of(Crs(code)) == expected
    found = geographic_crs(Crs(code))
    assert ellipsoid_of(found) == expected
    assert found.isGeographic()
    assert geographic is None or found.authid() == geographic


def test_gon_from_paris_become_degrees_from_greenwich():
    paris = Crs("EPSG:4807")
    transform = Transform(paris, geographic_crs(paris), QgsCoordinateTransformContext())
    lon, lat = transform(np.array([0.0]), np.array([50.0]))
    assert (lon[0], lat[0]) == pytest.approx((2.33722917, 45.0), abs=1e-7)


def test_a_point_that_fails_does_not_spoil_its_neighbours():
    transform = Transform(wgs84(), Crs("EPSG:3857"), QgsCoordinateTransformContext())
    x, _ = transform(np.array([1.0, 1.0, np.nan, 2.0]), np.array([0.0, 95.0, 0.0, 0.0]))
    np.testing.assert_allclose(x, [111319.490793, np.nan, np.nan, 222638.981587])


def test_a_rotated_pole_lies_on_its_base():
    rotated = "+proj=ob_tran +o_proj=longlat +o_lon_p=0 +o_lat_p=0 +lon_0=180 +datum=WGS84"
    assert geographic_crs(Crs.fromProj(rotated)) == wgs84()


def test_a_datum_shift_inside_a_compound_crs_is_kept():
    compound = "+proj=utm +zone=36 +ellps=intl +towgs84=-87,-98,-121 +geoidgrids=egm96_15.gtx"
    assert "+towgs84=-87,-98,-121" in geographic_crs(Crs.fromProj(compound)).toProj()
