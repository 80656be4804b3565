"""Makes each party's boundary leave every node as often as it arrives there.

Where three sites tie to within rounding, two stretches that exclude each other can both pass for
edges, or neither. Any choice among such *doubtful* stretches is as good as another if the boundary
closes. So from each loose end the shortest path is taken to another, along which doubtful stretches
are added or dropped, and nodes that cannot be told apart are merged.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from heapq import heappop, heappush
from typing import Callable

import numpy as np

from ..arrays import Array
from ._groups import Table, components, least_in_group, pair_keys, run_starts
from ._plane import dot3, norm3
from .tripoint import COINCIDENT

#: In place of a stretch: a step between two nodes that are merged.
_MERGER = -1


@dataclass
class Nodes(Table):
    """Vertices, with their positions and slopes as Earth-centred vectors."""

    position: Array
    blur: Array
    slope: Array
    may_end: Array

    def are_one(self, one: Array, other: Array, slack: float) -> Array:
        """Whether rounding, and so many metres more, may have parted two vertices."""
        offset = self.position.take(one, axis=0) - self.position.take(other, axis=0)
        near = norm3(offset) <= self.blur[one] + self.blur[other] + slack
        for own, partner in ((one, other), (other, one)):
            # A sharp vertex stays. Any other may move, and must then keep to its steepest curve.
            stays = self.blur[own] < np.minimum(self.blur[partner], COINCIDENT)
            across = np.abs(dot3(offset, self.slope.take(own, axis=0)))
            near &= stays | (across <= COINCIDENT / 2 + slack)
        return near

    def gathered(self, one: Array, other: Array) -> Array:
        """``merged`` for pairs that ``are_one``, but no blurred vertex joins two sharper ones."""
        close = norm3(self.position[one] - self.position[other]) <= COINCIDENT
        node = self.merged(one[close], other[close])
        ends = np.sort(node[np.array([one[~close], other[~close]])], axis=0)
        sharp, blurred = np.where(self.blur[ends[0]] <= self.blur[ends[1]], ends, ends[::-1])
        rows = np.flatnonzero((sharp != blurred) & self.are_one(sharp, blurred, 0))
        rows = rows[np.argsort(blurred[rows], kind="stable")]
        apart = norm3(self.position[sharp[rows]] - self.position[blurred[rows]])
        rows = rows[least_in_group(blurred[rows], apart)]
        return self.merged(sharp[rows], blurred[rows])[node]

    def merged(self, one: Array, other: Array) -> Array:
        """For each vertex, the sharpest of those that these pairs join it to."""
        ranked = np.argsort(self.blur, kind="stable")
        rank = np.argsort(ranked)
        return ranked[components(len(self), rank[one], rank[other])[rank]]


@dataclass
class Links(Table):
    """Stretches, by their nodes and the parties beside them, which are equal if it is no edge."""

    start: Array
    end: Array
    right: Array
    left: Array


def surplus(links: Links, nodes: Nodes) -> tuple[Array, Array, Array]:
    """The loose ends: rows of a node, a party, and how much oftener it leaves than arrives."""
    links = links[links.right != links.left]
    node = np.hstack([links.start, links.end, links.end, links.start])
    party = np.hstack([links.right, links.left] * 2)
    _, first, key = np.unique(pair_keys(node, party), return_index=True, return_inverse=True)
    count = np.bincount(key, np.repeat([1, 1, -1, -1], len(links)), len(first))
    loose = (count != 0) & ~nodes.may_end[node[first]]
    return node[first[loose]], party[first[loose]], count[loose].astype(np.intp)


def balance(links: Links, nodes: Nodes, choices: Callable[[Array], Array]) -> Array:
    """Changes the links, and gives the nodes that are still loose.

    ``choices`` gives, for rows of the links, the parties that could as well be on the left of each.
    It is asked only about those that a loose end leads to.
    """
    loose = surplus(links, nodes)
    if not len(loose[0]):
        return loose[0]
    reached, asked = np.zeros(len(nodes), bool), np.zeros(len(links), bool)
    options: dict[int, set[int]] = {}
    reached[loose[0]] = True
    while len(rows := np.flatnonzero((reached[links.start] | reached[links.end]) & ~asked)):
        parties, asked[rows] = np.column_stack([links.left[rows], choices(rows)]), True
        doubtful = np.ptp(parties, axis=1) > 0
        rows = rows[doubtful]
        options.update(zip(rows.tolist(), map(set, parties[doubtful].tolist())))
        reached[links.start[rows]] = reached[links.end[rows]] = True

    graph = _Graph(links, nodes, options, np.flatnonzero(reached))
    for node, party, count in zip(*(column.tolist() for column in loose)):
        graph.surplus[node][party] = count
    # Short paths come first, so that none takes an end that belongs to a nearer one.
    for longest in COINCIDENT * 10.0 ** np.arange(12):
        for node in list(graph.surplus):
            while graph.close(node, longest):
                pass
    sharpest = nodes.merged(*np.array(graph.merged, np.intp).reshape(-1, 2).T)
    links.start, links.end = sharpest[links.start], sharpest[links.end]
    nodes.may_end[sharpest[nodes.may_end]] = True
    return np.unique(surplus(links, nodes)[0])


def drop_slivers(links: Links, choices: Callable[[Array], Array]) -> None:
    """Drops two doubtful edges that run there and back between two nodes, as both balance."""
    rows = np.flatnonzero((links.right != links.left) & (links.start != links.end))
    some = links[rows]
    keys = *np.sort([some.start, some.end], axis=0), *np.sort([some.right, some.left], axis=0)
    way = (some.start < some.end) == (some.right < some.left)
    order = np.lexsort((way, *keys))
    second = np.flatnonzero(~run_starts(*(key[order] for key in keys)) & run_starts(way[order]))
    pairs = rows[order[np.append(second - 1, second)]]
    may_go = (choices(pairs) == links.right[pairs, None]).any(axis=1)
    pairs = pairs.reshape(2, -1)[:, may_go.reshape(2, -1).all(axis=0)]
    links.left[pairs] = links.right[pairs]


class _Graph:
    def __init__(
        self, links: Links, nodes: Nodes, options: dict[int, set[int]], reached: Array
    ) -> None:
        self.links, self.nodes, self.options, self.reached = links, nodes, options, reached
        self.surplus: dict[int, Counter[int]] = defaultdict(Counter)
        self.merged: list[tuple[int, int]] = []
        self._rows: dict[int, list[int]] = defaultdict(list)
        for row in sorted(options):
            self._rows[links.start[row]].append(row)
            self._rows[links.end[row]].append(row)

    def close(self, node: int, longest: float) -> bool:
        """Carries a boundary that arrives at a node on to a loose end, if one is this near."""
        own = self.surplus[node]
        for right, left in [(a, b) for a in own for b in own if own[a] < 0 < own[b]]:
            path = self._path(node, right, left, longest)
            for start, row, end in path:
                for place, sign in ((start, 1), (end, -1)):
                    if not self.nodes.may_end[place]:
                        self.surplus[place].update({right: sign, left: -sign})
                if row == _MERGER:
                    self.merged.append((start, end))
                else:
                    self.links.left[row] = left if self.links.left[row] == right else right
            if path:
                return True
        return False

    def _path(self, first: int, right: int, left: int, most: float) -> list[tuple[int, int, int]]:
        """Dijkstra's search. Each step is a node, a row of the links, and the next node."""
        queue: list[tuple[float, int, list[tuple[int, int, int]]]] = [(0.0, first, [])]
        seen, position = set(), self.nodes.position
        while queue and queue[0][0] <= most:
            length, node, path = heappop(queue)
            if node in seen:
                continue
            seen.add(node)
            own = self.surplus.get(node, Counter())
            if own[right] > 0 or own[left] < 0 or self.nodes.may_end[node]:
                return path
            for row, goal in self._steps(node, right, left):
                step = float(np.linalg.norm(position[goal] - position[node]))
                heappush(queue, (length + step, goal, [*path, (node, row, goal)]))
        return []

    def _steps(self, node: int, right: int, left: int) -> Iterator[tuple[int, int]]:
        """A boundary runs on where the left of a stretch passes between its two parties."""
        links = self.links
        for row in self._rows[node]:
            forward = links.start[row] == node
            old, new = (right, left) if forward else (left, right)
            if links.left[row] == old and new in self.options[row]:
                yield row, int(links.end[row] if forward else links.start[row])
        near = self.nodes.are_one(np.full(len(self.reached), node), self.reached, COINCIDENT)
        for goal in self.reached[near].tolist():
            yield _MERGER, goal
