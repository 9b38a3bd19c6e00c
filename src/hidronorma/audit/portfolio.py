"""An archive's totals and ranking. The entries stay in the journal, and are read one at a time."""

import os
from collections import Counter
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple, get_args

from hidronorma.audit.examining import report_name
from hidronorma.audit.journal import Journal
from hidronorma.audit.records import STATUSES, ClauseInfo, Entry, Pack, Record, Skip, Status, printable
from hidronorma.text import natural


class Row(NamedTuple):
    """Enough of a project to rank it, and to know in which lists it belongs."""

    severity: tuple[int, ...]
    path: str
    status: Status
    approved_yet_fails: bool
    exceptions: int
    misstated: int


@dataclass(frozen=True, slots=True)
class Broken:
    clause: ClauseInfo
    projects: int
    approved: int  # How many of them have an approval.
    applies_to: int


def _severity(entry: Entry, clauses: list[ClauseInfo]) -> tuple[int, ...]:
    """Worst first: by mandatory clauses of law broken, by any broken, by elements, by clauses pending."""
    mandatory = {clause.rule for clause in clauses if clause.binding and clause.force == "must"}
    return (
        STATUSES.index(entry.status),
        -sum(failure.rule in mandatory for failure in entry.failures),
        -len(entry.failures),
        -sum(failure.count for failure in entry.failures),
        -entry.counts.get("review", 0),
    )


class Portfolio:
    def __init__(self, root: Path, journal: Journal, reports: Path | None) -> None:
        self.name = printable(root.resolve().name)
        self.rows: list[Row] = []
        self.counts: dict[Status, int] = dict.fromkeys(STATUSES, 0)
        self.totals = dict.fromkeys(("approved", "approved_yet_fails", "exceptions", "misstated"), 0)
        self.clauses: dict[str, ClauseInfo] = {}
        self.packs: dict[str, Pack] = {}
        self.skipped: dict[str, Skip] = {}
        self.parts: Collection[str] = ()  # The tables and models that projects refer to.
        self.resumed = 0  # Projects that an earlier audit had checked; no output file tells it.
        self.reports, self._journal = reports, journal
        self._failing: Counter[str] = Counter()
        self._approved: Counter[str] = Counter()
        self._applied: Counter[str] = Counter()

    def _read(self, path: str) -> tuple[Record, Entry]:
        record = Record.from_json(self._journal.get(path) or b"")
        assert record.entry
        return record, record.entry

    def add(self, path: str) -> None:
        record, entry = self._read(path)
        listed = (entry.approved_yet_fails, len(entry.exceptions), len(entry.misstated))
        self.rows.append(Row(_severity(entry, record.clauses), path, entry.status, *listed))
        self.counts[entry.status] += 1
        for key, count in zip(self.totals, (bool(entry.approval), *listed), strict=True):
            self.totals[key] += count
        self.clauses.update((clause.rule, clause) for clause in record.clauses)
        self.packs.update((pack.id, pack) for pack in record.packs)
        broken = [failure.rule for failure in entry.failures]
        self._failing.update(broken)
        self._approved.update(broken if entry.approval else ())
        self._applied.update(record.applied)

    def rank(self) -> None:
        self.rows.sort(key=lambda row: (row.severity, row.path))

    def entries(self, wanted: Callable[[Row], object] = lambda row: True) -> Iterator[Entry]:
        """Worst first."""
        return (self._read(row.path)[1] for row in self.rows if wanted(row))

    @property
    def broken(self) -> list[Broken]:
        """Most often broken first."""
        rules = sorted(self._failing, key=lambda rule: (-self._failing[rule], natural(rule)))
        return [Broken(self.clauses[r], self._failing[r], self._approved[r], self._applied[r]) for r in rules]

    @property
    def passed_over(self) -> dict[Skip, list[str]]:
        found: dict[Skip, list[str]] = {why: [] for why in get_args(Skip)}
        for path, why in self.skipped.items():
            found[why].append(printable(path))
        return {why: paths for why, paths in found.items() if paths}

    def link(self, entry: Entry, folder: Path) -> str | None:
        """The path from `folder` to a project's own report."""
        if self.reports is None or entry.status == "error":
            return None
        report = self.reports / report_name(entry.path)
        try:
            return Path(os.path.relpath(report, folder)).as_posix()
        except ValueError:  # On another drive.
            return report.absolute().as_posix()
