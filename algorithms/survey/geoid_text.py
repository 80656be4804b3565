"""Geoid grids in text: ISG, ICGEM, GRAVSOFT, and lines of latitude, longitude and N."""

from __future__ import annotations

import codecs
import os
import re
from collections.abc import Iterator
from itertools import islice
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.errors import HaritaError
from ...core.projections.world import wrap_longitude
from ..common.i18n import tr
from ..common.log import Log
from ..tables.names import LATITUDE, LONGITUDE, find_column, stated_unit
from .geoid_nodes import GEOID_HEIGHT, Nodes

#: In bytes. A text grid is held in memory; the largest national ones have under 100 MB.
LARGEST_TEXT = 500_000_000

# No header is longer, in lines, and no line of one, in characters.
_LONGEST_HEADER, _LONGEST_LINE = 1000, 10_000
_CHUNK = 1 << 20
_NUMBER = r"[-+]?(?:\d+[.,]?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_ROW = re.compile(rf'[\s"]*{_NUMBER}[\s,;"]+{_NUMBER}[\s,;"]+{_NUMBER}([\s,;"]|$)')
_ANGLE_PART = re.compile(r"([\d.]+)\s*(\"|''|″|'|′|)")
_SEXAGESIMAL = re.compile(r"-?\d+[°\ufffd] ?\d+['′] ?[\d.]+(?:\"|''|″)")
_PARTS_OF_A_DEGREE = {"": 1, "'": 60, "′": 60, '"': 3600, "''": 3600, "″": 3600}
# In steps of the grid: how far a coordinate's few digits may put it from its node.
_ROUNDING = 0.1
# A grid cut to a country fills more of its box than this share, and scattered points less.
_LEAST_FILL = 0.02


class TextGrid:
    """``places`` are some of the longitudes and latitudes at which the grid is wanted."""

    def __init__(self, log: Log, path: str, places: tuple[Array, Array]) -> None:
        self._log, self._path, self._places = log, path, places
        self._name = os.path.basename(path)
        with self._open() as file:
            lines = list(islice(iter(lambda: file.readline(_LONGEST_LINE), ""), _LONGEST_HEADER))
        ends = [n + 1 for n, line in enumerate(lines) if line.lstrip().startswith("end_of_head")]
        rows = (n for n, line in enumerate(lines) if _ROW.match(line))
        self._has_keywords = bool(ends)
        self._header = lines[: ends[0] if ends else next(rows, len(lines))]
        self._first_row = next(filter(str.strip, lines[len(self._header) :]), "")

    def nodes(self) -> Nodes | None:
        """None if the file is none of these, or has no longitudes and latitudes."""
        if not self._first_row:
            return None
        if self._has_keywords:
            keywords = self._keywords(r"\s*([^:=]+?)\s*[:=]\s*(.*)")
            if "nrows" in keywords:
                return self._isg(keywords)
            return self._icgem(self._keywords(r"\s*(\S+)\s+(\S+)"))
        width, names, unit = len(self._split(self._first_row)), self._column_names(), "m"
        named = [find_column(names, usual) for usual in ((*LONGITUDE, "x"), (*LATITUDE, "y"))]
        if named[0] is not None and named[1] is not None and len(names) == width:
            others = [index for index in range(width) if index not in named]
            height = others[0] if width == 3 else find_column(names, GEOID_HEIGHT)
            if height is None:
                return None
            x, y, values = self._table(width)[np.array([named[0], named[1], height])]
            unit = stated_unit(names[height].strip('" '))
        elif width == 3:
            x, y, values = self._in_likely_order(*self._table(3))
        else:
            return self._gravsoft() if width == 6 else None
        in_degrees = np.abs(x).max() <= 360 and np.abs(y).max() <= 90
        return self._lattice(x, y, values)._replace(unit=unit) if in_degrees else None

    # The formats

    def _isg(self, keys: dict[str, str]) -> Nodes:
        projected = keys.get("coord type") == "projected"
        gap = self._value(keys, "nodata") if "nodata" in keys else np.nan
        if keys.get("data format") == "sparse":
            first, second, values = self._table(3)
            east_first = keys.get("data ordering", "").startswith(("east", "lon"))
            x, y = (first, second) if east_first else (second, first)
            nodes = self._lattice(x, y, np.where(values == gap, np.nan, values))
        else:
            if re.sub(r"\s", "", keys.get("data ordering", "n-to-s,w-to-e")) != "n-to-s,w-to-e":
                raise self._bad_keyword("data ordering")
            counts = np.array([self._value(keys, key) for key in ("ncols", "nrows")])
            low, high, stated = (
                np.array([self._value(keys, key.format(axis)) for axis in axes])
                for axes in [("east", "north") if projected else ("lon", "lat")]
                for key in ("{} min", "{} max", "delta {}")
            )
            if not projected and high[0] < low[0]:
                high[0] += 360
            inset = self._isg_inset(keys, high - low, counts, stated)
            values = self._numbers()
            values[values == gap] = np.nan
            nodes = self._rows(values, low + inset, high - inset, counts)
        crs = f"EPSG:{keys['epsg code']}" if "epsg code" in keys else ""
        return nodes._replace(unit=keys.get("data units", keys.get("units", "m")), crs=crs)

    def _isg_inset(self, keys: dict[str, str], span: Array, counts: Array, stated: Array) -> Array:
        """From the bounds to the outer nodes: files give those, or the cells' edges."""
        if counts.min() < 2:
            raise self._wrong_size()
        steps = span / counts, span / (counts - 1)
        as_edges, as_nodes = (np.abs(step - stated) for step in steps)
        if (np.minimum(as_edges, as_nodes) > _ROUNDING * stated).any():
            raise self._wrong_size()
        # Each from 0, if the stated step fits that reading, to 1, if it fits the other.
        edge_misfit, node_misfit = (
            (miss / (steps[1] - steps[0])).mean() for miss in (as_edges, as_nodes)
        )
        has_edges = edge_misfit < node_misfit
        if min(edge_misfit, node_misfit) > _ROUNDING:
            has_edges = not keys.get("isg format", "1").startswith("2")
            text = tr(
                "The steps of “{file}” have too few digits to show whether its bounds are nodes or "
                "the edges of cells. By its version, they are taken as {kind}."
            )
            kind = tr("edges") if has_edges else tr("nodes")
            self._log.warn(text.format(file=self._name, kind=kind))
        return steps[0] / 2 * has_edges

    def _icgem(self, keys: dict[str, str]) -> Nodes:
        content = keys.get("functional", keys.get("product_type", "geoid"))
        if not content.startswith(("geoid", "height_anomaly")):
            raise HaritaError(
                "The grid “{layer}” is no geoid: it holds “{content}”.",
                layer=self._name,
                content=content,
            )
        # The topography's height may stand between the latitude and the value.
        x, y, *_, values = self._table(max(len(self._split(self._first_row)), 3))
        if "gapvalue" in keys:
            values[values == self._value(keys, "gapvalue")] = np.nan
        return self._lattice(x, y, values)._replace(unit=keys.get("unit", "m"))

    def _gravsoft(self) -> Nodes | None:
        """Its label is south, north, west, east and the two steps; 9999 is beyond any geoid."""
        numbers = self._numbers()
        low, high, stated = numbers[[2, 0]], numbers[[3, 1]], numbers[[5, 4]]
        if not ((low < high).all() and (stated > 0).all() and np.abs(numbers[:2]).max() <= 90):
            return None
        counts = np.rint((high - low) / stated) + 1
        if counts.prod() != len(numbers) - 6:
            # A step such as 0.0167 stands for a whole number of seconds.
            counts = np.rint((high - low) * 3600 / np.maximum(np.rint(3600 * stated), 1)) + 1
        return self._rows(numbers[6:], low, high, counts)

    def _in_likely_order(self, first: Array, second: Array, values: Array) -> tuple[Array, ...]:
        """For unnamed columns: longitude, latitude and N."""
        orders = [(x, y) for x, y in ((second, first), (first, second)) if np.abs(y).max() <= 90]
        if len(orders) < 2:
            return (*(orders[0] if orders else (first, second)), values)

        def evidence(order: tuple[Array, Array]) -> tuple[int, int]:
            """How many places the grid then holds; and most files run along the parallels."""
            (x, y), lon, lat = order, wrap_longitude(self._places[0]), self._places[1]
            held = (x.min() <= lon) & (lon <= x.max()) & (y.min() <= lat) & (lat <= y.max())
            return np.count_nonzero(held), np.count_nonzero(np.diff(x))

        x, y = max(orders, key=evidence)
        text = tr(
            "The columns of “{file}” have no names. They are taken as {order}; if that is wrong, "
            "name them in a first line."
        )
        order = "lon, lat, N" if x is first else "lat, lon, N"
        self._log.warn(text.format(file=self._name, order=order))
        return x, y, values

    # From numbers to nodes

    def _rows(self, values: Array, low: Array, high: Array, counts: Array) -> Nodes:
        """For rows from north to south. The other arguments are x and y of the outer nodes."""
        if counts.min() < 2 or counts.prod() != len(values):
            raise self._wrong_size()
        grid = values.reshape(int(counts[1]), int(counts[0]))
        across, down = (high - low) / (counts - 1)
        return Nodes(
            lambda column, row, width, height: grid[row : row + height, column : column + width],
            grid.shape[1],
            grid.shape[0],
            (low[0] - across / 2, across, 0, high[1] + down / 2, 0, -down),
            "m",
        )

    def _lattice(self, x: Array, y: Array, values: Array) -> Nodes:
        """For nodes in any order, of which some may be missing."""
        # A region across the meridian at which its longitudes start again is joined up.
        distinct = np.unique(x)
        gaps = np.diff(distinct)
        if len(gaps) and gaps.max() > 180 and np.ptp(distinct) <= 360:
            x = np.where(x <= distinct[gaps.argmax()], x + 360, x)
            x = x - 360 * (x.max() > 360)
        column, row = _steps(x), _steps(-y)
        if column is not None and row is not None:
            counts = np.array([column.max() + 1, row.max() + 1])
            if len(values) >= _LEAST_FILL * counts.prod():
                grid = np.full(int(counts.prod()), np.nan)
                cells = (row * counts[0] + column).astype(np.intp)
                grid[cells] = values
                if np.array_equal(grid[cells], values, equal_nan=True):
                    low, high = np.array([[x.min(), y.min()], [x.max(), y.max()]])
                    return self._rows(grid, low, high, counts)
        raise HaritaError(
            "The points in “{file}” form no regular grid. Give scattered points as the known "
            "points instead.",
            file=self._name,
        )

    # From text to numbers

    def _open(self) -> Any:
        with open(self._path, "rb") as file:
            is_wide = file.read(2) in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
        return open(self._path, encoding="utf-16" if is_wide else "utf-8-sig", errors="replace")

    def _keywords(self, pattern: str) -> dict[str, str]:
        found = filter(None, (re.match(pattern, line.lower()) for line in self._header))
        return {match[1]: match[2].strip() for match in found if match[2].strip("- \t")}

    def _value(self, keys: dict[str, str], key: str) -> float:
        """A number, or degrees, minutes and seconds."""
        try:
            return _angle(keys.get(key, ""))
        except ValueError:
            raise self._bad_keyword(key) from None

    def _column_names(self) -> list[str]:
        line = next(filter(str.strip, reversed(self._header)), "").strip("#%/ \t\n")
        return re.split(r"[,;\t]" if re.search(r"[,;\t]", line) else r" +(?![ (\[])", line)

    def _split(self, text: str) -> list[str]:
        """A comma is a decimal mark if the first row has other separators and no point."""
        row = self._first_row.strip()
        if _SEXAGESIMAL.search(row):
            text = _SEXAGESIMAL.sub(lambda angle: repr(_angle(angle[0])), text)
        is_decimal = "." not in row and re.search(r'\d"?[;\s]', row)
        for mark in ';"\x1a':
            text = text.replace(mark, " ")
        return text.replace(",", "." if is_decimal else " ").split()

    def _numbers(self) -> Array:
        size = os.path.getsize(self._path)
        if size > LARGEST_TEXT:
            raise HaritaError(
                "A geoid grid in text may have at most {limit} MB. Convert “{file}” to a GeoTIFF.",
                limit=LARGEST_TEXT // 1_000_000,
                file=self._name,
            )
        try:
            return np.concatenate([np.array(self._split(text), float) for text in self._chunks()])
        except ValueError as error:
            raise HaritaError(
                "Could not read the raster “{layer}”: {cause}", layer=self._name, cause=str(error)
            ) from None

    def _chunks(self) -> Iterator[str]:
        with self._open() as file:
            for _ in self._header:
                file.readline(_LONGEST_LINE)
            while text := file.read(_CHUNK):
                self._log.check_cancel()
                yield text + file.readline()

    def _table(self, width: int) -> Array:
        """The columns."""
        numbers = self._numbers()
        if len(numbers) % width:
            raise HaritaError(
                "Not every line of “{file}” has {count} numbers.", file=self._name, count=width
            )
        return numbers.reshape(-1, width).T

    def _wrong_size(self) -> HaritaError:
        return HaritaError(
            "The grid “{file}” has another size than its header says. It may be incomplete.",
            file=self._name,
        )

    def _bad_keyword(self, key: str) -> HaritaError:
        return HaritaError(
            "The header of “{file}” has no usable “{keyword}”.", file=self._name, keyword=key
        )


def _angle(text: str) -> float:
    if re.fullmatch(_NUMBER, text) or not (parts := _ANGLE_PART.findall(text)):
        return float(text)
    size = sum(float(number) / _PARTS_OF_A_DEGREE[mark] for number, mark in parts)
    return -size if text.startswith("-") else size


def _steps(coordinates: Array) -> Array | None:
    """How many equal steps each lies from the least; None if they are not evenly spaced."""
    distinct = np.unique(coordinates)
    if len(distinct) < 2 or not np.isfinite(distinct).all():
        return None
    gaps = np.diff(distinct)
    count = np.rint(gaps / np.median(gaps)).sum()
    steps = (coordinates - distinct[0]) / np.ptp(distinct) * count
    return np.rint(steps) if np.abs(steps - np.rint(steps)).max() <= _ROUNDING else None
