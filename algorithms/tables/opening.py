"""Opens a vector input as what its algorithm needs."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum
from pathlib import Path

from qgis.core import QgsCoordinateTransformContext, QgsFeature

from ...core.errors import HaritaError
from ..common.log import Log
from .contents import Contents
from .coordinates import placed_by_degrees
from .inputs import Input
from .loaded import read_as_chosen
from .names import LATITUDE, LONGITUDE
from .sheet_points import SHEET_X, SHEET_Y, placed_on_sheet


class Need(Enum):
    """The geometry that an input must have."""

    NONE = "none"
    #: Lines or polygons, which a list of coordinates is not.
    DRAWN = "drawn"
    ANY = "any"
    POINTS = "points"
    #: In the coordinates of a map sheet.
    ON_SHEET = "sheet"


def read_input(log: Log, found: Input, need: Need, wanted: Sequence[str]) -> Contents:
    """``wanted`` are the names of the fields that the algorithm will look for."""
    if found.choices is not None:
        names = [
            *wanted,
            *LATITUDE,
            *LONGITUDE,
            *((*SHEET_X, *SHEET_Y) if need == Need.ON_SHEET else ()),
        ]
        return read_as_chosen(log, Path(found.path), names, found.choices, found.contents)
    if found.contents is None:
        raise HaritaError("“{file}” is neither a vector layer nor a table.", file=found.path)
    return found.contents


def with_geometry(
    log: Log,
    found: Input,
    contents: Contents,
    need: Need,
    wanted: Sequence[str],
    context: QgsCoordinateTransformContext,
) -> Contents:
    if contents.is_spatial or need == Need.NONE:
        if (
            need == Need.POINTS
            and contents.size
            and not any(map(QgsFeature.hasGeometry, contents.read()))
        ):
            raise HaritaError("No feature of “{layer}” has a geometry.", layer=found.name)
        return contents
    if need == Need.DRAWN:
        raise HaritaError("No feature of “{layer}” has a geometry.", layer=found.name)
    if need == Need.ON_SHEET:
        return placed_on_sheet(log, found.name, contents, found.path, context)
    return placed_by_degrees(log, found.name, contents, wanted)
