"""Which written value a shortfall points to. A result does not say, so the clause is judged again."""

import math
from collections.abc import Iterator

from hidronorma.engine.judging import Outcome, Subjects, judge
from hidronorma.engine.result import Finding, RuleResult
from hidronorma.engine.run import Check
from hidronorma.facts.catalogue import KINDS, ancestors
from hidronorma.facts.columns import Numbers
from hidronorma.facts.store import Facts
from hidronorma.project.fields import Spec
from hidronorma.text import fold
from hidronorma.web.answers import is_typed

Input = tuple[str, Spec, int]  # A kind, one of its fields and an element's row.


def judged(entry: RuleResult, check: Check) -> tuple[Facts, Subjects, Outcome, dict[str | None, int]]:
    """A clause's outcome before any statement, and the position in it of each element."""
    book = next(book for book in check.books if book.id == entry.source.norm)
    rule = next(rule for rule in book.pack.rules if rule.id == entry.rule)
    facts, subjects = check.facts[book.id], check.subjects(rule, book)
    assert subjects
    position = {name: at for at, name in enumerate(subjects.names)}
    return facts, subjects, judge(rule, book, facts, subjects), position


def _read_by(path: str, facts: Facts) -> list[str]:
    """All that a fact is worked out from, nearest first."""
    found, seen = [path], {path}
    for known in found:
        new = [read for read in dict.fromkeys(facts.reads.get(known, [])) if read not in seen]
        seen.update(new)
        found += new
    return found


def _input(path: str, on: str, base: int, facts: Facts) -> Input | None:
    """The field at `path`; or, for a fact such as a nominal size, the element's own field that it repeats."""
    kind, _, name = path.partition(".")
    if kind not in KINDS or not (kind == on or KINDS[kind].single or kind in ancestors(on)):
        return None
    survey = facts.survey
    row = base if kind == on else 0 if KINDS[kind].single else int(survey.ancestor(on, kind)[base])
    if row < 0 or not survey.of(kind).submitted:
        return None
    element = survey.of(kind).items[row]
    own, specs = element.KIND.name, element.specs()  # A union's element is of one of its members.
    if spec := specs.get(name):
        return (own, spec, survey.row(element)) if is_typed(spec) and name != "id" else None
    if not isinstance(column := facts.column(path), Numbers):
        return None
    for read in _read_by(path, facts):
        of, _, name = read.partition(".")
        spec, value = specs.get(name), getattr(element, name, None)
        if of in (kind, own) and spec and spec.magnitude and isinstance(value, float) and value:
            alike = spec.magnitude.unit.dimension == column.unit.dimension
            # The longest stretch without a valve may equal the line's length, and is still not that.
            named = column.label and fold(spec.label.es).split("_")[0] in fold(column.label.es).split("_")
            if alike and named and math.isclose(value, column.value.item(row), rel_tol=1e-12):
                return own, spec, survey.row(element)
    return None


def inputs_at_fault(entry: RuleResult, check: Check) -> Iterator[tuple[str, Spec, int, Finding]]:
    short = [f for f in entry.findings if f.verdict == "failed" or f.reason == "recommendation"]
    if not short:
        return
    facts, subjects, outcome, position = judged(entry, check)
    for finding in short:
        at = position[finding.element]
        compared, on, base = outcome.proof.check[at], entry.kind, int(subjects.rows.index[at])
        if compared is None or base < 0:
            continue
        if compared.subject:
            on, base = compared.subject[0], int(compared.subject[1][outcome.proof.row[at]])
        # Never the limit's side: the finding's "would pass with" speaks of the actual value.
        if found := _input(compared.actual.path, on, base, facts):
            yield *found, finding
