"""The edges of the Voronoi diagram that divide parties, joined at their vertices.

The vertices of each curve are sorted along it. Nothing changes between two of them, so the middle
of each stretch tells whether all of it is an edge. At last every party's boundary must leave each
vertex as often as it arrives there.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..errors import HaritaError
from ._balance import Links, Nodes, balance, drop_slivers
from ._distances import Sites
from ._judging import doubtful_sites, left_sites
from ._plane import Frames
from ._progress import Progress, part_of
from ._quadtree import Quadtree
from ._stretches import Edges, stretches, whole_loops
from ._visits import Findings, Visits, revisit, search

#: A curve that gains a vertex may leave its next one loose in turn.
_MOST_REVISITS = 3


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
    loops = whole_loops(sites, found.loops[~np.isin(found.loops.keys(), found.visits.keys())])
    loops.left = left_sites(tree, loops, sites.tick)
    edges = Edges.join([edges, loops])
    return edges[sites.party[edges.right] != sites.party_of(edges.left)]


def _connect(tree: Quadtree, found: Findings, progress: Progress) -> tuple[Edges, Array]:
    """The stretches with the sites on their left, and the vertices at which an edge is missing."""
    sites, (lon, lat, blur, slope) = tree.sites, vars(found.vertices).values()
    frames = Frames.at(sites.ellipsoid, lon, lat)
    nodes = Nodes(frames.position, blur, frames.lift(slope), np.zeros(len(lon), bool))
    edges, start, end, node = stretches(sites, found.vertices, nodes, found.visits)
    nodes.may_end[node[found.is_open]] = not tree.open_sea
    left = left_sites(tree, edges, progress)
    links = Links(start, end, sites.party[edges.right], sites.party_of(left))

    def choices(rows: Array) -> Array:
        return sites.party_of(doubtful_sites(tree, edges[rows]))

    loose = balance(links, nodes, choices)
    drop_slivers(links, choices)
    changed = np.flatnonzero(links.left != sites.party_of(left))
    options = doubtful_sites(tree, edges[changed])
    chosen = (sites.party_of(options) == links.left[changed, None]).argmax(axis=1)
    left[changed] = options[np.arange(len(changed)), chosen]
    edges.left = left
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
