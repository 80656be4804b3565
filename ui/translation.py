"""Loads the plugin's translation for QGIS's language."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ..algorithms.support.resources import ROOT


def install() -> QTranslator | None:
    """The installed translator; None for a language that the plugin does not speak."""
    language = QgsApplication.locale()[:2].lower()
    translator = QTranslator()
    if not translator.load(str(ROOT / "i18n" / f"harita_{language}.qm")):
        return None
    QCoreApplication.installTranslator(translator)
    return translator
