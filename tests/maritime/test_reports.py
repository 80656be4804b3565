"""The reports on lines and limits, checked from their own text as the other side would."""

import hashlib
import html
import re
from datetime import datetime, timezone

import boundary_checks as brute
import numpy as np
import pytest
from boundary_scenes import MILE, box
from coast_layers import countries, paths, polygon

from harita.core.angles import parse_angle
from helpers import geometries, make_layer, run


class Page:
    def __init__(self, algorithm, folder, **parameters):
        self.result = run(algorithm, REPORT=str(folder / "report.html"), **parameters)
        self.text = (folder / "report.html").read_text("utf-8")
        self.chart = re.search("<svg.*</svg>", self.text)[0]
        #: The rows under each heading.
        self.tables = {
            html.unescape(title): [
                list(map(html.unescape, re.findall("<td.*?>(.*?)</td>", row)))
                for row in re.findall("<tr><td.*?</tr>", body)
            ]
            for title, body in (part.split("</h2>") for part in self.text.split("<h2>")[1:])
        }

    def points(self, start):
        """Of the last table whose title starts so, which is the one with all its points."""
        table = [rows for title, rows in self.tables.items() if title.startswith(start)][-1]
        return np.array([[parse_angle(row[2]), parse_angle(row[1])] for row in table])


def redrawn_gap(listed, geometry):
    """Metres from the geodesics between listed points to the drawn line, at their middles."""
    azimuth = brute.azimuths(*listed[:-1].T, *listed[1:].T)
    length = brute.distances(*listed[:-1].T, *listed[1:].T)
    return brute.gap_to(paths(geometry), *brute.travel(*listed[:-1].T, azimuth, length / 2)).max()


def test_haitis_listed_points_redraw_its_lines(world, tmp_path):
    given = {"INPUT": countries(world, "Haiti", "Dominican Rep."), "PARTY_FIELD": "NAME"}
    page = Page("equidistanceline", tmp_path, BASELINES=1, TOLERANCE=5, **given)
    exact = geometries(run("equidistanceline", BASELINES=1, TOLERANCE=0.05, **given)["OUTPUT"])
    assert len(exact) == len(page.tables["Ends of land borders"]) == 2
    for number, line in enumerate(exact, 1):
        assert redrawn_gap(page.points(f"Line {number}:"), line) < 5
    assert "Snapping distance: 0.010 m" in page.text
    assert "<td>Tie</td>" in page.text


def test_what_was_computed_when_and_from_what(tmp_path):
    path = tmp_path / "capes.csv"
    path.write_text("state,name,lat,lon\nA,Cape <One>,40,20\nB,Rock,40,21\nB,Far,40,30\n", "utf-8")
    before = datetime.now(timezone.utc).date().isoformat()
    page = Page("equidistanceline", tmp_path, INPUT=str(path), PARTY_FIELD="state")
    facts = dict(page.tables["Datum and parameters"] + page.tables["Inputs"])
    assert before <= facts["Date"][:10] <= datetime.now(timezone.utc).date().isoformat()
    assert re.match(r"Harita \d+\.\d+\.\d+, QGIS", facts["Software"])
    assert facts["Coasts"].startswith("capes") and facts["Features"] == "3"
    assert facts["SHA-256 of capes.csv"] == hashlib.sha256(path.read_bytes()).hexdigest()
    assert [row[2] for row in page.tables["Controlling base points"]] == ["Cape <One>", "Rock"]
    assert ">1 Cape &lt;One&gt;<" in page.chart and ">2 Rock<" in page.chart


def test_the_checksum_of_a_geopackage_follows_the_manual(tmp_path):
    import processing

    layer = make_layer("Polygon", [(polygon(box(0, 0, 1, 1)), "Ada")], fields=[("name", str)])
    path = str(tmp_path / "island.gpkg")
    processing.run("native:savefeatures", {"INPUT": layer, "OUTPUT": path})
    page = Page("maritimezones", tmp_path, INPUT=path)
    data = geometries(layer)[0].asWkb().data() + b"1\tAda\n"
    assert page.tables["Inputs"][2:] == [
        ["SHA-256 of the features", hashlib.sha256(data).hexdigest()]
    ]
    assert "Ada" not in page.chart


def test_both_parents_of_a_half_effect_line(tmp_path):
    features = [("Point (0 0)", "A", 1), ("Point (1 0)", "A", 0.5), ("Point (4 0)", "B", 1)]
    layer = make_layer("Point", features, fields=[("party", str), ("effect", float)])
    page = Page(
        "equidistanceline", tmp_path, INPUT=layer, PARTY_FIELD="party", EFFECT_FIELD="effect"
    )
    for title, lon in (("Line 1", 2.25), ("Full effect. Line F1", 2.5), ("No effect. Line N1", 2)):
        assert page.points(title)[:, 0] == pytest.approx(lon)
    assert page.chart.count("stroke-dasharray") == 2
    assert len(page.tables["Controlling base points"]) == 3


def test_a_limit_for_deposit_across_the_antimeridian(tmp_path):
    layer = make_layer("Polygon", [polygon(box(179.9, -17, 180.2, -16.8))], name="Island")
    page = Page("maritimezones", tmp_path, INPUT=layer, BASELINES=1, LIMITS="memory:")
    base = {row[0]: row[4:2:-1] for row in page.tables["Controlling base points"]}
    table = next(rows for title, rows in page.tables.items() if title.startswith("Limit 1: Island"))
    assert len(table) == 8 and sum(row[-1] == "At 12 M from the baseline" for row in table) == 4
    for row in table:
        if arc := re.fullmatch(r"Arc of 12 M about (\d)", row[-1]):
            metres = brute.distances(*map(parse_angle, [*row[2:0:-1], *base.pop(arc[1])]))
            assert metres == pytest.approx(12 * MILE, abs=1e-3)
    assert not base
    listed = page.points("Limit 1")
    assert listed[0].tolist() == listed[-1].tolist()
    assert redrawn_gap(listed, geometries(page.result["LIMITS"])[0]) < 1
    assert not re.search("href|src=|<script|nan", page.text)
