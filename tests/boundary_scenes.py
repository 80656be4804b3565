"""Coasts for the maritime tests, and their form for the brute force."""

import boundary_checks as brute
import numpy as np
from qgis.core import QgsFeatureRequest

from harita.core.boundaries.coasts import Coasts
from helpers import geometries, make_layer, rows

MILE = 1852.0
#: Mid-latitude, on the antimeridian, round the pole, and where the solver's cells meet.
CENTRES = [(23.4, 38.9), (180, -17), (0, 89.5), (0, 0), (45, 35.26)]


def coasts_of(*paths):
    """Each path is a party's number, its points, and perhaps a weight and an effect."""
    blocks = []
    for feature, (party, points, *factors) in enumerate(paths):
        lon, lat = np.array(points, float).T
        blocks.append(Coasts.of(lon, lat, party, True, *factors, feature=feature))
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
    """What two parties hold is left out."""
    place = np.round(coasts.lon % 360, 9) + 1j * np.round(coasts.lat, 9)
    start = np.arange(len(coasts))
    start, end = (np.append(start, start[coasts.joined & baselines] + k) for k in (0, 1))
    key, party = (place[start] + place[end]) * (1 + 1e3 * (start != end)), coasts.party[start]
    table = np.column_stack(
        [coasts.lon[start], coasts.lat[start], coasts.lon[end], coasts.lat[end]]
    )
    result = []
    for number in range(party.max() + 1):
        own = (party == number) & ~np.isin(key, key[party != number])
        result.append(brute.Coast(table[own], coasts.weight[start[own]]))
    return result


def circle(lon, lat, metres, count, first=0, last=360):
    return np.column_stack(brute.travel(lon, lat, np.linspace(first, last, count), metres))


def box(west, south, east, north):
    return [(west, south), (east, south), (east, north), (west, north), (west, south)]


def polygon(points):
    return "Polygon ((" + ", ".join(f"{float(x)!r} {float(y)!r}" for x, y in points) + "))"


def party_layer(kind, features, crs="EPSG:4326", factor=float):
    """Features are WKT, a party, and perhaps a value of the field ``factor``."""
    features = [(*feature, None)[:3] for feature in features]
    return make_layer(kind, features, crs, [("NAME", str), ("factor", factor)], "coasts")


def countries(world, *names):
    listed = ", ".join(f"'{name}'" for name in names)
    return world.materialize(QgsFeatureRequest().setFilterExpression(f"NAME IN ({listed})"))


def paths(geometry):
    """The lines or rings of a multi geometry, as arrays."""
    lines = (
        geometry.asMultiPolyline() if geometry.area() == 0 else sum(geometry.asMultiPolygon(), [])
    )
    return [np.array([(point.x(), point.y()) for point in line]) for line in lines]


def layer_coasts(layer):
    """The names in order, and the coasts, of a layer of multipolygons."""
    names = sorted({row["NAME"] for row in rows(layer)})
    pairs = zip(rows(layer), geometries(layer))
    return names, coasts_of(*((names.index(r["NAME"]), p) for r, g in pairs for p in paths(g)))
