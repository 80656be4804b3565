"""The inverse of any world projection by Newton's method, from its forward function alone.

After Öztan, İpbüker and Uluğtekin, "A numerical approach to the pseudo-projections on the example
of Franz Mayr projection". From their start values the iteration can leave the map and settle on a
root that is no place. Here it starts from the tabulated outline and central meridian, is damped,
and is confined to the map; and every answer is checked by projecting it again.
"""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array, ArrayLike, floats
from .sheet_outline import Outline
from .world import OUTLINE_ROUNDING, WorldProjection

# Small enough for the processor's cache.
_BLOCK = 8192
_PARALLELS = 1024
_CELLS = 128
_MOST_ROUNDS = 40
# In degrees on the ground: a hundredth of a millimetre.
_SETTLED = 1e-10
# On the map, where that much can be stretched ten thousand times beside a pole.
_SETTLED_MISS = 1e-7


class _Iterate(NamedTuple):
    longitude: Array
    latitude: Array
    #: The wanted position minus the image of the iterate.
    miss_x: Array
    miss_y: Array
    damping: Array

    def taken(self, which: Array) -> _Iterate:
        return _Iterate(*(column[which] for column in self))


class NewtonInverse:
    """From x and y on the map of the unit sphere to degrees.

    Gives NaN outside the outline, and wherever the iteration has not converged.

    >>> from .hammer import HAMMER
    >>> [round(float(value), 6) for value in NewtonInverse(HAMMER)(1.3586567238, 0.7441137169)]
    [100.0, 40.0]
    """

    def __init__(self, projection: WorldProjection) -> None:
        self._projection = projection
        self._outline = Outline(projection)
        self._allowed_miss = 4 * projection.precision + OUTLINE_ROUNDING
        self._parallels = 90 - 90 * np.linspace(1, 0, _PARALLELS + 1) ** 4
        self._centre_y = projection.forward(np.zeros(_PARALLELS + 1), self._parallels)[1]
        self._edge = projection.forward(np.full(_PARALLELS + 1, 180.0), self._parallels)

        # Solutions on a grid over a quarter of the map, between which most starts are so good
        # that one Jacobian is enough. Rows go by the square root of the depth below the pole.
        steps = np.linspace(0, 1, _CELLS + 1)
        heights = self._outline.half_height * (1 - steps**2)
        self._widths = np.interp(heights, self._edge[1], self._edge[0])
        x, y = np.outer(self._widths, steps).ravel(), np.repeat(heights, _CELLS + 1)
        self._grid = self._iterate(x, y, self._start_from_outline(x, y), 4)[:2]

    def __call__(self, x: ArrayLike, y: ArrayLike) -> tuple[Array, Array]:
        x, y = floats(x, y)
        east, north = np.abs(x).ravel(), np.abs(y).ravel()
        result = np.empty((2, x.size))
        with np.errstate(all="ignore"):
            for start in range(0, x.size, _BLOCK):
                block = slice(start, start + _BLOCK)
                result[:, block] = self._first_try(east[block], north[block])
            left = np.flatnonzero(np.isnan(result[0]) & np.isfinite(east + north))
            near = self._outline.rough_distance(east[left], north[left]) < self._outline.roughness
            for start in range(0, int(near.sum()), _BLOCK):
                rest = left[near][start : start + _BLOCK]
                result[:, rest] = self._second_try(east[rest], north[rest])
        longitude, latitude = result.reshape(2, *x.shape)
        return np.copysign(longitude, x), np.copysign(latitude, y)

    def _first_try(self, x: Array, y: Array) -> tuple[Array, Array]:
        """Two full steps from the grid, which settle all but the points near a pole."""
        longitude, latitude = self._start_from_grid(x, y)
        solve = self._solver(longitude, latitude)
        for steps_left in (2, 1, 0):
            image_x, image_y = self._projection.forward(longitude, latitude)
            miss_x, miss_y = x - image_x, y - image_y
            east, north = solve(miss_x, miss_y)
            if steps_left:
                longitude = np.fmin(np.abs(longitude + east), 180)
                latitude = np.fmin(np.abs(latitude + north), 90)
        settled = np.abs(east) * _shrink(latitude) + np.abs(north) <= _SETTLED
        # Beside a pole, the Jacobian of the start says nothing of where the steps have led.
        failed = ~self._has_converged(miss_x, miss_y, settled & (latitude < 89.9))
        longitude[failed] = latitude[failed] = np.nan
        return longitude, latitude

    def _second_try(self, x: Array, y: Array) -> tuple[Array, Array]:
        start = self._start_from_outline(x, y)
        longitude, latitude, converged = self._iterate(x, y, start, _MOST_ROUNDS)
        # Where the outline is level, rounding can put the root of a point on it far past 180.
        failed = np.flatnonzero(~converged)
        if len(failed):
            *place, distance = self._outline.nearest(x[failed], y[failed])
            on_outline = np.abs(distance) <= self._allowed_miss
            longitude[failed], latitude[failed] = np.where(on_outline, place, np.nan)
        return longitude, latitude

    def _has_converged(self, miss_x: Array, miss_y: Array, settled: Array) -> Array:
        miss = np.abs(miss_x) + np.abs(miss_y)
        return settled & (miss <= max(self._allowed_miss, _SETTLED_MISS))

    def _start_from_outline(self, x: Array, y: Array) -> tuple[Array, Array]:
        """Takes each parallel as an evenly divided parabola from the centre to the outline."""
        edge_x, edge_y = self._edge

        def above(parallel: Array) -> Array:
            reach = np.minimum(x / np.maximum(edge_x[parallel], 1e-100), 1)
            centre = self._centre_y[parallel]
            return y - centre - (edge_y[parallel] - centre) * reach * reach

        low, high = np.zeros(len(x), dtype=np.intp), np.full(len(x), _PARALLELS)
        for _ in range(_PARALLELS.bit_length() - 1):
            middle = (low + high) // 2
            north = above(middle) >= 0
            low, high = np.where(north, middle, low), np.where(north, high, middle)
        fraction = np.clip(above(low) / np.maximum(above(low) - above(high), 1e-100), 0, 1)
        latitude = self._parallels[low] + fraction * (self._parallels[high] - self._parallels[low])
        latitude = np.where(y >= self._outline.half_height, 90.0, latitude)
        width = edge_x[low] + fraction * (edge_x[high] - edge_x[low])
        return 180 * np.minimum(x / np.maximum(width, 1e-100), 1), latitude

    def _start_from_grid(self, x: Array, y: Array) -> tuple[Array, Array]:
        last = _CELLS * (1 - 1e-15)
        # Unlike clip, fmin and fmax turn NaN into an index.
        down = np.sqrt(np.fmax(1 - y / self._outline.half_height, 0)) * last
        row = down.astype(np.intp)
        down -= row
        width = self._widths[row]
        width += down * (self._widths[row + 1] - width)
        across = np.fmin(np.abs(x / width), 1) * last
        column = across.astype(np.intp)
        across -= column
        cell = row * (_CELLS + 1) + column

        def between(values: Array) -> Array:
            upper, lower = values[cell], values[_CELLS + 1 :][cell]
            upper += across * (values[1:][cell] - upper)
            lower += across * (values[_CELLS + 2 :][cell] - lower)
            return upper + down * (lower - upper)

        return between(self._grid[0]), between(self._grid[1])

    def _begin(self, x: Array, y: Array, longitude: Array, latitude: Array) -> _Iterate:
        image_x, image_y = self._projection.forward(longitude, latitude)
        return _Iterate(longitude, latitude, x - image_x, y - image_y, np.ones(len(x)))

    def _iterate(
        self, x: Array, y: Array, start: tuple[Array, Array], rounds: int
    ) -> tuple[Array, Array, Array]:
        """The last iterates, and which of them have converged."""
        longitude, latitude = np.empty((2, len(x)))
        converged = np.zeros(len(x), dtype=bool)
        active = np.arange(len(x))
        state = self._begin(x, y, *start)
        with np.errstate(all="ignore"):
            for _ in range(rounds):
                state, settled = self._round(x[active], y[active], state)
                longitude[active], latitude[active] = state.longitude, state.latitude
                # Within the forward function's own precision, steps may stop making progress.
                close = np.hypot(state.miss_x, state.miss_y) <= self._allowed_miss
                done = self._has_converged(state.miss_x, state.miss_y, settled)
                converged[active] = done | close
                going = ~done & (state.damping > np.where(close, 0.1, 1e-6))
                active, state = active[going], state.taken(going)
                if not len(active):
                    break
        return longitude, latitude, converged

    def _round(self, x: Array, y: Array, state: _Iterate) -> tuple[_Iterate, Array]:
        """Two damped steps with one Jacobian, and whether a third would be negligible.

        A step counts as progress if it shortens the next one (Deuflhard's test). The miss is a
        poor judge near a pole, where the map is squeezed in one direction.
        """
        solve = self._solver(state.longitude, state.latitude)
        shrink = _shrink(state.latitude)
        east, north = solve(state.miss_x, state.miss_y)
        length = np.abs(east) * shrink + np.abs(north)
        for _ in range(2):
            longitude = np.fmin(np.fmax(state.longitude + state.damping * east, 0), 180)
            # The Jacobian is singular at the pole, so a step goes only most of the way there.
            highest = 90 - (90 - state.latitude) / 16
            latitude = np.fmin(np.fmax(state.latitude + state.damping * north, 0), highest)
            trial = self._begin(x, y, longitude, latitude)
            next_east, next_north = solve(trial.miss_x, trial.miss_y)
            next_length = np.abs(next_east) * shrink + np.abs(next_north)
            worse = np.flatnonzero(~(next_length < length))
            new = (*trial, next_east, next_north, next_length)
            for column, old in zip(new, (*state, east, north, length)):
                column[worse] = old[worse]
            trial.damping[worse] /= 4
            state, east, north, length = trial, next_east, next_north, next_length
        return state, length <= _SETTLED

    def _solver(
        self, longitude: Array, latitude: Array
    ) -> Callable[[Array, Array], tuple[Array, Array]]:
        """From a miss to Newton's step in degrees."""
        jacobian = self._projection.jacobian or self._differences
        x_lon, x_lat, y_lon, y_lat = jacobian(longitude, latitude)
        scale = np.divide(180 / np.pi, x_lon * y_lat - x_lat * y_lon)
        a, b, c, d = scale * y_lat, scale * x_lat, scale * y_lon, scale * x_lon
        return lambda x, y: (a * x - b * y, d * y - c * x)

    def _differences(self, longitude: Array, latitude: Array) -> tuple[Array, Array, Array, Array]:
        """The Jacobian by differences to the west and the south, which stay on the map."""
        forward = self._projection.forward
        step = np.degrees(np.sqrt(self._projection.precision))
        south = latitude - np.minimum(step, (90 - latitude) / 4)
        x, y = forward(longitude, latitude)
        west_x, west_y = forward(longitude - step, latitude)
        south_x, south_y = forward(longitude, south)
        across, up = np.radians(step), np.radians(latitude - south)
        return (x - west_x) / across, (x - south_x) / up, (y - west_y) / across, (y - south_y) / up


def _shrink(latitude: Array) -> Array:
    """Nearly the cosine, so that steps are measured on the ground."""
    return 1 - latitude * latitude * (1 / 8100)
