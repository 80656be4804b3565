"""Lines to simplify, and how far two lines lie apart, by means that share nothing with Harita."""

import numpy as np
from pyproj import Geod

GEOD = Geod(ellps="WGS84")
E = np.sqrt(GEOD.es)


def rough_line(count, seed, start=(20, 60), span=6.0, roughness=1.5):
    """A fractal line that runs east for ``span`` degrees and wanders both ways."""
    random = np.random.default_rng(seed)
    order = np.arange(1, 1000)
    waves = np.exp(2j * np.pi * random.random((2, len(order)))) / order**roughness
    east, north = np.fft.irfft(np.pad(waves, ((0, 0), (1, 0))), 2 * count)[:, :count] * count / 12
    along = np.linspace(0, 1, count) + east / 2
    return start + span * np.column_stack([along, north * np.cos(np.radians(start[1]))])


def circle(lon, lat, metres, count=361, sweep=360):
    azimuth = np.linspace(0, sweep, count) % 360
    return np.column_stack(GEOD.fwd(*np.broadcast_arrays(lon, lat, azimuth, metres))[:2])


def along_legs(points, step, loxodromes=False):
    """Points at most about ``step`` metres apart on the legs."""
    points = np.asarray(points, float)
    azimuth, _, metres = GEOD.inv(*points[:-1].T, *points[1:].T)
    steps = np.ceil(metres / step).astype(np.intp)
    leg = np.repeat(np.arange(len(steps)), steps)
    share = (np.arange(len(leg)) - np.searchsorted(leg, leg)) / steps[leg]
    lon, lat, _ = GEOD.fwd(*points[leg].T, azimuth[leg], share * metres[leg])
    if loxodromes:
        x, y = np.radians(points.T)
        x, y = np.unwrap(x), np.arcsinh(np.tan(y)) - E * np.arctanh(E * np.sin(y))
        lon, isometric = (v[leg] + share * np.diff(v)[leg] for v in (x, y))
        for _ in range(10):
            lat = np.arctan(np.sinh(isometric + E * np.arctanh(E * np.sin(lat))))
        lon, lat = np.degrees([lon, lat])
    steps = np.where(share[:, None] > 0, np.column_stack([lon, lat]), points[leg])
    return np.vstack([steps, points[-1]])


def areas(original, simpler):
    """Left and right of ``simpler``: winding numbers summed over thin slices of an equal-area map.

    Both lines are dense, and the map is Lambert's cylindrical.
    """
    lon, lat = np.radians(np.vstack([simpler, original[::-1], simpler[:1]]).T)
    x, sine = np.unwrap(lon), np.sin(lat)
    x[-1] = x[0]
    y = GEOD.b**2 / 2 * (sine / (1 - GEOD.es * sine**2) + np.arctanh(E * sine) / E)
    cuts = np.unique(np.append(x, np.linspace(x.min(), x.max(), 20_000)))
    first, last = np.sort(np.searchsorted(cuts, [x[:-1], x[1:]]), axis=0)
    edge = np.repeat(np.arange(len(first)), last - first)
    slab = first[edge] + np.arange(len(edge)) - np.searchsorted(edge, edge)
    middle, run = (cuts[slab] + cuts[slab + 1]) / 2, np.diff(x)[edge]
    height = y[edge] + np.diff(y)[edge] * (middle - x[edge]) / run
    order = np.lexsort((height, slab))
    winding = np.cumsum(np.sign(run[order]))[:-1]
    strips = winding * np.diff(height[order]) * np.diff(cuts)[slab[order][:-1]]
    return strips[winding > 0].sum(), -strips[winding < 0].sum()


def offset(one, other):
    """The farthest vertex of either dense line from the other line, by brute force."""
    return max(_farthest(one, other), _farthest(other, one))


def _farthest(points, line):
    lon, lat = np.radians(np.vstack([points, line]).T)
    normal = GEOD.a / np.sqrt(1 - GEOD.es * np.sin(lat) ** 2)
    xyz = np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), (1 - GEOD.es) * np.sin(lat)
    xyz = (normal * xyz).T
    a, b = np.split(xyz - xyz.mean(axis=0), [len(points)])
    square = (b**2).sum(axis=1) / 2
    blocks = np.array_split(a, 1 + len(a) // 200)
    nearest = np.concatenate([(block @ b.T - square).argmax(axis=1) for block in blocks])
    best = np.full(len(a), np.inf)
    for edge in (np.maximum(nearest - 1, 0), np.minimum(nearest, len(b) - 2)):
        way, chord = a - b[edge], b[edge + 1] - b[edge]
        share = np.clip((way * chord).sum(axis=1) / (chord**2).sum(axis=1), 0, 1)
        best = np.minimum(best, np.linalg.norm(way - share[:, None] * chord, axis=1))
    return best.max()


def crossings(one, other):
    """How often two lines cross, as drawn in degrees; edges with a common vertex do not."""
    z = [
        np.unwrap(np.radians(p[:, 0] - one[0, 0])) + 1j * np.radians(p[:, 1]) for p in (one, other)
    ]
    a, b, c, d = z[0][:-1, None], z[0][1:, None], z[1][None, :-1], z[1][None, 1:]

    def apart(start, end, p, q):
        way = (end - start).conj()
        return ((p - start) * way).imag * ((q - start) * way).imag < -1e-36

    return int((apart(a, b, c, d) & apart(c, d, a, b)).sum())
