"""The origin and the vertex, which both algorithms for conformal maps ask for."""

from __future__ import annotations

import math
from typing import Any

from ...core.errors import HaritaError
from ..common.i18n import tr
from ..framework import parameters
from ..framework.run import Run


def precise(number: Any) -> Any:
    """The dialog's box would round to six decimals, which moves a national grid by decimetres."""
    number.setMetadata({"widget_wrapper": {"decimals": 12}})
    return number


def origin_parameters() -> list[Any]:
    latitude = parameters.number("ORIGIN_LAT", tr("Latitude of the origin (degrees)"), (-90, 90))
    longitude = parameters.number(
        "ORIGIN_LON", tr("Longitude of the origin (degrees)"), (-180, 360)
    )
    return [precise(latitude), precise(longitude)]


def vertex_parameters() -> list[Any]:
    latitude = parameters.number(
        "VERTEX_LAT", tr("Latitude of the vertex (degrees)"), (-90, 90), None, True
    )
    longitude = parameters.number(
        "VERTEX_LON", tr("Longitude of the vertex (degrees)"), (-180, 360), None, True
    )
    return [
        parameters.hinted(
            latitude,
            tr(
                "The point whose geodesics are drawn straight; empty for the nearer pole. The "
                "oblique Mercator projection uses only its direction from the origin."
            ),
        ),
        parameters.hinted(longitude, tr("Empty for the origin's meridian.")),
    ]


def read_origin(run: Run) -> tuple[float, float]:
    """Longitude and latitude in radians."""
    for name in ("ORIGIN_LAT", "ORIGIN_LON"):
        if not run.given(name):
            raise HaritaError("{parameter} needs a value.", parameter=run.label(name))
    lon, lat = run.number("ORIGIN_LON"), run.number("ORIGIN_LAT")
    return math.radians(lon), math.radians(lat)


def read_vertex(run: Run) -> tuple[float, float] | None:
    """Longitude and latitude in radians, or None if the user left them empty."""
    lon = run.optional_number("VERTEX_LON")
    lat = run.optional_number("VERTEX_LAT")
    if lat is not None:
        return read_origin(run)[0] if lon is None else math.radians(lon), math.radians(lat)
    if lon is not None:
        raise HaritaError(
            "{longitude} is given, so {latitude} needs a value too.",
            longitude=run.label("VERTEX_LON"),
            latitude=run.label("VERTEX_LAT"),
        )
    return None
