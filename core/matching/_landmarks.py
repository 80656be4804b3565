"""Looks for landmarks: stretches of coast that have nearly one shape in every projection."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ._coasts import Coasts
from ._edges import Edges, reduced
from ._tables import relative

#: In degrees: the side of a cell, in which shapes are compared.
CELL = 3.6
# Cells from a landmark's middle to its rim.
_REACH = 8
# Edges are found in pixels this many times smaller than a cell, where a thin line is as strong as
# a bold letter, and a letter's strokes cancel each other.
_PIXELS = 6.4
_COUNT = 32
# In degrees: the least distance between two landmarks, and their greatest latitude.
_APART, _HIGHEST = 21, 56
# The width of a degree of longitude over the height of one of latitude, and the lean of meridians.
_ASPECTS = (0.68, 0.92)
_LEANS = (-0.55, 0.0, 0.55)
#: How many places are kept for each landmark.
SIGHTINGS = 6


class Sightings(NamedTuple):
    """By landmark, the likeliest first."""

    positions: Array
    #: The pixels to a degree at which each was seen.
    scales: Array
    #: Correlations, up to 1.
    scores: Array


class Landmarks:
    def __init__(self, coasts: Coasts) -> None:
        self.places = _chosen(coasts)
        shapes = list(itertools.product(_ASPECTS, _LEANS))
        #: By landmark and shape: edges in cells, with east along a row and north along a column.
        self._patterns = np.array([[_pattern(coasts, p, *s) for s in shapes] for p in self.places])

    def sightings(
        self,
        edges: Edges,
        east: complex,
        north: complex,
        scales: Iterable[float],
        check: Callable[[], None],
    ) -> Sightings:
        """``east`` and ``north`` are the picture's axes; ``scales`` are pixels to a degree."""
        patterns = _turned(self._patterns, east, north)
        found = []
        for scale in scales:
            check()
            field, pixel = edges.winding(scale * CELL / _PIXELS)
            cell = scale * CELL
            positions, scores = _peaks(_correlations(reduced(field, cell / pixel), patterns))
            found.append((positions * cell, np.full(scores.shape, scale), scores))
        positions, sizes, scores = (np.hstack(part) for part in zip(*found))
        # One place is often seen at two scales.
        better = scores[:, :, None] < scores[:, None]
        near = np.abs(positions[:, :, None] - positions[:, None]) < 2 * CELL * sizes[:, None]
        scores = np.where((better & near).any(axis=2), 0, scores)
        order = np.argsort(-scores, axis=1)[:, :SIGHTINGS]
        return Sightings(*(np.take_along_axis(v, order, 1) for v in (positions, sizes, scores)))


def _window(distance: Array) -> Array:
    """Of a distance in cells from a landmark's middle."""
    return np.maximum(1 - (distance / (_REACH + 0.5)) ** 4, 0)


def _chosen(coasts: Coasts) -> Array:
    """The places with the most coast round them, in the most directions."""
    longitude, latitude = np.meshgrid(np.arange(-180, 180, 6), np.arange(-42, _HIGHEST, 6))
    places = (longitude + 1j * latitude).ravel()
    offsets = relative(coasts.places, places.real[:, None]) - 1j * places.imag[:, None]
    weights = _window(np.abs(offsets) / CELL * 1.3)
    worth = (weights.sum(axis=1) - np.abs(weights @ coasts.tangents**2)) * np.cos(
        np.radians(places.imag)
    )
    chosen = []
    for _ in range(_COUNT):
        chosen.append(places[np.argmax(worth)])
        offset = relative(places, chosen[-1].real) - 1j * chosen[-1].imag
        worth[
            np.hypot(offset.real * math.cos(math.radians(chosen[-1].imag)), offset.imag) < _APART
        ] = 0
    return np.array(chosen)


def _pattern(coasts: Coasts, place: complex, aspect: float, lean: float) -> Array:
    """A landmark on a typical map, whose meridians lean the more the farther from the equator."""

    def mapped(places: Array) -> Array:
        offset = relative(places, place.real) - 1j * place.imag
        rise = (places.imag**2 - place.imag**2) / 90**2
        x = offset.real * aspect * (1 - 0.5 * rise) + 110 * lean * rise
        return (x + 1j * offset.imag) / math.sqrt(aspect) / CELL

    positions = mapped(coasts.places)
    near = np.abs(positions) < _REACH
    positions = positions[near]
    steps = mapped(coasts.places[near] + 0.01 * coasts.tangents[near]) - positions
    values = -(steps**2) / np.abs(steps) * _window(np.abs(positions))
    cells = np.arange(-_REACH, _REACH + 1)[:, None]
    rows, columns = (np.exp(-((cells - v) ** 2) / 0.7) for v in (positions.imag, positions.real))
    pattern = (rows * values) @ columns.T
    # So that parallels or hatching, which run one way everywhere, resemble no landmark.
    window = _window(np.hypot(cells, cells.T))
    pattern -= window * pattern.sum() / window.sum()
    return pattern / np.linalg.norm(pattern)


def _turned(patterns: Array, east: complex, north: complex) -> Array:
    if (east.conjugate() * north).imag < 0:
        patterns = patterns[..., ::-1, :].conj()
    quarters = round(math.atan2(east.imag, east.real) / (math.pi / 2))
    return np.rot90(patterns, -quarters, axes=(-2, -1)) * east**2


def _correlations(field: Array, patterns: Array) -> Array:
    """For each landmark and cell, that of its likest shape."""
    side = 2 * _REACH + 1
    rows, columns = field.shape
    parts = np.pad(np.stack([field.real, field.imag], -1), [(_REACH, _REACH)] * 2 + [(0, 0)])
    cells = np.arange(side) - _REACH
    window = _window(np.hypot(cells, cells[:, None]))
    inside = window > 0
    views = np.lib.stride_tricks.sliding_window_view(parts, (side, side, 2))[:, :, 0]
    views = np.moveaxis(views, -1, 2)
    weights = np.stack([patterns.real, patterns.imag], 2)[..., inside].astype(np.float32)
    weights = weights.reshape(-1, 2 * inside.sum())
    window = np.tile(window[inside], 2).astype(np.float32)
    least = 0.2 * window.sum() * np.mean(parts**2) + 1e-9
    scores = np.empty((len(patterns), rows, columns), np.float32)
    for row in range(0, rows, 16):
        patches = views[row : row + 16][..., inside].reshape(-1, len(window))
        best = (weights @ patches.T).reshape(*patterns.shape[:2], -1).max(axis=1)
        best /= np.sqrt((patches * patches) @ window + least)
        scores[:, row : row + 16] = best.reshape(len(patterns), -1, columns)
    return scores


def _peaks(scores: Array) -> tuple[Array, Array]:
    """For each landmark, the positions in cells and the heights of its highest peaks."""
    count, rows, columns = scores.shape
    found = []
    for _ in range(SIGHTINGS // 2):
        row, column = np.divmod(scores.reshape(count, -1).argmax(axis=1), columns)
        found.append((column + 0.5 + 1j * (row + 0.5), scores[np.arange(count), row, column]))
        for plane, y, x in zip(scores, row.tolist(), column.tolist()):
            plane[max(y - 3, 0) : y + 4, max(x - 3, 0) : x + 4] = 0
    positions, heights = zip(*found)
    return np.transpose(positions), np.transpose(heights)
