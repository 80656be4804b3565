"""Where on the Earth a georeferenced raster lies."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.arrays import Array
from ...core.errors import HaritaError
from ...core.projections.world import cos_degrees
from ..common.i18n import tr
from ..crs.locate import counts_plain_degrees, locator
from ..crs.parts import geographic_crs, is_geographic, wgs84
from ..framework.run import Run
from ..rasters.frame import Frame
from ..rasters.pixels import Pixels

# In pixels: how far a header's few digits may leave a raster from where it is meant to end.
_ROUNDING = 0.25
# In radii. PROJ's inverses return much nearer to a place, and its ghosts lie much farther off.
_GHOST_DISTANCE = 0.02


class Coverage:
    def __init__(self, run: Run, pixels: Pixels, crs: QgsCoordinateReferenceSystem) -> None:
        self._name, self._frame = pixels.name, pixels.frame
        if self._frame.is_bare or not (crs.isValid() or _fits_degrees(self._frame)):
            raise HaritaError(
                "The raster “{layer}” has no CRS or no position. If it is a picture of a world "
                "map, use “Georeference a scanned world map”.",
                layer=self._name,
            )
        if not crs.isValid():
            text = tr("The raster “{layer}” has no CRS: it is taken as degrees on WGS 84.")
            run.warn(text.format(layer=self._name))
            crs = wgs84()
        self._in_degrees = counts_plain_degrees(crs)
        self._project = run.transform(wgs84(), crs)
        self._locate = locator(crs, wgs84(), run.context.transformContext())
        self._period = _period(run, crs)
        #: Whether it goes once round the Earth, so that its last column lies beside its first.
        self.wraps = False
        if self._period and not (self._frame.column.imag or self._frame.row.real):
            self._close_seam(run)

    def _close_seam(self, run: Run) -> None:
        frame = self._frame
        missing = self._period / abs(frame.column) - frame.width
        centre = complex(*frame.position(frame.width / 2, frame.height / 2))
        column, row = frame.column * (1 + missing / frame.width), frame.row
        # A global grid has an even number of columns; one that truly lacks a column, an odd one.
        if abs(missing - 1) < _ROUNDING and frame.width % 2 == 0 and frame.height > 1:
            text = tr(
                "The raster “{layer}” is one pixel short of going round the Earth: its extent is "
                "taken as that of its pixels' centres."
            )
            run.warn(text.format(layer=self._name))
            row *= frame.height / (frame.height - 1)
        elif abs(missing) > _ROUNDING:
            return
        corner = centre - (frame.width * column + frame.height * row) / 2
        self._frame, self.wraps = replace(frame, corner=corner, column=column, row=row), True

    def to_pixel(self, longitude: Array, latitude: Array) -> tuple[Array, Array]:
        """From degrees on WGS 84 to columns and rows, which may be off the raster, or NaN."""
        frame = self._frame
        x, y = self._project(longitude, latitude)
        if self._period:
            middle = frame.position(frame.width / 2, frame.height / 2)[0]
            x = x - self._period * np.rint((x - middle) / self._period)
        elif self._locate is not None:
            # Some projections put the far side of the Earth on top of the near side.
            miss = _vectors(*self._locate(x, y)) - _vectors(longitude, latitude)
            x = np.where(np.linalg.norm(miss, axis=0) > _GHOST_DISTANCE, np.nan, x)
        column, row = frame.pixel(x, y)
        if self.wraps and self._in_degrees:
            # Many global grids stop short of a pole by less than a row.
            poles = frame.pixel(np.zeros(2), np.array([-90.0, 90.0]))[1]
            if poles.min() >= -1:
                row = np.maximum(row, 0)
            if poles.max() <= frame.height + 1:
                row = np.minimum(row, frame.height)
        return column, row

    def shows(self, longitude: Array, latitude: Array) -> Array:
        return self._frame.holds(*self.to_pixel(longitude, latitude), spare=_ROUNDING)

    def border(self) -> tuple[Array, Array]:
        """The places round the raster's edge; NaN where that is off the Earth."""
        return self._places(*self._frame.border())

    def pixel_size(self) -> float:
        """In radii of the Earth: the side of a square as large as the raster's middle pixel."""
        frame = self._frame
        across, down = np.meshgrid(*[np.linspace(-0.5, 0.5, 21)] * 2)
        order = np.argsort(np.hypot(across, down), axis=None)
        column, row = (
            frame.width * (across.flat[order] + 0.5),
            frame.height * (down.flat[order] + 0.5),
        )
        # Over a hundredth of a pixel, the Earth is flat.
        here, right, below = (
            _vectors(*self._places(*frame.position(column + step.real, row + step.imag)))
            for step in (0j, 0.01 + 0j, 0.01j)
        )
        sizes = 100 * np.sqrt(np.linalg.norm(np.cross(right - here, below - here, axis=0), axis=0))
        sizes = sizes[sizes > 0]
        if not len(sizes):
            raise HaritaError(
                "The raster “{layer}” lies off the Earth. Check its CRS.", layer=self._name
            )
        return float(sizes[0])

    def _places(self, x: Array, y: Array) -> tuple[Array, Array]:
        longitude, latitude = self._locate(x, y) if self._locate else (x, y)
        on_earth = np.abs(latitude) <= 90
        return np.where(on_earth, longitude, np.nan), np.where(on_earth, latitude, np.nan)


def _fits_degrees(frame: Frame) -> bool:
    x, y = frame.border()
    return bool(max(np.abs(x).max() - 360, np.abs(y).max() - 90) <= frame.pixel_size)


def _period(run: Run, crs: QgsCoordinateReferenceSystem) -> float:
    """The x after which a cylindrical map repeats; 0 for any other."""
    longitude, latitude = np.meshgrid(np.arange(-179.0, 180, 30), [0.0, 50.0])
    steps = np.diff(run.transform(geographic_crs(crs), crs)(longitude, latitude)[0])
    step = float(np.median(steps))
    # In each row, one step may cross the map's edge.
    if np.isclose(steps, step).sum() >= steps.size - len(steps):
        return abs(12 * step)
    # Round a rotated pole.
    return 360.0 if is_geographic(crs) else 0.0


def _vectors(longitude: Array, latitude: Array) -> Array:
    turn, radius = np.radians(longitude), cos_degrees(latitude)
    return np.array([radius * np.cos(turn), radius * np.sin(turn), np.sin(np.radians(latitude))])
