"""Places a sheet by control points, and ranks projections by how well they fit them."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, ArrayLike, floats
from ..errors import HaritaError, Message
from .sheet import Sheet
from .sheet_search import Search, Solution
from .world import WorldProjection, wrap_longitude

MOST_POINTS = 10_000

# A fit that is less than a hundred times as likely as another cannot be told from it.
_DECISIVE = math.log(100)
# Points are on a line if they are spread across it by less than this much of their spread along it.
_THINNEST = 0.01
# So many points are enough to show that another projection fits better.
_MOST_COMPARED = 200


@dataclass(frozen=True)
class SheetFit:
    sheet: Sheet
    #: Each point as measured minus as fitted, x + iy in sheet units.
    residuals: Array
    #: The points that were left out as mistakes.
    outliers: Array
    #: The root mean square of the other points' distances from where they are fitted.
    rms: float
    #: Equations less unknowns; with none to spare, the residuals say nothing.
    freedom: int
    #: The meridian's standard error in degrees: 0 if it was given, infinite if any would do.
    meridian_error: float
    #: Why these points do not settle the placement, if they do not.
    doubt: Message | None = None
    #: In sheet units: how far the map's worst place may be off, with 95% confidence. It is NaN
    #: with no equation to spare.
    uncertainty: float = math.nan


@dataclass(frozen=True)
class Ranked:
    #: The projection's position among those that were given.
    index: int
    fit: SheetFit
    #: Whether it is the best, or cannot be told from the best.
    plausible: bool


def fit_sheet(
    projection: WorldProjection,
    x: ArrayLike,
    y: ArrayLike,
    longitude: ArrayLike,
    latitude: ArrayLike,
    central_meridian: float | None = None,
    affine: bool = False,
    check_cancel: Callable[[], None] = lambda: None,
) -> SheetFit:
    """Finds scale, rotation, shift, mirroring and, unless it is given, the central meridian.

    ``affine`` also allows for stretch and shear. Points that cannot settle it are an error.

    >>> from .hammer import HAMMER
    >>> places = [0, 90, 150, 100], [0, 45, -30, -60]
    >>> x, y = Sheet.upright(HAMMER, 50, 200 + 100j, 60).place(*places)
    >>> sheet = fit_sheet(HAMMER, x, y, *places).sheet
    >>> round(sheet.radius, 6), sheet.central_meridian
    (50.0, 60.0)
    """
    points = _Points(x, y, longitude, latitude, central_meridian, affine, check_cancel)
    fit = points.fit(projection, points.solutions(projection))
    if fit.doubt:
        raise HaritaError(fit.doubt.template, **fit.doubt.values)
    return fit


def rank_projections(
    projections: Sequence[WorldProjection],
    x: ArrayLike,
    y: ArrayLike,
    longitude: ArrayLike,
    latitude: ArrayLike,
    central_meridian: float | None = None,
    affine: bool = False,
    progress: Callable[[float], None] = lambda fraction: None,
) -> list[Ranked]:
    """The best first. All are judged on the same points: those that the likeliest one accepts."""
    done = 0

    def report() -> None:
        progress(done / (2 * len(projections)))

    points = _Points(x, y, longitude, latitude, central_meridian, affine, report, spare=1)
    own = []
    for projection in projections:
        own.append(points.solutions(projection)[0])
        done += 1
    used = min(own, key=lambda solution: solution.cost).used
    points.check_spread(used)
    found = []
    for index, (projection, start) in enumerate(zip(projections, own)):
        solutions = points.solutions(projection, used, start)
        found.append((points.fit(projection, solutions), solutions[0].cost, index))
        done += 1
    found.sort(key=lambda item: item[0].rms)
    return [Ranked(index, fit, cost - found[0][1] < _DECISIVE) for fit, cost, index in found]


def better_sheet(
    fit: SheetFit,
    others: Iterable[WorldProjection],
    x: ArrayLike,
    y: ArrayLike,
    longitude: ArrayLike,
    latitude: ArrayLike,
    central_meridian: float | None = None,
    affine: bool = False,
    check_cancel: Callable[[], None] = lambda: None,
) -> Sheet | None:
    """A sheet that explains the points of ``fit`` decisively better, if there is one near it.

    It is in one of the ``others`` or, if ``central_meridian`` was given, has another meridian.
    """
    points = _Points(x, y, longitude, latitude, central_meridian, affine, check_cancel)
    return points.better(fit, others)


class _Points:
    """Checked control points, centred and scaled so that no unit or offset costs precision."""

    def __init__(
        self,
        x: ArrayLike,
        y: ArrayLike,
        longitude: ArrayLike,
        latitude: ArrayLike,
        meridian: float | None,
        affine: bool,
        check_cancel: Callable[[], None],
        spare: int = 0,
    ) -> None:
        x, y, longitude, latitude = (np.ravel(v) for v in floats(x, y, longitude, latitude))
        if not (np.isfinite(x + y + longitude) & (np.abs(latitude) <= 90)).all():
            raise HaritaError("A control point is not finite, or lies beyond a pole.")
        if len(x) > MOST_POINTS:
            raise HaritaError(
                "There are {count} control points, and at most {limit} can be used.",
                count=len(x),
                limit=MOST_POINTS,
            )
        positions = x + 1j * y
        count = len(np.unique(positions))
        needed = 4 if affine and (meridian is None or spare) else 3
        if count < needed:
            raise HaritaError(
                "Too few control points: this fit needs at least {needed} at different "
                "positions, and there are {count}.",
                needed=needed,
                count=count,
            )
        self._centre = complex(np.median(x), np.median(y))
        distances = np.abs(positions - self._centre)
        self._scale = float(np.median(distances[distances > 0]))
        self._positions = (positions - self._centre) / self._scale
        self._longitude, self._latitude = longitude, latitude
        self._meridian, self._affine = meridian, affine
        self._check_cancel = check_cancel
        # One wild position must not make the rest look like a line: it will be left out.
        self.check_spread(np.abs(self._positions) < (20 if count > needed else np.inf))

    def check_spread(self, used: Array) -> None:
        positions = self._positions[used]
        if not _is_thin(positions):
            return
        if used.all():
            raise HaritaError(
                "The control points are collinear: they lie on one straight line, which cannot "
                "place the sheet. Add points away from that line."
            )
        raise HaritaError(
            "The control points that agree with each other are collinear: they lie on one "
            "straight line. Check the projection and the other points, or add more."
        )

    def _search(self, projection: WorldProjection) -> Search:
        places = self._longitude, self._latitude
        return Search(projection, self._positions, *places, self._meridian, self._affine)

    def solutions(
        self, projection: WorldProjection, used: Array | None = None, start: Solution | None = None
    ) -> list[Solution]:
        """The likeliest first."""
        search = self._search(projection)
        found = []
        if start is not None and used is not None:
            found.append(search.refined(start.frame, start.meridian, used))
        for solution in search.solutions(used):
            self._check_cancel()
            found.append(solution)
        found = [item for item in found if (item.frame[1].conj() * item.frame[2]).imag]
        if not found or len(np.unique(self._longitude + 1j * self._latitude)) < 2:
            raise HaritaError(
                "The longitudes and latitudes of the control points are collinear on the map, or "
                "all the same. Check that the right fields are chosen."
            )
        # Below the least variance, costs are equal.
        found.sort(key=lambda s: (s.cost, np.linalg.norm(s.residuals[s.used])))
        # Points on the outline and the central meridian fit the mirror image just as well.
        signed = {s.mirrored for s in _rivals(found) if self._has_edges_as_signed(s)}
        return [s for s in found if s.mirrored in signed] if len(signed) == 1 else found

    def _has_edges_as_signed(self, solution: Solution) -> bool:
        """Whether both -180 and 180 are given, and each lies on the edge that its sign names."""
        edge = solution.used & (np.abs(self._longitude) == 180) & (np.abs(self._latitude) < 90)
        given = self._longitude[edge]
        return len(set(given)) == 2 and bool((np.abs(solution.relative[edge] - given) < 90).all())

    def fit(self, projection: WorldProjection, solutions: list[Solution]) -> SheetFit:
        search, best = self._search(projection), solutions[0]
        self.check_spread(best.used)
        error = 0.0
        slides = False
        if self._meridian is None:
            error = search.meridian_error(best)
            slides = _is_cylindrical(projection)
            if slides:
                best, error = _slid(search, best, projection)
            # A meridian of 1e-12 would cut slivers off whatever ends on the map's edge.
            best = search.at_meridian(best.frame, round(best.meridian, 6), best.used)
        sheet = self._sheet(projection, best)
        residuals = best.residuals * self._scale
        rms = float(np.sqrt(np.mean(np.abs(residuals[best.used]) ** 2)))
        doubt = _doubt(best, solutions, 0.0 if slides else error, slides)
        uncertainty = search.uncertainty(best) * self._scale
        return SheetFit(sheet, residuals, ~best.used, rms, best.freedom, error, doubt, uncertainty)

    def _sheet(self, projection: WorldProjection, solution: Solution) -> Sheet:
        centre, east, north = (complex(part) * self._scale for part in solution.frame)
        meridian = float(wrap_longitude(solution.meridian)) + 0.0
        return Sheet(projection, self._centre + centre, east, north, round(meridian, 12))

    def better(self, fit: SheetFit, others: Iterable[WorldProjection]) -> Sheet | None:
        sheet = fit.sheet
        frame = np.array([sheet.centre - self._centre, sheet.east, sheet.north]) / self._scale
        some = np.random.default_rng(0).permutation(len(self._positions))[:_MOST_COMPARED]
        points = self._positions[some], self._longitude[some], self._latitude[some]
        used = ~fit.outliers[some]

        def refitted(projection: WorldProjection, meridian: float | None) -> list[Solution]:
            self._check_cancel()
            search = Search(projection, *points, meridian, self._affine)
            # What a wrong projection takes for mistakes may be sound in the right one.
            sets = [used] if used.all() else [used, np.ones_like(used)]
            return [search.refined(frame, sheet.central_meridian, chosen) for chosen in sets]

        least = refitted(sheet.projection, self._meridian)[0].cost - _DECISIVE
        rivals = [(projection, self._meridian) for projection in others]
        if self._meridian is not None:
            rivals.append((sheet.projection, None))
        best = None
        for projection, meridian in rivals:
            for solution in refitted(projection, meridian):
                if solution.freedom > 0 and solution.cost < least:
                    least, best = solution.cost, self._sheet(projection, solution)
        return best


def _is_thin(positions: Array) -> bool:
    offsets = positions - positions.mean()
    along, across = np.linalg.svd(np.stack([offsets.real, offsets.imag]), compute_uv=False)
    return bool(across <= _THINNEST * along)


def _is_cylindrical(projection: WorldProjection) -> bool:
    x = projection.forward(np.full(2, 180.0), np.array([0.0, 80.0]))[0]
    return math.isclose(*x)


def _slid(search: Search, best: Solution, projection: WorldProjection) -> tuple[Solution, float]:
    """On a cylinder the meridian only says where the map ends: 0 if the points allow it."""
    relative = best.relative[best.used]
    low, high = relative.max() - 180, relative.min() + 180
    shift = float(wrap_longitude(-best.meridian))
    if not low - 1e-9 <= shift <= high + 1e-9:
        shift = (low + high) / 2
    frame = best.frame.copy()
    frame[0] += frame[1] * projection.forward(np.array(shift), np.array(0.0))[0]
    error = math.inf if high - low > 1e-6 else 0.0
    return search.at_meridian(frame, best.meridian + shift, best.used), error


def _differ(best: Solution, rival: Solution) -> bool:
    """Whether two fits put some point in clearly different positions."""
    return bool(np.abs(best.residuals - rival.residuals).max() > 10 * math.sqrt(best.variance))


def _rivals(solutions: list[Solution]) -> list[Solution]:
    """The first, and those that cannot be told from it."""
    return [item for item in solutions if item.cost - solutions[0].cost < _DECISIVE]


def _doubt(best: Solution, solutions: list[Solution], error: float, slides: bool) -> Message | None:
    rivals = _rivals(solutions)
    if any(rival.mirrored != best.mirrored for rival in rivals):
        return Message(
            "The control points fit the sheet and its mirror image equally well. Check the "
            "projection, and add points on other meridians and parallels."
        )
    apart = [abs(float(wrap_longitude(rival.meridian - best.meridian))) for rival in rivals]
    if error > 30 or (not slides and max(apart, default=0) > 2 + 5 * error):
        return Message(
            "The control points do not settle the central meridian. Enter it, or add points at "
            "other latitudes, and check the projection."
        )
    if not best.used.all() and any(_differ(best, r) for r in rivals if not r.used.all()):
        return Message(
            "The control points contradict each other, and are too few to show which is wrong. "
            "Check them and the projection, or add more."
        )
    return None
