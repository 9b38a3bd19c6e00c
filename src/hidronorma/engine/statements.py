"""Declarations, reviews and authorisations: which verdicts they may change, and which they did."""

import datetime
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np

from hidronorma.arrays import Mask
from hidronorma.engine import result
from hidronorma.engine.judging import BROKEN, EXEMPT, HOLDS, OPEN, Outcome, Subjects
from hidronorma.facts.columns import Truths, merge
from hidronorma.problems import Problem, suggestion
from hidronorma.project.project import Project
from hidronorma.project.statements import Authorization, Declaration, Review, Statement
from hidronorma.rulebook.model import Exemption, Rule
from hidronorma.rulebook.scope import UNDECLARED, UNJUDGED
from hidronorma.text import Text, plain, quoted

S = TypeVar("S", bound=Statement)

_STATES = {"yes": HOLDS, "passed": HOLDS, "no": BROKEN, "failed": BROKEN, "not_applicable": EXEMPT}
_TO_COME = Text("su fecha, {d}, aún no llega.", "its date, {d}, is still to come.")
_DAY_FIRST = Text("Revísela: el día va antes del mes.", "Check it: the day comes before the month.")


@dataclass
class Settled:
    """An outcome after the statements, and the statement that each changed subject rests on."""

    outcome: Outcome
    basis: dict[int, result.Statement]


def _answer(statement: Statement) -> str:
    return getattr(statement, "answer", None) or getattr(statement, "decision", "yes")


def _recorded(statement: Statement) -> result.Statement:
    place = statement.origin.place
    if isinstance(statement, Declaration):
        return result.Statement("declaration", place, statement.answer, document=statement.evidence)
    if isinstance(statement, Review):
        return result.Statement(
            "review", place, statement.decision, statement.who, statement.note, statement.date
        )
    assert isinstance(statement, Authorization)
    return result.Statement(
        "authorization",
        place,
        None,
        statement.authority,
        statement.document,
        statement.date,
        statement.expiry,
    )


def _names(authority: str, exemption: Exemption) -> bool:
    def words(text: str) -> str:
        return " " + " ".join(re.findall(r"\w+", plain(text).replace(".", ""))) + " "

    return any(words(name) in words(authority) for name in (exemption.authority, *exemption.also))


class Statements:
    def __init__(self, project: Project, today: datetime.date) -> None:
        self.today = today
        self.notices: list[Problem] = []
        self._of_rule: dict[str, list[Statement]] = {}
        answered = [d for d in project.declarations or [] if d.answer]
        for declaration in project.declarations or []:
            if declaration.evidence and not declaration.answer:
                self._notice(declaration, Text("falta responder sí o no.", "it lacks a yes or a no."))
        for review in project.reviews or []:
            if review.date > today:
                self._notice(review, _TO_COME.format(d=review.date), _DAY_FIRST)
        for statement in (*answered, *(project.reviews or []), *(project.authorizations or [])):
            self._of_rule.setdefault(statement.rule, []).append(statement)

    def _notice(self, statement: Statement, cause: Text, remedy: Text | None = None) -> None:
        subject = statement.KIND.one + Text(" de {r}: ", " of {r}: ").format(r=quoted(statement.rule))
        self.notices.append(Problem(statement.origin.place, subject + cause, remedy))

    def report_unknown(self, rules: Sequence[str], other_packs: Sequence[str]) -> None:
        """Note statements on rules that do not exist. Those of norms not chosen are just unused."""
        for name, statements in self._of_rule.items():
            if name not in rules and not name.startswith(tuple(f"{pack}-" for pack in other_packs)):
                remedy = suggestion(
                    name, rules, Text("Vea «hidronorma rules list».", "See «hidronorma rules list».")
                )
                for statement in statements:
                    self._notice(statement, Text("esa regla no existe.", "there is no such rule."), remedy)

    def report_unused(self, rule: Rule) -> None:
        for statement in self._of(rule, Authorization):
            self._notice(statement, Text("no corresponde a ningún incumplimiento.", "it matches no failure."))

    def _of(self, rule: Rule, kind: type[S]) -> list[S]:
        return [statement for statement in self._of_rule.get(rule.id, []) if isinstance(statement, kind)]

    def _by_subject(self, statements: list[S], subjects: Subjects) -> dict[int, S]:
        """One that lists the element outranks a general one; between equals, the less favourable."""
        if not statements:
            return {}
        position = {name: at for at, name in enumerate(subjects.names)}
        chosen: dict[int, S] = {}
        severity = {HOLDS: 0, EXEMPT: 1, BROKEN: 2}
        for statement in sorted(statements, key=lambda s: (bool(s.elements), severity[_STATES[_answer(s)]])):
            for name in statement.elements or []:
                if name not in position:
                    cause = Text("no hay un elemento {e} sujeto a ella.", "no element {e} is subject to it.")
                    self._notice(statement, cause.format(e=quoted(name)))
            listed = [position[name] for name in statement.elements or [] if name in position]
            chosen.update(
                dict.fromkeys(listed if statement.elements else range(len(subjects.names)), statement)
            )
        return chosen

    def settle(
        self, rule: Rule, subjects: Subjects, judge: Callable[[dict[str, Truths]], Outcome]
    ) -> Settled:
        """Judge a rule, then let statements decide only what the data left open."""
        settled = Settled(judge({}), {})
        if rule.id not in self._of_rule:
            return settled
        answers: dict[str, Truths] = {}
        declarations = self._by_subject(self._of(rule, Declaration), subjects)
        reviews = self._by_subject(self._of(rule, Review), subjects)
        for name, gap, stated in (("declared", UNDECLARED, declarations), ("judged", UNJUDGED, reviews)):
            asked = settled.outcome.gaps.get(gap)
            if asked is None or not stated:
                continue
            states = np.array(
                [_STATES[_answer(stated[at])] if at in stated else OPEN for at in range(len(asked))]
            )
            yes, no = asked & (states == HOLDS), asked & (states == BROKEN)
            answers[name] = Truths(yes, no, gaps=merge({gap: ~(yes | no)}))
            outcome = judge(answers)
            state = np.where(settled.outcome.state == OPEN, outcome.state, settled.outcome.state)
            if rule.check in ("declared", "judgement"):
                state[asked & (states == EXEMPT)] = EXEMPT
            settled.outcome = replace(outcome, state=state, gaps=merge(outcome.gaps, where=state == OPEN))
            used = np.flatnonzero(yes | no | (asked & (state == EXEMPT))).tolist()
            settled.basis.update({at: _recorded(stated[at]) for at in used})
        if rule.check != "declared" and "declared" not in answers:
            for statement in self._of(rule, Declaration):
                cause = Text(
                    "no cambia el resultado de esta cláusula.", "it does not change this clause's result."
                )
                self._notice(statement, cause)
        self._close(rule, settled, reviews)
        self._authorise(rule, settled, subjects)
        return settled

    def _change(self, settled: Settled, changes: dict[int, tuple[int, Statement]]) -> None:
        state = settled.outcome.state.copy()
        for at, (new, statement) in changes.items():
            state[at] = new
            settled.basis[at] = _recorded(statement)
        settled.outcome = replace(
            settled.outcome, state=state, gaps=merge(settled.outcome.gaps, where=state == OPEN)
        )

    def _close(self, rule: Rule, settled: Settled, reviews: dict[int, Review]) -> None:
        outcome = settled.outcome
        closable = _closable(outcome)
        if rule.force == "should":
            closable |= outcome.state == BROKEN
        self._change(settled, {at: (_STATES[r.decision], r) for at, r in reviews.items() if closable[at]})
        used = {basis.place for basis in settled.basis.values() if basis.kind == "review"}
        for review in self._of(rule, Review):
            if review.origin.place not in used and (outcome.state != EXEMPT).any():
                self._notice(
                    review,
                    Text("no cambia ningún resultado.", "it changes no result."),
                    Text(
                        "Una revisión no sustituye datos faltantes ni anula un cálculo.",
                        "A review neither replaces missing data nor overrides a calculation.",
                    ),
                )

    def _objection(self, rule: Rule, grant: Authorization) -> Text | None:
        if rule.exception is None:
            return Text(
                "la norma no admite excepciones a esta cláusula.", "the norm allows no exception here."
            )
        if not _names(grant.authority, rule.exception):
            return Text("solo {a} puede otorgarla.", "only {a} may grant it.").format(
                a=rule.exception.authority
            )
        if grant.expiry and grant.expiry < self.today:
            return Text("venció el {d}.", "it expired on {d}.").format(d=grant.expiry.isoformat())
        if grant.date > self.today:
            return _TO_COME.format(d=grant.date)
        return None

    def _authorise(self, rule: Rule, settled: Settled, subjects: Subjects) -> None:
        for grant in self._of(rule, Authorization):
            if objection := self._objection(rule, grant):
                self._notice(grant, objection)
                continue
            outcome = settled.outcome
            # Where only the reading is in doubt, an authorised project passes under all of them.
            short = (outcome.state == BROKEN) | _closable(outcome)
            changes: dict[int, tuple[int, Statement]] = {
                at: (HOLDS, grant) for at in self._by_subject([grant], subjects) if short[at]
            }
            self._change(settled, changes)
            if not changes:
                self._notice(grant, Text("no corresponde a ningún incumplimiento.", "it matches no failure."))


def _closable(outcome: Outcome) -> Mask:
    """The subjects that are open only for reasons that a person may settle."""
    rows: Mask = outcome.state == OPEN
    for gap, where in outcome.gaps.items():
        if not gap.closable:
            rows = rows & ~where
    return rows
