"""Three-valued logic, and comparisons that keep what decided them."""

from collections.abc import Callable, Sequence

import numpy as np

from hidronorma.arrays import Floats, Ints, Mask, filled, some
from hidronorma.facts.columns import Check, Gaps, Later, Numbers, Proof, Truths, explained, merge, replace
from hidronorma.facts.ranges import gathered, is_absent, quietly
from hidronorma.units.magnitudes import LEVEL
from hidronorma.units.trade import may_be_same_size, same_size

# A value exactly on an inclusive limit passes in any unit.
LIMIT_TOLERANCE = 1e-9
# Designers round: their figure agrees with ours within this share, or half its last digit.
ROUNDING_TOLERANCE = 0.005
# However few its digits, a design figure this far short is not a rounding: 2 L/s does not cover 2.4.
MOST_SHORTFALL = 0.05
# A share of a level means nothing, since its datum is arbitrary: levels agree within this, in metres.
LEVEL_TOLERANCE = 0.05

MIRRORED = {">=": "<=", "<=": ">=", ">": "<", "<": ">", "==": "==", "!=": "!="}


def idle_of(a: Truths) -> Mask:
    return np.zeros(len(a), bool) if a.idle is None else a.idle


def _by_one_check(a: Truths, check: Check | None, margin: Floats | None = None) -> Proof:
    if margin is None:
        margin = np.where(a.yes, np.inf, np.where(a.no, -np.inf, 0.0))
    else:
        margin = np.where(np.isnan(margin), 0.0, margin)
    return Proof(filled(len(a), check, object), np.arange(len(a)), margin)


def proven(a: Truths, check: Check | None, margin: Callable[[], Floats] | None = None) -> Truths:
    """The same truths, decided on every row by one check."""
    return replace(a, proof=Later(lambda: _by_one_check(a, check, margin() if margin else None)))


def proof_of(a: Truths) -> Proof:
    return a.proof() if a.proof else _by_one_check(a, Check(a) if a.label else None)


def _rank(a: Truths) -> Floats:
    """Lowest for the row that fails by most, highest for the one that holds with most to spare."""
    return np.asarray(4.0 * a.yes - 4.0 * a.no + 8.0 * idle_of(a) + np.arctan(proof_of(a).margin))


def _chosen(first: Mask, a: Truths, b: Truths) -> Proof:
    p, q = proof_of(a), proof_of(b)
    return Proof(
        np.where(first, p.check, q.check), np.where(first, p.row, q.row), np.where(first, p.margin, q.margin)
    )


def _open_gaps(yes: Mask, no: Mask, a: Truths, b: Truths) -> Gaps:
    return merge(a.gaps, b.gaps, where=~(yes | no)) if a.gaps or b.gaps else {}


def _really(a: Truths) -> Mask:
    return a.yes if a.idle is None else a.yes & ~a.idle


def both_hold(a: Truths, b: Truths) -> Truths:
    yes, no = a.yes & b.yes, a.no | b.no
    idle = None if a.idle is None or b.idle is None else a.idle & b.idle
    proof = Later(lambda: _chosen(_rank(a) <= _rank(b), a, b))
    return Truths(yes, no, idle, proof, gaps=_open_gaps(yes, no, a, b))


def one_holds(a: Truths, b: Truths) -> Truths:
    yes, no = a.yes | b.yes, a.no & b.no
    really_a, really_b = _really(a), _really(b)
    idle = None if a.idle is None and b.idle is None else yes & ~really_a & ~really_b

    def prove() -> Proof:
        # Of an open choice between a comparison and a mere answer, the comparison has the figures.
        told_a, told_b = (np.not_equal(proof_of(side).check, np.array(None)) for side in (a, b))
        first = np.where(~yes & (told_a != told_b), told_a, _rank(a) >= _rank(b))
        return _chosen(np.where(really_a != really_b, really_a, first), a, b)

    return Truths(yes, no, idle, Later(prove), gaps=_open_gaps(yes, no, a, b))


def chained(combine: Callable[[Truths, Truths], Truths], operands: Sequence[Truths]) -> Truths:
    result = operands[0]
    for count, operand in enumerate(operands[1:], 1):
        result = combine(result, operand)
        if count % 16 == 0:  # Each proof waits on the one before; a long line would overflow the stack.
            proof_of(result)
    return result


def opposite(a: Truths) -> Truths:
    yes = a.no if a.idle is None else a.no | a.idle
    return proven(Truths(yes, _really(a), a.idle, gaps=a.gaps), Check(a) if a.label else None)


def branch(condition: Truths, a: Truths, b: Truths) -> Truths:
    """`a` where the condition holds, else `b`; with an unknown condition, what both agree on."""

    def mixed(x: Mask, y: Mask) -> Mask:
        return np.where(condition.yes, x, np.where(condition.no, y, x & y))

    yes, no = mixed(a.yes, b.yes), mixed(a.no, b.no)
    gaps = merge(condition.gaps, merge(a.gaps, where=~condition.no), merge(b.gaps, where=~condition.yes))
    idle = None if a.idle is None and b.idle is None else mixed(idle_of(a), idle_of(b))
    proof = Later(lambda: _chosen(condition.yes | (condition.open & (_rank(a) <= _rank(b))), a, b))
    return Truths(yes, no, idle, proof, gaps=merge(gaps, where=~(yes | no)))


def over_groups(a: Truths, owner: Ints, size: int, *, every: bool) -> Truths:
    """Whether every member of each group holds, or any one; the proof is the deciding member's."""

    def has(rows: Mask) -> Mask:
        return np.bincount(owner[rows], minlength=size) > 0

    yes, no = (~has(~a.yes), has(a.no)) if every else (has(a.yes), ~has(~a.no))
    idle = None if a.idle is None else yes & has(a.idle) & ~has(_really(a))

    def prove() -> Proof:
        order = np.argsort(-_rank(a) if every else _rank(a), kind="stable")
        decider = np.full(size, -1)
        decider[owner[order]] = order  # The last one assigned is the deciding one.
        proof = proof_of(a).take(decider)
        return replace(proof, margin=np.where(decider < 0, np.inf if every else -np.inf, proof.margin))

    return Truths(yes, no, idle, Later(prove), gaps=merge(gathered(a.gaps, owner, size), where=~(yes | no)))


def _slack(a: Floats, b: Floats) -> Floats:
    slack: Floats = np.maximum(np.abs(a), np.abs(b)) * LIMIT_TOLERANCE
    slack[~np.isfinite(slack)] = 0.0
    return slack


def _at_least(a: Numbers, b: Numbers) -> tuple[Mask, Mask]:
    """Where `a >= b` is certain, and where it is certainly false."""
    most = b.high - _slack(a.low, b.high)
    least = most if a.plain and b.plain else b.low - _slack(a.high, b.low)
    return a.low >= most, a.high < least


@quietly
def _relative(figure: Floats, limit: Floats) -> Floats:
    return (figure - limit) / np.where((limit == 0) | ~np.isfinite(limit), 1.0, np.abs(limit))


def _decided(yes: Mask, no: Mask, a: Numbers, b: Numbers) -> Truths:
    return Truths(yes, no, gaps=explained(merge(a.gaps, b.gaps), ~(yes | no)))


@quietly
def compare(actual: Numbers, relation: str, limit: Numbers) -> Truths:
    a, b = actual, limit
    if a.nominal or b.nominal:
        same = ~a.open & ~b.open & same_size(a.value, b.value)
        value, low, high = (np.where(same, b.value, x) for x in (a.value, a.low, a.high))
        a = replace(a, value=value, low=low, high=high)
    if relation in (">=", "<"):
        yes, no = _at_least(a, b)
    elif relation in ("<=", ">"):
        yes, no = _at_least(b, a)
    else:
        (over, under), (within, beyond) = _at_least(a, b), _at_least(b, a)
        yes, no = over & within, under | beyond
    if (a.nominal or b.nominal) and some(ranged := no & (a.open | b.open)):
        no[ranged] = ~may_be_same_size((a.low[ranged], a.high[ranged]), (b.low[ranged], b.high[ranged]))
    if relation in ("<", ">", "!="):
        yes, no = no, yes

    def margin() -> Floats:
        # Without a best estimate, the bound that a pass would have to meet stands in for it.
        bound = np.where(np.isnan(b.value), b.high if relation in (">=", ">") else b.low, b.value)
        excess = _relative(a.value, bound)
        return {">": excess, "<": -excess, "=": -np.abs(excess), "!": np.abs(excess)}[relation[0]]

    return proven(_decided(yes, no, a, b), Check(actual, relation, limit), margin)


def _widened(ours: Numbers, theirs: Numbers, most: float = np.inf) -> tuple[Numbers, Numbers]:
    """The least and the greatest figure that a designer could have rounded from ours."""
    if theirs.step is not None and some(unsure := np.isnan(theirs.step)):
        (near_least, near_greatest), (far_least, far_greatest) = (
            _widened(ours, replace(theirs, step=np.where(unsure, step, theirs.step)), most)
            for step in (0.0, np.inf)
        )
        return replace(near_least, low=far_least.low), replace(near_greatest, high=far_greatest.high)
    step = 0.0 if theirs.step is None else theirs.step

    def allowance(size: Floats) -> Floats:
        if theirs.unit == LEVEL.unit:
            return np.maximum(np.full_like(size, LEVEL_TOLERANCE), step)
        return np.asarray(np.fmin(np.maximum(ROUNDING_TOLERANCE * size, step), most * size))

    def moved(x: Floats) -> tuple[Floats, Floats]:
        by = np.where(np.isfinite(x), allowance(np.abs(x)), 0.0)
        return x - by, x + by

    value = moved(ours.value)
    low, high = (value, value) if ours.plain else (moved(ours.low), moved(ours.high))
    least, greatest = (replace(ours, value=value[at], low=low[at], high=high[at]) for at in (0, 1))
    return least, greatest


@quietly
def covers(theirs: Numbers, ours: Numbers) -> Truths:
    """Whether a designer's figure reaches ours, allowing for rounding."""
    yes, no = _at_least(theirs, _widened(ours, theirs, MOST_SHORTFALL)[0])
    truths = _decided(yes, no, theirs, ours)
    return proven(truths, Check(theirs, "covers", ours), lambda: _relative(theirs.value, ours.value))


@quietly
def agrees(theirs: Numbers, ours: Numbers) -> Truths:
    """Whether a stated figure is ours, allowing for rounding; idle where nothing is stated."""
    least, most = _widened(ours, theirs)
    (over, under), (within, beyond) = _at_least(theirs, least), _at_least(most, theirs)
    idle = is_absent(theirs)
    truths = replace(_decided((over & within) | idle, (under | beyond) & ~idle, theirs, ours), idle=idle)
    return proven(truths, Check(theirs, "agrees", ours), lambda: -np.abs(_relative(theirs.value, ours.value)))
