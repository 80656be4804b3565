"""Loads the plugin's translation for QGIS's language."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ..algorithms.common.resources import ROOT


def install() -> QTranslator | None:
    """The installed translator; None for a language that the plugin does not speak."""
    # The desktop stores its language here at each start, also when it comes from --lang.
    language = str(QgsSettings().value("locale/userLocale") or QgsApplication.locale())[:2].lower()
    translator = QTranslator()
    if not translator.load(str(ROOT / "i18n" / f"harita_{language}.qm")):
        return None
    QCoreApplication.installTranslator(translator)
    return translator
