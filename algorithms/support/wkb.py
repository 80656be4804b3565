"""Between QGIS geometries and ``Shapes``, through WKB: no Python loop runs over vertices."""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np
from qgis.core import QgsGeometry

from ...core.arrays import Array
from .shapes import HOLE, LINE, POINT, SHELL, Path, Shapes

#: ISO WKB adds these to a type code.
HAS_Z, HAS_M = 1000, 2000
COLLECTION = 7

_TYPE = struct.Struct("<xI").unpack_from
_COUNT = struct.Struct("<I").unpack_from
_HEADER = struct.Struct("<BI").pack
_PACK_COUNT = struct.Struct("<I").pack
_POINT_HEADER = _HEADER(1, 1)
_POINT_RECORD = np.dtype([("header", "V5"), ("x", "<f8"), ("y", "<f8")])
_COLUMNS = {0: [0, 1], HAS_Z: [0, 1, 2], HAS_M: [0, 1, 3], HAS_Z + HAS_M: [0, 1, 2, 3]}
_SINGLE_TYPE = {POINT: 1, LINE: 2, SHELL: 3}
_TRIANGLE, _SURFACES = 17, (15, 16)


def geometry_from_wkb(data: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(data)
    return geometry


def type_code(data: bytes, offset: int = 0) -> int:
    """The ISO type code, also for the old 2.5D types."""
    (code,) = _TYPE(data, offset)
    return (code & 0xFF) + HAS_Z if code & 0x80000000 else code


def read_shapes(blobs: Sequence[bytes]) -> Shapes:
    """From little-endian WKB without curves. Empty blobs and empty parts give no path."""
    if blobs and len(blobs[0]) == _POINT_RECORD.itemsize and len(set(map(len, blobs))) == 1:
        records = np.frombuffer(b"".join(blobs), _POINT_RECORD)
        if (records["header"] == np.void(_POINT_HEADER)).all():
            owners = np.flatnonzero(~(np.isnan(records["x"]) & np.isnan(records["y"])))
            points = np.column_stack([records["x"], records["y"]])[owners]
            return Shapes.from_points(points, np.ones_like(owners), np.zeros_like(owners), owners)

    found: list[tuple[int, int, int, bytes]] = []
    for owner, data in enumerate(blobs):
        if data:
            _read(data, 0, owner, found)
    if not found:
        return Shapes.from_paths([])
    owners_, kinds, flags, chunks = zip(*found)
    if not any(flags):
        points = np.frombuffer(b"".join(chunks), "<f8").reshape(-1, 2)
        return Shapes.from_points(points, [len(chunk) // 16 for chunk in chunks], kinds, owners_)
    blocks = [_widen(chunk, flag) for chunk, flag in zip(chunks, flags)]
    return Shapes.from_points(np.concatenate(blocks), list(map(len, blocks)), kinds, owners_)


def _widen(chunk: bytes, flags: int) -> Array:
    narrow = np.frombuffer(chunk, "<f8").reshape(-1, len(_COLUMNS[flags]))
    wide = np.zeros((len(narrow), 4))
    wide[:, _COLUMNS[flags]] = narrow
    return wide


def _read(data: bytes, offset: int, owner: int, found: list[tuple[int, int, int, bytes]]) -> int:
    """Appends the paths of the geometry at ``offset``, and returns where it ends."""
    code = type_code(data, offset)
    base = code % 1000
    flags = code - base
    size = 8 * len(_COLUMNS[flags])
    offset += 5
    if base == 1:
        x, y = struct.unpack_from("<2d", data, offset)
        if x == x or y == y:
            found.append((owner, POINT, flags, data[offset : offset + size]))
        return offset + size
    count = 1
    if base != 2:
        (count,) = _COUNT(data, offset)
        offset += 4
    if base not in (2, 3, _TRIANGLE):
        for _ in range(count):
            offset = _read(data, offset, owner, found)
        return offset
    kind = LINE if base == 2 else SHELL
    for _ in range(count):
        end = offset + 4 + size * _COUNT(data, offset)[0]
        chunk = data[offset + 4 : end]
        if chunk:
            if kind != LINE and chunk[:16] != chunk[-size:][:16]:
                chunk += chunk[:size]
            found.append((owner, kind, flags, chunk))
            kind = HOLE
        offset = end
    return offset


def write_shapes(shapes: Shapes, codes: Sequence[int]) -> dict[int, bytes]:
    """WKB for each feature that has a path. ``codes`` are the wanted types, by feature.

    A single type becomes its multi type where a feature has several parts.
    """
    owners = shapes.owners.tolist()
    if shapes.zm is None and set(codes) <= {0, 1} and shapes.only_points:
        records = np.empty(len(owners), _POINT_RECORD)
        records["header"], records["x"], records["y"] = np.void(_POINT_HEADER), shapes.x, shapes.y
        return dict(zip(owners, records.view(f"V{records.itemsize}").tolist()))

    points = shapes.points()
    buffers = {
        flags: (points if points.shape[1] == len(columns) else points[:, columns]).tobytes()
        for flags, columns in _COLUMNS.items()
        if any(code // 1000 * 1000 == flags for code in codes)
    }
    starts = shapes.starts.tolist()
    features: dict[int, list[tuple[int, list[bytes]]]] = {}
    for index, (owner, kind) in enumerate(zip(owners, shapes.kinds.tolist())):
        flags = codes[owner] // 1000 * 1000
        size = 8 * len(_COLUMNS[flags])
        start, end = starts[index], starts[index + 1]
        chunk = buffers[flags][start * size : end * size]
        if kind != POINT:
            chunk = _PACK_COUNT(end - start) + chunk
        if kind == HOLE:
            features[owner][-1][1].append(chunk)
        else:
            features.setdefault(owner, []).append((kind, [chunk]))
    return {owner: _assemble(parts, codes[owner]) for owner, parts in features.items()}


def _assemble(parts: list[tuple[int, list[bytes]]], code: int) -> bytes:
    base = code % 1000
    flags = code - base
    pieces = []
    if base == COLLECTION:
        pieces = [_HEADER(1, code), _PACK_COUNT(len(parts))]
    elif len(parts) > 1 or base in (4, 5, 6, *_SURFACES):
        pieces = [_HEADER(1, _SINGLE_TYPE[parts[0][0]] + 3 + flags), _PACK_COUNT(len(parts))]
    for kind, chunks in parts:
        pieces.append(_HEADER(1, _SINGLE_TYPE[kind] + flags))
        if kind == SHELL:
            pieces.append(_PACK_COUNT(len(chunks)))
        pieces += chunks
    return b"".join(pieces)


def multi_code(code: int) -> int:
    """The multi type for a line or a polygon, which a cut may split."""
    base = code % 1000
    return code - base + {2: 5, 3: 6, _TRIANGLE: 6}.get(base, base)


def paths_of(geometry: QgsGeometry) -> list[Path]:
    return read_shapes([geometry.asWkb().data()]).paths(0)


def geometry_of(paths: Sequence[Path]) -> QgsGeometry:
    """A flat multi geometry of paths of one dimension; null for none."""
    if not paths:
        return QgsGeometry()
    parts: list[tuple[int, list[bytes]]] = []
    for kind, points in paths:
        chunk = np.ascontiguousarray(points[:, :2], dtype="<f8").tobytes()
        if kind != HOLE:
            parts.append((kind, []))
        parts[-1][1].append(chunk if kind == POINT else _PACK_COUNT(len(points)) + chunk)
    return geometry_from_wkb(_assemble(parts, _SINGLE_TYPE[paths[0].kind] + 3))
