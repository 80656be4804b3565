"""The dialog *Franz Mayr map…*."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingException, QgsProject, QgsRectangle
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QDoubleSpinBox,
    QGridLayout,
    QLabel,
    QSlider,
)

from ..algorithms.common.i18n import tr
from ..algorithms.crs.catalog import FRANZ_MAYR, projection_names, world_projection
from ..core.projections.world import EARTH_RADIUS
from .mayr_preview import MayrPreview, half_size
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
        self.projection = QComboBox()
        self.projection.addItems(projection_names())
        self.projection.setCurrentIndex(FRANZ_MAYR)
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
                "it, run “Reproject layer to a world map” on it with the same projection and "
                "central meridian."
            ),
            wordWrap=True,
        )
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        buttons.addButton(tr("Set project CRS"), QDialogButtonBox.ButtonRole.AcceptRole)

        grid = QGridLayout(self)
        grid.addWidget(self.preview, 0, 0, 1, 3)
        grid.addWidget(QLabel(tr("Projection")), 1, 0)
        grid.addWidget(self.projection, 1, 1, 1, 2)
        grid.addWidget(QLabel(tr("Central meridian")), 2, 0)
        grid.addWidget(self.meridian, 2, 1)
        grid.addWidget(self.slider, 2, 2)
        grid.addWidget(self.graticule, 3, 0)
        grid.addWidget(self.interval, 3, 1)
        for row, widget in enumerate((self.outline, self.countries, note, buttons), 4):
            grid.addWidget(widget, row, 0, 1, 3)
        grid.setRowStretch(0, 1)
        grid.setColumnStretch(2, 1)

        self.projection.currentIndexChanged.connect(self._show_projection)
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

    def _show_projection(self, index: int) -> None:
        self.preview.set_projection(world_projection(index))

    def _refresh(self) -> None:
        self.slider.blockSignals(True)
        self.slider.setValue(round(self.meridian.value()))
        self.slider.blockSignals(False)
        self.interval.setEnabled(self.graticule.isChecked())
        self.preview.show_map(self.meridian.value(), self._chosen_interval())

    def accept(self) -> None:
        index = self.projection.currentIndex()
        try:
            make_map(
                QgsProject.instance(),
                index,
                self.meridian.value(),
                self._chosen_interval(),
                self.outline.isChecked(),
                self.countries.isChecked(),
            )
        except QgsProcessingException as error:
            self._iface.messageBar().pushCritical("Harita", str(error))
            return
        x, y = (1.05 * EARTH_RADIUS * half for half in half_size(world_projection(index)))
        self._iface.mapCanvas().setExtent(QgsRectangle(-x, -y, x, y))
        self._iface.mapCanvas().refresh()
        super().accept()
