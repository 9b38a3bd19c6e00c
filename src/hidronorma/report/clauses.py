"""One clause and its findings in words, for any format."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import zip_longest

from hidronorma.engine.annex import Trace
from hidronorma.engine.citations import cite
from hidronorma.engine.display import DIGITS, RELATIONS, digits_to_differ, passing_value, shown
from hidronorma.engine.listing import elements_of, gists_of, members_of, needs_in, with_failing_members
from hidronorma.engine.result import DECLARATION, Finding, Measure, Result, RuleResult, Statement
from hidronorma.report.wording import Wording, capital
from hidronorma.text import Text

_ELSEWHERE = 60  # Named in one note.
_ABOUT = RELATIONS["agrees"] + "\u00a0"
_BOUNDS = (">=", ">", "<=", "<", "covers")


@dataclass(frozen=True)
class Row:
    """A finding, every cell as text; empty where there is nothing to say."""

    finding: Finding
    element: str
    verdict: str
    quantity: str
    actual: str
    limit: str
    margin: str
    place: str
    remedy: str  # The value that would pass.
    notes: list[str]  # What is missing, the readings, the statement it rests on.


def task_of(entry: RuleResult) -> str:
    """What the reader must do about a clause that needs review."""
    needs = needs_in(entry.findings)
    if (
        entry.reason == "missing_data"
        and DECLARATION in needs
        and (entry.check == "declared" or len(needs) == 1)
    ):
        return "declaration"
    return entry.reason or ""


class Clause:
    def __init__(self, entry: RuleResult, result: Result, say: Wording) -> None:
        self.entry, self._result, self._say = entry, result, say
        self.id, self.verdict = entry.rule, entry.verdict
        self.title, self.summary = say.of(entry.title), say.of(entry.summary)
        self.norm = next(norm for norm in result.norms if norm.id == entry.source.norm)
        self.passage = say.of(cite(entry.source))
        self.citation = f"{say.of(self.norm.name)}, {self.passage}"

    @property
    def also(self) -> str:
        return "; ".join(self._say.of(cite(passage)) for passage in self.entry.source.also)

    @property
    def passages(self) -> list[tuple[str, str]]:
        """Its citation and then the others, each with its address in the user's copy of the norm, if any."""
        cited = [self.citation, *(self._say.of(cite(passage)) for passage in self.entry.source.also)]
        links = self._result.annex.links.get(self.id, []) if self._result.annex else []
        return [(text, link or "") for text, link in zip_longest(cited, links)]

    @property
    def link(self) -> str:
        """The address of its article in the user's copy of the norm, if any."""
        return self.passages[0][1]

    @property
    def nature(self) -> str:
        force = self.entry.force if self.norm.binding else "practice"
        return f"{self._say(f'force_{force}')}; {self._say(f'check_{self.entry.check}')}"

    @property
    def badges(self) -> list[str]:
        """What a reader must know beside the verdict."""
        badges = [self._say(f"rests_on_{basis}") for basis in self.entry.rests_on]
        return badges if self.norm.binding else [self._say("force_practice"), *badges]

    @property
    def doubts(self) -> list[tuple[str, str]]:
        return [(self._say(f"doubt_{d.resolution}"), self._say.of(d.text)) for d in self.entry.doubts]

    @property
    def traces(self) -> list[Trace]:
        return self._result.annex.traces.get(self.id, []) if self._result.annex else []

    @property
    def elements(self) -> list[str]:
        """Those of all its findings, and the members that fail within them."""
        members = [name for _, finding in with_failing_members(self.entry) for name in members_of(finding)]
        return list(filter(None, [*elements_of(self.entry.findings), *members]))

    @cached_property
    def affected(self) -> list[str]:
        """The elements that have the clause's own verdict, worst first."""
        found = zip(elements_of(self.entry.findings), gists_of(self.entry.findings), strict=True)
        return [element for element, gist in found if element and gist.verdict == self.verdict]

    @property
    def tally(self) -> str:
        """`8 de 35 tramos`, where the clause runs over several elements."""
        counts = self.entry.counts
        subject = sum(counts.values()) - counts.get("not_applicable", 0)
        if subject < 2:
            return ""
        key = "tally_all" if counts[self.verdict] == subject else "tally_some"
        return self._say(key, n=counts[self.verdict], total=subject, kind=self.entry.kind_names)

    @cached_property
    def headline(self) -> str:
        """The clause's outcome in one line: its deciding finding."""
        say, entry = self._say, self.entry
        first = self.row(entry.findings[0]) if entry.findings else None
        if entry.verdict == "not_applicable" or first is None:
            ours = [row for row in self.rows(3) if row.limit and row.finding.relation == "agrees"]
            values = [
                " ".join(filter(None, [row.limit.removeprefix(_ABOUT), row.element and f"({row.element})"]))
                for row in ours
            ]
            return " ".join(
                [say.of(entry.why), say("our_value", value="; ".join(values)) if values else ""]
            ).strip()
        if entry.reason == "missing_data":
            return self._lacking(needs_in(entry.findings))
        figures = self._figures(first)
        if entry.verdict == "review" and first.finding.notes:
            figures = say.of(first.finding.notes[0])
        if not figures and first.finding.statement:
            return self._statement(first.finding.statement)
        if not figures and not self.tally:  # An element's name alone says nothing.
            return ""
        if figures and (more := len(first.finding.elsewhere)):
            figures += " " + say("elsewhere_count", n=more)
        where = capital(self._whereabouts(first.finding))
        if self.tally and not figures:
            return (
                f"{capital(self.tally)}: {say.listing(self.affected, 5)}." if self.verdict != "passed" else ""
            )
        return ": ".join(filter(None, [where, figures])) if where else capital(figures)

    def naming(self, element: str, kind: Text | None = None) -> str:
        """`tramo 14`, or `línea «conducción»` where the id is a word."""
        coded = not re.search(r"[^\W\d]{4}| [^\W\d]", element)
        name = element if coded else self._say("quoted", text=element)
        return f"{self._say.of(kind or self.entry.kind_name)} {name}"

    def _whereabouts(self, finding: Finding) -> str:
        names = [self.naming(finding.element)] if finding.element else []
        return ", ".join(filter(None, [*names, self._member(finding)]))

    def _member(self, finding: Finding) -> str:
        """The element within the finding's, or the spot along it, that decided."""
        member = (finding.member or "").removeprefix(f"{finding.element}/")
        return self.naming(member, finding.member_kind) if finding.member_kind else member

    def _figures(self, row: Row) -> str:
        if not row.actual:
            return ""
        actual = f"{row.quantity} = {row.actual}" if row.quantity else row.actual
        if not row.limit:
            return f"{actual}."
        if row.finding.relation == "agrees":
            return self._say("against_ours", actual=actual, limit=row.limit.removeprefix(_ABOUT))
        return self._say("against_limit", actual=actual, limit=row.limit)

    def _lacking(self, needs: Iterable[str]) -> str:
        wanted = set(needs)
        labels = [self._say.of(need.label) for need in self._result.needs if need.field in wanted]
        labels = list(dict.fromkeys(labels))
        if not labels:
            return ""
        return self._say("lacking", items=self._say.listing(labels, 5), n=len(labels))

    def _statement(self, statement: Statement) -> str:
        say = self._say
        answer = say(f"answer_{statement.answer}") if statement.answer else ""
        text = say(f"statement_{statement.kind}", answer=answer, who=statement.who, date=statement.date)
        extras = [statement.document, statement.expiry and say("valid_until", date=statement.expiry)]
        return "; ".join([text, *(extra.rstrip(".") for extra in extras if extra)]) + "."

    def _limit(self, relation: str | None, limit: Measure | None, digits: int) -> str:
        if limit is None:
            return ""
        text = self._say.of(shown(limit, digits))
        if relation in ("in", "not in"):
            return (
                text.replace(", ", self._say("or")) if relation == "in" else self._say("none_of", items=text)
            )
        return text if relation == "==" else f"{RELATIONS.get(relation or '', '')}\u00a0{text}".strip()

    def element(self, finding: Finding) -> str:
        if not finding.member:
            return finding.element or ""
        member = self._member(finding)
        return f"{finding.element}, {member}" if finding.element else capital(member)

    def members(self, finding: Finding) -> list[str]:
        """The elements that it names within its own; a stretch of a line is none."""
        return members_of(finding) if finding.member_type else []

    def elsewhere(self, finding: Finding, most: int = _ELSEWHERE) -> str:
        spots = [spot.removeprefix(f"{finding.element}/") for spot in finding.elsewhere]
        return self._say("elsewhere", spots=self._say.listing(spots, most)) if spots else ""

    def row(self, finding: Finding) -> Row:
        say = self._say
        short = finding.verdict == "failed" or finding.reason == "recommendation"
        digits = digits_to_differ(finding.actual, finding.limit) if short else DIGITS
        notes = [say.of(note) for note in finding.notes]
        if finding.elsewhere:
            notes.append(self.elsewhere(finding))
        if lacking := self._lacking(finding.needs):
            notes.append(lacking)
        for reading in finding.readings:
            limit = self._limit(reading.relation, reading.limit, digits)
            verdict = say(f"verdict_{reading.verdict}").lower() + (f" ({limit})" if limit else "")
            notes.append(say("reading", label=say.of(reading.label).rstrip("."), verdict=verdict))
        if finding.statement:
            notes.append(self._statement(finding.statement))
        margin = remedy = ""
        if finding.margin is not None and finding.limit:
            margin = ("+" if finding.margin > 0 else "") + say.of(
                shown(Measure(finding.margin, _span(finding.limit)), 3)
            )
            if short and finding.relation in (*_BOUNDS, "==", "agrees"):
                value = passing_value(finding.limit, finding.relation or "", digits)
                remedy = say(f"would_pass_{finding.relation}", value=value)
            elif finding.margin < 0 and finding.relation == "covers" and not finding.statement:
                notes.append(say("within_rounding"))
        return Row(
            finding,
            self.element(finding),
            say(f"verdict_{finding.verdict}"),
            say.of(finding.quantity),
            say.of(shown(finding.actual, digits)) if finding.actual else "",
            self._limit(finding.relation, finding.limit, digits),
            margin,
            say.of(finding.place.text) if finding.place and finding.place.file else "",
            remedy,
            notes,
        )

    def rows(self, most: int | None = None) -> list[Row]:
        return [self.row(finding) for finding in self.entry.findings[:most]]

    @property
    def remedy(self) -> str:
        """What would pass, for the worst finding."""
        return self.row(self.entry.findings[0]).remedy if self.entry.findings else ""

    @property
    def has_figures(self) -> bool:
        """Whether a table of its findings says more than a list of their elements."""
        return any(f.actual or f.limit or f.notes or f.statement or f.readings for f in self.entry.findings)


def _span(limit: Measure) -> str | None:
    """The unit of a difference between two figures."""
    return "m" if limit.unit == "msnm" else limit.unit
