"""Where the world lies on a picture, and its fit to marks on the coasts."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ._tables import Table

# The powers of x and y in a bend: enough to take any projection here to its neighbours.
_POWERS = [(i, total - i) for total in range(2, 6) for i in range(total + 1)]
# A bend's term of one pixel at the map's edge costs as much as a mark that misses by this much.
_STIFFNESS = 0.1
# Keeps what the marks do not settle, such as a cylinder's meridian, where it was.
_DAMPING = 1e-3
# Peters' map is twice as tall as Lambert's. No paper shears by a tenth.
_MOST_STRETCH, _MOST_SHEAR = 2.5, 0.1
# Pixels to a degree: a smaller map shows no coast that chance would not match.
_LEAST_SCALE = 0.6


class Freedom(Enum):
    SIMILAR = auto()
    AFFINE = auto()
    #: Affine, and then bent by a polynomial, so that it follows a map in any projection.
    BENT = auto()


class Marks(NamedTuple):
    """Places on the coasts, and the lines in the picture that they were found on."""

    #: Longitude + i latitude; past 180 where the map goes on past it.
    places: Array
    positions: Array
    normals: Array
    weights: Array


@dataclass(frozen=True)
class Layout:
    table: Table
    meridian: float
    #: The centre, east and north of a ``Sheet`` in pixels; then the terms of a bend, if any.
    terms: Array
    #: In pixels, along the marks' normals: ink or shallows move every coast out to sea alike.
    swell: float = 0.0

    @property
    def scale(self) -> float:
        """Pixels to a degree."""
        return math.radians(math.sqrt(abs(self._area)))

    @property
    def _area(self) -> float:
        return float((self.terms[1].conjugate() * self.terms[2]).imag)

    @property
    def is_sound(self) -> bool:
        """Whether it is shaped as a map may be. A fit to clutter can collapse onto a line."""
        ratio = complex(self.terms[2] / self.terms[1])
        upright = abs(ratio.real) < _MOST_SHEAR * abs(ratio.imag)
        return (
            upright and self.scale > _LEAST_SCALE and 1 / _MOST_STRETCH < abs(ratio) < _MOST_STRETCH
        )

    def __call__(self, places: Array) -> Array:
        return self.terms @ self._shapes(self.table(places - self.meridian), len(self.terms) > 3)

    def _shapes(self, images: Array, bent: bool) -> Array:
        shapes = [np.ones(len(images)), images.real, images.imag]
        if bent:
            x, y = [shapes[0]], [shapes[0]]
            for _ in range(max(_POWERS)[0]):
                x.append(x[-1] * (images.real / self.table.half_width))
                y.append(y[-1] * (images.imag / self.table.half_height))
            shapes += [x[i] * y[j] for i, j in _POWERS]
        return np.array(shapes)

    def misses(self, marks: Marks) -> Array:
        """Across the coast, in pixels."""
        return ((marks.positions - self(marks.places)) * marks.normals.conj()).real - self.swell

    def rms(self, marks: Marks) -> float:
        return math.sqrt(marks.weights @ self.misses(marks) ** 2 / (marks.weights.sum() + 1e-30))

    def as_in(self, table: Table, marks: Marks, freedom: Freedom) -> Layout:
        """The best fit of another projection, or of its own, near this one's meridian."""
        layout = Layout(table, self.meridian, self.terms[:3]).fitted(marks, freedom)
        for _ in range(0 if table.is_cylindrical else 2):
            layout = layout.fitted(marks, freedom, slides=True)
        return layout

    def fitted(self, marks: Marks, freedom: Freedom, slides: bool = False) -> Layout:
        """One step of weighted least squares, which is the whole way unless the meridian slides."""
        images, across = self.table(marks.places - self.meridian), marks.normals.conj()
        hand = 1j if self._area > 0 else -1j
        shapes = self._shapes(images, freedom is Freedom.BENT)
        start = np.zeros(len(shapes), complex)
        start[:3] = self.terms[:3]
        if freedom is Freedom.SIMILAR:
            start[2] = hand * start[1]
        misses = ((marks.positions - start @ shapes) * across).real
        if freedom is Freedom.SIMILAR:
            shapes = np.array([shapes[0], shapes[1] + hand * shapes[2]])
        turned = shapes * across
        design = [turned.real, -turned.imag, np.ones((1, len(misses)))]
        stiffness = np.tile(np.where(np.arange(len(shapes)) < 3, _DAMPING, _STIFFNESS), 2)
        stiffness = np.append(stiffness, _STIFFNESS)
        if slides:
            shift = self.table(marks.places - self.meridian - 1) - images
            design.append(((start[1] * shift.real + start[2] * shift.imag) * across).real[None])
            stiffness = np.append(stiffness, _DAMPING * self.scale * 10)
        rows = np.concatenate(design)
        weighted = rows * marks.weights
        values = np.linalg.solve(weighted @ rows.T + np.diag(stiffness**2), weighted @ misses)
        change = values[: len(shapes)] + 1j * values[len(shapes) : 2 * len(shapes)]
        if freedom is Freedom.SIMILAR:
            change = np.append(change, hand * change[1])
        meridian = self.meridian + (float(values[-1]) if slides else 0.0)
        return Layout(self.table, meridian, start + change, float(values[2 * len(shapes)]))
