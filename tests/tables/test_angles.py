"""The angle reader and writer, and the columns that are read through them."""

import csv
import math
import random
import re
import sys
from fractions import Fraction

import numpy as np
import pytest
from qgis.core import NULL

import helpers
from harita.algorithms.common.log import Log
from harita.algorithms.tables.columns import (
    METRES,
    AngleReader,
    read_angles,
    read_numbers,
    write_angles,
)
from harita.core import angles
from harita.core.angles import (
    AngleError,
    NumberError,
    Unit,
    format_angle,
    format_dms,
    heading_sign,
    parse_angle,
    parse_number,
)

SPELLINGS = [
    "38.5",
    "38,5",
    "+38.5",
    "3.85e1",
    "３８．５",
    "38.5°",
    "38°,5",
    "38,5 N",
    "38°30'",
    "38° 30′ 00″",
    "38°30’00”",
    "38º30'00''",
    "38˚30´00´´",
    "38d30m",
    "38d30m00s",
    "38d30m00sN",
    "38 deg 30 min 00 sec",
    "38:30:00",
    "38 30 00",
    "38-30.0",
    "38-30-00N",
    "38.30.00",
    "N38°30'",
    "n 38 30",
    "38°30'N",
    "38°30'00,0\"K",
    "383000N",
    "N383000.0",
    "38°30′00″N.",
    "38°30' North",
    "38·5",
    "38N 30 00.0",
    "38°N30'",
    "38°30′00″.000N.,",
    "38° 30’.000",
    "38°30 min 00 sec",
    "38 degrees 30 min. 00 s",
    "38度30分",
    "北緯３８度３０分００秒",
    "38°30′ с.ш.",
    "38°30′ С. Ш.",
    "38o30'Nord",
    "38 derece 30 dakika KUZEY",
    "Lat. 38°30'N",
    "38°30' north latitude",
    "38-30-00-N",
    "38°29'60.0\"",
]


@pytest.mark.parametrize("text", SPELLINGS)
def test_every_spelling_with_any_spaces(text):
    spaced = re.sub("([°º:]|(?<=0)['′](?!'))", " \\1 ", text)
    for variant in (text, f" \t{text}\u00a0\r\n", "\ufeff" + text, spaced.replace(" ", "\u00a0")):
        if variant.strip() != "38\u00a0°\u00a0,5":
            assert parse_angle(variant, axis="lat") == 38.5, variant


@pytest.mark.parametrize(
    "text, sign, degrees, minutes, seconds",
    [
        ("28°02'34\",8", 1, 28, 2, 34.8),
        ("28°02',5", 1, 28, 2, 30),
        ("-0°12'14\"", -1, 0, 12, 14),
        ("−0°12'14\"", -1, 0, 12, 14),
        ("-0 0 1", -1, 0, 0, 1),
        ("-0-12-14", -1, 0, 12, 14),
        ("0°12'14\"S", -1, 0, 12, 14),
        ("0°12'14S", -1, 0, 12, 14),
        ("38d30m15sS", -1, 38, 30, 15),
        ("38°30'G", -1, 38, 30, 0),
        ("28°30'D", 1, 28, 30, 0),
        ("28°30'B", -1, 28, 30, 0),
        ("1283015W", -1, 128, 30, 15),
        ("001214S", -1, 0, 12, 14),
        ("52°15′30″N.", 1, 52, 15, 30),
        ("50°37·4′N", 1, 50, 37.4, 0),
        ("50S 11 30.0", -1, 50, 11, 30),
        ("44°46′35″.346N.", 1, 44, 46, 35.346),
        ("44°46′35″346", 1, 44, 46, 35.346),
        ("58° 37’.642", 1, 58, 37.642, 0),
        ("51°24 min 49 sec", 1, 51, 24, 49),
        ("51°24 min 49 S", -1, 51, 24, 49),
        ("51deg24minS", -1, 51, 24, 0),
        ("51deg24mins", 1, 51, 24, 0),
        ("55°45′ з.д.", -1, 55, 45, 0),
        ("西经55度45分", -1, 55, 45, 0),
        ("55°29′49″ Ouest", -1, 55, 29, 49),
        ("55°29′49″ Ost", 1, 55, 29, 49),
        ("53°45'60.0\"", 1, 53, 46, 0),
        ("67°08'9", 1, 67, 8, 9),
        ("37°60'", 1, 38, 0, 0),
    ],
)
def test_signs_and_fractions(text, sign, degrees, minutes, seconds):
    expected = sign * (degrees + minutes / 60 + seconds / 3600)
    assert parse_angle(text) == pytest.approx(expected, rel=1e-15)


@pytest.mark.parametrize(
    "value, unit, expected",
    [
        (38.3, Unit.DEGREES, 38.3),
        ("38.3000", Unit.DMS, 38.3),
        # In binary 38.3 is a little less, which a careless reader takes for 29' 100".
        (38.3, Unit.PACKED_DECIMAL, 38.5),
        ("38,3000S", Unit.PACKED_DECIMAL, -38.5),
        (-0.0036, Unit.PACKED_DECIMAL, -0.01),
        (383000, Unit.PACKED, 38.5),
        ("-36", Unit.PACKED, -0.01),
        ("3000N", Unit.PACKED, 0.5),
        ("4807.038", Unit.PACKED_MINUTES, 48 + 7.038 / 60),
        ("4807.038,S", Unit.PACKED_MINUTES, -48 - 7.038 / 60),
        ("0030N", Unit.PACKED_MINUTES, 0.5),
        (662740, Unit.PACKED_HUNDREDTHS, 66 + 27.4 / 60),
        ("662780N", Unit.PACKED_HUNDREDTHS, 66 + 27.8 / 60),
        (50, Unit.GON, 45),
        ("50g", Unit.GON, 45),
        ("50 gon", Unit.DEGREES, 45),
        (math.pi / 2, Unit.RADIANS, 90),
        (1.57079633, Unit.RADIANS, 90),
        (-90.0000001, Unit.DEGREES, -90),
        ("38°30'", Unit.RADIANS, 38.5),
        (np.float32(38.5), Unit.DEGREES, 38.5),
    ],
)
def test_units(value, unit, expected):
    assert parse_angle(value, unit, "lat") == pytest.approx(expected, rel=1e-15)


@pytest.mark.parametrize(
    "value, cause",
    [
        ("38°61'", "below 60"),
        ("38 30 60.01", "below 60"),
        ("38 60 01", "below 60"),
        ("67°08'75", "write 67°08.75′"),
        ("58°37'642", "write 58°37.642′"),
        ("50° 37'. 42", "write it like"),
        ('38°15"', "write it like"),
        ("38°30'NE", "write it like"),
        ("Long. 38°30'", "marks a longitude"),
        ("38°30'O", "marks a longitude"),
        ("662740", r"DDMMSS.sss \(66°27'40.0.\) / DDMMmm \(66°27'24.0.\)"),
        ("4807.038", r"the unit DDMM.mmm \(48°07'02.3.\)\.$"),
        (120, r"beyond ±90°\.$"),
        ("-38°S", "both a sign and a hemisphere"),
        ("-38N", "both a sign and a hemisphere"),
        ("38°30'E", "marks a longitude"),
        ("95", "beyond ±90"),
        (95, "beyond ±90"),
        ("90°00'01\"", "beyond ±90"),
        (383000, "choose the unit DDMMSS"),
        ("383000", "choose the unit DDMMSS"),
        # As in aviation and NMEA, these are 0°30' and 0°45.5', and never 30° and 45.5°.
        ("0030N", "DDMM"),
        ("0045.5S", "DDMM"),
        ("3830N", "DDMM"),
        ("1 000", "write it like"),
        ("38.5°30'", "only its last part"),
        ("38d30m15S", "seconds or south"),
        ("38.5g", "gon or south"),
        ("38Â°30'", "wrong encoding"),
        ("38\ufffd30'", "wrong encoding"),
        ("38.5 27.1", "only its last part"),
        ("38.5, 27.1", "write it like"),
        ("N", "write it like"),
        ("nan", "write it like"),
        ("1_0", "write it like"),
        ("1e999", "not finite"),
        (math.nan, "not finite"),
        pytest.param(10**400, "not finite", id="huge"),
        (True, "neither numbers nor text"),
    ],
)
def test_unreadable_latitudes_name_the_value_and_the_cause(value, cause):
    with pytest.raises(AngleError, match=cause) as caught:
        parse_angle(value, axis="lat")
    assert str(value)[:40] in str(caught.value)


@pytest.mark.parametrize("value", [None, "", " \u00a0\t", "\ufeff"])
def test_blanks_are_none(value):
    assert parse_angle(value) is None
    assert parse_number(value) is None


@pytest.mark.parametrize(
    "degrees, decimals, axis, text",
    [
        (38.5, 0, None, "38°30'00\""),
        (-(12 / 60 + 14 / 3600), 0, None, "-0°12'14\""),
        (-(12 / 60 + 14 / 3600), 1, "lat", "0°12'14.0\"S"),
        (-0.5, 0, "lon", "0°30'00\"W"),
        (38.9999999999, 5, "lat", "39°00'00.00000\"N"),
        (59.9996 / 3600, 3, None, "0°01'00.000\""),
        (-1e-15, 2, None, "0°00'00.00\""),
    ],
)
def test_writing(degrees, decimals, axis, text):
    assert format_dms(degrees, decimals, axis) == text


@pytest.mark.parametrize("degrees, decimals", [(math.nan, 2), (math.inf, 2), (1, -1), (1, 13)])
def test_what_cannot_be_written(degrees, decimals):
    with pytest.raises(AngleError):
        format_dms(degrees, decimals)


def awkward_angles(count):
    """Half of them lie a hair from a whole second, minute or degree."""
    rng = random.Random(4)
    for _ in range(count):
        yield rng.uniform(-90, 90)
        step = rng.choice([1, 60, 3600])
        yield rng.randint(-89 * step, 89 * step) / step + rng.choice([-1, 0, 1]) * 10 ** (
            rng.uniform(-16, -4)
        )


def test_text_is_correctly_rounded_and_reads_back():
    for number, degrees in enumerate(awkward_angles(3000)):
        decimals, axis = number % 13, (None, "lat", "lon")[number % 3]
        text = format_dms(degrees, decimals, axis)
        whole, minutes, seconds = map(Fraction, re.findall("[0-9.]+", text))
        assert minutes < 60 and seconds < 60, text
        written = (whole + minutes / 60 + seconds / 3600) * (-1 if set(text) & set("-SW") else 1)
        assert abs(written - Fraction(degrees)) * 3600 <= Fraction(1, 2 * 10**decimals), text
        assert parse_angle(text, axis=axis) == pytest.approx(float(written), rel=5e-16, abs=0)


@pytest.mark.parametrize("unit", Unit)
def test_every_unit_reads_back_as_number_and_as_text(unit):
    seconds = {
        Unit.DMS: 5.0001e-6,
        Unit.PACKED: 5.1e-9,
        Unit.PACKED_DECIMAL: 5.1e-9,
        Unit.PACKED_MINUTES: 3.1e-9,
        Unit.PACKED_HUNDREDTHS: 0.30001,
    }.get(unit, 2e-10)
    for degrees in awkward_angles(1000):
        written = format_angle(degrees, unit)
        for value in (written, str(written), str(written).replace(".", ",")):
            assert abs(parse_angle(value, unit, "lat") - degrees) * 3600 <= seconds, value


def mutations(count):
    rng = random.Random(5)
    alphabet = [*"0123456789" * 2, *" .,:+-−°º'\"′″dmsgeoNSEWKGDB{}\x00\n\u00a0²٣İſK\ud800", "deg"]
    for _ in range(count):
        letters = list(rng.choice([*SPELLINGS, ""]))
        for _ in range(rng.randint(1, 4)):
            at = rng.randint(0, len(letters))
            letters[at : at + rng.randint(0, 2)] = rng.choices(alphabet, k=rng.randint(0, 2))
        yield "".join(letters), rng.choice(list(Unit)), rng.choice(list(angles.LIMITS))


def test_fuzzed_text_gives_a_value_in_range_or_our_error():
    read = refused = 0
    for text, unit, axis in mutations(40_000):
        try:
            value = parse_angle(text, unit, axis)
        except AngleError as error:
            refused += bool(re.search("not a valid angle|is ambiguous", str(error)))
        else:
            assert value is None or abs(value) <= angles.LIMITS[axis], text
            read += 1
        try:
            number = parse_number(text)
        except NumberError:
            continue
        assert number is None or math.isfinite(number), text
    assert read > 4000 and read + refused == 40_000


@pytest.mark.parametrize("piece", ["1", "1 ", "1.", "1°", "'", "m1", "Â", "1" + " " * 999])
def test_time_is_linear_since_no_backtracking_pattern_sees_long_text(piece):
    patterns = set()

    def watch(frame, event, function):
        if event == "c_call" and isinstance(getattr(function, "__self__", None), re.Pattern):
            patterns.add(function.__self__.pattern)

    sys.setprofile(watch)
    try:
        with pytest.raises(AngleError) as caught:
            parse_angle(piece * (1_000_000 // len(piece)) + "!")
    finally:
        sys.setprofile(None)
    assert len(str(caught.value)) < 200
    assert patterns and not any(set("*+{") & set(pattern) for pattern in patterns)


@pytest.mark.parametrize(
    "text, expected",
    [("12,5", 12.5), ("−1 234,5", -1234.5), ("1.234,5", 1234.5), ("1,234,567", 1234567)],
)
def test_numbers(text, expected):
    assert parse_number(text) == expected


@pytest.mark.parametrize("text", ["12 m", "1,23,4", "1.234.5", "inf", "12 5"])
def test_not_numbers(text):
    with pytest.raises(NumberError, match=text):
        parse_number(text)


@pytest.mark.parametrize("unit", Unit)
@pytest.mark.parametrize(
    "cells",
    [
        [38.3, -0.5, 1, 95.0, math.inf, math.nan, 1e308],
        [0.5, NULL, None, True],
        ["0.5", "0,25", "", " 1 ", "95", "90.0000001", "+1", "1."],
        ["0.5", "38 30", "1.2.3", "-", NULL],
        ["1_0", "nan", "38°30'", 0.5],
        [],
    ],
)
def test_the_fast_column_reader_agrees_with_the_parser(cells, unit):
    values, reasons = read_angles(cells, unit, "lat")
    assert len(values) == len(cells)
    for row, cell in enumerate(cells):
        try:
            expected = parse_angle(None if cell is NULL else cell, unit, "lat")
        except AngleError as error:
            assert str(reasons.pop(row)) == str(error)
            expected = None
        assert np.isnan(values[row]) if expected is None else values[row] == expected
    assert not reasons


@pytest.mark.parametrize("unit", Unit)
def test_the_column_writer_agrees_with_the_formatter(unit):
    written = write_angles(np.array([-38.123, math.nan, math.inf]), unit)
    assert written == [format_angle(-38.123, unit), None, None]


def test_a_thousands_separator_is_not_taken_for_a_decimal_mark():
    values, reasons = read_numbers(["1,234", "12.5", "1.234"])
    assert list(reasons) == [0] and "ambiguous" in str(reasons[0])
    assert values[1:].tolist() == [12.5, 1.234]
    assert read_numbers(["1,234", "12,5"]).values.tolist() == [1.234, 12.5]


@pytest.mark.parametrize("text", ["0 -30 0", "0 -30", "0 0 -30", "38 -30", "0 −30 0"])
def test_a_minus_sign_on_a_later_part_is_not_dropped(text):
    with pytest.raises(AngleError):
        parse_angle(text)
    assert parse_angle("38 - 30") == parse_angle("38-30") == 38.5


def test_an_observed_angle_has_no_hemisphere():
    with pytest.raises(AngleError, match="compass"):
        parse_angle("57 16 08 S", axis="observed")


def test_the_published_spellings_of_judgments_and_statutes(shared_data):
    count = 0
    for path in (shared_data / "boundary-cases").glob("*.csv"):
        for row in csv.DictReader(path.read_text(encoding="utf-8").splitlines()):
            for axis in ("lat", "lon"):
                text = row[f"{axis}_published"]
                expected = float(row[axis]) if re.search("[NSEW]", text) else abs(float(row[axis]))
                assert angles.read_angle(text, axis=axis).doubt is None
                assert parse_angle(text, axis=axis) == pytest.approx(expected, abs=1e-9), text
                count += 1
    assert count >= 140


@pytest.mark.parametrize(
    "heading, axis, sign",
    [
        ("Longitude West", "lon", -1),
        ("LongitudeWest", "lon", -1),
        ("Long. - W.", "lon", -1),
        ("lon_w_deg", "lon", -1),
        ("Batı boylamı", "lon", -1),
        ("Lat (°S)", "lat", -1),
        ("LATITUDE NORTH", "lat", 1),
        ("Latitude of the west end", "lat", 0),
        ("Lat (D M S)", "lat", 0),
        ("lat_g", "lat", 0),
        ("Lat N/S", "lat", 0),
        ("Longitude (west negative)", "lon", 0),
        ("Longitude (negative, if west)", "lon", 0),
        ("Longitude (east positive west negative)", "lon", 0),
        ("Lon (+E/-W)", "lon", 0),
        ("Longitude (east negative)", "lon", -1),
        ("Lon (W-)", "lon", 0),
        ("Lon (- = W)", "lon", 0),
    ],
)
def test_the_hemisphere_in_a_heading(heading, axis, sign):
    assert heading_sign(heading, axis) == sign


def read_field(*batches, unit=Unit.DEGREES, sign=0):
    """The values, with None for NaN, the reasons and the warnings."""
    feedback = helpers.Log()
    reader = AngleReader(Log(feedback), "x", unit, "lon", sign, lambda: sum(batches, []))
    columns = [reader(batch) for batch in batches]
    values = [None if np.isnan(x) else x for column in columns for x in column.values]
    reasons = [str(reason) for column in columns for reason in column.reasons.values()]
    return values, reasons, feedback.warnings


@pytest.mark.parametrize("later, sign, name", [("3°E", -1, "west"), ("3°W", 1, "east")])
def test_a_later_row_settles_the_letter_o(later, sign, name):
    values, reasons, warnings = read_field(["55°30′O.", "+7", NULL], ["?", later, "1 O"])
    assert values == [sign * 55.5, 7, None, None, -sign * 3, sign]
    assert len(reasons) == 1 and len(warnings) == 1 and f"O is read as {name}" in warnings[0]


@pytest.mark.parametrize("others", [[], ["3°E", "3°W"], ["3° Ouest"]])
def test_the_letter_o_is_not_guessed(others):
    values, reasons, _ = read_field(["55°30′O.", *others])
    assert values[0] is None and "west in French and Spanish, and east in German" in reasons[0]


def test_a_known_hemisphere_serves_values_without_one():
    cells = [5.0, "5 30", "5°O", "+5", "5°E"]
    assert read_field(cells, sign=-1) == ([-5, -5.5, -5, 5, 5], [], [])
    assert read_field(cells, sign=1) == ([5, 5.5, 5, 5, 5], [], [])
    values, _, warnings = read_field([5.0], [-6.0], sign=-1)
    assert values == [-5, -6] and "with and without a minus sign" in warnings[0]


def test_a_last_part_without_a_mark_draws_one_warning():
    values, _, warnings = read_field(["67°08'9", "67°08'5"], ["67°08'3"])
    assert values[0] == pytest.approx(67 + 8 / 60 + 9 / 3600)
    assert len(warnings) == 1 and "67°08′9″" in warnings[0] and "67°08.9′" in warnings[0]
    assert not read_field(["67°08'9\"", "67°08'9.5", "67°08' 9", "67 08 9"])[2]


@pytest.mark.parametrize(
    "unit, first, second",
    [
        (Unit.PACKED, "662740", "662780"),
        (Unit.PACKED, 4887.038, 4807.038),
        (Unit.PACKED_HUNDREDTHS, 4807.0, 4807.038),
        (Unit.PACKED_DECIMAL, 38.25, 38.75),
        (Unit.DEGREES, "0030.5", "4807.038"),
        (Unit.DEGREES, "662740E", "662780E"),
        (Unit.RADIANS, 0.5, 38.5),
    ],
)
def test_a_row_that_contradicts_the_unit_casts_doubt_on_the_others(unit, first, second):
    _, reasons, warnings = read_field([first], [second], [second], unit=unit)
    assert reasons and len(warnings) == 1 and "probably misread" in warnings[0]


def test_a_slip_casts_no_doubt_on_the_unit():
    assert not read_field([38.5, 400.0, -9999.0, "38°61'"])[2]


def test_lengths_may_name_their_unit():
    cells = ["20606.9588 m", "1.5km", " 12\u00a0mm ", 7.0, "3 ft", "m", NULL]
    values, reasons = read_numbers(cells, METRES)
    assert values[:4].tolist() == [20606.9588, 1500, 0.012, 7] and list(reasons) == [4, 5]
    assert list(read_numbers(["12 m"]).reasons) == [0]
    assert list(read_numbers(["1,234 m", "12.5 m"], METRES).reasons) == [0]
