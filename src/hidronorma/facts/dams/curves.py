"""A pool's curves as arrays, and what is read from its capacity curve."""

from dataclasses import dataclass

import numpy as np

from hidronorma.arrays import Floats
from hidronorma.facts.columns import Gap, Gaps, Numbers, failure, merge, missing
from hidronorma.facts.store import Facts
from hidronorma.hydraulics.routing import read_curve
from hidronorma.text import Text

OFF_CURVE = missing(
    "reservoir.curve",
    Text(
        "La curva de capacidades no abarca los niveles del vaso.",
        "The capacity curve does not span the reservoir's levels.",
    ),
)
UNSOUND = failure(
    Text(
        "Las curvas o los niveles del vaso se contradicen.", "The pool's curves or levels are contradictory."
    )
)


@dataclass(frozen=True)
class Series:
    """The rows of one list, for each element that holds it: an array of columns, and what is lacking."""

    tables: list[Floats]
    gaps: Gaps


def series(facts: Facts, path: str, *names: str, curve: bool = True) -> Series:
    """Columns of the list `kind.field`. A curve is sorted by the first, and needs two points."""
    many, size = facts.many(path), facts.size(path.partition(".")[0])
    columns = [facts.numbers(f"{many.kind}.{name}").take(many.index) for name in names]
    values = np.array([column.value for column in columns])
    order = np.lexsort((values[0], many.owner)) if curve else np.arange(len(many.owner))
    counts = np.bincount(many.owner, minlength=size)
    blanks = {
        gap: np.bincount(many.owner[rows], minlength=size) > 0
        for gap, rows in merge(*(column.gaps for column in columns)).items()
    }
    tables = np.split(values[:, order], np.cumsum(counts)[:-1], axis=1)
    return Series(tables, merge(blanks, {missing(path): counts < (2 if curve else 1)}))


def lacking(gaps: Gaps, row: int) -> bool:
    return any(rows[row] for rows in gaps.values())


def mark(gaps: Gaps, gap: Gap, row: int, size: int) -> None:
    gaps.setdefault(gap, np.zeros(size, bool))[row] = True


def _read(facts: Facts, at: Numbers, *, inverse: bool) -> Numbers:
    curves = series(facts, "reservoir.curve", "level", "volume")
    found = np.full((3, len(at)), np.nan)
    for row, (levels, volumes) in enumerate(curves.tables):
        if lacking(curves.gaps, row):
            continue
        points = np.array([at.value[row], at.low[row], at.high[row]])
        if inverse:
            rises = np.append(np.diff(volumes) > 0, True)  # Of equal volumes, the highest level.
            found[:, row] = read_curve(points, volumes[rises], levels[rises])
        else:
            found[:, row] = read_curve(points, levels, volumes)
    gaps = merge(curves.gaps, at.gaps)
    outside = np.isnan(found[0]) & np.array([not lacking(gaps, row) for row in range(len(at))])
    return Numbers.between(found[0], found[1], found[2], merge(gaps, {OFF_CURVE: outside}))


def volume_at(facts: Facts, levels: Numbers) -> Numbers:
    """What each reservoir holds at a level."""
    return _read(facts, levels, inverse=False)


def level_at(facts: Facts, volumes: Numbers) -> Numbers:
    """The level at which each reservoir holds a volume."""
    return _read(facts, volumes, inverse=True)
