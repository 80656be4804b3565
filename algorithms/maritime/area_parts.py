"""Cuts the relevant area along a line."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPoint, QgsRectangle

from ...core.arrays import Array
from ...core.delimitation.division import Part
from ...core.delimitation.linework import WIDEST_GAP, Linework, close_gaps
from ...core.ellipsoid import Ellipsoid
from ...core.errors import HaritaError
from ...core.geodesic import Geodesics
from ..common.i18n import tr
from ..framework.run import Run
from ..geometry.overlay import checked, union, valid_polygon
from ..geometry.shapes import HOLE, SHELL, Path, parts_of
from ..geometry.wkb import geometry_of, paths_of
from .values import multiline

#: Metres. Lines are drawn to about one, so a narrower gap is closed without a word.
_UNSEEN_GAP = 1.0
#: Degrees. An area this near the antimeridian may have its line or its coasts across it.
_NEAR_ANTIMERIDIAN = 170


class RelevantArea:
    """From polygons within ±180°. At the antimeridian it is worked on whole, from 0° to 360°."""

    def __init__(self, run: Run, rings: Sequence[Path], ellipsoid: Ellipsoid) -> None:
        self._run, self._ellipsoid = run, ellipsoid
        spans = np.array([(ring.points[:, 0].min(), ring.points[:, 0].max()) for ring in rings])
        self._is_turned = bool(
            rings and np.abs(spans).max() > _NEAR_ANTIMERIDIAN and (spans.prod(axis=1) > 0).all()
        )
        polygons = parts_of([Path(kind, self._turned(points)) for kind, points in rings])
        self._whole = union([valid_polygon(polygon) for polygon in polygons])
        if self._whole.isEmpty():
            raise HaritaError("{parameter} has no polygon.", parameter=run.label("AREA"))

    def parts(self, lines: Sequence[Array]) -> list[Part]:
        run, rings = self._run, [ring.points for ring in paths_of(self._whole)]
        inside = QgsGeometry.createGeometryEngine(self._whole.constGet())
        inside.prepareGeometry()
        lines = [*map(self._turned, lines)]
        self._check_reach(multiline(lines), inside)
        linework = close_gaps(lines, rings, self._ellipsoid, run.check_cancel)
        self._check_ends(linework, inside)
        network = QgsGeometry.unaryUnion([multiline(linework.paths)])
        run.check_cancel()
        parts = []
        for face in parts_of(paths_of(checked(QgsGeometry.polygonize([network])))):
            run.check_cancel()
            inner = geometry_of(face).pointOnSurface()
            if inside.intersects(inner.constGet()):
                point = np.array([inner.asPoint().x(), inner.asPoint().y()])
                parts.append(Part([ring.points for ring in face], point))
        if not parts:
            raise HaritaError("The area could not be cut: {cause}", cause=network.lastError())
        return parts

    def joined(self, parts: Sequence[Part]) -> QgsGeometry:
        """As one geometry within ±180°."""
        faces = [[Path(HOLE if i else SHELL, r) for i, r in enumerate(p.rings)] for p in parts]
        whole = union([geometry_of(face) for face in faces])
        if self._is_turned:
            east, west = (
                checked(whole.intersection(QgsGeometry.fromRect(QgsRectangle(x, -90, x + 180, 90))))
                for x in (0, 180)
            )
            west.translate(-360, 0)
            whole = union([east, west])
        whole.convertToMultiType()
        return whole

    def _turned(self, points: Array) -> Array:
        """A path within ±180°, on the turn of longitude in which the area is worked on."""
        return points + [360, 0] if self._is_turned and points[:, 0].mean() < 0 else points

    def _check_reach(self, lines: QgsGeometry, inside: Any) -> None:
        """The coasts alone would share out an area that is in pieces, wherever the line lay."""
        if inside.intersects(lines.constGet()):
            return
        edge, line = self._whole.shortestLine(lines).asPolyline()
        metres = Geodesics(self._ellipsoid).inverse(edge.x(), edge.y(), line.x(), line.y())[2]
        if metres > WIDEST_GAP:
            raise HaritaError(
                "The line does not divide the area: it stays outside, {km:.1f} km from the edge at "
                "latitude {lat:.6f}, longitude {lon:.6f}.",
                km=float(metres) / 1000,
                lat=edge.y(),
                lon=(edge.x() + 180) % 360 - 180,
            )

    def _check_ends(self, linework: Linework, inside: Any) -> None:
        for (lon, lat), gap in zip(linework.ends.tolist(), linework.gaps.tolist()):
            if gap <= _UNSEEN_GAP or not inside.intersects(QgsPoint(lon, lat)):
                continue
            place = {"lat": lat, "lon": (lon + 180) % 360 - 180, "metres": gap}
            if gap > WIDEST_GAP:
                raise HaritaError(
                    "The line does not divide the area: it ends inside it at latitude {lat:.6f}, "
                    "longitude {lon:.6f}, {metres:.0f} m from the edge. Extend it to the edge or "
                    "to another line, or cut it back to one.",
                    **place,
                )
            text = tr(
                "The line stops {metres:.1f} m short at latitude {lat:.6f}, longitude {lon:.6f}. "
                "The gap was closed by the shortest way."
            )
            self._run.warn_capped(tr("Gaps that were closed"), text.format(**place))
