"""Places a sheet by its coasts, against the world map that QGIS ships."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache

import numpy as np
from osgeo import gdal

from ...core.errors import HaritaError
from ...core.matching.match import CoastFit, CoastMatch, CoastMatcher
from ...core.matching.picture import Picture
from ..common.i18n import tr
from ..common.resources import world_map
from ..crs.catalog import PROJECTION_COUNT, projection_names, world_projection
from ..framework.run import Run
from ..rasters.datasets import checked, gdal_errors

# Four times as fine as the finest pixels in which coasts are compared.
_COLUMNS = 4096
# In degrees. A user who knows the projection may have a page that is bent or badly drawn.
_MOST_MISFIT_IF_CHOSEN = 2.0
# Of the world's coasts. Stretched, some projection fits a smaller part of almost any map.
_LEAST_FOUND_IF_STRETCHED = 0.4


@lru_cache(maxsize=1)
def matcher() -> CoastMatcher:
    path, _, layer = world_map().partition("|layername=")
    options = (
        f"-of MEM -ot Byte -burn 1 -l {layer} -te -180 -90 180 90 -ts {_COLUMNS} {_COLUMNS // 2}"
    )
    try:
        with gdal_errors():
            land = checked(gdal.Rasterize("", path, options=options)).ReadRaster()
    except RuntimeError as error:
        raise HaritaError(
            "Could not read QGIS's world map, {path}: {cause}", path=path, cause=str(error)
        ) from None
    return CoastMatcher(np.frombuffer(land, np.uint8).reshape(-1, _COLUMNS)[::-1])


def match_coasts(
    run: Run, picture: Picture, progress: Callable[[float], None], chosen: int | None = None
) -> tuple[CoastMatch, CoastFit]:
    """The match, and the fit of the ``chosen`` projection or else the best. It must be good."""
    projections = [world_projection(index) for index in range(PROJECTION_COUNT)]
    meridian = run.optional_number("CENTRAL_MERIDIAN")
    match = matcher().match(picture, projections, meridian, progress)
    fit = next(item for item in match.ranking if chosen in (None, item.index))
    excused = chosen is not None and fit.plausible and fit.misfit <= _MOST_MISFIT_IF_CHOSEN
    if not (fit.is_close or excused):
        raise _refusal(run, match.ranking[0], fit)
    if chosen is None and fit.is_stretched and match.found < _LEAST_FOUND_IF_STRETCHED:
        raise HaritaError(
            "The sheet fits {best} only if it is stretched, and shows too few coasts to be sure "
            "of that. Place it by control points.",
            best=projection_names()[fit.index],
        )
    run.info(summary(match, fit))
    for text in doubts(match, fit):
        run.warn(text)
    return match, fit


def _refusal(run: Run, best: CoastFit, fit: CoastFit) -> HaritaError:
    names = projection_names()
    if not fit.plausible:
        return HaritaError(
            "The sheet is not in the chosen projection, {chosen}, whose coasts are off by "
            "{misfit:.2g}°. {best} fits better.",
            chosen=names[fit.index],
            misfit=fit.misfit,
            best=names[best.index],
        )
    if run.given("CENTRAL_MERIDIAN"):
        return HaritaError(
            "With this central meridian, the sheet's coasts are off by {misfit:.2g}° or more in "
            "every projection. Leave {parameter} empty, or place the sheet by control points.",
            misfit=best.misfit,
            parameter=run.label("CENTRAL_MERIDIAN"),
        )
    return HaritaError(
        "The sheet's coasts fit none of the projections: in the nearest, {best}, they are off by "
        "{misfit:.2g}°. The sheet is in another projection, or is bent. Place it by control "
        "points.",
        best=names[best.index],
        misfit=best.misfit,
    )


def summary(match: CoastMatch, fit: CoastFit) -> str:
    sheet = fit.sheet
    return tr(
        "The sheet is placed as {projection} with the central meridian {meridian:.5g}°. It shows "
        "{percent:.0f}% of the world's coasts, with an RMS of {rms:.3g} sheet units. The radius "
        "is {radius:.6g}, the centre ({x:.8g}, {y:.8g}) and the rotation {rotation:.2f}°."
    ).format(
        projection=projection_names()[fit.index],
        meridian=sheet.central_meridian,
        percent=100 * match.found,
        rms=fit.rms,
        radius=sheet.radius,
        x=sheet.centre.real,
        y=sheet.centre.imag,
        rotation=sheet.rotation,
    )


def doubts(match: CoastMatch, fit: CoastFit) -> list[str]:
    names, texts = projection_names(), []
    others = [names[item.index] for item in match.ranking if item.plausible and item is not fit]
    if not fit.plausible:
        text = tr("The coasts fit {best} better than the chosen projection.")
        texts.append(text.format(best=others[0]))
    elif others:
        text = tr(
            "On these coasts, {best} cannot be told from: {others}. They may differ where the "
            "sheet shows no coast."
        )
        texts.append(text.format(best=names[fit.index], others=", ".join(others)))
    if not fit.is_close:
        text = tr("The coasts fit poorly: in places they are off by {misfit:.2g}°.")
        texts.append(text.format(misfit=fit.misfit))
    if fit.affine:
        text = tr(
            "The sheet is stretched or sheared: its height is {percent:.1f}% of the projection's "
            "own. It may also be in a similar projection that Harita lacks, and then be degrees "
            "off near the poles and the outline."
        )
        texts.append(text.format(percent=100 * fit.stretch))
    return texts
