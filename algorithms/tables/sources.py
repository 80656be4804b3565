"""Input layers: read in batches, with the CRS settled."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice, takewhile
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
)

from ...core.errors import HaritaError
from ..common.i18n import tr
from ..common.log import Log
from ..crs.parts import is_geocentric, wgs84

BATCH_FEATURES = 2000


class Source:
    """An input layer. Invalid geometries are read like any other."""

    def __init__(self, log: Log, parameter: str, source: QgsProcessingFeatureSource) -> None:
        self.parameter = parameter
        self.name: str = source.sourceName()
        self.fields = source.fields()
        self.wkb_type = source.wkbType()
        #: As the layer states it, so perhaps invalid; see ``located_crs``.
        self.crs = source.sourceCrs()
        #: Negative if the provider does not know.
        self.count: int = source.featureCount()
        self._log = log
        self._source = source

    def features(self, request: QgsFeatureRequest | None = None) -> Iterator[QgsFeature]:
        skip = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        return self._source.getFeatures(request or QgsFeatureRequest(), skip)

    def batches(
        self, start: float = 0.0, end: float = 1.0, request: QgsFeatureRequest | None = None
    ) -> Iterator[list[QgsFeature]]:
        """Lists of features, while progress runs from ``start`` to ``end`` and cancel is heard."""
        features = iter(self.features(request))
        done = 0
        while batch := list(islice(features, BATCH_FEATURES)):
            self._log.progress(start + (end - start) * done / max(self.count, done, 1))
            yield batch
            done += len(batch)

    def recycled_batches(self) -> Iterator[list[QgsFeature]]:
        """As ``batches``, but each batch overwrites the features of the one before.

        Making a Python object for every feature takes twice as long as reading it from memory.
        """
        pool = [QgsFeature() for _ in range(BATCH_FEATURES)]
        features: Any = self.features()
        done = 0
        while batch := list(takewhile(features.nextFeature, pool)):
            self._log.progress(done / max(self.count, done, 1))
            yield batch
            done += len(batch)

    def located_crs(self, reads_z: bool = False) -> QgsCoordinateReferenceSystem:
        """The layer's CRS. With none, WGS 84 if the coordinates can be degrees, else an error."""
        if self.crs.isValid():
            if not reads_z and is_geocentric(self.crs):
                raise HaritaError(
                    "The layer “{layer}” has a geocentric CRS, in which x and y alone are no "
                    "position. Reproject it to a geographic CRS first.",
                    layer=self.name,
                )
            return self.crs
        box = self._source.sourceExtent()
        slack = 0.001
        if self.count and not (
            box.isNull()
            or (
                -180 - slack <= box.xMinimum() <= box.xMaximum() <= 360 + slack
                and -90 - slack <= box.yMinimum() <= box.yMaximum() <= 90 + slack
            )
        ):
            raise HaritaError(
                "The layer “{layer}” has no CRS, and its coordinates ({extent}) are outside the "
                "range of degrees. Assign its CRS first.",
                layer=self.name,
                extent=box.toString(2),
            )
        self._log.warn(
            tr("The layer “{layer}” has no CRS; it is taken as WGS 84.").format(layer=self.name)
        )
        return wgs84()
