"""Sorting the findings of two results. A failure is mended only where its element is seen to pass."""

import operator
import re
from collections.abc import Iterator

from hidronorma.diff.comparison import Cause, Change, Comparison, Kind, Side
from hidronorma.engine.result import Finding, Result, RuleResult
from hidronorma.text import Text, joined
from hidronorma.version import __version__

_BY_POSITION = re.compile(r"#\d+(/|$)| \(\d+\)(/|$)")
_BOUNDS = {">=": operator.ge, ">": operator.gt, "<=": operator.le, "<": operator.lt, "covers": operator.ge}


def _total(entry: RuleResult) -> int:
    return sum(entry.counts.values())


def _is_whole(entry: RuleResult) -> bool:
    """A result saved without `--all` leaves out most elements that pass or are not subject."""
    return len(entry.findings) == _total(entry)


def _basis(finding: Finding | None) -> str | None:
    return finding.statement.kind if finding and finding.statement else None


class _Listed:
    """One result, by clause and element."""

    def __init__(self, result: Result) -> None:
        self.norms = {norm.id: norm for norm in result.norms}
        self.entries = {(entry.source.norm, entry.rule): entry for entry in result.results}
        self._seen: dict[str, set[str | None]] = {}
        self._whole = {entry.kind for entry in result.results if _is_whole(entry)}
        for entry in result.results:
            self._seen.setdefault(entry.kind, set()).update(finding.element for finding in entry.findings)

    def has(self, kind: str, element: str | None) -> bool | None:
        """Whether the project has that element; None where no clause's findings tell."""
        if element in self._seen.get(kind, ()):
            return True
        return False if kind in self._whole else None


class _Clause:
    """One clause in both results."""

    def __init__(
        self, key: tuple[str, str], old: _Listed, new: _Listed, other_rules: bool, same_inputs: bool
    ):
        self.norm, self.old, self.new = key[0], old, new
        self.was, self.now = old.entries.get(key), new.entries.get(key)
        self.other_rules, self.same_inputs = other_rules, same_inputs

    def changes(self) -> Iterator[tuple[Kind, Change]]:
        entry = self.now or self.was
        assert entry
        before, after = ({f.element: f for f in e.findings} if e else {} for e in (self.was, self.now))
        for element in dict.fromkeys([*after, *before]):
            pair = before.get(element), after.get(element)
            if found := self._sort(element, *pair):
                yield found[0], Change(entry.rule, entry.source, entry.title, element, found[1], *pair)

    def _sort(
        self, element: str | None, before: Finding | None, after: Finding | None
    ) -> tuple[Kind, Cause | None] | None:
        was, now = before and before.verdict, after and after.verdict
        if now in ("failed", "review") and now == was:
            return "still_open", None
        if now == "failed":
            return "broke", self._arrival(element, before, after)
        if before and was == "failed":
            cause = self._departure(before, after)
            declared = cause == "statement" and _basis(before) == _basis(after)
            return "mended" if declared or cause in (None, "inferred") else "vanished", cause
        if now == "review":
            return "new_review", self._arrival(element, before, after)
        if before and was == "review":
            return "settled", self._departure(before, after)
        if _basis(after) == "authorization" != _basis(before):
            return "new_review", "authorised"
        return None

    def _arrival(self, element: str | None, before: Finding | None, after: Finding | None) -> Cause | None:
        if self.was is None:
            return "rule_added" if self.norm in self.old.norms else "norm_added"
        if _basis(before) == "authorization":
            return "authorisation_lost"
        if before is None:
            # A list that was left out is a finding under its holder's name, and no new element.
            real = after is not None and not after.needs
            return "added" if real and self.old.has(self.was.kind, element) is False else None
        return "rules_changed" if after and self._rules_did_it(before, after) else None

    def _departure(self, before: Finding, after: Finding | None) -> Cause | None:
        """Why a finding is gone; None where its element now meets the clause."""
        if self.now is None:
            return "rule_dropped" if self.norm in self.new.norms else "norm_dropped"
        if after is None:
            return self._unlisted(before, self.now)
        if after.verdict != "passed":
            return "undecided" if after.verdict == "review" else "not_applicable"
        if _basis(after) == "authorization":
            return "authorised"
        if self._may_be_another(before.element):
            return "unconfirmed"
        if after.statement:
            return "statement"
        return "rules_changed" if self._rules_did_it(before, after) else None

    def _unlisted(self, before: Finding, now: RuleResult) -> Cause:
        assert self.was
        present = self.new.has(now.kind, before.element)
        if _is_whole(now) or present is False:
            return "removed"
        if not now.counts.get("passed"):
            return "not_applicable" if present else "unconfirmed"
        if self.other_rules or self._may_be_another(before.element):
            return "unconfirmed"
        exempt, was_exempt = (entry.counts.get("not_applicable", 0) for entry in (now, self.was))
        if present and not exempt:
            return "inferred"
        newcomer = any(self.old.has(now.kind, finding.element) is False for finding in now.findings)
        kept = present or (_total(now) == _total(self.was) and not newcomer)
        return "inferred" if kept and exempt == was_exempt else "unconfirmed"

    def _may_be_another(self, element: str | None) -> bool:
        """An element that is named by its position passes its name on when the list changes."""
        if not (element and self.was and self.now) or _total(self.was) == _total(self.now):
            return False
        return bool(_BY_POSITION.search(element) or self.old.has(self.was.kind, f"{element} (2)"))

    def _rules_did_it(self, before: Finding, after: Finding) -> bool:
        """Whether other rules, rather than another design, account for the new verdict."""
        if not self.other_rules:
            return False
        if self.same_inputs or (before.actual == after.actual and before.actual is not None):
            return True
        if before.limit == after.limit or not (after.actual and before.limit):
            return False
        value, limit, holds = after.actual.value, before.limit.value, _BOUNDS.get(before.relation or "")
        if holds and isinstance(value, float) and isinstance(limit, float):
            same_unit = after.actual.unit == before.limit.unit
            return not same_unit or holds(value, limit) != (after.verdict == "passed")
        return True


def _notices(old: Result, new: Result) -> Iterator[Text]:
    if old.version != new.version:
        yield Text(
            "Los resultados son de versiones distintas de hidronorma: {a} y {b}.",
            "The results are from different versions of hidronorma: {a} and {b}.",
        ).format(a=old.version, b=new.version)
    before, after = ({norm.id: norm for norm in result.norms} for result in (old, new))
    for name, norm in (before | after).items():
        if name not in after:
            text = Text(
                "{n} ya no se revisó en la versión nueva.", "The new version was not checked against {n}."
            )
        elif name not in before:
            text = Text(
                "{n} no se revisó en la versión anterior.", "The old version was not checked against {n}."
            )
        elif before[name].sha256 != norm.sha256:
            text = Text(
                "Las reglas de {n} no son las mismas: versión {a} antes, y {b} ahora.",
                "The rules of {n} are not the same: version {a} before, and {b} now.",
            )
        else:
            continue
        a, b = (f"{n.version} ({n.sha256[:8]})" for n in (before.get(name, norm), norm))
        yield text.format(n=norm.name, a=a, b=b)
    kept = {part.key for part in new.parts if part.submitted}
    if gone := [part.label for part in old.parts if part.submitted and part.key not in kept]:
        text = Text("La versión nueva ya no incluye: {w}.", "The new version no longer includes: {w}.")
        yield text.format(w=joined(gone))
    if not all(_is_whole(entry) for result in (old, new) for entry in result.results):
        yield Text(
            "Un resultado se guardó sin --all, así que omite las cifras de casi todo lo que cumple.",
            "A result was saved without --all, so it lacks the figures of most elements that pass.",
        )


def compare(old: Result, new: Result) -> Comparison:
    was, now = (Side(r.project, r.version, r.verdict, r.counts, r.norms) for r in (old, new))
    comparison = Comparison(version=__version__, old=was, new=now, notices=list(_notices(old, new)))
    before, after = _Listed(old), _Listed(new)
    same_inputs = sorted(i.sha256 for i in old.inputs) == sorted(i.sha256 for i in new.inputs)
    for key in after.entries | before.entries:
        digests = {side.norms[key[0]].sha256 for side in (before, after) if key[0] in side.norms}
        other_rules = len(digests) > 1 or old.version != new.version
        for kind, change in _Clause(key, before, after, other_rules, same_inputs).changes():
            comparison.of(kind).append(change)
    comparison.still_open.sort(key=lambda change: not (change.after and change.after.verdict == "failed"))
    return comparison
