"""Cuts lines and polygons at the edge of a world map. It knows nothing of the projection.

Longitudes arrive continuous along each path, so they may run past 180. They leave between -180 and
180 from the central meridian.
"""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np
from qgis.core import QgsGeometry, QgsRectangle

from ...core.arrays import Array
from ...core.errors import HaritaError
from ...core.projections.world import wrap_longitude
from .longitudes import on_grid
from .overlay import checked, merged, reworked, valid_polygon, with_measures
from .poles import winding_rings
from .shapes import HOLE, LINE, SHELL, Path, Shapes
from .stages import Batch

_MOST_TURNS = 4


def cut(shapes: Shapes, batch: Batch, central_meridian: float, seams: Iterable[float]) -> Shapes:
    """Cuts at the meridian opposite the central one, and joins parts that meet at ``seams``."""
    if shapes.only_points:
        return shapes.moved(wrap_longitude(shapes.x - central_meridian), shapes.y)
    shapes, west, east, turns = _centred(shapes, central_meridian)
    joints = _joints(seams, central_meridian)
    touched = (west < -180) | (east > 180) | _meeting(shapes, west, east, turns, joints)
    # A hole that reaches the edge or a pole becomes a bay.
    on_outline = (west == -180) | (east == 180)
    on_outline[shapes.path_of(np.flatnonzero(np.abs(shapes.y) == 90))] = True
    touched |= on_outline & (shapes.kinds == HOLE)
    return _cut_features(shapes, batch, touched, joints)


def join(shapes: Shapes, batch: Batch, seams: Iterable[float]) -> Shapes:
    """Only joins the parts that meet at ``seams``, for a map that has no edge."""
    if shapes.only_points:
        return shapes.moved(wrap_longitude(shapes.x), shapes.y)
    shapes, west, east, turns = _centred(shapes, 0.0)
    joints = _joints(seams, 0.0)
    touched = _meeting(shapes, west, east, turns, joints)
    touched &= ~np.isin(shapes.owners, shapes.owners[winding_rings(shapes)])
    return _cut_features(shapes, batch, touched, joints)


def _centred(shapes: Shapes, central_meridian: float) -> tuple[Shapes, Array, Array, Array]:
    """With the middle of each path on the map; its west and east, and how far it was moved."""
    x = on_grid(shapes.x) - on_grid(central_meridian)
    west, east = shapes.bounds(x)
    turns = np.rint((wrap_longitude((west + east) / 2) - (west + east) / 2) / 360) * 360
    if turns.any():
        x += shapes.per_vertex(turns)
    return shapes.moved(x, shapes.y), west + turns, east + turns, turns


def _joints(seams: Iterable[float], central_meridian: float) -> list[float]:
    """The seams that lie within the map."""
    joints = [float(wrap_longitude(on_grid(seam) - on_grid(central_meridian))) for seam in seams]
    return [joint for joint in joints if abs(joint) < 180]


def _meeting(shapes: Shapes, west: Array, east: Array, turns: Array, joints: list[float]) -> Array:
    """The paths on a joint, of features with parts that end there or come from both its sides."""
    meeting = np.zeros(len(west), dtype=bool)
    for joint in joints:
        # A path that passes the map's edge may meet the joint a turn away.
        away = 360 * np.ceil((west - joint) / 360)
        on = np.flatnonzero((joint + away <= east) & (west < east))
        owners = shapes.owners[on]
        split = np.intersect1d(*(owners[(end[on] - joint) % 360 == 0] for end in (west, east)))
        is_part = shapes.kinds[on] != HOLE
        parts = owners[is_part]
        wrapped = parts[1:][(np.diff(parts) == 0) & (np.diff((turns - away)[on][is_part]) != 0)]
        meeting[on[np.isin(owners, np.append(split, wrapped))]] = True
    return meeting


def _cut_features(shapes: Shapes, batch: Batch, touched: Array, joints: list[float]) -> Shapes:
    def cut_polygons(polygons: list[list[Path]]) -> list[Path]:
        sources: list[Array] = []
        regions = []
        for rings in polygons:
            pieces = []
            for ring in rings:
                batch.check_cancel()
                pieces.append(_ring_region(ring.points, sources))
            shell, holes = pieces[0], merged(pieces[1:])
            batch.check_cancel()
            is_whole = holes.isEmpty() or shell.isEmpty()
            regions.append(shell if is_whole else checked(shell.difference(holes)))
        batch.check_cancel()
        return with_measures(merged(regions), sources)

    features: dict[int, list[Path]] = {}
    for owner in np.unique(shapes.owners[touched]).tolist():
        batch.check_cancel()
        own = shapes.path_range(owner)
        paths = shapes.paths(owner)
        try:
            if (touched[own] & (shapes.kinds[own] >= SHELL)).any():
                batch.reshaped.add(owner)
                paths = reworked(paths, batch, touched[own], cut_polygons)
            if not paths:
                raise HaritaError(
                    "The polygon has no area, so nothing is left of it after the cut."
                )
            features[owner] = _join_lines([piece for p in paths for piece in _pieces(p)], joints)
        except HaritaError as error:
            features[owner], batch.failures[owner] = [], error
    return shapes.replaced(features)


def _pieces(path: Path) -> list[Path]:
    if path.kind != LINE or np.abs(path.points[:, 0]).max() <= 180:
        return [path]
    return [Path(LINE, piece) for piece in cut_line(path.points)]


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


def _ring_region(ring: Array, sources: list[Array]) -> QgsGeometry:
    """What a ring encloses, within the map. Appends the copies that it overlays to ``sources``."""
    west, east = ring[:, 0].min(), ring[:, 0].max()
    if east - west > 360 * _MOST_TURNS:
        raise HaritaError("A ring runs round the Earth more than {n} times.", n=_MOST_TURNS)
    whole = valid_polygon([Path(SHELL, ring)])
    if whole.isEmpty() or (west >= -180 and east <= 180):
        sources.append(ring)
        return whole
    copies = range(math.floor((-180 - east) / 360) + 1, math.ceil((180 - west) / 360))
    sources += [_shifted(ring, turns) for turns in copies]
    windows = [QgsRectangle(-180 - 360 * turns, -91, 180 - 360 * turns, 91) for turns in copies]
    # Clipping is ten times as fast as an overlay, but may fail where a vertex lies on the cut.
    pieces = [] if (ring[:, 0] % 360 == 180).any() else list(map(whole.clipped, windows))
    if not math.isclose(sum(piece.area() for piece in pieces), whole.area()):
        pieces = [whole.intersection(QgsGeometry.fromRect(window)) for window in windows]
    pieces = list(map(checked, pieces))
    for piece, turns in zip(pieces, copies):
        piece.translate(360 * turns, 0)
    return merged(pieces)
