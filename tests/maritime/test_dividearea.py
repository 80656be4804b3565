"""The divided area, against the closed formula for a box of meridians and parallels."""

import numpy as np
import pytest
from line_checks import GEOD, E, circle, rough_line
from qgis.core import QgsGeometry, QgsProcessingException

import harness
from helpers import geometries, make_layer, rows, run, run_and_load

BOX = "POLYGON((0 40,4 40,4 42,0 42,0 40))"
LINE = "LINESTRING(1 40,1 42)"
WEST, EAST = ("LINESTRING(0 40,0 42)", "A"), ("LINESTRING(4 40,4 41)", "B")


def box_km2(degrees, south=40, north=42):
    sine = np.sin(np.radians([south, north]))
    zone = GEOD.b**2 / 2 * (sine / (1 - GEOD.es * sine**2) + np.arctanh(E * sine) / E)
    return np.radians(degrees) * (zone[1] - zone[0]) / 1e6


def text(points):
    return ",".join(f"{x!r} {y!r}" for x, y in np.asarray(points).tolist())


def inputs(area=(BOX,), lines=(LINE,), coasts=(WEST, EAST)):
    return {
        "AREA": make_layer("MultiPolygon", area),
        "LINE": make_layer("MultiLineString", lines),
        "COASTS": make_layer("LineString", coasts, fields=[("party", str)]),
        "PARTY_FIELD": "party",
    }


def areas(result):
    assert all(geometry.isGeosValid() for geometry in geometries(result["OUTPUT"]))
    return [row["area_km2"] for row in rows(result["OUTPUT"])]


def doubts(result):
    """The warnings, but for those of a boundary whose edges are far from geodesics."""
    lines = result.warnings.splitlines()
    return [line for line in lines if "taken as drawn" not in line and "long edges" not in line]


def test_shares_report_and_style(tmp_path):
    report, coasts = tmp_path / "report.html", [WEST, (EAST[0], "<B>")]
    layer = run_and_load("dividearea", REPORT=str(report), **inputs(coasts=coasts))["OUTPUT"]
    east, west = GEOD.inv([4, 0], [40, 40], [4, 0], [41, 42])[2]
    assert [list(row.values()) for row in rows(layer)] == [
        ["<B>", *map(pytest.approx, (box_km2(3), east / 1e3, 0.75, east / (east + west)))],
        ["A", *map(pytest.approx, (box_km2(1), west / 1e3, 0.25, west / (east + west)))],
    ]
    assert [item.value() for item in layer.renderer().categories()] == ["<B>", "A"]
    page = report.read_text("utf-8")
    assert "1.000 : 0.333" in page and "<B>" not in page


@pytest.mark.parametrize("short", [-1, -1e-4, -1e-13, 0, 1e-13, 1e-7, 3e-4])
def test_a_line_that_ends_on_a_slanting_edge_within_rounding(short):
    area = "POLYGON((0 40,3 40.1,3 42.1,0 42,0 40))"
    line = f"LINESTRING(1 {40 + 0.1 / 3 + short},1 {42 + 0.1 / 3 - short})"
    result = run("dividearea", **inputs([area], [line]))
    strips = [box_km2(0.01, 40 + x / 30, 42 + x / 30) for x in np.arange(0.005, 3, 0.01)]
    assert areas(result) == pytest.approx([sum(strips[:100]), sum(strips[100:])], rel=1e-6)
    assert ("stops 33.3 m short at latitude 40.03" in result.warnings) == (short == 3e-4)
    assert bool(result.warnings) == (short == 3e-4)


@pytest.mark.parametrize("inland", [-0.3, -1e-9, 1e-9, 0.9])
def test_coasts_may_lie_off_the_edge_or_inside(inland):
    coasts = [(f"LINESTRING({inland} 40.1,{inland} 41.9)", "A"), ("LINESTRING(1.1 41,1.2 41)", "B")]
    result = run("dividearea", **inputs(coasts=coasts))
    assert areas(result) == pytest.approx([box_km2(1), box_km2(3)]) and not result.warnings


def test_adjacent_coasts_and_one_that_passes_the_boundary():
    coasts = [("LINESTRING(0 40,1.1 40)", "A"), ("LINESTRING(1.1 40,4 40)", "B")]
    result = run("dividearea", **inputs(coasts=coasts))
    assert areas(result) == pytest.approx([box_km2(1), box_km2(3)])
    assert "A, 9% faces others' waters, as it does those of B at latitude 40.0" in result.warnings


@pytest.mark.parametrize("listed", [True, False])
def test_an_enclave_goes_to_the_other_party(listed):
    belt, island = circle(2.5, 41, 22224), circle(2.5, 41, 500, 9)
    belt[-1] += 1e-7
    area = BOX[:-1] + f",({text(island)}))"
    coasts = [WEST, EAST] + [(f"LINESTRING({text(island)})", "A")] * listed
    result = run("dividearea", **inputs([area], [LINE, f"LINESTRING({text(belt)})"], coasts))
    waters, land = (abs(GEOD.polygon_area_perimeter(*r.T)[0]) / 1e6 for r in (belt, island))
    assert areas(result) == pytest.approx([box_km2(1) + waters - land, box_km2(3) - waters])
    assert ("go to A, though its coast does not face them" in result.warnings) != listed


def test_three_parties_and_lines_that_meet_within_rounding():
    lines = [
        "LINESTRING(1 40,1 41)",
        "LINESTRING(1 42,1 41.000001)",
        "LINESTRING(1.000002 41.5,5 41.5)",
    ]
    result = run("dividearea", **inputs([BOX], lines, [WEST, EAST, ("LINESTRING(2 42,3 42)", "C")]))
    assert areas(result) == pytest.approx([box_km2(1), box_km2(3, 40, 41.5), box_km2(3, 41.5, 42)])
    assert not doubts(result)
    sag = GEOD.inv(3, 41.5, *GEOD.npts(1, 41.5, 5, 41.5, 1)[0])[2]
    assert f"Feature 3 of the boundary is taken as drawn, up to {sag:.0f} m" in result.warnings


def test_a_line_that_runs_along_the_edge_leaves_no_slivers():
    line = "LINESTRING(1 40,1 41.999999,2 42.000001,3 41.999999,3.5 42)"
    result = run("dividearea", **inputs(lines=[line]))
    assert areas(result) == pytest.approx([box_km2(1), box_km2(3)]) and not doubts(result)
    assert [len(g.asMultiPolygon()) for g in geometries(result["OUTPUT"])] == [1, 1]


def test_a_part_that_no_coast_faces_goes_to_its_neighbour():
    result = run(
        "dividearea",
        **inputs([BOX, "POLYGON((0 43,4 43,4 44,0 44,0 43))"], ["LINESTRING(1 39,1 45)"]),
    )
    west = box_km2(1) + box_km2(1, 43, 44)
    assert areas(result) == pytest.approx([west, 3 * west]) and "go to B" in result.warnings


@pytest.mark.parametrize("meridian", [179, 180, -180, -179.5])
@pytest.mark.parametrize(
    "area",
    [
        "POLYGON((178 40,182 40,182 42,178 42,178 40))",
        "MULTIPOLYGON(((178 40,180 40,180 42,178 42,178 40)),"
        "((-180 40,-178 40,-178 42,-180 42,-180 40)))",
    ],
)
def test_the_antimeridian(area, meridian):
    coasts = [("LINESTRING(178 40,178 42)", "A"), ("LINESTRING(-179.4 41,-179.3 41)", "B")]
    line = f"LINESTRING({meridian} 40,{meridian} 42)"
    result, west = run("dividearea", **inputs([area], [line], coasts)), meridian % 360 - 178
    assert areas(result) == pytest.approx([box_km2(west), box_km2(4 - west)])
    shapes = geometries(result["OUTPUT"])
    assert [shape.area() for shape in shapes] == pytest.approx([2 * west, 8 - 2 * west])
    assert max(abs(v.x()) for shape in shapes for v in shape.vertices()) == 180
    assert not result.warnings


@pytest.mark.parametrize("seed", range(8))
def test_random_areas_with_islands(seed):
    """Against an overlay with all that is north of the line, on an equal-area map."""
    random = np.random.default_rng(seed)
    lon, lat = random.choice([180, random.uniform(-170, 170)]), random.uniform(-70, 70)

    def blob(centre, radius):
        z = radius * random.uniform(0.7, 1, 24) * np.exp(2j * np.pi * np.arange(24) / 24) + centre
        return f"({text(np.column_stack([z.real + lon, z.imag + lat])[[*range(24), 0]])})"

    islands = [blob(x + 1j * random.uniform(-0.3, 0.3), 0.12) for x in (-0.3, 0, 0.3)]
    area = f"POLYGON({blob(0, 1)},{','.join(islands)})"
    line = np.column_stack([np.linspace(-1.2, 1.2, 40), random.normal(0, 0.1, 40)]) + (lon, lat)
    north = f"POLYGON(({text([*line, (lon + 2, lat + 3), (lon - 2, lat + 3), line[0]])}))"
    pieces = [line[:20], line[19:][::-1]]
    coasts = [
        (f"LINESTRING({lon - 0.3} {lat + side},{lon + 0.3} {lat + side})", party)
        for party, side in (("A", random.uniform(0.5, 1.5)), ("B", -random.uniform(0.5, 1.5)))
    ]
    result = run("dividearea", **inputs([area], [f"LINESTRING({text(p)})" for p in pieces], coasts))

    whole, north = QgsGeometry.fromWkt(area), QgsGeometry.fromWkt(north)
    expected = []
    for side in (whole.intersection(north), whole.difference(north)):
        side = side.densifyByDistance(0.002)
        for number, vertex in enumerate([*side.vertices()]):
            side.moveVertex(vertex.x(), box_km2(1, lat, vertex.y()), number)
        expected.append(side.area())
    assert areas(result) == pytest.approx(expected, rel=1e-6)


def test_a_polar_area_in_a_projected_crs():
    square, crs = "POLYGON((-4e5 -4e5,4e5 -4e5,4e5 4e5,-4e5 4e5,-4e5 -4e5))", "EPSG:6931"
    coasts = [("LINESTRING(-4e5 -4e5,4e5 -4e5)", "A"), ("LINESTRING(-4e5 4e5,4e5 4e5)", "B")]
    result = run(
        "dividearea",
        AREA=make_layer("Polygon", [square], crs),
        LINE=make_layer("LineString", ["LINESTRING(-4e5 1e5,4e5 1e5)"], crs),
        COASTS=make_layer("LineString", coasts, crs, [("party", str)]),
        PARTY_FIELD="party",
    )
    assert areas(result) == pytest.approx([400_000, 240_000], rel=1e-6) and not doubts(result)


def test_median_lines_divide_the_zones_as_those_are_divided():
    """The line has several features and a junction, and the area another CRS."""
    centres = {"A": (179.5, -17), "B": (-179.4, -17.1), "C": (180.05, -18)}
    rings = [
        (text(circle(*centre, 2e4, 8) % (360, -360)), name) for name, centre in centres.items()
    ]
    rings.append((text(circle(-179.3, -17.9, 2e3, 4)), "A"))
    coasts = make_layer(
        "LineString", [(f"LINESTRING({r})", n) for r, n in rings], fields=[("party", str)]
    )
    options = {"INPUT": coasts, "PARTY_FIELD": "party"}
    zones = run("maritimezones", DISTANCE=60, **options)["OUTPUT"]
    line = run("equidistanceline", MAX_DISTANCE=60, **options)["OUTPUT"]
    area = harness.run("native:reprojectlayer", INPUT=zones, TARGET_CRS="EPSG:3460")["OUTPUT"]
    for source, precision in ((zones, 1e-5), (area, 1e-4)):
        result = run("dividearea", AREA=source, LINE=line, COASTS=coasts, PARTY_FIELD="party")
        assert areas(result) == pytest.approx(areas({"OUTPUT": zones}), rel=precision)
        assert not result.warnings


def test_a_simplified_line_leaves_the_shares_as_they_were():
    points = rough_line(200, 1, (0.5, 41), 3)
    line = make_layer("LineString", [f"LINESTRING({text([(0, 41), *points, (4, 41)])})"])
    simpler = run("simplifyboundary", INPUT=line, POINTS=5)["OUTPUT"]
    given = inputs(coasts=[("LINESTRING(0 40,4 40)", "A"), ("LINESTRING(0 42,4 42)", "B")])
    before, after = (areas(run("dividearea", **{**given, "LINE": one})) for one in (line, simpler))
    assert after == pytest.approx(before, rel=2e-4)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"lines": ["LINESTRING(1 40,1 41.9)"]}, "latitude 41.900000, longitude 1.000000, 11107 m"),
        ({"lines": ["LINESTRING(1 42,1 43)"]}, "between A and B.* B at latitude 40.5"),
        (
            {"area": ["POLYGON((0 40,1 41,0 42,0 40))", "POLYGON((4 40,3 41,4 42,4 40))"]}
            | {"lines": ["LINESTRING(4 43,5 44)"]},
            "outside, 111.1 km from the edge at latitude 42.000000, longitude 4.000000",
        ),
        ({"lines": [LINE, "LINESTRING(2 40,2 42)"]}, "latitude 41.0.*longitude 1.5.* every party"),
        (
            {"coasts": [WEST, ("LINESTRING(0.4 42,2.4 42)", "B")]},
            "told apart.* B, 30% .* latitude 42.0.*longitude 0.7",
        ),
        ({"coasts": [WEST, ("LINESTRING(1 38,1 39)", "B")]}, "B, at latitude 38.5.* as near"),
        ({"coasts": [WEST]}, "at least two parties"),
        ({"coasts": [WEST, EAST, (LINE, None)]}, "no party"),
        ({"coasts": [WEST, ("LINESTRING(4 40,4 40)", "B")]}, "no length"),
        ({"area": []}, r"\(AREA\) has no polygon"),
        ({"lines": [None]}, r"\(LINE\) has no line"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("dividearea", **inputs(**changes))
