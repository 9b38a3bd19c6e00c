"""The kinds of element and the facts known of each, loaded one group of works at a time."""

import pkgutil
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any, TypeVar

from hidronorma.arrays import Ints
from hidronorma.facts.columns import Column, Gap, Labels, Numbers, Truths
from hidronorma.project.base import Model
from hidronorma.project.choices import Choices
from hidronorma.project.fields import Spec
from hidronorma.project.project import Project
from hidronorma.project.tree import branches
from hidronorma.project.works import GROUP_OF, WORKS
from hidronorma.text import Text
from hidronorma.units.magnitudes import Magnitude

if TYPE_CHECKING:
    from hidronorma.facts.store import Facts

Compute = TypeVar("Compute", bound="Callable[[Facts], Column]")
Pairing = TypeVar("Pairing", bound="Callable[[Facts], tuple[Ints, Ints]]")

# What a fact holds: a magnitude, one of some choices, or yes and no.
Holds = Magnitude | Choices | type[bool]


@dataclass
class KindInfo:
    model: type[Model]
    holders: list[tuple[str, Spec]] = field(default_factory=list)  # Each parent kind and its field.
    works: list[str] = field(default_factory=list)  # The works it can be part of.
    derive: Callable[[Any], list[Model]] | None = None  # For a view: its elements, from their parent.
    members: tuple[str, ...] = ()  # For a union, the kinds whose elements it gathers, in that order.

    @property
    def single(self) -> bool:
        """Whether a project has at most one."""
        return all(spec.type == "part" for _, spec in self.holders)


@dataclass(frozen=True)
class Fact:
    path: str
    holds: Holds
    label: Text
    method: Text | None  # How it is worked out, for the trace.
    compute: "Callable[[Facts], Column]"


@dataclass(frozen=True)
class Relation:
    target: str
    pairs: "Callable[[Facts], tuple[Ints, Ints]]"


KINDS: dict[str, KindInfo] = {"project": KindInfo(Project)}
FACTS: dict[str, Fact] = {}
RELATIONS: dict[str, Relation] = {}


def fact(path: str, holds: Holds, label: Text, method: Text | None = None) -> Callable[[Compute], Compute]:
    """Declare the fact `kind.name`: a function from the facts to one value per element of that kind."""

    def declare(compute: Compute) -> Compute:
        if path in FACTS:
            raise TypeError(f"the fact {path} is declared twice")
        FACTS[path] = Fact(path, holds, label, method, compute)
        return compute

    return declare


def from_pack(path: str, holds: Holds, label: Text) -> None:
    """Declare a fact that calculations read and each pack defines under `values`."""
    text = Text("La norma elegida no define: ", "The chosen norm does not define: ") + label + "."
    gap = Gap("not_computable", text=text)
    fact(path, holds, label)(lambda facts: unknown(holds, facts.size(path.partition(".")[0]), gap))


def relation(path: str, target: str) -> Callable[[Pairing], Pairing]:
    """Declare `kind.name`, the elements of `target` related to each: (own rows, their rows) in pairs."""

    def declare(pairs: Pairing) -> Pairing:
        RELATIONS[path] = Relation(target, pairs)
        return pairs

    return declare


def view(model: type[Model], works: type[Model], source: str, derive: Callable[[Any], list[Model]]) -> None:
    """Declare a kind that nobody writes: `derive` makes its elements from the list `source` of a works."""
    name = works.KIND.name
    KINDS[model.KIND.name] = KindInfo(model, [(name, works.specs()[source])], [name], derive)


def union(model: type[Model], *members: str) -> None:
    """Declare a kind whose elements are those of several others, for a clause that covers them all."""
    holders = [holder for member in members for holder in KINDS[member].holders]
    works = [key for member in members for key in KINDS[member].works]
    KINDS[model.KIND.name] = KindInfo(model, holders, works, members=members)


def unknown(holds: Holds, size: int, why: Gap) -> Column:
    if isinstance(holds, Magnitude):
        return Numbers.of([float("nan")] * size, why)
    if isinstance(holds, Choices):
        return Labels.of([None] * size, why, holds)
    return Truths.unknown(size, why)


def _register(parent: str, spec: Spec, works: str) -> None:
    name = spec.model.KIND.name
    info = KINDS.setdefault(name, KindInfo(spec.model))
    if info.model is not spec.model:
        raise TypeError(f"two classes are the kind {name}")
    if (parent, spec) not in info.holders:
        info.holders.append((parent, spec))
    if works not in info.works:
        info.works.append(works)
        for inner in branches(spec.model):
            _register(name, inner, works)


@cache
def load_group(group: str) -> None:
    for key in (key for key in WORKS if GROUP_OF[key] == group):
        _register("project", WORKS[key], key)
    if find_spec(f"{__package__}.{group}"):
        package = import_module(f"{__package__}.{group}")
        for module in pkgutil.iter_modules(package.__path__):
            import_module(f"{package.__name__}.{module.name}")


def load_all() -> None:
    for group in dict.fromkeys(GROUP_OF.values()):
        load_group(group)


def find_kind(name: str) -> KindInfo | None:
    if name not in KINDS:
        load_group(GROUP_OF[name]) if name in WORKS else load_all()
    return KINDS.get(name)


def ancestors(kind: str) -> list[str]:
    """The kinds that can enclose this one, nearest first."""
    parents = [parent for parent, _ in KINDS[kind].holders]
    if parents == ["project"]:
        return parents
    return list(dict.fromkeys(parents + [a for parent in parents for a in ancestors(parent)]))
