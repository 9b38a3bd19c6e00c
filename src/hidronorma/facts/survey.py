"""A project's elements laid out by kind, and its own fields as columns."""

from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from hidronorma.arrays import Floats, Ints
from hidronorma.facts.catalogue import KINDS, KindInfo, find_kind, load_group
from hidronorma.facts.columns import Column, Labels, Numbers, Truths, merge, missing, replace
from hidronorma.project.base import Model
from hidronorma.project.fields import Spec
from hidronorma.project.project import Project
from hidronorma.project.tree import Directory, Lineage, children, walk
from hidronorma.project.works import GROUP_OF, WORKS
from hidronorma.text import natural


@dataclass
class Elements:
    """Every element of one kind, in the order written."""

    items: list[Model] = field(default_factory=list)
    lineages: list[Lineage] = field(default_factory=list)
    submitted: bool = True  # False for the blank that stands in for an absent single part.

    @cached_property
    def written(self) -> set[str]:
        """The fields that any of them was given. Most optional ones are left out altogether."""
        return set().union(*(element.model_fields_set for element in self.items))

    @cached_property
    def _values(self) -> list[dict[str, Any]]:
        return [element.__dict__ for element in self.items]

    @cached_property
    def _steps(self) -> list[dict[str, float]]:
        return [element.origin.steps for element in self.items]

    def values(self, name: str) -> list[Any]:
        """One field of them all."""
        return (
            [values.get(name) for values in self._values]
            if name in self.written
            else [None] * len(self.items)
        )

    def steps(self, name: str) -> Floats:
        return np.array([steps.get(name, 0.0) for steps in self._steps])


class Survey:
    """What does not depend on the norm, so that several packs share it."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self._kinds: dict[str, Elements] = {"project": Elements([project], [()])}
        self._row_of: dict[int, int] = {id(project): 0}
        self._columns: dict[str, Column] = {}
        self._names: dict[str, list[str | None]] = {}
        self._ranks: dict[str, Ints] = {}
        self._links: dict[tuple[str, str], tuple[Ints, Ints]] = {}
        self._ancestors: dict[tuple[str, str], Ints] = {}
        for key in WORKS:
            if getattr(project, key, None) is not None:
                load_group(GROUP_OF[key])
        for lineage, spec, held in walk(project):
            kind = self._kinds.setdefault(spec.model.KIND.name, Elements())
            self._row_of.update({id(element): row for row, element in enumerate(held, len(kind.items))})
            kind.items += held
            kind.lineages += [lineage] * len(held)

    def of(self, kind: str) -> Elements:
        if kind not in self._kinds:
            info = find_kind(kind)
            assert info, kind
            if parts := [part for part in map(self.of, info.members) if part.submitted]:
                items, lineages = [e for p in parts for e in p.items], [e for p in parts for e in p.lineages]
                return self._kinds.setdefault(kind, Elements(items, lineages))
            blank = Elements([info.model.model_construct()], [(self.project,)], submitted=False)
            self._kinds[kind] = blank if info.single else self._derived(info)
        return self._kinds[kind]

    def _derived(self, info: KindInfo) -> Elements:
        """The elements of a view; none for any other kind."""
        found = Elements()
        if info.derive:
            parents = self.of(info.holders[0][0])
            for parent, lineage in zip(parents.items, parents.lineages, strict=True):
                made = info.derive(parent)
                found.items += made
                found.lineages += [(*lineage, parent)] * len(made)
            self._row_of.update({id(element): row for row, element in enumerate(found.items)})
        return found

    def row(self, element: Model) -> int:
        return self._row_of[id(element)]

    @cached_property
    def _directory(self) -> Directory:
        return Directory(self.project)

    def names(self, kind: str) -> list[str | None]:
        """What findings call each element: its caption, after its parent's where that has one."""
        if kind not in self._names and self.of(kind).submitted and KINDS[kind].members:
            self._names[kind] = self._member_names(kind)
        if kind not in self._names:
            elements = self.of(kind)
            names: list[str | None] = [None] * len(elements.items)
            position: dict[int, int] = {}
            taken: dict[str, int] = {}
            prefixes: dict[int, str] = {}
            pairs = () if KINDS[kind].single else zip(elements.items, elements.lineages, strict=True)
            for row, (element, lineage) in enumerate(pairs):
                parent = lineage[-1]
                if id(parent) not in prefixes:
                    prefix = self.names(parent.KIND.name)[self.row(parent)]
                    prefixes[id(parent)] = f"{prefix}/" if prefix else ""
                number = position[id(parent)] = position.get(id(parent), 0) + 1
                name = prefixes[id(parent)] + (element.caption() or f"#{number}")
                repeat = taken[name] = taken.get(name, 0) + 1
                names[row] = name if repeat == 1 else f"{name} ({repeat})"
            self._names[kind] = names
        return self._names[kind]

    def ranks(self, kind: str) -> Ints:
        """The place of each element when their names are put in natural order."""
        if kind not in self._ranks:
            self._ranks[kind] = natural_ranks(self.names(kind))
        return self._ranks[kind]

    def _member_names(self, kind: str) -> list[str | None]:
        """Each element's own name, and which kind it is where two share one."""
        own = [(e.KIND, self.names(e.KIND.name)[self.row(e)]) for e in self.of(kind).items]
        taken = Counter(name for _, name in own)
        return [
            name if taken[name] == 1 else f"{name} ({of.one.es})" if name else of.one.es for of, name in own
        ]

    def ancestor(self, kind: str, ancestor: str) -> Ints:
        """For each element, the row of the enclosing element of that kind, or -1."""
        if (kind, ancestor) not in self._ancestors:
            lineages = self.of(kind).lineages
            row_in = {
                key: next((self.row(e) for e in lineage if e.KIND.name == ancestor), -1)
                for key, lineage in {id(lineage): lineage for lineage in lineages}.items()
            }
            self._ancestors[kind, ancestor] = np.array([row_in[id(x)] for x in lineages], dtype=np.intp)
        return self._ancestors[kind, ancestor]

    def links(self, kind: str, spec: Spec) -> tuple[Ints, Ints]:
        """Each element's children, or the elements it refers to, as pairs of rows."""
        if (kind, spec.name) not in self._links:
            elements = self.of(kind)
            if spec.type == "reference":
                owner, targets = self._referred(elements, spec)
            else:
                held = [children(element, spec) for element in elements.items]
                owner = [row for row, own in enumerate(held) for _ in own]
                targets = [target for own in held for target in own]
            index = [self._row_of[id(target)] for target in targets]
            self._links[kind, spec.name] = (np.array(owner, dtype=np.intp), np.array(index, dtype=np.intp))
        return self._links[kind, spec.name]

    def _referred(self, elements: Elements, spec: Spec) -> tuple[list[int], list[Model]]:
        owner, targets = [], []
        within: Lineage | None = None
        scope: dict[str, Model] = {}
        for row, (value, lineage) in enumerate(
            zip(elements.values(spec.name), elements.lineages, strict=True)
        ):
            if value is None:
                continue
            if lineage is not within:
                within, scope = lineage, self._directory.scope(lineage, spec.target)
            for name in value if isinstance(value, list) else (value,):
                if (target := scope.get(name)) is not None:
                    owner.append(row)
                    targets.append(target)
        return owner, targets

    def column(self, kind: str, spec: Spec) -> Column:
        path = f"{kind}.{spec.name}"
        if path not in self._columns:
            self._columns[path] = input_column(self.of(kind), spec, path)
        return self._columns[path]


def natural_ranks(names: list[str | None]) -> Ints:
    keys = [natural(name or "") for name in names]
    return np.argsort(sorted(range(len(keys)), key=keys.__getitem__))


def input_column(elements: Elements, spec: Spec, path: str) -> Column:
    items, written = elements.items, spec.name in elements.written
    values = elements.values(spec.name)
    if spec.name in WORKS and path.startswith("project."):
        values = [getattr(element, spec.name, None) for element in items]
    gap = missing(path)
    column: Column
    if spec.magnitude and not spec.many:
        if not written:
            column, steps = Numbers.unknown(len(values), gap), np.zeros(len(values))
        else:
            column = Numbers.of(values, gap)
            steps = elements.steps(spec.name)
        column = replace(column, unit=spec.magnitude.unit, step=steps, nominal=spec.magnitude.nominal)
    elif spec.type == "flag":
        yes, no = (np.array([value is answer for value in values], dtype=bool) for answer in (True, False))
        column = Truths(yes, no, gaps=merge({gap: ~(yes | no)}))
    else:
        column = Labels.of(values, gap, spec.choices)
    return replace(column, label=spec.label, path=path)
