"""Lagrange's projection: the oblique stereographic map of the Gauss sphere.

It is Hunger's law (4b), for the pencil whose vertex is the origin, and PROJ's ``sterea``.
"""

from __future__ import annotations

import math

from ..arrays import Array
from .gauss_sphere import GaussSphereMap


class Lagrange(GaussSphereMap):
    """
    >>> from ..ellipsoid import HAYFORD
    >>> lagrange = Lagrange(HAYFORD, 0, math.radians(39))
    >>> x, y = lagrange.forward(math.radians(8), math.radians(44))
    >>> f"{x:.2f} {y:.2f}"
    '642564.38 585488.47'
    """

    REACH = math.radians(136)

    def _plane(self, point: Array) -> Array:
        return 2 * self.radius * point

    def _unplane(self, z: Array) -> Array:
        return z / (2 * self.radius)

    def _plane_slope(self, point: Array) -> Array:
        return 2 * self.radius + 0 * point
