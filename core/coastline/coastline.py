"""Joins the land, closes the slivers along its borders, and gives each shore its party."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ..arrays import Array, ArrayLike
from ..boundaries._progress import Progress, ignore_progress
from ..boundaries.coasts import Coasts
from ._borders import MOST_SNAP, Borders, Covers
from ._line_ends import meet_ends, meet_points
from ._nearest import EdgeTree
from ._outline import Outline
from ._rings import METRES_PER_DEGREE, Rings
from ._shores import path_numbers, with_shores
from .results import OUTLINES, OVERLAP, Coastline, Place, Polygon

#: The least and the greatest snapping distance, in metres.
SNAP_LIMITS = (0.0, 5 * MOST_SNAP)
#: Degrees from a meridian within which land may be snapped to land beyond it.
_MARGIN = SNAP_LIMITS[1] / METRES_PER_DEGREE

#: From polygons that may overlap and need not be valid, to the polygons of their union.
Union = Callable[[list[Polygon]], list[Polygon]]


def find_coastline(
    coasts: Coasts,
    land: Sequence[Polygon],
    features: ArrayLike,
    union: Union,
    snap: float | None = None,
    progress: Progress = ignore_progress,
    waters: Covers | None = None,
) -> Coastline:
    """``land`` is the polygons among the coasts, cut at ±180; ``features`` has the number of each.

    Two copies of a border that are within ``snap`` metres are one. If it is None, it is measured
    for each pair of polygons and of lines. Polygons that meet no other keep all their vertices.
    A gap that lies mostly in the ``waters`` is no evidence of two copies.
    """
    found = Coastline(coasts, list(land), [], [], 0.0)
    count = len(coasts)
    if len(land) > 1:
        count = _join_land(found, np.asarray(features), union, snap, progress, waters)
    found.coasts = meet_points(found.coasts, found.ends)
    found.doubts += _along_outlines(coasts, land, features, snap, lambda: progress(1), waters)
    found.coasts, ends, doubts = meet_ends(found.coasts, count, snap, lambda: progress(1))
    found.ends = sorted(found.ends + ends)
    found.snap = max([found.snap, *(end.metres for end in ends)])
    by_width = sorted(found.doubts + doubts, key=lambda doubt: doubt[1].metres)
    widest = {(kind, at[: 2 if kind == OVERLAP else 4]): (kind, at) for kind, at in by_width}
    found.doubts = sorted(widest.values())
    return found


def _join_land(
    found: Coastline,
    features: Array,
    union: Union,
    snap: float | None,
    progress: Progress,
    waters: Covers | None,
) -> int:
    """Returns how many rows of the coasts were left as they are; the shores follow them."""
    coasts = found.coasts
    land, features = _across_the_antimeridian(found.land, features, union)
    row_of = _first_rows(coasts, features)
    party = coasts.party[row_of]
    tree = EdgeTree(Rings.of(land), lambda: progress(0))
    borders = Borders(tree, party, features, _ranks(coasts)[row_of], snap, waters)
    found.doubts, found.snap = borders.doubts(), borders.largest_snap()
    joined = np.union1d(borders.one[borders.meets], borders.other[borders.meets])
    if not len(joined):
        return len(coasts)

    piers, extended, pier_snap = borders.piers()
    polygons = [land[i] for i in joined.tolist()] + piers
    tree = EdgeTree(Rings.of(polygons), lambda: progress(0.5))
    by_pair = dict(zip(zip(borders.one.tolist(), borders.other.tolist()), borders.snap.tolist()))

    def snap_of(one: int, other: int) -> float:
        one, other = sorted((one, other))
        if other >= len(joined):
            return float(pier_snap[other - len(joined)])
        return by_pair.get((joined[one], joined[other]), 0.0)

    row_of = row_of[np.append(joined, extended)]
    party, is_pier = coasts.party[row_of], np.arange(len(polygons)) >= len(joined)
    outline = Outline(Rings.of(union(polygons)), tree, party, snap_of)
    if (slivers := outline.slivers()).any():
        # The second union takes in the islets that lay in the slivers.
        filled = outline.rings[~slivers[outline.rings.ring]].polygons()
        outline = Outline(Rings.of(union(filled)), tree, party, snap_of)
    found.ends = outline.end_borders(is_pier)
    found.doubts += outline.doubts()
    progress(0.8)
    drawn = tree.rings[~is_pier[tree.rings.polygon]]
    others, shores = with_shores(coasts, drawn, row_of, outline)
    found.coasts = Coasts.join([others, shores])
    apart = np.setdiff1d(np.arange(len(land)), joined).tolist()
    found.land = [land[i] for i in apart] + outline.rings.polygons()
    return len(others)


def _along_outlines(
    coasts: Coasts,
    land: Sequence[Polygon],
    features: ArrayLike,
    snap: float | None,
    tick: Callable[[], None],
    waters: Covers | None,
) -> list[tuple[str, Place]]:
    """The borders of closed lines with other parties' closed lines and land."""
    rings, party = _closed_lines(coasts[~np.isin(coasts.feature, features) & (coasts.effect > 0)])
    if not rings:
        return []
    # All the land is of one kin, as its own borders are known.
    kin = np.append(party, np.full(len(land), -1))
    party = np.append(party, coasts.party[_first_rows(coasts, features)])
    if len(np.unique(party)) < 2:
        return []
    tree = EdgeTree(Rings.of([*([ring] for ring in rings), *land]), tick)
    return Borders(tree, party, kin, 0 * party, snap, waters).copies(OUTLINES)


def _closed_lines(lines: Coasts) -> tuple[list[Array], Array]:
    """Rings and their parties. One that comes near ±180° is given on both sides of the map."""
    last = np.flatnonzero(~lines.joined)
    first = np.searchsorted(path_numbers(lines), np.arange(len(last)))
    points = np.column_stack([lines.lon, lines.lat])
    closed = (last > first + 2) & (points[first] == points[last]).all(axis=1)
    rings, rows = [], []
    for start, end in zip(first[closed].tolist(), last[closed].tolist()):
        ring = points[start : end + 1]
        ring[1:, 0] -= 360 * np.cumsum(np.round(np.diff(ring[:, 0]) / 360))
        west, east = ring[:, 0].min(), ring[:, 0].max()
        for turn in [0] + [360] * int(west < _MARGIN - 180) + [-360] * int(east > 180 - _MARGIN):
            rings.append(ring + [turn, 0])
            rows.append(start)
    return rings, lines.party[np.array(rows, np.intp)]


def _first_rows(coasts: Coasts, features: ArrayLike) -> Array:
    numbers, first = np.unique(coasts.feature, return_index=True)
    return first[np.searchsorted(numbers, features)]


def _ranks(coasts: Coasts) -> Array:
    """Only rows of one rank are joined: an isthmus is the shore once its peninsula is left out.

    Half effect has a rank of its own, unless it is all that its party has. No effect has none.
    """
    has_full = np.bincount(coasts.party, coasts.effect == 1) > 0
    return np.where(coasts.effect == 0, np.nan, (coasts.effect < 1) & has_full[coasts.party])


def _across_the_antimeridian(
    land: list[Polygon], features: Array, union: Union
) -> tuple[list[Polygon], Array]:
    """The land in a plane that ends at the meridian which comes near the fewest polygons."""
    lon, lat = ([ring[:, axis] for ring, *_ in land] for axis in (0, 1))
    west, east = np.array([(values.min(), values.max()) for values in lon]).T
    if west.min() > _MARGIN - 180 or east.max() < 180 - _MARGIN:
        return land, features
    # Land that runs all round a pole cannot be turned, so its neighbours must stay beside it.
    for cap in np.flatnonzero(east - west == 360).tolist():
        south, north = lat[cap].min(), lat[cap].max()
        others = (lat[i] for i in np.flatnonzero(features != features[cap]).tolist())
        if any(values.min() <= north and values.max() >= south for values in others):
            return land, features
    meridians = np.sort(east + _MARGIN)
    crossed = np.searchsorted(np.sort(west - _MARGIN), meridians) - np.arange(len(land))
    turned = east < meridians[np.argmin(crossed + len(land) * (meridians > 180))]
    land = [
        [ring + [360, 0] for ring in polygon] if turn else polygon
        for polygon, turn in zip(land, turned.tolist())
    ]
    is_half = np.where(turned, west == -180, east == 180)
    whole = [(features[i], land[i]) for i in np.flatnonzero(~is_half).tolist()]
    for feature in np.unique(features[is_half]).tolist():
        halves = [land[i] for i in np.flatnonzero(is_half & (features == feature)).tolist()]
        whole += [(feature, polygon) for polygon in union(halves) or halves]
    return [polygon for _, polygon in whole], np.array([feature for feature, _ in whole])
