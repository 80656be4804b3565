"""The stretches of bisectors that divide parties, joined at their corners.

The corners of each pair of sites are sorted along its bisector. Nothing changes between two of
them, so the middle of each stretch tells whether all of it belongs to the line. At last every
party's boundary must leave each corner as often as it arrives there.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import HaritaError
from ._bisectors import Arcs, excess, is_redundant, is_straight, look, ordered, touching
from ._cells import KNOT_RADIUS, Leaves, Tree
from ._corners import Corners, find_corners, is_beaten, parties, with_limit
from ._field import DOMAIN_SLACK, Field
from ._groups import components, next_in_run, run_starts, subsets
from ._plane import frames, normals
from ._progress import Progress, part_of
from ._sites import LIMIT

#: Sites in a leaf. The search is repeated with the next size if its own check fails.
_LEAF_SIZES = (5, 7, 4)
#: Metres. Before that, corners this near are merged: distances that merely touch tie across them.
_BLURS = (0.0, 4e-4, 4e-3)
_BATCH = 20_000


class TangleError(HaritaError):
    """The boundaries fail their own check, as they can where coasts run along one another."""


@dataclass
class Network:
    field: Field
    limit: float
    arcs: Arcs
    #: The numbers of the corners at each arc's ends.
    start: Array
    end: Array


def find_network(field: Field, limit: float, shores: bool, progress: Progress) -> Network:
    """The boundaries within ``limit`` metres; with ``shores``, those with the open sea too."""
    broken = []
    for leaf_size in _LEAF_SIZES:
        tree = Tree(field, limit, shores, leaf_size)
        corners, visits, loops = _search(tree, part_of(progress, 0, 0.8))
        for blur in _BLURS:
            corners.blur = np.where(corners.blur > 0, np.maximum(corners.blur, blur), 0)
            network, loose = _connect(tree, corners, visits, loops, part_of(progress, 0.8, 1))
            if loose is None:
                return network
            broken.append(loose)
    raise TangleError(
        "The line could not be completed near latitude {lat:.6f}, longitude {lon:.6f}. "
        "Look for coasts of different parties that overlap or nearly coincide, and snap them.",
        lon=broken[0][0],
        lat=broken[0][1],
    )


def _divides(tree: Tree, a: Array, b: Array) -> Array:
    field = tree.field
    divides = parties(field, a) != parties(field, b)
    if not tree.shores:
        divides &= (a != LIMIT) & (b != LIMIT)
    return divides & ~is_redundant(field, a, b)


def _search(tree: Tree, progress: Progress) -> tuple[Corners, Array, Array]:
    """The corners; rows (corner, a, b) for the bisectors through them; pairs that may be loops."""
    field = tree.field
    found, loops, knots = [_coast_corners(field)], [np.zeros((0, 2), int)], []
    for leaves in tree.leaves(progress):
        leaves = with_limit(leaves, tree.limit)
        tiny = leaves.discs.radius < KNOT_RADIUS
        for cell in np.flatnonzero(tiny):
            first, last = np.searchsorted(leaves.cell, [cell, cell + 1])
            knots.append((leaves.discs[cell : cell + 1], leaves.site[first:last]))
        rows = ~tiny[leaves.cell]
        leaves = Leaves(leaves.discs, leaves.cell[rows], leaves.site[rows], leaves.sight[rows])
        found.append(find_corners(field, leaves, tree.limit, tree.shores))
        a, b = leaves.site[subsets(np.bincount(leaves.cell), 2)].T
        dividing = _divides(tree, a, b)
        a, b = ordered(field, a[dividing], b[dividing])
        closed = (field.sites.extent[a] == 180) & ~field.is_side[a] & ~is_straight(field, a, b)
        loops.append(np.column_stack([a, b])[closed])

    corners = Corners.join(found)
    a, b = ordered(field, corners.sites.ravel(), np.roll(corners.sites, 1, axis=1).ravel())
    visits = np.column_stack([np.arange(len(a)) // 3, a, b])[_divides(tree, a, b)]
    if knots:
        corners, visits = _add_knots(tree, corners, visits, knots)
    return corners, visits, np.unique(np.concatenate(loops), axis=0)


def _coast_corners(field: Field) -> Corners:
    """The vertices at which one party's coast runs on as another's."""
    sites = field.sites
    site = np.flatnonzero(sites.following >= 0)
    site = site[sites.party[site] != sites.party[sites.following[site]]]
    row, zero = sites.end[site], np.zeros(len(site))
    triple = np.column_stack([site, site, sites.following[site]])
    return Corners(field.coasts.lon[row], field.coasts.lat[row], triple, zero, zero > 0)


def _add_knots(tree: Tree, corners: Corners, visits: Array, knots: list) -> tuple[Corners, Array]:
    """A knot is a corner of every bisector that is known elsewhere and has both its sites there."""
    pairs = np.unique(visits[:, 1:], axis=0)
    added, rows = [corners], [visits]
    for number, (disc, site) in enumerate(knots, len(corners)):
        if len(site) <= 12:
            a, b = ordered(tree.field, *site[subsets(np.array([len(site)]), 2)].T)
            through = np.column_stack([a, b])[_divides(tree, a, b)]
        else:
            through = pairs[np.isin(pairs, site).all(axis=1)]
        rows.append(np.column_stack([np.full(len(through), number), through]))
        at_limit = np.array([site[-1] == LIMIT])
        added.append(Corners(disc.lon, disc.lat, site[None, [0, 0, 0]], disc.radius * 8, at_limit))
    return Corners.join(added), np.concatenate(rows)


def _connect(
    tree: Tree, corners: Corners, visits: Array, loops: Array, progress: Progress
) -> tuple[Network, tuple[float, float] | None]:
    """The network, and a place where it is broken, if there is one."""
    field = tree.field
    corner, a, b = visits[np.lexsort(visits.T[[2, 1]])].T
    starts = run_starts(a, b)
    along = _positions(field, a, b, corners.lon[corner], corners.lat[corner], starts, progress)
    order = np.lexsort((along, np.cumsum(starts)))
    corner, along, following = corner[order], along[order], next_in_run(starts)
    wraps = following <= np.arange(len(a))
    circle = (field.sites.extent[a] == 180) & ~field.is_side[a] & ~is_straight(field, a, b)
    start, end, end_along = corner, corner[following], along[following] + 360 * wraps

    # Corners that rounding cannot tell apart are one, which keeps the sharpest position.
    xyz = field.cartesian(corners.lon, corners.lat)
    same = np.linalg.norm(xyz[start] - xyz[end], axis=1) <= corners.blur[start] + corners.blur[end]
    around = circle & (end_along - along > 180)
    rank = np.argsort(corners.blur, kind="stable")
    place = np.argsort(rank)
    short = same & ~around & (circle | ~wraps)
    node = rank[components(len(corners), place[start[short]], place[end[short]])[place]]
    lon, lat = corners.lon, corners.lat
    arcs = Arcs(a, b, lon[start], lat[start], lon[end], lat[end], along, end_along)
    keep = (circle | ~wraps) & ((node[start] != node[end]) | around)
    arcs, start, end = arcs[keep], node[start[keep]], node[end[keep]]

    size = len(field.sites) + 1
    loops = loops[~np.isin(loops[:, 0] * size + loops[:, 1], a * size + b)]
    rings = _rings(tree, loops)
    fresh = len(corners) + np.arange(len(rings))
    arcs, start, end = Arcs.join([arcs, rings]), np.append(start, fresh), np.append(end, fresh)
    lon, lat = np.append(lon, rings.start_lon), np.append(lat, rings.start_lat)

    real = np.zeros(len(arcs), bool)
    for first in range(0, len(arcs), _BATCH):
        progress(0.3 + 0.7 * first / len(arcs))
        real[first : first + _BATCH] = _is_boundary(tree, arcs[first : first + _BATCH])
    arcs, start, end = arcs[real], start[real], end[real]
    arcs.start_lon, arcs.start_lat = lon[start], lat[start]
    arcs.end_lon, arcs.end_lat = lon[end], lat[end]
    network = Network(field, tree.limit, arcs, start, end)
    loose = _unbalanced(network)
    if not tree.shores:
        loose = loose[~np.isin(loose, node[corners.open])]
    return network, (lon[loose[0]], lat[loose[0]]) if len(loose) else None


def _positions(
    field: Field, a: Array, b: Array, lon: Array, lat: Array, starts: Array, progress: Progress
) -> Array:
    """Numbers that rise along each pair's bisector. The rows of a pair are together."""
    along = np.zeros(len(a))
    first = np.flatnonzero(starts)[np.cumsum(starts) - 1]
    straight = is_straight(field, a, b)
    for begin in range(0, len(a), _BATCH):
        progress(0.3 * begin / len(a))
        rows = np.arange(begin, min(begin + _BATCH, len(a)))
        curved = rows[~straight[rows]]
        along[curved] = field.look(a[curved], lon[curved], lat[curved]).along
        rows = rows[straight[rows]]
        one, other, x, y = a[rows], b[rows], lon[first[rows]], lat[first[rows]]
        seen = field.look(one, x, y), field.look(other, x, y)
        forward = 1j * excess(field, one, other, x, y, seen, np.zeros(len(rows))).slope
        normal, origin = normals(lon[rows], lat[rows]), normals(x, y)
        ahead = ((frames(x, y) * (normal - origin)).sum(axis=1) * forward.conj()).real
        along[rows] = np.arctan2(ahead, (normal * origin).sum(axis=1) * np.abs(forward))
    return along


def _rings(tree: Tree, pairs: Array) -> Arcs:
    """Whole closed bisectors, from and to a point due north of their inner site."""
    a, b = pairs.T
    lon, lat = tree.field.origin(a)
    zero = np.zeros(len(a))
    lon, lat = Arcs(a, b, lon, lat, lon, lat, zero, zero).at(tree.field, zero, tree.limit)
    return Arcs(a, b, lon, lat, lon, lat, zero, zero + 360)[np.isfinite(lon)]


def _is_boundary(tree: Tree, arcs: Arcs) -> Array:
    field = tree.field
    lon, lat = arcs.at(field, np.full(len(arcs), 0.5), tree.limit)
    real = np.isfinite(lon)
    a, b, lon, lat = arcs.right[real], arcs.left[real], lon[real], lat[real]
    right, left = field.look(a, lon, lat), look(field, b, lon, lat)
    good = np.maximum(right.outside, left.outside) <= DOMAIN_SLACK
    good &= np.maximum(right.distance, left.distance) <= tree.limit + DOMAIN_SLACK
    value = right.distance / field.sites.weight[a]
    rival_value = np.where(b == LIMIT, tree.limit, left.distance / field.sites.weight[b])
    good &= (np.abs(value - rival_value) < 1e-4) | touching(field, a, b)
    rows = np.flatnonzero(good)
    if len(rows):
        point, rival = tree.candidates(lon[rows], lat[rows])
        point = rows[point]
        other = (rival != a[point]) & (rival != b[point])
        good &= np.bincount(point, minlength=len(a)) > 0
        value = np.minimum(value, rival_value)
        good &= ~is_beaten(field, lon, lat, value, point[other], rival[other])
    real[real] = good
    return real


def _unbalanced(network: Network) -> Array:
    """The corners that some party's boundary does not leave as often as it arrives."""
    right, left = (parties(network.field, s) + 1 for s in (network.arcs.right, network.arcs.left))
    size = int(network.field.sites.party.max()) + 2
    start, end = network.start * size, network.end * size
    keys, key = np.unique(
        [start + right, end + left, end + right, start + left], return_inverse=True
    )
    balance = np.bincount(key.ravel(), np.repeat([1, 1, -1, -1], len(start)), len(keys))
    return keys[balance != 0] // size
