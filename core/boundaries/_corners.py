"""Corners: the points where three sites tie and no other is nearer.

Every triple of a cell is tried on the ellipsoid. A corner too many does no harm, since it only
splits a stretch, so every test here errs on the side of keeping one.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ._bisectors import Excess, excess, is_redundant, look, touching
from ._cells import Leaves
from ._field import DOMAIN_SLACK, NOISE, Field, Sight
from ._groups import Table, spread_rows, subsets
from ._plane import cross, dot
from ._sites import LIMIT

#: Metres within which corners on one bisector are always, and never, the same corner.
_LEAST_BLUR = 1e-4
_MOST_BLUR = 10.0


@dataclass
class Corners(Table):
    lon: Array
    lat: Array
    #: Shape (n, 3). A corner on the coast or in a knot has fewer sites, and repeats one.
    sites: Array
    #: Metres by which rounding may have moved it.
    blur: Array
    #: Whether one of its sites is at or beyond the limit of distance, so that a line may end here.
    open: Array


def with_limit(leaves: Leaves, limit: float) -> Leaves:
    """Adds the limit as the last site of every cell that it can cross."""
    reached = leaves.sight.distance + leaves.discs.radius[leaves.cell] >= limit
    extra = np.unique(leaves.cell[reached])
    zero = np.zeros(len(extra))
    cell = np.concatenate([leaves.cell, extra])
    order = np.argsort(cell, kind="stable")
    site = np.concatenate([leaves.site, np.full(len(extra), LIMIT, leaves.site.dtype)])
    sight = Sight.join([leaves.sight, Sight(zero, zero, zero, zero)])
    return Leaves(leaves.discs, cell[order], site[order], sight[order])


def parties(field: Field, site: Array) -> Array:
    return np.where(site == LIMIT, LIMIT, field.sites.party[site])


def find_corners(field: Field, leaves: Leaves, limit: float, shores: bool) -> Corners:
    """The corners in cells that have the limit among their sites."""
    count = np.bincount(leaves.cell, minlength=len(leaves.discs))
    rows = subsets(count, 3)
    party = parties(field, leaves.site)[rows]
    # Only the last of a triple can be the limit.
    mixed = (party[:, 0] != party[:, 1]) | (
        (party[:, 0] != party[:, 2]) & (shores | (party[:, 2] != LIMIT))
    )
    rows = _arrange(field, leaves, rows[mixed])
    cell, site = leaves.cell[rows[:, 0]], leaves.site[rows]
    discs = leaves.discs[cell]
    level = limit / np.where(site == LIMIT, 0, field.sites.weight[site]).max(axis=1, initial=1)
    seen = [leaves.sight[rows[:, k]] for k in range(3)]
    first, second = _equations(field, site, discs.lon, discs.lat, seen, level)
    possible = _can_meet(field, site, seen, first, second, discs.radius)

    # A triple has up to two corners, which differ in the sign of their Jacobian.
    start = np.tile(np.flatnonzero(possible), 2)
    sign = np.repeat([1.0, -1.0], len(start) // 2)
    step = _step(first[start], second[start], sign)
    near = np.abs(step) < 4 * discs.radius[start]
    start, sign, step = start[near], sign[near], step[near]
    cell, site, discs, level = cell[start], site[start], discs[start], level[start]

    lon, lat, centre = discs.lon.copy(), discs.lat.copy(), field.cartesian(discs.lon, discs.lat)
    found = [Corners(lon[:0], lat[:0], site[:0], lon[:0], np.zeros(0, bool))]
    cells, values = [cell[:0]], [lon[:0]]
    rows = np.arange(len(cell))
    for attempt in range(16):
        if not len(rows):
            break
        radius = discs.radius[rows]
        lon[rows], lat[rows], _ = field.geodesics.direct(
            lon[rows], lat[rows], np.angle(step, deg=True), np.minimum(np.abs(step), 1.5 * radius)
        )
        x, y = lon[rows], lat[rows]
        seen = [look(field, site[rows, k], x, y) for k in range(3)]
        first, second = _equations(field, site[rows], x, y, seen, level[rows])
        residual = np.maximum(np.abs(first.value), np.abs(second.value))
        solved = residual <= NOISE * (0.25 if attempt < 6 else 1)
        step = _step(first, second, sign[rows])
        gone = np.linalg.norm(field.cartesian(x, y) - centre[rows], axis=1)
        good = solved & (gone <= radius)
        for sight in seen:
            good &= sight.outside <= DOMAIN_SLACK
        distance = np.column_stack([sight.distance[good] for sight in seen])
        blur = _blur(first[good], second[good])
        at_limit = distance.max(axis=1) >= limit - _LEAST_BLUR
        found.append(Corners(x[good], y[good], site[rows[good]], blur, at_limit))
        cells.append(cell[rows[good]])
        values.append((distance / field.sites.weight[site[rows[good]]]).max(axis=1))
        going = ~solved & (gone - 2 * np.abs(step) < radius) & (gone < 2.5 * radius)
        rows, step = rows[going], step[going]

    corners, cell = Corners.join(found), np.concatenate(cells)
    corner, place = spread_rows(count[cell])
    rival = leaves.site[(np.cumsum(count) - count)[cell][corner] + place]
    other = (rival != LIMIT) & (rival[:, None] != corners.sites[corner]).all(axis=1)
    value = np.concatenate(values)
    # Between two sides that hardly bend, rounding moves a corner far enough to lose a true tie.
    vague = (corners.blur > _LEAST_BLUR) & (field.is_side[corners.sites].sum(axis=1) > 1)
    least = value - vague * np.minimum(corners.blur, 5 * _LEAST_BLUR)
    beaten = is_beaten(field, corners.lon, corners.lat, least, corner[other], rival[other])
    return corners[~beaten & (value <= limit + _LEAST_BLUR)]


def is_beaten(
    field: Field, lon: Array, lat: Array, value: Array, point: Array, rival: Array
) -> Array:
    """Whether any of a point's rivals has a weighted distance clearly below its value."""
    seen = field.look(rival, lon[point], lat[point])
    nearer = seen.distance / field.sites.weight[rival] < value[point] - NOISE
    beaten = np.zeros(len(lon), bool)
    beaten[point[nearer & (seen.outside <= DOMAIN_SLACK)]] = True
    return beaten


def _arrange(field: Field, leaves: Leaves, rows: Array) -> Array:
    """Orders triples (i, j, k) so that the equations i = j and j = k are the best two of three.

    A ray is best, being exact where distances merely touch. The first equation must have a single
    smooth branch in the cell, which that of a point and a side need not. Otherwise the closest
    two sites make the best pair, because the errors of their models cancel.
    """
    site = leaves.site[rows]
    a, b = np.roll(site, -1, axis=1).ravel(), np.roll(site, -2, axis=1).ravel()
    slope = (leaves.sight.away / field.sites.weight[leaves.site])[rows]
    cost = np.abs(np.roll(slope, -1, axis=1) - np.roll(slope, -2, axis=1)).ravel()
    unlike = (field.is_side[a] != field.is_side[b]) & (a != LIMIT) & (b != LIMIT)
    useful = np.ones(len(rows), bool)
    if field.has_sides:
        cost -= 10 * (touching(field, a, b) | touching(field, b, a))
        useful = ~is_redundant(field, a, b).reshape(-1, 3).any(axis=1)
    # Each pair is filed under the site that it leaves out.
    index = np.arange(len(rows))
    k = (cost + 5 * unlike).reshape(-1, 3).argmin(axis=1)
    cost = cost.reshape(-1, 3)
    cost[index, k] = np.inf
    i = cost.argmin(axis=1)
    return np.take_along_axis(rows, np.column_stack([i, 3 - i - k, k]), axis=1)[useful]


def _equations(
    field: Field, site: Array, lon: Array, lat: Array, seen: list[Sight], level: Array
) -> tuple[Excess, Excess]:
    found = []
    for k in range(2):
        found.append(
            excess(field, site[:, k], site[:, k + 1], lon, lat, (seen[k], seen[k + 1]), level)
        )
        found[-1].value += np.where(site[:, k] == LIMIT, level, 0)
    return found[0], found[1]


def _can_meet(
    field: Field, site: Array, seen: list[Sight], first: Excess, second: Excess, radius: Array
) -> Array:
    """False where the two equations cannot both hold in the cell, by their linear parts."""
    errors = []
    for k, equation in enumerate((first, second)):
        # Twice the quadratic term, and enough for the cubic one.
        bend = np.abs(equation.mean) + np.abs(equation.skew)
        nearest = np.full(len(site), field.radius)
        for one in (k, k + 1):
            point = (site[:, one] != LIMIT) & ~field.is_side[site[:, one]]
            nearest[point] = np.minimum(nearest, seen[one].distance)[point]
        errors.append((bend + np.abs(equation.slope) / nearest) * radius**2 + 10 * NOISE)
    steep = np.abs(first.slope), np.abs(second.slope)
    return (
        (np.abs(first.value) <= steep[0] * radius + errors[0])
        & (np.abs(second.value) <= steep[1] * radius + errors[1])
        & (
            np.abs(first.value * second.slope - second.value * first.slope)
            <= radius * np.abs(cross(first.slope, second.slope))
            + errors[0] * steep[1]
            + errors[1] * steep[0]
        )
    )


@np.errstate(all="ignore")
def _step(first: Excess, second: Excess, sign: Array) -> Array:
    """Onto the first curve, and along it to a root of the second equation's parabola.

    Of its two roots, the one where it crosses zero with this sign; with none, its apex.
    """
    steepness = np.abs(first.slope) + 1e-300
    normal = first.slope / steepness
    tangent = 1j * normal
    across = -first.value / steepness
    drift = -first.bend(tangent) / steepness
    # The tangent has turned by the time the curve is reached.
    lean = -across * dot(first.skew, normal * tangent) / steepness
    rise = dot(second.slope, normal)
    constant = second.value + rise * (across - first.bend(normal) * across**2 / (2 * steepness))
    constant += second.bend(normal) * across**2 / 2
    linear = dot(second.slope, tangent) + across * dot(second.skew, normal * tangent) + rise * lean
    quadratic = second.bend(tangent) + rise * drift
    discriminant = linear**2 - 2 * quadratic * constant
    root = sign * np.sqrt(np.maximum(discriminant, 0))
    stable = (root * linear > 0) & (discriminant > 0)
    along = np.where(stable, -2 * constant / (linear + root), (root - linear) / quadratic)
    step = normal * (across + lean * along + drift * along**2 / 2) + tangent * along
    return np.where(np.isfinite(step), step, 1e30)


def _blur(first: Excess, second: Excess) -> Array:
    slopes = np.column_stack([first.slope, np.zeros(len(first)), -second.slope])
    longest = np.abs(slopes - np.roll(slopes, 1, axis=1)).max(axis=1, initial=0)
    area = np.abs(cross(first.slope, second.slope)) + 1e-300
    return np.clip(2 * NOISE * longest / area, _LEAST_BLUR, _MOST_BLUR)
