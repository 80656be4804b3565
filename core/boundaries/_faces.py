"""Which party holds a polygon that lines enclose."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ._distances import Sites
from ._pieces import Pieces, drawn
from ._plane import cross


def vote(sites: Sites, pieces: Pieces, faces: list[list[Array]]) -> list[int | None]:
    """The party, or the open sea, on the inner side of most of each face's edges.

    A face is its shell and its holes. Only edges that are whole pieces count; with none it is None.
    """
    start, end = drawn(pieces)
    start, end = start + 1j * pieces.start_lat, end + 1j * pieces.end_lat
    keys = _keys(start, end)
    order = np.argsort(keys)
    sites.tick()
    keys, size = keys[order], sites.party.max(initial=0) + 2
    owners: list[int | None] = []
    for face in faces:
        sites.tick()
        votes = np.zeros(size)
        for number, ring in enumerate(face if len(keys) else []):
            points = ring[:, 0] + 1j * ring[:, 1]
            offset = points - points[0]
            clockwise = cross(offset[:-1], offset[1:]).sum() < 0
            points = points if clockwise == (number == 0) else points[::-1]
            first, last = points[:-1], points[1:]
            piece = order[np.minimum(np.searchsorted(keys, _keys(first, last)), len(keys) - 1)]
            forward = (start[piece] == first) & (end[piece] == last)
            whole = forward | ((start[piece] == last) & (end[piece] == first))
            site = np.where(forward, pieces.right[piece], pieces.left[piece])
            votes += np.bincount(sites.party_of(site) + 1, np.abs(last - first) * whole, len(votes))
        owners.append(int(votes.argmax()) - 1 if votes.any() else None)
    return owners


def _keys(start: Array, end: Array) -> Array:
    """A number for each edge, the same in both directions, that hardly another has."""
    middle = start + end
    return middle.real + np.pi * middle.imag
