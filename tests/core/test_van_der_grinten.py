"""Van der Grinten's projection, against Snyder's "Map projections: a working manual"."""

import math
from decimal import Decimal, localcontext

import numpy as np
import pytest

from harita.core.projections.van_der_grinten import forward, inverse


def textbook(longitude, latitude):
    """Snyder's equations for the north-east quarter, with digits enough to survive the axes."""
    with localcontext() as context:
        context.prec = 200
        u, sine = Decimal(longitude) / 180, Decimal(latitude) / 90
        cosine = (1 - sine * sine).sqrt()
        a, g = (1 / u - u) / 2, cosine / (sine + cosine - 1)
        p, q = g * (2 / sine - 1), a * a + g
        both = p * p + a * a
        x = a * (g - p * p) + (a * a * (g - p * p) ** 2 - both * (g * g - p * p)).sqrt()
        y = p * q - a * ((a * a + 1) * both - q * q).sqrt()
        return math.pi * float(x / both), math.pi * float(y / both)


def hard_places():
    """Anywhere, and at every distance from both axes, the outline and the pole."""
    random = np.random.default_rng(1)
    near = 10 ** random.uniform(-12, 0, (2, 300))
    share = np.concatenate([near, 1 - near, random.uniform(0, 1, (2, 300))], axis=1)
    return 180 * random.permutation(share[0]), 90 * share[1]


def test_snyders_example():
    x, y = forward(np.array([-75.0]), np.array([-50.0]))
    assert [x[0], y[0]] == pytest.approx([-1.1954154, -0.9960733], abs=1e-7)


def test_every_digit_holds_beside_the_axes_and_the_outline():
    places = hard_places()
    expected = np.transpose([textbook(*place) for place in zip(*places)])
    assert np.abs(forward(*places) - expected).max() < 1e-14


def test_the_inverse_returns_to_a_micrometre():
    longitude, latitude = hard_places()
    east, north = inverse(*forward(-longitude, -latitude))
    errors = np.hypot((east + longitude) * np.cos(np.radians(latitude)), north + latitude)
    assert errors.max() < 1e-6 / 111e3


def test_the_centre_the_poles_and_what_lies_outside():
    x, y = forward(np.array([0.0, 180, 0, -180]), np.array([0.0, 0, 90, -90]))
    assert np.array([x, y]) == pytest.approx(math.pi * np.array([[0, 1, 0, 0], [0, 0, 1, -1]]))
    assert np.array(inverse(x, y)) == pytest.approx(np.array([[0, 180, 0, 0], [0, 0, 90, -90]]))
    assert np.isnan(inverse(np.array([2.3, 0, np.nan]), np.array([2.3, 3.15, 0]))).all()
