"""What a coastline consists of. Coordinates are degrees, lengths metres."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from ..arrays import Array
from ..boundaries.coasts import Coasts

#: A shell and its holes: closed rings of shape (n, 2), whose edges are straight in degrees.
Polygon = list[Array]

#: A gap that was closed, although it may be water.
CLOSED = "closed"
#: A gap that was left as water, although it may be a sliver.
OPEN = "open"
#: Land that two parties hold, by more than the snapping distance.
OVERLAP = "overlap"
#: Two copies of a border of land that reaches a pole, where they may not have been joined.
POLAR = "polar"
#: A border along which a closed line runs. To have it joined, give its inside as land too.
OUTLINES = "outlines"


class Place(NamedTuple):
    """A place between two parties, of which ``party_a`` has the lower number."""

    party_a: int
    party_b: int
    lon: float
    lat: float
    #: At a border's end, the snapping distance. At a doubt, the width of the gap or the overlap.
    metres: float


@dataclass
class Coastline:
    #: The shores. Each land border ends in one vertex, which both its parties hold.
    coasts: Coasts
    #: The land, joined. Near the antimeridian, its longitudes run on past 180.
    land: list[Polygon]
    #: Where land borders meet the water.
    ends: list[Place]
    #: One of the kinds above, with its place. Two parties have only one overlap.
    doubts: list[tuple[str, Place]]
    #: The largest snapping distance between two parties.
    snap: float
