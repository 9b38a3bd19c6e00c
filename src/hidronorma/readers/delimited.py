"""A CSV or tab-separated text, as a grid."""

import csv
import io
import re
from collections.abc import Callable

from hidronorma.problems import InputError, Place, Problem
from hidronorma.readers.cells import MAX_CELLS, MAX_ROWS, Grid, Row
from hidronorma.text import Text

_DELIMITERS = ",;\t|"
_SAMPLE = 30_000  # Characters in which the headings are looked for, to tell the delimiter.
_KEPT_AS_TEXT = re.compile(r'="(.*)"')


def _rows(text: str, delimiter: str, file: str, *, strict: bool) -> list[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=strict)
    rows: list[Row] = []
    line = 1
    try:
        for row in reader:
            if any(cells := [cell.strip() for cell in row]):
                rows.append((line, cells))
            line = reader.line_num + 1
    except csv.Error:
        if strict:
            cause = Text(
                "hay comillas sin cerrar, o una celda demasiado larga.",
                "a quote is not closed, or a cell is too long.",
            )
            remedy = Text("Corrija esa línea.", "Correct that line.")
            raise InputError([Problem(Place(file, line), cause, remedy)]) from None
    return rows


def read_delimited(text: str, file: str, merit: Callable[[list[Row]], int]) -> Grid:
    """The delimiter is the one that a `sep=` line names, or else the one whose rows have most merit."""
    if text.count("\n") > MAX_ROWS or max(map(text.count, _DELIMITERS)) > MAX_CELLS:
        cause = Text(
            "la tabla pasa de {r} filas o de {c} celdas.", "the table is over {r} rows or {c} cells."
        )
        remedy = Text("Divida el proyecto por sectores.", "Split the project by sectors.")
        raise InputError([Problem(Place(file), cause.format(r=f"{MAX_ROWS:,}", c=f"{MAX_CELLS:,}"), remedy)])
    if named := re.match(r'"?sep=([^\n"])"?[,;\t ]*(?=\n)', text, re.IGNORECASE):
        delimiter, text = named[1], text[named.end() :]
    else:
        sample = text[:_SAMPLE]
        present = sorted((d for d in _DELIMITERS if d in sample), key=lambda d: d == ",") or [","]
        delimiter = present[0]
        if len(present) > 1:
            delimiter = max(present, key=lambda d: merit(_rows(sample, d, file, strict=False)))
    if '" ' in text:  # Columns aligned with spaces.
        text = re.sub(rf'" +(?={re.escape(delimiter)}|\n|$)', '"', text)
    rows = _rows(re.sub("[\0\u200b\ufeff]", "", text), delimiter, file, strict=True)
    if '="' in text:
        rows = [(n, [m[1] if (m := _KEPT_AS_TEXT.fullmatch(c)) else c for c in cells]) for n, cells in rows]
    return Grid(file, rows, delimiter=delimiter)
