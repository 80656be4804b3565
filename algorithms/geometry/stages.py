"""What a stage of the geometry pipeline is: a function from shapes to shapes."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

import numpy as np

from ...core.arrays import Array
from ...core.errors import Message
from ...core.projections.world import PairFunction
from .shapes import Shapes

#: Why a position was refused.
Refusal = Callable[[float, float], Message]


class Caveat(NamedTuple):
    """A warning about a feature. Both texts are translated, and ``text`` has the field ``id``."""

    kind: str
    text: str


class Batch:
    """What the stages find out about some features. One that fails is set aside whole."""

    def __init__(self, check_cancel: Callable[[], None]) -> None:
        self._check_cancel = check_cancel
        #: By feature: why it was set aside.
        self.failures: dict[int, Message] = {}
        self.caveats: list[tuple[int, Caveat]] = []
        #: The features whose polygons were cut, or pressed against the map's outline.
        self.reshaped: set[int] = set()
        #: The features that a map drew round much of the Earth, or split: their chords may cross.
        self.distorted: set[int] = set()
        #: The last shapes in degrees, before a projection.
        self.located = Shapes.from_paths([])

    def check_cancel(self) -> None:
        self._check_cancel()

    def warn(self, owners: Array, caveat: Caveat) -> None:
        self.caveats += [(owner, caveat) for owner in np.unique(owners).tolist()]

    def reject(self, shapes: Shapes, reasons: Mapping[int, Message]) -> Shapes:
        self.failures.update(reasons)
        return shapes.without(list(reasons))

    def reject_at(self, shapes: Shapes, bad: Array, refusal: Refusal) -> Shapes:
        """Removes the features that have a bad vertex."""
        if not bad.any():
            return shapes
        vertices = np.flatnonzero(bad)
        owners, first = np.unique(shapes.owner_of(vertices), return_index=True)
        reasons = map(refusal, shapes.x[vertices[first]], shapes.y[vertices[first]])
        return self.reject(shapes, dict(zip(owners.tolist(), reasons)))

    def remaining(self, shapes: Shapes) -> Shapes:
        """Shapes from an earlier stage, without the features that have failed since."""
        return shapes.without(list(self.failures))

    def apply(
        self, shapes: Shapes, function: PairFunction, refusal: Refusal
    ) -> tuple[Shapes, Shapes]:
        """The shapes on which the function gives no NaN, and their images."""
        images = shapes.moved(*function(shapes.x, shapes.y))
        kept = self.reject_at(shapes, ~np.isfinite(images.x + images.y), refusal)
        return kept, images if kept is shapes else self.remaining(images)


Stage = Callable[[Shapes, Batch], Shapes]


def through(stages: Iterable[Stage], shapes: Shapes, batch: Batch) -> Shapes:
    for stage in stages:
        batch.check_cancel()
        shapes = stage(shapes, batch)
    return shapes


def reject_non_finite(shapes: Shapes, batch: Batch) -> Shapes:
    def refusal(x: float, y: float) -> Message:
        return Message(
            "The position ({x:.10g}, {y:.10g}) is not a pair of finite numbers.", x=x, y=y
        )

    return batch.reject_at(shapes, ~np.isfinite(shapes.x + shapes.y), refusal)
