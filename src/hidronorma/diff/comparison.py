"""What changed between two results. The keys of `Comparison` are those of its JSON."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from pydantic import TypeAdapter

from hidronorma.engine.result import Finding, NormInfo, ProjectInfo, Source, Verdict
from hidronorma.text import Text

FORMAT = 1

Kind = Literal["broke", "mended", "vanished", "still_open", "new_review", "settled"]
Cause = Literal[
    "removed",
    "undecided",
    "not_applicable",
    "authorised",
    "statement",
    "rules_changed",
    "rule_dropped",
    "norm_dropped",
    "unconfirmed",
    "inferred",
    "added",
    "rule_added",
    "norm_added",
    "authorisation_lost",
]

KINDS: tuple[Kind, ...] = ("broke", "mended", "vanished", "still_open", "new_review", "settled")


@dataclass(frozen=True, slots=True)
class Change:
    """One clause on one element. A side is null where its result has no such finding."""

    rule: str
    source: Source
    title: Text
    element: str | None
    cause: Cause | None
    before: Finding | None
    after: Finding | None


@dataclass(frozen=True, slots=True)
class Side:
    project: ProjectInfo
    version: str
    verdict: Verdict
    counts: dict[Verdict, int]
    norms: list[NormInfo]


@dataclass(slots=True, kw_only=True)
class Comparison:
    format: int = FORMAT
    version: str
    old: Side
    new: Side
    notices: list[Text]
    broke: list[Change] = field(default_factory=list)  # It fails now, and did not.
    mended: list[Change] = field(default_factory=list)  # It failed, and now meets the clause.
    vanished: list[Change] = field(
        default_factory=list
    )  # It no longer fails, but was not shown to be mended.
    still_open: list[Change] = field(default_factory=list)  # It still fails, or still needs review.
    new_review: list[Change] = field(default_factory=list)  # It now needs review, or an authorisation.
    settled: list[Change] = field(default_factory=list)  # It needed review, and no longer does.

    def of(self, kind: Kind) -> list[Change]:
        changes: list[Change] = getattr(self, kind)
        return changes

    def __iter__(self) -> Iterator[tuple[Kind, Change]]:
        return ((kind, change) for kind in KINDS for change in self.of(kind))

    def to_json(self) -> bytes:
        return TypeAdapter(Comparison).dump_json(self, indent=1) + b"\n"
