"""Where the pipeline's input coordinates lie on the Earth."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

from qgis.core import QgsCoordinateReferenceSystem

from ...core.arrays import Array
from ...core.errors import Message
from ...core.projections.world import PairFunction, wrap_longitude
from ..crs.locate import central_meridian_of, counts_plain_degrees, locator, metres_per_unit
from ..crs.parts import describe
from ..framework.run import Run
from .longitudes import LongEdges
from .shapes import Shapes

METRES_PER_DEGREE = 111320.0

#: From shapes, their located vertices and some edges, to these with the edges densified.
Refine = Callable[[Shapes, Shapes, Array], Shapes]


@dataclass(frozen=True)
class Origin:
    """How input coordinates become longitude and latitude in degrees."""

    #: Gives NaN where it cannot. None if the coordinates are the wanted degrees already.
    locate: PairFunction | None
    #: Why ``locate`` gave NaN at x, y.
    refusal: Callable[[float, float], Message] | None = None
    #: Set if the coordinates are degrees, whose edges may be meant to cross the antimeridian.
    long_edges: LongEdges | None = None
    #: Whether ``locate`` jumps by 360 degrees somewhere within the map.
    wraps: bool = False
    #: Meridians at which features may have been split.
    seams: tuple[float, ...] = (180.0, 0.0)
    #: From degrees back to the coordinates, to tell which pole a ring encloses.
    place: PairFunction | None = None
    #: About how many metres a unit of the coordinates is.
    unit: float = 1.0
    #: Given shapes, their located vertices and edges: which of these run straight in degrees.
    is_straight: Callable[[Shapes, Shapes, Array], Array] | None = None
    #: For a map that knows its own outline. From shapes and their located vertices to paths in
    #: degrees, with the poles opened, and the features that this may have made invalid.
    trace: Callable[[Shapes, Shapes, Refine], tuple[Shapes, Array]] | None = None


def crs_origin(
    run: Run,
    crs: QgsCoordinateReferenceSystem,
    geographic: QgsCoordinateReferenceSystem,
    long_edges: LongEdges = LongEdges.AUTOMATIC,
) -> Origin:
    """For a layer in ``crs``, whose longitudes and latitudes are wanted in ``geographic``."""
    locate = locator(crs, geographic, run.context.transformContext())
    if locate is None:
        return Origin(None, long_edges=long_edges, unit=METRES_PER_DEGREE)

    def refusal(x: float, y: float) -> Message:
        return Message(
            "The position ({x:.10g}, {y:.10g}) lies outside the range of {crs}.",
            x=x,
            y=y,
            crs=describe(crs),
        )

    if counts_plain_degrees(crs):
        return Origin(locate, refusal, long_edges, unit=METRES_PER_DEGREE)
    back = run.transform(geographic, crs)
    seams = (180.0, float(wrap_longitude(central_meridian_of(crs) + 180)))
    return Origin(locate, refusal, wraps=True, seams=seams, place=back, unit=metres_per_unit(crs))
