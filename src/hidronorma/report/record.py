"""The calculation record's tables, ready for any format."""

from dataclasses import dataclass

from hidronorma.engine.annex import Entry, Record, RecordColumn, Span
from hidronorma.engine.display import unit_name
from hidronorma.engine.result import Result
from hidronorma.report.wording import Wording, capital

DASH = "—"


@dataclass(frozen=True, slots=True)
class Heading:
    label: str
    unit: str = ""
    numeric: bool = False

    @property
    def text(self) -> str:
        return f"{self.label} ({self.unit})" if self.unit else self.label


@dataclass(frozen=True, slots=True)
class Cell:
    """`value` is the unrounded figure in the unit shown; words, ranges and unknowns have only `text`."""

    text: str
    value: float | None = None
    decimals: int = 0


@dataclass(frozen=True, slots=True)
class Table:
    id: str
    title: str
    norm: str  # The norms and sections that it follows.
    headings: list[Heading]
    rows: list[list[Cell]]  # The first cell names the row.
    totals: list[list[Cell]]  # Of every row, hidden or not.
    notes: list[str]  # The last says how many rows are hidden, if any are.
    hidden: int = 0
    sheet: bool = False  # A line for each quantity, rather than for each element.


def fixed(value: float, decimals: int) -> str:
    return f"{round(value, decimals) + 0.0:,.{decimals}f}".replace("-", "−")


def _cell(entry: Entry, decimals: int | None, say: Wording) -> Cell:
    places = decimals or 0
    if isinstance(entry, Span):
        low, high = (None if end is None else fixed(end, places) for end in (entry.low, entry.high))
        if entry.low is not None and entry.high is not None and low == high:
            return _cell((entry.low + entry.high) / 2, places, say)
        if low and high:
            return Cell(say("record_range", low=low, high=high))
        return Cell(f"≥ {low}" if low else f"≤ {high}")
    if isinstance(entry, float):
        return Cell(fixed(entry, places), entry, places)
    return Cell(DASH if entry is None else say.of(entry))


def _heading(column: RecordColumn, say: Wording) -> Heading:
    unit = unit_name(column.unit, say.language)
    return Heading(capital(say.of(column.label)), unit, column.decimals is not None)


def _table(record: Record, number: int, norms: dict[str, str], say: Wording, most: int | None) -> Table:
    names = [name or say("record_value") for name in record.names[:most]]
    columns, hidden = record.columns, len(record.names) - len(names)
    heads = [_heading(column, say) for column in columns]
    cells = [[_cell(entry, column.decimals, say) for entry in column.entries[:most]] for column in columns]
    sheet = record.sheet and len(names) <= 6  # More elements than that do not fit side by side.
    totals = []
    if sheet:
        headings = [Heading(say("record_concept")), Heading(say("record_unit"))]
        headings += [Heading(name, numeric=True) for name in names]
        rows = [[Cell(head.label), Cell(head.unit), *line] for head, line in zip(heads, cells, strict=True)]
    else:
        headings = [Heading(capital(say.of(record.kind_name))), *heads]
        rows = [[Cell(name), *line] for name, *line in zip(names, *cells, strict=True)]
        for kind in ("sum", "max", "min"):
            if len(record.names) > 1 and any(column.totals.get(kind) is not None for column in columns):
                line = [_cell(column.totals.get(kind, ""), column.decimals, say) for column in columns]
                totals.append([Cell(say(f"record_{kind}")), *line])
    notes = [say.of(note) for note in record.notes] + ([say("record_hidden", n=hidden)] if hidden else [])
    cited = "; ".join(
        norms[norm] + (f", §\u00a0{section}" if section else "") for norm, section in record.sources
    )
    return Table(f"table-{number}", say.of(record.title), cited, headings, rows, totals, notes, hidden, sheet)


def tables(result: Result, language: str, most: int | None = None) -> list[Table]:
    """Every table, with at most `most` elements each. A result without its annex has none."""
    say = Wording(language)
    norms = {norm.id: say.of(norm.name) for norm in result.norms}
    records = result.annex.records if result.annex else []
    return [_table(record, number, norms, say, most) for number, record in enumerate(records, 1)]
