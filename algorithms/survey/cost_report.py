"""The report on what ignoring the geoid and the deflection would cost a network."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.geoid import ARCSECOND
from ...core.reductions import Correction, Sights
from ..common.i18n import tr
from ..crs.parts import describe
from ..reports.plots import Plot
from ..reports.report import Report
from .observations import ANGLE, AZIMUTH, DIRECTION, GEOID_DISTANCE, TYPES, ZENITH
from .stations import ETA, SD_ETA, SD_N, SD_XI, XI, N, StationTable

# ``cost`` is all that N, xi and eta add to a correction, and ``main`` the paper's term alone.
_RECORD = np.dtype(
    [(name, np.int32) for name in ("kind", "start", "end")]
    + [
        (name, float)
        for name in ("length", "azimuth", "zenith", "cost", "cost_sigma", "main", "sigma")
    ]
)
_LISTED = 10
_PAPER = "Jeodezik Ölçülerin İndirgenmesinde Jeoid Yüksekliği ve Çekül Sapmasının Etkisi"


class Costs:
    """Collects, for each reduced observation, the terms that depend on N, xi and eta."""

    def __init__(self, stations: StationTable) -> None:
        self._stations = stations
        self._radius = stations.ellipsoid.mean_radius
        self._parts = [np.empty(0, _RECORD)]

    def add(
        self,
        kind: int,
        start: Array,
        end: Array,
        sights: Sights,
        correction: Correction,
        kept: Array,
    ) -> None:
        # Millimetres or arcseconds.
        scale, main, other = (
            (1000, "geoid", "tilt") if kind <= GEOID_DISTANCE else (1, "deflection", "laplace")
        )
        part = np.empty(len(start), _RECORD)
        part["kind"], part["start"], part["end"] = kind, start, end
        part["length"], part["azimuth"], part["zenith"] = (
            sights.length,
            sights.azimuth,
            sights.zenith,
        )
        part["cost"] = scale * (correction.terms[main] + correction.terms.get(other, np.zeros(1)))
        part["cost_sigma"] = scale * np.hypot(
            correction.sigma, np.nan_to_num(correction.sigma_tilt)
        )
        if kind in (ANGLE, AZIMUTH):
            # The plots show the direction to the target.
            with np.errstate(all="ignore"):
                correction = sights.reduce_direction(to_geodesic=False)
        part["main"], part["sigma"] = scale * correction.terms[main], scale * correction.sigma
        self._parts.append(part[kept])

    def write(self, path: str, rejected: int, cautions: Sequence[str]) -> None:
        records = np.concatenate(self._parts)
        report = Report(tr("Reduction of observations to the ellipsoid"))
        report.table(
            [],
            [
                (tr("Stations"), len(self._stations.names)),
                (tr("Observations reduced"), len(records)),
                (tr("Observations rejected"), rejected),
                (tr("CRS"), describe(self._stations.crs)),
                (tr("Ellipsoid"), self._stations.ellipsoid.name),
            ],
        )
        for caution in cautions:
            report.paragraph(caution)
        if len(records):
            _summarise(report, records)
            self._list_largest(report, records)
            self._plot(report, records)
        report.paragraph(
            tr("The method and the plots follow {author}, “{title}”.").format(
                author="Osman Alp",
                title=_PAPER,
            )
        )
        report.write(path)

    def _list_largest(self, report: Report, records: Array) -> None:
        report.heading(tr("The observations that would suffer most"))
        names, shifts = self._stations.names, _shifts(records)
        rows = [
            (
                names[item["start"]],
                names[item["end"]],
                TYPES[item["kind"]],
                f"{item['length']:.1f}",
                _amount(item["kind"], item["cost"], "+"),
                f"{shift:.1f}",
            )
            for index in np.argsort(-shifts, kind="stable")[:_LISTED]
            for item, shift in [(records[index], shifts[index])]
        ]
        header = [tr("From"), tr("To"), tr("Type"), tr("Length (m)"), tr("Correction left out")]
        report.table([*header, tr("Shift (mm)")], rows, range(3, 6))

    def _plot(self, report: Report, records: Array) -> None:
        kinds = records["kind"]
        distances, zeniths = records[kinds <= GEOID_DISTANCE], records[kinds == ZENITH]
        directions = records[np.isin(kinds, (DIRECTION, ANGLE, AZIMUTH))]
        used = self._stations.values[:, np.unique([records["start"], records["end"]])]
        length = np.array([0, records["length"].max()])
        tilt = min(max(np.abs(records["zenith"] - 90).max(), 5), 89.9)
        zenith = np.linspace(90 - tilt, 90 + tilt, 121)
        cotangent = np.abs(1 / np.tan(np.radians(zenith)))
        azimuth = np.linspace(0, 360, 121)
        deflections = _levels(np.hypot(used[XI], used[ETA]), 10)
        x_length, x_zenith = tr("Length (km)"), tr("Zenith angle (°)")
        ours = tr("this network")

        report.heading(tr("The effect of N and of the deflection"))
        plot = Plot(x_length, tr("Size of the correction (mm)"))
        for n in _levels(used[N], 40):
            plot.line(length / 1000, 1000 * length * n / self._radius, f"|N| = {n:g} m")
        plot.points(distances["length"] / 1000, np.abs(distances["main"]), ours)
        report.figure(plot.drawing(), tr("Distances: S N / R, without the geoid's tilt."))

        plot = Plot(tr("Azimuth (°)"), tr("Correction (″)"))
        plot.x_ticks = np.arange(0, 361, 90)
        xi, eta = (
            np.nanmean(np.append(used[row], 0.0) if np.isnan(used[row]).all() else used[row])
            for row in (XI, ETA)
        )
        curve = xi * np.cos(np.radians(azimuth)) + eta * np.sin(np.radians(azimuth))
        plot.line(azimuth, curve, tr("mean ξ = {xi:.1f}″, η = {eta:.1f}″").format(xi=xi, eta=eta))
        plot.points(zeniths["azimuth"], zeniths["main"], ours)
        report.figure(plot.drawing(), tr("Zenith angles: ξ cos α + η sin α, at any length."))

        plot = Plot(x_zenith, tr("Size of the correction (″)"))
        for size in deflections:
            plot.line(zenith, size * cotangent, f"θ = {size:g}″")
        plot.points(directions["zenith"], np.abs(directions["main"]), ours)
        report.figure(
            plot.drawing(),
            tr(
                "Directions, and the sights to the targets of angles and azimuths: θ cot Z, for a "
                "deflection θ across the sight."
            ),
        )

        report.heading(tr("The effect of errors in N and in the deflection"))
        if not records["cost_sigma"].any():
            report.paragraph(tr("No standard deviations were given; the curves are examples."))
            distances = zeniths = directions = records[:0]
        sigmas = _levels(used[np.array([SD_XI, SD_ETA])], 2)
        y_sigma = tr("Standard deviation (″)")

        plot = Plot(x_length, tr("Standard deviation (mm)"))
        for sigma in _levels(used[SD_N], 1):
            plot.line(
                length / 1000,
                1000 * length * sigma / (math.sqrt(2) * self._radius),
                f"σ = {sigma:g} m",
            )
        plot.points(distances["length"] / 1000, distances["sigma"], ours)
        report.figure(
            plot.drawing(),
            tr("Distances: S σ / (√2 R) for an error σ in each N, without the tilt."),
        )

        plot = Plot(tr("Standard deviation of ξ and η (″)"), y_sigma)
        plot.line([0, sigmas[-1]], [0, sigmas[-1]], tr("equal errors in ξ and η"))
        own = self._stations.values[np.array([SD_XI, SD_ETA])][:, zeniths["start"]]
        plot.points(np.hypot(*own) / math.sqrt(2), zeniths["sigma"], ours)
        report.figure(plot.drawing(), tr("Zenith angles take the deflection's error in full."))

        plot = Plot(x_zenith, y_sigma)
        for sigma in sigmas:
            plot.line(zenith, sigma * cotangent, f"σ = {sigma:g}″")
        plot.points(directions["zenith"], directions["sigma"], ours)
        report.figure(plot.drawing(), tr("Directions: σ cot Z, for an error σ in ξ and in η."))


def _summarise(report: Report, records: Array) -> None:
    report.heading(tr("What ignoring the geoid and the deflection would cost"))
    report.paragraph(
        tr(
            "These are the parts of the corrections that depend on N, ξ and η. The shift is how "
            "far leaving one out would move the target: along the line for a distance, across it "
            "for an angle."
        )
    )
    rows = []
    for kind in np.unique(records["kind"]).tolist():
        part = records[records["kind"] == kind]
        cost = part["cost"]
        sizes = math.sqrt(np.mean(cost**2)), np.abs(cost).max()
        sigma = part["cost_sigma"].max()
        rows.append(
            (
                TYPES[kind],
                len(part),
                _amount(kind, cost.mean(), "+"),
                *(_amount(kind, size) for size in sizes),
                _amount(kind, sigma) if sigma else "–",
                f"{_shifts(part).max():.1f}",
            )
        )
    header = [tr("Type"), tr("Count"), tr("Mean"), tr("RMS"), tr("Largest"), tr("Largest sigma")]
    report.table([*header, tr("Largest shift (mm)")], rows, range(1, 7))
    distances = records[records["kind"] <= GEOID_DISTANCE]
    if distances["main"].any():
        text = tr("Without N, the network's scale would be wrong by {scale:+.2f} ppm.")
        report.paragraph(
            text.format(scale=0.0 - 1000 * distances["main"].sum() / distances["length"].sum())
        )


def _shifts(records: Array) -> Array:
    """In millimetres."""
    across = 1000 * ARCSECOND * records["length"]
    return np.abs(records["cost"]) * np.where(records["kind"] <= GEOID_DISTANCE, 1, across)


def _amount(kind: int, value: Any, sign: str = "") -> str:
    return f"{value:{sign}.2f} mm" if kind <= GEOID_DISTANCE else f"{value:{sign}.3f}″"


def _levels(values: Array, default: float) -> list[float]:
    """Three round values, of which the last is at least the largest magnitude given."""
    largest = float(np.nan_to_num(np.abs(values)).max())
    if largest < 1e-6:
        largest = default
    power = 10.0 ** math.floor(math.log10(largest))
    top = next(step * power for step in (1, 2, 4, 6, 8, 10) if step * power >= largest)
    return [top / 4, top / 2, top]
