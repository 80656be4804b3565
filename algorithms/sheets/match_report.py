"""The report of a sheet that was placed by its coasts."""

from __future__ import annotations

import base64

import numpy as np
from qgis.PyQt.QtCore import QBuffer
from qgis.PyQt.QtGui import QImage

from ...core.arrays import Array
from ...core.matching.match import CoastFit, CoastMatch
from ...core.matching.picture import Picture
from ..common.i18n import tr
from ..crs.catalog import projection_names
from ..rasters.frame import Frame
from ..reports.report import Report
from ..reports.svg import Drawing
from .coasts import doubts, matcher, summary

_WIDTH = 860


class _Backdrop(Drawing):
    """A drawing on top of a picture."""

    def __init__(self, values: Array) -> None:
        rows, columns = values.shape[1:]
        super().__init__(_WIDTH, _WIDTH * rows / columns)
        colours = np.broadcast_to(values if len(values) == 3 else values[0], (3, rows, columns))
        data = np.rint(255 * colours).astype(np.uint8).transpose(1, 2, 0).tobytes()
        buffer = QBuffer()
        QImage(data, columns, rows, 3 * columns, QImage.Format.Format_RGB888).save(buffer, "JPEG")
        source = f"data:image/jpeg;base64,{base64.b64encode(bytes(buffer.data())).decode()}"
        self._add("image", {"xlink:href": source, "width": self.width, "height": self.height})


def write_report(
    path: str, name: str, picture: Picture, match: CoastMatch, fit: CoastFit, points: Array
) -> None:
    """``points`` are the control points' longitude + i latitude."""
    report = Report(tr("The placement of “{layer}”").format(layer=name))
    for text in (summary(match, fit), *doubts(match, fit)):
        report.paragraph(text)
    report.figure(
        _overlay(picture, fit, points),
        tr(
            "The true coasts in red, and the control points in blue, as they are placed on the "
            "sheet. Check that the red follows the sheet's own coasts everywhere."
        ),
    )
    report.heading(tr("Ranked projections"))
    report.paragraph(
        tr(
            "The RMS is that of the distances between the true and the drawn coasts. The misfit "
            "is the part of them that is no noise, where it is largest, in degrees of arc."
        )
    )
    names = projection_names()
    header = [tr("Projection"), tr("RMS (sheet units)"), tr("Misfit (°)"), tr("Meridian (°)")]
    rows = [
        [
            names[item.index],
            f"{item.rms:.3g}",
            f"{item.misfit:.2f}",
            f"{item.sheet.central_meridian:.1f}",
        ]
        for item in match.ranking
    ]
    report.table(header, rows, numbers=(1, 2, 3))
    report.write(path)


def _overlay(picture: Picture, fit: CoastFit, points: Array) -> Drawing:
    rows, columns = picture.values.shape[1:]
    frame = Frame(picture.corner, picture.column, picture.row, columns, rows)

    def drawn(places: Array) -> Array:
        pixels = frame.pixel(*fit.sheet.place(places.real, places.imag))
        return np.transpose(pixels)[frame.holds(*pixels)] * _WIDTH / columns

    drawing = _Backdrop(picture.values)
    dots = drawn(matcher().places)[:, None] + [[-0.1, 0], [0.1, 0]]
    drawing.path(dots, stroke="#e4002b", stroke_width=1.1, stroke_linecap="round")
    for x, y in drawn(points).tolist():
        drawing.circle(x, y, 2.5, fill="none", stroke="#0072b2", stroke_width=1.2)
    return drawing
