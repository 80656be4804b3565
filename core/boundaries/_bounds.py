"""Quick distances with bounds on their errors, and the proof that a site is nowhere nearest.

No result is computed from an estimate: estimates only spare exact geodesics. The bounds compare
the ellipsoid with a sphere. Its Gaussian curvature is at most 1/b², for the semiminor axis b, and
θ is a distance divided by b. A bound that is too loose costs time, and one too tight loses a
stretch of the line. tests/core/test_bounds.py checks that each holds, and fails once it is tighter.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .._degrees import turn
from ..arrays import Array
from ..ellipsoid import Ellipsoid
from ._distances import NOISE, Distances, Sites
from ._groups import Table
from ._plane import Frames, cross, dot, dot3, unit

# Chosen: the angles to which the other constants hold.
#: The distance from a point is convex up to π/2, where that from a geodesic stops being smooth.
#: Gradients are trusted to here: beyond 4000 nautical miles (1.16), with tangents still small.
CONVEX = 1.3
#: Toward the antipode a chord hardly changes with the arc, which is then only known to be over
#: this. Any angle would do that is beyond ``CONVEX`` and at which ``ARC_ERROR`` still holds.
FAR = 2.0

# Derived, for an offset r from a point at the distance d.
#: The second derivative of the distance from a geodesic is at least -tan θ / b. As tan θ / θ rises,
#: the distance falls below its tangent by at most this times d r² / b².
FALL = np.tan(CONVEX) / CONVEX / 2
#: The second derivative of the distance from a point is cot θ / b at most, and so at most 1 / d.
#: The distance rises above its tangent by at most this times r² / d.
RISE = 0.5
#: Two points h apart are seen under an angle of at most h / (b sin θ). As sin θ / θ falls, that is
#: at most h / d divided by this.
NARROWING = np.sin(CONVEX) / CONVEX
#: ``Distances.outside`` is too large by at most this many e² of itself. It takes a strip to narrow
#: by cos θ on the mean sphere; b is e²/3 less than that radius, which takes θ tan θ / 3 = 1.56 off.
DOMAIN_EXCESS = 1.6

# Derived in form. Their coefficients are measured against exact geodesics, as the tests do.
#: A chord leaves in the direction of a normal section. That turns from the geodesic's in proportion
#: to the flattening and to the area between them, so by a multiple of e² θ². The multiple is
#: greatest for a side seen from ``CONVEX``, where it is 0.76.
DRIFT = 0.8
#: The arc over a chord exceeds it by d θ² / 24. Its curvature is taken at the chord's middle, which
#: errs by a multiple of e² θ². So the arc errs by a multiple of e² d θ⁴, which is 0.0084 at FAR.
ARC_ERROR = 0.01
#: ``predict`` and the conics leave out the third order, (r + d) r² / b², and the ellipsoid's part
#: of the curvature, e² (r + d) d r / b². Both grow with the secant of θ. Their coefficient is under
#: 0.1 in ``predict``. The rest is room for the conics, which square distances.
MODEL_ERROR = 0.25


def arcs_over(ellipsoid: Ellipsoid, chord: Array, height: Array) -> tuple[Array, Array, Array]:
    """The geodesic distances over Earth-centred chords, their errors, and their curvatures.

    ``height`` is that of each chord's middle above the equator's plane.
    """
    squared, minor = ellipsoid.eccentricity_squared, ellipsoid.semiminor_axis
    second = squared / (1 - squared)
    square = dot3(chord, chord) + 1e-300
    # Euler's curvature of the normal section, from the ellipsoid's implicit equation.
    curvature = (1 + second * chord[:, 2] ** 2 / square) / ellipsoid.semimajor_axis
    curvature /= np.sqrt(1 + second * (height / minor) ** 2)
    angle = 2 * np.arcsin(np.minimum(np.sqrt(square) * curvature / 2, 1))
    length = angle / curvature
    error = ARC_ERROR * squared * length * (angle * angle) ** 2 + NOISE / 2
    return length, np.where(angle < FAR, error, (np.pi - FAR) * minor), curvature


def arc_range(ellipsoid: Ellipsoid, square: Array) -> tuple[Array, Array]:
    """Cruder and quicker: the least and greatest geodesics over chords, from their squares.

    A geodesic's curvature k is between b / a² and a / b². The arc over a chord c is c (1 + x² / 24)
    for x = c k, and further positive terms, which add up to less than c x⁴ / 24.
    """
    major, minor = ellipsoid.semimajor_axis, ellipsoid.semiminor_axis
    chord, most = np.sqrt(square), square * (major / minor**2) ** 2
    low = chord * (1 + square * ((minor / major**2) ** 2 / 24))
    return low - NOISE, chord * (1 + most * (1 + most) / 24) + NOISE


def estimate_points(ellipsoid: Ellipsoid, origin: Array, points: Frames) -> Distances:
    """From Earth-centred points of the ellipsoid, whose domain is everywhere."""
    chord = points.position - origin
    length, error, _ = arcs_over(ellipsoid, chord, origin[:, 2] + chord[:, 2] / 2)
    zero, drift = np.zeros(len(length)), _drift(ellipsoid, length) + NOISE / (length + NOISE)
    return Distances(length, unit(points.flatten(chord)), zero, zero, error, drift)


def estimate(sites: Sites, site: Array, points: Frames) -> Distances:
    """``Sites.measure`` on the sphere that fits between each site's middle and its point."""
    ellipsoid, side = sites.ellipsoid, sites.is_side[site]
    middle, left = sites.middle.take(site, axis=0), sites.left.take(site, axis=0)
    chord = points.position - middle
    length, error, curvature = arcs_over(ellipsoid, chord, middle[:, 2] + chord[:, 2] / 2)
    forward, across = dot3(chord, sites.ahead.take(site, axis=0)), dot3(chord, left)
    depth = 1 / curvature - curvature * dot3(chord, chord) / 2
    angle = np.arctan2(np.where(side, forward, -across), np.where(side, depth, forward))
    half = side * sites.extent[site] / 2
    along = np.where(side, half + angle / curvature, np.degrees(angle))
    drift = _drift(ellipsoid, length) + ~side * NOISE / (length + NOISE)
    # A far side is only known by its middle.
    near = side & (length < CONVEX * ellipsoid.semiminor_axis)
    # Only the chord's bearing is used: its dip differs from that on the sphere.
    sine = np.sin(length * curvature) * across / np.sqrt(across**2 + forward**2 + 1e-300)
    distance = np.where(near, np.arcsin(np.clip(sine, -1, 1)) / curvature, length)
    error += np.where(near, drift * np.abs(along - half), half)
    away = unit(points.flatten(np.where(side[:, None], left, chord)))
    return Distances(distance, away, along, sites.outside(site, distance, along), error, drift)


def _drift(ellipsoid: Ellipsoid, length: Array) -> Array:
    angle = length / ellipsoid.semiminor_axis
    return np.where(angle < CONVEX, DRIFT * ellipsoid.eccentricity_squared * angle * angle, np.pi)


def domain_error(sites: Sites, site: Array, seen: Distances) -> Array:
    """Metres by which an estimate's ``outside`` can differ from the exact one."""
    aside = sites.is_side[site] * np.abs(seen.along - sites.extent[site] / 2)
    return seen.error + seen.drift * (np.abs(seen.distance) + aside)


def predict(sites: Sites, site: Array, seen: Distances, offset: Array) -> Distances:
    """The distances a short way from where they are known; in a plane, this would be exact."""
    side, arc = sites.is_side[site], seen.distance / sites.earth_radius
    out, aside = seen.distance + dot(seen.away, offset), cross(seen.away, offset)
    curvature, product = sites.bending(site, seen.distance)
    radial = np.sqrt(np.maximum(out * out + product * aside * aside, 0))
    distance = np.where(side, out + curvature * aside * aside / 2, radial)
    swept = np.degrees(np.arctan2(aside / np.sinc(arc / np.pi), out))
    along = np.where(side, seen.along + aside / np.cos(arc), turn(seen.along + swept))
    away = np.where(side, seen.away, seen.away * unit(out + 1j * product * aside))
    outside = sites.outside(site, distance, along)
    return Distances(distance, away, along, outside, seen.error, seen.drift)


def model_error(ellipsoid: Ellipsoid, distance: Array, offset: Array) -> Array:
    """Metres by which ``predict`` can err, from exact distances, over an offset of this length."""
    minor, distance = ellipsoid.semiminor_axis, np.abs(distance)
    total = distance + offset
    secant = 1 / np.cos(np.minimum(total / minor, CONVEX))
    share = (offset + ellipsoid.eccentricity_squared * distance) * total / minor**2
    return MODEL_ERROR * offset * share * secant


def gradient_turn(sites: Sites, site: Array, seen: Distances, radius: Array, step: Array) -> Array:
    """How much the gradient of ``predict`` can differ, within a step, from the one that it gives.

    A point's turns by step / d, as for ``RISE``. What the Earth's curvature adds over a disc of
    this radius is at most as for ``FALL``.
    """
    room = np.where(sites.is_side[site], np.inf, np.maximum(seen.distance - step, step / 2))
    return step / room + np.tan(CONVEX) * radius / sites.ellipsoid.semiminor_axis


@dataclass
class Brackets(Table):
    """What is certain of a site's distance over a disc. All but ``weight`` are unweighted."""

    weight: Array
    #: At the centre, the site is at least ``low`` away, and some of its coast at most ``high``.
    low: Array
    high: Array
    #: Where it is ``smooth``, it follows this gradient but for ``fall`` and ``rise`` metres.
    away: Array
    smooth: Array
    fall: Array
    rise: Array
    #: Whether it is a single point, and how far that can be from where the estimate has it.
    is_point: Array
    stray: Array
    #: Whether the disc is clear of its domain.
    is_clear: Array


def brackets(
    ellipsoid: Ellipsoid, seen: Distances, radius: Array, weight: Array, side: Array, stray: Array
) -> Brackets:
    """For discs of this radius. ``stray`` is the ``domain_error``."""
    minor = ellipsoid.semiminor_axis
    furthest = np.abs(seen.distance) + seen.error + radius
    smooth = furthest < CONVEX * minor
    margin = (1 + DOMAIN_EXCESS * ellipsoid.eccentricity_squared) * radius + stray
    # A side is as near as its geodesic only if the foot lies on it. While the foot stays on it,
    # the distance is concave; otherwise it is at most that from a foot that is held still.
    high = np.where(side & (seen.outside + stray > 0), np.inf, seen.distance + seen.error)
    bulge = np.where(side & (seen.outside < -margin), 0, RISE / (high + 1e-30))
    return Brackets(
        weight,
        seen.distance - seen.error,
        high,
        seen.away,
        smooth,
        radius * (seen.drift + side * (FALL / minor**2) * furthest * radius),
        radius * (seen.drift + bulge * radius),
        ~side,
        stray,
        smooth & (seen.outside > margin + NOISE),
    )


def lead(own: Brackets, rival: Brackets, radius: Array) -> Array:
    """The most by which a site can be nearer than its rival anywhere in a disc, with weights.

    If that is negative, the site is nowhere nearest.
    """
    one, other = 1 / own.weight, 1 / rival.weight
    smooth = own.smooth & rival.smooth
    # A distance changes by a metre for each metre at most, and less where gradients agree.
    steepest = radius * (one + other)
    linear = np.abs(own.away * one - rival.away * other) * radius
    change = np.minimum(linear + own.fall * one + rival.rise * other, steepest)
    change = np.where(smooth, change, steepest)
    # Two points close together have nearly the same gradient all over the disc. Their distance
    # in the tangent plane is no less than the true one.
    apart = np.abs(own.low * own.away - rival.low * rival.away) + 2 * (own.stray + rival.stray)
    room = NARROWING * (rival.low - radius - apart)
    alike = np.flatnonzero(smooth & own.is_point & rival.is_point & (one == other) & (room > apart))
    change[alike] = np.minimum(change[alike], (radius * apart * one)[alike] / room[alike])
    return rival.high * other - own.low * one + change
