"""A pack's tables and constants as figures in base units."""

import math
import re

from hidronorma.facts.lookup import Band, Lookup, Match, Row
from hidronorma.problems import RefusedError, suggestion
from hidronorma.rulebook.model import Cell, Table
from hidronorma.text import Text, quoted
from hidronorma.units.magnitudes import read_any
from hidronorma.units.registry import Unit, unit

_BOUND = r"([<>]=?)\s*([^<>]+)"


def unit_named(text: str | None) -> Unit:
    return unit("" if text in (None, "number") else text or "")


def figure(text: str, of: Unit) -> float:
    """A number in the unit `of`, or a quantity of the same dimension."""
    value, _, written = read_any(text)
    if not written.label:
        return value * of.factor
    if written.dimension != of.dimension:
        raise RefusedError(
            Text("{t} no está en {u}.", "{t} is not in {u}.").format(t=quoted(text), u=of.label)
        )
    return value


def _band(text: str, of: Unit) -> Band:
    """`500`, `501..1000`, `< 500` or `> 4000 <= 15000`."""
    if not re.fullmatch(f"(?:{_BOUND})+", text):
        low, _, high = text.partition("..")
        return Band(figure(low, of), figure(high or low, of))
    band = Band(-math.inf, math.inf)
    for sign, number in re.findall(_BOUND, text):
        if sign[0] == ">":
            band = band._replace(low=figure(number, of), low_included=sign == ">=")
        else:
            band = band._replace(high=figure(number, of), high_included=sign == "<=")
    return band


def _match(cell: Cell, of: Unit | None) -> Match:
    if cell is None or cell == "any":
        return None
    items = cell if isinstance(cell, list) else [cell]
    if of is None:
        return items
    bands = [_band(item, of) for item in items]
    for item, band in zip(items, bands, strict=True):
        if band.low > band.high:
            raise RefusedError(Text("{t} está al revés.", "{t} is backwards.").format(t=quoted(item)))
    return bands


def _range(cell: Cell, of: Unit) -> tuple[float, float]:
    if cell is None:
        return math.nan, math.nan
    figures = [figure(item, of) for item in (cell if isinstance(cell, list) else [cell])]
    return min(figures), max(figures)


def build_lookup(table: Table, column: str | None) -> Lookup:
    names = list(table.columns)
    if column is None and len(names) == 1:
        column = names[0]
    if column not in names:
        raise RefusedError(
            Text("indique una columna de la tabla.", "name one of the table's columns."),
            suggestion(column or "", names),
        )
    width = len(table.keys) + len(names)
    if any(len(row) != width for row in table.rows) or len(table.otherwise or names) != len(names):
        raise RefusedError(
            Text("cada renglón debe tener {n} celdas.", "every row must have {n} cells.").format(n=width)
        )
    at, of = names.index(column), unit_named(table.columns[column])
    keys = [None if key == "choice" else unit_named(key) for key in table.keys]
    if table.between == "neighbours" and keys[-1:] in ([], [None]):
        raise RefusedError(
            Text(
                "con «neighbours», la última clave es una cifra.",
                "with «neighbours», the last key is a figure.",
            )
        )
    rows = [
        Row(
            [_match(cell, key) for cell, key in zip(row, keys, strict=False)],
            *_range(row[len(keys) + at], of),
        )
        for row in table.rows
    ]
    otherwise = _range(table.otherwise[at], of) if table.otherwise else None
    return Lookup(
        keys, rows, of, title=table.title, doubt=table.doubt or "", between=table.between, otherwise=otherwise
    )
