"""Distances from sites: exact ones, and quick ones with a bound on their error."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ._groups import Table, least_in_group
from ._plane import heading, turn
from ._progress import Interruptible, Progress, ignore_progress
from ._sites import NOBODY, Sites
from .coasts import Coasts

#: Metres by which rounding may make one geodesic distance seem less than another.
NOISE = 2e-8
#: Metres by which a point may lie outside a site's domain and still count as inside.
DOMAIN_SLACK = 1e-5


@dataclass
class Sight(Table):
    """Sites as seen from points."""

    #: Unweighted; from a side it is that from its whole geodesic, and negative on its right.
    distance: Array
    #: The unit gradient of the distance.
    away: Array
    #: Metres along a side to the foot, or degrees from the middle of a point's sector.
    along: Array
    #: About how many metres the point is outside the site's domain; not positive inside it.
    outside: Array


class Field:
    """The sites of some coasts on an ellipsoid."""

    def __init__(self, coasts: Coasts, sites: Sites, geodesics: Interruptible) -> None:
        self.coasts = coasts
        self.sites = sites
        self.geodesics = geodesics
        self.tick = geodesics.tick
        self.ellipsoid = geodesics.ellipsoid
        self.radius = self.ellipsoid.mean_radius
        self.is_side = sites.start != sites.end
        self.has_sides = bool(self.is_side.any())
        #: Each site lies within ``reach`` of its ``middle``, which is Earth-centred.
        self.reach = np.where(self.is_side, sites.extent / 2, 0.0)
        lon, lat = self.origin(slice(None))
        side = self.is_side
        lon[side], lat[side], _ = geodesics.direct(
            lon[side], lat[side], sites.azimuth[side], self.reach[side]
        )
        self.middle = self.cartesian(lon, lat)

    def only(self, keep: Array) -> Field:
        """The same with fewer sites."""
        sites = self.sites[keep]
        linked = sites.following >= 0
        number = np.where(keep, np.cumsum(keep) - 1, NOBODY)
        sites.following[linked] = number[sites.following[linked]]
        return Field(self.coasts, sites, self.geodesics)

    def joined(self, other: Field) -> Field:
        """These sites, then those of another field, whose numbers rise by the count of these."""
        sites = other.sites[np.arange(len(other.sites))]
        sites.following[sites.following >= 0] += len(self.sites)
        coasts = self.coasts
        if other.coasts is not coasts:
            sites.start += len(coasts)
            sites.end += len(coasts)
            coasts = Coasts.join([coasts, other.coasts])
        return Field(coasts, Sites.join([self.sites, sites]), self.geodesics)

    def cartesian(self, lon: Array, lat: Array) -> Array:
        return self.ellipsoid.cartesian(np.radians(lon), np.radians(lat))

    def origin(self, site: Array | slice) -> tuple[Array, Array]:
        row = self.sites.start[site]
        return self.coasts.lon[row], self.coasts.lat[row]

    def arc(self, chord: Array) -> tuple[Array, Array]:
        """The geodesic distance that goes with a chord, and a bound on its error."""
        length = 2 * self.radius * np.arcsin(np.minimum(chord / (2 * self.radius), 1))
        # Radii of curvature are within e² of the mean, and the excess goes with their square.
        share = np.where(chord < 1.6 * self.radius, 3, 30) * self.ellipsoid.eccentricity_squared
        return length, np.abs(length - chord) * share + np.where(chord < 1.9 * self.radius, 0, 1)

    def look(self, site: Array, lon: Array, lat: Array) -> Sight:
        """Each site from its own point, exactly."""
        azimuth, back, distance = self.geodesics.inverse(*self.origin(site), lon, lat)
        along, extent = turn(azimuth - self.sites.azimuth[site]), self.sites.extent[site]
        beyond = np.radians(np.minimum(np.abs(along) - extent, 90))
        outside = np.sin(beyond) * self.radius * np.abs(np.sin(distance / self.radius))
        sight = Sight(distance, -heading(back), along, outside)
        side = np.flatnonzero(self.is_side[site])
        if len(side):
            sight[side] = self._drop(site[side], lon[side], lat[side], sight[side])
        return sight

    def _drop(self, site: Array, lon: Array, lat: Array, seen: Sight) -> Sight:
        """Drops perpendiculars: solves a spherical triangle at a foot that moves until it stays."""
        length, away, angle = seen.distance.copy(), seen.away.copy(), seen.along.copy()
        rows = np.arange(len(site))
        seen.along[:] = 0
        for _ in range(8):
            arc, angle = length / self.radius, np.radians(angle)
            sine, cosine = np.sin(arc), np.cos(arc)
            step = self.radius * np.arctan2(sine * np.cos(angle), cosine)
            seen.along[rows] += step
            seen.distance[rows] = -self.radius * np.arcsin(sine * np.sin(angle))
            normal = -cosine * np.sin(angle) - 1j * np.cos(angle)
            seen.away[rows] = away * normal / np.maximum(np.abs(normal), 1e-300)
            rows = rows[np.abs(step) * arc**2 * self.ellipsoid.eccentricity_squared > 1e-7]
            if not len(rows):
                break
            x, y, behind = self.geodesics.direct(
                *self.origin(site[rows]), self.sites.azimuth[site[rows]], seen.along[rows]
            )
            azimuth, back, length = self.geodesics.inverse(x, y, lon[rows], lat[rows])
            away, angle = -heading(back), turn(azimuth - behind + 180)
        past = np.maximum(-seen.along, seen.along - self.sites.extent[site])
        past = self.radius * np.sin(np.clip(past / self.radius, -1.5, 1.5))
        seen.outside = np.maximum(past * np.cos(seen.distance / self.radius), -seen.distance)
        return seen

    def curvature(self, site: Array, distance: Array) -> Array:
        """The second derivative of the distance across its gradient, as on a sphere."""
        tangent = np.tan(distance / self.radius)
        return np.where(self.is_side[site], -tangent, 1 / (tangent + 1e-30)) / self.radius

    def foot(self, site: Array, along: Array) -> tuple[Array, Array, Array]:
        """The point of each site at ``Sight.along``, and the azimuth there toward the sea."""
        lon, lat = self.origin(site)
        azimuth = self.sites.azimuth[site] + along
        side = self.is_side[site]
        lon[side], lat[side], back = self.geodesics.direct(
            lon[side], lat[side], self.sites.azimuth[site[side]], along[side]
        )
        azimuth[side] = back + 90
        return lon, lat, azimuth

    def nearest(
        self, lon: Array, lat: Array, progress: Progress = ignore_progress
    ) -> tuple[Array, Array]:
        """The site with the least weighted distance from each point, and its plain distance."""
        site, distance = np.zeros(len(lon), int), np.zeros(len(lon))
        xyz, weight = self.cartesian(lon, lat), self.sites.weight
        squares = (self.middle**2).sum(axis=1)
        step = max(1, 400_000 // len(weight))
        for start in range(0, len(lon), step):
            progress(start / len(lon))
            part = slice(start, start + step)
            square = squares - 2 * xyz[part] @ self.middle.T + (xyz[part] ** 2).sum(axis=1)[:, None]
            chord = np.sqrt(np.maximum(square, 0))
            best = (chord / weight).argmin(axis=1)
            bound = np.add(*self.arc(chord[np.arange(len(best)), best] + 0.5)) / weight[best]
            point, near = np.nonzero(chord - self.reach - 0.5 <= bound[:, None] * weight)
            length, error = self.arc(chord[point, near])
            close = length - error - self.reach[near] - 1 <= bound[point] * weight[near]
            point, near = point[close], near[close]
            seen = self.look(near, lon[part][point], lat[part][point])
            value = np.where(seen.outside <= DOMAIN_SLACK, seen.distance / weight[near], np.inf)
            least = least_in_group(point, value)
            site[part], distance[part] = near[least], seen.distance[least]
        return site, distance
