"""What a full report adds to the verdicts. It is worked out only on request, and is not saved in JSON."""

from dataclasses import dataclass, field
from typing import Literal

from hidronorma.problems import Place
from hidronorma.text import Text

StepKind = Literal["condition", "formula", "calculation", "table", "constant", "input", "missing"]


@dataclass(slots=True)
class Step:
    """One link in the chain from a verdict down to the inputs."""

    kind: StepKind
    label: Text
    value: Text | None = None
    formula: Text | None = None  # In words, or how a calculation is done.
    worked: Text | None = None  # The same formula with its numbers.
    clause: str | None = None  # The rule that prescribes it.
    citation: Text | None = None
    place: Place | None = None
    steps: list["Step"] = field(default_factory=list)


@dataclass(slots=True)
class Trace:
    element: str | None
    steps: list[Step]


@dataclass(slots=True)
class Annex:
    traces: dict[str, list[Trace]] = field(default_factory=dict)  # By rule, for its first findings.
