"""A portfolio in words, for any format."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from hidronorma.audit.portfolio import Portfolio
from hidronorma.audit.records import STATUSES, Entry, Failure, Grant, Misstated, Status
from hidronorma.engine.display import RELATIONS, digits_to_differ, shown
from hidronorma.report.wording import Wording, capital


class Figures(NamedTuple):
    actual: str
    limit: str


class Telling:
    def __init__(self, portfolio: Portfolio, language: str) -> None:
        self.portfolio, self.say = portfolio, Wording(language)

    @property
    def status(self) -> Status:
        return next((status for status in STATUSES if self.portfolio.counts[status]), "error")

    @property
    def outcome(self) -> str:
        if not self.portfolio.rows:
            return self.say("audit_empty")
        count = self.portfolio.counts[self.status]
        return self.say(f"audit_outcome_{self.status}", n=count, total=len(self.portfolio.rows))

    @property
    def explanation(self) -> str:
        say, portfolio = self.say, self.portfolio
        others = [say(f"audit_count_{s}", n=n) for s, n in portfolio.counts.items() if n and s != self.status]
        approved = portfolio.totals["approved_yet_fails"]
        sentences = [say("audit_count_approved", n=approved) if approved else "", say.listing(others)]
        return " ".join(f"{capital(sentence)}." for sentence in sentences if sentence)

    @property
    def passed_over(self) -> str:
        say, groups = self.say, self.portfolio.passed_over
        kinds = "; ".join(f"{say(f'audit_skip_{why}')}: {len(paths):,}" for why, paths in groups.items())
        count = len(self.portfolio.skipped)
        return say("audit_passed_over", n=count, kinds=kinds) if count else say("audit_none_passed_over")

    def verdict(self, entry: Entry) -> str:
        if entry.verdict == "not_applicable":
            return self.say("audit_nothing_applied")
        return self.label(entry.status)

    def label(self, status: Status) -> str:
        return self.say("audit_error" if status == "error" else f"verdict_{status}")

    def approval(self, entry: Entry) -> str:
        approval = entry.approval
        values = (approval.authority, approval.number, approval.date) if approval else ()
        return ", ".join(str(value) for value in values if value)

    def title(self, rule: str) -> str:
        clause = self.portfolio.clauses[rule]
        return self.say.of(clause.title) + ("" if clause.binding else f" ({self.say('force_practice')})")

    def citation(self, rule: str) -> str:
        return self.say.of(self.portfolio.clauses[rule].citation)

    def elements(self, item: Failure | Grant, most: int = 20) -> str:
        names = item.elements[:most]
        if names and item.count > len(names):
            return self.say("list_and_more", items=", ".join(names), n=item.count - len(names))
        return self.say.listing(names, most)

    def figures(self, item: Grant | Misstated) -> Figures:
        pair = (item.actual, item.limit) if isinstance(item, Grant) else (item.stated, item.computed)
        actual, limit = (self.say.of(shown(m, digits_to_differ(*pair))) if m else "" for m in pair)
        sign = RELATIONS.get(item.relation or "", "") if isinstance(item, Grant) and limit else ""
        return Figures(actual, f"{sign}\u00a0{limit}".strip())

    def errors(self, entry: Entry) -> list[str]:
        return [problem.say(self.say.language) for problem in entry.errors]

    def approved(self) -> Iterator[Entry]:
        return self.portfolio.entries(lambda row: row.approved_yet_fails)

    def having(self, status: Status) -> Iterator[Entry]:
        return self.portfolio.entries(lambda row: row.status == status)

    def worst_misstated(self) -> Iterator[tuple[Entry, Misstated, int]]:
        """One figure for each project and clause, and how many more there are like it."""
        for _, group in groupby(self.misstated(), lambda pair: (pair[0].path, pair[1].rule)):
            worst, *others = group
            yield *worst, len(others)

    def exceptions(self) -> Iterator[tuple[Entry, Grant]]:
        return (
            (e, grant) for e in self.portfolio.entries(lambda row: row.exceptions) for grant in e.exceptions
        )

    def misstated(self) -> Iterator[tuple[Entry, Misstated]]:
        return (
            (e, figure) for e in self.portfolio.entries(lambda row: row.misstated) for figure in e.misstated
        )
