"""Roussilhe's projection: z = 2R tan(g / 2R), where g is the Gauss-Krueger coordinate.

The origin's meridian is drawn as the stereographic map draws it on a sphere of radius R.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from .meridian_law import DEGREE, MeridianLawMap, product


class Roussilhe(MeridianLawMap):
    def _law(self) -> Array:
        # F = 2 tan(g/2) obeys F' = 1 + F^2/4.
        law = np.eye(DEGREE + 1)[1]
        for order in range(2, DEGREE):
            law[order + 1] = product(law, law)[order] / (4 * (order + 1))
        return law
