"""The true coasts, as points with normals, generalised for each size of pixel."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ._edges import blurred, peak, reduced, sampled

#: Sizes of pixel, in degrees.
COARSE, MEDIUM, FINE, FINEST = (360 / columns for columns in (128, 256, 512, 1024))
# In degrees. Beyond these latitudes, maps are cropped or squeezed, and ice hides the coast.
_SOUTH, _NORTH = -60.0, 78.0
# Land per pixel: half the slope of a straight coast. Less is islands or fjords, with no direction.
_STEEP = 0.165
# In pixels: another coast this far off could be taken for a point's own. In the coarsest pixels
# nearly every coast has one.
_NEIGHBOURS = (-4.5, -3.0, 3.0, 4.5)
_GOLDEN_SECTION = 0.618034


class Coasts(NamedTuple):
    """About one point to a pixel."""

    #: Longitude + i latitude.
    places: Array
    #: Unit steps along the coast, in the same terms.
    tangents: Array
    #: In degrees.
    pixel: float


def coasts_of(land: Array) -> tuple[dict[float, Coasts], dict[float, Coasts]]:
    """By size of pixel: the coasts that are safe to steer by, and all of them."""
    safe, whole = {}, {}
    for pixel in (FINEST, FINE, MEDIUM, COARSE):
        land = reduced(land, pixel * land.shape[1] / 360)
        places, tangents, alone = _outlined(land, pixel)
        whole[pixel] = Coasts(places, tangents, pixel)
        # Thinned to an even spacing on the ground, by a sequence that has no period.
        ground = np.hypot(tangents.real * np.cos(np.radians(places.imag)), tangents.imag)
        kept = np.arange(len(places)) * _GOLDEN_SECTION % 1 < ground
        kept &= (places.imag > _SOUTH) & (places.imag < _NORTH) & (alone | (pixel == COARSE))
        safe[pixel] = Coasts(places[kept], tangents[kept], pixel)
    return safe, whole


def _outlined(land: Array, pixel: float) -> tuple[Array, Array, Array]:
    """Places where the land's slope is steepest, their tangents, and which have no neighbour."""
    north, east = np.gradient(blurred(land))
    steepness = np.hypot(east, north)
    at = np.nonzero(steepness > _STEEP)
    middle, centres = steepness[at], at[1] + 0.5 + 1j * (at[0] + 0.5)
    normals = (east[at] + 1j * north[at]).astype(complex) / middle
    before, after, *others = (
        sampled(steepness, centres + s * normals) for s in (-1, 1, *_NEIGHBOURS)
    )
    places = (centres + peak(before, middle, after) * normals) * pixel - (180 + 90j)
    kept = (middle > before) & (middle >= after) & (np.abs(places.real) < 180 - 2 * pixel)
    return places[kept], 1j * normals[kept], (np.max(others, axis=0) < _STEEP)[kept]
