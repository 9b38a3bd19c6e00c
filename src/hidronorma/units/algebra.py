"""What we ask of pint: the worth of a unit, and the dimension of a product.

Importing pint takes longer than checking a project, so its answers are kept between runs, and it is
imported only for a question that it has not yet answered.
"""

import atexit
import json
from functools import cache, lru_cache
from typing import Any

from hidronorma.cache import recall, remember
from hidronorma.units.definitions import UNITS

# The powers of the base dimensions, in order: `length^3 time^-1`. Empty for a plain number.
Dimension = str

_MOST_KEPT = 4000
_unsaved: set[str] = set()


@cache
def _answers() -> dict[str, Any]:
    atexit.register(keep_answers)
    answers: dict[str, Any] = json.loads(recall("units", "") or b"{}")
    return answers


def keep_answers() -> None:
    if _unsaved and len(_answers()) <= _MOST_KEPT:
        _unsaved.clear()
        remember("units", "", json.dumps(_answers()).encode())


def _noted(question: str, answer: Any) -> None:
    _answers()[question] = answer
    _unsaved.add(question)


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry([f"{name} = {definition}" for name, (definition, _) in UNITS.items()])


def powers_of(dimension: Dimension) -> dict[str, str]:
    return dict(term.split("^") for term in dimension.split())


def _written(powers: Any) -> Dimension:
    from fractions import Fraction

    return " ".join(
        f"{name.strip('[]')}^{Fraction(power)}" for name, power in sorted(powers.items()) if power
    )


def resolve(expression: str) -> tuple[float, Dimension]:
    """What one of a pint expression is worth in base units, and its dimension."""
    if expression not in _answers():
        one = _registry().Quantity(_registry().parse_expression(expression)).to_root_units()
        # Fifteen digits drop the noise of chained definitions: an inch is exactly 0.0254 m.
        _noted(expression, (float(f"{one.magnitude:.15g}"), _written(one.dimensionality)))
    factor, dimension = _answers()[expression]
    return factor, dimension


@lru_cache(maxsize=1024)
def product(a: Dimension, b: Dimension, exponent: float) -> Dimension:
    """The dimension of `a * b ** exponent`."""
    question = f"({a}) * ({b}) ** {float(exponent)!r}"
    if question not in _answers():
        from fractions import Fraction

        from pint.util import UnitsContainer

        x, y = (
            UnitsContainer({name: Fraction(p) for name, p in powers_of(d).items()}, non_int_type=Fraction)
            for d in (a, b)
        )
        _noted(question, _written(x * y ** Fraction(exponent).limit_denominator(10_000)))
    dimension: Dimension = _answers()[question]
    return dimension
