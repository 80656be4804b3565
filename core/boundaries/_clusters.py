"""Sites gathered into clusters, which large cells can sift in place of their members."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ._field import Field
from ._groups import Table, run_starts, spread_rows

#: Metres. The sides of the boxes that clusters are gathered in.
_BOX_SIZES = (4.0, 16.0, 64.0, 256.0, 1e3, 4e3, 16e3, 64e3, 256e3)
#: A tier is kept if it has this many times fewer members than the one below.
_LEAST_GAIN = 2.5
_FEW = 200


@dataclass
class Blobs(Table):
    """Sites or clusters. Each lies within ``reach`` of its ``middle``, which is on the coast."""

    middle: Array
    reach: Array
    party: Array
    weight: Array
    is_side: Array


@dataclass
class Tier:
    blobs: Blobs
    #: Metres. In a smaller cell, the clusters are too coarse to tell apart.
    least_radius: float
    #: Cluster i has ``members[first[i]:first[i + 1]]`` of the tier below.
    first: Array
    members: Array

    def expand(self, cell: Array, cluster: Array) -> tuple[Array, Array]:
        row, place = spread_rows(self.first[cluster + 1] - self.first[cluster])
        return cell[row], self.members[self.first[cluster[row]] + place]


def tiers(field: Field, limit: float) -> list[Tier]:
    """The sites themselves, then ever coarser clusters of one party and one weight."""
    sites, none = field.sites, np.zeros(0, int)
    found = [
        Tier(
            Blobs(field.middle, field.reach, sites.party, sites.weight, field.is_side),
            0,
            none,
            none,
        )
    ]
    for size in _BOX_SIZES:
        field.tick()
        blobs = found[-1].blobs
        if len(blobs) < _FEW:
            break
        box = np.floor(blobs.middle / size).astype(np.int64)
        key = ((box[:, 0] * 4_000_037 + box[:, 1]) * 4_000_037 + box[:, 2]) * 1_009 + blobs.party
        del box
        order = np.argsort(key, kind="stable").astype(np.int32)
        first = np.flatnonzero(run_starts(key[order], blobs.party[order], blobs.weight[order]))
        if len(first) * _LEAST_GAIN > len(blobs):
            continue
        field.tick()
        count = np.diff(first, append=len(order))
        clusters = blobs[order[first + count // 2]]
        offset = blobs.middle[order]
        offset -= np.repeat(clusters.middle, count, axis=0)
        apart = np.add(*field.arc(np.sqrt(np.einsum("ij,ij->i", offset, offset))))
        clusters.reach = np.maximum.reduceat(apart + blobs.reach[order], first)
        least_radius = max(np.sqrt(2 * size * limit), 3 * size)
        found.append(Tier(clusters, least_radius, np.append(first, len(order)), order))
    return found
