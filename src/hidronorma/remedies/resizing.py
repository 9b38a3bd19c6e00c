"""Larger or smaller pipes for failures of the pipe itself, such as its velocity, size or capacity."""

from collections.abc import Iterator

import numpy as np

from hidronorma.arrays import Ints, Mask
from hidronorma.engine.result import FixKind
from hidronorma.project.base import Model
from hidronorma.project.drain import Reach
from hidronorma.remedies.model_rows import is_metric, model_file
from hidronorma.remedies.pressure import widen_supply
from hidronorma.remedies.sizes import Stock
from hidronorma.remedies.trials import Bench, Idea, Marks, Search, Trial, count
from hidronorma.text import Text

FARTHEST = 6  # Sizes by which a pipe may move for a failure of its own.

_KINDS: dict[str, tuple[FixKind, FixKind]] = {
    "pipe": ("larger_pipes", "smaller_pipes"),
    "line": ("larger_lines", "smaller_lines"),
    "sewer_reach": ("larger_reaches", "smaller_reaches"),
    "storm_reach": ("larger_reaches", "smaller_reaches"),
}
_SAME_INVERTS = Text(
    "Las plantillas no cambian. Revise el colchón y que ningún tramo descargue en otro menor.",
    "Inverts stay as they are. Check the cover, and that no reach drains into a smaller one.",
)

Steps = dict[int, int]  # By how many sizes each row moves.


class _Resizing:
    """Pipes are made smaller only where that harms nothing; larger, even if it does."""

    def __init__(self, search: Search, stock: Stock) -> None:
        self.search, self.stock = search, stock
        self.owners = {name: search.bench.owners(name, stock.model) for name in search.watched}
        self.faults = self._by_pipe(search.targets)
        self.rows = [row for row in search.elements(stock.model) if stock.ladder(row)]
        self.steps: Steps = {}
        self.best = Trial(search, search.bench.design)

    def _by_pipe(self, marks: Marks) -> Ints:
        rows = np.concatenate([[-1], *(self.owners[name][mask] for name, mask in marks.items())])
        return np.bincount(rows[rows >= 0], minlength=len(self.stock.pipes))

    def _attempt(self, steps: Steps) -> Trial | None:
        return self.search.attempt(self.stock.edits(steps))

    def survey(self) -> Steps:
        """Move all the failing pipes together, a size at a time, and note where each does best."""
        found: Steps = {}
        scores: dict[int, tuple[int, int]] = {}
        pending = self.rows
        for step in range(1, FARTHEST + 1):
            pending = [row for row in pending if len(self.stock.ladder(row)) >= step]
            if not pending or not (trial := self._attempt(found | dict.fromkeys(pending, step))):
                break
            mended, harmed, helped = map(self._by_pipe, (trial.mended, trial.harmed, trial.helped))
            for row in pending:
                score = (int(mended[row]), -int(harmed[row]))
                if score > scores.get(row, (0, 0)) and (self.stock.sign > 0 or not harmed[row]):
                    found[row], scores[row] = step, score
            pending = [row for row in pending if helped[row] > mended[row]]
        return found

    def _admit(self, steps: Steps) -> Trial | None:
        """Keep these moves if they mend more than those kept so far."""
        trial = self._attempt(self.steps | steps)
        better = trial and count(trial.mended) > count(self.best.mended)
        if trial and better and (self.stock.sign > 0 or not count(trial.harmed)):
            self.steps, self.best = self.steps | steps, trial
        return trial

    def settle(self, steps: Steps) -> None:
        """Pipes of a network affect each other: where a group does not work, its halves may."""
        groups = [[row for row in self.rows if row in steps]] if steps else []
        for group in groups:
            if not (trial := self._admit({row: steps[row] for row in group})):
                return
            if trial is not self.best and len(group) > 1:
                groups += [group[: len(group) // 2], group[len(group) // 2 :]]

    def one_by_one(self, reserve: int) -> None:
        for row in self.rows:
            for step in range(self.steps.get(row, 0) + 1, min(len(self.stock.ladder(row)), FARTHEST) + 1):
                if self._by_pipe(self.best.mended)[row] == self.faults[row] or self.search.left <= reserve:
                    break
                trial = self._admit({row: step})
                if not trial or self._by_pipe(trial.helped)[row] <= self._by_pipe(trial.mended)[row]:
                    break

    def prune(self) -> None:
        """Take back every move that the result can do without, in groups and then singly."""
        rows = list(reversed(self.steps))
        parts = max(1, min(len(rows), self.search.left))
        for group in np.array_split(np.array(rows, dtype=np.intp), parts):
            while back := {row: self.steps[row] - 1 for row in group.tolist() if self.steps[row]}:
                if not (trial := self._attempt(self.steps | back)):
                    return
                if not trial.mends_all(self.best.mended) or count(trial.harmed) > count(self.best.harmed):
                    break
                self.steps, self.best = self.steps | back, trial


def _too_slow(bench: Bench, rule: str) -> Mask:
    """Where a rule wants a faster pipe. A larger one might be, by drawing more flow, but is no remedy."""
    outcome = bench.design.outcome(rule)
    assert outcome
    checks = outcome.proof.check
    return np.array([bool(c) and c.actual.path == "pipe.velocity" and ">" in c.relation for c in checks])


def _resize(bench: Bench, model: type[Model], sign: int) -> Iterator[Idea]:
    kind = model.KIND.name
    search = Search(bench, [f"{kind}.diameter", f"{kind}.inner_diameter"])
    if kind == "pipe" and sign > 0:
        targets = {rule: failed & ~_too_slow(bench, rule) for rule, failed in search.targets.items()}
        search.targets = {rule: failed for rule, failed in targets.items() if failed.any()}
    if not search.targets:
        return
    file = model_file(bench) if kind == "pipe" else None
    stock = Stock(bench.survey, model, sign, "in" if file and not is_metric(file) else "mm")
    work = _Resizing(search, stock)
    work.settle(work.survey())
    if kind == "pipe":
        if sign > 0:
            work.steps, work.best = widen_supply(search, stock, work.steps, work.best)
        work.one_by_one(reserve=search.left // 2)
        work.prune()
    if edits := stock.edits(work.steps):
        notes = stock.notes(work.steps) + ([_SAME_INVERTS] if issubclass(model, Reach) else [])
        yield Idea(_KINDS[kind][sign < 0], edits, notes)


def resized(bench: Bench, sign: int) -> Iterator[Idea]:
    for kind, works in zip(_KINDS, ("network", "lines", "sewer", "storm"), strict=True):
        if bench.project.has(works) and (items := bench.survey.of(kind).items):
            yield from _resize(bench, type(items[0]), sign)
