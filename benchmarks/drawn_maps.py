"""Seeded pictures and tracings of the world, projected by PROJ, whose true placement is known."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
from osgeo import ogr, osr
from qgis.core import QgsGeometry, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPainter, QPainterPath, QPen, QPolygonF

import harness

harness.register_package()

from harita.algorithms.geometry.wkb import paths_of  # noqa: E402
from harita.core.projections import mayr  # noqa: E402

#: In the order of ``PROJECTION``. PROJ lacks Franz Mayr.
LISTED = [
    *["hammer", "moll", "mayr", "sinu", "cea", "aitoff", "wintri +lat_1=50.459776252189805"],
    *["eck4", "robin", "wag4", "mbtfpq", "eqearth", "eqc", "mill", "natearth", "kav7", "vandg"],
]
#: Projections that Harita lacks: some far from all of its own, some close to one.
UNLISTED = [
    *["bonne +lat_1=45", "igh", "ob_tran +o_proj=moll +o_lat_p=55", "poly", "lagrng", "august"],
    *["merc", "gall", "patterson", "times", "eck3", "eck5", "eck6", "wag7", "wink2", "natearth2"],
    *["boggs", "crast", "loxim +lat_1=40", "wintri +lat_1=20", "wag5", "putp2"],
]
STYLES = ("filled", "outline", "political", "relief")
# West, south, east and north: the Americas, Africa with Europe, Asia, Australia, Antarctica.
_CONTINENTS = [
    (-170, -57, -30, 85),
    (-30, -57, 55, 85),
    (55, -10, 180, 85),
    (55, -57, 180, -10),
    (-180, -90, 180, -57),
]


@lru_cache
def _transform(definition: str) -> Any:
    sphere, plane = osr.SpatialReference(), osr.SpatialReference()
    sphere.ImportFromProj4("+proj=longlat +R=1")
    plane.ImportFromProj4(f"+proj={definition} +R=1")
    return osr.CoordinateTransformation(sphere, plane)


def project(definition: str, places: Any) -> Any:
    """From degrees east of the central meridian + i latitude, to x + iy."""
    top = 82 if definition == "merc" else 90
    longitude, latitude = np.clip(places.real, -180, 180), np.clip(places.imag, -top, top)
    if definition == "mayr":
        x, y = mayr.project(longitude, latitude)
    else:
        pairs = np.column_stack([longitude, latitude]).tolist()
        x, y = np.array(_transform(definition).TransformPoints(pairs)).T[:2]
    return x + 1j * y


@lru_cache
def countries() -> list[QgsGeometry]:
    features = QgsVectorLayer(harness.world_map()).getFeatures()
    shapes = (feature.geometry() for feature in features)
    return [shape.simplify(0.1).buffer(0.02, 1) for shape in shapes if shape.area() > 1]


@lru_cache
def land(source: str, tolerance: float) -> list[QgsGeometry]:
    """The polygons of a layer, or else QGIS's countries, generalised by a tolerance in degrees."""
    shapes = countries()
    if source:
        shapes = [
            feature.geometry().buffer(0, 1) for feature in QgsVectorLayer(source).getFeatures()
        ]
    parts = QgsGeometry.unaryUnion(shapes).removeInteriorRings(5).asGeometryCollection()
    return [p.simplify(tolerance).buffer(0, 1) for p in parts if p.area() > 4 * tolerance**2]


def _rings(shapes: list[QgsGeometry], meridian: float) -> list[Any]:
    """In degrees from the meridian, cut at the map's edge."""
    rings = []
    for turn in (0, math.copysign(360, meridian)):
        window = QgsRectangle(meridian - turn - 180, -90, meridian - turn + 180, 90)
        for shape in shapes:
            if shape.boundingBox().intersects(window):
                paths = paths_of(shape.clipped(window).densifyByDistance(2))
                rings += [path.points @ [1, 1j] - meridian + turn for path in paths]
    return rings


@dataclass(frozen=True)
class DrawnMap:
    """The seed settles what the other fields do not: size, colours, margins, lettering, noise."""

    definition: str
    meridian: float = 0.0
    seed: int = 0
    #: One of ``STYLES``, or "lines" or "polygons" for a tracing.
    style: str = "filled"
    #: Degrees from upright.
    askew: float = 0.0
    #: Of the whole picture, in pixels.
    width: int = 1000
    #: By how many degrees the coasts are generalised.
    tolerance: float = 0.2
    source: str = ""
    mirrored: bool = False

    @classmethod
    def seeded(cls, seed: int, definition: str, tracing: bool, source: str = "") -> DrawnMap:
        random = np.random.default_rng([seed, 0])
        meridian = random.choice(
            [0, 10, 150, -90, random.uniform(-180, 180), random.uniform(-180, 180)]
        )
        style = random.choice(["lines", "polygons"] if tracing else STYLES)
        askew = random.uniform(-5, 5) * (random.random() < 0.8)
        width = round(600 * 5 ** random.random())
        tolerance = random.choice([0.1, 0.25, 0.5])
        mirrored = tracing and random.random() < 0.5
        return cls(definition, meridian, seed, style, askew, width, tolerance, source, mirrored)

    @property
    def is_tracing(self) -> bool:
        return self.style not in STYLES

    @cached_property
    def _frame(self) -> tuple[complex, complex, int]:
        """The centre, one radius to the east, and a picture's height."""
        random = np.random.default_rng([self.seed, 1])
        turn = cmath.rect(1, math.radians(self.askew))
        if self.is_tracing:
            east = 10 ** random.uniform(-1, 6) * turn * random.choice([1, 1, 1j, -1, -1j])
            return abs(east) * complex(*random.uniform(-20, 20, 2)), east, 0
        longitude, latitude = np.meshgrid(np.linspace(-179, 179, 25), np.linspace(-90, 90, 25))
        if random.random() < 0.3 or self.definition in ("vandg", "august"):
            latitude = np.clip(latitude, -58, 80)
        images = project(self.definition, (longitude + 1j * latitude).ravel()) * turn
        share = random.choice([1, random.uniform(0.8, 1), random.uniform(0.55, 0.8)])
        radius = share * self.width / np.ptp(images.real)
        margin = (1 - share) * self.width * complex(random.random(), 0.7 * random.random())
        centre = radius * complex(-images.real.min(), -images.imag.max()) + margin.conjugate()
        height = radius * np.ptp(images.imag) + 0.7 * (1 - share) * self.width
        return centre, radius * turn, round(height)

    @property
    def radius(self) -> float:
        return abs(self._frame[1])

    def at(self, places: Any) -> Any:
        """From degrees east of the central meridian + i latitude, to the sheet as QGIS shows it."""
        images = project(self.definition, places)
        return self._frame[0] + self._frame[1] * (images.conj() if self.mirrored else images)

    @cached_property
    def coasts(self) -> list[Any]:
        """The rings that are drawn, in degrees from the central meridian."""
        shapes = land(self.source, self.tolerance)
        random = np.random.default_rng([self.seed, 2])
        if self.is_tracing and random.random() < 0.6:
            boxes = [
                QgsRectangle(*_CONTINENTS[i])
                for i in random.permutation(4)[: random.integers(2, 4)]
            ]
            shapes = [s.clipped(b) for s in shapes for b in boxes if s.boundingBox().intersects(b)]
        return _rings([shape for shape in shapes if not shape.isEmpty()], self.meridian)

    def shows(self, positions: Any) -> Any:
        inside = (positions.real > 0) & (positions.real < self.width)
        return self.is_tracing | inside & (positions.imag < 0) & (positions.imag > -self._frame[2])

    def _strokes(self, lines: list[Any]) -> list[Any]:
        """On the sheet, and broken wherever the map is interrupted."""
        strokes = []
        for line in map(self.at, lines):
            strokes += np.split(line, np.flatnonzero(np.abs(np.diff(line)) > 0.3 * self.radius) + 1)
        return [stroke for stroke in strokes if len(stroke) > 1]

    def write(self, stem: str) -> str:
        """The path of the file, with the suffix that it needs."""
        random = np.random.default_rng([self.seed, 3])
        return self._trace(stem, random) if self.is_tracing else self._paint(stem, random)

    def _trace(self, stem: str, random: np.random.Generator) -> str:
        dataset = ogr.GetDriverByName("FlatGeobuf").CreateDataSource(f"{stem}.fgb")
        kind = ogr.wkbPolygon if self.style == "polygons" and self._is_whole else ogr.wkbLineString
        layer = dataset.CreateLayer("tracing", None, kind, ["SPATIAL_INDEX=NO"])
        wobble = self.radius * math.radians(random.uniform(0.03, 0.2))
        for stroke in map(self.at, self.coasts) if self._is_whole else self._strokes(self.coasts):
            shaken = stroke + random.normal(0, wobble, (len(stroke), 2)) @ [1, 1j]
            shaken[stroke == stroke[0]] = shaken[0]
            text = ",".join(f"{point.real!r} {point.imag!r}" for point in shaken.tolist())
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetGeometry(ogr.ForceTo(ogr.CreateGeometryFromWkt(f"LINESTRING({text})"), kind))
            layer.CreateFeature(feature)
        return f"{stem}.fgb"

    @property
    def _is_whole(self) -> bool:
        return not self.definition.startswith(("igh", "ob_tran"))

    def _paint(self, stem: str, random: np.random.Generator) -> str:
        def colour(low: int, high: int) -> QColor:
            return QColor(*random.integers(low, high, 3).tolist())

        width, height, thin = self.width, self._frame[2], max(self.width / 1500, 0.7)
        image = QImage(width, height, QImage.Format.Format_RGB32)
        paper, ink, sea = colour(225, 256), colour(0, 90), colour(190, 240)
        image.fill(paper)
        painter = QPainter(image)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)

        def stroke(lines: list[Any], weight: float) -> None:
            painter.setPen(QPen(ink, thin * weight))
            for line in self._strokes(lines):
                # Qt is slow to draw a long line that is over a pixel wide.
                for start in range(0, len(line) - 1, 20):
                    painter.drawPolyline(_polygon(line[start : start + 21]))

        steps = np.linspace(-1, 1, 121)
        outline = np.concatenate([180 + 90j * steps, 90j - 180 * steps])
        outline = np.append(outline, -outline)
        filled = self.style != "outline" and self._is_whole
        if filled:
            painter.fillPath(_path([self.at(outline)]), sea)
            painter.fillPath(_path(map(self.at, self.coasts)), colour(90, 200))
        if self.style == "political":
            borders = _rings(countries(), self.meridian)
            painter.setClipPath(_path(map(self.at, self.coasts)))
            for ring in borders if filled else []:
                painter.fillPath(_path([self.at(ring)]), colour(130, 256))
            stroke(borders, 0.6)
            painter.setClipping(False)
        if not filled or (self.style != "relief" and random.random() < 0.6):
            stroke(self.coasts, random.uniform(0.7, 1.8))
        if random.random() < 0.8:
            interval = random.choice([10, 15, 20, 30])
            meridians = (np.arange(0, 360, interval) - self.meridian + 180) % 360 - 180
            parallels = np.arange(-90 + interval, 90, interval)
            net = [m + 90j * steps for m in meridians] + [180 * steps + 1j * p for p in parallels]
            stroke(net, random.uniform(0.4, 1))
        if random.random() < 0.7:
            stroke([outline], 1.5)
        self._letter(painter, random, paper, ink)
        painter.end()
        return self._age(image, stem, random)

    def _letter(self, painter: QPainter, random: Any, paper: QColor, ink: QColor) -> None:
        """Labels, and a frame, a title and a legend."""
        width, height = self.width, self._frame[2]
        font = QFont("serif")
        painter.setPen(QPen(ink, width / 700))
        for _ in range(random.choice([0, 30, 120])):
            font.setPixelSize(round(width * random.uniform(0.007, 0.018)))
            painter.setFont(font)
            word = "".join(random.choice(list("AEIOUKLMNRSTaeiourst"), random.integers(4, 12)))
            painter.drawText(QPointF(width * random.random(), height * random.random()), word)
        if random.random() < 0.6:
            painter.drawRect(QRectF(4, 4, width - 8, height - 8))
            font.setPixelSize(width // 30)
            painter.setFont(font)
            painter.drawText(QPointF(width * 0.6 * random.random(), width / 25), "THE WORLD")
            painter.setBrush(paper)
            legend = QRectF(0.02 * width, height - 0.16 * width, 0.15 * width, 0.14 * width)
            painter.drawRect(legend)
            for row in range(5):
                painter.setBrush(QColor(*random.integers(0, 256, 3).tolist()))
                top = legend.top() + width * (0.01 + 0.025 * row)
                painter.drawRect(QRectF(0.03 * width, top, 0.04 * width, 0.018 * width))

    def _age(self, image: QImage, stem: str, random: np.random.Generator) -> str:
        """Shades it with relief, stains and grain, and saves it as a JPEG."""
        painter = QPainter(image)
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_Multiply)
        depths = {9: random.uniform(0, 50), self.width: random.uniform(0, 25)}
        if self.style == "relief":
            depths.update({40: 45, 120: 45, 360: 45})
        for columns, depth in depths.items():
            rows = max(columns * image.height() // image.width(), 2)
            shades = (255 - depth * random.random((rows, columns))).astype(np.uint8).tobytes()
            layer = QImage(shades, columns, rows, columns, QImage.Format.Format_Grayscale8)
            painter.drawImage(QRectF(image.rect()), layer)
        painter.end()
        if not image.save(f"{stem}.jpg", quality=int(random.integers(35, 90))):
            raise OSError(f"Could not write {stem}.jpg")
        return f"{stem}.jpg"


def _polygon(positions: Any) -> QPolygonF:
    return QPolygonF([QPointF(point.real, -point.imag) for point in positions.tolist()])


def _path(rings: Any) -> QPainterPath:
    path = QPainterPath()
    path.setFillRule(Qt.FillRule.OddEvenFill)
    for ring in rings:
        path.addPolygon(_polygon(ring))
    return path
