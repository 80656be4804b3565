"""Divides the Earth into cells, each with the few sites that can be nearest somewhere in it.

A site leaves a cell only on proof that another is nearer throughout, and a cell is dropped only
when one party is left in it or it is out of range. So the cells that remain hold the whole line.
They are the squares of a quadtree on each face of a cube, which has no pole or antimeridian.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..ellipsoid import Ellipsoid
from ._bounds import Brackets, arc_range, brackets, domain_error, estimate, estimate_points, lead
from ._clusters import site_tiers
from ._distances import DOMAIN_SLACK, NOISE, Distances, Sites
from ._groups import Table, first_rows, least_in_group, run_starts, spread_rows
from ._plane import Frames, angles, dot3, normals
from ._progress import Progress

#: A cell with no more sites is a leaf, in which every triple is tried. It only sets the speed.
_LEAF_SIZE = 7
#: Where dividing hardly parts the sites, as along a bundle of segments, a leaf may have this many.
_CROWDED_LEAF_SIZE = 16
#: Metres. A cell this small is a *knot*: its centre stands for all the Voronoi vertices in it.
KNOT_RADIUS = 5e-5

#: Metres. In larger cells the Earth's curvature would mislead the search for vertices.
_LEAF_RADIUS = 150e3
#: The share of a leaf's radius below which a circle could be lost in the errors of its conics.
_LEAST_CIRCLE = 0.1
#: Metres. A leaf this small resolves circles of a millimetre, within which vertices are one.
_SHARP_RADIUS = 0.1
#: A leaf's distances are measured exactly if their estimates may err by this share of its radius.
_LEAF_PRECISION = 1e-4
#: So are those of any cell in which this share of the sites stays only for the estimates' errors.
_DOUBTFUL_SHARE = 0.2
#: A site's error and its rival's each count twice in a lead, and the same again in their strays.
_DOUBTFUL_MARGIN = 8
#: Metres. In larger cells it is cheaper to divide than to measure. These four only set the speed.
_MEASURED_RADIUS = 1500e3
#: Rows of a cell and a site that are worked on at once. More would not fit the processor's cache.
_BATCH = 40_000
#: Clusters give way to finer ones in cells of less than this many times their size. Speed only.
_CLUSTER_ROOM = 6


@dataclass
class Cells(Table):
    face: Array
    level: Array
    #: The centre on its face, from -1 to 1.
    u: Array
    v: Array
    #: Where ``Quadtree`` keeps this cell.
    slot: Array
    #: How many sites or clusters it has, and its part of the whole search.
    count: Array
    share: Array
    #: For how many levels that count has not fallen.
    stalled: Array


@dataclass
class Discs(Table):
    """Circles that contain cells."""

    lon: Array
    lat: Array
    radius: Array


@dataclass
class Leaves:
    """Undivided cells. ``site`` and ``seen`` have ``count`` rows for each, seen from its centre."""

    discs: Discs
    count: Array
    site: Array
    seen: Distances

    def select(self, wanted: Array) -> Leaves:
        rows = np.repeat(wanted, self.count)
        return Leaves(self.discs[wanted], self.count[wanted], self.site[rows], self.seen[rows])

    @classmethod
    def join(cls, parts: list[Leaves]) -> Leaves:
        return cls(
            Discs.join([part.discs for part in parts]),
            np.concatenate([part.count for part in parts]),
            np.concatenate([part.site for part in parts]),
            Distances.join([part.seen for part in parts]),
        )


class Quadtree:
    """One search for the cells where parties meet within ``limit`` metres of both.

    With ``open_sea`` the waters beyond all reach count as one more party.
    """

    def __init__(self, sites: Sites, limit: float, open_sea: bool) -> None:
        self.sites, self.limit, self.open_sea = sites, limit, open_sea
        self._tiers = site_tiers(sites)
        # For each tier, the cells that wait to be divided, with their sites or clusters.
        self._waiting: list[list[tuple[Cells, Array]]] = [[] for _ in self._tiers]
        self._done = 0.0
        # A slot holds the first of its children's four slots, or -1 - the number of its leaf.
        self._slots: list[tuple[Array, Array]] = []
        self._slot_count, self._leaf_count = 6, 0

    def leaves(self, progress: Progress) -> Iterator[Leaves]:
        """Searches depth first and in batches, which bounds the memory."""
        face, top = np.arange(6), len(self._tiers[-1].balls)
        zero = np.zeros(6)
        roots = Cells(face, 0 * face, zero, zero, face, np.full(6, top), zero + 1 / 6, 0 * face)
        self._waiting[-1].append((roots, np.tile(np.arange(top, dtype=np.int32), 6)))
        found: list[Leaves] = []
        counts, members = [face[:0]], [np.zeros(0, np.int32)]
        while any(self._waiting):
            progress(self._done)
            tier, parents, member = self._take()
            cells, cell, member = self._divide(parents, member)
            discs = enclose(self.sites.ellipsoid, cells)
            centres = Frames.at(self.sites.ellipsoid, discs.lon, discs.lat)
            cell, member = self._sift_roughly(tier, discs, centres, cell, member)
            if tier:
                cell, member = self._sift_clusters(tier, discs, centres[cell], cell, member)
                leaf = np.zeros(len(cells), bool)
            else:
                cell, member, seen, leaf = self._sift_sites(
                    cells, discs, centres[cell], cell, member
                )
            count = np.bincount(cell, minlength=len(cells))
            cells.count, cells.stalled = count, (cells.stalled + 1) * (count == cells.count)
            self._share_out(parents, cells, leaf)
            if leaf.any():
                found.append(Leaves(discs, cells.count, member, seen).select(leaf))
                self._slots.append((cells.slot[leaf], -self._leaf_count - np.cumsum(leaf)[leaf]))
                self._leaf_count += len(found[-1].count)
                counts.append(found[-1].count)
                members.append(found[-1].site)
            going = (cells.count > 0) & ~leaf
            self._put(tier, cells[going], discs.radius[going], member[going[cell]])
            if found and (sum(len(part.site) for part in found) > _BATCH or not any(self._waiting)):
                yield Leaves.join(found)
                found = []
        self._table = np.zeros(self._slot_count, np.int32)
        for slot, content in self._slots:
            self._table[slot] = content
        self._counts, self._members = np.concatenate(counts), np.concatenate(members)
        self._firsts, self._slots, self._tiers = first_rows(self._counts), [], []

    def candidates(self, lon: Array, lat: Array) -> tuple[Array, Array]:
        """After the search: rows of a point and a site of its leaf. Other points have no rows."""
        normal, points = normals(lon, lat), np.arange(len(lon))
        axis = np.abs(normal).argmax(axis=1)
        height = normal[points, axis]
        u, v = (normal[points, (axis + k) % 3] / np.abs(height) for k in (1, 2))
        content = self._table[axis + 3 * (height < 0)]
        while len(points := points[content[points] > 0]):
            right, top = u[points] >= 0, v[points] >= 0
            content[points] = self._table[content[points] + right + 2 * top]
            u[points] = 2 * u[points] - np.where(right, 1, -1)
            v[points] = 2 * v[points] - np.where(top, 1, -1)
        points = np.flatnonzero(content < 0)
        leaf = -1 - content[points]
        group, place = spread_rows(self._counts[leaf])
        return points[group], self._members[self._firsts[leaf][group] + place]

    def _take(self) -> tuple[int, Cells, Array]:
        """A batch of cells: from the finest tier that can fill one, or else from the coarsest."""
        rows = [4 * sum(len(member) for _, member in stack) for stack in self._waiting]
        full = [tier for tier, count in enumerate(rows) if count >= _BATCH]
        tier = full[0] if full else int(np.flatnonzero(rows)[-1])
        stack, taken, room = self._waiting[tier], [], _BATCH // 4
        while stack and room > 0:
            cells, member = stack.pop()
            count = np.searchsorted(first_rows(cells.count), room)
            used = cells.count[:count].sum()
            taken.append((cells[:count], member[:used]))
            if count < len(cells):
                stack.append((cells[count:], member[used:]))
            room -= used
        return tier, Cells.join([cells for cells, _ in taken]), np.hstack([m for _, m in taken])

    def _put(self, tier: int, cells: Cells, radius: Array, member: Array) -> None:
        """Keeps cells for dividing, with finer clusters where theirs would be too coarse."""
        while len(cells):
            # Across a cell of radius r, coasts at the distance d gain r² / 2d on one another.
            size = self._tiers[tier].box_size
            stays = radius >= max(np.sqrt(2 * size * self.limit), _CLUSTER_ROOM * size)
            rows = np.repeat(stays, cells.count)
            if stays.any():
                self._waiting[tier].append((cells[stays], member[rows]))
            cells, radius = cells[~stays], radius[~stays]
            cell, member = self._tiers[tier].expand(spread_rows(cells.count)[0], member[~rows])
            cells.count, tier = np.bincount(cell), tier - 1

    def _divide(self, parents: Cells, member: Array) -> tuple[Cells, Array, Array]:
        """The quarters of cells, and rows of a quarter and each of its parent's members."""
        parent = np.repeat(np.arange(len(parents)), 4)
        cells, number = parents[parent], np.arange(len(parent))
        cells.level += 1
        half = 0.5**cells.level
        cells.u += (number % 2 * 2 - 1) * half
        cells.v += (number // 2 % 2 * 2 - 1) * half
        cells.slot = self._slot_count + number
        self._slots.append((parents.slot.astype(np.int32), cells.slot[::4].astype(np.int32)))
        self._slot_count += len(cells)
        cell, place = spread_rows(cells.count)
        return cells, cell, member[first_rows(parents.count)[parent][cell] + place]

    def _share_out(self, parents: Cells, cells: Cells, leaf: Array) -> None:
        """Passes each parent's part of the search on to its quarters, by the work left in them."""
        total = cells.count.reshape(-1, 4).sum(axis=1)
        cells.share *= cells.count / np.repeat(np.maximum(total, 1), 4)
        self._done += parents.share.sum() - cells.share[~leaf].sum()

    def _sift_roughly(
        self, tier: int, discs: Discs, centres: Frames, cell: Array, member: Array
    ) -> tuple[Array, Array]:
        """The rows that stay if all that is known is the distance to each member's middle."""
        sites, balls = self.sites, self._tiers[tier].balls
        chord = centres.position.take(cell, axis=0) - balls.middle.take(member, axis=0)
        low, high = arc_range(sites.ellipsoid, dot3(chord, chord))
        site, radius = balls.leader[member], discs.radius[cell] + DOMAIN_SLACK
        low, high = low - balls.radius[member] - radius, high + radius
        weight, reach, first = (
            sites.weight[site],
            sites.reach[site],
            np.flatnonzero(run_starts(cell)),
        )
        best = np.minimum.reduceat(np.where(high < reach, high / weight, np.inf), first)
        keep = (low <= reach) & (low <= np.minimum(best, self.limit)[cell] * weight)
        keep &= self._are_wanted(sites.party[site], keep, high < reach, first)[cell]
        return cell[keep], member[keep]

    def _sift_clusters(
        self, tier: int, discs: Discs, centres: Frames, cell: Array, cluster: Array
    ) -> tuple[Array, Array]:
        ellipsoid, balls = self.sites.ellipsoid, self._tiers[tier].balls[cluster]
        seen, radius = estimate_points(ellipsoid, balls.middle, centres), discs.radius[cell]
        weight, never = self.sites.weight[balls.leader], np.zeros(len(cell), bool)
        known = brackets(ellipsoid, seen, radius, weight, never, seen.error)
        known.low, known.is_point = known.low - balls.radius, never
        keep = self._sift(cell, balls.leader, radius, known) >= 0
        return cell[keep], cluster[keep]

    def _sift_sites(
        self, cells: Cells, discs: Discs, centres: Frames, cell: Array, site: Array
    ) -> tuple[Array, Array, Distances, Array]:
        """The rows that stay, with their distances, and which cells are leaves."""
        sites = self.sites

        def sift(cell: Array, site: Array, seen: Distances) -> tuple[Array, Array]:
            radius, stray = discs.radius[cell], domain_error(sites, site, seen)
            weight, side = sites.weight[site], sites.is_side[site]
            known = brackets(sites.ellipsoid, seen, radius, weight, side, stray)
            return self._sift(cell, site, radius, known), stray

        def tally(cell: Array) -> Array:
            return np.bincount(cell, minlength=len(discs))

        def is_leaf(count: Array) -> Array:
            most = np.minimum(_LEAF_SIZE + cells.stalled, _CROWDED_LEAF_SIZE)
            small = (count <= most) & (discs.radius < _LEAF_RADIUS)
            small[cell[self._may_be_ringed(cell, site, seen, discs.radius[cell])]] = False
            return (count > 0) & (small | (discs.radius < KNOT_RADIUS))

        seen = estimate(sites, site, centres)
        margin, stray = sift(cell, site, seen)
        rows = np.flatnonzero(margin >= 0)
        cell, site, seen, margin, stray = (
            cell[rows],
            site[rows],
            seen[rows],
            margin[rows],
            stray[rows],
        )

        count, radius = tally(cell), discs.radius[cell]
        error = seen.error + seen.drift * radius
        coarse = tally(cell[error + stray > _LEAF_PRECISION * radius]) > 0
        unsure = tally(cell[(margin < _DOUBTFUL_MARGIN * error) | (stray > radius)])
        doubtful = (unsure > _DOUBTFUL_SHARE * count) & (discs.radius < _MEASURED_RADIUS)
        rows = np.flatnonzero(np.where(is_leaf(count), coarse, doubtful)[cell])
        if len(rows):
            exact = sites.measure(site[rows], discs.lon[cell[rows]], discs.lat[cell[rows]])
            seen[rows], margin[rows] = exact, sift(cell[rows], site[rows], exact)[0]
            rows = np.flatnonzero(margin >= 0)
            cell, site, seen = cell[rows], site[rows], seen[rows]
        return cell, site, seen, is_leaf(tally(cell))

    def _may_be_ringed(self, cell: Array, site: Array, seen: Distances, radius: Array) -> Array:
        """The points in their cells that can have a circle round them too small for a leaf.

        That is the end of a short reach, or the bisector with a heavier site.
        """
        sites, starts = self.sites, run_starts(cell)
        weight = sites.weight[site]
        heaviest = np.maximum.reduceat(weight, np.flatnonzero(starts))[np.cumsum(starts) - 1]
        small = (weight < heaviest) | (sites.reach[site] < _LEAST_CIRCLE * radius)
        return (
            small & ~sites.is_side[site] & (seen.distance < 2 * radius) & (radius > _SHARP_RADIUS)
        )

    def _sift(self, cell: Array, site: Array, radius: Array, known: Brackets) -> Array:
        """Each row's lead over its rivals: negative if the site can be nearest nowhere in the
        cell, or if the cell holds none of the line.
        """
        party, reach = self.sites.party[site], self.sites.reach[site]
        nearest = known.low - radius - DOMAIN_SLACK
        covers = known.high + radius + DOMAIN_SLACK < reach
        value, cutoff = known.high / known.weight, reach / known.weight
        keep = ~known.is_clear & (nearest <= np.minimum(reach, self.limit * known.weight))
        starts = run_starts(cell)
        run, first = np.cumsum(starts) - 1, np.flatnonzero(starts)

        # The best site lies in another direction than the other parties', and rules out few of
        # theirs; so the best of those has a turn too.
        margin = np.where(keep, np.inf, -1)
        rows = np.flatnonzero(keep)
        rival = least_in_group(cell, np.where(nearest <= reach, value, np.inf))[run[rows]]
        for _ in range(2):
            # A rival counts only if it is in reach wherever the site is.
            counts = covers[rival] | (cutoff[rows] <= cutoff[rival])
            ahead = lead(known[rows], known[rival], radius[rows]) + NOISE
            margin[rows] = np.minimum(margin[rows], np.where(counts, ahead, np.inf))
            rows = rows[(margin[rows] >= 0) & ((party[rows] != party[rival]) | ~counts)]
            best = rows[least_in_group(cell[rows], value[rows])]
            rival = best[np.cumsum(run_starts(cell[rows])) - 1]

        in_range = (margin >= 0) & (nearest <= self.limit)
        return np.where(self._are_wanted(party, in_range, covers, first)[run], margin, -1)

    def _are_wanted(self, party: Array, in_range: Array, covers: Array, first: Array) -> Array:
        """Whether two parties can meet in each cell. Its rows start at ``first``."""
        lowest = np.minimum.reduceat(np.where(in_range, party, np.iinfo(party.dtype).max), first)
        wanted = lowest < np.maximum.reduceat(np.where(in_range, party, -1), first)
        if self.open_sea:
            wanted |= ~np.logical_or.reduceat(covers, first)
        return wanted


def enclose(ellipsoid: Ellipsoid, cells: Cells) -> Discs:
    """The discs round cells, by the angle between the normals at the centre and a corner.

    A path along which the normal turns by that angle is no longer than on the sphere of the
    greatest radius of curvature, a² / b.
    """
    u, v, half = cells.u, cells.v, 0.5**cells.level
    square, angle = 1 + u * u + v * v, np.zeros(len(cells))
    for du, dv in ((half, half), (half, -half), (-half, half), (-half, -half)):
        aside = np.sqrt(du * du + dv * dv + (u * dv - v * du) ** 2)
        angle = np.maximum(angle, aside / (square + u * du + v * dv))
    normal = np.column_stack([np.where(cells.face < 3, 1.0, -1.0), u, v])
    normal = np.take_along_axis(normal, (np.arange(3) - cells.face[:, None]) % 3, axis=1)
    greatest = ellipsoid.semimajor_axis**2 / ellipsoid.semiminor_axis
    return Discs(*angles(normal), greatest * np.arctan(angle) + NOISE)
