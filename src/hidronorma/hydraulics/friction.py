"""Velocity and head loss in full circular pipes.

Arguments are SI numbers or arrays that broadcast together. Velocities and losses take the sign of the flow.
NaN in gives NaN out, as does a diameter that is not positive, and nothing warns.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from hidronorma.arrays import Floats

Values = Floats | float
FactorLaw = Callable[[Floats, Floats], Floats]
"""Darcy's f in turbulent flow, from the Reynolds number and the relative roughness."""

GRAVITY = 9.80665
"""Standard gravity, m/s². Pass a norm's own figure where it has one."""
WATER_VISCOSITY = 1.004e-6
"""Kinematic viscosity of water at 20 °C, m²/s."""
LAMINAR_LIMIT = 2000.0
TURBULENT_LIMIT = 4000.0


def _floats(values: Values) -> Floats:
    return np.asarray(values, dtype=np.float64)


def _positive(values: Values) -> Floats:
    return np.where(_floats(values) > 0, values, np.nan)


def area(diameter: Values) -> Floats:
    """Cross-section, m²."""
    return _floats(np.pi / 4 * _positive(diameter) ** 2)


def velocity(flow: Values, diameter: Values) -> Floats:
    """Mean velocity, m/s."""
    return _floats(flow / area(diameter))


def reynolds(flow: Values, diameter: Values, viscosity: Values = WATER_VISCOSITY) -> Floats:
    """Reynolds number, never negative."""
    return _floats(np.abs(velocity(flow, diameter)) * diameter / _positive(viscosity))


def manning_loss(flow: Values, length: Values, diameter: Values, n: Values, constant: Values) -> Floats:
    """`constant · n² · L · Q² / D^(16/3)`, m. In theory the constant is 4^(10/3)/π²; norms round it."""
    return _floats(constant * np.square(n) * length * flow * np.abs(flow) / _positive(diameter) ** (16 / 3))


def local_loss(flow: Values, diameter: Values, k: Values, gravity: Values = GRAVITY) -> Floats:
    """`k · V² / 2g`, m."""
    speed = velocity(flow, diameter)
    return _floats(k * speed * np.abs(speed) / (2 * gravity))


def darcy_loss(
    flow: Values, length: Values, diameter: Values, f: Values, gravity: Values = GRAVITY
) -> Floats:
    """`f · L/D · V² / 2g`, m. Still water loses nothing, although its laminar f is infinite."""
    factor = np.where(np.isinf(f) & (_floats(flow) == 0), 0.0, f)
    return local_loss(flow, diameter, factor * length / _positive(diameter), gravity)


def hazen_williams_loss(
    flow: Values,
    length: Values,
    diameter: Values,
    c: Values,
    constant: float = 10.667,
    flow_exponent: float = 1.852,
    diameter_exponent: float = 4.871,
) -> Floats:
    """`constant · L · (Q/C)^1.852 / D^4.871`, m. The defaults are the usual SI form, which is EPANET's."""
    ratio = np.sign(flow) * (np.abs(flow) / _positive(c)) ** flow_exponent
    return _floats(constant * length * ratio / _positive(diameter) ** diameter_exponent)


def colebrook_factor(reynolds: Values, relative_roughness: Values) -> Floats:
    """Darcy's f: the root of Colebrook-White, or 64/Re below Re = 2000 (infinite for still water)."""
    number = np.abs(_floats(reynolds))
    rough = np.where(_floats(relative_roughness) >= 0, relative_roughness, np.nan) / 3.7
    viscous = 2.51 / np.maximum(number, LAMINAR_LIMIT)
    with np.errstate(all="ignore"):
        x = -2 * np.log10(rough + 7 * viscous)
        for _ in range(5):  # Newton on x = 1/√f reaches machine precision in four steps.
            inner = rough + viscous * x
            x = x - (x + 2 * np.log10(inner)) / (1 + 2 / np.log(10) * viscous / inner)
        return np.where(x > 0, np.where(number < LAMINAR_LIMIT, 64 / number, x**-2.0), np.nan)


def explicit_factor(
    reynolds: Values, relative_roughness: Values, g: Values, t: Values, divisor: float = 3.71
) -> Floats:
    """`0.25 / log10(ε/(divisor · D) + G / Re^T)²`, for turbulent flow only.

    `g` and `t` may vary by pipe. Swamee-Jain, which EPANET uses, is g = 5.74, t = 0.9, divisor = 3.7.
    """
    with np.errstate(all="ignore"):
        return _floats(0.25 / np.log10(relative_roughness / divisor + g / _positive(reynolds) ** t) ** 2)


@dataclass(frozen=True)
class BandedFactor:
    """`explicit_factor` with one `g` and `t` up to each Reynolds number of `edges`, and one beyond."""

    edges: Floats
    g: Floats
    t: Floats

    def __call__(self, reynolds: Floats, relative_roughness: Floats) -> Floats:
        band = np.searchsorted(self.edges, reynolds)
        return explicit_factor(reynolds, relative_roughness, self.g[band], self.t[band])


def continuous_factor(
    reynolds: Values, relative_roughness: Values, turbulent: FactorLaw = colebrook_factor
) -> Floats:
    """Darcy's f with no jump: 64/Re up to Re = 2000, `turbulent` from 4000, and a straight line between.

    A looped network may have no solution at all under a law that jumps.
    """
    number = np.abs(_floats(reynolds))
    upper = turbulent(_floats(np.maximum(number, TURBULENT_LIMIT)), _floats(relative_roughness))
    share = np.clip((number - LAMINAR_LIMIT) / (TURBULENT_LIMIT - LAMINAR_LIMIT), 0, 1)
    with np.errstate(divide="ignore"):
        lower = 64 / np.minimum(number, LAMINAR_LIMIT)
    return _floats(lower * (1 - share) + upper * share)
