"""Which party holds each part of a divided area, from the coasts that face the parts.

Paths are rows of longitude and latitude, whose longitudes do not jump at ±180.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array
from ..ellipsoid import WGS84, Ellipsoid
from ..errors import HaritaError, Message
from ..geodesic import Geodesics
from ._parts import Part, Parts
from ._track import where

__all__ = ["Division", "Part", "divide"]

#: Points along each party's coast, each of which faces one part.
_COAST_SAMPLES = 1000
#: Of a party's coast, the share that may face others' waters without a warning, as where it was
#: drawn a little past the boundary, and the share beyond which the sides are in doubt.
_STRAY_COAST, _MOST_STRAY_COAST = 0.01, 0.25


class Division(NamedTuple):
    #: For each part, the index of its party.
    owners: Array
    #: For each party, in square metres and in metres.
    areas: Array
    coasts: Array
    #: What was guessed, and where.
    doubts: list[Message]


class _Coast:
    """A party's lines, sampled evenly and at least once on each."""

    def __init__(
        self, name: str, lines: Sequence[Array], parts: Parts, geodesics: Geodesics
    ) -> None:
        runs = [np.append(0, np.cumsum(geodesics.inverse(*p[:-1].T, *p[1:].T)[2])) for p in lines]
        self.name, self.length = name, float(sum(run[-1] for run in runs))
        if not self.length:
            raise HaritaError("The coast of {party} has no length.", party=name)
        samples, metres = [], []
        for line, run in zip(lines, runs):
            count = max(round(_COAST_SAMPLES * run[-1] / self.length), 1)
            along = (np.arange(count) + 0.5) * run[-1] / count
            samples.append(np.column_stack([np.interp(along, run, axis) for axis in line.T]))
            metres.append(np.full(count, run[-1] / count))
        self._samples = np.concatenate(samples)
        self._faced = parts.faced(self._samples)
        facing = np.bincount(self._faced + 1, np.concatenate(metres), len(parts.areas) + 1)[1:]
        if not facing.any():
            raise HaritaError(
                "The sides cannot be told apart: the coast of {party}, at latitude {lat:.6f}, "
                "longitude {lon:.6f}, is as near to one as to the other.",
                party=name,
                **self.place(-1),
            )
        #: For each part, the share of the coast that faces it.
        self.shares = facing / facing.sum()

    def place(self, part: int) -> dict[str, float]:
        """Where it faces a part."""
        samples = self._samples[self._faced == part]
        return where(samples[len(samples) // 2])


def divide(
    parts: Sequence[Part],
    coasts: Mapping[str, Sequence[Array]],
    ellipsoid: Ellipsoid = WGS84,
    tick: Callable[[], None] = lambda: None,
) -> Division:
    """Each party has the part that most of its coast faces, and no party both sides of a line.

    ``coasts`` are each party's lines by its name; their lengths are measured along geodesics.
    """
    faces, geodesics = Parts(parts, ellipsoid, tick), Geodesics(ellipsoid)
    parties = [_Coast(name, lines, faces, geodesics) for name, lines in coasts.items()]
    owners = np.full(len(parts), -1)
    for party, coast in enumerate(parties):
        part = int(coast.shares.argmax())
        if owners[part] >= 0:
            raise HaritaError(
                "The line does not divide the area between {first} and {second}: both coasts face "
                "the same part of it, that of {second} at latitude {lat:.6f}, longitude {lon:.6f}.",
                first=parties[owners[part]].name,
                second=coast.name,
                **coast.place(part),
            )
        owners[part] = party
    doubts = []
    while ((owners < 0) & ~faces.slivers).any():
        tick()
        part, owners[part] = _next_part(faces, parties, owners)
        if not parties[owners[part]].shares[part]:
            doubt = Message(
                "The {km2:.6g} km² at latitude {lat:.6f}, longitude {lon:.6f} go to {party}, "
                "though its coast does not face them.",
                km2=faces.areas[part] / 1e6,
                party=parties[owners[part]].name,
                **where(faces.inner[part]),
            )
            doubts.append(doubt)
    owners[faces.slivers] = owners[faces.nearest(faces.inner[faces.slivers], ~faces.slivers)[1]]
    doubts += _stray_coasts(parties, owners)
    lengths = np.array([coast.length for coast in parties])
    return Division(owners, np.bincount(owners, faces.areas), lengths, doubts)


def _next_part(faces: Parts, parties: list[_Coast], owners: Array) -> tuple[int, int]:
    """With its party: one that leaves no choice, else that with most coast, else the largest."""
    allowed = np.ones((len(owners), len(parties)), bool)
    part, neighbour = faces.neighbours[owners[faces.neighbours[:, 1]] >= 0].T
    allowed[part, owners[neighbour]] = False
    votes = allowed * np.column_stack([coast.shares for coast in parties])
    pending = (owners < 0) & ~faces.slivers
    part = np.lexsort([faces.areas, votes.max(axis=1), allowed.sum(axis=1) <= 1, pending])[-1]
    if not allowed[part].any():
        raise HaritaError(
            "The sides cannot be told apart: the part at latitude {lat:.6f}, longitude {lon:.6f} "
            "lies across a line from every party. Add the coast of the party that holds it, or "
            "remove the line.",
            **where(faces.inner[part]),
        )
    if votes[part].any():
        return part, votes[part].argmax()
    among = (owners >= 0) & allowed[part, owners]
    return part, owners[faces.nearest(faces.inner[np.array([part])], among)[1][0]]


def _stray_coasts(parties: list[_Coast], owners: Array) -> Iterator[Message]:
    for party, coast in enumerate(parties):
        stray = coast.shares * (owners != party)
        if stray.sum() > _STRAY_COAST:
            doubt = Message(
                "Of the coast of {party}, {share:.0f}% faces others' waters, as it does those of "
                "{other} at latitude {lat:.6f}, longitude {lon:.6f}.",
                party=coast.name,
                share=100 * stray.sum(),
                other=parties[owners[stray.argmax()]].name,
                **coast.place(stray.argmax()),
            )
            if stray.sum() > _MOST_STRAY_COAST:
                raise HaritaError("The sides cannot be told apart. {cause}", cause=doubt)
            yield doubt
