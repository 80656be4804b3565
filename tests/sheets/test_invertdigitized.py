"""invertdigitized on sheets drawn by PROJ."""

import numpy as np
import pytest
from drawn_sheets import (
    ALL,
    FIELDS,
    HAMMER,
    MILLER,
    MOLLWEIDE,
    ROBINSON,
    VAN_DER_GRINTEN,
    WINKEL,
    Drawn,
    control_layer,
    ground_distance,
    wrapped,
)
from qgis.core import QgsGeometry, QgsProcessingException, QgsRectangle, QgsVectorLayer, QgsWkbTypes

import harness
from harita.algorithms.crs.catalog import world_projection
from harita.algorithms.crs.parts import wgs84, wkt
from harita.algorithms.geometry.wkb import geometry_of, paths_of
from harita.algorithms.sheets.tracing import BEND
from harita.core.angles import format_dms
from harita.core.projections.sheet import Sheet, SheetInverse
from helpers import Log, geometries, make_layer, rows, run, run_and_load

EARTH = 6371007.181
MERIDIAN_IN_GON = (
    'WKT:PROJCS["gon",GEOGCS["gon",DATUM["sphere",SPHEROID["sphere",6371000,0]],'
    'PRIMEM["Greenwich",0],UNIT["grad",0.015707963267949]],PROJECTION["Mollweide"],'
    'PARAMETER["central_meridian",50],UNIT["metre",1]]'
)


def invert(kind, features, crs=None, **parameters):
    layer = make_layer(kind, features, crs)
    return run("invertdigitized", INPUT=layer, REJECTED="memory:", **parameters)


def points_wkt(positions):
    return [f"POINT({p.real!r} {p.imag!r})" for p in np.ravel(positions).tolist()]


def ring_wkt(positions):
    closed = [*positions.tolist(), complex(positions[0])]
    return "POLYGON((" + ",".join(f"{p.real!r} {p.imag!r}" for p in closed) + "))"


def vertices(*shapes):
    return np.concatenate([path.points for shape in shapes for path in paths_of(shape)]).T


def places(result):
    return vertices(*geometries(result["OUTPUT"]))


def sphere_area(geometry):
    """Exact for edges that are straight in degrees, on the unit sphere."""
    total = 0.0
    for path in paths_of(geometry):
        lon, lat = np.radians(path.points[:, :2].T)
        mean_sine = np.sin((lat[1:] + lat[:-1]) / 2) * np.sinc(np.diff(lat) / (2 * np.pi))
        total += abs(np.diff(lon) @ mean_sine) * (1 if path.kind == 2 else -1)
    return total


def outline(drawn, step):
    latitude = np.linspace(-90, 90, round(180 / step) + 1)
    if drawn.index == VAN_DER_GRINTEN:
        # Its last 3° to a pole are a sixth of the way.
        latitude = 90 * np.sin(np.radians(latitude))
    side = np.full(len(latitude), 180)
    return np.concatenate([drawn.at(side, latitude), drawn.at(-side, -latitude)])


@pytest.fixture(scope="module")
def countries():
    layer = QgsVectorLayer(harness.world_map())
    shapes = [
        f.geometry() for f in layer.getFeatures() if f.geometry().area() > 60 or f["NAME"] == "Fiji"
    ]
    shapes = [shape.simplify(0.5).buffer(0, 1).densifyByDistance(1) for shape in shapes]
    return shapes, {m: [recentred(shape, m) for shape in shapes] for m in (0, 150, -90)}


def recentred(geometry, meridian):
    """In degrees from the meridian, cut at the edge of that map by GEOS."""
    pieces = []
    for turn in (-360, 0, 360):
        moved = QgsGeometry(geometry)
        moved.translate(turn - meridian, 0)
        piece = moved.intersection(QgsGeometry.fromRect(QgsRectangle(-180, -90, 180, 90)))
        pieces += [path for path in paths_of(piece) if path.kind >= 2]
    return QgsGeometry.unaryUnion([geometry_of(pieces).buffer(0, 1)]).densifyByDistance(1)


@pytest.mark.parametrize("index", [*range(12), VAN_DER_GRINTEN])
def test_the_world_comes_back_within_the_noise(countries, index):
    meridian, noise = (0, 150, -90)[index % 3], 0.02
    drawn = Drawn(index, meridian, 60, 2.5, 210 + 140j, mirrored=index % 2 == 1)
    random = np.random.default_rng(index)
    originals, centred = countries
    sheet = [drawn.geometry(shape, noise, random) for shape in centred[meridian]]
    result = invert("MultiPolygon", sheet, **drawn.by_control(noise), TOLERANCE=2000)
    assert result["REJECTED"].featureCount() == 0
    assert result["OUTPUT"].crs().authid() == "EPSG:4326"
    assert result["RMS"] == pytest.approx(noise * 2**0.5, rel=0.3)
    assert result["FITTED_RADIUS"] == pytest.approx(60, abs=0.01)
    assert result["FITTED_MERIDIAN"] == pytest.approx(meridian, abs=0.1)
    for original, traced, found in zip(originals, sheet, geometries(result["OUTPUT"])):
        box = found.boundingBox()
        assert -180 <= box.xMinimum() <= box.xMaximum() <= 180
        if box.width() == 360:
            assert found.isGeosValid()
        # The mean width of the strip between the two borders, in sheet units.
        strip = sphere_area(found.makeValid().symDifference(original)) * 60**2
        assert strip / traced.length() < 2 * noise


@pytest.mark.parametrize("index", ALL)
def test_every_point_comes_back_within_the_noise(index):
    drawn, random = Drawn(index, 11, 60, -4, 50j), np.random.default_rng(index)
    truth = drawn.at(*random.uniform([-175, -90], [175, 90], (500, 2)).T)
    shaken = truth + random.uniform(-0.1, 0.1, (500, 2)) @ [1, 1j]
    longitude, latitude = places(invert("Point", points_wkt(shaken), **drawn.by_control()))
    # Beside a pointed pole, a point may come back on the other edge.
    sides = [
        drawn.at(np.clip(wrapped(longitude - 11) + turn, -180, 180), latitude)
        for turn in (-360, 0, 360)
    ]
    assert np.abs(np.array(sides) - truth).min(axis=0).max() < 0.1 * 2**0.5


@pytest.mark.parametrize("method", [0, 1])
def test_the_world_from_qgis_own_mollweide(world, method):
    sheet = harness.run("native:reprojectlayer", INPUT=world, TARGET_CRS="ESRI:54009")["OUTPUT"]
    result = run("invertdigitized", INPUT=sheet, PROJECTION=MOLLWEIDE, METHOD=method)
    assert not result.warnings
    assert rows(result["OUTPUT"]) == rows(world)
    for original, found in zip(geometries(world), geometries(result["OUTPUT"])):
        assert found.isGeosValid() or not original.isGeosValid()
        wanted, kept = (vertices(shape).T @ [1, 1j] for shape in (original, found))
        inner = wanted[(np.abs(wanted.real) < 179.999) & (np.abs(wanted.imag) < 89)][::50]
        assert np.abs(inner[:, None] - kept).min(axis=1).max(initial=0) < 1e-9
        assert sphere_area(found) == pytest.approx(sphere_area(original), rel=2e-3)


@pytest.mark.parametrize(
    ("axes", "wkt"),
    [(0, "POINT({x} {y})"), (1, "POINT({y} {x})"), (2, "POINT({x} -{y})")],
)
@pytest.mark.parametrize("size", [{"RADIUS": 1}, {"EQUATOR_LENGTH": 4 * 2**0.5}])
def test_axes_and_sizes_on_the_papers_example(axes, wkt, size):
    point = QgsGeometry.fromWkt(wkt.format(x=1.3586567238, y=0.7441137169))
    point.translate(7, -3)
    result = invert("Point", [point], AXES=axes, ORIGIN_X=7, ORIGIN_Y=-3, **size)
    assert places(result).ravel() == pytest.approx([100, 40], abs=1e-7)
    assert (result["RMS"], result["FITTED_RADIUS"]) == (None, pytest.approx(1))


@pytest.mark.parametrize(("axes", "wkt"), [(0, "POINT(-{x} {y})"), (1, "POINT({y} -{x})")])
def test_longitudes_grow_to_the_left_on_a_sky_map(axes, wkt):
    point = wkt.format(x=1.3586567238, y=0.7441137169)
    result = invert("Point", [point], RADIUS=1, AXES=axes, CENTRAL_MERIDIAN=20, SKY=True)
    assert places(result).ravel() == pytest.approx([120, 40], abs=1e-7)


@pytest.mark.parametrize("name", ["page.points", "page.csv"])
def test_control_points_from_the_georeferencer_and_from_a_table(tmp_path, name):
    drawn = Drawn(MOLLWEIDE, radius=100, centre=300 - 150j)
    table = drawn.control(places=[(-120, 45), (-60, -30), (0, 0), (30, 60), (90, -45)]).tolist()
    lines = ["x,y,lon,lat", *(",".join(map(str, row)) for row in table)]
    if name.endswith("points"):
        lines = [
            f"#CRS: {wkt(wgs84())}",
            "mapX,mapY,sourceX,sourceY,enable,dX,dY,residual",
            *(f"{lon},{lat},{x},{y},1,0,0,0" for x, y, lon, lat in table),
            "10,10,377,-249,0,0,0,0",
        ]
    (tmp_path / name).write_text("\n".join(lines), encoding="utf-8")
    control = {"CONTROL_POINTS": str(tmp_path / name), "PROJECTION": MOLLWEIDE}
    result = invert("Point", points_wkt(drawn.at([100], [40])), **control)
    assert places(result).ravel() == pytest.approx([100, 40], abs=1e-6)
    assert not result.warnings


@pytest.mark.parametrize(("crs", "radius"), [("ESRI:54044", 6378137), ("ESRI:53044", 6371000)])
def test_esri_hammer_which_qgis_cannot_transform(crs, radius):
    result = invert("Point", points_wkt(Drawn(HAMMER, radius=radius).at([100], [40])), crs)
    assert places(result).ravel() == pytest.approx([100, 40], abs=1e-9)


@pytest.mark.parametrize(
    ("index", "crs"),
    [
        (0, "PROJ:+proj=hammer +lon_0=150 +x_0=2000000 +y_0=-70000 +R=6371000 +units=km"),
        (1, "PROJ:+proj=moll +lon_0=-90 +datum=WGS84 +units=us-ft"),
        (1, "PROJ:+proj=moll +lon_0=20 +pm=paris +ellps=WGS84 +towgs84=0,0,0"),
        (3, "ESRI:54008"),
        (4, "EPSG:6933"),
        (6, "ESRI:54042"),
        (8, "ESRI:54030"),
        (11, "EPSG:8859"),
        (2, {"CENTRAL_MERIDIAN": 35}),
        (2, {"ELLIPSOIDAL": True, "RADIUS": 100}),
    ],
)
def test_other_forms_of_a_projection_are_taken_from_the_crs(index, crs):
    truth = np.array([100 + 40j, -170 - 75j, 3 + 0j, 179.5 + 85j])
    layer = make_layer("Point", points_wkt(truth))
    if isinstance(crs, dict):
        sheet = run("reprojecttomayr", INPUT=layer, **crs)["OUTPUT"]
    else:
        sheet = harness.run("native:reprojectlayer", INPUT=layer, TARGET_CRS=crs)["OUTPUT"]
    found = places(run("invertdigitized", INPUT=sheet))
    assert ground_distance(*found, truth.real, truth.imag).max() < (
        10 if index == ROBINSON else 0.001
    )


@pytest.mark.parametrize(
    ("crs", "parameters", "message"),
    [
        (None, {}, "CONTROL_POINTS.*RADIUS.*EQUATOR_LENGTH.*CRS.*has no CRS"),
        ("EPSG:4326", {}, "CRS is WGS 84"),
        ("ESRI:54009", {"PROJECTION": 3}, "another projection: Mollweide"),
        ("ESRI:54009", {"SKY": True}, "A sky map must be placed"),
        ("ESRI:54044", {"CENTRAL_MERIDIAN": 30}, "that of the layer's CRS is 0"),
        (None, {"RADIUS": 0}, "RADIUS.*between"),
        (None, {"RADIUS": 1, "EDGE_TOLERANCE": 50}, "between 0 and 10"),
        (None, {"RADIUS": 1, "TOLERANCE": 1e-12}, "at least 0.001"),
    ],
)
def test_refusals(crs, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        invert("Point", ["POINT(0 0)"], crs, **parameters)


@pytest.mark.parametrize("method", [0, 1])
@pytest.mark.parametrize("index", [HAMMER, MOLLWEIDE])
def test_just_outside_snaps_and_far_outside_is_rejected(index, method):
    a, b = 2 * 2**0.5, 2**0.5
    near = [a + 0.0099 * a, -a - 0.001, 1j * b, -1j * (b + 0.01), -1e-9j + 1j * (b + 0.001)]
    far = [a + 0.0101 * a, a + b * 1j, 3j, 1e300]
    result = invert("Point", points_wkt(near + far), PROJECTION=index, RADIUS=1, METHOD=method)
    expected = [[180, 0], [-180, 0], [0, 90], [0, -90], [0, 90]]
    assert pytest.approx(np.array(expected), abs=1e-9) == places(result).T
    reasons = [row["reason"] for row in rows(result["REJECTED"])]
    assert len(reasons) == 4
    assert "outside the outline by 0.505%" in reasons[0]
    assert "up to 0.028 sheet units outside" in result.infos
    assert "Rejected features: 4" in result.warnings


@pytest.mark.parametrize("meridian", [0, 150, -17.67])
@pytest.mark.parametrize("index", ALL)
def test_the_traced_outline_is_the_whole_globe(index, meridian):
    drawn = Drawn(index, meridian, turn=1.5, centre=200 + 100j, mirrored=meridian > 0)
    ring = outline(drawn, 3)
    at_pole = np.isin(np.arange(122) % 61, [0, 60])
    ring = ring[
        at_pole | (np.abs(ring - np.roll(ring, 1)) > 1) & (np.abs(ring - np.roll(ring, -1)) > 1)
    ]
    noisy = ring + np.random.default_rng(index).normal(0, 0.04, (len(ring), 2)) @ [1, 1j]
    shapes = [ring_wkt(ring), ring_wkt(noisy[::-1]), ring_wkt(np.roll(noisy, 20))]
    placement = drawn.by_control(0.05)
    result = invert("Polygon", shapes, **placement, CENTRAL_MERIDIAN=meridian)
    found = geometries(result["OUTPUT"])
    assert [shape.isGeosValid() for shape in found] == [True] * 3
    assert [shape.area() for shape in found] == pytest.approx([360 * 180] * 3, rel=1e-9)


@pytest.mark.parametrize("meridian", [0, 150])
@pytest.mark.parametrize("index", ALL)
@pytest.mark.parametrize("with_pole", [False, True])
def test_a_polar_cap_reaches_its_pole(index, meridian, with_pole):
    drawn = Drawn(index, meridian)
    # These two are so tall that 1° from the pole is far inside the edge tolerance.
    last = {MILLER: [-89.8], VAN_DER_GRINTEN: [-89.5, -89.9, -89.99]}.get(index, [])
    side = np.concatenate([np.arange(-71.0, -90, -1), last, [-90] * with_pole])
    parallel = drawn.at(np.linspace(-180, 180, 361), np.full(361, -70))
    ring = np.concatenate(
        [parallel, drawn.at(180 + 0 * side, side), drawn.at(0 * side - 180, side[::-1])]
    )
    if index == WINKEL and not with_pole:
        # Its last chord, 1° from the pole, would be farther inside than the edge tolerance.
        ring = np.insert(ring, 380, drawn.at([180, -180], [-89.5, -89.5]))
    (cap,) = geometries(invert("Polygon", [ring_wkt(ring)], **drawn.by_radius())["OUTPUT"])
    assert cap.isGeosValid()
    assert len(paths_of(cap)) == 1
    assert cap.area() == pytest.approx(360 * 20, rel=1e-4)
    assert cap.boundingBox().yMinimum() == -90


def test_a_chord_from_edge_to_edge_is_a_parallel_and_not_the_outline():
    drawn = Drawn(MOLLWEIDE)
    lines = [f"LINESTRING(-180 {lat},180 {lat})" for lat in (0, 60, 88)] + [
        "LINESTRING(0 -90,0 90)"
    ]
    result = invert("MultiLineString", list(map(drawn.geometry, lines)), **drawn.by_radius())
    for line, found in zip(lines, geometries(result["OUTPUT"])):
        assert found.hausdorffDistance(QgsGeometry.fromWkt(line)) < 1e-6
    cap = drawn.geometry("POLYGON((-180 87,180 87,0 90,-180 87))")
    (found,) = geometries(invert("MultiPolygon", [cap], **drawn.by_radius())["OUTPUT"])
    assert found.area() == pytest.approx(360 * 3)


def test_meridians_end_on_a_pointed_pole_at_their_own_longitude():
    drawn = Drawn(HAMMER, 20)
    lines = [QgsGeometry.fromWkt(f"LINESTRING({lon} -90,{lon} 90)") for lon in (-180, 75)]
    sheet = [drawn.geometry(line.densifyByDistance(0.1)) for line in lines]
    edge, inner = geometries(invert("MultiLineString", sheet, **drawn.by_radius())["OUTPUT"])
    assert set(vertices(edge)[0]) == {-160}
    assert np.abs(vertices(inner)[0] - 95).max() < 0.1


def test_the_halves_of_a_feature_are_joined_and_cut_at_180():
    drawn = Drawn(HAMMER, 150)
    boxes = [
        "MULTIPOLYGON(((170 10,180 10,180 20,170 20,170 10)),"
        "((-180 10,-170 10,-170 20,-180 20,-180 10)))",
        "POLYGON((20 10,40 10,40 20,20 20,20 10))",
    ]
    sheet = [drawn.geometry(QgsGeometry.fromWkt(box).densifyByDistance(1)) for box in boxes]
    joined, cut = geometries(invert("MultiPolygon", sheet, **drawn.by_radius())["OUTPUT"])
    assert [len(paths_of(joined)), len(paths_of(cut))] == [1, 2]
    assert joined.boundingBox().toString(1) == "-40.0,10.0 : -20.0,20.0"
    assert [joined.area(), cut.area()] == pytest.approx([200, 200], rel=1e-3)


@pytest.mark.parametrize("index", ALL)
def test_edges_keep_their_course(index):
    drawn, tolerance = Drawn(index), 1000
    ends = drawn.at(*np.random.default_rng(index).uniform([-180, -90], [180, 90], (24, 2)).T)
    ends = np.append(ends, drawn.at([40, 100, -170, 170], [90, 20, 88, 89])).reshape(-1, 2)
    lines = [f"LINESTRING({a.real} {a.imag},{b.real} {b.imag})" for a, b in ends]
    result = invert("LineString", lines, **drawn.by_radius(), TOLERANCE=tolerance)
    inverse = SheetInverse(Sheet.upright(world_projection(index), 60))
    for (a, b), found in zip(ends, geometries(result["OUTPUT"])):
        true = a + np.linspace(0, 1, 200) * (b - a)
        for longitude, latitude in zip(*inverse(true.real, true.imag)):
            line = vertices(found) - [[longitude], [latitude]]
            line = line[0] * np.cos(np.radians(latitude)) + 1j * line[1]
            step = np.diff(line) + 1e-30
            along = np.clip(-(line[:-1] * step.conj()).real / np.abs(step) ** 2, 0, 1)
            assert np.radians(np.abs(line[:-1] + along * step).min()) * EARTH < tolerance


@pytest.mark.parametrize("index", ALL)
def test_the_bound_that_spares_short_edges_holds(index):
    projection, random = world_projection(index), np.random.default_rng(5)
    start = random.uniform([-180, 0], [180, 90], (20000, 2)).T
    start[1, ::2] = 90 - 10 ** random.uniform(-2, 1, 10000)
    end = np.clip(start + random.normal(0, 1, start.shape), [[-180], [0]], [[180], [89.99]])
    middle = np.add(projection.forward(*start), projection.forward(*end)) / 2
    true = SheetInverse(Sheet.upright(projection, 1))(*middle)
    shrink = np.cos(np.radians(true[1]))
    offset, step = (part[0] * shrink + 1j * part[1] for part in (true - start, end - start))
    gap = np.radians(np.abs((offset * step.conj()).imag) / np.abs(step))
    east, north = np.radians(end - start)
    bound = BEND * (east**2 + north**2 / (1 - np.maximum(start[1], end[1]) / 90))
    assert (gap <= bound + 4 * projection.precision).all()


def test_attributes_measures_holes_and_empty_geometry_are_kept():
    shapes = [
        ("POLYGON ZM((0 0 1 5,9 0 1 5,9 9 1 5,0 0 1 5),(5 1 2 6,8 1 2 6,8 4 2 6,5 1 2 6))", "a"),
        (None, "b"),
        ("POLYGON ZM((170 0 1 1,170.1 0 1 1,170.1 0.1 1 1,170 0 1 1))", "<b>c</b>"),
    ]
    layer = make_layer("PolygonZM", shapes, None, [("reason", str)])
    result = run("invertdigitized", INPUT=layer, RADIUS=60, REJECTED="memory:")
    assert result["OUTPUT"].wkbType() == QgsWkbTypes.Type.MultiPolygonZM
    assert rows(result["OUTPUT"]) == [{"reason": "a"}, {"reason": "b"}]
    shell, hole = paths_of(geometries(result["OUTPUT"])[0])
    assert (shell.points[:, 2:] == [1, 5]).all() and (hole.points[:, 2:] == [2, 6]).all()
    (flat,) = rows(result["REJECTED"])
    assert "no area inside" in flat["reason_2"]
    assert invert("Polygon", [], RADIUS=1)["OUTPUT"].featureCount() == 0
    assert (
        invert("Polygon", ["POLYGON((0 0,9 0,0 9,0 0))"], RADIUS=1)["REJECTED"].featureCount() == 1
    )


def test_a_part_that_lies_wholly_outside_is_not_lost_silently():
    parts = "MULTIPOLYGON(((0 0,9 0,9 9,0 0)),((170 0,170.1 0,170.1 0.1,170 0)))"
    result = invert("MultiPolygon", [parts], RADIUS=60)
    assert len(paths_of(geometries(result["OUTPUT"])[0])) == 1
    assert "part of a polygon at (170, 0)" in result.warnings


def test_control_points_in_any_spelling_with_their_residuals():
    drawn = Drawn(MOLLWEIDE, 30, turn=1)
    table = drawn.control(0.05).tolist()
    for row in table:
        row[2:] = format_dms(row[2], 0, "lon"), f" {row[3]:.1f}".replace(".", ",")
    table[3][3], table[5][2], table[8][3] = "60 N", "38°61'", None
    control = control_layer(table, str)
    layers = run_and_load(
        "invertdigitized",
        INPUT=control,
        PROJECTION=MOLLWEIDE,
        CONTROL_POINTS=control,
        RESIDUALS="memory:",
        **FIELDS,
    )
    residuals = rows(layers["RESIDUALS"])
    assert [row["outlier"] for row in residuals[:9]] == [0, 0, 0, 1, 0, None, 0, 0, None]
    miss = drawn.at([0], [-60]) - drawn.at([0], [60])
    assert residuals[3]["dx"] + 1j * residuals[3]["dy"] == pytest.approx(miss[0], abs=0.2)
    assert max(row["residual"] for row in residuals[9:]) < 0.2
    assert len(layers["RESIDUALS"].renderer().categories()) == 2

    result = invert("Point", [], PROJECTION=MOLLWEIDE, CONTROL_POINTS=control, RADIUS=1, **FIELDS)
    for text in (
        "point 4 (longitude 30, latitude 60)",
        "point 6 is left out",
        "38°61'",
        "(RADIUS) is not used",
    ):
        assert text in result.warnings


def test_unreadable_control_points_are_named_as_the_cause():
    control = control_layer(
        [(0.0, 0.0, "0", "0"), (9.0, 0.0, "9", "0"), (0.0, 9.0, "0", "9 E")], str
    )
    with pytest.raises(QgsProcessingException, match="only 2 of 3 can be read.*point 3.*9 E"):
        invert("Point", [], CONTROL_POINTS=control, **FIELDS)


def test_the_wrong_projection_is_warned_of():
    result = invert("Point", [], **{**Drawn(HAMMER).by_control(0.05), "PROJECTION": MOLLWEIDE})
    assert "fit poorly" in result.warnings


def test_the_fields_of_control_points_are_found_by_their_names():
    table = Drawn(HAMMER, 30).control().tolist()
    result = invert("Point", [], CONTROL_POINTS=control_layer(table))
    assert result["FITTED_MERIDIAN"] == pytest.approx(30, abs=1e-5)
    unnamed = make_layer("Point", [("POINT(0 0)", 0, 0)], None, [("lon", int), ("note", int)])
    with pytest.raises(QgsProcessingException, match="LAT_FIELD"):
        invert("Point", [], CONTROL_POINTS=unnamed)


def test_cancel_stops_the_run():
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 0 and log.cancel())
    result = invert("Point", ["POINT(1 1)"] * 20000, RADIUS=1, feedback=log)
    assert result["OUTPUT"].featureCount() < 20000


@pytest.mark.parametrize("index", [0, 1, 2, 3, 4, 7])
def test_random_polygons_on_the_outline_stay_valid_and_keep_their_area(index):
    random = np.random.default_rng(index)
    drawn = Drawn(index, round(random.uniform(-180, 180), 2))
    edge = QgsGeometry.fromWkt(ring_wkt(outline(drawn, 0.1))).buffer(0, 1)
    allowed = edge.buffer(1, 3).simplify(0.05)
    shapes = []
    for lon, lat in zip(
        random.choice([-180, 180], 60), random.uniform(-120, 120, 60).clip(-90, 90)
    ):
        turns = np.exp(1j * np.sort(random.uniform(0, 2 * np.pi, 12)))
        star = (
            drawn.at([lon], [lat])
            + random.uniform(0.2, 1, 12) * random.choice([3, 20, 150]) * turns
        )
        shapes.append(QgsGeometry.fromWkt(ring_wkt(star)).buffer(0, 1).intersection(allowed))
    shapes = [shape for shape in shapes if shape.intersection(edge).area()]
    dense = [shape.densifyByDistance(0.25) for shape in shapes]
    result = invert("MultiPolygon", shapes + dense, **drawn.by_radius(), TOLERANCE=300)
    assert result["REJECTED"].featureCount() == 0
    for number, found in enumerate(geometries(result["OUTPUT"])):
        assert found.isGeosValid()
        assert QgsRectangle(-180, -90, 180, 90).contains(found.boundingBox())
        expected = shapes[number % len(shapes)].intersection(edge)
        gain = (sphere_area(found) * 60**2 - expected.area()) / expected.length()
        # A long edge that just dips into the map is taken to follow the outline.
        assert -0.004 < gain < (0.005 * 360 if number < len(shapes) else 0.004)


TROPICS = [(lon, lat) for lon in (-60, 0, 60) for lat in (-30, 0, 30)]
EUROPE = [(lon, lat) for lon in (0, 15, 30) for lat in (40, 50, 60)]


@pytest.mark.parametrize(
    ("index", "name", "region", "fit"),
    [(5, "Aitoff", TROPICS, 0), (1, "Mollweide", EUROPE, 0), (1, "Mollweide", EUROPE, 1)],
)
def test_a_wrong_projection_that_fits_near_the_points_is_named(index, name, region, fit):
    placed = {**Drawn(index).by_control(0.03, region), "FIT": fit, "CENTRAL_MERIDIAN": 0}
    assert "much better" not in invert("Point", ["POINT(0 0)"], **placed).warnings
    result = invert("Point", ["POINT(0 0)"], **{**placed, "PROJECTION": HAMMER})
    assert "fit poorly" not in result.warnings
    assert f"much better as {name}" in result.warnings


def test_a_wrong_meridian_that_fits_near_the_points_is_named():
    placed = Drawn(HAMMER, 5).by_control(0.0, TROPICS)
    result = invert("Point", ["POINT(0 0)"], **placed, CENTRAL_MERIDIAN=0)
    assert "fit poorly" not in result.warnings
    assert "Hammer with the central meridian 5.0°" in result.warnings


def test_points_in_one_corner_do_not_place_the_whole_map():
    for region, warned in ((EUROPE, True), (None, False)):
        placed = Drawn(HAMMER).by_control(0.15, region)
        result = invert("Point", ["POINT(0 0)"], **placed, CENTRAL_MERIDIAN=0)
        assert ("Far from the control points" in result.warnings) == warned


def test_longitudes_that_count_westwards_are_noticed():
    control = control_layer((Drawn(HAMMER, turn=2).control() * [1, 1, -1, 1]).tolist())
    result = invert("Point", ["POINT(0 0)"], CONTROL_POINTS=control, **FIELDS)
    assert "signs of the longitudes" in result.warnings


@pytest.mark.parametrize(
    ("details", "meridian"),
    [("+lon_0=200", -160), ("+pm=paris +lon_0=10", 12.33722917), ("+pm=ferro", -53 / 3)],
)
@pytest.mark.parametrize("size", [{}, {"RADIUS": EARTH}])
def test_the_meridian_of_the_crs_counts_from_greenwich(details, meridian, size):
    crs = f"PROJ:+proj=moll +R={EARTH} {details}"
    position = Drawn(MOLLWEIDE, radius=EARTH).at([50], [20])
    result = invert("Point", points_wkt(position), crs, PROJECTION=MOLLWEIDE, **size)
    assert result["FITTED_MERIDIAN"] == pytest.approx(meridian, abs=1e-7)
    assert places(result).ravel() == pytest.approx([meridian + 50, 20], abs=1e-7)


@pytest.mark.parametrize("size", [{}, {"RADIUS": 6371000}])
def test_a_central_meridian_in_gon(size):
    result = invert("Point", ["POINT(0 0)"], MERIDIAN_IN_GON, PROJECTION=MOLLWEIDE, **size)
    assert geometries(result["OUTPUT"])[0].asPoint().x() == pytest.approx(45, abs=1e-9)
