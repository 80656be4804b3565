"""Convert latitude: any of the seven latitudes to any other, into a new field."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsProcessingOutputNumber,
    QgsProcessingParameterString,
)

from ...core.angles import MOST_DECIMALS, Unit
from ...core.arrays import Array
from ...core.ellipsoid import Ellipsoid
from ...core.errors import HaritaError, Message
from ...core.isometric import MOST_STEPS, Method, taylor_isometric, to_geodetic
from ...core.latitudes import Kind, convert_degrees
from ..common.i18n import tr
from ..crs.parts import ellipsoid_of
from ..framework import parameters as p
from ..framework.base import HaritaAlgorithm
from ..framework.run import Run
from ..tables.cells import append_cells, cells
from ..tables.columns import AngleReader, Column, unit_names, write_angles
from ..tables.sources import Source
from .crs_parameter import crs_parameter, read_crs
from .point_latitudes import PointLatitudes

#: Arcseconds, 3 mm on the ground. A method that errs by more draws a warning.
_NOTABLE_ERROR = 1e-4


class ConvertLatitude(HaritaAlgorithm):
    ID = "convertlatitude"
    GROUP = "latitudes"
    MANUAL = "latitudes.md"

    def displayName(self) -> str:
        return tr("Convert latitude")

    def shortDescription(self) -> str:
        return tr("Converts latitudes from one of seven kinds to another, into a new field.")

    def tags(self) -> list[str]:
        return tr(
            "latitude,isometric,conformal,geocentric,reduced,parametric,authalic,rectifying,"
            "auxiliary,dms,degrees,gon,radians"
        ).split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Converts between geodetic, isometric, conformal, geocentric, reduced, authalic "
                "and rectifying latitude, and adds the result as a new field. With the same kind "
                "on both sides, it only changes the unit."
            ),
            tr(
                "Latitudes come from a field, or from the points if no field is chosen. Text may "
                "be written like 38.5, 38,5, 38°30'00\"N or 38 30 00. The units apply to the "
                "isometric latitude too: choose radians for the plain number q."
            ),
            tr(
                "Every row is kept. A value that cannot be converted gives NULL, a warning, and a "
                "row with the reason among the rejected features."
            ),
            tr(
                "The exact method is the most accurate. The others are the ways from isometric "
                "to geodetic latitude that Ahmet Kaya compared; the log gives their largest error."
            ),
        ]

    def define_parameters(self) -> list[Any]:
        kinds = [
            tr("Geodetic"),
            tr("Isometric"),
            tr("Conformal"),
            tr("Geocentric"),
            tr("Reduced (parametric)"),
            tr("Authalic"),
            tr("Rectifying"),
        ]
        methods = [
            tr("Exact"),
            tr("Fixed-point iteration"),
            tr("Kaya's series"),
            tr("Day's series"),
            tr("Bowring's series"),
            tr("Bowring's extended series"),
            tr("Runge-Kutta"),
            tr("Local Taylor series (both directions)"),
        ]
        return [
            p.source("INPUT", tr("Input layer"), p.TABLE),
            p.hinted(
                p.field("FIELD", tr("Latitude field"), "INPUT", optional=True),
                tr("Leave it empty to convert the latitude of each point."),
            ),
            p.choice("FROM", tr("From"), kinds, 0),
            p.choice("TO", tr("To"), kinds, 1),
            p.ellipsoid(),
            p.hinted(
                crs_parameter(tr("Take the ellipsoid from")),
                tr("A CRS whose ellipsoid replaces that of the layer's CRS. No datum is shifted."),
            ),
            p.hinted(
                p.choice("INPUT_UNIT", tr("Unit of the field"), unit_names()),
                tr("The unit of plain numbers. Text with a degree sign is read as degrees."),
            ),
            p.choice("OUTPUT_UNIT", tr("Unit of the result"), unit_names()),
            p.advanced(
                p.integer("DECIMALS", tr("Decimals of the seconds in text"), (0, MOST_DECIMALS), 5)
            ),
            p.advanced(p.choice("METHOD", tr("Method from isometric to geodetic"), methods)),
            p.advanced(p.integer("STEPS", tr("Runge-Kutta steps"), (1, MOST_STEPS), 100)),
            QgsProcessingParameterString("OUTPUT_FIELD", tr("Name of the new field"), "lat_conv"),
            p.sink("OUTPUT", tr("Converted"), p.TABLE),
            p.rejected(p.TABLE),
        ]

    def define_outputs(self) -> list[Any]:
        return [QgsProcessingOutputNumber("MAX_ERROR", tr("Largest error of the method (″)"))]

    def execute(self, run: Run) -> None:
        source = run.source("INPUT")
        conversion = _Conversion(run, _ellipsoid(run, source))
        read = _reader(run, source, conversion.source)
        unit = Unit(run.choice("OUTPUT_UNIT"))
        decimals = int(run.number("DECIMALS")) if unit == Unit.DMS else None
        axis = None if conversion.target == Kind.ISOMETRIC else "lat"
        name = run.text("OUTPUT_FIELD").strip()
        if not name:
            raise HaritaError("{parameter} is empty.", parameter=run.label("OUTPUT_FIELD"))
        added = [(name, str if unit == Unit.DMS else float)]
        sink = run.sink("OUTPUT", added, source.wkb_type, source.crs, source)
        rejects = run.rejects(source)
        index = source.fields.count()
        for batch in source.recycled_batches():
            degrees, reasons = conversion(read(batch))
            for row in sorted(reasons):
                rejects.add(batch[row], reasons[row])
            append_cells(batch, index, [write_angles(degrees, unit, decimals, axis)])
            sink.add_features(batch)
        conversion.report()


def _ellipsoid(run: Run, source: Source) -> Ellipsoid:
    crs = read_crs(run)
    if crs is None:
        return run.ellipsoid(source.crs)
    ellipsoid = run.ellipsoid(crs)
    if ellipsoid != ellipsoid_of(crs):
        text = tr("{ellipsoid} is chosen, so {crs} is not used.")
        run.warn(text.format(ellipsoid=run.label("ELLIPSOID"), crs=run.label("CRS")))
    return ellipsoid


def _reader(run: Run, source: Source, kind: Kind) -> Callable[[list[QgsFeature]], Column]:
    index = run.optional_field("FIELD", source)
    if index is not None:
        unit = Unit(run.choice("INPUT_UNIT"))
        axis = "isometric" if kind == Kind.ISOMETRIC else "lat"
        angles = AngleReader(run, source.heading(index), unit, axis)
        return lambda batch: angles(cells(batch, index))
    read = PointLatitudes(run, source)
    if kind != Kind.GEODETIC:
        raise HaritaError(
            "A point's latitude is geodetic. To convert from another kind, choose {parameter}.",
            parameter=run.label("FIELD"),
        )
    return read


class _Conversion:
    """Converts columns by the chosen method, and keeps its largest error."""

    def __init__(self, run: Run, ellipsoid: Ellipsoid) -> None:
        self.source, self.target = Kind(run.choice("FROM")), Kind(run.choice("TO"))
        self._run = run
        self._ellipsoid = ellipsoid
        self._method = Method(run.choice("METHOD"))
        self._steps = int(run.number("STEPS"))
        self._error = 0.0
        run.info(tr("Ellipsoid: {name}").format(name=ellipsoid.name))
        pair = self.source, self.target
        applies = pair == (Kind.ISOMETRIC, Kind.GEODETIC) or (
            pair == (Kind.GEODETIC, Kind.ISOMETRIC) and self._method == Method.TAYLOR
        )
        if self._method != Method.EXACT and not applies:
            self._method = Method.EXACT
            run.warn(tr("The chosen method is not for this conversion; the exact one is used."))

    def __call__(self, column: Column) -> Column:
        values, reasons = column
        result = exact = convert_degrees(values, self.source, self.target, self._ellipsoid)
        if self._method != Method.EXACT:
            result = np.degrees(self._approximate(np.radians(values)))
            errors = np.abs(result - exact)
            self._error = float(np.fmax.reduce(errors * 3600, initial=self._error))
        for row in np.flatnonzero(np.isfinite(values) & ~np.isfinite(result)).tolist():
            if np.isinf(exact[row]):
                reasons[row] = Message(
                    "{value:.10g}° is a pole, whose isometric latitude is infinite.",
                    value=values[row],
                )
            else:
                reasons[row] = Message(
                    "{value:.10g}° is too near a pole for this method; choose the exact one.",
                    value=values[row],
                )
        return Column(result, reasons)

    def _approximate(self, radians: Array) -> Array:
        if self.source == Kind.GEODETIC:
            return taylor_isometric(radians, self._ellipsoid)
        stop = self._run.check_cancel
        return to_geodetic(radians, self._ellipsoid, self._method, self._steps, stop)

    def report(self) -> None:
        self._run.results["MAX_ERROR"] = self._error
        if self._method != Method.EXACT:
            log = self._run.warn if self._error > _NOTABLE_ERROR else self._run.info
            text = tr("This method differs from the exact one by up to {error:.2g}″ on these rows.")
            log(text.format(error=self._error))
