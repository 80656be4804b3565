"""Maps for reports, with a graticule, a scale in nautical miles and a legend."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from itertools import product

import numpy as np

from ...core.angles import format_dms
from ...core.arrays import Array
from ...core.geodesic import Geodesics
from ...core.units import NAUTICAL_MILE
from .svg import Drawing

INK = "#1d2733"

_WIDTH, _MOST_HEIGHT, _LEAST_HEIGHT = 840, 760, 380
_FAINT = "#c5d3df"
#: Pixels: the mean width of a label's letter, and the height of its line.
_LETTER, _LINE = 5.8, 12
#: The scale bar has one more column, below the frame, where it hides nothing.
_LEGEND_COLUMNS = 3
_LONGEST_NAME = 30
_GRID_STEPS = [30, 10, 5, 2, 1, *(m / 60 for m in (30, 10, 5, 2, 1)), 1 / 360, 1 / 3600]


class SeaChart:
    """An azimuthal equidistant map that shows ``points``, so a pole or the antimeridian is no edge.

    Points and paths are rows of longitude and latitude; what is drawn later lies on top.
    """

    def __init__(
        self, points: Array, geodesics: Geodesics, check_cancel: Callable[[], None]
    ) -> None:
        self._geodesics, self._check_cancel = geodesics, check_cancel
        points = points[:: 1 + len(points) // 20_000]
        x, y, z = geodesics.ellipsoid.cartesian(*np.radians(points.T)).mean(axis=0)
        self._centre = math.degrees(math.atan2(y, x)), math.degrees(math.atan2(z, math.hypot(x, y)))
        metres = self._metres(points)
        low, high = metres.min(axis=0), metres.max(axis=0)
        span = np.maximum(high - low, 100) * 1.15
        #: Pixels to a metre.
        self._scale = min(_WIDTH / span[0], _MOST_HEIGHT / span[1])
        self._size = np.array([_WIDTH, round(max(span[1] * self._scale, _LEAST_HEIGHT))])
        self._offset = self._size / 2 - (low + high) / 2 * self._scale
        self._drawing = Drawing(*self._size)
        self._drawing.path([_rectangle(0, 0, *self._size)], True, fill="#f4f9fd")
        #: The pixels that no label covers.
        self._free = np.ones(self._size, bool)

    def lines(self, paths: Sequence[Array], color: str, width: float, **style: object) -> None:
        self._drawing.path(
            self._visible(list(paths)), False, stroke=color, stroke_width=width, **style
        )

    def polygon(self, rings: Sequence[Array], color: str, **style: object) -> None:
        if visible := self._visible(list(rings)):
            self._drawing.path(visible, True, fill=color, **style)

    def rays(self, starts: Array, ends: Array, color: str, width: float) -> None:
        """Straight lines; those that would hide each other are drawn once."""
        rays = np.stack([self._pixels(starts), self._pixels(ends)], axis=1)
        rays = rays[np.unique(np.rint(rays / 3).reshape(-1, 4), axis=0, return_index=True)[1]]
        self._drawing.path(rays, stroke=color, stroke_width=width)

    def dots(self, points: Array, color: str, size: float) -> None:
        pixels = self._pixels(points)
        spots = np.unique(np.rint(pixels[self._sides(pixels) == 0]) @ np.array([1, 1j]))
        # Qt does not draw a stroke of no length.
        dots = np.column_stack([spots.real, spots.imag])[:, None] + np.array([[-0.1, 0], [0.1, 0]])
        self._drawing.path(dots, stroke=color, stroke_width=size, stroke_linecap="round")

    def labels(self, points: Array, texts: Sequence[str], first: Array) -> None:
        """Each goes to a corner of its point that has room. Those marked ``first`` choose first."""
        pixels = np.rint(self._pixels(points)).astype(np.int64).tolist()
        halo = {"stroke": "#fff", "stroke_width": 2.5, "paint_order": "stroke"}
        for i in np.argsort(~first, kind="stable").tolist():
            (x, y), text = pixels[i], _shortened(texts[i])
            width = round(_LETTER * len(text)) + 3
            for left, top in product((x + 5, x - 2 - width), (y - _LINE, y + 2)):
                room = self._free[
                    max(left, 0) : max(left + width, 0), max(top, 0) : max(top + _LINE, 0)
                ]
                if room.shape == (width, _LINE) and room.all():
                    room[:] = False
                    self._drawing.text(left, top + 9, text, font_size=10, **halo)
                    break

    def graticule(self) -> None:
        across = np.linspace(0, 1, 41)
        grid = np.stack(np.meshgrid(across, across), axis=-1).reshape(-1, 2) * self._size
        east, south = ((grid - self._offset) / self._scale).T
        azimuth, length = np.degrees(np.arctan2(east, -south)), np.hypot(east, south)
        lon, lat, _ = self._geodesics.direct(*self._centre, azimuth, length)
        lon = (lon - self._centre[0] + 180) % 360 - 180 + self._centre[0]
        for axis, (values, others) in enumerate(((lon, lat), (lat, lon))):
            step = next((s for s in _GRID_STEPS if np.ptp(values) > 3 * s), _GRID_STEPS[-1])
            along = np.linspace(others.min(), others.max(), 200)
            for value in step * np.arange(np.ceil(values.min() / step), values.max() / step):
                points = np.column_stack([np.full(len(along), value), along])
                points = points[:, ::-1] if axis else points
                pixels = self._pixels(points)
                jumps = np.flatnonzero(np.hypot(*np.diff(pixels, axis=0).T) > 100) + 1
                self._drawing.path(np.split(pixels, jumps), stroke=_FAINT, stroke_width=0.6)
                inside = pixels[((pixels > 2) & (pixels < self._size - [36, 4])).all(axis=1)]
                if len(inside):
                    x, y = inside[inside[:, 0].argmin() if axis else inside[:, 1].argmax()]
                    label = _grid_label(value, step, "lat" if axis else "lon")
                    self._drawing.text(x + 2, y - 2, label, font_size=9, fill="#66788a")

    def finished(self, legend: Sequence[tuple[str, str]]) -> Drawing:
        """With its scale, its frame, and a legend of names with their colours."""
        drawing, bottom = self._drawing, self._size[1]
        drawing.height = bottom + 14 + 18 * max(math.ceil(len(legend) / _LEGEND_COLUMNS), 1)
        drawing.path([_rectangle(0, bottom, _WIDTH, drawing.height)], True, fill="#fff")
        drawing.path([_rectangle(0.5, 0.5, *(self._size - 0.5))], True, stroke=INK)
        for place, (name, color) in enumerate(legend):
            row, column = divmod(place, _LEGEND_COLUMNS)
            x, y = 8 + column * _WIDTH / (_LEGEND_COLUMNS + 1), bottom + 16 + 18 * row
            drawing.circle(x, y, 4, fill=color)
            drawing.text(x + 10, y + 4, _shortened(name))
        self._draw_scale(bottom + 18)
        return drawing

    def _metres(self, points: Array) -> Array:
        """East and south of the centre."""
        azimuth, _, length = self._geodesics.inverse(*self._centre, *points.T)
        azimuth = np.radians(azimuth)
        return np.column_stack([length * np.sin(azimuth), -length * np.cos(azimuth)])

    def _pixels(self, points: Array) -> Array:
        blocks = [np.zeros((0, 2))]
        for start in range(0, len(points), 100_000):
            self._check_cancel()
            blocks.append(self._metres(points[start : start + 100_000]))
        return np.concatenate(blocks) * self._scale + self._offset

    def _sides(self, pixels: Array) -> Array:
        """One bit for each edge of the map that a point is beyond."""
        return np.hstack([pixels < -5, pixels > self._size + 5]) @ np.array([1, 2, 4, 8])

    def _visible(self, paths: list[Array]) -> list[Array]:
        """Paths in pixels, less the vertices that make no difference to the picture."""
        if not paths:
            return []
        pixels, starts = self._pixels(np.concatenate(paths)), np.cumsum([0, *map(len, paths[:-1])])
        sides = self._sides(pixels)
        keep = np.append(True, np.diff(np.rint(pixels), axis=0).any(axis=1)) & (sides == 0)
        keep |= (sides != np.roll(sides, 1)) | (sides != np.roll(sides, -1))
        keep[starts] = keep[starts - 1] = True
        # A path far from the centre may run round its antipode, and would then cover the map.
        far = np.minimum.reduceat(np.hypot(*(pixels - self._size / 2).T), starts) > 3 * _WIDTH
        hidden = far | (np.bitwise_and.reduceat(sides, starts) > 0)
        pieces = np.split(pixels[keep], (np.cumsum(keep) - 1)[starts[1:]])
        return [piece for piece, skip in zip(pieces, hidden.tolist()) if not skip]

    def _draw_scale(self, y: float) -> None:
        most = _WIDTH / 5 / self._scale / NAUTICAL_MILE
        decade = 10.0 ** math.floor(math.log10(most))
        miles = max(n * decade for n in (1, 2, 5) if n * decade <= most * 1.000001)
        right = _WIDTH - 8
        left = right - miles * NAUTICAL_MILE * self._scale
        bar = np.array([[left, y], [left, y + 5], [right, y + 5], [right, y]])
        self._drawing.path([bar], stroke=INK)
        self._drawing.text((left + right) / 2, y, f"{miles:g} M", text_anchor="middle")


def _rectangle(left: float, top: float, right: float, bottom: float) -> Array:
    return np.array([[left, top], [right, top], [right, bottom], [left, bottom]])


def _shortened(text: str) -> str:
    return text[:_LONGEST_NAME] + "…" * (len(text) > _LONGEST_NAME)


def _grid_label(value: float, step: float, axis: str) -> str:
    """Without the parts that are zero on every line."""
    text = format_dms((value + 180) % 360 - 180, 0, axis)
    last = "°" if step >= 1 else "'" if step >= 1 / 60 else '"'
    return text[: text.index(last) + 1] + text[-1] * bool(round(value * 3600) % 648_000)
