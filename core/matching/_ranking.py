"""Fits every projection to the same marks, and says how far each stays from the drawn coasts."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..projections.sheet import Sheet
from ..projections.world import wrap_longitude
from ._layout import Freedom, Layout, Marks
from ._tables import Table
from .picture import Picture

# The share of the coasts that a misfit speaks for; the rest may be marks on the wrong line.
_MISFIT_SHARE = 0.98
# A projection cannot be told from the best unless its misfit is larger by this factor, and
# then by so many degrees.
_TWIN_FACTOR, _TWIN_DEGREES = 1.3, 0.1
# In degrees: the coasts give a meridian no better than this, and most are whole degrees.
_ROUNDING = 0.25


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


def ranked(
    picture: Picture, tables: list[Table], bent: Layout, marks: Marks, meridian: float | None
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
        fits.append(((plain, stretched)[affine], misfits[affine], affine))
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
    return ranking


def _fitted(
    bent: Layout, table: Table, marks: Marks, freedom: Freedom, meridian: float | None
) -> Layout:
    if meridian is not None:
        meridian = bent.meridian + float(wrap_longitude(meridian - bent.meridian))
        return Layout(table, meridian, bent.terms[:3]).fitted(marks, freedom)
    free = bent.as_in(table, marks, freedom)
    if abs(free.meridian - round(free.meridian)) > _ROUNDING:
        return free
    return _fitted(bent, table, marks, freedom, round(free.meridian))


def _misfit(layout: Layout, smooth: Marks) -> float:
    misses = np.abs(layout.misses(smooth))
    order = np.argsort(misses)
    shares = np.cumsum(smooth.weights[order])
    return float(np.interp(_MISFIT_SHARE * shares[-1], shares, misses[order])) / layout.scale
