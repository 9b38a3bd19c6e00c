"""Declaring a fact once for the reaches of both the sanitary and the storm network."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial
from typing import TypeVar

import numpy as np

from hidronorma.facts import ranges
from hidronorma.facts.catalogue import Holds, fact
from hidronorma.facts.columns import Column, Numbers
from hidronorma.facts.store import Facts
from hidronorma.text import Text

T = TypeVar("T")
OfSystem = Callable[[Facts, "System"], T]


@dataclass(frozen=True)
class System:
    """The names of one network's kinds."""

    name: str
    manhole: str
    reach: str
    link: str


SEWER = System("sewer", "sewer_manhole", "sewer_reach", "sewer_link")
STORM = System("storm", "storm_manhole", "storm_reach", "storm_link")


@cache
def _bound(compute: OfSystem[T], system: System) -> Callable[[Facts], T]:
    return lambda facts: compute(facts, system)


def shared(facts: Facts, compute: OfSystem[T], system: System) -> T:
    """`compute`, run once for each network."""
    bound: Callable[[Facts], T] = _bound(compute, system)
    return facts.shared(bound)


def reach_fact(
    name: str, holds: Holds, label: Text, method: Text | None = None
) -> Callable[[OfSystem[Column]], OfSystem[Column]]:
    """Declare `sewer_reach.name` and `storm_reach.name`."""

    def declare(compute: OfSystem[Column]) -> OfSystem[Column]:
        for system in (SEWER, STORM):
            fact(f"{system.reach}.{name}", holds, label, method)(partial(_apply, compute, system))
        return compute

    return declare


def _apply(compute: OfSystem[Column], system: System, facts: Facts) -> Column:
    return compute(facts, system)


def or_else(figures: Numbers, default: float) -> Numbers:
    """A field whose absence has a documented meaning."""
    return Numbers.of(np.where(ranges.is_given(figures), figures.value, default))


def not_negative(figures: Numbers) -> Numbers:
    """A load: even when it is missing, it is no less than nothing."""
    return ranges.larger(figures, Numbers.constant(0, len(figures)))


def summed(figures: Numbers, size: int = 1) -> Numbers:
    """The sum of all rows, repeated `size` times."""
    return ranges.total(figures, np.zeros(len(figures), np.intp), 1).take(np.zeros(size, np.intp))
