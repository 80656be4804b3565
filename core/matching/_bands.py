"""Tells a projection from a near twin by the far north, where they differ most.

The coasts there are so crowded that a fit finds some line near each of them, even degrees from
the right one. So each band of latitude is moved as a whole, to see if it fits clearly better.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ._coasts import Coasts
from ._edges import Edges, sampled
from ._layout import Layout
from ._tracking import laid

# In degrees: the southern limit of each band, and their height. Antarctica is too often left
# out, and then its coast is matched to the map's outline.
_BANDS, _HEIGHT = (59, 64, 69, 74), 5
# In the coasts' pixels: how far a band's typical point is moved along it, and across it.
_ALONG, _ACROSS = np.arange(-24, 25) / 2, np.arange(-8, 9) / 2
# So many points of a band are enough.
_POINTS = 250
# The mean strength of edge that a band's coasts must gain somewhere, to be taken as drawn.
_DRAWN = 0.07
# A trial with this share of the best one's merit is as good, since coasts are drawn roughly.
_AS_GOOD = 0.6


def band_misfit(edges: Edges, layout: Layout, coasts: Coasts) -> float:
    """In degrees of arc: how far two bands must move to meet their coasts. One may be chance."""
    field, pixel = edges.field(coasts.pixel * layout.scale)
    places, positions, normals = laid(layout, coasts)
    east, north = layout.terms[1:3] / np.abs(layout.terms[1:3])
    least = []
    for south in _BANDS:
        band = np.flatnonzero((places.imag >= south) & (places.imag < south + _HEIGHT))
        band = band[:: len(band) // _POINTS + 1]
        x = layout.table(places[band] - layout.meridian).real
        moves = (
            east * _ALONG[:, None] * x / np.sqrt(np.mean(x * x)) + north * _ACROSS[:, None, None]
        )
        seen = sampled(field, positions[band] / pixel + moves) * normals[band].conj() ** 2
        least.append(_least_move(seen.real.mean(axis=2)))
    return sorted(least)[-2] * pixel / layout.scale


def _least_move(scores: Array) -> float:
    """In pixels, of the trials that are as good as the best; 0 if none stands out."""
    # A parallel, or the map's outline, suits every move along it.
    merits = scores - np.median(scores, axis=1, keepdims=True)
    if not merits.max() > _DRAWN:
        return 0.0
    return float(np.hypot(_ALONG, _ACROSS[:, None])[merits >= _AS_GOOD * merits.max()].min())
