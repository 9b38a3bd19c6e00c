"""A result in the order in which every report tells it."""

from dataclasses import dataclass

from hidronorma.engine.display import unit_name
from hidronorma.engine.result import Need, Result
from hidronorma.report.clauses import Clause, task_of
from hidronorma.report.wording import Wording, capital

# What the reader must do about a review, most pressing first.
TASKS = ("not_computable", "missing_data", "declaration", "ambiguous", "judgement", "recommendation")


@dataclass(frozen=True)
class Group:
    key: str
    title: str
    hint: str
    clauses: list[Clause]


@dataclass(frozen=True)
class Wanted:
    """An input that is still needed."""

    need: Need
    label: str
    where: str  # The part or the elements that lack it.
    key: str
    clauses: list[Clause]


@dataclass(frozen=True)
class Difference:
    """One matter on which the chosen norms ask different things of this project."""

    title: str
    by_norm: list[list[Clause]]  # In the order of `Outline.compared`.


class Outline:
    def __init__(self, result: Result, language: str) -> None:
        self.result, self.say = result, Wording(language)
        say = self.say
        self.clauses = [Clause(entry, result, say) for entry in result.results]
        self.by_id = {clause.id: clause for clause in self.clauses}
        self.failures, reviews, self.passes, others = (
            [clause for clause in self.clauses if clause.verdict == verdict]
            for verdict in ("failed", "review", "passed", "not_applicable")
        )
        by_task: dict[str, list[Clause]] = {task: [] for task in TASKS}
        for clause in reviews:
            by_task[task_of(clause.entry)].append(clause)
        self.reviews = [
            Group(task, say(f"task_{task}"), say(f"hint_{task}"), clauses)
            for task, clauses in by_task.items()
            if clauses
        ]
        self.not_applicable = [clause for clause in others if not clause.entry.absent]
        by_works: dict[str, list[Clause]] = {}
        for clause in others:
            if clause.entry.absent:
                by_works.setdefault(say.of(clause.entry.why), []).append(clause)
        # Clauses on works that were not submitted: a line for each kind of works.
        self.absent = [Group("absent", why, "", clauses) for why, clauses in by_works.items()]
        self.wanted = [self._wanted(need) for need in result.needs]
        self.compared = [norm for norm in result.norms if norm.binding]

    def _wanted(self, need: Need) -> Wanted:
        say, count = self.say, len(need.elements)
        unit = f" ({unit_name(need.unit, say.language)})" if need.unit else ""
        where = say.of(need.kind_names if count > 1 else need.kind_name)
        if count:
            where += f" {say.listing(need.elements, 5)}"
        clauses = [self.by_id[rule] for rule in need.rules]
        return Wanted(need, capital(say.of(need.label)) + unit, capital(where), say.of(need.key), clauses)

    @property
    def outcome(self) -> str:
        """Can it be submitted?"""
        if self.failures and not any(clause.norm.binding for clause in self.failures):
            return self.say("outcome_practice")
        return self.say(f"outcome_{self.result.verdict}")

    @property
    def explanation(self) -> str:
        counts = self.result.counts
        parts = [self.say(f"count_{v}", n=counts[v]) for v in ("failed", "review", "passed") if counts[v]]
        text = capital(self.say.listing(parts)) + "." if parts else ""
        for basis in ("authorization", "declaration", "review"):
            if count := sum(basis in clause.entry.rests_on for clause in self.passes):
                text += " " + self.say(f"passes_on_{basis}", n=count)
        return text

    def parts(self, submitted: bool) -> str:
        labels = [self.say.of(part.label) for part in self.result.parts if part.submitted == submitted]
        return self.say.listing(labels, 99)

    @property
    def not_covered(self) -> list[tuple[str, str]]:
        of = self.say.of
        return [(of(n.name), " ".join(map(of, n.not_covered))) for n in self.result.norms if n.not_covered]

    @property
    def assumptions(self) -> list[str]:
        names = {norm.id: self.say.of(norm.name) for norm in self.result.norms}
        return [
            self.say.of(a.text)
            + (f" ({', '.join(names[n] for n in a.norms)})" if len(a.norms) < len(names) else "")
            for a in self.result.assumptions
        ]

    @property
    def notices(self) -> list[str]:
        return [notice.say(self.say.language) for notice in self.result.notices]

    @property
    def approval(self) -> str:
        approval = self.result.project.approval
        values = (approval.authority, approval.number, approval.date) if approval else ()
        return ", ".join(str(value) for value in values if value)

    @property
    def differences(self) -> list[Difference]:
        """Topics on which the norms give this project other verdicts or other limits."""
        topics: dict[str, dict[str, list[Clause]]] = {}
        for clause in self.clauses:
            if clause.entry.topic and not clause.entry.absent and clause.norm.binding:
                topics.setdefault(clause.entry.topic, {}).setdefault(clause.norm.id, []).append(clause)

        def stance(clauses: list[Clause]) -> frozenset[tuple[str, str]]:
            live = [clause for clause in clauses if clause.verdict != "not_applicable"]
            return frozenset((c.verdict, "".join(row.limit for row in c.rows(1))) for c in live)

        differences = []
        for by_norm in topics.values():
            sides = [by_norm.get(norm.id, []) for norm in self.compared]
            if len({stance(side) for side in sides}) > 1:
                live = [[c for c in side if c.verdict != "not_applicable"] or side[:1] for side in sides]
                title = next(c.title for side in live for c in side if c.verdict != "not_applicable")
                differences.append(Difference(title, live))
        return differences
