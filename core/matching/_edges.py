"""The edges in a picture, at any size of pixel.

An edge is a complex number whose angle is twice that of its normal, so that it is the same
whichever side is darker, and edges that cross each other cancel.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array

#: Pixel sizes are powers of this, so that a few of them serve every scale.
SIZE_STEP = 2**0.25
# With this share of the second derivative, both a line and a step give one peak, at their middle.
_CURVATURE = 0.7
# Of the picture's mean: fainter edges than this are noise, however quiet their surroundings.
_FAINT = 0.3
# Lettering and graticules are dark, and it is hue that parts land from sea: it counts more.
_HUE = 3
# In pixels: how far round an edge others are weighed against it.
_SURROUNDINGS = 4
# In pixels: where an edge is looked for ahead of itself and behind, to see if it is ruled.
_AHEAD = (-13, -8.7, -4.3, 4.3, 8.7, 13)
# The strength below which an edge is not worth that test.
_WEAK = 0.1


class Edges:
    """Of an array of shape (bands, rows, columns). Its pixel (0, 0) spans 0 to 1 + 1j."""

    def __init__(self, picture: Array) -> None:
        grey = picture.mean(axis=0, dtype=np.float32)
        self._halvings = [_HUE * picture.astype(np.float32) - (_HUE - 1) * grey]
        self._fields: dict[int, Array] = {}
        self._winding: dict[float, Array] = {}

    def field(self, pixel: float) -> tuple[Array, float]:
        """The edges, from 0 to 1 in strength, and the size of their pixels: near ``pixel``."""
        power = max(round(math.log(pixel, SIZE_STEP)), 0)
        if power not in self._fields:
            halvings = power // 4
            while len(self._halvings) <= halvings:
                self._halvings.append(reduced(self._halvings[-1], 2))
            self._fields[power] = _edges(
                reduced(self._halvings[halvings], SIZE_STEP ** (power % 4))
            )
        return self._fields[power], SIZE_STEP**power

    def winding(self, pixel: float) -> tuple[Array, float]:
        """As ``field``, without the edges that run straight on, as a graticule or a frame does."""
        field, pixel = self.field(pixel)
        if pixel not in self._winding:
            self._winding[pixel] = _unruled(field)
        return self._winding[pixel], pixel


def reduced(values: Array, factor: float) -> Array:
    """The means over pixels that are ``factor`` times as large, along the last two axes."""
    if factor == 1:
        return values
    for _ in range(2):
        count = values.shape[-2]
        starts = np.arange(max(math.ceil(count / factor - 0.5), 1)) * factor
        total = 0
        for step in range(math.ceil(factor) + bool(factor % 1)):
            rows = starts.astype(np.intp) + step
            overlap = np.minimum(rows + 1, starts + factor) - np.maximum(rows, starts)
            weights = (np.maximum(overlap, 0) / factor).astype(np.float32)
            total += values.take(rows, axis=-2, mode="clip") * weights[:, None]
        values = np.ascontiguousarray(np.swapaxes(total, -1, -2))
    return values


def blurred(values: Array) -> Array:
    """By the weights 1, 2, 1 along the last two axes."""
    values = np.pad(values, [(0, 0)] * (values.ndim - 2) + [(1, 1)] * 2, "edge")
    for _ in range(2):
        values = values[..., 1:] + values[..., :-1]
        values = values[..., 1:, :] + values[..., :-1, :]
    return values * np.float32(1 / 16)


def _edges(picture: Array) -> Array:
    along, across = np.zeros((2, *picture.shape[1:]), np.float32)
    for band in picture:
        band = np.pad(blurred(band), 1, "edge")
        left, right, middle = band[:, :-2], band[:, 2:], 2 * band[1:-1, 1:-1]
        slopes = right - left
        x, y = slopes[1:-1] / 2, (band[2:, 1:-1] - band[:-2, 1:-1]) / 2
        xx, yy = left[1:-1] + right[1:-1] - middle, band[2:, 1:-1] + band[:-2, 1:-1] - middle
        bend = _CURVATURE * (xx + yy)
        along += x * x - y * y + bend * (xx - yy)
        across += 2 * x * y + bend * (slopes[2:] - slopes[:-2]) / 2
    energy = np.sqrt(along * along + across * across)
    rows, columns = energy.shape
    usual = blurred(blurred(reduced(energy, _SURROUNDINGS)))
    usual = np.pad(usual, (0, 1), "edge").repeat(_SURROUNDINGS, 0).repeat(_SURROUNDINGS, 1)
    scale = 1 / (energy + 2 * usual[:rows, :columns] + np.float32(_FAINT * energy.mean() + 1e-20))
    return along * scale + np.complex64(1j) * (across * scale)


def _unruled(field: Array) -> Array:
    at = np.nonzero(np.abs(field) > _WEAK)
    strength = np.abs(field[at])
    turn = field[at] / strength
    centres, tangents = (at[1] + 0.5 + 1j * (at[0] + 0.5)).astype(field.dtype), 1j * np.sqrt(turn)
    ahead = [(sampled(field, centres + step * tangents) * turn.conj()).real for step in _AHEAD]
    # Other lines cross a ruled one, so it need only be seen at four of the six places.
    ruled = np.clip(1.5 * np.sort(ahead, axis=0)[2], 0, strength)
    field = field.copy()
    field[at] -= turn * ruled
    return field


def sampled(field: Array, positions: Array) -> Array:
    """Bilinear, at positions in the field's own pixels; 0 off the field."""
    rows, columns = field.shape
    x, y = positions.real - 0.5, positions.imag - 0.5
    inside = (x >= 0) & (y >= 0) & (x < columns - 1) & (y < rows - 1)
    x, y = (np.where(inside, value, 0).astype(np.float32) for value in (x, y))
    column, row = np.floor(x), np.floor(y)
    x, y, at = x - column, y - row, row.astype(np.intp) * columns + column.astype(np.intp)
    a, b, c, d = (field.take(at + step, mode="clip") for step in (0, 1, columns, columns + 1))
    upper = a + x * (b - a)
    return (upper + y * (c + x * (d - c) - upper)) * inside


def peak(before: Array, middle: Array, after: Array) -> Array:
    """Where the parabola through three values has its top, in steps from the middle one."""
    return np.clip((after - before) / np.maximum(4 * middle - 2 * (before + after), 1e-9), -1, 1)
