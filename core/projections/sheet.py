"""A printed world map: where its projection lies on the sheet, and the way back to degrees."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Array, ArrayLike, floats
from ..errors import HaritaError, Message
from .newton import NewtonInverse
from .sheet_outline import Outline
from .world import WorldProjection, wrap_longitude


class Axes(IntEnum):
    """Where a sheet's x and y point, in the order of the ``AXES`` parameter."""

    EAST_NORTH = 0
    NORTH_EAST = 1
    EAST_SOUTH = 2


_DIRECTIONS = {Axes.EAST_NORTH: (1, 1j), Axes.NORTH_EAST: (1j, 1), Axes.EAST_SOUTH: (1, -1j)}


@dataclass(frozen=True)
class Sheet:
    """The map of the unit sphere, laid on a sheet. Positions on it are complex, x + iy.

    >>> from .hammer import HAMMER
    >>> sheet = Sheet.upright(HAMMER, 50, 200 + 100j)
    >>> [round(float(value), 3) for value in sheet.place(100, 40)]
    [267.933, 137.206]
    """

    projection: WorldProjection
    #: Where the central meridian crosses the equator.
    centre: complex
    #: What one radius along the equator, and one along the central meridian, come to.
    east: complex
    north: complex
    central_meridian: float = 0.0

    @classmethod
    def upright(
        cls,
        projection: WorldProjection,
        radius: float,
        centre: complex = 0j,
        central_meridian: float = 0.0,
        axes: Axes = Axes.EAST_NORTH,
    ) -> Sheet:
        if not 0 < radius < math.inf:
            raise HaritaError("The radius must be positive, not {value}.", value=radius)
        east, north = _DIRECTIONS[axes]
        return cls(projection, centre, radius * east, radius * north, central_meridian)

    @property
    def _determinant(self) -> float:
        return self.east.real * self.north.imag - self.east.imag * self.north.real

    @property
    def radius(self) -> float:
        """In sheet units; of the sphere with the same area, if the sheet is stretched."""
        return math.sqrt(abs(self._determinant))

    @property
    def mirrored(self) -> bool:
        return self._determinant < 0

    @property
    def rotation(self) -> float:
        """Degrees from the x axis towards the y axis, to the eastward equator."""
        return math.degrees(math.atan2(self.east.imag, self.east.real))

    def place(self, longitude: ArrayLike, latitude: ArrayLike) -> tuple[Array, Array]:
        """From degrees to the sheet."""
        longitude, latitude = floats(longitude, latitude)
        relative = wrap_longitude(longitude - self.central_meridian)
        x, y = self.projection.forward(relative, latitude)
        position = self.centre + self.east * x + self.north * y
        return position.real, position.imag

    def to_unit(self, x: Array, y: Array) -> tuple[Array, Array]:
        """From the sheet to the map of the unit sphere."""
        x, y = x - self.centre.real, y - self.centre.imag
        east, north = self.east / self._determinant, self.north / self._determinant
        return north.imag * x - north.real * y, east.real * y - east.imag * x


class SheetInverse:
    """From a sheet to degrees east of its central meridian and latitude.

    A point outside the outline by at most ``tolerance``, a fraction of the map's width, gets the
    outline's nearest place. Any other point without an answer gets NaN.
    """

    def __init__(self, sheet: Sheet, tolerance: float = 0.005, newton: bool = False) -> None:
        projection = sheet.projection
        self.sheet = sheet
        self.outline = Outline(projection)
        #: On the map of the unit sphere: how far the drawing's own arithmetic may stray.
        self.rounding = max(1e-7, 2 * projection.precision)
        #: On the map of the unit sphere: how far outside a point may be.
        self.reach = max(2 * tolerance * self.outline.half_width, self.rounding)
        closed_form = None if newton else projection.inverse
        self._inverse = closed_form or NewtonInverse(projection)
        # A closed form is much faster on arrays that fit the cache; Newton's divides its own.
        self._block = 12_000 if closed_form else 1 << 30

    def __call__(self, x: ArrayLike, y: ArrayLike) -> tuple[Array, Array]:
        return self.snapped(x, y)[:2]

    def snapped(self, x: ArrayLike, y: ArrayLike) -> tuple[Array, Array, float]:
        """Also gives the longest way that a point was moved, in sheet units."""
        x, y = floats(x, y)
        shape = x.shape
        x, y = x.ravel(), y.ravel()
        longitude, latitude = np.empty(len(x)), np.empty(len(x))
        farthest = 0.0
        with np.errstate(all="ignore"):
            for start in range(0, len(x), self._block):
                at = slice(start, start + self._block)
                longitude[at], latitude[at] = self._inverse(*self.sheet.to_unit(x[at], y[at]))
            odd = np.flatnonzero(np.isnan(longitude) | ~(np.abs(latitude) < 89.999))
            if len(odd):
                found = *self.sheet.to_unit(x[odd], y[odd]), longitude[odd], latitude[odd]
                longitude[odd], latitude[odd], farthest = self._settled(*found)
        return longitude.reshape(shape), latitude.reshape(shape), farthest * self.sheet.radius

    def _settled(
        self, x: Array, y: Array, longitude: Array, latitude: Array
    ) -> tuple[Array, Array, float]:
        """For points on the unit sphere's map that have no place yet, or are beside a pole."""
        farthest = 0.0
        missing = np.flatnonzero(np.isnan(longitude + latitude))
        if len(missing):
            *place, distance = self.outline.nearest(x[missing], y[missing])
            near = (distance >= -self.rounding) & (distance <= self.reach)
            longitude[missing], latitude[missing] = np.where(near, place, np.nan)
            farthest = float(distance[near & (distance > self.rounding)].max(initial=0))
        at_top = np.abs(y) >= self.outline.half_height * (1 - 4 * np.finfo(float).eps)
        polar = np.abs(latitude) > np.where(at_top, 89.999, 90 - 1e-9)
        latitude[polar] = np.copysign(90, latitude[polar])
        if not self.outline.half_pole:
            longitude[polar] = 0.0
        return longitude, latitude, farthest

    def refusal(self, x: float, y: float) -> Message:
        """Why a position on the sheet has no place."""
        with np.errstate(all="ignore"):
            unit = np.clip(self.sheet.to_unit(np.array([x]), np.array([y])), -1e100, 1e100)
            distance = float(self.outline.nearest(*unit)[2][0])
        if distance <= self.reach:
            return Message(
                "Newton's method did not converge at the position ({x:.10g}, {y:.10g}).", x=x, y=y
            )
        width = 2 * self.outline.half_width
        return Message(
            "The position ({x:.10g}, {y:.10g}) lies outside the outline by {percent:.3g}% of the "
            "map's width; the edge tolerance is {limit:.3g}%.",
            x=x,
            y=y,
            percent=100 * distance / width,
            limit=round(100 * self.reach / width, 4),
        )
