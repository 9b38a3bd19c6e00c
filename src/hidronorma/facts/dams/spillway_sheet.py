"""What the calculations of spillways share: exact inputs, and results gathered row by row."""

from collections.abc import Callable, Iterator

import numpy as np

from hidronorma.arrays import Floats, Ints, Mask
from hidronorma.facts.catalogue import fact
from hidronorma.facts.columns import Gap, Gaps, Numbers, merge
from hidronorma.facts.dams.curves import mark
from hidronorma.facts.store import Facts
from hidronorma.hydraulics.solving import GRAVITY
from hidronorma.text import Text
from hidronorma.units.magnitudes import Magnitude


def gravity_of(facts: Facts) -> float:
    return facts.figure("gravity") or GRAVITY


class Sheet:
    """Several figures for each element of a kind. One that is never put is unknown, for the sheet's gaps."""

    def __init__(self, facts: Facts, kind: str = "spillway") -> None:
        self._facts, self._kind, self._size = facts, kind, facts.size(kind)
        self._figures: dict[str, Floats] = {}
        self.gaps: Gaps = {}

    def need(self, *names: str, where: Mask | None = None) -> list[Floats]:
        """Inputs, NaN unless exact; what they lack on the rows of `where` is noted."""
        columns = [self._facts.numbers(f"{self._kind}.{name}") for name in names]
        self.lack(*(column.gaps for column in columns), where=where)
        return [np.where(column.open, np.nan, column.value) for column in columns]

    def lack(self, *gaps: Gaps, where: Mask | None = None) -> None:
        self.gaps = merge(self.gaps, merge(*gaps, where=where))

    def mark(self, gap: Gap, row: int) -> None:
        mark(self.gaps, gap, row, self._size)

    def ready(self, where: Mask | None = None) -> Iterator[int]:
        """The rows that lack nothing so far."""
        whole = np.ones(self._size, bool) if where is None else where.copy()
        for rows in self.gaps.values():
            whole &= ~rows
        yield from np.flatnonzero(whole).tolist()

    def put(self, row: int | Ints, **figures: Floats | float) -> None:
        for name, value in figures.items():
            self._table(name)[:, row] = value

    def bound(self, row: int, name: str, low: float = np.nan, high: float = np.nan) -> None:
        """A figure of which only bounds are known."""
        self._table(name)[:, row] = np.fmin(low, high), low, high

    def column(self, name: str) -> Numbers:
        value, low, high = self._table(name)
        return Numbers.between(value, low, high, self.gaps)

    def _table(self, name: str) -> Floats:
        if name not in self._figures:
            self._figures[name] = np.full((3, self._size), np.nan)
        return self._figures[name]


def publish(
    kind: str, compute: Callable[[Facts], Sheet], method: Text, **figures: tuple[Magnitude, str, str]
) -> None:
    """Declare figures of a sheet as facts, each with its magnitude and its Spanish and English label."""

    def reader(name: str) -> Callable[[Facts], Numbers]:
        return lambda facts: facts.shared(compute).column(name)

    for name, (magnitude, spanish, english) in figures.items():
        fact(f"{kind}.{name}", magnitude, Text(spanish, english), method)(reader(name))
