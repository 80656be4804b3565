"""Long GEOS calls in threads: they use a second core, and cancel is heard while they run."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Protocol, TypeVar

#: More would multiply the memory that the largest overlays take.
_THREADS = 2
#: Seconds between two chances to cancel.
_PATIENCE = 0.1

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")


class _Cancellable(Protocol):
    def check_cancel(self) -> None: ...


def in_threads(
    log: _Cancellable, work: Callable[[_Item], _Result], items: Iterable[_Item]
) -> Iterator[_Result]:
    """As ``map``. After a cancel, a call that has begun ends unheeded, so it must write nothing."""
    pool = ThreadPoolExecutor(_THREADS)
    try:
        futures = [pool.submit(work, item) for item in items]
        while futures:
            log.check_cancel()
            if wait(futures[:1], _PATIENCE).done:
                yield futures.pop(0).result()
    finally:
        pool.shutdown(wait=False, cancel_futures=True)


def in_background(log: _Cancellable, work: Callable[[_Item], _Result], item: _Item) -> _Result:
    (result,) = in_threads(log, work, [item])
    return result
