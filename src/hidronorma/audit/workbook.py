"""The portfolio as a workbook: every list whole, a row for each item."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from hidronorma.audit.records import Entry
from hidronorma.audit.telling import Telling
from hidronorma.engine.display import unit_name
from hidronorma.engine.result import Approval, Measure
from hidronorma.report.spreadsheet import Cell, Link, Spreadsheet, Styled
from hidronorma.report.wording import capital
from hidronorma.version import __version__

Rows = Iterator[Sequence[Cell]]

_PROJECT = {"audit_project": 34, "column_file": 34}
_CLAUSE = {"audit_clause": 48, "article": 32, "clause_id": 32}
_APPROVAL = {"audit_authority": 14, "audit_number": 16, "audit_date": 12}
_RANKING = {
    **{"audit_rank": 8, "column_verdict": 16, **_PROJECT, "norms": 12, **_APPROVAL},
    **{"audit_failed_clauses": 12, "audit_pending_clauses": 12, "audit_passed_clauses": 12},
}


def _number(measure: Measure | None, otherwise: str) -> Cell:
    return measure.value if measure and isinstance(measure.value, float) else otherwise


class _Sheets:
    def __init__(self, telling: Telling, folder: Path) -> None:
        self.tell, self.say, self.portfolio, self.folder = telling, telling.say, telling.portfolio, folder

    def _project(self, entry: Entry) -> list[Cell]:
        return [entry.name, entry.path]

    def _clause(self, rule: str) -> list[Cell]:
        return [self.tell.title(rule), self.tell.citation(rule), rule]

    def summary(self) -> Rows:
        tell, say, portfolio = self.tell, self.say, self.portfolio
        yield [Styled(tell.outcome, "bold")]
        for status, count in portfolio.counts.items():
            yield [Styled(tell.label(status), status), count]
        for key in ("approved_yet_fails", "exceptions", "misstated"):
            yield [say(f"audit_{key}"), portfolio.totals[key]]
        notes = [tell.passed_over, say("audit_ranking_hint"), say("disclaimer")]
        for _, pack in sorted(portfolio.packs.items()):
            version = say("pack_version", v=pack.version)
            notes.append(" ".join([f"{say.of(pack.name)}, {version}.", *map(say.of, pack.not_covered)]))
        yield []
        yield from ([Styled(note, "wrapped")] for note in notes)
        yield [f"hidronorma, {say('version', v=__version__)}"]

    def ranking(self, entries: Iterable[Entry]) -> Rows:
        for rank, entry in enumerate(entries, 1):
            link, approval = self.portfolio.link(entry, self.folder), entry.approval or Approval()
            yield [
                rank,
                Styled(self.tell.verdict(entry), entry.status),
                Link(entry.name or entry.path, link) if link else entry.name,
                entry.path,
                ", ".join(entry.norms),
                *(approval.authority, approval.number, approval.date),
                *(entry.counts.get(verdict) for verdict in ("failed", "review", "passed")),
            ]

    def clauses(self) -> Rows:
        for broken in self.portfolio.broken:
            yield [*self._clause(broken.clause.rule), broken.projects, broken.approved, broken.applies_to]

    def failures(self) -> Rows:
        for entry in self.tell.having("failed"):
            for failure in entry.failures:
                yield [
                    *self._project(entry),
                    self.tell.approval(entry),
                    *self._clause(failure.rule),
                    *(failure.count, self.tell.elements(failure), self.say.of(failure.headline)),
                ]

    def exceptions(self) -> Rows:
        for entry, grant in self.tell.exceptions():
            yield [
                *self._project(entry),
                *self._clause(grant.rule),
                *(grant.authority, grant.document, grant.date, grant.expiry),
                *(self.tell.elements(grant), *self.tell.figures(grant)),
            ]

    def misstated(self) -> Rows:
        for entry, figure in self.tell.misstated():
            stated, computed = self.tell.figures(figure)
            yield [
                *self._project(entry),
                *self._clause(figure.rule),
                *(figure.element, _number(figure.stated, stated), _number(figure.computed, computed)),
                unit_name(figure.computed.unit if figure.computed else None, self.say.language),
            ]

    def errors(self) -> Rows:
        return ([entry.path, text] for entry in self.tell.having("error") for text in self.tell.errors(entry))

    def passed_over(self) -> Rows:
        for why, paths in self.portfolio.passed_over.items():
            yield from ([path, capital(self.say(f"audit_skip_{why}"))] for path in paths)


def write_workbook(telling: Telling, path: Path) -> None:
    say, sheets = telling.say, _Sheets(telling, path.parent)
    counted = {"audit_projects_failing": 12, "audit_of_them_approved": 12, "audit_applies_to": 12}
    failing = {"audit_elements_failing": 12, "elements": 24, "audit_worst": 90}
    granted = {**_APPROVAL, "audit_expiry": 12, "elements": 24, "column_actual": 14, "column_limit": 14}
    figures = {"column_element": 18, "audit_stated": 14, "audit_computed": 14, "audit_unit": 10}
    tables: list[tuple[str, dict[str, int], Rows]] = [
        ("audit_projects", _RANKING, sheets.ranking(telling.portfolio.entries())),
        ("audit_approved_yet_fails", _RANKING, sheets.ranking(telling.approved())),
        ("audit_broken", _CLAUSE | counted, sheets.clauses()),
        ("audit_failures", _PROJECT | {"approval": 28} | _CLAUSE | failing, sheets.failures()),
        ("audit_exceptions", _PROJECT | _CLAUSE | granted, sheets.exceptions()),
        ("audit_misstated", _PROJECT | _CLAUSE | figures, sheets.misstated()),
        ("audit_errors", {"column_file": 44, "audit_cause": 130}, sheets.errors()),
        ("audit_skipped", {"column_file": 60, "audit_cause": 60}, sheets.passed_over()),
    ]
    with Spreadsheet(path) as book:
        title = f"{say('audit_title')}: {telling.portfolio.name}"
        book.table(say("audit_summary"), [(title, 100), ("", 12)], sheets.summary(), filtered=False)
        for key, columns, rows in tables:
            book.table(say(key), [(say(heading), width) for heading, width in columns.items()], rows)
