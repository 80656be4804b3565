"""The Gauss-Krueger (transverse Mercator) map, at unit scale on the central meridian.

Krueger's series in the third flattening n, taken to n^6 as in C. F. F. Karney, "Transverse
Mercator with an accuracy of a few nanometers".
"""

from __future__ import annotations

import math

import numpy as np
from numpy.polynomial.polynomial import polyval

from ..arrays import Array
from ..ellipsoid import Ellipsoid
from ..errors import HaritaError, Message
from .conformal import ConformalMap, complex_array, only

# Row j holds the factors of n^j to n^6 in the coefficient of sin(2 j zeta).
_FROM_SPHERE = (
    (1 / 2, -2 / 3, 5 / 16, 41 / 180, -127 / 288, 7891 / 37800),
    (13 / 48, -3 / 5, 557 / 1440, 281 / 630, -1983433 / 1935360),
    (61 / 240, -103 / 140, 15061 / 26880, 167603 / 181440),
    (49561 / 161280, -179 / 168, 6601661 / 7257600),
    (34729 / 80640, -3418889 / 1995840),
    (212378941 / 319334400,),
)
_TO_SPHERE = (
    (-1 / 2, 2 / 3, -37 / 96, 1 / 360, 81 / 512, -96199 / 604800),
    (-1 / 48, -1 / 15, 437 / 1440, -46 / 105, 1118711 / 3870720),
    (-17 / 480, 37 / 840, 209 / 4480, -5569 / 90720),
    (-4397 / 161280, 11 / 504, 830251 / 7257600),
    (-4583 / 161280, 108847 / 3991680),
    (-20648693 / 638668800,),
)
# At this flattening the omitted terms reach 0.01 mm at the edge of the range.
_FLATTEST = 1 / 100


class GaussKrueger(ConformalMap):
    """Northings count from the origin. The range is a strip that runs on over both poles."""

    REACH = math.radians(36)
    _LENGTH = math.radians(135)

    def __init__(self, ellipsoid: Ellipsoid, origin_lon: float, origin_lat: float) -> None:
        super().__init__(ellipsoid, origin_lon, origin_lat)
        if ellipsoid.flattening > _FLATTEST:
            raise HaritaError(
                "This projection needs a flattening of at most 1/{limit:g}, but that of "
                "{ellipsoid} is 1/{value:.4g}.",
                limit=1 / _FLATTEST,
                ellipsoid=ellipsoid.name,
                value=1 / ellipsoid.flattening,
            )
        n = ellipsoid.third_flattening
        self._from_sphere, self._to_sphere = (
            [n**j * polyval(n, row) for j, row in enumerate(table, 1)]
            for table in (_FROM_SPHERE, _TO_SPHERE)
        )
        self._rectifying_radius = (
            ellipsoid.semimajor_axis / (1 + n) * polyval(n**2, (1, 1 / 4, 1 / 64, 1 / 256))
        )
        origin = self._spherical(self._isometric(origin_lon, origin_lat))
        self._origin = float(_add_sines(origin, self._from_sphere).real)

    def range_message(self) -> Message:
        return Message(
            "within {km:.0f} km of the central meridian, and at most 45° beyond a pole",
            km=self._reach_km(),
        )

    def _map(self, w: Array) -> Array:
        zeta = _add_sines(self._spherical(w), self._from_sphere)
        return self._rectifying_radius * (zeta - self._origin)

    def _unmap(self, z: Array) -> Array:
        zeta = z / self._rectifying_radius + self._origin
        # Far out, the series could fold a point back into the range.
        zeta = self._in_range(_add_sines(only(np.abs(zeta.imag) < 1, zeta), self._to_sphere))
        across, along = np.sinh(zeta.imag), np.cos(zeta.real)
        q = np.arcsinh(np.sin(zeta.real) / np.hypot(across, along))
        return complex_array(q, np.arctan2(across, along))

    def _slope(self, w: Array) -> Array:
        cosine = np.cos(2 * self._spherical(w))
        factors = [2 * j * value for j, value in enumerate(self._from_sphere, 1)]
        first, second = _clenshaw(cosine, factors)
        return self._rectifying_radius * (1 + first * cosine - second) / np.cosh(w)

    def _spherical(self, w: Array) -> Array:
        """The transverse Mercator map of the conformal sphere."""
        north = np.arctan2(np.sinh(w.real), np.cos(w.imag))
        return self._in_range(complex_array(north, np.arctanh(np.sin(w.imag) / np.cosh(w.real))))

    def _in_range(self, zeta: Array) -> Array:
        width = math.atanh(math.sin(self.REACH))
        return only((np.abs(zeta.imag) <= width) & (np.abs(zeta.real) <= self._LENGTH), zeta)


def _add_sines(zeta: Array, coefficients: list[float]) -> Array:
    """zeta + the sum of c_j sin(2 j zeta), with two real functions for the two complex ones."""
    tangent, growth = np.tan(zeta.real), np.exp(2 * zeta.imag)
    twice_cos_squared = 2 / (1 + tangent**2)
    sin, cos = tangent * twice_cos_squared, twice_cos_squared - 1
    cosh = (growth + 1 / growth) / 2
    sinh = growth - cosh
    first, _ = _clenshaw(complex_array(cos * cosh, -sin * sinh), coefficients)
    return zeta + first * complex_array(sin * cosh, cos * sinh)


def _clenshaw(cosine: Array, coefficients: list[float]) -> tuple[Array, Array]:
    twice = 2 * cosine
    first, second = np.array(coefficients[-1] + 0j), np.array(0j)
    for value in coefficients[-2::-1]:
        following = twice * first
        following -= second
        following += value
        first, second = following, first
    return first, second
