"""The three approximations of Mayr's Y in the paper of Öztan, İpbüker and Uluğtekin.

Each takes latitudes from 0 to 90 degrees. The coefficients come from the recurrence for the
derivatives of sqrt(cos u), because three of the printed derivatives are wrong.
"""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np
from numpy.polynomial import polynomial

from ..arrays import Array


@lru_cache(maxsize=1)
def _taylor_table() -> Array:
    """Column k holds the Taylor polynomial of Y about k degrees, to the 11th power."""
    origins = np.radians(np.arange(90.0))
    table = np.zeros((12, 90))
    # The k-th derivative of f = sqrt(cos u) is f P(tan u) / 2^k.
    factor = np.array([1.0])
    for k in range(11):
        derivative = np.sqrt(np.cos(origins)) * polynomial.polyval(np.tan(origins), factor) / 2**k
        table[k + 1] = derivative / math.factorial(k + 1)
        factor = polynomial.polysub(
            polynomial.polymul([2, 0, 2], polynomial.polyder(factor)), polynomial.polymulx(factor)
        )
    table[0, 1:] = np.cumsum(polynomial.polyval(math.radians(1), table))[:-1]
    return table


def _about(origin: Array, latitude: Array) -> Array:
    offset = np.radians(latitude - origin)
    return polynomial.polyval(offset, _taylor_table()[:, origin], tensor=False)


def stepped_taylor(latitude: Array) -> Array:
    """Equation 15: a Taylor series for each whole degree, summed from the equator."""
    return _about(np.minimum(np.nan_to_num(latitude), 89).astype(np.intp), latitude)


def two_piece(latitude: Array) -> Array:
    """Equations 17 to 19: one polynomial about 32 degrees, and from 75 degrees one about 75."""
    return _about(np.where(latitude < 75, 32, 75), latitude)


def maclaurin(latitude: Array) -> Array:
    """Equation 16: the series about the equator, to the 9th power."""
    return polynomial.polyval(np.radians(latitude), _taylor_table()[:10, 0])
