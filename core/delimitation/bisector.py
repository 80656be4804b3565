"""The bisector of two coastal fronts, and the perpendicular to one. Degrees and metres."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array, ArrayLike
from ..ellipsoid import WGS84, Ellipsoid
from ..errors import HaritaError
from ..geodesic import Geodesics
from ._edges import SAME_POINT
from ._track import Track, where

#: As a share of the fronts' mean length: a start this near them is on them, as if clicked there.
_ON_THE_FRONT = 0.01
#: Radians. A quarter of the way round the Earth, every direction is perpendicular to a front.
_FARTHEST_START = math.radians(45)
#: Each step leaves about the flattening of the last one's error.
_FOOT_STEPS = 6


class Bisector(NamedTuple):
    #: At the start, from 0 to 360.
    azimuth: float
    #: For each front, the azimuth that it has there, from its first point towards its last.
    fronts: tuple[float, ...]


def bisector(
    fronts: Sequence[ArrayLike], start: ArrayLike, ellipsoid: Ellipsoid = WGS84
) -> Bisector:
    """A front is the geodesic between the first and last of its rows of longitude and latitude.

    Its azimuth at ``start`` is square to the geodesic from there that meets it at a right angle.
    The line runs between two fronts, and away from where they meet; from that point itself it
    halves the angle over 180°. It runs away from one front, and from a point on it to its right.

    >>> round(bisector([[(0, 0), (0, 1)], [(0, 0), (1, 0)]], (0, 0)).azimuth, 9)
    225.0
    """
    if len(fronts) not in (1, 2):
        raise HaritaError("Give one or two coastal fronts, not {count}.", count=len(fronts))
    geodesics, point = Geodesics(ellipsoid), np.asarray(start, float)
    ends = np.array([np.asarray(front, float)[[0, -1]] for front in fronts])
    azimuths = tuple(_azimuth_at(front, point, geodesics) for front in ends)

    # A plane about the start, in which the argument of a number is an azimuth.
    quarters = np.array([Track(front, geodesics, math.inf, multiple=4).points for front in ends])
    towards, _, metres = geodesics.inverse(*point, *np.moveaxis(quarters, -1, 0))
    z = metres * np.exp(1j * np.radians(towards))
    near = _ON_THE_FRONT * np.abs(z[:, -1] - z[:, 0]).mean()
    if len(z) == 1:
        azimuth = azimuths[0] + 90
        ahead = (z[0, np.abs(z[0]).argmin()] / _unit(azimuth)).real
        return Bisector(_in_one_turn(azimuth + 180 * (ahead > near)), azimuths)

    mean = sum(azimuths) / 2
    azimuth = max(mean, mean + 90, key=lambda azimuth: _clearance(z[:, 1:-1] / _unit(azimuth)))
    if math.sin(math.radians(azimuth - azimuths[0])) < 0:
        azimuth += 180
    tips = z[:, [0, -1]] / _unit(azimuth)
    first, second = divmod(int(np.abs(tips[0, :, None] - tips[1]).argmin()), 2)
    ahead = (tips[0, first] + tips[1, second]).real / 2
    if abs(ahead) <= near:
        ahead = (tips[0, 1 - first] + tips[1, 1 - second]).real / 2 - ahead
    return Bisector(_in_one_turn(azimuth + 180 * (ahead > SAME_POINT)), azimuths)


def _azimuth_at(front: Array, point: Array, geodesics: Geodesics) -> float:
    """The front's azimuth at the foot of the perpendicular from ``point``, carried along that."""
    initial, _, metres = geodesics.inverse(*front[0], *front[1])
    if metres < SAME_POINT:
        raise HaritaError(
            "The front at latitude {lat:.6f}, longitude {lon:.6f} ends where it starts, so it has "
            "no direction.",
            **where(front[0]),
        )
    radius, along = geodesics.ellipsoid.mean_radius, metres / 2
    for _ in range(_FOOT_STEPS):
        lon, lat, back = geodesics.direct(front[0, 0], front[0, 1], initial, along)
        leaving, returning, distance = geodesics.inverse(lon, lat, *point)
        if distance > _FARTHEST_START * radius:
            raise HaritaError(
                "The start, at latitude {lat:.6f}, longitude {lon:.6f}, is {km:.0f} km from a "
                "front. Check its CRS and the order of its coordinates.",
                km=distance / 1000,
                **where(point),
            )
        turn = math.radians(leaving - back - 180)
        along += radius * math.atan(math.tan(distance / radius) * math.cos(turn))
    return _in_one_turn(back + returning - leaving)


def _clearance(fronts: Array) -> float:
    """How well the real axis runs between two fronts; negative if it does not."""
    first, second = fronts.imag
    return max(min(first.min(), -second.max()), min(second.min(), -first.max()))


def _in_one_turn(azimuth: float) -> float:
    """Rounding does not make north 360."""
    return round(float(azimuth), 10) % 360


def _unit(azimuth: float) -> complex:
    return complex(np.exp(1j * math.radians(azimuth)))
