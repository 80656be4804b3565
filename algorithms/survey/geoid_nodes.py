"""A geoid grid as a file gives it, whatever the format."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable, NamedTuple

from ...core.arrays import Array
from ..common.i18n import tr
from ..common.log import Log

#: The names of a column of geoid heights, the likeliest first.
GEOID_HEIGHT = ("n", "geoid", "geoid height", "undulation", "geoid undulation", "jeoit yüksekliği")

_METRES_PER_UNIT = {
    name: metres
    for names, metres in (
        (("", "m", "metre", "metres", "meter", "meters"), 1.0),
        (("cm", "centimetre", "centimeter"), 0.01),
        (("mm", "millimetre", "millimeter"), 0.001),
        (("ft", "foot", "feet"), 0.3048),
        (("us survey foot", "us-ft", "ftus"), 1200 / 3937),
    )
    for name in names
}


class Nodes(NamedTuple):
    #: From a column, a row, a width and a height to that window's values, with NaN for no data.
    read: Callable[[int, int, int, int], Array]
    width: int
    height: int
    #: GDAL's, with the nodes as the centres of its pixels.
    geotransform: Sequence[float]
    #: The unit of the values, as the file spells it.
    unit: str = ""
    #: The CRS that the file names, such as "EPSG:4258".
    crs: str = ""


def metres_per_unit(log: Log, name: str, unit: str) -> float:
    if unit.strip().lower() not in _METRES_PER_UNIT:
        text = tr("The raster “{layer}” gives its unit as “{unit}”; it is read as metres.")
        log.warn(text.format(layer=name, unit=unit))
    return _METRES_PER_UNIT.get(unit.strip().lower(), 1.0)
