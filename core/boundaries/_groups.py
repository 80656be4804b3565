"""Array operations on rows that come in groups.

Indices and counts are ``np.intp``, as a 32-bit numpy demands. Their products are ``pair_keys``.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from itertools import combinations
from typing import Any, TypeVar

import numpy as np

from ..arrays import Array

_Table = TypeVar("_Table", bound="Table")


class Table:
    """The base of dataclasses whose fields are arrays of one length."""

    def _columns(self) -> list[Array]:
        return list(vars(self).values())

    def __len__(self) -> int:
        return len(self._columns()[0])

    def __getitem__(self: _Table, rows: Any) -> _Table:
        if isinstance(rows, np.ndarray) and rows.dtype == bool:
            rows = np.flatnonzero(rows)
        if isinstance(rows, np.ndarray):
            # Several times quicker than indexing, where a column has two dimensions.
            return type(self)(*(column.take(rows, axis=0) for column in self._columns()))
        return type(self)(*(column[rows] for column in self._columns()))

    def __setitem__(self, rows: Any, other: Table) -> None:
        for column, values in zip(self._columns(), other._columns()):
            column[rows] = values

    @classmethod
    def join(cls: type[_Table], tables: list[_Table]) -> _Table:
        return cls(*map(np.concatenate, zip(*(table._columns() for table in tables))))


def spread_rows(count: Array) -> tuple[Array, Array]:
    """For groups of these sizes, each row's group and its place within it."""
    group = np.repeat(np.arange(len(count)), count)
    return group, np.arange(len(group)) - first_rows(count)[group]


def first_rows(count: Array) -> Array:
    """For groups of these sizes, the row at which each starts."""
    return np.cumsum(count, dtype=np.intp) - count


def pair_keys(first: Array, second: Array) -> Array:
    """One number for each pair of 32-bit integers, in the order of the first, then the second."""
    return first.astype(np.int64) * 2**32 + second


def pairs_of(keys: Array) -> tuple[Array, Array]:
    """The inverse of ``pair_keys``, for pairs that are not negative."""
    return (keys >> 32).astype(np.int32), (keys & 0xFFFFFFFF).astype(np.int32)


def run_starts(*keys: Array) -> Array:
    """Whether each row differs from the one before it in any key."""
    starts = np.zeros(len(keys[0]), bool)
    starts[:1] = True
    for key in keys:
        starts[1:] |= key[1:] != key[:-1]
    return starts


def next_in_run(starts: Array) -> Array:
    """The index of each row's successor; the last of a run is followed by its first."""
    following = np.arange(1, len(starts) + 1)
    following[np.roll(starts, -1)] = np.flatnonzero(starts)
    return following


def next_in_order(group: Array, value: Array) -> Array:
    """The row of the same group with the next higher value; the highest gets the lowest."""
    order = np.lexsort((value, group))
    following = np.empty(len(order), np.intp)
    following[order] = order[next_in_run(run_starts(group[order]))]
    return following


def batches(count: int, size: int) -> Iterator[slice]:
    return (slice(start, start + size) for start in range(0, count, size))


def least_in_group(group: Array, value: Array) -> Array:
    """The row with the least value in each run of equal ``group``."""
    starts = run_starts(group)
    run = np.cumsum(starts) - 1
    least = np.minimum.reduceat(value, np.flatnonzero(starts)) if len(value) else value
    rows = np.flatnonzero(value == least[run])
    return rows[run_starts(run[rows])]


def components(count: int, first: Array, second: Array) -> Array:
    """For each of ``count`` items, the lowest item that links join it to."""
    root = np.arange(count)
    while len(first):
        low, high = np.minimum(root[first], root[second]), np.maximum(root[first], root[second])
        apart = low != high
        np.minimum.at(root, high[apart], low[apart])
        while not np.array_equal(root[root], root):
            root = root[root]
        first, second = first[apart], second[apart]
    return root


@cache
def _choices(count: int, size: int) -> Array:
    return np.array(list(combinations(range(count), size)), np.intp).reshape(-1, size)


def subsets(count: Array, size: int) -> Array:
    """Every subset of this size within each group of rows, as row numbers."""
    first = first_rows(count)
    parts = [
        (first[count == n, None, None] + _choices(n, size)).reshape(-1, size)
        for n in np.unique(count).tolist()
    ]
    return np.concatenate([np.zeros((0, size), np.intp), *parts])
