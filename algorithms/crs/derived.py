"""Real CRSs for projections that PROJ lacks, as chains of operations that it has.

The chain is the deriving conversion of a WKT2 ``DERIVEDPROJCRS``, which needs no plugin to work.
A plain ``PROJCRS`` would be stored in a GeoPackage as WKT1, and come back broken.
"""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsCoordinateReferenceSystem

from ...core.errors import HaritaError
from .parts import wkt

_METRE = 'LENGTHUNIT["metre",1]'

#: A fixed text, so that a CRS on WGS 84 is the same under every version of PROJ.
WGS84_BASE = (
    'BASEGEOGCRS["WGS 84",DATUM["World Geodetic System 1984",'
    f'ELLIPSOID["WGS 84",6378137,298.257223563,{_METRE}]],'
    'PRIMEM["Greenwich",0,ANGLEUNIT["degree",0.0174532925199433]],ID["EPSG",4326]]'
)


def base_of(geographic: QgsCoordinateReferenceSystem) -> str:
    """The ``BASEGEOGCRS`` node for a CRS in degrees from Greenwich."""
    text = wkt(geographic)
    head = text[text.index("GEOGCRS[") : text.index(",CS[")]
    authority, _, code = geographic.authid().partition(":")
    return f'BASE{head},ID["EPSG",{code}]]' if authority == "EPSG" else f"BASE{head}]"


def derived_crs(
    name: str,
    projection: str,
    steps: Sequence[str],
    base: str = WGS84_BASE,
    bounds: tuple[float, float, float, float] = (-90, -180, 90, 180),
) -> QgsCoordinateReferenceSystem:
    """A CRS in metres: a PROJ ``projection`` of the base, then pipeline ``steps``.

    The projection must be PROJ-based too: EPSG's methods differ between versions of PROJ.
    ``bounds`` are south, west, north and east.
    """
    method = 'METHOD["PROJ-based operation method: {}"]'.format
    chain = " +step ".join(["+proj=pipeline", *steps])
    box = ",".join(f"{value:g}" for value in bounds)
    crs = QgsCoordinateReferenceSystem.fromWkt(
        f'DERIVEDPROJCRS["{name}",'
        f'BASEPROJCRS["{name}, first step",{base},CONVERSION["First step",{method(projection)}]],'
        f'DERIVINGCONVERSION["{name}",{method(chain)}],'
        f'CS[Cartesian,2],AXIS["(E)",east,ORDER[1],{_METRE}],AXIS["(N)",north,ORDER[2],{_METRE}],'
        f'USAGE[SCOPE["Mapping"],AREA["Range of the projection"],BBOX[{box}]]]'
    )
    if not crs.isValid():
        raise HaritaError("This QGIS cannot build the CRS “{name}”.", name=name)
    return crs
