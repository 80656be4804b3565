"""The geoid of the parameter ``GEOID``: its grids, from whichever reader knows the file."""

from __future__ import annotations

import math
import os
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

from ...core.arrays import Array
from ...core.errors import HaritaError
from ...core.geoid import GeoidGrid
from ..common.i18n import tr
from ..crs.parts import ellipsoid_of, is_geographic, reference_of, wgs84, wkt
from ..framework.run import Run
from ..rasters.datasets import open_raster
from .geoid_nodes import Nodes, metres_per_unit
from .geoid_pgm import pgm_nodes
from .geoid_raster import raster_nodes
from .geoid_text import TextGrid

# GDAL opens some such files, but ignores their unit, their scale or the order of their columns.
_READ_HERE = ("ISG", "PNM", "XYZ")
# Lets a no-data value that was typed match its pixel in single precision.
_SLACK = 1e-5


class GeoidModel:
    """For degrees in ``geographic``. ``places`` are some of those at which it is wanted."""

    def __init__(
        self, run: Run, geographic: QgsCoordinateReferenceSystem, places: tuple[Array, Array]
    ) -> None:
        self._run = run
        layer, path = run.raster_if_readable("GEOID"), run.path("GEOID")
        self._name = layer.name() if layer else os.path.basename(path)
        dataset, band = open_raster(layer) if layer else None, int(run.number("BAND"))
        nodes = None
        if os.path.isfile(path) and (not dataset or dataset.GetDriver().ShortName in _READ_HERE):
            nodes = self._file_nodes(path, places)
        if nodes and band > 1:
            raise HaritaError(
                "The raster “{layer}” has no band {band}.", layer=self._name, band=band
            )
        if not nodes and not dataset:
            raise HaritaError(
                "“{file}” is no geoid grid that Harita reads: a raster that QGIS opens, ISG, "
                "ICGEM, GRAVSOFT in degrees, GeographicLib's PGM, or lines of latitude, longitude "
                "and N.",
                file=self._name,
            )
        grids = [nodes] if nodes else raster_nodes(run, self._name, dataset, band)
        self.crs = self._crs(layer, grids[0], in_wgs84=nodes is not None)
        hidden = layer.dataProvider().userNoDataValues(band) if layer else []
        grids.sort(
            key=lambda item: abs(np.linalg.det(np.reshape(item.geotransform, (2, 3))[:, 1:]))
        )
        self._grids = [self._grid(item, hidden, geographic) for item in grids]
        self._ellipsoid = ellipsoid_of(geographic)

    def sample(self, lon: Array, lat: Array) -> Array:
        """Rows of N, xi and eta, each from the finest grid that has its N."""
        values = np.full((len(lon), 3), np.nan)
        for grid in self._grids:
            rest = np.flatnonzero(np.isnan(values[:, 0]))
            if len(rest):
                values[rest] = np.column_stack(grid.sample(self._ellipsoid, lon[rest], lat[rest]))
        return values

    def _file_nodes(self, path: str, places: tuple[Array, Array]) -> Nodes | None:
        try:
            nodes = pgm_nodes(path) or TextGrid(self._run, path, places).nodes()
        except OSError as error:
            raise HaritaError(
                "Could not read the raster “{layer}”: {cause}", layer=self._name, cause=str(error)
            ) from None
        if nodes:
            x, y = _outer_nodes(nodes)
            text = tr(
                "“{file}” has {columns} by {rows} nodes, from {west:g} to {east:g} east and from "
                "{south:g} to {north:g} north."
            )
            size = {"file": self._name, "columns": nodes.width, "rows": nodes.height}
            self._run.info(text.format(**size, west=x[0], east=x[1], south=y[1], north=y[0]))
        return nodes

    def _crs(
        self, layer: QgsRasterLayer | None, nodes: Nodes, in_wgs84: bool
    ) -> QgsCoordinateReferenceSystem:
        """``in_wgs84`` is true for a format that has no need to name its CRS."""
        x, y = _outer_nodes(nodes)
        in_degrees = x.min() >= -360 and x.max() <= 370 and np.abs(y).max() <= 100
        named = QgsCoordinateReferenceSystem(nodes.crs)
        # Some files name the CRS of their heights there.
        if named.isValid() and "ELLIPSOID[" in wkt(named) and is_geographic(named) == in_degrees:
            return named
        if layer and layer.crs().isValid() and (in_degrees or not is_geographic(layer.crs())):
            return layer.crs()
        if not in_degrees:
            raise HaritaError(
                "The raster “{layer}” has no CRS, and its coordinates are outside the range of "
                "degrees. Assign its CRS first.",
                layer=self._name,
            )
        if not in_wgs84:
            text = tr("The layer “{layer}” has no CRS; it is taken as WGS 84.")
            self._run.warn(text.format(layer=self._name))
        return wgs84()

    def _grid(
        self, nodes: Nodes, hidden: list[Any], geographic: QgsCoordinateReferenceSystem
    ) -> GeoidGrid:
        run, metres = self._run, metres_per_unit(self._run, self._name, nodes.unit)

        def read(*window: int) -> Array:
            run.check_cancel()
            values = nodes.read(*window)
            for item in hidden:
                # An open end of a range is NaN.
                shown = (values < item.min() - _SLACK) | (values > item.max() + _SLACK)
                values = np.where(shown, values, np.nan)
            return values * metres

        full_turn = None
        if is_geographic(self.crs):
            full_turn = round(math.tau / reference_of(self.crs).GetAngularUnits(), 9)
        project = run.transform(geographic, self.crs)
        return GeoidGrid(read, nodes.width, nodes.height, nodes.geotransform, full_turn, project)


def _outer_nodes(nodes: Nodes) -> Array:
    """x and y of the first node and of the last."""
    cells = [[1, 1], [0.5, nodes.width - 0.5], [0.5, nodes.height - 0.5]]
    return np.reshape(nodes.geotransform, (2, 3)) @ cells
