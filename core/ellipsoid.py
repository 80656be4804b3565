"""Reference ellipsoids."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .arrays import Array, ArrayLike
from .errors import HaritaError


@dataclass(frozen=True)
class Ellipsoid:
    """An oblate ellipsoid of revolution, or a sphere. Lengths are metres, latitudes radians.

    >>> round(WGS84.semiminor_axis, 4)
    6356752.3142
    """

    name: str
    semimajor_axis: float
    flattening: float

    def __post_init__(self) -> None:
        if not 0 < self.semimajor_axis < math.inf:
            raise HaritaError(
                "The semimajor axis must be positive, not {value}.", value=self.semimajor_axis
            )
        if not 0 <= self.flattening < 1:
            raise HaritaError(
                "The flattening must be at least 0 and below 1, not {value}.", value=self.flattening
            )

    @property
    def semiminor_axis(self) -> float:
        return self.semimajor_axis * (1 - self.flattening)

    @property
    def eccentricity_squared(self) -> float:
        return self.flattening * (2 - self.flattening)

    @property
    def eccentricity(self) -> float:
        return math.sqrt(self.eccentricity_squared)

    @property
    def second_eccentricity_squared(self) -> float:
        return self.eccentricity_squared / (1 - self.eccentricity_squared)

    @property
    def third_flattening(self) -> float:
        return self.flattening / (2 - self.flattening)

    @property
    def mean_radius(self) -> float:
        return (2 * self.semimajor_axis + self.semiminor_axis) / 3

    @property
    def authalic_radius(self) -> float:
        """The radius of the sphere that has the same area."""
        e = self.eccentricity
        ratio = math.atanh(e) / e if e else 1.0
        return math.sqrt((self.semimajor_axis**2 + self.semiminor_axis**2 * ratio) / 2)

    def prime_vertical_radius(self, latitude: ArrayLike) -> Array:
        """N, the radius of curvature from east to west."""
        return self.semimajor_axis / np.sqrt(1 - self.eccentricity_squared * np.sin(latitude) ** 2)

    def meridian_radius(self, latitude: ArrayLike) -> Array:
        """M, the radius of curvature from north to south."""
        cube = self.prime_vertical_radius(latitude) ** 3
        return cube * (1 - self.eccentricity_squared) / self.semimajor_axis**2

    def cartesian(
        self, longitude: ArrayLike, latitude: ArrayLike, height: ArrayLike = 0.0
    ) -> Array:
        """Earth-centred x, y, z along a new last axis, from radians and ellipsoidal height."""
        normal = self.prime_vertical_radius(latitude)
        parallel = (normal + np.asarray(height)) * np.cos(latitude)
        z = (normal * (1 - self.eccentricity_squared) + np.asarray(height)) * np.sin(latitude)
        parts = parallel * np.cos(longitude), parallel * np.sin(longitude), z
        return np.stack(np.broadcast_arrays(*parts), axis=-1)


WGS84 = Ellipsoid("WGS 84", 6378137.0, 1 / 298.257223563)
GRS80 = Ellipsoid("GRS 80", 6378137.0, 1 / 298.257222101)
HAYFORD = Ellipsoid("Hayford", 6378388.0, 1 / 297)
BESSEL = Ellipsoid("Bessel 1841", 6377397.155, 1 / 299.1528128)
CLARKE_1866 = Ellipsoid("Clarke 1866", 6378206.4, 1 - 6356583.8 / 6378206.4)
KRASSOVSKY = Ellipsoid("Krassovsky", 6378245.0, 1 / 298.3)
AIRY = Ellipsoid("Airy 1830", 6377563.396, 1 / 299.3249646)
#: With the flattening that PROJ derives from b = 6356515, which stored CRSs hold.
CLARKE_1880_IGN = Ellipsoid("Clarke 1880 (IGN)", 6378249.2, 1 / 293.466021293627)
#: In the adjustment of 1937, as India's Kalianpur 1937 has it. Other datums have other metres.
EVEREST = Ellipsoid("Everest 1830", 6377276.345, 1 / 300.8017)
SPHERE = Ellipsoid("Sphere", 6371008.8, 0.0)

#: In the order of the ``ELLIPSOID`` parameter, from its value 1.
ELLIPSOIDS = (
    WGS84,
    GRS80,
    HAYFORD,
    BESSEL,
    CLARKE_1866,
    KRASSOVSKY,
    SPHERE,
    AIRY,
    CLARKE_1880_IGN,
    EVEREST,
)
