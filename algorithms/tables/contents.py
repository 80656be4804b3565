"""What an input holds, in a form that any thread may read."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsRectangle,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)


class Contents(NamedTuple):
    fields: QgsFields
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    #: Negative if it is not known.
    size: int
    #: Starts at the first feature each time it is called.
    read: Callable[[], Iterator[QgsFeature]]
    #: Only of a layer with no CRS, whose coordinates may or may not be degrees.
    extent: QgsRectangle | None = None
    #: The indices of the fields that a file keeps unique.
    key: tuple[int, ...] = ()
    #: What else fields are called, in lower case, with their indices.
    other_names: Mapping[str, int] = {}
    #: By index, from a row of units below the header.
    units: Mapping[int, str] = {}

    @property
    def is_spatial(self) -> bool:
        return self.wkb_type != QgsWkbTypes.Type.NoGeometry

    def heading(self, index: int) -> str:
        """A field's name, and the unit that stood below it."""
        name, unit = self.fields[index].name(), self.units.get(index, "")
        return f"{name.removesuffix(' ' + unit)} {unit}".rstrip()

    def find(self, name: str) -> int:
        """The index of a field, or -1."""
        index = self.fields.lookupField(name)
        if index < 0:
            index = self.fields.lookupField(" ".join(name.split()))
        return index if index >= 0 else self.other_names.get(name.strip().lower(), -1)


def copy_contents(layer: QgsVectorLayer, selected_only: bool = False) -> Contents:
    """Call it in the layer's thread. The copy outlives the layer, and ignores later edits."""
    features, request = QgsVectorLayerFeatureSource(layer), QgsFeatureRequest()
    if selected_only:
        request.setFilterFids(layer.selectedFeatureIds())
    extent = None
    if layer.isSpatial() and not layer.crs().isValid():
        extent = layer.boundingBoxOfSelected() if selected_only else layer.extent()
    return Contents(
        layer.fields(),
        layer.wkbType(),
        layer.crs(),
        layer.selectedFeatureCount() if selected_only else layer.featureCount(),
        lambda: features.getFeatures(request),
        extent,
        tuple(layer.primaryKeyAttributes()) if layer.providerType() == "ogr" else (),
    )
