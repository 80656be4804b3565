"""Translation of the plugin's strings, which all share one Qt context."""

from __future__ import annotations

from qgis.PyQt.QtCore import QCoreApplication

from ...core.errors import Message

CONTEXT = "Harita"


def tr(text: str | Message) -> str:
    """Translates a string literal, or a message or error from ``core``.

    Fill in values afterwards, by name: ``tr("Row {row}").format(row=3)``.
    """
    if isinstance(text, Message):
        return text.render(tr)
    # PyQt encodes a str as ASCII or Latin-1 here, but catalogues are keyed by UTF-8.
    return QCoreApplication.translate(CONTEXT, text.encode())
