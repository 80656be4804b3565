"""Paths through a pole, and rings round one.

Longitudes are continuous along each path, so a ring round a pole ends a turn from its start.
"""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ...core.arrays import Array
from ...core.projections.world import PairFunction
from .longitudes import OVERSHOOT, ROUNDING, on_grid
from .shapes import HOLE, SHELL, Path, Shapes, parts_of
from .stages import Batch

NORTH, SOUTH = 1, -1

# Enough holes to outvote a stray one.
_MOST_HOLES_ASKED = 15
# As a fraction of a ring's size: how far its vertex on a pole may lie from PROJ's pole.
_POLE_ROUNDING = 1e-5
# Places in a ring's box, as fractions of it. They avoid the axes and diagonals that edges follow.
_VOTERS = np.array([(x, y) for x in (0.23, 0.47, 0.79) for y in (0.19, 0.55, 0.83)])


def open_poles(shapes: Shapes) -> Shapes:
    """Gives a vertex on a pole, whose longitude means nothing, those of its two neighbours."""
    at_pole = np.abs(shapes.y) == 90
    if not at_pole.any():
        return shapes
    is_edge = shapes.is_edge()
    arriving = np.flatnonzero(is_edge & ~at_pole[:-1] & at_pole[1:])
    leaving = np.flatnonzero(is_edge & at_pole[:-1] & ~at_pole[1:])
    edges = np.concatenate([arriving, leaving])
    along = np.repeat([1.0, 0.0], [len(arriving), len(leaving)])
    x = shapes.x[np.concatenate([arriving, leaving + 1])]
    y = shapes.y[np.concatenate([arriving + 1, leaving])]
    order = np.argsort(edges)
    return shapes.inserted(edges[order], along[order], x[order], y[order])


def winding_rings(shapes: Shapes) -> Array:
    """For each path, whether it is a ring round a pole."""
    first, last = shapes.x[shapes.starts[:-1]], shapes.x[shapes.starts[1:] - 1]
    return (shapes.kinds >= SHELL) & (np.abs(last - first) > 180)


def winds(ring: Array) -> bool:
    return bool(abs(ring[-1, 0] - ring[0, 0]) > 180)


def nearer_pole(ring: Array) -> int:
    """That of the smaller cap, by the mean sine of a polar ring's latitude."""
    sine = np.sin(np.radians(ring[:, 1]))
    height = np.diff(ring[:, 0]) @ (sine[1:] + sine[:-1]) / (ring[-1, 0] - ring[0, 0])
    return NORTH if height >= 0 else SOUTH


def closed_over(ring: Array, pole: int) -> Array:
    """Closes from the vertex nearest the pole, so that the closing meridians cross no edge."""
    # A vertex repeated a turn away differs by rounding, which would leave a kink.
    ring = ring[np.append(True, np.abs(np.diff(ring[:, :2], axis=0)).max(axis=1) > ROUNDING)]
    nearest = int(np.argmax(pole * ring[:-1, 1]))
    path = np.concatenate([ring[nearest:-1], ring[: nearest + 1]])
    path[:, 0] = on_grid(path[:, 0])
    path[-nearest - 1 :, 0] += 360 * round((ring[-1, 0] - ring[0, 0]) / 360)
    corners = path[[-1, 0]]
    corners[:, 1] = 90 * pole
    return np.concatenate([path, corners, path[:1]])


def close_rings(shapes: Shapes, batch: Batch) -> Shapes:
    """Closes a shell round a pole on the side of its holes, or else over the nearer pole."""

    def close(rings: list[Array], first: int) -> list[Array]:
        shell, *holes = rings
        pole = 0
        if winds(shell):
            votes = sum(_side_of(shell, hole) for hole in holes[:_MOST_HOLES_ASKED])
            pole = int(np.sign(votes)) or nearer_pole(shell)
        # A hole round the same pole leaves a band.
        return [closed_over(r, pole or nearer_pole(r)) if winds(r) else r for r in rings]

    return _each_polygon(shapes, winding_rings(shapes), close)


def close_rings_as_drawn(
    shapes: Shapes, drawn: Shapes, locate: PairFunction, place: PairFunction
) -> Shapes:
    """Gives each ring the inside that it has in the plane where it was ``drawn``."""
    x, y = place(np.zeros(2), np.array([90.0, -90.0]))
    (west, east), (south, north) = drawn.bounds(drawn.x), drawn.bounds(drawn.y)
    slack = _POLE_ROUNDING * (east - west + north - south)
    spans_poles = (drawn.kinds >= SHELL) & (west - slack < x.min()) & (east + slack > x.max())
    spans_poles &= (south - slack < y.min()) & (north + slack > y.max())
    doubtful = winding_rings(shapes) | spans_poles

    def close(rings: list[Array], first: int) -> list[Array]:
        # A ring that holds both poles is, in degrees, the outline of what it leaves out.
        inside_out = []
        for index in np.flatnonzero(doubtful[first : first + len(rings)]).tolist():
            ring, path = rings[index], first + index
            north = _holds_north(ring, drawn.points(*drawn.starts[path : path + 2]), locate)
            if winds(ring):
                # The far pole of a polar map is a circle or at infinity, which no ring can enclose.
                reached = np.sign(ring[np.abs(ring[:, 1]) > 90 - OVERSHOOT, 1])
                north = reached[0] > 0 if len(set(reached.tolist())) == 1 else north
                rings[index] = closed_over(ring, NORTH if north else SOUTH)
            elif north:
                inside_out.append(index)
        if 0 not in inside_out:
            return rings
        if len(inside_out) > 1:
            return [rings.pop(inside_out[1]), *rings]
        world = np.repeat(rings[0][:1], 5, axis=0)
        world[:, :2] = [(-180, -90), (180, -90), (180, 90), (-180, 90), (-180, -90)]
        return [world, *rings]

    return _each_polygon(shapes, doubtful, close)


def _holds_north(ring: Array, drawn: Array, locate: PairFunction) -> bool:
    """Whether a ring's inside lies towards the north pole.

    The pole itself may be on the ring or at infinity, so other places vote: each is inside the
    drawn ring or not, and changes sides wherever the way north from it crosses the ring.
    """
    corner, size = drawn[:, :2].min(axis=0), np.ptp(drawn[:, :2], axis=0)
    x, y = (corner + size * _VOTERS).T
    votes = [
        (encloses(drawn, *at[:2]) + crossings_above(ring, *at[2:])) % 2
        for at in zip(x, y, *locate(x, y))
        if np.isfinite(at).all()
    ]
    return 2 * sum(votes) > len(votes)


def _each_polygon(
    shapes: Shapes, chosen: Array, change: Callable[[list[Array], int], list[Array]]
) -> Shapes:
    """Changes the polygons that have a chosen ring. ``change`` also gets the shell's index."""
    features: dict[int, list[Path]] = {}
    for owner in np.unique(shapes.owners[chosen]).tolist():
        features[owner], first = [], shapes.path_range(owner).start
        for part in parts_of(shapes.paths(owner)):
            size = len(part)
            if chosen[first : first + size].any():
                shell, *holes = change([ring.points for ring in part], first)
                part = [Path(SHELL, shell), *(Path(HOLE, hole) for hole in holes)]
            features[owner] += part
            first += size
    return shapes.replaced(features)


def _side_of(ring: Array, hole: Array) -> int:
    """The pole that the hole can reach without crossing a polar ring."""
    # Of three vertices, since a hole may touch its shell at one.
    sides = [crossings_above(ring, *hole[i * len(hole) // 3, :2]) % 2 for i in range(3)]
    return SOUTH if sum(sides) > 1 else NORTH


def crossings_above(ring: Array, longitude: float, latitude: float) -> int:
    """How often a ring crosses the meridian between a place and the north pole."""
    turns = np.floor((ring[:, 0] - longitude) / 360)
    edges = np.flatnonzero(np.diff(turns))
    (x1, y1), (x2, y2) = ring[edges, :2].T, ring[edges + 1, :2].T
    meridian = longitude + 360 * np.maximum(turns[edges], turns[edges + 1])
    return int(np.count_nonzero(y1 + (meridian - x1) / (x2 - x1) * (y2 - y1) > latitude))


def encloses(ring: Array, x: float, y: float) -> bool:
    """Whether a ring in a plane goes round a point."""
    bearing = np.unwrap(np.arctan2(ring[:, 1] - y, ring[:, 0] - x))
    return bool(abs(bearing[-1] - bearing[0]) > math.pi)
