"""Searches the Earth for Voronoi vertices, and notes which curves visit each."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ._bisectors import NO_CURVE, REACH, conics, is_closed, kind_between, must_swap
from ._distances import DOMAIN_SLACK, OPEN_SEA, Distances, Sites
from ._groups import Table, first_rows, pair_keys, pairs_of, run_starts, spread_rows, subsets
from ._progress import Progress, alongside
from ._quadtree import KNOT_RADIUS, Leaves, Quadtree
from ._vertices import LEAST_BLUR, TIED, LeafSolver, Vertices

#: Metres. Knots come in patches, across which distances differ by up to this.
_KNOT_BLUR = 8 * KNOT_RADIUS
#: In a knot with more sites, only the pairs are tried that have a vertex elsewhere.
_SMALL_KNOT = 16
_BATCH = 3_000_000


@dataclass
class Curves(Table):
    """Each in the order of ``must_swap``. A circle has the open sea on its left."""

    right: Array
    left: Array
    kind: Array

    def keys(self) -> Array:
        return pair_keys(self.right, self.left)


@dataclass
class Visits(Curves):
    """A curve that can be an edge, at one of its vertices."""

    vertex: Array
    #: ``Distances.along`` of the right site there, and the direction to the curve's left.
    along: Array
    slope: Array


@dataclass
class Findings:
    vertices: Vertices
    #: Whether a line may end at each: a site is out of range, or two parties' reaches end there.
    is_open: Array
    visits: Visits
    #: The curves that are closed, and so can be edges without having any vertex.
    loops: Curves


def search(tree: Quadtree, progress: Progress) -> Findings:
    sites, limit = tree.sites, np.inf if tree.open_sea else tree.limit
    parts, knots = [_at_shared_places(sites, limit)], []

    def batches() -> Iterator[Leaves]:
        for leaves in tree.leaves(progress):
            tiny = leaves.discs.radius < KNOT_RADIUS
            if tiny.any():
                knots.append(leaves.select(tiny))
                leaves = leaves.select(~tiny)
            # Each triple of a leaf's sites is tried against each other site.
            batch = np.cumsum(leaves.count**4.0) // _BATCH
            yield from (leaves.select(batch == number) for number in np.unique(batch))

    silent = sites.silent()
    parts += alongside(lambda leaves: _in_leaves(silent, leaves, limit), batches(), sites.tick)
    if knots:
        known = Curves.join([_curves(part.visits) for part in parts])
        parts.append(_in_knots(sites, Leaves.join(knots), known, limit))
    for part, first in zip(parts, first_rows(np.array([len(part.vertices) for part in parts]))):
        part.visits.vertex = part.visits.vertex + first
    visits = Visits.join([part.visits for part in parts])
    loops = Curves.join([part.loops for part in parts])
    return Findings(
        Vertices.join([part.vertices for part in parts]),
        np.concatenate([part.is_open for part in parts]),
        visits,
        loops[np.unique(loops.keys(), return_index=True)[1]],
    )


def revisit(tree: Quadtree, vertices: Vertices, wanted: Array) -> Visits:
    """The visits of all the curves through some vertices, and not only of the three that made each.

    Where curves nearly coincide, rounding can lose the crossing that one of them should have there.
    """
    sites, lon, lat = tree.sites, vertices.lon[wanted], vertices.lat[wanted]
    point, site = tree.candidates(lon, lat)
    seen = sites.measure(site, lon[point], lat[point])
    inside = np.maximum(seen.outside, seen.distance - sites.reach[site]) < LEAST_BLUR
    point, site, seen = point[inside], site[inside], seen[inside]
    pair, value = subsets(np.bincount(point), 2), seen.distance / sites.weight[site]
    pair = pair[np.abs(value[pair[:, 0]] - value[pair[:, 1]]) < DOMAIN_SLACK]
    return _findings(sites, vertices, wanted[point], site, seen, pair, DOMAIN_SLACK, np.inf).visits


def _in_leaves(sites: Sites, leaves: Leaves, limit: float) -> Findings:
    solver = LeafSolver(sites, leaves, limit)
    vertices, columns, seen = solver.solve()
    site, joined, count = columns.T.ravel(), Distances.join(seen), len(vertices)
    one = np.arange(3 * count)
    other, value = np.roll(one, count), joined.distance / sites.weight[site]
    tied = (np.abs(value - value[other]) < TIED) & (site != site[other])
    pairs, vertex = np.column_stack([one, other])[tied], one % max(count, 1)
    found = _findings(sites, vertices, vertex, site, joined, pairs, TIED, limit)
    loops = _with_circles(sites, leaves.site, solver.pairs, solver.circles)[0]
    found.loops = loops[is_closed(sites, loops.right, loops.left, loops.kind)]
    return found


def _at_shared_places(sites: Sites, limit: float) -> Findings:
    """The places at which the sites of several parties meet."""
    coasts, site = sites.coasts, np.arange(len(sites))
    holder, shared = np.zeros(len(coasts), np.int32), np.zeros(len(coasts), bool)
    for place in sites.places(site):
        holder[place] = sites.party
    for place in sites.places(site):
        shared[place[holder[place] != sites.party]] = True
    keys = [pair_keys(place[shared[place]], site[shared[place]]) for place in sites.places(site)]
    place, site = pairs_of(np.union1d(*keys))
    vertex, row = np.cumsum(run_starts(place)) - 1, place[run_starts(place)]
    vertices = Vertices(coasts.lon[row], coasts.lat[row], np.zeros(len(row)), 0j * row)
    seen = sites.measure(site, coasts.lon[place], coasts.lat[place])
    pairs = subsets(np.bincount(vertex), 2)
    return _findings(sites, vertices, vertex, site, seen, pairs, TIED, limit)


def _in_knots(sites: Sites, knots: Leaves, known: Curves, limit: float) -> Findings:
    vertex, first = spread_rows(knots.count)[0], first_rows(knots.count)
    small = knots.count <= _SMALL_KNOT
    pairs = [np.flatnonzero(small[vertex])[subsets(knots.count[small], 2)]]
    known = known[np.unique(known.keys(), return_index=True)[1]]
    for knot in np.flatnonzero(~small):
        sites.tick()
        row = np.full(len(sites) + 1, -1)
        rows = first[knot] + np.arange(knots.count[knot])
        row[knots.site[rows]] = rows
        both = np.column_stack([row[known.right], row[known.left]])
        pairs.append(both[(both >= 0).all(axis=1)])
    pair, value = np.concatenate(pairs), knots.seen.distance / sites.weight[knots.site]
    pair = pair[np.abs(value[pair[:, 0]] - value[pair[:, 1]]) < _KNOT_BLUR]
    vertices = Vertices(
        knots.discs.lon, knots.discs.lat, np.full(len(first), _KNOT_BLUR), 0j * first
    )
    return _findings(sites, vertices, vertex, knots.site, knots.seen, pair, _KNOT_BLUR, limit)


def _findings(
    sites: Sites,
    vertices: Vertices,
    vertex: Array,
    site: Array,
    seen: Distances,
    pairs: Array,
    tolerance: float,
    limit: float,
) -> Findings:
    """From rows of a vertex, a site and its distance, and the pairs of those rows that tie."""
    circles = np.flatnonzero(np.abs(seen.distance - sites.reach[site]) < tolerance)
    circles = circles[np.unique(pair_keys(vertex[circles], site[circles]), return_index=True)[1]]
    curves, right, left = _with_circles(sites, site, pairs, circles)
    slope = conics(sites, curves.right, curves.left, curves.kind, (seen[right], seen[left])).slope
    visits = Visits(curves.right, curves.left, curves.kind, vertex[right], seen.along[right], slope)

    is_open = np.zeros(len(vertices), bool)
    is_open[vertex[seen.distance >= limit - max(tolerance, LEAST_BLUR)]] = True
    at, party = vertex[circles], sites.party[site[circles]]
    is_open[at[~run_starts(at) & run_starts(party)]] = True
    return Findings(vertices, is_open, visits, curves[:0])


def _with_circles(
    sites: Sites, site: Array, pairs: Array, circles: Array
) -> tuple[Curves, Array, Array]:
    """The bisectors of the pairs of rows that divide parties, then the circles of some rows.

    Also gives the rows of the curves' right and left sites.
    """
    one, other = pairs[np.not_equal(*sites.party[site[pairs]].T)].T
    kind = kind_between(sites, site[one], site[other])
    one, other, kind = (column[kind != NO_CURVE] for column in (one, other, kind))
    swap = must_swap(sites, site[one], site[other], kind)
    right, left = np.append(np.where(swap, other, one), circles), np.where(swap, one, other)
    curves = Curves(
        site[right],
        np.append(site[left], np.full(len(circles), OPEN_SEA, site.dtype)),
        np.append(np.abs(kind), np.full(len(circles), REACH, np.int8)),
    )
    return curves, right, np.append(left, circles)


def _curves(visits: Visits) -> Curves:
    return Curves(visits.right, visits.left, visits.kind)
