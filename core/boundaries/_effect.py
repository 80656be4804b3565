"""Half effect: the line midway between the full-effect and the no-effect line.

Where the two lines differ, the sea between them is in dispute. Each of its points goes to the party
whose undisputed waters are nearest. So the stretches that differ become baselines, each of the
party on its undisputed side, and their equidistance line is the half-effect line.
"""

from __future__ import annotations

from copy import copy
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ._bisectors import excess, is_straight, snap
from ._field import Field
from ._groups import components
from ._network import find_network
from ._pieces import Pieces, densify, find_change
from ._plane import cross, normals
from ._prepare import Shore
from ._progress import Progress, part_of
from .coasts import MAX_HALF_EFFECT_DISTANCE, Coasts
from .tripoint import COINCIDENT

#: Metres. A point this near a piece's great circle may be on either side of the true line.
_DOUBT = 50.0
#: Metres. The full-effect and the no-effect line are followed no further from the coasts.
_FURTHEST = 2 * MAX_HALF_EFFECT_DISTANCE
#: Metres within which the waters of most islands join their party's, which saves the long search.
_NEARBY = 200e3


@dataclass
class Solution:
    field: Field
    pieces: Pieces
    #: Shape (sites, 2): the sites of real coast behind each site. A real one has itself twice.
    controls: Array
    #: The sites from this number on are those that a half-effect stretch is measured from.
    real: int


def plain_solution(field: Field, limit: float, tolerance: float, progress: Progress) -> Solution:
    arcs = find_network(field, limit, False, part_of(progress, 0, 0.8)).arcs
    pieces = densify(field, arcs, limit, tolerance, True, part_of(progress, 0.8, 1))
    count = len(field.sites)
    return Solution(field, pieces, np.broadcast_to(np.arange(count), (2, count)).T, count)


def half_effect(shore: Shore, limit: float, tolerance: float, progress: Progress) -> Solution:
    full, none = shore.field, shore.sites_of(shore.coasts.effect == 1)
    both, offset = full.joined(none), len(full.sites)
    fine = min(tolerance, 1.0) / 4
    width = min(limit + _remoteness(full, none, limit), _FURTHEST)
    # A point within range of two parties has its feet on their lines within twice that width of
    # one coast. The other coast is further from there by at most the ratio of the weights.
    reach = min(2 * width * both.sites.weight.max() / both.sites.weight.min(), _FURTHEST)
    with_all = _line(full, reach, fine, part_of(progress, 0, 0.2))
    without = _line(none, reach, fine, part_of(progress, 0.2, 0.4))
    without.right += offset
    without.left += offset

    def tick(_: float) -> None:
        progress(0.45)

    half = shore.coasts.effect[both.sites.start] < 1
    moved = half[with_all.right] | half[with_all.left]
    common, with_all = with_all[~moved], with_all[moved]
    without = _split_where_they_part(both, without, common, with_all, tick)
    with_all, without = _split_where_they_cross(both, with_all, without, tick)
    edges = Pieces.join([with_all, without])
    holder = np.append(_holders(both, with_all, none, tick), _holders(both, without, full, tick))
    islands = _lone_islands(shore, tick)
    edges, holder = edges[holder >= 0], holder[holder >= 0]

    plain = plain_solution(full, limit, tolerance, part_of(progress, 0.45, 0.6))
    kept = plain.pieces[~(half[plain.pieces.right] | half[plain.pieces.left])]
    if not len(edges) and len(np.unique(islands.party)) < 2:
        return replace(plain, pieces=kept)
    lon = np.column_stack([edges.start_lon, edges.end_lon]).ravel()
    lat = np.column_stack([edges.start_lat, edges.end_lat]).ravel()
    number = np.arange(len(lon))
    baselines = Coasts.of(lon, lat, np.repeat(holder, 2), number % 2 == 0, feature=-1 - number // 2)
    helper = Shore(Coasts.join([baselines, islands]), shore.geodesics, True).field
    midway = plain_solution(helper, width, 0.75 * tolerance, part_of(progress, 0.6, 0.9)).pieces
    midway = _in_range(helper, midway, full, limit, lambda _: progress(0.9))
    lon, lat = midway.at(helper, 0.5, limit)
    midway = midway[_owners(full, lon, lat, tick) != _owners(none, lon, lat, tick)]

    field = both.joined(helper)
    controls = np.repeat(np.arange(len(field.sites))[:, None], 2, axis=1)
    edge = -1 - helper.coasts.feature[helper.sites.start]
    pairs = np.column_stack([edges.right, edges.left])
    controls[len(both.sites) :][edge >= 0] = pairs[edge[edge >= 0]]
    midway.right += len(both.sites)
    midway.left += len(both.sites)
    return Solution(field, _welded(field, kept, midway), controls, len(both.sites))


def _remoteness(full: Field, none: Field, limit: float) -> float:
    """How much further than the limit a point in range of two coasts is from undisputed waters.

    It is 0 unless both coasts have half effect, since any other lies in undisputed waters.
    """
    half, party = full.coasts.effect[full.sites.start] < 1, full.sites.party
    most = 0.0
    for own in np.unique(party[half]) if len(none.sites) and len(set(party[half])) > 1 else []:
        site = np.flatnonzero(half & (party == own))
        rivals = full.only(half & (party != own))
        rivals.sites.weight[:] = 1
        gap = rivals.nearest(*full.origin(site), full.tick)[1]
        site = site[gap <= 2 * (limit + full.reach[site])]
        distance = none.nearest(*full.origin(site), full.tick)[1]
        most = max(most, (distance + 2 * full.reach[site]).max(initial=0))
    return most


def _line(field: Field, limit: float, tolerance: float, progress: Progress) -> Pieces:
    """The line as geodesics. Its straight stretches cost few, so they are followed closely."""
    if len(np.unique(field.sites.party)) < 2:
        return Pieces(*np.zeros((2, 0), int), *np.zeros((4, 0)))
    arcs = find_network(field, limit, False, progress).arcs
    straight = is_straight(field, arcs.right, arcs.left)
    return Pieces.join(
        [
            densify(field, arcs[rows], limit, gap, False, lambda _: progress(1))
            for rows, gap in ((straight, min(tolerance, 0.002)), (~straight, tolerance))
        ]
    )


def _owners(field: Field, lon: Array, lat: Array, progress: Progress) -> Array:
    if not len(field.sites):
        return np.full(len(lon), -1)
    return field.sites.party[field.nearest(lon, lat, progress)[0]]


def _holders(both: Field, pieces: Pieces, other: Field, progress: Progress) -> Array:
    """The party that holds one side of each piece under the other effect too, or -1.

    It is -1 also for a piece that the other line shares.
    """
    if not len(other.sites):
        return np.full(len(pieces), -1)
    lon, lat = pieces.at(both, 0.5, 0.0)
    site, distance = other.nearest(lon, lat, progress)
    own = both.look(pieces.right, lon, lat).distance / both.sites.weight[pieces.right]
    differs = np.abs(distance / other.sites.weight[site] - own) > 1e-6
    owner, party = other.sites.party[site], both.sites.party
    beside = (owner == party[pieces.right]) | (owner == party[pieces.left])
    # One party's distance is the same under both effects wherever it has no half-effect site.
    half = both.coasts.effect[both.sites.start] < 1
    return np.where(beside & (differs | half[pieces.right] | half[pieces.left]), owner, -1)


def _ends(pieces: Pieces) -> Array:
    return np.append(pieces.start_lon + 1j * pieces.start_lat, pieces.end_lon + 1j * pieces.end_lat)


def _split_at(field: Field, pieces: Pieces, piece: Array, lon: Array, lat: Array) -> Pieces:
    """Splits each of these pieces at its point, if that is between its ends."""
    chosen = pieces[piece]
    start = field.cartesian(chosen.start_lon, chosen.start_lat)
    chord = field.cartesian(chosen.end_lon, chosen.end_lat) - start
    length = np.linalg.norm(chord, axis=1)
    along = ((field.cartesian(lon, lat) - start) * chord).sum(axis=1) / (length + 1e-300)
    inside = (along > COINCIDENT) & (along < length - COINCIDENT)
    return pieces.split(piece[inside], along[inside], lon[inside], lat[inside])[0]


def _split_where_they_part(
    field: Field, without: Pieces, common: Pieces, moved: Pieces, progress: Progress
) -> Pieces:
    start = field.cartesian(without.start_lon, without.start_lat)
    end = field.cartesian(without.end_lon, without.end_lat)
    length = np.linalg.norm(end - start, axis=1)
    forks = np.intersect1d(_ends(common), _ends(moved))
    found = [np.zeros((0, 2), int)]
    for number, xyz in enumerate(field.cartesian(forks.real, forks.imag)):
        progress(0)
        detour = np.linalg.norm(start - xyz, axis=1) + np.linalg.norm(end - xyz, axis=1) - length
        near = np.flatnonzero(detour < 1 + 1e-3 * length)
        found.append(np.column_stack([near, np.full(len(near), number)]))
    piece, fork = np.concatenate(found).T
    lon, lat = forks.real[fork], forks.imag[fork]
    on = snap(field, without.right[piece], without.left[piece], lon, lat, 0.0)
    hit = field.geodesics.inverse(lon, lat, *on)[2] < COINCIDENT
    return _split_at(field, without, piece[hit], lon[hit], lat[hit])


def _split_where_they_cross(
    field: Field, one: Pieces, other: Pieces, progress: Progress
) -> tuple[Pieces, Pieces]:
    def straddles(line: Pieces, ends: Pieces) -> Array:
        pole = np.cross(
            normals(line.start_lon, line.start_lat), normals(line.end_lon, line.end_lat)
        )
        pole *= field.radius / (np.linalg.norm(pole, axis=1, keepdims=True) + 1e-300)
        first = pole @ normals(ends.start_lon, ends.start_lat).T
        second = pole @ normals(ends.end_lon, ends.end_lat).T
        return (np.minimum(first, second) < _DOUBT) & (np.maximum(first, second) > -_DOUBT)

    found = [np.zeros((0, 2), int)]
    step = max(1, 400_000 // max(len(other), 1))
    for first in range(0, len(one), step):
        progress(0)
        part = one[first : first + step]
        found.append(np.argwhere(straddles(part, other) & straddles(other, part).T) + [first, 0])
    i, j = np.concatenate(found).T
    lon, lat = one[i].at(field, 0.5, 0.0)
    for _ in range(8):
        f, g = (
            excess(
                field,
                pair.right,
                pair.left,
                lon,
                lat,
                (field.look(pair.right, lon, lat), field.look(pair.left, lon, lat)),
                0 * lon,
            )
            for pair in (one[i], other[j])
        )
        move = 1j * (f.value * g.slope - g.value * f.slope) / (cross(f.slope, g.slope) + 1e-30)
        metres = np.minimum(np.abs(move), 1e5)
        lon, lat, _ = field.geodesics.direct(lon, lat, np.angle(move, deg=True), metres)
    met = metres < COINCIDENT / 2
    for pieces in (one[i], other[j]):
        ends = (pieces.start_lon, pieces.start_lat), (pieces.end_lon, pieces.end_lat)
        length = field.geodesics.inverse(*ends[0], *ends[1])[2]
        for end in ends:
            met &= field.geodesics.inverse(lon, lat, *end)[2] < length + COINCIDENT
    i, j, lon, lat = i[met], j[met], lon[met], lat[met]
    return _split_at(field, one, i, lon, lat), _split_at(field, other, j, lon, lat)


def _lone_islands(shore: Shore, progress: Progress) -> Coasts:
    """The half-effect coasts that have no no-effect line; they stand in for that line.

    Under full effect, their waters do not join those of any other coast of their party, directly
    or through other half-effect coasts. That must not depend on how far the line is wanted.
    """
    coasts, field = shore.coasts, shore.field
    half, count = coasts.effect == 0.5, int(coasts.party.max()) + 1
    # Each half-effect island is a party of its own here, numbered after the real ones.
    island = np.cumsum(half & ~np.append(False, coasts.joined[:-1])) - 1
    unit = np.where(half, count + island, coasts.party)
    owner = np.arange(unit.max() + 1)
    owner[unit] = coasts.party
    apart = copy(field)
    apart.sites = replace(field.sites, party=unit[field.sites.start].astype(np.int32))
    lone = np.unique(apart.sites.party[apart.sites.party >= count])
    for reach in (_NEARBY, _FURTHEST):
        if np.isin(owner[lone], apart.sites.party).any():
            arcs = find_network(apart, reach, False, progress).arcs
            one, other = apart.sites.party[arcs.right], apart.sites.party[arcs.left]
            same = owner[one] == owner[other]
            lone = lone[components(len(owner), one[same], other[same])[lone] >= count]
    islands = coasts[np.isin(unit, lone)]
    islands.joined &= shore.baselines
    islands.weight[:] = islands.effect[:] = 1
    islands.feature = np.abs(islands.feature)
    return islands


def _in_range(helper: Field, pieces: Pieces, full: Field, limit: float, tick: Progress) -> Pieces:
    """The parts within the limit of both their parties' coasts."""
    fields = {
        party: full.only(full.sites.party == party) for party in np.unique(helper.sites.party)
    }

    def inside(chosen: Pieces, lon: Array, lat: Array) -> Array:
        result = np.ones(len(chosen), bool)
        for party, field in fields.items():
            rows = (helper.sites.party[[chosen.right, chosen.left]] == party).any(axis=0)
            result[rows] &= field.nearest(lon[rows], lat[rows], tick)[1] <= limit
        return result

    first = inside(pieces, pieces.start_lon, pieces.start_lat)
    last = inside(pieces, pieces.end_lon, pieces.end_lat)
    leaving = Pieces.join([pieces[first & ~last], pieces[last & ~first].reversed()])
    _, leaving.end_lon, leaving.end_lat = find_change(
        helper, leaving, limit, lambda lon, lat: inside(leaving, lon, lat)
    )
    return Pieces.join([pieces[first & last], leaving])


def _welded(field: Field, kept: Pieces, midway: Pieces) -> Pieces:
    """Both together, with the loose ends of the second moved onto those of the first nearby."""
    loose = []
    for pieces in (kept, midway):
        points, count = np.unique(_ends(pieces), return_counts=True)
        loose.append(points[count == 1] if pieces is midway else points[count != 2])
    if len(loose[0]) and len(loose[1]):
        fixed, free = (field.cartesian(points.real, points.imag) for points in loose)
        gap = np.linalg.norm(free[:, None] - fixed, axis=-1)
        for point, target, metres in zip(loose[1], loose[0][gap.argmin(axis=1)], gap.min(axis=1)):
            for lon, lat in (
                (midway.start_lon, midway.start_lat),
                (midway.end_lon, midway.end_lat),
            ):
                here = (lon == point.real) & (lat == point.imag) & (metres < 20 * COINCIDENT)
                lon[here], lat[here] = target.real, target.imag
    return Pieces.join([kept, midway])
