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
class Plan:
    """A network as a graph. Figures are SI, and NaN where they are not known."""

    works: str  # `network`, `sewer` or `storm`.
    norm: str  # Whose calculation the figures are.
    nodes: list[str]
    links: list[str]  # The pipes or reaches; `start` and `end` go on with pumps, valves and weirs.
    start: list[int]
    end: list[int]
    ends: dict[int, Text]  # The sources or outfalls, and what each is.
    sizes: list[Text | None]
    # For each kind that findings can be on, what they call each node or link.
    node_kinds: dict[str, list[str]]
    link_kinds: dict[str, list[str]]
    at_nodes: dict[str, list[float]]
    at_links: dict[str, list[float]]


@dataclass(frozen=True, slots=True)
class LineValve:
    name: str
    station: float
    kind: str | None
    label: Text | None


@dataclass(slots=True)
class LineProfile:
    """A line by station. Levels are NaN where they are not known."""

    name: str
    norm: str
    start: float
    end: float
    stations: list[float]
    levels: list[float]
    grade_low: list[float]
    grade_high: list[float]
    static_level: float
    valves: list[LineValve]
    whole: bool  # The profile runs from end to end.


@dataclass(frozen=True, slots=True)
class Excerpt:
    """A cited passage, from the user's copy of the norm."""

    citation: Text
    copy: str  # The name of the user's file.
    link: str | None
    lines: list[str]  # Empty where it was not located, or the copy is a scan.


@dataclass(slots=True)
class Annex:
    traces: dict[str, list[Trace]] = field(default_factory=dict)  # By rule, for its first findings.
    records: list[Record] = field(default_factory=list)
    curves: list[MassCurve] = field(default_factory=list)
    plans: list[Plan] = field(default_factory=list)
    lines: list[LineProfile] = field(default_factory=list)
    # By rule, where its source and then each `also` passage is in the user's copy of the norm.
    links: dict[str, list[str | None]] = field(default_factory=dict)
    excerpts: list[Excerpt] = field(default_factory=list)  # Of a clause explained on its own.
