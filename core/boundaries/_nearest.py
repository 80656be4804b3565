"""The site that holds a point: the one with the least weighted distance, of those in reach."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ._bounds import arc_range, domain_error, estimate
from ._clusters import site_tiers
from ._distances import DOMAIN_SLACK, OPEN_SEA, Sites
from ._groups import batches, least_in_group
from ._noding import NodedCoasts
from ._plane import Frames, dot3
from ._progress import Progress, ignore_progress

#: Points. In a tier, each has some hundred clusters to try.
_BATCH = 500


class Locator:
    """Searches all the sites, from the coarsest clusters down."""

    def __init__(self, sites: Sites) -> None:
        self.sites = sites
        self._tiers = site_tiers(sites)

    def nearest(
        self, lon: Array, lat: Array, progress: Progress = ignore_progress
    ) -> tuple[Array, Array]:
        """Each point's site and its plain distance, or the open sea and infinity."""
        sites, top = self.sites, len(self._tiers[-1].balls)
        site, distance = np.full(len(lon), OPEN_SEA), np.full(len(lon), np.inf)
        for part in batches(len(lon) if top else 0, _BATCH):
            progress(part.start / len(lon))
            sites.tick()
            position = sites.cartesian(lon[part], lat[part])
            point, near = np.indices((len(position), top)).reshape(2, -1)
            for tier in self._tiers[::-1]:
                balls = tier.balls[near]
                chord = position.take(point, axis=0) - balls.middle
                low, high = arc_range(sites.ellipsoid, dot3(chord, chord))
                low -= balls.radius
                rows = _contenders(
                    sites, point, balls.leader, low, high + DOMAIN_SLACK, np.inf, DOMAIN_SLACK
                )
                point, near = point[rows], near[rows]
                if tier is not self._tiers[0]:
                    point, near = tier.expand(point, near)
            site[part], distance[part] = nearest_among(sites, lon[part], lat[part], point, near)
        return site, distance

    def owners(self, lon: Array, lat: Array, progress: Progress = ignore_progress) -> Array:
        return self.sites.party_of(self.nearest(lon, lat, progress)[0])


def nearest_among(
    sites: Sites,
    lon: Array,
    lat: Array,
    point: Array,
    site: Array,
    most: Array | float = np.inf,
    slack: float = DOMAIN_SLACK,
) -> tuple[Array, Array]:
    """``Locator.nearest`` among rows of a point, in rising order, and a site.

    A site counts up to ``slack`` metres beyond its reach, and if its weighted distance is below
    the point's ``most``.
    """
    most = np.broadcast_to(most, len(lon))
    seen = estimate(sites, site, Frames.at(sites.ellipsoid, lon, lat)[point])
    stray, distance = domain_error(sites, site, seen), np.abs(seen.distance)
    low = np.where(seen.outside - stray <= DOMAIN_SLACK, distance - seen.error, np.inf)
    high = np.where(seen.outside + stray <= DOMAIN_SLACK, distance + seen.error, np.inf)
    rows = _contenders(sites, point, site, low, high, most[point], slack)
    point, site = point[rows], site[rows]

    seen = sites.measure(site, lon[point], lat[point])
    distance = np.abs(seen.distance)
    value = distance / sites.weight[site]
    counts = (seen.outside <= DOMAIN_SLACK) & (distance <= sites.reach[site] + slack)
    rows = np.flatnonzero(counts & (value < most[point]))
    rows = rows[least_in_group(point[rows], value[rows])]
    best, least = np.full(len(lon), OPEN_SEA), np.full(len(lon), np.inf)
    best[point[rows]], least[point[rows]] = site[rows], distance[rows]
    return best, least


def _contenders(
    sites: Sites,
    point: Array,
    site: Array,
    low: Array,
    high: Array,
    most: Array | float,
    slack: float,
) -> Array:
    """The rows that can be their point's nearest, by bounds on their distances."""
    weight, reach = sites.weight[site], sites.reach[site] + slack
    sure = np.where(high <= reach, high / weight, np.inf)
    best = least_in_group(point, sure)
    bound = np.minimum(sure[best][np.searchsorted(point[best], point)], most)
    return np.flatnonzero((low <= reach) & (low / weight <= bound) & (low < np.inf))


def distances_to(noded: NodedCoasts, party: Array, lon: Array, lat: Array) -> Array:
    """From each point to the site of its party that would hold it, were there no other party."""
    distance = np.full(len(lon), np.inf)
    for own in np.unique(party):
        rows = party == own
        distance[rows] = Locator(noded.sites_of(own)).nearest(lon[rows], lat[rows])[1]
    return distance
