"""Import coordinates: the list of a treaty or a decree, as points and the lines that join them."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsFeature,
    QgsGeometry,
    QgsPoint,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.arrays import Array
from ...core.errors import HaritaError
from ...core.legs import LEAST_TOLERANCE
from ...core.units import NAUTICAL_MILE
from ..common.i18n import tr
from ..crs.parts import describe, ellipsoid_of, geographic_crs, is_geographic, wgs84
from ..framework import parameters as p
from ..framework import styles
from ..framework.base import HaritaAlgorithm
from ..framework.run import Run
from ..tables.axes import HEMISPHERE, MINUTES, SECONDS
from ..tables.cells import append_cells
from ..tables.columns import unit_names
from ..tables.names import find_column
from .crs_parameter import crs_parameter, read_crs
from .listed_lines import ListedLine
from .listing import Listing

#: Degrees, about 1 cm, by which the two ends of a parallel may differ through rounding.
_SAME_LATITUDE = 1e-7
_POINT_NAMES = ("point", "id", "no", "number", "nokta", "name", "station", "ad")
_COLOR = "#0b5394"


class ImportCoordinates(HaritaAlgorithm):
    ID = "importcoordinates"
    GROUP = "latitudes"
    MANUAL = "coordinates.md"

    def displayName(self) -> str:
        return tr("Import coordinates")

    def shortDescription(self) -> str:
        return tr("Turns a list of coordinates into points, joined by geodesics or loxodromes.")

    def tags(self) -> list[str]:
        return tr(
            "import,coordinates,list,table,csv,dms,treaty,decree,baseline,geodesic,loxodrome,rhumb"
        ).split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Reads the list of coordinates of a treaty or a baseline decree, from a text file "
                "or a spreadsheet, in any spelling of angles. Degrees, minutes, seconds and the "
                "hemisphere may have columns of their own, and a heading such as “Longitude West” "
                "gives the hemisphere. The log says which columns were used."
            ),
            tr(
                "Each point gains the length of the leg to the next one (leg_m, leg_nm) and its "
                "azimuth. The lines follow geodesics or loxodromes on the ellipsoid of the datum, "
                "with enough vertices for other tools to measure from, and are cut at ±180°."
            ),
            tr(
                "A row without a readable position is rejected, and its line is broken there. No "
                "datum is shifted: choose the one that the list names."
            ),
        ]

    def define_parameters(self) -> list[Any]:
        def field(name: str, label: str) -> Any:
            return p.field(name, label, "INPUT", optional=True)

        def sign(name: str, label: str, positive: str, negative: str) -> Any:
            options = [tr("As the heading says, or else north and east"), positive, negative]
            hint = tr("For values with no sign or letter, and those with the letter O.")
            return p.hinted(p.choice(name, label, options), hint)

        by_name = tr("Leave it empty to find the field by its name.")
        parts = {
            f"LAT_{MINUTES}": tr("Field of the latitude's minutes"),
            f"LAT_{SECONDS}": tr("Field of the latitude's seconds"),
            f"LAT_{HEMISPHERE}": tr("Field of the latitude's hemisphere"),
            f"LON_{MINUTES}": tr("Field of the longitude's minutes"),
            f"LON_{SECONDS}": tr("Field of the longitude's seconds"),
            f"LON_{HEMISPHERE}": tr("Field of the longitude's hemisphere"),
        }
        tolerance = p.number("TOLERANCE", tr("Tolerance (m)"), (LEAST_TOLERANCE, 100_000), 1)
        return [
            p.source("INPUT", tr("List of coordinates"), p.TABLE),
            p.hinted(field("LAT_FIELD", tr("Latitude field")), by_name),
            p.hinted(field("LON_FIELD", tr("Longitude field")), by_name),
            p.hinted(
                p.choice("ANGLE_UNIT", tr("Unit of the coordinates"), unit_names()),
                tr("The unit of plain numbers. Text with a degree sign is read as degrees."),
            ),
            crs_parameter(tr("Datum of the list"), "EPSG:4326"),
            sign("LAT_SIGN", tr("Hemisphere of the latitudes"), tr("North"), tr("South")),
            sign("LON_SIGN", tr("Hemisphere of the longitudes"), tr("East"), tr("West")),
            p.hinted(
                field("GROUP_FIELD", tr("Field that names the line")),
                tr("Each value makes one line, in the order of the rows."),
            ),
            p.choice("LINE_TYPE", tr("Legs"), [tr("Geodesics"), tr("Loxodromes (rhumb lines)")]),
            p.hinted(
                field("LINE_TYPE_FIELD", tr("Field with the type of each leg")),
                tr(
                    "Of the leg that starts at the row: geodesic, loxodrome, rhumb, parallel, or "
                    "none for a break."
                ),
            ),
            p.boolean("CLOSE", tr("Join each line's last point to its first")),
            p.advanced(
                p.hinted(tolerance, tr("The largest gap between a line and its true legs."))
            ),
            *(p.advanced(p.hinted(field(*item), by_name)) for item in parts.items()),
            p.sink("OUTPUT", tr("Points"), p.POINTS),
            p.sink("LINES", tr("Lines"), p.LINES, optional=True, created=True),
            p.rejected(p.TABLE),
        ]

    def execute(self, run: Run) -> None:
        source, crs = run.source("INPUT"), _datum(run)
        listing = Listing(run, source)
        lengths, azimuths = _join(run, listing, crs)
        added = [("leg_m", float), ("leg_nm", float), ("azimuth", float)]
        label = find_column(source.fields.names(), _POINT_NAMES)
        style = partial(_style_points, "" if label is None else source.fields[label].name())
        sink = run.sink("OUTPUT", added, QgsWkbTypes.Type.Point, crs, source, style)
        rejects = run.rejects(source)
        lon, lat, _ = listing.positions
        table = np.column_stack([lengths, lengths / NAUTICAL_MILE, azimuths])
        rows = iter(range(len(lon)))
        for batch in source.batches(0.7, 1.0):
            kept: dict[int, QgsFeature] = {}
            for feature, row in zip(batch, rows):
                if row in listing.reasons:
                    rejects.add(feature, listing.reasons[row])
                else:
                    feature.setGeometry(QgsGeometry(QgsPoint(lon[row], lat[row])))
                    kept[row] = feature
            features, values = list(kept.values()), table[list(kept)].T
            columns = np.where(np.isnan(values), np.array(None), values).tolist()
            append_cells(features, source.fields.count(), columns)
            sink.add_features(features)
        if rejects.count:
            run.warn(tr("No leg leads to or from a rejected row, so lines are broken there."))


def _datum(run: Run) -> QgsCoordinateReferenceSystem:
    crs = read_crs(run)
    if crs is None:
        return wgs84()
    datum = geographic_crs(crs)
    if datum != crs:
        if is_geographic(crs):
            raise HaritaError(
                "{crs} does not count degrees from Greenwich. If the list does, choose {datum}.",
                crs=describe(crs),
                datum=describe(datum),
            )
        text = tr("{crs} is not geographic. The list is read as degrees on its datum, {datum}.")
        run.warn(text.format(crs=describe(crs), datum=describe(datum)))
    return datum


def _join(run: Run, listing: Listing, crs: QgsCoordinateReferenceSystem) -> Array:
    """Writes the lines, and returns the length and the azimuth of the leg from each row."""
    ellipsoid, close, tolerance = ellipsoid_of(crs), run.boolean("CLOSE"), run.number("TOLERANCE")
    run.info(tr("Ellipsoid: {name}").format(name=ellipsoid.name))
    added = [("line", str), ("legs", int), ("length_m", float), ("length_nm", float)]
    sink = run.sink("LINES", added, QgsWkbTypes.Type.MultiLineString, crs, style=_style_lines)
    measures = np.full((2, len(listing.ids)), np.nan)
    for done, (name, rows) in enumerate(listing.groups.items()):
        run.progress(0.3 + 0.4 * done / len(listing.groups))
        line = ListedLine(listing.positions, rows, close, ellipsoid)
        measures[:, line.starts] = line.lengths, line.azimuths
        for row in line.starts[line.slants > _SAME_LATITUDE].tolist():
            text = tr(
                "Feature {id}: the next point is on another parallel; a loxodrome joins them."
            )
            run.warn_capped(tr("Parallels that slant"), text.format(id=listing.ids[row]))
        if not sink:
            continue
        try:
            length = np.nansum(line.lengths)
            if not length:
                raise HaritaError("It has no leg.")
            values = name or None, np.isfinite(line.lengths).sum(), length, length / NAUTICAL_MILE
            sink.add(values, line.geometry(run, tolerance))
        except HaritaError as error:
            text = tr("The line from feature {id} is left out. {cause}")
            run.warn_capped(
                tr("Lines left out"), text.format(id=listing.ids[rows[0]], cause=tr(error))
            )
    return measures


def _style_points(name: str, layer: QgsVectorLayer) -> None:
    styles.set_symbol(layer, styles.marker(_COLOR, 2.2))
    if name in layer.fields().names():
        styles.set_labels(layer, QgsExpression.quotedColumnRef(name))


def _style_lines(layer: QgsVectorLayer) -> None:
    styles.set_symbol(layer, styles.line(_COLOR, 0.5))
