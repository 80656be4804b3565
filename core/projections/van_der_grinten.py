"""Van der Grinten's first projection: the world in a circle, with circular meridians and parallels.

The textbook's formulas, which PROJ uses, divide by the longitude and the latitude and lose their
digits beside both axes. These come from the two circles instead. On the map of radius 1, with
u = lon / 180, t the parallel's height on the central meridian and r the distance from the centre:

    meridian    u (1 - r^2) = (1 - u^2) x
    parallel    y (1 + t^3) = t + r^2 t^2,   where 2 t / (1 + t^2) = lat / 90
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from .world import OUTLINE_ROUNDING, WorldProjection

# Added to a divisor that is 0 only at a pole, where the dividend is 0 too.
_TINY = float(np.finfo(float).tiny)


def forward(longitude: Array, latitude: Array) -> tuple[Array, Array]:
    u, rise, rest = longitude / 180, np.abs(latitude) / 90, (90 - np.abs(latitude)) / 90
    t = rise / (1 + np.sqrt(rest * (1 + rise)))
    on_outline, sag = rise / (1 + rest), t * t / (1 + t * t * t)
    # The circles meet at x = u v and y = on_outline - slope v, where a v^2 + b v = c.
    inward = (1 - u) * (1 + u)
    slope = inward * sag
    a, b, c = u * u + slope * slope, inward * (1 - 2 * on_outline * sag), 4 * rest / (1 + rest) ** 2
    v = 2 * c / (b + np.sqrt(b * b + 4 * a * c) + _TINY)
    return np.pi * u * v, np.copysign(np.pi * (on_outline - slope * v), latitude)


def inverse(x: Array, y: Array) -> tuple[Array, Array]:
    east, north = x / np.pi, np.abs(y) / np.pi
    square = east * east + north * north
    square = np.where(square > 1 + OUTLINE_ROUNDING, np.nan, np.minimum(square, 1))
    u = 2 * east / (1 - square + np.hypot(1 - square, 2 * east) + _TINY)
    # The parallel's equation as a cubic in z = y / t, whose largest root is the one on the map.
    size = np.sqrt(1 + 3 * square * north)
    cosine = (2 + 9 * square * north - 27 * north**3) / (2 * size**3)
    z = (1 + 2 * size * np.cos(np.arccos(np.clip(cosine, -1, 1)) / 3)) / 3
    return 180 * u, np.copysign(np.minimum(180 * north * z / (z * z + north * north), 90), y)


# Beside a pole, the last bit of a latitude is worth 6e-8 on the map.
VAN_DER_GRINTEN = WorldProjection("Van der Grinten", forward, inverse, precision=1e-7)
