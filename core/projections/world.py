"""What a world projection is: its functions on the unit sphere, and its outline."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..arrays import Array, ArrayLike

#: The radius of the sphere with the area of the WGS 84 ellipsoid, in metres.
EARTH_RADIUS = 6371007.181

#: How far past the outline of a unit-sphere map rounding may put a point that lies on it.
OUTLINE_ROUNDING = 64 * float(np.finfo(float).eps)

PairFunction = Callable[[Array, Array], tuple[Array, Array]]
Jacobian = Callable[[Array, Array], tuple[Array, Array, Array, Array]]


@dataclass(frozen=True)
class WorldProjection:
    """A map of the unit sphere, x east and y north, symmetric about both axes and convex.

    ``forward`` takes degrees from the central meridian (-180 to 180) and latitude. ``inverse``,
    where there is a direct one, gives them back, and NaN outside the outline. ``jacobian`` gives
    dx/dlon, dx/dlat, dy/dlon and dy/dlat, per radian. ``precision`` is how far ``forward`` may
    stray from a smooth function.
    """

    name: str
    forward: PairFunction
    inverse: PairFunction | None = None
    jacobian: Jacobian | None = None
    precision: float = 1e-14


def wrap_longitude(longitude: ArrayLike) -> Array:
    """Into -180 to 180. Both ends stay as they are, also when rounding has overshot them."""
    longitude = np.asarray(longitude, dtype=float)
    turns = np.sign(longitude) * np.ceil((np.abs(longitude) - 180 - 1e-11) / 360)
    return np.clip(longitude - 360 * turns, -180, 180)


def cos_degrees(angle: ArrayLike) -> Array:
    """The cosine, exactly 0 at 90 degrees and with full relative precision beside it."""
    return np.sin(np.radians(90 - np.abs(angle)))


def longitude_on_parallel(x: Array, half_width: Array, slack: ArrayLike = 0.0) -> Array:
    """The longitude on an evenly divided parallel; NaN if ``x`` is over ``slack`` past its end."""
    with np.errstate(divide="ignore", invalid="ignore"):
        longitude = np.where(half_width > 0, 180 * np.clip(x / half_width, -1, 1), 0.0)
    inside = np.abs(x) <= half_width + OUTLINE_ROUNDING + np.asarray(slack)
    return np.where(inside, longitude, np.nan)
