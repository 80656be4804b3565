"""Looks across each true coast for its line in the picture."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ._coasts import MEDIUM, Coasts
from ._edges import Edges, peak, sampled
from ._layout import Freedom, Layout, Marks
from ._tables import relative

# In pixels: how far to either side of a coast its line is looked for.
_REACH = 4
_STEPS = np.arange(-_REACH - 1, _REACH + 2)
# In pixels: a mark that misses by this much counts half, and by much more hardly at all.
_TYPICAL_MISS = 1.0
# In degrees: the side of the tiles whose coasts are judged together.
_TILE = 20
# The mean contrast at which a tile's coasts are found; chance seldom gives half of it.
_FOUND = 0.2
# A few points agree by chance, so each tile starts with so many that do not.
_DOUBTERS = 5
# The strength of an edge that is something drawn, and no noise.
_DRAWN = 0.4
# Of the whole sheet's mean contrast: a region with less shows something other than its coasts.
_CONTRADICTS = 0.35


class Profiles(NamedTuple):
    """The picture's edges along a normal through each point of the coasts."""

    places: Array
    positions: Array
    normals: Array
    #: By point and step: an edge along the coast is positive, and one across it negative.
    edges: Array
    pixel: float

    @property
    def contrast(self) -> Array:
        """How much better each point lies on an edge than beside it."""
        along = np.maximum(self.edges.real, 0)
        beside = along[:, :3].max(axis=1) + along[:, -3:].max(axis=1)
        return along[:, _REACH : _REACH + 3].max(axis=1) - beside / 2

    def marks(self) -> Marks:
        along = self.edges.real
        before, middle, after = along[:, :-2], along[:, 1:-1], along[:, 2:]
        nearness = np.exp(-((_STEPS[1:-1] / _REACH) ** 2))
        worth = np.where((middle > before) & (middle >= after), middle * nearness, 0)
        step = worth.argmax(axis=1)
        point = np.flatnonzero(worth.max(axis=1) > 0.05)
        at = point, step[point]
        offsets = (step[point] - _REACH + peak(before[at], middle[at], after[at])) * self.pixel
        normals = self.normals[point]
        positions = self.positions[point] + offsets * normals
        return Marks(self.places[point], positions, normals, middle[at].astype(float) ** 2)

    def found(self) -> Array:
        """Which points lie in tiles whose coasts the picture shows."""
        return tile_means(self.places, self.contrast) > _FOUND

    def where_found(self) -> Profiles:
        return self._replace(edges=self.edges * self.found()[:, None])


def tile_means(places: Array, values: Array, counted: Array | float = 1.0, reach: int = 0) -> Array:
    """For each place, the mean of the counted values in its tile and ``reach`` tiles round it."""
    corners = np.floor(places.real / _TILE) + 1j * np.floor(places.imag / _TILE)
    corners, tile = np.unique(corners, return_inverse=True)
    near = np.abs(corners - corners[:, None]) < 1.5 * reach + 0.5
    sums, counts = (near @ np.bincount(tile, v * counted) for v in (values, np.ones(len(tile))))
    return (sums / (counts + _DOUBTERS))[tile]


def laid(layout: Layout, coasts: Coasts, turns: int = 0) -> tuple[Array, Array, Array]:
    """Places, positions and normals. ``turns`` round the world lead past the map's edge."""
    places = relative(coasts.places, layout.meridian) + layout.meridian + 360 * turns
    positions = layout(places)
    normals = 1j * (layout(places + 0.01 * coasts.tangents) - positions)
    return places, positions, normals / (np.abs(normals) + 1e-30)


def profiles(edges: Edges, layout: Layout, coasts: Coasts, turns: int = 0) -> Profiles:
    """In pixels of about the coasts' size."""
    field, pixel = edges.field(coasts.pixel * layout.scale)
    places, positions, normals = laid(layout, coasts, turns)
    across = sampled(field, positions[:, None] / pixel + normals[:, None] * _STEPS)
    return Profiles(places, positions, normals, across * normals.conj()[:, None] ** 2, pixel)


def tracked(
    edges: Edges, layout: Layout, coasts: Coasts, freedom: Freedom, only_found: bool = False
) -> tuple[Layout, Marks]:
    """The layout fitted to the edges, and their marks, weighted by how well they agree."""
    seen = profiles(edges, layout, coasts)
    marks = (seen.where_found() if only_found else seen).marks()
    inner = _from_outline(layout, marks.places) > _REACH * seen.pixel
    marks = weighted = Marks(*(column[inner] for column in marks))
    slides = freedom is not Freedom.BENT and not layout.table.is_cylindrical
    for spread in (2.5, 1.5, 1):
        misses = layout.misses(marks) / (spread * _TYPICAL_MISS * seen.pixel)
        weighted = marks._replace(weights=marks.weights / (1 + 0.41 * misses**2) ** 2)
        layout = layout.fitted(weighted, freedom, slides)
    return layout, weighted


def _from_outline(layout: Layout, places: Array) -> Array:
    """In pixels. The outline is the boldest line on a map, and squeezed coasts run beside it."""
    relative = places - layout.meridian
    edge = np.copysign(180, relative.real) + 1j * relative.imag
    foot = layout.table(edge)
    tangent = layout.table(edge + 1j) - foot
    across = ((layout.table(relative) - foot) * tangent.conj()).imag / np.abs(tangent)
    return np.degrees(np.abs(across)) * layout.scale


def contradicted(edges: Edges, layout: Layout, coasts: Coasts) -> float:
    """Of the coasts near which anything is drawn, the share in regions that show other lines."""
    seen = profiles(edges, layout, coasts)
    around = profiles(edges, layout, coasts._replace(pixel=MEDIUM))
    drawn = np.abs(around.edges).max(axis=1) > _DRAWN
    if not drawn.any():
        return 1.0
    regions = tile_means(seen.places, seen.contrast, drawn, reach=1)[drawn]
    return float(np.mean(regions < _CONTRADICTS * seen.contrast[drawn].mean()))
