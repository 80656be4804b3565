"""Nested clusters, which a search can rule out in place of their members."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ._bounds import arcs_over
from ._distances import Sites
from ._groups import Table, batches, run_starts, spread_rows
from ._plane import dot3, norm3
from ._progress import Interruptible

#: Metres. The sides of the boxes that clusters are gathered in: from 4 m to 4000 km.
_BOX_SIZES = 4.0 ** np.arange(1, 12)
#: A tier is kept if it has this many times fewer members than the one below.
_LEAST_GAIN = 2.5
#: So few need no tier above them.
_FEW = 40
_BATCH = 100_000


@dataclass
class Balls(Table):
    """Each member lies within ``radius`` metres of ``middle``, which is Earth-centred."""

    middle: Array
    radius: Array
    #: The member of the lowest tier whose middle it is.
    leader: Array


@dataclass
class Tier:
    balls: Balls
    box_size: float
    #: Cluster i has ``members[first[i]:first[i + 1]]`` of the tier below.
    first: Array
    members: Array

    def expand(self, label: Array, cluster: Array) -> tuple[Array, Array]:
        """Rows of a label and a cluster become rows of that label and each member."""
        row, place = spread_rows(self.first[cluster + 1] - self.first[cluster])
        return label[row], self.members[self.first[cluster[row]] + place]


def site_tiers(sites: Sites) -> list[Tier]:
    """The sites themselves, then ever coarser clusters of one party, weight and reach."""
    kinds = sites.party, sites.weight, sites.reach
    return _tiers(sites.middle, sites.is_side * sites.extent / 2, kinds, sites.geodesics)


def _tiers(
    middle: Array, radius: Array, kinds: tuple[Array, ...], geodesics: Interruptible
) -> list[Tier]:
    none = np.zeros(0, np.int32)
    found = [Tier(Balls(middle, radius, np.arange(len(radius), dtype=np.int32)), 0, none, none)]
    for size in _BOX_SIZES:
        geodesics.tick()
        balls = found[-1].balls
        if len(balls) < _FEW:
            break
        # Boxes whose keys collide only make a cluster larger.
        key = kinds[0][balls.leader].astype(np.int64) if kinds else np.zeros(len(balls), np.int64)
        for axis in range(3):
            key = key * 4_000_037 + np.floor(balls.middle[:, axis] / size).astype(np.int64)
        if np.count_nonzero(np.diff(np.sort(key))) * _LEAST_GAIN > len(balls):
            continue
        order = np.argsort(key, kind="stable").astype(np.int32)
        geodesics.tick()
        starts = run_starts(key[order], *(kind[balls.leader[order]] for kind in kinds))
        first, cluster = np.flatnonzero(starts), np.cumsum(starts) - 1
        clusters = balls[order[first + np.diff(first, append=len(order)) // 2]]
        furthest = balls.radius[order]
        for part in batches(len(order), _BATCH):
            geodesics.tick()
            centre = clusters.middle.take(cluster[part], axis=0)
            chord = balls.middle.take(order[part], axis=0) - centre
            length, error, _ = arcs_over(geodesics.ellipsoid, chord, centre[:, 2] + chord[:, 2] / 2)
            furthest[part] += length + error
        clusters.radius = np.maximum.reduceat(furthest, first)
        found.append(Tier(clusters, size, np.append(first, len(order)), order))
    return found


def close_pairs(
    start: Array, end: Array, gap: float, geodesics: Interruptible
) -> Iterator[tuple[Array, Array]]:
    """Batches of pairs (i < j) that include all the lines that come within ``gap`` metres.

    Each line runs between two Earth-centred points, inside the ball that has them as its poles.
    """
    tiers = _tiers((start + end) / 2, norm3(end - start) / 2 + gap / 2, (), geodesics)
    stack = [(len(tiers) - 1, *np.triu_indices(len(tiers[-1].balls)))]
    while stack:
        geodesics.tick()
        level, one, other = stack.pop()
        tier = tiers[level]
        sizes = [tier.first[k + 1] - tier.first[k] for k in (one, other)] if level else [0, 0]
        if len(one) > 1 and np.sum(sizes[0] * sizes[1]) > 4 * _BATCH:
            half = len(one) // 2
            stack += [(level, one[:half], other[:half]), (level, one[half:], other[half:])]
        elif level:
            pair, first = tier.expand(np.arange(len(one)), one)
            row, second = tier.expand(np.arange(len(pair)), other[pair])
            first, balls = first[row], tiers[level - 1].balls
            once = (one != other)[pair[row]] | (first <= second)
            first, second = first[once], second[once]
            offset = balls.middle.take(first, axis=0) - balls.middle.take(second, axis=0)
            close = dot3(offset, offset) <= (balls.radius[first] + balls.radius[second]) ** 2
            stack.append((level - 1, first[close], second[close]))
        else:
            yield np.minimum(one, other)[one != other], np.maximum(one, other)[one != other]
