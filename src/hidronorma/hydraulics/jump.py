"""The hydraulic jump on a level floor, and the free jet that leaves a ski jump. Arguments broadcast."""

from typing import NamedTuple

import numpy as np

from hidronorma.arrays import Floats, Ints
from hidronorma.hydraulics.open_channel import critical_depth, specific_energy, velocity
from hidronorma.hydraulics.sections import Sections
from hidronorma.hydraulics.solving import (
    GRAVITY,
    ROUNDING,
    Depth,
    Status,
    Values,
    diagnose,
    find_depth,
    floats,
    where_solved,
)


class Jump(NamedTuple):
    """Depth after a jump and head lost in it, in m; NaN wherever `status` is not SOLVED."""

    depth: Floats
    energy_lost: Floats
    status: Ints


class Jet(NamedTuple):
    """A jet without air resistance. All but `rise` are NaN if it never gets to the landing level."""

    reach: Floats  # Horizontal distance from the lip to the landing, m.
    rise: Floats  # Highest point over the lip, m.
    landing_speed: Floats  # m/s.
    landing_angle: Floats  # Below the horizontal, rad.


def momentum_function(sections: Sections, flow: Values, depth: Values, gravity: float = GRAVITY) -> Floats:
    """Q²/(g·A) + A·ȳ, m³: the same on both sides of a jump."""
    return floats(flow) * velocity(sections, flow, depth) / gravity + sections.first_moment(depth)


def conjugate_depth(sections: Sections, flow: Values, depth: Values, gravity: float = GRAVITY) -> Depth:
    """The depth on the other side of critical with the same momentum, from either side.

    SURCHARGED where either depth is above the roof of a closed section.
    """
    q, y = floats(flow), floats(depth)
    critical = critical_depth(sections, q, gravity)

    def momentum(at: Floats) -> Floats:
        return momentum_function(sections, q, at, gravity)

    target, rises = momentum(y), y < critical.depth
    other = find_depth(
        lambda at: (momentum(at) > target) == rises,
        np.where(rises, critical.depth, 0.0),
        np.where(rises, sections.height, critical.depth),
    )
    fills = (y > sections.height) | (rises & (target > momentum(sections.height) * (1 + ROUNDING)))
    status = diagnose(
        ((critical.status == Status.MISSING) | np.isnan(y), Status.MISSING),
        ((q <= 0) | (y <= 0) | np.isinf(q) | np.isinf(y), Status.INVALID),
        (fills | (critical.status == Status.SURCHARGED), Status.SURCHARGED),
    )
    return where_solved(other, status)


def hydraulic_jump(sections: Sections, flow: Values, entry_depth: Values, gravity: float = GRAVITY) -> Jump:
    """The jump from `entry_depth`. WRONG_REGIME where the entry is subcritical, so that none forms."""
    after, status = conjugate_depth(sections, flow, entry_depth, gravity)
    subcritical = floats(entry_depth) > critical_depth(sections, flow, gravity).depth * (1 + ROUNDING)
    after, status = where_solved(
        after, np.where((status == Status.SOLVED) & subcritical, int(Status.WRONG_REGIME), status)
    )
    before = specific_energy(sections, flow, entry_depth, gravity)
    return Jump(after, np.maximum(before - specific_energy(sections, flow, after, gravity), 0.0), status)


def jet_height(distance: Values, speed: Values, angle: Values, gravity: float = GRAVITY) -> Floats:
    """Height of a jet over its lip at a horizontal `distance`; `angle` in rad, positive upwards."""
    x, across = floats(distance), floats(speed) * np.cos(angle)
    return floats(x * np.tan(angle) - gravity / 2 * (x / np.where(across > 0, across, np.nan)) ** 2)


def free_jet(speed: Values, angle: Values, drop: Values, gravity: float = GRAVITY) -> Jet:
    """Where a jet lands, `drop` m below its lip; `angle` in rad, positive upwards."""
    v = np.where(floats(speed) >= 0, speed, np.nan)
    across, up = v * np.cos(angle), v * np.sin(angle)
    square = up**2 + 2 * gravity * floats(drop)
    down = np.sqrt(np.where(square >= 0, square, np.nan))
    down = np.where(up + down >= 0, down, np.nan)
    return Jet(
        reach=across * (up + down) / gravity,
        rise=np.maximum(up, 0.0) ** 2 / (2 * gravity),
        landing_speed=np.hypot(across, down),
        landing_angle=np.arctan2(down, across),
    )
