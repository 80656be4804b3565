"""Independent truth for the survey algorithms, shared by their tests, benchmark and pictures.

Nothing here uses Harita: sights come from 3-D vectors, geodesics from GeographicLib.
"""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from osgeo import osr
from pyproj import Geod

GEOD = Geod(a=6378137.0, f=1 / 298.257222101)
#: Columns of a station, in the order of ``harita.core.reductions.Stations``.
COLUMNS = ("lon", "lat", "height", "n", "xi", "eta")


def egm96() -> Path | None:
    """The 15′ EGM96 grid, if PROJ's data has it."""
    paths = (Path(folder) / "egm96_15.gtx" for folder in osr.GetPROJSearchPaths())
    return next((path for path in paths if path.is_file()), None)


def random_lines(count: int, longest: float = 25000, seed: int = 6) -> tuple[Any, Any]:
    """Both ends, with latitudes to ±85°, slopes to 60° and deflections to 60″ in each component."""
    uniform = np.random.default_rng(seed).uniform
    lon, lat = uniform(-180, 180, count), uniform(-85, 85, count)
    length = np.where(uniform(size=count) < 0.5, uniform(10, longest, count), 0)
    length += (length == 0) * np.exp(uniform(np.log(10), np.log(longest), count))
    end_lon, end_lat, _ = GEOD.fwd(lon, lat, uniform(0, 360, count), length)
    height, n = uniform(0, 4000, count), uniform(-100, 80, count)
    reach = np.sqrt(3) * length
    end_height = uniform(np.maximum(height - reach, 0), np.minimum(height + reach, 4000))
    end_n = n + np.clip(length * uniform(-3e-4, 3e-4, count), -20, 20)
    return (
        np.array([lon, lat, height, n, *uniform(-60, 60, (2, count))]),
        np.array([end_lon, end_lat, end_height, end_n, *uniform(-60, 60, (2, count))]),
    )


def _cartesian(station: Any) -> Any:
    lon, lat, height = np.radians(station[0]), np.radians(station[1]), station[2] + station[3]
    normal = GEOD.a / np.sqrt(1 - GEOD.es * np.sin(lat) ** 2)
    ring = (normal + height) * np.cos(lat)
    return np.array(
        [ring * np.cos(lon), ring * np.sin(lon), (normal * (1 - GEOD.es) + height) * np.sin(lat)]
    )


def _readings(vector: Any, lon: Any, lat: Any) -> tuple[Any, Any]:
    """The azimuth and zenith angle of a vector, for a vertical in this direction."""
    lon, lat = np.radians(lon), np.radians(lat)
    outward = vector[0] * np.cos(lon) + vector[1] * np.sin(lon)
    east = vector[1] * np.cos(lon) - vector[0] * np.sin(lon)
    north = vector[2] * np.cos(lat) - outward * np.sin(lat)
    up = vector[2] * np.sin(lat) + outward * np.cos(lat)
    angles = np.degrees([np.arctan2(east, north), np.arctan2(np.hypot(east, north), up)])
    return angles[0] % 360, angles[1]


def observe(start: Any, end: Any) -> dict[str, Any]:
    """What a perfect instrument reads, and what each reading should be reduced to."""
    vector = _cartesian(end) - _cartesian(start)
    lon, lat, _, _, xi, eta = start
    astronomic = lon + eta / 3600 / np.cos(np.radians(lat)), lat + xi / 3600
    azimuth, zenith = _readings(vector, *astronomic)
    section_azimuth, normal_zenith = _readings(vector, lon, lat)
    geodesic_azimuth, _, length = GEOD.inv(lon, lat, end[0], end[1])
    return {
        "slope_distance": np.linalg.norm(vector, axis=0),
        "zenith": zenith,
        "azimuth": azimuth,
        "length": length,
        "normal_zenith": normal_zenith,
        "section_azimuth": section_azimuth,
        "geodesic_azimuth": np.asarray(geodesic_azimuth) % 360,
    }


def seconds_apart(first: Any, second: Any) -> Any:
    """Between angles in degrees, the short way round."""
    return 3600 * np.abs((np.subtract(first, second) + 180) % 360 - 180)


def buried_masses(lon: Any, lat: Any, seed: int = 1) -> Any:
    """N, xi and eta as columns: a mountain geoid round 39° N 32° E, made of point masses."""
    random = np.random.default_rng(seed)
    east, north = random.uniform(-90e3, 90e3, (2, 60, 1))
    depth, size = random.uniform(8e3, 25e3, (60, 1)), random.normal(0, 0.6, (60, 1))

    def height(lon: Any, lat: Any) -> Any:
        x, y = (np.asarray(lon) - 32) * 86.6e3, (np.asarray(lat) - 39) * 111e3
        bumps = size * depth / np.sqrt((x - east) ** 2 + (y - north) ** 2 + depth**2)
        return 36 + 2e-5 * x - 3e-5 * y + bumps.sum(axis=0)

    def deflection(azimuth: float) -> Any:
        ahead, behind = (
            height(*GEOD.fwd(lon, lat, np.full(len(lon), azimuth), np.full(len(lon), step))[:2])
            for step in (1.0, -1.0)
        )
        return -np.degrees((ahead - behind) / 2) * 3600

    return np.column_stack([height(lon, lat), deflection(0), deflection(90)])


def dynadjust_network(folder: Path) -> tuple[list[list[Any]], list[list[Any]]]:
    """Stations (id, then ``COLUMNS``) and observations of DynAdjust's urban network.

    An observation is its code, from, backsight, to, measured value and "Pre Adj Corr".
    """
    lines = (folder / "urban-network.geo").read_text().splitlines()[1:]
    geoid = {cells[0]: list(map(float, cells[1:])) for cells in map(str.split, lines) if cells}
    grid = osr.SpatialReference()
    grid.ImportFromEPSG(28355)
    to_degrees = osr.CoordinateTransformation(grid, grid.CloneGeogCS())
    # DynAdjust reduces with the coordinates that it starts from, not with the adjusted ones.
    stations = []
    for cells in map(str.split, (folder / "urban-network.stn").read_text().splitlines()):
        if cells and cells[0] in geoid:
            lat, lon, _ = to_degrees.TransformPoint(float(cells[3]), float(cells[4]))
            stations.append([cells[0], lon, lat, float(cells[5]), *geoid[cells[0]]])
    text = (folder / "urban.phased.adj.expected").read_text()
    observations = []
    for line in text.partition("Adjusted Coordinates")[0].splitlines():
        if line[:2] in ("V ", "A ", "K "):
            start, *targets = line[2:62].split()
            back = targets[0] if len(targets) == 2 else None
            value, correction = line[67:86].strip(), float(line.rstrip(" *").split()[-1])
            observations.append([line[0], start, back, targets[-1], value, correction])
    return stations, observations
