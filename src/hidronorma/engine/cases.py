"""An example's `given` as a small project, with any derived facts that it sets by hand."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from hidronorma.facts import logic, ranges
from hidronorma.facts.catalogue import FACTS, KINDS, ancestors, find_kind
from hidronorma.facts.columns import Column, Gap, Labels, Numbers, Truths, merge
from hidronorma.facts.store import Facts
from hidronorma.facts.survey import Survey
from hidronorma.problems import Place, RefusedError, suggestion
from hidronorma.project.base import Model
from hidronorma.project.fields import Spec
from hidronorma.project.origin import Origin
from hidronorma.project.project import Project
from hidronorma.project.works import WORKS
from hidronorma.readers.values import YES_NO, read_value, split_list
from hidronorma.rulebook.book import Rulebook
from hidronorma.rulebook.checking import blank_facts
from hidronorma.text import Text, quoted
from hidronorma.units.magnitudes import Magnitude, read_quantity

_UNKNOWN = Gap("missing_data")


def read_figure(text: str, like: Numbers) -> tuple[float, float, float]:
    """`9 mca` or `9..11 mca`: its two ends and half its last digit, in the dimension of `like`."""
    low, _, high = text.partition("..")
    label = like.unit.label
    magnitude = Magnitude(label, bare=label in ("", "hab", "%"), head=label == "mca")
    top = read_quantity(high or low, magnitude)
    return read_quantity(low, magnitude, top.unit.label).value, top.value, top.step


@dataclass(eq=False)
class _Draft:
    kind: str
    parent: "_Draft | None" = None
    values: dict[str, Any] = field(default_factory=dict)
    origin: Origin = field(default_factory=lambda: Origin(Place("")))
    set_facts: dict[str, str | None] = field(default_factory=dict)
    linked: "dict[str, _Draft]" = field(default_factory=dict)
    built: Model | None = None


class Case:
    """The project that an example describes. Its subject is the first element of `kind`."""

    def __init__(self, kind: str, given: dict[str, Any], book: Rulebook) -> None:
        self._book, self._mentioned = book, {word for key in given for word in key.split(".")[:-1]}
        self._drafts = [_Draft("project")]
        info = find_kind(kind)
        if info and info.derive:  # The example describes the works, and is about the view's first element.
            kind = info.holders[0][0]
        if info and info.members:  # An example describes one of a union's kinds.
            kind = max(info.members, key=lambda member: member in self._mentioned)
        subject = self._first(kind)
        for key, value in given.items():
            start, *path = key.split(".")
            if start == kind or start in ancestors(kind) or start == "project":
                self._set(self._around(subject, start), path, value)
            else:
                self._set(self._drafts[0], [start, *path], value)
        for draft in self._drafts:  # It grows: what an element cannot be without is made up.
            for spec in KINDS[draft.kind].model.specs().values():
                if spec.type == "reference" and spec.required and spec.name not in draft.values:
                    self._linked(draft, spec)
        if subject.kind == "node" and not any(draft.kind == "source" for draft in self._drafts):
            subject.set_facts.setdefault("node.is_source", "no")  # Unless told, it is an ordinary junction.
        project = self._build(self._drafts[0])
        assert isinstance(project, Project)
        self.survey = Survey(project)
        self.row = self.survey.row(self._build(subject))
        self.set_facts: dict[str, dict[int, str | None]] = {}
        for draft in self._drafts:
            for path_set, text in draft.set_facts.items():
                self.set_facts.setdefault(path_set, {})[self.survey.row(self._build(draft))] = text

    def _add(self, parent: _Draft, spec: Spec) -> _Draft:
        draft = _Draft(spec.model.KIND.name, parent)
        self._drafts.append(draft)
        if "id" in spec.model.specs():
            draft.values["id"] = f"e{len(self._drafts)}"
        parent.values[spec.name] = (
            draft if spec.type == "part" else [*(parent.values.get(spec.name) or []), draft]
        )
        return draft

    def _new(self, kind: str, near: _Draft | None = None) -> _Draft:
        info = find_kind(kind)
        assert info
        around = []
        while near:
            around.append(near.kind)
            near = near.parent

        def wanted(holder: tuple[str, Spec]) -> tuple[bool, bool]:
            return holder[0] in around, bool(
                self._mentioned & {holder[0], *ancestors(holder[0])} - {"project"}
            )

        parent, spec = max(info.holders, key=wanted)
        return self._add(self._first(parent), spec)

    def _first(self, kind: str) -> _Draft:
        return next((draft for draft in self._drafts if draft.kind == kind), None) or self._new(kind)

    def _around(self, draft: _Draft, kind: str) -> _Draft:
        while draft.kind != kind and draft.parent:
            draft = draft.parent
        return draft if draft.kind == kind else self._first(kind)

    def _linked(self, draft: _Draft, spec: Spec) -> _Draft:
        if spec.name not in draft.linked:
            draft.linked[spec.name] = self._new(spec.target, draft)
            draft.values[spec.name] = None
        return draft.linked[spec.name]

    def _set(self, draft: _Draft, path: list[str], value: Any) -> None:
        name, *rest = path or [""]
        specs = KINDS[draft.kind].model.specs()
        spec, fact = specs.get(name), f"{draft.kind}.{name}"
        if name in WORKS:
            find_kind(name)
        if rest and spec and spec.type == "reference":
            self._set(self._linked(draft, spec), rest, value)
        elif rest and spec and spec.type == "part":
            self._set(draft.values.get(name) or self._add(draft, spec), rest, value)
        elif rest and name in ancestors(draft.kind):
            self._set(self._around(draft, name), rest, value)
        elif rest or not (spec or fact in FACTS or fact in self._book.formulas):
            cause = Text("no se conoce {p}.", "{p} is not known.").format(p=quoted(fact))
            raise RefusedError(cause, suggestion(name, blank_facts(self._book).names_of(draft.kind)))
        elif spec and spec.type in ("rows", "part") and isinstance(value, list | dict | None):
            if value is not None:
                draft.values.setdefault(name, [])
            for row in [value] if isinstance(value, dict) else value or []:
                child = self._add(draft, spec)
                for key, inner in row.items():
                    self._set(child, key.split("."), inner)
        elif not isinstance(value, str | None) or (spec and spec.type in ("rows", "part")):
            raise RefusedError(
                Text("{p} no admite ese valor.", "{p} does not take that.").format(p=quoted(fact))
            )
        elif spec is None:
            draft.set_facts[fact] = value
        elif value is None:
            draft.values[name] = None
        elif spec.many:
            draft.values[name] = [read_value(spec, item)[0] for item in split_list(spec, value)]
        else:
            draft.values[name], draft.origin.steps[name] = read_value(spec, value)

    def _build(self, draft: _Draft) -> Model:
        if draft.built is None:
            model = KINDS[draft.kind].model
            values: dict[str, Any] = {name: None for name, spec in model.specs().items() if spec.required}
            for name, value in draft.values.items():
                if isinstance(value, list):
                    value = [self._build(item) if isinstance(item, _Draft) else item for item in value]
                values[name] = self._build(value) if isinstance(value, _Draft) else value
            values.update({name: target.values["id"] for name, target in draft.linked.items()})
            draft.built = model.model_construct(None, origin=draft.origin, **values)
        return draft.built


class CaseFacts(Facts):
    """Facts that take the values an example sets, and calculate the rest."""

    def __init__(self, case: Case, book: Rulebook, types: Facts) -> None:
        super().__init__(case.survey, book)
        self._set, self._types = case.set_facts, types

    def inherit(self, known: Facts, changed: str) -> None:
        """Take over the columns of the same case that do not depend on one changed part of the pack."""
        stale, grown = set[str](), {changed}
        while grown:
            stale |= grown
            grown = {path for path, reads in known.reads.items() if not stale.isdisjoint(reads)} - stale
        self._columns = {path: column for path, column in known._columns.items() if path not in stale}

    def _compute(self, path: str) -> Column:
        if path not in self._set:
            return super()._compute(path)
        like, size = self._types.column(path), self.size(path.partition(".")[0])
        texts = [self._set[path].get(row) for row in range(size)]
        own = Truths.of([row in self._set[path] for row in range(size)])
        rest = None if own.yes.all() else super()._compute(path)
        column: Column
        if isinstance(like, Numbers):
            low, high, step = np.array([read_figure(t, like) if t else (np.nan, np.nan, 0) for t in texts]).T
            column = replace(Numbers.between((low + high) / 2, low, high, _UNKNOWN), step=step)
            column = ranges.select(own, column, rest) if isinstance(rest, Numbers) else column
            column = replace(column, unit=like.unit, nominal=like.nominal)
        elif isinstance(like, Truths):
            yes, no = (
                np.array([bool(t) and YES_NO.read(t or "") == a for t in texts]) for a in ("yes", "no")
            )
            column = Truths(yes, no, gaps=merge({_UNKNOWN: ~(yes | no)}))
            column = (
                replace(logic.branch(own, column, rest), proof=None) if isinstance(rest, Truths) else column
            )
        else:
            assert isinstance(like, Labels)
            values = [like.choices.read(t) if t and like.choices else t for t in texts]
            if isinstance(rest, Labels):
                values = [a if mine else b for a, b, mine in zip(values, rest.value, own.yes, strict=True)]
            column = Labels.of(values, _UNKNOWN, like.choices)
        return replace(column, label=like.label, path=path)
