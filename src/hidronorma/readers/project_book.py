"""A whole project from a workbook: a sheet for each part and each list."""

from dataclasses import dataclass, field, replace

from hidronorma.problems import InputError, Place, Problem, suggestion
from hidronorma.project.fields import Spec
from hidronorma.project.tree import branches
from hidronorma.readers import sheet_names
from hidronorma.readers.cells import Grid, Row, cell_at
from hidronorma.readers.headings import agreed, is_typo, read_heading, split_brackets
from hidronorma.readers.layout import lay_out, settle_decimals
from hidronorma.readers.nodes import Heading, Mapping, Node, Scalar, Table
from hidronorma.readers.sheet_names import Address, below, is_table, model_at, sheet_name
from hidronorma.readers.values import as_name
from hidronorma.readers.workbook import Workbook
from hidronorma.text import Text, fold, joined, quoted

Pairs = list[tuple[Scalar, Node]]
Key = tuple[str, ...]  # The ids of the rows that enclose an element.

_SINGLE_HEADINGS = (
    ("dato", "campo", "nombre", "concepto", "parametro", "name", "field", "item"),
    ("valor", "value"),
    ("unidad", "unidades", "unit", "units"),
)


def _among(text: str, *names: Text) -> bool:
    return any(fold(text) in (fold(name.es), fold(name.en)) for name in names)


@dataclass
class _Sheet:
    grid: Grid
    table: Table | None = None
    singles: list[tuple[Scalar, Table]] = field(default_factory=list)  # A table of one cell for each value.
    defaults: list[tuple[Scalar, Table]] = field(default_factory=list)
    parents: dict[int, int] = field(default_factory=dict)  # For each enclosing list, its column.
    owned: dict[Key, list[Row]] = field(default_factory=dict)


def _single(grid: Grid, line: int, index: int, heading: Heading, cell: str) -> tuple[Scalar, Table]:
    key = heading.spec.keys.es if heading.spec else heading.text
    table = Table(grid.place(line, index), [heading._replace(column=grid.column(index))], [(line, [cell])])
    return Scalar(table.place, key), table


def _pairs(singles: list[tuple[Scalar, Table]]) -> Pairs:
    return [(key, Scalar(t.place, t.rows[0][1][0], t.headings[0].unit, None)) for key, t in singles]


class _Reader:
    def __init__(self, book: Workbook, problems: list[Problem], notices: list[Problem]) -> None:
        self.book, self.problems, self.notices = book, problems, notices
        self.sheets: dict[Address, _Sheet] = {}

    def _addresses(self) -> list[tuple[Grid, Address]]:
        grids = [
            grid
            for name in self.book.names
            if not _among(name, sheet_names.GUIDE, sheet_names.OPTIONS)
            and (grid := self.book.grid(name)).rows
        ]
        marks = {grid.sheet: sheet_names.marked(grid.rows[0][1]) for grid in grids}
        unmarked = [name for name, address in marks.items() if address is None]
        by_name = sheet_names.addresses_by_name(unmarked, [a for a in marks.values() if a])
        found = []
        for grid in grids:
            if (address := marks[grid.sheet]) is not None:
                found.append((replace(grid, rows=grid.rows[1:], notices=list(grid.notices)), address))
            elif len(options := by_name[grid.sheet]) == 1:
                found.append((grid, options[0]))
            else:
                self._unplaced(grid, options)
        return found

    def _unplaced(self, grid: Grid, options: list[Address]) -> None:
        place, name = grid.place(1), quoted(grid.sheet)
        if options:
            cause = Text("no se sabe de qué obra es la hoja {s}.", "it is not clear whose sheet {s} is.")
            names = joined(Text(sheet_name(a, "es"), sheet_name(a, "en")) for a in options)
            remedy = Text("Llámela como una de estas: {n}.", "Give it one of these names: {n}.").format(
                n=names
            )
            self.problems.append(Problem(place, cause.format(s=name), remedy))
            return
        every = [address for address in below(()) if address]
        known = [n for a in every for n in (sheet_name(a, "es"), sheet_name(a, "en"), *a[-1].names)]
        if slip := next((n for n in known if is_typo(grid.sheet, n)), None):
            cause = Text("no se reconoce la hoja {s}.", "the sheet {s} is not known.")
            remedy = suggestion(slip, [slip]) + Text(" Si no, cámbiele el nombre.", " If not, rename it.")
            self.problems.append(Problem(place, cause.format(s=name), remedy))
        else:
            cause = Text("se ignoró la hoja {s}.", "the sheet {s} was ignored.")
            self.notices.append(Problem(place, cause.format(s=name)))

    def _singles(self, grid: Grid, address: Address) -> _Sheet:
        sheet, start = _Sheet(grid), 0
        left = min((next(i for i, c in enumerate(cells) if c) for _, cells in grid.rows), default=0)
        columns = [left, left + 1, left + 2]
        for at, (_, cells) in enumerate(grid.rows):
            found = [next((i for i, c in enumerate(cells) if fold(c) in ws), -1) for ws in _SINGLE_HEADINGS]
            if min(found[:2]) >= 0:
                columns, start = found, at + 1
                break
        for line, cells in grid.rows[start:]:
            name, value, unit = (cell_at(cells, index) if index >= 0 else "" for index in columns)
            spec, in_name = read_heading(name.rstrip(":= "), model_at(address))
            if value and not name.startswith("#"):
                unit = agreed(in_name, unit.strip("()[]")) if spec and spec.magnitude else ""
                sheet.singles.append(_single(grid, line, columns[1], Heading(name, unit, "", spec), value))
        return sheet

    def _table(self, grid: Grid, address: Address) -> _Sheet:
        model, rows, defaults = model_at(address), grid.rows, None
        for at, (line, cells) in enumerate(rows[:3]):
            if _among(next(filter(None, cells)).partition(":")[0], sheet_names.DEFAULTS):
                defaults = next((row for row in rows if row[0] == line + 1), None)
                rows = rows[at + 1 + bool(defaults) :]
                break
        table = lay_out(replace(grid, rows=rows), model)
        sheet = _Sheet(grid, table)
        enclosing = [depth for depth, spec in enumerate(address[:-1]) if spec.type == "rows"]
        for index, heading in enumerate(table.headings):
            name = split_brackets(heading.text)[0]
            for depth in () if heading.spec else enclosing:
                kind = address[depth].model.KIND.one
                if _among(name, kind, sheet_names.PARENT + " " + kind):
                    sheet.parents[depth] = index
            if index in sheet.parents.values() or (not heading.spec and _among(name, *sheet_names.LEGENDS)):
                table.headings[index] = heading._replace(text="#" + heading.text)
            elif defaults and (cell := cell_at(defaults[1], index)):
                sheet.defaults.append(_single(grid, defaults[0], index, heading, cell))
        if "rule" in model.specs():  # A clause that was listed to be answered, and was not.
            said = [
                i for i, heading in enumerate(table.headings) if heading.spec and heading.spec.name != "rule"
            ]
            table.rows = [row for row in table.rows if any(cell_at(row[1], i) for i in said)]
        return sheet

    def read(self) -> Mapping:
        for grid, address in self._addresses():
            if address in self.sheets:
                cause = Text(
                    "las hojas {a} y {b} son la misma tabla.", "the sheets {a} and {b} are the same table."
                )
                cause = cause.format(a=quoted(self.sheets[address].grid.sheet), b=quoted(grid.sheet))
                remedy = Text("Júntelas, o borre una.", "Join them, or delete one.")
                self.problems.append(Problem(grid.place(1), cause, remedy))
                continue
            try:
                self.sheets[address] = (self._table if is_table(address) else self._singles)(grid, address)
            except InputError as error:
                self.problems += error.problems
            self.notices += grid.notices
        sheets = self.sheets.values()
        tables = [table for s in sheets for _, table in (*s.singles, *s.defaults)]
        self.notices += settle_decimals(tables + [s.table for s in sheets if s.table])
        for address in sorted(self.sheets, key=len):
            self._share_out(address)
        return Mapping(Place(self.book.file), self._part(()))

    def _keys(self, address: Address) -> dict[int, Key]:
        """The key of each row of a list, by line. A row without an id is `#1`, `#2`… within its parent."""
        sheet = self.sheets.get(address)
        if not sheet or not sheet.table:
            return {}
        at = next((i for i, h in enumerate(sheet.table.headings) if h.spec and h.spec.name == "id"), None)
        return {
            line: (*key, (as_name(cell_at(cells, at)) if at is not None else "") or f"#{position}")
            for key, rows in sheet.owned.items()
            for position, (line, cells) in enumerate(rows, 1)
        }

    def _share_out(self, address: Address) -> None:
        """Sort a list's rows by the element that each belongs to."""
        sheet = self.sheets[address]
        if not sheet.table:
            return
        depths = [depth for depth, spec in enumerate(address[:-1]) if spec.type == "rows"]
        if not depths:
            sheet.owned[()] = sheet.table.rows
            return
        holder = address[: depths[-1] + 1]
        keys = list(self._keys(holder).values())
        owners: dict[Key, list[Key]] = {}
        exact = set(keys)
        for line, cells in sheet.table.rows:
            named = tuple(
                as_name(cell_at(cells, sheet.parents[d])) if d in sheet.parents else "" for d in depths
            )
            if named not in owners:
                fitting = (key for key in keys if all(n in ("", k) for n, k in zip(named, key, strict=True)))
                owners[named] = [named] if named in exact else list(fitting)
            if len(owners[named]) == 1:
                sheet.owned.setdefault(owners[named][0], []).append((line, cells))
                continue
            kind = holder[-1].model.KIND.one
            if owners[named] or not any(named):
                cause = Text("no se sabe a qué {k} pertenece la fila.", "it is not clear whose row this is.")
            else:
                cause = Text("no hay {k} {n}.", "there is no {k} {n}.")
            remedy = Text(
                "Escriba en la columna «{c}» un id de la hoja «{s}».",
                "In the column «{c}», write an id from the sheet «{s}».",
            ).format(
                c=sheet_names.PARENT + " " + kind, s=Text(sheet_name(holder, "es"), sheet_name(holder, "en"))
            )
            place = sheet.grid.place(line, sheet.parents.get(depths[-1], 0))
            self.problems.append(Problem(place, cause.format(k=kind, n=quoted("/".join(named))), remedy))

    def _part(self, address: Address) -> Pairs:
        own = _pairs(self.sheets[address].singles) if address in self.sheets else []
        return own + self._within(address, (), {key.text: key.place for key, _ in own})

    def _within(self, address: Address, key: Key, written: dict[str, Place]) -> Pairs:
        """The parts and lists of one element. `written` has those that its own sheet already gives."""
        pairs: Pairs = []
        defaults: Pairs = []
        for inner in dict.fromkeys(
            a[: len(address) + 1] for a in self.sheets if a[: len(address)] == address
        ):
            if inner == address:
                continue
            spec, sheet = inner[-1], self.sheets.get(inner)
            place = sheet.grid.place(1) if sheet else Place(self.book.file)
            node: Node | None
            if is_table(inner):
                node = self._rows(inner, key)
            else:
                node = Mapping(place, items) if (items := self._part(inner)) else None
            if node and spec.keys.es in written:
                self._both(spec, written[spec.keys.es], place)
            elif node:
                pairs.append((Scalar(place, spec.key), node))
            if sheet and sheet.defaults:
                defaults.append((Scalar(place, spec.key), Mapping(place, _pairs(sheet.defaults))))
        if defaults and (pairs or written):
            pairs.append((Scalar(defaults[0][0].place, "defaults"), Mapping(defaults[0][0].place, defaults)))
        return pairs

    def _both(self, spec: Spec, one: Place, other: Place) -> None:
        cause = Text(
            "{k}: se indica aquí, y además tiene filas en {p}.", "{k}: given here, and also has rows at {p}."
        )
        remedy = Text("Vacíe esta celda, o borre esas filas.", "Empty this cell, or delete those rows.")
        self.problems.append(Problem(one, cause.format(k=spec.label, p=other.text), remedy))

    def _rows(self, address: Address, key: Key) -> Table | None:
        sheet = self.sheets.get(address)
        if not sheet or not sheet.table or not sheet.owned.get(key):
            return None
        table = replace(sheet.table, rows=sheet.owned[key], inner={})
        if any(len(a) > len(address) and a[: len(address)] == address for a in self.sheets):
            keys = self._keys(address)
            lists = [
                (i, h.spec) for i, h in enumerate(table.headings) if h.spec in branches(model_at(address))
            ]
            for line, cells in table.rows:
                written = {s.keys.es: table.place_of(line, i) for i, s in lists if s and cell_at(cells, i)}
                if pairs := self._within(address, keys[line], written):
                    table.inner[line] = Mapping(table.place_of(line, 0), pairs)
        return table


def read_project_book(content: bytes, file: str, problems: list[Problem], notices: list[Problem]) -> Mapping:
    """The project in a workbook. A sheet with nothing filled in is as if it were not there."""
    return _Reader(Workbook(content, file), problems, notices).read()
