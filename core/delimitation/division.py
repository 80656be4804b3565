"""Which party holds each part of a divided area, from the coasts that face the parts.

Paths are rows of longitude and latitude, whose longitudes do not jump at ±180.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array
from ..boundaries.zones import ring_areas
from ..ellipsoid import WGS84, Ellipsoid
from ..errors import HaritaError, Message
from ..geodesic import Geodesics
from ._edges import Edges, length
from ._network import JUNCTION_REACH
from ._track import cartesian, where
from .linework import WIDEST_GAP

#: Points along each party's coast, each of which faces one part.
_COAST_SAMPLES = 1000
#: Of a party's coast, the share that may face others' waters without a warning, as where it was
#: drawn a little past the boundary, and the share beyond which the sides are in doubt.
_STRAY_COAST, _MOST_STRAY_COAST = 0.01, 0.25
#: A part with more than this share of the area is no sliver, however small or narrow.
_LARGEST_SLIVER = 0.01


class Part(NamedTuple):
    """A face of the lines and the area's edge. Neighbours share the vertices of the line."""

    #: The shell, then the holes.
    rings: Sequence[Array]
    #: Any point within.
    inner: Array


class Division(NamedTuple):
    #: For each part, the index of its party.
    owners: Array
    #: For each party, in square metres and in metres.
    areas: Array
    coasts: Array
    #: What was guessed, and where.
    doubts: list[Message]


class _Coast(NamedTuple):
    length: float
    samples: Array
    #: Of the length, for each sample.
    shares: Array


def divide(
    parts: Sequence[Part],
    coasts: Mapping[str, Sequence[Array]],
    ellipsoid: Ellipsoid = WGS84,
    tick: Callable[[], None] = lambda: None,
) -> Division:
    """Each party has the part that most of its coast faces, and no party both sides of a line.

    ``coasts`` are each party's lines by its name; their lengths are measured along geodesics.
    """
    names, geodesics = list(coasts), Geodesics(ellipsoid)
    sampled = [_sampled(name, coasts[name], geodesics) for name in names]
    rings = [[cartesian(ring, ellipsoid) for ring in part.rings] for part in parts]
    areas = np.array(
        [2 * a[0] - a.sum() for a in (ring_areas([*p.rings], ellipsoid) for p in parts)]
    )
    perimeters = np.array([sum(length(np.diff(r, axis=0)).sum() for r in own) for own in rings])
    sliver = areas < np.maximum(JUNCTION_REACH * perimeters, WIDEST_GAP**2)
    sliver &= areas < min(_LARGEST_SLIVER * areas.sum(), areas.max())

    def nearest(points: Array, among: Array) -> Array:
        chosen = [(i, ring) for i in np.flatnonzero(among).tolist() for ring in rings[i]]
        edges = Edges([ring for _, ring in chosen])
        found = edges.nearest(cartesian(points, ellipsoid), tick)[1]
        return np.array([i for i, _ in chosen])[edges.path[found]]

    faced = []
    for coast in sampled:
        holder = _holders(coast.samples, parts)
        faced.append(
            np.where((holder < 0) | sliver[holder], nearest(coast.samples, ~sliver), holder)
        )
    shares = np.column_stack([np.bincount(f, c.shares, len(parts)) for f, c in zip(faced, sampled)])

    def coast_at(party: int, part: int) -> dict[str, float]:
        samples = sampled[party].samples[faced[party] == part]
        return where(samples[len(samples) // 2])

    owners = np.full(len(parts), -1)
    for party, part in enumerate(shares.argmax(axis=0).tolist()):
        if owners[part] >= 0:
            raise HaritaError(
                "The line does not divide the area between {first} and {second}: both coasts face "
                "the same part of it, that of {second} at latitude {lat:.6f}, longitude {lon:.6f}.",
                first=names[owners[part]],
                second=names[party],
                **coast_at(party, part),
            )
        owners[part] = party

    doubts, neighbours = [], _neighbours(parts)
    while (pending := np.flatnonzero((owners < 0) & ~sliver)).size:
        tick()
        allowed = np.ones((len(parts), len(names)), bool)
        decided = neighbours[owners[neighbours[:, 1]] >= 0]
        allowed[decided[:, 0], owners[decided[:, 1]]] = False
        choices, votes = allowed.sum(axis=1), shares * allowed
        # The parts that leave no choice come first, then those with most coast, then the largest.
        part = pending[
            np.lexsort(np.array([areas, votes.max(axis=1), choices <= 1])[:, pending])[-1]
        ]
        if not choices[part]:
            raise HaritaError(
                "The sides cannot be told apart: the part at latitude {lat:.6f}, longitude "
                "{lon:.6f} lies across a line from every party. Add the coast of the party that "
                "holds it, or remove the line.",
                **where(parts[part].inner),
            )
        owners[part] = votes[part].argmax()
        if not votes[part].any():
            owners[part] = -1
            among = (owners >= 0) & allowed[part, owners]
            owners[part] = owners[nearest(parts[part].inner[None], among)[0]]
            doubt = Message(
                "The {km2:.6g} km² at latitude {lat:.6f}, longitude {lon:.6f} go to {party}, "
                "though its coast does not face them.",
                km2=areas[part] / 1e6,
                party=names[owners[part]],
                **where(parts[part].inner),
            )
            doubts.append(doubt)
    if sliver.any():
        owners[sliver] = owners[nearest(np.array([part.inner for part in parts])[sliver], ~sliver)]

    for party, name in enumerate(names):
        stray = shares[:, party] * (owners != party)
        if stray.sum() > _STRAY_COAST:
            part = int(stray.argmax())
            doubt = Message(
                "Of the coast of {party}, {share:.0f}% faces others' waters, as it does those of "
                "{other} at latitude {lat:.6f}, longitude {lon:.6f}.",
                party=name,
                share=100 * stray.sum(),
                other=names[owners[part]],
                **coast_at(party, part),
            )
            if stray.sum() > _MOST_STRAY_COAST:
                raise HaritaError("The sides cannot be told apart. {cause}", cause=doubt)
            doubts.append(doubt)
    lengths = np.array([coast.length for coast in sampled])
    return Division(owners, np.bincount(owners, areas, len(names)), lengths, doubts)


def _sampled(name: str, lines: Sequence[Array], geodesics: Geodesics) -> _Coast:
    """Evenly along the lines, and at least once on each."""
    runs = [np.append(0, np.cumsum(geodesics.inverse(*p[:-1].T, *p[1:].T)[2])) for p in lines]
    total = float(sum(run[-1] for run in runs))
    if not total:
        raise HaritaError("The coast of {party} has no length.", party=name)
    samples, shares = [], []
    for line, run in zip(lines, runs):
        count = max(round(_COAST_SAMPLES * run[-1] / total), 1)
        along = (np.arange(count) + 0.5) * run[-1] / count
        samples.append(np.column_stack([np.interp(along, run, axis) for axis in line.T]))
        shares.append(np.full(count, run[-1] / total / count))
    return _Coast(total, np.concatenate(samples), np.concatenate(shares))


def _edges_of(parts: Sequence[Part]) -> tuple[Array, Array, Array]:
    """The start and end of every edge, as complex numbers, and its part."""
    rings = [(i, ring @ np.array([1, 1j])) for i, part in enumerate(parts) for ring in part.rings]
    columns = zip(*((ring[:-1], ring[1:], np.full(len(ring) - 1, i)) for i, ring in rings))
    start, end, part = map(np.concatenate, columns)
    return start, end, part


def _holders(points: Array, parts: Sequence[Part]) -> Array:
    """The part that holds each point, or -1: an odd number of its edges are east of it."""
    start, end, part = _edges_of(parts)
    order = np.argsort(points[:, 1])
    low, high = np.sort(np.searchsorted(points[order, 1], [start.imag, end.imag]), axis=0)
    edge = np.repeat(np.arange(len(part)), high - low)
    point = order[low[edge] + np.arange(len(edge)) - np.searchsorted(edge, edge)]
    west = start.real.min()
    lon, lat = west + (points[point, 0] - west) % 360, points[point, 1]
    start, chord = start[edge], (end - start)[edge]
    east = start.real + (lat - start.imag) * chord.real / chord.imag > lon
    pairs, counts = np.unique(
        np.column_stack([point, part[edge]])[east], axis=0, return_counts=True
    )
    holders = np.full(len(points), -1)
    holders[pairs[counts % 2 == 1, 0]] = pairs[counts % 2 == 1, 1]
    return holders


def _neighbours(parts: Sequence[Part]) -> Array:
    """Rows of two parts that share an edge, in both orders."""
    start, end, part = _edges_of(parts)
    order = np.argsort(start + end)
    same = np.flatnonzero(np.diff((start + end)[order]) == 0)
    pairs = np.column_stack([part[order[same]], part[order[same + 1]]])
    return np.unique(np.vstack([pairs, pairs[:, ::-1]]), axis=0)
