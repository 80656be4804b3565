"""The world projections of the ``PROJECTION`` parameter."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...core.arrays import Array, floats
from ...core.projections.cylindrical import CYLINDRICAL
from ...core.projections.hammer import HAMMER
from ...core.projections.mayr import MAYR
from ...core.projections.mollweide import MOLLWEIDE
from ...core.projections.sinusoidal import SINUSOIDAL
from ...core.projections.van_der_grinten import VAN_DER_GRINTEN
from ...core.projections.world import EARTH_RADIUS, WorldProjection
from ..common.i18n import tr
from .mayr import mayr_crs
from .transform import Transform

FRANZ_MAYR = 2

# In the parameter's order: PROJ's definition, and the projection in core or else its name.
_ENTRIES: tuple[tuple[str, WorldProjection | str], ...] = (
    ("hammer", HAMMER),
    ("moll", MOLLWEIDE),
    ("", MAYR),
    ("sinu", SINUSOIDAL),
    ("cea", CYLINDRICAL),
    ("aitoff", "Aitoff"),
    # Winkel's own standard parallel, acos(2 / pi).
    ("wintri +lat_1=50.459776252189805", "Winkel Tripel"),
    ("eck4", "Eckert IV"),
    ("robin", "Robinson"),
    ("wag4", "Wagner IV"),
    ("mbtfpq", "McBryde-Thomas flat-polar quartic"),
    ("eqearth", "Equal Earth"),
    ("eqc", "Plate carrée"),
    ("mill", "Miller"),
    ("natearth", "Natural Earth"),
    ("kav7", "Kavrayskiy VII"),
    ("vandg", VAN_DER_GRINTEN),
)
PROJECTION_COUNT = len(_ENTRIES)


def projection_names() -> list[str]:
    """Translated, for labels. Tables store ``WorldProjection.name``, which is English."""
    translated = {
        3: tr("Sinusoidal"),
        4: tr("Lambert cylindrical equal-area"),
        10: tr("McBryde-Thomas flat-polar quartic"),
    }
    return [
        translated.get(index, item if isinstance(item, str) else item.name)
        for index, (_, item) in enumerate(_ENTRIES)
    ]


def proj_name(index: int) -> str:
    """The ``+proj`` value; empty for Franz Mayr."""
    return _ENTRIES[index][0].partition(" ")[0]


def world_crs(index: int, central_meridian: float = 0.0) -> QgsCoordinateReferenceSystem:
    """The projection on the sphere of ``EARTH_RADIUS``."""
    if index == FRANZ_MAYR:
        return mayr_crs(central_meridian)
    return QgsCoordinateReferenceSystem.fromProj(
        f"+proj={_ENTRIES[index][0]} +lon_0={central_meridian!r} +R={EARTH_RADIUS} +units=m"
    )


def world_projection(index: int) -> WorldProjection:
    """Call it in the thread that uses the result."""
    item = _ENTRIES[index][1]
    if not isinstance(item, str):
        return item
    sphere = QgsCoordinateReferenceSystem.fromProj(f"+proj=longlat +R={EARTH_RADIUS}")
    transform = Transform(sphere, world_crs(index), QgsCoordinateTransformContext())

    def forward(longitude: Array, latitude: Array) -> tuple[Array, Array]:
        longitude, latitude = floats(longitude, latitude)
        x, y = transform(np.abs(longitude), np.abs(latitude))
        return np.copysign(x / EARTH_RADIUS, longitude), np.copysign(y / EARTH_RADIUS, latitude)

    # PROJ interpolates Robinson's table in single precision, and iterates to 1e-7 for others.
    return WorldProjection(item, forward, precision=2e-5 if item == "Robinson" else 1e-7)
