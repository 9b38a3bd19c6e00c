"""Uniform flow, critical flow and specific energy in channels and part-full conduits.

Arguments broadcast against each other. `flow` is in m³/s, `depth` in m, `slope` in m/m and positive
downhill, and `roughness` is Manning's n.
"""

import numpy as np

from hidronorma.arrays import Floats, Mask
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

# Depth over diameter at which A·R^(2/3) peaks: the root of 3θ - 5θ·cos θ + 2·sin θ = 0.
_CIRCLE_BEST_FILLING = 0.9381812161606071


def conveyance(sections: Sections, depth: Values, roughness: Values) -> Floats:
    """A·R^(2/3)/n, m³/s: the flow on a unit slope."""
    n = np.where(floats(roughness) > 0, roughness, np.nan)
    return floats(sections.area(depth) * sections.hydraulic_radius(depth) ** (2 / 3) / n)


def manning_flow(sections: Sections, depth: Values, slope: Values, roughness: Values) -> Floats:
    """Uniform flow at `depth`; with the depth available, the capacity of an open channel.

    A flat or adverse bed carries no uniform flow and gives zero.
    """
    return floats(conveyance(sections, depth, roughness) * np.sqrt(np.maximum(slope, 0.0)))


def full_capacity(sections: Sections, slope: Values, roughness: Values) -> Floats:
    """Uniform flow of a closed section running just full; NaN for an open one."""
    return manning_flow(sections, sections.height, slope, roughness)


def greatest_capacity(sections: Sections, slope: Values, roughness: Values) -> Floats:
    """The most a closed section carries with a free surface (a circle: 1.076 of full); NaN if open."""
    return manning_flow(sections, _best_depth(sections), slope, roughness)


def normal_depth(sections: Sections, flow: Values, slope: Values, roughness: Values) -> Depth:
    """Depth of uniform flow, with status MISSING, INVALID, FLAT, ADVERSE or SURCHARGED where none exists.

    Between its full and greatest capacity a closed section has two depths and this is the lower one.
    So SOLVED does not mean within `full_capacity`: only flows over the greatest are SURCHARGED.
    """
    q, s, n = floats(flow), floats(slope), floats(roughness)
    status = diagnose(
        (~sections.known | np.isnan(q) | np.isnan(s) | np.isnan(n), Status.MISSING),
        ((q < 0) | (n <= 0) | np.isinf(q) | np.isinf(s) | np.isinf(n), Status.INVALID),
        (s == 0, Status.FLAT),
        (s < 0, Status.ADVERSE),
        (q > greatest_capacity(sections, s, n) * (1 + ROUNDING), Status.SURCHARGED),
    )
    depth = find_depth(lambda y: manning_flow(sections, y, s, n) > q, 0.0, _best_depth(sections))
    return where_solved(np.where(q == 0, 0.0, depth), status)


def velocity(sections: Sections, flow: Values, depth: Values) -> Floats:
    """Mean velocity, m/s; zero in a dry section with no flow."""
    q, area = floats(flow), sections.area(depth)
    return q / np.where(area == 0, np.where(q == 0, 1.0, np.nan), area)


def friction_slope(sections: Sections, flow: Values, depth: Values, roughness: Values) -> Floats:
    """Manning's energy slope, (v·n)²/R^(4/3)."""
    carried = conveyance(sections, depth, roughness)
    return (floats(flow) / np.where(carried > 0, carried, np.nan)) ** 2


def froude_number(sections: Sections, flow: Values, depth: Values, gravity: float = GRAVITY) -> Floats:
    """v/√(g·A/B); zero with no flow, and NaN in a full section, which has no free surface."""
    area = sections.area(depth)
    top = np.where(floats(depth) >= sections.height, np.nan, sections.top_width(depth))
    speed = np.abs(velocity(sections, flow, depth))
    return floats(speed * np.sqrt(top / (gravity * np.where(area == 0, 1.0, area))))


def critical_depth(sections: Sections, flow: Values, gravity: Values = GRAVITY) -> Depth:
    """Depth at which Q²/g = A³/B. SURCHARGED where that is above the roof of a closed rectangle."""
    q = floats(flow)

    def subcritical(y: Floats) -> Mask:
        return gravity * sections.area(y) ** 3 > q**2 * sections.top_width(y)

    roof = np.where(sections.closed & ~sections.circular, sections.height, np.nan)
    status = diagnose(
        (~sections.known | np.isnan(q), Status.MISSING),
        ((q < 0) | np.isinf(q), Status.INVALID),
        (q**2 > gravity * sections.width**2 * roof**3 * (1 + ROUNDING), Status.SURCHARGED),
    )
    with np.errstate(invalid="ignore"):
        depth = find_depth(subcritical, 0.0, sections.height)
    return where_solved(np.where(q == 0, 0.0, depth), status)


def critical_slope(sections: Sections, flow: Values, roughness: Values, gravity: float = GRAVITY) -> Floats:
    """The bed slope whose normal depth is critical; NaN with no flow or no critical depth."""
    return friction_slope(sections, flow, critical_depth(sections, flow, gravity).depth, roughness)


def specific_energy(sections: Sections, flow: Values, depth: Values, gravity: float = GRAVITY) -> Floats:
    """Depth plus velocity head, m."""
    return floats(depth) + velocity(sections, flow, depth) ** 2 / (2 * gravity)


def depth_for_energy(
    sections: Sections, flow: Values, energy: Values, *, supercritical: bool, gravity: float = GRAVITY
) -> Depth:
    """The supercritical or subcritical depth that has the specific `energy`.

    CHOKED where the energy is under the least that passes the flow, and SURCHARGED where the depth
    would be above the roof of a closed section.
    """
    q, e = floats(flow), floats(energy)
    critical = critical_depth(sections, q, gravity)
    # A closed rectangle whose critical depth is above its roof is supercritical all the way up.
    turn = np.where(critical.status == Status.SURCHARGED, sections.height, critical.depth)

    def energy_at(y: Floats) -> Floats:
        return specific_energy(sections, q, y, gravity)

    short = e < energy_at(turn) * (1 - ROUNDING)
    if supercritical:
        depth = np.where(q == 0, 0.0, find_depth(lambda y: energy_at(y) < e, 0.0, turn))
        fills = np.zeros_like(short)
    else:
        depth = find_depth(lambda y: energy_at(y) > e, turn, sections.height)
        fills = (e > energy_at(sections.height) * (1 + ROUNDING)) | (critical.status == Status.SURCHARGED)
    status = diagnose(
        ((critical.status == Status.MISSING) | np.isnan(e), Status.MISSING),
        ((critical.status == Status.INVALID) | np.isinf(e), Status.INVALID),
        (short, Status.CHOKED),
        (fills, Status.SURCHARGED),
    )
    return where_solved(depth, status)


def _best_depth(sections: Sections) -> Floats:
    """Depth of greatest conveyance: for a closed rectangle, just before the roof gets wet."""
    return sections.height * np.where(sections.circular, _CIRCLE_BEST_FILLING, 1 - 1e-12)
