"""Refuses outputs that would overwrite an input or each other, which QGIS lets them do.

One file has many spellings, so what is compared is the file and the table that will be opened.
"""

from __future__ import annotations

import os
import re
import sys
from itertools import islice
from pathlib import PurePath
from typing import Any, NamedTuple

from qgis.core import QgsDataSourceUri, QgsProcessing, QgsProviderRegistry, QgsVectorFileWriter

from ...core.errors import HaritaError
from ..tables.inputs import Input, open_dataset
from .run import Run

#: A provider's key before the colon. As in QGIS, it has three letters or more, unlike a drive.
_PROVIDER = re.compile(r"(\w{3,}):(.*)", re.DOTALL)
#: Formats in which writing one table leaves the others whole. A workbook is written anew, without
#: its formulas and formats.
_DATABASES = (".gpkg", ".sqlite", ".db", ".gdb")
#: Writing any file of a set replaces the others of the same name.
_FILE_SETS = ((".shp", ".shx", ".dbf"), (".tab", ".dat", ".map", ".id"), (".mif", ".mid"))


class _Place(NamedTuple):
    path: str
    #: Empty for the whole file.
    table: str = ""

    def meets(self, other: _Place) -> bool:
        tables = {self.table.lower(), other.table.lower()}
        return _same_file(self.path, other.path) and (len(tables) == 1 or "" in tables)


def check_destinations(run: Run) -> None:
    """Call it once the run has found its inputs."""
    outputs = {
        item.name(): _written(item, str(run.value(item.name()) or ""))
        for item in run.algorithm.destinationParameterDefinitions()
    }
    taken = []
    # Only a file that exists can be an input, and asking GDAL about the inputs takes time.
    if any(os.path.exists(place.path) for places in outputs.values() for place in places):
        inputs = [(name, item) for name, found in run.inputs.items() for item in found]
        taken = [
            (name, place)
            for name, item in inputs
            for part in (item, *item.parts)
            for place in _read(part)
        ]
    for name, places in outputs.items():
        for other, old in taken:
            if any(map(old.meets, places)):
                raise HaritaError(
                    "{output} would overwrite {other}. Choose another file for it.",
                    output=run.label(name),
                    other=run.label(other),
                )
        taken += [(name, place) for place in places]


def _same_file(first: str, second: str) -> bool:
    if os.path.exists(first) and os.path.exists(second):
        return os.path.samefile(first, second)
    # Of files yet to be made, only the names are known. Windows and macOS ignore their case.
    fold = str.casefold if sys.platform in ("win32", "darwin") else str
    return fold(os.path.realpath(first)) == fold(os.path.realpath(second))


def _written(definition: Any, value: str) -> list[_Place]:
    """What an output replaces."""
    if value in ("", QgsProcessing.TEMPORARY_OUTPUT):
        return []
    if match := _PROVIDER.fullmatch(value):
        if match[1] not in ("ogr", "spatialite"):
            return []
        uri = QgsDataSourceUri(match[2])
        value = uri.database() or match[2]
        if uri.table() and PurePath(value).suffix.lower() in _DATABASES:
            return [_Place(value, uri.table())]
    stem, suffix = os.path.splitext(value)
    paths = [value]
    if not suffix:
        paths.append(f"{value}.{definition.defaultFileExtension()}")
    if definition.type() == "sink":
        paths.append(_with_own_suffix(value))
    for suffixes in _FILE_SETS:
        if suffix.lower() in suffixes:
            paths += [stem + case(item) for item in suffixes for case in (str.lower, str.upper)]
    return [_Place(path) for path in paths]


def _with_own_suffix(path: str) -> str:
    """QGIS takes the format from the suffix, then appends the format's own if that differs."""
    driver = QgsVectorFileWriter.driverForExtension(PurePath(path).suffix) or "GPKG"
    metadata = QgsVectorFileWriter.MetaData()
    QgsVectorFileWriter.driverMetadata(driver, metadata)
    suffixes = tuple(f".{item}" for item in metadata.ext.split())
    return path + suffixes[0] if suffixes and not path.lower().endswith(suffixes) else path


def _read(item: Input) -> list[_Place]:
    """What an input needs: its table, or its file with those that it refers to, as a VRT does."""
    if not os.path.exists(item.path):
        # GDAL's names for a part of a file start with a driver, as GTIFF_DIR:2:a.tif does.
        _, colon, rest = item.path.partition(":")
        return _read(item._replace(path=rest, provider="")) if colon else []
    dataset = open_dataset(item.path)
    if dataset is None:
        return [_Place(item.path)]
    if item.provider and PurePath(item.path).suffix.lower() in _DATABASES:
        return [_Place(item.path, _table(item, dataset))]
    paths = [item.path, *(dataset.GetFileList() or ())]
    for path in islice(paths, 1, None):
        if path.lower().endswith(".vrt") and (inner := open_dataset(path)):
            paths += set(map(os.path.realpath, inner.GetFileList() or ())) - set(paths)
    return [_Place(path) for path in paths]


def _table(item: Input, dataset: Any) -> str:
    """Empty where it is not one known table, as for a query."""
    parts = QgsProviderRegistry.instance().decodeUri(item.provider, item.uri)
    if "select" in str(parts.get("subset") or "").lower():
        return ""
    if parts.get("layerName") or item.provider != "ogr":
        return str(parts.get("layerName") or "")
    layer = dataset.GetLayerByIndex(int(parts.get("layerId") or 0))
    return layer.GetName() if layer else ""
