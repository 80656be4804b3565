"""The layers of points and construction lines that go with a line or a limit."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes

from ...core.units import NAUTICAL_MILE
from ..framework.run import Run
from ..framework.styles import Style
from ..tables.sinks import NewFields
from . import cartography
from .annex import Annex
from .parties import Parties
from .values import DISTANCE_FIELDS, POSITION_FIELDS, multiline, position

_POINT_FIELDS = [
    *[("line", int), ("seq", int), ("kind", str), *POSITION_FIELDS, *DISTANCE_FIELDS],
    *[("azimuth", float), ("base_pts", str)],
]
_LEG_FIELDS = [("leg_m", float), ("curved", int)]
_ARC_FIELDS = [("centre", int), ("radius_m", float)]
LINE_POINT_FIELDS = [
    *[*_POINT_FIELDS, ("dist_a_m", float), ("dist_b_m", float)],
    *[*_LEG_FIELDS, ("tie", int), *_ARC_FIELDS],
]
LIMIT_POINT_FIELDS = [*_POINT_FIELDS, *_LEG_FIELDS, *_ARC_FIELDS, ("party", str)]
_BASE_FIELDS = [
    *[("id", int), ("party", str), *POSITION_FIELDS, ("weight", float), ("effect", float)],
    *[("feature", str), ("layer", str), ("name", str), ("reach_nm", float)],
]
_CONSTRUCTION_FIELDS = [
    *[("line", int), ("seq", int), ("party", str), ("base_pts", str), ("dist_m", float)]
]


class _PointLayer:
    """An output of points, which is written column by column."""

    def __init__(
        self, run: Run, name: str, fields: NewFields, parties: Parties, style: Style
    ) -> None:
        self._run, self._names = run, [name for name, _ in fields]
        self.sink = run.sink(name, fields, QgsWkbTypes.Type.Point, parties.crs, None, style)

    def write(self, points: Any, columns: dict[str, Sequence[Any]]) -> None:
        """``points`` has ``lon`` and ``lat``, which fill the fields of the position."""
        for i, (lon, lat) in enumerate(zip(points.lon.tolist(), points.lat.tolist())):
            self._run.check_cancel()
            place = dict(zip(dict(POSITION_FIELDS), position(lon, lat)))
            values = [place[name] if name in place else columns[name][i] for name in self._names]
            self.sink.add(values, QgsGeometry.fromPointXY(QgsPointXY(lon, lat)))


class PointLayers:
    """Opens the outputs, so that one that cannot be written is known before the work is done."""

    def __init__(self, run: Run, parties: Parties, turning_fields: NewFields) -> None:
        style = cartography.style_turning_points
        self._turning = _PointLayer(run, "TURNING_POINTS", turning_fields, parties, style)
        base_style = cartography.base_point_style(parties.names)
        self._base = _PointLayer(run, "BASE_POINTS", _BASE_FIELDS, parties, base_style)

    def __bool__(self) -> bool:
        return bool(self._turning.sink or self._base.sink)

    def write(self, annex: Annex) -> None:
        if self._turning.sink:
            self._turning.write(annex.boundary.turning_points, _turning_columns(annex))
        if self._base.sink:
            self._base.write(annex.base_points, _base_columns(annex))


class ConstructionLayer:
    def __init__(self, run: Run, parties: Parties) -> None:
        kind, style = QgsWkbTypes.Type.MultiLineString, cartography.style_construction
        self._sink = run.sink(
            "CONSTRUCTION_LINES", _CONSTRUCTION_FIELDS, kind, parties.crs, None, style
        )

    def write(self, annex: Annex) -> None:
        boundary, controls, names = annex.boundary, annex.boundary.controls, annex.parties.names
        for i, parts in enumerate(annex.construction_lines() if self._sink else []):
            annex.check_cancel()
            point, party = controls.point[i], boundary.coasts.party[controls.start[i]]
            values = [
                *(boundary.turning_points.line[point] + 1, annex.seq[point], names[party]),
                *(annex.control_names[i], controls.distance[i]),
            ]
            self._sink.add(values, multiline(parts))


def _turning_columns(annex: Annex) -> dict[str, Any]:
    points, lines = annex.boundary.turning_points, annex.boundary.lines
    return {
        "line": points.line + 1,
        "seq": annex.seq,
        "kind": points.kind,
        "dist_m": annex.distance,
        "dist_nm": annex.distance / NAUTICAL_MILE,
        "spread_m": points.spread,
        "gain": points.gain,
        "azimuth": points.azimuth,
        "base_pts": annex.point_controls,
        "dist_a_m": points.distance_a,
        "dist_b_m": points.distance_b,
        "leg_m": points.leg,
        "curved": points.curved.astype(np.int64),
        "tie": points.tie.astype(np.int64),
        "centre": [number or None for number in annex.centres.tolist()],
        "radius_m": points.radius,
        "party": [annex.parties.names[lines[line].party_a] for line in points.line.tolist()],
    }


def _base_columns(annex: Annex) -> dict[str, Any]:
    points = annex.base_points
    features = list(map(annex.feature, range(len(points))))
    return {
        "id": range(1, len(points) + 1),
        "party": [annex.parties.names[party] for party in points.party.tolist()],
        "weight": points.weight,
        "effect": points.effect,
        "feature": [str(feature.id) for feature in features],
        "layer": [feature.layer for feature in features],
        "name": [feature.name or None for feature in features],
        "reach_nm": np.where(np.isinf(points.reach), np.nan, points.reach / NAUTICAL_MILE),
    }
