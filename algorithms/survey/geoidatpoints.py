"""Geoid height, deflection of the vertical and converted heights at points."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsProcessingOutputNumber,
    QgsProcessingParameterRasterLayer,
)

from ...core.arrays import Array
from ...core.errors import HaritaError
from ..common.i18n import tr
from ..framework import parameters as p
from ..framework.base import HaritaAlgorithm
from ..framework.run import Run
from ..tables.cells import append_cells, cells, read_bounded
from ..tables.columns import METRES, unit_names
from ..tables.points import Locator
from ..tables.sources import Source
from .geoid_sources import Found, FromAstronomy, FromKnownPoints, FromRaster

_FIELDS = ("n", "xi", "eta", "h_ell", "h_ortho", "sd_n", "sd_xi", "sd_eta")


class GeoidAtPoints(HaritaAlgorithm):
    ID = "geoidatpoints"
    GROUP = "reductions"
    MANUAL = "geoid.md"

    def displayName(self) -> str:
        return tr("Geoid height and deflection at points")

    def shortDescription(self) -> str:
        return tr("Adds the geoid height and the deflection of the vertical to points.")

    def tags(self) -> list[str]:
        return tr(
            "geoid,undulation,deflection of the vertical,orthometric,ellipsoidal,height,"
            "collocation,astronomic,EGM96,GNSS"
        ).split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Adds the geoid height n in metres and the deflection of the vertical, xi to the "
                "north and eta to the east, in arcseconds. With a height field it also converts "
                "between orthometric and ellipsoidal heights: h_ell = h_ortho + n. Give one of "
                "three sources."
            ),
            tr(
                "A geoid grid is interpolated bilinearly, and its slope gives the deflection. "
                "Outside the grid and next to no-data the values are NULL. It may be a raster, a "
                "file in the format of ISG, ICGEM, GRAVSOFT or GeographicLib, or lines of "
                "latitude, longitude and N."
            ),
            tr(
                "Astronomic latitudes and longitudes, among the advanced parameters, are compared "
                "with each point's position. They give the deflection but no geoid height."
            ),
            tr(
                "Up to 1000 known points, each with any of n, xi and eta, predict all three by "
                "least-squares collocation, with the standard deviations sd_n, sd_xi and sd_eta. "
                "The log gives the error made when each known point is left out in turn."
            ),
        ]

    def define_parameters(self) -> list[Any]:
        def known_field(name: str, label: str) -> Any:
            return p.advanced(p.field(name, label, "KNOWN_POINTS", optional=True))

        return [
            p.source("INPUT", tr("Points"), p.POINTS),
            p.hinted(
                QgsProcessingParameterRasterLayer("GEOID", tr("Geoid grid"), optional=True),
                tr(
                    "A raster, or a file in the format of ISG, ICGEM, GRAVSOFT or GeographicLib, "
                    "or with lines of latitude, longitude and N. Browse with “All files”."
                ),
            ),
            p.source("KNOWN_POINTS", tr("Known points"), p.POINTS, optional=True),
            p.field("HEIGHT_FIELD", tr("Height (m)"), "INPUT", optional=True),
            p.choice("HEIGHT_TYPE", tr("The height is"), [tr("Orthometric"), tr("Ellipsoidal")]),
            p.advanced(p.integer("BAND", tr("Band of the geoid raster"), (1, 65535), 1)),
            p.advanced(p.field("ASTRO_LAT_FIELD", tr("Astronomic latitude"), "INPUT", True)),
            p.advanced(p.field("ASTRO_LON_FIELD", tr("Astronomic longitude"), "INPUT", True)),
            p.advanced(p.choice("ANGLE_UNIT", tr("Unit of astronomic coordinates"), unit_names())),
            known_field("KNOWN_N_FIELD", tr("Known geoid height (default: the field n)")),
            known_field("KNOWN_XI_FIELD", tr("Known xi (default: the field xi)")),
            known_field("KNOWN_ETA_FIELD", tr("Known eta (default: the field eta)")),
            p.advanced(
                p.number(
                    "KNOWN_SIGMA_N",
                    tr("Standard deviation of known geoid heights (m)"),
                    (0.001, 10),
                    0.02,
                )
            ),
            p.advanced(
                p.number(
                    "KNOWN_SIGMA_DEFLECTION",
                    tr("Standard deviation of known xi and eta (″)"),
                    (0.01, 60),
                    0.3,
                )
            ),
            p.advanced(
                p.hinted(
                    p.number(
                        "CORRELATION_LENGTH",
                        tr("Correlation length (m)"),
                        (100, 5e6),
                        optional=True,
                    ),
                    tr("Where the covariance of N falls to half. If empty, it is estimated."),
                )
            ),
            p.sink("OUTPUT", tr("Points with geoid"), p.POINTS),
        ]

    def define_outputs(self) -> list[Any]:
        return [
            QgsProcessingOutputNumber("RMS_N", tr("Leave-one-out error of N (m)")),
            QgsProcessingOutputNumber("RMS_XI", tr("Leave-one-out error of xi (″)")),
            QgsProcessingOutputNumber("RMS_ETA", tr("Leave-one-out error of eta (″)")),
        ]

    def execute(self, run: Run) -> None:
        source = run.source("INPUT")
        height_field = run.optional_field("HEIGHT_FIELD", source)
        ellipsoidal = run.choice("HEIGHT_TYPE") == 1
        locate = Locator(source, run.context.transformContext())
        run.results.update(RMS_N=None, RMS_XI=None, RMS_ETA=None)
        find = _geoid_source(run, source, locate)
        names = _FIELDS if run.given("KNOWN_POINTS") else _FIELDS[:5]
        added = [(name, float) for name in names]
        sink = run.sink("OUTPUT", added, source.wkb_type, locate.source_crs, source)
        for features in source.recycled_batches():
            lon, lat, unlocated = locate(features)
            values, reasons = find(lon, lat, features)
            problems = list({**reasons, **unlocated}.items())
            height = np.full(len(features), np.nan)
            if height_field is not None:
                name = source.heading(height_field)
                height, unreadable = read_bounded(
                    cells(features, height_field), name, -1e8, 1e8, METRES
                )
                problems += unreadable.items()
            for row, reason in problems:
                text = tr("Feature {id}: {cause}").format(id=features[row].id(), cause=tr(reason))
                run.warn_capped(tr("Points with values left NULL"), text)
            n = values[:, 0]
            heights = (height, height - n) if ellipsoidal else (height + n, height)
            table = np.column_stack([values[:, :3], *heights, values[:, 3:]])
            columns = np.where(np.isnan(table), np.array(None), table).T.tolist()
            append_cells(features, source.fields.count(), columns)
            sink.add_features(features)


def _geoid_source(
    run: Run, source: Source, locate: Locator
) -> Callable[[Array, Array, list[QgsFeature]], Found]:
    astronomic = run.given("ASTRO_LAT_FIELD") or run.given("ASTRO_LON_FIELD")
    if run.given("GEOID") + astronomic + run.given("KNOWN_POINTS") != 1:
        raise HaritaError(
            "Give exactly one of {raster}, {latitude} with {longitude}, or {known}.",
            raster=run.label("GEOID"),
            latitude=run.label("ASTRO_LAT_FIELD"),
            longitude=run.label("ASTRO_LON_FIELD"),
            known=run.label("KNOWN_POINTS"),
        )
    if astronomic:
        return FromAstronomy(run, source)
    return (
        FromRaster(run, source, locate) if run.given("GEOID") else FromKnownPoints(run, locate.crs)
    )
