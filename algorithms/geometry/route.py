"""The geometry pipeline for one batch: locate on the Earth, cut, project, densify.

A projection takes part only as a function; a feature that fails at any step is set aside whole.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Array
from ...core.errors import HaritaError, Message
from ...core.projections.world import PairFunction, wrap_longitude
from . import longitudes
from .cutting import BOTH_POLES, NORTH, SOUTH, cut_shapes
from .densify import Gap, chord_distance, chord_offset, densify
from .origins import METRES_PER_DEGREE, Origin
from .overlay import repaired
from .shapes import SHELL, Path, Shapes

#: The smallest tolerance in metres, other than 0, that the pipeline takes.
LEAST_TOLERANCE = 0.001
#: The most vertices that one densification may add to a feature.
MOST_VERTICES = 5_000_000


@dataclass(frozen=True)
class Route:
    """Where geometry comes from and where it goes."""

    origin: Origin
    #: From degrees east of ``central_meridian`` and latitude to metres; NaN beyond its range.
    #: None leaves the output in degrees.
    project: PairFunction | None = None
    central_meridian: float = 0.0
    #: The largest gap in metres between an output edge and the true one; 0 adds no vertices.
    tolerance: float = 100.0
    #: Whether the map ends opposite its central meridian, as a world map does.
    has_edge: bool = True
    #: Why ``project`` gave NaN at a longitude and latitude.
    refusal: Callable[[float, float], Message] | None = None
    #: From shapes in degrees and their images to a bound in metres on the gap between each
    #: vertex and the next. It saves sampling the many short edges.
    gap_bound: Callable[[Shapes, Shapes], Array] | None = None
    #: From projected x and y to whether the map is torn between each vertex and the next.
    tears: Callable[[Array, Array], Array] | None = None
    #: From shapes in the input's coordinates to the features to set aside, and why.
    screen: Callable[[Shapes], dict[int, Message]] | None = None


class Journey:
    """One batch on its way along a route."""

    def __init__(self, route: Route, check_cancel: Callable[[], None] = lambda: None) -> None:
        self._route = route
        self._check_cancel = check_cancel
        #: By feature: why it was dropped.
        self.failures: dict[int, Message] = {}
        #: Features with an edge that was taken across the antimeridian unasked.
        self.crossing: list[int] = []
        #: Features that overshot the antimeridian, and now end on it.
        self.pulled_in: list[int] = []
        #: The last shapes in degrees, before the projection.
        self.located = Shapes.from_paths([])
        self._traced = np.empty(0, dtype=int)

    def travel(self, shapes: Shapes) -> Shapes:
        route, origin = self._route, self._route.origin
        shapes = self._drop(shapes, ~np.isfinite(shapes.x + shapes.y), _not_a_number)
        if origin.long_edges is not None:
            shapes = self._read_degrees(shapes, origin.long_edges)
        if route.screen and (refused := route.screen(shapes)):
            self.failures.update(refused)
            shapes = self._without_failures(shapes)
        if origin.locate and route.project and not route.has_edge and origin.long_edges is None:
            return self._untorn(self._between_planes(shapes, origin.locate, route.project))
        poles: dict[int, int] = {}
        if origin.locate:
            shapes, poles = self._locate(shapes, origin.locate)
        cut = cut_shapes(
            shapes,
            route.central_meridian,
            origin.seams,
            poles,
            not route.has_edge,
            self._check_cancel,
        )
        self.failures.update(cut.failures)
        shapes = cut.shapes
        self.located = shapes.moved(shapes.x + route.central_meridian, shapes.y)
        if route.project is None:
            return self._repair(shapes, self._traced.tolist(), keep_flat=False)
        # A chord of the outline can pass a coast, and a pole can pinch a ring.
        polar = shapes.owners[shapes.path_of(np.flatnonzero(np.abs(shapes.y) == 90))]
        shapes = self._untorn(self._project(shapes, route.project))
        return self._repair(shapes, {*cut.overlaid, *polar.tolist()})

    def _untorn(self, shapes: Shapes) -> Shapes:
        if self._route.tears is None or shapes.only_points:
            return shapes
        torn = self._route.tears(shapes.x, shapes.y) & shapes.is_edge()
        reason = Message("An edge crosses the seam at which the projection is cut open.")
        return self._drop(shapes, torn, lambda x, y: reason)

    def _drop(
        self, shapes: Shapes, bad: Array, reason: Callable[[float, float], Message] | None
    ) -> Shapes:
        """Removes the features that have a bad vertex."""
        vertices = np.flatnonzero(bad)
        owners, first = np.unique(shapes.owners[shapes.path_of(vertices)], return_index=True)
        for owner, vertex in zip(owners.tolist(), vertices[first]):
            self.failures[owner] = (reason or _off_the_map)(shapes.x[vertex], shapes.y[vertex])
        return self._without_failures(shapes) if len(owners) else shapes

    def _without_failures(self, shapes: Shapes) -> Shapes:
        return shapes.without(list(self.failures))

    def _read_degrees(self, shapes: Shapes, mode: longitudes.LongEdges) -> Shapes:
        slack = longitudes.OVERSHOOT
        beyond = (np.abs(shapes.y) > 90 + slack) | (np.abs(shapes.x) > 360 + slack)
        shapes = self._drop(shapes, beyond, _not_degrees)
        shapes = shapes.moved(shapes.x, np.clip(shapes.y, -90, 90))
        if shapes.only_points:
            return shapes
        shapes, pulled = longitudes.pull_in_overshoot(shapes)
        shapes = longitudes.snap_to_seams(shapes, self._route.origin.seams, 1e-9)
        shapes, guessed = longitudes.resolve_long_edges(shapes, mode)
        self.pulled_in = np.unique(shapes.owners[pulled]).tolist()
        self.crossing = np.unique(shapes.owners[guessed]).tolist()
        return shapes

    def _apply(
        self,
        shapes: Shapes,
        function: PairFunction,
        refusal: Callable[[float, float], Message] | None,
    ) -> tuple[Shapes, Shapes]:
        """The shapes on which the function works, and their images."""
        images = shapes.moved(*function(shapes.x, shapes.y))
        kept = self._drop(shapes, ~np.isfinite(images.x + images.y), refusal)
        return kept, images if kept is shapes else self._without_failures(images)

    def _densify(
        self, shapes: Shapes, images: Shapes, edges: Array, function: PairFunction, gap: Gap
    ) -> tuple[Shapes, Array]:
        return densify(shapes, images, edges, function, gap, MOST_VERTICES, self._check_cancel)

    def _locate(self, shapes: Shapes, locate: PairFunction) -> tuple[Shapes, dict[int, int]]:
        """Into degrees, with enough vertices for straight edges in degrees to be true."""
        origin = self._route.origin
        shapes, images = self._apply(shapes, locate, origin.refusal)
        if shapes.only_points:
            return images, {}

        def refine(shapes: Shapes, images: Shapes, edges: Array) -> Shapes:
            # A sample fails where a chord leaves the map between two vertices on its outline.
            return self._densify(shapes, images, edges, locate, self._gap_in_degrees)[0]

        if origin.trace:
            images, self._traced = origin.trace(shapes, images, refine)
            return longitudes.snap_to_seams(images, origin.seams, 1e-9), {}
        edges = np.flatnonzero(shapes.is_edge())
        if origin.is_straight:
            edges = edges[~origin.is_straight(shapes, images, edges)]
        images = refine(shapes, images, edges)
        if origin.long_edges is None:
            images = longitudes.open_poles(longitudes.snap_to_seams(images, origin.seams, 1e-7))
        if origin.wraps:
            images = longitudes.unwrap(images)
        return images, _enclosed_poles(shapes, images, origin.place) if origin.place else {}

    def _gap_in_degrees(self, start: Array, end: Array, point: Array) -> Array:
        route = self._route
        to_start, to_end = start - point, end - point
        if route.origin.long_edges is None:
            # An edge to a pole is drawn along the meridian of its other end.
            to_start[0] = np.where(np.abs(start[1]) == 90, to_end[0], to_start[0])
            to_end[0] = np.where(np.abs(end[1]) == 90, to_start[0], to_end[0])
        too_wide = np.zeros(len(point[0]), dtype=bool)
        if route.origin.wraps:
            to_start[0], to_end[0] = wrap_longitude(to_start[0]), wrap_longitude(to_end[0])
            # The short way round must be the true one, whatever the tolerance.
            too_wide = np.abs(to_start[0]) + np.abs(to_end[0]) > 120
        if not route.tolerance:
            return 2.0 * too_wide
        shrink = np.stack([np.cos(np.radians(point[1])), np.ones_like(point[1])])
        offset, along = chord_offset(to_start * shrink, (to_end - to_start) * shrink)
        if route.project is None or not route.has_edge:
            metres = np.hypot(*offset) * METRES_PER_DEGREE
        else:
            true = np.stack([wrap_longitude(point[0] - route.central_meridian), point[1]])
            drawn = true + to_start + along * (to_end - to_start)
            metres = np.hypot(*np.subtract(route.project(*true), route.project(*drawn)))
        return np.maximum(metres / self._stage_tolerance, 2.0 * too_wide)

    @property
    def _stage_tolerance(self) -> float:
        """Locating and projecting share the tolerance when both add vertices."""
        route = self._route
        return route.tolerance / (2 if route.origin.locate and route.project else 1)

    def _project(self, shapes: Shapes, project: PairFunction) -> Shapes:
        route = self._route

        def refusal(longitude: float, latitude: float) -> Message:
            longitude = float(wrap_longitude(longitude + route.central_meridian))
            return (route.refusal or _off_the_map)(longitude, latitude)

        shapes, images = self._apply(shapes, project, refusal)
        if shapes.only_points or not route.tolerance:
            return images
        return self._follow(shapes, images, project, self._stage_tolerance)

    def _between_planes(
        self, shapes: Shapes, locate: PairFunction, project: PairFunction
    ) -> Shapes:
        """With no cut on the way, edges need not be true in degrees, only at the end."""
        route = self._route

        def both(x: Array, y: Array) -> tuple[Array, Array]:
            longitude, latitude = locate(x, y)
            return project(wrap_longitude(longitude - route.central_meridian), latitude)

        shapes, self.located = self._apply(shapes, locate, route.origin.refusal)
        _, images = self._apply(
            self.located,
            lambda x, y: project(wrap_longitude(x - route.central_meridian), y),
            route.refusal,
        )
        shapes = self._without_failures(shapes)
        if shapes.only_points or not route.tolerance:
            return images
        return self._follow(shapes, images, both, route.tolerance)

    def _follow(self, shapes: Shapes, images: Shapes, function: PairFunction, gap: float) -> Shapes:
        doubtful = shapes.is_edge()
        if bound := self._route.gap_bound:
            doubtful &= ~(bound(self._without_failures(self.located), images) <= gap)
        images, failed = self._densify(
            shapes, images, np.flatnonzero(doubtful), function, lambda *p: chord_distance(*p) / gap
        )
        for owner in shapes.owners[shapes.path_of(failed)].tolist():
            self.failures[owner] = Message("An edge leaves the range of the projection.")
        return self._without_failures(images) if len(failed) else images

    def _repair(self, shapes: Shapes, owners: Iterable[int], keep_flat: bool = True) -> Shapes:
        features: dict[int, list[Path]] = {}
        for owner in owners:
            self._check_cancel()
            try:
                paths = repaired(shapes.paths(owner))
            except HaritaError as error:
                features[owner], self.failures[owner] = [], error
                continue
            if paths:
                features[owner] = paths
            elif paths is not None and not keep_flat:
                features[owner] = []
                self.failures[owner] = Message("The polygon has no area inside the map's outline.")
        return shapes.replaced(features)


def _enclosed_poles(shapes: Shapes, images: Shapes, place: PairFunction) -> dict[int, int]:
    """By path: the poles that a ring encloses in the plane where it was drawn."""
    rings = shapes.kinds >= SHELL
    winds = rings & (np.abs(images.x[images.starts[:-1]] - images.x[images.starts[1:] - 1]) > 180)
    # Only a ring of continental size can hold both.
    (west, east), (south, north) = shapes.bounds(shapes.x), shapes.bounds(shapes.y)
    x, y = place(np.zeros(2), np.array([90.0, -90.0]))
    margin = 1e-5 * (north - south)
    holds_both = rings & (west < x.min()) & (east > x.max())
    holds_both &= (south + margin < y.min()) & (north - margin > y.max())
    poles = {}
    for path in np.flatnonzero(winds | holds_both).tolist():
        ring = shapes.points(shapes.starts[path], shapes.starts[path + 1])
        inside = [_encloses(ring, *pole) for pole in zip(x, y)]
        if winds[path] and sum(inside) == 1:
            poles[path] = NORTH if inside[0] else SOUTH
        elif not winds[path] and all(inside):
            poles[path] = BOTH_POLES
    return poles


def _encloses(ring: Array, x: float, y: float) -> bool:
    bearing = np.unwrap(np.arctan2(ring[:, 1] - y, ring[:, 0] - x))
    return bool(abs(bearing[-1] - bearing[0]) > math.pi)


def _not_a_number(x: float, y: float) -> Message:
    return Message("The position ({x:.10g}, {y:.10g}) is not a pair of finite numbers.", x=x, y=y)


def _off_the_map(x: float, y: float) -> Message:
    return Message("The position ({x:.10g}, {y:.10g}) lies outside the map.", x=x, y=y)


def _not_degrees(x: float, y: float) -> Message:
    if abs(x) <= 360 and abs(y) <= 360:
        return Message("The latitude {y:.10g} is beyond a pole. Are the axes swapped?", y=y)
    return Message(
        "The position ({x:.10g}, {y:.10g}) is no longitude and latitude, but the layer's CRS is "
        "in degrees. If these are metres, assign the right CRS.",
        x=x,
        y=y,
    )
