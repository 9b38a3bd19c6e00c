"""The facts of one project under one pack, each computed once, when first asked for."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any, Protocol, TypeVar

import numpy as np

from hidronorma.arrays import Floats, Ints
from hidronorma.facts.catalogue import (
    FACTS,
    KINDS,
    RELATIONS,
    Holds,
    ancestors,
    find_kind,
    load_group,
    unknown,
)
from hidronorma.facts.columns import (
    UNDEFINED,
    Column,
    Gaps,
    Labels,
    Numbers,
    Truths,
    explained,
    merge,
    missing,
    pick,
    pick_gaps,
)
from hidronorma.facts.lookup import Lookup
from hidronorma.facts.survey import Survey
from hidronorma.problems import RefusedError, suggestion
from hidronorma.project.base import Model
from hidronorma.project.choices import Choices
from hidronorma.project.works import GROUP_OF, WORKS
from hidronorma.text import Text, quoted
from hidronorma.units.magnitudes import Magnitude

T = TypeVar("T")
M = TypeVar("M", bound=Model)


class Norm(Protocol):
    """What a pack hands to the calculations."""

    @property
    def formulas(self) -> "Mapping[str, Callable[[Facts], Column]]": ...

    def figures(self, name: str) -> Floats | None: ...

    def lookup(self, name: str, column: str | None = None) -> Lookup | None: ...


@dataclass(frozen=True)
class Rows:
    """One element, or none (-1), for each position."""

    kind: str
    index: Ints
    gaps: Gaps = field(default_factory=dict)

    def take(self, at: Ints) -> "Rows":
        return Rows(self.kind, pick(self.index, at, -1), pick_gaps(self.gaps, at))


@dataclass(frozen=True)
class Many:
    """Several elements for each position, as pairs. Its gaps mark positions whose list is unknown."""

    kind: str
    owner: Ints
    index: Ints
    gaps: Gaps


class Facts:
    """Without `calculates`, facts have their types but no values: enough to check a pack."""

    def __init__(self, survey: Survey, norm: Norm, *, calculates: bool = True) -> None:
        self.survey = survey
        self.calculates = calculates
        self.norm = norm
        self.assumptions: list[Text] = []
        self.reads: dict[str, list[str]] = {}  # What each derived fact was computed from.
        self._columns: dict[str, Column] = {}
        self._shared: dict[Callable[[Facts], Any], tuple[Any, list[str]]] = {}
        self._reading: list[list[str]] = []
        self._pending: list[str] = []

    # What the functions that compute facts use.

    def size(self, kind: str) -> int:
        return len(self.survey.of(kind).items)

    def elements(self, model: type[M]) -> list[M]:
        """The elements of a kind, in row order. An absent single part is one blank element."""
        self.note(f"{model.KIND.name}.")
        return self.survey.of(model.KIND.name).items  # type: ignore[return-value]

    def numbers(self, path: str) -> Numbers:
        """A column for the first kind in the path: `pipe.length`, `pipe.from_node.elevation`."""
        return self._typed(path, Numbers)

    def truths(self, path: str) -> Truths:
        return self._typed(path, Truths)

    def labels(self, path: str) -> Labels:
        return self._typed(path, Labels)

    def rows(self, path: str) -> Rows:
        """The element that each one refers to or lies in: `pipe.from_node`, `valve.line`."""
        return self._typed(path, Rows)

    def many(self, path: str) -> Many:
        """The elements listed by or related to each one: `line.valves`."""
        return self._typed(path, Many)

    def figures(self, name: str) -> Floats | None:
        """A constant of the pack, one figure or a list of them, in base units; None if it has none."""
        self.note(name)
        return self.norm.figures(name)

    def figure(self, name: str) -> float | None:
        figures = self.figures(name)
        return None if figures is None else float(figures[0])

    def lookup(self, name: str, column: str | None = None) -> Lookup | None:
        self.note(name)
        return self.norm.lookup(name, column)

    def shared(self, compute: "Callable[[Facts], T]") -> T:
        """The result of a calculation that several facts draw on, such as a solved network."""
        if compute not in self._shared:
            with self.recording() as reads:
                self._shared[compute] = (compute(self), reads)
        result: T
        result, reads = self._shared[compute]
        for path in reads:
            self.note(path)
        return result

    def assume(self, text: Text) -> None:
        """Tell the reader of something taken for granted."""
        if text not in self.assumptions:
            self.assumptions.append(text)

    # What rules use.

    def note(self, path: str) -> None:
        if self._reading and path not in self._reading[-1]:
            self._reading[-1].append(path)

    @contextmanager
    def recording(self) -> Iterator[list[str]]:
        """Collect the paths of the facts, and the names of the pack's figures, that are read."""
        self._reading.append([])
        try:
            yield self._reading[-1]
        finally:
            self._reading.pop()

    def every(self, kind: str) -> Rows:
        return Rows(kind, np.arange(self.size(kind)))

    def column(self, path: str) -> Column:
        """The fact or field `kind.name`, for every element of that kind."""
        self.note(path)
        if path not in self._columns:
            if path in self._pending:
                cause = Text("{p} depende de sí mismo.", "{p} depends on itself.")
                raise RefusedError(cause.format(p=quoted(path)))
            self._pending.append(path)
            try:
                with self.recording() as reads:
                    self._columns[path] = self._compute(path)
                self.reads[path] = reads
            finally:
                self._pending.pop()
        return self._columns[path]

    def _compute(self, path: str) -> Column:
        kind, _, name = path.partition(".")
        declared = FACTS.get(path)
        if path in self.norm.formulas:
            return self.norm.formulas[path](self)
        if declared is None:
            return self.survey.column(kind, KINDS[kind].model.specs()[name])
        size = self.size(kind)
        column = (
            declared.compute(self) if size and self.calculates else unknown(declared.holds, size, UNDEFINED)
        )
        if len(column) != size:
            raise TypeError(f"{path} gave {len(column)} values for {size} elements")
        gaps = explained(column.gaps, column.open)
        return stamped(replace(column, gaps=gaps, label=declared.label, path=path), declared.holds)

    def attribute(self, rows: Rows, name: str) -> Column | Rows | Many:
        """What `element.name` is, for each position."""
        kind, path = rows.kind, f"{rows.kind}.{name}"
        spec = KINDS[kind].model.specs().get(name)
        if kind == "project" and name in WORKS:
            load_group(GROUP_OF[name])
        linked = spec is not None and spec.type in ("rows", "part", "reference")
        if path in self.norm.formulas or path in FACTS or (spec and not linked):
            column = self.column(path).take(rows.index)
            return replace(column, gaps=explained(merge(column.gaps, rows.gaps), column.open))
        if spec and spec.type == "part" and name in WORKS:
            return Rows(spec.model.KIND.name, np.zeros(len(rows.index), np.intp))
        if spec and spec.type != "part":
            owner, index = self.survey.links(kind, spec)
            absent = self.column(path).take(rows.index).open
            gaps = merge(rows.gaps, {missing(path): absent & (rows.index >= 0)})
            if spec.type == "rows":
                return _many(rows, spec.model.KIND.name, owner, index, explained(gaps, absent))
            find_kind(spec.target)
            if spec.many:
                return _many(rows, spec.target, owner, index, explained(gaps, absent))
            targets = np.full(self.size(kind), -1)
            targets[owner] = index
            return Rows(spec.target, pick(targets, rows.index, -1), gaps)
        if path in RELATIONS:
            related = RELATIONS[path]
            nothing = np.zeros(0, np.intp)
            owner, index = (
                self.shared(related.pairs) if self.size(kind) and self.calculates else (nothing, nothing)
            )
            return _many(rows, related.target, owner, index, explained(rows.gaps, rows.index < 0))
        if name in ancestors(kind):
            return self.enclosing(rows, name)
        if name in WORKS or name == "project":
            root = Rows("project", np.zeros(len(rows.index), np.intp))
            return root if name == "project" else self.attribute(root, name)
        raise RefusedError(
            Text("no se conoce {p}.", "{p} is not known.").format(p=quoted(path)),
            suggestion(name, self.names_of(kind)),
        )

    def enclosing(self, rows: Rows, kind: str) -> Rows:
        return Rows(kind, pick(self.survey.ancestor(rows.kind, kind), rows.index, -1), rows.gaps)

    def names_of(self, kind: str) -> list[str]:
        paths = [*FACTS, *RELATIONS, *self.norm.formulas]
        derived = [path.partition(".")[2] for path in paths if path.startswith(f"{kind}.")]
        return sorted({*KINDS[kind].model.specs(), *derived})

    def _typed(self, path: str, expected: type[T]) -> T:
        kind, *names = path.split(".")
        find_kind(kind)
        found: Column | Rows | Many = self.every(kind)
        for name in names:
            if not isinstance(found, Rows):
                raise TypeError(f"{path}: {name} follows something that is not an element")
            found = self.attribute(found, name)
        if not isinstance(found, expected):
            raise TypeError(f"{path} is {type(found).__name__}, not {expected.__name__}")
        return found


def stamped(column: Column, holds: Holds) -> Column:
    """A computed column with the unit or the choices it was declared to have."""
    if isinstance(holds, Magnitude) and isinstance(column, Numbers):
        return replace(column, unit=holds.unit, nominal=holds.nominal, literal=None)
    if isinstance(holds, Choices) and isinstance(column, Labels):
        return replace(column, choices=holds)
    if holds is bool and isinstance(column, Truths):
        return replace(column, proof=None, idle=None)
    raise TypeError(f"{column.path} is not what it was declared to be")


def _many(rows: Rows, kind: str, owner: Ints, index: Ints, gaps: Gaps) -> Many:
    """Pairs between elements as pairs between the positions of `rows` and elements."""
    order = np.argsort(owner, kind="stable")
    start, end = (np.searchsorted(owner[order], rows.index, side) for side in ("left", "right"))
    counts = end - start
    position = np.repeat(np.arange(len(counts)), counts)
    within = np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)
    return Many(kind, position, index[order][start[position] + within], gaps)
