"""The parties' coasts and land, read from the layers that the parameters name."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsWkbTypes

from ...core.boundaries.coasts import Coasts
from ...core.coastline.baselines import without_inner_vertices
from ...core.coastline.coastline import find_coastline
from ...core.coastline.results import OUTLINES, Coastline, Polygon
from ...core.errors import HaritaError, Message
from ..common.i18n import tr
from ..common.workers import in_background
from ..crs.parts import describe, geographic_crs
from ..framework.run import Run
from ..geometry.reader import Reader
from ..geometry.shapes import LINE, SHELL, Shapes
from ..tables.sources import Source
from .attributes import Attributes, fault, unnamed_parties
from .land import DrawnLand, Region, joined, polygons_in
from .outlines import enclosed

_NAMES_IN_LOG = 30
#: Metres. Land from a projected layer follows its edges at least this closely.
_LAND_TOLERANCE = 0.25


class Feature(NamedTuple):
    layer: str
    id: int
    #: Empty if it has none.
    name: str


class Parties:
    """Reads the layers and finds the coastline, while progress runs up to ``share``."""

    def __init__(self, run: Run, share: float) -> None:
        self._run = run
        self.tolerance = run.number("TOLERANCE")
        self._land_tolerance = min(self.tolerance, _LAND_TOLERANCE)
        self.baselines = run.choice("BASELINES") == 1
        self._first = Reader(run, run.source("INPUT"))
        self.crs = self._first.crs
        self.ellipsoid = run.ellipsoid(self.crs)
        #: Those that ``coasts.feature`` counts.
        self.features: list[Feature] = []
        self._numbers: dict[str, int] = {}
        self._blocks: list[Coasts] = [Coasts.of([], [], [])]
        self._land: list[tuple[int, Polygon]] = []
        #: Batches that have lines, each with the number of its first feature.
        self._lines: list[tuple[int, Reader, list[QgsFeature]]] = []
        sources = [run.source("INPUT"), *run.sources("SECOND_INPUT"), *run.sources("MORE_INPUTS")]
        steps = np.linspace(0, share / 3, len(sources) + 1).tolist()
        for source, start, end in zip(sources, steps, steps[1:]):
            self._read(source, Attributes(run, source, sources), start, end)

        #: By name if a field gives them, else in the order of the layers.
        self.names = sorted(self._numbers) if run.text("PARTY_FIELD") else list(self._numbers)
        given = self._given()
        self._log(given)
        self.waters = Region(run, self._polygons("WATERS", share / 3))
        if run.given("WATERS") and not self.waters.polygons:
            raise HaritaError("{parameter} has no polygon.", parameter=run.label("WATERS"))
        self.coastline = self._coastline(given, share / 3, share)
        #: A border along a closed line. If there is one, all closed lines are outlines of land.
        self.outlined = next((at for kind, at in self.coastline.doubts if kind == OUTLINES), None)
        if self.outlined:
            for first, reader, features in self._lines:
                land = enclosed(run, reader, features, self._land_tolerance)
                self._land += [(first + row, polygon) for row, polygon in land]
            self.coastline = self._coastline(given, share, share)
        self._land, self._lines = [], []
        self.coasts = self.coastline.coasts
        if self.baselines:
            self.coasts = without_inner_vertices(self.coasts, self.ellipsoid)
        present = self.coasts.party[self.coasts.effect > 0]
        #: The parties that have no shore with any effect.
        self.absent: list[int] = np.setdiff1d(range(len(self.names)), present).tolist()
        #: All polygons of the coasts and of ``LAND``.
        self.polygons = self.coastline.land + self._polygons("LAND", share)

    def land(self, keep_land: bool = False) -> DrawnLand | None:
        """What the results leave out."""
        land = Region(self._run, [] if keep_land else self.polygons)
        return (
            DrawnLand(self._run, land, self.waters)
            if land.polygons or self.waters.polygons
            else None
        )

    def listed(self, parties: Sequence[int]) -> str:
        names = [self.names[party] for party in parties[:_NAMES_IN_LOG]]
        return ", ".join(names + ["…"] * (len(parties) > _NAMES_IN_LOG))

    def _coastline(self, given: Coasts, start: float, end: float) -> Coastline:
        run = self._run
        return find_coastline(
            given,
            [polygon for _, polygon in self._land],
            [feature for feature, _ in self._land],
            lambda polygons: in_background(run, joined, polygons),
            run.optional_number("SNAP"),
            lambda fraction: run.progress(start + (end - start) * fraction),
            self.waters.covers if self.waters.polygons else None,
        )

    def _reader(self, source: Source) -> Reader:
        if source.parameter == "INPUT":
            return self._first
        reader = Reader(self._run, source, self.crs)
        if geographic_crs(reader.source_crs) != self.crs:
            text = tr("The layer “{layer}” is transformed from {source} to the datum of {target}.")
        elif reader.source_crs != self._first.source_crs:
            text = tr("The layer “{layer}” is transformed from {source} to {target}.")
        else:
            return reader
        self._run.info(
            text.format(
                layer=source.name, source=describe(reader.source_crs), target=describe(self.crs)
            )
        )
        return reader

    def _read(self, source: Source, attributes: Attributes, start: float, end: float) -> None:
        reader = self._reader(source)
        layer_party = source.name or source.parameter
        while layer_party in self._numbers and not self._run.text("PARTY_FIELD"):
            layer_party += " (2)"
        unnamed = []
        for batch in source.batches(start, end):
            shapes = _placed(source, batch, *reader.vertices(_straightened(batch)))
            features = self._with_geometry(source, batch, shapes)
            names = [layer_party] * len(features)
            if attributes.party_field is not None:
                names = attributes.parties(features)
            unnamed += [feature.id() for feature, name in zip(features, names) if not name]
            if features:
                self._add(source, reader, attributes, features, names, shapes)
        if unnamed:
            raise unnamed_parties(source, self._run.text("PARTY_FIELD"), unnamed)
        attributes.warn_of_empty_values()

    def _add(
        self,
        source: Source,
        reader: Reader,
        attributes: Attributes,
        features: list[QgsFeature],
        parties: list[str],
        shapes: Shapes,
    ) -> None:
        first = len(self.features)
        row = shapes.per_vertex(np.unique(shapes.owners, return_inverse=True)[1])
        party = np.array([self._numbers.setdefault(name, len(self._numbers)) for name in parties])
        self._blocks.append(
            Coasts.of(
                shapes.x - 360 * np.round(shapes.x / 360),
                shapes.y,
                party[row],
                np.append(shapes.is_edge(), False),
                attributes.weights(features)[row],
                attributes.effects(features)[row],
                first + row,
                attributes.reaches(features)[row],
            )
        )
        self.features += [
            Feature(source.name, feature.id(), name)
            for feature, name in zip(features, attributes.names(features))
        ]
        if (shapes.kinds == LINE).any():
            self._lines.append((first, reader, features))
        if (shapes.kinds >= SHELL).any():
            drawn = self._drawn(source, reader, features)
            self._land += [(first + owner, polygon) for owner, polygon in drawn]

    def _drawn(
        self, source: Source, reader: Reader, features: list[QgsFeature]
    ) -> Iterator[tuple[int, Polygon]]:
        cut = reader.cut(features, self._land_tolerance)
        return polygons_in(_placed(source, features, *cut))

    def _polygons(self, name: str, progress: float) -> list[Polygon]:
        found = []
        for source in self._run.sources(name):
            reader = self._reader(source)
            for features in source.batches(progress, progress):
                found += [polygon for _, polygon in self._drawn(source, reader, features)]
        return found

    def _with_geometry(
        self, source: Source, features: list[QgsFeature], shapes: Shapes
    ) -> list[QgsFeature]:
        present = np.bincount(shapes.owners, minlength=len(features)) > 0
        for row in np.flatnonzero(~present).tolist():
            text = tr(fault(source, features[row], Message("It has no geometry.")))
            self._run.warn_capped(tr("Features with no geometry"), text)
        return [feature for feature, has_one in zip(features, present.tolist()) if has_one]

    def _given(self) -> Coasts:
        coasts, self._blocks = Coasts.join(self._blocks), []
        rank = np.argsort([self._numbers[name] for name in self.names])
        coasts.party = rank[coasts.party]
        return Coasts.of(**vars(coasts))

    def _log(self, coasts: Coasts) -> None:
        self._run.info(
            tr("Parties: {parties}. Vertices: {count}. Ellipsoid: {ellipsoid}.").format(
                parties=self.listed(range(len(self.names))),
                count=len(coasts),
                ellipsoid=self.ellipsoid.name,
            )
        )
        if self.baselines and len(coasts) and not coasts.joined.any():
            self._run.info(tr("The coasts are points, so there are no geodesics between them."))


def _straightened(features: list[QgsFeature]) -> list[QgsFeature]:
    """Curves are replaced in place, so that the base points are vertices of the drawn land."""
    for feature in features:
        geometry = feature.geometry()
        if QgsWkbTypes.isCurvedType(geometry.wkbType()):
            feature.setGeometry(QgsGeometry(geometry.constGet().segmentize()))
    return features


def _placed(
    source: Source, features: list[QgsFeature], shapes: Shapes, failures: dict[int, Message]
) -> Shapes:
    """Leaving a feature out could move the line, so one that cannot be placed stops the run."""
    for row, cause in failures.items():
        raise fault(source, features[row], cause)
    return shapes
