"""A table file, or one sheet of a workbook, to a `Table`."""

import re
from typing import TYPE_CHECKING

from hidronorma.problems import InputError, Place, Problem, suggestion
from hidronorma.project.fields import Spec
from hidronorma.readers.cells import Grid, Row
from hidronorma.readers.delimited import read_delimited
from hidronorma.readers.encoding import decode
from hidronorma.readers.files import Files
from hidronorma.readers.formats import is_workbook
from hidronorma.readers.header import find_header
from hidronorma.readers.layout import lay_out, settle_decimals
from hidronorma.readers.nodes import Table
from hidronorma.text import Text, fold, quoted

if TYPE_CHECKING:
    from hidronorma.readers.workbook import Workbook

_WITH_SHEET = re.compile(r"(.+?\.(?:xls[xm]?|ods))\s*[#!](.+)", re.IGNORECASE)


class Tables:
    """Reads the tables that a project names, opening each workbook once."""

    def __init__(self, files: Files) -> None:
        self.files = files
        self._books: dict[str, Workbook] = {}

    def read(self, written: str, spec: Spec, named_at: Place) -> Table:
        """The rows of a list, from `tramos.csv`, `red.xlsx` or `red.xlsx#Tramos`."""
        match = _WITH_SHEET.fullmatch(written)
        path = self.files.locate(match[1] if match else written)
        name = self.files.name(path)

        def merit(rows: list[Row]) -> int:
            header = find_header(rows, spec.model)
            return header.score if header else 0

        content = b"" if name in self._books else self.files.read(path, named_at)
        if is_workbook(content):
            from hidronorma.readers.workbook import Workbook

            self._books[name] = Workbook(content, name)
        if name in self._books:
            grid = _sheet(self._books[name], match[2].strip() if match else None, spec, named_at)
        else:
            grid = read_delimited(decode(content), name, merit)
        table = lay_out(grid, spec.model) if grid.rows else None
        if not table or not table.rows:
            cause = Text("la tabla {f} no tiene filas de datos.", "the table {f} has no rows of data.")
            remedy = Text(
                "Llénela; si no hay elementos, escriba «ninguno» en lugar de su nombre.",
                "Fill it in; if there are no elements, write «none» in place of its name.",
            )
            raise InputError([Problem(named_at, cause.format(f=quoted(written)), remedy)])
        self.files.notices += [*grid.notices, *settle_decimals([table], grid.delimiter)]
        return table


def _sheet(book: "Workbook", wanted: str | None, spec: Spec, named_at: Place) -> Grid:
    """The sheet named; or else the one called after the list, or the only one with data."""
    if wanted:
        found = [n for n in book.names if n == wanted] or [n for n in book.names if fold(n) == fold(wanted)]
        cause = Text("{f} no tiene la hoja {s}.", "{f} has no sheet {s}.")
        remedy = suggestion(wanted, book.names)
    else:
        shown = [name for name in book.names if name not in book.hidden]
        found = [name for name in shown if fold(name) in map(fold, spec.spellings)]
        filled = [] if found else [name for name in shown if book.grid(name).rows]
        headed = [n for n in filled if (h := find_header(book.grid(n).rows, spec.model)) and h.score > 1]
        found = found or headed or filled or shown[:1]
        cause = Text(
            "{f} tiene varias hojas que podrían ser la tabla.", "{f} has several sheets that may be it."
        )
        remedy = Text("Indique cuál: {e}.", "Say which: {e}.").format(e=f"{book.file}#{[*found, ''][0]}")
    if len(found) != 1:
        raise InputError(
            [Problem(named_at, cause.format(f=quoted(book.file), s=quoted(wanted or "")), remedy)]
        )
    return book.grid(found[0])
