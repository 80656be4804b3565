"""What the formats of outputs cannot hold."""

from __future__ import annotations

from pathlib import PurePath

from qgis.core import QgsCoordinateReferenceSystem

from ..common.i18n import tr
from ..crs.parts import wkt
from .run import Run

_FORMATS_THAT_KEEP_IT = ("", ".gpkg", ".fgb", ".tif", ".tiff")


def warn_if_format_loses_crs(run: Run, output: str, crs: QgsCoordinateReferenceSystem) -> None:
    """Call it once the output is open."""
    destination = str(run.results.get(output, ""))
    if not wkt(crs).startswith("DERIVEDPROJCRS") or ".gpkg" in destination.lower():
        return
    path = PurePath(destination.partition("|")[0])
    in_memory = run.context.temporaryLayerStore().mapLayer(destination) is not None
    if not in_memory and path.suffix.lower() not in _FORMATS_THAT_KEEP_IT:
        text = tr(
            "The format of {file} cannot hold this CRS: the file will open with no CRS or a wrong "
            "one. Write a GeoPackage (.gpkg) instead."
        )
        run.warn(text.format(file=path.name))
