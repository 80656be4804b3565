"""Placing a sheet by its coasts, on sheets drawn by PROJ and by d3."""

import math

import numpy as np
import pytest
from drawn_maps import LISTED, DrawnMap, project
from drawn_sheets import ECKERT, HAMMER, MOLLWEIDE, ROBINSON
from osgeo import gdal
from placing import D3, d3_errors, inner_points
from qgis.core import QgsProcessingException
from sample_sheet import FOLDER, SHEET

from helpers import Log, geometries, make_layer, rows, run, run_and_load

SCAN, LAND = (str(FOLDER / name) for name in ("scan.png", "land.fgb"))


def place(drawn, folder, **parameters):
    path = drawn.write(str(folder / "sheet"))
    return run("placesheet", **{"TRACING" if drawn.is_tracing else "IMAGE": path}, **parameters)


def line_wkt(positions):
    return "LINESTRING(" + ",".join(f"{p.real} {p.imag}" for p in positions) + ")"


def sample_error(result):
    places, positions = inner_points(result["OUTPUT"], 150)
    x, y = SHEET.place(places.real + 150, places.imag)
    return np.abs(x + 1j * y - positions).max()


@pytest.mark.parametrize(
    "drawn",
    [
        DrawnMap("robin", 11, 1, "political", 4.5),
        DrawnMap("eqc", 150, 2, "relief", -2, 700),
        DrawnMap("wag4", -97.5, 3, "outline", -5),
        DrawnMap("mayr", 30, 4, "lines", 3, mirrored=True),
    ],
    ids=lambda drawn: drawn.definition,
)
def test_a_drawn_sheet_is_placed(drawn, tmp_path):
    result = place(drawn, tmp_path, RANKING="memory:")
    assert LISTED[result["BEST"]] == drawn.definition
    assert result["FITTED_MERIDIAN"] == pytest.approx(drawn.meridian, abs=0.6)
    assert result["FITTED_RADIUS"] == pytest.approx(drawn.radius, rel=1e-3)
    assert not result.warnings
    places, positions = inner_points(result["OUTPUT"], drawn.meridian)
    assert np.abs(drawn.at(places) - positions).max() < math.radians(0.3) * drawn.radius
    ranking = rows(result["RANKING"])
    assert (ranking[0]["value"], ranking[0]["rms"]) == (result["BEST"], result["RMS"])
    assert [row["plausible"] for row in ranking] == [True] + [False] * (len(LISTED) - 1)


@pytest.mark.parametrize("name", ["winkel3", "cylindricalEqualArea"])
def test_pictures_by_d3_are_placed_within_a_pixel(shared_data, name):
    result = run("placesheet", IMAGE=str(shared_data / "world-pictures" / f"{name}.png"))
    definition = D3[name][0]
    assert (LISTED[result["BEST"]], result["FITTED_MERIDIAN"]) == (definition, 0)
    assert d3_errors(name, result["OUTPUT"]).max() < 1
    # d3's cylinder has another standard parallel.
    assert ("stretched or sheared" in result.warnings) == (definition == "cea")
    if definition == "cea":
        assert run("identifyprojection", CONTROL_POINTS=result["OUTPUT"])["BEST"] == result["BEST"]


@pytest.mark.parametrize(
    ("drawn", "message"),
    [
        (DrawnMap("igh", style="outline", width=600), "control points"),
        (DrawnMap("moll", mirrored=True, width=600), "not found.*control points"),
        (DrawnMap("gall", width=600), "in the nearest, Miller, .*control points"),
        (DrawnMap("natearth2", 150, 5), "fit none of the projections"),
        (DrawnMap.seeded(312, "natearth2", True), r"Natural Earth, they are off by [1-4]\.\d°"),
        (DrawnMap("wink2", 0, 4, "lines"), "in the nearest, Natural Earth"),
    ],
    ids=[
        "interrupted",
        "mirror image",
        "another projection",
        "twin",
        "polar twin",
        "stretched twin",
    ],
)
def test_a_sheet_that_does_not_match_is_refused(drawn, message, tmp_path):
    with pytest.raises(QgsProcessingException, match=message):
        place(drawn, tmp_path)


def test_a_sky_map_is_refused(tmp_path):
    noise = np.fft.fft2(np.random.default_rng(0).normal(size=(300, 600)))
    waves = np.hypot(np.fft.fftfreq(600), np.fft.fftfreq(300)[:, None]) + 0.005
    x, y = np.meshgrid(np.linspace(-1, 1, 600), np.linspace(-1, 1, 300))
    sky = np.where(np.hypot(x, y) < 1, np.fft.ifft2(noise / waves**1.5).real, np.nan)
    path = str(tmp_path / "sky.tif")
    image = gdal.GetDriverByName("GTiff").Create(path, 600, 300, 1, gdal.GDT_Float32)
    image.GetRasterBand(1).WriteArray(sky)
    del image
    with pytest.raises(QgsProcessingException, match=r"not found.*control points"):
        run("placesheet", IMAGE=path)


def test_the_coasts_overrule_a_chosen_projection_with_a_warning():
    result = run("invertdigitized", INPUT=LAND, MATCH_COASTS=True, PROJECTION=MOLLWEIDE)
    assert "Hammer better than the chosen projection, which is not used" in result.warnings
    assert result["FITTED_RADIUS"] == pytest.approx(SHEET.radius, rel=1e-3)


def test_the_control_points_place_the_sheet_for_the_other_algorithms(tmp_path):
    report = tmp_path / "report.html"
    result = run("placesheet", IMAGE=SCAN, REPORT=str(report))
    assert sample_error(result) < 0.2
    again = run("invertdigitized", INPUT=LAND, CONTROL_POINTS=result["OUTPUT"])
    for name in ("FITTED_MERIDIAN", "FITTED_RADIUS"):
        assert again[name] == pytest.approx(result[name], abs=1e-5)
    page = report.read_text(encoding="utf-8")
    assert "data:image/jpeg;base64,/9j/" in page
    assert page.count("<circle") == result["OUTPUT"].featureCount() == 65


def test_the_control_points_carry_their_projection_and_their_stretch():
    def drawn(places):
        images = project("eck4", places)
        return images.real + 1.05j * images.imag

    lines = [line_wkt(drawn(ring)) for ring in DrawnMap("eck4").coasts]
    points = run("placesheet", TRACING=make_layer("LineString", lines, None))["OUTPUT"]
    (position,) = drawn(np.array([100 + 50j])).tolist()
    town = make_layer("Point", [f"POINT({position.real} {position.imag})"], None)
    result = run("invertdigitized", INPUT=town, CONTROL_POINTS=points)
    assert tuple(geometries(result["OUTPUT"])[0].asPoint()) == pytest.approx((100, 50), abs=0.1)
    assert not result.warnings


def test_a_stretched_sheet_with_few_coasts_needs_its_projection():
    americas = [ring for ring in DrawnMap("eck4").coasts if -170 < ring.real.mean() < -50]
    images = (project("eck4", ring) for ring in americas)
    lines = make_layer("LineString", [line_wkt(i.real + 1.05j * i.imag) for i in images], None)
    with pytest.raises(QgsProcessingException, match="too few coasts"):
        run("placesheet", TRACING=lines)
    result = run("placesheet", TRACING=lines, PROJECTION=ECKERT)
    assert result["FITTED_RADIUS"] == pytest.approx(1.05**0.5, rel=0.01)


def test_a_large_turned_and_transparent_scan_in_its_own_coordinates(tmp_path):
    colours = gdal.Translate("", SCAN, options="-of MEM -expand rgb -outsize 200% 200%")
    ink = np.rot90(255 - colours.ReadAsArray()[2])
    path = str(tmp_path / "ink.tif")
    options = ["ALPHA=YES"]
    turned = gdal.GetDriverByName("GTiff").Create(path, *ink.shape[::-1], 2, options=options)
    turned.GetRasterBand(2).WriteArray(ink)
    turned.SetGeoTransform([1000, 0.5, 0, 2000, 0, -0.5])
    del turned
    places, positions = inner_points(run("placesheet", IMAGE=path)["OUTPUT"], 150)
    x, y = SHEET.place(places.real + 150, places.imag)
    assert np.abs(1000 + 700j + 1j * (x + 1j * y) - positions).max() < 0.3


def test_a_chosen_projection_is_used_if_it_fits():
    loaded = run_and_load("placesheet", TRACING=LAND, PROJECTION=HAMMER, CENTRAL_MERIDIAN=-210)
    assert sample_error(loaded) < 0.3
    assert loaded["OUTPUT"].labelsEnabled()
    with pytest.raises(QgsProcessingException, match=r"chosen projection, Mollweide.*Hammer fits"):
        run("placesheet", TRACING=LAND, PROJECTION=MOLLWEIDE)


def test_twins_that_a_narrow_tracing_cannot_tell_apart_are_named():
    rings = DrawnMap("robin").coasts
    tropics = [part for ring in rings for part in _within(ring, 32)]
    lines = [line_wkt(project("robin", line)) for line in tropics]
    result = run("placesheet", TRACING=make_layer("LineString", lines, None), RANKING="memory:")
    assert "cannot be told from" in result.warnings
    assert next(row for row in rows(result["RANKING"]) if row["value"] == ROBINSON)["plausible"]


def _within(ring, latitude):
    parts = np.split(ring, np.flatnonzero(np.diff(np.abs(ring.imag) < latitude)) + 1)
    return [part for part in parts if len(part) > 1 and abs(part[0].imag) < latitude]


@pytest.mark.parametrize(
    ("algorithm", "parameters", "message"),
    [
        ("placesheet", {}, "Give either"),
        ("placesheet", {"IMAGE": SCAN, "TRACING": LAND}, "Give either"),
        ("placesheet", {"TRACING": LAND, "CENTRAL_MERIDIAN": 120}, "With this central meridian"),
        (
            "invertdigitized",
            {"INPUT": str(FOLDER / "control_points.fgb"), "MATCH_COASTS": True},
            "no lines or polygons",
        ),
    ],
)
def test_refusals(algorithm, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        run(algorithm, **parameters)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("size", "message"), [((1, 1), "too small"), ((900, 2), "too small"), ((240, 120), "not found")]
)
def test_a_blank_or_tiny_picture_is_refused(tmp_path, size, message):
    path = str(tmp_path / "blank.tif")
    gdal.GetDriverByName("GTiff").Create(path, *size).FlushCache()
    with pytest.raises(QgsProcessingException, match=message):
        run("placesheet", IMAGE=path)


def test_cancel_is_heard_while_matching():
    log = Log()
    log.progressChanged.connect(lambda percent: percent >= 30 and log.cancel())
    assert "BEST" not in run("placesheet", IMAGE=SCAN, feedback=log)
