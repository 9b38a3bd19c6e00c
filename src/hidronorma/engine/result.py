"""The result of a check: all that a report may read. Its keys are a public contract."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Annotated, Literal

from pydantic import Field, GetCoreSchemaHandler, GetPydanticSchema, TypeAdapter
from pydantic_core import core_schema

from hidronorma.engine.annex import Annex
from hidronorma.problems import Place, Problem
from hidronorma.text import Text

FORMAT = 1

Verdict = Literal["passed", "failed", "review", "not_applicable"]
Reason = Literal["missing_data", "judgement", "ambiguous", "recommendation", "not_computable"]
Basis = Literal["declaration", "review", "authorization"]
FixKind = Literal[
    "larger_pipes",
    "smaller_pipes",
    "larger_lines",
    "smaller_lines",
    "larger_reaches",
    "smaller_reaches",
    "more_head",
    "less_head",
    "more_pump_head",
    "less_pump_head",
    "larger_tank",
    "air_valves",
    "drain_valves",
]

VERDICTS: tuple[Verdict, ...] = ("failed", "review", "passed", "not_applicable")
# In `Finding.needs`, the designer's answer to the clause itself.
DECLARATION = "declaration"


@dataclass(frozen=True, slots=True)
class Measure:
    """A figure in `unit`, or a choice with its `text`. `low` and `high` bound an uncertain figure."""

    value: float | str | bool | None
    unit: str | None = None
    low: float | None = None
    high: float | None = None
    text: Text | None = None


@dataclass(frozen=True, slots=True)
class Statement:
    """What somebody stated, on which a verdict rests."""

    kind: Basis
    place: Place
    answer: str | None = None
    who: str | None = None  # The reviewer or the authority.
    document: str | None = None  # The evidence, the note or the authorising document.
    date: datetime.date | None = None
    expiry: datetime.date | None = None


@dataclass(frozen=True, slots=True)
class ReadingResult:
    label: Text
    verdict: Verdict
    actual: Measure | None = None
    relation: str | None = None
    limit: Measure | None = None


@dataclass(slots=True)
class Finding:
    """One clause on one element; `element` is null for a part of which there is only one."""

    element: str | None
    verdict: Verdict
    reason: Reason | None = None
    actual: Measure | None = None
    limit: Measure | None = None
    # `>=`, `>`, `<=`, `<`, `==`, `!=`, `in`, `not in`; `agrees` and `covers` allow for rounding.
    relation: str | None = None
    margin: float | None = None  # What is to spare, in the limit's unit; negative for a shortfall.
    quantity: Text | None = None  # What `actual` is.
    member: str | None = None  # The element within this one that decided it.
    member_kind: Text | None = None
    place: Place | None = None
    needs: tuple[str, ...] = ()  # The `Need.field` of each input that could still change it.
    doubts: tuple[str, ...] = ()
    notes: tuple[Text, ...] = ()
    readings: tuple[ReadingResult, ...] = ()  # Where they disagree.
    statement: Statement | None = None
    elsewhere: tuple[str, ...] = ()  # The other members, or stretches of a line, that break it too.
    member_type: str | None = None  # The members' kind, as rules name it, where they are what breaks it.


def _as_list(_: object, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
    listed = core_schema.list_schema(handler.generate_schema(Finding))
    saving = core_schema.plain_serializer_function_ser_schema(list, return_schema=listed)
    return core_schema.list_schema(listed["items_schema"], serialization=saving)


# A list, or a `Listing` where there are many.
Findings = Annotated[Sequence[Finding], GetPydanticSchema(_as_list)]


@dataclass(frozen=True, slots=True)
class Passage:
    section: str
    page: int | None = None
    table: str | None = None
    item: str | None = None


@dataclass(frozen=True, slots=True)
class Source:
    norm: str
    section: str
    page: int | None = None
    table: str | None = None
    item: str | None = None
    also: tuple[Passage, ...] = ()


@dataclass(frozen=True, slots=True)
class Doubt:
    id: str
    resolution: Literal["correct", "readings", "unusable"]
    text: Text


@dataclass(slots=True, kw_only=True)
class RuleResult:
    rule: str
    verdict: Verdict
    reason: Reason | None = None
    source: Source
    title: Text
    summary: Text
    force: Literal["must", "should", "method"]
    check: Literal["computed", "data", "declared", "judgement"]
    topic: str | None = None
    kind: str
    kind_name: Text | None = None  # One such element, and several; null where the works are absent.
    kind_names: Text | None = None
    counts: dict[Verdict, int] = field(default_factory=dict)  # Of all elements, listed or not.
    why: Text | None = None  # Why it does not apply.
    absent: bool = False  # It does not apply because its works were not submitted.
    rests_on: list[Basis] = field(default_factory=list)
    exception: str | None = None  # The authority that may grant one.
    doubts: list[Doubt] = field(default_factory=list)
    findings: Findings = field(default_factory=list)  # Worst first.


@dataclass(slots=True)
class Need:
    """An input that is missing, and the clauses that wait for it."""

    field: str  # `kind.field`
    label: Text
    key: Text  # Where it goes in a project file.
    kind_name: Text
    kind_names: Text
    unit: str | None
    elements: list[str]  # Those that lack it; none for a single part.
    rules: list[str]
    help: Text | None = None  # What it means, and its options.


@dataclass(frozen=True, slots=True)
class NormInfo:
    id: str
    name: Text
    title: Text
    version: str
    sha256: str
    authority: Text | None = None
    edition: Text | None = None
    binding: bool = True
    not_covered: tuple[Text, ...] = ()


@dataclass(frozen=True, slots=True)
class Input:
    name: str
    sha256: str


@dataclass(frozen=True, slots=True)
class Part:
    key: str
    label: Text
    submitted: bool


@dataclass(frozen=True, slots=True)
class Assumption:
    norms: tuple[str, ...]
    text: Text


@dataclass(frozen=True, slots=True)
class Approval:
    authority: str | None = None
    number: str | None = None
    date: datetime.date | None = None


@dataclass(frozen=True, slots=True)
class ProjectInfo:
    name: str
    file: str
    location: str | None = None
    designer: str | None = None
    approval: Approval | None = None


@dataclass(frozen=True, slots=True)
class Change:
    """A new value for one input. A new valve has no `old`, its station as `new`, and its kind in `adds`."""

    kind: str
    kind_name: Text
    element: str | None
    field: str
    label: Text
    old: Measure | None
    new: Measure | None
    place: Place
    adds: str | None = None


@dataclass(frozen=True, slots=True)
class Effect:
    """A clause on some of its elements; none are named for a single part."""

    rule: str
    count: int
    elements: list[str]


@dataclass(slots=True)
class Fix:
    """Changes to make together, and what a check of the changed project gave."""

    kind: FixKind
    changes: list[Change]
    mends: list[Effect] = field(default_factory=list)
    leaves: list[Effect] = field(default_factory=list)  # Failures that remain.
    breaks: list[Effect] = field(default_factory=list)
    reviews: list[Effect] = field(default_factory=list)  # Newly in need of review.
    stale: list[Effect] = field(default_factory=list)  # They hold only once the stated figures are updated.
    notes: list[Text] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Fixes:
    proposals: list[Fix]
    unmended: list[Effect]  # Failures for which a change was looked for and not found.
    trials: int
    exhausted: bool  # A search ran out of trials.


@dataclass(slots=True, kw_only=True)
class Result:
    format: int = FORMAT
    version: str  # Of the product.
    verdict: Verdict
    counts: dict[Verdict, int]
    project: ProjectInfo
    norms: list[NormInfo]
    inputs: list[Input]
    parts: list[Part]
    assumptions: list[Assumption] = field(default_factory=list)
    notices: list[Problem] = field(default_factory=list)
    needs: list[Need] = field(default_factory=list)
    results: list[RuleResult]
    fixes: Fixes | None = None  # Null unless they were asked for.
    annex: Annotated[Annex | None, Field(exclude=True)] = None

    def __getitem__(self, rule: str) -> RuleResult:
        """The result of one rule, by its id."""
        return {result.rule: result for result in self.results}[rule]

    def to_json(self) -> bytes:
        return adapter().dump_json(self, indent=1) + b"\n"

    @staticmethod
    def from_json(content: bytes | str) -> "Result":
        return adapter().validate_json(content)


@cache
def adapter() -> TypeAdapter[Result]:
    return TypeAdapter(Result)


def worst(counts: dict[Verdict, int]) -> Verdict:
    """The verdict of a whole, from those of its parts."""
    return next((verdict for verdict in VERDICTS if counts.get(verdict)), "not_applicable")
