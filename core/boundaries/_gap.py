"""The least distance between the coasts of different parties."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ._distances import Sites
from ._nearest import Locator
from ._noding import NodedCoasts

_MOST_GROUPS = 1500
_STARTS = 40


def least_distance(noded: NodedCoasts, sites: Sites) -> float:
    """Metres. Narrows down the places by ever finer groups of sites, then measures from them."""
    party, half = sites.party, sites.is_side * sites.extent / 2
    site = leader = np.arange(len(party))
    hope, size = np.zeros(len(party)), sites.earth_radius
    while size > 0.5:
        sites.tick()
        box = np.floor(sites.middle[site] / size).astype(np.int64)
        key = ((box[:, 0] * 1_000_003 + box[:, 1]) * 1_000_003 + box[:, 2]) * 1_009 + party[site]
        _, first, group = np.unique(key, return_index=True, return_inverse=True)
        if len(first) > _MOST_GROUPS and size < sites.earth_radius:
            break
        leader = site[first]
        offset = np.linalg.norm(sites.middle[site] - sites.middle[leader][group], axis=1)
        radius = np.zeros(len(leader))
        np.maximum.at(radius, group, offset + half[site])
        hope, least = _nearest_foreign(sites.middle[leader], party[leader], radius)
        site, size = site[(hope <= least * 1.001)[group]], size / 2
    leader = leader[np.argsort(hope)[:_STARTS]]
    found = []
    for own in np.unique(party[leader]):
        mine, counts = noded.coasts.party == own, sites.coasts.effect > 0
        home, abroad = (Locator(noded.sites(rows & counts).plain()) for rows in (mine, ~mine))
        lon, lat = sites.origin(leader[party[leader] == own])
        for target in (abroad, home) * 3:
            nearest, distance = target.nearest(lon, lat)
            lon, lat, _ = target.sites.foot(nearest, target.sites.measure(nearest, lon, lat).along)
        found.append(distance.min())
    return float(min(found))


def _nearest_foreign(xyz: Array, party: Array, radius: Array) -> tuple[Array, float]:
    """A lower bound on each group's chord to another party, and an upper one on the least."""
    hope, least = np.zeros(len(xyz)), np.inf
    for start in range(0, len(xyz), 200):
        part = slice(start, start + 200)
        chord = np.linalg.norm(xyz[part, None] - xyz, axis=-1)
        chord[party[part, None] == party] = np.inf
        hope[part], least = (chord - radius).min(axis=1) - radius[part], min(least, chord.min())
    return hope, least
