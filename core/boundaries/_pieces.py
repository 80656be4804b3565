"""Lines as short pieces, whose ends lie exactly on their bisectors."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..arrays import Array
from ..errors import HaritaError
from ._bisectors import Arcs, is_straight, snap
from ._corners import parties
from ._field import Field
from ._groups import Table, run_starts, spread_rows
from ._plane import cross, dot, frames, turn
from ._progress import Progress

MAX_PIECES = 10_000_000

_BATCH = 20_000
#: Degrees. A longitude this near ±180° is on the antimeridian.
_ON_ANTIMERIDIAN = 1e-9


@dataclass
class Pieces(Table):
    """Pieces meet where their coordinates are exactly equal."""

    right: Array
    left: Array
    start_lon: Array
    start_lat: Array
    end_lon: Array
    end_lat: Array

    def reversed(self) -> Pieces:
        return Pieces(
            self.left, self.right, self.end_lon, self.end_lat, self.start_lon, self.start_lat
        )

    def at(self, field: Field, share: Array | float, limit: float) -> tuple[Array, Array]:
        """The points of the true line beside points of the pieces."""
        azimuth, _, length = field.geodesics.inverse(
            self.start_lon, self.start_lat, self.end_lon, self.end_lat
        )
        lon, lat, _ = field.geodesics.direct(
            self.start_lon, self.start_lat, azimuth, share * length
        )
        return snap(field, self.right, self.left, lon, lat, limit)

    def split(self, piece: Array, share: Array, lon: Array, lat: Array) -> tuple[Pieces, Array]:
        """Splits pieces at points, which ``share`` orders. Also says which results start at one."""
        order = np.lexsort((share, piece))
        after = piece[order] + 1
        result = self[np.insert(np.arange(len(self)), after, piece[order])]
        new = after + np.arange(len(after))
        result.start_lon[new] = result.end_lon[new - 1] = lon[order]
        result.start_lat[new] = result.end_lat[new - 1] = lat[order]
        return result, new

    def nodes(self) -> tuple[Array, Array]:
        """Numbers for the starts and ends, equal where the points are."""
        lon, lat = np.append(self.start_lon, self.end_lon), np.append(self.start_lat, self.end_lat)
        order = np.lexsort((lat, lon))
        node = np.zeros(len(lon), int)
        node[order] = np.cumsum(run_starts(lon[order], lat[order])) - 1
        return node[: len(self)], node[len(self) :]


def densify(
    field: Field, arcs: Arcs, limit: float, tolerance: float, drawn: bool, progress: Progress
) -> Pieces:
    """Pieces whose geodesics stay within the tolerance.

    If they are to be ``drawn``, so do straight lines in longitude and latitude.
    """
    done, stack, count, total = [arcs[:0]], [arcs], 0, len(arcs)
    while stack:
        progress(count / max(total, 1))
        arcs = stack.pop()
        if len(arcs) > _BATCH:
            stack += [arcs[_BATCH:], arcs[:_BATCH]]
            continue
        parts = _parts_needed(field, arcs, limit, tolerance, drawn)
        done.append(arcs[parts == 1])
        count += len(done[-1])
        total += int((parts - 1).sum())
        if total > MAX_PIECES:
            raise HaritaError(
                "The lines would have more than {limit:,} vertices. Raise the tolerance.",
                limit=MAX_PIECES,
            )
        if (parts > 1).any():
            stack.append(_divide(field, arcs[parts > 1], parts[parts > 1], limit))
    arcs = Arcs.join(done)
    return Pieces(arcs.right, arcs.left, arcs.start_lon, arcs.start_lat, arcs.end_lon, arcs.end_lat)


def _parts_needed(field: Field, arcs: Arcs, limit: float, tolerance: float, drawn: bool) -> Array:
    lon, lat = arcs.at(field, np.full(len(arcs), 0.5), limit)
    ends = (arcs.start_lon, arcs.start_lat), (arcs.end_lon, arcs.end_lat)
    middle, frame = field.cartesian(lon, lat), frames(lon, lat)
    views = [[((field.cartesian(*end) - middle) * frame).sum(axis=1) for end in ends]]
    length = np.abs(views[0][0]) + np.abs(views[0][1])
    straight = is_straight(field, arcs.right, arcs.left)
    # The middle shows a bulge but not an S, which a bound on the length keeps small.
    room = np.full(len(arcs), field.radius)
    if drawn:
        east = 1j * np.cos(np.radians(lat))
        degree = np.radians(field.radius)
        views.append([degree * (y - lat + east * turn(x - lon)) for x, y in ends])
        room *= np.cos(np.radians(np.abs([arcs.start_lat, lat, arcs.end_lat]).max(axis=0)))
    parts = length / (2 * np.cbrt(tolerance * room**2) + tolerance)
    for start, end in views:
        chord = end - start
        square = dot(chord, chord) + 1e-300
        share = np.clip(-dot(start, chord) / square, 0.02, 0.98)
        bulge = np.abs(cross(start, chord)) / np.sqrt(square) / (4 * share * (1 - share))
        parts = np.maximum(parts, np.sqrt(bulge / (0.75 * tolerance)))
    parts = np.where(length > tolerance / 2, np.minimum(parts, 24), 1)
    around = ~straight & ~field.is_side[arcs.right]
    parts = np.maximum(parts, np.where(around, (arcs.end_along - arcs.start_along) / 30, 1))
    return np.ceil(np.nan_to_num(parts, nan=1)).astype(int)


def _divide(field: Field, arcs: Arcs, parts: Array, limit: float) -> Arcs:
    arc, place = spread_rows(parts)
    result, inner = arcs[arc], np.flatnonzero(place > 0)
    whole, share = result[inner], (place / parts[arc])[inner]
    lon, lat = whole.at(field, share, limit)
    along = whole.start_along + share * (whole.end_along - whole.start_along)
    result.start_lon[inner] = result.end_lon[inner - 1] = lon
    result.start_lat[inner] = result.end_lat[inner - 1] = lat
    result.start_along[inner] = result.end_along[inner - 1] = along
    return result


def find_change(
    field: Field, pieces: Pieces, limit: float, is_before: Callable[[Array, Array], Array]
) -> tuple[Array, Array, Array]:
    """Where along each piece a test that holds at its start first fails: share, lon and lat."""
    low, high = np.zeros(len(pieces)), np.ones(len(pieces))
    for _ in range(36 if len(pieces) else 0):
        share = (low + high) / 2
        before = is_before(*pieces.at(field, share, limit))
        low, high = np.where(before, share, low), np.where(before, high, share)
    return (low, *pieces.at(field, low, limit))


def meet_antimeridian(field: Field, pieces: Pieces, limit: float) -> Pieces:
    """Adds a vertex at +180° wherever the true line crosses the antimeridian."""
    for lon in (pieces.start_lon, pieces.end_lon):
        lon[:] = turn(lon)
        lon[np.abs(lon) > 180 - _ON_ANTIMERIDIAN] = 180
    off = (pieces.start_lon != 180) & (pieces.end_lon != 180)
    piece = np.flatnonzero(off & (np.abs(pieces.start_lon - pieces.end_lon) > 180))
    side = np.sign(pieces.start_lon[piece])
    share, _, lat = find_change(field, pieces[piece], limit, lambda lon, _: lon * side > 0)
    return pieces.split(piece, share, np.full(len(piece), 180.0), lat)[0]


def chains(field: Field, pieces: Pieces) -> list[Pieces]:
    """Joins pieces into the longest runs that divide the same two parties and pass no junction.

    The party with the higher number is on the right, and so is any party beside the limit.
    """
    start, end = pieces.nodes()
    pieces = pieces[start != end]
    flip = parties(field, pieces.right) < parties(field, pieces.left)
    pieces[flip] = pieces[flip].reversed()
    start, end = pieces.nodes()
    right, left = parties(field, pieces.right), parties(field, pieces.left)
    degree = np.bincount(np.append(start, end))
    leaving = np.full(len(degree), -1)
    leaving[start] = np.arange(len(pieces))
    after = leaving[end]
    after[(degree[end] != 2) | (right[after] != right) | (left[after] != left)] = -1
    heads = np.setdiff1d(np.arange(len(pieces)), after)
    following, seen, runs = after.tolist(), [False] * len(pieces), []
    # What is left after the open runs is loops.
    for piece in [*heads.tolist(), *range(len(pieces))]:
        run = []
        while piece >= 0 and not seen[piece]:
            seen[piece] = True
            run.append(piece)
            piece = following[piece]
        if run:
            runs.append(pieces[np.array(run)])
    return runs


def vertices(run: Pieces) -> tuple[Array, Array]:
    return np.append(run.start_lon, run.end_lon[-1]), np.append(run.start_lat, run.end_lat[-1])


def drawn(pieces: Pieces) -> tuple[Array, Array]:
    """The longitudes of starts and ends, with 180° on the side of the map where the piece is."""
    start, end = pieces.start_lon, pieces.end_lon
    return (
        np.where((start == 180) & (end < 0), -180, start),
        np.where((end == 180) & (start < 0), -180, end),
    )


def drawn_parts(run: Pieces) -> list[Array]:
    """A run as arrays of shape (n, 2), cut at the antimeridian."""
    start, end = drawn(run)
    cuts = [0, *(np.flatnonzero(start[1:] != end[:-1]) + 1).tolist(), len(run)]
    return [
        np.column_stack(
            [np.append(start[a:b], end[b - 1]), np.append(run.start_lat[a:b], run.end_lat[b - 1])]
        )
        for a, b in zip(cuts, cuts[1:])
    ]
