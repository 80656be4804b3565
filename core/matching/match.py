"""Finds the projection and the placement of a world map from its coasts.

Landmarks are looked for all over the picture (``_landmarks``), and the layouts that many of them
agree on are proposed (``_consensus``). The best is drawn onto the picture's lines, in ever smaller
pixels, and may bend to follow them (``_tracking``). Then every projection is fitted to the same
marks, and is judged by how far it stays from the bent layout (``_ranking``).
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..arrays import Array
from ..errors import HaritaError
from ..projections.world import WorldProjection
from ._bands import band_misfit
from ._coasts import COARSE, FINE, FINEST, MEDIUM, Coasts, coasts_of
from ._consensus import proposals
from ._edges import SIZE_STEP, Edges
from ._landmarks import Landmarks
from ._layout import Freedom, Layout, Marks
from ._ranking import CoastFit, ranked
from ._seam import with_seam
from ._tables import Table
from ._tracking import contradicted, profiles, tracked
from .picture import Picture

__all__ = ["CoastFit", "CoastMatch", "CoastMatcher"]

# Along a picture's shorter side: a world map with fewer has pixels of more than a degree.
_LEAST_PIXELS = 120
# The mean contrast of the coasts below which a proposal is not worth following.
_PROMISING = 0.07
# The share of the world's coasts that must be found: about one continent's.
_LEAST_FOUND = 0.15
# The share of the coasts in regions where something else is drawn, over the share that is found.
_MOST_CONTRADICTED = 0.25
# The factor by which a bend must raise the contrast to be kept.
_GAIN = 1.03
# So many marks are enough to choose between projections on the way.
_COMPARED = 500
# So many of the nearest projections are tried on the picture itself.
_RIVALS = 3


@dataclass(frozen=True)
class CoastMatch:
    #: The best first.
    ranking: list[CoastFit]
    #: The share of the world's coasts that the sheet was seen to show.
    found: float


class CoastMatcher:
    """``land`` is true on land, in square pixels from 180°W and 90°S, 2,048 or more to a row."""

    def __init__(self, land: Array) -> None:
        self._coasts, self._all_coasts = coasts_of(land)
        self._landmarks = Landmarks(self._all_coasts[MEDIUM])
        #: Points along the true coasts, as longitude + i latitude.
        self.places = self._all_coasts[FINEST].places

    def match(
        self,
        picture: Picture,
        projections: Sequence[WorldProjection],
        central_meridian: float | None = None,
        progress: Callable[[float], None] = lambda fraction: None,
    ) -> CoastMatch:
        """It is an error if the world's coasts are not found. The best may still fit badly."""
        if not picture.is_tracing and min(picture.values.shape[1:]) < _LEAST_PIXELS:
            raise HaritaError(
                "The picture is too small or too narrow to show the world's coasts. Place it by "
                "control points."
            )
        edges, tables = Edges(picture.values), [Table(item) for item in projections]
        views = list(_views(picture))
        for done, (east, north, scales) in enumerate(views):
            check = partial(progress, done / len(views))
            sightings = self._landmarks.sightings(edges, east, north, scales, check)
            layouts = proposals(tables, self._landmarks.places, sightings, east, north)
            layout = self._likeliest(edges, layouts)
            if layout is None:
                continue
            bent, plain = self._followed(edges, tables, layout, check)
            found = float(profiles(edges, bent, self._coasts[FINE]).found().mean())
            against = contradicted(edges, bent, self._coasts[FINE])
            if plain.is_sound and found >= _LEAST_FOUND and against <= _MOST_CONTRADICTED * found:
                check()
                bent, marks = _bent(edges, bent, self._coasts[FINEST])
                bands = partial(band_misfit, edges, coasts=self._all_coasts[FINE])
                ranking = ranked(picture, tables, bent, marks, central_meridian, bands)
                return CoastMatch(ranking, found)
        raise HaritaError(
            "The world's coasts were not found on the sheet. It must show the Earth without "
            "interruptions, with the equator along its middle, and not mirrored as the sky is. "
            "Place it by control points."
        )

    def _likeliest(self, edges: Edges, layouts: list[Layout]) -> Layout | None:
        """Draws each proposal onto the picture's broad shapes, and keeps the best good one."""
        best, most = None, _PROMISING
        for layout in layouts:
            for size in (COARSE, MEDIUM):
                layout = _straight(edges, layout, self._coasts[size])
            if layout.is_sound and (score := _contrast(edges, layout, self._coasts[MEDIUM])) > most:
                best, most = layout, score
        return best

    def _followed(
        self, edges: Edges, tables: list[Table], layout: Layout, check: Callable[[], None]
    ) -> tuple[Layout, Layout]:
        """The layout, bent onto the coasts if that helps, and the nearest one with no bend."""
        plain = layout
        for size in (MEDIUM, MEDIUM, FINE, FINE):
            check()
            coasts = self._coasts[size]
            contrast = partial(_contrast, edges, coasts=coasts)
            bent, marks = _bent(edges, layout, coasts)
            some = Marks(*(column[:: len(column) // _COMPARED + 1] for column in marks))
            fits = (bent.as_in(table, some, Freedom.AFFINE) for table in tables)
            nearest = sorted(fits, key=lambda fit: fit.rms(some))[:_RIVALS]
            # The marks favour the layout that found them, and in clutter a bend can go astray. So
            # each rival looks for itself, and is judged on the crowded coasts too.
            rivals = (_straight(edges, item, coasts) for item in (*nearest, plain))
            plain = max(rivals, key=partial(_contrast, edges, coasts=self._all_coasts[size]))
            if plain.table.is_cylindrical:
                plain = with_seam(edges, plain, self._all_coasts[FINE])
            layout = plain.fitted(marks, Freedom.BENT)
            # A bend that gains little may have caught on the wrong line somewhere.
            if contrast(layout) < _GAIN * contrast(plain):
                layout = plain
        return layout, plain


def _views(picture: Picture) -> Iterator[tuple[complex, complex, Array]]:
    """East and north in the picture, and pixels to a degree: the usual ones first."""
    filling = max(picture.values.shape[1:]) / 360
    hand = math.copysign(1, (picture.column.conjugate() * picture.row).imag) * 1j
    if picture.is_tracing:
        scales = filling * SIZE_STEP ** np.arange(-1, 8)
        for east in (1, -1j, 1j, -1):
            yield east + 0j, east * hand, scales
            yield east + 0j, -east * hand, scales
        return
    scales = filling * SIZE_STEP ** np.arange(2, -6, -1)
    yield 1 + 0j, hand, scales[:5]
    yield 1 + 0j, hand, scales[4:]
    for east in (-1j, 1j, -1):
        yield east + 0j, east * hand, scales[:5]


def _contrast(edges: Edges, layout: Layout, coasts: Coasts) -> float:
    return float(profiles(edges, layout, coasts).contrast.mean())


def _straight(edges: Edges, layout: Layout, coasts: Coasts) -> Layout:
    for _ in range(2):
        layout = tracked(edges, layout, coasts, Freedom.AFFINE)[0]
    return layout


def _bent(edges: Edges, layout: Layout, coasts: Coasts) -> tuple[Layout, Marks]:
    for _ in range(2):
        layout = tracked(edges, layout, coasts, Freedom.BENT)[0]
    return tracked(edges, layout, coasts, Freedom.BENT, only_found=True)
