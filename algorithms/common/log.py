"""The log of a run, with its progress and cancel."""

from __future__ import annotations

from collections import Counter

from qgis.core import QgsProcessingFeedback

from .i18n import tr

#: How many warnings of one kind reach the log.
WARNING_CAP = 20


class Cancelled(Exception):
    """Unwinds an algorithm when the user cancels."""


class Log:
    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self.feedback = feedback
        self._warnings: Counter[str] = Counter()

    def info(self, text: str) -> None:
        self.feedback.pushInfo(text)

    def warn(self, text: str) -> None:
        self.feedback.pushWarning(text)

    def warn_capped(self, kind: str, text: str) -> None:
        """One of many warnings. ``kind`` is a translated plural that the total is given under."""
        self._warnings[kind] += 1
        if self._warnings[kind] <= WARNING_CAP:
            self.warn(text)

    def check_cancel(self) -> None:
        if self.feedback.isCanceled():
            raise Cancelled

    def progress(self, fraction: float) -> None:
        """Reports progress from 0 to 1, and stops the run if it was cancelled."""
        self.feedback.setProgress(100 * fraction)
        self.check_cancel()

    def warn_totals(self) -> None:
        """Says how many capped warnings there were of each kind."""
        for kind, count in self._warnings.items():
            text = tr("{kind}: {count} in all.")
            if count > WARNING_CAP:
                text = tr("{kind}: {count} in all; the first {cap} are listed above.")
            self.warn(text.format(kind=kind, count=count, cap=WARNING_CAP))
