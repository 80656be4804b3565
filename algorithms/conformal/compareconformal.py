"""Compare conformal projections."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ...core.errors import HaritaError
from ...core.projections.conformal_kinds import ConformalKind
from ...core.projections.geodesic_bending import Bending, measure_bending
from ..common.i18n import tr
from ..framework import parameters
from ..framework.base import HaritaAlgorithm
from ..framework.run import Run
from .bending_report import ARCSECONDS, HUNGERS_COEFFICIENTS, bending_report
from .origin_parameters import origin_parameters, read_origin, read_vertex, vertex_parameters

_FIELDS = [
    ("projection", str),
    ("tau_max", float),
    ("tau_coeff", float),
    ("scale_min", float),
    ("scale_max", float),
    ("kind", int),
]


class CompareConformal(HaritaAlgorithm):
    ID = "compareconformal"
    GROUP = "conformal"
    MANUAL = "conformal.md"

    def displayName(self) -> str:
        return tr("Compare conformal projections")

    def shortDescription(self) -> str:
        return tr("Compares how much six conformal projections bend geodesics in a region.")

    def tags(self) -> list[str]:
        return tr(
            "conformal,projection,compare,choose,geodesic,chord,scale,Hunger,Roussilhe,Lagrange"
        ).split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Helps to choose a conformal projection for the region within a distance of an "
                "origin. Real geodesics are drawn from the origin in each of the six projections "
                "of “Reproject to a conformal projection”."
            ),
            tr(
                "tau_max is the largest angle at the origin, in arcseconds, between the image of "
                "a geodesic and its chord. scale_min and scale_max are the range of the scale "
                "factor. For the three projections that F. Hunger compares, tau_coeff is the "
                "measured value of his coefficient: about 0.064 for Lagrange's, 0.167 for "
                "Roussilhe's and 0.056 for his own."
            ),
            tr(
                "A projection that cannot hold the region keeps its row, with empty values and a "
                "warning. With no layer to take it from, the default ellipsoid is WGS 84."
            ),
        ]

    def define_parameters(self) -> list[Any]:
        return [
            *origin_parameters(),
            parameters.number("DISTANCE", tr("Radius of the region (metres)"), (100, 9e6), 500000),
            parameters.ellipsoid(),
            *map(parameters.advanced, vertex_parameters()),
            parameters.sink("OUTPUT", tr("Comparison"), parameters.TABLE),
            parameters.report(),
        ]

    def execute(self, run: Run) -> None:
        origin, vertex = read_origin(run), read_vertex(run)
        distance = run.number("DISTANCE")
        ellipsoid = run.ellipsoid(QgsCoordinateReferenceSystem())
        sink = run.sink("OUTPUT", _FIELDS)
        measured: dict[ConformalKind, Bending] = {}
        notes = []
        for kind in ConformalKind:
            run.progress(kind / len(ConformalKind))
            values: list[float | None] = [None] * 4
            try:
                found = measure_bending(kind.build(ellipsoid, *origin, vertex), distance)
            except HaritaError as error:
                text = tr("{projection} is not measured. {reason}")
                notes.append(text.format(projection=tr(kind.title), reason=tr(error)))
                run.warn(notes[-1])
            else:
                measured[kind] = found
                coefficient = found.coefficient if kind in HUNGERS_COEFFICIENTS else None
                values = [found.tau_max * ARCSECONDS, coefficient, found.scale_min, found.scale_max]
            sink.add([str(kind.title), *values, int(kind)])
        if path := run.file("REPORT"):
            bending_report(measured, notes, ellipsoid, origin, distance).write(path)
