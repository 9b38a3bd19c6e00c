"""The proposed changes in words, for any format."""

from dataclasses import dataclass
from functools import cached_property

from hidronorma.engine.display import shown
from hidronorma.engine.result import Change, Effect, Fix, Result, RuleResult
from hidronorma.report.clauses import Clause
from hidronorma.report.wording import Wording, capital

_DIGITS = 6  # A new value is printed as it was checked.
_SIZED = ("node", "pipe", "network", "line", "tank", "drain_reach", "sewer_reach", "storm_reach")


@dataclass(frozen=True)
class ChangeRow:
    """One change, every cell as text; `old` is empty for something added."""

    element: str
    field: str
    old: str
    new: str
    place: str

    @property
    def text(self) -> str:
        values = f"{self.old} → {self.new}" if self.old else self.new
        return f"{self.element}, {self.field}: {values} ({self.place})"


@dataclass(frozen=True)
class Consequence:
    key: str  # mends, breaks, reviews, stale or leaves.
    label: str
    text: str


@dataclass(frozen=True)
class Proposal:
    number: int
    title: str
    changes: list[ChangeRow]
    consequences: list[Consequence]
    notes: list[str]
    rules: list[str]  # The clauses that it mends, wholly or in part.


class Proposals:
    """`items` and `unmended` are empty unless the result was made with `fixes`."""

    def __init__(self, result: Result, say: Wording) -> None:
        self._result, self._say = result, say
        self._entries = {entry.rule: entry for entry in result.results}
        self.searched = result.fixes is not None

    @cached_property
    def items(self) -> list[Proposal]:
        fixes = self._result.fixes.proposals if self._result.fixes else []
        return [self._proposal(number, fix) for number, fix in enumerate(fixes, 1)]

    @cached_property
    def unmended(self) -> dict[str, str]:
        """By rule, a sentence on the failures for which a change was looked for and not found."""
        fixes = self._result.fixes
        effects = fixes.unmended if fixes else []
        return {effect.rule: self._say("fixes_none_for", what=self._effect(effect)) for effect in effects}

    @property
    def remarks(self) -> list[str]:
        """What a reader must know of the search as a whole."""
        fixes, say = self._result.fixes, self._say
        if fixes is None:
            return []
        if not (fixes.proposals or fixes.unmended):
            return [say("fixes_out_of_reach" if self._result.counts["failed"] else "fixes_not_needed")]
        remarks = [say("fixes_checked_alone")] if fixes.proposals else []
        return remarks + ([say("fixes_exhausted", n=fixes.trials)] if fixes.exhausted else [])

    def of(self, rule: str) -> list[Proposal]:
        return [proposal for proposal in self.items if rule in proposal.rules]

    def _clause(self, rule: str) -> Clause:
        return Clause(self._entries[rule], self._result, self._say)

    def _effect(self, effect: Effect) -> str:
        say, clause = self._say, self._clause(effect.rule)
        several, details = clause.entry.kind_names, []
        if len(self._result.norms) > 1:
            details.append(say.of(clause.norm.name))
        if len(effect.elements) == 1:
            details.append(clause.naming(effect.elements[0]).strip())
        elif len(effect.elements) > 5:
            details.append(f"{say.of(effect.count)} {say.of(several)}".strip())
        elif effect.elements:
            details.append(f"{say.of(several)} {say.listing(effect.elements)}".strip())
        return f"{clause.title} ({', '.join(details)})" if details else clause.title

    def _consequence(self, key: str, effects: list[Effect], others: int = 0) -> Consequence:
        texts = [self._effect(effect) for effect in effects]
        texts += [self._say("fixes_other_clauses", n=others)] if others else []
        return Consequence(key, self._say(f"fixes_{key}"), "; ".join(texts) + ".")

    def _row(self, change: Change, clause: Clause) -> ChangeRow:
        say = self._say
        old, new = (say.of(shown(value, _DIGITS)) if value else "" for value in (change.old, change.new))
        element = capital(clause.naming(change.element or "", change.kind_name))
        return ChangeRow(element, say.of(change.label), old, new, say.of(change.place.text))

    def _proposal(self, number: int, fix: Fix) -> Proposal:
        say, rules = self._say, [effect.rule for effect in fix.mends]
        consequences = [self._consequence("mends", fix.mends)]
        for key, effects in (("breaks", fix.breaks), ("reviews", fix.reviews), ("stale", fix.stale)):
            consequences += [self._consequence(key, effects)] if effects else []
        if fix.leaves:
            partly = [effect for effect in fix.leaves if effect.rule in rules]
            consequences.append(self._consequence("leaves", partly, len(fix.leaves) - len(partly)))
        notes = [] if fix.breaks or fix.reviews else [say("fixes_harmless")]
        own = [change for change in fix.changes if change.kind == fix.changes[0].kind]
        count = len(fix.changes) if fix.kind.endswith("valves") else len({change.element for change in own})
        title = say("fixes_title", number=number, what=say(f"fix_{fix.kind}", n=count))
        rows = [self._row(change, self._clause(rules[0])) for change in fix.changes]
        return Proposal(number, title, rows, consequences, notes + list(map(say.of, fix.notes)), rules)


def _may_be_mended(entry: RuleResult) -> bool:
    finding = entry.findings[0]
    if entry.kind not in _SIZED or not finding.limit or not isinstance(finding.limit.value, float):
        return False
    unit = finding.limit.unit or ""
    if entry.check == "data":
        return unit in ("in", "pulg", "mm", "cm", "m3")
    is_flow = unit in ("L/s", "lps", "m3/s") and not entry.kind.endswith("reach")
    return finding.relation != "agrees" and not is_flow


def worth_searching(result: Result) -> bool:
    """Whether some failure looks like one of size, head, volume or valves, and no search was made."""
    failures = (entry for entry in result.results if entry.verdict == "failed")
    return result.fixes is None and any(map(_may_be_mended, failures))
