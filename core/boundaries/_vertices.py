"""Voronoi vertices: the points where two curves cross and no other site is nearer.

In each leaf, every two curves that can cross are solved as conics, and Newton's method carries the
crossings to the ellipsoid. A vertex too many does no harm, since it only splits an edge, so every
test here errs on the side of keeping one.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ._bisectors import (
    BISECTOR,
    NO_CURVE,
    RANGE,
    RAY,
    REACH,
    conics,
    contact,
    kind_between,
    tolerated,
)
from ._bounds import domain_error, gradient_turn, model_error, predict
from ._conics import Conics, crossings, step_to_crossing
from ._distances import DOMAIN_SLACK, NOISE, Distances, Sites
from ._groups import Table, first_rows, spread_rows, subsets
from ._plane import cross, dot, unit
from ._quadtree import Leaves

#: Metres within which vertices on one curve are always, and never, the same vertex.
LEAST_BLUR = 1e-4
MOST_BLUR = 10.0
#: Metres within which two distances of a vertex count as equal: well above Newton's residuals.
TIED = 1e-6

#: Newton's method takes two or three steps, but only halves its error where curves touch.
_MOST_STEPS = 16
#: In radii of a leaf. A vertex is within one of the centre, so a step may be a little longer, and
#: one that is then this far out was no vertex. Nearly parallel curves ask for steps without end.
_LONGEST_STEP, _ASTRAY, _NO_CROSSING = 1.5, 2.5, 1e3
#: Offsets are summed in a plane, which in the largest leaf errs by (150 km / b)², under 0.001.
_OVERLAP = 1.001


@dataclass
class Vertices(Table):
    lon: Array
    lat: Array
    #: Metres by which rounding may have moved it.
    blur: Array
    #: The gradient of its steepest curve. It has only moved across that by the rounding itself.
    slope: Array


@dataclass
class _Crossings(Table):
    """Pairs of curves. The first is that of sites 0 and 1, the second that of sites 1 and 2."""

    #: Shape (n, 3): rows of the leaves. A circle uses only the first of its two.
    rows: Array
    #: Shape (n, 2). The first curve is a circle or straight: no bisector of a point and a side.
    kind: Array


class LeafSolver:
    """The vertices in a batch of leaves. ``limit`` is the range, or infinite if there is none."""

    def __init__(self, sites: Sites, leaves: Leaves, limit: float) -> None:
        self.sites, self.leaves, self.limit = sites, leaves, limit
        self.site, self.seen = leaves.site, leaves.seen
        self.cell, self.rank = spread_rows(leaves.count)
        self.radius = leaves.discs.radius[self.cell]
        #: Metres by which anything that is predicted within the leaf can err.
        self.error = model_error(sites.ellipsoid, self.seen.distance, self.radius) + NOISE
        self.error += domain_error(sites, self.site, self.seen) + self.seen.drift * self.radius

        pairs = subsets(leaves.count, 2)
        kind = kind_between(sites, *self.site[pairs].T)
        pairs, kind = pairs[kind != NO_CURVE], kind[kind != NO_CURVE]
        curves, error = self._conics(pairs, kind)
        inside = curves.can_vanish(self.radius[pairs[:, 0]], error)
        #: The pairs of rows whose bisector can pass through their leaf.
        self.pairs, self._steepness = pairs[inside], np.abs(curves.slope[inside])
        self._kind = kind[inside]
        #: The rows whose reach can end in their leaf.
        self.circles = self._rows_at(sites.reach[self.site])

    def solve(self) -> tuple[Vertices, Array, list[Distances]]:
        """The vertices; their sites, of shape (n, 3); and the distances from each column."""
        sites, limit = self.sites, np.full(len(self.site), self.limit)
        found = _Crossings.join(
            [
                self._triples(),
                self._across_circles(self.circles, sites.reach[self.site], REACH),
                self._across_circles(self._rows_at(limit), limit, RANGE),
                self._circle_pairs(),
            ]
        )
        first, one = self._conics(found.rows[:, :2], found.kind[:, 0])
        second, other = self._conics(found.rows[:, 1:], found.kind[:, 1])
        row, offset, sign, doubt = crossings(
            first, second, (one, other), self.radius[found.rows[:, 0]]
        )
        found = found[row]
        hopeful, crossing, rival = self._screen(found, offset, doubt)
        vertices, seen, kept = self._polish(found, offset, sign, hopeful)
        site = self.site[found.rows[kept]]

        number = np.full(len(found), -1)
        number[kept] = np.arange(len(kept))
        vertex, rival = number[crossing], rival[number[crossing] >= 0]
        good = ~_is_beaten(sites, vertices, site, seen, vertex[vertex >= 0], rival)
        for column, own in zip(site.T, seen):
            excess = np.maximum(own.outside, own.distance - sites.reach[column])
            good &= excess <= DOMAIN_SLACK + vertices.blur
            good &= own.distance / sites.weight[column] <= self.limit + LEAST_BLUR
        vertices.blur = np.maximum(vertices.blur, LEAST_BLUR)
        return vertices[good], site[good], [own[good] for own in seen]

    def _conics(self, pairs: Array, kind: Array) -> tuple[Conics, Array]:
        """The curves of pairs of rows, and their errors. Squares can double those of distances."""
        one, other = pairs.T
        seen, radius = (self.seen[one], self.seen[other]), self.radius[one]
        found = conics(self.sites, self.site[one], self.site[other], kind, seen, radius, self.limit)
        return found, 2 * (self.error[one] + self.error[other])

    def _rows_at(self, distance: Array) -> Array:
        return np.flatnonzero(np.abs(self.seen.distance - distance) <= self.radius + self.error)

    def _triples(self) -> _Crossings:
        """Three sites, not all of one party, of which each two have a bisector in the leaf."""
        sites, (i, j) = self.sites, self.pairs.T
        pair = np.full((len(self.site), self.leaves.count.max(initial=0)), -1)
        pair[i, self.rank[j]] = np.arange(len(i))
        first, rank = np.nonzero((pair[i] >= 0) & (pair[j] >= 0))
        i, j = i[first], j[first]
        rows = np.column_stack([i, j, j + rank - self.rank[j]])
        # Each pair is filed under the site that it leaves out.
        pairs = np.column_stack([pair[j, rank], pair[i, rank], first])
        party, (start, end) = sites.party[self.site[rows]], sites.places(self.site[rows])
        wanted = (party[:, 0] != party[:, 1]) | (party[:, 0] != party[:, 2])
        # The bisectors of sites at one place meet only there, which is a vertex already.
        for place in (start[:, :1], end[:, :1]):
            wanted &= ~((start == place) | (end == place)).all(axis=1)
        rows, pairs = rows[wanted], pairs[wanted]

        # A ray is the best curve, being exact where distances merely touch. Next comes that of
        # the closest two like sites, whose errors cancel; steepness is at most 2.
        unlike = np.not_equal(*sites.is_side[self.site[self.pairs]].T)
        cost = np.where(self._kind == BISECTOR, self._steepness + 5 * unlike, -1)
        order = np.argsort(cost[pairs], axis=1, kind="stable")
        rows = np.take_along_axis(rows, order[:, [1, 2, 0]], axis=1)
        site = self.site[rows]
        kinds = [kind_between(sites, site[:, k], site[:, k + 1]) for k in range(2)]
        return _Crossings(rows, np.column_stack(kinds))

    def _across_circles(self, circles: Array, distance: Array, kind: int) -> _Crossings:
        """Circles with the bisectors that end on them, or that come out from under them."""
        party, cell = self.sites.party[self.site], self.cell[self.pairs[:, 0]]
        count = np.bincount(self.cell[circles], minlength=len(self.leaves.count))
        pair, place = spread_rows(count[cell])
        circle, (i, j) = circles[first_rows(count)[cell[pair]] + place], self.pairs[pair].T
        # A bisector ends at the circle that it meets first; of two at once, a side's is straighter.
        cutoff, side = distance / self.sites.weight[self.site], self.sites.is_side[self.site]
        first = np.where((cutoff[i] < cutoff[j]) | ((cutoff[i] == cutoff[j]) & side[i]), i, j)
        if kind == RANGE:
            wanted = (circle == first) & (party[i] != party[j])
        else:
            wanted = (circle == first) | (cutoff[circle] < cutoff[first])
        kinds = np.column_stack([np.full(len(pair), kind, np.int8), self._kind[pair]])
        return _Crossings(np.column_stack([circle, i, j]), kinds)[wanted]

    def _circle_pairs(self) -> _Crossings:
        """The end of one site's reach with that of the site beyond it, or with that one's range."""
        sites, circles = self.sites, self.circles
        circle, place = spread_rows(self.leaves.count[self.cell[circles]])
        i = circles[circle]
        j = i - self.rank[i] + place
        a, b = self.site[i], self.site[j]
        distance = np.minimum(sites.reach[b], self.limit)
        wanted = (i != j) & (sites.reach[a] / sites.weight[a] < distance / sites.weight[b])
        wanted &= np.abs(self.seen.distance[j] - distance) <= self.radius[j] + self.error[j]
        i, j, a, b, distance = (column[wanted] for column in (i, j, a, b, distance))
        kind = np.where(distance < self.limit, REACH, RANGE).astype(np.int8)

        # Equal circles of two sites at one place only touch, on a side's ray.
        meeting = np.where(distance == sites.reach[a], contact(sites, a, b), BISECTOR)
        unlike = (meeting != BISECTOR) & (sites.is_side[a] != sites.is_side[b])
        follows = sites.places(a)[0] == sites.places(b)[1]
        meeting = np.where(unlike, np.where(follows, RAY, -RAY), meeting).astype(np.int8)
        touch = meeting != BISECTOR
        kinds = np.column_stack([np.full(len(i), REACH, np.int8), np.where(touch, meeting, kind)])
        return _Crossings(np.column_stack([i, np.where(touch, i, j), j]), kinds)[
            meeting != NO_CURVE
        ]

    def _screen(self, found: _Crossings, offset: Array, doubt: Array) -> tuple[Array, Array, Array]:
        """The crossings that can be vertices, by the distances predicted for them.

        Also rows of such a crossing and a rival site that only an exact distance can rule out.
        """
        sites, lead = self.sites, found.rows[:, 0]
        crossing, rank = spread_rows(self.leaves.count[self.cell[lead]])
        row = (lead - self.rank[lead])[crossing] + rank
        site = self.site[row]
        # A vertex of this leaf is inside it, where the errors are known.
        length = np.minimum(np.abs(offset), self.radius[lead])
        there = predict(sites, site, self.seen[row], (unit(offset) * length)[crossing])
        error, doubt = self.error[row], np.fmin(doubt + NOISE, 2 * self.radius[lead])[crossing]
        excess = np.maximum(there.outside, there.distance - sites.reach[site])
        unsure = error + 2 * doubt + 2 * DOMAIN_SLACK
        own = first_rows(self.leaves.count[self.cell[lead]])[:, None] + self.rank[found.rows]
        hopeful = (excess <= unsure)[own].all(axis=1)
        rival = hopeful[crossing] & (excess <= unsure)
        rival[own] = False
        rival = np.flatnonzero(rival)

        # Between here and the true crossing, like sites gain little on each other.
        value, slope = there.distance / sites.weight[site], there.away / sites.weight[site]
        turning = gradient_turn(sites, site, there, self.radius[row], doubt)
        beats, loses = np.zeros((2, len(rival)), bool)
        for one in own[crossing[rival]].T:
            steepness = np.abs(slope[one] - slope[rival]) + turning[one] + turning[rival]
            margin = error[one] + error[rival] + TIED + np.minimum(steepness, 2) * doubt[rival]
            beats |= value[one] - value[rival] > margin
            loses |= value[one] - value[rival] < -margin
        hopeful[crossing[rival[beats & (excess < -unsure)[rival]]]] = False
        close = rival[hopeful[crossing[rival]] & ~loses]
        return np.flatnonzero(hopeful), crossing[close], site[close]

    def _polish(
        self, found: _Crossings, step: Array, sign: Array, rows: Array
    ) -> tuple[Vertices, list[Distances], Array]:
        """Newton's method from some of the crossings; also says which ended inside their leaf."""
        sites, direct = self.sites, self.sites.geodesics.direct
        discs = self.leaves.discs[self.cell[found.rows[:, 0]]]
        lon, lat, offset, step = discs.lon[rows], discs.lat[rows], 0 * step[rows], step[rows]
        results, kept = [], []
        for attempt in range(_MOST_STEPS):
            radius, site, kind = discs.radius[rows], self.site[found.rows[rows]], found.kind[rows]
            step = unit(step) * np.minimum(np.abs(step), _LONGEST_STEP * radius)
            azimuth = np.angle(step, deg=True)
            lon, lat, back = direct(lon, lat, azimuth, np.abs(step))
            # The offset from the leaf's centre, as it is carried along.
            offset = (offset + step) * np.exp(1j * np.radians(back + 180 - azimuth))
            seen = _measure_columns(sites, site, lon, lat)
            first, second = (
                conics(sites, site[:, i], site[:, j], kind[:, i], (seen[i], seen[j]), 0, self.limit)
                for i, j in ((0, 1), (1, 2))
            )
            settled = np.maximum(np.abs(first.value), np.abs(second.value)) <= tolerated(attempt)
            step = np.where(settled, 0, step_to_crossing(first, second, sign[rows]))
            sound = np.abs(step) < _NO_CROSSING * radius + MOST_BLUR
            step[~sound] = 0
            first, second = first.moved(step), second.moved(step)
            furthest = np.max([np.abs(own.distance) for own in seen], axis=0)
            rest = np.maximum(np.abs(first.value), np.abs(second.value))
            rest += model_error(sites.ellipsoid, furthest, np.abs(step))
            solved = settled | (sound & (rest <= NOISE / 4))
            blur = _blur(first, second)
            slope = np.where(np.abs(first.slope) > np.abs(second.slope), first.slope, second.slope)

            good = np.flatnonzero(solved & (np.abs(offset + step) <= _OVERLAP * radius + blur))
            last = step[good]
            x, y, _ = direct(lon[good], lat[good], np.angle(last, deg=True), np.abs(last))
            there = [predict(sites, site[good, k], seen[k][good], last) for k in range(3)]
            results.append((Vertices(x, y, blur[good], slope[good]), *there))
            kept.append(rows[good])
            gone = np.abs(offset)
            # A crossing is given up once it cannot come back into its leaf, or if its curves pass
            # each other by.
            going = sound & ~solved & (gone - 2 * np.abs(step) < radius) & (gone < _ASTRAY * radius)
            going &= (np.abs(step) > LEAST_BLUR) | (rest < LEAST_BLUR)
            rows, lon, lat, offset, step = (v[going] for v in (rows, lon, lat, offset, step))
            if not len(rows):
                break
        vertices, *columns = zip(*results)
        joined = [Distances.join(list(column)) for column in columns]
        return Vertices.join(list(vertices)), joined, np.concatenate(kept)


def _measure_columns(sites: Sites, site: Array, lon: Array, lat: Array) -> list[Distances]:
    """From each of three columns of sites, measuring a site that a row repeats only once."""
    first = (site[:, :, None] == site[:, None, :]).argmax(axis=2)
    row, column = np.nonzero(first == np.arange(3))
    index = np.zeros(site.shape, np.intp)
    index[row, column] = np.arange(len(row))
    seen = sites.measure(site[row, column], lon[row], lat[row])
    return [seen[rows] for rows in np.take_along_axis(index, first, axis=1).T]


def _blur(first: Conics, second: Conics) -> Array:
    """How far along either curve the other's function stays within rounding of zero."""
    one, other = np.abs(first.slope), np.abs(second.slope)
    longest = np.maximum(np.maximum(one, other), np.abs(first.slope + second.slope))
    area = np.abs(cross(first.slope, second.slope))
    # Curves that touch part with the square of the distance.
    parting = first.bend(1j * unit(first.slope)) * dot(unit(first.slope), second.slope)
    parting = parting - second.bend(1j * unit(first.slope)) * one
    error = 2 * NOISE * longest
    rate = np.maximum(area, np.sqrt(error * np.abs(parting) / 8))
    return np.minimum(error / (rate + 1e-300), MOST_BLUR)


def _is_beaten(
    sites: Sites,
    vertices: Vertices,
    site: Array,
    seen: list[Distances],
    vertex: Array,
    rival: Array,
) -> Array:
    """Whether a rival is nearer to a vertex than one of its sites, wherever rounding has put it."""
    other = sites.measure(rival, vertices.lon[vertex], vertices.lat[vertex])
    blur, distance = vertices.blur[vertex], np.abs(other.distance)
    nearer = np.zeros(len(rival), bool)
    for column, own in zip(site[vertex].T, seen):
        weight = sites.weight[column]
        slope = np.abs(own.away[vertex] / weight - other.away / sites.weight[rival])
        nearer |= (
            distance / sites.weight[rival] < own.distance[vertex] / weight - TIED - blur * slope
        )
    counts = (other.outside <= 0) & (distance < sites.reach[rival] - DOMAIN_SLACK - blur)
    beaten = np.zeros(len(vertices), bool)
    beaten[vertex[nearer & counts]] = True
    return beaten
