"""Franz Mayr as a CRS that any QGIS can transform, in both directions.

With sin(theta) = sqrt(2) sin(lat/2), cos(theta) is sqrt(cos lat), so the sinusoidal projection of
theta gives x. Y meets the pole with the same cubic tangency as Mollweide's 2 psi + sin 2 psi, so
the psi that makes the two proportional is a smooth function of theta: a polynomial gives it.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import QgsCoordinateReferenceSystem

from ...core.projections.world import EARTH_RADIUS
from . import mayr_coefficients as coefficients
from .derived import derived_crs

_ROOT2 = math.sqrt(2)
# Keeps x so small that no later step wraps it as a longitude. PROJ's +over cannot do that: in
# some versions it also stops the first step from wrapping.
_SHRINK = 2.0**-20
_ORIGINS = "+fwd_origin=0,0 +inv_origin=0,0"


def mayr_crs(
    central_meridian: float = 0.0, radius: float = EARTH_RADIUS, ellipsoidal: bool = False
) -> QgsCoordinateReferenceSystem:
    # Users' files hold this text: the same arguments must keep giving the same CRS.
    meridian = f"{central_meridian + 0.0:.15g}"
    details = ["ellipsoidal"] * ellipsoidal
    details += [f"central meridian {meridian}"] * (central_meridian != 0)
    details += [f"R = {radius:.15g}"] * (radius != EARTH_RADIUS)
    name = f"Franz Mayr ({', '.join(details)})" if details else "Franz Mayr"

    authalic = _on_y(_odd_polynomial(coefficients.TO_AUTHALIC, coefficients.FROM_AUTHALIC))
    steps = [
        *(authalic if ellipsoidal else []),
        "+inv +proj=eqc +R=2",
        f"+proj=cea +R={_ROOT2!r}",
        # An identity that fails outside the outline, so that rasters draw no ghost copies.
        f"+proj=horner +deg=1 +range={math.pi / _ROOT2 + 1e-12!r} {_ORIGINS} "
        "+fwd_c=0,0,1,0 +inv_c=0,0,1,0",
        f"+proj=affine +s11={_SHRINK!r}",
        "+inv +proj=cea +R=1",
        "+proj=sinu +R=1",
        *_on_y(
            _odd_polynomial(coefficients.TO_PSI, coefficients.FROM_PSI),
            "+inv +proj=eqc +R=1",
            f"+proj=cea +R={_ROOT2!r}",
            "+inv +proj=moll +R=1",
            "+proj=cea +R=1",
        ),
        f"+proj=affine +s11={radius * _ROOT2 / _SHRINK!r} +s22={radius * coefficients.POLE_Y!r}",
    ]
    return derived_crs(name, f"+proj=eqc +R=1 +lon_0={meridian}", steps)


def _on_y(*steps: str) -> list[str]:
    """The steps, with x put aside meanwhile, in either direction."""
    return ["+proj=push +v_1", "+proj=set +v_1=0", *steps, "+proj=set +v_1=0", "+proj=pop +v_1"]


def _odd_polynomial(forward: Sequence[float], inverse: Sequence[float]) -> str:
    forward_text, inverse_text = (
        ",".join(f"0,0,{value!r},0" for value in values) for values in (forward, inverse)
    )
    degree = 2 * len(forward) - 1
    return f"+proj=horner +deg={degree} {_ORIGINS} +fwd_c={forward_text} +inv_c={inverse_text}"
