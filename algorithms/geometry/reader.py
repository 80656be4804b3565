"""A layer's features as longitudes and latitudes, for algorithms that compute on the Earth."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature

from ...core.errors import Message
from ..crs.parts import geographic_crs
from ..framework.run import Run
from ..tables.sources import Source
from . import longitudes
from .origins import crs_origin
from .pipeline import _straighten, _warn
from .route import Journey, Route, _not_a_number
from .shapes import Shapes
from .wkb import read_shapes


class Reader:
    """Reads batches of a layer's features in ``crs``, by default degrees on its own datum.

    Curves are segmentized, Z and M dropped, and guesses warned of. ``Shapes.owners`` counts the
    features of the batch. One that cannot be placed has no path, and its reason comes back.
    """

    def __init__(
        self, run: Run, source: Source, crs: QgsCoordinateReferenceSystem | None = None
    ) -> None:
        self._run = run
        self.source_crs = source.located_crs()
        self.crs = geographic_crs(self.source_crs) if crs is None else crs
        self._origin = crs_origin(run, self.source_crs, self.crs)
        self._warned: set[int] = set()

    def vertices(self, features: Sequence[QgsFeature]) -> tuple[Shapes, dict[int, Message]]:
        """The features' own vertices. Longitudes are continuous along a path, so may pass 180."""
        origin = self._origin
        route = Route(origin, tolerance=0)
        journey = Journey(route, self._run.check_cancel)
        shapes = self._drawn(features, route)
        shapes = journey._drop(shapes, ~(abs(shapes.x + shapes.y) < float("inf")), _not_a_number)
        if origin.long_edges is not None:
            shapes = journey._read_degrees(shapes, origin.long_edges)
        if origin.locate and len(shapes.x):
            shapes = journey._apply(shapes, origin.locate, origin.refusal)[1]
        self._warn(journey, features)
        return longitudes.unwrap(shapes) if origin.wraps else shapes, journey.failures

    def cut(
        self, features: Sequence[QgsFeature], tolerance: float
    ) -> tuple[Shapes, dict[int, Message]]:
        """Cut at 180 and closed over the poles, with edges straight in degrees to ``tolerance``."""
        route = Route(self._origin, tolerance=tolerance)
        journey = Journey(route, self._run.check_cancel)
        shapes = journey.travel(self._drawn(features, route))
        self._warn(journey, features)
        return shapes, journey.failures

    def _drawn(self, features: Sequence[QgsFeature], route: Route) -> Shapes:
        blobs = [bytes(feature.geometry().asWkb()) for feature in features]
        _straighten(route, list(features), blobs)
        shapes = read_shapes(blobs)
        return Shapes(shapes.x, shapes.y, None, shapes.starts, shapes.kinds, shapes.owners)

    def _warn(self, journey: Journey, features: Sequence[QgsFeature]) -> None:
        for rows in (journey.crossing, journey.pulled_in):
            rows[:] = [row for row in rows if features[row].id() not in self._warned]
        self._warned.update(features[row].id() for row in journey.crossing + journey.pulled_in)
        _warn(self._run, journey, list(features))
