"""Zones: the envelope of arcs round each party's coasts, and the lines between parties."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array, ArrayLike, floats
from ..ellipsoid import WGS84, Ellipsoid
from ..errors import HaritaError
from ..latitudes import Kind, convert
from ._bisectors import Arcs
from ._corners import parties
from ._groups import spread_rows
from ._land import at_sea
from ._network import find_network
from ._pieces import Pieces, chains, densify, drawn, drawn_parts, meet_antimeridian
from ._plane import cross
from ._prepare import Shore, check_limits, solve_on_shore
from ._progress import Interruptible, Progress, ignore_progress, part_of
from ._sites import LIMIT
from .coasts import Coasts, Land
from .tripoint import COINCIDENT


class Limit(NamedTuple):
    """A connected stretch of one party's outer limit, with the zone on its right."""

    party: int
    #: Arrays of shape (n, 2), in order; more than one if the limit crosses the antimeridian.
    parts: list[Array]
    length: float


class Zones:
    """The sea and land within ``distance`` metres of coasts, each point with its nearest party.

    The other arguments are those of ``equidistance``.
    """

    def __init__(
        self,
        coasts: Coasts,
        distance: float,
        ellipsoid: Ellipsoid = WGS84,
        tolerance: float = 1.0,
        baselines: bool = False,
        progress: Progress = ignore_progress,
    ) -> None:
        check_limits(distance, tolerance)
        if not len(coasts):
            raise HaritaError("A zone needs at least one base point.")
        if np.ptp(coasts.weight) or (coasts.effect == 0.5).any():
            raise HaritaError("Zones are measured without weights and without half effect.")
        geodesics = Interruptible(ellipsoid, progress)
        progress = geodesics.progress

        def solve(shore: Shore) -> Arcs:
            if not len(shore.field.sites):
                raise HaritaError("Every vertex is held by two parties, and so belongs to neither.")
            return find_network(shore.field, distance, True, part_of(progress, 0.05, 0.8)).arcs

        shore, arcs = solve_on_shore(coasts, geodesics, baselines, solve)
        #: Vertices this near were taken as one: a millimetre, unless the coasts were tangled.
        self.snapped = shore.reach
        #: The parties that have no base point of their own.
        self.absent = shore.absent_parties()
        self._field, self._distance = shore.field, distance
        pieces = densify(shore.field, arcs, distance, tolerance, True, part_of(progress, 0.8, 1))
        self._pieces = meet_antimeridian(shore.field, pieces, distance)

    def outlines(self) -> list[Array]:
        """Lines of shape (n, 2) that, with the edges of the map, enclose every zone."""
        return [part for run in chains(self._field, self._pieces) for part in drawn_parts(run)]

    def face_owners(self, faces: list[list[Array]]) -> list[int | None]:
        """The party, or -1, that holds each polygon into which the outlines divide the map.

        A polygon is its shell and its holes. Its own edges decide, as a point inside it may be
        within the tolerance of a neighbour. It is None if no edge is a whole one of an outline.
        """
        pieces = Pieces.join([self._pieces, self._pieces.reversed()])
        start, end = drawn(pieces)
        keys = _edge_keys(start + 1j * pieces.start_lat, end + 1j * pieces.end_lat)
        order = np.argsort(keys)
        keys, right = keys[order], parties(self._field, pieces.right)[order]
        owners: list[int | None] = []
        for face in faces:
            votes = np.zeros(right.max(initial=0) + 2)
            for number, ring in enumerate(face if len(keys) else []):
                points = ring[:, 0] + 1j * ring[:, 1]
                offset = points - points[0]
                clockwise = cross(offset[:-1], offset[1:]).sum() < 0
                points = points if clockwise == (number == 0) else points[::-1]
                wanted = _edge_keys(points[:-1], points[1:])
                found = np.minimum(np.searchsorted(keys, wanted), len(keys) - 1)
                length = np.abs(np.diff(points)) * (keys[found] == wanted)
                votes += np.bincount(right[found] + 1, length, len(votes))
            owners.append(int(votes.argmax()) - 1 if votes.any() else None)
        return owners

    def owners(self, lon: ArrayLike, lat: ArrayLike, progress: Progress = ignore_progress) -> Array:
        """The party in whose zone each point is, or -1."""
        lon, lat = floats(lon, lat)
        site, distance = self._field.nearest(lon, lat, progress)
        return np.where(distance <= self._distance, self._field.sites.party[site], -1)

    def limits(self, land: Land | None = None, progress: Progress = ignore_progress) -> list[Limit]:
        """The envelope of arcs, less what runs over land."""
        field = self._field
        pieces = self._pieces[self._pieces.left == LIMIT]
        if land is not None:
            pieces = at_sea(field, pieces, self._distance, land, progress)[0]
        found = [
            Limit(int(parties(field, run.right)[0]), drawn_parts(run), self._length(run))
            for run in chains(field, pieces)
        ]
        return sorted(found, key=lambda limit: (limit.party, -limit.length))

    def close_rivals(
        self, reach: float, land: Land | None = None
    ) -> tuple[float, float, float] | None:
        """The gap, longitude and latitude of two parties' base points that divide zones at sea
        although they are within ``reach`` metres of each other.
        """
        field, pieces = self._field, self._pieces[self._pieces.left != LIMIT]
        pieces = pieces[~field.is_side[pieces.right] & ~field.is_side[pieces.left]]
        gap = np.linalg.norm(field.middle[pieces.right] - field.middle[pieces.left], axis=1)
        for row in np.flatnonzero((gap > COINCIDENT) & (gap < reach)).tolist():
            piece = pieces[[row, row]]
            lon, lat = piece.at(field, np.array([0.05, 0.95]), self._distance)
            far = field.look(piece.right, lon, lat).distance > 100 * gap[row]
            if far.any() and (land is None or not land.covers(lon[far], lat[far]).all()):
                x, y = field.origin(piece.right)
                return gap[row], x[0], y[0]
        return None

    def _length(self, run: Pieces) -> float:
        inverse = self._field.geodesics.inverse
        return float(inverse(run.start_lon, run.start_lat, run.end_lon, run.end_lat)[2].sum())


def _edge_keys(start: Array, end: Array) -> Array:
    """A point of each edge that differs with its direction."""
    return 0.75 * start + 0.25 * end


def ring_areas(rings: list[Array], ellipsoid: Ellipsoid = WGS84) -> Array:
    """Square metres inside closed rings whose edges are straight in longitude and latitude."""
    lon, lat = np.radians(np.concatenate([np.zeros((0, 2)), *rings])).T
    ring, place = spread_rows(np.array([len(points) for points in rings], int))
    edge = np.flatnonzero(place[1:] > 0)
    rise, height = lat[edge + 1] - lat[edge], np.zeros(len(edge))
    # The mean of the authalic latitude's sine along each edge, by Gauss's rule.
    for rows, order in ((np.abs(rise) < 0.01, 2), (np.abs(rise) >= 0.01, 10)):
        share, weight = np.polynomial.legendre.leggauss(order)
        samples = lat[edge[rows], None] + rise[rows, None] * (share + 1) / 2
        height[rows] = (
            np.sin(convert(samples, Kind.GEODETIC, Kind.AUTHALIC, ellipsoid)) @ weight / 2
        )
    strips = (lon[edge + 1] - lon[edge]) * (height - height[np.arange(len(edge)) - place[edge]])
    return np.abs(np.bincount(ring[edge], strips, len(rings))) * ellipsoid.authalic_radius**2
