"""The curve on which two sites tie.

A pair is ordered so that its first site lies to the right of the curve. Curves are of two kinds.
One between two like sites of one weight is nearly a geodesic. Any other is met once by each ray
from its lighter site, so ``Sight.along`` of that site, which comes first, runs along it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ._field import NOISE, Field, Sight
from ._groups import Table
from ._plane import dot, heading, turn
from ._sites import LIMIT


@dataclass
class Excess(Table):
    """A function that is zero on a bisector and positive on its left, to second order."""

    value: Array
    slope: Array
    #: Its second derivative along a unit vector t is ``mean + (skew · t²)``.
    mean: Array
    skew: Array

    def bend(self, direction: Array) -> Array:
        return self.mean + dot(self.skew, direction * direction)


def touching(field: Field, a: Array, b: Array) -> Array:
    """Whether site a follows site b along the coast, with a ray between them."""
    return (b != LIMIT) & (field.sites.following[b] == a) & ~np.isnan(field.sites.ray[b])


def ordered(field: Field, a: Array, b: Array) -> tuple[Array, Array]:
    weight, side = field.sites.weight, field.is_side
    swap = np.where(side[a] == side[b], a > b, side[a])
    swap = np.where(weight[a] == weight[b], swap, weight[a] > weight[b])
    swap = (swap | touching(field, b, a)) & ~touching(field, a, b)
    swap = (swap | (a == LIMIT)) & (b != LIMIT)
    return np.where(swap, b, a), np.where(swap, a, b)


def is_straight(field: Field, a: Array, b: Array) -> Array:
    weight, side = field.sites.weight, field.is_side
    alike = (b != LIMIT) & (side[a] == side[b]) & (weight[a] == weight[b])
    return alike | touching(field, a, b)


def is_redundant(field: Field, a: Array, b: Array) -> Array:
    """Whether only a narrow sector lies between two sites, so that they seem to tie across it."""
    sites = field.sites
    result = np.zeros(len(a), bool)
    if not field.has_sides:
        return result
    for one, other in ((a, b), (b, a)):
        between = np.where(one == LIMIT, -2, sites.following[one])
        for _ in range(2):
            narrow = (between >= 0) & ~field.is_side[between % len(sites)]
            narrow &= sites.extent[between % len(sites)] < 20
            between = np.where(narrow, sites.following[between % len(sites)], -2)
            result |= between == other
    return result


def look(field: Field, site: Array, lon: Array, lat: Array) -> Sight:
    """``Field.look`` for sites of which some are the limit, whose distance is left at zero."""
    real = site != LIMIT
    if real.all():
        return field.look(site, lon, lat)
    count = len(site)
    sight = Sight(np.zeros(count), np.zeros(count, complex), np.zeros(count), np.zeros(count))
    sight[real] = field.look(site[real], lon[real], lat[real])
    return sight


def excess(
    field: Field,
    a: Array,
    b: Array,
    lon: Array,
    lat: Array,
    seen: tuple[Sight, Sight],
    level: Array,
) -> Excess:
    """The weighted distance from a less that from b, which is ``level`` if b is the limit."""
    terms = []
    for site, sight in zip((a, b), seen):
        scale = np.where(site == LIMIT, 0, 1 / field.sites.weight[site])
        half = field.curvature(site, sight.distance) * scale / 2
        terms.append((sight.distance * scale, sight.away * scale, half, -half * sight.away**2))
    result = Excess(*(first - second for first, second in zip(*terms)))
    result.value -= np.where(b == LIMIT, level, 0)
    for one, other, sign in ((a, b, 1), (b, a, -1)):
        ray = np.flatnonzero(touching(field, one, other))
        if len(ray):
            row, zero = field.sites.end[other[ray]], np.zeros(len(ray))
            azimuth, back, length = field.geodesics.inverse(
                field.coasts.lon[row], field.coasts.lat[row], lon[ray], lat[ray]
            )
            angle = turn(field.sites.ray[other[ray]] - azimuth)
            left = field.radius * np.sin(length / field.radius) * np.sin(np.radians(angle))
            result[ray] = Excess(sign * left, sign * heading(back + angle + 90), zero, zero)
    return result


def snap(
    field: Field, a: Array, b: Array, lon: Array, lat: Array, limit: float
) -> tuple[Array, Array]:
    """Moves points that are near their bisectors onto them, by the shortest way."""
    lon, lat = lon.copy(), lat.copy()
    rows = np.arange(len(a))
    for _ in range(30):
        x, y, one, other = lon[rows], lat[rows], a[rows], b[rows]
        seen = field.look(one, x, y), look(field, other, x, y)
        off = excess(field, one, other, x, y, seen, limit / field.sites.weight[one])
        steepness = np.abs(off.slope)
        going = (np.abs(off.value) > NOISE / 4) & (steepness > 0)
        step = -off.value[going] / steepness[going]
        rows = rows[going]
        lon[rows], lat[rows], _ = field.geodesics.direct(
            x[going], y[going], np.angle(off.slope[going], deg=True), step
        )
        # What one step leaves is of second order.
        rows = rows[step**2 * (np.abs(off.mean) + np.abs(off.skew) + 1e-9)[going] > NOISE / 4]
        if not len(rows):
            break
    return lon, lat


def on_ray(
    field: Field, a: Array, b: Array, along: Array, guess: Array, limit: float
) -> tuple[Array, Array]:
    """Where rays from sites a meet their bisectors, or NaN if that is far out of range."""
    lon, lat, azimuth = field.foot(a, along)
    length = np.where(b == LIMIT, limit, guess)
    ratio = field.sites.weight[a] / field.sites.weight[b]
    rows = np.flatnonzero(b != LIMIT)
    furthest = 1.5 * limit + 1
    # Along the ray, the excess is rising and concave, so Newton's method cannot cycle.
    for _ in range(80):
        if not len(rows):
            break
        x, y, back = field.geodesics.direct(lon[rows], lat[rows], azimuth[rows], length[rows])
        seen = field.look(b[rows], x, y)
        value = length[rows] - seen.distance * ratio[rows]
        slope = np.maximum(1 + dot(heading(back), seen.away) * ratio[rows], 1e-17)
        lost = (length[rows] >= furthest) & (value < 0)
        moved = np.clip(length[rows] - value / slope, length[rows] / 8, furthest)
        going = np.abs(value) > NOISE / 4
        rest = (moved - length[rows]) ** 2 / np.maximum(np.abs(seen.distance), 1e-9)
        length[rows] = np.where(lost, np.nan, np.where(going, moved, length[rows]))
        rows = rows[going & ~lost & (rest > NOISE / 4)]
    return field.geodesics.direct(lon, lat, azimuth, length)[:2]


@dataclass
class Arcs(Table):
    """Stretches of bisectors, with site ``right`` on the right from start to end."""

    right: Array
    left: Array
    start_lon: Array
    start_lat: Array
    end_lon: Array
    end_lat: Array
    #: ``Sight.along`` of the right site at each end, unless the stretch is straight.
    start_along: Array
    end_along: Array

    def at(self, field: Field, share: Array, limit: float) -> tuple[Array, Array]:
        """A point of each stretch, which moves from start to end as ``share`` goes from 0 to 1."""
        geodesics = field.geodesics
        azimuth, _, length = geodesics.inverse(
            self.start_lon, self.start_lat, self.end_lon, self.end_lat
        )
        lon, lat, _ = geodesics.direct(self.start_lon, self.start_lat, azimuth, share * length)
        straight = is_straight(field, self.right, self.left)
        if straight.any():
            a, b = self.right[straight], self.left[straight]
            lon[straight], lat[straight] = snap(field, a, b, lon[straight], lat[straight], limit)
        if not straight.all():
            curved = ~straight
            a, b = self.right[curved], self.left[curved]
            along = (self.start_along + share * (self.end_along - self.start_along))[curved]
            foot = field.cartesian(*field.foot(a, along)[:2])
            guess = np.linalg.norm(field.cartesian(lon[curved], lat[curved]) - foot, axis=1)
            lon[curved], lat[curved] = on_ray(field, a, b, along, guess, limit)
        return lon, lat
