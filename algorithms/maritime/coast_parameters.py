"""The parameters that the maritime algorithms share."""

from __future__ import annotations

from typing import Any

from ...core.boundaries.coasts import MAX_DISTANCE, TOLERANCE_LIMITS
from ...core.coastline.coastline import SNAP_LIMITS
from ...core.units import NAUTICAL_MILE
from ..common.i18n import tr
from ..framework import parameters as p

#: Nautical miles.
RANGE_LIMITS = (0.001, MAX_DISTANCE / NAUTICAL_MILE)


def coast_parameters() -> list[Any]:
    options = [tr("The vertices"), tr("The vertices and the geodesics between them")]
    baselines = p.choice("BASELINES", tr("Measure from"), options)
    baselines.setGuiDefaultValueOverride(1)
    return [
        p.source("INPUT", tr("Coasts")),
        p.field("PARTY_FIELD", tr("Field that names the party"), "INPUT", optional=True),
        p.hinted(
            p.source("SECOND_INPUT", tr("Coasts of a second party"), optional=True),
            tr("Without a party field, each layer is one party, named after the layer."),
        ),
        p.hinted(
            p.sources("MORE_INPUTS", tr("More coasts")),
            tr("Further layers of any geometry type, such as baselines and islets."),
        ),
        baselines,
    ]


def waters_parameter() -> Any:
    return p.hinted(
        p.source("WATERS", tr("Limit to these waters"), p.POLYGONS, optional=True),
        tr("A lake, a river or a gulf. The polygons may overlap the land."),
    )


def adjustment_parameters() -> list[Any]:
    reach = p.hinted(
        p.field("REACH_FIELD", tr("Reach field (nautical miles)"), "INPUT", True),
        tr("A feature claims nothing beyond it: 12 for a rock or an enclave. Empty is no limit."),
    )
    return [
        p.advanced(p.field("WEIGHT_FIELD", tr("Weight field"), "INPUT", True)),
        p.advanced(p.field("EFFECT_FIELD", tr("Effect field (1, 0.5 or 0)"), "INPUT", True)),
        p.advanced(reach),
    ]


def drawing_parameters() -> list[Any]:
    tolerance = p.hinted(
        p.number("TOLERANCE", tr("Tolerance (m)"), TOLERANCE_LIMITS, 1),
        tr("The largest gap between the drawn line and the true one."),
    )
    return [p.advanced(p.ellipsoid()), p.advanced(tolerance)]


def precision_parameters() -> list[Any]:
    hinted = [
        p.hinted(
            p.source("LAND", tr("Other land"), p.POLYGONS, optional=True),
            tr("It is left out of the result like the input polygons, but has no base points."),
        ),
        p.hinted(
            p.number("SNAP", tr("Snapping distance (m)"), SNAP_LIMITS, optional=True),
            tr(
                "Two copies of a land border that are this near are one. If it is not set, it is "
                "measured from the data. 0 snaps nothing."
            ),
        ),
        p.hinted(
            p.field("NAME_FIELD", tr("Field that names the feature"), "INPUT", True),
            tr("It labels the base points. By default, a field called name, label or id."),
        ),
    ]
    return [*drawing_parameters(), *map(p.advanced, hinted)]
