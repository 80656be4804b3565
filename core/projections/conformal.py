"""What the conformal maps share.

F. Hunger, "Jeodezik şua huzmesinin müstevi, konform ve şekle sadık olarak irtisamı", treats each
map as an analytic function z(w) of w = q + i l, where q is isometric latitude, l is longitude
from the origin's meridian, and z = north + i east. Scale and convergence follow from dz/dw.
"""

from __future__ import annotations

import copy
import math
from collections.abc import Callable

import numpy as np

from ..arrays import Array, ArrayLike, floats
from ..ellipsoid import Ellipsoid
from ..errors import HaritaError, Message
from ..latitudes import Kind, convert

# The poles have no isometric latitude. This latitude, 2 nm from them, stands in.
_LAST_LATITUDE = float(np.nextafter(math.pi / 2, 0))
_BLOCK = 8192


class ConformalMap:
    """A conformal map with north up at its origin, which lies at (0, 0) and has unit scale.

    ``on_grid`` gives it another scale and other coordinates there.

    Angles are radians; x is east and y north, in metres. Beyond the map's range, which
    ``range_message`` states, every result is NaN.
    """

    #: The range as an arc, so that it suits a body of any size.
    REACH = 0.0
    scale_factor = 1.0
    false_easting = 0.0
    false_northing = 0.0

    def __init__(self, ellipsoid: Ellipsoid, origin_lon: float, origin_lat: float) -> None:
        check_position(Message("origin"), origin_lon, origin_lat)
        self.ellipsoid = ellipsoid
        self.origin_lon = float(_wrap(origin_lon))
        self.origin_lat = origin_lat
        #: Gauss's mean radius of curvature at the origin, sqrt(M N).
        self.radius = math.sqrt(
            ellipsoid.meridian_radius(origin_lat) * ellipsoid.prime_vertical_radius(origin_lat)
        )

    def on_grid(
        self, scale_factor: float = 1.0, false_easting: float = 0.0, false_northing: float = 0.0
    ) -> ConformalMap:
        """The same map with this scale and these coordinates at its origin."""
        if not (0 < scale_factor < math.inf and math.isfinite(false_easting + false_northing)):
            raise HaritaError("The scale factor must be positive, and the false origin finite.")
        grid = copy.copy(self)
        grid.scale_factor = float(scale_factor)
        grid.false_easting, grid.false_northing = float(false_easting), float(false_northing)
        return grid

    @property
    def is_on_grid(self) -> bool:
        """Whether it has a scale factor or a false origin."""
        return (self.scale_factor, self.false_easting, self.false_northing) != (1, 0, 0)

    def forward(self, lon: ArrayLike, lat: ArrayLike) -> tuple[Array, Array]:
        """x and y."""
        with np.errstate(all="ignore"):
            z = _in_blocks(lambda *block: self._map(self._isometric(*block)), lon, lat)
        if self.is_on_grid:
            z = z * self.scale_factor + complex(self.false_northing, self.false_easting)
        return z.imag, z.real

    def inverse(self, x: ArrayLike, y: ArrayLike) -> tuple[Array, Array]:
        """Longitude, from -pi to pi, and latitude."""
        x, y = self._off_grid(x, y)
        with np.errstate(all="ignore"):
            w = _in_blocks(lambda *block: self._unmap(complex_array(*block)), y, x)
            lat = convert(np.clip(w.real, -40, 40), Kind.ISOMETRIC, Kind.GEODETIC, self.ellipsoid)
        lon = _wrap(w.imag + self.origin_lon)
        lost = np.isnan(lon + lat)
        return np.where(lost, np.nan, lon), np.where(lost, np.nan, lat)

    def factors(self, lon: ArrayLike, lat: ArrayLike) -> tuple[Array, Array]:
        """The scale factor and the convergence, the angle clockwise from true to grid north.

        Both are NaN at the single points where a map is not conformal, such as a cone's apex.
        """
        lon, lat = floats(lon, lat)
        with np.errstate(all="ignore"):
            slope = _in_blocks(lambda *block: self._slope(self._isometric(*block)), lon, lat)
            lat = np.clip(lat, -_LAST_LATITUDE, _LAST_LATITUDE)
            scale = np.abs(slope) / (self.ellipsoid.prime_vertical_radius(lat) * np.cos(lat))
        return scale * self.scale_factor, 0.0 - np.angle(slope)

    def tears(self, x: ArrayLike, y: ArrayLike) -> Array:
        """For each edge of a path on the map, whether its ends lie on two sides of a seam."""
        x, y = self._off_grid(x, y)
        torn = np.zeros(x[1:].shape, dtype=bool)
        with np.errstate(all="ignore"):
            far = x * x + y * y > self._seam_distance() ** 2
            edges = np.flatnonzero(far[1:] | far[:-1])
            if len(edges):
                ends = np.stack([edges, edges + 1])
                torn[edges] = self._tears(self._unmap(complex_array(y[ends], x[ends])))[0]
        return torn

    def chord_gap_bound(self, lon: Array, lat: Array, x: Array, y: Array) -> Array:
        """For each edge of a path and its image, a bound in metres on the image's gap to its chord.

        It is infinite for long edges. It holds for any edge that crosses no seam and whose geodesic
        curvature is at most 2 / (R cos(lat)): one that is straight in longitude and latitude, or
        on a Mercator, transverse Mercator or conformal conic map.
        """
        if self.ellipsoid.flattening > 0.01:
            return np.full(x[1:].shape, math.inf)
        x, y = self._off_grid(x, y)
        with np.errstate(all="ignore"):
            # 1 - |lat| / 90 degrees is at most cos(lat).
            curvature = (math.pi / self.radius) / (math.pi / 2 - np.abs(lat)) + self._bend(x, y)
        curvature = np.maximum(curvature[1:], curvature[:-1])
        length = np.sqrt(np.diff(x) ** 2 + np.diff(y) ** 2)
        with np.errstate(invalid="ignore"):
            turn = length * curvature
        short = (turn < 0.1) & (np.abs(np.diff(lon)) < 1)
        # An arc's height is length * turn / 8. The rest covers a scale a little below 1.
        return np.where(short, length * turn * (self.scale_factor / 7), math.inf)

    def range_message(self) -> Message:
        """Where the map is defined, as the end of a sentence."""
        return Message("within {km:.0f} km of the origin", km=self._reach_km())

    def _off_grid(self, x: ArrayLike, y: ArrayLike) -> list[Array]:
        """The coordinates at unit scale from the origin, which the subclasses work in."""
        x, y = floats(x, y)
        if not self.is_on_grid:
            return [x, y]
        scale = self.scale_factor
        return [(x - self.false_easting) / scale, (y - self.false_northing) / scale]

    def _map(self, w: Array) -> Array:
        raise NotImplementedError

    def _unmap(self, z: Array) -> Array:
        raise NotImplementedError

    def _slope(self, w: Array) -> Array:
        """dz/dw."""
        raise NotImplementedError

    def _bend(self, x: Array, y: Array) -> Array | float:
        """A bound on the curvature of a geodesic's image, which is |grad k| / k^2."""
        return 1 / self.radius

    def _seam_distance(self) -> float:
        """A distance on the map from the origin within which there is no seam."""
        return math.inf

    def _tears(self, w: Array) -> Array:
        """Whether there is a seam between the two rows."""
        raise NotImplementedError

    def _reach_km(self) -> float:
        """The range in kilometres, rounded down to two digits."""
        km = self.REACH * self.ellipsoid.semiminor_axis / 1000
        step = 10.0 ** (math.floor(math.log10(km)) - 1)
        return km // step * step

    def _isometric(self, lon: ArrayLike, lat: ArrayLike) -> Array:
        lon, lat = floats(lon, lat)
        if not ((np.abs(lat) <= _LAST_LATITUDE) & np.isfinite(lon)).all():
            usable = (np.abs(lat) <= math.pi / 2) & np.isfinite(lon)
            lat = np.where(usable, np.clip(lat, -_LAST_LATITUDE, _LAST_LATITUDE), np.nan)
        q = convert(lat, Kind.GEODETIC, Kind.ISOMETRIC, self.ellipsoid)
        return complex_array(q, _wrap(lon - self.origin_lon))


def check_position(what: Message, lon: float, lat: float) -> None:
    """Refuses a defining point that is not on the globe."""
    if not (abs(lat) <= math.pi / 2 and math.isfinite(lon)):
        raise HaritaError(
            "The {what} (latitude {lat:.10g}°, longitude {lon:.10g}°) is not on the globe.",
            what=what,
            lat=math.degrees(lat),
            lon=math.degrees(lon),
        )


def complex_array(real: ArrayLike, imaginary: ArrayLike) -> Array:
    """Unlike ``real + 1j * imaginary``, this keeps an infinite part from spoiling the other."""
    real, imaginary = floats(real, imaginary)
    result = np.empty(real.shape, dtype=complex)
    result.real, result.imag = real, imaginary
    return result


def logarithm(value: Array, factor: float = 1.0) -> Array:
    """A multiple of the principal logarithm; numpy's own is many times slower near |value| = 1."""
    length = np.log(value.real**2 + value.imag**2)
    return complex_array(factor / 2 * length, factor * np.angle(value))


def _exponential(real: Array, imaginary: Array, less_one: bool = False) -> Array:
    """exp or expm1 of a complex number. numpy's own take thrice as long as one real tangent."""
    tangent = np.tan(imaginary / 2)
    length = np.exp(real)
    sine = 2 * length * tangent / (1 + tangent**2)
    return complex_array((np.expm1(real) if less_one else length) - sine * tangent, sine)


def only(inside: Array, values: Array) -> Array:
    """Complex values, with both parts NaN wherever ``inside`` is false."""
    return values if np.all(inside) else np.where(inside, values, complex(math.nan, math.nan))


def _in_blocks(
    function: Callable[[Array, Array], Array], first: ArrayLike, second: ArrayLike
) -> Array:
    """Blocks that fit the processor's cache take half the time."""
    first, second = floats(first, second)
    if first.size <= _BLOCK:
        return function(first, second)
    blocks = (np.array_split(v.ravel(), first.size // _BLOCK + 1) for v in (first, second))
    return np.concatenate(list(map(function, *blocks))).reshape(first.shape)


def _wrap(angle: ArrayLike) -> Array:
    """Into -pi..pi; an angle that is there already keeps every bit."""
    return angle - 2 * math.pi * np.rint(np.multiply(angle, 0.5 / math.pi))
