"""Warping: each pixel of the output is followed back to its position on the input."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np

from ...core.arrays import Array
from ...core.errors import HaritaError
from ...core.projections.world import PairFunction, wrap_longitude
from ..common.log import Log
from .frame import Frame
from .output import Block
from .resampling import Sampler

MOST_PIXELS = 2_000_000_000
_MOST_ON_A_SIDE = 1_000_000
# The side of a GeoTIFF's tile.
_TILE = 256
# Along a row, so many pixels lie from one position that is always computed to the next.
_SPAN = 8
# In pixels of the input: how far a position that is interpolated between those may err.
_TOLERANCE = 0.005

#: West, south, east and north.
Bounds = tuple[float, float, float, float]


def output_frame(bounds: Bounds, size: float, fitted: bool) -> Frame:
    """Square pixels from the north-west corner; if ``fitted``, shrunk to end on the bounds."""
    west, south, east, north = bounds
    columns, rows = (max(1.0, np.ceil(span / size - 1e-6)) for span in (east - west, north - south))
    if not columns * rows <= MOST_PIXELS or max(columns, rows) > _MOST_ON_A_SIDE:
        raise HaritaError(
            "The output would have {columns:.0f} by {rows:.0f} pixels; the limits are a million "
            "on a side and {limit} in all. Use a larger pixel size.",
            columns=columns,
            rows=rows,
            limit=MOST_PIXELS,
        )
    across, down = ((east - west) / columns, (north - south) / rows) if fitted else (size, size)
    return Frame(complex(west, north), complex(across), complex(0, -down), int(columns), int(rows))


def shown_places(
    shows: Callable[[Array, Array], Array], border: tuple[Array, Array], meridian: float
) -> tuple[Array, Array]:
    """Places that reach as far as a raster does, on a map with this central meridian.

    ``shows`` tells the places that are on the raster, and ``border`` has those round its edge.
    Longitudes are from Greenwich in these two, and from the meridian in the result.
    """
    lattice = np.meshgrid(np.linspace(-180, 180, 181), np.linspace(-90, 90, 91))
    # Where the outline leaves the raster, neither the lattice nor the border reaches the corner.
    sides = np.meshgrid([-180.0, 180.0], np.linspace(-90, 90, 3601))
    longitude, latitude = (np.append(*parts) for parts in zip(lattice, sides))
    shown, known = shows(wrap_longitude(longitude + meridian), latitude), np.isfinite(border[0])
    return (
        np.append(longitude[shown], wrap_longitude(border[0][known] - meridian)),
        np.append(latitude[shown], border[1][known]),
    )


def warped(log: Log, sampler: Sampler, frame: Frame, to_pixel: PairFunction) -> Iterator[Block]:
    """The tiles of ``frame``. ``to_pixel`` leads from its x and y to the input, or to NaN."""
    for top in range(0, frame.height, _TILE):
        rows = np.arange(top, min(top + _TILE, frame.height))
        for left in range(0, frame.width, _TILE):
            width = min(_TILE, frame.width - left)
            log.progress((top + len(rows) * left / frame.width) / frame.height)
            with np.errstate(all="ignore"):
                positions = _positions(frame, to_pixel, left, rows)[:, :, :width].reshape(2, -1)
                values, opacity = sampler(*positions)
            shape = -1, len(rows), width
            yield left, top, values.reshape(shape), opacity.reshape(shape)


def _positions(frame: Frame, to_pixel: PairFunction, left: int, rows: Array) -> Array:
    """Columns and rows of the input for a tile: interpolated where they run straight."""

    def computed(columns: Array, rows: Array) -> Array:
        x, y = frame.position(left + columns + 0.5, rows + 0.5)
        return np.reshape(to_pixel(x.ravel(), y.ravel()), (2, *x.shape))

    nodes = computed(np.arange(-_SPAN, _TILE + 2 * _SPAN, _SPAN), rows[:, None])
    # A chord errs by an eighth of the second difference. Across a seam that is huge, and at the
    # outline NaN.
    straight = np.abs(np.diff(nodes, 2)).sum(axis=0) / 8 <= _TOLERANCE
    steps = np.arange(_SPAN)
    positions = nodes[:, :, 1:-2, None] + np.diff(nodes)[:, :, 1:-1, None] * (steps / _SPAN)
    in_frame = left + np.arange(0, _TILE, _SPAN) < frame.width
    row, span = np.nonzero(~(straight[:, :-1] & straight[:, 1:]) & in_frame)
    if len(row):
        positions[:, row, span] = computed(_SPAN * span[:, None] + steps, rows[row, None])
    return positions.reshape(2, len(rows), _TILE)
