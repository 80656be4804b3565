"""Placing a sheet by control points, and identifying its projection."""

import itertools

import numpy as np
import pytest
from drawn_maps import LISTED
from drawn_sheets import (
    ALL,
    CYLINDERS,
    CYLINDRICAL,
    FIELDS,
    HAMMER,
    MOLLWEIDE,
    ROBINSON,
    SINUSOIDAL,
    Drawn,
    control_layer,
    crossings,
    wrapped,
)
from qgis.core import QgsProcessingException

from harita.algorithms.crs.catalog import world_projection
from harita.core.errors import HaritaError
from harita.core.projections.sheet_fit import fit_sheet
from helpers import Log, rows, run

SIX = [(-150, 30), (-60, -45), (0, 60), (30, -15), (120, 45), (150, -30)]


def fitted(drawn, table, **options):
    return fit_sheet(world_projection(drawn.index), *table.T, **options)


def misplacement(drawn, fit):
    longitude, latitude = np.array(SIX, float).T + [[drawn.meridian], [0]]
    x, y = fit.sheet.place(longitude, latitude)
    return np.abs(x + 1j * y - drawn.place(longitude, latitude)).max()


@pytest.mark.parametrize("index", ALL)
def test_an_exact_sheet_is_found_exactly(index):
    random = np.random.default_rng(index)
    meridian, turn = random.uniform(-180, 180, 2).round(3)
    drawn = Drawn(index, meridian, 47.5, turn, 5e5 + 4e6j, mirrored=index % 2 == 1)
    fit = fitted(drawn, drawn.control())
    assert fit.sheet.central_meridian == pytest.approx(meridian, abs=1e-5)
    assert (fit.sheet.radius, fit.sheet.rotation) == pytest.approx((47.5, turn), abs=1e-5)
    assert fit.sheet.mirrored == drawn.mirrored
    assert fit.rms < 1e-5
    assert not fit.outliers.any()


def test_the_fit_is_the_least_squares_one():
    optimize = pytest.importorskip("scipy.optimize")
    table = Drawn(HAMMER, 25, 60, 3, 200 + 100j).control(0.3, SIX)

    def misses(values):
        meridian, radius, turn, x, y = values
        miss = table[:, :2] @ [1, 1j]
        miss = miss - Drawn(HAMMER, meridian, radius, turn, x + 1j * y).place(*table[:, 2:].T)
        return np.concatenate([miss.real, miss.imag])

    best = optimize.least_squares(misses, [25, 60, 3, 200, 100], xtol=1e-13, ftol=1e-13)
    fit = fitted(Drawn(HAMMER), table)
    assert np.concatenate([fit.residuals.real, fit.residuals.imag]) == pytest.approx(
        best.fun, abs=1e-4
    )
    variance = np.linalg.inv(best.jac.T @ best.jac)[0, 0] * (best.fun @ best.fun) / 7
    assert fit.meridian_error == pytest.approx(np.sqrt(variance), rel=1e-3)


def test_the_affine_fit_takes_up_shrunk_paper():
    drawn = Drawn(MOLLWEIDE, -90, turn=2, stretch=0.97, mirrored=True)
    assert fitted(drawn, drawn.control(0.05)).rms > 0.5
    fit = fitted(drawn, drawn.control(0.05), affine=True)
    assert misplacement(drawn, fit) < 0.08
    assert fit.sheet.radius == pytest.approx(60 * np.sqrt(0.97), abs=0.02)


@pytest.mark.parametrize(("meridian", "given"), itertools.product([0, 150], [False, True]))
def test_points_on_the_edge_may_be_named_for_either_side(meridian, given):
    drawn = Drawn(HAMMER, meridian, turn=1)
    table = drawn.control(0.05, [(-180, 0), (180, 0), (0, 90), (0, -90), (-180, 45), (60, 30)])
    table[[0, 1, 4], 2] = wrapped(np.array(meridian + 180))
    fit = fitted(drawn, table, central_meridian=meridian if given else None)
    assert not fit.outliers.any()
    assert misplacement(drawn, fit) < 0.2


@pytest.mark.parametrize("mirrored", [False, True])
@pytest.mark.parametrize(("index", "meridian"), [(HAMMER, None), (MOLLWEIDE, 0), (ROBINSON, None)])
def test_the_signs_of_180_tell_the_sheet_from_its_mirror_image(index, meridian, mirrored):
    drawn = Drawn(index, turn=1, centre=300 + 200j, mirrored=mirrored)
    table = drawn.control(0.05, [(-180, 0), (180, 0), (0, 90), (0, -90), (0, 0), (180, 60)])
    fit = fitted(drawn, table, central_meridian=meridian)
    assert fit.sheet.mirrored == mirrored
    assert misplacement(drawn, fit) < 0.2
    table[0, 2] = 180
    with pytest.raises(HaritaError, match="mirror image"):
        fitted(drawn, table, central_meridian=meridian)


@pytest.mark.parametrize("row", range(6))
@pytest.mark.parametrize("slip", ["sign", "ten degrees", "swap", "position"])
def test_one_mistake_among_six_is_found(row, slip):
    drawn = Drawn(MOLLWEIDE if row % 2 else HAMMER, 10, turn=-2, centre=300 + 200j)
    table = drawn.control(0.1, SIX, seed=row)
    x, y, lon, lat = table[row]
    table[row] = {
        "sign": (x, y, lon, -lat),
        "ten degrees": (x, y, lon + 10, lat),
        "swap": (x, y, lat, np.clip(lon, -90, 90)),
        "position": (1000 * x, y, lon, lat),
    }[slip]
    fit = fitted(drawn, table)
    assert np.flatnonzero(fit.outliers).tolist() == [row]
    assert misplacement(drawn, fit) < 0.5


def test_several_mistakes_do_not_hide_each_other():
    drawn = Drawn(HAMMER, 150, turn=4)
    table = drawn.control(0.1)
    wrong = [1, 3, 8, 9, 22, 25, 26, 30]
    table[wrong, 3] *= -1
    assert np.flatnonzero(fitted(drawn, table).outliers).tolist() == wrong


def test_sound_points_are_seldom_flagged():
    drawn = Drawn(HAMMER, 30)
    tables = [drawn.control(0.2, SIX if seed % 2 else None, seed) for seed in range(200)]
    assert sum(fitted(drawn, t, central_meridian=30).outliers.any() for t in tables) <= 3


def test_a_part_of_the_map_is_enough():
    drawn = Drawn(HAMMER, -20, 500, 1)
    places = list(itertools.product([40, 55, 70], [30, 40, 50]))
    fit = fitted(drawn, drawn.control(0.05, places))
    assert abs(fit.sheet.central_meridian + 20) < 3 * fit.meridian_error < 1


@pytest.mark.parametrize(
    ("index", "places", "options", "message"),
    [
        (HAMMER, SIX[:2], {}, "Too few"),
        (HAMMER, SIX[:2] * 3, {}, "Too few"),
        (HAMMER, SIX[:3], {"affine": True}, "at least 4"),
        (HAMMER, [(lon, 0) for lon in range(-150, 151, 60)], {}, "collinear"),
        (MOLLWEIDE, [(lon, 45) for lon in range(-150, 151, 60)], {}, "collinear"),
        (HAMMER, [(0, lat) for lat in range(-60, 61, 30)], {"central_meridian": 0}, "collinear"),
        (HAMMER, [(90, lat) for lat in range(-60, 61, 30)], {}, "mirror image"),
        (SINUSOIDAL, list(itertools.product([-90, 0, 60], [-30, 30])), {}, "central meridian"),
    ],
)
def test_points_that_cannot_place_the_sheet(index, places, options, message):
    drawn = Drawn(index, turn=3)
    with pytest.raises(HaritaError, match=message):
        fitted(drawn, drawn.control(0.0 if message == "Too few" else 0.05, places), **options)


@pytest.mark.parametrize("affine", [False, True])
def test_angles_that_are_all_alike_are_refused(affine):
    table = Drawn(HAMMER).control(0, SIX)
    table[:, 2:] = 10
    with pytest.raises(HaritaError, match="collinear"):
        fitted(Drawn(HAMMER), table, affine=affine)


def test_a_cylinder_does_not_show_its_meridian():
    drawn = Drawn(CYLINDRICAL, 12)
    fit = fitted(drawn, drawn.control(0.05, SIX))
    assert (fit.sheet.central_meridian, fit.meridian_error) == (0, np.inf)
    assert misplacement(drawn, fit) < 0.1


def identify(table, **parameters):
    layer = control_layer(table.tolist())
    return run("identifyprojection", CONTROL_POINTS=layer, **FIELDS, **parameters)


@pytest.mark.parametrize("index", ALL)
def test_each_projection_is_identified_despite_a_mistake(index):
    drawn = Drawn(index, 150 if index % 2 else 0, turn=2, centre=300j, mirrored=index % 3 == 0)
    table = drawn.control(0.1, np.transpose(crossings())[::2], seed=index)
    table[4, 3] *= -1
    result = identify(table)
    ranking = rows(result["OUTPUT"])
    assert result["BEST"] == ranking[0]["value"] == index
    assert [row["rank"] for row in ranking] == [index + 1 for index in ALL]
    assert [row["rms"] for row in ranking] == sorted(row["rms"] for row in ranking)
    assert [row["plausible"] for row in ranking] == [True] + [False] * (len(ALL) - 1)
    assert ranking[0]["projection"] == world_projection(index).name
    assert ranking[0]["rms"] == pytest.approx(0.14, abs=0.05)
    assert ranking[0]["radius"] == pytest.approx(60, abs=0.06)
    if index not in CYLINDERS:
        error = fitted(drawn, table).meridian_error
        assert abs(ranking[0]["meridian"] - drawn.meridian) < 3 * error
        # These two are nearest to a cylinder, which does not show its meridian at all.
        assert 3 * error < (1 if LISTED[index] in ("natearth", "kav7") else 0.7)
    assert "Control point 5 " in result.warnings
    assert "cannot be told" not in result.warnings


def test_it_says_when_the_best_cannot_be_told_from_the_second():
    places = list(itertools.product([-15, 0, 15], [-10, 0, 10]))
    result = identify(Drawn(HAMMER).control(0.15, places))
    assert "cannot be told from" in result.warnings
    assert next(row for row in rows(result["OUTPUT"]) if row["value"] == HAMMER)["plausible"]


def test_it_says_when_no_projection_fits():
    longitude, latitude = crossings()
    mercator = np.degrees(np.arctanh(np.sin(np.radians(latitude))))
    result = identify(np.column_stack([longitude, mercator, longitude, latitude]))
    assert "Even the best fit is poor" in result.warnings


def test_identify_refuses_collinear_points_and_hears_cancel():
    with pytest.raises(QgsProcessingException, match="collinear"):
        identify(Drawn(HAMMER).control(0, [(lon, 0) for lon in range(-90, 91, 30)]))
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 5 and log.cancel())
    assert "BEST" not in identify(Drawn(HAMMER).control(), feedback=log)


def test_the_uncertainty_is_exceeded_about_once_in_twenty():
    drawn = Drawn(HAMMER, turn=10)
    region = [(0, 40), (30, 40), (15, 50), (0, 60), (30, 60)]
    exceeded = 0
    for seed in range(200):
        fit = fit_sheet(world_projection(HAMMER), *drawn.control(0.02, region, seed).T, 0.0)
        x, y = fit.sheet.place(-180, 0)
        exceeded += abs(x + 1j * y - drawn.place(-180, 0)) > fit.uncertainty
    assert 3 <= exceeded <= 20
