"""Line and scatter plots for reports, with round ticks and a legend."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Array, ArrayLike, floats
from .svg import Drawing

# Okabe and Ito's colours, which colour-blind readers can tell apart.
_COLORS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00")
_INK, _GRID = "#1d2733", "#dde3e9"
_LEFT, _RIGHT, _TOP, _BOTTOM = 62, 18, 10, 42
_LEGEND_ROW = 16
_LETTER_WIDTH = 6.4


@dataclass(frozen=True)
class _Series:
    x: Array
    y: Array
    label: str
    color: str
    joined: bool


class Plot:
    """Linear axes that cover all the data. Values that are not finite leave a gap."""

    def __init__(self, x_label: str, y_label: str, width: int = 410, height: int = 260) -> None:
        self._labels = x_label, y_label
        self._width, self._height = width, height
        self._series: list[_Series] = []
        #: Evenly spaced, and enclosing the data; by default they are chosen to do so.
        self.x_ticks: Array | None = None

    def line(self, x: ArrayLike, y: ArrayLike, label: str = "") -> None:
        color = _COLORS[sum(series.joined for series in self._series) % len(_COLORS)]
        self._add(x, y, label, color, True)

    def points(self, x: ArrayLike, y: ArrayLike, label: str = "") -> None:
        """Dots; those that would hide each other are drawn once, so any number may be given."""
        self._add(x, y, label, _INK, False)

    def drawing(self) -> Drawing:
        """The plot, for ``Report.figure``. The legend adds to its height."""
        legend = self._legend()
        extra = (legend[-1][2] + 1) * _LEGEND_ROW if legend else 0
        drawing = Drawing(self._width, self._height + extra)
        x_ticks = self.x_ticks
        if x_ticks is None:
            x_ticks = _ticks([series.x for series in self._series])
        y_ticks = _ticks([series.y for series in self._series])
        columns = np.linspace(_LEFT, self._width - _RIGHT, len(x_ticks))
        rows = np.linspace(self._height - _BOTTOM, _TOP, len(y_ticks))
        self._draw_axes(drawing, dict(zip(columns, x_ticks)), dict(zip(rows, y_ticks)))
        for series in self._series:
            pixels = np.interp(series.x, x_ticks, columns), np.interp(series.y, y_ticks, rows)
            _draw(drawing, series, np.column_stack(pixels))
        for series, x, row in legend:
            y = self._height + (row + 0.4) * _LEGEND_ROW
            sample = [[x, y], [x + 16, y]] if series.joined else [[x + 8, y]]
            _draw(drawing, series, np.array(sample))
            drawing.text(x + 20, y + 4, series.label, fill=_INK)
        return drawing

    def _add(self, x: ArrayLike, y: ArrayLike, label: str, color: str, joined: bool) -> None:
        values = np.array([np.ravel(part) for part in floats(x, y)])
        finite = np.isfinite(values).all(axis=0)
        values[:, ~finite] = np.nan
        if finite.any():
            self._series.append(_Series(values[0], values[1], label, color, joined))

    def _legend(self) -> list[tuple[_Series, float, int]]:
        """Each labelled series with its left edge and its row."""
        entries = []
        x, row = float(_LEFT), 0
        for series in self._series:
            if series.label:
                width = 30 + _LETTER_WIDTH * len(series.label)
                if x > _LEFT and x + width > self._width:
                    x, row = _LEFT, row + 1
                entries.append((series, x, row))
                x += width
        return entries

    def _draw_axes(
        self, drawing: Drawing, columns: dict[float, float], rows: dict[float, float]
    ) -> None:
        right, bottom = self._width - _RIGHT, self._height - _BOTTOM
        grid = [[[x, _TOP], [x, bottom]] for x in columns]
        grid += [[[_LEFT, y], [right, y]] for y in rows]
        drawing.path(np.array(grid), stroke=_GRID)
        drawing.path([np.array([[_LEFT, _TOP], [_LEFT, bottom], [right, bottom]])], stroke=_INK)
        for x, value in columns.items():
            drawing.text(x, bottom + 15, f"{value:.10g}", text_anchor="middle", fill=_INK)
        for y, value in rows.items():
            drawing.text(_LEFT - 5, y + 4, f"{value:.10g}", text_anchor="end", fill=_INK)
        title = {"text_anchor": "middle", "fill": _INK}
        drawing.text((_LEFT + right) / 2, bottom + 32, self._labels[0], **title)
        drawing.text(-(_TOP + bottom) / 2, 12, self._labels[1], transform="rotate(-90)", **title)


def _draw(drawing: Drawing, series: _Series, pixels: Array) -> None:
    finite = np.isfinite(pixels).all(axis=1)
    if series.joined:
        pieces = np.split(pixels, np.flatnonzero(~finite))
        lines = [piece[np.isfinite(piece).all(axis=1)] for piece in pieces]
        drawing.path(lines, stroke=series.color, stroke_width=1.6)
    else:
        pixels = pixels[finite]
        _, apart = np.unique(np.round(pixels / 3) @ [1, 1e4], return_index=True)
        # A short stroke with round caps is a dot, at a fraction of a circle's markup. Qt does not
        # draw one of no length.
        dots = pixels[apart, None] + np.array([[-0.1, 0], [0.1, 0]])
        drawing.path(dots, stroke=series.color, stroke_width=4, stroke_linecap="round", opacity=0.7)


def _ticks(values: list[Array]) -> Array:
    """Up to eight multiples of 1, 2 or 5 times a power of ten, which enclose the values."""
    low = min((float(np.nanmin(part)) for part in values), default=0.0)
    high = max((float(np.nanmax(part)) for part in values), default=0.0)
    if high - low <= 1e-9 * max(abs(low), abs(high), 1e-3):
        low, high = (low - abs(low) / 2, high + abs(high) / 2) if abs(low) > 1e-9 else (0.0, 1.0)
    least = (high - low) / 6
    power = 10.0 ** math.floor(math.log10(least))
    step = next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least)
    return step * np.arange(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)
