"""An outcome as findings, in the units and the order in which people read them."""

import math
from collections import Counter
from dataclasses import replace

import numpy as np

from hidronorma.engine.judging import BROKEN, EXEMPT, HOLDS, IDLE, OPEN, Outcome, Subjects
from hidronorma.engine.result import Finding, Measure, ReadingResult, Reason, Verdict
from hidronorma.engine.statements import Settled
from hidronorma.facts.catalogue import KINDS
from hidronorma.facts.columns import Check, Column, Gap, Labels, Numbers, Truths
from hidronorma.facts.survey import Survey
from hidronorma.rulebook.model import Rule
from hidronorma.rulebook.tables import unit_named
from hidronorma.text import Text, both, joined, natural
from hidronorma.units.registry import Unit

IDLE_SHOWN = 10  # Elements for which our own figure is shown when the designer states none.

_VERDICTS: dict[int, Verdict] = {
    BROKEN: "failed",
    OPEN: "review",
    HOLDS: "passed",
    IDLE: "not_applicable",
    EXEMPT: "not_applicable",
}
_INCH = unit_named("in")
_YES, _NO = Text("sí", "yes"), Text("no", "no")


def reason_of(gaps: list[Gap]) -> Reason:
    """What stands most in the way."""

    def weight(gap: Gap) -> int:
        if gap.reason == "not_computable":
            return 2 if gap.lost else 0
        return {"missing_data": 1, "ambiguous": 3, "judgement": 4}[gap.reason]

    return min(gaps, key=weight).reason


def _shown(value: float, unit: Unit) -> float | None:
    """Twelve digits keep every difference that can decide a verdict and drop conversion noise."""
    return float(f"{value / unit.factor:.12g}") + 0.0 if math.isfinite(value) else None


def _in_inches(diameter: float) -> bool:
    """Whether a nominal size was written in inches, which it then keeps."""
    return math.isfinite(diameter) and abs(math.remainder(diameter / _INCH.factor, 0.25)) < 1e-9


def measure(column: Column | tuple[Text, ...] | None, row: int, unit: Unit | None = None) -> Measure | None:
    """One row of a column; None where nothing is known of it."""
    if isinstance(column, tuple):
        return Measure(joined(column).en, text=joined(column))
    if isinstance(column, Numbers):
        value, low, high = column.value.item(row), column.low.item(row), column.high.item(row)
        unit = unit or (_INCH if column.nominal and _in_inches(value) else column.unit)
        if low == high:
            return Measure(_shown(value, unit), unit.label) if math.isfinite(value) else None
        bounds = [_shown(x, unit) for x in (value, low, high)]
        return Measure(bounds[0], unit.label, bounds[1], bounds[2]) if bounds != [None] * 3 else None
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
            limit = replace(limit, value=limit.high if upper else limit.low)
        if actual and actual.value is None:
            actual = replace(actual, value=actual.low if upper else actual.high)
    if not (actual and limit and isinstance(actual.value, float) and isinstance(limit.value, float)):
        return actual, limit, None
    excess = float(f"{actual.value - limit.value:.10g}")
    margin = excess if floor else -excess if check.relation in ("<=", "<") else -abs(excess)
    if state == HOLDS and margin < 0 and check.relation not in ("agrees", "covers"):
        margin = 0.0  # The same trade size, or within the tolerance of limits.
    return actual, limit, margin + 0.0


class _Writer:
    def __init__(self, rule: Rule, settled: Settled, subjects: Subjects, survey: Survey) -> None:
        self.rule, self.settled, self.subjects, self.survey = rule, settled, subjects, survey
        self.outcome = settled.outcome
        self.items = survey.of(rule.for_each).items
        self._causes: dict[bytes, tuple[Reason, tuple[str, ...], tuple[str, ...], tuple[Text, ...]]] = {}
        self._gaps = list(self.outcome.gaps)
        self._gap_rows = np.array(list(self.outcome.gaps.values()), dtype=bool).T

    def verdict(self, state: int) -> Verdict:
        return "review" if state == BROKEN and self.rule.force == "should" else _VERDICTS[state]

    def _explain(self, finding: Finding, at: int) -> None:
        key = self._gap_rows[at].tobytes()
        if key not in self._causes:
            gaps = [gap for gap, here in zip(self._gaps, self._gap_rows[at], strict=True) if here]
            self._causes[key] = (
                reason_of(gaps),
                tuple(sorted({gap.field for gap in gaps if gap.field})),
                tuple(sorted({gap.doubt for gap in gaps if gap.doubt})),
                tuple(dict.fromkeys(gap.text for gap in gaps if gap.text)),
            )
        finding.reason, finding.needs, finding.doubts, finding.notes = self._causes[key]

    def _reading(self, reading: Outcome, at: int) -> ReadingResult:
        assert reading.label
        state, check = int(reading.state[at]), reading.proof.check[at]
        if check is None or state == EXEMPT:
            return ReadingResult(reading.label, _VERDICTS[state])
        actual, limit, _ = _figures(check, int(reading.proof.row[at]), state)
        return ReadingResult(reading.label, _VERDICTS[state], actual, check.relation or None, limit)

    def finding(self, at: int) -> Finding:
        outcome, subjects = self.outcome, self.subjects
        state = outcome.state.item(at)
        finding = Finding(subjects.names[at], self.verdict(state), statement=self.settled.basis.get(at))
        check: Check | None = outcome.proof.check[at]
        field = ""
        if check is not None and state != EXEMPT:
            row = outcome.proof.row.item(at)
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
                finding.member = self.survey.names(check.subject[0])[check.subject[1][row]]
                finding.member_kind = KINDS[check.subject[0]].model.KIND.one
            elif isinstance(check.actual, Numbers) and check.actual.spot is not None:
                finding.member = check.actual.spot[row]
            field = check.actual.path.removeprefix(f"{self.rule.for_each}.")
        index = subjects.rows.index.item(at)
        finding.place = (
            self.items[index].origin.of(field) if index >= 0 else subjects.unlisted[at - len(subjects.names)]
        )
        if state == OPEN:
            self._explain(finding, at)
        elif finding.verdict == "review":
            finding.reason = "recommendation"
        if len({reading.state.item(at) for reading in outcome.readings}) > 1 and (
            state == OPEN or finding.statement
        ):
            finding.readings = tuple(self._reading(reading, at) for reading in outcome.readings)
        return finding


def write_findings(
    rule: Rule, settled: Settled, subjects: Subjects, survey: Survey, everything: bool
) -> tuple[list[Finding], dict[Verdict, int]]:
    """The findings to list, worst first, and how many elements have each verdict."""
    writer = _Writer(rule, settled, subjects, survey)
    states = settled.outcome.state.tolist()
    margins = np.round(np.arctan(settled.outcome.proof.margin), 9).tolist()
    counts: Counter[Verdict] = Counter()
    for state, count in Counter(states).items():
        counts[writer.verdict(state)] += count

    def order(at: int) -> tuple[int, float, tuple[tuple[int, str], ...]]:
        return states[at], margins[at], natural(subjects.names[at] or "")

    listed = [at for at, state in enumerate(states) if everything or state <= OPEN or at in settled.basis]
    if not everything:
        passing = [at for at, state in enumerate(states) if state == HOLDS and at not in settled.basis]
        if passing:
            tightest = min(margins[at] for at in passing)
            listed.append(min((at for at in passing if margins[at] == tightest), key=order))
        elif not listed:
            listed = sorted((at for at, state in enumerate(states) if state == IDLE), key=order)[:IDLE_SHOWN]
    return [writer.finding(at) for at in sorted(listed, key=order)], dict(sorted(counts.items()))
