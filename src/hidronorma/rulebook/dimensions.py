"""Arithmetic that checks and carries dimensions."""

import math
import operator
from collections.abc import Callable

from hidronorma.facts import ranges
from hidronorma.facts.columns import Numbers, replace
from hidronorma.problems import RefusedError
from hidronorma.text import Text
from hidronorma.units.algebra import product
from hidronorma.units.registry import NO_UNIT, Unit, usual_unit

MAX_EXPONENT = 100


def _name(of: Unit) -> Text:
    return Text(of.label or "un número sin unidad", of.label or "a plain number")


def mismatch(one: Unit, other: Unit) -> RefusedError:
    return RefusedError(
        Text("las dimensiones no coinciden: {a} y {b}.", "the dimensions differ: {a} and {b}.").format(
            a=_name(one), b=_name(other)
        ),
        Text(
            "Revise las unidades; head() y pressure() convierten entre m y mca.",
            "Check the units; head() and pressure() convert between m and mca.",
        ),
    )


def common_unit(a: Numbers, b: Numbers) -> Unit:
    """The unit of two figures of one dimension. A bare zero has any."""
    if a.unit.dimension == b.unit.dimension:
        return a.unit if a.unit.label else b.unit
    for zero, other in ((a, b), (b, a)):
        if zero.literal == 0 and not zero.unit.label:
            return other.unit
    raise mismatch(a.unit, b.unit)


def expect(a: Numbers, wanted: Unit) -> Numbers:
    """The same figures, to be shown in `wanted`."""
    if a.unit.dimension != wanted.dimension and not (a.literal == 0 and not a.unit.label):
        raise mismatch(a.unit, wanted)
    return a if a.unit is wanted else replace(a, unit=wanted)


def _folded(operation: Callable[[float, float], float], a: Numbers, b: Numbers) -> float | None:
    if a.literal is None or b.literal is None:
        return None
    try:
        result = operation(a.literal, b.literal)
    except OverflowError:
        result = math.inf
    except (ZeroDivisionError, ValueError):  # It may lie in a branch that is never taken.
        return None
    if not math.isfinite(result):
        raise _too_large()
    return result


def _too_large() -> RefusedError:
    return RefusedError(
        Text("una potencia o una cifra es demasiado grande.", "a power or a figure is too large."),
        Text("Use exponentes de hasta {n}.", "Use exponents of up to {n}.").format(n=MAX_EXPONENT),
    )


def add(a: Numbers, b: Numbers) -> Numbers:
    return replace(ranges.add(a, b), unit=common_unit(a, b), literal=_folded(operator.add, a, b))


def subtract(a: Numbers, b: Numbers) -> Numbers:
    of = common_unit(a, b)
    if a.unit.label == b.unit.label == "msnm":  # Between two levels there is a height.
        of = usual_unit(of.dimension)
    return replace(ranges.subtract(a, b), unit=of, literal=_folded(operator.sub, a, b))


def negative(a: Numbers) -> Numbers:
    return replace(ranges.negative(a), unit=a.unit, literal=None if a.literal is None else -a.literal)


def _product_unit(a: Unit, b: Unit, sign: int) -> Unit:
    if not b.dimension and (a.dimension or not b.label):
        return a
    if not a.dimension and b.dimension and sign > 0:
        return b
    return usual_unit(product(a.dimension, b.dimension, sign))


def multiply(a: Numbers, b: Numbers) -> Numbers:
    of = _product_unit(a.unit, b.unit, 1)
    return replace(ranges.multiply(a, b), unit=of, literal=_folded(operator.mul, a, b))


def divide(a: Numbers, b: Numbers) -> Numbers:
    of = _product_unit(a.unit, b.unit, -1)
    return replace(ranges.divide(a, b), unit=of, literal=_folded(operator.truediv, a, b))


def power(a: Numbers, exponent: Numbers) -> Numbers:
    expect(exponent, NO_UNIT)
    if exponent.literal is None:
        return ranges.raised(expect(a, NO_UNIT), exponent)
    if abs(exponent.literal) > MAX_EXPONENT:
        raise _too_large()
    dimension = a.unit.dimension and product("", a.unit.dimension, exponent.literal)
    literal = _folded(math.pow, a, exponent)
    return replace(ranges.power(a, exponent.literal), unit=usual_unit(dimension), literal=literal)
