"""Compare the distortion of world projections."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterEnum

from ...core.arrays import Array
from ...core.errors import HaritaError
from ...core.projections.mean_distortion import MeanDistortion, mean_distortion
from ...core.projections.regions import globe
from ..common.i18n import tr
from ..crs.catalog import PROJECTION_COUNT, projection_names, world_projection
from ..framework import parameters
from ..framework.base import HaritaAlgorithm
from ..framework.run import Run
from .distortion_report import Measured, distortion_report
from .polygon_region import polygon_region

# A script that names no projections gets the same rows, however the catalogue grows.
_SCRIPTS_DEFAULT = list(range(12))


class CompareDistortion(HaritaAlgorithm):
    ID = "comparedistortion"
    GROUP = "worldmaps"
    MANUAL = "distortion.md"

    def displayName(self) -> str:
        return tr("Compare the distortion of world projections")

    def shortDescription(self) -> str:
        return tr("Compares the distortion of world projections over the globe or a region.")

    def tags(self) -> list[str]:
        return tr(
            "distortion,compare,choose,projection,world,Tissot,Airy,Kavrayskiy,angle,area,Mayr"
        ).split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Measures how much each world projection distorts the globe, or the polygons that "
                "you give, such as the land. Means are weighted by area on the sphere, and "
                "overlapping polygons count once. The rows are ordered by airy_kav, best first."
            ),
            tr(
                "omega_mean and omega_max are the mean and the maximum of the largest change of "
                "an angle, in degrees. On most of these maps it tends to 180° at the poles, so "
                "the maximum is taken up to latitude 85°, unless the whole area lies beyond it."
            ),
            tr(
                "With a and b the semi-axes of Tissot's ellipse, area_rms is the root mean square "
                "of ln(ab), which is 0 on an equal-area map. airy_kav, the Airy-Kavrayskiy "
                "criterion, weighs angles and areas together: it is the root of the mean of "
                "(ln²a + ln²b)/2."
            ),
        ]

    def define_parameters(self) -> list[Any]:
        projections = QgsProcessingParameterEnum(
            "PROJECTIONS", tr("Projections"), projection_names(), True, _SCRIPTS_DEFAULT
        )
        projections.setGuiDefaultValueOverride(list(range(PROJECTION_COUNT)))
        return [
            projections,
            parameters.hinted(
                parameters.source("AREA", tr("Area"), parameters.POLYGONS, optional=True),
                tr("Empty for the whole globe."),
            ),
            parameters.number(
                "CENTRAL_MERIDIAN", tr("Central meridian (degrees)"), parameters.MERIDIAN_LIMITS, 0
            ),
            parameters.sink("OUTPUT", tr("Distortion"), parameters.TABLE),
            parameters.report(),
        ]

    def execute(self, run: Run) -> None:
        chosen = sorted(set(self.parameterAsEnums(run.parameters, "PROJECTIONS", run.context)))
        if not chosen:
            raise HaritaError("{parameter} needs a value.", parameter=run.label("PROJECTIONS"))
        meridian = run.number("CENTRAL_MERIDIAN")
        source = run.optional_source("AREA")
        fields = [("projection", str), *((name, float) for name in MeanDistortion._fields)]
        sink = run.sink("OUTPUT", fields)
        rings: list[Array] = []
        if source is None:
            region, scope = globe(), tr("Measured over the whole globe.")
        else:
            region, rings = polygon_region(run, source, meridian)
            text = tr(
                "Measured over the layer “{layer}”, outlined in blue on the maps, whose central "
                "meridian is {meridian:g}°."
            )
            scope = text.format(layer=source.name, meridian=meridian)

        labels = projection_names()
        measured: list[Measured] = []
        for index in chosen:
            # Reading a layer is most of the work, and has moved the bar already.
            run.progress(len(measured) / len(chosen) if source is None else 1.0)
            projection = world_projection(index)
            measured.append(
                Measured(labels[index], projection, mean_distortion(projection, region))
            )
        measured.sort(key=lambda item: item.means.airy_kav)
        for item in measured:
            sink.add([item.projection.name, *item.means])
        if path := run.file("REPORT"):
            distortion_report(measured, scope, rings, run.check_cancel).write(path)
