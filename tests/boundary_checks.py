"""Brute force for maritime boundaries. It uses pyproj alone, and nothing of the solver."""

import numpy as np
from pyproj import Geod

WGS84 = Geod(ellps="WGS84")


def distances(lon1, lat1, lon2, lat2, geod=WGS84):
    arrays = np.broadcast_arrays(*(np.asarray(v, float) for v in (lon1, lat1, lon2, lat2)))
    flat = [np.append(array.ravel(), [0.0, 0.0]) for array in arrays]
    return geod.inv(*flat)[2][:-2].reshape(arrays[0].shape)


def travel(lon, lat, azimuth, metres, geod=WGS84):
    arrays = np.broadcast_arrays(*(np.asarray(v, float) for v in (lon, lat, azimuth, metres)))
    flat = [np.append(array.ravel(), [0.0, 0.0]) for array in arrays]
    return [part[:-2].reshape(arrays[0].shape) for part in geod.fwd(*flat)[:2]]


def azimuths(lon1, lat1, lon2, lat2, geod=WGS84):
    return geod.inv(*(np.append(v, [0.0, 0.0]) for v in (lon1, lat1, lon2, lat2)))[0][:-2]


def unit(lon, lat):
    lon, lat = np.radians(lon), np.radians(lat)
    return np.stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)], axis=-1)


def to_segments(lon1, lat1, lon2, lat2, lon, lat, geod=WGS84):
    """From points to geodesics: a foot slides along each until the angle there is a right one."""
    arrays = np.broadcast_arrays(lon1, lat1, lon2, lat2, lon, lat)
    lon1, lat1, lon2, lat2, lon, lat = (np.append(array, [0.0, 0.0]) for array in arrays)
    azimuth, _, length = geod.inv(lon1, lat1, lon2, lat2)
    along, least, rows = length / 2, geod.inv(lon1, lat1, lon, lat)[2], np.arange(len(lon))
    least = np.minimum(least, geod.inv(lon2, lat2, lon, lat)[2])
    for _ in range(12):
        x, y, back = geod.fwd(lon1[rows], lat1[rows], azimuth[rows], along[rows])
        toward, _, metres = geod.inv(x, y, lon[rows], lat[rows])
        least[rows], arc = np.minimum(least[rows], metres), metres / geod.a
        step = np.arctan2(-np.sin(arc) * np.cos(np.radians(toward - back)), np.cos(arc)) * geod.a
        moved = np.clip(along[rows] + step, 0, length[rows])
        # A foot that is s from its place adds s² / 2d to the distance d.
        going = (moved - along[rows]) ** 2 > 1e-8 * metres + 1e-16
        along[rows], going[-2:] = moved, True
        rows = rows[going]
        if len(rows) == 2:
            break
    return least[:-2].reshape(arrays[0].shape)


class Coast:
    """One party: rows (lon1, lat1, lon2, lat2) of segments, which for a point have equal ends."""

    def __init__(self, rows, weight=1.0, geod=WGS84, reach=np.inf):
        rows = np.asarray(rows, float)
        self.rows = np.hstack([rows, rows]) if rows.shape[1] == 2 else rows
        self.weight = np.broadcast_to(weight, len(rows))
        self.reach = np.broadcast_to(reach, len(rows))
        self.geod = geod
        self.length = distances(*self.rows.T, geod)
        self.azimuth = azimuths(*self.rows.T, geod)
        self.middle = unit(*travel(*self.rows.T[:2], self.azimuth, self.length / 2, geod))

    def distance(self, lon, lat, slack=0.0):
        """The least weighted distance from each point, and the plain one that goes with it.

        Both are infinite where every reach, with ``slack`` metres added, falls short.
        """
        if np.isfinite(self.reach).any():
            found = np.full((2, len(lon)), np.inf)
            for reach, weight in set(zip(self.reach, self.weight)):
                rows = (self.reach == reach) & (self.weight == weight)
                own = np.array(Coast(self.rows[rows], weight, self.geod).distance(lon, lat))
                found = np.where((own[1] <= reach + slack) & (own[0] < found[0]), own, found)
            return found[0], found[1]
        rough = 6371e3 * np.arccos(np.clip(unit(lon, lat) @ self.middle.T, -1, 1))
        bound = ((1.01 * rough + 1) / self.weight).min(axis=1, keepdims=True)
        point, row = np.nonzero((0.99 * rough - self.length / 2 - 1) / self.weight <= bound)

        if self.length.any():
            plain = to_segments(*self.rows[row].T, lon[point], lat[point], self.geod)
        else:
            plain = distances(*self.rows[row, :2].T, lon[point], lat[point], self.geod)
        order = np.lexsort((plain / self.weight[row], point))
        best = order[np.unique(point[order], return_index=True)[1]]
        return plain[best] / self.weight[row[best]], plain[best]


def table(coasts, lon, lat, slack=0.0):
    """Weighted and plain distances, each of shape (parties, points)."""
    return np.stack([coast.distance(lon, lat, slack) for coast in coasts], axis=1)


def worst_inequality(coasts, lines, most=400):
    """Over the vertices: how much farther either party of a line is than the nearest party."""
    worst = 0.0
    for (a, b), points in lines:
        points = points[:: max(1, len(points) * len(lines) // most)]
        weighted = table(coasts, *points.T)[0]
        worst = max(worst, (weighted[[a, b]].max(axis=0) - weighted.min(axis=0)).max())
    return worst


def crossings(coasts, limit, count, rng):
    """Points where the nearest party changes within range, by bisection: lon, lat and parties."""
    geod = coasts[0].geod
    seeds = np.concatenate([c.rows[rng.integers(len(c.rows), size=count), :2] for c in coasts])
    ends = []
    for _ in range(2):
        lon, lat = seeds[rng.integers(len(seeds), size=2 * count)].T
        reach = limit * rng.uniform(0, 1, len(lon)) ** 2
        ends += travel(lon, lat, rng.uniform(0, 360, len(lon)), reach, geod)

    def owner(lon, lat):
        return table(coasts, lon, lat)[0].argmin(axis=0)

    first = owner(*ends[:2])
    differ = np.flatnonzero(first != owner(*ends[2:]))[:count]
    ends, first = [part[differ] for part in ends], first[differ]
    azimuth, high = azimuths(*ends, geod), distances(*ends, geod)
    low = high * 0
    while len(low) and (high - low).max() > 0.01:
        middle = (low + high) / 2
        same = owner(*travel(*ends[:2], azimuth, middle, geod)) == first
        low, high = np.where(same, middle, low), np.where(same, high, middle)
    lon, lat = travel(*ends[:2], azimuth, high, geod)
    weighted, plain = table(coasts, lon, lat)
    pair = np.sort([first, weighted.argmin(axis=0)], axis=0)
    within = np.take_along_axis(plain, pair, axis=0).max(axis=0) < limit
    # Beyond a headland that both hold, a whole sector ties, and its edges are no crossings.
    for offset in (-1, 1):
        beside = table(coasts, *travel(*ends[:2], azimuth, high + offset, geod))[0]
        within &= np.ptp(np.take_along_axis(beside, pair, axis=0), axis=0) > 1e-7
    return lon[within], lat[within], pair.T[within]


def gap_to(parts, lon, lat):
    """Metres from each point to the nearest line, drawn straight in longitude and latitude."""
    if not parts:
        return np.full(len(lon), np.inf)
    start = np.concatenate([part[:-1] for part in parts])
    chord = np.concatenate([np.diff(part, axis=0) for part in parts])
    gaps = []
    for x, y in zip(lon, lat):
        scale = np.array([np.cos(np.radians(y)), 1.0])
        offset = np.array([x, y]) - start
        offset[:, 0] = (offset[:, 0] + 180) % 360 - 180
        along = (offset * chord * scale**2).sum(axis=1) / (
            ((chord * scale) ** 2).sum(axis=1) + 1e-300
        )
        along = np.clip(along, 0, 1)[:, None]
        best = (((offset - along * chord) * scale) ** 2).sum(axis=1).argmin()
        gaps.append(distances(x, y, *(start + along * chord)[best]))
    return np.array(gaps, float)


def worst_gap(coasts, lines, limit, count, rng, at_sea=None):
    """How far the worst crossing is from the line of its two parties, and how many were tried."""
    lon, lat, pairs = crossings(coasts, limit, count, rng)
    wanted = at_sea(lon, lat) if at_sea else np.ones(len(lon), bool)
    worst = 0.0
    for pair in np.unique(pairs[wanted], axis=0):
        rows = (pairs == pair).all(axis=1) & wanted
        parts = [points for parties, points in lines if sorted(parties) == list(pair)]
        worst = max(worst, gap_to(parts, lon[rows], lat[rows]).max())
    return worst, int(wanted.sum())
