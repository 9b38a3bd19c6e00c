"""Which elements a clause says the very same of: in a large network, thousands."""

from collections.abc import Iterable, Iterator

import numpy as np

from hidronorma.engine.judging import OPEN, Outcome
from hidronorma.engine.statements import Settled
from hidronorma.facts.columns import Check, Labels, Numbers, Truths


def _firsts(traits: Iterable[Iterable[object]]) -> list[int]:
    """For each position, the first that has all the same traits."""
    first: dict[object, int] = {}
    return [first.setdefault(key, at) for at, key in enumerate(zip(*traits, strict=True))]


def _traits_of_rows(check: Check) -> Iterator[Iterable[object]]:
    if check.subject:
        yield check.subject[1].tolist()
    if check.within:
        yield check.within[0].tolist()
    for side in (check.actual, check.limit):
        if isinstance(side, Numbers):
            for figures in (side.value,) if side.plain else (side.value, side.low, side.high):
                yield figures.astype(float).view(np.int64).tolist()  # As bits, since a NaN equals nothing.
            if side.spot is not None:
                yield side.spot.tolist()
        elif isinstance(side, Truths):
            yield from (side.yes.tolist(), side.no.tolist())
        elif isinstance(side, Labels):
            yield map(id, side.value.tolist())


def _traits(outcome: Outcome) -> list[Iterable[object]]:
    checks, rows = outcome.proof.check.tolist(), outcome.proof.row.tolist()
    alike = {check: _firsts(_traits_of_rows(check)) for check in set(checks) if check}
    figures = [alike[check][row] if check else 0 for check, row in zip(checks, rows, strict=True)]
    return [outcome.state.tolist(), checks, figures]


def first_alike(settled: Settled) -> list[int]:
    """For each subject, the first whose finding differs from its own only in name and place."""
    outcome = settled.outcome
    traits = [*_traits(outcome), *(rows.tolist() for rows in outcome.gaps.values())]
    if settled.basis:
        traits.append(map(settled.basis.get, range(len(outcome.state))))
    if settled.basis or (outcome.state == OPEN).any():  # Only then are readings shown.
        traits += [trait for reading in outcome.readings for trait in _traits(reading)]
    return _firsts(traits)
