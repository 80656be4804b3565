"""Directions on the ellipsoid.

A vector in the tangent plane is a complex number, north + i east. Its argument is thus its
azimuth, and multiplying by i turns it to the right.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, ArrayLike
from ..ellipsoid import Ellipsoid
from ._groups import Table


def cartesian(ellipsoid: Ellipsoid, lon: Array, lat: Array) -> Array:
    """Earth-centred positions, from degrees."""
    return ellipsoid.cartesian(np.radians(lon), np.radians(lat))


def heading(azimuth: Array) -> Array:
    """The unit vector of an azimuth in degrees."""
    return np.exp(1j * np.radians(azimuth))


def dot(first: Array, second: Array) -> Array:
    return first.real * second.real + first.imag * second.imag


def cross(first: Array, second: Array) -> Array:
    """Positive if the second vector points to the right of the first."""
    return first.real * second.imag - first.imag * second.real


def dot3(first: Array, second: Array) -> Array:
    """Of Earth-centred vectors, row by row."""
    return np.einsum("ij,ij->i", first, second)


def norm3(vector: Array) -> Array:
    return np.sqrt(dot3(vector, vector))


def unit(vector: Array) -> Array:
    """The direction of a tangent vector; north if it has none."""
    length = np.abs(vector)
    return (vector + (length == 0)) * (1 / (length + (length == 0)))


def normals(lon: ArrayLike, lat: ArrayLike) -> Array:
    """Unit normals along a new last axis, from degrees."""
    lon, lat = np.radians(lon), np.radians(lat)
    return np.stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)], axis=-1)


def angles(normal: Array) -> tuple[Array, Array]:
    """The longitude and latitude at which a vector is normal to the ellipsoid."""
    x, y, z = np.moveaxis(normal, -1, 0)
    return np.degrees(np.arctan2(y, x)), np.degrees(np.arctan2(z, np.hypot(x, y)))


@dataclass
class Frames(Table):
    """Points of the ellipsoid with their tangent planes, as Earth-centred vectors."""

    position: Array
    north: Array
    east: Array

    @classmethod
    def at(cls, ellipsoid: Ellipsoid, lon: Array, lat: Array) -> Frames:
        lon, lat = np.radians(lon), np.radians(lat)
        sin_lon, cos_lon, sine, cosine = np.sin(lon), np.cos(lon), np.sin(lat), np.cos(lat)
        squared = ellipsoid.eccentricity_squared
        normal = ellipsoid.semimajor_axis / np.sqrt(1 - squared * sine * sine)
        parallel, height = normal * cosine, normal * (1 - squared) * sine
        return cls(
            np.column_stack([parallel * cos_lon, parallel * sin_lon, height]),
            np.column_stack([-sine * cos_lon, -sine * sin_lon, cosine]),
            np.column_stack([-sin_lon, cos_lon, 0 * lon]),
        )

    def flatten(self, vector: Array) -> Array:
        """The parts of Earth-centred vectors that lie in the tangent planes."""
        return dot3(self.north, vector) + 1j * dot3(self.east, vector)

    def lift(self, vector: Array) -> Array:
        """Tangent vectors as Earth-centred ones."""
        return self.north * vector.real[:, None] + self.east * vector.imag[:, None]


def triple_gain(gradient: Array) -> Array:
    """How far a point where three distances tie moves per metre of error in the worst of them.

    ``gradient`` has shape (n, 3). The length of each is how much its distance counts.
    """
    opposite = np.roll(gradient, 1, axis=1) - np.roll(gradient, -1, axis=1)
    area = np.abs(cross(opposite[:, 0], opposite[:, 1]))
    return np.abs(opposite * gradient).max(axis=1) / np.maximum(area, 1e-300)
