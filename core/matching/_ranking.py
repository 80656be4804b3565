"""Fits every projection to the same marks, and says how far each stays from the drawn coasts."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..projections.sheet import Sheet
from ..projections.world import wrap_longitude
from ._layout import Freedom, Layout, Marks
from ._tables import Table
from .picture import Picture

# In degrees of arc: a projection that strays farther from the sheet's coasts does not place it.
# The right one seldom strays half as far, and this is 1% of the radius.
_MOST_MISFIT = 0.57
# Paper shrinks by less than this. A sheet that needs more of a stretch is more likely in another
# projection, so it must fit more closely.
_SHRINKAGE, _MOST_MISFIT_IF_STRETCHED = 0.015, 0.35
# The share of the coasts that a misfit speaks for; the rest may be marks on the wrong line.
_MISFIT_SHARE = 0.98
# A projection cannot be told from the best unless its misfit is larger by this factor, and
# then by so many degrees.
_TWIN_FACTOR, _TWIN_DEGREES = 1.3, 0.1
# Most meridians are multiples of 10°, or else whole degrees. One within a degree is taken, if it
# adds to the squared errors less than this share, which noise often does.
_ROUND, _ROUNDING = (10, 1), 0.03
# In degrees: a projection that strays farther is so clearly wrong that no more need be asked.
_HOPELESS = 2.0


@dataclass(frozen=True)
class CoastFit:
    #: The projection's position among those that were given.
    index: int
    sheet: Sheet
    #: In sheet units: the root mean square of the distances between the true and the drawn coasts.
    rms: float
    #: In degrees of arc: how far the drawn coasts stray from this projection, their noise aside.
    misfit: float
    #: Whether the sheet is stretched or sheared.
    affine: bool
    #: Whether it is the best, or cannot be told from the best.
    plausible: bool

    @property
    def stretch(self) -> float:
        """The sheet's height over the projection's own, at the same width."""
        return abs(self.sheet.north / self.sheet.east)

    @property
    def is_stretched(self) -> bool:
        """Whether by more than paper shrinks."""
        return abs(self.stretch - 1) > _SHRINKAGE

    @property
    def is_close(self) -> bool:
        """Whether it follows the coasts closely enough to place the sheet."""
        return self.misfit <= (_MOST_MISFIT_IF_STRETCHED if self.is_stretched else _MOST_MISFIT)


def ranked(
    picture: Picture,
    tables: list[Table],
    bent: Layout,
    marks: Marks,
    meridian: float | None,
    band_misfit: Callable[[Layout], float],
) -> list[CoastFit]:
    """The best first. ``bent`` is fitted to the marks: it is the drawn coasts without noise."""
    smooth = marks._replace(positions=bent(marks.places) + bent.swell * marks.normals)
    fits = []
    for table in tables:
        plain, stretched = (
            _fitted(bent, table, marks, freedom, meridian)
            for freedom in (Freedom.SIMILAR, Freedom.AFFINE)
        )
        misfits = _misfit(plain, smooth), _misfit(stretched, smooth)
        affine = misfits[0] > misfits[1] + _TWIN_DEGREES
        layout, misfit = (plain, stretched)[affine], misfits[affine]
        if misfit < _HOPELESS:
            misfit = max(misfit, band_misfit(layout))
        fits.append((layout, misfit, affine))
    pixel = math.sqrt(abs((picture.column.conjugate() * picture.row).imag))
    errors = [layout.rms(marks) * pixel for layout, _, _ in fits]
    order = np.argsort(errors).tolist()
    limit = _TWIN_FACTOR * fits[order[0]][1] + _TWIN_DEGREES
    ranking = []
    for index in order:
        layout, misfit, affine = fits[index]
        centre, east, north = picture.to_sheet(layout.terms).tolist()
        middle = round(float(wrap_longitude(layout.meridian)), 6) + 0.0
        sheet = Sheet(layout.table.projection, picture.corner + centre, east, north, middle)
        ranking.append(CoastFit(index, sheet, errors[index], misfit, affine, misfit <= limit))
    # Squeezed by a quarter, Wagner IV is nearly Franz Mayr. The twin that needs no squeeze leads.
    first = next((f for f in ranking if f.plausible and f.is_close and not f.affine), ranking[0])
    return sorted(ranking, key=lambda fit: fit is not first)


def _fitted(
    bent: Layout, table: Table, marks: Marks, freedom: Freedom, meridian: float | None
) -> Layout:
    if meridian is not None:
        meridian = bent.meridian + float(wrap_longitude(meridian - bent.meridian))
        return Layout(table, meridian, bent.terms[:3]).fitted(marks, freedom)
    free = bent.as_in(table, marks, freedom)
    for step in () if table.is_cylindrical else _ROUND:
        meridian = step * round(free.meridian / step)
        if abs(meridian - free.meridian) < 1:
            rounded = _fitted(bent, table, marks, freedom, meridian)
            if rounded.rms(marks) ** 2 <= (1 + _ROUNDING) * free.rms(marks) ** 2:
                return rounded
    return free


def _misfit(layout: Layout, smooth: Marks) -> float:
    misses = np.abs(layout.misses(smooth))
    order = np.argsort(misses)
    shares = np.cumsum(smooth.weights[order])
    return float(np.interp(_MISFIT_SHARE * shares[-1], shares, misses[order])) / layout.scale
