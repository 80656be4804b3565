"""The array types that the package passes around."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

__all__ = ["Array", "ArrayLike", "floats"]

Array = NDArray[Any]


def floats(*values: ArrayLike) -> list[Array]:
    """The values as float64 arrays of one shape."""
    return list(np.broadcast_arrays(*(np.asarray(value, dtype=float) for value in values)))
