"""Coasts that touch, overlap or nearly do, and what must hold at any size."""

import boundary_checks as brute
import boundary_fuzz as fuzz
import numpy as np
import pytest
from boundary_scenes import MILE, coasts_of, for_brute_force

from harita.core.boundaries import _edges, _pieces, _stretches
from harita.core.boundaries.coasts import Coasts
from harita.core.boundaries.equidistance import equidistance
from harita.core.boundaries.zones import Zones
from harita.core.errors import HaritaError

#: Cases of benchmarks/boundaries_fuzz.py, by seed, that each need one of the solver's precautions.
FOUND = {
    1: [3],
    6: [135],
    37: [162],
    106: [43],
    205: [89],
    222: [18],
    275: [19],
    337: [89],
    410: [125],
    515: [17, 25, 37, 74],
    526: [93],
    528: [192],
}
FOUND_ROUNDED = {2131: [121], 2291: [87]}


@pytest.mark.parametrize("seed", [3, 4, 5, 7, 11, 14])
def test_a_sample_of_the_fuzzer(seed):
    wrong, probes = fuzz.wrong_cases(fuzz.batch(seed).only(np.arange(15)))
    assert wrong == []
    assert probes > 250


@pytest.mark.parametrize("seed", FOUND)
def test_what_the_fuzzer_has_found(seed):
    assert fuzz.wrong_cases(fuzz.batch(seed).only(FOUND[seed]))[0] == []


@pytest.mark.parametrize("seed", [0, 3, *FOUND_ROUNDED])
def test_rounded_coordinates(seed):
    cases = fuzz.rounded(seed).only(FOUND_ROUNDED.get(seed, np.arange(15)))
    assert fuzz.wrong_cases(cases)[0] == []


@pytest.mark.parametrize("azimuth", [0, 37, 90, 180, 270])
def test_the_arms_of_a_narrow_parabola_stay_apart(azimuth):
    """Due south of a point, the angle that orders its parabola starts again."""
    ends = np.column_stack(brute.travel(0, 0, [azimuth - 90, azimuth + 90], 1e5))
    point = np.column_stack(brute.travel(0, 0, [azimuth], 0.002))
    (line,) = equidistance(coasts_of((0, ends), (1, point)), 1e6, baselines=True).lines
    assert line.length == pytest.approx(2e6)


def test_a_coast_in_the_middle_of_another_has_no_line():
    coasts = coasts_of((0, [(0, 0), (3, 0)]), (1, [(1, 0), (2, 0)]))
    boundary = equidistance(coasts, 12 * MILE, baselines=True)
    assert (boundary.lines, boundary.absent) == ([], [1])


def test_the_fuzzer_notices_a_lost_stretch(monkeypatch):
    chords = fuzz._chords
    monkeypatch.setattr(fuzz, "_chords", lambda *given: chords(*given)[::2])
    assert len(fuzz.wrong_cases(fuzz.batch(11).only(np.arange(5)))[0]) == 5


def test_a_vertex_beside_the_end_of_a_side():
    """The bisector of a side and a point that is nearly on it turns within centimetres."""
    segments = np.array(
        [
            [(10.511669, 0.956466), (10.517988, 0.962143)],
            [(10.536945, 0.952337), (10.543264, 0.951047)],
            [(10.511885, 0.956589), (10.504129, 0.952418)],
        ]
    )
    coasts = coasts_of(*zip((0, 0, 1), segments))
    here = equidistance(coasts, 200 * MILE, baselines=True)
    there = equidistance(
        coasts_of(*zip((0, 0, 1), segments + [0.1, 0])), 200 * MILE, baselines=True
    )
    lines = [(line[:2], part) for line in here.lines for part in line.parts]
    assert brute.worst_inequality(for_brute_force(coasts, True), lines, 60) < 1e-3
    assert here.turning_points.lat == pytest.approx(there.turning_points.lat, abs=1e-8)


@pytest.mark.parametrize("gap", [0.002, 0.03, 5])
def test_a_narrow_parabola_is_drawn_within_the_tolerance(gap):
    """A point just north of a segment holds a needle of sea."""
    point = np.ravel(brute.travel(0, 0, 0, gap))
    coasts = coasts_of((0, [(-1, 0), (1, 0)]), (1, [point]))
    (line,) = equidistance(coasts, 90e3, baselines=True).lines
    north = np.geomspace(10, 89e3, 30)
    true = brute.travel(*brute.travel(0, 0, 0, north), 90, np.sqrt(2 * gap * north - gap**2))
    assert brute.gap_to(line.parts, *true).max() < 1
    assert len(line.parts[0]) < 150


@pytest.mark.parametrize("baselines", [False, True])
def test_a_shared_headland_counts_for_both(baselines):
    north = np.array([(-1, 0), (0.2, 0), (0, 0.2), (-1, 0.2), (-1, 0)])
    island = [(0.6, 0), (0.7, 0.05), (0.7, -0.05), (0.6, 0)]
    coasts = coasts_of((0, north), (1, north * [1, -1]), (2, island))
    points = equidistance(coasts, 200 * MILE, baselines=baselines).turning_points
    junction = points[(points.kind == "junction") & (np.abs(points.lat) < 1e-9)]
    assert junction.lon == pytest.approx([0.4] * 3, abs=1e-9)
    assert set(points.line[points.tie]) == {0}
    zones = Zones(coasts, 12 * MILE, baselines=baselines)
    assert zones.owners(0.39, [0.001, -0.001]).tolist() == [0, 1]


def test_a_kink_in_a_parent_line_leaves_no_sliver():
    """A piece of 7 mm in one parent ties with its neighbours on the half-effect line."""

    def ring(*corners):
        km = np.array([*corners, corners[0]])
        return np.round(brute.travel(20, 52, np.angle(km, deg=True), 1e3 * abs(km)), 12).T

    north = np.array([-100j, -10j, 50, 50 - 100j])
    island = 0, ring(40 + 60j, 40 + 62j, 42 + 61j), 1, 0.5
    coasts = coasts_of((0, ring(*north)), (1, ring(*-north.conj())), island)
    assert len(equidistance(coasts, 200 * MILE, baselines=True).lines) == 1


def test_products_of_indices_pass_32_bits():
    """With 120,000 sites, a key of two indices overflows the default integer of Windows."""
    x = np.linspace(0, 3, 60_000)
    teeth = 0.2 * (np.arange(len(x)) % 1000 == 999)
    coasts = Coasts.of([x, x + 0.01], [40 + teeth, 41 - teeth], [[0], [1]])
    boundary = equidistance(coasts, 60e3)
    points, controls = boundary.turning_points, boundary.controls
    assert len(boundary.lines) == 1
    assert len(points) > 100
    truth = brute.table(
        for_brute_force(coasts[np.tile(teeth, 2) > 0], False), points.lon, points.lat
    )
    assert np.array([points.distance_a, points.distance_b]) == pytest.approx(truth[1], abs=1e-6)
    assert controls.distance == pytest.approx(truth[1, 0, controls.point], abs=1e-6)
    assert (controls.start % 1000 == 999).all()


def test_a_point_that_is_not_found_is_an_error(monkeypatch):
    """NaN compares as false, and would pass for a piece that needs no dividing."""
    coasts = coasts_of((0, [(0, 0)]), (1, [(1, 0)]))
    sites = Zones(coasts, 1e5)._sites
    edges = _edges.find_edges(sites, 1e5, True, sites.tick)
    monkeypatch.setattr(_stretches, "snap", lambda *given: (given[-1] * np.nan,) * 2)
    with pytest.raises(HaritaError, match="could not be completed"):
        _pieces.densify(sites, edges, 1.0, True, sites.tick)
