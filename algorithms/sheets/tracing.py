"""Takes traced geometry from a sheet into the pipeline, minding the outline and the poles."""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from ...core.arrays import Array
from ...core.projections.sheet import SheetInverse
from ...core.projections.world import EARTH_RADIUS, wrap_longitude
from ..geometry.cutting import cut
from ..geometry.gaps import ground_gap, meridional, refined
from ..geometry.longitudes import snap_to_seams
from ..geometry.overlay import repair, valid_polygon
from ..geometry.route import Route
from ..geometry.shapes import SHELL, Path, Shapes
from ..geometry.stages import Batch, Stage, reject_non_finite

#: On each of the projections, an edge strays from the straight line in degrees by less than this
#: times dlon^2 + dlat^2 / (1 - |lat| / 90), all in radians on the ground.
BEND = 0.55


class Tracing:
    """One run's way from a sheet to degrees.

    ``noise`` is the RMS error of a position on the sheet, and ``tolerance`` is in metres.
    """

    def __init__(self, inverse: SheetInverse, noise: float, tolerance: float) -> None:
        self._inverse = inverse
        self._sheet, self._outline = inverse.sheet, inverse.outline
        # On this grid, both ends of the map are exactly one turn apart.
        self._meridian = round(float(wrap_longitude(self._sheet.central_meridian)) * 2**40) / 2**40
        self._seams = tuple({180.0, float(wrap_longitude(self._meridian + 180))})
        # How far inside the outline a stroke that was meant to follow it may lie.
        self._band = max(inverse.rounding, min(3 * noise / self._sheet.radius, inverse.reach, 0.03))
        self._interior = self._box_clear_of_outline()
        # Below the projection's own roughness, more vertices would follow nothing but that.
        least = 4 * self._sheet.projection.precision * EARTH_RADIUS
        self._tolerance = max(tolerance, least) if tolerance else 0.0
        #: The longest way that a position was moved in onto the outline, in sheet units.
        self.farthest = 0.0
        #: A position of each polygon part that was lost, having no area inside the outline.
        self.lost_parts: list[tuple[float, float]] = []

    def route(self) -> Route:
        stages: list[Stage] = [
            reject_non_finite,
            self._trace,
            partial(cut, central_meridian=0.0, seams=self._seams),
            _repair_reshaped,
        ]
        return Route(stages, self._tolerance * self._sheet.radius / EARTH_RADIUS)

    def _box_clear_of_outline(self) -> tuple[float, float]:
        """A longitude and a latitude within which no place is in the band along the outline."""
        steps, ones = np.linspace(0, 1, 30), np.ones(30)
        for width, height in ((179.5, 85.0), (170.0, 70.0), (150.0, 55.0)):
            border = width * np.append(steps, ones), height * np.append(ones, steps)
            if (
                self._outline.nearest(*self._sheet.projection.forward(*border))[2].max()
                < -self._band
            ):
                return width, height
        return 0.0, 0.0

    def _locate(self, x: Array, y: Array) -> tuple[Array, Array]:
        longitude, latitude, moved = self._inverse.snapped(x, y)
        self.farthest = max(self.farthest, moved)
        return longitude + self._meridian, latitude

    def _trace(self, shapes: Shapes, batch: Batch) -> Shapes:
        shapes, images = batch.apply(shapes, self._locate, self._inverse.refusal)
        if shapes.only_points:
            return images
        shapes, images, along = self._follow_outline(shapes, images)
        if self._tolerance and self.farthest:
            shapes, images, along = self._mark_exits(shapes, images, along)
        shapes, images, along = self._pass_poles(shapes, images, along)
        edges = np.flatnonzero(self._may_bend(images) & ~along)
        gap = meridional(ground_gap(self._tolerance))
        images = refined(shapes, images, edges, self._locate, gap, batch)
        if not self._outline.half_pole:
            images = _opened_poles(images)
        on_outline = self._is_on_outline(images)
        self._note_lost_parts(shapes, images, on_outline)
        batch.reshaped.update(np.unique(images.owner_of(np.flatnonzero(on_outline))).tolist())
        return snap_to_seams(images, self._seams)

    def _is_on_outline(self, images: Shapes) -> Array:
        return (np.abs(images.x - self._meridian) == 180) | (np.abs(images.y) == 90)

    def _note_lost_parts(self, shapes: Shapes, images: Shapes, on_outline: Array) -> None:
        """Of features that keep another part; one that keeps none is rejected whole."""
        shells = images.kinds == SHELL
        flat = shells & images.bounds(on_outline)[0]
        for path in np.flatnonzero(flat).tolist():
            ring = images.points(*images.starts[path : path + 2])
            flat[path] = valid_polygon([Path(SHELL, ring)]).isEmpty()
        first = shapes.starts[:-1][flat & np.isin(images.owners, images.owners[shells & ~flat])]
        self.lost_parts += zip(shapes.x[first].tolist(), shapes.y[first].tolist())

    def _may_bend(self, images: Shapes) -> Array:
        """The edges that are not too short to stray from a straight line in degrees."""
        limit = (self._tolerance or math.inf) / (EARTH_RADIUS * math.radians(1) ** 2 * BEND)
        # In place: on a world map this runs over every edge, and spares all but a few of them.
        room = np.abs(images.y)
        room = np.maximum(room[:-1], room[1:])
        np.subtract(90 + 1e-13, room, out=room)
        bend = np.diff(images.y)
        bend *= 90 * bend
        bend /= room
        np.subtract(images.x[1:], images.x[:-1], out=room)
        room *= room
        bend += room
        return images.is_edge() & (bend > limit)

    def _follow_outline(self, shapes: Shapes, images: Shapes) -> tuple[Shapes, Shapes, Array]:
        """Puts the ends of edges that were traced along the outline on it, and marks the edges."""
        along = np.zeros(len(shapes.x) - 1, dtype=bool)
        width, height = self._interior
        vertices = np.flatnonzero(
            (np.abs(images.x - self._meridian) >= width) | (np.abs(images.y) >= height)
        )
        if not len(vertices):
            return shapes, images, along
        x, y = self._sheet.to_unit(shapes.x[vertices], shapes.y[vertices])
        near = self._outline.rough_distance(x, y) > -self._band - self._outline.roughness
        vertices, x, y = vertices[near], x[near], y[near]
        pairs = np.flatnonzero(np.diff(vertices) == 1)
        pairs = pairs[shapes.is_edge()[vertices[pairs]]]
        if not len(pairs):
            return shapes, images, along
        longitude, latitude, distance = self._outline.nearest(x, y)
        pairs = pairs[np.minimum(distance[pairs], distance[pairs + 1]) >= -self._band]
        if not len(pairs):
            return shapes, images, along
        at_pole = np.abs(images.y[vertices]) == 90
        latitude[at_pole] = images.y[vertices[at_pole]]
        if not self._outline.half_pole:
            longitude[at_pole] = 0.0
        ends = np.stack([pairs, pairs + 1])
        chosen = self._is_along(
            shapes, vertices[pairs], (x + 1j * y)[ends], longitude[ends], distance[ends]
        )
        along[vertices[pairs[chosen]]] = True

        is_end = np.zeros(len(shapes.x), dtype=bool)
        is_end[vertices[ends[:, chosen]]] = True
        rings = shapes.kinds >= SHELL
        first, last = shapes.starts[:-1][rings], shapes.starts[1:][rings] - 1
        is_end[first] = is_end[last] = is_end[first] | is_end[last]
        moved = is_end[vertices]
        at = vertices[moved]
        longitude, latitude = longitude[moved] + self._meridian, latitude[moved]
        inside = distance[moved] < 0
        shapes = _with(shapes, at[inside], *self._sheet.place(longitude[inside], latitude[inside]))
        return shapes, _with(images, at, longitude, latitude), along

    def _is_along(
        self, shapes: Shapes, edges: Array, ends: Array, longitudes: Array, distances: Array
    ) -> Array:
        """Of edges with both ends near the outline, those that stand for a stretch of it."""
        rounding = self._inverse.rounding
        samples = ends[0] + np.array([[0.25], [0.5], [0.75]]) * (ends[1] - ends[0])
        depth = -self._outline.nearest(samples.real.ravel(), samples.imag.ravel())[2]
        depth = depth.reshape(3, -1).max(axis=0)
        on_outline = distances.min(axis=0) >= -rounding
        # Short edges beside the outline are a coast.
        long_enough = np.abs(ends[1] - ends[0]) > 2 * self._band

        # A ring may only grow by it: a chord can also be the inner side of a polar cap.
        paths = shapes.path_of(edges)
        turning = (ends[0].conj() * ends[1]).imag * (-1 if self._sheet.mirrored else 1)
        is_ring = shapes.kinds[paths] >= SHELL
        grows = is_ring & (turning * _signed_areas(shapes, paths) > 0)
        # A line from one side to the other is a parallel.
        one_side = ~is_ring & (longitudes[0] * longitudes[1] >= 0)
        meant = on_outline & (grows | one_side | (depth <= rounding)) | grows & long_enough
        return meant & (depth <= self._inverse.reach)

    def _mark_exits(
        self, shapes: Shapes, images: Shapes, along: Array
    ) -> tuple[Shapes, Shapes, Array]:
        """Adds a vertex where an edge leaves the map: sampling can miss the kink there."""

        def distance(positions: Array) -> Array:
            return self._outline.rough_distance(
                *self._sheet.to_unit(positions.real, positions.imag)
            )

        on_outline = self._is_on_outline(images)
        edges = np.flatnonzero((on_outline[:-1] != on_outline[1:]) & ~along & shapes.is_edge())
        first, last = (shapes.x[at] + 1j * shapes.y[at] for at in (edges, edges + 1))
        inner, outer = np.where(on_outline[edges], [last, first], [first, last])
        leaves = distance(outer) > self._inverse.rounding
        edges, first, last, inner, outer = (v[leaves] for v in (edges, first, last, inner, outer))
        if not len(edges):
            return shapes, images, along
        for _ in range(40):
            middle = (inner + outer) / 2
            inner, outer = np.where(distance(middle) > 0, [inner, middle], [middle, outer])
        fraction = np.abs(outer - first) / np.abs(last - first)
        return (
            shapes.inserted(edges, fraction, outer.real, outer.imag),
            images.inserted(edges, fraction, *self._locate(outer.real, outer.imag)),
            np.insert(along, edges, False),
        )

    def _pass_poles(
        self, shapes: Shapes, images: Shapes, along: Array
    ) -> tuple[Shapes, Shapes, Array]:
        """Adds a vertex where an edge turns a corner of the map in degrees."""
        edges = np.flatnonzero(along)
        edges = edges[images.x[edges] != images.x[edges + 1]]
        pole = np.copysign(90, images.y[edges] + images.y[edges + 1])
        added = []
        for end in (0, 1):
            short = images.y[edges + end] != pole
            at = edges[short]
            added.append([at, np.full(len(at), float(end)), images.x[at + end], pole[short]])
        if not self._outline.half_pole:
            added.append(self._over_poles(shapes, images, along))
        edges, fraction, longitude, latitude = (np.concatenate(part) for part in zip(*added))
        if not len(edges):
            return shapes, images, along
        order = np.lexsort((fraction, edges))
        edges, fraction = edges[order], fraction[order]
        x, y = (v[edges] + fraction * (v[edges + 1] - v[edges]) for v in (shapes.x, shapes.y))
        return (
            shapes.inserted(edges, fraction, x, y),
            images.inserted(edges, fraction, longitude[order], latitude[order]),
            np.insert(along, edges, along[edges]),
        )

    def _over_poles(self, shapes: Shapes, images: Shapes, along: Array) -> list[Array]:
        """Where other edges pass outside a pointed pole: edge, fraction, longitude, latitude."""
        east = images.x - self._meridian
        edges = np.flatnonzero((east[:-1] * east[1:] < 0) & ~along & shapes.is_edge())
        (x0, y0), (x1, y1) = (
            self._sheet.to_unit(shapes.x[e], shapes.y[e]) for e in (edges, edges + 1)
        )
        fraction = x0 / (x0 - x1)
        y = y0 + fraction * (y1 - y0)
        over = np.abs(y) >= self._outline.half_height
        meridian = np.full(int(over.sum()), self._meridian)
        return [edges[over], fraction[over], meridian, np.copysign(90, y[over])]


def _repair_reshaped(shapes: Shapes, batch: Batch) -> Shapes:
    return repair(shapes, batch, np.isin(shapes.owners, list(batch.reshaped)))


def _with(shapes: Shapes, vertices: Array, x: Array, y: Array) -> Shapes:
    new_x, new_y = shapes.x.copy(), shapes.y.copy()
    new_x[vertices], new_y[vertices] = x, y
    return shapes.moved(new_x, new_y)


def _signed_areas(shapes: Shapes, paths: Array) -> Array:
    """Twice the areas of these rings, positive if they run counterclockwise."""
    areas = np.zeros(len(shapes.kinds))
    for path in np.unique(paths).tolist():
        x, y = (v[shapes.starts[path] : shapes.starts[path + 1]] for v in (shapes.x, shapes.y))
        areas[path] = np.sum((x[1:] + x[:-1] - 2 * x[0]) * np.diff(y))
    return areas[paths]


def _opened_poles(images: Shapes) -> Shapes:
    """A pointed pole has no longitude: a path reaches it and leaves it along meridians."""
    at_pole = np.abs(images.y) == 90
    if not at_pole.any():
        return images
    x = images.x.copy()
    leaving = []
    for path in np.unique(images.path_of(np.flatnonzero(at_pole))).tolist():
        start, end = images.starts[path : path + 2]
        others = start + np.flatnonzero(~at_pole[start:end])
        if not len(others):
            continue
        poles = start + np.flatnonzero(at_pole[start:end])
        before = np.searchsorted(others, poles) - 1
        # Before a ring's first vertex comes its last; before a line's, nothing.
        x[poles] = x[others[before if images.kinds[path] >= SHELL else np.maximum(before, 0)]]
        last = poles[poles < end - 1]
        leaving += last[~at_pole[last + 1] & (x[last] != x[last + 1])].tolist()
    edges = np.array(leaving, dtype=np.intp)
    return images.moved(x, images.y).inserted(edges, 0.0 * edges, x[edges + 1], images.y[edges])
