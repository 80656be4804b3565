"""The geometry of many features, as a few flat arrays."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...core.arrays import Array

POINT, LINE, SHELL, HOLE = range(4)


class Path(NamedTuple):
    """A point, a line or a closed ring. ``points`` has the columns x, y or x, y, z, m."""

    kind: int
    points: Array


@dataclass(frozen=True)
class Shapes:
    """Paths in the order of their features; a polygon's holes follow its shell."""

    x: Array
    y: Array
    #: Shape (n, 2), or None if no feature has Z or M.
    zm: Array | None
    #: Path i has the vertices ``starts[i]:starts[i + 1]``, and at least one.
    starts: Array
    kinds: Array
    #: The index of each path's feature.
    owners: Array

    @classmethod
    def from_points(cls, points: Array, sizes: object, kinds: object, owners: object) -> Shapes:
        return cls(
            np.ascontiguousarray(points[:, 0]),
            np.ascontiguousarray(points[:, 1]),
            points[:, 2:] if points.shape[1] > 2 else None,
            np.concatenate([[0], np.cumsum(np.asarray(sizes, dtype=np.intp))]),
            np.asarray(kinds, dtype=np.intp),
            np.asarray(owners, dtype=np.intp),
        )

    @classmethod
    def from_paths(cls, features: Sequence[Sequence[Path]]) -> Shapes:
        paths = [path for feature in features for path in feature]
        return cls.from_points(
            np.concatenate([path.points for path in paths]) if paths else np.empty((0, 2)),
            [len(path.points) for path in paths],
            [path.kind for path in paths],
            np.repeat(np.arange(len(features)), [len(feature) for feature in features]),
        )

    @cached_property
    def sizes(self) -> Array:
        return np.diff(self.starts)

    @property
    def only_points(self) -> bool:
        return not self.kinds.any()

    def points(self, start: int = 0, end: int | None = None) -> Array:
        columns = [self.x[start:end], self.y[start:end]]
        return np.column_stack(columns if self.zm is None else [*columns, self.zm[start:end]])

    def path_range(self, owner: int) -> range:
        return range(*np.searchsorted(self.owners, [owner, owner + 1]))

    def paths(self, owner: int) -> list[Path]:
        own = self.path_range(owner)
        starts = self.starts[own.start : own.stop + 1]
        points, ends = self.points(starts[0], starts[-1]), (starts - starts[0]).tolist()
        kinds = self.kinds[own.start : own.stop].tolist()
        return [Path(kind, points[a:b]) for kind, a, b in zip(kinds, ends, ends[1:])]

    def path_of(self, vertices: Array) -> Array:
        return np.searchsorted(self.starts, vertices, side="right") - 1

    def owner_of(self, vertices: Array) -> Array:
        return self.owners[self.path_of(vertices)]

    def per_vertex(self, values: Array) -> Array:
        return np.repeat(values, self.sizes)

    def bounds(self, values: Array) -> tuple[Array, Array]:
        """The least and the greatest of a value per vertex, for each path."""
        starts = self.starts[:-1]
        return np.minimum.reduceat(values, starts), np.maximum.reduceat(values, starts)

    def is_edge(self) -> Array:
        """For each vertex but the last, whether an edge joins it to the next."""
        mask = np.ones(max(len(self.x) - 1, 0), dtype=bool)
        mask[self.starts[1:-1] - 1] = False
        return mask

    def moved(self, x: Array, y: Array) -> Shapes:
        return replace(self, x=x, y=y)

    def inserted(self, edges: Array, along: Array, x: Array, y: Array) -> Shapes:
        """With new vertices, given in order, at fractions ``along`` edges. Z and M follow."""
        zm = self.zm
        if zm is not None:
            between = zm[edges] + along[:, None] * (zm[edges + 1] - zm[edges])
            zm = np.insert(zm, edges + 1, between, axis=0)
        return replace(
            self,
            x=np.insert(self.x, edges + 1, x),
            y=np.insert(self.y, edges + 1, y),
            zm=zm,
            starts=self.starts + np.searchsorted(edges, self.starts),
        )

    def subset(self, paths: Array) -> Shapes:
        """The paths that a mask keeps."""
        kept = self.per_vertex(paths)
        return Shapes(
            self.x[kept],
            self.y[kept],
            None if self.zm is None else self.zm[kept],
            np.concatenate([[0], np.cumsum(self.sizes[paths])]),
            self.kinds[paths],
            self.owners[paths],
        )

    def without(self, owners: Sequence[int] | Array) -> Shapes:
        return self.subset(~np.isin(self.owners, owners)) if len(owners) else self

    def replaced(self, features: Mapping[int, Sequence[Path]]) -> Shapes:
        """With other paths for some features; none removes the feature."""
        if not features:
            return self
        blocks, sizes, kinds, owners = [], [], [], []

        def keep(first: int, last: int) -> None:
            blocks.append(self.points(self.starts[first], self.starts[last]))
            sizes.append(self.sizes[first:last])
            kinds.append(self.kinds[first:last])
            owners.append(self.owners[first:last])

        position = 0
        for owner, paths in sorted(features.items()):
            old = self.path_range(owner)
            keep(position, old.start)
            blocks += [path.points for path in paths]
            sizes.append(np.array([len(path.points) for path in paths], dtype=np.intp))
            kinds.append(np.array([path.kind for path in paths], dtype=np.intp))
            owners.append(np.full(len(paths), owner, dtype=np.intp))
            position = old.stop
        keep(position, len(self.kinds))
        return self.from_points(*(np.concatenate(part) for part in (blocks, sizes, kinds, owners)))


def parts_of(paths: Sequence[Path]) -> list[list[Path]]:
    """Groups paths into single geometries: a point, a line, or a shell with its holes."""
    parts: list[list[Path]] = []
    for path in paths:
        if path.kind == HOLE:
            parts[-1].append(path)
        else:
            parts.append([path])
    return parts
