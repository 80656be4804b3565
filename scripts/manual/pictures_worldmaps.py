"""Draws the print layout of docs/worldmaps.md, by the steps that the page gives."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "benchmarks"))

import harness

_EQUAL_EARTH, _EQUATOR_SCALE, _MERIDIAN = 11, 0.8615, 150


def main(folder: str) -> None:
    from qgis.core import (
        QgsLayoutExporter,
        QgsLayoutItemMap,
        QgsLayoutItemScaleBar,
        QgsLayoutPoint,
        QgsLayoutSize,
        QgsPrintLayout,
        QgsProject,
        QgsRasterLayer,
        QgsUnitTypes,
    )
    from qgis.PyQt.QtCore import QRectF
    from survey_truth import egm96

    from harita.ui.mayr_project import make_map

    project = QgsProject.instance()
    make_map(project, _EQUAL_EARTH, _MERIDIAN, 30, outline=True, countries=True)
    options = {"PROJECTION": _EQUAL_EARTH, "CENTRAL_MERIDIAN": _MERIDIAN}
    warped = harness.run(
        "harita:reprojectworldraster", INPUT=str(egm96()), OUTPUT=f"{folder}/n.tif", **options
    )
    geoid = QgsRasterLayer(warped["OUTPUT"])
    geoid.renderer().setOpacity(0.45)
    layers = [node.layer() for node in project.layerTreeRoot().children()]

    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(250, 145))
    frame = QgsLayoutItemMap(layout)
    frame.attemptSetSceneRect(QRectF(0, 0, 250, 130))
    frame.setLayers([*layers, geoid])
    frame.zoomToExtent(layers[-1].extent().buffered(1.2e6))
    layout.addLayoutItem(frame)

    bar = QgsLayoutItemScaleBar(layout)
    bar.setLinkedMap(frame)
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceUnknownUnit)
    bar.setMapUnitsPerScaleBarUnit(1000 * _EQUATOR_SCALE)
    bar.setUnitsPerSegment(4000 * 1000 * _EQUATOR_SCALE)
    bar.setUnitLabel("km along the equator")
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(2)
    bar.update()
    layout.addLayoutItem(bar)
    bar.attemptMove(QgsLayoutPoint(8, 129))
    image = QgsLayoutExporter(layout).renderPageToImage(0, dpi=110)
    image.save(str(harness.ROOT / "docs" / "images" / "world-layout.png"))


if __name__ == "__main__":
    harness.start_qgis()
    with tempfile.TemporaryDirectory() as scratch:
        main(scratch)
    harness.finish()
