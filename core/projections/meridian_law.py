"""Maps that are defined by how they draw the origin's meridian.

A conformal map is fixed by its law x = F(s) along one line. The Gauss-Krueger coordinate g
continues the meridian arc s into the complex plane, so the whole map is z = F(g). Unlike a series
in isometric latitude, a series in g converges as fast at a pole as at the equator.
"""

from __future__ import annotations

import math

import numpy as np
from numpy.polynomial.polynomial import polyder, polyval

from ..arrays import Array
from ..ellipsoid import Ellipsoid
from .conformal import ConformalMap, only
from .gauss_krueger import GaussKrueger

#: The terms of these laws shrink about as 1/2^n at worst, so the last is below 0.001 mm in range.
DEGREE = 21


class MeridianLawMap(ConformalMap):
    REACH = math.radians(28)

    def __init__(self, ellipsoid: Ellipsoid, origin_lon: float, origin_lat: float) -> None:
        super().__init__(ellipsoid, origin_lon, origin_lat)
        self._gauss_krueger = GaussKrueger(ellipsoid, origin_lon, origin_lat)
        #: z / radius as a power series in g / radius, lowest power first, and the reverse.
        self.law = self._law()
        self.inverse_law = _reverse(self.law)
        #: The range in g / radius.
        self.limit = math.atanh(math.sin(self.REACH))

    def _law(self) -> Array:
        raise NotImplementedError

    def _map(self, w: Array) -> Array:
        return self.radius * _evaluate(self.law, self._arc(w))

    def _unmap(self, z: Array) -> Array:
        # Far out, the series could fold a point back into the range.
        z = only(np.abs(z) < 1.1 * self.limit * self.radius, z / self.radius)
        arc = self._in_range(_evaluate(self.inverse_law, z))
        return self._gauss_krueger._unmap(self.radius * arc)

    def _slope(self, w: Array) -> Array:
        return polyval(self._arc(w), polyder(self.law)) * self._gauss_krueger._slope(w)

    def _arc(self, w: Array) -> Array:
        return self._in_range(self._gauss_krueger._map(w) / self.radius)

    def _in_range(self, arc: Array) -> Array:
        return only(arc.real**2 + arc.imag**2 <= self.limit**2, arc)


def product(*factors: Array) -> Array:
    """The product of power series, cut after ``DEGREE``."""
    result = factors[0]
    for factor in factors[1:]:
        result = np.convolve(result, factor)[: DEGREE + 1]
    return result


def _evaluate(series: Array, value: Array) -> Array:
    """Horner's scheme in place, which halves the time of ``polyval``."""
    total = np.full(value.shape, series[-1], dtype=complex)
    for coefficient in series[-2::-1]:
        total *= value
        total += coefficient
    return total


def _reverse(series: Array) -> Array:
    """The inverse function of a series that begins 0 + 1 x."""
    result, power = np.zeros(DEGREE + 1), series
    missing = np.eye(DEGREE + 1)[1]
    for order in range(1, DEGREE + 1):
        result[order] = missing[order]
        missing = missing - result[order] * power
        power = product(power, series)
    return result
