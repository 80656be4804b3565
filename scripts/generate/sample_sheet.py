"""Draws the sample atlas page in resources/samples: its scan, traced land and control points.

The land is that of the Natural Earth map that QGIS ships, which is in the public domain.
"""

from __future__ import annotations

import cmath
import sys
from pathlib import Path
from typing import Any

import numpy as np

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "benchmarks"))

from osgeo import ogr
from qgis.core import QgsGeometry, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPainter, QPainterPath, QPen, QPolygonF

import harness

harness.register_package()

from harita.algorithms.geometry.wkb import geometry_of, paths_of  # noqa: E402
from harita.core.projections.hammer import HAMMER  # noqa: E402
from harita.core.projections.sheet import Sheet  # noqa: E402

FOLDER = harness.ROOT / "resources" / "samples"
WIDTH, HEIGHT = 1300, 720
MERIDIAN = 150
_EAST = cmath.rect(210, np.radians(1.8))
#: In pixels, as QGIS shows the image: y is minus the row.
SHEET = Sheet(HAMMER, 655 - 350j, _EAST, 1j * _EAST, MERIDIAN)

CROSSINGS = [
    *[(lon, 60) for lon in (0, 90, 180, -90)],
    *[(lon, 30) for lon in (30, -150)],
    *[(lon, 0) for lon in (0, 150, -60)],
    *[(lon, -30) for lon in (60, -120)],
    *[(lon, -60) for lon in (0, 150, -60)],
]
#: This crossing is entered with the wrong hemisphere.
MISTYPED = (-120, -30)


def _moved(geometry: QgsGeometry, function: Any) -> QgsGeometry:
    paths = [path for path in paths_of(geometry) if len(path.points) > 1]
    for path in paths:
        closed = (path.points[0] == path.points[-1]).all()
        path.points[:] = np.transpose(function(*path.points.T))
        if closed:
            path.points[-1] = path.points[0]
    return geometry_of(paths)


def land() -> QgsGeometry:
    """On the sheet, cut at its edge."""

    def closed_up(x: Any, y: Any) -> Any:
        # QGIS's map stops 0.1 degree short of the antimeridian and the pole.
        return np.where(np.abs(x) > 179.89, 180 * np.sign(x), x), np.where(y < -89.89, -90, y)

    countries = QgsVectorLayer(harness.world_map()).getFeatures()
    whole = QgsGeometry.unaryUnion(
        [_moved(country.geometry(), closed_up).buffer(0, 1) for country in countries]
    )
    copy = QgsGeometry(whole)
    copy.translate(360, 0)
    window = QgsGeometry.fromRect(QgsRectangle(MERIDIAN - 180, -90, MERIDIAN + 180, 90))
    shown = whole.combine(copy).intersection(window).removeInteriorRings(5)
    return _moved(shown.densifyByDistance(1), SHEET.place).buffer(0, 1)


def traced(shapes: QgsGeometry, random: np.random.Generator) -> list[QgsGeometry]:
    """As with a mouse: no specks, few vertices, and an unsteady hand."""
    parts = [part for part in shapes.asGeometryCollection() if part.area() > 12]
    shaken = (
        _moved(part.simplify(0.5), lambda x, y: [x, y] + random.normal(0, 0.15, (2, len(x))))
        for part in sorted(parts, key=QgsGeometry.area, reverse=True)
    )
    return [part.buffer(0, 1) for part in shaken]


def _write(name: str, kind: int, fields: dict[str, int], rows: list[tuple[Any, ...]]) -> None:
    path = FOLDER / f"{name}.fgb"
    path.unlink(missing_ok=True)
    dataset = ogr.GetDriverByName("FlatGeobuf").CreateDataSource(str(path))
    layer = dataset.CreateLayer(name, None, kind, ["SPATIAL_INDEX=NO"])
    for field in fields.items():
        layer.CreateField(ogr.FieldDefn(*field))
    for wkt, *values in rows:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.ForceTo(ogr.CreateGeometryFromWkt(wkt), kind))
        for field_name, value in zip(fields, values):
            feature.SetField(field_name, value)
        layer.CreateFeature(feature)


def _angle(degrees: int, letters: str) -> str:
    return f"{abs(degrees)}°{letters[degrees < 0] if degrees % 180 else ''}"


def control_points(random: np.random.Generator) -> list[tuple[str, str, str]]:
    rows = []
    for lon, lat in CROSSINGS:
        x, y = np.array(SHEET.place(lon, lat)) + random.normal(0, 0.3, 2)
        typed = -lat if (lon, lat) == MISTYPED else lat
        rows.append((f"POINT({x:.1f} {y:.1f})", _angle(lon, "EW"), _angle(typed, "NS")))
    return rows


def _outline(lines: Any) -> QPainterPath:
    path = QPainterPath()
    for x, y in lines:
        path.addPolygon(QPolygonF([QPointF(*point) for point in zip(x.tolist(), (-y).tolist())]))
    return path


def draw_scan(shapes: QgsGeometry) -> None:
    ink, paper, sea, ground = (QColor(c) for c in ("#3d3528", "#f4ecd8", "#cfe0dc", "#dcc48e"))
    steps = np.linspace(-1, 1, 181)
    edge = SHEET.place(MERIDIAN + np.repeat([180, -180], 181), 90 * np.append(steps, -steps))
    net = [SHEET.place(lon, 90 * steps) for lon in range(0, 360, 30)]
    net += [SHEET.place(MERIDIAN + 180 * steps, lat) for lat in range(-60, 61, 30)]

    image = QImage(WIDTH, HEIGHT, QImage.Format.Format_RGB32)
    image.fill(paper)
    painter = QPainter(image)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.fillPath(_outline([edge]), sea)
    coasts = _outline(path.points.T for path in paths_of(shapes.simplify(0.3)))
    painter.fillPath(coasts, ground)
    for path, width in ((coasts, 0.7), (_outline(net), 0.6), (_outline([edge]), 1.2)):
        painter.strokePath(path, QPen(ink, width))
    painter.setPen(ink)
    painter.setFont(QFont("serif", 15))
    painter.rotate(-SHEET.rotation)
    painter.drawText(30, 70, "THE WORLD")
    painter.setFont(QFont("serif", 8))
    painter.resetTransform()
    labels = [((lon, 0), _angle(lon, "EW")) for lon in range(-150, 181, 30) if lon != -30]
    labels += [((MERIDIAN, lat), _angle(lat, "NS")) for lat in (-60, -30, 30, 60)]
    for place, text in labels:
        x, y = SHEET.place(*place)
        painter.drawText(QPointF(float(x) + 3, -float(y) - 3), text)
    painter.end()
    # A few shades of ink on each colour keep the file small.
    palette = [
        QColor(*(round(a + (b - a) * share) for a, b in zip(base.getRgb(), ink.getRgb()))).rgb()
        for base in (paper, sea, ground)
        for share in (0, 0.2, 0.4, 0.6, 0.9)
    ]
    flags = Qt.ImageConversionFlag.ThresholdDither
    image.convertToFormat(QImage.Format.Format_Indexed8, palette, flags).save(
        str(FOLDER / "scan.png"), quality=0
    )


def main() -> None:
    harness.start_qgis()
    random, shapes = np.random.default_rng(1), land()
    draw_scan(shapes)
    rows = [(part.asWkt(), number) for number, part in enumerate(traced(shapes, random), 1)]
    _write("land", ogr.wkbMultiPolygon, {"number": ogr.OFTInteger}, rows)
    fields = {"lon": ogr.OFTString, "lat": ogr.OFTString}
    _write("control_points", ogr.wkbPoint, fields, control_points(random))


if __name__ == "__main__":
    main()
    harness.finish()
