"""From the outline of joined land back to the parties' own vertices."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..boundaries._groups import run_starts
from ..boundaries.coasts import Coasts
from ._outline import Outline
from ._rings import Rings, find_rows

#: Degrees by which drawing the land may change a longitude: anywhere, and on the antimeridian.
_ROUNDING, _OVERSHOOT = 1e-7, 1e-3
#: Longitudes are compared from a meridian on which no grid has a vertex.
_ODD_MERIDIAN = 12.3456789012345


def path_numbers(coasts: Coasts) -> Array:
    return np.cumsum(~coasts.joined) - ~coasts.joined


def with_shores(
    coasts: Coasts, drawn: Rings, row_of: Array, outline: Outline
) -> tuple[Coasts, Coasts]:
    """The coasts less the rings that ``drawn`` shows, and the shores that replace those.

    ``row_of`` has, for each drawn polygon, a row of its feature.
    """
    given = coasts.feature, coasts.lon + 1j * coasts.lat
    shown = coasts.feature[row_of[drawn.polygon]], drawn.position
    path = path_numbers(coasts)
    # An islet may touch the mainland in a vertex, and a vertex on a pole is drawn as two.
    share = np.bincount(path, _twins(*given, *shown) >= 0) / np.bincount(path)
    others = coasts[((share <= 0.5) | (np.bincount(path) < 4))[path]]

    rings, own = outline.rings, row_of[outline.source]
    vertex = find_rows(drawn.position, rings.position)[1]
    row = np.where(vertex < 0, -1, _twins(*shown, *given)[vertex])
    # What was added to draw an edge, or to cut it at the antimeridian, is no base point.
    kept = (row >= 0) | (vertex < 0) | (own != own[rings.previous])
    rings, row, own, rival = rings[kept], row[kept], own[kept], row_of[outline.rival[kept]]
    lon = np.where(
        row < 0, rings.position.real - 360 * (rings.position.real > 180), coasts.lon[row]
    )
    shores = []
    for holder, edge in ((own, np.arange(len(own))), (rival, np.flatnonzero(own != rival))):
        closes = np.roll(
            run_starts(rings.ring[edge], holder[edge], edge - np.arange(len(edge))), -1
        )
        after = np.flatnonzero(closes) + 1
        vertex = np.insert(edge, after, rings.following[edge[closes]])
        shore = coasts[holder[np.insert(edge, after, edge[closes])]]
        joined = np.insert(np.ones(len(edge), bool), after, False)
        shores.append(
            replace(shore, lon=lon[vertex], lat=rings.position.imag[vertex], joined=joined)
        )
    return others, Coasts.join(shores)


def _twins(feature: Array, position: Array, their_feature: Array, their_position: Array) -> Array:
    """For each vertex, the row of theirs that is the same vertex of the same feature, or -1."""
    count = len(position)
    feature, position = np.append(feature, their_feature), np.append(position, their_position)
    lon, lat = (position.real - _ODD_MERIDIAN) % 360, position.imag
    slack = np.where(position.real % 360 == 180, _OVERSHOOT, _ROUNDING)
    order = np.lexsort((lon, lat, feature))
    place, ours = np.arange(len(order)), order < count
    below = np.maximum.accumulate(np.where(ours, 0, place))
    above = np.minimum.accumulate(np.where(ours, place[-1], place)[::-1])[::-1]
    row, found, least = order[ours], np.full(count, -1), np.full(count, np.inf)
    for twin in (order[below[ours]], order[above[ours]]):
        gap = np.abs(lon[twin] - lon[row])
        same = (twin >= count) & (feature[twin] == feature[row]) & (lat[twin] == lat[row])
        same &= (gap <= np.maximum(slack[twin], slack[row])) & (gap < least[row])
        found[row[same]], least[row[same]] = twin[same] - count, gap[same]
    return found
