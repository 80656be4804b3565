"""The search for a sheet's placement: trial fits of a few points, refined by least squares.

Mirroring, the central meridian, the side on which a point of the map's edge is drawn, and
mistyped points all make local minima, so several starts are followed to their ends.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from .world import WorldProjection, wrap_longitude

#: How often a set of sound control points may have one of them taken for a mistake.
_FALSE_ALARMS = 0.003
#: In degrees: the step between trial meridians, and how far past the map's edge a point may lie.
_STEP = 4.0
_TRIALS = 96
_JUDGES = 48
_STARTS = 3
# A start whose squared errors are this many times the best's, beyond what the step between
# meridians explains, is not followed.
_HOPELESS = 10
# A step that takes less than this share off the squared errors is not worth taking.
_SETTLED = 1e-6
# After so many steps that gain nothing, the fit has met a point's jump to the map's other edge.
_FAILURES = 3
# A direction in which the fit changes this much less than in others is not determined.
_SINGULAR = 1e-7


@dataclass(frozen=True)
class Solution:
    """A least-squares fit to some of the points, in the search's own scaled coordinates."""

    #: The centre, east and north of a ``Sheet``.
    frame: Array
    meridian: float
    used: Array
    #: Of every point, in degrees: a point near the map's edge may be past 180.
    relative: Array
    residuals: Array
    #: Equations less unknowns.
    freedom: int
    #: Of one coordinate; never less than what rounding can cause.
    variance: float

    @property
    def mirrored(self) -> bool:
        return bool((self.frame[1].conjugate() * self.frame[2]).imag < 0)

    @property
    def cost(self) -> float:
        """Minus the log likelihood: a used point has normal errors, another may be anywhere."""
        left_out = len(self.used) - int(self.used.sum())
        return self.freedom / 2 * (1 + math.log(2 * math.pi * self.variance)) + 3 * left_out


class Search:
    """``positions`` are complex, and scaled to a spread of about 1."""

    def __init__(
        self,
        projection: WorldProjection,
        positions: Array,
        longitude: Array,
        latitude: Array,
        meridian: float | None,
        affine: bool,
    ) -> None:
        self._projection = projection
        self._positions, self._longitude, self._latitude = positions, longitude, latitude
        self._meridian = meridian
        self._affine = affine
        self._unknowns = (6 if affine else 4) + (meridian is None)

    def solutions(self, used: Array | None = None) -> Iterator[Solution]:
        """One for each start. With ``used``, these points all count, and no others."""
        if used is not None:
            for frame, meridian in self._starts(np.flatnonzero(used), 1.0):
                yield self.refined(frame, meridian, used)
            return
        count = len(self._positions)
        core = min(count, max(math.ceil(0.6 * count), self._unknowns // 2 + 1))
        for size in sorted({core, count}):
            for frame, meridian in self._starts(np.arange(count), size / count):
                nearest = _least(self._sides(frame, meridian)[2], size)
                solution = self.refined(frame, meridian, nearest)
                nearest = _least(np.abs(solution.residuals), size)
                if (nearest != solution.used).any():
                    solution = self.refined(solution.frame, solution.meridian, nearest)
                yield self._without_mistakes(solution)

    # The model

    def _images(self, relative: Array, latitude: Array) -> Array:
        """On the map of the unit sphere, which goes on smoothly a little past its edge."""
        past = np.abs(relative) > 180
        inside = np.where(past, np.copysign(180, relative), relative)
        latitude = latitude + np.zeros(past.shape)
        # In one call, which costs PROJ as much as a hundred points do.
        x, y = self._projection.forward(
            np.concatenate([inside.ravel(), (2 * inside - relative)[past]]),
            np.concatenate([latitude.ravel(), latitude[past]]),
        )
        both = x + 1j * y
        images = both[: past.size].reshape(past.shape)
        images[past] = 2 * images[past] - both[past.size :]
        return images

    def _both_sides(self, meridian: Array | float, points: Array | slice) -> tuple[Array, Array]:
        """Relative longitudes and images, twice: a point near one edge may be at the other."""
        relative = wrap_longitude(self._longitude[points] - meridian)
        other = np.where(
            np.abs(relative) >= 180 - _STEP, relative - np.copysign(360, relative), relative
        )
        sides = np.array([relative, other])
        return sides, self._images(sides, self._latitude[points])

    def _sides(self, frame: Array, meridian: float) -> tuple[Array, Array, Array]:
        """The relative longitudes that fit best, their images and their errors."""
        sides, images = self._both_sides(meridian, slice(None))
        errors = np.abs(self._positions - _placed(frame, images))
        better = errors.argmin(axis=0), np.arange(len(self._positions))
        return sides[better], images[better], errors[better]

    def _columns(self, images: Array, mirrored: bool) -> Array:
        """How the positions change with each real unknown of the frame."""
        one = np.ones(len(images))
        shapes = [one, images.real, images.imag]
        if not self._affine:
            shapes = [one, images.conj() if mirrored else images]
        return np.array([shape * unit for shape in shapes for unit in (1, 1j)]).T

    def _design(self, solution: Solution) -> Array:
        return self._design_at(solution, solution.relative, self._latitude)

    def _design_at(self, solution: Solution, relative: Array, latitude: Array) -> Array:
        """How the positions change with the frame and, per radian, with an unknown meridian."""
        west, images, east = self._images(relative + np.array([[-0.01], [0], [0.01]]), latitude)
        columns = self._columns(images, solution.mirrored)
        if self._meridian is not None:
            return columns
        shift = _placed(solution.frame, west) - _placed(solution.frame, east)
        return np.column_stack([columns, shift / math.radians(0.02)])

    # Starts

    def _starts(self, pool: Array, share: float) -> Iterator[tuple[Array, float]]:
        """Exact fits of a few points, judged by the best ``share`` of the others."""
        random = np.random.default_rng(0)
        judges = random.permutation(pool)[:_JUDGES]
        meridians = np.arange(-180, 180, _STEP)
        if self._meridian is not None:
            meridians = np.array([self._meridian])
        images = self._both_sides(meridians[:, None], judges)[1]
        positions = self._positions[judges]
        picks, sides = _trials(len(judges), 3 if self._affine else 2, random)
        frames = self._exact_frames(positions[picks], images[sides, :, picks].transpose(2, 0, 1))
        with np.errstate(invalid="ignore", over="ignore"):
            shapes = np.stack([np.ones(images[0].shape), images[0].real, images[0].imag], axis=1)
            errors = np.abs(positions - frames.transpose(1, 2, 0) @ shapes)
            at, point = np.nonzero(images[0] != images[1])
            other = positions[point, None] - _placed(frames[:, at], images[1][at, point, None])
            errors[at, :, point] = np.minimum(errors[at, :, point], np.abs(other))
            best = np.sort(errors, axis=2)[:, :, : math.ceil(share * len(judges) - 1e-9)]
            scores = np.nan_to_num((best * best).sum(axis=2), nan=np.inf, posinf=np.inf)
            handedness = np.sign((frames[1].conj() * frames[2]).imag)
        rough = best.shape[2] * (np.abs(frames[1]) * math.radians(_STEP / 2)) ** 2
        hopeful = scores <= _HOPELESS * scores.min() + rough
        for hand in (1, -1):
            left = np.where(hopeful & (handedness == hand), scores, np.inf)
            # A meridian beside a better one would only lead to the same fit.
            least = left.min(axis=1)
            left[(least > np.roll(least, 1)) | (least > np.roll(least, -1))] = np.inf
            for _ in range(_STARTS):
                row, trial = np.unravel_index(np.argmin(left), left.shape)
                if left[row, trial] < np.inf:
                    yield frames[:, row, trial], float(meridians[row])
                left[np.abs(wrap_longitude(meridians - meridians[row])) < 20] = np.inf

    def _exact_frames(self, positions: Array, images: Array) -> Array:
        """By frame part, meridian and trial. The points of a trial are along the last axis."""
        span, image_span = positions[:, 1:] - positions[:, :1], images[..., 1:] - images[..., :1]
        first, image = positions[:, 0], images[..., 0]
        with np.errstate(all="ignore"):
            if self._affine:
                u, v = image_span[..., 0], image_span[..., 1]
                area = (u.conj() * v).imag
                area[np.abs(area) < 1e-9] = np.nan
                east = (span[:, 0] * v.imag - span[:, 1] * u.imag) / area
                north = (span[:, 1] * u.real - span[:, 0] * v.real) / area
            else:
                plain = span[:, 0] / image_span[..., 0]
                mirrored = span[:, 0] / image_span[..., 0].conj()
                east, north = np.hstack([plain, mirrored]), 1j * np.hstack([plain, -mirrored])
                first, image = np.tile(first, 2), np.tile(image, 2)
            return np.stack([first - east * image.real - north * image.imag, east, north])

    # Least squares

    def refined(self, frame: Array, meridian: float, used: Array) -> Solution:
        """Gauss-Newton steps in the meridian, each with the best frame for it."""
        best = self.at_meridian(frame, meridian, used)
        share, failures, gain = 1.0, 0, math.inf
        for _ in range(30 if self._meridian is None else 0):
            if gain > 0:
                design = self._design(best)[used]
                change = _solve(design, best.residuals[used])
                step = math.degrees(change[-1])
                promised = float(np.linalg.norm(design @ change)) ** 2
            if promised <= _SETTLED * _squares(best) or abs(step) < 1e-9 or failures == _FAILURES:
                break
            share = min(share, 10 / abs(step))
            trial = self.at_meridian(best.frame, best.meridian + share * step, used)
            gain = _squares(best) - _squares(trial)
            best, failures = (trial, failures) if gain > 0 else (best, failures + 1)
            # Large errors make every step too long or too short by about the same factor, which
            # the parabola through this trial shows.
            share /= min(max(2 - gain / (share * promised), 0.5), 4)
        return best

    def at_meridian(self, frame: Array, meridian: float, used: Array) -> Solution:
        """The best frame. The given one only settles the mirroring and the points' sides."""
        mirrored = (frame[1].conjugate() * frame[2]).imag < 0
        relative, images, _ = self._sides(frame, meridian)
        values = _solve(self._columns(images[used], mirrored), self._positions[used])
        frame = values[::2] + 1j * values[1::2]
        if not self._affine:
            frame = np.append(frame, frame[1] * (-1j if mirrored else 1j))
        residuals = self._positions - _placed(frame, images)
        freedom = 2 * int(used.sum()) - self._unknowns
        variance = float((np.abs(residuals[used]) ** 2).sum()) / max(freedom, 1)
        variance = max(variance, self._least_variance(frame))
        return Solution(frame, meridian, used, relative, residuals, freedom, variance)

    def _least_variance(self, frame: Array) -> float:
        """Nobody reads a sheet better than this, and residuals below it tell nothing."""
        return max(2e-5, 2 * self._projection.precision * abs(frame[1])) ** 2

    def meridian_error(self, solution: Solution) -> float:
        """Its standard error in degrees; infinite if the frame can make up for any change."""
        design = self._design(solution)[solution.used]
        rest: Array = design[:, -1] - design[:, :-1] @ _solve(design[:, :-1], design[:, -1])
        size = float(np.linalg.norm(rest))
        if size <= 1e-6 * np.linalg.norm(design[:, -1]):
            return math.inf
        return math.degrees(math.sqrt(solution.variance) / size)

    def uncertainty(self, solution: Solution) -> float:
        """How far the fit may misplace the map's worst place, with 95% confidence."""
        if solution.freedom < 1:
            return math.nan
        places = np.meshgrid(np.linspace(-180, 180, 5), np.linspace(-90, 90, 7))
        wanted = self._design_at(solution, places[0].ravel(), places[1].ravel())
        design = self._design(solution)[solution.used]
        weights = wanted @ np.linalg.pinv(np.concatenate([design.real, design.imag]), _SINGULAR)
        leverage = float((np.abs(weights) ** 2).sum(axis=1).max()) / 2
        # Twice the quantile of F, whose tail is a power when it has two degrees of freedom.
        factor = solution.freedom * (0.05 ** (-2 / solution.freedom) - 1)
        return math.sqrt(factor * leverage * solution.variance)

    # Mistakes

    def _without_mistakes(self, solution: Solution) -> Solution:
        """Takes in each point that the others predict well enough, then tests those taken."""
        count = len(self._positions)
        while not solution.used.all():
            # The fewer points are in, the more their good fit owes to their having been picked.
            picks = math.comb(count, min(count - int(solution.used.sum()), 3, count // 2))
            sound = self._chances(solution) * picks > _FALSE_ALARMS
            if not (sound & ~solution.used).any():
                break
            solution = self.refined(solution.frame, solution.meridian, solution.used | sound)
        for _ in range(min(count // 3, 20)):
            chances = np.where(solution.used, self._chances(solution), 1.0)
            if chances.min() * count > _FALSE_ALARMS or solution.used.sum() <= 3:
                break
            used = solution.used & (np.arange(count) != np.argmin(chances))
            solution = self.refined(solution.frame, solution.meridian, used)
        return solution

    def _chances(self, solution: Solution) -> Array:
        """For each point, how often noise would put it this far from what the others predict.

        That is an F test with two degrees of freedom, whose tail is a power of the ratio of the
        sums of squares without the point and with it.
        """
        design, used = self._design(solution), solution.used
        rows = np.stack([design.real, design.imag], axis=1)
        normal = np.einsum("nij,nik->jk", rows[used], rows[used])
        normal += 1e-12 * np.trace(normal) * np.eye(len(normal))
        leverage = rows @ np.linalg.inv(normal) @ rows.transpose(0, 2, 1)
        spread = (1 + 1e-6) * np.eye(2) + np.where(used, -1, 1)[:, None, None] * leverage
        miss = np.column_stack([solution.residuals.real, solution.residuals.imag])
        change = (miss[:, None] @ np.linalg.pinv(spread) @ miss[:, :, None]).ravel()
        freedom = np.maximum(solution.freedom - 2 * used, 0)
        least = np.maximum(freedom, 1) * self._least_variance(solution.frame)
        without = np.maximum(_squares(solution) - change * used, least)
        return (without / (without + np.abs(change))) ** (freedom / 2)


def _placed(frame: Array, images: Array) -> Array:
    return frame[0] + frame[1] * images.real + frame[2] * images.imag


def _least(values: Array, count: int) -> Array:
    return np.argsort(np.argsort(values)) < count


def _squares(solution: Solution) -> float:
    return float((np.abs(solution.residuals[solution.used]) ** 2).sum())


def _solve(columns: Array, values: Array) -> Array:
    """The real weights of complex columns that come nearest the values."""
    matrix = np.concatenate([columns.real, columns.imag])
    return np.linalg.lstsq(matrix, np.concatenate([values.real, values.imag]), rcond=_SINGULAR)[0]


def _trials(count: int, size: int, random: np.random.Generator) -> tuple[Array, Array]:
    """Sets of points, each with a choice of sides: all of them, if there are few."""
    sets = np.array(list(itertools.combinations(range(count), size)))
    sides = np.array(list(itertools.product((0, 1), repeat=size)))
    order = random.permutation(len(sets))
    # Sides as written come first, and so win a tie.
    turn, place = np.divmod(np.arange(min(_TRIALS, len(sets) * len(sides))), len(sets))
    if len(sets) >= _TRIALS:
        turn = place % len(sides)
    return sets[order[place]], sides[turn]
