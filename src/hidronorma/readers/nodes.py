"""What a file holds, before it is known what it means. All scalars are text."""

from dataclasses import dataclass, field
from typing import NamedTuple

from hidronorma.problems import Place
from hidronorma.project.fields import Spec
from hidronorma.units.numbers import DecimalMark


@dataclass(slots=True)
class Scalar:
    place: Place
    text: str  # Empty for a null.
    unit: str = ""  # A unit written beside the value, such as in the next cell.
    decimal: DecimalMark | None = None


@dataclass(slots=True)
class Sequence:
    place: Place
    items: list["Node"] = field(default_factory=list)


@dataclass(slots=True)
class Mapping:
    place: Place
    items: list[tuple[Scalar, "Node"]] = field(default_factory=list)


class Heading(NamedTuple):
    text: str
    unit: str = ""
    column: str = ""  # In a sheet, what precedes the row number in a cell's name: `Nudos!B`.
    spec: Spec | None = None  # Its field, where that is already known; otherwise `text` names it.


@dataclass(slots=True)
class Table:
    """Rows under headings. Each row is its line number and its cells, empty where blank."""

    place: Place
    headings: list[Heading]
    rows: list[tuple[int, list[str]]]
    decimal: DecimalMark | None = None
    typed: bool = False  # By a person, so dashes, dates and `1.0` may not mean what they say.
    inner: dict[int, Mapping] = field(default_factory=dict)  # By line, the lists that a row holds.

    def place_of(self, line: int | None, index: int) -> Place:
        column = self.headings[index].column
        return Place(self.place.file, line, f"{column}{line}" if column else None)


Node = Scalar | Sequence | Mapping | Table
