"""An element's values while they are being gathered from a table, a model and defaults."""

from typing import Any

from hidronorma.problems import Place, Problem, RefusedError
from hidronorma.project.base import Model
from hidronorma.project.fields import Spec
from hidronorma.project.origin import Origin
from hidronorma.readers.nodes import Heading, Table
from hidronorma.readers.values import read_value, split_list
from hidronorma.text import Text, closest, quoted
from hidronorma.units.magnitudes import unit_of

# Stands for a value that was written but refused, so that it is not also reported as missing.
REFUSED: Any = object()


class Record:
    __slots__ = ("origin", "values")

    def __init__(self, origin: Origin) -> None:
        self.origin = origin
        self.values: dict[str, Any] = {}

    def take(self, other: "Record", *, replace: bool) -> None:
        """Copy the other's values with their origins, into empty fields only unless `replace`."""
        for name, value in other.values.items():
            if replace or name not in self.values:
                self.values[name] = value
                self.origin.fields[name] = other.origin.of(name)
                if name in other.origin.steps:
                    self.origin.steps[name] = other.origin.steps[name]


def _columns(
    table: Table, model: type[Model], problems: list[Problem], notices: list[Problem]
) -> dict[str, tuple[int, Spec, Heading]]:
    """The field of each column that has one."""
    columns: dict[str, tuple[int, Spec, Heading]] = {}
    for index, heading in enumerate(table.headings):
        cell = f"{heading.column}{table.place.line}" if heading.column else None
        place = Place(table.place.file, table.place.line, cell)
        spec = model.spec_for(heading.text)
        if spec is None or spec.type in ("part", "model_file"):
            if any(index < len(cells) and cells[index] for _, cells in table.rows):
                near = closest(heading.text, [s for f in model.specs().values() for s in f.spellings])
                cause = Text("se ignoró la columna {c}.", "the column {c} was ignored.")
                hint = Text("¿Quiso decir {w}?", "Did you mean {w}?").format(w=quoted(near)) if near else None
                notices.append(Problem(place, cause.format(c=quoted(heading.text)), hint))
        elif spec.name in columns:
            cause = Text(
                "las columnas {a} y {b} son el mismo dato.", "columns {a} and {b} are the same value."
            )
            cause = cause.format(a=quoted(columns[spec.name][2].text), b=quoted(heading.text))
            problems.append(Problem(place, cause, Text("Deje solo una.", "Keep only one.")))
        else:
            try:
                if spec.magnitude and heading.unit not in ("", "-"):
                    unit_of(spec.magnitude, heading.unit)
                columns[spec.name] = (index, spec, heading)
            except RefusedError as refusal:
                problems.append(refusal.at(place, heading.text))
    return columns


def table_records(
    table: Table, model: type[Model], problems: list[Problem], notices: list[Problem]
) -> list[Record]:
    """One record per row. A cell that names a further table is left as its text."""
    columns = _columns(table, model, problems, notices)
    cells_of = {name: heading.column for name, (_, _, heading) in columns.items() if heading.column}
    records = [Record(Origin(Place(table.place.file, line), cells_of)) for line, _ in table.rows]
    for name, (index, spec, heading) in columns.items():
        seen: dict[str, tuple[Any, float]] = {}
        for record, (_, cells) in zip(records, table.rows, strict=True):
            text = cells[index] if index < len(cells) else ""
            if not text:
                continue
            if text not in seen:
                try:
                    items = split_list(spec, text) if spec.many else [text]
                    read = [read_value(spec, item, heading.unit, table.decimal) for item in items]
                    seen[text] = ([value for value, _ in read], 0.0) if spec.many else read[0]
                except RefusedError as refusal:
                    problems.append(refusal.at(record.origin.of(name), heading.text))
                    record.values[name] = REFUSED
                    continue
            record.values[name], step = seen[text]
            if step:
                record.origin.steps[name] = step
    return records
