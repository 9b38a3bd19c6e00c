"""A figure as text that reads back to the same value and the same precision."""

import math
from fractions import Fraction
from functools import cache, lru_cache

from hidronorma.problems import RefusedError
from hidronorma.units.magnitudes import RATIO, Magnitude, unit_of
from hidronorma.units.registry import Unit, unit

# The unit that a figure was written in is not kept, but its value and its step give it away.
_COMMON = (
    "m|cm|mm|km|in|ft|mca|kg/cm2|kPa|MPa|GPa|bar|psi|kg/m2|L/s|m3/s|m3/h|m3/día|L/min|L/h|L/día|gpm|cfs|m2|ha|km2"
    "|cm2|m3|L|hm3|s|min|h|días|meses|años|%|‰|m/m|m/s|cm/s|mm/h|cm/h|mm/día|m/día|kW|W|hp|cv|kgf|tf|kN|N|°|rad"
)


def usual_label(magnitude: Magnitude) -> str:
    """The unit to offer. A ratio has none, so that `0.8` is never taken for 0.8 %."""
    return "" if magnitude == RATIO else magnitude.label


@cache
def units_for(magnitude: Magnitude) -> list[Unit]:
    """Common units of a magnitude, the usual one first."""
    found = [unit(usual_label(magnitude))]
    for label in _COMMON.split("|") if magnitude.label else ():
        try:
            found.append(unit_of(magnitude, label))
        except RefusedError:
            continue
    return [u for u in dict.fromkeys(found) if u.label != "m/m" or u is found[0]]


def _inches(value: float) -> str | None:
    sixteenths = value / unit("in").factor * 16
    if sixteenths < 1 or not math.isclose(sixteenths, round(sixteenths), rel_tol=1e-12):
        return None
    whole, rest = divmod(Fraction(round(sixteenths), 16), 1)
    return f"{whole or ''} {rest or ''}".strip()


@lru_cache(maxsize=4096)
def written(value: float, step: float, magnitude: Magnitude, precise: bool = False) -> tuple[str, str]:
    """The number and its unit. With `precise`, it is never written more coarsely than `step`."""
    units = units_for(magnitude)
    for candidate in units if step else ():
        decimals = -math.log10(2 * step / candidate.factor)
        if abs(decimals - round(decimals)) < 1e-6 and 0 <= round(decimals) <= 30:
            number = f"{value / candidate.factor:.{round(decimals)}f}"
            if math.isclose(float(number) * candidate.factor, value, rel_tol=1e-14):
                return number, candidate.label
    if magnitude.nominal and (inches := _inches(value)):
        return inches, "in"
    number = f"{value / units[0].factor:.15g}"
    if precise and "e" not in number:
        wanted = math.ceil(-math.log10(2 * step / units[0].factor)) if step else 9
        whole, _, rest = number.partition(".")
        number = f"{whole}.{rest.ljust(wanted, '0')}".rstrip(".")
    return number, units[0].label
