"""Input layers: read in batches, with the CRS settled."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice, takewhile
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsFeatureIterator

from ...core.errors import HaritaError
from ..common.i18n import tr
from ..common.log import Log
from ..crs.parts import is_geocentric, wgs84
from .contents import Contents

BATCH_FEATURES = 2000


def in_batches(items: Iterable[Any], size: int = BATCH_FEATURES) -> Iterator[list[Any]]:
    iterator = iter(items)
    while batch := list(islice(iterator, size)):
        yield batch


class Features:
    """Features that Python makes or filters, read as QGIS's own iterator is."""

    def __init__(self, features: Iterator[QgsFeature]) -> None:
        self._features = features

    def __iter__(self) -> Iterator[QgsFeature]:
        return self._features

    def __next__(self) -> QgsFeature:
        return next(self._features)

    def nextFeature(self, target: QgsFeature) -> bool:
        feature = next(self._features, None)
        if feature is not None:
            target.setId(feature.id())
            target.setFields(feature.fields(), False)
            target.setAttributes(feature.attributes())
            target.setGeometry(feature.geometry())
        return feature is not None


class Batches(Features):
    """Features that are made a batch at a time. The argument lets each overwrite the last."""

    def __init__(self, batches: Callable[[bool], Iterator[list[QgsFeature]]]) -> None:
        super().__init__(chain.from_iterable(batches(False)))
        self.batches = batches


class Source:
    """An input layer or table."""

    def __init__(self, log: Log, parameter: str, name: str, contents: Contents) -> None:
        self.parameter = parameter
        self.name = name
        self.fields = contents.fields
        self.wkb_type = contents.wkb_type
        #: As the layer states it, so perhaps invalid; see ``located_crs``.
        self.crs = contents.crs
        #: Negative if the provider does not know.
        self.count = contents.size
        #: The indices of the fields that its file keeps unique.
        self.key = contents.key
        self.find, self.heading = contents.find, contents.heading
        self._log = log
        self.contents = contents

    def features(self) -> QgsFeatureIterator | Features:
        features = self.contents.read()
        return (
            features if isinstance(features, (QgsFeatureIterator, Features)) else Features(features)
        )

    def batches(self, start: float = 0.0, end: float = 1.0) -> Iterator[list[QgsFeature]]:
        """Lists of features, while progress runs from ``start`` to ``end`` and cancel is heard."""
        return self._with_progress(in_batches(self.contents.read()), start, end)

    def recycled_batches(self) -> Iterator[list[QgsFeature]]:
        """As ``batches``, but each batch overwrites the features of the one before.

        Making a Python object for every feature takes twice as long as reading it from memory.
        """
        features = self.contents.read()
        if isinstance(features, QgsFeatureIterator):
            pool = [QgsFeature() for _ in range(BATCH_FEATURES)]
            batches = iter(lambda: list(takewhile(features.nextFeature, pool)), [])
            return self._with_progress(batches)
        if isinstance(features, Batches):
            return self._with_progress(features.batches(True))
        return self.batches()

    def _with_progress(
        self, batches: Iterator[list[QgsFeature]], start: float = 0.0, end: float = 1.0
    ) -> Iterator[list[QgsFeature]]:
        done = 0
        for batch in batches:
            self._log.progress(start + (end - start) * done / max(self.count, done, 1))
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
        box = self.contents.extent
        slack = 0.001
        if self.count and not (
            box is None
            or box.isNull()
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
