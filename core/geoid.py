"""Geoid heights and deflections of the vertical, from a grid or from astronomic coordinates.

xi is astronomic less geodetic latitude, and eta the same for longitude, times cos(latitude).
On the geoid they are its downward slopes to the north and to the east. Both are in arcseconds.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Callable

import numpy as np

from .arrays import Array, ArrayLike, floats
from .ellipsoid import Ellipsoid

#: In radians.
ARCSECOND = math.pi / 648000
#: Beyond what any datum gives, in metres and arcseconds: a wrong unit or a no-data code.
GEOID_HEIGHT_LIMIT = 500.0
DEFLECTION_LIMIT = 300.0
#: Nearer to a pole than this latitude, north and east turn too fast for xi and eta to mean much.
POLAR_LATITUDE = 89.99

# No window is wider or higher than this, in nodes.
_WINDOW = 256
# Rounding may put a point that is on a node this far beside it, in cells.
_ON_NODE = 1e-7
# The step, in metres, over which a grid's axes are compared with north and east.
_STEP = 1.0


def local_axes(longitude: ArrayLike, latitude: ArrayLike) -> tuple[Array, Array, Array]:
    """Earth-centred unit vectors east, north and up along a new last axis, from radians."""
    longitude, latitude = floats(longitude, latitude)
    sin_lon, cos_lon = np.sin(longitude), np.cos(longitude)
    sin_lat, cos_lat = np.sin(latitude), np.cos(latitude)
    return (
        np.stack([-sin_lon, cos_lon, np.zeros_like(sin_lon)], axis=-1),
        np.stack([-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat], axis=-1),
        np.stack([cos_lat * cos_lon, cos_lat * sin_lon, sin_lat], axis=-1),
    )


def astrogeodetic_deflection(
    longitude: ArrayLike, latitude: ArrayLike, astro_longitude: ArrayLike, astro_latitude: ArrayLike
) -> tuple[Array, Array]:
    """xi and eta from geodetic and astronomic coordinates in degrees.

    >>> [round(float(part), 6) for part in astrogeodetic_deflection(180, 60, -179.999, 60.001)]
    [3.6, 1.8]
    """
    lon, lat, astro_lon, astro_lat = floats(longitude, latitude, astro_longitude, astro_latitude)
    return 3600 * (astro_lat - lat), 3600 * _shortest(astro_lon - lon, 360) * np.cos(
        np.radians(lat)
    )


class GeoidGrid:
    """Bilinear interpolation between a raster's pixel centres, which are read in small windows.

    ``read(column, row, width, height)`` returns a window in metres, with NaN for no data.
    ``geotransform`` is GDAL's. ``full_turn`` is 360 if x is a longitude in degrees.
    ``project`` takes longitudes and latitudes to the raster's x and y, if they are not the same.
    """

    def __init__(
        self,
        read: Callable[[int, int, int, int], Array],
        width: int,
        height: int,
        geotransform: Sequence[float],
        full_turn: float | None = 360.0,
        project: Callable[[Array, Array], tuple[Array, Array]] = lambda x, y: (x, y),
    ) -> None:
        self._read, self._project, self._full_turn = read, project, full_turn
        self._width, self._height = width, height
        matrix = np.reshape(np.asarray(geotransform, dtype=float), (2, 3))
        self._centre = matrix @ [1, width / 2, height / 2]
        self._to_cells = np.linalg.inv(matrix[:, 1:])
        #: The number of columns after which a grid that circles the Earth repeats, or else 0.
        self._period = 0
        if full_turn and not matrix[0, 2] and not matrix[1, 1]:
            columns = full_turn / abs(matrix[0, 1])
            if abs(columns - round(columns)) < 0.01 and round(columns) <= width:
                self._period = round(columns)

    def sample(
        self, ellipsoid: Ellipsoid, longitude: ArrayLike, latitude: ArrayLike
    ) -> tuple[Array, Array, Array]:
        """N, xi and eta at points in degrees; NaN outside the grid and next to no-data.

        Slopes are differences over one cell, centred on the point where there is room.
        """
        shape = floats(longitude, latitude)[0].shape
        lon, lat = (part.ravel() for part in floats(longitude, latitude))
        position = np.array(self._project(lon, lat))
        cell = self._cells(position - self._centre[:, None])
        cell += [[(self._width - 1) / 2], [(self._height - 1) / 2]]
        columns = cell[0] + np.array([[0], [-0.5], [0.5], [0], [0]])
        rows = cell[1] + np.array([[0], [0], [0], [-0.5], [0.5]])
        n, left, right, above, below = self._interpolate(columns, rows)
        gradient = np.array([_slope(left, n, right), _slope(above, n, below)])

        phi = np.radians(lat)
        north = -np.copysign(_STEP, lat)
        lat_step = np.degrees(north / ellipsoid.meridian_radius(phi))
        lon_step = np.degrees(_STEP / (ellipsoid.prime_vertical_radius(phi) * np.cos(phi)))
        xi, eta = (
            -(gradient * self._cells(self._project(*moved) - position)).sum(axis=0) / metres
            for moved, metres in (((lon, lat + lat_step), north), ((lon + lon_step, lat), _STEP))
        )
        per_radian = np.where(np.abs(lat) > POLAR_LATITUDE, np.nan, 1 / ARCSECOND)
        return n.reshape(shape), (xi * per_radian).reshape(shape), (eta * per_radian).reshape(shape)

    def _cells(self, offset: Array) -> Array:
        """An offset in x and y as columns and rows, the short way round."""
        if self._full_turn:
            offset = np.array([_shortest(offset[0], self._full_turn), offset[1]])
        return self._to_cells @ offset

    def _interpolate(self, columns: Array, rows: Array) -> Array:
        left, right, across = _neighbours(columns)
        top, bottom, down = _neighbours(rows)
        if self._period:
            left, right = left % self._period, right % self._period
        inside = (left >= 0) & (right < self._width) & (top >= 0) & (bottom < self._height)
        nodes = self._nodes(
            np.array([left, right, left, right])[:, inside].astype(np.int64),
            np.array([top, top, bottom, bottom])[:, inside].astype(np.int64),
        )
        upper, lower = nodes[::2] + across[inside] * (nodes[1::2] - nodes[::2])
        values = np.full(columns.shape, np.nan)
        values[inside] = upper + down[inside] * (lower - upper)
        return values

    def _nodes(self, columns: Array, rows: Array) -> Array:
        """Reads, in each tile of the grid, the box round the nodes that are wanted there."""
        shape, columns, rows = columns.shape, columns.ravel(), rows.ravel()
        values = np.empty(columns.size)
        for group in _windows(columns, rows):
            column, row = columns[group], rows[group]
            left, top = int(column.min()), int(row.min())
            window = self._read(left, top, int(column.max()) - left + 1, int(row.max()) - top + 1)
            values[group] = window[row - top, column - left]
        values[~(np.abs(values) <= GEOID_HEIGHT_LIMIT)] = np.nan
        return values.reshape(shape)


def _windows(columns: Array, rows: Array) -> Sequence[slice | Array]:
    """Groups of nodes that each fit in a window."""
    if not columns.size:
        return []
    if max(np.ptp(columns), np.ptp(rows)) < _WINDOW:
        return [slice(None)]
    tiles = rows // _WINDOW * (columns.max() + 1) + columns // _WINDOW
    order = np.argsort(tiles, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(tiles[order])) + 1)


def _shortest(angle: Array, full_turn: float) -> Array:
    return angle - full_turn * np.round(angle / full_turn)


def _neighbours(position: Array) -> tuple[Array, Array, Array]:
    """The nodes before and after a position and the weight of the latter; on a node, that twice."""
    before, after = np.floor(position + _ON_NODE), np.ceil(position - _ON_NODE)
    return before, after, position - before


def _slope(before: Array, middle: Array, after: Array) -> Array:
    """Per cell, from values half a cell apart; one-sided where a side is missing."""
    back, forth = 2 * (middle - before), 2 * (after - middle)
    return np.where(np.isnan(back), forth, np.where(np.isnan(forth), back, (back + forth) / 2))
