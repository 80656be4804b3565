"""Sites: the pieces of coast that distances are measured from.

Each site has a smooth distance function and a domain, outside which a neighbour is nearer:

- a *side* is a geodesic segment seen from its left, and has the strip between the perpendiculars
  at its ends. A baseline gives two sides;
- a *point* has a sector of azimuths: what the sides at its place leave, or else the whole circle.

Walking along the coast with the sea on the left, a domain *opens* at one geodesic ray and *closes*
at another. What several parties hold counts for all. They divide its domain, so no two sites tie
over an area.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .._degrees import turn
from ..arrays import Array
from ._groups import (
    Table,
    batches,
    components,
    least_in_group,
    next_in_order,
    pair_keys,
    run_starts,
    spread_rows,
)
from ._plane import cartesian
from ._progress import Interruptible
from .coasts import Coasts

#: Degrees. A sector this narrow is micrometres wide at the greatest distance.
NO_SECTOR = 1e-10
#: Degrees. A wider gap round a shared place is cut in four and not in two, which leaves the place
#: with at least three sectors. Two would meet along two rays, and a pair has only one bisector.
_WIDE_GAP = 240
#: The most distances that are computed at once.
_BATCH = 400_000


@dataclass
class SiteTable(Table):
    #: The rows of the coasts at a side's start and end; a point has its row in both.
    start: Array
    end: Array
    #: Of a side at its start, or of the middle of a point's sector.
    azimuth: Array
    #: A side's length, or half the angle of a point's sector.
    extent: Array
    #: The azimuth at ``end`` of the ray at which the domain closes.
    closing: Array
    #: Metres. The domain starts at ``inner``, and the site claims nothing beyond ``reach``.
    inner: Array
    reach: Array
    #: Whether another party holds it too.
    shared: Array


@dataclass
class _Spokes(Table):
    """Directions in which the coast leaves a place."""

    place: Array
    azimuth: Array
    #: The rows of the coasts that hold the waters anticlockwise and clockwise of it.
    before: Array
    after: Array


def build(
    coasts: Coasts, place: Array, rows: Array, baselines: bool, geodesics: Interruptible
) -> SiteTable:
    """The sites of some rows of the coasts, whose vertices have been moved onto their places."""
    first = rows[coasts.joined[rows]]
    first = first[place[first] != place[first + 1]]
    if not baselines:
        # Segments then only divide the places that parties share.
        shared = np.zeros(len(coasts), bool)
        shared[place[coasts.party != coasts.party[place]]] = True
        ends = shared[place[first]].astype(np.int8) + shared[place[first + 1]]
        first = first if (ends == 2).any() else first[ends > 0]
    # Beyond the reach of a segment's heaviest copy, the heaviest of the others takes over.
    found: list[SiteTable] = []
    fans, inner = [], np.zeros(len(coasts))
    while len(first) or not found:
        sides, first, reach = _sides(coasts, place, first, geodesics)
        sides.inner, inner[first] = inner[np.minimum(sides.start, sides.end)], reach
        twin = np.roll(np.arange(len(sides)), len(sides) // 2)
        fans.append(_Spokes(place[sides.start], sides.azimuth, sides.start, sides.end[twin]))
        found.append(sides if baselines else sides[:0])
    spokes = _Spokes.join(fans)

    # A place whose holders differ in reach has a ring of sectors for each reach: as each holder
    # drops out, the others take over its waters.
    inner, everyone = np.zeros(len(coasts)), rows
    while len(rows):
        geodesics.tick()
        holders, reach = _holders(coasts, place, rows)
        weight = np.zeros(len(coasts))
        weight[place[holders]] = coasts.weight[holders]
        own = spokes[
            (coasts.weight[spokes.before] == weight[spokes.place])
            & (coasts.reach[spokes.before] >= reach[spokes.place])
        ]
        points = _points(coasts, place, holders, own, everyone, baselines, geodesics)
        points.inner, points.reach = inner[place[points.start]], reach[place[points.start]]
        found.append(points)
        inner, rows = reach, rows[coasts.reach[rows] > reach[place[rows]]]
    return SiteTable.join(found)


def _sides(
    coasts: Coasts, place: Array, first: Array, geodesics: Interruptible
) -> tuple[SiteTable, Array, Array]:
    """Both sides of the segments that start at these rows: all the left ones, then the right.

    Also gives the rows of lighter copies that reach further, and the reach that they exceed.
    """
    key = pair_keys(*np.sort([place[first], place[first + 1]], axis=0))
    order = np.argsort(key, kind="stable")
    first, key = first[order], key[order]
    if not run_starts(key).all():
        # Of the copies of a segment, those count that weigh most and then reach furthest.
        ranks = -coasts.effect, coasts.party, -coasts.reach, -coasts.weight
        first = first[np.lexsort((*(rank[first] for rank in ranks), key))]
    segment = np.cumsum(run_starts(key)) - 1
    lead = first[run_starts(key)]
    counts = run_starts(key, coasts.party[first])
    for column in (coasts.weight, coasts.reach):
        counts &= column[first] == column[lead[segment]]
    reach = coasts.reach[lead[segment]]
    further = coasts.reach[first] > reach
    rest, first, segment = first[further], first[counts], segment[counts]

    geodesics.tick()
    forward, back, length = geodesics.inverse(
        coasts.lon[lead], coasts.lat[lead], coasts.lon[lead + 1], coasts.lat[lead + 1]
    )
    start = np.append(lead, lead + 1).astype(np.int32)
    sides = SiteTable(
        start,
        np.roll(start, len(lead)),
        np.append(forward, back),
        np.tile(length, 2),
        np.append(back, forward) + 90,
        np.zeros(len(start)),
        coasts.reach[start],
        np.tile(np.bincount(segment) > 1, 2),
    )
    if sides.shared.any():
        _allot(coasts, place, sides, np.tile(first, 2), np.append(segment, segment + len(lead)))
    return sides, rest, reach[further]


def _allot(coasts: Coasts, place: Array, sides: SiteTable, first: Array, side: Array) -> None:
    """Gives each side to the holder that has most of the face which it borders.

    So a land border goes to each party on its own side. ``first`` are the rows at which the
    holders' copies of each ``side`` start.
    """
    clockwise = next_in_order(place[sides.start], sides.azimuth)
    face = components(len(sides), np.arange(len(sides)), np.roll(clockwise, len(sides) // 2))
    claims = pair_keys(face[side], coasts.party[first])
    _, claim, votes = np.unique(claims, return_inverse=True, return_counts=True)
    first = first[least_in_group(side, -votes[claim])]
    backward = place[first] != place[sides.start]
    sides.start[:], sides.end[:] = first + backward, first + ~backward


def _holders(coasts: Coasts, place: Array, rows: Array) -> tuple[Array, Array]:
    """A row for each of the heaviest parties at each place, and each place's least reach."""
    rows = rows[np.argsort(place[rows], kind="stable")]
    starts = run_starts(place[rows])
    reach = np.full(len(coasts), np.inf)
    reach[place[rows[starts]]] = np.minimum.reduceat(coasts.reach[rows], np.flatnonzero(starts))
    repeated = ~starts | ~np.roll(starts, -1)
    some = rows[repeated]
    ranks = -coasts.effect[some], coasts.party[some], -coasts.weight[some], place[some]
    rows[repeated] = some[np.lexsort(ranks)]
    heaviest = coasts.weight[rows] == coasts.weight[rows[starts]][np.cumsum(starts) - 1]
    return rows[heaviest & run_starts(place[rows], coasts.party[rows])], reach


def _points(
    coasts: Coasts,
    place: Array,
    holders: Array,
    spokes: _Spokes,
    everyone: Array,
    baselines: bool,
    geodesics: Interruptible,
) -> SiteTable:
    """The point sites of the holders' places. Their inner distance and reach are left unset."""

    def tally(places: Array) -> Array:
        return np.bincount(places, minlength=len(coasts))

    shared, found = tally(place[holders]) > 1, []
    if baselines:
        found.append(_sectors(coasts, spokes, 90))
        holders, spokes = holders[tally(spokes.place)[place[holders]] == 0], spokes[:0]
    spokes = spokes[shared[spokes.place]]
    geodesics.tick()

    # A holder with no segment at a shared place has its nearest base point to show the way.
    rivals = holders[shared[place[holders]]]
    joined = everyone[coasts.joined[everyone]]
    joined = joined[place[joined] != place[joined + 1]]
    joined = np.append(joined, joined + 1)
    joined = joined[shared[place[joined]]]
    held, coast = (pair_keys(place[rows], coasts.party[rows]) for rows in (rivals, joined))
    lone, others = rivals[~np.isin(held, coast)], everyone[~shared[place[everyone]]]
    pointers, gap, is_end = _pointers(coasts, place, lone, others, geodesics)
    spokes = _Spokes.join([spokes, pointers[is_end]])
    # Spokes are then in one direction, or have room for a sector between them.
    spokes.azimuth = np.round(spokes.azimuth / (10 * NO_SECTOR)) * (10 * NO_SECTOR)
    divided = tally(spokes.place) > 1
    found.append(_sectors(coasts, spokes[divided[spokes.place]], 0))

    # Any other shared place goes whole to the holder whose own coast is nearest.
    remoteness = np.zeros(len(coasts))
    remoteness[lone] = gap
    whole = holders[~divided[place[holders]]]
    whole = whole[least_in_group(place[whole], remoteness[whole])]
    found.append(_point_table(whole, np.full(len(whole), -180.0), np.full(len(whole), 360.0)))
    points = SiteTable.join(found)
    points.shared = shared[place[points.start]]
    return points


def _pointers(
    coasts: Coasts, place: Array, lone: Array, others: Array, geodesics: Interruptible
) -> tuple[_Spokes, Array, Array]:
    """Spokes from some rows to the nearest of the others that has their party, and their lengths.

    Also says which is the shortest to its target: of a border given as points, the end.
    """
    target, gap = lone.copy(), np.full(len(lone), np.inf)
    for party in np.unique(coasts.party[lone]):
        rows = np.flatnonzero(coasts.party[lone] == party)
        own = others[coasts.party[others] == party]
        here, there = (
            cartesian(geodesics.ellipsoid, coasts.lon[some], coasts.lat[some])
            for some in (lone[rows], own)
        )
        for part in batches(len(rows), 1 + _BATCH // len(own)) if len(own) else []:
            geodesics.tick()
            chord = np.linalg.norm(here[part, None] - there, axis=-1)
            target[rows[part]], gap[rows[part]] = own[chord.argmin(axis=1)], chord.min(axis=1)
    order = np.argsort(target, kind="stable")
    is_end = np.zeros(len(lone), bool)
    is_end[order[least_in_group(target[order], gap[order])]] = True
    azimuth = geodesics.inverse(
        coasts.lon[lone], coasts.lat[lone], coasts.lon[target], coasts.lat[target]
    )[0]
    return _Spokes(place[lone], azimuth, lone, lone), gap, is_end & np.isfinite(gap)


def _sectors(coasts: Coasts, spokes: _Spokes, margin: float) -> SiteTable:
    """Fills the gaps between spokes, but for ``margin`` degrees beside each.

    Each of two parties gets the half that is next to its spoke.
    """
    following = next_in_order(spokes.place, spokes.azimuth)
    opening, closing = spokes.azimuth + margin, spokes.azimuth[following] - margin
    gap = spokes.azimuth[following] - spokes.azimuth
    gap += 360 * ((gap < 0) | ((gap == 0) & (following <= np.arange(len(gap)))))
    width = gap - 2 * margin
    # A narrow sector must exist exactly when ``_bisectors.contact`` sees room for it.
    width = np.where(np.abs(width) < 90, turn(closing - opening), width)
    first, second = spokes.after, spokes.before[following]
    parts = (
        1 + (coasts.party[first] != coasts.party[second]) if margin else 2 + 2 * (gap > _WIDE_GAP)
    )
    spoke, part = spread_rows(np.where(width > NO_SECTOR, parts, 0))
    angle = width[spoke] / parts[spoke]
    row = np.where(2 * part < parts[spoke], first[spoke], second[spoke])
    return _point_table(row, opening[spoke] + part * angle, angle)


def _point_table(row: Array, opening: Array, angle: Array) -> SiteTable:
    row, zero = row.astype(np.int32), np.zeros(len(row))
    middle = turn(opening + angle / 2)
    return SiteTable(row, row, middle, angle / 2, opening + angle, zero, zero, zero > 0)
