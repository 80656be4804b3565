"""Takes the stretches that run over land out of lines."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ._bisectors import snap
from ._field import Field
from ._groups import least_in_group
from ._pieces import Pieces, chains, drawn, drawn_parts
from ._prepare import Shore
from ._progress import Progress
from .coasts import Land

#: Degrees, about a millimetre. A crossing this near a vertex is at the vertex.
_AT_VERTEX = 1e-8
#: Metres. A shorter stretch between two lands lies in a crack between two copies of a border.
_CRACK = 1.0


def at_sea(
    field: Field, pieces: Pieces, limit: float, land: Land, progress: Progress
) -> tuple[Pieces, Pieces]:
    """The pieces at sea, and for each place where they reach the coast one that starts there."""
    kept, landings = [pieces[:0]], [pieces[:0]]
    runs = chains(field, pieces)
    for number, run in enumerate(runs):
        progress(number / len(runs))
        points = np.concatenate([land.crossings(part) for part in drawn_parts(run)])
        run, cut, new = _cut(run, points)
        stretch = np.cumsum(cut)
        start, end = drawn(run)
        longest = least_in_group(stretch, -np.hypot(end - start, run.end_lat - run.start_lat))
        dry = land.covers((start + end)[longest] / 2, (run.start_lat + run.end_lat)[longest] / 2)
        length = field.geodesics.inverse(start, run.start_lat, end, run.end_lat)[2]
        stretch -= stretch[0]
        dry[1:-1] |= dry[:-2] & dry[2:] & (np.bincount(stretch, length)[1:-1] < _CRACK)
        wet = ~dry[stretch]
        # The coast crosses the drawn line, which may be a little off the true one.
        lon, lat = snap(
            field, run.right[new], run.left[new], run.start_lon[new], run.start_lat[new], limit
        )
        lon = np.where(np.abs(lon - run.start_lon[new]) > 180, 180, lon)
        run.start_lon[new] = run.end_lon[new - 1] = lon
        run.start_lat[new] = run.end_lat[new - 1] = lat
        kept.append(run[wet])
        landings += [run[1:][wet[1:] & ~wet[:-1]], run[:-1][wet[:-1] & ~wet[1:]].reversed()]
    return Pieces.join(kept), Pieces.join(landings)


def _cut(run: Pieces, points: Array) -> tuple[Pieces, Array, Array]:
    """Splits a run at points on it. Says which pieces start at one, and which of them are new."""
    start_lon, end_lon = drawn(run)
    start = start_lon + 1j * run.start_lat
    chord = end_lon + 1j * run.end_lat - start
    point = np.unique(points[:, 0] + 1j * points[:, 1])
    piece, share = np.zeros(len(point), int), np.zeros(len(point))
    step = max(1, 200_000 // len(run))
    for first in range(0, len(point), step):
        part = slice(first, first + step)
        offset = point[part, None] - start
        shares = np.clip((offset / chord).real, 0, 1)
        piece[part] = np.abs(offset - shares * chord).argmin(axis=1)
        share[part] = shares[np.arange(len(shares)), piece[part]]
    length = np.abs(chord[piece])
    at_start, at_end = share * length < _AT_VERTEX, (1 - share) * length < _AT_VERTEX
    cut = np.zeros(len(run) + 1, bool)
    cut[piece[at_start]] = cut[piece[at_end] + 1] = True
    inner = ~at_start & ~at_end
    run, new = run.split(piece[inner], share[inner], point.real[inner], point.imag[inner])
    return run, np.insert(cut[:-1], np.sort(piece[inner]) + 1, True), new


def closing_legs(field: Field, shore: Shore, landings: Pieces) -> Pieces:
    """Pieces from the ends of common borders to where the lines leave the coast beside them.

    A vertex that two parties hold is a base point of neither, so the line passes next to it.
    """
    party = np.sort([field.sites.party[landings.right], field.sites.party[landings.left]], axis=0)
    lon, lat = landings.start_lon, landings.start_lat
    clearance = field.look(landings.right, lon, lat).distance
    offers = []
    for row, low, high, longest in shore.termini() if len(landings) else []:
        ends = np.flatnonzero((party[0] == low) & (party[1] == high))
        gap = field.geodesics.inverse(
            shore.coasts.lon[row], shore.coasts.lat[row], lon[ends], lat[ends]
        )[2]
        near = gap <= longest + clearance[ends]
        offers += [(metres, row, end) for metres, end in zip(gap[near], ends[near])]
    taken: dict[int, int] = {}
    for _, row, end in sorted(offers):
        if row not in taken and end not in taken.values():
            taken[row] = end
    rows, ends = np.array(list(taken), int), np.array(list(taken.values()), int)
    return Pieces(
        landings.right[ends],
        landings.left[ends],
        shore.coasts.lon[rows],
        shore.coasts.lat[rows],
        lon[ends],
        lat[ends],
    )
