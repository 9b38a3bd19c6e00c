"""What every element of a project has in common."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import ClassVar

from pydantic import BaseModel, ConfigDict, Field

from hidronorma.problems import Place, Problem
from hidronorma.project.fields import Spec
from hidronorma.project.origin import Origin
from hidronorma.text import Text, fold


@dataclass(frozen=True, slots=True)
class Kind:
    """A kind of element: the name that rules use, and how reports call one and several."""

    name: str
    one: Text
    several: Text


@dataclass(frozen=True, slots=True)
class ModelFile:
    """An EPANET or SWMM model, kept whole so that nothing in it is lost."""

    name: str
    text: str


class Model(BaseModel):
    """An element of a project. Its fields are declared with the functions of `fields`."""

    model_config = ConfigDict(extra="forbid", arbitrary_types_allowed=True, defer_build=True)

    KIND: ClassVar[Kind]

    origin: Origin = Field(default_factory=lambda: Origin(Place("")), exclude=True, repr=False)

    @classmethod
    def specs(cls) -> dict[str, Spec]:
        """The declaration of each field, by attribute."""
        return _specs(cls)

    @classmethod
    def spec_for(cls, key: str) -> Spec | None:
        """The field that a key or heading names, in either language."""
        return _spellings(cls).get(fold(key))

    def caption(self) -> str | None:
        """What a report calls this element. Without one, it is numbered within its list."""
        return getattr(self, "id", None)

    def problems(self) -> Iterator[Problem]:
        """Contradictions between this element's fields, which refuse the project."""
        yield from ()


@cache
def _specs(model: type[Model]) -> dict[str, Spec]:
    return {
        name: replace(spec, name=name, key=spec.key or name)
        for name, info in model.model_fields.items()
        for spec in info.metadata
        if isinstance(spec, Spec)
    }


@cache
def _spellings(model: type[Model]) -> dict[str, Spec]:
    found: dict[str, Spec] = {}
    # The id comes last: its general spellings yield to a field of the same name.
    for spec in sorted(model.specs().values(), key=lambda spec: spec.name == "id"):
        for spelling in spec.spellings:
            if found.setdefault(fold(spelling), spec) is not spec and spec.name != "id":
                raise TypeError(f"{spelling!r} names two fields of {model.__name__}")
    return found
