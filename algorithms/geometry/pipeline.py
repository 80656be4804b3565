"""Moves a layer's features through the stages of a route, and writes them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsWkbTypes

from ...core.arrays import Array
from ...core.errors import HaritaError, Message
from ..framework.run import Rejects, Run
from ..tables.cells import append_cells
from ..tables.sinks import Sink
from ..tables.sources import Source
from .batches import read_batches, straighten
from .densify import TooManyVerticesError
from .route import LEAST_TOLERANCE, Route
from .stages import Batch, through
from .wkb import read_shapes, write_shapes

#: From the longitudes and latitudes of point features to columns of new attributes.
Annotate = Callable[[Array, Array], Sequence[Array]]

#: Metres. 0 adds no vertices, and a quarter of a meridian none that matter.
TOLERANCE_LIMITS = (0, 1e7)

# The WKB types that a layer of each kind can hold.
_DIMENSIONS = {
    QgsWkbTypes.GeometryType.PointGeometry: (1, 4),
    QgsWkbTypes.GeometryType.LineGeometry: (2, 5),
    QgsWkbTypes.GeometryType.PolygonGeometry: (3, 6),
}


def read_tolerance(run: Run) -> float:
    tolerance = run.number("TOLERANCE")
    if 0 < tolerance < LEAST_TOLERANCE:
        raise HaritaError(
            "{parameter} must be 0 or at least {limit:g} m, not {value:g}.",
            parameter=run.label("TOLERANCE"),
            limit=LEAST_TOLERANCE,
            value=tolerance,
        )
    return tolerance


def output_type(source: Source) -> Any:
    """Curves become straight edges, and what a cut may split becomes multi."""
    linear = QgsWkbTypes.linearType(source.wkb_type)
    splits = QgsWkbTypes.geometryType(linear) in (
        QgsWkbTypes.GeometryType.LineGeometry,
        QgsWkbTypes.GeometryType.PolygonGeometry,
    )
    if not splits:
        return linear
    is_line = QgsWkbTypes.geometryType(linear) == QgsWkbTypes.GeometryType.LineGeometry
    multi = QgsWkbTypes.Type.MultiLineString if is_line else QgsWkbTypes.Type.MultiPolygon
    return QgsWkbTypes.zmType(multi, QgsWkbTypes.hasZ(linear), QgsWkbTypes.hasM(linear))


def move_features(
    run: Run,
    source: Source,
    route: Route,
    sink: Sink,
    rejects: Rejects,
    annotate: Annotate | None = None,
) -> None:
    """Writes each feature to ``sink`` or to ``rejects``.

    ``annotate`` sees the first vertex of each feature; its columns are NULL without one.
    """

    def move(features: list[QgsFeature], blobs: list[bytes]) -> None:
        codes = straighten(features, blobs, route.tolerance)
        batch = Batch(run.check_cancel)
        try:
            shapes = through(route.stages, read_shapes(blobs), batch)
        except TooManyVerticesError as error:
            if len(features) > 1:
                half = len(features) // 2
                move(features[:half], blobs[:half])
                move(features[half:], blobs[half:])
                return
            shapes = batch.reject(read_shapes(blobs), {0: error})
        log_caveats(run, batch, features)
        geometry = QgsGeometry()
        for owner, data in write_shapes(shapes, codes).items():
            geometry.fromWkb(data)
            features[owner].setGeometry(geometry)
        if annotate is not None:
            _annotate(batch, features, annotate)
        _write(source, features, codes, batch.failures, sink, rejects)

    done = 0
    for features, blobs in read_batches(source):
        run.progress(done / max(source.count, done, 1))
        done += len(features)
        move(features, blobs)


def _write(
    source: Source,
    features: list[QgsFeature],
    codes: list[int],
    failures: dict[int, Message],
    sink: Sink,
    rejects: Rejects,
) -> None:
    """A drawing may hold other types than its layer states, which some outputs refuse."""
    dimension = _DIMENSIONS.get(QgsWkbTypes.geometryType(source.wkb_type))
    strays = {code for code in set(codes) if code and dimension and code % 1000 not in dimension}
    odd = {*failures, *(row for row, code in enumerate(codes if strays else ()) if code in strays)}
    start = 0
    for row in sorted(odd):
        sink.add_features(features[start:row])
        feature, reason, start = features[row], failures.get(row), row + 1
        if reason is None:
            try:
                sink.add_features([feature])
                continue
            except HaritaError:
                reason = Message(
                    "It is a {type}, which this output cannot hold beside the layer's own type. "
                    "Write a GeoPackage (.gpkg), or open each of the file's geometry types as a "
                    "layer.",
                    type=QgsWkbTypes.displayString(feature.geometry().wkbType()),
                )
        if codes[row] in strays:
            feature.clearGeometry()
        feature.resizeAttributes(source.fields.count())
        rejects.add(feature, reason)
    sink.add_features(features[start:])


def log_caveats(run: Run, batch: Batch, features: Sequence[QgsFeature]) -> None:
    for owner, (kind, text) in batch.caveats:
        if owner not in batch.failures:
            run.warn_capped(kind, text.format(id=features[owner].id()))


def _annotate(batch: Batch, features: list[QgsFeature], annotate: Annotate) -> None:
    located = batch.remaining(batch.located)
    owners, first = np.unique(located.owners, return_index=True)
    vertices = located.starts[first]
    columns = annotate(located.x[vertices], located.y[vertices])
    start = len(features[0].attributes())
    append_cells(
        [features[owner] for owner in owners.tolist()], start, [c.tolist() for c in columns]
    )
    for owner in set(range(len(features))).difference(owners.tolist(), batch.failures):
        features[owner].padAttributes(len(columns))
