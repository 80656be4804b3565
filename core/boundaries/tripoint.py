"""The point equally far from three points.

On the sphere it is the pole of their circle (Yaşayan, "Yerküresi üzerinde coğrafi koordinatları
bilinen üç noktadan eşit uzaklıktaki noktanın coğrafi koordinatlarının bulunması"). Newton's method
on geodesic distances carries that pole to the ellipsoid.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array, ArrayLike, floats
from ..ellipsoid import WGS84, Ellipsoid
from ..errors import HaritaError
from ..geodesic import Geodesics
from ._plane import angles, cross, heading, normals, triple_gain

#: Metres within which two base points are one.
COINCIDENT = 1e-3

_CONVERGED = 2e-8
_ACCEPTED = 1e-6
_ITERATIONS = 40
_STARTS = 60


class Tripoint(NamedTuple):
    """Degrees and metres: floats from ``tripoint``, arrays from ``tripoints``."""

    lon: Array
    lat: Array
    #: The mean of the three geodesic distances.
    distance: Array
    #: The longest of them less the shortest.
    spread: Array
    #: The most that the point moves per metre of error in one of the three.
    gain: Array


def tripoint(
    lon: ArrayLike, lat: ArrayLike, ellipsoid: Ellipsoid = WGS84, far: bool = False
) -> Tripoint:
    """The point equally far from three, given as three longitudes and three latitudes.

    There are two such points; ``far`` asks for the one on the other side of the Earth.
    Raises ``HaritaError`` if two of the three coincide or one is not on the Earth.

    >>> point = tripoint([0, 120, -120], [80, 80, 80])
    >>> round(point.lat, 9), round(point.distance, 3)
    (90.0, 1116825.857)
    """
    lon, lat = floats(lon, lat)
    if lon.shape != (3,):
        raise HaritaError("A tripoint needs three points, not {count}.", count=lon.size)
    found = tripoints(lon[None], lat[None], ellipsoid, far)
    if np.isnan(found.lon[0]):
        raise why_unsolved(lon, lat, ellipsoid)
    return Tripoint(*(column.item() for column in found))


def tripoints(
    lon: ArrayLike, lat: ArrayLike, ellipsoid: Ellipsoid = WGS84, far: bool = False
) -> Tripoint:
    """``tripoint`` for arrays of shape (n, 3). A triple that it would refuse gives NaN."""
    lon, lat = floats(lon, lat)
    geodesics = Geodesics(ellipsoid)
    result = np.full((5, len(lon)), np.nan)
    usable = _on_earth(lon, lat)
    usable[usable] = _least_side(lon[usable], lat[usable], geodesics) >= COINCIDENT
    lon, lat = lon[usable], lat[usable]
    pole = _circle_pole(normals(lon, lat)) * (-1 if far else 1)
    found = _solve(lon, lat, pole, geodesics)
    # Near a great circle, the sphere and the ellipsoid can disagree on which pole is the nearer.
    doubt = np.flatnonzero(~(np.abs(found[2] / ellipsoid.mean_radius - np.pi / 2) > 0.5))
    other = _solve(lon[doubt], lat[doubt], -pole[doubt], geodesics)
    better = (other[2] - found[2, doubt]) * (1 if far else -1) > _ACCEPTED
    found[:, doubt[better]] = other[:, better]
    result[:, usable] = found
    return Tripoint(*result)


def why_unsolved(lon: ArrayLike, lat: ArrayLike, ellipsoid: Ellipsoid = WGS84) -> HaritaError:
    """The reason that ``tripoints`` gave NaN for one triple."""
    lon, lat = floats(lon, lat)
    if not _on_earth(lon, lat):
        return HaritaError("A point is not on the Earth: check its coordinates and the CRS.")
    if _least_side(lon, lat, Geodesics(ellipsoid)) < COINCIDENT:
        return HaritaError("Two of the three points coincide, so a whole line is equally far.")
    return HaritaError("No point equally far from the three was found on the ellipsoid.")


def _on_earth(lon: Array, lat: Array) -> Array:
    return (np.isfinite(lon) & (np.abs(lat) <= 90)).all(axis=-1)


def _least_side(lon: Array, lat: Array, geodesics: Geodesics) -> Array:
    sides = geodesics.inverse(lon, lat, np.roll(lon, 1, axis=-1), np.roll(lat, 1, axis=-1))[2]
    return sides.min(axis=-1)


def _circle_pole(points: Array) -> Array:
    """Yaşayan's equations (6) and (13) as one cross product, which never divides by zero."""
    pole = np.cross(points[:, 0] - points[:, 1], points[:, 0] - points[:, 2])
    size = np.linalg.norm(pole, axis=-1, keepdims=True)
    side = np.where((pole * points[:, 0]).sum(axis=-1, keepdims=True) < 0, -1.0, 1.0)
    return pole * side / np.maximum(size, 1e-300)


def _solve(lon: Array, lat: Array, pole: Array, geodesics: Geodesics) -> Array:
    """The columns of ``Tripoint``, from a pole on the sphere."""
    start_lon, start_lat = angles(pole)
    found = np.full((5, len(lon)), np.nan)
    x, y, lost = start_lon, start_lat, np.arange(len(lon))
    for attempt in range(1, _STARTS):
        found[:, lost] = _newton(lon[lost], lat[lost], x, y, geodesics)
        strayed = ~((normals(found[0], found[1]) * pole).sum(axis=1) > -0.9)
        found[:, strayed] = np.nan
        lost = np.flatnonzero(strayed)
        if not len(lost):
            break
        # Geodesics cross along a stretch of each point's antipodal parallel. The far solution of
        # a small triangle lies between those parallels, where Newton's method must start too.
        east, north = (attempt * np.array([0.7548776662, 0.5698402910])) % 1
        x = start_lon[lost] + (2 * east - 1) * 180 * geodesics.ellipsoid.flattening
        y = -lat[lost].min(axis=1) - north * np.ptp(lat[lost], axis=1)
    return found


def _newton(lon: Array, lat: Array, x: Array, y: Array, geodesics: Geodesics) -> Array:
    x, y = x.copy(), y.copy()
    radius = geodesics.ellipsoid.mean_radius
    active = np.arange(len(x))
    for _ in range(_ITERATIONS):
        azimuth, _, length = geodesics.inverse(
            x[active, None], y[active, None], lon[active], lat[active]
        )
        toward = heading(azimuth)
        first, second = (toward[:, 1:] - toward[:, :1]).T
        excess = (length[:, 1:] - length[:, :1]).T
        determinant = cross(first, second)
        going = (np.ptp(length, axis=1) > _CONVERGED) & (determinant != 0)
        step = 1j * (excess[1] * first - excess[0] * second)[going] / determinant[going]
        active = active[going]
        if not len(active):
            break
        # The distances are linear only well short of the points and of their antipodes.
        trusted = 0.5 * radius * np.abs(np.sin(length[going, 0] / radius)) + 2e3
        x[active], y[active], _ = geodesics.direct(
            x[active], y[active], np.angle(step, deg=True), np.minimum(np.abs(step), trusted)
        )
    azimuth, _, length = geodesics.inverse(x[:, None], y[:, None], lon, lat)
    spread = np.ptp(length, axis=1)
    found = np.array([x, y, length.mean(axis=1), spread, triple_gain(heading(azimuth))])
    return np.where(spread <= _ACCEPTED, found, np.nan)
