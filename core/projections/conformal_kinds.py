"""The conformal maps by number, as the ``KIND`` parameter names them."""

from __future__ import annotations

from enum import IntEnum

from ..ellipsoid import Ellipsoid
from ..errors import Message
from .conformal import ConformalMap
from .gauss_krueger import GaussKrueger
from .hunger import Hunger
from .lagrange import Lagrange
from .oblique_conic import ObliqueConic
from .oblique_mercator import ObliqueMercator
from .roussilhe import Roussilhe


class ConformalKind(IntEnum):
    OBLIQUE_CONIC = 0
    LAGRANGE = 1
    OBLIQUE_MERCATOR = 2
    ROUSSILHE = 3
    HUNGER = 4
    GAUSS_KRUEGER = 5

    @property
    def title(self) -> Message:
        """The name: ``str`` gives it in English."""
        return (
            Message("Oblique conformal conic"),
            Message("Lagrange"),
            Message("Oblique Mercator"),
            Message("Roussilhe"),
            Message("Hunger"),
            Message("Gauss-Krueger"),
        )[self]

    @property
    def uses_vertex(self) -> bool:
        return self in (ConformalKind.OBLIQUE_CONIC, ConformalKind.OBLIQUE_MERCATOR)

    def build(
        self,
        ellipsoid: Ellipsoid,
        origin_lon: float,
        origin_lat: float,
        vertex: tuple[float, float] | None = None,
    ) -> ConformalMap:
        """The map about an origin. Radians; ``vertex`` is a longitude and a latitude."""
        maps = ObliqueConic, Lagrange, ObliqueMercator, Roussilhe, Hunger, GaussKrueger
        extra = [vertex] if self.uses_vertex else []
        return maps[self](ellipsoid, origin_lon, origin_lat, *extra)
