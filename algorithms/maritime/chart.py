"""The map in a delimitation report."""

from __future__ import annotations

import math

import numpy as np

from ...core.arrays import Array
from ...core.boundaries.results import TURN
from ..reports.svg import Drawing
from .annex import Annex
from .cartography import BOUNDARY_COLOR, CONSTRUCTION_COLOR, party_color
from .values import NAUTICAL_MILE

_WIDTH, _MOST_HEIGHT, _LEAST_HEIGHT = 840, 760, 380
_INK, _FAINT = "#1d2733", "#c5d3df"
#: Pixels between two labels of turning points.
_LABEL_ROOM = np.array([40, 13])
_LEGEND_COLUMNS, _LEGEND_NAME = 4, 28
_GRID_STEPS = [30, 10, 5, 2, 1, *(m / 60 for m in (30, 10, 5, 2, 1)), 1 / 360, 1 / 3600]


class Chart:
    """An azimuthal equidistant map about the lines, so a pole or the antimeridian is no edge."""

    def __init__(self, annex: Annex) -> None:
        self._annex = annex
        boundary = annex.boundary
        parts = [part for line in boundary.lines for part in line.parts]
        shown = annex.base_points if parts else boundary.coasts
        points = np.concatenate([np.column_stack([shown.lon, shown.lat]), *parts])
        points = points[:: 1 + len(points) // 20_000]
        ellipsoid = annex.parties.ellipsoid
        x, y, z = ellipsoid.cartesian(*np.radians(points.T)).mean(axis=0)
        self._centre = math.degrees(math.atan2(y, x)), math.degrees(math.atan2(z, math.hypot(x, y)))
        metres = self._metres(points)
        low, high = metres.min(axis=0), metres.max(axis=0)
        span = np.maximum(high - low, 100) * 1.15
        #: Pixels to a metre.
        self._scale = min(_WIDTH / span[0], _MOST_HEIGHT / span[1])
        self._size = np.array([_WIDTH, round(max(span[1] * self._scale, _LEAST_HEIGHT))])
        self._offset = self._size / 2 - (low + high) / 2 * self._scale

    def draw(self) -> Drawing:
        annex = self._annex
        parties = sorted({party for line in annex.boundary.lines for party in line[:2]})
        parties = parties or list(range(len(annex.parties.names)))
        legend = 14 + 18 * math.ceil(len(parties) / _LEGEND_COLUMNS)
        drawing = Drawing(_WIDTH, self._size[1] + legend)
        drawing.path([_rectangle(0, 0, *self._size)], True, fill="#f4f9fd")
        self._draw_coasts(drawing)
        self._draw_graticule(drawing)
        self._draw_lines(drawing)
        self._draw_turning_points(drawing)
        self._draw_scale(drawing)
        drawing.path([_rectangle(0, self._size[1], _WIDTH, drawing.height)], True, fill="#fff")
        drawing.path([_rectangle(0.5, 0.5, *(self._size - 0.5))], True, stroke=_INK)
        for place, party in enumerate(parties):
            row, column = divmod(place, _LEGEND_COLUMNS)
            x, y = 8 + column * _WIDTH / _LEGEND_COLUMNS, self._size[1] + 16 + 18 * row
            name = annex.parties.names[party]
            drawing.circle(x, y, 4, fill=party_color(party))
            drawing.text(x + 10, y + 4, name[:_LEGEND_NAME] + "…" * (len(name) > _LEGEND_NAME))
        return drawing

    def _metres(self, points: Array) -> Array:
        """East and south of the centre."""
        azimuth, _, length = self._annex.geodesics.inverse(*self._centre, *points.T)
        azimuth = np.radians(azimuth)
        return np.column_stack([length * np.sin(azimuth), -length * np.cos(azimuth)])

    def _pixels(self, points: Array) -> Array:
        blocks = [np.zeros((0, 2))]
        for start in range(0, len(points), 100_000):
            self._annex.check_cancel()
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

    def _draw_dots(self, drawing: Drawing, points: Array, size: float, color: str) -> None:
        pixels = self._pixels(points)
        spots = np.unique(np.rint(pixels[self._sides(pixels) == 0]) @ np.array([1, 1j]))
        dots = np.repeat(np.column_stack([spots.real, spots.imag])[:, None], 2, axis=1)
        drawing.path(dots, stroke=color, stroke_width=size, stroke_linecap="round")

    def _draw_coasts(self, drawing: Drawing) -> None:
        parties = self._annex.parties
        for polygon in parties.land.polygons if parties.land else []:
            if rings := self._visible([ring.points for ring in polygon]):
                drawing.path(rings, True, fill="#ebe6d8")
        for party in range(len(parties.names)):
            coasts, color = parties.coasts[parties.coasts.party == party], party_color(party)
            points = np.column_stack([coasts.lon, coasts.lat])
            alone = ~coasts.joined & ~np.roll(coasts.joined, 1)
            self._draw_dots(drawing, points[alone], 2, color)
            paths = np.split(points[~alone], np.flatnonzero(~coasts.joined[~alone]) + 1)[:-1]
            drawing.path(self._visible(paths), stroke=color, stroke_width=0.7)

    def _draw_graticule(self, drawing: Drawing) -> None:
        across = np.linspace(0, 1, 41)
        grid = np.stack(np.meshgrid(across, across), axis=-1).reshape(-1, 2) * self._size
        east, south = ((grid - self._offset) / self._scale).T
        azimuth, length = np.degrees(np.arctan2(east, -south)), np.hypot(east, south)
        lon, lat, _ = self._annex.geodesics.direct(*self._centre, azimuth, length)
        lon = (lon - self._centre[0] + 180) % 360 - 180 + self._centre[0]
        for axis, (values, others) in enumerate(((lon, lat), (lat, lon))):
            step = next((s for s in _GRID_STEPS if np.ptp(values) > 3 * s), _GRID_STEPS[-1])
            along = np.linspace(others.min(), others.max(), 200)
            for value in step * np.arange(np.ceil(values.min() / step), values.max() / step):
                points = np.column_stack([np.full(len(along), value), along])
                points = points[:, ::-1] if axis else points
                pixels = self._pixels(points)
                jumps = np.flatnonzero(np.hypot(*np.diff(pixels, axis=0).T) > 100) + 1
                drawing.path(np.split(pixels, jumps), stroke=_FAINT, stroke_width=0.6)
                inside = pixels[((pixels > 2) & (pixels < self._size - [36, 4])).all(axis=1)]
                if len(inside):
                    x, y = inside[inside[:, 0].argmin() if axis else inside[:, 1].argmax()]
                    label = _grid_label(value, step, "NS" if axis else "EW")
                    drawing.text(x + 2, y - 2, label, font_size=9, fill="#66788a")

    def _draw_lines(self, drawing: Drawing) -> None:
        boundary, base = self._annex.boundary, self._annex.base_points
        points, controls = boundary.turning_points, boundary.controls
        start = self._pixels(np.column_stack([points.lon, points.lat]))[controls.point]
        rays = np.stack(
            [start, self._pixels(np.column_stack([controls.lon, controls.lat]))], axis=1
        )
        rays = rays[np.unique(np.rint(rays / 3).reshape(-1, 4), axis=0, return_index=True)[1]]
        drawing.path(rays, stroke=CONSTRUCTION_COLOR, stroke_width=0.4)
        parts = [part for line in boundary.lines for part in line.parts]
        drawing.path(self._visible(parts), stroke=BOUNDARY_COLOR, stroke_width=2)
        for party in np.unique(base.party).tolist():
            own = np.column_stack([base.lon, base.lat])[base.party == party]
            self._draw_dots(drawing, own, 6, party_color(party))

    def _draw_turning_points(self, drawing: Drawing) -> None:
        """Ends and junctions are labelled first, then whatever has room."""
        points = self._annex.boundary.turning_points
        positions = np.column_stack([points.lon, points.lat])
        self._draw_dots(drawing, positions, 4, _INK)
        pixels, free = self._pixels(positions), np.ones(len(points), bool)
        for i in np.argsort(points.kind == TURN, kind="stable").tolist():
            if free[i]:
                free &= (np.abs(pixels - pixels[i]) > _LABEL_ROOM).any(axis=1)
                drawing.text(
                    pixels[i, 0] + 5,
                    pixels[i, 1] - 3,
                    f"{points.line[i] + 1}.{self._annex.seq[i]}",
                    font_size=10,
                    stroke="#fff",
                    stroke_width=2.5,
                    paint_order="stroke",
                )

    def _draw_scale(self, drawing: Drawing) -> None:
        most = _WIDTH / 5 / self._scale / NAUTICAL_MILE
        decade = 10.0 ** math.floor(math.log10(most))
        miles = max(n * decade for n in (1, 2, 5) if n * decade <= most * 1.000001)
        right = _WIDTH - 16
        left = right - miles * NAUTICAL_MILE * self._scale
        drawing.path([_rectangle(left - 8, 8, right + 8, 38)], True, fill="#fff", opacity=0.85)
        drawing.path([np.array([[left, 26], [left, 31], [right, 31], [right, 26]])], stroke=_INK)
        drawing.text((left + right) / 2, 24, f"{miles:g} M", text_anchor="middle")


def _rectangle(left: float, top: float, right: float, bottom: float) -> Array:
    return np.array([[left, top], [right, top], [right, bottom], [left, bottom]])


def _grid_label(value: float, step: float, hemispheres: str) -> str:
    seconds = (round(value * 3600) + 648_000) % 1_296_000 - 648_000
    minutes, rest = divmod(abs(seconds), 60)
    text = (
        f"{minutes // 60}°" + f"{minutes % 60:02d}'" * (step < 1) + f'{rest:02d}"' * (step < 0.01)
    )
    return text + (hemispheres[seconds < 0] if seconds % 648_000 else "")
