"""Progress, through which callers also cancel."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from typing import Callable, TypeVar

import numpy as np

from ..arrays import Array, ArrayLike, floats
from ..ellipsoid import Ellipsoid
from ..geodesic import Geodesics

_BATCH = 50_000
#: Items that may wait for the second thread. More would only take memory.
_BACKLOG = 6

Progress = Callable[[float], None]
_Item = TypeVar("_Item")
_Result = TypeVar("_Result")


def ignore_progress(fraction: float) -> None:
    """The default ``Progress``. Callers pass one that raises to cancel."""


def part_of(progress: Progress, start: float, end: float) -> Progress:
    return lambda fraction: progress(start + (end - start) * fraction)


def alongside(
    work: Callable[[_Item], _Result], items: Iterable[_Item], tick: Callable[[], None]
) -> list[_Result]:
    """As ``map``, but in a second thread, while this one makes the next items and ticks."""
    pool, results = ThreadPoolExecutor(1), []
    waiting: list[Future[_Result]] = []

    def collect(backlog: int) -> None:
        while len(waiting) > backlog:
            tick()
            results.append(waiting.pop(0).result())

    try:
        for item in items:
            waiting.append(pool.submit(work, item))
            collect(_BACKLOG)
        collect(0)
    finally:
        pool.shutdown(cancel_futures=True)
    return results


class Interruptible(Geodesics):
    """Geodesics that repeat the last report between batches, so that no long call blocks it."""

    def __init__(self, ellipsoid: Ellipsoid, progress: Progress) -> None:
        super().__init__(ellipsoid)
        self._progress, self._done = progress, 0.0

    def progress(self, fraction: float) -> None:
        self._done = max(self._done, fraction)
        self.tick()

    @contextmanager
    def reporting_to(self, progress: Progress) -> Iterator[None]:
        """For a later task, which has a progress of its own."""
        earlier = self._progress, self._done
        self._progress, self._done = progress, 0.0
        try:
            yield
        finally:
            self._progress, self._done = earlier

    def tick(self, _: float = 0.0) -> None:
        self._progress(self._done)

    def inverse(
        self, lon1: ArrayLike, lat1: ArrayLike, lon2: ArrayLike, lat2: ArrayLike
    ) -> tuple[Array, Array, Array]:
        return self._in_batches(super().inverse, lon1, lat1, lon2, lat2)

    def direct(
        self, lon: ArrayLike, lat: ArrayLike, azimuth: ArrayLike, distance: ArrayLike
    ) -> tuple[Array, Array, Array]:
        return self._in_batches(super().direct, lon, lat, azimuth, distance)

    def _in_batches(
        self, problem: Callable[..., tuple[Array, Array, Array]], *arguments: ArrayLike
    ) -> tuple[Array, Array, Array]:
        if np.size(arguments[2]) <= _BATCH:
            return problem(*arguments)
        arrays = floats(*arguments)
        first, second, third = (np.empty(arrays[0].shape) for _ in range(3))
        for start in range(0, len(first), _BATCH):
            self.tick()
            part = slice(start, start + _BATCH)
            first[part], second[part], third[part] = problem(*(array[part] for array in arrays))
        return first, second, third
