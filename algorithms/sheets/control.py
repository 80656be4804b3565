"""Control points: read from a layer, and written back with their residuals."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsPointXY, QgsProcessingOutputNumber, QgsVectorLayer

from ...core.arrays import Array
from ...core.errors import HaritaError, Message
from ...core.projections.sheet_fit import MOST_POINTS, SheetFit
from ..common.i18n import tr
from ..framework import parameters as p
from ..framework import styles
from ..framework.run import Run
from ..tables.cells import cells
from ..tables.columns import AngleReader
from ..tables.names import LATITUDE, LONGITUDE
from ..tables.points import coordinates
from ..tables.sources import Source

# As a fraction of the radius. Careful tracing is ten times better.
_POOR_FIT = 0.01

#: Of a table of projections, the best first.
RANKING_FIELDS = [
    ("rank", int),
    ("projection", str),
    ("rms", float),
    ("meridian", float),
    ("radius", float),
    ("plausible", bool),
    ("value", int),
]


#: Of the points that ``placesheet`` makes: the values of ``PROJECTION`` and ``FIT`` that they need.
PLACEMENT_FIELDS = [("projection", int), ("fit", int)]


def control_parameters(optional: bool) -> list[Any]:
    fits = [
        tr("Similarity: scale, rotation, shift and mirror"),
        tr("Affine: stretch and shear too"),
    ]
    return [
        p.hinted(
            p.on_sheet(p.source("CONTROL_POINTS", tr("Control points"), p.POINTS, optional)),
            tr(
                "Graticule crossings or known places, marked on the sheet: a point layer, a table "
                "with x and y, or a .points file of the Georeferencer. Six or more, spread over "
                "the map, let a mistyped one be found."
            ),
        ),
        p.field("LON_FIELD", tr("Longitude field"), "CONTROL_POINTS", optional, usual=LONGITUDE),
        p.field("LAT_FIELD", tr("Latitude field"), "CONTROL_POINTS", optional, usual=LATITUDE),
        p.advanced(
            p.hinted(
                p.choice("FIT", tr("Fit"), fits),
                tr("For control points. Choose affine if the paper has shrunk or was stretched."),
            )
        ),
    ]


def meridian_parameter() -> Any:
    return p.hinted(
        p.number(
            "CENTRAL_MERIDIAN",
            tr("Central meridian of the sheet (degrees)"),
            p.MERIDIAN_LIMITS,
            optional=True,
        ),
        tr("If empty, it is fitted to the control points or the coasts."),
    )


def best_output() -> Any:
    return QgsProcessingOutputNumber("BEST", tr("Best projection (its option number)"))


def residuals_parameter() -> Any:
    return p.sink("RESIDUALS", tr("Residuals of the control points"), p.POINTS, optional=True)


@dataclass(frozen=True)
class ControlPoints:
    source: Source
    features: list[QgsFeature]
    #: The indices of the features that have a position and both angles.
    usable: list[int]
    #: The x, y, longitude and latitude of those, as rows.
    columns: Array


def read_control_points(run: Run) -> ControlPoints:
    """A point that cannot be read is left out, with a warning."""
    source = run.source("CONTROL_POINTS")
    fields = run.field("LON_FIELD", source), run.field("LAT_FIELD", source)
    if fields[0] == fields[1]:
        raise HaritaError("The longitude and the latitude must come from different fields.")
    features = list(islice(source.features(), MOST_POINTS + 1))
    if len(features) > MOST_POINTS:
        raise HaritaError(
            "The layer “{layer}” has more than {limit} control points, which is the limit.",
            layer=source.name,
            limit=MOST_POINTS,
        )
    longitudes, latitudes = (
        AngleReader(run, source.fields[field].name(), axis=axis)(cells(features, field))
        for field, axis in zip(fields, ("lon", "lat"))
    )
    x, y = coordinates(features, QgsPointXY.x), coordinates(features, QgsPointXY.y)
    usable, rows, left_out = [], [], None
    for index, feature in enumerate(features):
        row = [x[index], y[index], longitudes.values[index], latitudes.values[index]]
        if all(map(math.isfinite, row)):
            usable.append(index)
            rows.append(row)
            continue
        reason = longitudes.reasons.get(index) or latitudes.reasons.get(index)
        if reason is None and math.isfinite(row[0] + row[1]):
            reason = Message("Its longitude or latitude is empty.")
        left_out = Message(
            "Control point {id} is left out. {reason}",
            id=feature.id(),
            reason=reason or Message("Its geometry is not one point."),
        )
        run.warn_capped(tr("Unusable control points"), tr(left_out))
    if left_out and len(usable) < 3:
        raise HaritaError(
            "Too few control points: only {count} of {total} can be read. {example}",
            count=len(usable),
            total=len(features),
            example=left_out,
        )
    return ControlPoints(source, features, usable, np.array(rows).reshape(-1, 4).T)


def choice_for(run: Run, points: ControlPoints, parameter: str) -> int:
    """The option that was chosen, or in place of the default, the one that the points carry."""
    chosen, fields = run.choice(parameter), points.source.fields
    if chosen or not all(name in fields.names() for name, _ in PLACEMENT_FIELDS):
        return chosen
    options = run.algorithm.parameterDefinition(parameter).options()
    carried = (feature[parameter.lower()] for feature in points.features)
    value = next((item for item in map(str, carried) if item.isdecimal()), "0")
    if not 0 < int(value) < len(options):
        return chosen
    text = tr("{parameter} is taken from the control points: {option}.")
    run.info(text.format(parameter=run.label(parameter), option=options[int(value)]))
    return int(value)


def is_poor(fit: SheetFit) -> bool:
    return fit.rms > _POOR_FIT * fit.sheet.radius


def is_uncertain(fit: SheetFit) -> bool:
    return fit.uncertainty > _POOR_FIT * fit.sheet.radius


def warn_of_outliers(run: Run, points: ControlPoints, fit: SheetFit) -> None:
    text = tr(
        "Control point {id} (longitude {lon:.8g}, latitude {lat:.8g}) is an outlier and is left "
        "out: it lies {residual:.4g} sheet units from where the others put it. Is it mistyped?"
    )
    for row in np.flatnonzero(fit.outliers).tolist():
        run.warn_capped(
            tr("Outliers among the control points"),
            text.format(
                id=points.features[points.usable[row]].id(),
                lon=points.columns[2, row],
                lat=points.columns[3, row],
                residual=abs(fit.residuals[row]),
            ),
        )


def write_residuals(run: Run, points: ControlPoints, fit: SheetFit) -> None:
    """Every control point; one that could not be read has NULL values."""
    source = points.source
    added = [("dx", float), ("dy", float), ("residual", float), ("outlier", bool)]
    sink = run.sink("RESIDUALS", added, source.wkb_type, source.crs, source, style_residuals)
    values = {
        index: [miss.real, miss.imag, abs(miss), outlier]
        for index, miss, outlier in zip(points.usable, fit.residuals, fit.outliers)
    }
    for index, feature in enumerate(points.features):
        sink.add([*feature.attributes(), *values.get(index, [None] * 4)], feature.geometry())


def style_residuals(layer: QgsVectorLayer) -> None:
    residual, outlier = layer.fields().names()[-2:]
    categories = [
        (0, styles.marker("#0072b2", 2.2), tr("Used")),
        (1, styles.marker("#d55e00", 3.6, "diamond"), tr("Left out")),
    ]
    styles.set_categories(layer, f'if("{outlier}" OR "{residual}" IS NULL, 1, 0)', categories)
    styles.set_labels(layer, f'format_number("{residual}", 2)')
