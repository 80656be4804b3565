"""Least-squares collocation of geoid heights and deflections of the vertical.

N is a tilted plane plus a signal whose covariance is the third-order Markov model
C(r) = C0 (1 + r/D + r²/3D²) exp(-r/D), with r the chord between two points. xi and eta are the
slopes of the same surface, so each of the three quantities helps to predict the other two.

Arrays of values have the columns N in metres, xi and eta in arcseconds; NaN is unknown.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable

import numpy as np

from .arrays import Array, ArrayLike, floats
from .ellipsoid import Ellipsoid
from .errors import HaritaError
from .geoid import ARCSECOND, local_axes

#: Time grows with the cube of the number of known points, and memory with its square.
MAX_KNOWN_POINTS = 1000

# The covariance falls to half at this many times D.
_HALF_DISTANCE = 2.330256
# The plane's offset (metres) and tilt (arcseconds) have wide priors instead of none, so that one
# point, or points on a line, give large standard deviations instead of a singular system.
_OFFSET_SD, _TILT_SD = 30.0, 15.0
# Log-normal priors for the correlation length and the signal's deflection: the median, and the
# factor of one standard deviation. They decide only when there are very few known points.
_PRIOR_MEDIANS, _PRIOR_FACTORS = np.array([30000.0, 4.0]), np.array([4.0, 2.5])
# The covariance function is fitted to at most this many points.
_FITTED_POINTS = 200
# Rows of a matrix that are worked on between two calls of ``tick``.
_BLOCK = 96


@dataclass(frozen=True)
class _Sites:
    """Positions, and the unit vectors along which xi and eta are slopes."""

    position: Array
    north: Array
    east: Array

    def __len__(self) -> int:
        return len(self.position)

    def __getitem__(self, index: slice | Array) -> _Sites:
        return _Sites(self.position[index], self.north[index], self.east[index])


class Collocation:
    """Predicts N, xi and eta, with standard deviations, from known points in degrees.

    ``sd_n`` and ``sd_deflection`` are the noise of the known values. The signal's size is
    estimated from them, as is its ``correlation_length`` in metres unless that is given.
    ``tick`` is called often during long work, and may raise an exception to stop it.
    """

    def __init__(
        self,
        ellipsoid: Ellipsoid,
        longitude: ArrayLike,
        latitude: ArrayLike,
        values: ArrayLike,
        sd_n: float = 0.02,
        sd_deflection: float = 0.3,
        correlation_length: float | None = None,
        tick: Callable[[], None] = lambda: None,
    ) -> None:
        known = np.array(values, dtype=float).reshape(-1, 3)
        self._present = np.isfinite(known)
        if not self._present.any():
            raise HaritaError("No known point has a geoid height or a deflection.")
        if len(known) > MAX_KNOWN_POINTS:
            raise HaritaError(
                "Collocation takes at most {limit} known points. Keep those in and around the "
                "survey area, or make a geoid raster of them.",
                limit=MAX_KNOWN_POINTS,
            )
        self._ellipsoid, self._tick = ellipsoid, tick
        self._noise = np.array([sd_n, sd_deflection, sd_deflection]) ** 2
        self._sites = self._locate(longitude, latitude)
        self._origin = self._sites.position.mean(axis=0)
        heights = known[self._present[:, 0], 0]
        self._mean = np.array([heights.mean() if heights.size else np.nan, 0, 0])
        self._values = known - self._mean
        #: Where the covariance of N has fallen to half, in metres; and the signal's standard
        #: deviation in each component of the deflection, in arcseconds.
        self.correlation_length, self.signal_deflection = self._fit(correlation_length)
        model = self.correlation_length, self.signal_deflection
        self._whitener = self._factor(self._sites, self._present, *model)
        self._whitened = self._whitener @ self._values[self._present]

    def predict(self, longitude: ArrayLike, latitude: ArrayLike) -> tuple[Array, Array]:
        """Values and their standard deviations. Without any known N, N is NaN."""
        sites = self._locate(longitude, latitude)
        model = self.correlation_length, self.signal_deflection
        values, variances = np.empty((2, len(sites), 3))
        step = max(_BLOCK // 3, 100_000 // len(self._whitened))
        for start in range(0, len(sites), step):
            self._tick()
            part = slice(start, start + step)
            cross = self._covariance(sites[part], self._sites, *model)[:, self._present.ravel()]
            cross = cross @ self._whitener.T
            values[part] = (cross @ self._whitened).reshape(-1, 3)
            variances[part] = -np.einsum("ij,ij->i", cross, cross).reshape(-1, 3)
        variances += (self._trend(sites) ** 2).sum(axis=1).reshape(-1, 3)
        variances += np.square([_signal_height(*model), model[1], model[1]])
        values += self._mean
        return values, np.where(np.isnan(values), np.nan, np.sqrt(np.maximum(variances, 0)))

    def leave_one_out(self) -> tuple[Array, Array]:
        """Each known value less its prediction from the other points, and its standard deviation.

        All of a point's values are left out together. A quantity that only one point has gets NaN.
        """
        errors, deviations = np.full((2, *self._present.shape), np.nan)
        ends = np.cumsum(self._present.sum(axis=1))
        for point, (present, end) in enumerate(zip(self._present, ends)):
            self._tick()
            columns = self._whitener[:, end - present.sum() : end]
            covariance = np.linalg.inv(columns.T @ columns)
            errors[point, present] = covariance @ (self._whitened @ columns)
            deviations[point, present] = np.sqrt(np.diag(covariance))
        lonely = self._present.sum(axis=0) < 2
        errors[:, lonely] = deviations[:, lonely] = np.nan
        return errors, deviations

    def _locate(self, longitude: ArrayLike, latitude: ArrayLike) -> _Sites:
        lon, lat = (np.radians(part).ravel() for part in floats(longitude, latitude))
        east, north, _ = local_axes(lon, lat)
        return _Sites(self._ellipsoid.cartesian(lon, lat), north, east)

    def _trend(self, sites: _Sites) -> Array:
        """What each of the plane's four parameters, at one standard deviation, adds to a value."""
        trend = np.zeros((len(sites), 3, 4))
        trend[:, 0, 0] = _OFFSET_SD
        trend[:, 0, 1:] = _TILT_SD * ARCSECOND * (sites.position - self._origin)
        trend[:, 1, 1:] = -_TILT_SD * sites.north
        trend[:, 2, 1:] = -_TILT_SD * sites.east
        return trend.reshape(-1, 4)

    def _covariance(self, first: _Sites, second: _Sites, length: float, deflection: float) -> Array:
        """Rows are N, xi, eta of each first site in turn, and columns those of the second."""
        offset = (first.position[:, None] - second.position) * (_HALF_DISTANCE / length)
        distance = np.sqrt(np.einsum("ijk,ijk->ij", offset, offset))
        decay = np.exp(-distance)
        height = _signal_height(length, deflection)
        mixed = height * deflection * (1 + distance) * decay / math.sqrt(3)
        result = np.empty((len(first), 3, len(second), 3))
        result[:, 0, :, 0] = height**2 * (1 + distance + distance**2 / 3) * decay
        theirs = [
            (axis, np.einsum("ijk,jk->ij", offset, axis)) for axis in (second.north, second.east)
        ]
        for column, (_, along_other) in enumerate(theirs, 1):
            result[:, 0, :, column] = -mixed * along_other
        for row, axis in enumerate((first.north, first.east), 1):
            along = np.einsum("ijk,ik->ij", offset, axis)
            result[:, row, :, 0] = mixed * along
            for column, (other, along_other) in enumerate(theirs, 1):
                shape = (1 + distance) * (axis @ other.T) - along * along_other
                result[:, row, :, column] = deflection**2 * decay * shape
        return result.reshape(3 * len(first), -1) + self._trend(first) @ self._trend(second).T

    def _factor(self, sites: _Sites, present: Array, length: float, deflection: float) -> Array:
        """The inverse of the Cholesky factor of the known values' covariance, block by block."""
        whitener = np.zeros((present.sum(), present.sum()))
        done = 0
        for start in range(0, len(sites), _BLOCK // 3):
            self._tick()
            end = start + _BLOCK // 3
            rows = self._covariance(sites[start:end], sites[:end], length, deflection)
            rows = rows[np.ix_(present[start:end].ravel(), present[:end].ravel())]
            noise = np.diag(self._noise[np.nonzero(present[start:end])[1]])
            earlier = whitener[:done, :done]
            border = rows[:, :done] @ earlier.T
            try:
                block = np.linalg.inv(
                    np.linalg.cholesky(rows[:, done:] + noise - border @ border.T)
                )
            except np.linalg.LinAlgError:
                raise HaritaError(
                    "The known points cannot be fitted as closely as their standard deviations "
                    "ask. Give larger ones, or a shorter correlation length."
                ) from None
            new = slice(done, done + len(rows))
            whitener[new, :done] = -block @ border @ earlier
            whitener[new, new] = block
            done += len(rows)
        return whitener

    def _fit(self, length: float | None) -> tuple[float, float]:
        """The most probable correlation length and signal, by a pattern search on logarithms."""
        chosen = self._fitted_points()
        sites, present = self._sites[chosen], self._present[chosen]
        values = self._values[chosen][present]
        costs: dict[tuple[float, float], float] = {}
        start = np.array([length or _PRIOR_MEDIANS[0], _PRIOR_MEDIANS[1]])

        def cost(doublings: tuple[float, float]) -> float:
            if doublings not in costs:
                model = start * np.exp2(doublings)
                prior = np.log(model / _PRIOR_MEDIANS) / np.log(_PRIOR_FACTORS)
                whitener = self._factor(sites, present, *model)
                misfit = np.sum((whitener @ values) ** 2) + prior @ prior
                costs[doublings] = misfit / 2 - np.log(np.diag(whitener)).sum()
            return costs[doublings]

        moves = [(0, 0), (0, 1), (0, -1)] + ([] if length else [(1, 0), (-1, 0), (1, 1), (-1, -1)])
        best = (0.0, 0.0)
        for step in (1.0, 0.5, 0.25):
            previous = None
            while best != previous:
                previous = best
                trials = [(best[0] + step * a, best[1] + step * b) for a, b in moves]
                best = min((trial for trial in trials if max(map(abs, trial)) <= 7), key=cost)
        fitted = start * np.exp2(best)
        return float(fitted[0]), float(fitted[1])

    def _fitted_points(self) -> Array:
        """Points from all over the set, each with its nearest neighbours for short distances."""
        position = self._sites.position
        if len(position) <= _FITTED_POINTS:
            return np.arange(len(position))
        # Sorted by place, so that the order of the input does not matter.
        order = np.lexsort(position.T)
        seeds = order[np.linspace(0, len(order) - 1, _FITTED_POINTS // 4).astype(np.intp)]
        distances = np.linalg.norm(position[seeds, None] - position, axis=2)
        return np.unique(np.argsort(distances, axis=1)[:, :4])


def _signal_height(length: float, deflection: float) -> float:
    """The standard deviation of a signal in N whose slopes have that of ``deflection``."""
    return math.sqrt(3) * deflection * ARCSECOND * length / _HALF_DISTANCE
