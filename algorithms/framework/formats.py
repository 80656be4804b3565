"""What the formats of outputs cannot hold."""

from __future__ import annotations

from pathlib import PurePath

from qgis.core import QgsCoordinateReferenceSystem

from ..common.i18n import tr
from ..crs.parts import derivation, is_geographic
from .run import Run

_FORMATS_THAT_KEEP_IT = ("", ".gpkg", ".fgb", ".tif", ".tiff")
#: GDAL transforms what it writes to these.
_FORMATS_IN_DEGREES = (".kml", ".kmz", ".geojsonl", ".geojsons")


def warn_if_format_loses_crs(run: Run, output: str, crs: QgsCoordinateReferenceSystem) -> None:
    """Call it once the output is open."""
    destination = str(run.results.get(output, ""))
    path = PurePath(destination.partition("|")[0])
    if run.context.temporaryLayerStore().mapLayer(destination) is not None:
        return
    if any(suffix.lower() in _FORMATS_IN_DEGREES for suffix in path.suffixes):
        if not is_geographic(crs):
            text = tr(
                "The format of {file} holds only WGS 84, so its coordinates are back in degrees. "
                "To keep the projection, write a GeoPackage (.gpkg) instead."
            )
            run.warn(text.format(file=path.name))
    elif (
        derivation(crs)[0].get("type") == "DerivedProjectedCRS"
        and ".gpkg" not in destination.lower()
        and path.suffix.lower() not in _FORMATS_THAT_KEEP_IT
    ):
        text = tr(
            "The format of {file} cannot hold this CRS: the file will open with no CRS or a wrong "
            "one. Write a GeoPackage (.gpkg) instead."
        )
        run.warn(text.format(file=path.name))
