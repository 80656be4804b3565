"""The coast matcher on an invented planet, so that it runs where QGIS and its map are missing."""

import numpy as np
import pytest

from harita.core.matching.match import CoastMatcher
from harita.core.matching.picture import Picture
from harita.core.projections.hammer import HAMMER
from harita.core.projections.mollweide import MOLLWEIDE


def height(lon, lat):
    """A sum of seeded waves through the sphere; the land is where it is over 0."""
    random = np.random.default_rng(3)
    lon, lat = np.radians(lon, dtype=np.float32), np.radians(lat, dtype=np.float32)
    x, y, z = np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)
    total = np.full(x.shape, -0.25, np.float32)
    for number in np.geomspace(2, 16, 24).tolist():
        a, b, c, phase = (number * random.normal(size=4) / 3**0.5).tolist()
        total += np.sin(a * x + b * y + c * z + phase) / number
    return total


def test_a_drawn_planet_is_placed():
    lon, lat = np.meshgrid(np.arange(2048) + 0.5, np.arange(1024) + 0.5)
    land = height(lon * 360 / 2048 - 180, lat * 180 / 1024 - 90) > 0
    x, y = np.meshgrid(np.arange(900) + 0.5 - 450, 240 - 0.5 - np.arange(480))
    # Mollweide's inverse, for a radius of 150 pixels and the central meridian 70°.
    with np.errstate(invalid="ignore"):
        theta = np.arcsin(y / 150 / 2**0.5)
        lon = np.degrees(np.pi * x / 150 / 8**0.5 / np.cos(theta))
        lat = np.degrees(np.arcsin((2 * theta + np.sin(2 * theta)) / np.pi))
        drawn = np.where(np.abs(lon) <= 180, height(lon + 70, lat) > 0, 0.5)
    match = CoastMatcher(land).match(Picture(drawn[None].astype(np.float32)), [HAMMER, MOLLWEIDE])
    best, other = match.ranking
    assert best.sheet.projection is MOLLWEIDE and not other.plausible
    assert best.sheet.central_meridian == pytest.approx(70, abs=0.1)
    assert best.sheet.radius == pytest.approx(150, abs=0.2)
    assert best.sheet.centre == pytest.approx(450 - 240j, abs=0.3)
