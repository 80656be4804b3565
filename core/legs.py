"""Lines whose legs are geodesics or loxodromes, as treaties define them. Degrees and metres."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import Callable

import numpy as np

from ._degrees import turn
from .arrays import Array, ArrayLike, floats
from .ellipsoid import Ellipsoid
from .errors import HaritaError
from .geodesic import Geodesics
from .rhumb import Rhumbs

#: Metres. Far below any survey, and far above the rounding of a geodesic.
LEAST_TOLERANCE = 0.001
#: The most vertices added to one line: twice round the Earth at the least tolerance.
MOST_VERTICES = 1_000_000

#: Where an edge is measured. Its middle alone would miss the S of a line across the equator.
_PROBES = np.array([0.25, 0.5, 0.75])
#: Between those places a cubic's gap is up to 10% wider than at them.
_MARGIN = 0.85
#: Edges measured at a time, in about a tenth of a second.
_BATCH = 8192


def measure(
    lon: ArrayLike, lat: ArrayLike, loxodrome: ArrayLike, ellipsoid: Ellipsoid
) -> tuple[Array, Array]:
    """The azimuth at which each leg of a line starts, and its length.

    ``loxodrome`` is one truth value for all legs, or one for each; the others are geodesics.
    """
    lon, lat = floats(lon, lat)
    ends = np.array([lon[:-1], lat[:-1], lon[1:], lat[1:]])
    azimuth, length = np.empty((2, ends.shape[1]))
    for chosen, solver in _by_kind(np.full(length.shape, loxodrome, dtype=bool), ellipsoid):
        azimuth[chosen], _, length[chosen] = solver.inverse(*ends[:, chosen])
    return azimuth, length


def densify(
    lon: ArrayLike,
    lat: ArrayLike,
    loxodrome: ArrayLike,
    ellipsoid: Ellipsoid,
    tolerance: float,
    on_step: Callable[[], None] = lambda: None,
) -> tuple[Array, Array]:
    """A line with enough vertices on its legs, which are given as to ``measure``.

    Its edges stay within ``tolerance`` of the legs, whether they are read as geodesics or as
    straight in degrees. The given points are kept. Longitudes run on past ±180 without a jump.
    ``on_step`` is called often, so that a caller can stop the work.

    >>> from .ellipsoid import WGS84
    >>> densify([179, -179], [60, 60], True, WGS84, 200)[0].tolist()
    [179.0, 180.0, 181.0]
    """
    lon, lat = floats(lon, lat)
    if not tolerance >= LEAST_TOLERANCE:
        raise HaritaError("The tolerance must be at least {least} m.", least=LEAST_TOLERANCE)
    if not (np.isfinite(lon) & (np.abs(lat) <= 90)).all():
        raise HaritaError("A point of the line is not on the Earth.")
    if len(lon) < 2:
        return lon.copy(), lat.copy()
    line = _Line(lon, lat, loxodrome, ellipsoid)
    places = [np.arange(len(lon), dtype=float)]
    pending = [np.column_stack([places[0][:-1], places[0][1:]])]
    added = 0
    while pending:
        on_step()
        edges = pending.pop()
        if len(edges) > _BATCH:
            pending += np.array_split(edges, 2)
            continue
        start, end = edges[line.gaps(*edges.T) > _MARGIN * tolerance].T
        middle = (start + end) / 2
        added += len(middle)
        if added > MOST_VERTICES:
            raise HaritaError(
                "A line needs more than {most:,} vertices. Raise the tolerance.", most=MOST_VERTICES
            )
        if len(middle):
            places.append(middle)
            pending.append(np.column_stack([np.append(start, middle), np.append(middle, end)]))
    lon, lat = line.points(np.sort(np.concatenate(places)))
    return lon - 360 * np.cumsum(np.round(np.diff(lon, prepend=lon[0]) / 360)), lat


def cut_at_antimeridian(lon: ArrayLike, lat: ArrayLike) -> list[Array]:
    """The parts of a result of ``densify``, each as rows of longitude within ±180 and latitude.

    >>> [part.tolist() for part in cut_at_antimeridian([179, 181], [0, 2])]
    [[[179.0, 0.0], [180.0, 1.0]], [[-180.0, 1.0], [-179.0, 2.0]]]
    """
    lon, lat = floats(lon, lat)
    seam = 180 + 360 * np.floor(np.maximum(lon[:-1], lon[1:]) / 360 - 0.5)
    (crossing,) = np.nonzero((lon[:-1] - seam) * (lon[1:] - seam) < 0)
    share = (seam - lon[:-1])[crossing] / np.diff(lon)[crossing]
    lat = np.insert(lat, crossing + 1, lat[crossing] + share * np.diff(lat)[crossing])
    lon = np.insert(lon, crossing + 1, seam[crossing])
    turns = np.round((lon[:-1] + lon[1:]) / 720)
    starts = np.flatnonzero(np.diff(turns, prepend=np.nan))
    return [
        np.column_stack([lon[start : end + 1] - 360 * turns[start], lat[start : end + 1]])
        for start, end in zip(starts, [*starts[1:], len(turns)])
    ]


def _by_kind(loxodrome: Array, ellipsoid: Ellipsoid) -> Iterator[tuple[Array, Geodesics | Rhumbs]]:
    """The indices of each kind of leg that there is, and its solver."""
    for chosen, solver in zip((~loxodrome, loxodrome), _solvers(ellipsoid)):
        if chosen.any():
            yield np.flatnonzero(chosen), solver


@lru_cache(maxsize=8)
def _solvers(ellipsoid: Ellipsoid) -> tuple[Geodesics | Rhumbs, ...]:
    return Geodesics(ellipsoid), Rhumbs(ellipsoid)


class _Line:
    """A line on which the place 2.5 is half way from the third point to the fourth."""

    def __init__(self, lon: Array, lat: Array, loxodrome: ArrayLike, ellipsoid: Ellipsoid) -> None:
        self._lon, self._lat = lon, lat
        self._azimuth, self._length = measure(lon, lat, loxodrome, ellipsoid)
        self._loxodrome = np.full(self._length.shape, loxodrome, dtype=bool)
        self._geodesics = _solvers(ellipsoid)[0]
        # A loxodrome leaves a pole down the meridian of its other end.
        self._meridian = np.where(self._loxodrome & (np.abs(lat[:-1]) == 90), lon[1:], lon[:-1])

    def points(self, places: Array) -> tuple[Array, Array]:
        legs = places.astype(np.intp)
        lon, lat = self._lon[legs], self._lat[legs]
        between = np.flatnonzero(places > legs)
        kinds = self._loxodrome[legs.flat[between]]
        for indices, solver in _by_kind(kinds, self._geodesics.ellipsoid):
            chosen = between[indices]
            leg = legs.flat[chosen]
            distance = (places.flat[chosen] - leg) * self._length[leg]
            lon.flat[chosen], lat.flat[chosen], _ = solver.direct(
                self._meridian[leg], self._lat[leg], self._azimuth[leg], distance
            )
        return lon, lat

    def gaps(self, start: Array, end: Array) -> Array:
        """How far from the line each edge strays, under the worse of its two readings."""
        start, end = start[:, None], end[:, None]
        (lon1, lat1), (lon2, lat2) = self.points(start), self.points(end)
        azimuth, _, length = self._geodesics.inverse(lon1, lat1, lon2, lat2)
        geodesic = self._geodesics.direct(lon1, lat1, azimuth, length * _PROBES)[:2]
        span = turn(lon2 - lon1)
        straight = lon1 + span * _PROBES, lat1 + (lat2 - lat1) * _PROBES
        true, *readings = (
            self._geodesics.ellipsoid.cartesian(*np.radians(points))
            for points in (self.points(start + (end - start) * _PROBES), geodesic, straight)
        )
        return np.linalg.norm(np.array(readings) - true, axis=-1).max(axis=(0, 2))
