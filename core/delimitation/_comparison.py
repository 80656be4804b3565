"""How far two lines with the same ends lie apart on the ellipsoid."""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from ..arrays import Array
from ..geodesic import Geodesics
from ._edges import SAME_POINT, Edges, length
from ._track import Track

#: Metres by which the largest offset may be missed.
_OFFSET_PRECISION = 1e-4


def areas_between(original: Track, other: Track, geodesics: Geodesics) -> tuple[float, float]:
    """The square metres between the lines on the left of ``other``, and those on its right."""
    edge, other_edge, along, other_along = original.edges.crossings(other.edges)
    last, other_last = len(original.points) - 1, len(other.points) - 1
    order = np.argsort(edge + along)
    crossings = original.at(original.place(edge, along))[order]
    cuts = np.concatenate([original.points[:1], crossings, original.points[-1:]])
    here = np.concatenate([[0], (edge + along)[order], [last]])
    there = np.concatenate([[0], (other_edge + other_along)[order], [other_last]])
    closed = length(original.xyz[:1] - original.xyz[-1:])[0] < SAME_POINT
    if closed:
        # The start of one ring may cross the end of the other.
        there += other_last * np.round(here / last - there / other_last)
    sides = [0.0, 0.0]
    for i in range(len(cuts) - 1):
        forward = there[i + 1] >= there[i]
        out = other.points[_between(*sorted(there[i : i + 2])) % other_last]
        back = original.points[_between(*here[i : i + 2])]
        ring = [cuts[i : i + 1], out if forward else out[::-1], cuts[i + 1 : i + 2], back[::-1]]
        area = geodesics.ring_area(*np.concatenate(ring).T)
        # Where the original doubles back, its bay is taken out of a larger one on the same side.
        on_right = (area > 0) != forward
        sides[int(on_right)] += -area if on_right else area
    return sides[0], sides[1]


def largest_offset(one: Track, other: Track, radius: float, tick: Callable[[], None]) -> float:
    """Hausdorff's distance: no point of either line is farther from the other line."""
    chord = _farthest(one.xyz, other.edges, _farthest(other.xyz, one.edges, 0.0, tick), tick)
    return 2 * radius * math.asin(min(chord / (2 * radius), 1))


def _farthest(points: Array, edges: Edges, least: float, tick: Callable[[], None]) -> float:
    """Halves each edge of ``points`` that might hold a point farther than any found so far."""
    distance, nearest = edges.nearest(points, tick)
    start, end = np.arange(len(points) - 1), np.arange(1, len(points))
    while True:
        least = max(least, float(distance.max()))
        # The distance to one edge is convex, so along another it is greatest at an end.
        most = np.minimum(
            np.maximum(distance[start], edges.distance(points[end], nearest[start])[0]),
            np.maximum(distance[end], edges.distance(points[start], nearest[end])[0]),
        )
        start, end = (ends[most > least + _OFFSET_PRECISION] for ends in (start, end))
        if not len(start):
            return least
        middle = len(points) + np.arange(len(start))
        points = np.concatenate([points, (points[start] + points[end]) / 2])
        distance, nearest = map(np.append, (distance, nearest), edges.nearest(points[middle], tick))
        start, end = np.append(start, middle), np.append(middle, end)


def _between(low: float, high: float) -> Array:
    return np.arange(math.floor(low) + 1, math.ceil(high))
