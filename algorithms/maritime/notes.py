"""What the log and the report say about the coastline, and about how far to trust the result."""

from __future__ import annotations

from ...core.coastline.results import CLOSED, OPEN, OUTLINES, OVERLAP, POLAR, Place
from ..common.i18n import tr
from ..framework.run import Run
from .parties import Parties

#: Metres. Base points of two parties that are nearer together may have been meant to be one.
UNSNAPPED = 150.0

#: Metres. A longer snapping distance can close a real estuary.
_COARSE = 300.0
_ENDS_IN_LOG = 50


class Notes:
    """Logs each note, and keeps it in ``texts`` for the report."""

    def __init__(self, run: Run, parties: Parties) -> None:
        self._run, self._parties = run, parties
        self.texts: list[str] = []
        if parties.outlined:
            text = tr(
                "Closed lines were taken as the outlines of land, since one runs along the border "
                "of {first} and {second} near latitude {lat:.6f}, longitude {lon:.6f}."
            )
            self.warn(self._at(text, parties.outlined))
        self._border_ends()
        self._doubts()
        if parties.absent:
            text = tr("These parties have no shore with any effect, and get no waters: {parties}.")
            self.warn(text.format(parties=parties.listed(parties.absent)))

    def info(self, text: str) -> None:
        self.texts.append(text)
        self._run.info(text)

    def warn(self, text: str) -> None:
        self.texts.append(text)
        self._run.warn(text)

    def close_rivals(self, near: tuple[float, float, float] | None) -> None:
        """``near`` is the gap between two parties' base points, its longitude and latitude."""
        text = tr(
            "Base points of two parties are only {metres:.3f} m apart near latitude {lat:.6f}, "
            "longitude {lon:.6f}, and set the direction of the line. If they are meant to be the "
            "same point, snap them together."
        )
        if near:
            self.warn(text.format(metres=near[0], lon=near[1], lat=near[2]))

    def _border_ends(self) -> None:
        run, coastline = self._run, self._parties.coastline
        if run.given("SNAP"):
            text = tr("Snapping distance: {metres:.3f} m, as given.")
            self.info(text.format(metres=run.number("SNAP")))
        elif coastline.snap:
            text = tr(
                "Snapping distance: {metres:.3f} m at most, measured from the data for each border."
            )
            self.info(text.format(metres=coastline.snap))
        text = tr(
            "The land border of {first} and {second} ends at latitude {lat:.7f}, longitude "
            "{lon:.7f} (snapped within {metres:.3f} m)."
        )
        for end in coastline.ends[:_ENDS_IN_LOG]:
            run.info(self._at(text, end))
        if len(coastline.ends) > _ENDS_IN_LOG:
            text = tr("Ends of land borders: {count} in all. The report lists them.")
            run.info(text.format(count=len(coastline.ends)))

    def _doubts(self) -> None:
        coastline = self._parties.coastline
        texts = {
            "coarse": tr(
                "The two copies of the border of {first} and {second} differ widely. Water up to "
                "{metres:.0f} m wide may have been closed along it, and its end at latitude "
                "{lat:.6f}, longitude {lon:.6f} is no surer than that. Take both from one source "
                "if you can."
            ),
            CLOSED: tr(
                "A gap of {metres:.1f} m between {first} and {second} near latitude {lat:.6f}, "
                "longitude {lon:.6f} was closed as a flaw in their land border. If it is water, "
                "set {parameter} lower."
            ),
            OPEN: tr(
                "A gap of {metres:.1f} m between {first} and {second} near latitude {lat:.6f}, "
                "longitude {lon:.6f} was left as water. If it is a flaw in their land border, set "
                "{parameter} higher."
            ),
            POLAR: tr(
                "The two copies of the border of {first} and {second} differ by {metres:.2f} m "
                "near latitude {lat:.6f}, longitude {lon:.6f}. On land that reaches a pole they "
                "may not be joined, which can move the line far. Make them coincide."
            ),
            OUTLINES: tr(
                "The outlines of {first} and {second} run {metres:.2f} m apart near latitude "
                "{lat:.6f}, longitude {lon:.6f}. If that is a land border, it can move the line "
                "far: give them as polygons, since lines are not joined."
            ),
            OVERLAP: tr(
                "{first} and {second} both hold the land near latitude {lat:.6f}, longitude "
                "{lon:.6f}. Each stretch of its shore counts for the party that draws it. If these "
                "are two copies of one border, set {parameter} higher."
            ),
        }
        measured = [] if self._run.given("SNAP") else coastline.ends
        coarse = {end[:2]: ("coarse", end) for end in measured if end.metres > _COARSE}
        for kind, place in [*coarse.values(), *coastline.doubts]:
            self.texts.append(self._at(texts[kind], place))
            self._run.warn_capped(tr("Doubtful places on land borders"), self.texts[-1])

    def _at(self, text: str, place: Place) -> str:
        first, second = (self._parties.names[party] for party in place[:2])
        parameter = self._run.label("SNAP")
        return text.format(first=first, second=second, parameter=parameter, **place._asdict())
