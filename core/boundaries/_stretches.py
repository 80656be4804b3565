"""Cuts each curve into stretches at its Voronoi vertices."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ._balance import Nodes
from ._bisectors import REACH, is_closed, is_flat, is_straight, on_ray, snap
from ._distances import Sites
from ._groups import next_in_run, run_starts
from ._plane import Frames, dot3, norm3, normals, unit
from ._vertices import Vertices
from ._visits import Curves, Visits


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


def stretches(
    sites: Sites, vertices: Vertices, nodes: Nodes, visits: Visits
) -> tuple[Edges, Array, Array, Array]:
    """The stretches between successive vertices of each curve, and the *nodes* at their ends.

    Vertices that rounding cannot tell apart are one node, numbered as the sharpest of them.
    The last result is each vertex's node.
    """
    lon, lat = vertices.lon, vertices.lat
    visits, ahead = _in_order(sites, vertices, visits)
    sites.tick()
    start, along = visits.vertex, visits.along
    following = next_in_run(run_starts(visits.right, visits.left))
    wraps = following <= np.arange(len(start))
    end, end_along = start[following], along[following] + 360 * wraps
    curves = visits.right, visits.left, visits.kind
    closed = is_closed(sites, *curves)
    flat = is_flat(sites, *curves, end_along - along)
    exists = (closed | ~wraps) & ~(flat & _on_other_arm(sites, visits, ahead, following))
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

    Also gives that direction at each visit, as an Earth-centred vector.
    """
    visits = visits[np.lexsort((visits.along, visits.keys()))]
    sites.tick()
    curves, there = (visits.right, visits.left, visits.kind), vertices[visits.vertex]
    frames, normal = Frames.at(sites.ellipsoid, there.lon, there.lat), normals(there.lon, there.lat)
    ahead = frames.lift(1j * unit(visits.slope))
    flat = is_flat(sites, *curves, np.diff(visits.along, prepend=0)) & ~run_starts(*curves)
    starts = ~flat | _on_other_arm(sites, visits, ahead, np.arange(len(visits)) - 1)
    run = np.cumsum(starts) - 1
    first = np.flatnonzero(starts)[run]
    arc = np.arctan2(dot3(normal - normal[first], ahead[first]), dot3(normal, normal[first]))
    sites.tick()
    order = np.lexsort((arc, run))
    return visits[order], ahead[order]


def _on_other_arm(sites: Sites, visits: Visits, ahead: Array, other: Array) -> Array:
    """For pairs of visits that seem to bound a flat stretch, whether it passes through infinity."""
    is_curved = ~is_straight(sites, visits.right, visits.left, visits.kind)
    return is_curved & (dot3(ahead, ahead[other]) < 0)


def whole_loops(sites: Sites, curves: Curves) -> Edges:
    """Whole closed curves, from and to a point due north of their inner site."""
    columns, zero = (curves.right, curves.left, curves.kind), np.zeros(len(curves))
    lon, lat = sites.origin(curves.right)
    lon, lat = Edges(*columns, lon, lat, lon, lat, zero, zero).at(sites, zero)
    return Edges(*columns, lon, lat, lon, lat, zero, zero + 360)[np.isfinite(lon)]
