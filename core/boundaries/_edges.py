"""The edges of the Voronoi diagram that divide parties, joined at their vertices.

The vertices of each curve are sorted along it. Nothing changes between two of them, so the middle
of each stretch tells whether all of it is an edge. At last every party's boundary must leave each
vertex as often as it arrives there.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import HaritaError
from ._balance import Links, Nodes, balance, drop_slivers
from ._bisectors import BISECTOR, REACH, is_closed, is_flat, is_straight, on_ray, snap
from ._distances import DOMAIN_SLACK, NOISE, OPEN_SEA, Distances, Sites
from ._groups import batches, next_in_run, run_starts
from ._nearest import nearest_among
from ._plane import Frames, dot3, norm3, normals, unit
from ._progress import Progress, part_of
from ._quadtree import Quadtree
from ._vertices import LEAST_BLUR, TIED, Vertices
from ._visits import Curves, Findings, Visits, revisit, search

_BATCH = 10_000
#: Metres. A stretch that wins or loses by less is doubtful: well above every slack of its test.
_DOUBT = 4 * DOMAIN_SLACK
#: A curve that gains a vertex may leave its next one loose in turn.
_MOST_REVISITS = 3


@dataclass
class Edges(Curves):
    """Stretches of curves. Beyond a reach, ``left`` is the site that holds the waters there."""

    start_lon: Array
    start_lat: Array
    end_lon: Array
    end_lat: Array
    #: ``Distances.along`` of the right site at each end, unless the stretch is straight.
    start_along: Array
    end_along: Array

    def at(self, sites: Sites, share: Array) -> tuple[Array, Array]:
        """A point of each stretch, which moves from start to end as ``share`` goes from 0 to 1."""
        geodesics, a, b = sites.geodesics, self.right, self.left
        lon, lat = np.zeros((2, len(self)))
        along = self.start_along + share * (self.end_along - self.start_along)
        rows = np.flatnonzero(self.kind == REACH)
        lon[rows], lat[rows], _ = geodesics.direct(
            *sites.foot(a[rows], along[rows]), sites.reach[a[rows]]
        )
        rows = np.flatnonzero(self.kind != REACH)
        if not len(rows):
            return lon, lat
        start = self.start_lon[rows], self.start_lat[rows]
        azimuth, _, length = geodesics.inverse(*start, self.end_lon[rows], self.end_lat[rows])
        lon[rows], lat[rows], _ = geodesics.direct(*start, azimuth, share[rows] * length)
        flat = is_flat(sites, a, b, self.kind, self.end_along - self.start_along)[rows]
        curved, rows = rows[~flat], rows[flat]
        lon[rows], lat[rows] = snap(sites, a[rows], b[rows], self.kind[rows], lon[rows], lat[rows])
        foot = sites.cartesian(*sites.foot(a[curved], along[curved])[:2])
        guess = norm3(sites.cartesian(lon[curved], lat[curved]) - foot)
        lon[curved], lat[curved] = on_ray(sites, a[curved], b[curved], along[curved], guess)
        return lon, lat


def find_edges(sites: Sites, limit: float, open_sea: bool, progress: Progress) -> Edges:
    """The boundaries within ``limit`` metres of both their parties.

    With ``open_sea``, those with the waters beyond all reach too; no reach may exceed the limit.
    Edges that meet have exactly the same coordinates there.
    """
    if not len(sites):
        return Edges(*np.zeros((3, 0), np.int32), *np.zeros((6, 0)))
    tree = Quadtree(sites, limit, open_sea)
    found = search(tree, part_of(progress, 0, 0.85))
    edges, loose = _connect(tree, found, part_of(progress, 0.85, 1))
    for _ in range(_MOST_REVISITS):
        if len(loose):
            found.visits = Visits.join([found.visits, revisit(tree, found.vertices, loose)])
            edges, loose = _connect(tree, found, sites.tick)
    if len(loose):
        raise incomplete(found.vertices.lon[loose[0]], found.vertices.lat[loose[0]])
    loops = _loops(sites, found.loops[~np.isin(found.loops.keys(), found.visits.keys())])
    loops.left = _left_sites(tree, loops, sites.tick)
    edges = Edges.join([edges, loops])
    return edges[sites.party[edges.right] != sites.party_of(edges.left)]


def _connect(tree: Quadtree, found: Findings, progress: Progress) -> tuple[Edges, Array]:
    """The stretches with the sites on their left, and the vertices at which an edge is missing."""
    sites, (lon, lat, blur, slope) = tree.sites, vars(found.vertices).values()
    frames = Frames.at(sites.ellipsoid, lon, lat)
    nodes = Nodes(frames.position, blur, frames.lift(slope), np.zeros(len(lon), bool))
    edges, start, end, node = _stretches(sites, found.vertices, nodes, found.visits)
    nodes.may_end[node[found.is_open]] = not tree.open_sea
    left = _left_sites(tree, edges, progress)
    links = Links(start, end, sites.party[edges.right], sites.party_of(left))
    options = np.column_stack([left] * 3)

    def choices(rows: Array) -> Array:
        for column, favour in ((1, _DOUBT), (2, -_DOUBT)):
            options[rows, column] = _left_sites(tree, edges[rows], sites.tick, favour)
        return sites.party_of(options[rows, 1:])

    loose = balance(links, nodes, choices)
    drop_slivers(links, choices)
    chosen = (sites.party_of(options) == links.left[:, None]).argmax(axis=1)
    edges.left = options[np.arange(len(edges)), chosen]
    edges.start_lon, edges.start_lat = lon[links.start], lat[links.start]
    edges.end_lon, edges.end_lat = lon[links.end], lat[links.end]
    return edges[(links.start != links.end) | (start == end)], loose


def incomplete(lon: float, lat: float) -> HaritaError:
    return HaritaError(
        "The line could not be completed near latitude {lat:.6f}, longitude {lon:.6f}. "
        "Look for coasts of different parties that overlap or nearly coincide, and snap them.",
        lon=lon,
        lat=lat,
    )


def _stretches(
    sites: Sites, vertices: Vertices, nodes: Nodes, visits: Visits
) -> tuple[Edges, Array, Array, Array]:
    """The stretches between successive vertices of each curve, and the *nodes* at their ends.

    Vertices that rounding cannot tell apart are one node, numbered as the sharpest of them.
    The last result is each vertex's node.
    """
    lon, lat = vertices.lon, vertices.lat
    visits, other_arm = _in_order(sites, vertices, visits)
    sites.tick()
    start, along = visits.vertex, visits.along
    following = next_in_run(run_starts(visits.right, visits.left))
    wraps = following <= np.arange(len(start))
    end, end_along = start[following], along[following] + 360 * wraps
    curves = visits.right, visits.left, visits.kind
    closed = is_closed(sites, *curves)
    exists = (closed | ~wraps) & ~other_arm[following]
    around = closed & (end_along - along > 180)

    short = nodes.are_one(start, end, 0) & exists & ~around
    sites.tick()
    node = nodes.gathered(start[short], end[short])
    sites.tick()
    keep = np.flatnonzero(exists & ((node[start] != node[end]) | around))
    start, end = start[keep], end[keep]
    ends = lon[start], lat[start], lon[end], lat[end], along[keep], end_along[keep]
    edges = Edges(visits.right[keep], visits.left[keep], visits.kind[keep], *ends)
    return edges, node[start], node[end], node


def _in_order(sites: Sites, vertices: Vertices, visits: Visits) -> tuple[Visits, Array]:
    """Sorted by curve, and along each: by ``along``, and where it is flat by its direction.

    Also says which visits a parabola only reaches through infinity, from its other arm.
    """
    visits = visits[np.lexsort((visits.along, visits.keys()))]
    sites.tick()
    curves, there = (visits.right, visits.left, visits.kind), vertices[visits.vertex]
    frames, normal = Frames.at(sites.ellipsoid, there.lon, there.lat), normals(there.lon, there.lat)
    ahead = frames.lift(1j * unit(visits.slope))
    flat = is_flat(sites, *curves, np.diff(visits.along, prepend=0)) & ~run_starts(*curves)
    turns_back = dot3(ahead, np.roll(ahead, 1, axis=0)) < 0
    other_arm = flat & turns_back & ~is_straight(sites, *curves)
    starts = ~flat | other_arm
    run = np.cumsum(starts) - 1
    first = np.flatnonzero(starts)[run]
    arc = np.arctan2(dot3(normal - normal[first], ahead[first]), dot3(normal, normal[first]))
    sites.tick()
    return visits[np.lexsort((arc, run))], other_arm


def _loops(sites: Sites, curves: Curves) -> Edges:
    """Whole closed curves, from and to a point due north of their inner site."""
    columns, zero = (curves.right, curves.left, curves.kind), np.zeros(len(curves))
    lon, lat = sites.origin(curves.right)
    lon, lat = Edges(*columns, lon, lat, lon, lat, zero, zero).at(sites, zero)
    return Edges(*columns, lon, lat, lon, lat, zero, zero + 360)[np.isfinite(lon)]


def _left_sites(tree: Quadtree, stretches: Edges, progress: Progress, favour: float = 0.0) -> Array:
    """The site on the left of each stretch, or its right site if it is no part of the diagram.

    Its own sites are favoured over their rivals by so many metres.
    """
    left = stretches.right.copy()
    for part in batches(len(stretches), _BATCH):
        progress(part.start / len(stretches))
        some = stretches[part]
        lon, lat = some.at(tree.sites, np.full(len(some), 0.5))
        rows = np.flatnonzero(np.isfinite(lon))
        left[part.start + rows] = _judge(tree, some[rows], lon[rows], lat[rows], favour)
    return left


def _judge(tree: Quadtree, curves: Edges, lon: Array, lat: Array, favour: float) -> Array:
    """``_left_sites`` by a point of each curve."""
    sites, right, left = tree.sites, curves.right, curves.left.copy()
    point, rival = tree.candidates(lon, lat)
    good = np.bincount(point, minlength=len(lon)) > 0
    circle, level = curves.kind == REACH, np.full((2, len(lon)), np.nan)
    for site, values, wanted in ((right, level[0], True), (left, level[1], ~circle)):
        rows = np.flatnonzero(good & wanted)
        seen = sites.measure(site[rows], lon[rows], lat[rows])
        good[rows] = _holds(tree, site[rows], seen, curves.kind[rows], favour)
        values[rows] = seen.distance / sites.weight[site[rows]]
    good &= (curves.kind != BISECTOR) | (np.abs(level[0] - level[1]) < LEAST_BLUR)

    other = good[point] & (rival != right[point]) & (rival != left[point])
    least = np.fmin(*level) - NOISE - favour
    most, slack = np.where(circle, np.inf, least), -DOMAIN_SLACK - favour
    best, distance = nearest_among(sites, lon, lat, point[other], rival[other], most, slack)
    good &= ~(distance / sites.weight[best] < least)
    left[circle] = best[circle]
    wanted = np.where(best == OPEN_SEA, tree.open_sea, distance <= tree.limit + DOMAIN_SLACK)
    return np.where(good & (wanted | ~circle), left, right)


def _holds(tree: Quadtree, site: Array, seen: Distances, kind: Array, favour: float) -> Array:
    """Whether a point of a curve is in the domain and the reach of one of its sites."""
    sites = tree.sites
    beyond = seen.distance - np.minimum(sites.reach[site], tree.limit)
    within = np.maximum(beyond, sites.table.inner[site] - seen.distance)
    # At x from its ray, a site and its neighbour differ by only x² / 2d.
    aside = np.sign(favour) * np.sqrt(2 * TIED * np.abs(seen.distance)) * (kind == BISECTOR)
    slack = DOMAIN_SLACK + max(favour, 0)
    return (within <= slack) & (seen.outside <= slack + aside)
