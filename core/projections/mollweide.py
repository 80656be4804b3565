"""Mollweide's projection: x = 2 sqrt(2) lon cos(t)/pi, y = sqrt(2) sin t, 2t + sin 2t = pi sin lat.

That equation has a triple root at the pole, so it is solved in complements: with u = pi - 2t and
the polar distance d it reads u - sin u = 2 pi sin^2(d/2), which loses no digits there.
"""

from __future__ import annotations

import math

import numpy as np
from numpy.polynomial import chebyshev

from ..arrays import Array
from .world import OUTLINE_ROUNDING, WorldProjection, cos_degrees

_ROOT2 = math.sqrt(2)
_EXCESS = [(-1) ** k / math.factorial(2 * k + 3) for k in range(13)]


def _polynomial(coefficients: list[float], variable: Array) -> Array:
    total = np.full_like(variable, coefficients[-1])
    for coefficient in coefficients[-2::-1]:
        total *= variable
        total += coefficient
    return total


def _excess(u: Array) -> Array:
    """u - sin u for u up to pi, by its series: the difference would cancel."""
    s = u * u
    return _polynomial(_EXCESS, s) * s * u


def _reversion(terms: int) -> list[float]:
    """u/w as a polynomial, where w^3 = 6 (u - sin u), in w^2 scaled to the range -1 to 1.

    The function is analytic out to u = 2 pi, so each term gains a factor of four.
    """
    nodes = chebyshev.chebpts1(4 * terms)
    w = _EQUATOR * np.sqrt((nodes + 1) / 2)
    u = w
    for _ in range(8):
        u = u - (_excess(u) - w**3 / 6) / (2 * np.sin(u / 2) ** 2)
    return chebyshev.cheb2poly(chebyshev.chebfit(nodes, u / w, terms - 1)).tolist()


_EQUATOR = (6 * math.pi) ** (1 / 3)
_REVERSION = _reversion(26)


def _auxiliary(latitude: Array) -> tuple[Array, Array]:
    """cos t and sin t."""
    w = np.cbrt(12 * np.pi * np.sin(np.radians(90 - np.abs(latitude)) / 2) ** 2)
    half = w / 2 * _polynomial(_REVERSION, w * w * (2 / _EQUATOR**2) - 1)
    return np.sin(half), np.sign(latitude) * np.abs(np.cos(half))


def forward(longitude: Array, latitude: Array) -> tuple[Array, Array]:
    cosine, sine = _auxiliary(latitude)
    return _ROOT2 / 90 * longitude * cosine, _ROOT2 * sine


def inverse(x: Array, y: Array) -> tuple[Array, Array]:
    inside = x * x + 4 * y * y <= 8 + 8 * OUTLINE_ROUNDING
    sine = np.where(inside, np.minimum(np.abs(y) / _ROOT2, 1), np.nan)
    half_distance = np.arcsin(np.sqrt(_excess(2 * np.arccos(sine)) * (0.5 / np.pi)))
    half_width = np.sqrt(8 * (1 - sine) * (1 + sine))
    # Rounding may put x past the end of its parallel, which at a pole has no length.
    longitude = 180 * (x / np.maximum(half_width, np.abs(x) + np.finfo(float).tiny))
    longitude *= sine != 1
    return longitude, np.sign(y) * (90 - 360 / np.pi * half_distance)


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
