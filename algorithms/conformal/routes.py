"""The conformal maps as routes of the geometry pipeline, in both directions."""

from __future__ import annotations

from functools import partial

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.arrays import Array
from ...core.errors import Message
from ...core.projections.conformal import ConformalMap
from ...core.projections.world import PairFunction, wrap_longitude
from ..crs.parts import geographic_crs
from ..framework.run import Run
from ..geometry.cutting import join
from ..geometry.origins import Degrees, Plane, layer_origin
from ..geometry.pipeline import Annotate
from ..geometry.projecting import followed, project, repair_along_outline
from ..geometry.route import Route, degree_route
from ..geometry.shapes import Shapes
from ..geometry.stages import Batch
from .far_side import far_side_screen

# PROJ's maps whose straight lines curve no more than ``chord_gap_bound`` allows.
_GENTLE = ("utm", "tmerc", "etmerc", "merc", "webmerc", "lcc")
# Multiplying is several times faster than np.radians, with the same result.
_RADIANS = np.pi / 180


def forward_route(
    run: Run, crs: QgsCoordinateReferenceSystem, projection: ConformalMap, tolerance: float
) -> Route:
    """For the layer ``INPUT``, which is in ``crs``."""
    origin = layer_origin(run, run.source("INPUT"), crs, geographic_crs(crs))
    forward, bound = _in_degrees(projection), partial(_gap_bound, projection)

    def refusal(longitude: float, latitude: float) -> Message:
        return Message(
            "Latitude {lat:.8g}°, longitude {lon:.8g}° is beyond the projection's range, which "
            "is {range}.",
            lat=latitude,
            lon=float(wrap_longitude(longitude)),
            range=projection.range_message(),
        )

    def between_planes(shapes: Shapes, batch: Batch, plane: Plane) -> Shapes:
        """With no cut on the way, edges need not be true in degrees, only at the end."""
        shapes, located = batch.apply(shapes, plane.locate, plane.refusal)
        batch.located, images = batch.apply(located, forward, refusal)
        return followed(
            batch.remaining(shapes),
            images,
            batch,
            lambda x, y: forward(*plane.locate(x, y)),
            tolerance,
            bound if crs.projectionAcronym() in _GENTLE else None,
        )

    def reject_torn(shapes: Shapes, batch: Batch) -> Shapes:
        if shapes.only_points:
            return shapes
        reason = Message("An edge crosses the seam at which the projection is cut open.")
        torn = projection.tears(shapes.x, shapes.y) & shapes.is_edge()
        return batch.reject_at(shapes, torn, lambda x, y: reason)

    stages = [*origin.reading(), far_side_screen(projection, origin)]
    if isinstance(origin, Degrees):
        stages += [
            partial(join, seams=origin.seams),
            partial(project, function=forward, refusal=refusal, tolerance=tolerance, bound=bound),
            reject_torn,
            partial(repair_along_outline, tolerance=tolerance),
        ]
    else:
        stages += [partial(between_planes, plane=origin), reject_torn]
    return Route(stages, tolerance / origin.unit)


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

    def may_bend(shapes: Shapes, located: Shapes) -> Array:
        return shapes.is_edge() & ~(_gap_bound(projection, located, shapes) <= (tolerance or 1000))

    def keep_located(shapes: Shapes, batch: Batch) -> Shapes:
        batch.located = shapes
        return shapes

    plane = Plane(locate, refusal, _in_degrees(projection), may_bend)
    route = degree_route(plane, tolerance)
    return route._replace(stages=[*route.stages, keep_located])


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
