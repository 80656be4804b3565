"""What lies under a layer's CRS: its ellipsoid, its longitudes and latitudes."""

from __future__ import annotations

import math
import re

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ...core.ellipsoid import ELLIPSOIDS, WGS84, Ellipsoid
from ...core.errors import HaritaError

_ELLIPSOID = re.compile(
    r'ELLIPSOID\["((?:[^"]|"")*)",([^,]+),([^,\]]+)(?:,LENGTHUNIT\["[^"]*",([^,\]]+))?'
)


def wgs84() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:4326")


def wkt(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)


def describe(crs: QgsCoordinateReferenceSystem) -> str:
    """The CRS's name and code, for messages."""
    name = crs.description() or wkt(crs).partition('"')[2].partition('"')[0]
    return f"{name} ({crs.authid()})" if crs.authid() else name


def is_geographic(crs: QgsCoordinateReferenceSystem) -> bool:
    """Unlike QGIS's own test, this sees through a datum shift that is bound to the CRS."""
    return bool(re.match(r"((BOUNDCRS\[SOURCECRS|COMPOUNDCRS)\[(\"[^\"]*\",)?)*GEOGCRS", wkt(crs)))


def is_geocentric(crs: QgsCoordinateReferenceSystem) -> bool:
    return "CS[Cartesian,3]" in wkt(crs) and "PROJCRS[" not in wkt(crs)


def ellipsoid_of(crs: QgsCoordinateReferenceSystem) -> Ellipsoid:
    """The ellipsoid of a CRS; WGS 84 if it has none."""
    match = _ELLIPSOID.search(wkt(crs)) if crs.isValid() else None
    if match is None:
        return WGS84
    axis = float(match[2]) * float(match[4] or 1)
    flattening = 1 / float(match[3]) if float(match[3]) else 0.0
    for known in ELLIPSOIDS:
        if abs(known.semimajor_axis - axis) < 1e-6 and abs(known.flattening - flattening) < 1e-14:
            return known
    return Ellipsoid(match[1], axis, flattening)


def geographic_crs(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """Degrees from Greenwich on the datum of a valid CRS."""
    text = wkt(crs)
    if "ELLIPSOID[" not in text:
        raise HaritaError("The CRS {crs} is not tied to the Earth.", crs=describe(crs))
    if is_geographic(crs) and "DERIVINGCONVERSION" not in text and _is_plain(text):
        return crs
    base = re.search(r'(?:BASEGEOGCRS|GEOGCRS|GEODCRS)\["([^"]*)"', text)
    name = base[1] if base else ""
    # "NTF (Paris)" counts gon from Paris; its sibling "NTF" has the same datum in degrees.
    candidates = [_base_wkt(text)]
    if " (" in name and not _is_plain(candidates[0]):
        candidates.append(_wkt_by_name(name.partition(" (")[0]))
    ellipsoid = ellipsoid_of(crs)
    for candidate in candidates:
        found = QgsCoordinateReferenceSystem.fromWkt(candidate)
        if (
            is_geographic(found)
            and _is_plain(candidate)
            and math.isclose(ellipsoid_of(found).semiminor_axis, ellipsoid.semiminor_axis)
        ):
            return found
    shift = " ".join(re.findall(r"\+(?:towgs84|nadgrids)=\S+", crs.toProj()))
    return QgsCoordinateReferenceSystem.fromProj(
        f"+proj=longlat +a={ellipsoid.semimajor_axis!r} +b={ellipsoid.semiminor_axis!r} {shift}"
    )


def _is_plain(text: str) -> bool:
    """Whether a geographic CRS counts degrees from Greenwich."""
    meridian = re.search(r'PRIMEM\["[^"]*",([^,\]]+)', text)
    units = re.findall(r'ANGLEUNIT\["[^"]*",([^,\]]+)', text.partition("ABRIDGED")[0])
    in_degrees = all(math.isclose(float(unit), math.pi / 180) for unit in units)
    return in_degrees and (meridian is None or float(meridian[1]) == 0)


def _base_wkt(text: str) -> str:
    if text.startswith("DERIVEDPROJCRS"):
        # Older PROJ cannot extract it, so the base's own text is completed with axes.
        base = text[text.index("BASEGEOGCRS") + len("BASE") : text.index(",CONVERSION[")]
        body = re.sub(r",ID\[[^\]]*\]$", "", base[:-1])
        degree = 'ANGLEUNIT["degree",0.0174532925199433]'
        axes = f'CS[ellipsoidal,2],AXIS["latitude",north],AXIS["longitude",east],{degree}'
        return f"{body},{axes}{base[len(body) :]}"
    reference = osr.SpatialReference()
    try:
        reference.ImportFromWkt(text)
        return _export(reference.CloneGeogCS())
    except RuntimeError:
        return ""


def _wkt_by_name(name: str) -> str:
    for entry in osr.GetCRSInfoListFromDatabase("EPSG"):
        if entry.name == name and entry.type == osr.OSR_CRS_TYPE_GEOGRAPHIC_2D:
            return wkt(QgsCoordinateReferenceSystem(f"EPSG:{entry.code}"))
    return ""


def _export(reference: osr.SpatialReference | None) -> str:
    return reference.ExportToWkt(["FORMAT=WKT2_2018", "MULTILINE=NO"]) if reference else ""
