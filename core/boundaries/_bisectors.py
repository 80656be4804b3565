"""The curves that edges lie on: the bisector of two sites, or the circle at which one's reach ends.

A curve has its first site on its right. Curves are *straight* or not. A straight one, between two
like sites of one weight, is nearly a geodesic. Any other is met once by each ray from its lighter
site, so ``Distances.along`` of that site, which comes first, runs along it.
"""

from __future__ import annotations

import numpy as np

from .._degrees import turn
from ..arrays import Array
from ._conics import Conics
from ._distances import NOISE, Distances, Sites
from ._plane import dot, heading
from ._sites import NO_SECTOR

#: The kinds of curve. A negative kind is the same with the two sites swapped.
#: The weighted distances of the two sites are equal.
BISECTOR = 0
#: The first site's domain opens where the second's closes. Their distances merely touch there, or
#: tie all round, so the ray itself is their bisector.
RAY = 1
#: The first site's distance is its reach. The second site, if any, holds the waters beyond.
REACH = 2
#: The first site's distance is the greatest at which lines are wanted.
RANGE = 3
#: The sites meet at a place, and their domains nowhere else.
NO_CURVE = 4

#: Degrees. Sides that bend less than this tie along a geodesic, to rounding.
_NO_BEND = 3e-3
#: Degrees. Rounding turns a ray to a parabola's point by under a tenth of this, even at 1 mm.
_NO_SWEEP = 0.01
#: Radians from a site. No edge is this far out, as lines are followed to 4000 M, or 1.16.
_LOST = 1.4
#: Newton's method needs a few steps, but only halves its error where curves touch.
_MOST_STEPS = 80


def contact(sites: Sites, a: Array, b: Array) -> Array:
    """The kind of curve between two sites, were their weights equal."""
    (a_start, a_end), (b_start, b_end) = sites.places(a), sites.places(b)
    kind = np.full(len(a), BISECTOR, np.int8)
    meet = (a_start == b_end) | (a_end == b_start) | (a_start == b_start) | (a_end == b_end)
    sides = sites.is_side[a] & sites.is_side[b]
    twins = sides & (a_start == b_end) & (a_end == b_start)
    kind[meet & ~twins] = NO_CURVE
    for one, other, follows, ray in ((a, b, a_start == b_end, RAY), (b, a, b_start == a_end, -RAY)):
        rows = np.flatnonzero(follows & ~twins)
        one, both = one[rows], sides[rows]
        opening = sites.table.azimuth[one] - np.where(sites.is_side[one], 90, sites.extent[one])
        gap = turn(opening - sites.table.closing[other[rows]])
        kind[rows[both & (gap <= -_NO_BEND)]] = BISECTOR
        joins = np.where(both, (gap > -_NO_BEND) & (gap <= NO_SECTOR), np.abs(gap) < NO_SECTOR / 4)
        kind[rows[joins]] = ray
    return kind


def kind_between(sites: Sites, a: Array, b: Array) -> Array:
    """The kind of curve on which two sites tie."""
    unequal = (sites.weight[a] != sites.weight[b]) & (sites.is_side[a] | sites.is_side[b])
    return np.where(unequal, np.int8(BISECTOR), contact(sites, a, b))


def must_swap(sites: Sites, a: Array, b: Array, kind: Array) -> Array:
    """Whether b comes first in the one order that a pair is kept in."""
    weight, side = sites.weight, sites.is_side
    swap = np.where(side[a] == side[b], a > b, side[a])
    swap = np.where(weight[a] == weight[b], swap, weight[a] > weight[b])
    return np.where(kind == BISECTOR, swap, kind < 0)


def is_straight(sites: Sites, a: Array, b: Array, kind: Array) -> Array:
    alike = (sites.is_side[a] == sites.is_side[b]) & (sites.weight[a] == sites.weight[b])
    return np.where(kind == BISECTOR, alike, np.abs(kind) == RAY)


def is_flat(sites: Sites, a: Array, b: Array, kind: Array, sweep: Array) -> Array:
    """Whether a stretch over which ``Distances.along`` changes by so much follows its chord.

    The arm of a narrow parabola does. It so nearly follows a ray that rounding moves their crossing
    by metres, so ``along`` cannot order its points.
    """
    is_parabola = (kind == BISECTOR) & (sites.weight[a] == sites.weight[b])
    return is_straight(sites, a, b, kind) | (is_parabola & (np.abs(sweep) < _NO_SWEEP))


def is_closed(sites: Sites, a: Array, b: Array, kind: Array) -> Array:
    """Whether a curve can run all round its first site."""
    return ~sites.is_side[a] & (sites.extent[a] == 180) & ~is_straight(sites, a, b, kind)


def conics(
    sites: Sites,
    a: Array,
    b: Array,
    kind: Array,
    seen: tuple[Distances, Distances],
    radius: Array | float = 0.0,
    limit: float = np.inf,
) -> Conics:
    """Functions that are zero on the curves and positive on their left, about where the sites are
    ``seen`` from. Near its curve, each is a difference of weighted distances, or metres off a ray.

    They are scaled for use within ``radius`` of there. ``limit`` is the distance of ``RANGE``.
    """
    radius = np.broadcast_to(radius, len(a))
    found = Conics(*(np.zeros(len(a), number) for number in (float, complex, float, complex)))
    for wanted in (kind == BISECTOR, np.abs(kind) == RAY, kind >= REACH):
        if not wanted.any():
            continue
        rows = slice(None) if wanted.all() else np.flatnonzero(wanted)
        one, own, kinds = a[rows], seen[0][rows], kind[rows]
        if kinds[0] >= REACH:
            level = np.where(kinds == REACH, sites.reach[one], limit)
            found[rows] = _circles(sites, one, own, level, radius[rows])
        elif kinds[0] == BISECTOR:
            found[rows] = _bisectors(sites, one, b[rows], own, seen[1][rows], radius[rows])
        else:
            found[rows] = _rays(sites, one, b[rows], own, seen[1][rows], kinds)
    return found


def _distance_terms(
    sites: Sites, site: Array, seen: Distances, weight: Array, squared: Array, total: Array
) -> tuple[Array, Array, Array]:
    """The slope, mean and skew of a weighted distance, or of its square divided by ``total``."""
    curvature, product = sites.bending(site, seen.distance)
    scale = np.where(squared, 2 / (weight * weight * total), 1 / weight)
    across = np.where(squared, product, curvature)
    slope = seen.away * (scale * np.where(squared, seen.distance, 1))
    return slope, scale * (squared + across) / 2, seen.away**2 * (scale * (squared - across) / 2)


def _bisectors(
    sites: Sites, a: Array, b: Array, one: Distances, other: Distances, radius: Array
) -> Conics:
    # The distance from a side is linear as it is, and squares would add a false branch.
    squared = ~(sites.is_side[a] & sites.is_side[b])
    first, second = one.distance / sites.weight[a], other.distance / sites.weight[b]
    total = np.abs(first) + np.abs(second) + radius + NOISE
    terms = (
        _distance_terms(sites, site, seen, sites.weight[site], squared, total)
        for site, seen in ((a, one), (b, other))
    )
    value = (first - second) * np.where(squared, (first + second) / total, 1)
    found = value, *(own - rival for own, rival in zip(*terms))
    # Each side of one segment holds the waters where its distance is the positive one.
    (a_start, a_end), (b_start, b_end) = sites.places(a), sites.places(b)
    twins = ~squared & (a_start == b_end) & (a_end == b_start)
    return Conics(*(np.where(twins, -column, column) for column in found))


def _circles(sites: Sites, site: Array, seen: Distances, level: Array, radius: Array) -> Conics:
    squared, total = ~sites.is_side[site], np.abs(seen.distance) + level + radius
    value = (seen.distance - level) * np.where(squared, (seen.distance + level) / total, 1)
    return Conics(value, *_distance_terms(sites, site, seen, np.ones(1), squared, total))


def _rays(
    sites: Sites, a: Array, b: Array, one: Distances, other: Distances, kind: Array
) -> Conics:
    """The mean of the two sites' rays; or a side's alone, if the other is a point."""
    value, slope, count = np.zeros(len(a)), np.zeros(len(a), complex), np.zeros(len(a))
    for site, partner, seen, end in ((a, b, one, -kind), (b, a, other, kind)):
        side = sites.is_side[site]
        used = (side | ~sites.is_side[partner]) * 1.0
        turned = heading(np.where(side, 0, end * sites.extent[site] - seen.along))
        value = value - used * kind * end * sites.past_ray(site, seen.distance, seen.along, end)
        slope, count = slope - used * kind * 1j * seen.away * turned, count + used
    return Conics(value / count, slope / count, np.zeros(len(a)), np.zeros(len(a), complex))


def conics_at(sites: Sites, a: Array, b: Array, kind: Array, lon: Array, lat: Array) -> Conics:
    """``conics`` about some points, for the curves of edges in either direction."""
    swap = kind == -REACH
    a, kind = np.where(swap, b, a), np.where(swap, REACH, kind)
    one, pairs = sites.measure(a, lon, lat), np.flatnonzero(kind != REACH)
    other = one[np.arange(len(a))]
    other[pairs] = sites.measure(b[pairs], lon[pairs], lat[pairs])
    found, sign = conics(sites, a, b, kind, (one, other)), np.where(swap, -1, 1)
    return Conics(*(sign * column for column in vars(found).values()))


def snap(
    sites: Sites, a: Array, b: Array, kind: Array, lon: Array, lat: Array
) -> tuple[Array, Array]:
    """Moves points that are near their curves onto them, by the shortest way; NaN if it fails."""
    lon, lat = lon.copy(), lat.copy()
    rows = np.arange(len(a))
    for attempt in range(_MOST_STEPS):
        if not len(rows):
            break
        off = conics_at(sites, a[rows], b[rows], kind[rows], lon[rows], lat[rows])
        going = np.abs(off.value) > tolerated(attempt)
        rows, off = rows[going], off[going]
        step = -off.value / (np.abs(off.slope) + 1e-300)
        lon[rows], lat[rows], _ = sites.geodesics.direct(
            lon[rows], lat[rows], np.angle(off.slope, deg=True), step
        )
        # What one step leaves is of second order, but for a ray's slope, which is a sphere's.
        rest = step * step * (off.greatest_bend() + 1 / sites.earth_radius)
        rest += np.abs(off.value) * sites.ellipsoid.eccentricity_squared * (kind[rows] % 2)
        rows = rows[rest > NOISE / 4]
    lon[rows] = lat[rows] = np.nan
    return lon, lat


def tolerated(attempt: int) -> float:
    """The residual at which Newton's method stops. Rounding can keep it from the finer one."""
    return NOISE / 4 if attempt < 6 else NOISE


def on_ray(sites: Sites, a: Array, b: Array, along: Array, guess: Array) -> tuple[Array, Array]:
    """Where rays from sites a meet their bisectors, or NaN if that is far out of range."""
    lon, lat, azimuth = sites.foot(a, along)
    ratio, furthest = sites.weight[a] / sites.weight[b], _LOST * sites.earth_radius
    length, rows = np.minimum(guess, furthest), np.arange(len(a))
    # Along the ray, the excess is rising and concave, so Newton's method cannot cycle.
    for attempt in range(_MOST_STEPS):
        if not len(rows):
            break
        x, y, back = sites.geodesics.direct(lon[rows], lat[rows], azimuth[rows], length[rows])
        seen = sites.measure(b[rows], x, y)
        value = length[rows] - seen.distance * ratio[rows]
        slope = np.maximum(1 + dot(heading(back), seen.away) * ratio[rows], 1e-17)
        lost = (length[rows] >= furthest) & (value < 0)
        wanted = length[rows] - value / slope
        moved = np.clip(wanted, length[rows] / 8, furthest)
        going = np.abs(value) > tolerated(attempt)
        rest = (wanted - length[rows]) ** 2 / np.maximum(np.abs(seen.distance), 1e-9)
        length[rows] = np.where(lost, np.nan, np.where(going, moved, length[rows]))
        rows = rows[going & ~lost & ((rest > NOISE / 4) | (moved != wanted))]
    length[rows] = np.nan
    return sites.geodesics.direct(lon, lat, azimuth, length)[:2]
