"""The lists of stages that take a layer to degrees or onto a world map."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

from ...core.errors import Message
from ...core.projections.world import PairFunction, wrap_longitude
from .cutting import cut
from .gaps import ground_gap, map_gap
from .origins import Origin
from .projecting import GapBound, project, repair_along_outline
from .stages import Stage

#: The smallest tolerance in metres, other than 0, that the pipeline takes.
LEAST_TOLERANCE = 0.001


class Route(NamedTuple):
    stages: list[Stage]
    #: The largest gap between an output edge and the true one, in the input's units. 0 adds no
    #: vertices.
    tolerance: float


def degree_route(origin: Origin, tolerance: float, central_meridian: float = 0.0) -> Route:
    """To degrees from ``central_meridian``, within -180 and 180. ``tolerance`` is in metres."""
    stages: list[Stage] = [
        *origin.reading(),
        *origin.locating(ground_gap(tolerance)),
        partial(cut, central_meridian=central_meridian, seams=origin.seams),
    ]
    return Route(stages, tolerance / origin.unit)


def world_route(
    origin: Origin,
    function: PairFunction,
    central_meridian: float,
    tolerance: float,
    bound: GapBound,
) -> Route:
    """``function`` takes degrees from ``central_meridian`` to metres."""

    def refusal(longitude: float, latitude: float) -> Message:
        x = float(wrap_longitude(longitude + central_meridian))
        return Message("The position ({x:.10g}, {y:.10g}) lies outside the map.", x=x, y=latitude)

    # Locating and projecting share the tolerance when both add vertices.
    share = tolerance / 2 if origin.locate else tolerance
    stages: list[Stage] = [
        *origin.reading(),
        *origin.locating(map_gap(share, function, central_meridian)),
        partial(cut, central_meridian=central_meridian, seams=origin.seams),
        partial(project, function=function, refusal=refusal, tolerance=share, bound=bound),
        partial(repair_along_outline, tolerance=tolerance),
    ]
    return Route(stages, tolerance / origin.unit)
