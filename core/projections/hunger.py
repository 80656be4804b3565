"""Hunger's own projection: the origin's meridian obeys his law (4b) on the ellipsoid itself.

The law is m F' = F, where m(s) is the reduced length of the meridian from the origin. It solves
Jacobi's equation m'' + K m = 0, with K the Gaussian curvature at the distance s.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from .meridian_law import DEGREE, MeridianLawMap, product


class Hunger(MeridianLawMap):
    def _law(self) -> Array:
        reduced_length = self._reduced_length()
        law = np.eye(DEGREE + 1)[1]
        for order in range(2, DEGREE + 1):
            known = sum(i * law[i] * reduced_length[order + 1 - i] for i in range(1, order))
            law[order] = -known / (order - 1)
        return law

    def _reduced_length(self) -> Array:
        """m as a power series in s, both in units of the radius."""
        e2 = self.ellipsoid.eccentricity_squared
        # The series of sin(lat), cos(lat) and W = a/N, with dlat/ds = 1/M = rate W^3.
        sine, cosine, w, length = np.zeros((4, DEGREE + 2))
        sine[0], cosine[0] = math.sin(self.origin_lat), math.cos(self.origin_lat)
        w[0] = math.sqrt(1 - e2 * sine[0] ** 2)
        length[1] = 1
        rate = self.radius / (self.ellipsoid.semimajor_axis * (1 - e2))
        for order in range(DEGREE):
            step = rate / (order + 1)
            sine[order + 1] = step * product(cosine, w, w, w)[order]
            cosine[order + 1] = -step * product(sine, w, w, w)[order]
            w[order + 1] = -step * e2 * product(sine, cosine, w, w)[order]
            bending = product(length, w, w, w, w)[order] / w[0] ** 4
            length[order + 2] = -bending / ((order + 1) * (order + 2))
        return length
