"""reprojectworldraster beside gdalwarp: time, and how much of the map each of them fills."""

from __future__ import annotations

import tempfile
from functools import partial

import numpy as np
from osgeo import gdal

import harness

_MERIDIAN = 150
_PROJECTIONS = (2, 11, 8, 6, 16)


def picture(path: str, width: int) -> None:
    """The sample scan, enlarged and labelled as the whole Earth in degrees."""
    scan = str(harness.ROOT / "resources" / "samples" / "scan.png")
    place = f"-outsize {width} {width // 2} -a_srs EPSG:4326 -a_ullr -180 90 180 -90"
    gdal.Translate(path, scan, options=f"{place} -expand rgb -co TILED=YES")


def filled_area(path: str) -> float:
    image = gdal.Open(path)
    alpha = np.frombuffer(image.GetRasterBand(image.RasterCount).ReadRaster(), np.uint8)
    _, width, _, _, _, height = image.GetGeoTransform()
    return float(np.count_nonzero(alpha) * width * -height)


def warp(source: str, output: str, index: int) -> None:
    parameters = {"PROJECTION": index, "CENTRAL_MERIDIAN": _MERIDIAN}
    harness.run("harita:reprojectworldraster", INPUT=source, OUTPUT=output, **parameters)


def main(folder: str) -> None:
    from harita.algorithms.crs import catalog
    from harita.algorithms.crs.parts import wkt
    from harita.core.projections import graticule
    from harita.core.projections.world import EARTH_RADIUS

    source, ours, theirs = (f"{folder}/{name}.tif" for name in "abc")
    picture(source, 2400)

    def gdalwarp(index: int, threshold: float) -> None:
        size = gdal.Open(ours).GetGeoTransform()[1]
        options = f"-overwrite -r bilinear -dstalpha -tr {size} {size} -et {threshold}"
        options += " -co COMPRESS=DEFLATE -co ZLEVEL=3 -co TILED=YES"
        crs = wkt(catalog.world_crs(index, _MERIDIAN))
        gdal.Warp(theirs, source, options=[*options.split(), "-t_srs", crs])

    rows = []
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    for index in _PROJECTIONS:
        jobs = (
            partial(warp, source, ours, index),
            *(partial(gdalwarp, index, t) for t in (0, 0.125)),
        )
        own, exact, rough = harness.best_times(*jobs, repeats=1)
        x, y = catalog.world_projection(index).forward(*graticule.outline().T)
        area = EARTH_RADIUS**2 * (x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2
        shares = (f"{filled_area(path) / area:.1%}" for path in (ours, theirs))
        ratios = (f"{own / other:.2f}" for other in (exact, rough))
        rows.append([catalog.projection_names()[index], f"{own:.1f}", *ratios, *shares])
    header = ["Projection", "Harita (s)", "Ratio to gdalwarp -et 0", "Ratio to gdalwarp"]
    harness.print_table([*header, "Filled by Harita", "Filled by gdalwarp"], rows)


if __name__ == "__main__":
    harness.start_qgis()
    with tempfile.TemporaryDirectory() as scratch:
        main(scratch)
    harness.finish()
