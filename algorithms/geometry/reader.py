"""A layer's features as longitudes and latitudes, for algorithms that compute on the Earth."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature

from ...core.errors import Message
from ..crs.parts import geographic_crs
from ..framework.run import Run
from ..tables.sources import Source
from .batches import blobs_of, straighten
from .origins import layer_origin
from .pipeline import log_caveats
from .route import Route, degree_route
from .shapes import Shapes
from .stages import Batch, Caveat, through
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
        self._origin = layer_origin(run, source, self.source_crs, self.crs)
        self._told: set[tuple[int, Caveat]] = set()

    def vertices(self, features: Sequence[QgsFeature]) -> tuple[Shapes, dict[int, Message]]:
        """The features' own vertices. Longitudes are continuous along a path, so may pass 180."""
        return self._read(features, Route([*self._origin.reading(), self._origin.vertices], 0.0))

    def cut(
        self, features: Sequence[QgsFeature], tolerance: float
    ) -> tuple[Shapes, dict[int, Message]]:
        """Cut at 180 and closed over the poles, with edges straight in degrees to ``tolerance``."""
        return self._read(features, degree_route(self._origin, tolerance))

    def _read(
        self, features: Sequence[QgsFeature], route: Route
    ) -> tuple[Shapes, dict[int, Message]]:
        blobs = blobs_of(features)
        straighten(features, blobs, route.tolerance)
        batch = Batch(self._run.check_cancel)
        shapes = through(route.stages, replace(read_shapes(blobs), zm=None), batch)
        # A feature may be read both ways, but is warned of once.
        found = {(features[row].id(), caveat): (row, caveat) for row, caveat in batch.caveats}
        batch.caveats = [found[key] for key in found if key not in self._told]
        self._told.update(found)
        log_caveats(self._run, batch, features)
        return shapes, batch.failures
