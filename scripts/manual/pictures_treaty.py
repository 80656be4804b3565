"""Draws the pictures of docs/treaty.md."""

from __future__ import annotations

import re
import tempfile
from pathlib import Path
from typing import Any

from pictures_boundaries import IMAGES, as_land, draw
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QImage, QPainter, QTextDocument

import harness  # isort: skip
from treaty_steps import follow_page  # isort: skip

_CENTRE = (-131.4, -43.4)
_STATES = ["Eastland", "Westland"]


def maps(layers: dict[str, Any]) -> None:
    from harita.algorithms.framework import styles
    from harita.algorithms.maritime import cartography

    def show(name: str, km: tuple[int, int], *names: str) -> None:
        shown = [layers[name] for name in (*names, "land")]
        draw(shown, f"treaty-{name}.png", _CENTRE, km)

    as_land(layers["land"])
    styles.set_symbol(layers["baselines"], styles.line("#555544", 0.3))
    styles.set_symbol(layers["points"], styles.marker("#1d2733", 2))
    styles.set_labels(layers["points"], '"Point"')
    show("baselines", (900, 520), "points", "baselines")

    cartography.style_boundary(layers["median"])
    cartography.style_construction(layers["construction"])
    styles.set_symbol(layers["median_points"], styles.marker("#1d2733", 1.8))
    show("median", (1250, 1130), "median_points", "median", "construction", "baselines")

    styles.set_symbol(layers["median"], styles.line(cartography.party_color(0), 0.3))
    styles.set_symbol(layers["boundary"], styles.line(cartography.BOUNDARY_COLOR, 0.4))
    cartography.style_turning_points(layers["annex"])
    styles.set_labels(layers["annex"], "concat(line, '.', seq)")
    show("simplified", (1250, 1130), "annex", "boundary", "median", "baselines")

    cartography.zone_style(_STATES)(layers["shares"])
    styles.set_labels(layers["shares"], "party")
    show("shares", (1500, 1300), "boundary", "baselines", "shares")


def annex(report: Path) -> None:
    """The report's heading and table of turning points."""
    sections = re.split("(?=<h2>)", report.read_text("utf-8"))
    document = QTextDocument()
    document.setDefaultStyleSheet("th, td { padding: 3px 12px; white-space: nowrap }")
    document.setHtml(next(text for text in sections if text.startswith("<h2>Turning points")))
    document.setTextWidth(900)
    image = QImage(document.size().toSize(), QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    painter = QPainter(image)
    document.drawContents(painter)
    painter.end()
    image.save(str(IMAGES / "treaty-annex.png"))


if __name__ == "__main__":
    harness.start_qgis()
    with tempfile.TemporaryDirectory() as folder:
        maps(follow_page(Path(folder)))
        annex(Path(folder) / "annex.html")
    harness.finish()
