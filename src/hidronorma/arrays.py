"""The array types that every layer shares."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]
Mask = NDArray[np.bool_]
Objects = NDArray[Any]

_BOOL = np.dtype(bool)


def some(rows: Mask) -> bool:
    """`rows.any()` in a tenth of the time, which counts on short columns. A true row is a byte that is 1."""
    return 1 in rows.tobytes() if rows.dtype == _BOOL else bool(rows.any())


def every(rows: Mask) -> bool:
    """`rows.all()`, likewise."""
    return 0 not in rows.tobytes() if rows.dtype == _BOOL else bool(rows.all())


def filled(size: int, value: object, dtype: type = float) -> NDArray[Any]:
    """`np.full`, without its conversions."""
    array: NDArray[Any] = np.empty(size, dtype)
    array.fill(value)
    return array
