"""The array types that the package passes around."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

__all__ = ["Array", "ArrayLike", "floats"]

if TYPE_CHECKING:
    Array = np.ndarray[Any, np.dtype[Any]]
else:
    # Before numpy 1.22, an array type takes no subscript.
    Array = np.ndarray


def floats(*values: ArrayLike) -> list[Array]:
    """The values as float64 arrays of one shape."""
    return list(np.broadcast_arrays(*(np.asarray(value, dtype=float) for value in values)))
