"""Three-valued logic, and comparisons that keep what decided them."""

from dataclasses import replace

import numpy as np

from hidronorma.arrays import Floats, Ints, Mask
from hidronorma.facts.columns import Check, Numbers, Proof, Truths, explained, merge
from hidronorma.facts.ranges import gathered, is_given, quietly
from hidronorma.units.magnitudes import LEVEL
from hidronorma.units.trade import same_size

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


def proven(a: Truths, check: Check | None, margin: Floats | None = None) -> Truths:
    """The same truths, decided on every row by one check."""
    if margin is None:
        margin = np.where(a.yes, np.inf, np.where(a.no, -np.inf, 0.0))
    checks = np.full(len(a), check, dtype=object)
    return replace(a, proof=Proof(checks, np.arange(len(a)), np.where(np.isnan(margin), 0.0, margin)))


def proof_of(a: Truths) -> Proof:
    proof = a.proof or proven(a, Check(a) if a.label else None).proof
    assert proof
    return proof


def _rank(a: Truths) -> Floats:
    """Lowest for the row that fails by most, highest for the one that holds with most to spare."""
    return np.asarray(4.0 * a.yes - 4.0 * a.no + 8.0 * idle_of(a) + np.arctan(proof_of(a).margin))


def _chosen(first: Mask, a: Truths, b: Truths) -> Proof:
    p, q = proof_of(a), proof_of(b)
    return Proof(
        np.where(first, p.check, q.check), np.where(first, p.row, q.row), np.where(first, p.margin, q.margin)
    )


def both_hold(a: Truths, b: Truths) -> Truths:
    yes, no = a.yes & b.yes, a.no | b.no
    gaps = merge(a.gaps, b.gaps, where=~(yes | no))
    return Truths(yes, no, idle_of(a) & idle_of(b), _chosen(_rank(a) <= _rank(b), a, b), gaps=gaps)


def one_holds(a: Truths, b: Truths) -> Truths:
    yes, no = a.yes | b.yes, a.no & b.no
    really_a, really_b = a.yes & ~idle_of(a), b.yes & ~idle_of(b)
    first = np.where(really_a != really_b, really_a, _rank(a) >= _rank(b))
    gaps = merge(a.gaps, b.gaps, where=~(yes | no))
    return Truths(yes, no, yes & ~really_a & ~really_b, _chosen(first, a, b), gaps=gaps)


def opposite(a: Truths) -> Truths:
    idle = idle_of(a)
    return proven(Truths(a.no | idle, a.yes & ~idle, idle, gaps=a.gaps), Check(a) if a.label else None)


def branch(condition: Truths, a: Truths, b: Truths) -> Truths:
    """`a` where the condition holds, else `b`; with an unknown condition, what both agree on."""

    def mixed(x: Mask, y: Mask) -> Mask:
        return np.where(condition.yes, x, np.where(condition.no, y, x & y))

    yes, no = mixed(a.yes, b.yes), mixed(a.no, b.no)
    gaps = merge(condition.gaps, merge(a.gaps, where=~condition.no), merge(b.gaps, where=~condition.yes))
    first = condition.yes | (condition.open & (_rank(a) <= _rank(b)))
    idle = mixed(idle_of(a), idle_of(b))
    return Truths(yes, no, idle, _chosen(first, a, b), gaps=merge(gaps, where=~(yes | no)))


def over_groups(a: Truths, owner: Ints, size: int, *, every: bool) -> Truths:
    """Whether every member of each group holds, or any one; the proof is the deciding member's."""

    def some(rows: Mask) -> Mask:
        return np.bincount(owner[rows], minlength=size) > 0

    yes, no = (~some(~a.yes), some(a.no)) if every else (some(a.yes), ~some(~a.no))
    idle = yes & some(idle_of(a)) & ~some(a.yes & ~idle_of(a))
    order = np.argsort(-_rank(a) if every else _rank(a), kind="stable")
    decider = np.full(size, -1)
    decider[owner[order]] = order  # The last one assigned is the deciding one.
    proof = proof_of(a).take(decider)
    proof = replace(proof, margin=np.where(decider < 0, np.inf if every else -np.inf, proof.margin))
    return Truths(yes, no, idle, proof, gaps=merge(gathered(a.gaps, owner, size), where=~(yes | no)))


def _slack(a: Floats, b: Floats) -> Floats:
    scale = np.maximum(np.abs(a), np.abs(b))
    return np.where(np.isfinite(scale), scale * LIMIT_TOLERANCE, 0.0)


def _at_least(a: Numbers, b: Numbers) -> tuple[Mask, Mask]:
    """Where `a >= b` is certain, and where it is certainly false."""
    return a.low >= b.high - _slack(a.low, b.high), a.high < b.low - _slack(a.high, b.low)


def _relative(excess: Floats, limit: Floats) -> Floats:
    return excess / np.where((limit == 0) | ~np.isfinite(limit), 1.0, np.abs(limit))


def _decided(yes: Mask, no: Mask, a: Numbers, b: Numbers) -> Truths:
    return Truths(yes, no, gaps=explained(merge(a.gaps, b.gaps), ~(yes | no)))


@quietly
def compare(actual: Numbers, relation: str, limit: Numbers) -> Truths:
    a, b = actual, limit
    if a.nominal or b.nominal:
        same = ~a.open & ~b.open & same_size(a.value, b.value)
        value, low, high = (np.where(same, b.value, x) for x in (a.value, a.low, a.high))
        a = replace(a, value=value, low=low, high=high)
    (over, under), (within, beyond) = _at_least(a, b), _at_least(b, a)
    yes, no = {
        ">=": (over, under),
        "<": (under, over),
        "<=": (within, beyond),
        ">": (beyond, within),
        "==": (over & within, under | beyond),
        "!=": (under | beyond, over & within),
    }[relation]
    # Without a best estimate, the bound that a pass would have to meet stands in for it.
    bound = np.where(np.isnan(b.value), b.high if relation in (">=", ">") else b.low, b.value)
    excess = _relative(a.value - bound, bound)
    margin = {">": excess, "<": -excess, "=": -np.abs(excess), "!": np.abs(excess)}[relation[0]]
    return proven(_decided(yes, no, a, b), Check(actual, relation, limit), margin)


def _widened(ours: Numbers, theirs: Numbers, most: float = np.inf) -> tuple[Numbers, Numbers]:
    """The least and the greatest figure that a designer could have rounded from ours."""
    step = 0.0 if theirs.step is None else theirs.step

    def allowance(size: Floats) -> Floats:
        if theirs.unit == LEVEL.unit:
            return np.maximum(np.full_like(size, LEVEL_TOLERANCE), step)
        return np.asarray(np.fmin(np.maximum(ROUNDING_TOLERANCE * size, step), most * size))

    def moved(sign: int) -> Numbers:
        value, low, high = (
            np.where(np.isfinite(x), x + sign * allowance(np.abs(x)), x)
            for x in (ours.value, ours.low, ours.high)
        )
        return replace(ours, value=value, low=low, high=high)

    return moved(-1), moved(1)


@quietly
def covers(theirs: Numbers, ours: Numbers) -> Truths:
    """Whether a designer's figure reaches ours, allowing for rounding."""
    yes, no = _at_least(theirs, _widened(ours, theirs, MOST_SHORTFALL)[0])
    margin = _relative(theirs.value - ours.value, ours.value)
    return proven(_decided(yes, no, theirs, ours), Check(theirs, "covers", ours), margin)


@quietly
def agrees(theirs: Numbers, ours: Numbers) -> Truths:
    """Whether a stated figure is ours, allowing for rounding; idle where nothing is stated."""
    least, most = _widened(ours, theirs)
    (over, under), (within, beyond) = _at_least(theirs, least), _at_least(most, theirs)
    idle = ~is_given(theirs)
    truths = replace(_decided((over & within) | idle, (under | beyond) & ~idle, theirs, ours), idle=idle)
    margin = -np.abs(_relative(theirs.value - ours.value, ours.value))
    return proven(truths, Check(theirs, "agrees", ours), margin)
