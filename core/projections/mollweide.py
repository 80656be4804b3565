"""Mollweide's projection: x = 2 sqrt(2) lon cos(t)/pi, y = sqrt(2) sin t, 2t + sin 2t = pi sin lat.

That equation has a triple root at the pole, so it is solved in complements: with u = pi - 2t and
the polar distance d it reads u - sin u = 2 pi sin^2(d/2), which loses no digits there.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from .world import OUTLINE_ROUNDING, WorldProjection, cos_degrees, longitude_on_parallel

_ROOT2 = math.sqrt(2)


def _excess(u: Array) -> Array:
    """u - sin u, by its series where the difference would cancel."""
    s = u * u
    series = u * s / 6 * (1 - s / 20 * (1 - s / 42 * (1 - s / 72 * (1 - s / 110))))
    return np.where(u < 0.2, series, u - np.sin(u))


def _auxiliary(latitude: Array) -> tuple[Array, Array]:
    """cos t and sin t."""
    target = 2 * np.pi * np.sin(np.radians(90 - np.abs(latitude)) / 2) ** 2
    u = np.cbrt(6 * target)
    s = u * u
    u = u * (1 + s * (1 / 60 + s * (1 / 1400 + s * (1 / 25200 + s / 241000))))
    # The reverted series is within 1e-3, and each Newton step squares that.
    for _ in range(3):
        u = u - (_excess(u) - target) / np.maximum(2 * np.sin(u / 2) ** 2, np.finfo(float).tiny)
    return np.sin(u / 2), np.sign(latitude) * np.cos(u / 2)


def forward(longitude: Array, latitude: Array) -> tuple[Array, Array]:
    cosine, sine = _auxiliary(latitude)
    return _ROOT2 / 90 * longitude * cosine, _ROOT2 * sine


def inverse(x: Array, y: Array) -> tuple[Array, Array]:
    inside = x * x / 8 + y * y / 2 <= 1 + OUTLINE_ROUNDING
    sine = np.where(inside, np.minimum(np.abs(y) / _ROOT2, 1), np.nan)
    half = np.arccos(sine)
    distance = 2 * np.arcsin(np.sqrt(_excess(2 * half) / (2 * np.pi)))
    longitude = longitude_on_parallel(x, 2 * _ROOT2 * np.sin(half), np.inf)
    return longitude, np.sign(y) * (90 - np.degrees(distance))


def jacobian(longitude: Array, latitude: Array) -> tuple[Array, Array, Array, Array]:
    """The paper's 3 by 3 Jacobian, with t eliminated through its third row."""
    cosine, sine = _auxiliary(latitude)
    rate = np.pi * cos_degrees(latitude) / (4 * cosine * cosine)
    return (
        2 * _ROOT2 / np.pi * cosine,
        -_ROOT2 / 90 * longitude * sine * rate,
        np.zeros_like(rate),
        _ROOT2 * cosine * rate,
    )


MOLLWEIDE = WorldProjection("Mollweide", forward, inverse, jacobian)
