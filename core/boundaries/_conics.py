"""Conics in a tangent plane, and where two of them meet.

In a plane, the squared distance from a point or a line is a quadratic. So every bisector is a conic
there, and on the ellipsoid it is one but for ``_bounds.model_error``. A Taylor series of the
distances themselves would not do: where two gradients nearly agree, its third order can outweigh
its first, and put a crossing on the wrong side.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ._groups import Table
from ._plane import dot, unit

#: A quartic is solved if the terms beyond the quadratic exceed the other errors this many times.
_QUARTIC = 10


@dataclass
class Conics(Table):
    """Quadratic functions of the offset from a point, each of which is zero on its conic."""

    value: Array
    slope: Array
    #: The second derivative along a unit vector t is ``mean + (skew · t²)``.
    mean: Array
    skew: Array

    def bend(self, direction: Array) -> Array:
        return self.mean + dot(self.skew, direction * direction)

    def greatest_bend(self) -> Array:
        return np.abs(self.mean) + np.abs(self.skew)

    def moved(self, offset: Array) -> Conics:
        """The same functions about other points."""
        slope = self.slope + self.mean * offset + self.skew * offset.conj()
        return Conics(self.value + dot(self.slope + slope, offset) / 2, slope, self.mean, self.skew)

    def can_vanish(self, radius: Array, error: Array) -> Array:
        change = radius * (np.abs(self.slope) + radius * self.greatest_bend() / 2)
        return np.abs(self.value) <= change + error


@dataclass
class _Walk(Table):
    """A second function along a first conic, which is a circle or a straight line.

    At the parameter s, the walk is at ``start + normal * s (i + k s / 2) / D``, for the curvature k
    and D = 1 + k² s² / 4. D times the function is a quadratic plus (cubic s³ + quartic s⁴) / D.
    """

    start: Array
    normal: Array
    curvature: Array
    constant: Array
    linear: Array
    quadratic: Array
    cubic: Array
    quartic: Array

    @classmethod
    def along(cls, first: Conics, second: Conics) -> _Walk:
        normal, steepness = unit(first.slope), np.abs(first.slope)
        root = np.sqrt(np.maximum(steepness**2 - 2 * first.value * first.bend(normal), 0))
        start = normal * (-2 * first.value / (steepness + root))
        first, second = first.moved(start), second.moved(start)
        normal = unit(first.slope)
        k = -first.bend(1j * normal) / np.abs(first.slope)
        slope, skew = second.slope * normal.conj(), second.skew * normal.conj() ** 2
        quadratic = (second.value * k * k / 2 + slope.real * k + second.mean - skew.real) / 2
        higher = skew.imag * k / 2, skew.real * k * k / 4
        return cls(start, normal, k, second.value, slope.imag, quadratic, *higher)

    def at(self, s: Array) -> Array:
        half = self.curvature * s / 2
        return self.start + self.normal * (half + 1j) * (s / (1 + half * half))

    def root(self, sign: Array) -> Array:
        """Where the quadratic crosses zero with this sign; if it does not, its apex."""
        discriminant = self.linear**2 - 4 * self.quadratic * self.constant
        root = sign * np.sqrt(np.maximum(discriminant, 0))
        stable = -2 * self.constant / (self.linear + root)
        return np.where(root * self.linear > 0, stable, (root - self.linear) / (2 * self.quadratic))

    def quartic_roots(self, scale: Array) -> tuple[Array, Array]:
        """The real parts of all four roots, and the signs of the crossings; shape (n, 4)."""
        q = self.curvature**2 / 4
        terms = [self.constant, self.linear, self.quadratic + q * self.constant]
        terms += [self.cubic + q * self.linear, self.quartic + q * self.quadratic]
        powers = np.column_stack(terms) * scale[:, None] ** np.arange(5)
        least = 1e-12 * np.abs(powers).max(axis=1)
        powers[:, 4] = np.where(np.abs(powers[:, 4]) > least, powers[:, 4], least)
        companion = np.tile(np.eye(4, k=-1), (len(self), 1, 1))
        companion[:, :, 3] = -powers[:, :4] / powers[:, 4:]
        roots = np.linalg.eigvals(np.nan_to_num(companion)) if len(self) else np.zeros((0, 4))
        slope = sum(n * powers[:, n, None] * roots.real ** (n - 1) for n in range(1, 5))
        sign = np.where(np.where(roots.imag == 0, slope, roots.imag) < 0, -1.0, 1.0)
        return roots.real * scale[:, None], sign


@np.errstate(all="ignore")
def step_to_crossing(first: Conics, second: Conics, sign: Array) -> Array:
    """The offset of the nearby crossing whose Jacobian has this sign, or of the closest approach.

    The first conic is a circle or a straight line. Where both are parallel lines, it is NaN.
    """
    walk = _Walk.along(first, second)
    return walk.at(walk.root(sign))


@np.errstate(all="ignore")
def crossings(
    first: Conics, second: Conics, errors: tuple[Array, Array], radius: Array
) -> tuple[Array, Array, Array, Array]:
    """Wherever two curves can cross within a radius, if their conics err by at most ``errors``.

    For each: its row, its offset, the sign of its Jacobian, and how far the true one can be.
    """
    walk = _Walk.along(first, second)
    # Within the radius, the parameter is at most this, unless the whole circle is.
    span = 2 * radius
    beyond = span**3 * (np.abs(walk.cubic) + span * np.abs(walk.quartic))
    hard = beyond > _QUARTIC * errors[1]
    easy, rows = np.tile(np.flatnonzero(~hard), 2), np.flatnonzero(hard)
    sign = np.repeat([1.0, -1.0], len(easy) // 2)
    roots, signs = walk[rows].quartic_roots(np.minimum(span, 2 / np.abs(walk.curvature))[rows])
    row, sign = np.append(easy, np.repeat(rows, 4)), np.append(sign, signs)
    walk = walk[row]
    offset = walk.at(np.append(walk[: len(easy)].root(sign[: len(easy)]), roots))

    one, other = first[row].moved(offset), second[row].moved(offset)
    steepness, normal = np.abs(one.slope), unit(one.slope)
    aside = (errors[0][row] + np.abs(one.value)) / steepness
    error = (errors[1] + ~hard * beyond)[row] + aside * np.abs(other.slope)
    linear = np.abs(dot(other.slope, 1j * normal))
    bend = other.bend(1j * normal) + dot(other.slope, normal) * walk.curvature
    doubt = aside + 2 * error / np.maximum(linear, np.sqrt(error * np.abs(bend) / 2))
    near = (np.abs(other.value) <= 2 * error) & (np.abs(offset) <= radius[row] + doubt)
    # Where the conics cannot place a crossing, they are best taken anew on the first curve.
    unplaced = (np.abs(offset) > radius[row]) & (doubt > span[row])
    offset = np.where(unplaced, walk.start, offset)
    return row[near], offset[near], sign[near], doubt[near]
