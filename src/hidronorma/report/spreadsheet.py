"""Workbooks of plain tables, in which text never becomes a formula, a link or a number."""

import datetime
import io
import math
import re
import zipfile
import zlib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any

MAX_ROWS = 1_048_575  # Below the headings; a longer table goes on in another sheet.
MAX_LINKS = 65_000  # Excel takes no more in one sheet.
MAX_TEXT = 32_767

_MARK = "hidronorma-report"
_STYLES: dict[str, dict[str, Any]] = {
    "": {},
    "heading": {"bold": True, "bg_color": "#f4f6f8", "bottom": 1, "text_wrap": True},
    "bold": {"bold": True},
    "wrapped": {"text_wrap": True},
    "date": {"num_format": "yyyy-mm-dd", "align": "left"},
    "link": {"font_color": "#0b5a94", "underline": 1},
    "failed": {"font_color": "#b3261e", "bg_color": "#fdf0ee"},
    "error": {"font_color": "#5b3a94", "bg_color": "#f3effa"},
    "review": {"font_color": "#8a5a00", "bg_color": "#fff7e3"},
    "passed": {"font_color": "#1b6e3c", "bg_color": "#edf7f0"},
    "not_applicable": {"font_color": "#66707c"},
}


@dataclass(frozen=True, slots=True)
class Styled:
    """Text that is `bold`, `wrapped`, or in the colour of a verdict or of `error`."""

    text: str
    style: str


@dataclass(frozen=True, slots=True)
class Link:
    """A link to a file that we wrote, by its path from the workbook's folder."""

    text: str
    file: str


Cell = str | float | datetime.date | Styled | Link | None


class Spreadsheet:
    """Use it in a `with`, which completes the file. Rows are not held in memory."""

    def __init__(self, target: Path | IO[bytes]) -> None:
        import xlsxwriter

        self._book = xlsxwriter.Workbook(target, {"constant_memory": True})
        self._book.set_properties({"created": datetime.datetime(2000, 1, 1)})  # The same bytes on every run.
        self._book.set_custom_property(_MARK, "1")
        self._formats = {name: self._book.add_format({"valign": "top"} | s) for name, s in _STYLES.items()}
        # Text stays text even after somebody edits the cell.
        for name in _STYLES.keys() - {"date"}:
            self._formats[name].set_num_format("@")
        self._formats["number"] = self._book.add_format({"valign": "top"})

    def __enter__(self) -> "Spreadsheet":
        return self

    def __exit__(self, *_: object) -> None:
        from xlsxwriter.exceptions import FileCreateError

        try:
            self._book.close()
        except FileCreateError as error:
            raise OSError(str(error)) from None

    def table(
        self,
        name: str,
        columns: Sequence[tuple[str, float]],
        rows: Iterable[Sequence[Cell]],
        *,
        filtered: bool = True,
    ) -> None:
        """Add a sheet. Each column is its heading and its width."""
        sheet, at = self._sheet(name, columns), 0
        for row in rows:
            if at == MAX_ROWS:
                sheet, at = self._sheet(name, columns), 0
            at += 1
            for column, cell in enumerate(row):
                self._put(sheet, at, column, cell)
        if filtered and at:
            sheet.autofilter(0, 0, at, len(columns) - 1)

    def _sheet(self, name: str, columns: Sequence[tuple[str, float]]) -> Any:
        taken = {sheet.name.lower() for sheet in self._book.worksheets()}
        name = re.sub(r"[\[\]:*?/\\'\x00-\x1f]", " ", name).strip()[:31]
        options = (name, *(f"{name[:25]} ({n})" for n in range(2, len(taken) + 2)))
        sheet = self._book.add_worksheet(next(option for option in options if option.lower() not in taken))
        sheet.freeze_panes(1, 0)
        for column, (heading, width) in enumerate(columns):
            sheet.set_column(column, column, width)
            self._put(sheet, 0, column, Styled(heading, "heading"))
        return sheet

    def _put(self, sheet: Any, row: int, column: int, cell: Cell) -> None:
        if isinstance(cell, Link):
            if row <= MAX_LINKS:
                sheet.write_url(row, column, f"external:{cell.file}", self._formats["link"], "-")
            self._text(sheet, row, column, cell.text, "link" if row <= MAX_LINKS else "")
        elif isinstance(cell, Styled):
            self._text(sheet, row, column, cell.text, cell.style)
        elif isinstance(cell, str):
            self._text(sheet, row, column, cell, "")
        elif isinstance(cell, datetime.date):
            sheet.write_datetime(row, column, cell, self._formats["date"])
        elif cell is not None and math.isfinite(cell):
            sheet.write_number(row, column, cell, self._formats["number"])

    def _text(self, sheet: Any, row: int, column: int, text: str, style: str) -> None:
        text, look = text if len(text) <= MAX_TEXT else text[: MAX_TEXT - 1] + "…", self._formats[style]
        if text.startswith("<r>") and text.endswith("</r>"):  # The library would take it for its own markup.
            sheet.write_rich_string(row, column, text[0], look, text[1:], look)
        elif text:
            sheet.write_string(row, column, text, look)


def is_ours(content: bytes) -> bool:
    """Whether a workbook is one of these reports, rather than anybody's input."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive, archive.open("docProps/custom.xml") as part:
            return _MARK.encode() in part.read(100_000)
    except (zipfile.BadZipFile, zlib.error, KeyError, OSError, EOFError, RuntimeError, ValueError):
        return False
