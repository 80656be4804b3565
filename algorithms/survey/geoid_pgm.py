"""GeographicLib's geoids: a 16-bit PGM of the whole Earth, with a scale and an offset."""

from __future__ import annotations

import os
import re

import numpy as np

from ...core.arrays import Array
from ...core.errors import HaritaError
from .geoid_nodes import Nodes

_HEADER = re.compile(rb"P5\s+((?:#.*\n\s*)+)(\d+)\s+(\d+)\s+65535\s")
_NUMBER = rb"# *%b +([-+]?[\d.]+(?:e[-+]?\d+)?)"
_LONGEST_HEADER = 8192


def pgm_nodes(path: str) -> Nodes | None:
    """None for any other file. Its rows run from pole to pole, and its columns from Greenwich."""
    with open(path, "rb") as file:
        header = _HEADER.match(file.read(_LONGEST_HEADER))
    if header is None:
        return None
    found = [re.search(_NUMBER % key, header[1]) for key in (b"Offset", b"Scale")]
    if found[0] is None or found[1] is None:
        return None
    offset, scale = float(found[0][1]), float(found[1][1])
    start, columns, rows = header.end(), int(header[2]), int(header[3])
    if min(columns, rows) < 2 or os.path.getsize(path) != start + 2 * columns * rows:
        raise HaritaError(
            "The grid “{file}” has another size than its header says. It may be incomplete.",
            file=os.path.basename(path),
        )

    def read(column: int, row: int, width: int, height: int) -> Array:
        lines = []
        with open(path, "rb", buffering=0) as file:
            for line in range(row, row + height):
                file.seek(start + 2 * (line * columns + column))
                lines.append(file.read(2 * width))
        return offset + scale * np.frombuffer(b"".join(lines), ">u2").reshape(height, width)

    across, down = 360 / columns, 180 / (rows - 1)
    return Nodes(read, columns, rows, (-across / 2, across, 0, 90 + down / 2, 0, -down), "m")
