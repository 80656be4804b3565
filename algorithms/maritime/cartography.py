"""How the maritime outputs look when they are loaded."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtGui import QColor

from ...core.boundaries.results import END, JUNCTION, TURN
from ..common.i18n import tr
from ..framework import styles

BOUNDARY_COLOR = "#c2185b"
CONSTRUCTION_COLOR = "#8a97a5"
FULL_EFFECT_COLOR, NO_EFFECT_COLOR = "#5e35b1", "#555555"

_PARTY_COLORS = ("#0072b2", "#e69f00", "#009e73", "#7b52ab", "#d55e00", "#56b4e9", "#8c6d31")
#: Points are labelled only on maps of a larger scale than one to this.
_LABEL_SCALE = 2e7


def party_color(number: int) -> str:
    if number < len(_PARTY_COLORS):
        return _PARTY_COLORS[number]
    return QColor.fromHsv(number * 137 % 360, 170, 190).name()


def kind_names() -> dict[str, str]:
    return {TURN: tr("Turning point"), JUNCTION: tr("Junction"), END: tr("End")}


def style_tripoints(layer: QgsVectorLayer) -> None:
    styles.set_symbol(layer, styles.marker(BOUNDARY_COLOR, 3.6, "triangle"))
    styles.set_labels(layer, "concat(\"group\" || ': ', format_number(dist_nm, 2), ' M')")


def style_boundary(layer: QgsVectorLayer) -> None:
    styles.set_symbol(layer, styles.line(BOUNDARY_COLOR, 0.7))


def style_turning_points(layer: QgsVectorLayer) -> None:
    looks = {TURN: (1.8, "circle"), JUNCTION: (3.6, "triangle"), END: (2.4, "square")}
    categories = [
        (kind, styles.marker("#1d2733", *looks[kind]), name) for kind, name in kind_names().items()
    ]
    styles.set_categories(layer, "kind", categories)
    _label_when_near(layer, "concat(line, '.', seq)")


def style_construction(layer: QgsVectorLayer) -> None:
    styles.set_symbol(layer, styles.line(CONSTRUCTION_COLOR, 0.15))


def base_point_style(parties: Sequence[str]) -> styles.Style:
    def style(layer: QgsVectorLayer) -> None:
        _by_party(parties, lambda color: styles.marker(color, 2.2))(layer)
        _label_when_near(layer, """concat("id", ' ' || "name")""")

    return style


def zone_style(parties: Sequence[str]) -> styles.Style:
    def fill(color: str) -> object:
        return styles.fill("{},{},{},70".format(*QColor(color).getRgb()), color)

    return _by_party(parties, fill)


def limit_style(parties: Sequence[str]) -> styles.Style:
    return _by_party(parties, lambda color: styles.line(color, 0.6))


def _label_when_near(layer: QgsVectorLayer, expression: str) -> None:
    styles.set_labels(layer, f"if(@map_scale > {_LABEL_SCALE:.0f}, NULL, {expression})")


def _by_party(parties: Sequence[str], symbol: Callable[[str], object]) -> styles.Style:
    def style(layer: QgsVectorLayer) -> None:
        categories = [(name, symbol(party_color(n)), name) for n, name in enumerate(parties)]
        styles.set_categories(layer, "party", categories)

    return style
