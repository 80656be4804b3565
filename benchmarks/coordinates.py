"""Loxodromes beside GeographicLib's RhumbSolve. Run: python benchmarks/coordinates.py"""

from __future__ import annotations

import subprocess
from typing import Any

import numpy as np

import harness

LINES = 20_000


def cases() -> dict[str, Any]:
    """Rows of lat1, lon1, lat2 and lon2."""
    random = np.random.default_rng(1)
    lon1, lon2 = random.uniform(-180, 180, (2, LINES))
    lat1, lat2 = random.uniform(-89, 89, (2, LINES))
    near = lat1 + random.uniform(-1, 1, LINES) * 10 ** random.uniform(-13, -1, LINES)
    polar1, polar2 = 90 - 10 ** random.uniform(-7, 0, (2, LINES))
    return {
        "Anywhere": np.column_stack([lat1, lon1, lat2, lon2]),
        "Within 1e-13° to 0.1° of a parallel": np.column_stack([lat1, lon1, near, lon2]),
        "Within 1e-7° to 1° of a pole": np.column_stack([polar1, lon1, polar2, lon2]),
    }


def errors(rows: Any) -> list[str]:
    from harita.core.ellipsoid import WGS84
    from harita.core.rhumb import Rhumbs

    given = "\n".join(" ".join(f"{value:.30f}" for value in row) for row in rows)
    text = subprocess.check_output(["RhumbSolve", "-i", "-p", "10"], input=given, text=True)
    azimuth, distance = np.array([line.split()[:2] for line in text.splitlines()], dtype=float).T
    (lat1, lon1, lat2, lon2), rhumbs = rows.T, Rhumbs(WGS84)
    found, _, length = rhumbs.inverse(lon1, lat1, lon2, lat2)
    lon, lat, _ = rhumbs.direct(lon1, lat1, azimuth, distance)
    miss = WGS84.cartesian(*np.radians([lon, lat])) - WGS84.cartesian(*np.radians([lon2, lat2]))
    gaps = length - distance, np.radians(found - azimuth) * distance, np.linalg.norm(miss, axis=1)
    return [f"{np.abs(metres).max() * 1e6:.3f}" for metres in gaps]


if __name__ == "__main__":
    harness.register_package()
    harness.print_table(
        [f"{LINES:,} lines", "Length (µm)", "Azimuth, across the end (µm)", "End point (µm)"],
        [[name, *errors(rows)] for name, rows in cases().items()],
    )
