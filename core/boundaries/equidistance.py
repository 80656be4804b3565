"""The lines whose every point is equally far from the nearest base points of two parties."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array, ArrayLike, floats
from ..ellipsoid import WGS84, Ellipsoid
from ..errors import HaritaError
from ._annex import Solution, describe, ordered_lines
from ._distances import Sites
from ._effect import Dispute
from ._gap import least_distance
from ._land import at_sea
from ._limits import check_limits
from ._nearest import distances_to
from ._noding import NodedCoasts
from ._pieces import meet_antimeridian, trace
from ._progress import Interruptible, Progress, ignore_progress, part_of
from .coasts import Coasts, Land
from .results import Boundary


def equidistance(
    coasts: Coasts,
    max_distance: float,
    ellipsoid: Ellipsoid = WGS84,
    tolerance: float = 1.0,
    baselines: bool = False,
    land: Land | None = None,
    progress: Progress = ignore_progress,
) -> Boundary:
    """The complete lines, as far as both parties are within ``max_distance`` metres.

    Straight lines in longitude and latitude between their vertices stay within ``tolerance``
    metres of the true ones. With ``baselines``, the geodesics between joined vertices count too.
    Stretches on ``land`` are left out. ``progress`` is called often, and may raise to cancel.

    >>> line, = equidistance(Coasts.of([-1, 1], [0, 0], [0, 1]), 200e3).lines
    >>> round(line.length / 1000, 1)
    332.3
    """
    check_limits(coasts, max_distance, tolerance)
    if len(np.unique(coasts.party)) < 2:
        raise HaritaError("An equidistance line needs the coasts of at least two parties.")
    noded = NodedCoasts(coasts, Interruptible(ellipsoid, progress), baselines)
    sites = noded.sites()
    if len(np.unique(coasts.party[coasts.effect > 0])) < 2:
        raise HaritaError(
            "Fewer than two parties have base points of their own. One with no effect does not "
            "count."
        )
    if len(np.unique(sites.party)) < 2 and sites.table.shared.all():
        raise HaritaError(
            "The parties have the same coasts throughout, and no base points of their own."
        )
    return _solve(noded, sites, max_distance, tolerance, land, noded.geodesics.progress)


def parents(
    coasts: Coasts,
    max_distance: float,
    ellipsoid: Ellipsoid = WGS84,
    tolerance: float = 1.0,
    baselines: bool = False,
    land: Land | None = None,
    progress: Progress = ignore_progress,
) -> tuple[Boundary, Boundary]:
    """The two lines that a half-effect line runs midway between: with full effect, and with none.

    The arguments are those of ``equidistance``. Either result may have no lines.
    """
    check_limits(coasts, max_distance, tolerance)
    noded, found = NodedCoasts(coasts, Interruptible(ellipsoid, progress), baselines), []
    for start, rounded in ((0, np.ceil), (0.5, np.floor)):
        sites = noded.sites(effect=rounded(noded.coasts.effect))
        part = part_of(noded.geodesics.progress, start, start + 0.5)
        found.append(_solve(noded, sites, max_distance, tolerance, land, part))
    return found[0], found[1]


def distances(
    coasts: Coasts,
    lon: ArrayLike,
    lat: ArrayLike,
    party: ArrayLike,
    ellipsoid: Ellipsoid = WGS84,
    baselines: bool = False,
    progress: Progress = ignore_progress,
) -> Array:
    """Metres from each point to the coast of its party, without weights or reach.

    What has no effect does not count. The distance from a party with no coast is infinite.

    >>> distances(Coasts.of([0, 0], [-1, 1], 0, True), [1], [0], [0], baselines=True).round()
    array([111319.])
    """
    lon, lat, party = floats(lon, lat, party)
    geodesics, distance = Interruptible(ellipsoid, progress), np.full(lon.shape, np.inf)
    parties = np.intersect1d(party, coasts.party)
    for number, own in enumerate(parties):
        geodesics.progress(number / len(parties))
        rows, mine = party == own, coasts[coasts.party == own]
        mine = replace(mine, weight=np.ones(len(mine)))
        noded = NodedCoasts(mine, geodesics, baselines)
        distance[rows] = distances_to(noded, party[rows], lon[rows], lat[rows])
    return distance


def _solve(
    noded: NodedCoasts,
    sites: Sites,
    limit: float,
    tolerance: float,
    land: Land | None,
    progress: Progress,
) -> Boundary:
    has_half = (sites.coasts.effect == 0.5).any()
    pieces = trace(
        sites, limit, False, tolerance, part_of(progress, 0.05, 0.2 if has_half else 0.8)
    )
    solution = Solution.plain(sites, pieces)
    if has_half:
        solution = Dispute(noded, sites, limit, tolerance, part_of(progress, 0.2, 0.8)).line(pieces)
    solution.pieces = meet_antimeridian(solution.sites, solution.pieces)
    if land is not None:
        solution.pieces = at_sea(solution.sites, solution.pieces, land, part_of(progress, 0.8, 0.9))
    absent = np.setdiff1d(sites.coasts.party, sites.party).tolist()
    runs = ordered_lines(solution)
    boundary = describe(solution, runs, absent, tolerance, part_of(progress, 0.9, 1))
    if has_half:
        # The base points that control a half-effect line need not be the nearest ones.
        points = boundary.turning_points
        pairs = np.array([line[:2] for line in boundary.lines]).reshape(-1, 2)[points.line]
        points.distance_a, points.distance_b = (
            distances_to(noded, party, points.lon, points.lat) for party in pairs.T
        )
    if not runs and len(np.unique(sites.party)) > 1:
        boundary.least_distance = least_distance(noded, sites)
    return boundary
