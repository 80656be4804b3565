"""Tables that are loaded as layers: what their users chose is kept, what QGIS misread is not."""

from __future__ import annotations

import re
import unicodedata
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import parse_qsl

from qgis.core import QgsFeature, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QTime, QUrl

from ...core.errors import HaritaError
from ..common.compat import is_null
from ..common.i18n import tr
from ..common.log import Log
from .contents import Contents
from .coordinates import with_points
from .fields import may_hold_angles, table_contents
from .headers import SAMPLE_ROWS, Settings
from .reader import read_table
from .table import Table, TextTable

_NOT_PLAIN = re.compile("[^0-9A-Za-z]")


class Choices(NamedTuple):
    """What the user of a table has chosen. A path has at most a sheet."""

    settings: Settings = Settings()
    is_delimited_text: bool = False
    #: Whether the layer gives its fields types, or makes geometry of them.
    is_typed: bool = False
    #: The fields of x and y.
    point_fields: tuple[str, ...] = ()
    #: Whether a filter or a selection leaves rows out.
    is_partial: bool = False


def choices_of(layer: QgsVectorLayer, selected_only: bool) -> Choices | None:
    """None for a layer that is no table, or is more than its file: QGIS alone reads those."""
    provider = layer.dataProvider()
    if layer.isModified() or layer.fields().count() != provider.fields().count():
        return None
    is_partial = selected_only or bool(layer.subsetString())
    if layer.providerType() == "delimitedtext":
        return _delimited_text_choices(layer, is_partial)
    if (
        layer.providerType() != "ogr"
        or layer.storageType() not in ("CSV", "XLSX", "XLS", "ODS")
        or "|option:" in layer.source()
        or layer.subsetString().lstrip().lower().startswith("select ")
    ):
        return None
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    sheet = parts.get("layerName") or ""
    if not sheet and (parts.get("layerId") or is_partial):
        # The rows were chosen in the sheet that QGIS shows.
        sheet = int(parts.get("layerId") or 0)
    is_typed = layer.isSpatial() or Path(parts["path"]).with_suffix(".csvt").is_file()
    settings = Settings(sheet=sheet, encoding=provider.encoding())
    return Choices(settings, is_typed=is_typed, is_partial=is_partial)


def _delimited_text_choices(layer: QgsVectorLayer, is_partial: bool) -> Choices | None:
    query = QUrl(layer.source()).query(QUrl.ComponentFormattingOption.FullyEncoded)
    options = dict(parse_qsl(query, keep_blank_values=True))
    separator = options.get("delimiter", ",").replace("\\t", "\t")
    if (
        options.get("type", "csv") != "csv"
        or len(separator) != 1
        or not {options.get("quote", ""), options.get("escape", "")} <= {"", '"'}
        or options.get("skipEmptyFields", "no").lower().startswith("y")
    ):
        return None
    skipped = options.get("skipLines", "")
    settings = Settings(
        encoding=options.get("encoding", "UTF-8"),
        # The comma is what the dialog starts with, and so no choice.
        separator=separator.strip(","),
        skipped_lines=int(skipped) if skipped.isdecimal() else 0,
        has_header=not options.get("useHeader", "yes").lower().startswith("n"),
    )
    point_fields = tuple(
        options[key] for key in ("xField", "yField", "zField", "mField") if options.get(key)
    )
    return Choices(settings, True, True, point_fields, is_partial)


def read_as_chosen(
    log: Log, path: Path, wanted: list[str], choices: Choices, layer: Contents | None
) -> Contents:
    """``layer`` is what QGIS reads in the file, if it is loaded."""
    wanted = [*wanted, *choices.point_fields]
    table = read_table(log, path, choices.settings._replace(wanted=wanted))
    ids = None
    if layer is not None and choices.is_partial:
        ids = {feature.id() for feature in layer.read()}
    contents = table_contents(table, wanted, choices.is_delimited_text, ids)
    if layer is None:
        return contents
    if choices.is_typed and _agree(layer, contents, table, choices.settings.encoding, wanted):
        return layer
    if ids is not None and isinstance(table, TextTable) and not choices.is_delimited_text:
        _check_same_rows(path, layer, contents)
    if not layer.is_spatial:
        return contents._replace(crs=layer.crs)
    axes = list(map(contents.find, choices.point_fields))
    if len(axes) == 2 and min(axes) >= 0:
        return with_points(log, path.name, contents, axes, layer.crs)
    text = tr(
        "QGIS may have misread “{file}”: its layer has {found} rows with the fields {fields}, and "
        "the file has {count} rows. Check the layer's settings."
    )
    fields = ", ".join(layer.fields.names())
    log.warn(text.format(file=path.name, found=layer.size, fields=fields, count=contents.size))
    return layer


def _agree(layer: Contents, read: Contents, table: Table, encoding: str, wanted: list[str]) -> bool:
    """Whether QGIS found the same rows, names and letters. The first rows show its faults."""
    if isinstance(table, TextTable) and table.encoding.differs_from(encoding):
        return False
    names = layer.fields.names()
    places = [read.fields.indexOf(name) for name in names]
    if layer.size != read.size or min(places, default=-1) < 0:
        return False
    angles = [may_hold_angles(name, wanted) for name in names]
    expected = {item.id(): item.attributes() for item in islice(read.read(), SAMPLE_ROWS)}
    return all(
        _same(value, expected[feature.id()][place], is_angle)
        for feature in islice(layer.read(), SAMPLE_ROWS)
        if feature.id() in expected
        for value, place, is_angle in zip(feature.attributes(), places, angles)
    )


def _same(value: Any, cell: Any, is_angle: bool) -> bool:
    if isinstance(value, str):
        return unicodedata.normalize("NFC", value.strip()) == ("" if is_null(cell) else cell)
    if is_angle:
        return is_null(value) == is_null(cell) and not isinstance(value, QTime)
    return True


def _check_same_rows(path: Path, layer: Contents, read: Contents) -> None:
    """GDAL joins the lines after a seconds mark, and its ids then name other rows than ours."""

    def digits_and_letters(feature: QgsFeature) -> str:
        return _NOT_PLAIN.sub(
            "", "".join(item for item in feature.attributes() if type(item) is str)
        )

    shown = {feature.id(): digits_and_letters(feature) for feature in layer.read()}
    # Under a title of one cell, QGIS shows only the first columns.
    if not all(digits_and_letters(row).startswith(shown[row.id()]) for row in read.read()):
        raise HaritaError(
            "QGIS has joined rows of “{file}” at a quotation mark, so its filter or selection "
            "cannot be kept. Use the whole layer, or save the file again from a spreadsheet.",
            file=path.name,
        )
