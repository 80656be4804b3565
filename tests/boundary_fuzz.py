"""Seeded cases of segments that nearly touch, cross, overlap or meet at tiny angles.

A batch scatters its cases over the Earth, out of each other's range, and is solved in one call.
"""

from typing import NamedTuple

import boundary_checks as brute
import numpy as np

from harita.core.boundaries._pieces import chains, drawn_parts
from harita.core.boundaries.coasts import Coasts
from harita.core.boundaries.equidistance import equidistance
from harita.core.boundaries.zones import Zones

PARTIES, PROBES, VERTICES = 3, 24, 12
#: Metres. The solver moves a vertex onto another, or a segment onto a vertex, within a millimetre.
#: Both parties' coasts may move so, besides the millimetre that a line is good to.
SLACK = 3e-3


class Batch(NamedTuple):
    #: Shape (cases, 2), then (cases, segments, 4), then (cases, segments).
    centres: np.ndarray
    rows: np.ndarray
    party: np.ndarray
    weight: np.ndarray
    reach: np.ndarray
    #: Metres from its centre within which each case lies, and the range or breadth of the zones.
    size: float
    limit: float
    baselines: bool
    zones: bool

    def only(self, cases):
        return Batch(*(column[cases] for column in self[:5]), *self[5:])

    def coasts(self):
        lon, lat = self.rows.reshape(-1, 2).T
        party, weight, reach = (np.repeat(column, 2) for column in self[2:5])
        return Coasts.of(lon, lat, party, np.arange(len(lon)) % 2 == 0, weight, reach=reach)

    def case_at(self, lon, lat):
        return (brute.unit(lon, lat) @ brute.unit(*self.centres.T).T).argmax(axis=-1)


def batch(seed, count=200):
    """The seed also says which kind: of each eight, seven have baselines and two are zones."""
    rng = np.random.default_rng(seed)
    length, segments = 10 ** rng.uniform(1.5, 4), rng.choice([3, 3, 3, 4, 4, 5])
    ends = length * _segments(rng, count, segments, length)
    size = np.abs(ends).max()
    limit = min(size * 10 ** (0.4 + 2 * rng.random() ** 3), 370400)
    # A spiral keeps the cases 1200 km apart, and their probes off the poles.
    number = np.arange(count) + rng.random()
    lat = np.degrees(np.arcsin(0.97 * (2 * number / count - 1)))
    centres = np.column_stack([(137.508 * number + rng.uniform(0, 360)) % 360 - 180, lat])
    places = brute.travel(*centres.T[:, :, None, None], np.angle(ends, deg=True), np.abs(ends))
    party = rng.integers(PARTIES, size=(count, segments))
    party[:, :2] = 0, 1
    weight, reach = np.ones(party.shape), np.full(party.shape, np.inf)
    if seed % 8 in (3, 6):
        weight = rng.choice([1, 1, 1.25, 2], party.shape)
    if seed % 8 in (4, 6):
        reach[:, 1:] = length * rng.choice([np.inf, np.inf, 0.3, 1], (count, segments - 1))
    rows = np.stack(places, axis=-1).reshape(count, segments, 4)
    zones = seed % 8 == 5 or seed % 16 in (3, 12)
    return Batch(centres, rows, party, weight, reach, size, limit, seed % 8 != 7, zones)


def rounded(seed):
    """A batch as files hold it: to 5 to 8 decimals or, for each third seed, on a coarse grid."""
    cases, rng = batch(seed), np.random.default_rng(seed + 1)
    if seed % 3:
        return cases._replace(rows=np.round(cases.rows, rng.choice([5, 6, 7, 8])))
    step, centres = 2 ** np.round(np.log2(cases.size / 111e3 / 6)), np.round(cases.centres)
    rows = np.tile(centres, 2)[:, None] + step * rng.integers(-2, 3, cases.rows.shape)
    rows[..., ::2] = (rows[..., ::2] + 180) % 360 - 180
    size = 3 * step * 111e3
    return cases._replace(centres=centres, rows=rows, size=size, limit=max(cases.limit, 2.6 * size))


def _segments(rng, count, segments, length):
    """Shape (count, segments, 2), in the complex plane: each is placed against an earlier one."""

    def around():
        return np.exp(2j * np.pi * rng.random(count))

    def tiny(low, high):
        return rng.choice([-1, 0, 1], count) * 10 ** rng.uniform(low, high, count)

    def either(*choices):
        return np.choose(rng.integers(len(choices), size=count).astype(np.intp), choices)

    ends = np.zeros((count, segments, 2), complex)
    ends[:, 0] = around()[:, None] * [-0.5, 0.5]
    along = np.repeat(np.diff(ends[:, 0]), segments, axis=1)
    for k in range(1, segments):
        earlier = np.arange(count), rng.integers(k, size=count)
        start, end = ends[earlier].T
        gap = tiny(-4.5, 1.5) * around() / length
        anchor = start + (end - start) * either(0, 1, rng.random(count)) + gap
        turn = either(1, 1, -1, -1, 1j, -1j) * np.exp(1j * tiny(-9, -1))
        along[:, k] = either(along[earlier] * turn, along[earlier] * turn, around())
        span = either(*rng.uniform(0.1, 1, (3, count)), np.abs(end - start), np.abs(tiny(-5, -1)))
        back = either(0, 0, rng.random(count))
        ends[:, k] = anchor[:, None] + (along[:, k] * span)[:, None] * np.c_[-back, 1 - back]
    return ends


def wrong_cases(cases):
    """Solves a batch. Gives the cases that brute force contradicts, and how many probes counted.

    Vertices must be equidistant, and each party's lines must part its probes from the others'.
    """
    tolerance = max(cases.limit * 3e-5, 0.01)
    chords = _chords(cases, tolerance)
    home, wrong, counted = cases.case_at(*chords.T[:2]), [], 0
    for number in range(len(cases.rows)):
        case, own = cases.only(number), chords[home == number]
        rng = np.random.default_rng(int(1e6 * (case.centres[1] + 90)))
        lon, lat, owner = _probes(case, rng)
        crossed, clear = _crossings(case, own, lon, lat, tolerance)
        counted += int(clear.sum())
        parity = [
            (owner == party) + crossed[:, (own[:, 4:] == party).any(axis=1)].sum(axis=1)
            for party in range(PARTIES)
        ]
        parted = all(len(set(count[clear] % 2)) < 2 for count in parity)
        if not (parted and _are_equidistant(case, own[rng.permutation(len(own))[:VERTICES]])):
            wrong.append(number)
    return wrong, counted


def _chords(cases, tolerance):
    """Rows of the ends of each drawn chord and its two parties, of which -1 is the open sea."""
    arguments = {"tolerance": tolerance, "baselines": cases.baselines}
    if cases.zones:
        # Outlines do not name their parties.
        zones = Zones(cases.coasts(), cases.limit, **arguments)
        lines = [
            (zones._sites.party_of(np.array([run.right[0], run.left[0]])), drawn_parts(run))
            for run in chains(zones._sites, zones._pieces)
        ]
    else:
        found = equidistance(cases.coasts(), cases.limit, **arguments)
        lines = [(line[:2], line.parts) for line in found.lines]
    rows = [
        np.c_[part[:-1], part[1:], np.tile(pair, (len(part) - 1, 1))]
        for pair, parts in lines
        for part in parts
    ]
    return np.vstack([np.zeros((0, 6)), *rows])


def _bounds(case, lon, lat):
    """Shape (2, points, PARTIES + 1): weighted distances if each reach is a little more, and less.

    The open sea comes last, and is further than any coast.
    """
    lon, lat, rows = lon[:, None], lat[:, None], case.rows.T
    if case.baselines:
        plain = brute.to_segments(*rows, lon, lat)
    else:
        plain = np.minimum(*(brute.distances(*end, lon, lat) for end in (rows[:2], rows[2:])))
    reach = np.minimum(case.reach, case.limit if case.zones else np.inf)
    value = np.where([plain <= reach + SLACK, plain <= reach - SLACK], plain / case.weight, np.inf)
    held = [value[..., case.party == own].min(axis=2, initial=np.inf) for own in range(PARTIES)]
    return np.stack([*held, np.full(held[0].shape, 1e9)], axis=2)


def _are_equidistant(case, chords):
    """Whether both parties of each chord can hold its start."""
    least, most = _bounds(case, *chords.T[:2])
    own = np.take_along_axis(least, chords[:, 4:].astype(np.intp), axis=1)
    return bool((own <= most.min(axis=1, keepdims=True) + SLACK).all())


def _probes(case, rng):
    """Points near the coasts and far from them, with the party that clearly holds each."""
    origin = case.rows.reshape(-1, 2)[rng.integers(2 * len(case.rows), size=PROBES)]
    furthest = 1.2 * case.limit if case.zones else case.limit - 2.1 * case.size
    metres = furthest * 10 ** -(rng.random(PROBES) * rng.choice([1, 5], PROBES))
    lon, lat = brute.travel(*origin.T, rng.uniform(0, 360, PROBES), metres)
    least, most = _bounds(case, lon, lat)
    clear = (least <= most.min(axis=1, keepdims=True) + SLACK).sum(axis=1) == 1
    return lon[clear], lat[clear], most.argmin(axis=1)[clear]


def _crossings(case, chords, lon, lat, tolerance):
    """Which chords lie between each probe and the first, and which probes are clear of them all."""

    def plane(lon, lat):
        east = (lon - case.centres[0] + 180) % 360 - 180
        return 111e3 * (east * np.cos(np.radians(case.centres[1])) + 1j * (lat - case.centres[1]))

    def is_left(start, end, point):
        return ((point - start) * np.conj(end - start)).imag > 0

    start, end, probe = plane(*chords.T[:2]), plane(*chords.T[2:4]), plane(lon, lat)[:, None]
    share = np.clip(((probe - start) / (end - start + 1e-30)).real, 0, 1)
    clear = (np.abs(probe - start - share * (end - start)) > 1.5 * tolerance + SLACK).all(axis=1)
    first = probe[:1] if len(probe) else 0
    crossed = is_left(first, probe, start) != is_left(first, probe, end)
    return crossed & (is_left(start, end, first) != is_left(start, end, probe)), clear
