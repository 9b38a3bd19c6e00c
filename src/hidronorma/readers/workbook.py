"""The sheets of an .xlsx, .xlsm, .xls or .ods file, as grids."""

import datetime
import io
import struct
import unicodedata
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from xml.parsers.expat import ExpatError

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from hidronorma.problems import InputError, Place, Problem, RefusedError
from hidronorma.readers.appearance import Appearance, Style, figure
from hidronorma.readers.biff import Xls
from hidronorma.readers.cells import MAX_CELLS, MAX_ROWS, Day, Grid, Month, cell_at, faulty, letters
from hidronorma.readers.formats import ZIP
from hidronorma.readers.markup import Ods, Parts, Xlsx
from hidronorma.readers.values import ERROR_CELL
from hidronorma.text import Text, quoted

MAX_UNPACKED = 300_000_000
MAX_PARTS = 5_000

_DAMAGE = (
    *(CalamineError, ExpatError, zipfile.BadZipFile, zlib.error, struct.error),
    *(ValueError, LookupError, EOFError, OSError, RuntimeError, OverflowError),
)
_UNSAVED = RefusedError(
    Text(
        "la celda tiene una fórmula sin resultado guardado.", "the cell holds a formula with no saved value."
    ),
    Text(
        "Abra el libro en Excel o LibreOffice, recalcule y guárdelo.",
        "Open the workbook in Excel or LibreOffice, recalculate and save it.",
    ),
)


def _cell(value: object, style: Style | None) -> str:
    if isinstance(value, str):
        return (
            value.strip() if value.isascii() else unicodedata.normalize("NFC", value).strip().strip("\u200b")
        )
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, int | float):
        return figure(value, style)
    if isinstance(value, datetime.date):
        return (Month if style and style.month and value.day == 1 else Day)(value.isoformat()[:10])
    return str(value)


class Workbook:
    def __init__(self, content: bytes, file: str) -> None:
        self.file = file
        self._grids: dict[str, Grid] = {}
        self._format: Xlsx | Ods | Xls
        with self._reading():
            if content.startswith(ZIP):
                parts, content = self._unpack(content)
                self._format = Ods(parts) if "content.xml" in parts else Xlsx(parts)
            else:
                self._format = Xls(content)
            if not isinstance(self._format, Xlsx):  # The library lays out all their sheets on opening.
                known = self._format.sheets if isinstance(self._format, Ods) else self._format.starts
                for name in known:
                    self._check_size(name, self._format.appearance(name))
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = [s for s in self._book.sheets_metadata if s.typ == SheetTypeEnum.WorkSheet]
        self.names = [sheet.name for sheet in sheets]
        self.hidden = [sheet.name for sheet in sheets if sheet.visible != SheetVisibleEnum.Visible]

    def _refuse(self, cause: Text, remedy: Text, cell: str | None = None) -> InputError:
        return InputError([Problem(Place(self.file, None, cell), cause, remedy)])

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except BaseException as error:
            # A panic of the library's Rust code is not an Exception, and has no importable class.
            if not isinstance(error, _DAMAGE) and type(error).__name__ != "PanicException":
                raise
            raise self._refuse(
                Text(
                    "no se puede abrir como libro: está dañado, tiene contraseña o es de otro tipo.",
                    "it cannot be opened as a workbook: it is damaged, has a password or is of another kind.",
                ),
                Text(
                    "Guárdelo de nuevo como .xlsx, sin contraseña.",
                    "Save it again as .xlsx, with no password.",
                ),
            ) from None

    def _unpack(self, content: bytes) -> tuple[Parts, bytes]:
        """The parts, and an archive of just those bytes, so that no size that was declared is trusted."""
        parts: Parts = {}
        copy = io.BytesIO()
        with zipfile.ZipFile(io.BytesIO(content)) as archive, zipfile.ZipFile(copy, "w") as checked:
            members = archive.infolist()
            if len(members) > MAX_PARTS or sum(member.file_size for member in members) > MAX_UNPACKED:
                raise self._refuse(
                    Text(
                        "descomprimido, el libro pasa de 300 MB o de 5,000 partes.",
                        "unpacked, the workbook is over 300 MB or 5,000 parts.",
                    ),
                    Text("Copie solo los datos a un libro nuevo.", "Copy the data alone to a new workbook."),
                )
            for member in members:
                name = member.filename.replace("\\", "/")
                if name.lower().endswith((".xml", ".rels", "mimetype")) and name.lower() not in parts:
                    with archive.open(member) as stream:
                        parts[name.lower()] = stream.read(member.file_size)
                    checked.writestr(name, parts[name.lower()])
        return parts, copy.getvalue()

    def _check_size(self, name: str, appearance: Appearance) -> None:
        height, width = appearance.lowest[0] + 1, appearance.rightmost[1] + 1
        if height > MAX_ROWS or height * width > MAX_CELLS:
            row, column = appearance.lowest if height > MAX_ROWS or width < 200 else appearance.rightmost
            raise self._refuse(
                Text(
                    "con esta celda la hoja pasa de {r} filas o de {c} celdas.",
                    "with this cell the sheet is over {r} rows or {c} cells.",
                ).format(r=f"{MAX_ROWS:,}", c=f"{MAX_CELLS:,}"),
                Text(
                    "Bórrela si quedó ahí por descuido, o divida el proyecto.",
                    "Delete it if it is a stray, or split the project.",
                ),
                f"{name}!{letters(column)}{row + 1}",
            )

    def grid(self, name: str) -> Grid:
        if name not in self._grids:
            with self._reading():
                appearance = self._format.appearance(name)
                self._check_size(name, appearance)
                values = self._book.get_sheet_by_name(name).to_python(skip_empty_area=False)
            self._grids[name] = self._grid(name, values, appearance)
        return self._grids[name]

    def _grid(self, name: str, values: list[list[Any]], appearance: Appearance) -> Grid:
        style = appearance.styles.get
        rows = {
            r: [_cell(value, style((r, c))) if value != "" else "" for c, value in enumerate(row)]
            for r, row in enumerate(values)
            if row.count("") < len(row)
        }

        def put(r: int, c: int, cell: str) -> None:
            cells = rows.setdefault(r, [])
            cells += [""] * (c + 1 - len(cells))
            cells[c] = cell

        saved = {(r, c): cell_at(rows.get(r, []), c) for r, c in appearance.formulas}
        zeros = self._format.uncalculated and not any(text.strip("0. %") for text in saved.values())
        for (r, c), text in saved.items():
            if zeros or not text:
                put(r, c, faulty("=…", _UNSAVED))
        for r, c in appearance.errors:
            put(r, c, faulty("#…", ERROR_CELL))
        grid = Grid(self.file, [], name)
        filled = {r for r, cells in rows.items() if any(cells)}
        for (top, left), (bottom, _) in appearance.merged:
            if cell := cell_at(rows.get(top, []), left):
                for r in range(top + 1, min(bottom + 1, len(values))):
                    if r in filled:
                        put(r, left, cell)
                        grid.merged.add((r + 1, left))
        grid.rows = [(r + 1, rows[r]) for r in sorted(filled)]

        hidden = [grid.place(r + 1) for r in appearance.hidden_rows if r in filled][:1]
        used = (c for c in appearance.hidden_columns if any(cell_at(cells, c) for cells in rows.values()))
        hidden += [grid.place(grid.rows[0][0], c) for c in used][:1]
        if hidden or (name in self.hidden and grid.rows):
            cause = Text(
                "la hoja {s} tiene datos ocultos, que también se leyeron.",
                "the sheet {s} has hidden data, which was read too.",
            )
            remedy = Text("Bórrelos si no son del proyecto.", "Delete it if it is not part of the project.")
            grid.notices.append(Problem([*hidden, grid.place(1)][0], cause.format(s=quoted(name)), remedy))
        return grid
