"""Where a cylindrical map ends, which is all that its central meridian says."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array
from ._coasts import Coasts
from ._edges import Edges, sampled
from ._layout import Layout
from ._tracking import profiles

# The contrast of a few points, which noise beside the map's edge may add or take.
_SLACK = 3.0
# The mean strength that clutter gives the two sides of a map.
_CLUTTER = 0.12
# Sides that are fully drawn count as much as the contrast of so many points.
_SIDES = 100.0
_ROUND = (360, 90, 30, 10, 5)
_LATITUDES = np.linspace(-50, 70, 25)


def with_seam(edges: Edges, layout: Layout, coasts: Coasts) -> Layout:
    """The roundest of the meridians that best keep the coasts and have both sides drawn."""
    copies = [profiles(edges, layout, coasts, turns) for turns in (-1, 0, 1)]
    longitudes = np.concatenate([copy.places.real for copy in copies])
    order = np.argsort(longitudes)
    sums = np.cumsum(np.concatenate([copy.contrast for copy in copies])[order])
    meridians = round(layout.meridian) + np.arange(-180, 181)
    west, east = (np.interp(meridians + side, longitudes[order], sums) for side in (-180, 180))
    left, right = (_side(edges, layout, meridians + side, coasts.pixel) for side in (-180, 180))
    merits = east - west + _SIDES * np.maximum(np.sqrt(left * right), _CLUTTER)
    meridians = meridians[merits >= merits.max() - _SLACK]
    meridian = float(meridians[np.argmax(sum(meridians % step == 0 for step in _ROUND))])
    terms = layout.terms.copy()
    terms[0] += terms[1] * layout.table(np.array([meridian - layout.meridian + 0j]))[0].real
    return replace(layout, meridian=meridian, terms=terms)


def _side(edges: Edges, layout: Layout, longitudes: Array, degrees: float) -> Array:
    """How well each of these meridians lies on an edge, or on the picture's own side."""
    field, pixel = edges.field(degrees * layout.scale)
    positions = layout((longitudes[:, None] + 1j * _LATITUDES).ravel()) / pixel
    east = layout.terms[1] / abs(layout.terms[1])
    along = (sampled(field, positions) * east.conjugate() ** 2).real
    at, size = (positions.real, field.shape[1])
    if abs(east.imag) > abs(east.real):
        at, size = positions.imag, field.shape[0]
    ends = np.abs(np.abs(at - size / 2) - size / 2) < 1.5
    return np.maximum(np.where(ends, 1, along).reshape(len(longitudes), -1).mean(axis=1), 0)
