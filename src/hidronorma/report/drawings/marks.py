"""Which elements a drawing marks, and the finding to which each leads."""

from collections import Counter
from dataclasses import dataclass, field
from urllib.parse import quote

from hidronorma.engine.display import RELATIONS, digits_to_differ, shown
from hidronorma.engine.result import DECLARATION, Finding, Result, RuleResult
from hidronorma.report.drawings.svg import safe
from hidronorma.report.wording import Wording

_TOLD = 4  # Findings in one tooltip.


@dataclass
class Mark:
    """An element's findings, worst first."""

    findings: list[tuple[RuleResult, Finding]] = field(default_factory=list)
    rank: int = 1 << 30  # Its best place among the findings of any clause with its verdict.

    @property
    def verdict(self) -> str:
        return self.findings[0][1].verdict


_Cause = tuple[str | None, tuple[str, ...], tuple[str, ...]]


def _cause(finding: Finding) -> _Cause:
    return finding.reason, finding.needs, finding.doubts


def _general(entry: RuleResult, cause: _Cause, alike: int, drawn: int) -> bool:
    """Whether a review waits for a statement, or has one cause on most elements."""
    reason, needs, _ = cause
    if entry.check in ("declared", "judgement") or DECLARATION in needs:
        return True
    subject = sum(entry.counts.values()) - entry.counts.get("not_applicable", 0)
    if reason == "missing_data":
        return alike > min(drawn, subject) / 2
    return alike > max(drawn / 2, 1)


class Marks:
    def __init__(self, result: Result, say: Wording) -> None:
        self.result, self.say = result, say
        self.norms = {norm.id: say.of(norm.name) for norm in result.norms}

    def on(self, kinds: dict[str, list[str]]) -> tuple[dict[int, Mark], set[str]]:
        """The marks by row, and the clauses whose reviews are too general to mark."""
        marks: dict[int, Mark] = {}
        general: set[str] = set()
        rows = {kind: {name: row for row, name in enumerate(names)} for kind, names in kinds.items()}
        entries = [entry for entry in self.result.results if entry.kind in kinds]
        # An element leads to a broken limit before a miscalculated figure.
        entries.sort(key=lambda entry: entry.force != "must")
        for verdict in ("failed", "review"):
            for entry in entries:
                here = rows[entry.kind]
                found = [f for f in entry.findings if f.verdict == verdict and f.element in here]
                causes = Counter(map(_cause, found) if verdict == "review" else ())
                vague = {cause for cause, alike in causes.items() if _general(entry, cause, alike, len(here))}
                if vague:
                    general.add(entry.rule)
                for rank, finding in enumerate(found):
                    if vague and _cause(finding) in vague:
                        continue
                    row = here[finding.element or ""]
                    mark = marks.get(row) or marks.setdefault(row, Mark())
                    mark.findings.append((entry, finding))
                    if mark.verdict == verdict:
                        mark.rank = min(mark.rank, rank)
        return marks, general

    def _told(self, entry: RuleResult, finding: Finding) -> str:
        say = self.say
        words = f"{say(f'verdict_{finding.verdict}')}: {say.of(entry.title)}"
        if finding.actual and finding.limit and finding.relation in RELATIONS:
            digits = digits_to_differ(finding.actual, finding.limit)
            actual, limit = (shown(figure, digits) for figure in (finding.actual, finding.limit))
            words += " " + say(
                "figure_against", actual=actual, relation=RELATIONS[finding.relation], limit=limit
            )
        return words

    def link(self, mark: Mark, shape: str, about: str) -> str:
        """The shape as a link to its worst finding, with all of them in its tooltip."""
        entry, finding = mark.findings[0]
        lines = [about, *(self._told(*found) for found in mark.findings[:_TOLD])]
        if mark.findings[_TOLD:]:
            lines.append(self.say("figure_more", n=len(mark.findings) - _TOLD))
        words = safe("\n".join(lines))
        return (
            f'<a href="#{quote(entry.rule)}" data-element="{safe(finding.element or "")}"'
            f' class="{mark.verdict}"><title>{words}</title>{shape}</a>'
        )
