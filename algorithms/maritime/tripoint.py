"""The point equally far from three points."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, cast

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsWkbTypes

from ...core.boundaries.tripoint import tripoints, why_unsolved
from ...core.ellipsoid import Ellipsoid
from ...core.errors import Message
from ..common.compat import is_null
from ..common.i18n import tr
from ..framework import parameters as p
from ..framework.base import HaritaAlgorithm
from ..framework.run import Rejects, Run
from ..geometry.reader import Reader
from ..tables.sinks import Sink
from ..tables.sources import Source
from .attributes import label_of
from .cartography import style_tripoints
from .values import DISTANCE_FIELDS, POSITION_FIELDS, distance, position

#: Above this gain, a triple is called ill-conditioned.
_HIGH_GAIN = 10
_BATCH = 500


@dataclass
class _Group:
    name: str | None
    features: list[QgsFeature] = field(default_factory=list)
    points: list[list[float]] = field(default_factory=list)
    fault: Message | None = None


class Tripoint(HaritaAlgorithm):
    ID = "tripoint"
    GROUP = "boundaries"
    MANUAL = "equidistance.md"

    def displayName(self) -> str:
        return tr("Point equidistant from three points")

    def shortDescription(self) -> str:
        return tr("Finds the point that is equally far from three points on the ellipsoid.")

    def tags(self) -> list[str]:
        return tr(
            "tripoint,equidistant,circumcentre,turning point,maritime,boundary,geodesic,Yaşayan"
        ).split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Finds the point whose geodesic distances to three points are equal. Give three "
                "points, or a field that has each of its values on three points. On the sphere "
                "this is Yaşayan's solution."
            ),
            tr(
                "The field gain is how many metres the result moves for each metre of error in one "
                "of the three. It is high when two of them are close together."
            ),
            tr(
                "A second such point lies on the far side of the Earth. Groups of other than three "
                "points, and those in which two points coincide, are rejected with the reason."
            ),
        ]

    def define_parameters(self) -> list[Any]:
        return [
            p.source("INPUT", tr("Points"), p.POINTS),
            p.field("GROUP_FIELD", tr("Field that groups the points in threes"), "INPUT", True),
            p.ellipsoid(),
            p.advanced(p.boolean("BOTH_POLES", tr("Add the point on the far side of the Earth"))),
            p.sink("OUTPUT", tr("Equidistant points"), p.POINTS),
            p.rejected(p.POINTS),
        ]

    def execute(self, run: Run) -> None:
        source = run.source("INPUT")
        reader = Reader(run, source)
        groups = _read_groups(run, source, reader)
        fields = [("group", str), *POSITION_FIELDS, *DISTANCE_FIELDS]
        sink = run.sink("OUTPUT", fields, QgsWkbTypes.Type.Point, reader.crs, style=style_tripoints)
        rejects = run.rejects(source)
        ellipsoid = run.ellipsoid(reader.crs)
        for start in range(0, len(groups), _BATCH):
            run.progress(0.3 + 0.7 * start / len(groups))
            _solve(run, groups[start : start + _BATCH], ellipsoid, sink, rejects)


def _read_groups(run: Run, source: Source, reader: Reader) -> list[_Group]:
    index = run.optional_field("GROUP_FIELD", source)
    groups: dict[str | None, _Group] = {}
    for features in source.batches(0, 0.3):
        shapes, faults = reader.vertices(features)
        points = shapes.points().tolist()
        ends = np.searchsorted(shapes.per_vertex(shapes.owners), range(len(features) + 1)).tolist()
        for row, feature in enumerate(features):
            name = None if index is None or is_null(feature[index]) else label_of(feature[index])
            group = groups.setdefault(name, _Group(name))
            group.features.append(feature)
            group.points += points[ends[row] : ends[row + 1]]
            if row in faults or ends[row] == ends[row + 1]:
                cause = faults.get(row, Message("It has no geometry."))
                group.fault = Message("Feature {id}: {cause}", id=feature.id(), cause=cause)
    for group in groups.values():
        if index is not None and not group.name:
            group.fault = Message("The group field is empty.")
        elif group.fault is None and len(group.points) != 3:
            group.fault = Message(
                "A tripoint needs three points, not {count}.", count=len(group.points)
            )
    return list(groups.values())


def _solve(
    run: Run, groups: list[_Group], ellipsoid: Ellipsoid, sink: Sink, rejects: Rejects
) -> None:
    unusable = [[np.nan, np.nan]] * 3
    lon, lat = np.array([unusable if g.fault else g.points for g in groups]).transpose(2, 0, 1)
    sides = (False, True) if run.boolean("BOTH_POLES") else (False,)
    solutions = np.array([tripoints(lon, lat, ellipsoid, far) for far in sides]).transpose(2, 0, 1)
    for row, (group, found) in enumerate(zip(groups, solutions.tolist())):
        if np.isnan(found[0][0]):
            reason = group.fault or why_unsolved(lon[row], lat[row], ellipsoid)
            for feature in group.features:
                # A feature that is itself at fault is named by the log already.
                own = reason.values.get("id") == feature.id()
                rejects.add(feature, cast(Message, reason.values["cause"]) if own else reason)
            continue
        for x, y, metres, spread, gain in found:
            if np.isnan(x):
                text = tr("Group “{group}”: no point on the far side of the Earth was found.")
                run.warn_capped(tr("Groups with no far point"), text.format(group=group.name or 1))
                continue
            values = [group.name, *position(x, y), *distance(metres, spread, gain)]
            sink.add(values, QgsGeometry.fromPointXY(QgsPointXY(x, y)))
        if found[0][-1] > _HIGH_GAIN:
            text = tr(
                "Group “{group}” is ill-conditioned: 1 m of error in one of its points moves the "
                "result by up to {gain:.0f} m."
            ).format(group=group.name or 1, gain=found[0][-1])
            run.warn_capped(tr("Ill-conditioned groups"), text)
