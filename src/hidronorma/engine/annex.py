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


@dataclass(frozen=True, slots=True)
class Span:
    """A figure known only to lie within bounds; one of them may be open."""

    low: float | None
    high: float | None


Entry = float | Span | Text | str | None


@dataclass(slots=True)
class RecordColumn:
    label: Text
    unit: str | None
    decimals: int | None  # None for a column of words.
    entries: list[Entry]
    totals: dict[str, Entry] = field(default_factory=dict)  # By `sum`, `max` or `min`.


@dataclass(slots=True)
class Record:
    """A table of the calculation record."""

    title: Text
    sources: list[tuple[str, str]]  # Each norm that gives these same figures, and its section.
    kind: str
    kind_name: Text
    names: list[str | None]  # One for each entry of the columns.
    columns: list[RecordColumn]
    sheet: bool = False
    notes: list[Text] = field(default_factory=list)


@dataclass(slots=True)
class MassCurve:
    """Supply and demand accumulated from midnight, in hours of the day's mean flow."""

    tank: str
    title: Text
    norms: list[str]
    hours: list[float]
    supplied: list[float]
    demanded: list[float]
    flow: float | None  # m³/s


@dataclass(slots=True)
class Annex:
    traces: dict[str, list[Trace]] = field(default_factory=dict)  # By rule, for its first findings.
    records: list[Record] = field(default_factory=list)
    curves: list[MassCurve] = field(default_factory=list)
