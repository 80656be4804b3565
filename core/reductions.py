"""Reduction of survey observations to the ellipsoid.

After Osman Alp, "Jeodezik Ölçülerin İndirgenmesinde Jeoid Yüksekliği ve Çekül Sapmasının Etkisi".
The paper's terms are of first order in the deflection of the vertical; here the plumb line is
turned onto the normal exactly, which matters on steep sights and at high latitudes.

Positions are degrees, lengths metres, deflections and corrections to angles arcseconds.
Every correction is added to the observation.
"""

from __future__ import annotations

from dataclasses import dataclass, field, fields

import numpy as np

from .arrays import Array, ArrayLike, floats
from .ellipsoid import Ellipsoid
from .geoid import ARCSECOND, local_axes

# Marks that are closer than this, in metres, are one point.
_SHORTEST_SIGHT = 0.001
# Within this angle of the normal, in radians, approximate coordinates give no usable azimuth.
_STEEPEST_SIGHT = 0.001


@dataclass(frozen=True)
class Stations:
    """One end of some sights. ``height`` is the orthometric height of the instrument or target.

    ``n`` is the geoid height, ``xi`` and ``eta`` the deflection to the north and to the east.
    """

    longitude: ArrayLike
    latitude: ArrayLike
    height: ArrayLike
    n: ArrayLike = 0.0
    xi: ArrayLike = 0.0
    eta: ArrayLike = 0.0
    sd_n: ArrayLike = 0.0
    sd_xi: ArrayLike = 0.0
    sd_eta: ArrayLike = 0.0


@dataclass(frozen=True)
class Correction:
    """Named terms, and the standard deviation that the errors of N, xi and eta give them.

    For a distance, ``sigma`` is that of the term ``geoid`` and ``sigma_tilt`` that of ``tilt``.
    """

    terms: dict[str, Array]
    sigma: Array
    sigma_tilt: Array = field(default_factory=lambda: np.array(np.nan))

    @property
    def total(self) -> Array:
        return np.sum(floats(*self.terms.values()), axis=0)


class Sights:
    """Lines of sight from instruments to targets, as the stations' coordinates give them.

    >>> from .ellipsoid import GRS80
    >>> sight = Sights(GRS80, Stations(32, 39, 1000, 36, 8, 5), Stations(32.2, 39.1, 2200, 36.5))
    >>> round(float(sight.reduce_zenith().total), 4)
    8.5316
    """

    def __init__(self, ellipsoid: Ellipsoid, instrument: Stations, target: Stations) -> None:
        self._ellipsoid = ellipsoid
        self._start, self._end = start, end = _End(instrument), _End(target)
        self._vector = end.position(ellipsoid) - start.position(ellipsoid)
        self._axes = local_axes(start.longitude, start.latitude)
        east, north, up = _resolve(self._vector, self._axes)
        self._level = np.hypot(east, north)
        self._azimuth = np.arctan2(east, north)
        self._zenith = np.arctan2(self._level, up)
        self._mean_latitude = (start.latitude + end.latitude) / 2
        #: From instrument to target, in space.
        self.length: Array = np.hypot(self._level, up)

    @property
    def azimuth(self) -> Array:
        """The geodetic azimuth of the normal section, from 0 to 360 degrees."""
        return np.degrees(self._azimuth) % 360

    @property
    def zenith(self) -> Array:
        """The angle from the ellipsoid's normal, in degrees."""
        return np.degrees(self._zenith)

    @property
    def height_difference(self) -> Array:
        """The target's ellipsoidal height less the instrument's."""
        return self._end.ellipsoidal_height - self._start.ellipsoidal_height

    @property
    def has_no_length(self) -> Array:
        return self.length < _SHORTEST_SIGHT

    @property
    def is_vertical(self) -> Array:
        least = np.maximum(_SHORTEST_SIGHT, _STEEPEST_SIGHT * self.length)
        return (self._level < least) & ~self.has_no_length

    def reduce_slope_distance(self, distance: ArrayLike) -> Correction:
        """To the geodesic. NaN if the distance is shorter than the height difference.

        ``slope``, ``height`` and ``arc`` are what one applies without a geoid model; ``geoid`` is
        the effect of the mean N and ``tilt`` that of its change along the line.
        """
        slope = np.asarray(distance, dtype=float)
        start, end, radius = self._start, self._end, self._radius()
        level = np.sqrt(np.maximum(slope**2 - (end.height - start.height) ** 2, 0))
        with np.errstate(invalid="ignore"):
            tilted = np.sqrt(slope**2 - self.height_difference**2)
            on_geoid = tilted / _scale(start.height, end.height, radius)
            chord = tilted / _scale(start.ellipsoidal_height, end.ellipsoidal_height, radius)
            arc = 2 * radius * np.arcsin(chord / (2 * radius))
        terms = {
            "slope": level - slope,
            "tilt": tilted - level,
            "height": on_geoid - tilted,
            "geoid": chord - on_geoid,
            "arc": arc - chord,
        }
        return self._distance_correction(terms, arc, radius)

    def reduce_geoid_distance(self, distance: ArrayLike) -> Correction:
        """To the geodesic, from an arc that was reduced with orthometric heights."""
        arc = np.asarray(distance, dtype=float)
        start, end, radius = self._start, self._end, self._radius()
        level = 2 * radius * np.sin(arc / (2 * radius)) * _scale(start.height, end.height, radius)
        steps = self.reduce_slope_distance(np.hypot(level, end.height - start.height))
        correction = np.hypot(level, end.height - start.height) + steps.total - arc
        tilt = steps.terms["tilt"]
        return Correction({"tilt": tilt, "geoid": correction - tilt}, steps.sigma, steps.sigma_tilt)

    def reduce_zenith(self) -> Correction:
        """From the plumb line to the normal: xi cos(azimuth) + eta sin(azimuth) to first order."""
        _, zenith = self._astronomic(self._plumb_axes())
        sigma = self._start.deflection_error(np.cos(self._azimuth), np.sin(self._azimuth))
        return Correction({"deflection": (self._zenith - zenith) / ARCSECOND}, sigma)

    def reduce_direction(self, to_geodesic: bool = True) -> Correction:
        """To first order, ``deflection`` is -(xi sin(azimuth) - eta cos(azimuth)) cot(zenith)."""
        terms = self._horizontal_terms(to_geodesic)
        del terms["laplace"]
        return Correction(terms, self._start.deflection_error(*self._direction_gains()))

    def reduce_angle(self, backsight: Sights, to_geodesic: bool = True) -> Correction:
        """For the clockwise angle from a backsight at the same station to this sight."""
        fore, back = (sight.reduce_direction(to_geodesic).terms for sight in (self, backsight))
        # Both directions share the station's deflection, so its errors are not independent.
        gains = np.subtract(self._direction_gains(), backsight._direction_gains())
        terms = {name: fore[name] - back[name] for name in fore}
        return Correction(terms, self._start.deflection_error(*gains))

    def reduce_azimuth(self, to_geodesic: bool = True) -> Correction:
        """From astronomic to geodetic: a direction's terms and ``laplace``, -eta tan(latitude)."""
        by_xi, by_eta = self._direction_gains()
        sigma = self._start.deflection_error(by_xi, by_eta - np.tan(self._start.latitude))
        return Correction(self._horizontal_terms(to_geodesic), sigma)

    def _radius(self) -> Array:
        """Of the normal section, at the middle of the line."""
        ellipsoid, latitude = self._ellipsoid, self._mean_latitude
        return 1 / (
            np.cos(self._azimuth) ** 2 / ellipsoid.meridian_radius(latitude)
            + np.sin(self._azimuth) ** 2 / ellipsoid.prime_vertical_radius(latitude)
        )

    def _distance_correction(
        self, terms: dict[str, Array], length: Array, radius: Array
    ) -> Correction:
        start, end = self._start, self._end
        sigma = length * np.hypot(start.sd_n, end.sd_n) / (2 * radius)
        # Errors of N at nearby stations are far from independent, so the geoid's tilt is known
        # at least as well as the deflection along the line. Zero means that no error is given.
        along = np.cos(self._azimuth), np.sin(self._azimuth)
        by_slope = ARCSECOND * (start.deflection_error(*along) + end.deflection_error(*along)) / 2
        with np.errstate(divide="ignore", invalid="ignore"):
            by_n = np.hypot(start.sd_n, end.sd_n) / length
        tilt_error = np.where((by_slope == 0) | ((by_n > 0) & (by_n < by_slope)), by_n, by_slope)
        return Correction(terms, sigma, np.abs(end.height - start.height) * tilt_error)

    def _plumb_axes(self) -> tuple[Array, Array, Array]:
        start = self._start
        longitude = start.longitude + start.eta * ARCSECOND / np.cos(start.latitude)
        return local_axes(longitude, start.latitude + start.xi * ARCSECOND)

    def _astronomic(self, plumb_axes: tuple[Array, Array, Array]) -> tuple[Array, Array]:
        """The azimuth and zenith angle that a levelled instrument would read."""
        east, north, up = _resolve(self._vector, plumb_axes)
        return np.arctan2(east, north), np.arctan2(np.hypot(east, north), up)

    def _horizontal_terms(self, to_geodesic: bool) -> dict[str, Array]:
        plumb_axes = self._plumb_axes()
        azimuth, _ = self._astronomic(plumb_axes)
        # The turn between the two frames about the vertical, which all sights of a station share.
        east = _resolve(plumb_axes[0], self._axes)
        north = _resolve(plumb_axes[1], self._axes)
        laplace = np.arctan2(north[0] - east[1], east[0] + north[1])
        deflection = (self._azimuth - azimuth - laplace + np.pi) % (2 * np.pi) - np.pi
        terms = {"deflection": deflection, "laplace": laplace}
        if to_geodesic:
            ellipsoid, latitude = self._ellipsoid, self._mean_latitude
            factor = ellipsoid.eccentricity_squared * np.sin(2 * self._azimuth)
            lift = self._end.ellipsoidal_height / ellipsoid.meridian_radius(latitude)
            span = self._level / ellipsoid.prime_vertical_radius(latitude)
            terms["skew"] = factor * lift * np.cos(self._end.latitude) ** 2 / 2
            terms["section"] = -factor * (span * np.cos(latitude)) ** 2 / 12
        return {name: term / ARCSECOND for name, term in terms.items()}

    def _direction_gains(self) -> tuple[Array, Array]:
        """The derivatives of a direction's correction by xi and by eta."""
        with np.errstate(divide="ignore", invalid="ignore"):
            cotangent = 1 / np.tan(self._zenith)
            return -np.sin(self._azimuth) * cotangent, np.cos(self._azimuth) * cotangent


class _End:
    """``Stations`` as arrays of one shape, with the position in radians."""

    def __init__(self, stations: Stations) -> None:
        values = floats(*(getattr(stations, item.name) for item in fields(stations)))
        self.longitude, self.latitude = np.radians(values[0]), np.radians(values[1])
        self.height, n, self.xi, self.eta, self.sd_n, self.sd_xi, self.sd_eta = values[2:]
        self.ellipsoidal_height = self.height + n

    def position(self, ellipsoid: Ellipsoid) -> Array:
        return ellipsoid.cartesian(self.longitude, self.latitude, self.ellipsoidal_height)

    def deflection_error(self, by_xi: Array, by_eta: Array) -> Array:
        return np.hypot(by_xi * self.sd_xi, by_eta * self.sd_eta)


def _resolve(vector: Array, axes: tuple[Array, Array, Array]) -> list[Array]:
    return [np.einsum("...i,...i", vector, axis) for axis in axes]


def _scale(first_height: Array, second_height: Array, radius: Array) -> Array:
    """How much longer a level chord is at these heights than at height zero."""
    return np.sqrt((1 + first_height / radius) * (1 + second_height / radius))
