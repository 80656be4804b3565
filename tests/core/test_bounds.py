"""Each bound of the boundary solver holds against exact geodesics, and fails if it is tightened."""

from functools import cache

import boundary_checks as brute
import numpy as np
import pytest

from harita.core.boundaries import _bounds as bounds
from harita.core.boundaries._distances import NOISE
from harita.core.boundaries._noding import NodedCoasts
from harita.core.boundaries._plane import Frames, angles, dot, dot3, heading
from harita.core.boundaries._progress import Interruptible, ignore_progress
from harita.core.boundaries._quadtree import Cells, enclose
from harita.core.boundaries.coasts import Coasts
from harita.core.ellipsoid import WGS84

COUNT = 4000
MINOR = WGS84.semiminor_axis


def anywhere(rng, count=COUNT):
    """Half of them near the equator, where the ellipsoid is least like a sphere."""
    return rng.uniform(-180, 180, count), rng.uniform(-90, 90, count) * rng.choice([1, 0.02], count)


def up_to(rng, most, decades=6):
    """Lengths of every order, and many that are nearly the greatest."""
    return most * 10 ** -(rng.random(COUNT) * rng.choice([0.01, 1, decades], COUNT))


def noded(*columns, baselines):
    return NodedCoasts(Coasts.of(*columns), Interruptible(WGS84, ignore_progress), baselines)


class Discs:
    """Sites, a disc in or beside the domain of each, and a point on its rim."""

    def __init__(self, largest):
        rng = np.random.default_rng(0)
        start = anywhere(rng, 300)
        end = brute.travel(*start, rng.uniform(0, 360, 300), 10 ** rng.uniform(0, 5.5, 300))
        lon, lat = np.stack([start, end], axis=2).reshape(2, -1)
        self.sites = sites = noded(lon, lat, 0, np.arange(600) % 2 == 0, baselines=True).sites()
        self.site = site = rng.integers(len(sites), size=COUNT).astype(np.intp)
        self.side = sites.is_side[site]
        along = sites.extent[site] * rng.uniform(np.where(self.side, -0.5, -1.5), 1.5)
        distance = up_to(rng, 0.999 * bounds.CONVEX * MINOR)
        self.centre = brute.travel(*sites.foot(site, along), distance)
        self.radius = np.minimum(up_to(rng, largest), 0.9995 * bounds.CONVEX * MINOR - distance)
        azimuth = rng.uniform(0, 360, COUNT)
        self.offset, self.rim = (
            self.radius * heading(azimuth),
            brute.travel(*self.centre, azimuth, self.radius),
        )
        self.seen, self.there = sites.measure(site, *self.centre), sites.measure(site, *self.rim)

    def brackets(self, radius=None):
        radius = self.radius if radius is None else radius
        return bounds.brackets(WGS84, self.seen, radius, np.ones(COUNT), self.side, 0 * radius)


discs = cache(Discs)


@cache
def chords():
    rng = np.random.default_rng(1)
    start = anywhere(rng)
    end = brute.travel(
        *start, rng.uniform(0, 360, COUNT), up_to(rng, rng.choice([1.2e7, 2e7], COUNT))
    )
    one, other = (Frames.at(WGS84, *point).position for point in (start, end))
    return other - one, (one + other)[:, 2] / 2, brute.distances(*start, *end)


def arcs_are_within_their_errors():
    chord, height, true = chords()
    length, error, _ = bounds.arcs_over(WGS84, chord, height)
    return np.abs(length - true) <= error


def estimates_are_within_their_errors():
    d = discs(1e6)
    guess = bounds.estimate(d.sites, d.site, Frames.at(WGS84, *d.centre))
    stray = bounds.domain_error(d.sites, d.site, guess) + NOISE
    return (
        (np.abs(guess.distance - d.seen.distance) <= guess.error + NOISE)
        & (np.abs(guess.away - d.seen.away) <= guess.drift + NOISE / d.sites.extent[d.site])
        & (np.abs(guess.outside - d.seen.outside) <= stray)
    )


def distances_fall_no_more():
    d = discs(1e6)
    known = d.brackets()
    return d.there.distance >= known.low + dot(known.away, d.offset) - known.fall - NOISE


def distances_rise_no_more():
    d = discs(1e6)
    known, table, coasts = d.brackets(), d.sites.table[d.site], d.sites.coasts
    ends = [column[row] for row in (table.start, table.end) for column in (coasts.lon, coasts.lat)]
    line = known.high + dot(known.away, d.offset)
    # A disc may reach across a side, where its twin takes over.
    true = np.where(d.side & (d.there.distance < 0), 0, brute.to_segments(*ends, *d.rim))
    return true <= np.maximum(line + known.rise, 0) + NOISE


def clear_discs_are_outside_the_domain():
    """No disc is clear that just touches the nearer ray of a side."""
    d = discs(1e6)
    side = d.side & (d.seen.outside > 1) & (d.seen.distance > d.seen.outside)
    sites, site, seen = d.sites, d.site[side], d.seen[side]
    foot = sites.foot(site, np.clip(seen.along, 0, sites.extent[site]))
    ray = *foot[:2], *brute.travel(*foot, 1.5 * MINOR)
    radius = brute.to_segments(*ray, d.centre[0][side], d.centre[1][side])
    one = np.ones(len(site))
    return ~bounds.brackets(WGS84, seen, radius, one, one > 0, 0 * one).is_clear


def no_point_leads_by_more():
    rng = np.random.default_rng(3)
    centre, distance = anywhere(rng), up_to(rng, 0.99 * bounds.CONVEX * MINOR, 4)
    one = brute.travel(*centre, rng.uniform(0, 360, COUNT), distance)
    other = brute.travel(
        *one, rng.uniform(0, 360, COUNT), distance * 10 ** rng.uniform(-6, 0, COUNT)
    )
    radius = distance * 10 ** rng.uniform(-3, 0, COUNT)
    rim, known = brute.travel(*centre, rng.uniform(0, 360, COUNT), radius), []
    for point in (one, other):
        seen = bounds.estimate_points(
            WGS84, Frames.at(WGS84, *point).position, Frames.at(WGS84, *centre)
        )
        stray = seen.error + seen.drift * seen.distance
        known.append(bounds.brackets(WGS84, seen, radius, np.ones(COUNT), radius < 0, stray))
    true = brute.distances(*other, *rim) - brute.distances(*one, *rim)
    return true <= bounds.lead(*known, radius) + NOISE


def predictions_are_within_their_errors():
    d = discs(150e3)
    guess = bounds.predict(d.sites, d.site, d.seen, d.offset)
    error = bounds.model_error(WGS84, d.seen.distance, d.radius) + NOISE
    return np.abs(guess.distance - d.there.distance) <= error


#: Each constant, the factor that makes it too tight, and the property that it is there for.
#: FAR may grow until ARC_ERROR gives way. NARROWING is exact only at CONVEX, where a lead also
#: allows for the estimates' drift. MODEL_ERROR has room for the conics, which the fuzzer tries.
BOUNDS = [
    ("ARC_ERROR", 0.8, arcs_are_within_their_errors),
    ("FAR", 1.5, arcs_are_within_their_errors),
    ("DRIFT", 0.8, estimates_are_within_their_errors),
    ("FALL", 0.9, distances_fall_no_more),
    ("RISE", 0.9, distances_rise_no_more),
    ("DOMAIN_EXCESS", 0.8, clear_discs_are_outside_the_domain),
    ("NARROWING", 1.4, no_point_leads_by_more),
    ("MODEL_ERROR", 0.2, predictions_are_within_their_errors),
]


@pytest.mark.parametrize("name, factor, holds", BOUNDS, ids=[row[0] for row in BOUNDS])
def test_a_bound_holds_until_it_is_tightened(monkeypatch, name, factor, holds):
    assert holds().all()
    monkeypatch.setattr(bounds, name, factor * getattr(bounds, name))
    assert not holds().all()


def test_the_crude_range_holds_each_arc_closely():
    chord, _, true = chords()
    low, high = bounds.arc_range(WGS84, dot3(chord, chord))
    assert ((low <= true) & (true <= high)).all()
    assert ((high - low) / true)[true < 4e5].max() < 1e-5


def test_a_disc_just_encloses_its_cell():
    rng = np.random.default_rng(4)
    level, zero = rng.integers(1, 30, COUNT), np.zeros(COUNT, np.int64)
    half = 0.5**level
    u, v = rng.uniform(half - 1, 1 - half, (2, COUNT))
    disc = enclose(WGS84, Cells(zero + 2, level, u, v, zero, zero, zero, zero))
    corners = [np.c_[u + i * half, v + j * half, zero + 1] for i in (-1, 1) for j in (-1, 1)]
    furthest = np.max([brute.distances(disc.lon, disc.lat, *angles(c)) for c in corners], axis=0)
    assert 0.999 < (furthest / disc.radius).max() <= 1
