"""A grid to a `Table`: its headings, and the rows that are data rather than totals or notes."""

import math
import re
from collections.abc import Iterator

from hidronorma.problems import InputError, Problem, RefusedError
from hidronorma.project.base import Model
from hidronorma.readers.cells import Grid, Row, cell_at
from hidronorma.readers.decimals import counts, decimal_for, doubtful_mark, marks_in, resolved
from hidronorma.readers.header import Header, find_header, follows_gap, header_at
from hidronorma.readers.headings import as_unit, read_heading, split_brackets
from hidronorma.readers.nodes import Heading, Table
from hidronorma.text import Text, joined, plain, quoted
from hidronorma.units.numbers import read_number

_TOTAL = re.compile(
    r"((gran |sub ?-?|longitud |gasto |demanda )?total(es|s)?|sumas?|sumatoria|sum|promedio|average|[σ∑])"
    r"( ?[:=.(].*| (general|total|del? .*))?"
)
_NOTE = re.compile(r"[#*]+ *[^\W\d]\w* |(notas?|notes?|fuente|source|elaboro|reviso|observaciones)\s*[0-9]?:")


def _no_headings(grid: Grid, model: type[Model]) -> InputError:
    names = joined([spec.label for spec in model.specs().values()][:8])
    return InputError(
        [
            Problem(
                grid.place(grid.rows[0][0] if grid.rows else 1),
                Text(
                    "no se encontraron los encabezados de una tabla de {k}.",
                    "the headings of a table of {k} were not found.",
                ).format(k=model.KIND.several),
                Text("Use encabezados como: {n}.", "Use headings such as: {n}.").format(n=names),
            )
        ]
    )


def _number(cell: str) -> float:
    try:
        return read_number(cell).value if cell else 0.0
    except RefusedError:
        return math.nan


def _sum(rows: list[Row], index: int) -> float:
    numbers = (_number(cell_at(cells, index)) for _, cells in rows)
    return sum(number for number in numbers if not math.isnan(number))


class _Body:
    """Sorts the rows under the headings."""

    def __init__(self, grid: Grid, header: Header, model: type[Model]) -> None:
        self.grid, self.header, self.model = grid, header, model
        specs = [(index, column.spec) for index, column in enumerate(header.columns) if column.spec]
        self.used = [index for index, _ in specs]
        self.figures = [index for index, spec in specs if spec.magnitude]
        self.words = [index for index, spec in specs if not spec.magnitude]
        self.problems: list[Problem] = []

    def _skipped(self, row: Row, what: Text) -> None:
        cause = Text("se omitió una fila de {w}.", "a row of {w} was left out.").format(w=what)
        self.grid.notices.append(Problem(self.grid.place(row[0]), cause))

    def _is_total(self, cells: list[str], above: list[Row]) -> bool:
        label = next((cell for cell in cells if cell and not cell[0].isdigit()), "")
        if not label or not _TOTAL.fullmatch(plain(label)):
            return False
        others = [index for index in self.words if cell_at(cells, index) not in ("", "-", label)]
        # A sum dragged along the row also adds up the numbers of the nodes.
        return all(_number(cells[index]) == _sum(above, index) for index in others)

    def _is_note(self, at: int) -> bool:
        filled = [cell for cell in self.grid.rows[at][1] if cell]
        if _NOTE.match(plain(filled[0])) and not any(cell[0].isdigit() for cell in filled[1:]):
            return True
        sentence = len(filled) == 1 and len(self.used) > 1 and filled[0].count(" ") >= 3
        return sentence and follows_gap(self.grid.rows, at)

    def _next_table(self, at: int) -> Header | None:
        """The headings that start here, of this table again or of another."""
        cells = self.grid.rows[at][1]
        if cells == self.grid.rows[self.header.first][1]:
            return header_at(self.grid.rows, at, self.model)
        if not follows_gap(self.grid.rows, at) and not (at and follows_gap(self.grid.rows, at - 1)):
            return None
        filled = [cell for cell in cells if cell]
        if len(filled) < 2 or any(cell[0].isdigit() for cell in filled):
            return None
        named = [c for c in filled if len(c) > 3 and read_heading(c, self.model).spec]
        with_unit = [c for c in filled if as_unit(split_brackets(c)[1])]
        return header_at(self.grid.rows, at, self.model) if len(named) + len(with_unit) > 1 else None

    def _is_sum(self, last: Row, rows: list[Row]) -> bool:
        """Whether a last row without a label only adds up the columns above it."""
        cells = last[1]
        filled = [index for index in self.figures if cell_at(cells, index)]
        if len(rows) < 2 or not filled or any(cell_at(cells, index) for index in self.words):
            return False
        if not any(cell_at(rows[-1][1], index) for index in self.used if index not in filled):
            return False
        return all(math.isclose(_number(cells[index]), _sum(rows, index), rel_tol=2e-3) for index in filled)

    def rows(self) -> list[Row]:
        kept: list[Row] = []
        at = self.header.end
        while at < len(self.grid.rows):
            row = self.grid.rows[at]
            if other := self._next_table(at):
                if kept and sum(map(bool, kept[-1][1])) == 1 and follows_gap(self.grid.rows, at - 1):
                    self._skipped(kept.pop(), Text("título", "title"))
                if other.columns != self.header.columns:
                    self._end_at(row, other)
                    break
                at = other.end
                continue
            if self._is_total(row[1], kept):
                self._skipped(row, Text("totales", "totals"))
            elif self._is_note(at):
                self._skipped(row, Text("notas", "notes"))
            else:
                kept.append(row)
            at += 1
        if kept and self._is_sum(kept[-1], kept[:-1]):
            self._skipped(kept.pop(), Text("totales", "totals"))
        return kept

    def _end_at(self, row: Row, other: Header) -> None:
        place = self.grid.place(row[0])
        required = {c.spec for c in self.header.columns if c.spec and c.spec.required}
        if other.score * 2 > self.header.score and required <= {c.spec for c in other.columns}:
            cause = Text(
                "aquí sigue la tabla, con otras columnas o unidades.",
                "the table goes on here, with other columns or units.",
            )
            remedy = Text("Júntelas bajo los mismos encabezados.", "Put them under the same headings.")
            self.problems.append(Problem(place, cause, remedy))
        else:
            cause = Text(
                "aquí empieza otra tabla, que no se leyó como {k}.",
                "another table starts here, and was not read as {k}.",
            )
            self.grid.notices.append(Problem(place, cause.format(k=self.model.KIND.several)))

    def overlong(self, rows: list[Row]) -> Iterator[Problem]:
        """Rows of a text table with more cells than headings: their values may have shifted."""
        width = len(self.header.texts)
        even = self.grid.delimiter == "," and any(len(cells) == width for _, cells in rows)
        for line, cells in rows:
            if len(cells) > width and (even or any(cells[width:])):
                yield Problem(
                    self.grid.place(line),
                    Text(
                        "la fila tiene {n} celdas y hay {w} encabezados.",
                        "the row has {n} cells and there are {w} headings.",
                    ).format(n=len(cells), w=width),
                    Text(
                        "Ponga entre comillas los valores que contengan {d}, o agregue el encabezado.",
                        "Put quotes round values that contain {d}, or add the heading.",
                    ).format(d=quoted(self.grid.delimiter)),
                )


def lay_out(grid: Grid, model: type[Model]) -> Table:
    """The table of `model` in a grid. What is left out is added to the grid's notices."""
    header = find_header(grid.rows, model)
    if header is None:
        raise _no_headings(grid, model)
    body = _Body(grid, header, model)
    rows = body.rows()
    if problems := [*body.problems, *(body.overlong(rows) if grid.delimiter else ())]:
        raise InputError(problems)
    width = max([len(header.texts), *(len(cells) for _, cells in rows)])
    headings = [Heading("", "", grid.column(index)) for index in range(width)]
    for index, (text, (spec, unit)) in enumerate(zip(header.texts, header.columns, strict=True)):
        headings[index] = Heading(" ".join(text.split()), unit, grid.column(index), spec)
    for line, cells in grid.rows[: header.first]:
        filled = [cell for cell in cells if cell]
        if len(filled) > 1 and read_heading(filled[0], model).spec and grid.rows[header.first][0] > line:
            cause = Text(
                "se ignoró {c}, que está arriba de los encabezados.", "{c}, above the headings, was ignored."
            )
            remedy = Text("Póngalo en una columna.", "Put it in a column.")
            grid.notices.append(Problem(grid.place(line), cause.format(c=quoted(filled[0])), remedy))
    shared = sorted((n, i) for n, i in grid.merged if rows and n > rows[0][0] and i in body.figures)
    if shared:
        cause = Text(
            "una celda combinada se tomó como el valor de cada una de sus filas.",
            "a merged cell was taken as the value of each of its rows.",
        )
        grid.notices.append(Problem(grid.place(*shared[0]), cause))
    place = grid.place(grid.rows[header.first][0])
    return Table(place, headings, [(line, list(cells)) for line, cells in rows], typed=True)


def settle_decimals(tables: list[Table], delimiter: str = "") -> list[Problem]:
    """Rewrite the doubtful figures of one file's tables, and return a notice of what was assumed."""
    columns = [
        (table, index, heading.spec, marks_in(cell_at(cells, index) for _, cells in table.rows))
        for table in tables
        for index, heading in enumerate(table.headings)
        if heading.spec and heading.spec.magnitude
    ]
    in_file = {mark for *_, marks in columns for mark in marks}
    notices: list[Problem] = []
    elsewhere: set[str] | None = None
    for table, index, spec, in_column in columns:
        for line, cells in table.rows:
            text = cell_at(cells, index)
            if ("," not in text and ("." not in text or in_file == {"."})) or not (
                mark := doubtful_mark(text)
            ):
                continue
            decimal = decimal_for(mark, spec, in_file, in_column, delimiter)
            if decimal is None and not in_file:  # Columns that are not used may still show it.
                if elsewhere is None:
                    others = (cell for _, row in table.rows for cell in row)
                    elsewhere = marks_in(cell for cell in others if re.fullmatch(r"-?[0-9]+[.,][0-9]+", cell))
                decimal = decimal_for(mark, spec, elsewhere, set(), delimiter)
            cells[index] = resolved(text, decimal)
            if decimal not in (None, mark) and not (in_file or notices or counts(spec)):
                cause = Text("{t} se leyó como {v}.", "{t} was read as {v}.")
                notices.append(
                    Problem(table.place_of(line, index), cause.format(t=quoted(text), v=cells[index]))
                )
    return notices
