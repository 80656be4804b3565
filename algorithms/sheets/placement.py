"""The four ways to place a sheet: by its coasts, control points, its size, or the layer's CRS."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingOutputNumber,
    QgsProcessingParameterEnum,
)

from ...core.arrays import Array
from ...core.errors import HaritaError, Message
from ...core.matching.picture import Picture
from ...core.projections.sheet import Axes, Sheet
from ...core.projections.sheet_fit import SheetFit, better_sheet, fit_sheet
from ...core.projections.world import wrap_longitude
from ..common.i18n import tr
from ..crs.catalog import PROJECTION_COUNT, projection_names, world_projection
from ..crs.parts import describe
from ..framework import parameters as p
from ..framework.run import Run
from . import control
from .coasts import match_coasts
from .layer_crs import meridian_of, projection_of, sheet_of, usable_crs


@dataclass(frozen=True)
class Placement:
    sheet: Sheet
    #: In sheet units, if coasts or control points placed it: how well they fit.
    rms: float | None = None
    #: If control points placed it: the x and y of those that were used, as rows.
    points: Array | None = None
    #: Whether its size placed it, which leaves open which way y counts.
    by_size: bool = False


def placement_parameters() -> list[Any]:
    """The usual ones, and under Advanced those of a sheet that is placed by its size."""
    return [
        p.hinted(
            p.added(
                p.boolean("MATCH_COASTS", tr("Find the projection and placement from the coasts"))
            ),
            tr(
                "Needs no projection and no control points. A sheet that does not match is refused."
            ),
        ),
        p.hinted(
            p.projection(0),
            tr("That of the sheet. It is not needed if the coasts or the layer's CRS place it."),
        ),
        *control.control_parameters(optional=True),
        control.meridian_parameter(),
        *map(p.advanced, _size_parameters()),
    ]


def _size_parameters() -> list[Any]:
    axes = [tr("x east, y north"), tr("x north, y east"), tr("x east, y south")]
    by_size = tr("Only used with a radius or an equator length.")
    return [
        p.hinted(
            p.number(
                "RADIUS", tr("Radius of the globe (sheet units)"), (1e-9, 1e12), optional=True
            ),
            tr(
                "Places the sheet if there are no control points. At 1:100,000,000 the radius is "
                "63.71 mm."
            ),
        ),
        p.hinted(
            p.number(
                "EQUATOR_LENGTH",
                tr("Length of the equator (sheet units)"),
                (1e-9, 1e12),
                optional=True,
            ),
            tr("The full width of the map. Places the sheet if no radius is given."),
        ),
        p.hinted(p.number("ORIGIN_X", tr("x of the map's centre"), (-1e12, 1e12), 0), by_size),
        p.hinted(p.number("ORIGIN_Y", tr("y of the map's centre"), (-1e12, 1e12), 0), by_size),
        p.hinted(p.choice("AXES", tr("Axes of the sheet"), axes), by_size),
        p.hinted(
            p.added(p.boolean("SKY", tr("Sky map: longitudes grow to the left"))),
            tr("For a sheet that is placed by its size. Control points show it themselves."),
        ),
    ]


def optional_projection(name: str, label: str) -> Any:
    return QgsProcessingParameterEnum(name, label, projection_names(), optional=True)


def placement_outputs() -> list[Any]:
    return [
        QgsProcessingOutputNumber("RMS", tr("RMS residual (sheet units)")),
        QgsProcessingOutputNumber("FITTED_RADIUS", tr("Radius of the globe (sheet units)")),
        QgsProcessingOutputNumber("FITTED_MERIDIAN", tr("Central meridian (degrees)")),
    ]


def placement_help() -> str:
    return tr(
        "The sheet is placed by the first of these that is given: its coasts, which are matched "
        "to the world's and also show the projection; control points with their longitudes and "
        "latitudes; the radius of the globe or the length of the equator, with the map's centre; "
        "or the layer's CRS. Control points also give the rotation, any mirroring and the central "
        "meridian, and a mistyped one is reported and left out."
    )


def place_sheet(
    run: Run, crs: QgsCoordinateReferenceSystem, picture: Callable[[], Picture]
) -> Placement:
    """For an input in ``crs``. Also fills the outputs that describe the placement."""
    index = run.choice("PROJECTION")
    meridian = run.optional_number("CENTRAL_MERIDIAN")
    given = ["MATCH_COASTS"] * run.boolean("MATCH_COASTS")
    given += [name for name in ("CONTROL_POINTS", "RADIUS", "EQUATOR_LENGTH") if run.given(name)]
    for name in given[1:]:
        text = tr("{parameter} is not used, because {other} is given.")
        run.warn(text.format(parameter=run.label(name), other=run.label(given[0])))
    if run.boolean("SKY") and given[:1] in ([], ["MATCH_COASTS"]):
        raise HaritaError(
            "A sky map must be placed by {points}, {radius} or {length}.",
            points=run.label("CONTROL_POINTS"),
            radius=run.label("RADIUS"),
            length=run.label("EQUATOR_LENGTH"),
        )
    if not given:
        placement = _by_crs(run, crs, index, meridian)
    elif given[0] == "MATCH_COASTS":
        placement = _by_coasts(run, picture(), index)
    elif given[0] == "CONTROL_POINTS":
        placement = _by_control_points(run, crs, meridian)
    else:
        placement = _by_size(run, given[0], crs, index, meridian)
    if placement.points is None and run.given("RESIDUALS"):
        run.info(tr("There are no control points, so no residuals are written."))
    record(run, placement.sheet, placement.rms)
    return placement


def record(run: Run, sheet: Sheet, rms: float | None) -> None:
    """Fills the ``placement_outputs``."""
    run.results.update(RMS=rms, FITTED_RADIUS=sheet.radius, FITTED_MERIDIAN=sheet.central_meridian)


def _by_coasts(run: Run, picture: Picture, index: int) -> Placement:
    fit = match_coasts(run, picture, lambda _: run.check_cancel())[1]
    # The first option is the default, which nobody need have chosen.
    if index not in (0, fit.index):
        text = tr("The coasts fit {best} better than the chosen projection, which is not used.")
        run.warn(text.format(best=projection_names()[fit.index]))
    return Placement(fit.sheet, fit.rms)


def _by_control_points(
    run: Run, crs: QgsCoordinateReferenceSystem, meridian: float | None
) -> Placement:
    points = control.read_control_points(run)
    if crs.isValid() and points.source.crs.isValid() and crs != points.source.crs:
        run.warn(
            tr(
                "The control points and the input have different CRSs. Both are taken as sheet "
                "coordinates, as they stand."
            )
        )
    x, y, longitude, latitude = points.columns
    index = control.choice_for(run, points, "PROJECTION")
    affine = bool(control.choice_for(run, points, "FIT"))
    projection = world_projection(index)
    fit = fit_sheet(projection, x, y, longitude, latitude, meridian, affine, run.check_cancel)
    control.warn_of_outliers(run, points, fit)
    _describe(run, fit)
    _warn_of_better_sheet(run, points, fit, index, meridian, affine)
    control.write_residuals(run, points, fit)
    return Placement(fit.sheet, fit.rms, points.columns[:2, ~fit.outliers])


def _describe(run: Run, fit: SheetFit) -> None:
    sheet = fit.sheet
    run.info(
        tr(
            "{count} control points fit with an RMS of {rms:.4g} sheet units. The radius is "
            "{radius:.8g}, the centre ({x:.8g}, {y:.8g}) and the rotation {rotation:.3f}°."
        ).format(
            count=int((~fit.outliers).sum()),
            rms=fit.rms,
            radius=sheet.radius,
            x=sheet.centre.real,
            y=sheet.centre.imag,
            rotation=sheet.rotation,
        )
    )
    if sheet.mirrored and abs(sheet.rotation) > 135 and not run.boolean("SKY"):
        run.warn(
            tr(
                "The control points put east on the left of a map with north up. If it is not a "
                "mirror image, the signs of the longitudes are wrong: west is negative."
            )
        )
    elif sheet.mirrored:
        run.info(tr("The sheet's axes are mirrored, as pixel rows that count downwards are."))
    if math.isinf(fit.meridian_error):
        text = tr(
            "On a cylindrical map, control points do not show the central meridian; "
            "{meridian:.6g}° is assumed. Enter it if the map does not end opposite that."
        )
        run.warn(text.format(meridian=sheet.central_meridian))
    elif fit.meridian_error:
        text = tr(
            "The fitted central meridian is {meridian:.3f}° ± {error:.3f}°. If the sheet's is a "
            "round number near this, enter it."
        ).format(meridian=sheet.central_meridian, error=fit.meridian_error)
        (run.warn if fit.meridian_error > 1 else run.info)(text)
    if fit.freedom < 2:
        run.warn(tr("With so few control points, a mistake in one of them may not show."))
    if control.is_poor(fit):
        text = tr(
            "The control points fit poorly: their RMS is {percent:.2g}% of the radius. Check "
            "them and the central meridian, try the affine fit if the sheet may be stretched, and "
            "run “Identify projection of a sheet”."
        )
        run.warn(text.format(percent=100 * fit.rms / sheet.radius))
    elif control.is_uncertain(fit):
        text = tr(
            "Far from the control points, positions may be off by {distance:.3g} sheet units. "
            "Add points, spread over the whole map."
        )
        run.warn(text.format(distance=fit.uncertainty))


def _warn_of_better_sheet(
    run: Run,
    points: control.ControlPoints,
    fit: SheetFit,
    index: int,
    meridian: float | None,
    affine: bool,
) -> None:
    """A wrong projection or meridian can fit well near the points, and be far off elsewhere."""
    names = projection_names()
    others = {other: world_projection(other) for other in range(PROJECTION_COUNT) if other != index}
    x, y, longitude, latitude = points.columns
    better = better_sheet(
        fit, others.values(), x, y, longitude, latitude, meridian, affine, run.check_cancel
    )
    if better is not None:
        found = next((i for i, other in others.items() if other is better.projection), index)
        text = tr(
            "The control points fit much better as {projection} with the central meridian "
            "{meridian:.1f}°. Check both, and run “Identify projection of a sheet”."
        )
        shown = round(better.central_meridian, 1) + 0.0
        run.warn(text.format(projection=names[found], meridian=shown))


def _by_size(
    run: Run, parameter: str, crs: QgsCoordinateReferenceSystem, index: int, meridian: float | None
) -> Placement:
    projection = world_projection(index)
    radius = run.number(parameter)
    if parameter == "EQUATOR_LENGTH":
        radius /= 2 * float(projection.forward(np.array([180.0]), np.array([0.0]))[0][0])
    centre = complex(run.number("ORIGIN_X"), run.number("ORIGIN_Y"))
    if meridian is None:
        crs = usable_crs(crs)
        meridian = meridian_of(crs) if projection_of(crs) == index else 0.0
    meridian = float(wrap_longitude(meridian))
    sheet = Sheet.upright(projection, radius, centre, meridian, Axes(run.choice("AXES")))
    return Placement(
        replace(sheet, east=-sheet.east) if run.boolean("SKY") else sheet, by_size=True
    )


def _by_crs(
    run: Run, layer_crs: QgsCoordinateReferenceSystem, index: int, meridian: float | None
) -> Placement:
    crs = usable_crs(layer_crs)
    found = projection_of(crs)
    # The first option is the default, so it cannot contradict the CRS.
    if found is None or index not in (0, found):
        names = projection_names()
        hint = Message("The layer has no CRS.")
        if found is not None:
            hint = Message("The layer's CRS is in another projection: {name}.", name=names[found])
        elif crs.isValid():
            hint = Message("The layer's CRS is {crs}.", crs=describe(layer_crs))
        raise HaritaError(
            "The sheet cannot be placed. Tick {coasts}; or give {points}; or {radius} or "
            "{length}; or a layer whose CRS is in the sheet's projection. {hint}",
            coasts=run.label("MATCH_COASTS"),
            points=run.label("CONTROL_POINTS"),
            radius=run.label("RADIUS"),
            length=run.label("EQUATOR_LENGTH"),
            hint=hint,
        )
    sheet = sheet_of(run, crs, found)
    if meridian is not None and abs(wrap_longitude(meridian - sheet.central_meridian)) > 1e-9:
        raise HaritaError(
            "{parameter} is {value:.10g}, but that of the layer's CRS is {own:.10g}. Leave it "
            "empty, or place the sheet by its radius.",
            parameter=run.label("CENTRAL_MERIDIAN"),
            value=meridian,
            own=sheet.central_meridian,
        )
    text = tr("The sheet is placed by the layer's CRS, {crs}, whose projection is {projection}.")
    run.info(text.format(crs=describe(layer_crs), projection=projection_names()[found]))
    return Placement(sheet)
