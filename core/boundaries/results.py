"""What an equidistance line consists of. Coordinates are degrees, lengths metres."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ._groups import Table
from .coasts import Coasts

TURN, JUNCTION, END = "turn", "junction", "end"


class Line(NamedTuple):
    """A connected boundary between two parties, of which ``party_a`` has the lower number.

    An outer limit has its party as ``party_a``, and -1 for the open sea as ``party_b``.
    """

    party_a: int
    party_b: int
    #: Arrays of shape (n, 2), in order; more than one if the line crosses the antimeridian.
    parts: list[Array]
    length: float


@dataclass
class TurningPoints(Table):
    """In order along each line. A junction appears once in each of its lines.

    The controlling base points change at each, but the line need not turn there. A *leg* runs from
    each to the next. A loop has no closing row: its last leg runs to its first point.
    """

    #: An index of the lines.
    line: Array
    #: ``TURN``, ``JUNCTION`` or ``END``.
    kind: Array
    lon: Array
    lat: Array
    #: To the nearest base point of the line's first and second party, without weights.
    distance_a: Array
    distance_b: Array
    #: How much the distances that should be equal differ.
    spread: Array
    #: The most that the point moves per metre of error in one base point; NaN on the coast.
    gain: Array
    #: Of the geodesic to the next turning point, from 0 to 360; NaN at the end of a line.
    azimuth: Array
    #: Along the line to the next turning point; NaN at the end of a line.
    leg: Array
    #: Whether the line curves on the way there.
    curved: Array
    #: Whether it runs there through waters whose nearest point both parties hold.
    tie: Array = field(default_factory=lambda: np.array(False))
    #: The distance that it keeps from one base point or baseline on the way there, or NaN.
    radius: Array = field(default_factory=lambda: np.array(np.nan))
    #: The row of ``Boundary.coasts`` that is the centre of such an arc, or -1.
    centre: Array = field(default_factory=lambda: np.array(-1))

    def __post_init__(self) -> None:
        for name, column in vars(self).items():
            if not np.ndim(column):
                setattr(self, name, np.full(np.shape(self.lon), column))


@dataclass
class Waypoints(Table):
    """Points between the turning points, in order. Geodesics through both redraw the line."""

    #: An index of the turning points: the one at which the leg starts.
    point: Array
    lon: Array
    lat: Array


@dataclass
class Controls(Table):
    """The base points and baselines that fix each turning point, in the order of those."""

    #: An index of the turning points.
    point: Array
    #: The rows of ``Boundary.coasts`` at a baseline's ends; a base point has its row in both.
    start: Array
    end: Array
    #: Its point nearest to the turning point, and the distance from there.
    lon: Array
    lat: Array
    distance: Array


@dataclass
class Boundary:
    lines: list[Line]
    turning_points: TurningPoints
    controls: Controls
    #: The coasts as they were used, with a vertex added to a segment wherever another lies on it.
    coasts: Coasts
    #: The parties that have no base point of their own.
    absent: list[int]
    #: Always 0, as a line leaves the end of a common border by itself.
    closing_legs: int
    #: If there is no line, the least distance between two parties.
    least_distance: float | None
    #: Vertices this near were taken as one: a millimetre.
    snapped: float
    waypoints: Waypoints = field(
        default_factory=lambda: Waypoints(np.zeros(0, np.intp), np.zeros(0), np.zeros(0))
    )
