"""Moves a layer's features along a route, a batch at a time, so memory follows the batch."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import takewhile
from typing import Any

import numpy as np
from qgis.core import QgsAbstractGeometry, QgsFeature, QgsGeometry, QgsWkbTypes

from ...core.arrays import Array
from ...core.errors import HaritaError
from ..common.i18n import tr
from ..framework.run import Rejects, Run
from ..tables.cells import append_cells
from ..tables.sinks import Sink
from ..tables.sources import Source
from .densify import TooManyVerticesError
from .route import LEAST_TOLERANCE, Journey, Route
from .wkb import COLLECTION, multi_code, read_shapes, type_code, write_shapes

#: From the longitudes and latitudes of point features to columns of new attributes.
Annotate = Callable[[Array, Array], Sequence[Array]]

#: Metres. 0 adds no vertices, and a quarter of a meridian none that matter.
TOLERANCE_LIMITS = (0, 1e7)

_BATCH_FEATURES = 5000
_BATCH_BYTES = 1 << 20
_MOST_AT_ONCE = 128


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
    done = 0
    for features, blobs in _batches(source):
        run.progress(done / max(source.count, done, 1))
        done += len(features)
        _move_batch(run, route, features, blobs, sink, rejects, annotate)


def _batches(source: Source) -> Iterator[tuple[list[QgsFeature], list[bytes]]]:
    """Features with their WKB. Each batch overwrites the features of the one before."""
    features: Any = source.features()
    pool: list[QgsFeature] = []
    blobs: list[bytes] = []
    size, step = 0, 1
    while True:
        start = len(blobs)
        pool += [QgsFeature() for _ in range(start + step - len(pool))]
        read = takewhile(features.nextFeature, pool[start : start + step])
        new = list(map(bytes, map(QgsGeometry.asWkb, map(QgsFeature.geometry, read))))
        blobs += new
        if len(new) < step:
            break
        added = sum(map(len, new))
        size += added
        # Small features are read many at a time, which keeps the loop over them out of Python.
        step = max(1, min(2 * step, _MOST_AT_ONCE, step * _BATCH_BYTES // (4 * added + 1)))
        if size > _BATCH_BYTES or len(blobs) >= _BATCH_FEATURES:
            yield pool[: len(blobs)], blobs
            blobs, size = [], 0
    if blobs:
        yield pool[: len(blobs)], blobs


def _move_batch(
    run: Run,
    route: Route,
    features: list[QgsFeature],
    blobs: list[bytes],
    sink: Sink,
    rejects: Rejects,
    annotate: Annotate | None,
) -> None:
    codes = _straighten(route, features, blobs)
    journey = Journey(route, run.check_cancel)
    try:
        shapes = journey.travel(read_shapes(blobs))
    except TooManyVerticesError as error:
        if len(features) == 1:
            rejects.add(features[0], error)
            return
        half = len(features) // 2
        for part in (slice(half), slice(half, None)):
            _move_batch(run, route, features[part], blobs[part], sink, rejects, annotate)
        return

    _warn(run, journey, features)
    geometry = QgsGeometry()
    for owner, data in write_shapes(shapes, codes).items():
        geometry.fromWkb(data)
        features[owner].setGeometry(geometry)
    if annotate is not None:
        _annotate(journey, features, annotate)
    for owner in sorted(journey.failures):
        rejects.add(features[owner], journey.failures[owner])
    if journey.failures:
        features = [f for owner, f in enumerate(features) if owner not in journey.failures]
    sink.add_features(features)


def _straighten(route: Route, features: list[QgsFeature], blobs: list[bytes]) -> list[int]:
    """Replaces curves in ``blobs`` by straight edges, and returns each feature's output type."""
    headers = [data[:5] for data in blobs]
    known = {header: type_code(header) if header else 0 for header in set(headers)}
    curved = {header for header, code in known.items() if COLLECTION <= code % 1000 <= 12}
    known = {header: multi_code(code) for header, code in known.items()}
    codes = [known[header] for header in headers]
    for index, header in enumerate(headers if curved else ()):
        if header in curved:
            blobs[index] = _segmentized(features[index].geometry(), route)
            codes[index] = multi_code(type_code(blobs[index]))
    return codes


def _segmentized(geometry: QgsGeometry, route: Route) -> bytes:
    """By QGIS's step of one degree, or finer if that would use over a tenth of the tolerance."""
    options = [geometry.constGet().segmentize()]
    if route.tolerance:
        by_distance = QgsAbstractGeometry.SegmentationToleranceType.MaximumDifference
        box = geometry.boundingBox()
        gap = max(route.tolerance / route.origin.unit / 10, 1e-10 * (box.width() + box.height()))
        options.append(geometry.constGet().segmentize(gap, by_distance))
    return max(options, key=lambda option: option.nCoordinates()).asWkb().data()


def _warn(run: Run, journey: Journey, features: list[QgsFeature]) -> None:
    for owner in journey.crossing:
        text = tr(
            "Feature {id}: an edge spans over 180° of longitude and was taken the short way, "
            "across the antimeridian."
        ).format(id=features[owner].id())
        if run.algorithm.parameterDefinition("LONG_EDGES"):
            text += " " + tr("{parameter} changes this.").format(parameter=run.label("LONG_EDGES"))
        run.warn_capped(tr("Features taken across the antimeridian"), text)
    for owner in journey.pulled_in:
        text = tr("Feature {id} overshoots the antimeridian by under 0.001°, and now ends on it.")
        run.warn_capped(
            tr("Features ended on the antimeridian"), text.format(id=features[owner].id())
        )


def _annotate(journey: Journey, features: list[QgsFeature], annotate: Annotate) -> None:
    located = journey.located.without(list(journey.failures))
    owners, first = np.unique(located.owners, return_index=True)
    vertices = located.starts[first]
    columns = annotate(located.x[vertices], located.y[vertices])
    start = len(features[0].attributes())
    append_cells(
        [features[owner] for owner in owners.tolist()], start, [c.tolist() for c in columns]
    )
    for owner in set(range(len(features))).difference(owners.tolist(), journey.failures):
        features[owner].padAttributes(len(columns))
