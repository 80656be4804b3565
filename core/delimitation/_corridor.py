"""The fewest straight legs that pass through a row of discs, in the plane of complex numbers.

This is Subhash Suri's minimum-link path: each leg is carried as far as it goes, and the next
starts from whichever point of it sees farthest.
"""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array

#: Where the next leg may start, as shares of the last leg's discs counted back from its end.
_STARTS = np.linspace(0, 0.95, 10) ** 2
#: Pairs of a start and a disc that are held at once, in about 20 MB.
_BATCH = 200_000


class Legs(NamedTuple):
    corners: Array
    #: For each corner, the disc that holds it.
    discs: Array


def fewest_legs(centres: Array, radii: Array, most: float, tick: Callable[[], None]) -> Legs | None:
    """From the first centre to the last; None if that takes over ``most`` corners."""
    radii = np.append(radii[:-1], 0)
    starts, discs = centres[:1], np.zeros(1, np.intp)
    corners: list[complex] = []
    holders, window = [], 64
    while len(corners) + 2 <= most:
        tick()
        reach, direction = _reach(centres, radii, starts, discs, window)
        best = int(reach.argmax())
        corners.append(starts[best])
        holders.append(discs[best])
        if reach[best] == len(centres) - 1:
            return Legs(np.array([*corners, centres[-1]]), np.array([*holders, reach[best]]))
        passed = np.arange(discs[best] + 1, reach[best] + 1)
        along, chosen = _stops((centres[passed] - starts[best]) / direction[best], radii[passed])
        starts, discs = starts[best] + along * direction[best], passed[chosen]
        window = 16 + 2 * len(passed)
    return None


def _stops(centres: Array, radii: Array) -> tuple[Array, Array]:
    """Where a leg along the real axis may end, having met every disc up to one, and that disc."""
    half = np.sqrt(np.maximum(radii**2 - centres.imag**2, 0))
    earliest, latest = np.maximum.accumulate(centres.real - half), centres.real + half
    possible = np.flatnonzero(earliest <= latest)
    chosen = possible[np.unique(((1 - _STARTS) * (len(possible) - 1)).astype(np.intp))][::-1]
    earliest = np.maximum(earliest, latest / 100)
    return np.append(latest[chosen], earliest[chosen]), np.tile(chosen, 2)


def _reach(
    centres: Array, radii: Array, starts: Array, discs: Array, window: int
) -> tuple[Array, Array]:
    """For each start, the last disc to which one ray meets all in turn, and that ray."""
    reach, direction = np.zeros(len(starts), np.intp), np.zeros(len(starts), complex)
    pending = np.arange(len(starts))
    while len(pending):
        window = min(window, len(centres) - discs[pending].min())
        for rows in np.array_split(pending, min(len(pending), 1 + len(pending) * window // _BATCH)):
            ahead = np.minimum(discs[rows, None] + 1 + np.arange(window), len(centres) - 1)
            met, direction[rows] = _sweep(centres[ahead] - starts[rows, None], radii[ahead])
            reach[rows] = np.minimum(discs[rows] + met, len(centres) - 1)
        pending = pending[(reach == discs + window)[pending] & (reach[pending] < len(centres) - 1)]
        window *= 2
    return reach, direction


def _sweep(centres: Array, radii: Array) -> tuple[Array, Array]:
    """For each row of discs, how many a ray from the origin meets, and the ray nearest the next."""
    rows, distance = np.arange(len(centres)), np.abs(centres)
    outside = distance > radii
    forward = np.exp(1j * np.angle(centres[rows, outside.argmax(axis=1)]))
    angle = np.angle(centres * forward.conj()[:, None])
    half = np.where(outside, np.arcsin(radii / np.maximum(distance, radii + 1e-200)), 2 * np.pi)
    low = np.maximum.accumulate(angle - half, axis=1)
    high = np.minimum.accumulate(angle + half, axis=1)
    # A line that doubles back stays in the wedge, but behind the end of the leg.
    missed = (low > high) | (np.maximum.accumulate(distance - radii, axis=1) > distance + radii)
    met = np.where(missed.any(axis=1), missed.argmax(axis=1), centres.shape[1])
    wanted = angle[rows, np.minimum(met, centres.shape[1] - 1)]
    return met, forward * np.exp(1j * np.clip(wanted, low[rows, met - 1], high[rows, met - 1]))
