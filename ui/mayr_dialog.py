"""The dialog *Franz Mayr map…*."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import QgsProcessingException, QgsProject, QgsRectangle
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QDoubleSpinBox,
    QGridLayout,
    QLabel,
    QSlider,
)

from ..algorithms.common.i18n import tr
from ..core.projections.mayr import POLE_Y
from ..core.projections.world import EARTH_RADIUS
from .mayr_preview import MayrPreview
from .mayr_project import make_map


def _degrees_box(least: float, most: float, value: float) -> QDoubleSpinBox:
    box = QDoubleSpinBox()
    box.setRange(least, most)
    box.setValue(value)
    box.setSuffix("°")
    return box


class MayrDialog(QDialog):
    def __init__(self, iface: Any) -> None:
        super().__init__(iface.mainWindow())
        self._iface = iface
        self.setWindowTitle(tr("Franz Mayr map"))
        self.preview = MayrPreview(self)
        self.meridian = _degrees_box(-180, 180, 0)
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setRange(-180, 180)
        self.graticule = QCheckBox(tr("Add a graticule, every"), checked=True)
        self.interval = _degrees_box(5, 90, 15)
        self.outline = QCheckBox(tr("Add the outline"), checked=True)
        self.countries = QCheckBox(tr("Add the countries of QGIS's world map"))
        note = QLabel(
            tr(
                "QGIS does not cut layers at the edge of the map. If one of yours streaks across "
                "it, run “Reproject layer to Franz Mayr” on it with the same central meridian."
            ),
            wordWrap=True,
        )
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        buttons.addButton(tr("Set project CRS"), QDialogButtonBox.ButtonRole.AcceptRole)

        grid = QGridLayout(self)
        grid.addWidget(self.preview, 0, 0, 1, 3)
        grid.addWidget(QLabel(tr("Central meridian")), 1, 0)
        grid.addWidget(self.meridian, 1, 1)
        grid.addWidget(self.slider, 1, 2)
        grid.addWidget(self.graticule, 2, 0)
        grid.addWidget(self.interval, 2, 1)
        for row, widget in enumerate((self.outline, self.countries, note, buttons), 3):
            grid.addWidget(widget, row, 0, 1, 3)
        grid.setRowStretch(0, 1)
        grid.setColumnStretch(2, 1)

        self.slider.valueChanged.connect(self.meridian.setValue)
        for signal in (
            self.meridian.valueChanged,
            self.interval.valueChanged,
            self.graticule.toggled,
        ):
            signal.connect(self._refresh)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self._refresh()

    def _chosen_interval(self) -> float:
        return self.interval.value() if self.graticule.isChecked() else 0.0

    def _refresh(self) -> None:
        self.slider.blockSignals(True)
        self.slider.setValue(round(self.meridian.value()))
        self.slider.blockSignals(False)
        self.interval.setEnabled(self.graticule.isChecked())
        self.preview.show_map(self.meridian.value(), self._chosen_interval())

    def accept(self) -> None:
        try:
            make_map(
                QgsProject.instance(),
                self.meridian.value(),
                self._chosen_interval(),
                self.outline.isChecked(),
                self.countries.isChecked(),
            )
        except QgsProcessingException as error:
            self._iface.messageBar().pushCritical("Harita", str(error))
            return
        x, y = 1.05 * EARTH_RADIUS * math.pi, 1.05 * EARTH_RADIUS * POLE_Y
        self._iface.mapCanvas().setExtent(QgsRectangle(-x, -y, x, y))
        self._iface.mapCanvas().refresh()
        super().accept()
