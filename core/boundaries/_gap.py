"""The least distance between the coasts of different parties."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ._field import Field
from ._progress import Progress

_MOST_GROUPS = 1500
_STARTS = 40


def least_distance(field: Field, progress: Progress) -> float:
    """Metres. Narrows down the places by ever finer groups of sites, then measures from them."""
    party = field.sites.party
    site = leader = np.arange(len(party))
    hope, size = np.zeros(len(party)), field.radius
    while size > 0.5:
        progress(0.0)
        box = np.floor(field.middle[site] / size).astype(np.int64)
        key = ((box[:, 0] * 1_000_003 + box[:, 1]) * 1_000_003 + box[:, 2]) * 1_009 + party[site]
        _, first, group = np.unique(key, return_index=True, return_inverse=True)
        if len(first) > _MOST_GROUPS and size < field.radius:
            break
        leader = site[first]
        offset = np.linalg.norm(field.middle[site] - field.middle[leader][group], axis=1)
        reach = np.zeros(len(leader))
        np.maximum.at(reach, group, offset + field.reach[site])
        hope, least = _nearest_foreign(field.middle[leader], party[leader], reach)
        site, size = site[(hope <= least * 1.001)[group]], size / 2
    leader = leader[np.argsort(hope)[:_STARTS]]
    found = []
    for own in np.unique(party[leader]):
        home, abroad = field.only(party == own), field.only(party != own)
        lon, lat = field.origin(leader[party[leader] == own])
        for part in (home, abroad):
            part.sites.weight[:] = 1
        for target in (abroad, home) * 3:
            nearest, distance = target.nearest(lon, lat, lambda _: progress(0.5))
            lon, lat, _ = target.foot(nearest, target.look(nearest, lon, lat).along)
        found.append(np.abs(distance).min())
    return float(min(found))


def _nearest_foreign(xyz: Array, party: Array, reach: Array) -> tuple[Array, float]:
    """A lower bound on each group's chord to another party, and an upper one on the least."""
    hope, least = np.zeros(len(xyz)), np.inf
    for start in range(0, len(xyz), 200):
        part = slice(start, start + 200)
        chord = np.linalg.norm(xyz[part, None] - xyz, axis=-1)
        chord[party[part, None] == party] = np.inf
        hope[part], least = (chord - reach).min(axis=1) - reach[part], min(least, chord.min())
    return hope, least
