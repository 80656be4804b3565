"""The lines whose every point is equally far from the nearest base points of two parties."""

from __future__ import annotations

import numpy as np

from ..ellipsoid import WGS84, Ellipsoid
from ..errors import HaritaError
from ._annex import describe
from ._effect import Solution, half_effect, plain_solution
from ._field import Field
from ._gap import least_distance
from ._land import at_sea, closing_legs
from ._pieces import Pieces, meet_antimeridian
from ._prepare import Shore, check_limits, solve_on_shore
from ._progress import Interruptible, Progress, ignore_progress, part_of
from .coasts import MAX_HALF_EFFECT_DISTANCE, Coasts, Land
from .results import Boundary, Line, TurningPoints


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
    check_limits(max_distance, tolerance)
    has_half = (coasts.effect == 0.5).any()
    if has_half and max_distance > MAX_HALF_EFFECT_DISTANCE:
        raise HaritaError(
            "With half effect, the greatest distance is limited to {limit:g} nautical miles.",
            limit=MAX_HALF_EFFECT_DISTANCE / 1852,
        )
    if len(np.unique(coasts.party)) < 2:
        raise HaritaError("An equidistance line needs the coasts of at least two parties.")
    geodesics = Interruptible(ellipsoid, progress)
    progress = geodesics.progress
    solving = part_of(progress, 0.05, 0.8)

    def solve(shore: Shore) -> Solution:
        if len(np.unique(shore.field.sites.party)) < 2:
            raise HaritaError(
                "Fewer than two parties have base points of their own. A vertex that two parties "
                "hold belongs to neither, and one with no effect does not count."
            )
        if has_half:
            return half_effect(shore, max_distance, tolerance, solving)
        return plain_solution(shore.field, max_distance, tolerance, solving)

    shore, solution = solve_on_shore(coasts, geodesics, baselines, solve)
    field = solution.field
    pieces = meet_antimeridian(field, solution.pieces, max_distance)
    legs = pieces[:0]
    if land is not None:
        pieces, landings = at_sea(field, pieces, max_distance, land, part_of(progress, 0.8, 0.9))
        if not baselines:
            legs = closing_legs(field, shore, landings)
            pieces = meet_antimeridian(field, Pieces.join([pieces, legs]), max_distance)
    solution.pieces = pieces
    lines, points, controls = describe(solution, legs, part_of(progress, 0.9, 1))
    if has_half:
        _measure_to_coasts(shore.field, lines, points, geodesics.tick)
    least = None if lines else least_distance(shore.field, geodesics.tick)
    return Boundary(
        lines, points, controls, field.coasts, shore.absent_parties(), len(legs), least, shore.reach
    )


def _measure_to_coasts(
    field: Field, lines: list[Line], points: TurningPoints, progress: Progress
) -> None:
    """The base points that control a half-effect line need not be the nearest ones."""
    pairs = np.array([line[:2] for line in lines], int).reshape(-1, 2)[points.line]
    for party in np.unique(pairs):
        own = field.only(field.sites.party == party)
        for column, side in zip((points.distance_a, points.distance_b), pairs.T):
            rows = (side == party) & (column > 0)
            column[rows] = abs(own.nearest(points.lon[rows], points.lat[rows], progress)[1])
