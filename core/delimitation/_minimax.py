"""Moves the corners of a path until its largest offset is least and its areas balance.

All is in the plane of complex numbers. The largest offset is approached through the p-norms of
all offsets, each minimised by Levenberg and Marquardt's method under the constraint of the areas.
"""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array
from ._corridor import Legs

#: The last norm of a thousand equal offsets is within 1% of one of them.
_POWERS = (16, 64, 256, 1024)
_MOST_STEPS = 30
#: A norm is left once a step gains less than this share of it, divided by the power.
_LEAST_GAIN = 0.01
#: Beyond these a step is all Newton's, or too short to matter.
_DAMPING_LIMITS = (1e-7, 1e3)
#: Edges on either side of a corner's last nearest edge in which the next is sought.
_CORNER_WINDOW = np.arange(-32, 33)
#: The areas are balanced to this share of the strip that the offset sweeps.
_BALANCE = 1e-9
#: Square metres. Rounding in GeographicLib's areas stays below this.
_AREA_NOISE = 1.0
_MOST_BALANCING_STEPS = 12


class Path(NamedTuple):
    """Corners, and the offsets from each station to its leg and then from each corner back."""

    corners: Array
    #: For each station its leg, and for each corner its nearest edge of the line.
    leg: Array
    edge: Array
    #: For each offset: the fraction along its leg, and its vector from the line to the path.
    along: Array
    vector: Array
    #: Its length over the radius there.
    ratio: Array

    def norm(self, power: int) -> float:
        largest = max(self.ratio.max(), 1e-200)
        return largest * float(np.sum((self.ratio / largest) ** power)) ** (1 / power)


class Minimax:
    """For a line's ``stations``, at which offsets are measured in units of ``radii``.

    ``excess`` gives, from corners, the true area on the path's left less that on its right, and
    ``scale`` the square root of the plane's scale of areas.
    """

    def __init__(
        self,
        stations: Array,
        radii: Array,
        excess: Callable[[Array], float],
        scale: Callable[[Array], Array],
        tick: Callable[[], None],
    ) -> None:
        self._stations, self.radii = stations, radii
        self._excess, self._scale, self._tick = excess, scale, tick

    def start(self, legs: Legs, least: int, count: int) -> Path:
        """The path of ``legs``, with corners added where it is worst until it has ``count``."""
        leg = np.searchsorted(legs.discs[1:-1], np.arange(len(self._stations)))
        path = self._measure(legs.corners, leg, legs.discs)
        split = np.zeros(len(leg), bool)
        while len(path.corners) < count:
            self._tick()
            worst = int(np.argmax(path.ratio[: len(leg)] - split))
            leg = path.leg[worst]
            split[path.leg == leg] = len(path.corners) >= least
            start, end = path.corners[leg : leg + 2]
            foot = start + np.clip(path.along[worst], 0.25, 0.75) * (end - start)
            corner = self._stations[worst] if len(path.corners) < least else foot
            later = (path.leg > leg) | ((path.leg == leg) & (np.arange(len(split)) > worst))
            corners = np.insert(path.corners, leg + 1, corner)
            path = self._measure(corners, path.leg + later, np.insert(path.edge, leg + 1, worst))
            leg = path.leg
        return path

    def solve(self, path: Path) -> Path | None:
        """None if the areas cannot be balanced."""
        best = self._balanced(path)
        for power in _POWERS:
            best = best and self._balanced(self._descend(best, power))
        return best

    def _descend(self, path: Path, power: int) -> Path:
        damping, norm = 0.1, path.norm(power)
        for _ in range(_MOST_STEPS):
            self._tick()
            trial = self._step(path, power, damping)
            gain = 1 - trial.norm(power) / norm if trial else -1
            if trial and gain > 0:
                path, norm = trial, norm * (1 - gain)
                damping = max(damping / 5, _DAMPING_LIMITS[0])
            else:
                damping *= 8
            if 0 < gain < _LEAST_GAIN / power or damping > _DAMPING_LIMITS[1]:
                break
        return path

    def _step(self, path: Path, power: int, damping: float) -> Path | None:
        count, largest = len(path.corners), max(path.ratio.max(), 1e-200)
        weight = (path.ratio / largest) ** (power - 2)
        rows = np.flatnonzero(weight > 1e-9)
        leg = np.append(path.leg, np.arange(1, count - 1))[rows]
        weight, ratio, along = weight[rows], path.ratio[rows], path.along[rows]
        slope = _pairs(ratio / path.vector[rows].conj())
        square = weight[:, None, None] * _outer(slope)

        def by_leg(share: Array, values: Array) -> Array:
            columns = (share * column for column in values.reshape(len(rows), -1).T)
            sums = [np.bincount(leg, column, count - 1) for column in columns]
            return np.stack(sums, axis=-1).reshape(count - 1, *values.shape[1:])

        diagonal = by_leg(along**2, square)[:-1] + by_leg((1 - along) ** 2, square)[1:]
        upper = by_leg(along * (1 - along), square)[1:]
        pull = (weight * ratio / (power - 1))[:, None] * slope
        gradient = by_leg(along, pull)[:-1] + by_leg(1 - along, pull)[1:]
        area = self._area_gradient(path.corners)
        diagonal += damping * self._stiffness(path)
        solved = _solve_tridiagonal(diagonal, upper, np.stack([-gradient, _pairs(area)], axis=-1))
        step, shift = (solved[:, 0] + 1j * solved[:, 1]).T
        step -= shift * _dot(area, step) / _dot(area, shift)

        # The step keeps the areas to first order. They are nearly quadratic, and so is the rest.
        for _ in range(_MOST_BALANCING_STEPS):
            after = self._area_gradient(_moved(path.corners, step))
            excess = _dot(area + after, step) / 2
            if abs(excess) <= 1e-5 * largest * self._strip(path):
                return self._measure(_moved(path.corners, step), path.leg, path.edge)
            step -= shift * excess / _dot(after, shift)
        return None

    def _balanced(self, path: Path) -> Path | None:
        """Shifts all legs to one side, by Newton's method on the true areas."""
        corners, stiffness = path.corners, self._stiffness(path)
        area = _pairs(self._area_gradient(corners))[..., None]
        shift = np.linalg.solve(stiffness, area)[..., 0] @ np.array([1, 1j])
        enough, last = _BALANCE * path.ratio.max() * self._strip(path), np.inf
        for _ in range(_MOST_BALANCING_STEPS):
            self._tick()
            excess = self._excess(corners)
            if abs(excess) <= enough or last <= abs(excess) <= _AREA_NOISE:
                return self._measure(corners, path.leg, path.edge)
            corners = _moved(corners, -shift * excess / _dot(self._area_gradient(corners), shift))
            last = abs(excess)
        return None

    def _strip(self, path: Path) -> float:
        """The area of a strip along the path, one radius wide."""
        width = self.radii[path.edge[1:]] / self._scale(path.corners[1:]) ** 2
        return float(np.abs(np.diff(path.corners)) @ width)

    def _area_gradient(self, corners: Array) -> Array:
        """The change of the excess with each inner corner, by Simpson's rule along the legs."""
        ends, middles = (self._scale(z) ** -2 for z in (corners, (corners[1:] + corners[:-1]) / 2))
        right = -1j * np.diff(corners) / 6
        return right[:-1] * (ends[1:-1] + 2 * middles[:-1]) + right[1:] * (
            ends[1:-1] + 2 * middles[1:]
        )

    def _stiffness(self, path: Path) -> Array:
        """A corner may move a radius across its legs as easily as their length along them."""
        legs, radius = np.diff(path.corners), self.radii[path.edge[1:-1]]
        across = _outer(_pairs(1j * np.exp(1j * np.angle(legs))))
        shorter = np.clip(np.minimum(np.abs(legs[1:]), np.abs(legs[:-1])), radius, 1e4 * radius)
        return (across[1:] + across[:-1]) / radius[:, None, None] ** 2 + np.eye(2) / shorter[
            :, None, None
        ] ** 2

    def _measure(self, corners: Array, leg: Array, edge: Array) -> Path:
        """Each station takes the nearest of its last leg and that leg's neighbours."""
        stations = self._stations
        legs = np.clip(leg[:, None] + np.array([0, -1, 1]), 0, len(corners) - 2)
        leg, along, vector = _nearest(stations, corners, legs)
        edges = np.clip(edge[:, None] + _CORNER_WINDOW, 0, len(stations) - 2)
        edge, _, back = _nearest(corners, stations, edges)
        along, vector = np.append(along, np.zeros(len(back) - 2)), np.append(vector, -back[1:-1])
        ratio = np.abs(vector) / np.append(self.radii, self.radii[edge[1:-1]])
        return Path(corners, leg, edge, along, vector, ratio)


def _nearest(points: Array, line: Array, edges: Array) -> tuple[Array, Array, Array]:
    """The nearest of each point's row of edges, the fraction along it, and the way there."""
    chords = np.diff(line)
    inverse = chords.conj() / np.maximum(np.abs(chords) ** 2, 1e-200)
    offset = points[:, None] - line[edges]
    along = np.clip((offset * inverse[edges]).real, 0, 1)
    vector = along * chords[edges] - offset
    best = np.arange(len(points)), (vector.real**2 + vector.imag**2).argmin(axis=1)
    return edges[best], along[best], vector[best]


def _solve_tridiagonal(diagonal: Array, upper: Array, right: Array) -> Array:
    """A symmetric system of 2 by 2 blocks, by cyclic reduction.

    ``upper[i]`` joins the unknowns i and i + 1; its last block is not used.
    """
    count = len(diagonal)
    if count == 1:
        return np.linalg.solve(diagonal, right)
    upper = np.concatenate([upper[: count - 1], np.zeros((1 + count % 2, 2, 2))])
    if count % 2:
        diagonal = np.concatenate([diagonal, np.eye(2)[None]])
        right = np.concatenate([right, np.zeros_like(right[:1])])
    # Each odd unknown, in terms of the even ones before and after it.
    inverse = np.linalg.inv(diagonal[1::2])
    before, after = upper[::2], upper[1::2]
    own, from_before, from_after = (
        inverse @ block for block in (right[1::2], before.swapaxes(1, 2), after)
    )
    back = after.swapaxes(1, 2)
    even = _solve_tridiagonal(
        diagonal[::2] - before @ from_before - np.roll(back @ from_after, 1, axis=0),
        -before @ from_after,
        right[::2] - before @ own - np.roll(back @ own, 1, axis=0),
    )
    odd = own - from_before @ even - from_after @ np.roll(even, -1, axis=0)
    return np.stack([even, odd], axis=1).reshape(right.shape)[:count]


def _moved(corners: Array, step: Array) -> Array:
    return corners + np.concatenate([[0], step, [0]])


def _dot(one: Array, other: Array) -> float:
    return float(np.vdot(one, other).real)


def _pairs(z: Array) -> Array:
    return np.column_stack([z.real, z.imag])


def _outer(vectors: Array) -> Array:
    return vectors[:, :, None] * vectors[:, None, :]
