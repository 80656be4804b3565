"""From sightings of landmarks, most of them false, to the layouts that many of them agree on."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ._landmarks import CELL, Sightings
from ._layout import Layout
from ._tables import Table, relative

# So many of the best sightings are paired, and each pair proposes layouts.
_PAIRED = 30
_MERIDIANS = np.arange(-180.0, 180, 20)
# A cylindrical map with another standard parallel is this much taller.
_CYLINDER_STRETCHES = (1.0, 1.35, 1.85)
# In degrees: a sheet may be 5° askew, and a pair of sightings adds its own error.
_MOST_ASKEW = 9
# The ratio by which a landmark's own scale may differ from the map's.
_SCALE_RATIO = 1.4
# In degrees: how far a sighting strays from a layout that is about right.
_STRAY = 1.2 * CELL
# So many of a projection's layouts are fitted to their voters, and so many projections proposed.
_REFITTED, _PROPOSALS = 30, 5


def proposals(
    tables: Sequence[Table], places: Array, sightings: Sightings, east: complex, north: complex
) -> list[Layout]:
    """The likeliest first. ``east`` and ``north`` are about the sheet's."""
    positions = (sightings.positions * east.conjugate()).real + 1j * (
        sightings.positions * north.conjugate()
    ).real
    votes = sightings.scores**2
    landmark, rank = np.divmod(np.argsort(-votes, axis=None)[:_PAIRED], votes.shape[1])
    first, second = np.nonzero(landmark[:, None] < landmark)
    ends = positions[landmark, rank]
    scales = np.log(np.degrees(sightings.scales[landmark, rank]))
    found = []
    for table in tables:
        plain = table(relative(places, _MERIDIANS[:, None]))
        for stretch in _CYLINDER_STRETCHES if table.is_cylindrical else (1.0,):
            sides = stretch**-0.5, stretch**0.5
            images = sides[0] * plain.real + 1j * sides[1] * plain.imag
            start = images[:, landmark[first]]
            radii = (ends[second] - ends[first]) / (images[:, landmark[second]] - start)
            size = np.log(np.abs(radii) + 1e-9)
            odd = np.maximum(np.abs(size - scales[first]), np.abs(size - scales[second]))
            upright = np.abs(np.angle(radii, deg=True)) < _MOST_ASKEW
            meridian, pair = np.nonzero(upright & (odd < math.log(_SCALE_RATIO)))
            if not len(pair):
                continue
            radius = radii[meridian, pair]
            centre = ends[first[pair]] - radius * start[meridian, pair]
            rough = _weights(images[meridian], centre, radius, positions[:, :2], votes[:, :2])
            kept = np.argsort(-np.maximum(*rough.T).sum(axis=0))[:_REFITTED]
            meridian, centre, radius = meridian[kept], centre[kept], radius[kept]
            total, centre, radius = _agreed(images[meridian], centre, radius, positions, votes)
            best = int(np.argmax(total))
            terms = np.array([centre[best], radius[best] * sides[0], 1j * radius[best] * sides[1]])
            layout = Layout(
                table, _MERIDIANS[meridian[best]], east * terms.real + north * terms.imag
            )
            found.append((total[best], layout))
    found.sort(key=lambda item: -item[0])
    return [layout for _, layout in found[:_PROPOSALS]]


def _weights(images: Array, centre: Array, radius: Array, positions: Array, votes: Array) -> Array:
    """By similarity, landmark and sighting: the vote, less the farther off the sighting is."""
    expected = (centre[:, None] + radius[:, None] * images).astype(np.complex64)
    offsets = expected[:, :, None] - positions.astype(np.complex64)
    reach = (np.abs(radius) * math.radians(2 * _STRAY)).astype(np.float32)[:, None, None]
    return np.maximum(1 - (offsets.real**2 + offsets.imag**2) / reach**2, 0) ** 2 * votes


def _agreed(
    images: Array, centre: Array, radius: Array, positions: Array, votes: Array
) -> tuple[Array, Array, Array]:
    """Each similarity's votes, centre and radius, once it is fitted to its voters."""
    for _ in range(2):
        weights = _weights(images, centre, radius, positions, votes)
        seen = positions[np.arange(len(positions)), weights.argmax(axis=2)]
        shares = weights.max(axis=2) + 1e-9
        shares /= shares.sum(axis=1, keepdims=True)
        middle = (shares * images).sum(axis=1)
        spread = images - middle[:, None]
        moments = shares * spread.conj()
        radius = (moments * seen).sum(axis=1) / (moments * spread).sum(axis=1)
        centre = (shares * seen).sum(axis=1) - radius * middle
    return (
        _weights(images, centre, radius, positions, votes).max(axis=2).sum(axis=1),
        centre,
        radius,
    )
