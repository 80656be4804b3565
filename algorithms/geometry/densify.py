"""Adds vertices until the image of every edge is within a tolerance of its chords.

Subdivision follows the measured error, and knows nothing of the function that it samples.
"""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...core.arrays import Array
from ...core.errors import HaritaError
from ...core.projections.world import PairFunction
from .shapes import Shapes

#: From the images of an edge's ends and of a point on it, each of shape (2, n), to the
#: distance between that point and the chord, in units of the tolerance.
Gap = Callable[[Array, Array, Array], Array]

#: The most vertices that one densification may add to a feature.
MOST_VERTICES = 5_000_000

# Samples at the thirds see at least 89% of an arch and 77% of an S-curve.
_ACCEPTED = 0.7
_MOST_PIECES = 12
# As a fraction of the edge. An edge through a pole needs about 1e-12.
_SHORTEST_PIECE = 1e-14
_BLOCK = 1 << 16


class TooManyVerticesError(HaritaError):
    """The tolerance asks for more vertices than are allowed."""


def chord_distance(start: Array, end: Array, point: Array) -> Array:
    return np.hypot(*chord_offset(start - point, end - start)[0])


def chord_offset(start: Array, direction: Array) -> tuple[Array, Array]:
    """The point of a segment that is nearest the origin, and its fraction along the segment."""
    length = direction[0] * direction[0] + direction[1] * direction[1]
    reach = -(start[0] * direction[0] + start[1] * direction[1])
    along = np.clip(reach / np.maximum(length, np.finfo(float).tiny), 0, 1)
    return start + along * direction, along


def densify(
    shapes: Shapes,
    images: Shapes,
    edges: Array,
    function: PairFunction,
    gap: Gap,
    limit: int,
    check_cancel: Callable[[], None],
) -> tuple[Shapes, Array]:
    """Densifies ``images``, which are ``shapes`` through ``function``, along the given edges.

    An edge is the index of its first vertex. Also returns the edges on which ``function`` failed;
    those are not divided further.
    """
    # Rows: x, y, their image, and the fraction along the original edge.
    columns = (shapes.x, shapes.y, images.x, images.y)
    start = np.stack([*(column[edges] for column in columns), np.zeros(len(edges))])
    end = np.stack([*(column[edges + 1] for column in columns), np.ones(len(edges))])
    pending = [(edges, start, end)]
    added_edges, added, failed = [edges[:0]], [start[2:, :0]], [edges[:0]]
    total = 0
    while pending:
        edges, start, end = pending.pop()
        if len(edges) > _BLOCK:
            pending.append((edges[_BLOCK:], start[:, _BLOCK:], end[:, _BLOCK:]))
            edges, start, end = edges[:_BLOCK], start[:, :_BLOCK], end[:, :_BLOCK]
        check_cancel()
        thirds = (2 * start[:2] + end[:2]) / 3, (start[:2] + 2 * end[:2]) / 3
        samples = [np.stack(function(*_within(p, start[:2], end[:2]))) for p in thirds]
        error = np.maximum(*(gap(start[2:4], end[2:4], sample) for sample in samples))
        failed.append(edges[np.isnan(error)])
        split = np.flatnonzero((error > _ACCEPTED) & (end[4] - start[4] > _SHORTEST_PIECE))
        if not len(split):
            continue

        # An arch's height falls with the square of its length.
        pieces = np.ceil(np.sqrt(error[split] / _ACCEPTED)).clip(2, _MOST_PIECES).astype(np.intp)
        total += int(pieces.sum()) - len(pieces)
        if total > limit:
            raise TooManyVerticesError(
                "The tolerance needs more than {limit} new vertices for it; use a larger one.",
                limit=limit,
            )
        parent, count = np.repeat(split, pieces + 1), np.repeat(pieces, pieces + 1)
        step = np.arange(len(parent)) - np.repeat(np.cumsum(pieces + 1) - pieces - 1, pieces + 1)
        first, last = start[:, parent], end[:, parent]
        # Symmetric in the ends, so that neighbours get the same vertices on a shared border.
        nodes = _within((first * (count - step) + last * step) / count, first, last)
        nodes = np.where(step == 0, first, np.where(step == count, last, nodes))
        inner = np.flatnonzero((step > 0) & (step < count))
        nodes[2:4, inner] = function(nodes[0, inner], nodes[1, inner])
        usable = inner[np.isfinite(nodes[2, inner] + nodes[3, inner])]
        added_edges.append(edges[parent[usable]])
        added.append(nodes[2:, usable])
        heads = np.flatnonzero(step < count)
        pending.append((edges[parent[heads]], nodes[:, heads], nodes[:, heads + 1]))

    edges, (x, y, along) = np.concatenate(added_edges), np.concatenate(added, axis=1)
    order = np.lexsort((along, edges))
    if len(order):
        images = images.inserted(edges[order], along[order], x[order], y[order])
    return images, np.concatenate(failed)


def _within(value: Array, start: Array, end: Array) -> Array:
    """Undoes the rounding that would take a point off a meridian or a parallel."""
    return np.where(start == end, start, value)
