"""The calculation record: the tables that the packs declare, from the facts that the rules used."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from hidronorma.arrays import Floats, Ints
from hidronorma.engine.annex import Annex, Entry, MassCurve, Record, RecordColumn, Span
from hidronorma.engine.display import shown
from hidronorma.engine.findings import measure
from hidronorma.engine.run import Check
from hidronorma.facts.catalogue import KINDS
from hidronorma.facts.columns import Column, Numbers, Truths
from hidronorma.facts.store import Facts, Rows
from hidronorma.rulebook import model
from hidronorma.rulebook.book import Rulebook
from hidronorma.rulebook.evaluator import typed
from hidronorma.rulebook.records import column_of, curve_of, record_scope
from hidronorma.rulebook.syntax import parse
from hidronorma.rulebook.tables import unit_named

_TOTALS: dict[str, Callable[[Floats], float]] = {"sum": np.sum, "max": np.max, "min": np.min}
_HOUR = 3600.0
_MIXED_SIZES = 200  # Up to so many sizes, some in inches and some not, each keeps its own unit.


def _entry(low: float, high: float) -> Entry:
    if low == high:
        return low if math.isfinite(low) else None
    if high == math.inf and low in (0, -math.inf):  # That a size is not negative says nothing.
        return None
    return Span(low if math.isfinite(low) else None, high if math.isfinite(high) else None)


def _figures(declared: model.RecordColumn, column: Numbers) -> RecordColumn:
    unit, decimals = column.unit, declared.decimals
    if column.nominal and declared.unit is None:  # Sizes written in inches keep them.
        inch = unit_named("in")
        quarters = column.value[~column.open] / inch.factor * 4
        whole = np.isclose(quarters, quarters.round(), 0, 1e-6)
        if whole.any() and not whole.all() and len(column) <= _MIXED_SIZES:
            sizes = [measure(column, row) for row in range(len(column))]
            return RecordColumn(declared.label, None, decimals, [shown(s) if s else None for s in sizes])
        inches = whole.all() and not column.open.any()
        unit = inch if inches else unit_named("mm")
        decimals = 2 if inches and (quarters.round() % 4).any() else 0
    low, high = column.low / unit.factor, column.high / unit.factor
    totals: dict[str, Entry] = {
        name: _entry(float(_TOTALS[name](low)), float(_TOTALS[name](high))) for name in declared.totals
    }
    entries: list[Entry] = low.tolist()
    for row in np.flatnonzero((low != high) | ~np.isfinite(low)).tolist():
        entries[row] = _entry(low.item(row), high.item(row))
    return RecordColumn(declared.label, unit.label or None, decimals, entries, totals)


def _column(declared: model.RecordColumn, values: Column | Rows, facts: Facts) -> RecordColumn:
    if isinstance(values, Numbers):
        return _figures(declared, values)
    entries: list[Entry]
    if isinstance(values, Rows):
        names = facts.survey.names(values.kind)
        entries = [names[row] if row >= 0 else None for row in values.index.tolist()]
    else:
        entries = [found.text if (found := measure(values, row)) else None for row in range(len(values))]
    return RecordColumn(declared.label, None, None, entries)


def _is_blank(values: Column | Rows) -> bool:
    if isinstance(values, Numbers):
        return bool((np.isneginf(values.low) & np.isposinf(values.high)).all())
    return isinstance(values, Column) and bool(values.open.all())


def _groups(record: model.Record, rows: Ints, facts: Facts) -> list[tuple[str, Ints]]:
    """The rows of each table, and the name of the element that encloses them."""
    if not record.per:
        return [("", rows)]
    owners, names = facts.survey.ancestor(record.for_each, record.per)[rows], facts.survey.names(record.per)
    return [(names[at] or "", rows[owners == at]) for at in np.unique(owners).tolist() if at >= 0]


def _keep_table(annex: Annex, table: Record) -> None:
    for kept in annex.records:
        if replace(kept, sources=table.sources) == table:
            kept.sources += table.sources
            return
    # Another norm's table on the same elements goes beside it.
    alike = [at for at, kept in enumerate(annex.records) if kept.kind == table.kind]
    annex.records.insert(alike[-1] + 1 if alike else len(annex.records), table)


def _add(annex: Annex, record: model.Record, book: Rulebook, facts: Facts) -> None:
    scope, kind = record_scope(record, book, facts), record.for_each
    rows = np.flatnonzero(~typed(parse(record.when or "True"), scope, Truths).no)
    if not rows.size:
        return
    assumed = len(facts.assumptions)
    values = [column_of(column, scope) for column in record.columns]
    curve = curve_of(record, scope)
    notes = [*([record.note] if record.note else []), *facts.assumptions[assumed:]]
    names = facts.survey.names(kind)
    for owner, at in _groups(record, rows, facts):
        taken = [(c, v.take(at)) for c, v in zip(record.columns, values, strict=True)]
        columns = [_column(c, v, facts) for c, v in taken if not _is_blank(v)]
        columns = [column for column in columns if any(entry is not None for entry in column.entries)]
        title = record.title + (f": {owner}" if owner else "")
        prefix = f"{owner}/" if owner else ""
        own = [name and name.removeprefix(prefix) for name in map(names.__getitem__, at.tolist())]
        # A sheet of nothing but ranges only repeats the norm's bounds.
        telling = (float,) if record.layout == "sheet" else (float, Span)
        if any(isinstance(entry, telling) for column in columns for entry in column.entries):
            source = (book.id, record.source.section if record.source else "")
            one, sheet = KINDS[kind].model.KIND.one, record.layout == "sheet"
            _keep_table(annex, Record(title, [source], kind, one, own, columns, sheet, notes))
        if curve and not curve[0].open[at].any():
            hours, supplied, demanded = (
                [0.0, *(column.value[at] / _HOUR).tolist()]
                for column in (facts.numbers(f"{kind}.end_time"), facts.numbers(f"{kind}.supplied"), curve[0])
            )
            flow = None if curve[1].open[at[0]] else curve[1].value.item(at[0])
            annex.curves.append(MassCurve(owner, title, [book.id], hours, supplied, demanded, flow))


def add_records(annex: Annex, check: Check) -> None:
    project = check.submission.project
    for book in check.books:
        for record in book.pack.records.values():
            works = book.pack.works[record.for_each]
            if (not works or any(map(project.has, works))) and check.survey.of(record.for_each).items:
                _add(annex, record, book, check.facts[book.id])
