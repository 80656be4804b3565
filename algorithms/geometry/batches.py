"""A layer's geometry as WKB without curves, a batch at a time, so memory follows the batch."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import takewhile
from typing import Any

from qgis.core import QgsAbstractGeometry, QgsFeature, QgsGeometry

from ..tables.sources import Source
from .shapes import Shapes
from .wkb import COLLECTION, multi_code, read_shapes, type_code

_BATCH_FEATURES = 5000
# The arrays of a batch this size stay in the processor's cache.
_BATCH_BYTES = 1 << 19
_MOST_AT_ONCE = 128
# The WKB types from a collection to this one may hold curves.
_LAST_CURVE = 12


def read_batches(source: Source) -> Iterator[tuple[list[QgsFeature], list[bytes]]]:
    """Features with their WKB. Each batch overwrites the features of the one before."""
    features: Any = source.features()
    pool: list[QgsFeature] = []
    blobs: list[bytes] = []
    size, step = 0, 1
    while True:
        start = len(blobs)
        pool += [QgsFeature() for _ in range(start + step - len(pool))]
        read = takewhile(features.nextFeature, pool[start : start + step])
        new = blobs_of(read)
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


def blobs_of(features: Iterable[QgsFeature]) -> list[bytes]:
    return list(map(bytes, map(QgsGeometry.asWkb, map(QgsFeature.geometry, features))))


def drawn_shapes(source: Source, check_cancel: Callable[[], None]) -> Iterator[Shapes]:
    for features, blobs in read_batches(source):
        check_cancel()
        straighten(features, blobs, 0.0)
        yield read_shapes(blobs)


def straighten(features: Sequence[QgsFeature], blobs: list[bytes], tolerance: float) -> list[int]:
    """Replaces curves in ``blobs`` by straight edges, and returns each feature's output type."""
    headers = [data[:5] for data in blobs]
    known = {header: type_code(header) if header else 0 for header in set(headers)}
    curved = {header for header, code in known.items() if COLLECTION <= code % 1000 <= _LAST_CURVE}
    known = {header: multi_code(code) for header, code in known.items()}
    codes = [known[header] for header in headers]
    for index, header in enumerate(headers if curved else ()):
        if header in curved:
            blobs[index] = _segmentized(features[index].geometry(), tolerance)
            codes[index] = multi_code(type_code(blobs[index]))
    return codes


def _segmentized(geometry: QgsGeometry, tolerance: float) -> bytes:
    """By QGIS's step of one degree, or finer if that would use over a tenth of the tolerance."""
    options = [geometry.constGet().segmentize()]
    if tolerance:
        by_distance = QgsAbstractGeometry.SegmentationToleranceType.MaximumDifference
        box = geometry.boundingBox()
        gap = max(tolerance / 10, 1e-10 * (box.width() + box.height()))
        options.append(geometry.constGet().segmentize(gap, by_distance))
    return max(options, key=lambda option: option.nCoordinates()).asWkb().data()
