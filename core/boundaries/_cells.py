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
from ._clusters import Blobs, tiers
from ._field import DOMAIN_SLACK, NOISE, Field, Sight
from ._groups import Table, least_in_group, run_starts, spread_rows
from ._plane import angles, frames, normals
from ._progress import Progress

#: Metres. A cell this small is not divided: its centre stands for all the corners in it.
KNOT_RADIUS = 5e-5

_BATCH_ROWS = 40_000
#: Metres. In larger cells the Earth's curvature would mislead the search for corners.
_LEAF_RADIUS = 150e3
#: Radians. The distance from a point is convex up to π/2; gradients are trusted short of that.
_CONVEX = 1.3


@dataclass
class Cells(Table):
    face: Array
    level: Array
    #: The centre on its face, from -1 to 1.
    u: Array
    v: Array
    #: Where ``Tree`` keeps this cell.
    slot: Array
    #: Its sites are ``count`` entries of a shared list, from ``first``.
    first: Array
    count: Array


@dataclass
class Discs(Table):
    """Circles that contain cells."""

    lon: Array
    lat: Array
    radius: Array


@dataclass
class Leaves:
    """Undivided cells. ``cell``, ``site`` and ``sight`` have a row for each site of each."""

    discs: Discs
    cell: Array
    site: Array
    sight: Sight


class Tree:
    """One search for the cells where parties meet, or with ``shores`` where their range ends too.

    ``limit`` is the range in metres. A cell with up to ``leaf_size`` sites is not divided.
    """

    def __init__(self, field: Field, limit: float, shores: bool, leaf_size: int) -> None:
        self.field = field
        self.limit = limit
        self.shores = shores
        self.leaf_size = leaf_size
        self._tiers = tiers(field, limit)
        self._slot_count = 6
        # A slot holds the first of its children's four slots, or -1 - the number of its leaf.
        self._slots: list[tuple[Array, Array]] = []
        self._leaf_sites: list[Array] = []
        self._leaf_counts: list[Array] = []
        self._leaf_total = 0

    def leaves(self, progress: Progress) -> Iterator[Leaves]:
        """Searches depth first and in batches, which bounds the memory."""
        face, zero = np.arange(6), np.zeros(6, int)
        everything = np.arange(len(self._tiers[-1].blobs), dtype=np.int32)
        roots = Cells(face, zero, zero * 1.0, zero * 1.0, face, zero, zero + len(everything))
        stack = [(roots, everything, len(self._tiers) - 1, 1.0)]
        done = 0.0
        while stack:
            progress(done)
            cells, shared, tier, share = stack.pop()
            if len(cells) > 1 and cells.count.sum() > _BATCH_ROWS:
                half = len(cells) // 2
                stack += [(part, shared, tier, share / 2) for part in (cells[:half], cells[half:])]
                continue
            cell, place = spread_rows(cells.count)
            discs = self._discs(cells)
            site = shared[cells.first[cell] + place]
            if tier:
                blobs = self._tiers[tier].blobs
                sight, error = self._estimate(discs, cell, blobs, site)
                rows = self._sift(discs, cell, blobs, site, sight, error, np.zeros(len(cell), bool))
                cell, site, leaf = cell[rows], site[rows], np.zeros(len(cells), bool)
                while discs.radius.max() / 2 < self._tiers[tier].least_radius:
                    cell, site = self._tiers[tier].expand(cell, site)
                    tier -= 1
            else:
                cell, site, sight, leaf = self._examine(discs, cell, site)
            count = np.bincount(cell, minlength=len(cells))
            if leaf.any():
                rows = leaf[cell]
                self._keep_leaves(cells.slot[leaf], count[leaf], site[rows])
                yield Leaves(
                    discs[leaf], (np.cumsum(leaf) - 1)[cell[rows]], site[rows], sight[rows]
                )
            cells.first, cells.count = np.cumsum(count) - count, count
            parents = cells[(count > 0) & ~leaf]
            if len(parents):
                stack.append((self._children(parents), site, tier, share))
            else:
                done += share

    def candidates(self, lon: Array, lat: Array) -> tuple[Array, Array]:
        """After the search: rows of a point and a site of its leaf. Other points have no rows."""
        if self._slots:
            self._table = np.zeros(self._slot_count, np.int32)
            for slot, content in self._slots:
                self._table[slot] = content
            self._sites, self._counts = map(np.concatenate, (self._leaf_sites, self._leaf_counts))
            self._firsts = np.cumsum(self._counts) - self._counts
            self._slots, self._leaf_sites, self._leaf_counts = [], [], []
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
        return points[group], self._sites[self._firsts[leaf][group] + place]

    def _keep_leaves(self, slot: Array, count: Array, site: Array) -> None:
        self._slots.append((slot, -1 - self._leaf_total - np.arange(len(slot))))
        self._leaf_total += len(slot)
        self._leaf_counts.append(count)
        self._leaf_sites.append(site)

    def _children(self, parents: Cells) -> Cells:
        cells = parents[np.repeat(np.arange(len(parents)), 4)]
        number = np.arange(len(cells))
        cells.level += 1
        cells.u += (number % 2 * 2 - 1) * 0.5**cells.level
        cells.v += (number // 2 % 2 * 2 - 1) * 0.5**cells.level
        cells.slot = self._slot_count + number
        self._slots.append((parents.slot, cells.slot[::4].astype(np.int32)))
        self._slot_count += len(cells)
        return cells

    def _discs(self, cells: Cells) -> Discs:
        half = 0.5 ** cells.level[:, None]
        u = cells.u[:, None] + half * np.array([0, -1, 1, -1, 1])
        v = cells.v[:, None] + half * np.array([0, -1, -1, 1, 1])
        unit = np.stack([np.ones_like(u), u, v], axis=-1) / np.sqrt(1 + u * u + v * v)[..., None]
        chord = np.sqrt(((unit[:, 1:] - unit[:, :1]) ** 2).sum(axis=-1).max(axis=1))
        normal = unit[:, 0]
        normal[cells.face >= 3, 0] *= -1
        normal = np.take_along_axis(normal, (np.arange(3) - cells.face[:, None]) % 3, axis=1)
        ellipsoid = self.field.ellipsoid
        flattest = ellipsoid.semimajor_axis**2 / ellipsoid.semiminor_axis
        return Discs(*angles(normal), 2.02 * flattest * np.arcsin(chord / 2))

    def _examine(self, discs: Discs, cell: Array, site: Array) -> tuple[Array, Array, Sight, Array]:
        """The rows that stay, and which cells are leaves."""
        blobs = self._tiers[0].blobs
        sight, error = self._estimate(discs, cell, blobs, site)
        rows = self._sift(discs, cell, blobs, site, sight, error, np.zeros(len(cell), bool))
        cell, site, sight, error = cell[rows], site[rows], sight[rows], error[rows]

        radius = discs.radius[cell]
        few = np.bincount(cell, minlength=len(discs))[cell] <= 3 * self.leaf_size
        exact = error * np.maximum(sight.distance, radius) > 0.05 * radius**2
        exact = (exact & (radius < _LEAF_RADIUS * 10)) | few | (radius < KNOT_RADIUS)
        if exact.any():
            sight[exact] = self.field.look(
                site[exact], discs.lon[cell[exact]], discs.lat[cell[exact]]
            )
            error[exact] = 0
            rows = self._sift(discs, cell, blobs, site, sight, error, exact)
            cell, site, sight, exact = cell[rows], site[rows], sight[rows], exact[rows]

        count = np.bincount(cell, minlength=len(discs))
        leaf = (count > 0) & (count <= self.leaf_size) & (discs.radius < _LEAF_RADIUS)
        bent = ~self.field.is_side[site] & (sight.distance < 4 * discs.radius[cell])
        leaf[cell[bent | ~exact]] = False
        return cell, site, sight, leaf | ((count > 0) & (discs.radius < KNOT_RADIUS))

    def _estimate(
        self, discs: Discs, cell: Array, blobs: Blobs, site: Array
    ) -> tuple[Sight, Array]:
        """The sites' middles along chords, and how far the true distances can differ."""
        field = self.field
        offset = field.cartesian(discs.lon, discs.lat)[cell] - blobs.middle[site]
        distance, error = field.arc(np.sqrt(np.einsum("ij,ij->i", offset, offset)))
        away = np.einsum("ij,ij->i", frames(discs.lon, discs.lat)[cell], offset)
        away /= np.maximum(np.abs(away), 1e-300)
        # The chord's direction is that of a normal section, not quite that of the geodesic.
        error *= 1 + 2 * discs.radius[cell] / (distance + 1)
        zero = np.zeros(len(cell))
        return Sight(distance, away, zero, zero.copy()), error + blobs.reach[site]

    def _sift(
        self,
        discs: Discs,
        cell: Array,
        blobs: Blobs,
        site: Array,
        sight: Sight,
        error: Array,
        exact: Array,
    ) -> Array:
        """The rows whose site can be the nearest in a cell that can hold some of the line."""
        if not len(cell):
            return cell
        earth = self.field.radius
        radius, weight, side = discs.radius[cell], blobs.weight[site], blobs.is_side[site]
        distance, party = sight.distance, blobs.party[site]
        low = distance - error
        # A site's middle bounds its distance from above; a side's foot only if it lies on it.
        high = np.where(exact, np.abs(distance), distance + error - blobs.reach[site])
        high[exact & side & (sight.outside > DOMAIN_SLACK)] = 1e12
        starts = run_starts(cell)
        run, first = np.cumsum(starts) - 1, np.flatnonzero(starts)
        best = least_in_group(cell, high / weight)[run]

        # Distance is convex, so it rises at least along its gradient; and a rival's rises by at
        # most r²/2d more than that. Whole geodesics bend the other way, very slightly.
        slope = sight.away / weight
        furthest = np.abs(distance) + radius + error
        convex = furthest < _CONVEX * earth
        straight = exact & side & (sight.outside < -1.1 * radius)
        bend = np.where(straight, 0, 0.5 / (high + 1e-30)) / weight
        sag = side * (1.6 / earth**2) * furthest / weight
        plain = exact & ~side & convex

        def can_beat(own: Array | slice, rival: Array) -> Array:
            r, heft = radius[own], weight[own]
            change = np.abs(slope[own] - slope[rival]) * r + (bend[rival] + sag[own]) * r**2
            steepest = r / heft + r / weight[rival]
            change = np.where(convex[own] & convex[rival], np.minimum(change, steepest), steepest)
            if plain.any():
                # Two points close together have nearly the same gradient all over the cell.
                offset = distance * sight.away
                apart = np.abs(offset[own] - offset[rival])
                room = 0.7 * (distance[rival] - r - apart)
                alike = plain[own] & plain[rival] & (heft == weight[rival]) & (room > 0)
                change[alike] = np.minimum(change, r * apart / (room * heft + 1e-300))[alike]
            return low[own] / heft - high[rival] / weight[rival] <= change + NOISE

        keep = can_beat(slice(None), best)
        keep &= ~convex | (sight.outside <= 1.02 * radius + DOMAIN_SLACK)
        keep &= low - radius <= self.limit * weight
        # The best site lies in another direction than the other parties', and rules out few.
        foreign = np.flatnonzero(keep & (party != party[best]))
        if len(foreign):
            second = foreign[least_in_group(cell[foreign], high[foreign] / weight[foreign])]
            keep[foreign] = can_beat(foreign, second[np.cumsum(run_starts(cell[foreign])) - 1])

        in_range = keep & (low - radius <= self.limit)
        lowest = np.minimum.reduceat(np.where(in_range, party, np.iinfo(party.dtype).max), first)
        highest = np.maximum.reduceat(np.where(in_range, party, -1), first)
        wanted = lowest < highest
        if self.shores:
            wanted |= (highest >= 0) & ((high[best] + radius)[first] >= self.limit)
        return np.flatnonzero(keep & wanted[run])
