"""The oblique Mercator map of the Gauss sphere: Hunger's law (4c).

The pencil's vertex is moved, along the great circle from the origin, to a quarter circle away.
Its great circles become parallel lines, and the scale is true along the great circle that crosses
them at right angles through the origin.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from .conformal import logarithm, only
from .gauss_sphere import PencilMap


class ObliqueMercator(PencilMap):
    REACH = math.radians(82)

    def _plane(self, point: Array) -> Array:
        turned = point / self._heading
        return self.radius * self._heading * logarithm((1 + turned) / (1 - turned))

    def _unplane(self, z: Array) -> Array:
        half = z / (2 * self.radius * self._heading)
        # The map repeats sideways, and a point on a copy is no point of the globe.
        return only(np.abs(half.imag) < math.pi / 2, self._heading * np.tanh(half))

    def _plane_slope(self, point: Array) -> Array:
        return 2 * self.radius / (1 - (point / self._heading) ** 2)
