"""Exact distances from sites, by GeographicLib's geodesics."""

from __future__ import annotations

from copy import copy
from dataclasses import dataclass, replace

import numpy as np

from .._degrees import turn
from ..arrays import Array
from ._groups import Table, batches
from ._plane import Frames, cartesian, heading, unit
from ._progress import Interruptible, ignore_progress
from ._sites import SiteTable
from .coasts import Coasts

#: In place of a site or a party: the waters that nobody claims.
OPEN_SEA = -1
#: Metres by which rounding may make one geodesic distance seem less than another. GeographicLib
#: is good to 15 nm (Karney, "Algorithms for geodesics").
NOISE = 2e-8
#: Metres by which a point may lie outside a site's domain or reach and still count as inside.
DOMAIN_SLACK = 1e-5

#: Each step toward the foot of a perpendicular leaves under e² of its error.
_FOOT_STEPS = 10
_BATCH = 100_000


@dataclass
class Distances(Table):
    """From sites to points."""

    #: Unweighted; from a side it is that from its whole geodesic, and negative on its right.
    distance: Array
    #: The unit gradient of the distance.
    away: Array
    #: Metres along a side to the foot, or degrees from the middle of a point's sector.
    along: Array
    #: About how many metres the point is outside the site's domain; not positive inside it.
    outside: Array
    #: Bounds on the error of the distance, and of directions in radians; 0 if they are exact.
    error: Array
    drift: Array


class Sites:
    """The sites of some coasts on an ellipsoid. A site is an index of its arrays.

    ``place`` has the same number for rows of the coasts that coincide.
    """

    def __init__(
        self, coasts: Coasts, place: Array, table: SiteTable, geodesics: Interruptible
    ) -> None:
        self.coasts, self.place, self.table, self.geodesics = coasts, place, table, geodesics
        self.ellipsoid, self.tick = geodesics.ellipsoid, geodesics.tick
        self.earth_radius = self.ellipsoid.mean_radius
        self.is_side = table.start != table.end
        self.extent, self.reach = table.extent, table.reach
        self.party = coasts.party[table.start]
        #: The lightest of the coasts has 1.
        self.weight = coasts.weight[table.start] / coasts.weight.min(initial=np.inf)
        #: Earth-centred: each site's middle, its azimuth there, and the direction left of that.
        self.middle, self.ahead, self.left = (np.empty((len(table), 3)) for _ in range(3))
        for part in batches(len(table), _BATCH):
            self.tick()
            site = np.arange(*part.indices(len(table)))
            side = self.is_side[site]
            lon, lat, azimuth = self.foot(site, side * self.extent[site] / 2)
            frames, ahead = Frames.at(self.ellipsoid, lon, lat), heading(azimuth + 90 * side)
            self.middle[part] = frames.position
            self.ahead[part], self.left[part] = frames.lift(ahead), frames.lift(-1j * ahead)

    def __len__(self) -> int:
        return len(self.table)

    def changed(self, **columns: object) -> Sites:
        """The same sites with another ``party``, ``weight`` or ``reach``."""
        sites = copy(self)
        vars(sites).update(columns)
        return sites

    def plain(self) -> Sites:
        """The same sites without weights, and with no end to their reach."""
        return self.changed(weight=np.ones(len(self)), reach=np.full(len(self), np.inf))

    def silent(self) -> Sites:
        """The same sites for another thread, from which no progress is reported."""
        geodesics = Interruptible(self.ellipsoid, ignore_progress)
        return self.changed(geodesics=geodesics, tick=geodesics.tick)

    def joined(self, other: Sites) -> Sites:
        """These sites, then the others, whose numbers rise by the count of these."""
        coasts, place, table = self.coasts, self.place, other.table
        if other.coasts is not coasts:
            table = replace(table, start=table.start + len(coasts), end=table.end + len(coasts))
            place = np.append(place, other.place + len(coasts))
            coasts = Coasts.join([coasts, other.coasts])
        sites = Sites(coasts, place, SiteTable.join([self.table, table]), self.geodesics)
        return sites.changed(weight=np.append(self.weight, other.weight))

    def party_of(self, site: Array) -> Array:
        """For sites of which some are the open sea."""
        party = np.full(np.shape(site), OPEN_SEA, np.int32)
        party[site != OPEN_SEA] = self.party[site[site != OPEN_SEA]]
        return party

    def places(self, site: Array) -> tuple[Array, Array]:
        """Those at which each site's domain opens and closes."""
        return self.place[self.table.start[site]], self.place[self.table.end[site]]

    def cartesian(self, lon: Array, lat: Array) -> Array:
        return cartesian(self.ellipsoid, lon, lat)

    def origin(self, site: Array) -> tuple[Array, Array]:
        row = self.table.start[site]
        return self.coasts.lon[row], self.coasts.lat[row]

    def foot(self, site: Array, along: Array) -> tuple[Array, Array, Array]:
        """The point of each site at ``Distances.along``, and the azimuth there toward the sea."""
        lon, lat = self.origin(site)
        azimuth = self.table.azimuth[site] + along
        side = np.flatnonzero(self.is_side[site])
        lon[side], lat[side], back = self.geodesics.direct(
            lon[side], lat[side], self.table.azimuth[site[side]], along[side]
        )
        azimuth[side] = back + 90
        return lon, lat, azimuth

    def measure(self, site: Array, lon: Array, lat: Array) -> Distances:
        """From each site to its own point, exactly."""
        azimuth, back, distance = self.geodesics.inverse(*self.origin(site), lon, lat)
        away, along = -heading(back), turn(azimuth - self.table.azimuth[site])
        side = np.flatnonzero(self.is_side[site])
        if len(side):
            distance[side], away[side], along[side] = self._drop_perpendiculars(
                site[side], lon[side], lat[side], distance[side], away[side], along[side]
            )
        outside = self.outside(site, distance, along)
        return Distances(distance, away, along, outside, *np.zeros((2, len(site))))

    def _drop_perpendiculars(
        self, site: Array, lon: Array, lat: Array, length: Array, leaving: Array, angle: Array
    ) -> tuple[Array, Array, Array]:
        """Solves a spherical triangle at a foot that moves until it stays."""
        distance, away, along = length.copy(), leaving.copy(), np.zeros(len(site))
        rows, radius = np.arange(len(site)), self.earth_radius
        for _ in range(_FOOT_STEPS):
            arc, bearing = length / radius, heading(angle)
            sine, cosine = np.sin(arc), np.cos(arc)
            step = radius * np.arctan2(sine * bearing.real, cosine)
            along[rows] += step
            distance[rows] = -radius * np.arcsin(sine * bearing.imag)
            away[rows] = leaving * unit(-cosine * bearing.imag - 1j * bearing.real)
            # The curvature, and so the triangle's excess, is within e² of the sphere's.
            rows = rows[np.abs(step) * arc**2 * self.ellipsoid.eccentricity_squared > NOISE]
            if not len(rows):
                break
            x, y, sea = self.foot(site[rows], along[rows])
            azimuth, back, length = self.geodesics.inverse(x, y, lon[rows], lat[rows])
            leaving, angle = -heading(back), azimuth - sea - 90
        return distance, away, along

    def past_ray(self, site: Array, distance: Array, along: Array, end: Array) -> Array:
        """Metres, as on a sphere, beyond the ray that opens (-1) or closes (1) each domain."""
        side, extent, radius = self.is_side[site], self.extent[site], self.earth_radius
        angle = np.where(
            side,
            (end * along - (end > 0) * extent) / radius,
            np.radians(end * along - extent),
        )
        return radius * np.sin(angle) * np.abs(np.sin(distance / radius + side * (np.pi / 2)))

    def outside(self, site: Array, distance: Array, along: Array) -> Array:
        """``Distances.outside``: by the nearer ray, or by the inner edge of the domain."""
        side, extent = self.is_side[site], self.extent[site]
        middle = side * extent / 2
        quarter = np.where(side, np.pi / 2 * self.earth_radius, 90)
        # Beyond a quarter of a turn from the ray, the sine would fall again.
        half = extent - middle
        along = middle + np.clip(np.abs(along - middle), half - quarter, half + quarter)
        past = self.past_ray(site, distance, along, np.ones(1))
        return np.maximum(past, self.table.inner[site] - distance)

    def bending(self, site: Array, distance: Array) -> tuple[Array, Array]:
        """The second derivative of a side's distance across its gradient, as on a sphere; and
        that of any site's times the distance, which is finite at a point too.
        """
        arc = distance / self.earth_radius
        tangent = np.tan(arc)
        product = np.where(self.is_side[site], -arc * tangent, (arc + 1e-30) / (tangent + 1e-30))
        return -tangent / self.earth_radius, product
