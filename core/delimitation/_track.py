"""Lines in short steps on the ellipsoid. Points are rows of longitude and latitude."""

from __future__ import annotations

import math
from functools import cached_property
from typing import Union

import numpy as np

from ..arrays import Array
from ..ellipsoid import Ellipsoid
from ..geodesic import Geodesics
from ..rhumb import Rhumbs
from ._edges import Edges

#: Metres. A chord of this length sinks by 8 cm, and is 0.3 mm at most to the side of its geodesic.
LONGEST_STEP = 2000.0

Solver = Union[Geodesics, Rhumbs]


class Track:
    """The legs between ``corners``, each in a ``multiple`` of equal steps up to ``step`` metres."""

    def __init__(
        self, corners: Array, solver: Solver, step: float = LONGEST_STEP, multiple: int = 1
    ) -> None:
        self._corners, self._solver = corners, solver
        self._azimuth, _, self._length = solver.inverse(*corners[:-1].T, *corners[1:].T)
        steps = multiple * np.maximum(np.ceil(self._length / step / multiple), 1).astype(np.intp)
        #: For each point, where it is: 2.5 is half way from the third corner to the fourth.
        self.places = np.interp(
            np.arange(steps.sum() + 1), np.append(0, np.cumsum(steps)), np.arange(len(corners))
        )
        self.points = self.at(self.places)

    @cached_property
    def xyz(self) -> Array:
        return cartesian(self.points, self._solver.ellipsoid)

    @cached_property
    def edges(self) -> Edges:
        return Edges([self.xyz])

    def place(self, edge: Array, along: Array) -> Array:
        return self.places[edge] + along * (self.places[edge + 1] - self.places[edge])

    def at(self, places: Array) -> Array:
        leg = places.astype(np.intp)
        points, between = self._corners[leg], places > leg
        leg, share = leg[between], (places - leg)[between]
        lon, lat = points[between].T
        reached = self._solver.direct(lon, lat, self._azimuth[leg], share * self._length[leg])
        points[between] = np.column_stack(reached[:2])
        return points


def cartesian(points: Array, ellipsoid: Ellipsoid) -> Array:
    return ellipsoid.cartesian(*np.radians(points.T))


def position_keys(points: Array) -> Array:
    """Numbers that are equal for points that agree to 0.1 mm, whatever their turn of longitude."""
    lon, lat = np.round(points.T * 1e9)
    return lon % 360e9 + 1j * lat


def step_for_sag(sag: float, radius: float) -> float:
    """The chord, up to the longest step, that an arc of this radius leaves by ``sag``."""
    return min(math.sqrt(8 * radius * sag), LONGEST_STEP)


def where(point: Array) -> dict[str, float]:
    """A position, as the values of a message."""
    return {"lon": (point[0] + 180) % 360 - 180, "lat": point[1]}
