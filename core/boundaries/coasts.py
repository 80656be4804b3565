"""The base points of all parties."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Protocol

import numpy as np

from ..arrays import Array, ArrayLike
from ..errors import HaritaError
from ._groups import Table

#: The shortest range, reach or breadth of a zone, in metres.
MIN_DISTANCE = 1.0
#: The longest distance from the coasts, in metres, at which lines are computed: 3000 M.
MAX_DISTANCE = 3000 * 1852.0
#: The same with half effect, which needs its two lines out to twice as far.
MAX_HALF_EFFECT_DISTANCE = 2000 * 1852.0
#: The largest ratio of two weights.
MAX_WEIGHT_RATIO = 1000.0
#: The finest and the coarsest tolerance of a drawn line, in metres.
TOLERANCE_LIMITS = (0.001, 10000.0)


@dataclass
class Coasts(Table):
    """One row for each vertex. Build it with ``Coasts.of``."""

    lon: Array
    lat: Array
    #: Parties are numbered from 0.
    party: Array
    #: Whether the coast runs on from this vertex to the next row's.
    joined: Array
    #: Distances are divided by it.
    weight: Array
    #: 1, 0.5 or 0.
    effect: Array
    #: The caller's number for the feature that the vertex belongs to.
    feature: Array
    #: Metres beyond which the vertex claims nothing; infinite if it is left out.
    reach: Array = field(default_factory=lambda: np.array(np.inf))

    def __post_init__(self) -> None:
        if not np.ndim(self.reach):
            self.reach = np.full(np.shape(self.lon), self.reach)

    @classmethod
    def of(
        cls,
        lon: ArrayLike,
        lat: ArrayLike,
        party: ArrayLike,
        joined: ArrayLike = False,
        weight: ArrayLike = 1.0,
        effect: ArrayLike = 1.0,
        feature: ArrayLike = 0,
        reach: ArrayLike = np.inf,
    ) -> Coasts:
        """Checks the columns; one value stands for all rows. Coordinates are degrees."""
        kinds = (float, float, np.int32, bool, float, float, np.int32, float)
        given = (lon, lat, party, joined, weight, effect, feature, reach)
        columns = np.broadcast_arrays(*map(np.asarray, given))
        coasts = cls(*(np.array(column, kind).ravel() for column, kind in zip(columns, kinds)))
        if not (np.isfinite(coasts.lon) & (np.abs(coasts.lat) <= 90)).all():
            raise HaritaError("A point is not on the Earth: check its coordinates and the CRS.")
        if (coasts.party < 0).any():
            raise HaritaError("Parties are numbered from 0.")
        if not (np.isfinite(coasts.weight) & (coasts.weight > 0)).all():
            raise HaritaError("Every weight must be a positive number.")
        if len(coasts) and coasts.weight.max() > MAX_WEIGHT_RATIO * coasts.weight.min():
            raise HaritaError(
                "The largest weight may be at most {limit:g} times the smallest, "
                "but they are {largest:g} and {smallest:g}.",
                limit=MAX_WEIGHT_RATIO,
                largest=coasts.weight.max(),
                smallest=coasts.weight.min(),
            )
        if not np.isin(coasts.effect, (0, 0.5, 1)).all():
            raise HaritaError("Every effect must be 1, 0.5 or 0.")
        if not (coasts.reach >= MIN_DISTANCE).all():
            raise HaritaError("Every reach must be at least {limit:g} m.", limit=MIN_DISTANCE)
        coasts.joined[-1:] = False
        for column in (coasts.party, coasts.weight, coasts.effect, coasts.reach):
            coasts.joined[:-1] &= column[1:] == column[:-1]
        return coasts


class Land(Protocol):
    """Land as it is drawn: edges are straight in longitude and latitude, within ±180°."""

    def crossings(self, line: Array) -> Array:
        """Where a line of shape (n, 2) meets the land's edges, as an array of shape (m, 2)."""

    def covers(self, lon: Array, lat: Array) -> Array:
        """Whether each point is on land or on its edge."""
