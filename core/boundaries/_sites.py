"""Sites: the pieces of coast that distances are measured from.

Each site has a smooth distance function and a domain, outside which a neighbour is nearer:

- a *point* has a sector of azimuths, which is the whole circle if no baseline ends at it;
- a *side* is a geodesic segment seen from its left, and has the strip between the perpendiculars
  at its ends. A baseline gives two sides.

Walking along the coast with the sea on the left, each site hands over to the one that follows it.
Where their distances merely touch, as a side's and its end point's do, or tie over a whole sector,
as where two parties meet at a headland, a geodesic ray from their vertex is their bisector.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..arrays import Array
from ._groups import Table, components, next_in_run, run_starts
from ._plane import turn
from ._progress import Interruptible
from .coasts import Coasts

#: In place of a site or a party: the limit of distance, beyond which the sea is nobody's.
LIMIT = -1
#: In ``Sites.following``.
NOBODY = -2

#: Degrees. A sector this narrow is micrometres wide at the greatest distance.
_NO_SECTOR = 1e-10
#: Degrees. Sides that bend less than this tie along a geodesic, to rounding.
_NO_BEND = 3e-3


@dataclass
class Sites(Table):
    #: The rows of the coasts at a side's start and end; a point has its row in both.
    start: Array
    end: Array
    party: Array
    #: The lightest is 1.
    weight: Array
    #: Of a side at its start, or of the middle of a point's sector.
    azimuth: Array
    #: A side's length, or half the angle of a point's sector.
    extent: Array
    following: Array
    #: The azimuth of the ray from ``end`` on which ``following`` takes over; NaN in a bay.
    ray: Array


def places(coasts: Coasts, geodesics: Interruptible, reach: float) -> Array:
    """For each vertex, the first row that lies within ``reach`` metres of it."""
    xyz = geodesics.ellipsoid.cartesian(np.radians(coasts.lon), np.radians(coasts.lat))
    # Any direction will do that no regular coast is perpendicular to.
    key = xyz @ np.array([0.5377, 0.6311, 0.5591])
    order = np.argsort(key, kind="stable")
    geodesics.tick()
    fresh = run_starts(*xyz[order].T)
    distinct = order[fresh]
    first, second = [order[~fresh]], [distinct[np.cumsum(fresh)[~fresh] - 1]]
    key, near, step = key[distinct], np.arange(len(distinct) - 1), 1
    while len(near := near[key[near + step] - key[near] < reach]):
        one, other = distinct[near], distinct[near + step]
        same = np.linalg.norm(xyz[one] - xyz[other], axis=1) < reach
        first.append(one[same])
        second.append(other[same])
        step += 1
        geodesics.tick()
        near = near[near + step < len(key)]
    return components(len(coasts), np.concatenate(first), np.concatenate(second))


def segments(coasts: Coasts, place: Array, rows: Array) -> Array:
    """The rows at which the segments start that one party alone holds, each once."""
    rows = rows[coasts.joined[rows]]
    rows = rows[place[rows] != place[rows + 1]]
    ends = np.sort([place[rows], place[rows + 1]], axis=0)
    return _unshared(coasts, rows, ends[0] * len(coasts) + ends[1])


def _unshared(coasts: Coasts, rows: Array, key: Array) -> Array:
    """Of the rows with one key, the one that counts most, or none if their parties differ."""
    order = np.lexsort((-coasts.weight[rows], -coasts.effect[rows], key))
    rows, starts = rows[order], run_starts(key[order])
    run = np.cumsum(starts) - 1
    shared = np.zeros(len(rows), bool)
    shared[run[coasts.party[rows] != coasts.party[rows[starts]][run]]] = True
    return np.sort(rows[starts & ~shared[run]])


def build(coasts: Coasts, place: Array, rows: Array, baselines: bool, geo: Interruptible) -> Sites:
    """The sites of some rows of the coasts, whose vertices have been moved onto their places."""
    weight = coasts.weight / coasts.weight.min()
    lone = _unshared(coasts, rows, place[rows])
    geo.tick()
    if not baselines:
        return _points(coasts, lone, weight)
    first = segments(coasts, place, rows)
    forward, back, length = geo.inverse(
        coasts.lon[first], coasts.lat[first], coasts.lon[first + 1], coasts.lat[first + 1]
    )
    start = np.concatenate([first, first + 1]).astype(np.int32)
    sides = Sites(
        start,
        np.roll(start, len(first)),
        coasts.party[start],
        weight[start],
        np.concatenate([forward, back]),
        np.tile(length, 2),
        np.full(len(start), NOBODY, np.int32),
        np.zeros(len(start)),
    )
    heaviest = np.zeros(len(coasts))
    np.maximum.at(heaviest, place[start], sides.weight)
    lone = lone[weight[lone] > heaviest[place[lone]]]
    heaviest[place[lone]] = weight[lone]
    geo.tick()
    sectors = _link(sides, place, heaviest, geo.tick)
    geo.tick()
    return Sites.join([sides, *sectors, _points(coasts, lone, weight)])


def _points(coasts: Coasts, rows: Array, weight: Array) -> Sites:
    rows, zero = rows.astype(np.int32), np.zeros(len(rows))
    nobody = np.full(len(rows), NOBODY, np.int32)
    return Sites(rows, rows, coasts.party[rows], weight[rows], zero, zero + 180, nobody, zero)


def _link(sides: Sites, place: Array, heaviest: Array, tick: Callable[[], None]) -> list[Sites]:
    """Sets what follows each side, and returns the points that fill the gaps at headlands."""
    vertex, azimuth = place[sides.start], sides.azimuth % 360
    order = np.argsort(azimuth, kind="stable")
    tick()
    order = order[np.lexsort((sides.weight[order], vertex[order]))]
    tick()
    clockwise = next_in_run(run_starts(vertex[order], sides.weight[order]))
    # A side that leaves a vertex has a twin that arrives there, followed by the next clockwise.
    arriving, leaving = (order + len(sides) // 2) % max(len(sides), 1), order[clockwise]
    back = azimuth[order]
    gap = azimuth[leaving] - back + np.where(clockwise <= np.arange(len(order)), 360, 0)
    concave = gap <= 180 + _NO_SECTOR
    sides.following[arriving[concave]] = leaving[concave]
    ray = back + np.where(concave, gap / 2, 90)
    sides.ray[arriving] = np.where(gap > 180 - _NO_BEND, ray, np.nan)

    tick()
    headland = ~concave & (sides.weight[order] == heaviest[vertex[order]])
    arriving, leaving, width = arriving[headland], leaving[headland], gap[headland] - 180
    split = sides.party[arriving] != sides.party[leaving]
    width = np.where(split, width / 2, width)
    first = len(sides) + np.arange(len(arriving))
    second = len(sides) + len(arriving) + np.cumsum(split) - 1
    sides.following[arriving] = first

    def sectors(row: Array, side: Array, opening: Array, angle: Array, then: Array) -> Sites:
        party, weight, middle = sides.party[side], sides.weight[side], turn(opening + angle / 2)
        return Sites(
            row, row, party, weight, middle, angle / 2, then.astype(np.int32), opening + angle
        )

    opening, halfway = sides.ray[arriving], leaving[split]
    return [
        sectors(sides.end[arriving], arriving, opening, width, np.where(split, second, leaving)),
        sectors(sides.start[halfway], halfway, (opening + width)[split], width[split], halfway),
    ]
