"""An outcome as findings, in the units and the order in which people read them."""

import math
from collections.abc import Sequence
from dataclasses import fields
from functools import cached_property, lru_cache
from operator import attrgetter
from typing import Any

import numpy as np

from hidronorma.arrays import Ints, some
from hidronorma.engine.judging import BROKEN, EXEMPT, HOLDS, IDLE, OPEN, Outcome, Subjects
from hidronorma.engine.likeness import first_alike
from hidronorma.engine.listing import Gist, Listing
from hidronorma.engine.result import Finding, Measure, ReadingResult, Reason, Verdict
from hidronorma.engine.statements import Settled
from hidronorma.facts.catalogue import KINDS
from hidronorma.facts.columns import Check, Column, Gap, Greatest, Labels, Numbers, Truths
from hidronorma.facts.logic import LIMIT_TOLERANCE
from hidronorma.facts.survey import Survey, natural_ranks
from hidronorma.rulebook.model import Rule
from hidronorma.rulebook.tables import unit_named
from hidronorma.text import Text, both, joined
from hidronorma.units.registry import Unit

_MANY = 100  # Findings of one clause from which each is written only when it is read.
_TOLD_SINGLY = 1000  # Findings written before it pays to look for those with the same figures.
IDLE_SHOWN = 10  # Elements for which our own figure is shown when the designer states none.

_VERDICTS: dict[int, Verdict] = {
    BROKEN: "failed",
    OPEN: "review",
    HOLDS: "passed",
    IDLE: "not_applicable",
    EXEMPT: "not_applicable",
}
_FIELDS = attrgetter(*(field.name for field in fields(Finding)))
_INCH = unit_named("in")
_YES, _NO = Text("sí", "yes"), Text("no", "no")


def reason_of(gaps: list[Gap]) -> Reason:
    """What stands most in the way."""

    def weight(gap: Gap) -> int:
        if gap.reason == "not_computable":
            return 2 if gap.lost else 0
        return {"missing_data": 1, "ambiguous": 3, "judgement": 4}[gap.reason]

    return min(gaps, key=weight).reason


def _shown(value: float | None, factor: float) -> float | None:
    """Twelve digits keep every difference that can decide a verdict and drop conversion noise."""
    return float(f"{value / factor:.12g}") + 0.0 if value is not None and math.isfinite(value) else None


@lru_cache(maxsize=256)  # Thousands of findings share one limit.
def _figure(value: float | None, low: float, high: float, label: str, factor: float) -> Measure | None:
    figure = _shown(value, factor)
    if low == high:
        return None if figure is None else Measure(figure, label)
    least, most = _shown(low, factor), _shown(high, factor)
    return None if figure is least is most is None else Measure(figure, label, least, most)


@lru_cache(maxsize=256)
def _options(options: tuple[Text, ...]) -> Measure:
    return Measure(joined(options).en, text=joined(options))


def _in_inches(diameter: float) -> bool:
    """Whether a nominal size was written in inches, which it then keeps."""
    return math.isfinite(diameter) and abs(math.remainder(diameter / _INCH.factor, 0.25)) < 1e-9


def measure(column: Column | tuple[Text, ...] | None, row: int, unit: Unit | None = None) -> Measure | None:
    """One row of a column; None where nothing is known of it."""
    if isinstance(column, tuple):
        return _options(column)
    if isinstance(column, Numbers):
        value, low, high = column.value.item(row), column.low.item(row), column.high.item(row)
        unit = unit or (_INCH if column.nominal and _in_inches(value) else column.unit)
        return _figure(None if math.isnan(value) else value, low, high, unit.label, unit.factor)
    if isinstance(column, Truths) and (column.yes[row] or column.no[row]):
        return Measure(bool(column.yes[row]), text=_YES if column.yes[row] else _NO)
    if isinstance(column, Labels) and column.value[row] is not None:
        written = column.value[row]
        if isinstance(written, tuple):  # A schedule.
            written = [f"{start:g}-{end:g} h" for start, end in written]
        items = [str(item) for item in written] if isinstance(written, list) else [str(written)]
        labels = column.choices.labels if column.choices else {}
        return Measure(", ".join(items), text=joined(labels.get(item) or both(item) for item in items))
    return None


def _figures(check: Check, row: int, state: int) -> tuple[Measure | None, Measure | None, float | None]:
    unit = check.limit.unit if isinstance(check.limit, Numbers) else None
    actual, limit = measure(check.actual, row, unit), measure(check.limit, row)
    floor = check.relation in (">=", ">", "covers")
    if check.relation in (">=", ">", "<=", "<", "covers") and state in (HOLDS, BROKEN):
        # A range with no best estimate shows the end that decided.
        upper = floor == (state == HOLDS)
        if limit and limit.value is None:
            limit = Measure(limit.high if upper else limit.low, limit.unit, limit.low, limit.high)
        if actual and actual.value is None:
            actual = Measure(actual.low if upper else actual.high, actual.unit, actual.low, actual.high)
    if not (actual and limit and isinstance(actual.value, float) and isinstance(limit.value, float)):
        return actual, limit, None
    excess = float(f"{actual.value - limit.value:.10g}")
    margin = excess if floor else -excess if check.relation in ("<=", "<") else -abs(excess)
    if state == HOLDS and margin < 0 and check.relation not in ("agrees", "covers"):
        margin = 0.0  # The same trade size, or within the tolerance of limits.
    return actual, limit, margin + 0.0


def _also_over(greatest: Greatest, check: Check, row: int) -> tuple[str, ...]:
    """The other spots that break the limit, and that would be left if only the worst were mended."""
    if check.relation not in ("<=", "<") or not isinstance(check.limit, Numbers):
        return ()
    most = check.limit.high.item(row) * (1 + LIMIT_TOLERANCE)
    return tuple(spot for spot, figure in greatest.others if figure > most)


def _verdict(rule: Rule, state: int) -> Verdict:
    return "review" if state == BROKEN and rule.force == "should" else _VERDICTS[state]


class _Writer:
    def __init__(self, rule: Rule, settled: Settled, subjects: Subjects, survey: Survey) -> None:
        self.rule, self.settled, self.subjects, self.survey = rule, settled, subjects, survey
        self.outcome = settled.outcome
        self._items = survey.of(rule.for_each).items
        self._written = 0
        self._shared: dict[int, tuple[tuple[Any, ...], str]] = {}

    def _gaps(self, at: int) -> list[Gap]:
        return [gap for gap, rows in self.outcome.gaps.items() if rows[at]]

    def _gist(self, state: int, gaps: list[Gap]) -> Gist:
        verdict = _verdict(self.rule, state)
        if state != OPEN:
            return Gist(verdict, "recommendation" if verdict == "review" else None)
        needs = tuple(sorted({gap.field for gap in gaps if gap.field}))
        return Gist(verdict, reason_of(gaps), needs, tuple(sorted({gap.doubt for gap in gaps if gap.doubt})))

    def gists(self, order: Ints) -> list[Gist]:
        """Worked out once for each run of elements with the same state and gaps."""
        traits = np.array([self.outcome.state, *self.outcome.gaps.values()], dtype=np.int8)[:, order]
        starts = np.flatnonzero(np.diff(traits, prepend=-1).any(axis=0))
        known: dict[bytes, Gist] = {}
        gists: list[Gist] = []
        for start, count in zip(starts.tolist(), np.diff(starts, append=len(order)).tolist(), strict=True):
            key, at = traits[:, start].tobytes(), order.item(start)
            if key not in known:
                known[key] = self._gist(self.outcome.state.item(at), self._gaps(at))
            gists += [known[key]] * count
        return gists

    def _reading(self, reading: Outcome, at: int) -> ReadingResult:
        assert reading.label
        proof = reading.proof
        state, check = reading.state.item(at), proof.check[at]
        if check is None or state == EXEMPT:
            return ReadingResult(reading.label, _VERDICTS[state])
        actual, limit, _ = _figures(check, proof.row.item(at), state)
        return ReadingResult(reading.label, _VERDICTS[state], actual, check.relation or None, limit)

    def _also_broken(self, check: Check, row: int) -> tuple[str, ...]:
        """The other members of the same element that break an `all`."""
        assert check.subject and check.within
        (kind, members), (owner, broken) = check.subject, check.within
        others = members[broken & (owner == owner[row]) & (members != members[row])]
        names, order = self.survey.names(kind), self.survey.ranks(kind)[others].argsort()
        return tuple(filter(None, map(names.__getitem__, others[order].tolist())))

    def _told(self, at: int) -> tuple[Finding, str]:
        """A finding but for its element and place, and the field that it is about."""
        outcome, proof = self.outcome, self.outcome.proof
        state = outcome.state.item(at)
        finding = Finding(None, _verdict(self.rule, state), statement=self.settled.basis.get(at))
        check: Check | None = proof.check[at]
        field = ""
        if check is not None and state != EXEMPT:
            row = proof.row.item(at)
            overruled = finding.statement is not None and finding.statement.kind != "declaration"
            finding.actual, finding.limit, finding.margin = _figures(
                check, row, BROKEN if overruled else state
            )
            finding.relation = check.relation or None
            finding.quantity = check.actual.label
            if state == IDLE and isinstance(check.limit, Column):
                finding.quantity = check.limit.label or finding.quantity
                finding.actual = None  # Nothing is stated, whatever bound `abs` has put on it.
            if check.subject:
                kind, members = check.subject
                finding.member = self.survey.names(kind)[members[row]]
                finding.member_kind = KINDS[kind].model.KIND.one
                if check.within and check.within[1][row]:
                    finding.member_type, finding.elsewhere = kind, self._also_broken(check, row)
            elif isinstance(check.actual, Numbers) and check.actual.spot is not None:
                spot = check.actual.spot[row]
                finding.member = spot.spot if isinstance(spot, Greatest) else spot
                finding.elsewhere = _also_over(spot, check, row) if isinstance(spot, Greatest) else ()
            field = check.actual.path.removeprefix(f"{self.rule.for_each}.")
        gaps = self._gaps(at) if state == OPEN else []
        _, finding.reason, finding.needs, finding.doubts = self._gist(state, gaps)
        finding.notes = tuple(dict.fromkeys(gap.text for gap in gaps if gap.text))
        if (state == OPEN or finding.statement) and len({r.state.item(at) for r in outcome.readings}) > 1:
            finding.readings = tuple([self._reading(reading, at) for reading in outcome.readings])
        return finding, field

    @cached_property
    def _alike(self) -> list[int]:
        return first_alike(self.settled)

    def finding(self, at: int) -> Finding:
        """Of many elements, those that are alike share what is told of them."""
        self._written += 1
        if self._written <= _TOLD_SINGLY:
            finding, field = self._told(at)
        elif known := self._shared.get(self._alike[at]):
            finding, field = Finding(*known[0]), known[1]
        else:
            finding, field = self._told(at)
            self._shared[self._alike[at]] = (_FIELDS(finding), field)
        subjects = self.subjects
        index = subjects.rows.index.item(at)
        finding.element = subjects.names[at]
        finding.place = (
            self._items[index].origin.of(field) if index >= 0 else subjects.unlisted[at - len(subjects.names)]
        )
        return finding


def count_verdicts(rule: Rule, outcome: Outcome) -> dict[Verdict, int]:
    """How many elements have each verdict."""
    counts: dict[Verdict, int] = {}
    for state, count in enumerate(np.bincount(outcome.state).tolist()):
        if count:
            verdict = _verdict(rule, state)
            counts[verdict] = counts.get(verdict, 0) + count
    return dict(sorted(counts.items()))


def write_findings(
    rule: Rule, settled: Settled, subjects: Subjects, survey: Survey, everything: bool
) -> Sequence[Finding]:
    """The findings to list, worst first."""
    states = settled.outcome.state
    ranks = natural_ranks(subjects.names) if subjects.unlisted else survey.ranks(rule.for_each)
    order = np.lexsort((ranks, np.arctan(settled.outcome.proof.margin).round(9), states))
    if not everything:
        listed = states <= OPEN
        listed[list(settled.basis)] = True
        passing = order[((states == HOLDS) & ~listed)[order]]
        listed[passing[:1]] = True  # The tightest.
        order = order[listed[order]] if some(listed) else order[states[order] == IDLE][:IDLE_SHOWN]
    writer = _Writer(rule, settled, subjects, survey)
    if len(order) < _MANY:
        return [writer.finding(at) for at in order.tolist()]
    elements = [subjects.names[at] for at in order.tolist()]
    return Listing(elements, writer.gists(order), lambda place: writer.finding(order.item(place)))
