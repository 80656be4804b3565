"""The four output layers of an equidistance line."""

from __future__ import annotations

from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes

from ..framework.run import Run
from . import cartography
from .annex import Annex
from .parties import Parties
from .values import DISTANCE_FIELDS, POSITION_FIELDS, distance, multiline, position

_POINT, _LINES = QgsWkbTypes.Type.Point, QgsWkbTypes.Type.MultiLineString
_LINE_FIELDS = [("party_a", str), ("party_b", str), ("length_m", float), ("line", int)]
_TURNING_FIELDS = [
    *[("line", int), ("seq", int), ("kind", str), *POSITION_FIELDS, *DISTANCE_FIELDS],
    *[("azimuth", float), ("base_pts", str), ("dist_a_m", float), ("dist_b_m", float)],
    *[("leg_m", float), ("curved", int)],
]
_BASE_FIELDS = [
    *[("id", int), ("party", str), *POSITION_FIELDS],
    *[("weight", float), ("effect", float), ("feature", str), ("layer", str), ("name", str)],
]
_CONSTRUCTION_FIELDS = [
    *[("line", int), ("seq", int), ("party", str), ("base_pts", str), ("dist_m", float)]
]


class BoundaryLayers:
    """Opens the outputs, so that one that cannot be written is known before the work is done."""

    def __init__(self, run: Run, parties: Parties) -> None:
        self._run = run
        self._names = parties.names
        crs, base_style = parties.crs, cartography.base_point_style(parties.names)
        self._lines = run.sink(
            "OUTPUT", _LINE_FIELDS, _LINES, crs, None, cartography.style_boundary
        )
        self._turning = run.sink(
            "TURNING_POINTS", _TURNING_FIELDS, _POINT, crs, None, cartography.style_turning_points
        )
        self._base = run.sink("BASE_POINTS", _BASE_FIELDS, _POINT, crs, None, base_style)
        self._construction = run.sink(
            "CONSTRUCTION_LINES",
            _CONSTRUCTION_FIELDS,
            _LINES,
            crs,
            style=cartography.style_construction,
        )

    def write(self, annex: Annex) -> None:
        for number, line in enumerate(annex.boundary.lines, 1):
            self._run.check_cancel()
            names = self._names[line.party_a], self._names[line.party_b]
            self._lines.add([*names, line.length, number], multiline(line.parts))
        if self._turning:
            self._write_turning_points(annex)
        if self._base:
            self._write_base_points(annex)
        if self._construction:
            self._write_construction_lines(annex)

    def _write_turning_points(self, annex: Annex) -> None:
        points = annex.boundary.turning_points
        for i, (lon, lat) in enumerate(zip(points.lon.tolist(), points.lat.tolist())):
            self._run.check_cancel()
            values = [
                *(points.line[i] + 1, annex.seq[i], points.kind[i], *position(lon, lat)),
                *distance(annex.distance[i], points.spread[i], points.gain[i]),
                *(points.azimuth[i], annex.point_controls[i]),
                *(points.distance_a[i], points.distance_b[i], points.leg[i], int(points.curved[i])),
            ]
            self._turning.add(values, QgsGeometry.fromPointXY(QgsPointXY(lon, lat)))

    def _write_base_points(self, annex: Annex) -> None:
        points = annex.base_points
        for i, (lon, lat) in enumerate(zip(points.lon.tolist(), points.lat.tolist())):
            self._run.check_cancel()
            feature = annex.parties.features[points.feature[i]]
            values = [
                *(i + 1, self._names[points.party[i]], *position(lon, lat)),
                *(points.weight[i], points.effect[i]),
                *(str(feature.id), feature.layer, feature.name or None),
            ]
            self._base.add(values, QgsGeometry.fromPointXY(QgsPointXY(lon, lat)))

    def _write_construction_lines(self, annex: Annex) -> None:
        boundary, controls = annex.boundary, annex.boundary.controls
        for i, parts in enumerate(annex.construction_lines()):
            self._run.check_cancel()
            point, party = controls.point[i], boundary.coasts.party[controls.start[i]]
            values = [
                *(boundary.turning_points.line[point] + 1, annex.seq[point], self._names[party]),
                *(annex.control_names[i], controls.distance[i]),
            ]
            self._construction.add(values, multiline(parts))
