"""Takes the stretches that run over land out of lines."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ._distances import Sites
from ._groups import batches, least_in_group, spread_rows
from ._pieces import Pieces, chains, drawn, drawn_parts
from ._progress import Progress
from .coasts import Land

#: Degrees, about a millimetre. A crossing this near a vertex is at the vertex.
_AT_VERTEX = 1e-8
#: Metres. A shorter stretch between two lands lies in a crack between two copies of a border.
_CRACK = 1.0
#: Pieces that share a bounding circle.
_BLOCK = 64


def at_sea(sites: Sites, pieces: Pieces, land: Land, progress: Progress) -> Pieces:
    """The pieces that are not on land, cut at the coast."""
    runs, cuts, new = [], [], []
    done = 0
    for run in chains(sites, pieces):
        progress(done / len(pieces))
        done += len(run)
        points = np.concatenate([land.crossings(part) for part in drawn_parts(run)])
        run, cut, fresh = _cut(run, points)
        cut[0] = True
        runs.append(run)
        cuts.append(cut)
        new.append(np.isin(np.arange(len(run)), fresh))
    if not runs:
        return pieces[:0]
    pieces, cut, fresh = Pieces.join(runs), np.concatenate(cuts), np.flatnonzero(np.hstack(new))
    stretch, number = np.cumsum(cut) - 1, spread_rows(np.array([len(run) for run in runs]))[0][cut]
    start, end = drawn(pieces)
    size = np.hypot(end - start, pieces.end_lat - pieces.start_lat)
    longest = least_in_group(stretch, -size)
    middle = (pieces.start_lat + pieces.end_lat)[longest] / 2
    dry = land.covers((start + end)[longest] / 2, middle)
    inner = np.flatnonzero(dry[:-2] & dry[2:] & (number[:-2] == number[2:])) + 1
    rows = np.flatnonzero(np.isin(stretch, inner))
    dry[inner] |= np.bincount(stretch[rows], pieces[rows].lengths(sites), len(dry))[inner] < _CRACK

    # The coast crosses the drawn line, which may be a little off the true one.
    lon, lat = pieces[fresh].snap(sites, pieces.start_lon[fresh], pieces.start_lat[fresh])
    lon = np.where(np.abs(lon - pieces.start_lon[fresh]) > 180, 180, lon)
    pieces.start_lon[fresh] = pieces.end_lon[fresh - 1] = lon
    pieces.start_lat[fresh] = pieces.end_lat[fresh - 1] = lat
    return pieces[~dry[stretch]]


def _cut(run: Pieces, points: Array) -> tuple[Pieces, Array, Array]:
    """Splits a run at points on it. Says which pieces start at one, and which of them are new."""
    cut = np.zeros(len(run) + 1, bool)
    if not len(points):
        return run, cut[:-1], np.zeros(0, np.intp)
    start_lon, end_lon = drawn(run)
    start = start_lon + 1j * run.start_lat
    chord = end_lon + 1j * run.end_lat - start
    point = np.unique(points[:, 0] + 1j * points[:, 1])
    piece, share = _nearest_chords(start, chord, point)
    length = np.abs(chord[piece])
    at_start, at_end = share * length < _AT_VERTEX, (1 - share) * length < _AT_VERTEX
    cut[piece[at_start]] = cut[piece[at_end] + 1] = True
    inner = ~at_start & ~at_end
    run, new = run.split(piece[inner], share[inner], point.real[inner], point.imag[inner])
    return run, np.insert(cut[:-1], np.sort(piece[inner]) + 1, True), new


def _nearest_chords(start: Array, chord: Array, point: Array) -> tuple[Array, Array]:
    """In the complex plane: the chord nearest to each point, and the share of it up to there."""
    first = np.arange(0, len(start), _BLOCK)
    centre = start[np.minimum(first + _BLOCK // 2, len(start) - 1)]
    apart = np.abs(start - np.repeat(centre, _BLOCK)[: len(start)]) + np.abs(chord)
    radius, count = np.maximum.reduceat(apart, first), np.diff(first, append=len(start))
    piece, share = np.zeros(len(point), np.intp), np.zeros(len(point))
    for part in batches(len(point), 1 + 100_000 // len(start) * _BLOCK):
        gap = np.abs(point[part, None] - centre)
        row, block = np.nonzero(gap - radius <= gap.min(axis=1, keepdims=True))
        group, place = spread_rows(count[block])
        row, near = row[group], first[block][group] + place
        offset = point[part][row] - start[near]
        shares = np.clip((offset / chord[near]).real, 0, 1)
        best = least_in_group(row, np.abs(offset - shares * chord[near]))
        piece[part], share[part] = near[best], shares[best]
    return piece, share
