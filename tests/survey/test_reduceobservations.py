import gc

import numpy as np
import pytest
from dialogs import as_in_dialog
from qgis.core import QgsProcessingException, QgsVectorLayer
from survey_truth import dynadjust_network, egm96, observe, random_lines, seconds_apart

from harita.algorithms.tables.sources import Source
from harita.core.angles import Unit, format_angle, parse_angle
from harita.core.ellipsoid import GRS80
from helpers import Log, make_layer, rows, run

EXAMPLE = [("A", 32, 39, 1000, 36, 8, 5), ("B", 32.2, 39.1, 2200, 36.5, 0, 0)]
SLOPE, ZENITH, AZIMUTH = 20606.958847, 86.750225757, 57.269024554
FIELDS = {
    **{f"{name.upper()}_FIELD": name for name in ("id", "height", "n", "xi", "eta")},
    **{f"{name.upper()}_FIELD": name for name in ("from", "to", "type", "value")},
}


def stations(items=EXAMPLE, ids=str, extra=(), crs="EPSG:4258"):
    features = [(x if y is None else f"Point({x} {y})", name, *rest) for name, x, y, *rest in items]
    fields = [("id", ids), *((name, float) for name in ("height", "n", "xi", "eta", *extra))]
    return make_layer("Point", features, crs, fields)


def observations(items, ids=str, values=float, extra=()):
    fields = [("from", ids), ("to", ids), ("type", str), ("value", values), *extra]
    return make_layer("None", [(None, *item) for item in items], None, fields)


def reduce(table, points=None, **parameters):
    """The result, with the rows of its outputs as ``rows`` and ``reasons``."""
    table = observations(table) if isinstance(table, list) else table
    given = {"STATIONS": stations() if points is None else points, "OBSERVATIONS": table}
    result = run("reduceobservations", REJECTED="memory:", **{**FIELDS, **given, **parameters})
    result.rows = rows(result["OUTPUT"])
    result.reasons = [row["reason"] for row in rows(result["REJECTED"])]
    return result


def column(result, name="reduced"):
    return [row[name] for row in result.rows]


def test_worked_example():
    values = {" Slope Distance ": SLOPE, "GEOID-DISTANCE": 20566.839925, "ZENİTH": ZENITH}
    values.update(azimuth=AZIMUTH, direction=0.0)
    table = [("A", "B", *item) for item in values.items()]
    result = reduce(table, SIGMA_N=0.5, SIGMA_DEFLECTION=2)
    assert column(result)[:2] == pytest.approx([20566.693942] * 2, abs=5e-5)
    wanted = [86.752595654, 57.267873208, 360 - 0.0963 / 3600]
    assert seconds_apart(column(result)[2:], wanted).max() < 5e-4
    assert 359 < column(result)[4] < 360
    cotangent = 1 / np.tan(np.radians(ZENITH))
    tilt = cotangent * np.exp(1j * np.radians(AZIMUTH))
    sigmas = [0.00114, 0.00114, 2, 2 * abs(tilt - np.tan(np.radians(39))), 2 * cotangent]
    assert column(result, "sigma") == pytest.approx(sigmas, rel=0.002)
    for row, count in zip(result.rows, (5, 2, 1, 4, 3)):
        terms = [value for name, value in row.items() if name[:2] == "c_" and value is not None]
        assert len(terms) == count and sum(terms) == pytest.approx(row["correction"], abs=1e-9)
    assert column(result, "type") == list(values) and not result.warnings
    plain = reduce(table, TO_GEODESIC=False).rows[3]
    assert seconds_apart(plain["reduced"], 57.267836347) < 1e-5 and plain["c_skew"] is None


def test_the_unit_and_the_kind_of_height_in_a_heading(tmp_path):
    def reduced(heading):
        path = tmp_path / "stations.csv"
        path.write_text(f"id,lat,lon,{heading},n\n,,,,cm\nA,39,32,1000,3600\nB,39.1,32.2,2200,3650")
        fields = {"HEIGHT_FIELD": heading, "XI_FIELD": None, "ETA_FIELD": None}
        return reduce([("A", "B", "SD", SLOPE)], str(path), **fields)

    assert column(reduced("H (m)")) == pytest.approx([20566.693942], abs=5e-5)
    assert "in spite of its name" in reduced("Height (ellipsoidal)").warnings
    with pytest.raises(QgsProcessingException, match="is in feet"):
        reduced("ELEV_FT")


def test_random_network_with_instrument_heights_over_several_batches():
    start, end = random_lines(800)
    true = observe(start, end)
    setups = np.random.default_rng(0).uniform(0, 3, (2, 800))
    start[2], end[2] = start[2] - setups[0], end[2] - setups[1]
    points = stations([(i, *row) for i, row in enumerate(np.hstack([start, end]).T.tolist())], int)
    kinds = ("slope_distance", "zenith", "azimuth")
    items = [
        (str(i), str(i + 800), kind, float(true[kind][i]), *setups[:, i].tolist())
        for i in range(800)
        for kind in kinds
    ]
    table = observations(items, extra=[("hi", float), ("ht", float)])
    result = reduce(table, points, INSTRUMENT_HEIGHT_FIELD="hi", TARGET_HEIGHT_FIELD="ht")
    length, zenith, azimuth = np.reshape(column(result), (800, 3)).T
    assert np.abs(length - true["length"]).max() < 1e-4
    assert seconds_apart(zenith, true["normal_zenith"]).max() < 1e-4
    assert seconds_apart(azimuth, true["geodesic_azimuth"]).max() < 0.002
    assert not result.warnings


def test_an_angle_with_its_own_backsight_height():
    at, fore, back = (
        (32, 39, 100, 36, 20, -15),
        (32.001, 39, 130, 36, 0, 0),
        (32, 39.001, 80, 36, 0, 0),
    )
    true = [observe(at, np.add(end, [0, 0, up, 0, 0, 0])) for end, up in ((fore, 2), (back, 12))]
    angle, wanted = (float(true[0][k] - true[1][k]) % 360 for k in ("azimuth", "geodesic_azimuth"))
    extra = [("back", str), ("ht", float), ("hb", float)]
    table = observations([("A", "F", "angle", angle, "B", 2.0, 12.0)], extra=extra)
    points = stations([("A", *at), ("F", *fore), ("B", *back)])
    result = reduce(
        table, points, BACK_FIELD="back", TARGET_HEIGHT_FIELD="ht", BACK_HEIGHT_FIELD="hb"
    )
    assert seconds_apart(column(result), wanted) < 0.001 and not result.warnings


def test_dynadjust(shared_data):
    """DynAdjust adds its correction to a zenith angle, but subtracts it from the others."""
    points, items = dynadjust_network(shared_data / "dynadjust-urban")
    kinds = {"V": "zenith", "A": "angle", "K": "azimuth"}
    table = [(start, end, kinds[code], value, back) for code, start, back, end, value, _ in items]
    table = observations(table, values=str, extra=[("back", str)])
    result = reduce(table, stations(points, crs="EPSG:7844"), BACK_FIELD="back", TO_GEODESIC=False)
    assert len(result.rows) == 536
    for code, sign in (("V", 1), ("A", -1), ("K", -1)):
        pairs = zip(items, column(result, "correction"))
        differences = np.abs([ours - sign * item[-1] for item, ours in pairs if item[0] == code])
        assert differences.max() < 0.001


@pytest.mark.parametrize("crs", ["EPSG:25836", "EPSG:3035"])
def test_stations_in_a_projected_crs(crs):
    import processing

    job = {"INPUT": stations(), "TARGET_CRS": crs, "OUTPUT": "memory:"}
    projected = processing.run("native:reprojectlayer", job)["OUTPUT"]
    result = reduce([("A", "B", "azimuth", AZIMUTH)], projected)
    assert seconds_apart(column(result), 57.267873208) < 5e-4


def test_stations_in_a_geocentric_crs():
    places = (GRS80.cartesian(*np.radians(item[1:3]), item[3] + item[4]) for item in EXAMPLE)
    features = [
        (f"PointZ({x} {y} {z})", item[0], *item[3:]) for item, (x, y, z) in zip(EXAMPLE, places)
    ]
    fields = [("id", str), *((name, float) for name in ("height", "n", "xi", "eta"))]
    points = make_layer("PointZ", features, "EPSG:4936", fields)
    result = reduce([("A", "B", "azimuth", AZIMUTH)], points)
    assert seconds_apart(column(result), 57.267873208) < 5e-4 and not result.warnings


@pytest.mark.parametrize("unit", list(Unit))
def test_results_are_in_the_unit_of_the_values(unit):
    items = [("zenith", ZENITH), ("zenith", 360 - ZENITH)]
    items = [("A", "B", kind, str(format_angle(value, unit))) for kind, value in items]
    table = observations([*items, ("A", "B", "slope_distance", "20606,958847")], values=str)
    first, second, length = column(reduce(table, ANGLE_UNIT=int(unit)))
    # A hundredth of a minute is 0.6", to which both the value and the result are rounded.
    allowed = 0.6 if unit is Unit.PACKED_HUNDREDTHS else 1e-4
    assert seconds_apart(parse_angle(first, unit), 86.752595654) < allowed
    assert seconds_apart(parse_angle(second, unit), 360 - 86.752595654) < allowed
    assert float(length) == pytest.approx(20566.693942, abs=5e-5)


def test_a_zero_direction_without_corrections_stays_zero():
    points = stations([(*item[:5], 0, 0) for item in EXAMPLE])
    table = [
        ("A", "B", "direction", 0.0),
        ("B", "A", "azimuth", 0.0),
        ("B", "A", "azimuth", -122.5),
    ]
    assert column(reduce(table, points, TO_GEODESIC=False)) == pytest.approx([0, 0, -122.5])


BAD_STATIONS = [
    ("twin", 32.1, 39, 0, 0, 0, 0),
    ("twin ", 32.1, 39.1, 0, 0, 0, 0),
    (None, 32.1, 39, 0, 0, 0, 0),
    ("copy", *EXAMPLE[0][1:]),
    ("above", 32, 39, 1050, 36, 0, 0),
    ("nowhere", None, None, 0, 0, 0, 0),
    ("metres", 500000, 4000000, 0, 0, 0, 0),
    ("flat", 32.1, 39, None, 36, 0, 0),
    ("no n", 32.1, 39, 0, None, 0, 0),
    ("no xi", 32.1, 39, 0, 36, None, 0),
    ("coded", 32.1, 39, 0, -9999, 0, 0),
    ("far", 42, 39, 0, 0, 0, 0),
    ("pole", 0, 90, 0, 0, 1, 1),
]
BAD_ROWS = [
    ("A", "<b>C</b>", "zenith", "90", "Unknown station “<b>C</b>”"),
    ("twin", "B", "zenith", "90", "Duplicate station “twin”"),
    (" ", None, None, "", "The row is empty"),
    (None, "B", "zenith", "90", "“from” is empty"),
    ("A", "B", "level", "1", "Unknown type “level”"),
    ("A", "B", None, "1", "“type” is empty"),
    ("A", "B", "zenith", " ", "“value” is empty"),
    ("A", "B", "slope_distance", None, "“value” is empty"),
    ("A", "B", "zenith", "86°61'", "below 60"),
    ("A", "B", "slope_distance", "20°", "not a number"),
    ("A", "B", "slope_distance", "-5", "above zero"),
    ("A", "B", "geoid_distance", "1e9", "at most 400000"),
    ("A", "B", "direction", "399", "angle unit"),
    ("A", "B", "zenith", "-3", "negative"),
    ("A", "B", "zenith", "180", "vertical"),
    ("A", "B", "angle", "10", "backsight"),
    ("A", "A", "direction", "10", "zero length"),
    ("A", "copy", "slope_distance", "10", "zero length"),
    ("A", "above", "direction", "10", "vertical"),
    ("A", "B", "slope_distance", "1200", "shorter than the height difference, 1200.500 m"),
    ("A", "nowhere", "zenith", "90", "“nowhere”: its geometry"),
    ("A", "metres", "zenith", "90", "not on the Earth"),
    ("A", "flat", "zenith", "90", "“height” is empty"),
    ("A", "no n", "slope_distance", "9000", "“n” is empty"),
    ("no xi", "A", "zenith", "90", "“xi” is empty"),
    ("coded", "A", "geoid_distance", "9000", "-9999 is not between"),
    ("A", "far", "direction", "90", "400 km"),
    ("pole", "A", "azimuth", "90", "pole"),
]


def test_every_rejection_has_its_reason():
    items = [row for bad in BAD_ROWS for row in (bad[:4], ("A", "B", "zenith", str(ZENITH)))]
    result = reduce(observations(items, values=str), stations(EXAMPLE + BAD_STATIONS))
    assert column(result) == pytest.approx([86.752595654] * len(BAD_ROWS), abs=1e-8)
    assert len(result.reasons) == len(BAD_ROWS)
    for bad, reason in zip(BAD_ROWS, result.reasons):
        assert bad[4] in reason
    assert "Observation 1 (A → <b>C</b>)" in result.warnings
    assert "their field “id” is empty: 1." in result.warnings
    assert f"{len(BAD_ROWS)} in all" in result.warnings


def test_bad_backsights_and_setup_heights():
    extra = [("back", str), ("hi", str)]
    items = [("A", "B", "angle", 5.0, back, "1.5") for back in (None, "C", "A")]
    items += [("A", "B", "slope_distance", SLOPE, None, hi) for hi in ("tall", "1500", None)]
    table = observations(items, extra=extra)
    result = reduce(table, BACK_FIELD="back", INSTRUMENT_HEIGHT_FIELD="hi")
    texts = ("“back” is empty", "Unknown station", "zero length", "not a number", "not between")
    assert [text in reason for text, reason in zip(texts, result.reasons)] == [True] * 5
    assert column(result) == pytest.approx([20566.693942], abs=5e-5)
    assert "6 (A → B): an empty instrument or target height is taken as zero" in result.warnings


def test_nothing_is_taken_as_zero_without_a_warning():
    table = [("A", "B", "slope_distance", SLOPE), ("A", "B", "direction", 10.0)]
    result = reduce(table, N_FIELD=None, XI_FIELD=None, ETA_FIELD="")
    assert column(result)[0] == pytest.approx(20566.839925, abs=2e-5)
    assert result.warnings.count("taken as zero") == 3
    result = reduce(table, stations([EXAMPLE[0], (*EXAMPLE[1][:4], None, None, None)]))
    assert column(result, "correction") == pytest.approx([-0.0963], abs=5e-4)
    assert "Station “B”: the field “n” is empty. Angles" in result.warnings


def test_a_wrong_unit_is_warned_of():
    result = reduce(
        [("A", "B", "zenith", ZENITH / 0.9), ("A", "B", "slope_distance", SLOPE / 0.3048)]
    )
    assert "the coordinates give 86.753°" in result.warnings
    assert "the coordinates give 20606.959 m" in result.warnings


@pytest.mark.parametrize(
    ("names", "used", "matched"),
    [
        ((7, 12), ("007", " 12.0"), True),
        (("007", "12"), (7.0, 12.0), True),
        (("Ç 1", "B"), ("C\u0327\xa01 ", "B"), True),
        (("1.1", "1.10"), ("1.1", "1.10"), True),
        (("1.1", "1.10"), (1.1, 1.1), False),
        ((100, 12), ("1E2", "12"), False),
        (("007", "12"), ("7", "12.0"), True),
        (("007", "12.5"), ("7", "12.50"), False),
        (("007", "07"), ("7", "07"), False),
    ],
)
def test_ids_as_text_and_as_numbers(names, used, matched):
    points = stations([(name, *item[1:]) for name, item in zip(names, EXAMPLE)], type(names[0]))
    result = reduce(observations([(*used, "zenith", ZENITH)], type(used[0])), points)
    assert column(result) == pytest.approx([86.752595654] * matched, abs=1e-8)


def test_standard_deviations_by_station():
    points = stations([(*EXAMPLE[0], 0.3, 1, 3), (*EXAMPLE[1], None, 1, 1)], extra="abc")
    table = [("A", "B", "slope_distance", SLOPE), ("A", "B", "zenith", ZENITH)]
    fields = {"SIGMA_N_FIELD": "a", "SIGMA_XI_FIELD": "b", "SIGMA_ETA_FIELD": "c"}
    result = reduce(table, points, SIGMA_N=0.4, **fields)
    alpha = np.radians(57.267836)
    expected = [20566.7 * 0.5 / (2 * 6379047), np.hypot(np.cos(alpha), 3 * np.sin(alpha))]
    assert column(result, "sigma") == pytest.approx(expected, rel=1e-5)
    assert "Station “B” gets the common standard deviation 0.4" in result.warnings


def test_report(tmp_path):
    name = "<b>A & B</b>"
    points = stations([(name, *EXAMPLE[0][1:]), EXAMPLE[1]])
    values = ("slope_distance", SLOPE), ("zenith", ZENITH), ("azimuth", AZIMUTH), ("bad", 1.0)
    path = tmp_path / "report.html"
    reduce([(name, "B", *item) for item in values], points, REPORT=str(path), SIGMA_N=0.5)
    page = path.read_text(encoding="utf-8")
    assert page.count("<svg") == 6 and "nan" not in page
    assert "<b>" not in page and "&lt;b&gt;A &amp; B" in page
    # 8.53" over 20.6 km is 852 mm; 36.25 m of N is 5.7 ppm.
    # 0.5 m at each end tilts the geoid enough to change the 1200 m climb by 41 mm.
    for figure in ("41.27 mm", "-146.0", "+8.532″", "-4.278″", "852.4", "+5.67 ppm"):
        assert figure in page


def test_report_plots_angles_and_claims_nothing_that_was_not_given(tmp_path):
    items = [("A", "B", "angle", 327.3, "C"), ("A", "B", "slope_distance", SLOPE, None)]
    table = observations(items, extra=[("back", str)])
    points, path = stations([*EXAMPLE, ("C", 32.1, 39, 0, 36, 0, 0)]), tmp_path / "report.html"
    reduce(table, points, BACK_FIELD="back", N_FIELD=None, REPORT=str(path))
    page = path.read_text(encoding="utf-8")
    assert "this network" in page.split("<svg")[3] and "taken as zero" in page
    assert "ppm" not in page and page.count(">–<") == 2


def test_an_empty_target_height_on_a_direction_is_warned_of():
    items = [("A", "B", "zenith", ZENITH, None), ("A", "B", "direction", 1.0, None)]
    result = reduce(observations(items, extra=[("ht", float)]), TARGET_HEIGHT_FIELD="ht")
    assert "2 (A → B): an empty" in result.warnings and "1 in all" in result.warnings


def test_empty_inputs(tmp_path):
    path = tmp_path / "report.html"
    assert not reduce([], REPORT=str(path)).rows and "<table" in path.read_text(encoding="utf-8")
    result = reduce([("A", "B", "zenith", 90.0)], stations([]), REPORT=str(path))
    assert result.reasons == ["Unknown station “A”."]


def test_a_turkish_spreadsheet_to_geopackage(tmp_path):
    source, target = tmp_path / "table.csv", tmp_path / "out.gpkg"
    lines = [
        "fid;from;to;type;value;sigma",
        "1;A;B;slope_distance;20606,958847;2",
        "1;A;B;zenith;86 45 00,8127;3",
    ]
    source.write_text("\r\n".join(lines), encoding="utf-8-sig")
    parameters = {"STATIONS": stations(), "OBSERVATIONS": str(source), "OUTPUT": str(target)}
    run("reduceobservations", **FIELDS, **parameters)
    found = rows(QgsVectorLayer(str(target)))
    assert [row["reduced"] for row in found] == pytest.approx([20566.693916, 86.7525956], abs=1e-6)
    assert [(row["sigma"], row["sigma_2"]) for row in found] == [("2", 0), ("3", 0)]


@pytest.mark.parametrize("form", ["csv", "gpkg", "shp"])
def test_rows_of_a_file_keep_no_terms_from_other_rows(tmp_path, form):
    import processing

    items = [("A", "B", "slope_distance", SLOPE), ("A", "B", "zenith", ZENITH), ("A", "C", "", 1.0)]
    job = {"INPUT": observations(items * 1500), "OUTPUT": str(tmp_path / f"table.{form}")}
    processing.run("native:savefeatures", job)
    result = reduce(job["OUTPUT"].replace(".shp", ".dbf"))
    assert [value is None for value in column(result, "c_slope")] == [False, True] * 1500
    assert [value is None for value in column(result, "c_deflect")] == [True, False] * 1500
    assert set(result.reasons) == {"The field “type” is empty."}


def test_a_csv_that_qgis_would_cut_is_refused(tmp_path):
    source = tmp_path / "table.csv"
    source.write_text("from,to,type,value\nA,B,slope_distance,20606,958847\n")
    with pytest.raises(QgsProcessingException, match="decimal commas"):
        reduce(str(source))


@pytest.mark.skipif(egm96() is None, reason="PROJ's data has no egm96_15.gtx")
def test_geoidatpoints_feeds_the_reduction():
    features = [(f"Point({x} {y})", name, height) for name, x, y, height, *_ in EXAMPLE]
    layer = make_layer("Point", features, fields=[("id", str), ("height", float)])
    points = run("geoidatpoints", INPUT=layer, GEOID=str(egm96()))["OUTPUT"]
    ends = [
        [*item[1:4], row["n"], row["xi"], row["eta"]] for item, row in zip(EXAMPLE, rows(points))
    ]
    true = observe(*ends)
    result = reduce([("A", "B", "slope_distance", float(true["slope_distance"]))], points)
    assert column(result) == pytest.approx([true["length"]], abs=1e-4)


@pytest.mark.parametrize("value", ["86.75", "86°61'"])
def test_no_input_is_held_open_after_a_run(tmp_path, value):
    """A source left to the garbage collector locks its file, and can crash QGIS at its exit."""
    table = observations([("A", "B", "zenith", value), ("A", "C", "", "")], values=str)
    points = stations(EXAMPLE + BAD_STATIONS)
    gc.collect()
    gc.disable()
    try:
        before = sum(type(item) is Source for item in gc.get_objects())
        reduce(table, points, REPORT=str(tmp_path / "report.html"))
        run("geoidatpoints", INPUT=points, KNOWN_POINTS=stations())
        assert sum(type(item) is Source for item in gc.get_objects()) == before
    finally:
        gc.enable()


def test_limits_and_cancel():
    with pytest.raises(QgsProcessingException, match="between 0 and"):
        reduce([], SIGMA_N=-1)

    class Impatient(Log):
        def pushWarning(self, text):
            super().pushWarning(text)
            self.cancel()

    table = [("A", "C", "zenith", ZENITH)] + [("A", "B", "zenith", ZENITH)] * 5000
    result = reduce(table, feedback=Impatient())
    assert "Cancelled" in result.warnings and len(result.rows) < 2000


def test_types_stations_and_units_as_people_write_them():
    table = [
        ("a", "B", "SD", f"{SLOPE} m"),
        ("A", "b", "Eğik mesafe", f"{SLOPE / 1000:.9f} km"),
        ("A", "B", "Zenith angle", f"{ZENITH}°"),
        ("A", "B", "Zenith angle", f"{ZENITH} m"),
        ("A", "B", "SD", f"{SLOPE}°"),
        ("A", "B", "SD", "67608 ft"),
        ("A", "B", "HD", "20570"),
        ("A", "B", "Vertical angle", "3.25"),
    ]
    result = reduce(observations(table, values=str))
    assert column(result) == pytest.approx([20566.693942, 20566.693942, 86.752596], abs=5e-5)
    assert len(result.reasons) == 5 and "“a” is taken to mean the station “A”" in result.warnings


def test_stations_that_differ_only_in_case_are_told_apart():
    points = stations([("Ab", *EXAMPLE[0][1:]), ("AB", *EXAMPLE[1][1:])])
    result = reduce([("Ab", "AB", "zenith", ZENITH), ("ab", "AB", "zenith", ZENITH)], points)
    assert column(result) == pytest.approx([86.752596]) and result.reasons == [
        "Unknown station “ab”."
    ]


def test_fields_are_found_by_their_usual_names():
    fields = [("Nokta No", str), ("Kot (m)", str)]
    points = make_layer(
        "Point", [("Point(32 39)", "A", "1000 m"), ("Point(32.2 39.1)", "B", "2200")], fields=fields
    )
    fields = [(name, str) for name in ("Station", "Target", "Kind", "Observed", "HI")]
    table = make_layer("None", [(None, "A", "B", "SD", str(SLOPE), "1.5")], None, fields)
    result = run("reduceobservations", STATIONS=points, OBSERVATIONS=table)
    assert rows(result["OUTPUT"])[0]["reduced"] == pytest.approx(20566.84, abs=0.01)
    assert "the field “HI” is not used" in result.warnings


def test_the_dialog_preselects_what_the_layers_have():
    layers = {"STATIONS": stations(), "OBSERVATIONS": observations([("A", "B", "zenith", ZENITH)])}
    result = run("reduceobservations", **as_in_dialog("reduceobservations", **layers))
    assert rows(result["OUTPUT"])[0]["reduced"] == pytest.approx(86.752596)
    assert not result.warnings
