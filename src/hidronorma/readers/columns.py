"""A table's columns to the fields of its records."""

import re
from functools import partial
from typing import Any, NamedTuple

from hidronorma.problems import Place, Problem, RefusedError
from hidronorma.project.base import Model
from hidronorma.project.fields import Spec
from hidronorma.project.origin import Origin
from hidronorma.readers.cells import Day, Faulty, letters, typed_pair
from hidronorma.readers.headings import likely_field
from hidronorma.readers.nodes import Heading, Table
from hidronorma.readers.reaches import ends_of
from hidronorma.readers.records import REFUSED, Record
from hidronorma.readers.values import ERROR_CELL, read_value, split_list, surely_possible
from hidronorma.text import Text, fold, quoted
from hidronorma.units.magnitudes import unit_of
from hidronorma.units.numbers import plain_number

_NOT_GIVEN = frozenset({"-", "--", "---", "–", "—", "s/d", "n/d", "n/a", "n.d.", "n.a."})
_SAVED_ERROR = re.compile(r"#[¡¿]?(DIV/0!|N/[AD]|REF!|VALUE!|VALOR!|NAME\?|NOMBRE\?|NUM!|NULL!|NULO!|##+)")
_SAYS_STATED = re.compile("memoria|declarad|stated")
_BARE = re.compile(r"-?[0-9.,]+")
_WHOLE = re.compile(r"([0-9]+)[.,]0+")
_DECIMAL = re.compile(r"[0-9]+([.,][0-9]+)?")

Read = tuple[Any, float] | RefusedError


class _Column(NamedTuple):
    at: int
    spec: Spec
    heading: Heading

    @property
    def names(self) -> bool:
        """Whether it holds ids."""
        return self.spec.name == "id" or self.spec.type == "reference"


def _read(column: _Column, text: str, table: Table) -> Read:
    """The value and step of a cell; the value is None for a dash or `s/d`."""
    spec, unit = column.spec, column.heading.unit
    if text[0] == "#" and _SAVED_ERROR.fullmatch(text):
        return ERROR_CELL
    blank = len(text) < 5 and text.lower() in _NOT_GIVEN and table.typed
    try:
        if not spec.many:
            read = read_value(spec, text, unit, table.decimal)
        else:
            items = [read_value(spec, item, unit, table.decimal) for item in split_list(spec, text)]
            read = [value for value, _ in items], items[-1][1]
    except RefusedError as refusal:
        return (None, 0.0) if blank else refusal
    return (None, 0.0) if blank and not spec.choices and not spec.required else read


def _read_all(column: _Column, texts: list[str], table: Table) -> list[Read]:
    """`_read` for the cells of one column, with short cuts for its usual cell: a name, or a plain figure."""
    spec, in_full = column.spec, partial(_read, column, table=table)
    if column.names and not (spec.many or spec.magnitude or spec.choices or table.typed):
        return [(text, 0.0) if type(text) is str and text[0] != "#" else in_full(text) for text in texts]
    factor = _plain_factor(column, table)
    if factor is None:
        return list(map(in_full, texts))
    least, most = surely_possible(spec)
    numbers = (type(text) is str and plain_number(text) for text in texts)
    return [
        (value, number[1] * factor)
        if number and least <= (value := number[0] * factor) <= most
        else in_full(text)
        for text, number in zip(texts, numbers, strict=True)
    ]


def _plain_factor(column: _Column, table: Table) -> float | None:
    """What a plain figure of this column is worth in base units, where it needs no more reading than that."""
    magnitude = column.spec.magnitude
    if not magnitude or column.spec.many or magnitude.whole or table.decimal == ",":
        return None
    if column.heading.unit in ("", "-"):
        return 1.0 if magnitude.bare else None
    try:
        return unit_of(magnitude, column.heading.unit).factor
    except RefusedError:
        return None


class _Reader:
    def __init__(
        self, table: Table, model: type[Model], problems: list[Problem], notices: list[Problem]
    ) -> None:
        self.table, self.model, self.problems, self.notices = table, model, problems, notices
        self.columns: dict[str, _Column] = {}
        self._cut: dict[int, list[str]] = {}
        self.repeated: list[_Column] = []
        self.lost: list[str] = []  # Fields whose column is there but was refused.

    def _place(self, index: int) -> Place:
        return self.table.place_of(self.table.place.line, index)

    def cells(self, index: int) -> list[str]:
        if index not in self._cut:
            self._cut[index] = [cells[index] if index < len(cells) else "" for _, cells in self.table.rows]
        return self._cut[index]

    def assign(self) -> None:
        unknown, results = [], []
        for index, heading in enumerate(self.table.headings):
            aside = heading.text.startswith("#")
            spec = heading.spec or (None if aside else self.model.spec_for(heading.text))
            if spec is None or spec.type in ("part", "model_file"):
                unknown += [] if aside else [index]
                continue
            column = _Column(index, spec, heading)
            if spec.is_stated and not _SAYS_STATED.search(fold(heading.text)):
                results.append(column)
                continue
            if not any(self.cells(index)):
                self.columns.setdefault(spec.name, column)
                continue
            try:
                if spec.magnitude and heading.unit not in ("", "-"):
                    unit_of(spec.magnitude, heading.unit)
            except RefusedError as refusal:
                self.problems.append(refusal.at(self._place(index), heading.text))
                self.lost.append(spec.name)
                continue
            if spec.name in self.columns and any(self.cells(self.columns[spec.name].at)):
                self.repeated.append(column)
            else:
                self.columns[spec.name] = column
        unknown += [column.at for column in results if not self._take_as_stated(column, results)]
        for index in sorted(unknown):
            if any(self.cells(index)):
                self._ignore(index)

    def _take_as_stated(self, column: _Column, rivals: list[_Column]) -> bool:
        """A column such as `velocidad` is the designer's result, if it is the only one and reads cleanly."""
        cells = {(type(cell), cell): cell for cell in self.cells(column.at) if cell}.values()
        taken = self.columns.get(column.spec.name)
        if (
            not cells
            or (taken and any(self.cells(taken.at)))
            or sum(r.spec is column.spec for r in rivals) > 1
        ):
            return False
        if any(isinstance(_read(column, cell, self.table), RefusedError) for cell in cells):
            return False
        self.columns[column.spec.name] = column
        cause = Text("la columna {c} se tomó como {f}.", "the column {c} was taken as the {f}.")
        cause = cause.format(c=quoted(column.heading.text), f=column.spec.label)
        self.notices.append(Problem(self._place(column.at), cause))
        return True

    def _ignore(self, index: int) -> None:
        text = self.table.headings[index].text
        free = [spec for spec in self.model.specs().values() if spec.name not in self.columns]
        near, slip = likely_field(text, free) if text else (None, False)
        if result := self.table.headings[index].spec:
            near, slip = result.label.es, False
        hint = Text("¿Quiso decir {w}?", "Did you mean {w}?").format(w=quoted(near)) if near else None
        if hint and slip:
            cause = Text("no se reconoce la columna {c}.", "the column {c} is not known.")
            remedy = hint + Text(
                " Si es otro dato, anteponga # al encabezado.", " If not, start its heading with #."
            )
            self.problems.append(Problem(self._place(index), cause.format(c=quoted(text)), remedy))
            self.lost += [spec.name for spec in free if near in spec.spellings]
        else:
            name = quoted(text) if text else Text("{c}, sin encabezado", "{c}, with no heading,")
            cause = Text("se ignoró la columna {c}.", "the column {c} was ignored.")
            name = name.format(c=letters(index)) if isinstance(name, Text) else name
            self.notices.append(Problem(self._place(index), cause.format(c=name), hint))

    def ids(self) -> dict[int, list[str]]:
        """The cells of the columns of ids, as they were typed before a spreadsheet changed them."""
        found = {c.at: list(self.cells(c.at)) for c in self.columns.values() if c.names}
        if not self.table.typed:
            return found
        if not any(heading.column for heading in self.table.headings):
            marked = (cell for cells in found.values() for cell in cells if "." in cell or "," in cell)
            numeric = [cell for cell in marked if _DECIMAL.fullmatch(cell)]
            if numeric and all(map(_WHOLE.fullmatch, numeric)):
                for cells in found.values():
                    cells[:] = [m[1] if (m := _WHOLE.fullmatch(cell)) else cell for cell in cells]
        ends = [self.columns.get(spec.name) for spec in ends_of(self.model) or ()]
        for index, cells in found.items():
            in_sheet, told = bool(self.table.headings[index].column), False
            for row, cell in enumerate(cells):
                if "-" not in cell or not (isinstance(cell, Day) or not (in_sheet or cell.isupper())):
                    continue
                if not (pair := typed_pair(cell)):
                    continue
                typed = [str(number) for number in pair[:2]]
                stated = [found[end.at][row] for end in ends if end]
                known = sorted(stated) == sorted(typed)
                cells[row] = "-".join(stated if known else typed)
                if not known and not told:
                    told = True
                    cause = Text(
                        "Excel convirtió ids de esta columna en fechas; {d} se leyó como {i}.",
                        "Excel turned ids in this column into dates; {d} was read as {i}.",
                    ).format(d=quoted(cell), i=quoted(cells[row]))
                    remedy = Text(
                        "Si el orden es el inverso, dé formato de texto a la columna y escríbalos de nuevo.",
                        "If the order is the reverse, format the column as text and type them again.",
                    )
                    self.notices.append(
                        Problem(self.table.place_of(self.table.rows[row][0], index), cause, remedy)
                    )
        return found

    def fill(self, records: list[Record], column: _Column, cells: list[str]) -> None:
        name, heading = column.spec.name, column.heading
        magnitude = column.spec.magnitude
        unitless = bool(magnitude and not magnitude.bare and heading.unit in ("", "-"))
        # A date or a figure of a sheet may read differently from the same text typed.
        keys: list[Any] = cells
        if set(map(type, cells)) != {str}:
            keys = [(type(text), text) for text in cells]
        distinct = {key: text for key, text in dict(zip(keys, cells, strict=True)).items() if text}
        reads = dict(zip(distinct, _read_all(column, list(distinct.values()), self.table), strict=True))
        told = False
        for record, text, read in zip(records, cells, map(reads.get, keys), strict=True):
            if isinstance(read, tuple):
                if read[0] is not None:
                    record.values[name] = read[0]
                    if read[1]:
                        record.origin.steps[name] = read[1]
            elif read:
                record.values[name] = REFUSED
                if not (unitless and _BARE.fullmatch(text)) or isinstance(text, Faulty):
                    self.problems.append(read.at(record.origin.of(name), heading.text))
                elif not told:  # One message serves the whole column.
                    told = True
                    self.problems.append(read.at(record.origin.of(name), heading.text))

    def compare(self, records: list[Record], column: _Column) -> None:
        """A second column of a field, often in another unit, must say the same as the first."""
        name, magnitude = column.spec.name, column.spec.magnitude
        for record, text in zip(records, self.cells(column.at), strict=True):
            read, first = _read(column, text, self.table) if text else (None, 0.0), record.values.get(name)
            if not isinstance(read, RefusedError):
                if read[0] is None or first is REFUSED or read[0] == first:
                    continue
                if magnitude and isinstance(first, float):
                    slack = max(read[1], record.origin.steps.get(name, 0.0)) * 1.001
                    if abs(read[0] - first) <= (0.02 * first if magnitude.nominal else slack):
                        continue
            cause = Text(
                "las columnas {a} y {b} son el mismo dato y no coinciden.",
                "the columns {a} and {b} are the same value and disagree.",
            ).format(a=quoted(self.columns[name].heading.text), b=quoted(column.heading.text))
            remedy = Text(
                "Deje solo una, o anteponga # al encabezado de la otra.",
                "Keep only one, or start the other's heading with #.",
            )
            self.problems.append(
                Problem(self.table.place_of(record.origin.place.line, column.at), cause, remedy)
            )
            return


def table_records(
    table: Table, model: type[Model], problems: list[Problem], notices: list[Problem]
) -> list[Record]:
    """One record per row. A cell that names a further table is left as its text."""
    reader = _Reader(table, model, problems, notices)
    reader.assign()
    cells_of = {name: c.heading.column for name, c in reader.columns.items() if c.heading.column}
    first = table.headings[0].column if table.headings else ""
    file = table.place.file
    records = [
        Record(Origin(Place(file, line, f"{first}{line}" if first else None), cells_of))
        for line, _ in table.rows
    ]
    ids = reader.ids()
    for column in reader.columns.values():
        reader.fill(records, column, ids.get(column.at) or reader.cells(column.at))
    for column in reader.repeated:
        reader.compare(records, column)
    for name in reader.lost:
        for record in records:
            record.values.setdefault(name, REFUSED)
    return records
