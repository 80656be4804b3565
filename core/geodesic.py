"""Geodesics, by GeographicLib through ``pyproj.Geod``. Degrees and metres; arguments broadcast.

Only ``Geod`` is used: pyproj's CRS classes are not safe in QGIS's background threads.
"""

from __future__ import annotations

from typing import Any

from .arrays import Array, ArrayLike, floats
from .ellipsoid import Ellipsoid
from .errors import HaritaError


class Geodesics:
    def __init__(self, ellipsoid: Ellipsoid) -> None:
        try:
            from pyproj import Geod
        except ImportError as error:
            raise HaritaError(
                "Geodesics need the Python package pyproj. Install it for the Python that QGIS "
                "uses (python3-pyproj on Linux) and restart QGIS."
            ) from error
        self.ellipsoid = ellipsoid
        self._geod = Geod(a=ellipsoid.semimajor_axis, f=ellipsoid.flattening)

    def inverse(
        self, lon1: ArrayLike, lat1: ArrayLike, lon2: ArrayLike, lat2: ArrayLike
    ) -> tuple[Array, Array, Array]:
        """The azimuth at point 1, the azimuth at point 2 back to point 1, and the distance."""
        return _solve(self._geod.inv, lon1, lat1, lon2, lat2)

    def direct(
        self, lon: ArrayLike, lat: ArrayLike, azimuth: ArrayLike, distance: ArrayLike
    ) -> tuple[Array, Array, Array]:
        """The longitude and latitude reached, and the azimuth there back to the start."""
        return _solve(self._geod.fwd, lon, lat, azimuth, distance)

    def ring_area(self, lon: ArrayLike, lat: ArrayLike) -> float:
        """The area inside a ring of geodesics, positive if it runs counter-clockwise."""
        return float(self._geod.polygon_area_perimeter(*floats(lon, lat))[0])


def _solve(problem: Any, *arguments: ArrayLike) -> tuple[Array, Array, Array]:
    arrays = floats(*arguments)
    shape = arrays[0].shape
    # pyproj tries scalars first, which numpy deprecates for arrays of one element.
    flat = [array.item() if array.size == 1 else array.ravel() for array in arrays]
    first, second, third = floats(*problem(*flat)) if arrays[0].size else arrays[:3]
    return first.reshape(shape), second.reshape(shape), third.reshape(shape)
