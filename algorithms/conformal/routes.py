"""The conformal maps as routes of the geometry pipeline, in both directions."""

from __future__ import annotations

from functools import partial

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.arrays import Array
from ...core.errors import Message
from ...core.projections.conformal import ConformalMap
from ...core.projections.world import PairFunction
from ..crs.parts import geographic_crs
from ..framework.run import Run
from ..geometry.origins import Origin, crs_origin
from ..geometry.pipeline import Annotate
from ..geometry.route import Route
from ..geometry.shapes import Shapes
from .far_side import far_side_screen

# PROJ's maps whose straight lines curve no more than ``chord_gap_bound`` allows.
_GENTLE = ("utm", "tmerc", "etmerc", "merc", "webmerc", "lcc")
# Multiplying is several times faster than np.radians, with the same result.
_RADIANS = np.pi / 180


def forward_route(
    run: Run, crs: QgsCoordinateReferenceSystem, projection: ConformalMap, tolerance: float
) -> Route:
    """For a layer in ``crs``."""
    origin = crs_origin(run, crs, geographic_crs(crs))
    gentle = origin.long_edges is not None or crs.projectionAcronym() in _GENTLE

    def refusal(longitude: float, latitude: float) -> Message:
        return Message(
            "Latitude {lat:.8g}°, longitude {lon:.8g}° is beyond the projection's range, which "
            "is {range}.",
            lat=latitude,
            lon=longitude,
            range=projection.range_message(),
        )

    return Route(
        origin,
        _in_degrees(projection),
        tolerance=tolerance,
        has_edge=False,
        refusal=refusal,
        tears=projection.tears,
        gap_bound=partial(_gap_bound, projection) if gentle else None,
        screen=far_side_screen(projection, origin),
    )


def inverse_route(projection: ConformalMap, tolerance: float) -> Route:
    def locate(x: Array, y: Array) -> tuple[Array, Array]:
        longitude, latitude = np.degrees(projection.inverse(x, y))
        at_pole = np.abs(latitude) > 90 - 1e-12
        return longitude, np.where(at_pole, np.copysign(90, latitude), latitude)

    def refusal(x: float, y: float) -> Message:
        return Message(
            "The position ({x:.10g}, {y:.10g}) is off the map, whose range is {range}.",
            x=x,
            y=y,
            range=projection.range_message(),
        )

    def is_straight(shapes: Shapes, located: Shapes, edges: Array) -> Array:
        return _gap_bound(projection, located, shapes)[edges] <= (tolerance or 1000)

    place = _in_degrees(projection)
    origin = Origin(locate, refusal, wraps=True, seams=(), place=place, is_straight=is_straight)
    return Route(origin, tolerance=tolerance)


def scale_and_convergence(projection: ConformalMap) -> Annotate:
    def annotate(longitude: Array, latitude: Array) -> list[Array]:
        scale, convergence = projection.factors(np.radians(longitude), np.radians(latitude))
        columns = np.array([scale, np.degrees(convergence)])
        undefined = np.isnan(columns)
        return list(np.where(undefined, np.array(None), columns) if undefined.any() else columns)

    return annotate


def _gap_bound(projection: ConformalMap, located: Shapes, images: Shapes) -> Array:
    lon, lat = located.x * _RADIANS, located.y * _RADIANS
    return projection.chord_gap_bound(lon, lat, images.x, images.y)


def _in_degrees(projection: ConformalMap) -> PairFunction:
    def project(longitude: Array, latitude: Array) -> tuple[Array, Array]:
        # Longitudes that are whole turns apart must meet to the last bit, or rings would not close.
        if (np.abs(longitude) >= 180).any():
            longitude = longitude - 360 * np.floor((longitude + 180) / 360)
        return projection.forward(longitude * _RADIANS, latitude * _RADIANS)

    return project
