"""Whole lines from a layer, and legs as geometry, for the steps after the median line."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsFeature, QgsGeometry

from ...core.arrays import Array
from ...core.delimitation.lines import gap_from_geodesics
from ...core.ellipsoid import Ellipsoid
from ...core.errors import Message
from ...core.legs import cut_at_antimeridian, densify
from ..common.i18n import tr
from ..framework.run import Run
from ..geometry.reader import Reader
from ..geometry.shapes import Path
from ..tables.sources import Source
from .attributes import fault
from .values import multiline

#: Metres. The edges of a projected layer are followed this closely.
DRAWN_TOLERANCE = 0.1
#: Metres. Lines are drawn to about one, so a wider choice of how to read an edge is worth a word.
_AMBIGUOUS_EDGE = 10.0


def read_paths(
    run: Run, source: Source, reader: Reader, tolerance: float | None = None
) -> Iterator[tuple[QgsFeature, list[Path]]]:
    """Each feature with its own vertices, or as it is drawn to within ``tolerance``.

    One that is not on the Earth stops the run, since the result would be wrong without it.
    """
    for features in source.batches(0, 0):
        shapes, failures = (
            reader.vertices(features) if tolerance is None else reader.cut(features, tolerance)
        )
        for row, cause in failures.items():
            raise fault(source, features[row], cause)
        for row, feature in enumerate(features):
            run.check_cancel()
            paths = [path for path in shapes.paths(row) if len(path.points) > 1]
            if not paths:
                cause = Message("It has no geometry.")
                if not feature.geometry().isEmpty():
                    raise fault(source, feature, Message("It is a point."))
                run.warn_capped(tr("Features with no geometry"), tr(fault(source, feature, cause)))
            yield feature, paths


def warn_of_long_edges(
    run: Run, source: Source, reader: Reader, ellipsoid: Ellipsoid, text: str
) -> None:
    """Of each feature whose edges are drawn far from geodesics. ``text`` takes id and metres."""
    features = list(source.features())
    readings = reader.vertices(features)[0], reader.cut(features, DRAWN_TOLERANCE)[0]
    for row, feature in enumerate(features):
        lines, drawn = (
            [path.points for path in shapes.paths(row) if len(path.points) > 1]
            for shapes in readings
        )
        if lines and drawn:
            gap = gap_from_geodesics(lines, drawn, ellipsoid, run.check_cancel)
            if gap > _AMBIGUOUS_EDGE:
                message = text.format(id=feature.id(), metres=gap)
                run.warn_capped(tr("Features with long edges"), message)


def drawn_legs(run: Run, lines: list[Array], loxodromes: bool, ellipsoid: Ellipsoid) -> QgsGeometry:
    """The legs between each line's points, to the ``TOLERANCE`` and cut at the antimeridian."""
    tolerance, parts = run.number("TOLERANCE"), []
    for lon, lat in (points.T for points in lines):
        dense = densify(lon, lat, loxodromes, ellipsoid, tolerance, run.check_cancel)
        parts += cut_at_antimeridian(*dense)
    return multiline(parts)
