"""The facts of one project under one pack, each computed once, when first asked for."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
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
    replace,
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


@dataclass
class Rows:
    """One element, or none (-1), for each position."""

    kind: str
    index: Ints
    gaps: Gaps = field(default_factory=dict)

    def take(self, at: Ints) -> "Rows":
        return Rows(self.kind, pick(self.index, at, -1), pick_gaps(self.gaps, at))


@dataclass
class Many:
    """Several elements for each position, as pairs. Its gaps mark positions whose list is unknown."""

    kind: str
    owner: Ints
    index: Ints
    gaps: Gaps

    def take(self, at: Ints) -> "Many":
        return _many(Rows(self.kind, at), self.kind, self.owner, self.index, pick_gaps(self.gaps, at))


class _Recording:
    def __init__(self, stack: list[list[str]]) -> None:
        self._stack = stack

    def __enter__(self) -> list[str]:
        self._stack.append([])
        return self._stack[-1]

    def __exit__(self, *_: object) -> None:
        self._stack.pop()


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
        self._every: dict[str, Rows] = {}
        self._attributes: dict[tuple[str, str], tuple[Column | Rows | Many, list[str]]] = {}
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

    def recording(self) -> _Recording:
        """Collect the paths of the facts, and the names of the pack's figures, that are read."""
        return _Recording(self._reading)

    def every(self, kind: str) -> Rows:
        if kind not in self._every:
            self._every[kind] = Rows(kind, np.arange(self.size(kind)))
        return self._every[kind]

    def only(self, kind: str, size: int) -> Rows:
        """The one element of a kind, at each of `size` positions."""
        return self.every(kind) if size == 1 == self.size(kind) else Rows(kind, np.zeros(size, np.intp))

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
            column = self.norm.formulas[path](self)
            return replace(column, gaps=explained(column.gaps, column.open))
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
        if rows is not self._every.get(rows.kind):
            return self._attribute(rows, name)
        if (rows.kind, name) not in self._attributes:  # Over a whole kind, it is asked for again and again.
            with self.recording() as reads:
                self._attributes[rows.kind, name] = (self._attribute(rows, name), reads)
        found, reads = self._attributes[rows.kind, name]
        for path in reads:
            self.note(path)
        return found

    def _attribute(self, rows: Rows, name: str) -> Column | Rows | Many:
        kind, path = rows.kind, f"{rows.kind}.{name}"
        spec = KINDS[kind].model.specs().get(name)
        if kind == "project" and name in WORKS:
            load_group(GROUP_OF[name])
        linked = spec is not None and spec.type in ("rows", "part", "reference")
        if path in self.norm.formulas or path in FACTS or (spec and not linked):
            column = self.column(path)
            if rows is self._every.get(kind):  # A column comes with its gaps explained.
                return column
            column = column.take(rows.index)
            return replace(column, gaps=explained(merge(column.gaps, rows.gaps), column.open))
        if spec and spec.type == "part" and name in WORKS:
            return self.only(spec.model.KIND.name, len(rows.index))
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
            root = self.only("project", len(rows.index))
            return root if name == "project" else self.attribute(root, name)
        raise RefusedError(
            Text("no se conoce {p}.", "{p} is not known.").format(p=quoted(path)),
            suggestion(name, self.names_of(kind)),
        )

    def enclosing(self, rows: Rows, kind: str) -> Rows:
        index = pick(self.survey.ancestor(rows.kind, kind), rows.index, -1)
        if len(index) == 1 and index[0] == 0 and not rows.gaps:
            return self.only(kind, 1)
        return Rows(kind, index, rows.gaps)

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
    order = owner.argsort(kind="stable")
    start, end = (owner[order].searchsorted(rows.index, side) for side in ("left", "right"))
    counts = end - start
    position = np.arange(len(counts)).repeat(counts)
    within = np.arange(len(position)) - (counts.cumsum() - counts).repeat(counts)
    return Many(kind, position, index[order][start[position] + within], gaps)
