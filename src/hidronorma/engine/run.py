"""A submission against the chosen packs."""

import datetime
from collections import Counter
from collections.abc import Sequence
from functools import cache, lru_cache, partial

from hidronorma.engine import result
from hidronorma.engine.findings import count_verdicts, write_findings
from hidronorma.engine.judging import IDLE, Subjects, judge, subjects_of
from hidronorma.engine.listing import runs_of
from hidronorma.engine.needs import needs_of
from hidronorma.engine.result import Result, RuleResult
from hidronorma.engine.statements import Statements
from hidronorma.facts.catalogue import KINDS
from hidronorma.facts.store import Facts
from hidronorma.facts.survey import Survey
from hidronorma.problems import Problem
from hidronorma.project.works import WORKS
from hidronorma.readers.load import Submission
from hidronorma.rulebook.book import Rulebook
from hidronorma.rulebook.model import Rule
from hidronorma.text import Text, both, joined
from hidronorma.version import __version__

_NOT_STATED = Text(
    "La memoria no declara una cifra que comparar con la calculada.",
    "The designer states no figure to compare with the computed one.",
)
_OUT_OF_SCOPE = Text(
    "Ningún elemento reúne las condiciones en que aplica.",
    "No element meets the conditions under which it applies.",
)
_STATED_EXEMPT = Text("Se declaró que no aplica.", "It was stated not to apply.")


@cache
def _not_included(wanted: tuple[str, ...] | str) -> Text:
    """Of some works, or of a kind of element."""
    name = (
        KINDS[wanted].model.KIND.several
        if isinstance(wanted, str)
        else joined(WORKS[k].label for k in wanted)
    )
    return Text("El proyecto no incluye: ", "The project does not include: ") + name + "."


def source_of(rule: Rule, book: Rulebook) -> result.Source:
    source = rule.source
    also = tuple(result.Passage(c.section, c.page, c.table, c.item) for c in source.also)
    return result.Source(book.id, source.section, source.page, source.table, source.item, also)


def _doubts(names: list[str], book: Rulebook) -> list[result.Doubt]:
    doubts = {name: book.pack.doubts[name] for name in names}
    return [result.Doubt(name, doubt.resolution, Text(doubt.es, doubt.en)) for name, doubt in doubts.items()]


@lru_cache(maxsize=2048)  # They are the same for every project of an audit.
def _references(book: Rulebook, name: str) -> tuple[result.Source, list[result.Doubt]]:
    rule = book.rules[name]
    return source_of(rule, book), _doubts(rule.doubts, book)


def blank_entry(rule: Rule, book: Rulebook) -> RuleResult:
    """What a result says of a rule before any project is held against it."""
    source, doubts = _references(book, rule.id)
    return RuleResult(
        rule=rule.id,
        verdict="not_applicable",
        source=source,
        title=rule.title,
        summary=rule.summary,
        force=rule.force,
        check=rule.check,
        topic=rule.topic,
        kind=rule.for_each,
        exception=rule.exception.authority if rule.exception else None,
        doubts=list(doubts),
    )


def norm_info(book: Rulebook) -> result.NormInfo:
    about = book.pack.about
    name = about.name or about.title or both(about.id)
    return result.NormInfo(
        about.id,
        name,
        about.title or name,
        about.version,
        book.pack.digest,
        about.authority,
        about.edition,
        about.binding,
        tuple(about.not_covered),
    )


class Check:
    """One project under some packs. It keeps the facts, for whoever asks more of them afterwards."""

    def __init__(
        self,
        submission: Submission,
        books: Sequence[Rulebook],
        *,
        other_packs: Sequence[str] = (),
        today: datetime.date | None = None,
        notices: Sequence[Problem] = (),
    ) -> None:
        self.notices = notices
        self.submission, self.books, self.other_packs = submission, books, other_packs
        self.today = today or datetime.date.today()
        self.survey = Survey(submission.project)
        self.facts = {book.id: Facts(self.survey, book) for book in books}
        self._subjects: dict[tuple[str, str], Subjects | None] = {}

    def subjects(self, rule: Rule, book: Rulebook) -> Subjects | None:
        """What a rule runs over; None where its works were not submitted."""
        kind = rule.for_each
        if (book.id, kind) not in self._subjects:
            works = book.pack.works[kind]
            absent = works and not any(self.submission.project.has(key) for key in works)
            self._subjects[book.id, kind] = None if absent else subjects_of(kind, self.facts[book.id])
        return self._subjects[book.id, kind]

    def apply(
        self,
        rule: Rule,
        book: Rulebook,
        statements: Statements,
        everything: bool = False,
        brief: bool = False,
    ) -> RuleResult:
        entry = blank_entry(rule, book)
        subjects = self.subjects(rule, book)
        if subjects is None or not subjects.names:
            statements.report_unused(rule)
            entry.absent = True
            entry.why = _not_included(
                tuple(book.pack.works[rule.for_each]) if subjects is None else rule.for_each
            )
            return entry
        kind = KINDS[rule.for_each].model.KIND
        entry.kind_name, entry.kind_names = kind.one, kind.several
        settled = statements.settle(rule, subjects, partial(judge, rule, book, self.facts[book.id], subjects))
        entry.counts = count_verdicts(rule, settled.outcome)
        entry.verdict = result.worst(entry.counts)
        if brief and entry.verdict != "failed" and not settled.basis:
            return entry
        entry.findings = write_findings(rule, settled, subjects, self.survey, everything)
        entry.rests_on = sorted({basis.kind for basis in settled.basis.values()})
        gists = {gist for gist, _ in runs_of(entry.findings)}
        if entry.verdict == "review":
            reasons = {gist.reason for gist in gists}
            entry.reason = next(reason for reason in _REASONS if reason in reasons)
        elif entry.verdict == "not_applicable":
            idle = (settled.outcome.state == IDLE).any()
            entry.why = (
                _NOT_STATED if idle else _STATED_EXEMPT if settled.basis else rule.scope or _OUT_OF_SCOPE
            )
        met = {doubt for gist in gists for doubt in gist.doubts}
        entry.doubts += _doubts(sorted(met.difference(rule.doubts)), book)
        return entry

    def run(self, everything: bool = False, *, brief: bool = False) -> Result:
        """A `brief` result has every verdict, but details only failures and what rests on a statement."""
        submission, project = self.submission, self.submission.project
        statements = Statements(project, self.today)
        results = [
            self.apply(rule, book, statements, everything, brief)
            for book in self.books
            for rule in book.pack.rules
        ]
        statements.report_unknown([entry.rule for entry in results], self.other_packs)
        tally = Counter(entry.verdict for entry in results)
        counts = {verdict: tally[verdict] for verdict in result.VERDICTS}
        ruled = {key for book in self.books for works in book.pack.works.values() for key in works}
        approval = project.approval
        return Result(
            version=__version__,
            verdict=result.worst(counts),
            counts=counts,
            project=result.ProjectInfo(
                project.name or submission.path.stem,
                submission.path.name,
                project.location,
                project.designer,
                result.Approval(approval.authority, approval.number, approval.date) if approval else None,
            ),
            norms=[norm_info(book) for book in self.books],
            inputs=[result.Input(name, digest) for name, digest in submission.hashes.items()],
            parts=[
                result.Part(key, spec.label, project.has(key))
                for key, spec in WORKS.items()
                if key in ruled or project.has(key)
            ],
            assumptions=self.assumptions(),
            notices=list(dict.fromkeys([*self.notices, *submission.notices, *statements.notices])),
            needs=[] if brief else needs_of(results, self.survey),
            results=results,
        )

    def assumptions(self) -> list[result.Assumption]:
        norms: dict[Text, list[str]] = {}
        for name, facts in self.facts.items():
            for text in facts.assumptions:
                norms.setdefault(text, []).append(name)
        return [result.Assumption(tuple(names), text) for text, names in norms.items()]


# The reason that a clause is filed under when its elements have several.
_REASONS: tuple[result.Reason, ...] = (
    "not_computable",
    "missing_data",
    "ambiguous",
    "judgement",
    "recommendation",
)
