import math

import pytest
from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingException,
)

from harita.algorithms.crs.catalog import PROJECTION_COUNT
from harita.algorithms.crs.parts import wgs84
from harita.core.projections.world import EARTH_RADIUS as R
from helpers import geometries, rows, run, run_and_load

EQUAL_AREA = (0, 1, 2, 3, 4, 7, 9, 10, 11)


@pytest.mark.parametrize("projection", range(PROJECTION_COUNT))
def test_lines_lie_where_proj_puts_their_degrees(projection):
    result = run(
        "graticule",
        PROJECTION=projection,
        CENTRAL_MERIDIAN=100,
        OUTLINE="memory:",
        TISSOT="memory:",
    )
    lines = result["OUTPUT"]
    to_map = QgsCoordinateTransform(wgs84(), lines.crs(), QgsCoordinateTransformContext())
    for row, line in zip(rows(lines), geometries(lines)):
        for other in (-77.7, 3.3, 61.4):
            place = (row["degrees"], other)[:: 1 if row["kind"] == "meridian" else -1]
            point = QgsGeometry.fromPointXY(to_map.transform(QgsPointXY(*place)))
            assert line.distance(point) < (1100 if projection == 8 else 100)
    assert sum(row["kind"] == "meridian" for row in rows(lines)) == 24

    (outline,) = geometries(result["OUTLINE"])
    assert outline.isGeosValid()
    if projection in EQUAL_AREA:
        assert outline.area() == pytest.approx(4 * math.pi * R * R, rel=2e-5)
    circle = 36 * math.sin(math.radians(5)) * (R * math.radians(5)) ** 2
    assert result["TISSOT"].featureCount() >= 40
    for row, ellipse in zip(rows(result["TISSOT"]), geometries(result["TISSOT"])):
        assert ellipse.area() == pytest.approx(circle * row["area_scale"], rel=1e-9)
        assert projection not in EQUAL_AREA or row["area_scale"] == pytest.approx(1, abs=1e-4)


def test_tissot_values_on_mayrs_central_meridian():
    found = rows(run("graticule", TISSOT="memory:")["TISSOT"])
    (row,) = (row for row in found if (row["lon"], row["lat"]) == (0, 60))
    expected = [math.sqrt(0.5), math.sqrt(2), 2 * math.degrees(math.asin(1 / 3))]
    assert [row["h"], row["k"], row["omega"]] == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize(
    ("meridian", "expected"),
    [
        (0, "180° 90°W 0° 90°E 180° 0°"),
        (90, "90°W 0° 90°E 180° 90°W 0°"),
        (180, "0° 90°E 180° 90°W 0° 0°"),
    ],
)
def test_labels_from_west_to_east(meridian, expected):
    found = rows(run("graticule", INTERVAL=90, CENTRAL_MERIDIAN=meridian)["OUTPUT"])
    assert [row["label"] for row in found] == expected.split()


def test_a_tiny_interval_is_refused():
    with pytest.raises(QgsProcessingException, match=r"between 0\.1 and 180"):
        run("graticule", INTERVAL=1e-9)


def test_outputs_are_styled_when_loaded():
    layers = run_and_load("graticule", OUTLINE="memory:")
    assert layers["OUTPUT"].labelsEnabled()
    assert layers["OUTLINE"].renderer().symbol().color().alpha() == 40
