"""What the algorithms that put a vector layer on a world map share."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ...core.projections.world import PairFunction
from ..common.i18n import tr
from ..crs.parts import wgs84
from ..framework import parameters as p
from ..framework.formats import warn_if_format_loses_crs
from ..framework.run import Run
from ..geometry.origins import layer_origin
from ..geometry.pipeline import TOLERANCE_LIMITS, move_features, output_type, read_tolerance
from ..geometry.projecting import GapBound
from ..geometry.route import world_route


def edge_parameters() -> list[Any]:
    long_edges = [tr("Automatic"), tr("As drawn"), tr("The short way round")]
    return [
        p.hinted(
            p.number("TOLERANCE", tr("Tolerance (m)"), TOLERANCE_LIMITS, 100),
            tr(
                "The largest gap between an output edge and the true image of the input "
                "edge. 0 adds no vertices except at cuts."
            ),
        ),
        p.advanced(p.choice("LONG_EDGES", tr("Edges over 180° long"), long_edges)),
    ]


def long_edges_help() -> str:
    return tr(
        "An edge that spans over 180° of longitude may run as drawn or the short way, across the "
        "antimeridian. “Automatic” picks one reading for each feature, by its shape and by the "
        "rest of the layer, and the log names every such guess. The other two choices overrule it."
    )


def reproject(
    run: Run,
    function: PairFunction,
    crs: QgsCoordinateReferenceSystem,
    bound: GapBound,
) -> None:
    """Writes ``INPUT`` to ``OUTPUT`` in ``crs``, whose metres ``function`` gives from degrees."""
    source = run.source("INPUT")
    origin = layer_origin(run, source, source.located_crs(), wgs84())
    tolerance = read_tolerance(run)
    route = world_route(origin, function, run.number("CENTRAL_MERIDIAN"), tolerance, bound)
    sink = run.sink("OUTPUT", [], output_type(source), crs, source)
    warn_if_format_loses_crs(run, "OUTPUT", crs)
    move_features(run, source, route, sink, run.rejects(source))
