"""A grid of cells. Every cell is text; its class says what a workbook held there."""

import re
from dataclasses import dataclass, field

from hidronorma.problems import Place, Problem, RefusedError
from hidronorma.text import plain

MAX_ROWS = 500_000
MAX_CELLS = 15_000_000

Row = tuple[int, list[str]]  # Its number, from 1, and its cells, empty where blank.

_MONTH_NAMES = "ene jan|feb|mar|abr apr|may|jun|jul|ago aug|sep sept|oct|nov|dic dec"
MONTHS = {name: at for at, names in enumerate(_MONTH_NAMES.split("|"), 1) for name in names.split()}


class Figure(str):
    """A number whose decimal mark is beyond doubt. It is written with a point."""

    __slots__ = ()


class Day(str):
    """A date cell, year first."""

    __slots__ = ()


class Month(Day):
    """A date cell shown as month and year, which is what Excel makes of `7-19`."""

    __slots__ = ()


class Faulty(str):
    """A cell that cannot be used. It is an error only where a field needs it."""

    refusal: RefusedError


def faulty(text: str, refusal: RefusedError) -> Faulty:
    cell = Faulty(text)
    cell.refusal = refusal
    return cell


def typed_pair(cell: str) -> tuple[int, int, bool] | None:
    """The two numbers that Excel turned into this date, and whether their order is certain.

    Where it is not, they are day first, as in Mexico.
    """
    if isinstance(cell, Day):
        year, month, day = map(int, cell.split("-"))
        return (month, year % 100, True) if isinstance(cell, Month) else (day, month, day == month)
    if len(cell) > 8 or "-" not in cell:
        return None
    first, _, second = plain(cell).replace(".", "").partition("-")
    if first.isdecimal() and second in MONTHS:
        return int(first), MONTHS[second], int(first) == MONTHS[second]
    if first in MONTHS and re.fullmatch("[0-9]{2}", second):
        return MONTHS[first], int(second), True
    return None


def letters(column: int) -> str:
    """The name of a column, counted from 0."""
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


@dataclass
class Grid:
    """The rows, other than blank ones, of a sheet or of a text table."""

    file: str
    rows: list[Row]
    sheet: str = ""
    delimiter: str = ""
    notices: list[Problem] = field(default_factory=list)
    merged: set[tuple[int, int]] = field(default_factory=set)  # Lines and columns filled from the cell above.

    def column(self, index: int) -> str:
        return f"{self.sheet}!{letters(index)}" if self.sheet else ""

    def place(self, line: int, index: int = 0) -> Place:
        return Place(self.file, line, f"{self.column(index)}{line}" if self.sheet else None)


def cell_at(cells: list[str], index: int) -> str:
    return cells[index] if index < len(cells) else ""
