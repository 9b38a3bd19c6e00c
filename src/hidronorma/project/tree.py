"""Walking a project's elements, and following the references between them."""

from collections.abc import Iterator
from functools import cache

from hidronorma.problems import Problem, suggestion
from hidronorma.project.base import Model
from hidronorma.project.fields import Spec
from hidronorma.text import Text, quoted

# An element's enclosing elements, from the project down to its parent.
Lineage = tuple[Model, ...]


@cache
def branches(model: type[Model]) -> list[Spec]:
    """The fields that hold other elements."""
    return [spec for spec in model.specs().values() if spec.type in ("rows", "part")]


def children(element: Model, spec: Spec) -> list[Model]:
    value = getattr(element, spec.name, None)
    return [] if value is None else value if isinstance(value, list) else [value]


def walk(element: Model, lineage: Lineage = ()) -> Iterator[tuple[Lineage, Spec, list[Model]]]:
    """Every list of elements under `element`, parents first, with the field that holds it."""
    lineage = (*lineage, element)
    for spec in branches(type(element)):
        if held := children(element, spec):
            yield lineage, spec, held
            if branches(spec.model):
                for child in held:
                    yield from walk(child, lineage)


class Directory:
    """Finds the element that an id names, in the nearest enclosing works that has its kind."""

    def __init__(self, root: Model) -> None:
        self._scopes: dict[tuple[int, str], dict[str, Model]] = {}
        for lineage, spec, held in walk(root):
            if "id" in spec.model.specs():
                named = {name: e for e in held if (name := getattr(e, "id", None)) is not None}
                for ancestor in lineage:
                    self._scopes.setdefault((id(ancestor), spec.model.KIND.name), {}).update(named)

    def scope(self, lineage: Lineage, kind: str) -> dict[str, Model]:
        for ancestor in reversed(lineage):
            if (id(ancestor), kind) in self._scopes:
                return self._scopes[id(ancestor), kind]
            if any(
                getattr(s.of, "KIND", None) and s.model.KIND.name == kind for s in branches(type(ancestor))
            ):
                break  # Its own list is empty: another works' element of that id is not the one meant.
        return {}


def dangling_references(root: Model) -> Iterator[Problem]:
    directory = Directory(root)
    suggestions_left = 10  # Each one compares the id with every other.
    for lineage, holder, held in walk(root):
        for spec in (s for s in holder.model.specs().values() if s.type == "reference"):
            scope = directory.scope(lineage, spec.target)
            if not scope and any(_unread(ancestor) for ancestor in lineage):
                continue
            for element in held:
                value = getattr(element, spec.name, None)
                for name in value if isinstance(value, list) else [value]:
                    if name is None or name in scope:
                        continue
                    remedy = Text(
                        "Corrija el id o agregue ese elemento.", "Correct the id or add that element."
                    )
                    if suggestions_left and len(scope) < 2000:
                        suggestions_left -= 1
                        remedy = remedy if name.isdigit() else suggestion(name, scope, remedy)
                    cause = Text(
                        "{kind} {e}: «{field}» nombra a {n}, que no existe en el proyecto.",
                        "{kind} {e}: «{field}» names {n}, which is not in the project.",
                    ).format(
                        kind=holder.model.KIND.one, e=element.caption() or "", field=spec.keys, n=quoted(name)
                    )
                    yield Problem(element.origin.of(spec.name), cause, remedy)


def _unread(element: Model) -> bool:
    """Whether one of its lists was written but refused, which is already reported."""
    return any(
        spec.name in element.origin.fields and getattr(element, spec.name, None) is None
        for spec in element.specs().values()
        if spec.type in ("rows", "model_file")
    )
