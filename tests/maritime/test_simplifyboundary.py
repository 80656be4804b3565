"""The simplified boundary, through Processing."""

import html

import line_checks as check
import numpy as np
import pytest
from qgis.core import QgsProcessingException

import harness
from helpers import geometries, make_layer, rows, run, run_and_load

ROUGH = check.rough_line(300, 4, (26, 42), 2)


def wkt(points):
    return "LINESTRING({})".format(",".join(f"{x!r} {y!r}" for x, y in np.asarray(points).tolist()))


def vertices(geometry):
    points = np.array([(vertex.x(), vertex.y()) for vertex in geometry.vertices()])
    return points[np.append(True, (np.diff(points % 360, axis=0) != 0).any(axis=1))]


def simplified(layer, **options):
    return run("simplifyboundary", INPUT=layer, TURNING_POINTS="memory:", **options)


def corners(result):
    return np.array([(row["lon"], row["lat"]) for row in rows(result["TURNING_POINTS"])])


@pytest.mark.parametrize("line_type", [0, 1])
def test_a_median_line_across_the_antimeridian(line_type, tmp_path):
    coasts = [
        (wkt(check.rough_line(30, seed, (179, lat), 2, 1.1)), party)
        for seed, lat, party in ((1, -17, "North"), (2, -18, "South"))
    ]
    layer = make_layer("LineString", coasts, fields=[("party", str)])
    median = run("equidistanceline", INPUT=layer, PARTY_FIELD="party", MAX_DISTANCE=60)["OUTPUT"]
    report = tmp_path / "report.html"
    result = simplified(median, POINTS=6, LINE_TYPE=line_type, REPORT=str(report))
    (row,), (geometry,), points = (
        rows(result["OUTPUT"]),
        geometries(result["OUTPUT"]),
        corners(result),
    )
    assert (row["party_a"], len(points), result.warnings) == ("North", 6, "")
    assert len(geometry.asMultiPolyline()) == 2 and np.abs(vertices(geometry)[:, 0]).max() == 180

    old = check.along_legs(vertices(geometries(median)[0]), 100)
    new = check.along_legs(points, 100, line_type)
    left, right = check.areas(old, new)
    assert [1e6 * row["left_km2"], 1e6 * row["right_km2"], right] == pytest.approx([left] * 3, 1e-4)
    assert row["offset_m"] == pytest.approx(check.offset(old, new), rel=0.01)
    assert check.offset(check.along_legs(vertices(geometry), 500), new) < 1

    listed = rows(result["TURNING_POINTS"])
    assert [(point["line"], point["seq"]) for point in listed] == [(1, n) for n in range(1, 7)]
    assert listed[-1]["azimuth"] is None and listed[-1]["kind"] == "end"
    first = check.GEOD.inv(*new[0], *new[1])[0] % 360
    assert listed[0]["azimuth"] == pytest.approx(first, abs=1e-3)
    length = check.GEOD.line_length(*new.T)
    assert sum(point["leg_m"] for point in listed[:-1]) == pytest.approx(length, abs=0.01)
    assert html.escape(listed[2]["lat_dms"]) in report.read_text("utf-8")


def test_a_projected_layer_gives_degrees_on_its_datum():
    layer = make_layer("LineString", [wkt(ROUGH)], "EPSG:4230")
    projected = harness.run("native:reprojectlayer", INPUT=layer, TARGET_CRS="EPSG:23035")["OUTPUT"]
    results = [simplified(source, MAX_OFFSET=1500) for source in (layer, projected)]
    assert results[1]["OUTPUT"].crs().authid() == "EPSG:4230"
    assert corners(results[1]) == pytest.approx(corners(results[0]), abs=1e-4)
    assert rows(results[1]["OUTPUT"])[0]["offset_m"] <= 1500


def test_every_feature_is_kept_and_styled():
    parts = "MULTILINESTRING((0 0,0.1 0.01,0.2 0.01),(0.3 0,0.2 0.01),(0 1,0.1 1.01,0.2 1))"
    layer = make_layer("MultiLineString", [(parts, "two"), (None, "none")], fields=[("name", str)])
    loaded = run_and_load("simplifyboundary", INPUT=layer, POINTS=3, TURNING_POINTS="memory:")
    assert [(r["name"], r["offset_m"] is None) for r in rows(loaded["OUTPUT"])] == [
        ("two", False),
        ("none", True),
    ]
    assert [point["line"] for point in rows(loaded["TURNING_POINTS"])] == [1, 1, 1, 2, 2, 2]
    assert loaded["OUTPUT"].renderer().symbol().color().name() == "#c2185b"
    assert loaded["TURNING_POINTS"].labelsEnabled()


@pytest.mark.parametrize("metres", [0.01, 0.5])
def test_two_junctions_of_a_median_line_may_nearly_coincide(metres):
    parties = zip("NESW", (0, 90, 180, 270), (1e5, 1e5 + metres, 1e5, 1e5))
    points = [
        ("POINT({} {})".format(*check.GEOD.fwd(5, 50, azimuth + turn, far * distance)), party)
        for party, azimuth, distance in parties
        for turn, far in ((0, 1), (25, 2))
    ]
    layer = make_layer("Point", points, fields=[("party", str)])
    median = run("equidistanceline", INPUT=layer, PARTY_FIELD="party", TURNING_POINTS="memory:")
    assert min(row["length_m"] for row in rows(median["OUTPUT"])) < 1
    result = simplified(median["OUTPUT"], POINTS=3)
    before, after = (
        [(p["line"], p["kind"], p["lat_dms"], p["lon_dms"]) for p in points if p["kind"] != "turn"]
        for points in (rows(one["TURNING_POINTS"]) for one in (median, result))
    )
    assert after == before and len(after) == 10


def test_an_empty_layer_gives_empty_outputs(tmp_path):
    result = simplified(make_layer("LineString", []), POINTS=5, REPORT=str(tmp_path / "r.html"))
    assert rows(result["OUTPUT"]) == []


def test_a_long_edge_is_said_to_be_a_geodesic():
    result = simplified(make_layer("LineString", [wkt([(0, 49), (4, 49)])]), POINTS=5)
    assert "geodesics, which are up to 1928 m" in result.warnings and len(corners(result)) == 2


@pytest.mark.parametrize(
    ("line", "options", "message"),
    [
        (ROUGH, {}, r"either .*\(POINTS\) or .*\(MAX_OFFSET\)"),
        (ROUGH, {"POINTS": 5, "MAX_OFFSET": 100}, "either"),
        (ROUGH, {"POINTS": 2}, "Feature 2 of .*at least 3"),
        ([(0, -1), (0, 1), (1, 0), (-1, 0)], {"POINTS": 4}, "Feature 2 of .*crosses itself at"),
        ([(0, 0), (0, 95)], {"POINTS": 4}, "Feature 2 of"),
    ],
)
def test_refusals(line, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        simplified(make_layer("LineString", [wkt([(9, 0), (9, 1)]), wkt(line)]), **options)
