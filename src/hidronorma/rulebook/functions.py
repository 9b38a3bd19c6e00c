"""The functions that expressions may call on figures."""

from collections.abc import Callable
from functools import reduce

import numpy as np

from hidronorma.arrays import Floats
from hidronorma.facts import ranges
from hidronorma.facts.columns import Numbers, replace
from hidronorma.facts.logic import LIMIT_TOLERANCE
from hidronorma.rulebook import dimensions
from hidronorma.units.registry import NO_UNIT, Unit, unit


def _plain(
    function: Callable[[Floats], Floats], start: float = -np.inf, end: float = np.inf, gives: str = ""
) -> Callable[[Numbers], Numbers]:
    """A monotonic function of a plain number."""

    def apply(a: Numbers) -> Numbers:
        result = ranges.monotonic(function, dimensions.expect(a, NO_UNIT), start, end)
        return replace(result, unit=unit(gives))

    return apply


def _of_angle(function: Callable[[Floats], Floats]) -> Callable[[Numbers], Numbers]:
    def apply(a: Numbers) -> Numbers:
        a = dimensions.expect(a, unit("rad"))
        with np.errstate(all="ignore"):
            turns = np.floor(a.low / (np.pi / 2)) != np.floor(a.high / (np.pi / 2))
        return ranges.lift(function, a.without(a.open & turns, a.gaps))  # Monotonic within a quadrant.

    return apply


def _recast(source: str, target: str) -> Callable[[Numbers], Numbers]:
    return lambda a: replace(dimensions.expect(a, unit(source)), unit=unit(target))


def alike(combine: Callable[[Numbers, Numbers], Numbers]) -> Callable[..., Numbers]:
    """A function of several figures of one dimension."""

    def pair(a: Numbers, b: Numbers) -> Numbers:
        return replace(combine(a, b), unit=dimensions.common_unit(a, b), nominal=a.nominal or b.nominal)

    return lambda a, b, *more: reduce(pair, (a, b, *more))


def _first(*figures: Numbers) -> Numbers:
    return replace(alike(ranges.first)(*figures), label=figures[0].label)


def _scaled(a: Numbers, factor: float, to: Unit) -> Numbers:
    return replace(ranges.multiply(a, Numbers.constant(factor, len(a))), unit=to)


def number(a: Numbers, of: Unit) -> Numbers:
    """A quantity as the plain number that an empirical formula takes."""
    return _scaled(dimensions.expect(a, of), 1 / of.factor, NO_UNIT)


def quantity(a: Numbers, of: Unit) -> Numbers:
    """The plain number that an empirical formula gives, as a quantity."""
    return _scaled(dimensions.expect(a, NO_UNIT), of.factor, of)


ONE_FIGURE: dict[str, Callable[[Numbers], Numbers]] = {
    "abs": lambda a: replace(ranges.absolute(a), unit=a.unit, step=a.step, label=a.label),
    "sqrt": lambda a: dimensions.power(a, Numbers.constant(0.5, len(a))),
    "exp": _plain(np.exp),
    "ln": _plain(np.log, 0.0),
    "log10": _plain(np.log10, 0.0),
    "ceil": _plain(lambda x: np.ceil(x * (1 - np.sign(x) * LIMIT_TOLERANCE))),
    "floor": _plain(lambda x: np.floor(x * (1 + np.sign(x) * LIMIT_TOLERANCE))),
    "sin": _of_angle(np.sin),
    "cos": _of_angle(np.cos),
    "tan": _of_angle(np.tan),
    "asin": _plain(np.arcsin, -1.0, 1.0, "°"),
    "acos": _plain(np.arccos, -1.0, 1.0, "°"),
    "atan": _plain(np.arctan, gives="°"),
    "head": _recast("mca", "m"),
    "pressure": _recast("m", "mca"),
}
SEVERAL_FIGURES: dict[str, Callable[..., Numbers]] = {
    "min": alike(ranges.smaller),
    "max": alike(ranges.larger),
    "first": _first,
}
WITH_UNIT: dict[str, Callable[[Numbers, Unit], Numbers]] = {"number": number, "quantity": quantity}
