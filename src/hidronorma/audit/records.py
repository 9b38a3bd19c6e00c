"""What an audit keeps of each file. The keys of `Entry` are those of the portfolio's JSON."""

import datetime
from dataclasses import dataclass, field
from functools import cache
from typing import Literal

from pydantic import TypeAdapter

from hidronorma.engine.result import Approval, Measure, Verdict
from hidronorma.problems import Problem
from hidronorma.text import Text

Status = Literal["failed", "error", "review", "passed"]
# Why a file is not a project.
Skip = Literal["unrelated", "binary_model", "compressed", "table", "output", "temporary", "hidden", "other"]

STATUSES: tuple[Status, ...] = ("failed", "error", "review", "passed")


@dataclass(frozen=True, slots=True)
class ClauseInfo:
    rule: str
    norm: str
    title: Text
    citation: Text
    force: str
    binding: bool


@dataclass(frozen=True, slots=True)
class Failure:
    rule: str
    count: int  # Of elements that fail.
    elements: list[str]  # The worst ones.
    headline: Text


@dataclass(frozen=True, slots=True)
class Grant:
    """An authorisation that turned a failure into a pass."""

    rule: str
    authority: str | None
    document: str | None
    date: datetime.date | None
    expiry: datetime.date | None
    count: int
    elements: list[str]
    actual: Measure | None
    relation: str | None
    limit: Measure | None


@dataclass(frozen=True, slots=True)
class Misstated:
    """A figure of the designer's that does not recompute."""

    rule: str
    element: str | None
    stated: Measure | None
    computed: Measure | None


@dataclass(slots=True)
class Entry:
    path: str
    status: Status
    name: str | None = None
    verdict: Verdict | None = None  # Unlike `status`, it says when nothing applied.
    norms: list[str] = field(default_factory=list)
    approval: Approval | None = None
    approved_yet_fails: bool = False  # Of a binding norm: practice is not law.
    counts: dict[Verdict, int] = field(default_factory=dict)
    failures: list[Failure] = field(default_factory=list)
    exceptions: list[Grant] = field(default_factory=list)
    misstated: list[Misstated] = field(default_factory=list)
    errors: list[Problem] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Pack:
    id: str
    name: Text
    version: str
    sha256: str
    not_covered: tuple[Text, ...]


@dataclass(slots=True)
class Record:
    """A file's outcome, and all that it depends on. Without an entry, the file is not a project."""

    entry: Entry | None = None
    skip: Skip | None = None
    inputs: dict[str, str] = field(default_factory=dict)  # Hashes, by path from the file's folder.
    packs: list[Pack] = field(default_factory=list)
    clauses: list[ClauseInfo] = field(default_factory=list)  # Those that the entry names.
    applied: list[str] = field(default_factory=list)
    # The days on which each authorisation starts and ends, and the day of the check.
    terms: list[tuple[datetime.date, datetime.date | None]] = field(default_factory=list)
    day: datetime.date | None = None
    report: tuple[str, str] | None = None  # Its language and hash.

    def to_json(self) -> bytes:
        return _adapter().dump_json(self)

    @staticmethod
    def from_json(content: bytes) -> "Record":
        return _adapter().validate_json(content)


@cache
def _adapter() -> TypeAdapter[Record]:
    return TypeAdapter(Record)


def printable(text: str) -> str:
    """Text that can be written, even from a file name that is in no encoding."""
    return text.encode(errors="backslashreplace").decode()


def unchecked(path: str, problems: list[Problem]) -> Record:
    return Record(Entry(path, "error", errors=problems))
