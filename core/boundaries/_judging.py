"""Whether a stretch is an edge, and which site is on its left, by the sites near its middle."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ._bisectors import BISECTOR, REACH
from ._distances import DOMAIN_SLACK, NOISE, OPEN_SEA, Distances
from ._groups import batches
from ._nearest import nearest_among
from ._progress import Progress
from ._quadtree import Quadtree
from ._stretches import Edges
from ._vertices import LEAST_BLUR, TIED

_BATCH = 10_000
#: Metres. A stretch that wins or loses by less is doubtful: well above every slack of its test.
_DOUBT = 4 * DOMAIN_SLACK
#: Reaches nearly coincide off a place that parties share, and more than three seldom share one.
_PARTIES_BEYOND = 3


def left_sites(tree: Quadtree, stretches: Edges, progress: Progress, favour: float = 0.0) -> Array:
    """The site on the left of each stretch, or its right site if it is no part of the diagram.

    Its own sites are favoured over their rivals by so many metres.
    """
    left = stretches.right.copy()
    for part in batches(len(stretches), _BATCH):
        progress(part.start / len(stretches))
        some = stretches[part]
        lon, lat = some.at(tree.sites, np.full(len(some), 0.5))
        rows = np.flatnonzero(np.isfinite(lon))
        left[part.start + rows] = _judge(tree, some[rows], lon[rows], lat[rows], favour)
    return left


def doubtful_sites(tree: Quadtree, stretches: Edges) -> Array:
    """Columns of ``left_sites`` if near ties go to each stretch, and if they go against it.

    More follow for a circle, as several parties may nearly tie for the waters beyond it.
    """
    won, lost = (left_sites(tree, stretches, tree.sites.tick, side * _DOUBT) for side in (1, -1))
    found = np.column_stack([won, lost, *[won] * _PARTIES_BEYOND])
    rows = np.flatnonzero(stretches.kind == REACH)
    beyond = _may_lie_beyond(tree, stretches[rows])
    found[rows, 2:] = np.where(beyond == OPEN_SEA, won[rows, None], beyond)
    return found


def _may_lie_beyond(tree: Quadtree, circles: Edges) -> Array:
    """Columns of sites, each of another party, that may hold the waters just beyond each circle.

    The open sea fills the rest, and all the row of a circle that is clearly no edge.
    """
    sites, right, found = tree.sites, circles.right, []
    lon, lat = circles.at(sites, np.full(len(circles), 0.5))
    point, rival = tree.candidates(lon, lat)
    sure, distance = nearest_among(sites, lon, lat, point, rival, slack=-_DOUBT)
    most, seen = distance / sites.weight[sure] + _DOUBT, sites.measure(right, lon, lat)
    may_hold = _holds(tree, right, seen, circles.kind, _DOUBT)
    may_hold &= seen.distance / sites.weight[right] < most
    wanted = may_hold[point] & (rival != right[point])
    for _ in range(_PARTIES_BEYOND):
        site, distance = nearest_among(sites, lon, lat, point[wanted], rival[wanted], most, _DOUBT)
        found.append(np.where(distance <= tree.limit + _DOUBT, site, OPEN_SEA))
        wanted &= sites.party[rival] != sites.party_of(site)[point]
    return np.column_stack(found)


def _judge(tree: Quadtree, curves: Edges, lon: Array, lat: Array, favour: float) -> Array:
    """``left_sites`` by a point of each curve."""
    sites, right, left = tree.sites, curves.right, curves.left.copy()
    point, rival = tree.candidates(lon, lat)
    good = np.bincount(point, minlength=len(lon)) > 0
    circle, level = curves.kind == REACH, np.full((2, len(lon)), np.nan)
    for site, values, wanted in ((right, level[0], True), (left, level[1], ~circle)):
        rows = np.flatnonzero(good & wanted)
        seen = sites.measure(site[rows], lon[rows], lat[rows])
        good[rows] = _holds(tree, site[rows], seen, curves.kind[rows], favour)
        values[rows] = seen.distance / sites.weight[site[rows]]
    good &= (curves.kind != BISECTOR) | (np.abs(level[0] - level[1]) < LEAST_BLUR)

    other = good[point] & (rival != right[point]) & (rival != left[point])
    least = np.fmin(*level) - NOISE - favour
    most, slack = np.where(circle, np.inf, least), -DOMAIN_SLACK - favour
    best, distance = nearest_among(sites, lon, lat, point[other], rival[other], most, slack)
    good &= ~(distance / sites.weight[best] < least)
    left[circle] = best[circle]
    wanted = np.where(best == OPEN_SEA, tree.open_sea, distance <= tree.limit + DOMAIN_SLACK)
    return np.where(good & (wanted | ~circle), left, right)


def _holds(tree: Quadtree, site: Array, seen: Distances, kind: Array, favour: float) -> Array:
    """Whether a point of a curve is in the domain and the reach of one of its sites."""
    sites = tree.sites
    beyond = seen.distance - np.minimum(sites.reach[site], tree.limit)
    within = np.maximum(beyond, sites.table.inner[site] - seen.distance)
    # At x from its ray, a site and its neighbour differ by only x² / 2d.
    aside = np.sign(favour) * np.sqrt(2 * TIED * np.abs(seen.distance)) * (kind == BISECTOR)
    slack = DOMAIN_SLACK + max(favour, 0)
    return (within <= slack) & (seen.outside <= slack + aside)
