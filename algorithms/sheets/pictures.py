"""A scan or a tracing as a small picture, to be matched to the world's coasts."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np
from qgis.core import QgsGeometry

from ...core.arrays import Array
from ...core.matching.picture import Picture
from ..geometry.wkb import read_shapes
from ..tables.sources import Source
from .scan import Scan

# Pixels along the longer side. More show nothing that the true coasts could check.
_MOST_PIXELS = 2000
# Of one band of the scan: so many pixels are read at a time.
_STRIP = 500_000
# What is transparent becomes this share of white, against which both black and white show.
_BACKGROUND = 0.9


def scan_picture(scan: Scan, progress: Callable[[float], None]) -> Picture:
    """The means of square blocks of pixels, from 0 to 1, in three bands at most."""
    frame = scan.frame
    block = math.ceil(max(frame.width, frame.height) / _MOST_PIXELS)
    columns, rows = (
        np.minimum(np.arange(math.ceil(count / block) * block), count - 1)
        for count in (frame.width, frame.height)
    )

    def means(bands: Array) -> Array:
        lines = bands.reshape(len(bands), -1, block, len(columns)).sum(axis=2)
        return sum(lines[:, :, start::block] for start in range(block)) / block**2

    strips, height = [], block * math.ceil(_STRIP / block / len(columns))
    dataset = scan.pixels.bands[0].GetDataset()
    for top in range(0, len(rows), height):
        progress(top / len(rows))
        values, opacity = (part[:3] for part in scan.pixels.read(columns, rows[top : top + height]))
        strips.append((means(values * opacity), means(opacity)))
        # GDAL would keep every block. Flushing the dataset would start a JPEG from its top.
        for index in range(dataset.RasterCount):
            dataset.GetRasterBand(index + 1).FlushCache()
    values, opacity = (np.concatenate(part, axis=1) for part in zip(*strips))
    black, white = min(values.min(), 0), max(values.max(), 255 * (scan.pixels.dtype == np.uint8))
    values = (values - black * opacity) / (white - black or 1) + _BACKGROUND * (1 - opacity)
    return Picture(values, frame.corner, block * frame.column, block * frame.row)


def tracing_picture(source: Source) -> Picture:
    starts, ends = [np.empty(0, complex)], [np.empty(0, complex)]
    for features in source.batches(0, 0):
        shapes = read_shapes([_straight(feature.geometry()) for feature in features])
        positions, edges = shapes.x + 1j * shapes.y, np.flatnonzero(shapes.is_edge())
        starts.append(positions[edges])
        ends.append(positions[edges + 1])
    return Picture.of_lines(np.concatenate(starts), np.concatenate(ends))


def _straight(geometry: QgsGeometry) -> bytes:
    geometry.convertToStraightSegment()
    return bytes(geometry.asWkb())
