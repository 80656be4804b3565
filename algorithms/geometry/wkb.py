"""Between QGIS geometries and ``Shapes``, through WKB: no Python loop runs over vertices."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from itertools import repeat
from operator import add
from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ...core.arrays import Array
from .shapes import HOLE, LINE, POINT, SHELL, Path, Shapes, parts_of

#: ISO WKB adds these to a type code.
HAS_Z, HAS_M = 1000, 2000
COLLECTION = 7

_TYPE = struct.Struct("<xI").unpack_from
_COUNT = struct.Struct("<I").unpack_from
_HEADER = struct.Struct("<BI").pack
_SIZE = struct.Struct("<I").pack
_POLYGON_START = struct.Struct("<xIII").unpack_from
_POINT_HEADER = _HEADER(1, 1)
_POINT_RECORD = np.dtype([("header", "V5"), ("x", "<f8"), ("y", "<f8")])
_COLUMNS = {0: [0, 1], HAS_Z: [0, 1, 2], HAS_M: [0, 1, 3], HAS_Z + HAS_M: [0, 1, 2, 3]}
_TRIANGLE = 17
_ONE = _SIZE(1)
_SINGLE_PATH_HEADS = {
    _HEADER(1, 2): LINE,
    _HEADER(1, 3) + _ONE: SHELL,
    _HEADER(1, 5) + _ONE + _HEADER(1, 2): LINE,
    _HEADER(1, 6) + _ONE + _HEADER(1, 3) + _ONE: SHELL,
}
# All that can precede a path: the header of its multi geometry, that of its part, the number of
# the part's rings, and the number of the path's vertices.
_PATH_HEADER = np.dtype(
    [
        *[("multi_order", "u1"), ("multi_type", "<u4"), ("parts", "<u4")],
        *[("order", "u1"), ("type", "<u4")],
        ("rings", "<u4"),
        ("size", "<u4"),
    ]
)
_PATH_HEADER_GROUPS = np.array([9, 5, 4, 4], dtype=np.intp)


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

    if simple := _read_single_paths(blobs):
        return simple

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


def _read_single_paths(blobs: Sequence[bytes]) -> Shapes | None:
    """The quick way, if each feature is one flat line or one closed ring, as parcels are."""
    for head, kind in _SINGLE_PATH_HEADS.items():
        if blobs and all(map(bytes.startswith, blobs, repeat(head))):
            chunks = [data[len(head) + 4 :] for data in blobs]
            sizes = np.fromiter(map(len, chunks), np.intp) // 16
            points, ends = np.frombuffer(b"".join(chunks), "<f8").reshape(-1, 2), np.cumsum(sizes)
            if sizes.all() and (kind == LINE or (points[ends - sizes] == points[ends - 1]).all()):
                owners = np.arange(len(blobs))
                return Shapes.from_points(points, sizes, np.full_like(owners, kind), owners)
    return None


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
            # Most parts are islands without holes; reading them here saves most of the time.
            if code == 6 and len(data) > offset + 13:
                part, rings, vertices = _POLYGON_START(data, offset)
                end = offset + 13 + 16 * vertices
                chunk = data[offset + 13 : end]
                if part == 3 and rings == 1 and vertices and chunk[:16] == chunk[-16:]:
                    found.append((owner, SHELL, 0, chunk))
                    offset = end
                    continue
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

    if not owners:
        return {}
    wanted = np.asarray(codes)[shapes.owners]
    flags = wanted - wanted % 1000
    points = shapes.points()
    buffers = {
        flag: np.ascontiguousarray(_narrow(points, flag), "<f8").ravel().data
        for flag in set(flags.tolist())
    }
    width = 2 + (flags > 0) + (flags == HAS_Z + HAS_M)
    spans = (shapes.starts[:-1] * width).tolist(), (shapes.starts[1:] * width).tolist()
    first = np.flatnonzero(np.diff(shapes.owners, prepend=-1))
    pieces: list[Any] = [None] * (2 * len(owners))
    pieces[0::2] = _headers(shapes, first, wanted % 1000, flags)
    pieces[1::2] = [buffers[flag][a:b] for flag, a, b in zip(flags.tolist(), *spans)]
    if len(first) == len(owners):
        return dict(zip(owners, map(add, pieces[0::2], pieces[1::2])))
    starts = [*first.tolist(), len(owners)]
    return {owners[a]: b"".join(pieces[2 * a : 2 * b]) for a, b in zip(starts, starts[1:])}


def _narrow(points: Array, flags: int) -> Array:
    columns = _COLUMNS[flags]
    return points if points.shape[1] == len(columns) else points[:, columns]


def _headers(shapes: Shapes, first: Array, base: Array, flags: Array) -> list[bytes]:
    """What precedes each path's coordinates. ``first`` are the paths that begin a feature."""
    kinds = shapes.kinds
    opens_part = kinds != HOLE
    single = np.minimum(kinds, SHELL) + 1 + flags
    records = np.ones(len(kinds), _PATH_HEADER)
    records["multi_type"] = np.where(base == COLLECTION, base + flags, single + 3)
    records["parts"][first] = np.add.reduceat(opens_part.astype(np.intp), first)
    records["type"] = single
    records["rings"][opens_part] = np.diff(np.flatnonzero(opens_part), append=len(kinds))
    records["size"] = shapes.sizes
    opens_multi = np.zeros(len(kinds), dtype=bool)
    opens_multi[first] = (records["parts"][first] > 1) | (base[first] > 3)
    present = np.column_stack([opens_multi, opens_part, kinds == SHELL, kinds != POINT])
    used = np.repeat(present, _PATH_HEADER_GROUPS, axis=1)
    data = records.view(np.uint8).reshape(used.shape)[used].tobytes()
    ends = np.cumsum(present @ _PATH_HEADER_GROUPS).tolist()
    return [data[start:end] for start, end in zip([0, *ends], ends)]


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
    kind, parts = int(paths[0].kind), parts_of(paths)
    pieces = [_HEADER(1, kind + 4), _SIZE(len(parts))]
    for part in parts:
        pieces += [_HEADER(1, kind + 1), _SIZE(len(part)) * (kind == SHELL)]
        for _, points in part:
            flat = np.asarray(points[:, :2], "<f8")
            pieces += [_SIZE(len(points)) * (kind != POINT), flat.tobytes()]
    return geometry_from_wkb(b"".join(pieces))
