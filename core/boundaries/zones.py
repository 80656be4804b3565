"""Zones: the envelope of arcs round each party's coasts, and the lines between parties."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Array, ArrayLike, floats
from ..ellipsoid import WGS84, Ellipsoid
from ..errors import HaritaError
from ..latitudes import Kind, convert
from ._annex import Solution, describe, from_the_north
from ._distances import OPEN_SEA, Sites
from ._effect import Dispute
from ._faces import vote
from ._groups import spread_rows
from ._land import at_sea
from ._limits import check_limits
from ._nearest import Locator
from ._noding import NodedCoasts
from ._overlay import split_at_points, weld
from ._pieces import Pieces, chains, drawn_parts, meet_antimeridian, trace
from ._progress import Interruptible, Progress, ignore_progress, part_of
from .coasts import MIN_DISTANCE, Coasts, Land
from .results import Boundary
from .tripoint import COINCIDENT


class Limit(NamedTuple):
    """A connected stretch of one party's outer limit, with the zone on its right."""

    party: int
    #: Arrays of shape (n, 2), in order; more than one if the limit crosses the antimeridian.
    parts: list[Array]
    length: float


class Zones:
    """The sea and land within ``distance`` metres of coasts, each point with its nearest party.

    A base point claims out to that distance or to its reach, whatever its weight. Where claims
    overlap, the line of ``equidistance`` divides them; the other arguments are that function's.
    What is within ``inner`` metres of a coast is nobody's.
    """

    def __init__(
        self,
        coasts: Coasts,
        distance: float,
        ellipsoid: Ellipsoid = WGS84,
        tolerance: float = 1.0,
        baselines: bool = False,
        progress: Progress = ignore_progress,
        inner: float = 0.0,
    ) -> None:
        check_limits(coasts, distance, tolerance)
        if not (coasts.effect > 0).any():
            raise HaritaError("A zone needs at least one base point.")
        if inner and not MIN_DISTANCE <= inner < distance:
            raise HaritaError(
                "The inner distance must be 0, or from 1 m to less than the outer one, not "
                "{value:g} m.",
                value=inner,
            )
        self._geodesics = Interruptible(ellipsoid, progress)
        self._tolerance = tolerance
        progress = self._geodesics.progress
        noded = NodedCoasts(coasts, self._geodesics, baselines)
        coasts = noded.coasts
        # All that a shorter reach holds is within the inner distance.
        claims, has_half = coasts.reach > inner, (coasts.effect == 0.5).any()
        self._noded, self._reach = noded, np.minimum(coasts.reach, distance)
        self._claims, self._sites = claims, noded.sites(claims, reach=self._reach)
        #: Vertices this near were taken as one: a millimetre.
        self.snapped = COINCIDENT
        #: The parties that have no base point of their own.
        self.absent = np.setdiff1d(coasts.party[claims], self._sites.party).tolist()
        work = np.cumsum([0.06, 1, 2 * has_half, inner > 0])
        steps = [part_of(progress, a, b) for a, b in zip(work / work[-1], work[1:] / work[-1])]

        self._pieces = self._trace(self._sites, steps[0])
        # Further lines, which cross those pieces or end on them.
        self._extras: list[tuple[Sites, Pieces]] = []
        self._dispute = self._inner = None
        if has_half and len(self._sites):
            full = noded.sites(claims)
            self._dispute = Dispute(noded, full, distance, tolerance, part_of(steps[1], 0, 0.7))
            self._follow(self._dispute, part_of(steps[1], 0.7, 1))
        if inner:
            one, reach = np.ones(len(coasts)), np.minimum(coasts.reach, inner)
            self._inner = noded.sites(party=0 * coasts.party, weight=one, reach=reach)
            self._extras.append((self._inner, self._trace(self._inner, steps[2])))

    def outlines(self) -> list[Array]:
        """Lines of shape (n, 2) that, with the edges of the map, enclose every zone."""
        return [
            part
            for sites, pieces in [(self._sites, self._pieces), *self._extras]
            for run in chains(sites, pieces)
            for part in drawn_parts(run)
        ]

    def outlines_by_party(self) -> dict[tuple[int, ...], list[Array]]:
        """The ``outlines`` that enclose each party's zone. Where they cross, all are one group."""
        if self._extras:
            return {tuple(np.unique(self._sites.party).tolist()): self.outlines()}
        found: dict[tuple[int, ...], list[Array]] = {}
        for run in chains(self._sites, self._pieces):
            parts, sides = drawn_parts(run), np.array([run.right[0], run.left[0]])
            for party in set(self._sites.party_of(sides).tolist()) - {OPEN_SEA}:
                found.setdefault((party,), []).extend(parts)
        return found

    def face_owners(self, faces: list[list[Array]]) -> list[int | None]:
        """The party, or -1, that holds each polygon into which the outlines divide the map.

        A polygon is its shell and its holes. Its own edges decide, as a point inside it may be
        within the tolerance of a neighbour. It is None where they do not tell.
        """
        owners = vote(self._sites, self._pieces, faces)
        if self._dispute is not None:
            owners = [owner if owner == OPEN_SEA else None for owner in owners]
        if self._inner is not None:
            within = vote(*self._extras[-1], faces)
            owners = [
                owner
                if is_in == OPEN_SEA or owner == OPEN_SEA
                else None
                if is_in is None
                else OPEN_SEA
                for owner, is_in in zip(owners, within)
            ]
        return owners

    def owners(self, lon: ArrayLike, lat: ArrayLike, progress: Progress = ignore_progress) -> Array:
        """The party in whose zone each point is, or -1."""
        lon, lat = floats(lon, lat)
        with self._geodesics.reporting_to(progress):
            owner = self._locator.owners(lon, lat, self._geodesics.progress)
            if self._dispute is not None:
                winner = self._dispute.winners(lon, lat)
                for party in np.intersect1d(winner, self._sites.party):
                    rows = np.flatnonzero(winner == party)
                    claimed = Locator(self._alone(party)).owners(lon[rows], lat[rows]) == party
                    owner[rows[claimed]] = party
            if self._inner is not None and len(lon):
                owner[Locator(self._inner).owners(lon, lat) != OPEN_SEA] = OPEN_SEA
        return owner

    def limits(self, land: Land | None = None, progress: Progress = ignore_progress) -> list[Limit]:
        """The envelope of arcs round what reaches beyond ``inner``, less what runs over land."""
        with self._geodesics.reporting_to(progress):
            found = self._limits(land, self._geodesics.progress)
        return [Limit(party, drawn_parts(run), length) for party, length, run in found]

    def deposit(self, land: Land | None = None, progress: Progress = ignore_progress) -> Boundary:
        """The ``limits`` in their order, with the turning points of their arcs and legs."""
        solution = Solution.plain(self._sites, self._pieces)
        with self._geodesics.reporting_to(progress):
            progress = self._geodesics.progress
            found = self._limits(land, part_of(progress, 0, 0.4))
            runs = [from_the_north(solution, run) for _, _, run in found]
            return describe(solution, runs, self.absent, self._tolerance, part_of(progress, 0.4, 1))

    def close_rivals(
        self, reach: float, land: Land | None = None
    ) -> tuple[float, float, float] | None:
        """The gap, longitude and latitude of two parties' base points that divide zones at sea
        although they are within ``reach`` metres of each other.
        """
        sites, pieces = self._sites, self._pieces[self._pieces.left != OPEN_SEA]
        pieces = pieces[~sites.is_side[pieces.right] & ~sites.is_side[pieces.left]]
        gap = np.linalg.norm(sites.middle[pieces.right] - sites.middle[pieces.left], axis=1)
        for row in np.flatnonzero((gap > COINCIDENT) & (gap < reach)).tolist():
            piece = pieces[np.array([row, row])]
            lon, lat = piece.at(sites, np.array([0.05, 0.95]))
            far = sites.measure(piece.right, lon, lat).distance > 100 * gap[row]
            if far.any() and (land is None or not land.covers(lon[far], lat[far]).all()):
                x, y = sites.origin(piece.right)
                return gap[row], x[0], y[0]
        return None

    @cached_property
    def _locator(self) -> Locator:
        return Locator(self._sites)

    def _alone(self, party: int) -> Sites:
        """One party's sites, with the whole of what it shares."""
        own = self._claims & (self._noded.coasts.party == party)
        return self._noded.sites(own, reach=self._reach)

    def _trace(self, sites: Sites, progress: Progress) -> Pieces:
        limit = sites.reach.max(initial=0)
        return meet_antimeridian(sites, trace(sites, limit, True, self._tolerance, progress))

    def _follow(self, dispute: Dispute, progress: Progress) -> None:
        """Adds the half-effect line, and the limits up to which its parties gain by it."""
        extras = [(dispute.sites, meet_antimeridian(dispute.sites, dispute.midway))]
        parties = np.unique(
            dispute.sites.party[np.array([*dispute.midway.right, *dispute.midway.left], np.intp)]
        )
        forks = self._pieces.stretches()[0].ends()
        for number, party in enumerate(parties):
            own = self._alone(party)
            part = part_of(progress, number / len(parties), (number + 1) / len(parties))
            limit = split_at_points(own, self._trace(own, part), *forks)
            extras.append((own, limit[self._locator.owners(*limit.at(own, 0.5)) != party]))
        for sites, pieces in extras:
            weld(sites, self._pieces, pieces)
        self._extras += extras

    def _limits(self, land: Land | None, progress: Progress) -> list[tuple[int, float, Pieces]]:
        """Each limit's party, length and pieces: by party, and the longest first."""
        sites, pieces = self._sites, self._pieces[self._pieces.left == OPEN_SEA]
        if land is not None:
            pieces = at_sea(sites, pieces, land, part_of(progress, 0, 0.8))
        found = []
        for run in chains(sites, pieces):
            sites.tick()
            found.append((int(sites.party[run.right[0]]), float(run.lengths(sites).sum()), run))
        return sorted(found, key=lambda limit: (limit[0], -limit[1]))


def ring_areas(rings: list[Array], ellipsoid: Ellipsoid = WGS84) -> Array:
    """Square metres inside closed rings whose edges are straight in longitude and latitude."""
    lon, lat = np.radians(np.concatenate([np.zeros((0, 2)), *rings])).T
    ring, place = spread_rows(np.array([len(points) for points in rings], np.intp))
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
