"""Running the examples that rules and values carry."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from hidronorma.engine.cases import Case, CaseFacts, read_figure
from hidronorma.engine.findings import measure, reason_of
from hidronorma.engine.judging import BROKEN, HOLDS, OPEN, Outcome, judge, subjects_of
from hidronorma.facts.columns import Column, Labels, Numbers, Truths
from hidronorma.facts.store import Facts
from hidronorma.problems import Problem, RefusedError
from hidronorma.readers.values import YES_NO
from hidronorma.rulebook.book import Rulebook
from hidronorma.rulebook.checking import blank_facts
from hidronorma.rulebook.model import Example, Rule, Value
from hidronorma.text import Text, both

# An expected figure is worked by hand, to about four digits.
FIGURE_TOLERANCE = 1e-3

_REASONS = ("missing_data", "judgement", "ambiguous", "recommendation", "not_computable")


@dataclass(eq=False)
class Trial:
    """One case of an example."""

    name: str  # The rule's id or the value's path.
    number: str
    case: Case
    facts: Facts
    answers: dict[str, str]
    expect: str
    limit: str | None
    reads: set[str] = field(default_factory=set)  # What it consulted when it was run.


def _is_series(value: Any) -> bool:
    """A list of values gives several cases; a list of elements, or an empty one, is one value."""
    return isinstance(value, list) and not all(isinstance(item, dict) for item in value)


def _cases(example: Example, common: dict[str, Any]) -> Iterator[tuple[dict[str, Any], str, str | None]]:
    columns: dict[str, Any] = common | example.given | {" expect": example.expect, " limit": example.limit}
    lengths = {len(value) for value in columns.values() if _is_series(value)}
    if len(lengths) > 1:
        raise RefusedError(Text("las listas no tienen el mismo largo.", "the lists differ in length."))
    for at in range(lengths.pop() if lengths else 1):
        given = {key: value[at] if _is_series(value) else value for key, value in columns.items()}
        expect, limit = given.pop(" expect"), given.pop(" limit")
        yield given, expect or "unknown", limit or None


def _matches(text: str, column: Column, row: int) -> bool:
    if isinstance(column, Numbers):
        if text == "unknown":
            return not column.bounded[row]
        ends = zip(read_figure(text, column)[:2], (column.low[row], column.high[row]), strict=True)
        return all(math.isclose(a, b, rel_tol=FIGURE_TOLERANCE, abs_tol=1e-12) for a, b in ends)
    if text == "unknown" or column.open[row]:
        return text == "unknown" and bool(column.open[row])
    if isinstance(column, Truths):
        return bool(column.yes[row]) == (YES_NO.read(text) == "yes")
    return isinstance(column, Labels) and column.value[row] == text


def _described(column: Column, row: int) -> str:
    found = measure(column, row)
    if found is None:
        return "unknown"
    value = found.value if found.low is None and found.high is None else f"{found.low}..{found.high}"
    return f"{value} {found.unit or ''}".strip()


def outcome_word(rule: Rule, outcome: Outcome, row: int) -> str:
    """The verdict, or the reason where it is review."""
    state = outcome.state[row]
    if state == OPEN:
        return reason_of([gap for gap, rows in outcome.gaps.items() if rows[row]])
    if state == BROKEN:
        return "recommendation" if rule.force == "should" else "failed"
    return "passed" if state == HOLDS else "not_applicable"


def run_trial(trial: Trial, part: Rule | Value, book: Rulebook, facts: Facts) -> str | None:
    """What came out instead, where it is not what the example expects."""
    row = trial.case.row
    if isinstance(part, Value):
        column = facts.column(trial.name)
        return None if _matches(trial.expect, column, row) else _described(column, row)
    subjects = subjects_of(part.for_each, facts)
    size = len(subjects.names)
    answers = {name: Truths.of(np.full(size, YES_NO.read(t) == "yes")) for name, t in trial.answers.items()}
    outcome = judge(part, book, facts, subjects, answers)
    word = outcome_word(part, outcome, row)
    if word != trial.expect and not (trial.expect == "review" and word in _REASONS):
        return word
    if trial.limit:
        check, at = outcome.proof.check[row], int(outcome.proof.row[row])
        if check is None or not isinstance(check.limit, Column):
            return f"{word}, limit none"
        if not _matches(trial.limit, check.limit, at):
            return f"{word}, limit {_described(check.limit, at)}"
    return None


class Examiner:
    """The examples of a pack, or of those of its rules and values whose name or file has `only`."""

    def __init__(self, book: Rulebook, only: list[str] | None = None) -> None:
        pack = book.pack
        self.book, self.only, self.types = book, only, blank_facts(book)
        self.parts: dict[str, Rule | Value] = {rule.id: rule for rule in pack.rules}
        self.parts |= {path: value for path, value in pack.values.items() if path not in pack.inherited}
        self.trials: list[Trial] = []
        self.problems: list[Problem] = []

    def chosen(self, name: str) -> bool:
        if name in self.book.pack.inherited:
            return False
        return not self.only or any(w in name or w in self.book.pack.places[name].file for w in self.only)

    def report(self, name: str, cause: Text) -> None:
        self.problems.append(Problem(self.book.pack.places[name], both(f"{name}: ") + cause))

    def run(self) -> "Examiner":
        for name, part in self.parts.items():
            for number, example in enumerate(part.examples if self.chosen(name) else [], 1):
                try:
                    cases = list(_cases(example, part.given))
                    for at, (given, expect, limit) in enumerate(cases, 1):
                        self._try(
                            name, f"{number}.{at}" if len(cases) > 1 else f"{number}", given, expect, limit
                        )
                except RefusedError as refusal:
                    subject = Text(f"{name}, ejemplo {number}", f"{name}, example {number}")
                    self.problems.append(refusal.at(self.book.pack.places[name], subject))
        return self

    def _try(self, name: str, number: str, given: dict[str, Any], expect: str, limit: str | None) -> None:
        part = self.parts[name]
        answers = {key: text for key in ("declared", "judged") if (text := given.pop(key, None))}
        case = Case(part.for_each if isinstance(part, Rule) else name.partition(".")[0], given, self.book)
        facts = CaseFacts(case, self.book, self.types)
        trial = Trial(name, number, case, facts, answers, expect, limit)
        with facts.recording() as reads:
            found = run_trial(trial, part, self.book, facts)
        trial.reads = {*reads, *(path for paths in facts.reads.values() for path in paths)}
        if found is None:
            self.trials.append(trial)
        else:
            cause = Text(
                "el ejemplo {n} espera «{e}» y da «{f}».", "example {n} expects «{e}» and gives «{f}»."
            )
            self.report(
                name, cause.format(n=number, e=f"{expect}, limit {limit}" if limit else expect, f=found)
            )

    def check_coverage(self) -> None:
        """A machine-decided rule needs a case that holds, one that does not, and one short of data."""
        words: dict[str, set[str]] = {}
        for trial in self.trials:
            rule = self.parts[trial.name]
            if isinstance(rule, Rule):
                probe = replace(trial, expect="", limit=None)
                words.setdefault(rule.id, set()).add(run_trial(probe, rule, self.book, trial.facts) or "")
        for name, rule in self.parts.items():
            if isinstance(rule, Rule) and rule.check in ("computed", "data") and self.chosen(name):
                wanted = {
                    "passed": {"passed"},
                    "failed": {"failed", "recommendation", "ambiguous", "not_computable"},
                    "missing_data": {"missing_data", "not_applicable"},
                }
                for word in (word for word, any_of in wanted.items() if not any_of & words.get(name, set())):
                    self.report(
                        name, Text("falta un ejemplo «{w}».", "it lacks a «{w}» example.").format(w=word)
                    )
