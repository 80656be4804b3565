"""Cuts lines and polygons at the edge of a world map. It knows nothing of the projection.

Longitudes arrive continuous along each path, so they may run past 180, and a ring round a pole
ends 360 degrees from its start. They leave between -180 and 180 from the central meridian.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry, QgsRectangle

from ...core.arrays import Array, ArrayLike
from ...core.errors import HaritaError
from ...core.projections.world import wrap_longitude
from .overlay import checked, union, valid_polygon, with_measures
from .shapes import LINE, POINT, SHELL, Path, Shapes, parts_of

NORTH, SOUTH, BOTH_POLES = 1, -1, 2

# Longitudes on this grid (25 nanometres) move by whole turns without rounding, so that the two
# sides of a seam meet exactly.
_GRID = 2.0**42
_MOST_TURNS = 4


class Cut(NamedTuple):
    shapes: Shapes
    #: The features whose polygons went through GEOS.
    overlaid: list[int]
    #: The features that were dropped, and why.
    failures: dict[int, HaritaError]


def _on_grid(longitude: ArrayLike) -> Array:
    return np.rint(np.multiply(longitude, _GRID)) / _GRID


def cut_shapes(
    shapes: Shapes,
    central_meridian: float = 0.0,
    seams: Iterable[float] = (),
    poles: Mapping[int, int] | None = None,
    join_only: bool = False,
    check_cancel: Callable[[], None] = lambda: None,
) -> Cut:
    """Cuts at the meridian opposite the central one, and joins parts that meet at ``seams``.

    ``poles`` says, by path, which pole a ring encloses; by default it is the nearer one.
    ``join_only`` is for maps that have no edge.
    """
    if shapes.only_points:
        return Cut(shapes.moved(wrap_longitude(shapes.x - central_meridian), shapes.y), [], {})
    poles = poles or {}
    centre = float(_on_grid(central_meridian))
    x = _on_grid(shapes.x) - centre
    west, east = shapes.bounds(x)
    turns = np.rint((wrap_longitude((west + east) / 2) - (west + east) / 2) / 360) * 360
    if turns.any():
        x += shapes.per_vertex(turns)
        west, east = west + turns, east + turns
    shapes = shapes.moved(x, shapes.y)

    winds = (shapes.kinds >= SHELL) & (x[shapes.starts[:-1]] != x[shapes.starts[1:] - 1])
    touched = (west < -180) | (east > 180) | winds
    touched[list(poles)] = True
    if join_only:
        touched[:] = False
    joints = [float(wrap_longitude(_on_grid(seam) - centre)) for seam in seams]
    joints = [joint for joint in joints if abs(joint) < 180]
    for joint in joints:
        from_west, from_east = (east == joint) & (west < east), (west == joint) & (west < east)
        if from_west.any() and from_east.any():
            split = np.intersect1d(shapes.owners[from_west], shapes.owners[from_east])
            touched |= (from_west | from_east) & np.isin(shapes.owners, split)

    features: dict[int, list[Path]] = {}
    overlaid, failures = [], {}
    for owner in np.unique(shapes.owners[touched]).tolist():
        check_cancel()
        indices = shapes.path_range(owner)
        try:
            features[owner] = _cut_feature(
                shapes.paths(owner), touched[indices], [poles.get(i, 0) for i in indices], joints
            )
        except HaritaError as error:
            features[owner], failures[owner] = [], error
        if any(path.kind == SHELL for path in features[owner]):
            overlaid.append(owner)
    return Cut(shapes.replaced(features), overlaid, failures)


def _cut_feature(
    paths: list[Path], touched: Array, poles: list[int], joints: list[float]
) -> list[Path]:
    kept: list[Path] = []
    regions: list[QgsGeometry] = []
    sources: list[Array] = []
    end = 0
    for part in parts_of(paths):
        start, end = end, end + len(part)
        if not touched[start:end].any():
            kept += part
        elif part[0].kind == POINT:
            part[0].points[:, 0] = wrap_longitude(part[0].points[:, 0])
            kept += part
        elif part[0].kind == LINE:
            kept += [Path(LINE, piece) for piece in cut_line(part[0].points)]
        else:
            regions.append(_polygon_region(part, poles[start:end], sources))
    result = _join_lines(kept, joints) + with_measures(union(regions), sources)
    if not result:
        raise HaritaError("The polygon has no area, so nothing is left of it after the cut.")
    return result


def cut_line(points: Array) -> list[Array]:
    """The pieces between -180 and 180, in order. Every column is interpolated at the cuts."""
    x = points[:, 0]
    low, high = np.minimum(x[:-1], x[1:]), np.maximum(x[:-1], x[1:])
    crossings = sorted(
        (edge, (meridian - x[edge]) / (x[edge + 1] - x[edge]), meridian)
        for meridian in 180.0 + 360 * np.arange((x.min() - 180) // 360, (x.max() + 180) // 360)
        for edge in np.flatnonzero((low < meridian) & (meridian < high))
    )
    if crossings:
        edges, along, meridians = (np.array(column) for column in zip(*crossings))
        new = points[edges] + along[:, None] * (points[edges + 1] - points[edges])
        new[:, 0] = meridians
        points = np.insert(points, edges + 1, new, axis=0)
    middle = (points[:-1, 0] + points[1:, 0]) / 2
    turns = np.rint(middle / 360)
    # An edge along the map's edge stays on the side of the edge before it.
    off_edge = np.flatnonzero(np.abs(middle - 360 * turns) != 180)
    if len(off_edge):
        before = np.searchsorted(off_edge, np.arange(len(middle)), side="right") - 1
        turns = turns[off_edge[np.maximum(before, 0)]]
    breaks = [0, *(np.flatnonzero(np.diff(turns)) + 1), len(middle)]
    return [_shifted(points[a : b + 1], -turns[a]) for a, b in zip(breaks, breaks[1:])]


def _shifted(points: Array, turns: float) -> Array:
    moved = points.copy()
    moved[:, 0] += 360 * turns
    return moved


def _join_lines(paths: list[Path], joints: list[float]) -> list[Path]:
    """Joins a line that ends on a seam to one that starts there."""
    heads = {
        tuple(path.points[0, :2]): index
        for index, path in enumerate(paths)
        if path.kind == LINE and path.points[0, 0] in joints
    }
    remaining = dict(enumerate(paths))
    for index in range(len(paths) if heads else 0):
        while index in remaining and remaining[index].kind == LINE:
            points = remaining[index].points
            follower = heads.get(tuple(points[-1, :2]), index)
            if follower == index or follower not in remaining:
                break
            joined = np.concatenate([points, remaining.pop(follower).points[1:]])
            remaining[index] = Path(LINE, joined)
    return list(remaining.values())


def _polygon_region(rings: Sequence[Path], poles: list[int], sources: list[Array]) -> QgsGeometry:
    shell, *holes = (ring.points for ring in rings)
    polar_holes = [hole for hole in holes if _winds(hole)]
    pole = poles[0]
    if _winds(shell) and not pole:
        # A band between two rings lies on the side of its hole.
        inner = _mean_height(polar_holes[0]) - _mean_height(shell) if polar_holes else None
        pole = NORTH if (_mean_height(shell) if inner is None else inner) >= 0 else SOUTH
    region = _ring_region(shell, pole, sources)
    cut_out = union(
        [
            _ring_region(hole, own or (pole if pole in (NORTH, SOUTH) else 0), sources)
            for hole, own in zip(holes, poles[1:])
        ]
    )
    return region if cut_out.isEmpty() or region.isEmpty() else checked(region.difference(cut_out))


def _winds(ring: Array) -> bool:
    return bool(ring[0, 0] != ring[-1, 0])


def _mean_height(ring: Array) -> float:
    """The mean sine of a polar ring's latitude: positive if the north cap is the smaller."""
    sine = np.sin(np.radians(ring[:, 1]))
    return float(np.diff(ring[:, 0]) @ (sine[1:] + sine[:-1]) / (2 * (ring[-1, 0] - ring[0, 0])))


def _ring_region(ring: Array, pole: int, sources: list[Array]) -> QgsGeometry:
    """What a ring encloses, within the map. Appends the copies that it overlays to ``sources``."""
    if _winds(ring):
        nearer = NORTH if _mean_height(ring) >= 0 else SOUTH
        ring = _closed_over(ring, pole if pole in (NORTH, SOUTH) else nearer)
    west, east = ring[:, 0].min(), ring[:, 0].max()
    if east - west > 360 * _MOST_TURNS:
        raise HaritaError("A ring runs round the Earth more than {n} times.", n=_MOST_TURNS)
    world = QgsGeometry.fromRect(QgsRectangle(-180, -90, 180, 90))
    pieces = []
    for turns in range(math.floor((-180 - east) / 360) + 1, math.ceil((180 - west) / 360)):
        sources.append(_shifted(ring, turns))
        piece = valid_polygon([Path(SHELL, sources[-1])])
        inside = west + 360 * turns >= -180 and east + 360 * turns <= 180
        pieces.append(piece if inside or piece.isEmpty() else checked(piece.intersection(world)))
    region = union(pieces)
    return checked(world.difference(region)) if pole == BOTH_POLES else region


def _closed_over(ring: Array, pole: int) -> Array:
    """Closes from the vertex nearest the pole, so that the closing meridians cross no edge."""
    nearest = int(np.argmax(pole * ring[:-1, 1]))
    turns = (ring[-1, 0] - ring[0, 0]) / 360
    path = np.concatenate([ring[nearest:-1], _shifted(ring[: nearest + 1], turns)])
    corners = path[[-1, 0]]
    corners[:, 1] = 90 * pole
    return np.concatenate([path, corners, path[:1]])
