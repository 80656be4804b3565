"""Prints algorithms/crs/mayr_coefficients.py, from 40-digit arithmetic. Needs mpmath."""

from __future__ import annotations

from typing import Any, Callable

import mpmath as mp


def mayr_y(theta: Any) -> Any:
    return mp.sqrt(2) * (2 * mp.ellipe(theta, 0.5) - mp.ellipf(theta, 0.5))


def psi(theta: Any) -> Any:
    target = mp.pi * (1 - mayr_y(theta) / mayr_y(mp.pi / 2))
    root = mp.findroot(lambda u: u - mp.sin(u) - target, mp.cbrt(6 * target))
    return (mp.pi - root) / 2


def authalic(latitude: Any) -> Any:
    flattening = 1 / mp.mpf("298.257223563")
    e = mp.sqrt(flattening * (2 - flattening))

    def zone(sine: Any) -> Any:
        return sine / (1 - (e * sine) ** 2) + mp.atanh(e * sine) / e

    return mp.asin(zone(mp.sin(latitude)) / zone(1))


def fit(points: list[tuple[Any, Any]]) -> tuple[float, ...]:
    """The coefficients of the odd polynomial through the points and the pole."""
    points = [*points, (mp.pi / 2, mp.pi / 2)]
    matrix = mp.matrix([[x ** (2 * k + 1) for k in range(len(points))] for x, _ in points])
    return tuple(float(value) for value in mp.lu_solve(matrix, [y for _, y in points]))


def both_ways(function: Callable[[Any], Any], terms: int) -> list[tuple[float, ...]]:
    nodes = [mp.pi / 2 * mp.sin(mp.pi / 2 * k / terms) for k in range(1, terms)]
    points = [(node, function(node)) for node in nodes]
    return [fit(points), fit([(y, x) for x, y in points])]


def module_text() -> str:
    with mp.workdps(40):
        names = ("TO_PSI", "FROM_PSI", "TO_AUTHALIC", "FROM_AUTHALIC")
        tables = zip(names, both_ways(psi, 16) + both_ways(authalic, 12))
        lines = [
            '"""For the Franz Mayr CRS; written by scripts/generate/mayr_coefficients.py."""',
            "",
            f"POLE_Y = {float(mayr_y(mp.pi / 2))!r}",
        ]
    for name, values in tables:
        lines += [f"{name} = (", *(f"    {value!r}," for value in values), ")"]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    print(module_text(), end="")
