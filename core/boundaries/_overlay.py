"""Fits the pieces of several diagrams together, so that they meet exactly."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ._bisectors import conics_at
from ._clusters import close_pairs
from ._distances import NOISE, Sites
from ._groups import least_in_group, run_starts
from ._nearest import Locator
from ._pieces import Pieces, find_change
from ._plane import dot3, norm3
from ._vertices import LEAST_BLUR, TIED
from .tripoint import COINCIDENT

#: Metres. Two diagrams put one vertex this far apart at most, as each moves vertices by noding.
_WELD = 20 * COINCIDENT


def owners_beside(sites: Sites, pieces: Pieces, locator: Locator) -> tuple[Array, Array]:
    """The parties that the locator finds just right and just left of the middle of each piece."""
    lon, lat = pieces.at(sites, 0.5)
    slope = conics_at(sites, pieces.right, pieces.left, pieces.kind, lon, lat).slope
    step = np.maximum(LEAST_BLUR, TIED / (np.abs(slope) + TIED))
    right, left = (
        locator.owners(*sites.geodesics.direct(lon, lat, np.angle(slope, deg=True), metres)[:2])
        for metres in (-step, step)
    )
    return right, left


def split_at_points(sites: Sites, pieces: Pieces, lon: Array, lat: Array) -> Pieces:
    """Splits pieces at those of some points that lie on their curves."""
    position = sites.cartesian(lon, lat)
    piece, point = _close(sites, _chords(sites, pieces), (position, position), COINCIDENT)
    near, lon, lat = pieces[piece], lon[point], lat[point]
    off = conics_at(sites, near.right, near.left, near.kind, lon, lat)
    on = np.abs(off.value) < COINCIDENT * np.abs(off.slope) + NOISE
    return _split(sites, pieces, piece[on], lon[on], lat[on])


def split_at_crossings(sites: Sites, one: Pieces, other: Pieces) -> tuple[Pieces, Pieces]:
    """Splits two lines where they cross. A bracketed search cannot fail to converge."""
    both = Pieces.join([one, other])
    i, j = _close(sites, _chords(sites, one), _chords(sites, other), COINCIDENT)
    j = j + len(one)
    # Curved pieces are short, so the shorter of two crosses the other's curve at most once.
    length = both.lengths(sites)
    short, long = np.where(length[i] < length[j], [i, j], [j, i])

    def offset(lon: Array, lat: Array) -> Array:
        return conics_at(sites, both.right[long], both.left[long], both.kind[long], lon, lat).value

    first = offset(both.start_lon[short], both.start_lat[short])
    last = offset(both.end_lon[short], both.end_lat[short])
    crosses = (first * last <= 0) & (np.abs(first - last) > TIED)
    i, j, short, long, rising = (v[crosses] for v in (i, j, short, long, first < last))
    _, lon, lat = find_change(sites, both[short], lambda x, y: (offset(x, y) < 0) == rising)
    along, length = _along(sites, both[long], lon, lat)
    met = (along > -COINCIDENT) & (along < length + COINCIDENT)
    i, j, lon, lat = i[met], j[met] - len(one), lon[met], lat[met]
    return _split(sites, one, i, lon, lat), _split(sites, other, j, lon, lat)


def weld(sites: Sites, fixed: Pieces, free: Pieces) -> None:
    """Moves the loose ends of the free pieces onto the nearest ends of fixed stretches."""
    node = np.append(*free.nodes())
    loose, (lon, lat) = np.flatnonzero(np.bincount(node)[node] == 1), free.ends()
    x, y = fixed.stretches()[0].ends()
    here, there = sites.cartesian(lon[loose], lat[loose]), sites.cartesian(x, y)
    end, target = _close(sites, (here, here), (there, there), _WELD)
    best = least_in_group(end, norm3(here[end] - there[target]))
    lon[loose[end[best]]], lat[loose[end[best]]] = x[target[best]], y[target[best]]
    free.start_lon, free.end_lon = np.split(lon, 2)
    free.start_lat, free.end_lat = np.split(lat, 2)


def _chords(sites: Sites, pieces: Pieces) -> tuple[Array, Array]:
    start, end = np.split(sites.cartesian(*pieces.ends()), 2)
    return start, end


def _close(
    sites: Sites, one: tuple[Array, Array], other: tuple[Array, Array], gap: float
) -> tuple[Array, Array]:
    """``close_pairs`` of a chord from each of two sets, in the order of the first."""
    count, found = len(one[0]), [np.zeros((2, 0), np.intp)]
    start, end = (np.vstack(ends) for ends in zip(one, other))
    for i, j in close_pairs(start, end, gap, sites.geodesics) if 0 < count < len(start) else []:
        found.append(np.array([i, j - count])[:, (i < count) & (j >= count)])
    i, j = np.hstack(found)
    close = norm3((start + end)[i] - (start + end)[j + count]) / 2 - gap
    close = close <= (norm3(end - start)[i] + norm3(end - start)[j + count]) / 2
    order = np.flatnonzero(close)[np.argsort(i[close], kind="stable")]
    return i[order], j[order]


def _along(sites: Sites, pieces: Pieces, lon: Array, lat: Array) -> tuple[Array, Array]:
    """Metres along each piece's chord to a point, and the length of the chord."""
    start, end = _chords(sites, pieces)
    length = norm3(end - start)
    return dot3(sites.cartesian(lon, lat) - start, end - start) / (length + 1e-300), length


def _split(sites: Sites, pieces: Pieces, piece: Array, lon: Array, lat: Array) -> Pieces:
    """Splits each of these pieces at its point, if that is between its ends, and only once."""
    along, length = _along(sites, pieces[piece], lon, lat)
    rows = np.flatnonzero((along > COINCIDENT) & (along < length - COINCIDENT))
    rows = rows[np.lexsort((along[rows], piece[rows]))]
    rows = rows[run_starts(piece[rows]) | (np.diff(along[rows], prepend=0) > COINCIDENT)]
    return pieces.split(piece[rows], along[rows], lon[rows], lat[rows])[0]
