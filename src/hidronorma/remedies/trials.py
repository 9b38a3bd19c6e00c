"""Trying changes: the same rules on a changed copy, within a count of trials."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property, partial

import numpy as np

from hidronorma.arrays import Ints, Mask
from hidronorma.engine.judging import BROKEN, OPEN, Outcome, judge
from hidronorma.engine.result import FixKind
from hidronorma.engine.run import Check
from hidronorma.engine.statements import Statements
from hidronorma.project.base import Model
from hidronorma.project.project import Project
from hidronorma.remedies.editing import Edits, edited
from hidronorma.text import Text

FAILED, REVIEW, CLEAR = range(3)

# The trials of one search: fewer on a large project, where each takes longer.
MOST_TRIALS, FEWEST_TRIALS, EFFORT = 120, 24, 400_000
SEARCHES = 5  # All the searches together may spend the trials of this many.
_NOISE = 1e-5  # A relative margin that moves less than this has not moved.

Marks = dict[str, Mask]  # Some of the elements of each rule.


@dataclass
class Idea:
    """What a search came up with; it is proposed only after a whole check."""

    kind: FixKind
    edits: Edits
    notes: list[Text] = field(default_factory=list)


def count(marks: Marks) -> int:
    return sum(int(mask.sum()) for mask in marks.values())


class Standing:
    """How one version of the project fares. A rule is judged when first asked for."""

    def __init__(self, check: Check) -> None:
        self.check = check
        self.rules = {rule.id: (rule, book) for book in check.books for rule in book.pack.rules}
        self._statements = Statements(check.submission.project, check.today)
        self._outcomes: dict[str, Outcome | None] = {}
        self._direct_reads: dict[str, list[str]] = {}

    def of(self, project: Project) -> "Standing":
        check = self.check
        if project is check.submission.project:
            return self
        return Standing(Check(replace(check.submission, project=project), check.books, today=check.today))

    def names(self, name: str) -> list[str | None]:
        subjects = self.check.subjects(*self.rules[name])
        return subjects.names if subjects else []

    def outcome(self, name: str) -> Outcome | None:
        if name not in self._outcomes:
            rule, book = self.rules[name]
            subjects, facts = self.check.subjects(rule, book), self.check.facts[book.id]
            self._outcomes[name] = None
            if subjects and subjects.names:
                with facts.recording() as self._direct_reads[name]:
                    judging = partial(judge, rule, book, facts, subjects)
                    self._outcomes[name] = self._statements.settle(rule, subjects, judging).outcome
        return self._outcomes[name]

    def ranks(self, name: str) -> Ints:
        """FAILED, REVIEW or CLEAR for each element of a rule."""
        if (outcome := self.outcome(name)) is None:
            return np.zeros(0, np.intp)
        broken = REVIEW if self.rules[name][0].force == "should" else FAILED
        return np.select([outcome.state == BROKEN, outcome.state == OPEN], [broken, REVIEW], CLEAR)

    def reads(self, name: str) -> set[str]:
        """Every fact and input that a rule rests on, however indirectly."""
        self.outcome(name)
        sources = self.check.facts[self.rules[name][1].id].reads
        found: set[str] = set()
        pending = list(self._direct_reads.get(name, []))
        while pending:
            if (path := pending.pop()) not in found:
                found.add(path)
                pending += sources.get(path, [])
        return found


class Bench:
    """The project as submitted, and its design alone, without the figures that the designer states.

    Searches work on the design. What fails only with the stated figures is a matter of updating them.
    """

    def __init__(self, check: Check) -> None:
        self.project, self.survey = check.submission.project, check.survey
        self.submitted = Standing(check)
        self.design = self.submitted.of(edited(self.project, [], unstated=True))
        self.failing: Marks = {}
        for name in self.design.rules:
            if (failed := self.submitted.ranks(name) == FAILED).any():
                failed &= self.design.ranks(name) == FAILED
                self.failing |= {name: failed} if failed.any() else {}
        size = sum(len(self.survey.of(kind).items) for kind in self.kinds())
        self.allowance = min(MOST_TRIALS, max(FEWEST_TRIALS, EFFORT // max(size, 1)))
        self.trials = 0
        self.exhausted = False
        self.attempted: set[str] = set()  # The failing rules for which a change was looked for.

    def kinds(self) -> set[str]:
        return {rule.for_each for name, (rule, _) in self.design.rules.items() if self.design.names(name)}

    @cached_property
    def reads(self) -> dict[str, set[str]]:
        return {name: self.design.reads(name) for name in self.design.rules}

    def lineages(self, name: str) -> Iterator[tuple[Model, ...]]:
        """Each element of a rule, after those that enclose it."""
        rule, book = self.design.rules[name]
        subjects, elements = self.submitted.check.subjects(rule, book), self.survey.of(rule.for_each)
        for row in subjects.rows.index.tolist() if subjects else []:
            yield (*elements.lineages[row], elements.items[row]) if row >= 0 else ()

    def owners(self, name: str, model: type[Model]) -> Ints:
        """For each element of a rule, the row of the element of that model that it is or lies in, or -1."""
        rows = (
            next((self.survey.row(e) for e in lineage if isinstance(e, model)), -1)
            for lineage in self.lineages(name)
        )
        return np.fromiter(rows, np.intp)


class Search:
    """The failures that rest on some facts, and the trials left for mending them."""

    def __init__(self, bench: Bench, paths: Iterable[str], disturbs: Iterable[str] = ()) -> None:
        self.bench, wanted = bench, set(paths)
        self.watched = [name for name, reads in bench.reads.items() if reads & {*wanted, *disturbs}]
        self.targets = {name: failed for name, failed in bench.failing.items() if bench.reads[name] & wanted}
        self.left = bench.allowance
        bench.attempted.update(self.targets)

    def elements(self, model: type[Model]) -> list[int]:
        """The rows of the elements of that model that have a failure of their own, worst first."""
        worst: dict[int, float] = {}
        for name, failed in self.targets.items():
            outcome = self.bench.design.outcome(name)
            assert outcome
            rows, margins = self.bench.owners(name, model)[failed], outcome.proof.margin[failed]
            for row, margin in zip(rows.tolist(), np.round(margins, 6).tolist(), strict=True):
                worst[row] = min(margin, worst.get(row, np.inf))
        return sorted(worst.keys() - {-1}, key=lambda row: (worst[row], row))

    def attempt(self, edits: Edits) -> "Trial | None":
        """None once the trials have run out."""
        bench = self.bench
        if not edits:
            return Trial(self, bench.design)
        if self.left <= 0 or bench.trials >= SEARCHES * bench.allowance:
            bench.exhausted = True
            return None
        self.left -= 1
        bench.trials += 1
        return Trial(self, bench.design.of(edited(bench.project, edits, unstated=True)))


@dataclass
class Trial:
    search: Search
    standing: Standing

    @cached_property
    def mended(self) -> Marks:
        targets = self.search.targets
        return {name: failed & (self.standing.ranks(name) == CLEAR) for name, failed in targets.items()}

    @cached_property
    def harmed(self) -> Marks:
        """What now fails or needs review, and did not."""
        before = self.search.bench.design
        return {name: self.standing.ranks(name) < before.ranks(name) for name in self.search.watched}

    @cached_property
    def helped(self) -> Marks:
        """The failures that are mended or nearer to it."""
        helped = {}
        for name, failed in self.search.targets.items():
            before, after = self.search.bench.design.outcome(name), self.standing.outcome(name)
            assert before and after
            nearer = (after.proof.margin > before.proof.margin + _NOISE) | (after.state != BROKEN)
            helped[name] = failed & nearer
        return helped

    def mends_all(self, marks: Marks) -> bool:
        return not any((mask & ~self.mended[name]).any() for name, mask in marks.items())
