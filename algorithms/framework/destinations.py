"""Refuses outputs that would overwrite an input or each other, which QGIS lets them do."""

from __future__ import annotations

import os
import re
from pathlib import PurePath
from typing import NamedTuple

from qgis.core import QgsMapLayer, QgsProcessingUtils, QgsProviderRegistry

from ...core.errors import HaritaError
from .run import Run

_TABLE_IN_FILE = re.compile(r"""ogr:dbname='(.*)' +table="([^"]*)\"""")


class _Place(NamedTuple):
    parameter: str
    path: str
    #: Empty for an output that replaces the whole file.
    table: str


def check_destinations(run: Run) -> None:
    definitions = run.algorithm.parameterDefinitions()
    outputs = [_output(run, item.name()) for item in definitions if item.isDestination()]
    if not any(outputs):
        return
    taken = [
        _input(run, item.name()) for item in definitions if item.type() in ("source", "raster")
    ]
    for new in filter(None, outputs):
        for old in filter(None, taken):
            if new.path == old.path and (new.table == old.table or "" in (new.table, old.table)):
                raise HaritaError(
                    "{output} would overwrite {other}. Choose another file for it.",
                    output=run.label(new.parameter),
                    other=run.label(old.parameter),
                )
        taken.append(new)


def _place(parameter: str, path: str, table: str) -> _Place:
    return _Place(parameter, os.path.normcase(os.path.realpath(path)), table.lower())


def _output(run: Run, name: str) -> _Place | None:
    value = str(run.value(name) or "")
    if match := _TABLE_IN_FILE.match(value):
        return _place(name, *match.groups())
    is_file = PurePath(value).suffix and not re.match(r"\w\w+:", value)
    return _place(name, value, "") if is_file else None


def _input(run: Run, name: str) -> _Place | None:
    layer = run.value(name)
    if isinstance(layer, str) and layer:
        layer = QgsProcessingUtils.mapLayerFromString(layer, run.context)
    if not isinstance(layer, QgsMapLayer):
        return None
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if not parts.get("path"):
        return None
    return _place(name, parts["path"], str(parts.get("layerName") or PurePath(parts["path"]).stem))
