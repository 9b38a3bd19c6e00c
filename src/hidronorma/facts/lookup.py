"""A norm's table, looked up with keys that may be unknown or ranges.

The answer holds every value the table could give: where they all lead to one verdict, that is the
verdict.
"""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from hidronorma.arrays import Floats, Ints, Mask, some
from hidronorma.facts.columns import Gap, Labels, Numbers, merge, replace
from hidronorma.facts.logic import LIMIT_TOLERANCE
from hidronorma.text import Text
from hidronorma.units.registry import Unit
from hidronorma.units.trade import may_be_same_size, same_size


class Band(NamedTuple):
    low: float
    high: float
    low_included: bool = True
    high_included: bool = True


# What one key of a row matches: any of these names or bands. None matches everything.
Match = list[str] | list[Band] | None


@dataclass(frozen=True)
class Row:
    keys: list[Match]
    low: float  # NaN where the norm's figure is lost.
    high: float


class _Axis:
    """One key's possible values, cut into cells that no row's edge runs through."""

    def __init__(self, matches: list[Match], numeric: bool) -> None:
        items = [item for match in matches for item in match or []]
        self.names = sorted({item for item in items if isinstance(item, str)})
        edges = {edge for item in items if isinstance(item, Band) for edge in item[:2]}
        self.points: Floats = np.array(sorted(edge for edge in edges if np.isfinite(edge)), dtype=float)
        self.numeric = numeric
        # Names, then one cell for all others; or gaps and points in turn.
        self.size = 2 * len(self.points) + 1 if numeric else len(self.names) + 1

    def cell(self, x: Floats) -> Ints:
        slack = np.abs(self.points) * LIMIT_TOLERANCE
        return np.searchsorted(self.points - slack, x, "right") + np.searchsorted(self.points + slack, x)

    def matched(self, match: Match) -> Mask:
        cells = np.full(self.size, match is None)
        for item in match or []:
            if isinstance(item, str):
                cells[self.names.index(item)] = True
            else:
                start, end = self.cell(np.array(item[:2]))
                cells[start + (not item.low_included) : end + item.high_included] = True
        return cells

    def possible(self, key: Numbers | Labels) -> list[Sequence[int]]:
        """The cells that each element's key may fall in."""
        if isinstance(key, Labels):
            at, other = {name: i for i, name in enumerate(self.names)}, len(self.names)
            everything = key.choices.labels if key.choices else [*self.names, None]
            unknown = tuple({at.get(name or "", other) for name in everything})
            return [unknown if name is None else (at.get(name, other),) for name in key.value.tolist()]
        low, high = key.low, key.high
        if key.nominal and len(self.points):
            same = ~key.open[:, None] & same_size(key.value[:, None], self.points)
            point = np.where(same, self.points, -np.inf).max(axis=1)
            low, high = (np.where(np.isfinite(point), point, bound) for bound in (low, high))
            if some(key.open):  # A range also reaches the edges that are other names of its sizes.
                ends = (low[:, None], high[:, None])
                reached = key.open[:, None] & may_be_same_size(ends, (self.points, self.points))
                low = np.minimum(low, np.where(reached, self.points, np.inf).min(axis=1))
                high = np.maximum(high, np.where(reached, self.points, -np.inf).max(axis=1))
        return list(map(range, self.cell(low).tolist(), (self.cell(high) + 1).tolist()))


class Lookup:
    """One column of a table. `keys` holds each key's unit, or None for a choice."""

    def __init__(
        self,
        keys: list[Unit | None],
        rows: list[Row],
        unit: Unit,
        *,
        title: Text,
        doubt: str = "",
        between: str = "none",
        otherwise: tuple[float, float] | None = None,
    ) -> None:
        self.keys, self.rows, self.unit, self.title, self.between = keys, rows, unit, title, between
        self.axes = [_Axis([row.keys[i] for row in rows], key is not None) for i, key in enumerate(keys)]
        self.ambiguous = Gap(
            "ambiguous",
            doubt=doubt,
            text=title
            + Text(": admite más de un valor para este caso.", ": allows more than one value here."),
        )
        self.lost = Gap(
            "not_computable",
            doubt=doubt,
            text=title + Text(": no da un valor para este caso.", ": gives no value for this case."),
            lost=True,
        )
        self._answers: dict[tuple[Sequence[int], ...], tuple[Any, ...]] = {}
        shape = [axis.size for axis in self.axes]
        self.low, self.high = np.full(shape, np.inf), np.full(shape, -np.inf)
        for row in rows:
            cells = np.ix_(*(axis.matched(match) for axis, match in zip(self.axes, row.keys, strict=True)))
            self.low[cells] = np.minimum(self.low[cells], row.low)
            self.high[cells] = np.maximum(self.high[cells], row.high)
        if between == "neighbours":
            self._bridge()
        empty = self.low > self.high
        self.low[empty], self.high[empty] = otherwise or (np.nan, np.nan)

    def _bridge(self) -> None:
        """Give a gap between two bands of the last key the values of both."""
        for prefix in np.ndindex(self.low.shape[:-1]):
            low, high = self.low[prefix], self.high[prefix]
            for a, b in itertools.pairwise(np.flatnonzero(~(low > high))):
                low[a + 1 : b], high[a + 1 : b] = np.minimum(low[a], low[b]), np.maximum(high[a], high[b])

    def __call__(self, *keys: Numbers | Labels) -> Numbers:
        size = len(keys[0])
        # Each question is answered once, for the first element that asks it.
        parts = ((key.low, key.high) if isinstance(key, Numbers) else (key.value,) for key in keys)
        questions = zip(*(column.tolist() for part in parts for column in part), strict=True)
        numbers: dict[tuple[Any, ...], int] = {}
        asked = [numbers.setdefault(question, len(numbers)) for question in questions]
        distinct: Sequence[Numbers | Labels] = keys
        if len(numbers) < size:
            distinct = [key.take(np.unique(asked, return_index=True)[1]) for key in keys]
        cases = zip(*(axis.possible(key) for axis, key in zip(self.axes, distinct, strict=True)), strict=True)
        answers = [
            self._interpolated(distinct, case, row) if self.between == "interpolate" else self._answer(case)
            for row, case in enumerate(cases)
        ]
        low, high, *flags = np.array(answers, dtype=float).reshape(-1, 4 + len(keys))[asked].T
        ambiguous, lost, *matters = (flag > 0 for flag in flags)
        # What is wrong with the table counts once the keys that matter are known.
        keyed = np.ones(size, bool)
        for key, rows in zip(keys, matters, strict=True):
            keyed &= ~rows | (key.bounded if isinstance(key, Numbers) else ~key.open)
        gaps = merge(
            *(merge(key.gaps, where=rows) for key, rows in zip(keys, matters, strict=True)),
            {self.ambiguous: ambiguous & keyed, self.lost: lost & keyed},
        )
        found = Numbers.between(np.full(size, np.nan), low, high, gaps)
        return replace(found, unit=self.unit, label=self.title)

    def _answer(self, case: tuple[Sequence[int], ...]) -> tuple[Any, ...]:
        """Its bounds, whether it is ambiguous or lost, and whether each key could change it."""
        if case not in self._answers:
            low, high = self.low[np.ix_(*case)], self.high[np.ix_(*case)]
            cells = np.nan_to_num([low, high], nan=-1e300)
            matters = [np.diff(cells, axis=axis + 1).any() for axis in range(len(case))]
            self._answers[case] = (low.min(), high.max(), (low < high).any(), np.isnan(low).any(), *matters)
        return self._answers[case]

    def _interpolated(
        self, keys: Sequence[Numbers | Labels], case: Sequence[Sequence[int]], row: int
    ) -> tuple[Any, ...]:
        """Linear between the tabulated points of every numeric key; nothing beyond them."""
        samples = []  # For each key, the cells and weights of each value worth trying.
        for axis, key, cells in zip(self.axes, keys, case, strict=True):
            tried = [[(cell, 1.0)] for cell in cells if not axis.numeric or cell % 2]
            if isinstance(key, Numbers):
                for cell, x in ((cells[0], key.low[row]), (cells[-1], key.high[row])):
                    if cell in (0, axis.size - 1):
                        tried.append([(cell, 1.0)])
                    elif cell % 2 == 0:
                        before, after = axis.points[cell // 2 - 1 : cell // 2 + 1]
                        share = (x - before) / (after - before)
                        tried.append([(cell - 1, 1 - share), (cell + 1, share)])
            samples.append(tried)
        low, high = np.array(
            [
                [_blend(grid, sample) for sample in itertools.product(*samples)]
                for grid in (self.low, self.high)
            ]
        )
        return low.min(), high.max(), (low < high).any(), np.isnan(low).any(), *[True] * len(keys)


def _blend(grid: Floats, sample: Sequence[Sequence[tuple[int, float]]]) -> float:
    return sum(
        float(grid[tuple(cell for cell, _ in corner)] * math.prod([weight for _, weight in corner]))
        for corner in itertools.product(*sample)
    )
