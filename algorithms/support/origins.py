"""Where the pipeline's input coordinates lie on the Earth."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsUnitTypes

from ...core.arrays import Array
from ...core.errors import Message
from ...core.projections.world import PairFunction, wrap_longitude
from .crs import describe, geographic_crs, is_geographic, wkt
from .longitudes import LongEdges
from .run import Run
from .shapes import Shapes

METRES_PER_DEGREE = 111320.0

#: From shapes, their located vertices and some edges, to these with the edges densified.
Refine = Callable[[Shapes, Shapes, Array], Shapes]

# On these maps an x beyond the edge is the next copy of the world, and no mistake.
_PERIODIC = ("merc", "webmerc", "eqc", "cea", "mill", "gall", "cc", "longlat")


@dataclass(frozen=True)
class Origin:
    """How input coordinates become longitude and latitude in degrees."""

    #: Gives NaN where it cannot. None if the coordinates are the wanted degrees already.
    locate: PairFunction | None
    #: Why ``locate`` gave NaN at x, y.
    refusal: Callable[[float, float], Message] | None = None
    #: Set if the coordinates are degrees, whose edges may be meant to cross the antimeridian.
    long_edges: LongEdges | None = None
    #: Whether ``locate`` jumps by 360 degrees somewhere within the map.
    wraps: bool = False
    #: Meridians at which features may have been split.
    seams: tuple[float, ...] = (180.0, 0.0)
    #: From degrees back to the coordinates, to tell which pole a ring encloses.
    place: PairFunction | None = None
    #: About how many metres a unit of the coordinates is.
    unit: float = 1.0
    #: Given shapes, their located vertices and edges: which of these run straight in degrees.
    is_straight: Callable[[Shapes, Shapes, Array], Array] | None = None
    #: For a map that knows its own outline. From shapes and their located vertices to paths in
    #: degrees, with the poles opened, and the features that this may have made invalid.
    trace: Callable[[Shapes, Shapes, Refine], tuple[Shapes, Array]] | None = None


def crs_origin(
    run: Run,
    crs: QgsCoordinateReferenceSystem,
    geographic: QgsCoordinateReferenceSystem,
    long_edges: LongEdges = LongEdges.AUTOMATIC,
) -> Origin:
    """For a layer in ``crs``, whose longitudes and latitudes are wanted in ``geographic``."""
    transform = run.transform(crs, geographic)
    if transform.is_identity:
        return Origin(None, long_edges=long_edges, unit=METRES_PER_DEGREE)

    def refusal(x: float, y: float) -> Message:
        return Message(
            "The position ({x:.10g}, {y:.10g}) lies outside the range of {crs}.",
            x=x,
            y=y,
            crs=describe(crs),
        )

    if is_geographic(crs) and geographic_crs(crs) == crs:

        def shift_datum(longitude: Array, latitude: Array) -> tuple[Array, Array]:
            # Both sides of a seam get one shift, and a pole stays the pole of the map.
            wrapped = (longitude + 180) % 360 - 180
            x, y = transform(wrapped, latitude)
            at_pole = np.abs(latitude) == 90
            shift = np.where(at_pole, 0.0, np.rint(wrap_longitude(x - wrapped) * 2**40) / 2**40)
            return longitude + shift, np.where(at_pole, latitude, y)

        return Origin(shift_datum, refusal, long_edges, unit=METRES_PER_DEGREE)

    back = run.transform(geographic, crs)
    locate = map_locator(crs, transform, back)
    seams = (180.0, float(wrap_longitude(central_meridian_of(crs) + 180)))
    return Origin(locate, refusal, wraps=True, seams=seams, place=back, unit=_metres_per_unit(crs))


def map_locator(
    crs: QgsCoordinateReferenceSystem, transform: PairFunction, back: PairFunction
) -> PairFunction:
    """``transform``, from ``crs`` to degrees, but with NaN for every point off the map."""
    periodic = crs.projectionAcronym() in _PERIODIC or is_geographic(crs)
    unit = _metres_per_unit(crs)

    def locate(x: Array, y: Array) -> tuple[Array, Array]:
        # Several of PROJ's inverses give a plausible position for a point off the map.
        longitude, latitude = transform(x, y)
        again_x, again_y = back(longitude, np.clip(latitude, -90, 90))
        miss_x = 0.0 if periodic else np.minimum(np.abs(again_x - x), np.abs(again_x + x))
        allowed = 1000 / unit + 1e-3 * (np.abs(x) + np.abs(y))
        wrong = (np.hypot(miss_x, again_y - y) > allowed) & (np.abs(latitude) != 90)
        wrong |= np.abs(latitude) > 90 + 1e-7
        latitude = np.where(np.abs(latitude) > 90 - 1e-11, 90 * np.sign(latitude), latitude)
        return np.where(wrong, np.nan, longitude), np.where(wrong, np.nan, latitude)

    return locate


def _metres_per_unit(crs: QgsCoordinateReferenceSystem) -> float:
    metres = QgsUnitTypes.DistanceUnit.DistanceMeters
    return QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), metres)


def central_meridian_of(crs: QgsCoordinateReferenceSystem) -> float:
    """In degrees from the CRS's prime meridian, whatever its unit of angles."""
    pattern = r'(?:lon_0=|"Longitude of natural origin",|PARAMETER\["lon_0",)([-+.\de]+)'
    match = re.search(pattern + r'(?:,\s*ANGLEUNIT\["[^"]*",([^,\]]+))?', wkt(crs))
    if match is None:
        return 0.0
    return float(match[1]) * (round(math.degrees(float(match[2])), 12) if match[2] else 1)
