"""What the free-surface calculations share: gravity, the reasons for no answer, and a depth finder."""

from collections.abc import Callable
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from hidronorma.arrays import Floats, Ints, Mask

Values = Floats | float
"""An array with one value per element, or one value for all of them."""

GRAVITY = 9.80665
"""Standard gravity, m/s². A norm that prescribes another passes it as `gravity`."""

SHALLOWEST = 1e-12
DEEPEST = 1e6
"""Depths are sought between these two, in m."""

ROUNDING = 1e-9
"""Relative slack that keeps a value exactly on a physical limit from falling off it."""


class Status(IntEnum):
    """Why a result is NaN. An array of statuses holds these as integers."""

    SOLVED = 0
    MISSING = 1  # An input is NaN, or the section is not known.
    INVALID = 2  # An input makes no sense: a negative flow, zero roughness, a curve out of order.
    FLAT = 3  # No uniform flow on a level bed.
    ADVERSE = 4  # No uniform flow on a rising bed.
    SURCHARGED = 5  # The water does not fit in the closed section with a free surface.
    CHOKED = 6  # Too little energy to pass the flow in the regime asked for.
    WRONG_REGIME = 7  # The given depth is on the other side of critical.
    ABOVE_CURVE = 8  # The pool rose past the top of the elevation-capacity curve.
    ABOVE_RATING = 9  # The pool rose past the top of the outflow rating.
    BELOW_CURVE = 10  # The pool is under the lowest level that the curve and the rating describe.
    OVERDRAWN = 11  # Demand exceeds inflow over the cycle, so no storage is enough.


class Depth(NamedTuple):
    """Depths in m, NaN wherever `status` is not `Status.SOLVED`."""

    depth: Floats
    status: Ints


def floats(values: Values) -> Floats:
    """`values` as an array."""
    return np.asarray(values, dtype=np.float64)


def diagnose(*cases: tuple[Mask, Status]) -> Ints:
    """The status of the first case that holds for each element, else `Status.SOLVED`."""
    masks = np.broadcast_arrays(*(mask for mask, _ in cases))
    return np.select(masks, [int(status) for _, status in cases], int(Status.SOLVED)).astype(np.intp)


def where_solved(depth: Floats, status: Ints) -> Depth:
    """Pair depths with their status, blanking those that were not solved."""
    return Depth(np.where(status == Status.SOLVED, depth, np.nan), status)


def find_depth(too_deep: Callable[[Floats], Mask], low: Values, high: Values) -> Floats:
    """The depth between `low` and `high` at which `too_deep` turns true, for all elements at once.

    Bisects the logarithm, so that a trickle is found to as many digits as a river.
    """
    low, high = np.maximum(low, SHALLOWEST), np.minimum(high, DEEPEST)
    for _ in range(56):
        middle = np.sqrt(low * high)
        above = too_deep(middle)
        low, high = np.where(above, low, middle), np.where(above, middle, high)
    return floats(low)
