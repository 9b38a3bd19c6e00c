"""An EPANET model inside a project, and what the project may not change in it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from hidronorma.problems import Problem
from hidronorma.project.base import Model, ModelFile
from hidronorma.text import Text

# The pipe field that holds the roughness of each friction formula.
ROUGHNESS_FIELDS = {
    "manning": "manning_n",
    "darcy_weisbach": "roughness",
    "hazen_williams": "hazen_williams_c",
}

Columns = Mapping[str, Sequence[Any]]


@dataclass(frozen=True, slots=True)
class EpanetFile(ModelFile):
    """The model as it was read: its own values by field, in row order, and the solver opened on it."""

    friction: str = ""
    nodes: Columns = field(default_factory=dict, repr=False)
    pipes: Columns = field(default_factory=dict, repr=False)
    solver: Any = field(default=None, repr=False, compare=False)


def refusal(element: Model, name: str) -> Problem:
    cause = Text(
        "«{k}» no se puede cambiar desde el proyecto, porque la red se calcula con el modelo de EPANET.",
        "«{k}» cannot be changed from the project, since the network is solved from the EPANET model.",
    )
    return Problem(
        element.origin.of(name),
        cause.format(k=element.specs()[name].keys),
        Text("Cámbielo en el modelo y quítelo de aquí.", "Change it in the model and remove it here."),
    )


def changed(elements: Sequence[Model], columns: Columns, names: Sequence[str]) -> Iterator[Problem]:
    """Refuse each of these fields that differs from the model's by more than its rounding."""
    for name in names:
        for element, original in zip(elements, columns.get(name) or [None] * len(elements), strict=False):
            value = getattr(element, name)
            if isinstance(value, float) and isinstance(original, float):
                same = math.isclose(value, original, rel_tol=5e-3, abs_tol=1e-12)
            else:
                same = value == original
            if not same:
                yield refusal(element, name)
