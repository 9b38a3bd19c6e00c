"""Changes to a project, and the copy that has them. The project itself is never touched."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from hidronorma.engine.result import Change, Measure
from hidronorma.facts.survey import Survey
from hidronorma.hydraulics.model import Model as Solver
from hidronorma.problems import Place
from hidronorma.project.base import Model
from hidronorma.project.network_model import EpanetFile
from hidronorma.project.project import Project
from hidronorma.project.tree import branches, children
from hidronorma.rulebook.tables import unit_named

_FIELD = re.compile(r'"[^"]*"?|[^ \t;]+')


@dataclass(frozen=True)
class Edit:
    """A new value for a field, in base units. `unit` is the one to show it in, if not the field's."""

    element: Model
    field: str
    value: Any
    unit: str | None = None
    told: tuple[Change, ...] | None = None  # How to report it, where old and new value would not do.


@dataclass(frozen=True)
class ModelEdit:
    """A new figure in a row of the EPANET model, in the model's own units."""

    line: int
    column: int
    value: float
    told: tuple[Change, ...]


Edits = Sequence[Edit | ModelEdit]


@cache
def _stated(model: type[Model]) -> list[str]:
    return [name for name, spec in model.specs().items() if spec.is_stated]


def _copy(element: Model, updates: dict[int, dict[str, Any]], unstated: bool) -> Model:
    own = dict(updates.get(id(element), {}))
    if unstated:
        own |= {name: None for name in _stated(type(element)) if getattr(element, name) is not None}
    for spec in branches(type(element)):
        held = own.get(spec.name) or children(element, spec)
        copies = [_copy(child, updates, unstated) for child in held]
        if any(new is not old for new, old in zip(copies, held, strict=True)):
            own[spec.name] = copies if spec.type == "rows" else copies[0]
    return element.model_copy(update=own) if own else element


def _rewritten(file: EpanetFile, edits: list[ModelEdit]) -> EpanetFile:
    lines = re.split(r"\r\n|\r|\n", file.text)
    for edit in edits:
        line = lines[edit.line - 1]
        start, end = list(_FIELD.finditer(line))[edit.column].span()
        lines[edit.line - 1] = f"{line[:start]}{edit.value:.12g}{line[end:]}"
    text = "\n".join(lines)
    return replace(file, text=text, solver=Solver(text))


def edited(project: Project, edits: Edits, *, unstated: bool = False) -> Project:
    """A copy that shares whatever did not change. `unstated` leaves out the designer's own results."""
    updates: dict[int, dict[str, Any]] = {}
    for edit in edits:
        if isinstance(edit, Edit):
            updates.setdefault(id(edit.element), {})[edit.field] = edit.value
    if rows := [edit for edit in edits if isinstance(edit, ModelEdit)]:
        network = getattr(project, "network")  # noqa: B009  # Works are extra attributes.
        updates.setdefault(id(network), {})["epanet"] = _rewritten(network.epanet, rows)
    copy = _copy(project, updates, unstated)
    assert isinstance(copy, Project)
    return copy


def figure(value: float | None, unit: str) -> Measure | None:
    return None if value is None else Measure(float(f"{value / unit_named(unit).factor:.10g}"), unit)


def name_of(element: Model, survey: Survey) -> str | None:
    return survey.names(element.KIND.name)[survey.row(element)]


def told(edits: Edits, survey: Survey) -> list[Change]:
    """The edits as a report lists them."""

    @cache
    def uses(kind: str, field: str) -> Counter[Place]:
        return Counter(element.origin.of(field) for element in survey.of(kind).items)

    def tell(edit: Edit) -> Change:
        element, field, kind = edit.element, edit.field, edit.element.KIND
        spec, place = element.specs()[field], element.origin.of(field)
        if uses(kind.name, field)[place] > 1:  # A default: changing it there would change the others.
            place = element.origin.place
        values = (getattr(element, field), edit.value)
        if spec.choices:
            old, new = (value and Measure(value, text=spec.choices.labels[value]) for value in values)
        else:
            assert spec.magnitude
            old, new = (figure(value, edit.unit or spec.magnitude.unit.label) for value in values)
        return Change(kind.name, kind.one, name_of(element, survey), field, spec.label, old, new, place)

    changes: list[Change] = []
    for edit in edits:
        changes += [tell(edit)] if isinstance(edit, Edit) and edit.told is None else edit.told or ()
    return changes
