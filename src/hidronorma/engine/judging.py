"""One rule on all its elements: does it apply, does it hold, and do its readings agree."""

from dataclasses import dataclass, field

import numpy as np

from hidronorma.arrays import Ints, every, filled, some
from hidronorma.facts import logic
from hidronorma.facts.catalogue import KINDS, ancestors
from hidronorma.facts.columns import Gap, Gaps, Later, Proof, Truths, explained, merge, missing
from hidronorma.facts.store import Facts, Rows
from hidronorma.problems import Place
from hidronorma.rulebook.book import FullReading, Rulebook, readings_of
from hidronorma.rulebook.evaluator import typed
from hidronorma.rulebook.model import Rule
from hidronorma.rulebook.scope import Scope
from hidronorma.rulebook.syntax import parse
from hidronorma.text import Text

# The state of an element. IDLE: it applies, but the designer stated nothing to compare.
BROKEN, OPEN, HOLDS, IDLE, EXEMPT = range(5)

DISAGREEMENT = Gap("ambiguous")


@dataclass(frozen=True)
class Subjects:
    """What a rule runs over: each element of its kind, then each list of them that was left out."""

    rows: Rows
    names: list[str | None]
    enclosing: dict[str, Rows]
    unlisted: list[Place] = field(default_factory=list)


def subjects_of(kind: str, facts: Facts) -> Subjects:
    survey = facts.survey
    count = facts.size(kind) if survey.of(kind).submitted else 0
    names = survey.names(kind)[:count]
    holders = [
        (parent, row, spec.name)
        for parent, spec in KINDS[kind].holders
        if spec.expected and survey.of(parent).submitted
        for row, element in enumerate(survey.of(parent).items)
        if getattr(element, spec.name, None) is None
    ]
    if count and not holders:
        return Subjects(facts.every(kind), names, {})
    index = np.concatenate([np.arange(count), np.full(len(holders), -1)]).astype(np.intp)
    gaps: Gaps = {}
    for at, (parent, row, name) in enumerate(holders, count):
        gaps.setdefault(missing(f"{parent}.{name}"), np.zeros(len(index), bool))[at] = True
        names.append(survey.names(parent)[row])
    enclosing = {}
    for outer in (name for name in ancestors(kind) if holders and not KINDS[name].single):
        extra = [
            row if parent == outer else survey.ancestor(parent, outer)[row] for parent, row, _ in holders
        ]
        enclosing[outer] = Rows(outer, np.append(survey.ancestor(kind, outer), extra))
    places = [survey.of(parent).items[row].origin.place for parent, row, _ in holders]
    return Subjects(Rows(kind, index, gaps), names, enclosing, places)


@dataclass(frozen=True)
class Outcome:
    """The state of each subject, why any is open, and the check that decided each."""

    state: Ints
    gaps: Gaps
    prove: Later
    label: Text | None = None
    readings: tuple["Outcome", ...] = ()

    @property
    def proof(self) -> Proof:
        return self.prove()


def scope_for(
    reading: FullReading, book: Rulebook, facts: Facts, subjects: Subjects, answers: dict[str, Truths]
) -> Scope:
    return Scope(facts, book, subjects.rows, reading.constants, reading.let, subjects.enclosing, answers)


def _read(reading: FullReading, scope: Scope) -> Outcome:
    applies = typed(parse(reading.when or "True"), scope, Truths)
    if every(applies.no):  # Nothing is calculated for a clause that applies to nothing.
        blank = Later(lambda: logic.proof_of(scope.everywhere(True)))
        return Outcome(filled(scope.size, EXEMPT, np.intp), {}, blank, reading.label)
    holds = typed(parse(reading.require or ""), scope, Truths)
    state = filled(scope.size, OPEN, np.intp)  # Each line below overrides those before it.
    state[holds.no & applies.yes & (scope.subject.index >= 0)] = BROKEN  # A list left out is asked for.
    state[holds.yes] = HOLDS
    if holds.idle is not None:
        state[holds.idle] = IDLE
    state[applies.no] = EXEMPT
    unknown = state == OPEN
    gaps = explained(merge(applies.gaps, holds.gaps, scope.subject.gaps), unknown) if some(unknown) else {}
    return Outcome(state, gaps, Later(lambda: logic.proof_of(holds)), reading.label)


def judge(
    rule: Rule, book: Rulebook, facts: Facts, subjects: Subjects, answers: dict[str, Truths] | None = None
) -> Outcome:
    readings = [_read(r, scope_for(r, book, facts, subjects, answers or {})) for r in readings_of(rule)]
    if len(readings) == 1:
        return readings[0]
    states = np.array([reading.state for reading in readings])
    state = states.min(axis=0)
    # Holding under one reading and not applying under another is no disagreement.
    split = (state == BROKEN) & (states.max(axis=0) >= HOLDS)
    state[(state == BROKEN) & (states.max(axis=0) > BROKEN)] = OPEN
    gaps = merge(*(reading.gaps for reading in readings), {DISAGREEMENT: split}, where=state == OPEN)

    def prove() -> Proof:
        # A failure shows the reading that is nearest to passing; anything else, the strictest.
        proofs = [reading.proof for reading in readings]
        margins = np.array([proof.margin for proof in proofs])
        slack = np.arctan(margins)
        chosen = np.where(state == BROKEN, slack.argmax(axis=0), (4 * states + slack).argmin(axis=0))
        at = (chosen, np.arange(len(state)))
        return Proof(
            np.array([p.check for p in proofs])[at], np.array([p.row for p in proofs])[at], margins[at]
        )

    return Outcome(state, gaps, Later(prove), readings=tuple(readings))
