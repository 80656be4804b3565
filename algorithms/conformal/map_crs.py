"""The CRS of each conformal map: PROJ's own projection if it is the same map, else a chain."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...core.arrays import Array
from ...core.ellipsoid import Ellipsoid
from ...core.errors import HaritaError
from ...core.projections.conformal import ConformalMap
from ...core.projections.conformal_kinds import ConformalKind
from ...core.projections.gauss_sphere import PencilMap
from ...core.projections.meridian_law import MeridianLawMap
from ...core.projections.oblique_conic import ObliqueConic
from ..crs.derived import base_of, derived_crs
from ..crs.parts import ellipsoid_of, geographic_crs, wgs84, wkt
from ..crs.transform import Transform

_DEGREE = 'ANGLEUNIT["degree",0.0174532925199433]'
_METRE = 'LENGTHUNIT["metre",1]'
_UNITY = 'SCALEUNIT["unity",1]'
_EPSG_METHODS = {
    ConformalKind.OBLIQUE_CONIC: ("Lambert Conic Conformal (1SP)", 9801),
    ConformalKind.LAGRANGE: ("Oblique Stereographic", 9809),
    ConformalKind.GAUSS_KRUEGER: ("Transverse Mercator", 9807),
}


def geographic_on(
    ellipsoid: Ellipsoid, crs: QgsCoordinateReferenceSystem
) -> QgsCoordinateReferenceSystem:
    """Degrees on the datum of ``crs`` if it has this ellipsoid, else on a datum with no name.

    PROJ leaves longitudes and latitudes unchanged between such a datum and any other.
    """
    geographic = geographic_crs(crs) if crs.isValid() else wgs84()
    if ellipsoid_of(geographic) == ellipsoid:
        return geographic
    return QgsCoordinateReferenceSystem.fromProj(f"+proj=longlat {_shape(ellipsoid)}")


def conformal_crs(
    kind: ConformalKind, projection: ConformalMap, geographic: QgsCoordinateReferenceSystem
) -> QgsCoordinateReferenceSystem:
    """The CRS of a map that was built as ``kind``, on a geographic CRS with its ellipsoid."""
    lon, lat = _degrees(projection.origin_lon), _degrees(projection.origin_lat)
    name = f"{kind.title} at {_position(lon, lat)}"
    if projection.is_on_grid:
        name += (
            f", scale {projection.scale_factor:.12g}, false origin "
            f"{projection.false_easting:.12g} {projection.false_northing:.12g}"
        )
    place = f"+lat_0={lat!r} +lon_0={lon!r} {_shape(projection.ellipsoid)}"
    base = base_of(geographic)
    grid = [_grid_step(projection)] if projection.is_on_grid else []
    if isinstance(projection, MeridianLawMap):
        crs = derived_crs(name, f"+proj=tmerc {place}", _law_steps(projection) + grid, base)
    elif isinstance(projection, PencilMap) and not (
        kind == ConformalKind.OBLIQUE_CONIC and abs(projection.vertex[1]) == math.pi / 2
    ):
        # PROJ's omerc and somerc are this oblique Mercator only within 90 degrees of longitude.
        name += f", vertex {_position(*map(_degrees, projection.vertex))}"
        first = f"+proj={'stere' if abs(lat) == 90 else 'sterea'} {place}"
        crs = derived_crs(name, first, _pencil_steps(projection) + grid, base)
    else:
        conversion = _epsg_conversion(kind, projection, lon, lat)
        crs = QgsCoordinateReferenceSystem.fromWkt(
            f'PROJCRS["{name}",{base},CONVERSION["{name}",{conversion}],'
            f'CS[Cartesian,2],AXIS["(E)",east,ORDER[1]],AXIS["(N)",north,ORDER[2]],{_METRE}]'
        )
    # Spliced as text: the way through PROJJSON would add ids to what users' files hold.
    _, bound, shift = wkt(geographic).partition("],TARGETCRS[")
    if bound:
        crs = QgsCoordinateReferenceSystem.fromWkt(f"BOUNDCRS[SOURCECRS[{wkt(crs)}{bound}{shift}")
    if not crs.isValid():
        raise HaritaError("This QGIS cannot build the CRS “{name}”.", name=name)
    return crs


def disagreement(projection: ConformalMap, crs: QgsCoordinateReferenceSystem) -> float:
    """The most metres by which a CRS differs from a map, on rings out to 1000 km on the Earth."""
    radii = projection.radius * np.array([[0.001], [0.05], [0.157]])
    plane = (radii * np.exp(1j * (0.1 + np.arange(8) * math.pi / 4))).ravel()
    plane += complex(projection.false_easting, projection.false_northing)
    lon, lat = np.degrees(projection.inverse(plane.real, plane.imag))
    try:
        x, y = Transform(geographic_crs(crs), crs, QgsCoordinateTransformContext())(lon, lat)
    except HaritaError:
        return math.inf
    gaps = np.abs(x + 1j * y - plane)[np.isfinite(lon)]
    return float(np.nan_to_num(gaps, nan=math.inf, posinf=math.inf).max())


def _epsg_conversion(kind: ConformalKind, projection: ConformalMap, lon: float, lat: float) -> str:
    """The WKT of the method and its parameters."""
    method, code = _EPSG_METHODS[kind]
    if kind == ConformalKind.LAGRANGE and abs(lat) == 90:
        method, code = "Polar Stereographic (variant A)", 9810
    parameters = [
        ("Latitude of natural origin", lat, _DEGREE, 8801),
        ("Longitude of natural origin", lon, _DEGREE, 8802),
        ("Scale factor at natural origin", projection.scale_factor, _UNITY, 8805),
        ("False easting", projection.false_easting, _METRE, 8806),
        ("False northing", projection.false_northing, _METRE, 8807),
    ]
    nodes = ('PARAMETER["{}",{!r},{},ID["EPSG",{}]]'.format(*row) for row in parameters)
    return ",".join([f'METHOD["{method}",ID["EPSG",{code}]]', *nodes])


def _grid_step(projection: ConformalMap) -> str:
    scale, east, north = (
        projection.scale_factor,
        projection.false_easting,
        projection.false_northing,
    )
    return f"+proj=affine +s11={scale!r} +s22={scale!r} +xoff={east!r} +yoff={north!r}"


def _law_steps(projection: MeridianLawMap) -> list[str]:
    """From Gauss-Krueger coordinates. Outside ``range`` PROJ fails, as it should."""

    def terms(series: Array) -> str:
        return ",".join(f"{value:.17g},0" for value in series)

    unit = f"+proj=affine +s11={projection.radius!r} +s22={projection.radius!r}"
    return [
        f"+inv {unit}",
        f"+proj=horner +deg={len(projection.law) - 1} +range={1.1 * projection.limit:.3f} "
        f"+fwd_origin=0,0 +inv_origin=0,0 +fwd_c={terms(projection.law)} "
        f"+inv_c={terms(projection.inverse_law)}",
        unit,
    ]


def _pencil_steps(projection: PencilMap) -> list[str]:
    """From Lagrange's map: turn the vertex to the north, and read it as a sphere's north pole."""
    cos, sin = math.cos(projection.vertex_azimuth), math.sin(projection.vertex_azimuth)
    turn = f"+proj=affine +s11={cos!r} +s12={-sin!r} +s21={sin!r} +s22={cos!r}"
    sphere = f"+R={projection.radius!r}"
    lat, method = 0.0, "merc"
    if isinstance(projection, ObliqueConic):
        lat = 90 - math.degrees(projection.vertex_arc)
        method = f"lcc +lat_0={lat!r} +lat_1={lat!r}"
    return [
        turn,
        f"+inv +proj=stere +lat_0={lat!r} {sphere}",
        f"+proj={method} {sphere}",
        f"+inv {turn}",
    ]


def _shape(ellipsoid: Ellipsoid) -> str:
    if not ellipsoid.flattening:
        return f"+R={ellipsoid.semimajor_axis!r}"
    return f"+a={ellipsoid.semimajor_axis!r} +rf={1 / ellipsoid.flattening:.15g}"


def _position(lon: float, lat: float) -> str:
    return f"{abs(lat):.10g}{'NS'[lat < 0]} {abs(lon):.10g}{'EW'[lon < 0]}"


def _degrees(angle: float) -> float:
    """Without the last-bit noise of the way through radians."""
    return round(math.degrees(angle), 12)
