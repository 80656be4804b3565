"""Draws the figure of docs/solver.md from the solver's own steps."""

from __future__ import annotations

import sys
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import numpy as np

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "benchmarks"))

from pictures_latitudes import _save

import harness

#: Two coasts, in degrees about the equator, and the range in metres.
LON = [-0.75, -0.45, -0.7, -0.35, 0.7, 0.35, 0.6]
LAT = [0.7, 0.25, -0.2, -0.65, 0.65, 0.0, -0.6]
PARTY, RANGE = [0, 0, 0, 0, 1, 1, 1], 66e3
COLOURS = "#1f6fb2", "#c8501e"
TITLES = "1. Sites and domains", "2. Leaves", "3. Voronoi vertices", "4. Edges, in pieces"
PANEL, DEGREE = 250, 111e3


def figure() -> Any:
    from harita.algorithms.reports.svg import Drawing
    from harita.core.boundaries import _noding, _pieces, _progress, _quadtree, _visits
    from harita.core.boundaries.coasts import Coasts
    from harita.core.ellipsoid import WGS84

    geodesics = _progress.Interruptible(WGS84, _progress.ignore_progress)
    sites = _noding.NodedCoasts(Coasts.of(LON, LAT, PARTY, True), geodesics, True).sites()
    drawing = Drawing(4 * PANEL, PANEL + 30)

    def at(panel: int, lon: Any, lat: Any) -> Any:
        x, y = panel + 0.5 + np.ravel(lon) / 2.1, 0.5 - np.ravel(lat) / 2.1
        return np.column_stack([PANEL * x, PANEL * y + 30])

    def dots(points: Any, radius: float, **style: object) -> None:
        for x, y in points:
            drawing.circle(x, y, radius, **style)

    for site in range(len(sites)):
        side, extent = sites.is_side[site], sites.extent[site]
        along = np.linspace(0 if side else -extent, extent, 12)
        foot = sites.foot(np.full(12, site), along)
        ring = np.vstack([at(0, *foot[:2]), at(0, *geodesics.direct(*foot, 22e3)[:2])[::-1]])
        colour = COLOURS[sites.party[site]]
        drawing.path([ring], True, fill=colour, fill_opacity=0.15 if side else 0.5, stroke="white")

    for leaves in _quadtree.Quadtree(sites, RANGE, False).leaves(sites.tick):
        for lon, lat, radius in zip(*vars(leaves.discs).values()):
            if max(abs(lon), abs(lat)) > 1:
                continue
            x, y = np.array([[-1, 1, 1, -1], [-1, -1, 1, 1]]) * radius / DEGREE / np.sqrt(2)
            square = at(1, lon + x, lat + y)
            drawing.path([square], True, fill="#eeeeee", stroke="#888888")

    tree = _quadtree.Quadtree(sites, RANGE, False)
    found = _visits.search(tree, sites.tick)
    pieces = _pieces.trace(sites, RANGE, False, 300, sites.tick)
    vertices = found.vertices
    for own in (found.visits.right, found.visits.left):
        lon, lat = vertices.lon[found.visits.vertex], vertices.lat[found.visits.vertex]
        foot = sites.foot(own, sites.measure(own, lon, lat).along)
        spokes = np.stack([at(2, lon, lat), at(2, *foot[:2])], axis=1)
        drawing.path(spokes, stroke="#bbbbbb", stroke_width=0.6)
    dots(at(2, vertices.lon, vertices.lat), 3.5, fill="white", stroke="black")
    for panel, width in ((1, 1), (3, 2)):
        chords = np.stack(np.split(at(panel, *pieces.ends()), 2), axis=1)
        drawing.path(chords, stroke="black", stroke_width=width)
    dots(at(3, *pieces.ends()), 1.8, fill="black")
    dots(at(3, vertices.lon, vertices.lat), 3.5, fill="white", stroke="black")

    for panel, title in enumerate(TITLES):
        drawing.text((panel + 0.5) * PANEL, 20, title, font_size=14, text_anchor="middle")
        for party, colour in enumerate(COLOURS):
            coast = at(panel, LON, LAT)[np.equal(PARTY, party)]
            drawing.path([coast], stroke=colour, stroke_width=2)
            dots(coast, 3, fill=colour)
    return drawing


if __name__ == "__main__":
    harness.start_qgis()
    _save(SimpleNamespace(drawing=figure), "solver.png")
    harness.finish()
