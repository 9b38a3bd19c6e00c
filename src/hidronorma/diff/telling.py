"""A comparison in words, for any format."""

from dataclasses import dataclass
from itertools import groupby

from hidronorma.diff.comparison import Change, Comparison, Kind
from hidronorma.engine.result import Finding, Result
from hidronorma.report.clauses import Clause
from hidronorma.report.wording import Wording, capital

_TONES: dict[str, str] = {
    **{"broke": "failed", "mended": "passed", "vanished": "review", "still_failing": "failed"},
    **{"new_review": "review", "still_review": "review", "settled": "not_applicable"},
}
_MINOR = ("still_review", "settled")


@dataclass(frozen=True)
class State:
    """One side of a change; all empty where its result has no such finding."""

    tone: str = "not_applicable"
    verdict: str = ""
    actual: str = ""
    limit: str = ""

    def __str__(self) -> str:
        figures = f"{self.actual} ({self.limit})" if self.actual and self.limit else self.actual
        return ", ".join(filter(None, [self.verdict.lower(), figures])) or "—"


@dataclass(frozen=True)
class Line:
    element: str
    before: State
    after: State
    note: str


@dataclass(frozen=True)
class Group:
    clause: Clause
    lines: list[Line]


@dataclass(frozen=True)
class Section:
    key: str
    title: str
    tone: str
    minor: bool  # Shown folded.
    groups: list[Group]
    count: int


def _section_of(kind: Kind, change: Change) -> str:
    if kind != "still_open":
        return kind
    return "still_failing" if change.after and change.after.verdict == "failed" else "still_review"


class Telling:
    def __init__(self, comparison: Comparison, old: Result, new: Result, language: str) -> None:
        self.comparison, self.say = comparison, Wording(language)
        self._old, self._new = (
            {(e.source.norm, e.rule): Clause(e, result, self.say) for e in result.results}
            for result in (old, new)
        )
        found: dict[str, list[Change]] = {key: [] for key in _TONES}
        for kind, change in comparison:
            found[_section_of(kind, change)].append(change)
        self.sections = [
            Section(key, self.say(f"diff_{key}"), _TONES[key], key in _MINOR, self._groups(items), len(items))
            for key, items in found.items()
            if items
        ]

    def _groups(self, changes: list[Change]) -> list[Group]:
        return [
            Group(self._new.get(key) or self._old[key], [self._line(key, change) for change in group])
            for key, group in groupby(changes, lambda change: (change.source.norm, change.rule))
        ]

    def _line(self, key: tuple[str, str], change: Change) -> Line:
        def state(clause: Clause | None, finding: Finding | None) -> State:
            if clause is None or finding is None:
                return State()
            row = clause.row(finding)
            return State(finding.verdict, row.verdict, row.actual, row.limit)

        notes = [self.say(f"diff_cause_{change.cause}")] if change.cause else []
        if change.after and (change.after.verdict == "review" or change.after.statement):
            notes += self._new[key].row(change.after).notes
        before, after = state(self._old.get(key), change.before), state(self._new.get(key), change.after)
        return Line(change.element or "", before, after, " ".join(notes))

    @property
    def tone(self) -> str:
        if self.comparison.broke:
            return "failed"
        clean = self.comparison.new.verdict == "passed" and not self.comparison.vanished
        return "passed" if clean else "review"

    @property
    def outcome(self) -> str:
        count = len(self.comparison.broke)
        return self.say("diff_outcome_broke", n=count) if count else self.say("diff_outcome_none")

    @property
    def explanation(self) -> str:
        say = self.say
        told = ("mended", "vanished", "still_failing")
        parts = [say(f"diff_count_{s.key}", n=s.count) for s in self.sections if s.key in told]
        now = say("diff_now", outcome=say(f"outcome_{self.comparison.new.verdict}"))
        return f"{capital(say.listing(parts))}. {now}" if parts else now

    @property
    def notices(self) -> list[str]:
        return [self.say.of(notice) for notice in self.comparison.notices]
