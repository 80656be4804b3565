"""The coast parameters, and the parties' coasts that they name."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsFeature

from ...core.arrays import Array
from ...core.boundaries.coasts import MAX_DISTANCE, TOLERANCE_LIMITS, Coasts
from ...core.boundaries.tripoint import COINCIDENT
from ...core.errors import HaritaError, Message
from ..common.compat import is_null
from ..common.i18n import tr
from ..crs.parts import describe, geographic_crs
from ..framework import parameters as p
from ..framework.run import Run
from ..geometry.shapes import Shapes
from ..tables.columns import read_numbers
from ..tables.sources import Source
from .land import DrawnLand
from .reading import Placer, label_of, shapes_of
from .values import NAUTICAL_MILE

#: Metres. Base points of two parties that are nearer together were probably meant to be one.
UNSNAPPED = 5.0

_NAMES_IN_LOG = 30

#: Nautical miles.
RANGE_LIMITS = (0.001, MAX_DISTANCE / NAUTICAL_MILE)


def coast_parameters() -> list[Any]:
    return [
        p.source("INPUT", tr("Coasts")),
        p.field("PARTY_FIELD", tr("Field that names the party"), "INPUT", optional=True),
        p.hinted(
            p.source("SECOND_INPUT", tr("Coasts of a second party"), optional=True),
            tr("Without a party field, each layer is one party, named after the layer."),
        ),
        p.choice("BASELINES", tr("Measure from"), baseline_names()),
    ]


def baseline_names() -> list[str]:
    return [tr("The vertices"), tr("The vertices and the geodesics between them")]


def precision_parameters() -> list[Any]:
    return [
        p.advanced(p.ellipsoid()),
        p.advanced(
            p.hinted(
                p.number("TOLERANCE", tr("Tolerance (m)"), TOLERANCE_LIMITS, 1),
                tr("The largest gap between the drawn line and the true one."),
            )
        ),
        p.advanced(
            p.hinted(
                p.source("LAND", tr("Other land"), p.POLYGONS, optional=True),
                tr("It is left out of the result like the input polygons, but has no base points."),
            )
        ),
    ]


def read_range(run: Run, name: str) -> float:
    """Metres, from a parameter in nautical miles."""
    return run.number(name) * NAUTICAL_MILE


def unsnapped_warnings(near: tuple[float, float, float] | None) -> list[str]:
    """``near`` is the gap between two parties' base points, and their longitude and latitude."""
    text = tr(
        "Base points of two parties are only {metres:.3f} m apart near latitude {lat:.6f}, "
        "longitude {lon:.6f}, and set the direction of the line. If they are meant to be the "
        "same point, snap them together."
    )
    return [text.format(metres=near[0], lon=near[1], lat=near[2])] if near else []


class Parties:
    """Reads the coasts, while progress runs up to ``share``."""

    def __init__(self, run: Run, share: float, with_land: bool = True) -> None:
        self._run = run
        self.tolerance = run.number("TOLERANCE")
        self.baselines = run.choice("BASELINES") == 1
        first, second = run.source("INPUT"), run.optional_source("SECOND_INPUT")
        self.sources = [first] if second is None else [first, second]
        placer = Placer(run, first)
        self.crs = placer.crs
        self.ellipsoid = run.ellipsoid(self.crs)
        self._land = DrawnLand(run, self.tolerance) if with_land else None
        self._numbers: dict[str, int] = {}
        self._blocks: list[Coasts] = [Coasts.of([], [], [])]
        self._ids: list[Array] = [np.zeros(0, int)]
        self._count = 0
        self._defaults: Counter[str] = Counter()
        step = share / len(self.sources)
        self._read(first, placer, 0, step)
        if second is not None:
            self._read(second, self._placer(second), step, share)
        if self._land is not None and run.given("LAND"):
            self._read_land(run.source("LAND"), self._land, share)

        #: By name if a field gives them, else in the order of the layers.
        self.names = sorted(self._numbers) if run.text("PARTY_FIELD") else list(self._numbers)
        self.coasts = self._joined()
        #: The id in its layer of each feature that ``coasts.feature`` counts.
        self.feature_ids = np.concatenate(self._ids)
        self.land = self._land or None
        self._log()

    def listed(self, parties: Sequence[int]) -> str:
        names = [self.names[party] for party in parties[:_NAMES_IN_LOG]]
        return ", ".join(names + ["…"] * (len(parties) > _NAMES_IN_LOG))

    def warn_absent(self, absent: Sequence[int]) -> None:
        if absent:
            text = tr(
                "These parties have no base point of their own, and get no waters: {parties}. A "
                "vertex that two parties hold belongs to neither."
            )
            self._run.warn(text.format(parties=self.listed(absent)))

    def snap_warnings(self, snapped: float) -> list[str]:
        text = tr(
            "Some coasts run along one another without coinciding, so vertices within {metres:g} m "
            "of each other or of a segment were snapped together."
        )
        return [text.format(metres=snapped)] if snapped > COINCIDENT else []

    def _placer(self, source: Source) -> Placer:
        placer = Placer(self._run, source, self.crs)
        if geographic_crs(placer.source_crs) != self.crs:
            text = tr("The layer “{layer}” is transformed from {source} to the datum of {target}.")
        elif placer.source_crs != self.sources[0].crs:
            text = tr("The layer “{layer}” is transformed from {source} to {target}.")
        else:
            return placer
        self._run.info(
            text.format(
                layer=source.name, source=describe(placer.source_crs), target=describe(self.crs)
            )
        )
        return placer

    def _field(self, name: str, source: Source) -> int | None:
        """The second layer need not have the fields that were chosen for the first."""
        run = self._run
        if not run.algorithm.parameterDefinition(name) or not run.text(name):
            return None
        if source is self.sources[0] or source.fields.lookupField(run.text(name)) >= 0:
            return run.field(name, source)
        text = tr(
            "The layer “{layer}” has no field “{field}”, so {parameter} does not apply to it."
        )
        run.warn(text.format(layer=source.name, field=run.text(name), parameter=run.label(name)))
        return None

    def _read(self, source: Source, placer: Placer, start: float, end: float) -> None:
        party_field, weight_field, effect_field = (
            self._field(name, source) for name in ("PARTY_FIELD", "WEIGHT_FIELD", "EFFECT_FIELD")
        )
        name = source.name or source.parameter
        while name in self._numbers:
            name += " (2)"
        for features in source.batches(start, end):
            drawn = shapes_of(features)
            shapes, faults = placer.place(drawn)
            for row, cause in faults.items():
                raise _fault(source, features[row], cause)
            if self._land is not None:
                for row, cause in self._land.add(drawn, placer.origin, features, True).items():
                    raise _fault(source, features[row], cause)
            features, owner = self._located(source, features, shapes)
            if not features:
                continue
            if party_field is None:
                party = np.full(len(features), self._numbers.setdefault(name, len(self._numbers)))
            else:
                party = self._parties(source, features, party_field)
            weight = self._factors(source, features, weight_field, is_effect=False)
            effect = self._factors(source, features, effect_field, is_effect=True)
            joined = np.append(shapes.is_edge(), False)
            columns = party[owner], joined, weight[owner], effect[owner], owner + self._count
            self._blocks.append(Coasts.of(shapes.x, shapes.y, *columns))
            self._ids.append(np.array(list(map(QgsFeature.id, features))))
            self._count += len(features)

    def _read_land(self, source: Source, land: DrawnLand, progress: float) -> None:
        origin = self._placer(source).origin
        for features in source.batches(progress, progress):
            for row, cause in land.add(shapes_of(features), origin, features, False).items():
                raise _fault(source, features[row], cause)

    def _located(
        self, source: Source, features: list[QgsFeature], shapes: Shapes
    ) -> tuple[list[QgsFeature], Array]:
        """The features that have vertices, and for each vertex which of them it belongs to."""
        present = np.bincount(shapes.owners, minlength=len(features)) > 0
        for row in np.flatnonzero(~present).tolist():
            text = tr(_fault(source, features[row], Message("It has no geometry.")))
            self._run.warn_capped(tr("Features with no geometry"), text)
        kept = features if present.all() else [f for f, ok in zip(features, present) if ok]
        return kept, shapes.per_vertex((np.cumsum(present) - 1)[shapes.owners])

    def _parties(self, source: Source, features: list[QgsFeature], field: int) -> Array:
        numbers = []
        for feature in features:
            value = feature[field]
            name = "" if is_null(value) else label_of(value)
            if not name:
                cause = Message(
                    "The field “{field}” names no party.", field=source.fields[field].name()
                )
                raise _fault(source, feature, cause)
            numbers.append(self._numbers.setdefault(name, len(self._numbers)))
        return np.array(numbers)

    def _factors(
        self, source: Source, features: list[QgsFeature], field: int | None, is_effect: bool
    ) -> Array:
        if field is None:
            return np.ones(len(features))
        values, unreadable = read_numbers([feature[field] for feature in features])
        name, empty = source.fields[field].name(), np.isnan(values)
        values[empty] = 1
        wrong = ~np.isin(values, (0, 0.5, 1)) if is_effect else values <= 0
        for row, why in unreadable.items():
            cause = Message("in the field “{field}”, {cause}", field=name, cause=why)
            raise _fault(source, features[row], cause)
        for row in np.flatnonzero(wrong).tolist():
            given = {"field": name, "value": features[row][field]}
            cause = Message(
                "The weight in “{field}” must be a positive number, not “{value}”.", **given
            )
            if is_effect:
                cause = Message(
                    "The effect in “{field}” must be 1, 0.5 or 0, not “{value}”.", **given
                )
            raise _fault(source, features[row], cause)
        self._defaults[name] += int(empty.sum())
        return values

    def _joined(self) -> Coasts:
        coasts, self._blocks = Coasts.join(self._blocks), []
        rank = np.argsort([self._numbers[name] for name in self.names])
        coasts.party = rank[coasts.party]
        return Coasts.of(**vars(coasts))

    def _log(self) -> None:
        for field, count in (+self._defaults).items():
            text = tr("The field “{field}” is empty in {count} features, which are given 1.")
            self._run.warn(text.format(field=field, count=count))
        if self.baselines and len(self.coasts) and not self.coasts.joined.any():
            self._run.warn(tr("The coasts are points, so there are no geodesics between them."))
        self._run.info(
            tr("Parties: {parties}. Vertices: {count}. Ellipsoid: {ellipsoid}.").format(
                parties=self.listed(range(len(self.names))),
                count=len(self.coasts),
                ellipsoid=self.ellipsoid.name,
            )
        )


def _fault(source: Source, feature: QgsFeature, cause: Message) -> HaritaError:
    return HaritaError(
        "Feature {id} of “{layer}”: {cause}", id=feature.id(), layer=source.name, cause=cause
    )
