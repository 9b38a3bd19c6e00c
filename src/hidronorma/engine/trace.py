"""The chain behind a finding, built from the same expressions and columns that decided it."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from hidronorma.engine.annex import Step, Trace
from hidronorma.engine.citations import cite
from hidronorma.engine.display import DIGITS, digits_to_differ, shown, unit_name
from hidronorma.engine.findings import measure
from hidronorma.engine.judging import Subjects, scope_for, subjects_of
from hidronorma.engine.phrasing import Evaluation, Phraser
from hidronorma.engine.result import Finding
from hidronorma.facts.catalogue import FACTS, KINDS, ancestors
from hidronorma.facts.columns import Column, Truths
from hidronorma.facts.store import Facts
from hidronorma.problems import Place
from hidronorma.rulebook.book import Rulebook, readings_of
from hidronorma.rulebook.checking import blank_facts
from hidronorma.rulebook.model import Rule
from hidronorma.text import Text, both, joined

_APPLIES = Text("¿aplica?", "does it apply?")
_REQUIRES = Text("¿se cumple?", "is it met?")


class Tracer:
    """Traces under one pack. Without facts it lays out a rule's formulas, with no project."""

    def __init__(self, book: Rulebook, facts: Facts | None = None) -> None:
        self.book, self.facts = book, facts or blank_facts(book)
        self._rules = {rule.id: rule for rule in book.pack.rules}
        self._values: dict[str, Evaluation] = {}
        self._summaries: dict[str, Step | None] = {}
        self._seen: set[tuple[str, int | None]] = set()
        self._subject: tuple[str, int] | None = None

    def outline(self, rule: Rule) -> list[Step]:
        """What a rule requires, in words, with the formulas and tables that it draws on."""
        return self._steps(rule, subjects_of(rule.for_each, self.facts))(None, DIGITS)

    def traces(self, rule: Rule, subjects: Subjects, findings: Sequence[Finding]) -> list[Trace]:
        steps = self._steps(rule, subjects)
        traces = []
        for finding in findings:
            at = subjects.names.index(finding.element)
            self._subject = (rule.for_each, int(subjects.rows.index[at]))
            digits = (
                digits_to_differ(finding.actual, finding.limit) if finding.verdict == "failed" else DIGITS
            )
            traces.append(Trace(finding.element, steps(at, digits)))
        return traces

    def _steps(self, rule: Rule, subjects: Subjects) -> Callable[[int | None, int], list[Step]]:
        readings = [
            (r, Evaluation(scope_for(r, self.book, self.facts, subjects, {}))) for r in readings_of(rule)
        ]

        def steps(row: int | None, digits: int) -> list[Step]:
            self._seen = set()
            found: list[Step] = []
            for reading, evaluation in readings:
                phraser = Phraser(evaluation, row, self._fact, digits)
                own, exempt = [], False
                if reading.when:
                    node = evaluation.run(reading.when)
                    applies = evaluation.terms[node]
                    exempt = row is not None and isinstance(applies, Truths) and bool(applies.no[row])
                    subject = row is not None and isinstance(applies, Truths) and bool(applies.yes[row])
                    own.append(phraser.step(node, _APPLIES, deep=not subject))
                if reading.require and not exempt:
                    own.append(phraser.step(evaluation.run(reading.require), _REQUIRES))
                title = Text("lectura: ", "reading: ") + reading.label
                found += [Step("condition", title, steps=own)] if rule.readings else own
            return found

        return steps

    def _fact(self, path: str, row: int | None) -> Step | None:
        """The step of a fact on one element; with no row, only what the pack says of it."""
        kind = path.partition(".")[0]
        column = self.facts.column(path)
        if KINDS[kind].members and row is not None and row >= 0:  # A union repeats its members' facts.
            element = self.facts.survey.of(kind).items[row]
            if (own := element.KIND.name + path.removeprefix(kind)) in self.facts.reads[path]:
                self._subject = (element.KIND.name, self.facts.survey.row(element))
                return self._fact(own, self._subject[1])
        derived = path in self.book.pack.values or path in FACTS
        if row is None and not derived:
            return None
        label = column.label or both(path)
        if row is not None and row < 0:
            return Step("missing", label)
        step = Step("input", label)
        if row is not None:
            if (name := self.facts.survey.names(kind)[row]) and (kind, row) != self._subject:
                step.label += both(" (") + KINDS[kind].model.KIND.one + f" {name})"
            found = measure(column, row)
            step.value = shown(found) if found else None
            if not derived:
                origin = self.facts.survey.of(kind).items[row].origin
                step.place = origin.of(path.partition(".")[2]) if found else None
                return step if found else replace(step, kind="missing")
        step.kind = "calculation"
        if (path, row) in self._seen:  # Its chain is already above.
            return None if row is None else step
        self._seen.add((path, row))
        if path not in self.book.pack.values:
            step.formula = FACTS[path].method
            step.steps = [] if row is None else self._sources(path, column, row)
            return step
        value = self.book.pack.values[path]
        if path not in self._values:
            self._values[path] = Evaluation(self.book.scope_of(path, self.facts))
        evaluation = self._values[path]
        worked = Phraser(evaluation, row, self._fact).step(evaluation.run(value.formula), step.label)
        clause = self._rules.get(value.clause or "")
        if worked.kind == "input" or not clause:
            return replace(worked, value=step.value)
        return replace(
            worked, value=step.value, clause=clause.id, citation=worked.citation or cite(clause.source)
        )

    def _sources(self, path: str, column: Column, row: int) -> list[Step]:
        """What a calculation read: this element's own figures, and a line for each whole list."""
        kind = path.partition(".")[0]
        lacking = {gap.field for gap, rows in column.gaps.items() if rows[row]}
        steps: list[Step] = []
        lists: dict[tuple[str, str], tuple[Place, list[Text]]] = {}
        for read in self.facts.reads.get(path, []):
            other, dot, name = read.partition(".")
            spec = KINDS[other].model.specs().get(name) if dot else None
            step: Step | None
            if not dot:
                step = self._of_pack(read)
            elif not name or (spec and spec.type in ("rows", "part")):
                step = self._summary(read)
            elif other == kind or KINDS[other].single:
                step = self._fact(read, row if other == kind else 0)
            elif other in ancestors(kind):
                step = self._fact(read, int(self.facts.survey.ancestor(kind, other)[row]))
            else:
                step = self._summary(read)
            if step and step.kind == "input" and step.place and step is self._summaries.get(read):
                labels = lists.setdefault((other, step.place.file), (step.place, []))[1]
                labels += [spec.label] if spec else []
                continue
            # An optional input that was left out and is not missed explains nothing.
            if step and (step.kind != "missing" or read in lacking) and step not in steps:
                steps.append(step)
        for (other, _), (place, labels) in lists.items():
            name_of = KINDS[other].model.KIND.several + f" ({self.facts.size(other):,})"
            steps.append(Step("input", name_of, formula=joined(labels) if labels else None, place=place))
        return steps

    def _of_pack(self, name: str) -> Step | None:
        if table := self.book.pack.tables.get(name):
            return Step("table", table.title, citation=cite(table.source))
        if constant := self.book.pack.constants.get(name):
            written = "; ".join(constant.value) if isinstance(constant.value, list) else constant.value
            value = Text(
                *(
                    unit_name(f"{written} {constant.unit or ''}".strip(), language)
                    for language in ("es", "en")
                )
            )
            return Step(
                "constant", constant.label, value, citation=cite(constant.source) if constant.source else None
            )
        return None

    def _summary(self, path: str) -> Step | None:
        """A whole column, or a whole list of elements, as one step."""
        if path not in self._summaries:
            self._summaries[path] = self._summarise(path)
        return self._summaries[path]

    def _summarise(self, path: str) -> Step | None:
        kind, _, name = path.partition(".")
        info, elements = KINDS[kind], self.facts.survey.of(kind)
        spec = info.model.specs().get(name)
        if not elements.items or info.single or (spec and spec.type in ("rows", "part")):
            return None
        known = list(range(len(elements.items)))
        label = info.model.KIND.several
        if name:
            column = self.facts.column(path)
            label = (column.label or both(name)) + " (" + label + ")"
            known = (~column.open).nonzero()[0].tolist() if spec else known
        if not known:
            return Step("missing", label)
        if name and not spec:
            value = self.book.pack.values.get(path)
            method = None if value else FACTS[path].method
            return Step("calculation", label, None, method, clause=value.clause if value else None)
        first = elements.items[known[0]].origin.of(name)
        return Step("input", label, place=first)
