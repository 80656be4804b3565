"""Lines as short pieces, whose ends lie exactly on their curves."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from .._degrees import turn
from ..arrays import Array
from ..errors import HaritaError
from ._bisectors import REACH, is_straight, snap
from ._distances import Sites
from ._edges import find_edges, incomplete
from ._groups import run_starts, spread_rows
from ._plane import Frames, cross, dot
from ._progress import Progress, part_of
from ._stretches import Edges
from ._vertices import LEAST_BLUR
from ._visits import Curves

MAX_PIECES = 10_000_000

_BATCH = 20_000
#: Degrees. A longitude this near ±180° is on the antimeridian.
_ON_ANTIMERIDIAN = 1e-9
#: The share of the tolerance that a piece's bulge may take. The rest is for an S and for rounding.
BULGE_SHARE = 0.75
#: A stretch is cut in no more parts at once, as its middle says little about a long one.
_MOST_PARTS = 24
#: Degrees round a point, within which the middle of a stretch still shows its bulge.
_WIDEST_SWEEP = 30
#: In radii from a pole. The map then adds under a tenth to a circle's curvature, which is within
#: what ``BULGE_SHARE`` leaves.
_POLE_CLEARANCE = 14
#: Halvings that take a piece of 100 km to a micrometre.
_HALVINGS = 36


@dataclass
class Pieces(Curves):
    """Pieces meet where their coordinates are exactly equal. They run in either direction."""

    start_lon: Array
    start_lat: Array
    end_lon: Array
    end_lat: Array

    @classmethod
    def of(cls, edges: Edges) -> Pieces:
        return cls(*list(vars(edges).values())[:7])

    def reversed(self) -> Pieces:
        ends = self.end_lon, self.end_lat, self.start_lon, self.start_lat
        return Pieces(self.left, self.right, -self.kind, *ends)

    def lengths(self, sites: Sites) -> Array:
        ends = self.start_lon, self.start_lat, self.end_lon, self.end_lat
        return sites.geodesics.inverse(*ends)[2]

    def snap(self, sites: Sites, lon: Array, lat: Array) -> tuple[Array, Array]:
        """The points of the true line beside a point near each piece."""
        return self.checked(*snap(sites, self.right, self.left, self.kind, lon, lat))

    def checked(self, lon: Array, lat: Array) -> tuple[Array, Array]:
        """A point of each piece, which must have been found."""
        for lost in np.flatnonzero(~np.isfinite(lon + lat)):
            raise incomplete(self.start_lon[lost], self.start_lat[lost])
        return lon, lat

    def at(self, sites: Sites, share: Array | float) -> tuple[Array, Array]:
        """The points of the true line beside points of the pieces."""
        start = self.start_lon, self.start_lat
        azimuth, _, length = sites.geodesics.inverse(*start, self.end_lon, self.end_lat)
        return self.snap(sites, *sites.geodesics.direct(*start, azimuth, share * length)[:2])

    def split(self, piece: Array, share: Array, lon: Array, lat: Array) -> tuple[Pieces, Array]:
        """Splits pieces at points, which ``share`` orders. Also says which results start at one."""
        order = np.lexsort((share, piece))
        after = piece[order] + 1
        result = self[np.insert(np.arange(len(self)), after, piece[order])]
        new = after + np.arange(len(after))
        result.start_lon[new] = result.end_lon[new - 1] = lon[order]
        result.start_lat[new] = result.end_lat[new - 1] = lat[order]
        return result, new

    def ends(self) -> tuple[Array, Array]:
        """The longitudes and latitudes of all the starts, then of all the ends."""
        return np.append(self.start_lon, self.end_lon), np.append(self.start_lat, self.end_lat)

    def nodes(self) -> tuple[Array, Array]:
        """Numbers for the starts and ends, equal where the points are."""
        lon, lat = self.ends()
        order = np.lexsort((lat, lon))
        node = np.zeros(len(lon), np.intp)
        node[order] = np.cumsum(run_starts(lon[order], lat[order])) - 1
        return node[: len(self)], node[len(self) :]

    def stretches(self) -> tuple[Pieces, Array]:
        """One piece for each run of them along one curve, and the row at which each run starts."""
        starts = run_starts(self.right, self.left)
        starts[1:] |= self.start_lon[1:] != self.end_lon[:-1]
        starts[1:] |= self.start_lat[1:] != self.end_lat[:-1]
        first, last = np.flatnonzero(starts), np.roll(starts, -1)
        whole = self[first]
        whole.end_lon, whole.end_lat = self.end_lon[last], self.end_lat[last]
        return whole, first


def trace(
    sites: Sites, limit: float, open_sea: bool, tolerance: float, progress: Progress
) -> Pieces:
    """``find_edges`` as pieces that can be drawn."""
    split = 0.7 if open_sea else 0.85
    edges = find_edges(sites, limit, open_sea, part_of(progress, 0, split))
    return densify(sites, edges, tolerance, True, part_of(progress, split, 1))


def densify(
    sites: Sites, edges: Edges, tolerance: float, drawn: bool, progress: Progress
) -> Pieces:
    """Pieces whose geodesics stay within the tolerance, in order along each edge.

    If they are to be ``drawn``, so do straight lines in longitude and latitude.
    """
    done, total, finished = [Pieces.of(edges[:0])], len(edges), 0.0
    stack = [(edges, np.ones(len(edges), bool), 1.0)]
    while stack:
        progress(finished)
        edges, untried, share = stack.pop()
        if len(edges) > _BATCH:
            halves = slice(len(edges) // 2, None), slice(len(edges) // 2)
            stack += [(edges[half], untried[half], share / 2) for half in halves]
            continue
        parts = np.ones(len(edges), np.intp)
        parts[untried] = _parts_needed(sites, edges[untried], tolerance, drawn)
        total += int((parts - 1).sum())
        if total > MAX_PIECES:
            raise HaritaError(
                "The lines would have more than {limit:,} vertices. Raise the tolerance.",
                limit=MAX_PIECES,
            )
        if (parts > 1).any():
            untried = (parts > 1) & ~_bends_evenly(sites, edges, parts)
            stack.append((_divide(sites, edges, parts), np.repeat(untried, parts), share))
        else:
            done.append(Pieces.of(edges))
            finished += share
    return Pieces.join(done)


def _parts_needed(sites: Sites, edges: Edges, tolerance: float, drawn: bool) -> Array:
    lon, lat = Pieces.of(edges).checked(*edges.at(sites, np.full(len(edges), 0.5)))
    ends = (edges.start_lon, edges.start_lat), (edges.end_lon, edges.end_lat)
    middle = Frames.at(sites.ellipsoid, lon, lat)
    views = [[middle.flatten(sites.cartesian(*end) - middle.position) for end in ends]]
    length = np.abs(views[0][0]) + np.abs(views[0][1])
    # The middle shows a bulge but not an S, which a bound on the length keeps small.
    room = np.full(len(edges), sites.earth_radius)
    if drawn:
        east, degree = 1j * middle.north[:, 2], np.radians(sites.earth_radius)
        views.append([degree * (y - lat + east * turn(x - lon)) for x, y in ends])
        room *= np.cos(np.radians(np.abs([edges.start_lat, lat, edges.end_lat]).max(axis=0)))
    parts = length / (2 * np.cbrt(tolerance * room**2) + tolerance)
    for start, end in views:
        chord = end - start
        square = dot(chord, chord) + 1e-300
        # The middle of a narrow parabola, by its angle, can be millimetres from one end.
        least = np.minimum(LEAST_BLUR / np.sqrt(square), 0.5)
        share = np.clip(-dot(start, chord) / square, least, 1 - least)
        bulge = np.abs(cross(start, chord)) / np.sqrt(square) / (4 * share * (1 - share))
        parts = np.maximum(parts, np.sqrt(bulge / (BULGE_SHARE * tolerance)))
    parts = np.where(length > tolerance / 2, np.minimum(parts, _MOST_PARTS), 1)
    around = ~is_straight(sites, edges.right, edges.left, edges.kind) & ~sites.is_side[edges.right]
    sweep = around * (edges.end_along - edges.start_along)
    return np.ceil(np.maximum(np.maximum(parts, 1), sweep / _WIDEST_SWEEP))


def _bends_evenly(sites: Sites, edges: Edges, parts: Array) -> Array:
    """Whether the parts of each stretch need no test of their own.

    An arc has one curvature, and on the map that changes little if it is far from the poles.
    """
    arc = (edges.kind == REACH) & ~sites.is_side[edges.right] & (parts < _MOST_PARTS)
    to_pole = np.radians(90 - np.abs(edges.start_lat)) * sites.earth_radius
    narrow = edges.end_along - edges.start_along <= _WIDEST_SWEEP
    return arc & narrow & (sites.reach[edges.right] * _POLE_CLEARANCE < to_pole)


def _divide(sites: Sites, edges: Edges, parts: Array) -> Edges:
    edge, place = spread_rows(parts)
    result, inner = edges[edge], np.flatnonzero(place > 0)
    whole, share = result[inner], (place / parts[edge])[inner]
    lon, lat = Pieces.of(whole).checked(*whole.at(sites, share))
    along = whole.start_along + share * (whole.end_along - whole.start_along)
    result.start_lon[inner] = result.end_lon[inner - 1] = lon
    result.start_lat[inner] = result.end_lat[inner - 1] = lat
    result.start_along[inner] = result.end_along[inner - 1] = along
    return result


def find_change(
    sites: Sites, pieces: Pieces, is_before: Callable[[Array, Array], Array]
) -> tuple[Array, Array, Array]:
    """Where along each piece a test that holds at its start first fails: share, lon and lat."""
    low, high = np.zeros(len(pieces)), np.ones(len(pieces))
    for _ in range(_HALVINGS if len(pieces) else 0):
        share = (low + high) / 2
        before = is_before(*pieces.at(sites, share))
        low, high = np.where(before, share, low), np.where(before, high, share)
    return (low, *pieces.at(sites, low))


def meet_antimeridian(sites: Sites, pieces: Pieces) -> Pieces:
    """Adds a vertex at +180° wherever the true line crosses the antimeridian."""
    for lon in (pieces.start_lon, pieces.end_lon):
        lon[:] = turn(lon)
        lon[np.abs(lon) > 180 - _ON_ANTIMERIDIAN] = 180
    off = (pieces.start_lon != 180) & (pieces.end_lon != 180)
    piece = np.flatnonzero(off & (np.abs(pieces.start_lon - pieces.end_lon) > 180))
    side = np.sign(pieces.start_lon[piece])
    share, _, lat = find_change(sites, pieces[piece], lambda lon, _: lon * side > 0)
    return pieces.split(piece, share, np.full(len(piece), 180.0), lat)[0]


def chains(sites: Sites, pieces: Pieces) -> list[Pieces]:
    """Joins pieces into the longest runs that divide the same two parties and pass no junction.

    The party with the higher number is on the right, and so is any party beside the open sea.
    """
    pieces = pieces[(pieces.start_lon != pieces.end_lon) | (pieces.start_lat != pieces.end_lat)]
    whole, first = pieces.stretches()
    flip = sites.party_of(whole.right) < sites.party_of(whole.left)
    whole[flip] = whole[flip].reversed()
    sites.tick()
    start, end = whole.nodes()
    right, left = sites.party_of(whole.right), sites.party_of(whole.left)
    degree = np.bincount(np.append(start, end))
    leaving = np.full(len(degree), -1)
    leaving[start] = np.arange(len(whole))
    after = leaving[end]
    after[(degree[end] != 2) | (right[after] != right) | (left[after] != left)] = -1
    heads = np.setdiff1d(np.arange(len(whole)), after)
    sites.tick()
    order: list[int] = []
    following, seen, cuts = after.tolist(), [False] * len(whole), []
    # What is left after the open runs is loops.
    for stretch in [*heads.tolist(), *range(len(whole))]:
        if not seen[stretch]:
            cuts.append(len(order))
        while stretch >= 0 and not seen[stretch]:
            seen[stretch] = True
            order.append(stretch)
            stretch = following[stretch]
    sites.tick()
    count = np.diff(first, append=len(pieces))[order]
    group, place = spread_rows(count)
    back = flip[order][group]
    pieces = pieces[first[order][group] + np.where(back, count[group] - 1 - place, place)]
    pieces[back] = pieces[back].reversed()
    rows = [*np.searchsorted(group, cuts).tolist(), len(pieces)]
    return [pieces[a:b] for a, b in zip(rows, rows[1:])]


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
