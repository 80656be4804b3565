"""Sample points that stand for a region of the sphere, for averages weighted by area.

Longitudes and latitudes are degrees, and edges are straight in them.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import HaritaError

#: Maxima are sought up to this latitude, since most world maps have no finite limit at a pole.
HIGHEST_LATITUDE = 85.0

_WIDEST_STEP = 0.5
_LEAST_CELLS = 100
_PARALLELS = 1440
# Edges between two looks at the cancel button.
_BLOCK = 200_000


class Region(NamedTuple):
    """Every world projection is symmetric, so the points are folded into the north-east quarter."""

    lon: Array
    lat: Array
    #: The solid angle that each point stands for; 0 for those on the border.
    weight: Array


def globe() -> Region:
    """The whole sphere, by a Gauss-Legendre rule in each cell of 5 degrees.

    Robinson's map is pieced together at the cells' edges, and towards the pole, where scales
    have a singularity, the cells shrink.
    """
    nodes, weights = np.polynomial.legendre.leggauss(4)

    def rule(edges: Array) -> tuple[Array, Array]:
        half = np.diff(edges)[:, None] / 2
        return (edges[:-1, None] + half * (1 + nodes)).ravel(), np.radians(half * weights).ravel()

    lon, width = rule(np.arange(0, 181, 5.0))
    lat, height = rule(np.append(np.arange(0, 86, 5.0), [88, 89.3, 90]))
    weight = 4 * np.outer(height * np.cos(np.radians(lat)), width)
    box = np.array([[0, 0], [180, 0], [180, 90], [0, 90], [0, 0]], dtype=float)
    inside = np.column_stack([*(grid.ravel() for grid in np.meshgrid(lon, lat)), weight.ravel()])
    edges = _edges([box])
    border = _border(np.vstack([edges, _search_ends(edges, np.zeros(4))]))
    return Region(*np.vstack([inside, border]).T)


def sample_polygons(
    polygons: Iterable[Sequence[Array]], check_cancel: Callable[[], None] = lambda: None
) -> Region:
    """Each polygon is its closed rings, as (n, 2) arrays. Where polygons overlap they count once.

    They are sampled along parallels, and samples that share a cell are merged at their centre of
    gravity. Within a polygon the even-odd rule holds, so it need not be valid.
    """
    outlines = []
    for rings in polygons:
        check_cancel()
        outlines.append(_edges(rings))
    edges = np.vstack([np.empty((0, 4)), *outlines])
    owners = np.repeat(np.arange(len(outlines)), [len(outline) for outline in outlines])
    parallels, heights = _parallels(edges, owners)
    del outlines
    spans = np.empty((0, 4))
    for band in np.array_split(parallels, 1 + min(len(edges) // _BLOCK, 15)):
        check_cancel()
        spans = np.vstack([spans, _spans(edges, owners, band)])
    spans = spans[spans[:, 2] - spans[:, 0] > 1e-11]
    if not len(spans):
        raise HaritaError("The polygons have no area.")
    size = np.ptp(edges[:, :2], axis=0).max()
    step = float(np.clip(size / _LEAST_CELLS, 1e-6, _WIDEST_STEP))
    points, length = _divide(spans, step, 0.5)
    height = heights[np.searchsorted(parallels, points[:, 1])]
    weight = np.radians(length) * np.radians(height) * np.cos(np.radians(points[:, 1]))
    inside = _merge(np.column_stack([np.abs(points), weight]), step)
    border = _thin(_border(_search_ends(edges, owners)), step)
    for block in np.array_split(edges, 1 + len(edges) // _BLOCK):
        check_cancel()
        border = _thin(np.vstack([border, _border(block)]), step)
    return Region(*np.vstack([inside, border]).T)


def subdivided(line: Array, step: float) -> Array:
    """A line of shape (n, 2), with its edges cut into equal pieces of at most ``step``."""
    return np.vstack([_divide(_edges([line]), step, 0.0)[0], line[-1:]])


def _edges(rings: Sequence[Array]) -> Array:
    """Rows of lon1, lat1, lon2, lat2."""
    return np.vstack([np.hstack([ring[:-1], ring[1:]]) for ring in rings])


def _parallels(edges: Array, owners: Array) -> tuple[Array, Array]:
    """Rising latitudes, and the height of the band that each stands for.

    They lie the closer, the wider the polygons are there, so none is wasted between islands.
    """
    starts = np.flatnonzero(np.diff(owners, prepend=-1))
    (west, south), (east, north) = (
        bound.reduceat(edges[:, :2], starts).T for bound in (np.minimum, np.maximum)
    )
    limits = np.concatenate([south, north])
    order = np.argsort(limits)
    limits = limits[order]
    density = np.cumsum(np.concatenate([east - west, west - east])[order])[:-1]
    covered = np.cumsum(np.where(order < len(starts), 1, -1))[:-1] > 0
    total = np.append(0, np.cumsum(np.maximum(density, 0) * covered * np.diff(limits)))
    if not total[-1]:
        return np.empty(0), np.empty(0)
    share = total[-1] / _PARALLELS
    targets = (np.arange(_PARALLELS) + 0.5) * share
    band = np.searchsorted(total, targets) - 1
    return limits[band] + (targets - total[band]) / density[band], share / density[band]


def _runs(counts: Array) -> tuple[Array, Array]:
    """For items with ``counts`` pieces each: every piece's item, and its place in that item."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]


def _spans(edges: Array, owners: Array, parallels: Array) -> Array:
    """Rows of lon1, lat, lon2, lat for the stretches of rising parallels inside any polygon."""
    start, end = (np.searchsorted(parallels, edges[:, column]) for column in (1, 3))
    first = np.minimum(start, end)
    edge, place = _runs(np.abs(end - start))
    lat = parallels[first[edge] + place]
    lon1, lat1, lon2, lat2 = edges[edge].T
    lon = lon1 + (lat - lat1) / (lat2 - lat1) * (lon2 - lon1)
    # A parallel enters and leaves each polygon by turns.
    turn = np.empty(len(lon), dtype=np.intp)
    turn[np.lexsort((lon, lat, owners[edge]))] = 1 - 2 * (np.arange(len(lon)) % 2)
    order = np.lexsort((-turn, lon, lat))
    depth = np.cumsum(turn[order])
    ends = order[(depth == 0) | (depth == turn[order])]
    return np.column_stack([lon[ends], lat[ends]]).reshape(-1, 4)


def _divide(edges: Array, step: float, offset: float) -> tuple[Array, Array]:
    """A point ``offset`` of the way along each piece of each edge, and the piece's length."""
    change = edges[:, 2:] - edges[:, :2]
    length = np.hypot(*change.T)
    counts = np.ceil(length / step).astype(np.intp)
    owner, place = _runs(counts)
    fraction = (place + offset) / counts[owner]
    return edges[owner, :2] + fraction[:, None] * change[owner], length[owner] / counts[owner]


def _search_ends(edges: Array, owners: Array) -> Array:
    """The parallels on which, besides the outline, a maximum may lie; each in both directions."""
    ends = _spans(edges, owners, np.array([-HIGHEST_LATITUDE, 0.0, HIGHEST_LATITUDE]))
    return np.vstack([ends, ends[:, [2, 3, 0, 1]]])


def _border(edges: Array) -> Array:
    """Samples of no weight along the edges."""
    points = _divide(edges, _WIDEST_STEP, 0.0)[0]
    return np.column_stack([np.abs(points), np.zeros(len(points))])


def _cells(points: Array, step: float) -> Array:
    column, row = (points[:, :2] // step).astype(np.intp).T
    return np.unique(column * 2**31 + row, return_inverse=True)[1]


def _merge(samples: Array, step: float) -> Array:
    cell, weight = _cells(samples, step), samples[:, 2]
    total = np.bincount(cell, weight)
    lon, lat = (np.bincount(cell, weight * samples[:, axis]) / total for axis in (0, 1))
    return np.column_stack([lon, lat, total])


def _thin(border: Array, step: float) -> Array:
    """Of the points in each cell, the farthest to the east, the north and the south."""
    cell = _cells(border, step)
    kept = []
    for key in (-border[:, 0], -border[:, 1], border[:, 1]):
        order = np.lexsort((-border[:, 0] - border[:, 1], key, cell))
        kept.append(order[np.unique(cell[order], return_index=True)[1]])
    return border[np.unique(np.concatenate(kept))]
