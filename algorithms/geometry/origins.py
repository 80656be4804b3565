"""Where a layer's coordinates lie on the Earth, and the stages that take them to degrees.

Those of ``reading`` settle what the coordinates mean. Those of ``locating`` follow, and leave
polygons in continuous degrees whose edges are true within a gap.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial
from typing import Union

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ...core.arrays import Array
from ...core.errors import Message
from ...core.projections.world import PairFunction, wrap_longitude
from ..crs.locate import central_meridian_of, counts_plain_degrees, locator, metres_per_unit
from ..crs.parts import describe
from ..framework.run import Run
from ..tables.sources import Source
from . import longitudes, meaning, poles
from .batches import drawn_shapes
from .densify import Gap
from .gaps import METRES_PER_DEGREE, meridional, refined, resolved_edges, short_way
from .outline import trimmed, up_to_outline, world_outline
from .shapes import SHELL, Shapes
from .stages import Batch, Refusal, Stage, reject_non_finite

# Degrees by which an inverse projection may miss the edge of its map.
_SEAM_REACH = 1e-7


@dataclass(frozen=True)
class Degrees:
    """Coordinates that are longitudes and latitudes, perhaps on another datum."""

    #: Gives NaN where it cannot. None if the datum is the wanted one.
    locate: PairFunction | None
    refusal: Refusal
    #: The stages that settle which way edges run.
    read_edges: list[Stage]
    #: Meridians at which features may have been split.
    seams = (180.0, 0.0)
    #: About how many metres a unit of the coordinates is.
    unit = METRES_PER_DEGREE

    def reading(self) -> list[Stage]:
        return [
            reject_non_finite,
            longitudes.reject_non_degrees,
            longitudes.end_at_antimeridian,
            lambda shapes, batch: longitudes.snap_to_seams(shapes, self.seams),
            *self.read_edges,
            meaning.put_shells_first,
            longitudes.end_at_poles,
        ]

    def locating(self, gap: Gap) -> list[Stage]:
        return [partial(self._shift_datum, gap=gap), poles.close_rings]

    def vertices(self, shapes: Shapes, batch: Batch) -> Shapes:
        """The stage that locates the vertices alone."""
        return batch.apply(shapes, self.locate, self.refusal)[1] if self.locate else shapes

    def _shift_datum(self, shapes: Shapes, batch: Batch, gap: Gap) -> Shapes:
        if self.locate is None:
            return shapes
        shapes, images = batch.apply(shapes, self.locate, self.refusal)
        return refined(shapes, images, np.flatnonzero(shapes.is_edge()), self.locate, gap, batch)


@dataclass(frozen=True)
class Plane:
    """Coordinates on a map, where an edge is straight and a ring holds what it encloses."""

    #: To degrees; NaN off the map.
    locate: PairFunction
    refusal: Refusal
    #: From degrees back to the coordinates.
    place: PairFunction
    #: Given shapes and their located vertices: the edges that may not be straight in degrees.
    may_bend: Callable[[Shapes, Shapes], Array]
    seams: tuple[float, ...] = ()
    unit: float = 1.0
    #: Null unless it is a world map.
    outline: Callable[[], QgsGeometry] = QgsGeometry

    def reading(self) -> list[Stage]:
        return [reject_non_finite]

    def locating(self, gap: Gap) -> list[Stage]:
        return [partial(self._follow_edges, gap=meridional(short_way(gap)))]

    def vertices(self, shapes: Shapes, batch: Batch) -> Shapes:
        """The stage that locates the vertices alone."""
        return longitudes.unwrap(self._on_the_map(shapes, batch)[1])

    def _follow_edges(self, shapes: Shapes, batch: Batch, gap: Gap) -> Shapes:
        shapes, images = self._on_the_map(shapes, batch)
        if shapes.only_points:
            return images
        edges = np.flatnonzero(self.may_bend(shapes, images))
        images = refined(shapes, images, edges, self.locate, gap, batch)
        images = poles.open_poles(longitudes.snap_to_seams(images, self.seams, _SEAM_REACH))
        images = longitudes.unwrap(images)
        west, east = images.bounds(images.x)
        on_seam = np.isin(np.stack([west, east]) % 360, np.mod(self.seams, 360)).any(axis=0)
        batch.distorted.update(images.owners[on_seam | (east - west > 180)].tolist())
        return poles.close_rings_as_drawn(images, shapes, self.locate, self.place)

    def _on_the_map(self, shapes: Shapes, batch: Batch) -> tuple[Shapes, Shapes]:
        """What lies on the map, and its vertices in degrees."""
        images = shapes.moved(*self.locate(shapes.x, shapes.y))
        paths = shapes.path_of(np.flatnonzero(~np.isfinite(images.x + images.y)))
        owners = np.unique(shapes.owners[paths[shapes.kinds[paths] >= SHELL]])
        if len(owners) and not self.outline().isNull():
            shapes = trimmed(shapes, batch, owners, self.outline())
            return batch.apply(shapes, self.locate, self.refusal)
        return batch.apply(shapes, lambda x, y: (images.x, images.y), self.refusal)


Origin = Union[Degrees, Plane]


def layer_origin(
    run: Run,
    source: Source,
    crs: QgsCoordinateReferenceSystem,
    geographic: QgsCoordinateReferenceSystem,
) -> Origin:
    """For a layer in ``crs``, whose longitudes and latitudes are wanted in ``geographic``."""
    locate = locator(crs, geographic, run.context.transformContext())

    def refusal(x: float, y: float) -> Message:
        return Message(
            "The position ({x:.10g}, {y:.10g}) lies outside the range of {crs}.",
            x=x,
            y=y,
            crs=describe(crs),
        )

    if locate is None or counts_plain_degrees(crs):
        return Degrees(locate, refusal, _edge_readers(run, source))
    place, unit = run.transform(geographic, crs), metres_per_unit(crs)
    meridian = central_meridian_of(crs)
    seams = (180.0, float(wrap_longitude(meridian + 180)))
    outline = cache(partial(world_outline, place, meridian, unit))
    locate = up_to_outline(locate, place, meridian, outline)
    return Plane(locate, refusal, place, partial(resolved_edges, unit=unit), seams, unit, outline)


def _edge_readers(run: Run, source: Source) -> list[Stage]:
    has_choice = run.algorithm.parameterDefinition("LONG_EDGES") is not None
    mode = meaning.LongEdges(run.choice("LONG_EDGES") if has_choice else 0)
    parameter = run.label("LONG_EDGES") if has_choice else ""

    @cache
    def storage() -> meaning.Storage:
        layer = drawn_shapes(source, run.check_cancel)
        return meaning.survey_storage(layer, Batch(run.check_cancel))

    return [
        partial(meaning.read_polar_corners, mode=mode, storage=storage),
        partial(meaning.read_long_edges, mode=mode, storage=storage, parameter=parameter),
    ]
