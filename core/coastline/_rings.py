"""Polygons as flat arrays. A position is complex: the longitude plus i times the latitude."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..boundaries._groups import next_in_run, run_starts
from .results import Place, Polygon

#: Of latitude, to half a percent. Gaps are only compared, so that is enough.
METRES_PER_DEGREE = 111_200.0


def in_metres(step: Array, at: Array) -> Array:
    """A short step in degrees, as metres east and north at a position."""
    return (step.real * np.cos(np.radians(at.imag)) + 1j * step.imag) * METRES_PER_DEGREE


def in_degrees(step: Array, at: Array) -> Array:
    return (step.real / np.cos(np.radians(at.imag)) + 1j * step.imag) / METRES_PER_DEGREE


def at_pole(position: Array) -> Array:
    """Within a metre of one, where any step in longitude is short, and nothing may be moved."""
    return (90 - np.abs(position.imag)) * METRES_PER_DEGREE < 1


def cross(one: Array, other: Array) -> Array:
    return one.real * other.imag - one.imag * other.real


def cosine(one: Array, other: Array) -> Array:
    """Of the angle between two steps; 0 if one has no length."""
    return (one * other.conj()).real / (np.abs(one) * np.abs(other) + 1e-300)


def place(one: int, other: int, position: complex, metres: float) -> Place:
    lon = position.real - 360 * round(position.real / 360)
    low, high = sorted((int(one), int(other)))
    return Place(low, high, float(lon), float(position.imag), float(metres))


def find_rows(known: Array, wanted: Array) -> tuple[Array, Array]:
    """The first and the last row of ``known`` that equals each wanted value, or -1."""
    order = np.argsort(known, kind="stable")
    known = known[order]
    first, end = np.searchsorted(known, wanted), np.searchsorted(known, wanted, "right")
    order = np.append(order, -1)
    return order[np.where(end > first, first, -1)], order[np.where(end > first, end - 1, -1)]


class Rings:
    """Each vertex once, with land on the left. Edge i runs from vertex i to ``following[i]``."""

    def __init__(self, position: Array, ring: Array, polygon: Array) -> None:
        self.position, self.ring, self.polygon = position, ring, polygon
        self.following = next_in_run(run_starts(ring))
        self.previous = np.empty_like(self.following)
        self.previous[self.following] = np.arange(len(ring))

    @classmethod
    def of(cls, polygons: Sequence[Polygon]) -> Rings:
        loops = [ring for polygon in polygons for ring in polygon]
        owner = np.repeat(np.arange(len(polygons)), np.fromiter(map(len, polygons), np.intp))
        ring = np.repeat(np.arange(len(loops)), np.fromiter(map(len, loops), np.intp))
        lon, lat = np.concatenate([np.zeros((0, 2)), *loops]).T
        drawn = cls(lon + 1j * lat, ring, owner[ring])
        # A ring that is one point keeps that point, so that every polygon has an edge.
        moves = drawn.position != drawn.position[drawn.following]
        drawn = drawn[moves | (run_starts(ring) & (np.bincount(ring, moves) == 0)[ring])]
        backward = ((drawn.areas() > 0) != run_starts(owner))[drawn.ring]
        row = np.arange(len(drawn))
        return drawn[np.lexsort((np.where(backward, -row, row), drawn.ring))]

    def __len__(self) -> int:
        return len(self.ring)

    def __getitem__(self, rows: Array) -> Rings:
        return Rings(self.position[rows], self.ring[rows], self.polygon[rows])

    @cached_property
    def edge(self) -> Array:
        """Metres east and north."""
        return in_metres(self.position[self.following] - self.position, self.position)

    @cached_property
    def middle(self) -> Array:
        return (self.position + self.position[self.following]) / 2

    def areas(self) -> Array:
        """Square metres in each ring, negative in a hole. They are true only of small rings."""
        origin = self.position[np.searchsorted(self.ring, self.ring)]
        offset = in_metres(self.position - origin, origin)
        return np.bincount(self.ring, cross(offset, offset[self.following])) / 2

    def polygons(self) -> list[Polygon]:
        points = np.column_stack([self.position.real, self.position.imag])
        first = np.flatnonzero(run_starts(self.ring))
        found: dict[int, Polygon] = {}
        for owner, ring in zip(self.polygon[first].tolist(), np.split(points, first[1:])):
            found.setdefault(owner, []).append(np.vstack([ring, ring[:1]]))
        return list(found.values())
