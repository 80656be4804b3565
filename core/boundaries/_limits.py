"""Checks of the distances that callers ask for."""

from __future__ import annotations

from ..errors import HaritaError
from .coasts import MAX_DISTANCE, MAX_HALF_EFFECT_DISTANCE, MIN_DISTANCE, TOLERANCE_LIMITS, Coasts


def check_limits(coasts: Coasts, distance: float, tolerance: float) -> None:
    if not MIN_DISTANCE <= distance <= MAX_DISTANCE:
        raise HaritaError(
            "The distance must be between 1 and {limit:.0f} m, not {value:g}.",
            limit=MAX_DISTANCE,
            value=distance,
        )
    if not TOLERANCE_LIMITS[0] <= tolerance <= TOLERANCE_LIMITS[1]:
        raise HaritaError(
            "The tolerance must be between {least:g} and {most:g} m, not {value:g}.",
            least=TOLERANCE_LIMITS[0],
            most=TOLERANCE_LIMITS[1],
            value=tolerance,
        )
    if (coasts.effect == 0.5).any() and distance > MAX_HALF_EFFECT_DISTANCE:
        raise HaritaError(
            "With half effect, the greatest distance is limited to {limit:g} nautical miles.",
            limit=MAX_HALF_EFFECT_DISTANCE / 1852,
        )
