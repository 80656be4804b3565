"""What a layer parameter names. It is copied before the run leaves the layer's thread."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl

from ...core.errors import HaritaError
from ..common.quiet import quiet_gdal
from .contents import Contents, copy_contents
from .headers import Settings
from .loaded import Choices, choices_of

_TABLES = (".csv", ".tsv", ".psv", ".txt", ".points", ".xlsx", ".xlsm", ".xls", ".ods")
#: These are tables unless QGIS knows them as something else.
_PERHAPS_TABLES = ("", ".dat", ".asc", ".lst", ".prn", ".xyz", ".tab")
#: Bytes that hold a header's names.
_HEADER_BYTES = 1 << 16


class Input(NamedTuple):
    name: str
    #: The file, or an empty string for a layer in memory or on a server.
    path: str
    #: QGIS's provider and data source. Both are empty for a file that QGIS has not opened.
    provider: str = ""
    uri: str = ""
    #: Of a vector layer.
    contents: Contents | None = None
    #: Of a text table or a spreadsheet.
    choices: Choices | None = None
    #: Of a raster: what its user may have set. The ranges of no data are by band, from 1.
    crs: QgsCoordinateReferenceSystem | None = None
    no_data: tuple[Any, ...] = ()
    #: The inputs that it draws on, as a virtual layer or a join does.
    parts: tuple[Any, ...] = ()


def is_file(value: object) -> bool:
    return isinstance(value, str) and os.path.isfile(value.partition("|")[0])


def find_input(
    value: object, context: QgsProcessingContext, raster: bool = False, selected_only: bool = False
) -> Input | None:
    """None if the value is neither a layer nor a file."""
    # A layer opened in the caller's context would stay open, and on Windows locked, after a
    # failure, since QGIS never frees the frames of a failed run.
    own_context = QgsProcessingContext()
    own_context.setTransformContext(context.transformContext())
    hint = QgsProcessingUtils.LayerHint.Raster if raster else QgsProcessingUtils.LayerHint.Vector
    layer = value
    if isinstance(value, str):
        layer = QgsProcessingUtils.mapLayerFromString(value, context, False, hint)
        if layer is None and not raster and (table := _plain_table(value)):
            return table
        if layer is None:
            with quiet_gdal():
                layer = QgsProcessingUtils.mapLayerFromString(value, own_context, True, hint)
    if raster and isinstance(layer, QgsRasterLayer) and layer.isValid():
        bands = range(1, layer.bandCount() + 1)
        no_data = tuple(map(layer.dataProvider().userNoDataValues, bands))
        return _named(layer)._replace(crs=layer.crs(), no_data=no_data)
    if not raster and isinstance(layer, QgsVectorLayer) and layer.isValid():
        found = _named(layer)._replace(
            contents=copy_contents(layer, selected_only), parts=_parts(layer, context)
        )
        return (
            found._replace(choices=choices_of(layer, selected_only))
            if is_file(found.path)
            else found
        )
    source = _named(layer).path if isinstance(layer, QgsMapLayer) else value
    if not is_file(source):
        return None
    path = Path(str(source).partition("|")[0])
    is_table = path.suffix.lower() in (*_TABLES, *_PERHAPS_TABLES)
    return Input(path.stem, str(path), choices=Choices() if is_table else None)


def _plain_table(source: str) -> Input | None:
    """A table to which QGIS would add nothing: no filter, types or geometry."""
    name, _, sheet = source.partition("|layername=")
    path = Path(name)
    if "|" in name + sheet or path.suffix.lower() not in _TABLES or not is_file(name):
        return None
    with suppress(OSError), path.open("rb") as stream:
        if b"wkt" in stream.readline(_HEADER_BYTES).lower() or path.with_suffix(".csvt").is_file():
            return None
    return Input(path.stem, name, choices=Choices(Settings(sheet=sheet)))


def _named(layer: QgsMapLayer) -> Input:
    return _located(layer.name(), layer.providerType(), layer.source())


def _located(name: str, provider: str, uri: str) -> Input:
    path = QgsProviderRegistry.instance().decodeUri(provider, uri).get("path") or ""
    return Input(name, path, provider, uri)


def _parts(layer: QgsVectorLayer, context: QgsProcessingContext) -> tuple[Input, ...]:
    layers = [
        QgsProcessingUtils.mapLayerFromString(item.layerId(), context, False)
        for item in layer.dependencies()
    ]
    layers += [join.joinLayer() for join in layer.vectorJoins()]
    embedded = []
    if layer.providerType() == "virtual":
        sources = QgsVirtualLayerDefinition.fromUrl(QUrl(layer.source())).sourceLayers()
        embedded = [_located(item.name(), item.provider(), item.source()) for item in sources]
    return (*(_named(item) for item in layers if item is not None), *embedded)


def open_dataset(path: str) -> Any:
    """GDAL's dataset, or None."""
    with quiet_gdal(), suppress(RuntimeError):
        return gdal.OpenEx(path)
    return None


def open_raster_layer(found: Input) -> QgsRasterLayer | None:
    """A layer for the calling thread alone; None if QGIS cannot open the file."""
    if found.crs is None:
        dataset = open_dataset(found.path)
        if variables := dataset and dataset.GetSubDatasets():
            raise HaritaError(
                "“{file}” holds several rasters: {names}. Load one of them as a layer, and choose "
                "that.",
                file=os.path.basename(found.path),
                names=", ".join(source.rpartition(":")[2] for source, _ in variables),
            )
        return None
    options = QgsRasterLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    with quiet_gdal():
        layer = QgsRasterLayer(found.uri, found.name, found.provider, options)
    if not layer.isValid():
        return None
    layer.setCrs(found.crs)
    for band, ranges in enumerate(found.no_data, 1):
        layer.dataProvider().setUserNoDataValue(band, ranges)
    return layer
