"""A new user's first hour, as a script for ``qgis --code``; test_tour.py starts it.

It installs the ZIP, runs every algorithm from its dialog and in batch mode, uses the tools, and
uninstalls. What it saw goes to tour.json; if HARITA_PICTURES is set, a picture of each window
goes beside it.
"""

import json
import os
import sys
import time
import traceback
from pathlib import Path

import qgis.utils
from qgis.core import QgsApplication, QgsMapLayer, QgsPointXY, QgsProject, QgsRectangle
from qgis.PyQt.QtCore import QEvent, QPoint, Qt, QTimer, QUrl
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QCheckBox, QDockWidget, QTextEdit

FOLDER = Path(os.environ["HARITA_TOUR"])
seen = {"errors": [], "algorithms": {}}
iface, project = qgis.utils.iface, QgsProject.instance()


def wait_for(condition, what):
    deadline = time.monotonic() + 300
    while not condition():
        assert time.monotonic() < deadline, f"Waited in vain for {what}"
        QTest.qWait(20)


def picture(widget, name):
    if not os.environ.get("HARITA_PICTURES"):
        return
    QTest.qWait(100)
    iface.mapCanvas().waitWhileRendering()
    widget.grab().save(str(FOLDER / f"{name}.png"))


def menus():
    return [action.text() for action in iface.mainWindow().menuBar().actions()]


def dispose(dialog):
    dialog.close()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def load_inputs(parameters):
    """Adds the files to the project, as a user does before opening a dialog."""
    loaded = dict(parameters)
    for key, value in parameters.items():
        if isinstance(value, str) and os.path.exists(value.partition("|")[0]):
            name = Path(value.partition("|")[0]).stem
            if value.endswith((".gpkg", ".fgb", ".csv")):
                loaded[key] = iface.addVectorLayer(value, name, "ogr").id()
            else:
                loaded[key] = iface.addRasterLayer(value, name).id()
    return loaded


def press_run(dialog):
    before, finished = set(project.mapLayers()), []
    dialog.algorithmFinished.connect(lambda ok, results: finished.append(ok))
    dialog.runButton().click()
    in_background = not finished
    wait_for(lambda: finished and dialog.runButton().isEnabled(), "the run")
    added = [layer for key, layer in project.mapLayers().items() if key not in before]
    vector = QgsMapLayer.LayerType.VectorLayer
    counts = {item.name(): item.featureCount() if item.type() == vector else 1 for item in added}
    return {"ok": finished[0], "background": in_background, "layers": counts}


def use_dialog(name, parameters, again):
    """The second run takes the selected features, which are all of them."""
    import processing

    dialog = processing.createAlgorithmDialog(f"harita:{name}", parameters)
    dialog.resize(980, 760)
    dialog.show()
    picture(dialog, name)
    runs = [press_run(dialog)]
    iface.mapCanvas().zoomToFullExtent()
    picture(iface.mainWindow(), f"{name}-result")
    for layer in map(project.mapLayer, map(str, parameters.values())):
        if hasattr(layer, "selectAll"):
            layer.selectAll()
    boxes = [box for box in dialog.findChildren(QCheckBox) if box.text().startswith("Selected f")]
    for box in boxes:
        box.setChecked(box.isEnabled())
    if again:
        runs.append(press_run(dialog))
    used = {
        "runs": runs,
        "selected": any(box.isChecked() for box in boxes),
        "log": dialog.findChild(QTextEdit, "txtLog").toPlainText(),
        "help": os.path.isfile(QUrl(dialog.algorithm().helpUrl()).toLocalFile()),
    }
    dispose(dialog)
    return used


def use_batch(name, parameters, outputs):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"harita:{name}")
    dialog = BatchAlgorithmDialog(algorithm, parent=iface.mainWindow())
    dialog.show()
    panel = dialog.mainWidget()
    panel.addRow()
    for row, files in enumerate(outputs):
        for key, value in parameters.items():
            wrapper = panel.wrappers[row][panel.parameter_to_column[key]]
            wrapper.setParameterValue(value, panel.processing_context)
        for key, path in files.items():
            panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column[key]).setValue(path)
    dialog.runButton().click()
    wait_for(dialog.runButton().isEnabled, "the batch")
    dispose(dialog)
    return [os.path.exists(path) for files in outputs for path in files.values()]


def use_tools(desktop):
    canvas = iface.mapCanvas()
    actions = desktop.menu.actions()
    actions[0].trigger()
    dialog = desktop.windows["mayr"]
    dialog.meridian.setValue(35)
    dialog.countries.setChecked(True)
    picture(dialog, "mayr-dialog")
    dialog.accept()
    picture(iface.mainWindow(), "mayr-project")
    seen["crs"] = project.crs().description()

    canvas.setExtent(QgsRectangle(-9e5, 4e6, 7e5, 5.1e6))
    canvas.refresh()
    desktop.tool_action.trigger()
    for place in ((-5.6e5, 4.62e6), (-1e5, 4.69e6), (-2.2e5, 4.40e6)):
        pixel = canvas.getCoordinateTransform().transform(QgsPointXY(*place))
        position = QPoint(int(pixel.x()), int(pixel.y()))
        QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=position)
    picture(iface.mainWindow(), "tripoint-tool")
    seen["circle"] = desktop.tool.lines.numberOfVertices()

    actions[-1].trigger()
    picture(desktop.windows["manual"], "manual")
    picture(desktop.menu, "menu")

    def close_it():
        # From QGIS 4.2 on, an algorithm's widget is inside a window and not one itself.
        for widget in QApplication.allWidgets():
            if hasattr(widget, "runButton") and widget.isVisible():
                seen["opened"] = widget.algorithm().id()
                widget.window().close()
                return
        QTimer.singleShot(20, close_it)

    QTimer.singleShot(0, close_it)
    actions[4].menu().actions()[0].trigger()
    wait_for(lambda: "opened" in seen, "the dialog")


def main():
    import pyplugin_installer

    plan = json.loads((FOLDER / "plan.json").read_text())
    iface.mainWindow().resize(1200, 800)
    seen["menus_before"] = menus()
    pyplugin_installer.instance().installFromZipFile(plan["zip"])
    seen["menus_with"] = menus()
    for name, job in plan["jobs"].items():
        iface.newProject(False)
        parameters = load_inputs(job["parameters"])
        seen["algorithms"][name] = used = use_dialog(name, parameters, plan["thorough"])
        if plan["thorough"]:
            used["batch"] = use_batch(name, parameters, job["batch"])
    iface.newProject(False)
    iface.messageBar().clearWidgets()
    for panel in iface.mainWindow().findChildren(QDockWidget):
        panel.setVisible(panel.objectName() == "Layers")
    desktop = qgis.utils.plugins["harita"].desktop
    seen["menu"] = [action.text() for action in desktop.menu.actions()]
    use_tools(desktop)
    qgis.utils.unloadPlugin("harita")
    seen["menus_after"] = menus()
    QTest.qWait(200)


def guarded():
    sys.excepthook = lambda *error: seen["errors"].append(
        "".join(traceback.format_exception(*error))
    )
    try:
        main()
    except Exception:  # noqa: BLE001  The test reports it.
        sys.excepthook(*sys.exc_info())
    (FOLDER / "tour.json").write_text(json.dumps(seen, indent=1))
    os._exit(0)


QTimer.singleShot(0, guarded)
