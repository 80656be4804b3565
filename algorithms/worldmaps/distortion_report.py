"""The report of Compare the distortion of world projections, with a map for each."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ...core.arrays import Array
from ...core.projections.mean_distortion import MeanDistortion, smooth_distortion
from ...core.projections.regions import HIGHEST_LATITUDE, subdivided
from ...core.projections.world import WorldProjection
from ..common.i18n import tr
from ..reports.report import Report
from ..reports.svg import Drawing

_LEVELS = (10, 20, 30, 40, 60, 80)
_COLORS = ("#ffffe0", "#fee9a8", "#fec96a", "#fb9d43", "#e8692e", "#bc3a2c", "#7a1f30")
_INK, _AREA = "#1d2733", "#0b4f9e"
_WIDTH, _HEIGHT, _PIXELS_PER_RADIUS = 270, 150, 42
# In pixels. A taller map is drawn smaller, to fit.
_HIGHEST_POLE = 72


class Measured(NamedTuple):
    label: str
    projection: WorldProjection
    means: MeanDistortion


def distortion_report(
    measured: Sequence[Measured],
    scope: str,
    rings: Sequence[Array],
    check_cancel: Callable[[], None],
) -> Report:
    """``scope`` says what was measured; ``rings`` outline it, in degrees from the map's centre."""
    report = Report(tr("Distortion of world projections"))
    report.paragraph(scope)
    header = [
        tr("Projection"),
        tr("Mean ω (°)"),
        tr("Largest ω (°)"),
        tr("Areal distortion"),
        tr("Airy-Kavrayskiy"),
    ]
    rows = [
        [label, *(f"{value:.{digits}f}" for value, digits in zip(means, (2, 1, 4, 4)))]
        for label, _, means in measured
    ]
    report.table(header, rows, range(1, 5))
    text = tr(
        "ω is the largest change of an angle at a point; its maximum is taken up to latitude "
        "{limit:g}°. With a and b the semi-axes of Tissot's ellipse, areal distortion is the root "
        "mean square of ln(ab), and the Airy-Kavrayskiy criterion, which orders the table, is the "
        "root of the mean of (ln²a + ln²b)/2. Means are weighted by area. Smaller is better."
    )
    report.paragraph(text.format(limit=HIGHEST_LATITUDE))
    report.heading(tr("Angular distortion ω"))
    outlines = _coarse(rings, check_cancel)
    for label, projection, _ in measured:
        check_cancel()
        report.figure(_map(projection, outlines), label)
    report.figure(_legend(), tr("One scale for all; lines every 30°"))
    return report


def _map(projection: WorldProjection, outlines: list[Array]) -> Drawing:
    pole = projection.forward(np.zeros(1), np.full(1, 90.0))[1][0]
    scale = min(_PIXELS_PER_RADIUS, _HIGHEST_POLE / pole)

    def pixels(lines: Sequence[Array]) -> list[Array]:
        x, y = projection.forward(*np.vstack(lines).T)
        points = np.column_stack([x, -y]) * scale + [_WIDTH / 2, _HEIGHT / 2]
        return np.split(points, np.cumsum([len(line) for line in lines])[:-1])

    drawing = Drawing(_WIDTH, _HEIGHT)
    corners = np.array([[-180, -90], [180, -90], [180, 90], [-180, 90], [-180, -90]], dtype=float)
    edge = pixels([subdivided(corners, 2)])
    drawing.path(edge, True, fill=_COLORS[-1])
    lon, lat = np.meshgrid(np.arange(0, 181.0, 2), np.arange(0, 91.0))
    omega = smooth_distortion(projection, lon, lat).omega
    for level, color in reversed(list(zip(_LEVELS, _COLORS))):
        if (omega < level).any():
            drawing.path(pixels(_zone(lon, lat, omega - level)), True, fill=color)
    lines = [[[x, -90], [x, 90]] for x in range(-150, 180, 30)]
    lines += [[[-180, y], [180, y]] for y in range(-60, 90, 30)]
    graticule = pixels([subdivided(np.array(line, dtype=float), 6) for line in lines])
    drawing.path(graticule, stroke=_INK, stroke_width=0.3, opacity=0.5)
    drawing.path(edge, True, stroke=_INK, stroke_width=0.7)
    if outlines:
        style = {"stroke_linecap": "round", "stroke_linejoin": "round"}
        drawing.path(pixels(outlines), False, stroke=_AREA, stroke_width=0.35, **style)
    return drawing


def _zone(lon: Array, lat: Array, excess: Array) -> list[Array]:
    """Rings round where ``excess`` is negative, in all four quarters of the map.

    On every one of these projections, a parallel enters that zone at most once in a quarter.
    """
    inside = excess < 0
    rows = np.flatnonzero(inside.any(axis=1))
    last = lon.shape[1] - 1

    def side(column: Array, outwards: int) -> Array:
        beyond = np.clip(column + outwards, 0, last)
        here, there = excess[rows, column], excess[rows, beyond]
        share = here / np.where(beyond == column, 1, here - there)
        x = lon[0, column] + share * (lon[0, beyond] - lon[0, column])
        return np.column_stack([x, lat[rows, 0]])

    west = side(inside[rows].argmax(axis=1), -1)
    east = side(last - inside[rows, ::-1].argmax(axis=1), 1)
    rings = []
    for run in np.split(np.arange(len(rows)), np.flatnonzero(np.diff(rows) > 1) + 1):
        ring = subdivided(np.vstack([east[run], west[run][::-1], east[run][:1]]), 10)
        rings += [ring * signs for signs in ([1, 1], [-1, 1], [1, -1], [-1, -1])]
    return rings


def _coarse(rings: Sequence[Array], check_cancel: Callable[[], None]) -> list[Array]:
    """The rings to the nearest 1.5 degrees, about a pixel, with nothing drawn twice."""
    distinct = {}
    for ring in rings:
        check_cancel()
        cells = np.rint(ring / 1.5)
        cells = cells[np.append(np.diff(cells, axis=0).any(axis=1), True)]
        distinct[cells.tobytes()] = 1.5 * cells
    return [np.vstack([line[:1], subdivided(line, 5)]) for line in distinct.values()]


def _legend() -> Drawing:
    drawing = Drawing(_WIDTH, 44)
    box = np.array([[0, 8], [36, 8], [36, 22], [0, 22]], dtype=float)
    for index, color in enumerate(_COLORS):
        drawing.path([box + [9 + 36 * index, 0]], True, fill=color, stroke=_INK, stroke_width=0.4)
    for index, level in enumerate((0, *_LEVELS)):
        drawing.text(9 + 36 * index, 36, f"{level}°", text_anchor="middle", fill=_INK)
    return drawing
