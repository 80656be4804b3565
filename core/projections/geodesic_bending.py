"""How far a conformal map bends the geodesics from its origin, and how its scale varies.

Hunger judges a map by tau, the angle at the origin between a geodesic's image and its chord.
Here it is measured on real geodesics, without his series.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import HaritaError
from ..geodesic import Geodesics
from .conformal import ConformalMap

_AZIMUTHS = np.linspace(0, 360, 1441)
_RINGS = np.linspace(0, 1, 21)
# Geodesics are good to some nanometres. Hunger's coefficient has three digits only where its
# unit moves the end of the line by this many metres.
_LEAST_OFFSET = 2e-5


@dataclass(frozen=True)
class Bending:
    """Measurements over a disc about the origin. Angles are radians."""

    #: Azimuths round the circle, and at each the angle clockwise from the image to the chord.
    azimuths: Array
    tau: Array
    #: The largest tau as a multiple of eta^2 |tan(lat)| (chord / radius)^3 at the origin; NaN
    #: where that unit vanishes, as on a sphere, at the equator or at a pole.
    coefficient: float
    #: Distances from the origin in metres, and the least and greatest scale factor at each.
    distances: Array
    least_scales: Array
    greatest_scales: Array

    @property
    def tau_max(self) -> float:
        return float(np.abs(self.tau).max())

    @property
    def scale_min(self) -> float:
        return float(self.least_scales.min())

    @property
    def scale_max(self) -> float:
        return float(self.greatest_scales.max())


def measure_bending(projection: ConformalMap, distance: float) -> Bending:
    """Measures within ``distance`` metres of the origin; refuses a disc that the map breaks."""
    ellipsoid, origin_lat = projection.ellipsoid, projection.origin_lat
    origin = math.degrees(projection.origin_lon), math.degrees(origin_lat)
    distances = distance * _RINGS
    lon, lat = np.radians(Geodesics(ellipsoid).direct(*origin, _AZIMUTHS, distances[:, None])[:2])
    scale, _ = projection.factors(lon, lat)
    x, y = projection.forward(lon[-1], lat[-1])
    kept = np.flatnonzero(np.isfinite(x))
    rim = np.append(kept, kept[:1])
    if projection.tears(x[rim], y[rim]).any():
        raise HaritaError(
            "The region holds a pole or the vertex, beyond which this projection has a seam."
        )
    if np.isnan(scale).any():
        raise HaritaError(
            "The region reaches beyond the projection's range, which is {range}.",
            range=projection.range_message(),
        )
    azimuths = np.radians(_AZIMUTHS)
    # The map is conformal and north is up at the origin, so the image leaves at its true azimuth.
    tau = np.angle((y + 1j * x) * np.exp(-1j * azimuths))
    worst = np.abs(tau).argmax()
    chord = math.hypot(x[worst], y[worst])
    eta_squared_tangent = ellipsoid.second_eccentricity_squared * abs(math.sin(2 * origin_lat)) / 2
    unit = eta_squared_tangent * (chord / projection.radius) ** 3
    coefficient = abs(tau[worst]) / unit if unit * chord > _LEAST_OFFSET else math.nan
    return Bending(azimuths, tau, coefficient, distances, scale.min(axis=1), scale.max(axis=1))
