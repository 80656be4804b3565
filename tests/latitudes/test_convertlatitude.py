"""Convert latitude, run through Processing."""

import math

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsPointXY,
    QgsProcessingException,
    QgsProject,
    QgsVectorLayer,
)

from harita.core.ellipsoid import ELLIPSOIDS
from harita.core.isometric import Method
from harita.core.latitudes import Kind, convert_degrees
from helpers import Log, geometries, make_layer, rows, run

#: Kaya's example: the isometric latitude of 38° on Hayford's ellipsoid.
Q = 0.713845587733858
HAYFORD = 3


def table(values, kind=str):
    return make_layer("None", [(None, value) for value in values], fields=[("lat", kind)])


def convert(values, kind=str, **parameters):
    layer = table(values, kind)
    return run("convertlatitude", INPUT=layer, FIELD="lat", REJECTED="memory:", **parameters)


def converted(result, name="lat_conv"):
    return [row[name] for row in rows(result["OUTPUT"])]


@pytest.mark.parametrize(
    "unit, expected",
    [
        (0, math.degrees(Q)),
        (1, Q),
        (2, Q * 200 / math.pi),
        (3, "40°54'01.22184\""),
        (4, 40.5401221844),
        (5, 405401.221844),
    ],
)
def test_kayas_example_in_each_unit_and_back(unit, expected):
    result = convert([38], int, ELLIPSOID=HAYFORD, OUTPUT_UNIT=unit)
    assert converted(result) == [pytest.approx(expected, rel=2e-12 if unit > 3 else 2e-15, abs=0)]
    assert not result.warnings
    back = convert(
        [expected], type(expected), FROM=1, TO=0, ELLIPSOID=HAYFORD, INPUT_UNIT=unit, OUTPUT_UNIT=3
    )
    assert converted(back) == ["38°00'00.00000\"N"]


def test_every_pair_and_every_ellipsoid_reaches_the_core():
    latitudes = [-89.999, 0.0, 38.0]
    for source in Kind:
        for target in Kind:
            index = (source + target) % len(ELLIPSOIDS)
            result = convert(
                latitudes, float, FROM=int(source), TO=int(target), ELLIPSOID=index + 1
            )
            expected = convert_degrees(latitudes, source, target, ELLIPSOIDS[index])
            assert converted(result) == expected.tolist()


@pytest.mark.parametrize(
    "method, error",
    [(1, 0), (2, None), (3, None), (4, None), (5, 0), (6, 9.5e-7), (7, 0)],
)
def test_each_method_reports_its_own_error(method, error):
    result = convert([Q, None], float, FROM=1, TO=0, ELLIPSOID=HAYFORD, INPUT_UNIT=1, METHOD=method)
    actual = abs(converted(result)[0] - 38) * 3600
    assert result["MAX_ERROR"] == pytest.approx(actual, abs=2e-10)
    assert 1e-8 < actual < 2e-5 if error is None else actual == pytest.approx(error, abs=1e-8)
    assert "differs from the exact one" in result.infos and not result.warnings


def test_a_coarse_method_warns():
    options = {"FROM": 1, "TO": 0, "ELLIPSOID": HAYFORD, "INPUT_UNIT": 1, "METHOD": 6, "STEPS": 1}
    result = convert([Q, 30.0], float, **options)
    assert converted(result) == [pytest.approx(38 - 70.4 / 3600, abs=2e-5), None]
    assert "up to 70″" in result.warnings and "too near a pole" in result.warnings


def test_the_taylor_series_also_leads_to_isometric_latitude():
    result = convert([38.2, 89.9, 90.0], float, METHOD=int(Method.TAYLOR))
    assert 1e-7 < result["MAX_ERROR"] < 3.6e-6
    reasons = [row["reason"] for row in rows(result["REJECTED"])]
    assert "too near a pole" in reasons[0] and "is a pole" in reasons[1]


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("values", [[], [None, " "]])
def test_nothing_to_convert(values):
    result = convert(values, FROM=1, TO=0, METHOD=2)
    assert converted(result) == [None] * len(values)
    assert not result.warnings and result["MAX_ERROR"] == 0


def test_a_method_for_another_conversion_is_said_to_be_unused():
    result = convert([45.0], float, TO=4, METHOD=2)
    assert "the exact one is used" in result.warnings
    assert converted(result) == [pytest.approx(math.degrees(math.atan(1 - 1 / 298.257223563)))]


def test_unreadable_values_are_null_logged_and_rejected():
    bad = ["38°61'", "-38°S", "38°E", "95", "383000", "90"]
    result = convert(["0", None, "", *bad, "0°N"])
    assert converted(result) == [0, *[None] * 8, 0]
    rejected = rows(result["REJECTED"])
    assert [row["lat"] for row in rejected] == bad
    for number, row in enumerate(rejected, 4):
        assert row["lat"] in row["reason"]
        assert f"Feature {number}: {row['reason']}" in result.warnings
    assert "6 in all" in result.warnings


def test_warnings_are_capped_and_batches_keep_their_rows():
    values = [f"x{row}" if row % 50 == 0 else str(row / 100) for row in range(4500)]
    result = convert(values, TO=0)
    assert rows(result["OUTPUT"]) == [
        {"lat": value, "lat_conv": None if value[0] == "x" else float(value)} for value in values
    ]
    assert [row["lat"] for row in rows(result["REJECTED"])] == values[::50]
    assert len(result.warnings.splitlines()) == 21 and "90 in all" in result.warnings


@pytest.mark.parametrize("crs", ["EPSG:4230", "EPSG:23036"])
def test_points_use_their_own_datum_and_ellipsoid(crs):
    systems = map(QgsCoordinateReferenceSystem, ("EPSG:4230", crs))
    point = QgsCoordinateTransform(*systems, QgsProject.instance()).transform(QgsPointXY(33, 38))
    layer = make_layer("Point", [point.asWkt()], crs)
    result = run("convertlatitude", INPUT=layer, OUTPUT_UNIT=1)
    assert converted(result) == [pytest.approx(Q, abs=1e-13)]
    assert result["OUTPUT"].crs() == layer.crs()
    assert geometries(result["OUTPUT"])[0].equals(geometries(layer)[0])


def test_points_in_gon_from_paris():
    result = run("convertlatitude", INPUT=make_layer("Point", ["Point (0 50)"], "EPSG:4807"), TO=0)
    assert converted(result) == [pytest.approx(45, abs=1e-12)]


def test_isometric_latitude_is_mercators_northing():
    latitudes = np.linspace(-85, 85, 35).tolist()
    systems = map(QgsCoordinateReferenceSystem, ("EPSG:4326", "EPSG:3395"))
    mercator = QgsCoordinateTransform(*systems, QgsProject.instance())
    expected = [mercator.transform(QgsPointXY(0, y)).y() / 6378137 for y in latitudes]
    assert converted(convert(latitudes, float, OUTPUT_UNIT=1)) == pytest.approx(expected, abs=1e-14)


def test_awkward_points():
    shapes = ["(1 38 5)", "(1 2 3), (4 5 6)", "(1 95 0)", "(1 -90.0000001 0)"]
    layer = make_layer("MultiPointZ", [None, *(f"MultiPointZ ({item})" for item in shapes)])
    result = run("convertlatitude", INPUT=layer, TO=0, REJECTED="memory:")
    assert converted(result) == [None, 38, None, None, -90]
    reasons = [row["reason"] for row in rows(result["REJECTED"])]
    assert len(reasons) == 2 and "single point" in reasons[0] and "(1, 95)" in reasons[1]


def test_empty_points_are_null_and_not_on_the_equator():
    for missing in (None, "Point EMPTY"):
        result = run("convertlatitude", INPUT=make_layer("Point", ["Point (1 2)", missing]), TO=0)
        assert converted(result) == [2, None] and not result.warnings


def test_points_without_a_crs():
    result = run("convertlatitude", INPUT=make_layer("Point", ["Point (1 2)"], None), TO=0)
    assert converted(result) == [2] and "taken as WGS 84" in result.warnings
    with pytest.raises(QgsProcessingException, match="no CRS"):
        run("convertlatitude", INPUT=make_layer("Point", ["Point (500000 4200000)"], None))


def test_an_invalid_polygon_keeps_its_geometry():
    bow = "Polygon ((0 0, 1 1, 1 0, 0 1, 0 0))"
    layer = make_layer("Polygon", [(bow, "38 30"), (None, "1")], fields=[("lat", str)])
    result = run("convertlatitude", INPUT=layer, FIELD="lat", TO=0)
    assert converted(result) == [38.5, 1]
    assert [item.asWkt() for item in geometries(result["OUTPUT"])] == [bow, ""]


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv", "geojson"])
def test_files_keep_every_row_and_digit(tmp_path, suffix):
    fields = [("fid", int), ("lat_conv", str)]
    layer = make_layer("Point", [("Point (1 38)", 7, "old")] * 2, fields=fields)
    for unit, expected in (1, Q), (3, "40°54'01.22184\""):
        path = str(tmp_path / f"out{unit}.{suffix}")
        result = run("convertlatitude", INPUT=layer, ELLIPSOID=3, OUTPUT_UNIT=unit, OUTPUT=path)
        assert "lat_conv_2" in result.warnings
        written = rows(QgsVectorLayer(path))
        assert [row["lat_conv"] for row in written] == ["old", "old"]
        assert type(expected)(written[1]["lat_conv_2"]) == pytest.approx(expected, abs=2e-15)


@pytest.mark.parametrize(
    "parameters, cause",
    [
        ({"FIELD": "lat", "STEPS": 10**9}, "STEPS.*between 1 and 10000"),
        ({"FIELD": "lat", "OUTPUT_UNIT": 3, "DECIMALS": 40}, "DECIMALS.*between 0 and 12"),
        ({"FIELD": "lat", "OUTPUT_FIELD": " "}, "OUTPUT_FIELD.*empty"),
        ({"FIELD": "enlem"}, "no field “enlem”. It has: lat"),
        ({}, "has no points"),
    ],
)
def test_refusals(parameters, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        run("convertlatitude", INPUT=table(["1"]), **parameters)


def test_a_points_latitude_is_only_geodetic():
    with pytest.raises(QgsProcessingException, match="is geodetic"):
        run("convertlatitude", INPUT=make_layer("Point", ["Point (1 2)"]), FROM=2)


def test_cancel():
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 0 and log.cancel())
    result = convert([1.0] * 5000, float, feedback=log, FROM=1, TO=0, METHOD=6)
    assert "Cancelled" in result.warnings and len(converted(result)) < 5000


def test_a_point_with_an_impossible_longitude_is_rejected():
    layer = make_layer("Point", ["POINT(500000 40)", "POINT(395 39)", "POINT(350 0)"])
    result = run("convertlatitude", INPUT=layer)
    assert [row["lat_conv"] for row in rows(result["OUTPUT"])] == [None, None, 0]
    assert "2 in all" in result.warnings


@pytest.mark.parametrize(
    "value, crs, name",
    [
        (7, "+proj=longlat +R=6371008.8", "Sphere"),
        (8, "EPSG:27700", "Airy 1830"),
        (9, "EPSG:4275", "Clarke 1880 (IGN)"),
        (10, "EPSG:4144", "Everest 1830"),
    ],
)
def test_an_ellipsoid_by_its_number_or_by_a_crs(value, crs, name):
    layer = make_layer("Point", ["Point (30 45)"])
    crs = crs if crs.startswith("EPSG") else f"PROJ:{crs}"
    chosen, taken = (
        run("convertlatitude", INPUT=layer, **option)
        for option in ({"ELLIPSOID": value}, {"CRS": crs})
    )
    assert f"Ellipsoid: {name}" in chosen.infos and f"Ellipsoid: {name}" in taken.infos
    assert rows(chosen["OUTPUT"]) == rows(taken["OUTPUT"]) and not taken.warnings
    both = run("convertlatitude", INPUT=layer, CRS=crs, ELLIPSOID=3)
    assert "Hayford" in both.infos and "(CRS) is not used" in both.warnings


def test_a_crs_may_be_empty_but_not_unknown():
    layer = make_layer("Point", ["Point (30 45)"], "EPSG:4230")
    assert (
        "Hayford" in run("convertlatitude", INPUT=layer, CRS=QgsCoordinateReferenceSystem()).infos
    )
    with pytest.raises(QgsProcessingException, match="not a known CRS"):
        run("convertlatitude", INPUT=layer, CRS="EPSG:1")


def test_the_evidence_of_the_column_reaches_the_log():
    layer = make_layer("None", [(None, "662740"), (None, "662780")], None, [("lat", str)])
    result = run("convertlatitude", INPUT=layer, FIELD="lat", INPUT_UNIT=5)
    assert "probably misread" in result.warnings and "DDMMmm" in result.warnings
