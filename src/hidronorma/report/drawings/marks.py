"""Which elements a drawing marks, and the finding to which each leads."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from urllib.parse import quote

from hidronorma.engine.display import RELATIONS, digits_to_differ, shown
from hidronorma.engine.listing import Gist, elements_of, members_of, runs_of, with_failing_members
from hidronorma.engine.result import DECLARATION, VERDICTS, Finding, Result, RuleResult
from hidronorma.report.drawings.svg import safe
from hidronorma.report.wording import Wording

_TOLD = 4  # Findings in one tooltip.


@dataclass(slots=True)
class Mark:
    """An element's findings, worst first, each as its clause and its position there."""

    verdict: str
    rank: int = 1 << 30  # Its best place among the findings of any clause with its verdict.
    found: list[tuple[RuleResult, int]] = field(default_factory=list)
    unfigured: tuple[str, ...] = ()  # The clauses whose finding has the figures of another spot.

    def add(self, entry: RuleResult, at: int, *, figured: bool) -> None:
        self.found.append((entry, at))
        self.unfigured += () if figured else (entry.rule,)

    @property
    def findings(self) -> list[tuple[RuleResult, Finding]]:
        return [(entry, entry.findings[at]) for entry, at in self.found]


def _general(entry: RuleResult, cause: Gist, alike: int, drawn: int) -> bool:
    """Whether a review waits for a statement, or has one cause on most elements."""
    if entry.check in ("declared", "judgement") or DECLARATION in cause.needs:
        return True
    subject = sum(entry.counts.values()) - entry.counts.get("not_applicable", 0)
    if cause.reason == "missing_data":
        return alike > min(drawn, subject) / 2
    return alike > max(drawn / 2, 1)


def _ranked(runs: list[tuple[Gist, list[int]]], left_out: set[Gist]) -> Iterator[tuple[int, int]]:
    """Each finding's place among them all, and its position in its clause."""
    before = 0
    for gist, found in runs:
        if gist not in left_out:
            yield from enumerate(found, before)
        before += len(found)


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
        for verdict in VERDICTS[:2]:  # Failures, then reviews.
            for entry in (entry for entry in entries if entry.counts.get(verdict)):
                here = rows[entry.kind]
                elements, causes = elements_of(entry.findings), Counter[Gist]()
                runs = [
                    (gist, [at for at in run if elements[at] in here])
                    for gist, run in runs_of(entry.findings)
                    if gist.verdict == verdict
                ]
                for gist, found in runs if verdict == "review" else ():
                    causes[gist] += len(found)
                vague = {gist for gist, alike in (+causes).items() if _general(entry, gist, alike, len(here))}
                if vague:
                    general.add(entry.rule)
                for rank, at in _ranked(runs, vague):
                    row = here[elements[at] or ""]
                    mark = marks.get(row) or marks.setdefault(row, Mark(verdict))
                    mark.found.append((entry, at))
                    if mark.verdict == verdict:
                        mark.rank = min(mark.rank, rank)
            if verdict == "failed":
                self._members(rows, marks)
        return marks, general

    def _members(self, rows: dict[str, dict[str, int]], marks: dict[int, Mark]) -> None:
        """Mark the elements in which a clause on their whole system fails."""
        for entry in self.result.results:
            for at, finding in with_failing_members(entry):
                here = rows.get(finding.member_type or "", {})
                for rank, name in enumerate(members_of(finding)):
                    if name in here:
                        mark = marks.setdefault(here[name], Mark("failed"))
                        mark.add(entry, at, figured=not rank)
                        mark.rank = min(mark.rank, rank)

    def _told(self, mark: Mark, entry: RuleResult, finding: Finding) -> str:
        say = self.say
        words = f"{say(f'verdict_{finding.verdict}')}: {say.of(entry.title)}"
        if (
            finding.actual
            and finding.limit
            and finding.relation in RELATIONS
            and entry.rule not in mark.unfigured
        ):
            digits = digits_to_differ(finding.actual, finding.limit)
            actual, limit = (shown(figure, digits) for figure in (finding.actual, finding.limit))
            words += " " + say(
                "figure_against", actual=actual, relation=RELATIONS[finding.relation], limit=limit
            )
        return words

    def link(self, mark: Mark, shape: str, about: str) -> str:
        """The shape as a link to its worst finding, with all of them in its tooltip."""
        told = [(entry, entry.findings[at]) for entry, at in mark.found[:_TOLD]]
        entry, finding = told[0]
        lines = [about, *(self._told(mark, *found) for found in told)]
        if mark.found[_TOLD:]:
            lines.append(self.say("figure_more", n=len(mark.found) - _TOLD))
        words = safe("\n".join(lines))
        return (
            f'<a href="#{quote(entry.rule)}" data-element="{safe(finding.element or "")}"'
            f' class="{mark.verdict}"><title>{words}</title>{shape}</a>'
        )
