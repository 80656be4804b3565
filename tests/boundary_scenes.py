"""Coasts for the maritime tests, and their form for the brute force."""

import boundary_checks as brute
import numpy as np

from harita.core.boundaries.coasts import Coasts

MILE = 1852.0
#: Mid-latitude, on the antimeridian, round the pole, and where the solver's cells meet.
CENTRES = [(23.4, 38.9), (180, -17), (0, 89.5), (0, 0), (45, 35.26)]


def coasts_of(*paths):
    """Each path is a party's number, its points, and perhaps a weight, an effect and a reach."""
    blocks = []
    for feature, (party, points, *factors) in enumerate(paths):
        reach = factors.pop() if len(factors) == 3 else np.inf
        lon, lat = np.array(points, float).T
        blocks.append(Coasts.of(lon, lat, party, True, *factors, feature=feature, reach=reach))
    return Coasts.join(blocks)


def random_coasts(seed, weights=(1,)):
    """Two to four parties whose coasts wander and cross; a range to suit; and the generator."""
    rng = np.random.default_rng(seed)
    size, paths = 10 ** rng.uniform(3, 6), []
    for party in np.repeat(range(rng.integers(2, 5)), 2):
        count = rng.integers(1, 10)
        steps = rng.uniform(0.01, 0.12, count) * np.exp(1j * np.cumsum(rng.normal(0, 1, count)))
        walk = complex(*rng.uniform(-1, 1, 2)) + np.cumsum(steps)
        points = brute.travel(*CENTRES[seed % 5], np.angle(walk, deg=True), abs(walk) * size)
        paths.append((party, np.column_stack(points), rng.choice(weights)))
    return coasts_of(*paths), size * rng.uniform(1, 2.5), rng


def for_brute_force(coasts, baselines):
    start = np.arange(len(coasts))
    start, end = (np.append(start, start[coasts.joined & baselines] + k) for k in (0, 1))
    table = np.column_stack(
        [coasts.lon[start], coasts.lat[start], coasts.lon[end], coasts.lat[end]]
    )
    parties = (coasts.party[start] == number for number in range(coasts.party.max() + 1))
    return [
        brute.Coast(table[own], coasts.weight[start[own]], reach=coasts.reach[start[own]])
        for own in parties
    ]


def circle(lon, lat, metres, count, first=0, last=360):
    return np.column_stack(brute.travel(lon, lat, np.linspace(first, last, count), metres))


def box(west, south, east, north):
    return [(west, south), (east, south), (east, north), (west, north), (west, south)]
