"""Derivatives of a world projection, and Tissot's measures of its distortion."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array, ArrayLike, floats
from .world import WorldProjection, cos_degrees


class Distortion(NamedTuple):
    #: The scales along the meridian and along the parallel.
    h: Array
    k: Array
    area_scale: Array
    #: The largest change of an angle, in degrees.
    omega: Array
    #: The largest and the smallest scale, the semi-axes of Tissot's ellipse.
    major: Array
    minor: Array


def derivatives(
    projection: WorldProjection, longitude: Array, latitude: Array
) -> tuple[Array, Array, Array, Array]:
    """dx/dlon, dx/dlat, dy/dlon and dy/dlat per radian, at degrees short of the poles.

    Without a Jacobian they are central differences that stay on the map. The step shrinks
    towards the pole, where many projections have a branch point.
    """
    if projection.jacobian is not None:
        return projection.jacobian(longitude, latitude)
    step = 1e-3
    west, east = np.maximum(longitude - step, -180), np.minimum(longitude + step, 180)
    rise = np.minimum(step, (90 - np.abs(latitude)) / 4)
    south, north = latitude - rise, latitude + rise
    x, y = projection.forward(
        np.stack([west, east, longitude, longitude]), np.stack([latitude, latitude, south, north])
    )
    across, up = np.radians(east - west), np.radians(north - south)
    return (x[1] - x[0]) / across, (x[3] - x[2]) / up, (y[1] - y[0]) / across, (y[3] - y[2]) / up


def distortion(
    projection: WorldProjection, longitude: ArrayLike, latitude: ArrayLike
) -> Distortion:
    """The distortion at degrees from the central meridian and latitudes short of the poles."""
    longitude, latitude = floats(longitude, latitude)
    x_lon, x_north, y_lon, y_north = derivatives(projection, longitude, latitude)
    x_east, y_east = x_lon / cos_degrees(latitude), y_lon / cos_degrees(latitude)
    # The sum and the difference of the semi-axes, in forms that do not cancel.
    total = np.hypot(x_east + y_north, y_east - x_north)
    difference = np.hypot(x_east - y_north, y_east + x_north)
    return Distortion(
        h=np.hypot(x_north, y_north),
        k=np.hypot(x_east, y_east),
        area_scale=x_east * y_north - x_north * y_east,
        omega=2 * np.degrees(np.arcsin(np.minimum(difference / total, 1))),
        major=(total + difference) / 2,
        minor=(total - difference) / 2,
    )
