"""The outline of the world map that a layer is drawn on: positions on it, and tiles past it."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np
from qgis.core import QgsGeometry

from ...core.arrays import Array
from ...core.projections.world import EARTH_RADIUS, PairFunction, wrap_longitude
from ..common.i18n import tr
from .longitudes import ROUNDING
from .overlay import checked, heeding_cancel, merged, valid_polygon, with_measures
from .shapes import SHELL, Path, Shapes
from .stages import Batch, Caveat
from .wkb import geometry_of

# Degrees between an outline's vertices, which keeps its chords within about 2 m of it.
_STEP = 0.05
# Fractions of the way to the map's centre: about 1 cm, and the 2 m by which PROJ's Robinson rounds.
_HAIRS = (1e-9, 2e-7)


def world_outline(place: PairFunction, central_meridian: float, unit: float) -> QgsGeometry:
    """The image of the poles and the far meridian; null unless that encloses a world map."""
    up, across = (np.linspace(-end, end, round(2 * end / _STEP) + 1) for end in (90, 180))
    across *= 1 - ROUNDING / 180
    longitude = np.concatenate([across, np.full_like(up, across[-1])])
    latitude = np.concatenate([np.full_like(across, -90), up])
    ring = np.column_stack(
        place(central_meridian + np.append(longitude, -longitude), np.append(latitude, -latitude))
    )
    if not np.isfinite(ring).all():
        return QgsGeometry()
    # Where the pole is a point, all its longitudes fall on one vertex.
    ring = ring[np.hypot(*(ring - np.roll(ring, 1, axis=0)).T) * unit > 1]
    outline = geometry_of([Path(SHELL, np.concatenate([ring, ring[:1]]))])
    is_world = outline.area() * unit**2 > math.pi * EARTH_RADIUS**2 and outline.isGeosValid()
    return outline if is_world else QgsGeometry()


def up_to_outline(
    locate: PairFunction,
    place: PairFunction,
    central_meridian: float,
    outline: Callable[[], QgsGeometry],
) -> PairFunction:
    """``locate``, also for positions on the outline, where many of PROJ's inverses fail."""

    def on_outline(x: Array, y: Array, hair: float) -> tuple[Array, Array]:
        centre = outline().boundingBox().center()
        east, north = x - centre.x(), y - centre.y()
        longitude, latitude = locate(x - hair * east, y - hair * north)
        edge = 0 * longitude + wrap_longitude(central_meridian + 180)
        pole = 90 * np.sign(latitude)

        def is_pole_at(meridian: Array) -> Array:
            """On either side of the map, since PROJ may take the far meridian to the other."""
            again_x, again_y = place(meridian, pole)
            miss = np.hypot(np.abs(again_x - centre.x()) - np.abs(east), again_y - y)
            return miss <= 2 * hair * np.hypot(east, north)

        on_pole = is_pole_at(longitude)
        on_edge = ~on_pole | is_pole_at(edge)
        return np.where(on_edge, edge, longitude), np.where(on_pole, pole, latitude)

    def located(x: Array, y: Array) -> tuple[Array, Array]:
        longitude, latitude = locate(x, y)
        for hair in _HAIRS:
            failed = np.isnan(longitude + latitude)
            if failed.any() and not outline().isNull():
                longitude[failed], latitude[failed] = on_outline(x[failed], y[failed], hair)
        return longitude, latitude

    return located


def trimmed(shapes: Shapes, batch: Batch, owners: Array, outline: QgsGeometry) -> Shapes:
    """Trims these features' polygons. One that lies wholly outside stays as it is."""

    def trim(polygons: list[list[Path]]) -> QgsGeometry:
        return checked(merged([valid_polygon(part) for part in polygons]).intersection(outline))

    features: dict[int, list[Path]] = {}
    for owner in owners.tolist():
        batch.check_cancel()
        paths = shapes.paths(owner)
        rings = [path for path in paths if path.kind >= SHELL]
        inside = heeding_cancel(batch, trim, rings)
        if not inside.isEmpty():
            others = [path for path in paths if path.kind < SHELL]
            features[owner] = others + with_measures(inside, [ring.points for ring in rings])
    text = tr("Feature {id} passes the outline of its map; only its part on the Earth is kept.")
    batch.warn(np.array(list(features)), Caveat(tr("Features ended at the outline"), text))
    return shapes.replaced(features)
