"""What lies under a layer's CRS: its ellipsoid, its longitudes and latitudes."""

from __future__ import annotations

import json
import math
from contextlib import suppress
from functools import lru_cache
from typing import Any

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ...core.ellipsoid import ELLIPSOIDS, WGS84, Ellipsoid
from ...core.errors import HaritaError

#: A part of a CRS in PROJJSON.
Node = dict[str, Any]


def wgs84() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:4326")


def wkt(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)


def reference_of(crs: QgsCoordinateReferenceSystem) -> osr.SpatialReference:
    """GDAL's form of a CRS; empty if the CRS is invalid."""
    return _reference(wkt(crs))


def derivation(crs: QgsCoordinateReferenceSystem) -> list[Node]:
    """The horizontal CRS, then its base, and so on down to the one that has the datum.

    An invalid CRS has one empty node.
    """
    return _derivation(_projjson(wkt(crs)))


def describe(crs: QgsCoordinateReferenceSystem) -> str:
    """The CRS's name and code, for messages."""
    name = crs.description() or derivation(crs)[0].get("name", "")
    return f"{name} ({crs.authid()})" if crs.authid() else name


def is_geographic(crs: QgsCoordinateReferenceSystem) -> bool:
    """Unlike QGIS's own test, this sees through a datum shift that is bound to the CRS."""
    return derivation(crs)[0].get("coordinate_system", {}).get("subtype") == "ellipsoidal"


def is_geocentric(crs: QgsCoordinateReferenceSystem) -> bool:
    top = derivation(crs)[0]
    return top.get("type") == "GeodeticCRS" and top["coordinate_system"]["subtype"] == "Cartesian"


def ellipsoid_of(crs: QgsCoordinateReferenceSystem) -> Ellipsoid:
    """The ellipsoid of a CRS; WGS 84 if it has none."""
    node = _datum(derivation(crs)[-1]).get("ellipsoid")
    if node is None:
        return WGS84
    reference = reference_of(crs)
    axis, inverse = reference.GetSemiMajor(), reference.GetInvFlattening()
    flattening = 1 / inverse if inverse else 0.0
    for known in ELLIPSOIDS:
        if abs(known.semimajor_axis - axis) < 1e-6 and abs(known.flattening - flattening) < 1e-14:
            return known
    return Ellipsoid(node["name"], axis, flattening)


def geographic_crs(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """Degrees from Greenwich on the datum of a valid CRS."""
    base = derivation(crs)[-1]
    if "ellipsoid" not in _datum(base):
        raise HaritaError("The CRS {crs} is not tied to the Earth.", crs=describe(crs))
    if _is_plain(crs):
        return crs
    found = _unprojected(crs)
    if not _is_plain(found) and " (" in base["name"]:
        # "NTF (Paris)" counts gon from Paris; its sibling "NTF" has the same datum in degrees.
        found = QgsCoordinateReferenceSystem(_code_by_name(base["name"].partition(" (")[0]))
    ellipsoid = ellipsoid_of(crs)
    if _is_plain(found) and math.isclose(
        ellipsoid_of(found).semiminor_axis, ellipsoid.semiminor_axis
    ):
        return found
    shift = [word for word in crs.toProj().split() if word.startswith(("+towgs84=", "+nadgrids="))]
    axes = f"+a={ellipsoid.semimajor_axis!r} +b={ellipsoid.semiminor_axis!r}"
    return QgsCoordinateReferenceSystem.fromProj(" ".join(["+proj=longlat", axes, *shift]))


def _is_plain(crs: QgsCoordinateReferenceSystem) -> bool:
    """Whether a CRS counts degrees from Greenwich and from the true equator."""
    top, *bases = derivation(crs)
    if bases or not is_geographic(crs) or _datum(top).get("prime_meridian", {}).get("longitude"):
        return False
    return math.isclose(reference_of(crs).GetAngularUnits(), math.pi / 180)


def _unprojected(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """The geographic CRS at the bottom of ``crs``, with any datum shift that is bound to it."""
    whole = _projjson(wkt(crs))
    horizontal = whole.get("components", [whole])[0]
    node = {"type": "GeographicCRS", **_derivation(whole)[-1]}
    if "source_crs" in horizontal:
        node = {**horizontal, "source_crs": node}
    geographic = _reference(json.dumps(node)).CloneGeogCS()
    text = geographic.ExportToWkt(["FORMAT=WKT2_2018", "MULTILINE=NO"]) if geographic else ""
    return QgsCoordinateReferenceSystem.fromWkt(text)


def _derivation(node: Node) -> list[Node]:
    if inner := node.get("source_crs") or node.get("components", [None])[0]:
        return _derivation(inner)
    return [node, *_derivation(node["base_crs"])] if "base_crs" in node else [node]


def _datum(node: Node) -> Node:
    return node.get("datum") or node.get("datum_ensemble") or {}


def _reference(definition: str) -> osr.SpatialReference:
    reference = osr.SpatialReference()
    if definition:
        with suppress(RuntimeError):
            reference.SetFromUserInput(definition)
    return reference


@lru_cache(maxsize=64)
def _projjson(text: str) -> Node:
    reference = _reference(text)
    return json.loads(reference.ExportToPROJJSON()) if reference.GetName() is not None else {}


@lru_cache(maxsize=64)
def _code_by_name(name: str) -> str:
    for entry in osr.GetCRSInfoListFromDatabase("EPSG"):
        if entry.name == name and entry.type == osr.OSR_CRS_TYPE_GEOGRAPHIC_2D:
            return f"EPSG:{entry.code}"
    return ""
