"""The distortion of a world projection over a region, as a few numbers."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from .regions import HIGHEST_LATITUDE, Region
from .tissot import Distortion, distortion
from .world import WorldProjection

# Nearer to a pole, PROJ's iterations are too coarse to be differentiated.
_LAST_LATITUDE = 89.9


class MeanDistortion(NamedTuple):
    """Means are weighted by area; a and b are the semi-axes of Tissot's ellipse."""

    #: The mean and the maximum of the largest change of an angle, in degrees. The maximum is
    #: taken up to ``HIGHEST_LATITUDE``, unless the whole region lies beyond it.
    omega_mean: float
    omega_max: float
    #: The root mean square of ln(a b). That of a b - 1 is infinite if the pole is a line.
    area_rms: float
    #: Airy and Kavrayskiy's criterion: the root of the mean of (ln(a)^2 + ln(b)^2) / 2.
    airy_kav: float


def mean_distortion(projection: WorldProjection, region: Region) -> MeanDistortion:
    local = smooth_distortion(projection, region.lon, region.lat)
    weight = region.weight / region.weight.sum()
    major, minor = np.log(local.major), np.log(local.minor)
    counted = region.lat <= HIGHEST_LATITUDE
    return MeanDistortion(
        omega_mean=float(weight @ local.omega),
        omega_max=float(local.omega[counted if weight[counted].any() else ...].max()),
        area_rms=math.sqrt(weight @ (major + minor) ** 2),
        airy_kav=math.sqrt(weight @ (major**2 + minor**2) / 2),
    )


def smooth_distortion(projection: WorldProjection, lon: Array, lat: Array) -> Distortion:
    """``distortion`` at any northern latitude, kept off the places where differences fail.

    PROJ's Robinson projection has a small step at every multiple of 5 degrees.
    """
    lat = np.minimum(lat, _LAST_LATITUDE)
    if projection.precision > 1e-6:
        joint = 5 * np.round(lat / 5)
        beside = np.abs(lat - joint) < 0.002
        lat = np.where(beside, joint + np.where(lat > joint, 0.002, -0.002), lat)
    return distortion(projection, lon, lat)
