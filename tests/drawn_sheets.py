"""Sheets drawn by PROJ, which shares no code with the inverses under test."""

from dataclasses import dataclass

import numpy as np
from drawn_maps import LISTED, project
from qgis.core import QgsGeometry

from harita.algorithms.geometry.wkb import geometry_of, paths_of
from helpers import make_layer

HAMMER, MOLLWEIDE, MAYR, SINUSOIDAL, CYLINDRICAL, AITOFF, WINKEL, ECKERT, ROBINSON = range(9)
MILLER, VAN_DER_GRINTEN = LISTED.index("mill"), LISTED.index("vandg")
ALL = range(len(LISTED))
CYLINDERS = [LISTED.index(name) for name in ("cea", "eqc", "mill")]
FIELDS = {"LON_FIELD": "lon", "LAT_FIELD": "lat"}


def crossings(step=60):
    """Degrees from the central meridian, and latitudes. Both edges of the map are among them."""
    grid = np.meshgrid(np.arange(-180.0, 181, step), [-60.0, -30.0, 0.0, 45.0, 75.0])
    return grid[0].ravel(), grid[1].ravel()


def wrapped(longitude):
    return np.where(np.abs(longitude) > 180, (longitude + 180) % 360 - 180, longitude)


@dataclass(frozen=True)
class Drawn:
    index: int
    meridian: float = 0.0
    radius: float = 60.0
    turn: float = 0.0
    centre: complex = 0j
    mirrored: bool = False
    stretch: float = 1.0

    def at(self, relative, latitude):
        """x + iy. PROJ lacks Mayr's projection, which test_mayr.py checks by quadrature."""
        relative, latitude = np.asarray(relative, float), np.asarray(latitude, float)
        places = relative + 1j * latitude
        images = project(LISTED[self.index], places.ravel()).reshape(places.shape)
        x, y = images.real, images.imag * self.stretch * (-1 if self.mirrored else 1)
        return self.centre + self.radius * np.exp(1j * np.radians(self.turn)) * (x + 1j * y)

    def place(self, longitude, latitude):
        return self.at(wrapped(np.asarray(longitude) - self.meridian), latitude)

    def control(self, noise=0.0, places=None, seed=0):
        """Rows of x, y, longitude and latitude."""
        relative, latitude = crossings() if places is None else np.array(places, float).T
        positions = shaken(self.at(relative, latitude), noise, np.random.default_rng(seed))
        columns = positions.real, positions.imag, wrapped(relative + self.meridian), latitude
        return np.column_stack(columns)

    def by_control(self, noise=0.0, places=None):
        layer = control_layer(self.control(noise, places).tolist())
        return {"PROJECTION": self.index, "CONTROL_POINTS": layer, **FIELDS}

    def by_radius(self):
        return {"PROJECTION": self.index, "RADIUS": self.radius, "CENTRAL_MERIDIAN": self.meridian}

    def geometry(self, degrees, noise=0.0, random=None):
        """The vertices of a geometry in degrees from the central meridian, on the sheet."""
        degrees = QgsGeometry.fromWkt(degrees) if isinstance(degrees, str) else degrees
        paths = paths_of(degrees)
        for path in paths:
            places = np.clip(path.points[:, :2], [-180, -90], [180, 90])
            positions = shaken(self.at(*places.T), noise, random)
            if (places[0] == places[-1]).all():
                positions[-1] = positions[0]
            path.points[:, 0], path.points[:, 1] = positions.real, positions.imag
        return geometry_of(paths)


def shaken(positions, noise, random):
    if not noise:
        return positions
    return positions + random.normal(0, noise, (len(positions), 2)) @ [1, 1j]


def control_layer(rows, kind=float):
    features = [(f"POINT({x!r} {y!r})", lon, lat) for x, y, lon, lat in rows]
    return make_layer("Point", features, None, [("lon", kind), ("lat", kind)], "control")


def ground_distance(longitude, latitude, other_longitude, other_latitude):
    """The chord in metres."""

    def vector(lon, lat):
        lon, lat = np.radians(lon), np.radians(lat)
        return np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])

    difference = vector(longitude, latitude) - vector(other_longitude, other_latitude)
    return 6371007.181 * np.linalg.norm(difference, axis=0)
