"""The expression functions, through QGIS's own evaluator."""

import html
import math
import re

import mpmath
import pytest
from qgis.core import QgsEllipsoidUtils, QgsExpression

import harness
from harita.algorithms.common.compat import is_null
from harita.ui import expressions
from helpers import make_layer, rows

NAMES = {
    "harita_convert_latitude",
    "harita_parse_angle",
    "harita_format_dms",
    "harita_mayr_forward",
    "harita_mayr_inverse",
}


def evaluate(text):
    expression = QgsExpression(text)
    assert not expression.hasParserError(), expression.parserErrorString()
    value = expression.evaluate()
    if expression.hasEvalError():
        raise ValueError(expression.evalErrorString())
    return None if is_null(value) else value


def in_group():
    return [item.name() for item in QgsExpression.Functions() if item.group() == "Harita"]


@pytest.mark.parametrize(
    "text, expected",
    [
        (
            "harita_convert_latitude('38°N', 'Geodetic', 'isometric', 'hayford', "
            "output_unit:='radians')",
            0.713845587733858,
        ),
        (
            "harita_convert_latitude(0.713845587733858, 'isometric', 'geodetic', 'Hayford', "
            "'radians', 'dms')",
            "38°00'00.00000\"N",
        ),
        (
            "harita_convert_latitude(45, 'geodetic', 'reduced', 'wgs84')",
            math.degrees(math.atan(1 - 1 / 298.257223563)),
        ),
        ("harita_convert_latitude(90, 'geodetic', 'isometric')", None),
        ("harita_convert_latitude(NULL, 'geodetic', 'isometric')", None),
        ("harita_convert_latitude(' ', 'geodetic', 'isometric')", None),
        (
            "harita_convert_latitude(50, 'geographic', 'Parametric', 'International 1924', 'grad')",
            math.degrees(math.atan(1 - 1 / 297)),
        ),
        ("harita_parse_angle(38.3, 'packed_decimal')", 38.5),
        ("harita_parse_angle(38.3, 'DD.MMSS', 'Latitude')", 38.5),
        ("harita_parse_angle(383000, 'DDMMSS')", 38.5),
        ("harita_parse_angle(3830, 'NMEA')", 38.5),
        ("harita_parse_angle(383075, 'packed_hundredths')", 38.5125),
        ("harita_parse_angle('28°30′B', axis:='lon')", -28.5),
        ("try(harita_parse_angle('38°61′'))", None),
        ("harita_format_dms(-0.2, 0)", "-0°12'00\""),
        ("harita_format_dms(29.99999999999, axis:='lon')", "30°00'00.00000\"E"),
        ("x(harita_mayr_forward(90, 60))", 6371007.181 * math.pi / 2 * math.sqrt(0.5)),
        (
            "y(harita_mayr_forward('90E', '60S', radius:=1))",
            -float(mpmath.quad(lambda u: mpmath.sqrt(mpmath.cos(u)), [0, mpmath.pi / 3])),
        ),
        ("x(harita_mayr_forward(150, 10, 150))", 0),
        ("x(harita_mayr_inverse(pi() / 2, 0, 150, 1))", -120),
        ("y(harita_mayr_inverse(0, y(harita_mayr_forward(0, 45, 0, 1, true)), 0, 1, true))", 45),
        ("harita_mayr_inverse(3, 1, radius:=1)", None),
        ("harita_mayr_forward('', 1)", None),
    ],
)
def test_values(text, expected):
    assert evaluate(text) == pytest.approx(expected, rel=1e-13)


def test_ellipsoidal_goes_through_the_authalic_latitude():
    authalic = "harita_convert_latitude(45, 'geodetic', 'authalic')"
    assert evaluate("y(harita_mayr_forward(0, 45, ellipsoidal:=true))") == pytest.approx(
        evaluate(f"y(harita_mayr_forward(0, {authalic}))"), abs=1e-6
    )


@pytest.mark.parametrize(
    "text, cause",
    [
        ("harita_convert_latitude(95, 'geodetic', 'reduced')", "beyond ±90"),
        ("harita_convert_latitude(5, 'geodetic', 'magnetic')", "not one of 'geodetic'"),
        ("harita_convert_latitude(5, 'geodetic', 'reduced', 'Mars')", "'Hayford'"),
        ("harita_parse_angle(make_point(1, 2))", "neither numbers nor text"),
        ("harita_format_dms(1, 1e9)", "0 to 12 decimals"),
        ("harita_mayr_forward(0, 0, radius:=0)", "radius must be positive"),
        ("harita_mayr_forward(0, 0, ellipsoidal:='perhaps')", "not one of"),
    ],
)
def test_errors_name_the_cause(text, cause):
    with pytest.raises(ValueError, match=cause):
        evaluate(text)


@pytest.mark.parametrize("name", sorted(NAMES))
def test_the_example_in_the_help_is_true(name):
    text = QgsExpression.Functions()[QgsExpression.functionIndex(name)].helpText()
    example, shown = map(html.unescape, re.findall("<code>(.*?)</code>", text)[-2:])
    value = evaluate(example)
    if isinstance(value, float):
        value = f"{value:.{len(shown.partition('.')[2])}f}"
    assert value == shown


def test_in_the_field_calculator():
    layer = make_layer("None", [(None, "38 30"), (None, None)], fields=[("lat", str)])
    parameters = {"FIELD_NAME": "d", "FORMULA": "harita_parse_angle(lat)"}
    output = harness.run("native:fieldcalculator", INPUT=layer, **parameters)["OUTPUT"]
    assert [row["d"] for row in rows(output)] == [38.5, None]
    assert QgsExpression(parameters["FORMULA"]).referencedColumns() == {"lat"}


def test_registered_once_without_an_interface_and_removed_on_unload(plugin):
    assert plugin.iface is None and set(in_group()) == NAMES
    expressions.register()
    assert sorted(in_group()) == sorted(NAMES)
    plugin.unload()
    assert not in_group()
    assert QgsExpression("harita_parse_angle(1)").hasParserError()
    plugin.initProcessing()
    assert evaluate("harita_parse_angle(1)") == 1


@pytest.mark.parametrize(
    "name",
    [f"EPSG:{code}" for code in (7001, 7004, 7008, 7011, 7015, 7019, 7022, 7024, 7030)],
)
def test_an_ellipsoid_may_be_named_as_qgis_names_it(name):
    shape = QgsEllipsoidUtils.ellipsoidParameters(name)
    expected = math.degrees(math.atan(shape.semiMinor / shape.semiMajor))
    found = evaluate(f"harita_convert_latitude(45, 'geodetic', 'reduced', '{name}')")
    assert found == pytest.approx(expected, abs=1e-13)
