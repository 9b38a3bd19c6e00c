"""Finding a table's headings among title rows: one row or two, and perhaps a row of units."""

import re
from dataclasses import dataclass

from hidronorma.project.base import Model
from hidronorma.readers.cells import Day, Row, cell_at
from hidronorma.readers.headings import Named, agreed, as_unit, read_heading, split_brackets
from hidronorma.text import fold

_SEARCHED = 60  # Rows from the top; further down, only those that closely follow a blank row.
_NUMERIC = re.compile(r"[-+]?[.,]?[0-9]+([.,+][0-9]+)*")


@dataclass
class Header:
    first: int  # Positions in the grid's rows; the data starts at `end`.
    end: int
    texts: list[str]
    columns: list[Named]

    @property
    def score(self) -> int:
        return len({column.spec for column in self.columns} - {None})


def _has_figures(cells: list[str]) -> bool:
    return any(isinstance(cell, Day) or _NUMERIC.fullmatch(cell) for cell in cells)


def _stacked(upper: list[str], lower: list[str], model: type[Model]) -> tuple[list[str], list[Named]] | None:
    """Two rows read as one, where a cell of the upper may span several of the lower."""
    texts, columns = [], []
    group = ""
    for index in range(max(len(upper), len(lower))):
        own, below = cell_at(upper, index), cell_at(lower, index)
        if not below or own == below:
            group = ""
            texts.append(own)
            columns.append(read_heading(own, model))
            continue
        group = own or group
        (top, top_unit), (bottom, bottom_unit) = split_brackets(group), split_brackets(below)
        written = f" ({bottom_unit or top_unit})" if bottom_unit or top_unit else ""
        above, alone = read_heading(group, model), read_heading(below, model)
        both = [read_heading(f"{a} {b}".strip() + written, model) for a, b in ((top, bottom), (bottom, top))]
        # `Tramo` over `De` is not `tramo de`.
        named = next(
            (n for n in both if n.spec and (not bottom or fold(f"{top} {bottom}") != fold(top))), alone
        )
        spans = not own or (not cell_at(upper, index + 1) and bool(cell_at(lower, index + 1)))
        if above.spec and alone.spec is above.spec:
            named = Named(above.spec, alone.unit or above.unit)
        elif above.spec and named is alone and not spans:
            if alone.spec and not (above.spec.magnitude and as_unit(below)):
                return None
            named = Named(above.spec, below) if above.spec.magnitude and as_unit(below) else Named(None)
        elif named.spec and named.spec.magnitude and not named.unit and as_unit(top_unit, named.spec):
            named = Named(named.spec, top_unit)
        if own and above.spec and named.spec is above.spec and not spans:
            named = Named(named.spec, agreed(above.unit, named.unit))
        texts.append(below if named is alone and (named.spec or not above.spec) else f"{group} {below}")
        columns.append(named)
    return texts, columns


def _with_units(header: Header, rows: list[Row], model: type[Model]) -> Header:
    cells = rows[header.end][1] if header.end < len(rows) else []
    under = [
        (i, n.spec, cell_at(cells, i)) for i, n in enumerate(header.columns) if n.spec and n.spec.magnitude
    ]
    units = {i: as_unit(cell, spec) or as_unit(cell) for i, spec, cell in under if cell}
    if _has_figures(cells) or not any(unit not in (None, "-") for unit in units.values()):
        return header
    if any(re.match("[0-9]", cells[i]) for i, unit in units.items() if unit is None):
        return header
    for index, (spec, _) in enumerate(header.columns):
        if not (spec and spec.magnitude) and (unit := as_unit(cell_at(cells, index))):
            header.columns[index] = read_heading(f"{header.texts[index]} ({unit})", model)
    for index, unit in units.items():
        spec, own = header.columns[index]
        header.columns[index] = Named(spec, agreed(own, unit or cells[index]))
    header.end += 1
    return header


def header_at(rows: list[Row], at: int, model: type[Model]) -> Header:
    """The headings, if they start in this row."""
    line, cells = rows[at]
    header = Header(at, at + 1, list(cells), [read_heading(cell, model) for cell in cells])
    lower = rows[at + 1][1] if at + 1 < len(rows) and rows[at + 1][0] <= line + 3 else []
    if lower and not _has_figures(lower) and (stacked := _stacked(cells, lower, model)):
        double = Header(at, at + 2, *stacked)
        words = any(
            n.spec and n.spec.magnitude and cell_at(lower, i)[:1].isalpha() for i, n in enumerate(stacked[1])
        )
        if double.score > header.score or (double.score == header.score and words):
            header = double
    return _with_units(header, rows, model)


def follows_gap(rows: list[Row], at: int, within: int = 1) -> bool:
    """Whether there is a blank row among the few before this one."""
    return at >= within and rows[at][0] - rows[at - within][0] > within


def find_header(rows: list[Row], model: type[Model]) -> Header | None:
    """The headings that name most fields; of equals, the first."""
    best: Header | None = None
    tries = 10 * _SEARCHED
    for at, (_, cells) in enumerate(rows):
        if at >= _SEARCHED and not follows_gap(rows, at, 3):
            continue
        if at and sum(1 for cell in cells if _NUMERIC.fullmatch(cell)) * 2 > sum(map(bool, cells)):
            continue
        header = header_at(rows, at, model)
        if header.score > (best.score if best else 0):
            best = header
        elif best and best.end == at + 1 and best.first < at and best.columns == header.columns:
            best = header  # The row above was a title.
        if not (tries := tries - 1):
            break
    return best
