"""Awkward coasts against brute force. It needs no QGIS, and fails if any case does.

``python benchmarks/boundaries_fuzz.py [CASES [FIRST_SEED [KIND]]]`` prints a line for each batch.
The kind is a function of ``boundary_fuzz``: ``batch(seed).only([case])`` makes a case again.
"""

from __future__ import annotations

import sys
from typing import Any

import numpy as np

import harness

sys.path.append(str(harness.ROOT / "tests"))
harness.register_package()


def try_batch(kind: str, seed: int) -> tuple[int, list[int], list[int]]:
    """How many cases the batch has, those that are refused, and those with a wrong line."""
    import boundary_fuzz  # type: ignore[import-not-found]

    from harita.core.errors import HaritaError

    cases = getattr(boundary_fuzz, kind)(seed)
    refused: list[int] = []
    while True:
        rest = np.setdiff1d(np.arange(len(cases.rows)), refused)
        try:
            wrong, _ = boundary_fuzz.wrong_cases(cases.only(rest))
            return len(cases.rows), refused, rest[wrong].tolist()
        except HaritaError as error:
            refused.append(
                int(rest[cases.only(rest).case_at(error.values["lon"], error.values["lat"])])
            )


def main(wanted: int = 100_000, seed: int = 0, kind: str = "batch") -> int:
    totals = np.zeros(3, np.int64)
    while totals[0] < wanted:
        count, refused, wrong = try_batch(kind, seed)
        totals += count, len(refused), len(wrong)
        print(f"Seed {seed}: refused {refused}, wrong {wrong}; in all {totals}", flush=True)
        seed += 1
    harness.print_table(["Cases", "Refused", "Wrong"], [totals.tolist()])
    return int(totals[1:].any())


if __name__ == "__main__":
    arguments: list[Any] = [int(word) if word.isdigit() else word for word in sys.argv[1:]]
    sys.exit(main(*arguments))
