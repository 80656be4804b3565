"""What the geodesics between the vertices would change, when they are not measured from."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Array
from ...core.boundaries.equidistance import distances
from ...core.boundaries.results import Boundary
from ...core.geodesic import Geodesics
from ..common.i18n import tr
from ..framework.run import Run
from .parties import Parties


def effect_on_line(run: Run, parties: Parties, boundary: Boundary) -> str:
    """A warning, or nothing if it is within the tolerance at every turning point."""
    coasts, points = parties.coasts, boundary.turning_points
    if parties.baselines or not (coasts.joined.any() and len(points)):
        return ""
    pair = np.array([line[:2] for line in boundary.lines])[points.line].T
    to_vertices = np.array([points.distance_a, points.distance_b])

    def nearest(baselines: bool) -> Array:
        lon, lat, ellipsoid = np.tile(points.lon, 2), np.tile(points.lat, 2), parties.ellipsoid
        return distances(
            coasts, lon, lat, pair.ravel(), ellipsoid, baselines, lambda _: run.check_cancel()
        ).reshape(2, -1)

    # With weights or a reach, the base points that control a line need not be the nearest.
    if np.ptp(coasts.weight) or np.isfinite(coasts.reach).any():
        to_vertices = nearest(False)
    longest = np.zeros(len(parties.names))
    row, length = _segments(parties)
    np.maximum.at(longest, coasts.party[row], length)
    may_move = (_notch(to_vertices, longest[pair]) > parties.tolerance).any(axis=0)
    if not may_move.any():
        return ""
    points, pair = points[may_move], pair[:, may_move]
    nearer = to_vertices[:, may_move] - nearest(True)
    # A line stays where it is if both its coasts come nearer by the same amount.
    effect = np.ptp(nearer, axis=0)
    worst = effect.argmax()
    if effect[worst] <= parties.tolerance:
        return ""
    text = tr(
        "Distances were measured from the vertices only. The geodesics between them would favour "
        "{party} by up to {metres:.0f} m, at latitude {lat:.6f}, longitude {lon:.6f}."
    ).format(
        party=parties.names[pair[nearer[:, worst].argmax(), worst]],
        metres=effect[worst],
        lon=points.lon[worst],
        lat=points.lat[worst],
    )
    return f"{text} {_remedy(run)}"


def effect_on_zones(run: Run, parties: Parties, distance: float) -> str:
    """As ``effect_on_line``, from the depth of the notch between the arcs off each segment."""
    coasts = parties.coasts
    if parties.baselines or not coasts.joined[coasts.effect > 0].any():
        return ""
    row, length = _segments(parties)
    notch = _notch(np.minimum(coasts.reach[row], distance), length)
    worst = np.lexsort((length, notch))[-1]
    # A line between two zones may run close beside a segment.
    if (length.max() / 2 if len(parties.names) > 1 else notch[worst]) <= parties.tolerance:
        return ""
    text = tr(
        "Distances were measured from the vertices only. The geodesics between them, such as that "
        "of {length:.0f} m from latitude {lat:.6f}, longitude {lon:.6f}, would move the limit out "
        "by up to {metres:.1f} m, and can move a line between zones by more."
    ).format(
        length=length[worst],
        lon=coasts.lon[row[worst]],
        lat=coasts.lat[row[worst]],
        metres=notch[worst],
    )
    return f"{text} {_remedy(run)}"


def _segments(parties: Parties) -> tuple[Array, Array]:
    """The first row and the length of each that has any effect."""
    coasts = parties.coasts
    row = np.flatnonzero(coasts.joined & (coasts.effect > 0))
    ends = coasts.lon[row], coasts.lat[row], coasts.lon[row + 1], coasts.lat[row + 1]
    return row, Geodesics(parties.ellipsoid).inverse(*ends)[2]


def _notch(distance: Array, length: Array) -> Array:
    """The most by which a segment is nearer than its ends to a point at this distance from them."""
    return distance - np.sqrt(np.maximum(distance**2 - length**2 / 4, 0))


def _remedy(run: Run) -> str:
    option = run.algorithm.parameterDefinition("BASELINES").options()[1]
    text = tr("To count them, set {parameter} to “{option}” (1).")
    return text.format(parameter=run.label("BASELINES"), option=option)
