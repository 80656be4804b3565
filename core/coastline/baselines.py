"""Straight baselines that were densified to be drawn, as their listed points again."""

from __future__ import annotations

import numpy as np

from ..boundaries.coasts import Coasts
from ..ellipsoid import WGS84, Ellipsoid
from ..geodesic import Geodesics

#: Metres. Computed points are this near their geodesic; surveyed or rounded ones are not.
_ON_GEODESIC = 1e-5


def without_inner_vertices(coasts: Coasts, ellipsoid: Ellipsoid = WGS84) -> Coasts:
    """Less the vertices that lie on the geodesic between those that are kept.

    >>> without_inner_vertices(Coasts.of([0, 0, 0, 1], [0, 1, 2, 2], 0, True)).lat.tolist()
    [0.0, 2.0, 2.0]
    """
    inverse, lon, lat = Geodesics(ellipsoid).inverse, coasts.lon, coasts.lat
    row = np.flatnonzero(coasts.joined & np.roll(coasts.joined, 1))
    # Only a vertex near the plane of the normal and both its neighbours is worth a geodesic.
    xyz = ellipsoid.cartesian(np.radians(lon), np.radians(lat))
    back, onward = xyz[row] - xyz[row - 1], xyz[row + 1] - xyz[row]
    turn = np.abs((np.cross(back, onward) * xyz[row]).sum(axis=1)) / ellipsoid.semimajor_axis
    row = row[turn <= 0.01 * (back * onward).sum(axis=1)]
    # Slight turns add up, so a vertex is tried between its neighbours, then between the kept ones.
    before, after = row - 1, row + 1
    for _ in range(2):
        onward, length = inverse(lon[before], lat[before], lon[after], lat[after])[::2]
        azimuth, along = inverse(lon[before], lat[before], lon[row], lat[row])[::2]
        offset = 2 * along * np.abs(np.sin(np.radians(azimuth - onward) / 2))
        off = (offset > _ON_GEODESIC) | (along > length)
        row = row[~np.isin(before, before[off])]
        kept = np.delete(np.arange(len(coasts)), row)
        before, after = kept[np.searchsorted(kept, row) + np.array([[-1], [0]])]
    return coasts[kept]
