import math

import pytest
from qgis.core import QgsProcessingException

from helpers import Log, rows, run


def compare(**parameters):
    result = run("compareconformal", **{"ORIGIN_LAT": 39, "ORIGIN_LON": 35, **parameters})
    return {row["projection"]: row for row in rows(result["OUTPUT"])}, result


def test_reproduces_hungers_coefficients():
    table, result = compare(DISTANCE=100000, ELLIPSOID=3)
    found = [table[name]["tau_coeff"] for name in ("Lagrange", "Roussilhe", "Hunger")]
    assert found == pytest.approx([0.0644, 0.1663, 0.0554], abs=1e-4)
    assert [row["kind"] for row in table.values()] == list(range(6))
    assert table["Gauss-Krueger"]["tau_coeff"] is None and not result.warnings


def test_tau_is_in_arcseconds_and_scale_covers_the_disc():
    table, _ = compare(DISTANCE=1e6, ELLIPSOID=3)
    assert table["Roussilhe"]["tau_max"] == pytest.approx(0.443, abs=6e-4)
    arc = 1e6 / 6373882
    assert table["Hunger"]["scale_max"] == pytest.approx(1 / math.cos(arc / 2) ** 2, abs=1e-5)
    assert table["Gauss-Krueger"]["scale_max"] == pytest.approx(1 / math.cos(arc), abs=1e-5)
    assert [row["scale_min"] for row in table.values()] == pytest.approx([1] * 6, abs=1e-7)


def test_the_vertex_shapes_the_conic():
    """The scale is greatest towards the vertex, where the closed form of the sphere gives it."""
    table, _ = compare(ELLIPSOID=7, VERTEX_LAT=59)
    d = math.radians(20)
    s = d - 5e5 / 6371008.8
    scale = math.sin(d) / math.sin(s) * (math.tan(s / 2) / math.tan(d / 2)) ** math.cos(d)
    assert table["Oblique conformal conic"]["scale_max"] == pytest.approx(scale, abs=1e-12)


@pytest.mark.parametrize(
    "parameters, empty, cause",
    [
        ({"ORIGIN_LAT": 0}, [0], "use the oblique Mercator"),
        ({"ORIGIN_LAT": -90}, [0, 2], "lies at the origin"),
        ({"ORIGIN_LAT": 70, "DISTANCE": 2.5e6}, [0, 1, 2], "seam"),
        ({"DISTANCE": 3.5e6}, [3, 4], "within 3100 km of the origin"),
    ],
)
def test_a_projection_that_cannot_hold_the_region_keeps_its_row(parameters, empty, cause, tmp_path):
    table, result = compare(REPORT=str(tmp_path / "r.html"), **parameters)
    assert [row["kind"] for row in table.values() if row["tau_max"] is None] == empty
    assert cause in result.warnings and cause in (tmp_path / "r.html").read_text()


def test_report(tmp_path):
    table, result = compare(REPORT=str(tmp_path / "r.html"))
    page = (tmp_path / "r.html").read_text()
    assert page.count("<svg") == 4 and f"{table['Hunger']['tau_max']:.5f}" in page
    assert "WGS 84" in page and "nan" not in page


@pytest.mark.parametrize(
    "parameters, cause",
    [
        ({"ORIGIN_LAT": 95}, "between -90 and 90"),
        ({"ORIGIN_LAT": None}, "ORIGIN_LAT"),
        ({"DISTANCE": 1e9}, "between 100 and 9000000"),
        ({"VERTEX_LON": 3}, "VERTEX_LAT. needs a value"),
    ],
)
def test_refusals(parameters, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        compare(**parameters)


def test_cancel():
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 20 and log.cancel())
    table, result = compare(feedback=log)
    assert len(table) == 2 and "Cancelled" in result.warnings
