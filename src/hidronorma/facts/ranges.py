"""Arithmetic on figures that may be ranges: the result's range holds every possible result."""

import itertools
from collections.abc import Callable

import numpy as np

from hidronorma.arrays import Floats, Ints, Mask, every, some
from hidronorma.facts.columns import UNDEFINED, Gap, Gaps, Numbers, Truths, explained, merge, replace

_MOST_RANGES = 8  # Arguments that are ranges, beyond which `lift` gives up on the corners.
_NOISE = 1e-14  # What converting units may add to a figure: 3 in is not quite 76.2 mm.

quietly = np.errstate(all="ignore")


def _result(value: Floats, low: Floats, high: Floats, *sources: Numbers) -> Numbers:
    return Numbers.between(value, low, high, merge(*[source.gaps for source in sources]))


def _plain(value: Floats, a: Numbers, b: Numbers) -> bool:
    """Whether an operation on exact figures gave ordinary ones, so that there are no bounds to work out."""
    return a.plain and b.plain and every(np.isfinite(value))


def _corners(operation: np.ufunc, a: Numbers, b: Numbers) -> Floats:
    sides = [(x.low,) if x.plain else (x.low, x.high) for x in (a, b)]
    return np.array([operation(x, y) for x in sides[0] for y in sides[1]], dtype=float)


@quietly
def add(a: Numbers, b: Numbers) -> Numbers:
    if _plain(value := a.value + b.value, a, b):
        return Numbers.exactly(value)
    return _result(value, a.low + b.low, a.high + b.high, a, b)


def negative(a: Numbers) -> Numbers:
    value = -a.value
    low, high = (value, value) if a.plain else (-a.high, -a.low)
    return Numbers(value, low, high, gaps=a.gaps)


def subtract(a: Numbers, b: Numbers) -> Numbers:
    return add(a, negative(b))


@quietly
def multiply(a: Numbers, b: Numbers) -> Numbers:
    if _plain(value := a.value * b.value, a, b):
        return Numbers.exactly(value)
    corners = _corners(np.multiply, a, b)
    corners[np.isnan(corners)] = 0.0  # Zero times an unbounded figure.
    return _result(value, np.minimum.reduce(corners), np.maximum.reduce(corners), a, b)


@quietly
def divide(a: Numbers, b: Numbers) -> Numbers:
    if _plain(value := a.value / b.value, a, b):
        return Numbers.exactly(value)
    zero = (b.low <= 0) & (b.high >= 0)
    corners = _corners(np.divide, a, b)
    corners[:, zero] = np.nan
    value = np.where(b.value == 0, np.nan, value)
    return _result(value, np.fmin.reduce(corners, axis=0), np.fmax.reduce(corners, axis=0), a, b)


def absolute(a: Numbers) -> Numbers:
    low = np.maximum(np.maximum(a.low, -a.high), 0.0)
    return _result(np.abs(a.value), low, np.maximum(np.abs(a.low), np.abs(a.high)), a)


@quietly
def monotonic(
    function: Callable[[Floats], Floats], a: Numbers, start: float = -np.inf, end: float = np.inf
) -> Numbers:
    """A function that only rises or only falls between `start` and `end`, and is unknown elsewhere."""
    inside = (a.low >= start) & (a.high <= end)
    value = function(a.value)
    if _plain(value, a, a) and every(inside):
        return Numbers.of(value)
    ends = np.where(inside, [function(a.low), function(a.high)], np.nan)
    broken = ~a.open & np.isfinite(a.value) & ~np.isfinite(value)
    ends[:, broken] = np.nan
    return _result(np.where(broken, np.nan, value), ends.min(axis=0), ends.max(axis=0), a)


def power(a: Numbers, exponent: float) -> Numbers:
    if exponent < 0:
        return divide(Numbers.constant(1, len(a)), power(a, -exponent))
    if exponent % 2 == 0:
        a = absolute(a)
    return monotonic(lambda x: x**exponent, a, -np.inf if exponent % 1 == 0 else 0.0)


def raised(a: Numbers, exponent: Numbers) -> Numbers:
    """A power whose exponent varies. A range has no bounds where the base may be negative, or 0 ** 0."""
    result = lift(np.power, a, exponent)
    return result.without(
        (a.low <= 0) & ((a.low < 0) | (exponent.low <= 0)) & (a.open | exponent.open),
        merge(a.gaps, exponent.gaps),
    )


def _extreme(choose: Callable[[Floats, Floats], Floats], a: Numbers, b: Numbers) -> Numbers:
    value = choose(a.value, b.value)
    if _plain(value, a, b):
        return Numbers.exactly(value)
    # An operand that cannot be the one chosen explains nothing.
    lower, higher = a.high <= b.low, b.high <= a.low
    idle_a, idle_b = (higher, lower) if choose is np.minimum else (lower, higher)
    gaps = merge(merge(a.gaps, where=~idle_a), merge(b.gaps, where=~idle_b))
    return Numbers.between(value, choose(a.low, b.low), choose(a.high, b.high), gaps)


def smaller(a: Numbers, b: Numbers) -> Numbers:
    return _extreme(np.minimum, a, b)


def larger(a: Numbers, b: Numbers) -> Numbers:
    return _extreme(np.maximum, a, b)


@quietly
def either(a: Numbers, b: Numbers, why: Gap | Gaps) -> Numbers:
    """One or the other, it is not known which; `a` is the best estimate."""
    if some(
        same := ~a.open & ~b.open & (np.abs(a.low - b.low) <= _NOISE * np.abs(a.low)) & np.isfinite(a.low)
    ):
        b = select(same, a, b)
    differ = (a.low != b.low) | (a.high != b.high)
    reasons = {why: differ & a.bounded & b.bounded} if isinstance(why, Gap) else why
    gaps = merge(a.gaps, b.gaps, reasons)
    return Numbers.between(a.value, np.minimum(a.low, b.low), np.maximum(a.high, b.high), gaps)


def select(condition: Truths | Mask, a: Numbers, b: Numbers) -> Numbers:
    """`a` where the condition holds, `b` where it does not, and both where it is unknown."""
    test = condition if isinstance(condition, Truths) else Truths.of(condition)

    whole = len(a) == len(b) == len(test)
    always, never = whole and every(test.yes), whole and every(test.no)

    def mixed(x: Floats, y: Floats, unsure: Floats | float) -> Floats:
        return x if always else y if never else np.where(test.yes, x, np.where(test.no, y, unsure))

    if always or never:
        taken = a if always else b
        result = Numbers.between(taken.value, taken.low, taken.high, merge(test.gaps, taken.gaps))
    else:
        result = Numbers.between(
            mixed(a.value, b.value, np.nan),
            mixed(a.low, b.low, np.minimum(a.low, b.low)),
            mixed(a.high, b.high, np.maximum(a.high, b.high)),
            merge(test.gaps, merge(a.gaps, where=~test.no), merge(b.gaps, where=~test.yes)),
        )
    if a.step is None and b.step is None:
        return result
    x, y = (np.zeros(len(a)) if side.step is None else side.step for side in (a, b))
    step = mixed(x, y, np.where(x == y, x, np.nan))
    # Even one figure is two for `agrees` if it may be written with more digits or fewer.
    gaps = merge(result.gaps, merge(test.gaps, where=np.isnan(step))) if test.gaps else result.gaps
    return replace(result, step=step, gaps=gaps)


def is_given(a: Numbers) -> Mask:
    given: Mask = ~np.isnan(a.value)
    return given if every(given) else given | a.bounded


def is_absent(a: Numbers) -> Mask:
    """Where a figure was left out. One whose calculation failed is not absent: nothing stands in for it."""
    absent = ~is_given(a)
    for gap, rows in a.gaps.items():
        if gap.reason == "not_computable" and gap is not UNDEFINED and not gap.lost:
            absent &= ~rows
    return absent


def first(a: Numbers, b: Numbers) -> Numbers:
    """`a` unless it is absent, then `b`. Where both are, supplying either would do."""
    result = select(~is_absent(a), a, b)
    if not result.gaps:
        return result
    return replace(result, gaps=merge(result.gaps, merge(a.gaps, where=~is_given(result))))


@quietly
def lift(function: Callable[..., Floats], *arguments: Numbers, why: Gap = UNDEFINED) -> Numbers:
    """Apply an array function that is monotonic in each argument.

    A row with a missing argument is unknown, whatever the function returns for it; so is a row
    for which it returns NaN, and `why` says the cause. Ranges are carried through their corners.
    """
    usable = np.logical_and.reduce([argument.bounded for argument in arguments])
    value = np.where(usable, function(*(argument.value for argument in arguments)), np.nan)
    ranged = [some(argument.open & usable) for argument in arguments]
    low = high = value
    if sum(ranged) > _MOST_RANGES:
        low = high = np.where(np.logical_or.reduce([a.open for a in arguments]), np.nan, value)
    elif any(ranged):
        sides = [(a.low, a.high) if wide else (a.low,) for a, wide in zip(arguments, ranged, strict=True)]
        masked = [[np.where(usable, side, np.nan) for side in pair] for pair in sides]
        corners = np.array([function(*corner) for corner in itertools.product(*masked)])
        corners[:, ~usable] = np.nan
        low, high = corners.min(axis=0), corners.max(axis=0)
        low, high = np.where(value < low, value, low), np.where(value > high, value, high)
    unsolved = usable & np.isnan(low) & np.isnan(value)
    gaps = merge(*(argument.gaps for argument in arguments), {why: unsolved & ~_any_open(arguments)})
    return Numbers.between(value, low, high, gaps)


def _any_open(columns: tuple[Numbers, ...]) -> Mask:
    return np.asarray(np.logical_or.reduce([column.open for column in columns]))


def gathered(gaps: Gaps, owner: Ints, size: int) -> Gaps:
    """The gaps of members as gaps of the groups they belong to."""
    return {gap: np.bincount(owner[rows], minlength=size) > 0 for gap, rows in gaps.items()}


@quietly
def total(a: Numbers, owner: Ints, size: int) -> Numbers:
    """The sum of each of `size` groups; `owner` gives each row's group."""
    value, low, high = (np.bincount(owner, x, size).astype(float) for x in (a.value, a.low, a.high))
    return Numbers.between(value, low, high, gathered(a.gaps, owner, size))


@quietly
def greatest(a: Numbers, owner: Ints, size: int, member: Truths | None = None) -> Numbers:
    """The greatest of each group among its members; unknown for a group that may have none."""
    member = member or Truths.of(np.ones(len(a), bool))

    def top(values: Floats, rows: Mask) -> Floats:
        result = np.full(size, -np.inf)
        np.maximum.at(result, owner[rows], values[rows])
        return result

    filled = np.bincount(owner[member.yes], minlength=size) > 0
    value, low, high = top(a.value, member.yes), top(a.low, member.yes), top(a.high, ~member.no)
    value, low, high = (np.where(filled, x, np.nan) for x in (value, low, high))
    gaps = gathered(merge(merge(a.gaps, where=~member.no), member.gaps), owner, size)
    return Numbers.between(value, low, high, explained(gaps, np.asarray(low != high)))
