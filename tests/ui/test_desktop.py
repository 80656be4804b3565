"""The menu, the Franz Mayr dialog and the tripoint tool, on real widgets."""

import re
import shutil
from pathlib import Path
from types import SimpleNamespace

import pytest
from pyproj import Geod
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsSnappingConfig,
    QgsSnappingUtils,
    QgsTolerance,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDialog, QDockWidget, QMainWindow

from harita.algorithms.crs.mayr import mayr_crs
from harita.core.projections import mayr
from harita.ui.tripoint_figure import tripoint_figure
from helpers import geometries, make_layer


@pytest.fixture
def window(plugin):
    """The plugin loaded into a main window, with the few parts of QGIS's that it uses."""
    main = QMainWindow()
    main.menuBar().addMenu("Help")
    canvas, bar = QgsMapCanvas(), main.addToolBar("Plugins")
    main.setCentralWidget(canvas)
    main.resize(800, 600)
    main.show()
    plugin.iface = SimpleNamespace(
        mainWindow=lambda: main,
        mapCanvas=lambda: canvas,
        addDockWidget=main.addDockWidget,
        addToolBarIcon=bar.addAction,
        removeToolBarIcon=bar.removeAction,
    )
    items = len(canvas.scene().items())
    plugin.initGui()
    yield SimpleNamespace(main=main, canvas=canvas, bar=bar, items=items, desktop=plugin.desktop)
    plugin.unload()
    plugin.iface = None
    plugin.initProcessing()
    main.close()
    QgsProject.instance().clear()


def trigger(window, text):
    (action,) = (item for item in window.desktop.menu.actions() if item.text() == text)
    action.trigger()


def click(window, x, y, button=Qt.MouseButton.LeftButton):
    pixel = window.canvas.getCoordinateTransform().transform(QgsPointXY(x, y))
    QTest.mouseClick(window.canvas.viewport(), button, pos=QPoint(int(pixel.x()), int(pixel.y())))


def test_the_menu_lists_every_algorithm(window, plugin):
    assert [action.text() for action in window.main.menuBar().actions()] == ["Harita", "Help"]
    menus = [action.menu() for action in window.desktop.menu.actions() if action.menu()]
    listed = {action.data() for menu in menus for action in menu.actions()}
    assert listed == {algorithm.id() for algorithm in plugin.provider.algorithms()}


def test_unloading_removes_all_that_loading_added(window, plugin):
    for text in ("Franz Mayr map…", "Manual", "Tripoint tool"):
        trigger(window, text)
    plugin.unload()
    assert [action.text() for action in window.main.menuBar().actions()] == ["Help"]
    assert window.bar.actions() == []
    assert window.main.findChildren(QDialog) == []
    assert window.canvas.mapTool() is None
    assert len(window.canvas.scene().items()) == window.items
    assert window.main.findChildren(QDockWidget) == []
    assert QgsApplication.processingRegistry().providerById("harita") is None
    assert not [f.name() for f in QgsExpression.Functions() if f.name().startswith("harita")]


def test_the_manual_follows_its_links(window):
    trigger(window, "Manual")
    browser = window.desktop.windows["manual"].browser
    browser.setSource(browser.source().resolved(type(browser.source())("docs/mayr.md")))
    assert browser.toPlainText().startswith("World maps in the Franz Mayr projection")


@pytest.fixture
def user_crss():
    database = Path(QgsApplication.qgisUserDatabaseFilePath())
    if not database.exists() or not database.stat().st_size:  # as pytest-qgis 4 leaves it
        shutil.copy(QgsApplication.qgisMasterDatabaseFilePath(), database)
        QgsApplication.createDatabase()
    return QgsApplication.coordinateReferenceSystemRegistry()


def test_the_dialog_registers_its_crs_once_and_replaces_its_layers(window, user_crss):
    project = QgsProject.instance()
    project.addMapLayer(make_layer("Point", [], name="mine"))
    for meridian in (150, -90, 150):
        trigger(window, "Franz Mayr map…")
        dialog = window.desktop.windows["mayr"]
        dialog.slider.setValue(meridian)
        dialog.accept()
        assert project.crs() == mayr_crs(meridian)
    assert project.crs().authid().startswith("USER:")
    names = [entry.name for entry in user_crss.userCrsList()]
    assert names.count("Franz Mayr (central meridian 150)") == 1
    layers = [node.name() for node in project.layerTreeRoot().children()]
    assert layers == ["Graticule", "mine", "Outline"]


@pytest.mark.parametrize("index", [0, 11, 16])
def test_the_dialog_makes_a_map_in_another_projection(window, user_crss, index):
    trigger(window, "Franz Mayr map…")
    dialog = window.desktop.windows["mayr"]
    dialog.projection.setCurrentIndex(index)
    dialog.meridian.setValue(150)
    dialog.countries.setChecked(index == 11)
    dialog.accept()
    project = QgsProject.instance()
    assert (
        project.crs().description() == f"{dialog.projection.currentText()} (central meridian 150)"
    )
    assert re.search(r"\+lon_0=150(\.0)? ", project.crs().toProj())
    (outline,) = geometries(project.mapLayersByName("Outline")[0])
    assert window.canvas.extent().contains(outline.boundingBox())
    if index == 11:
        land = sum(shape.area() for shape in geometries(project.mapLayersByName("Countries")[0]))
        assert land / outline.area() == pytest.approx(0.29, abs=0.005)


@pytest.mark.parametrize("index", [2, 6, 16])
def test_the_preview_follows_the_meridian(window, index):
    trigger(window, "Franz Mayr map…")
    dialog = window.desktop.windows["mayr"]
    dialog.projection.setCurrentIndex(index)
    dialog.graticule.setChecked(False)
    on_land = []
    for meridian in (22, -150, -60):  # Congo, the Pacific, the Amazon
        dialog.meridian.setValue(meridian)
        image = dialog.preview.grab().toImage()
        color = image.pixelColor(image.rect().center())
        on_land.append(color.red() > color.blue())
    assert on_land == [True, False, True]


def test_three_snapped_clicks_give_the_equidistant_point(window):
    places = [(28.0, 42.0), (33.5, 44.4), (35.0, 42.0)]
    layer = make_layer("Point", [f"POINT({x} {y})" for x, y in places])
    QgsProject.instance().addMapLayer(layer)
    canvas = window.canvas
    canvas.setDestinationCrs(layer.crs())
    canvas.setLayers([layer])
    canvas.setExtent(QgsRectangle(26, 38, 37, 47))
    config = QgsSnappingConfig(QgsProject.instance())
    config.setEnabled(True)
    modes = Qgis.SnappingMode if hasattr(Qgis, "SnappingMode") else QgsSnappingConfig.SnappingMode
    config.setMode(modes.AllLayers)
    config.setTolerance(12)
    config.setUnits(QgsTolerance.UnitType.Pixels)
    snapping = QgsSnappingUtils(canvas)
    snapping.setMapSettings(canvas.mapSettings())
    snapping.setConfig(config)
    snapping.locatorForLayer(layer).init()
    canvas.setSnappingUtils(snapping)

    trigger(window, "Tripoint tool")
    for x, y in places:
        click(window, x + 0.05, y)
    assert window.desktop.panel.isVisible()
    window.desktop.panel.copy.click()
    text = QApplication.clipboard().text()
    lat, lon, metres = map(float, re.search(r"(.+), (.+)\nDistance: (\S+) m", text).groups())
    for place in places:
        assert Geod(ellps="WGS84").inv(lon, lat, *place)[2] == pytest.approx(metres, abs=2e-3)
    assert window.desktop.tool.centre.getPoint(0).distance(lon, lat) < 1e-7

    click(window, 30, 40, Qt.MouseButton.RightButton)
    assert window.desktop.tool.lines.numberOfVertices() == 0
    for _ in range(3):
        click(window, 30, 40)
    assert "coincide" in window.desktop.panel.text.toPlainText()
    window.desktop.panel.close()
    assert canvas.mapTool() is None


def test_a_circle_across_the_edge_of_the_map_draws_no_streak(window):
    window.canvas.setDestinationCrs(mayr_crs(150))
    points = map(QgsPointXY, *mayr.forward([-40, -20, -28], [10, 12, 30], 150))
    lines = tripoint_figure(list(points), window.canvas.mapSettings()).lines
    assert lines.boundingBox().width() > 3e7
    assert lines.length() < 3e7


def test_a_click_off_the_map_is_refused(window):
    window.canvas.setDestinationCrs(QgsCoordinateReferenceSystem("PROJ:+proj=hammer +R=6371000"))
    window.canvas.setExtent(QgsRectangle(-2e7, -1e7, 2e7, 1e7))
    trigger(window, "Tripoint tool")
    for place in ((0, 0), (5e6, 1e6), (1.7e7, 8e6)):
        click(window, *place)
    assert "not on the Earth" in window.desktop.panel.text.toPlainText()
