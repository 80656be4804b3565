"""Directions on the ellipsoid.

A vector in the tangent plane is a complex number, north + i east. Its argument is thus its
azimuth, and multiplying by i turns it to the right.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array, ArrayLike


def heading(azimuth: Array) -> Array:
    """The unit vector of an azimuth in degrees."""
    return np.exp(1j * np.radians(azimuth))


def dot(first: Array, second: Array) -> Array:
    return first.real * second.real + first.imag * second.imag


def cross(first: Array, second: Array) -> Array:
    """Positive if the second vector points to the right of the first."""
    return first.real * second.imag - first.imag * second.real


def turn(degrees: Array) -> Array:
    """An angle brought within ±180°, exactly if it is there already."""
    return degrees - 360 * np.round(degrees / 360)


def normals(lon: ArrayLike, lat: ArrayLike) -> Array:
    """Unit normals along a new last axis, from degrees."""
    lon, lat = np.radians(lon), np.radians(lat)
    return np.stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)], axis=-1)


def angles(normal: Array) -> tuple[Array, Array]:
    """The longitude and latitude at which a vector is normal to the ellipsoid."""
    x, y, z = np.moveaxis(normal, -1, 0)
    return np.degrees(np.arctan2(y, x)), np.degrees(np.arctan2(z, np.hypot(x, y)))


def frames(lon: Array, lat: Array) -> Array:
    """North + i east in Earth-centred axes: its product with a 3-D vector is a tangent vector."""
    lon, lat = np.radians(lon), np.radians(lat)
    x = -np.sin(lat) * np.cos(lon) - 1j * np.sin(lon)
    y = -np.sin(lat) * np.sin(lon) + 1j * np.cos(lon)
    return np.stack([x, y, np.cos(lat)], axis=-1)


def triple_gain(gradient: Array) -> Array:
    """How far a point where three distances tie moves per metre of error in the worst of them.

    ``gradient`` has shape (n, 3). The length of each is how much its distance counts.
    """
    opposite = np.roll(gradient, 1, axis=1) - np.roll(gradient, -1, axis=1)
    area = np.abs(cross(opposite[:, 0], opposite[:, 1]))
    return np.abs(opposite * gradient).max(axis=1) / np.maximum(area, 1e-300)
