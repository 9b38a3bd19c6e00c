"""The expressions of a calculation record's table."""

from hidronorma.facts.catalogue import ancestors
from hidronorma.facts.columns import Column, Numbers
from hidronorma.facts.store import Facts, Rows
from hidronorma.problems import RefusedError, suggestion
from hidronorma.rulebook.book import Rulebook
from hidronorma.rulebook.dimensions import expect
from hidronorma.rulebook.evaluator import evaluate, finished, typed
from hidronorma.rulebook.model import Record, RecordColumn
from hidronorma.rulebook.scope import Scope
from hidronorma.rulebook.syntax import parse
from hidronorma.rulebook.tables import unit_named
from hidronorma.text import Text, quoted


def check_shape(record: Record) -> None:
    if record.per and record.per not in ancestors(record.for_each):
        cause = Text("{p} no contiene a {k}.", "{p} does not enclose {k}.")
        raise RefusedError(
            cause.format(p=quoted(record.per), k=quoted(record.for_each)),
            suggestion(record.per, ancestors(record.for_each)),
        )
    if record.mass_curve and (record.for_each, record.per) != ("balance_step", "tank"):
        raise RefusedError(
            Text(
                "«mass_curve» requiere «for_each: balance_step» y «per: tank».",
                "«mass_curve» needs «for_each: balance_step» and «per: tank».",
            )
        )


def record_scope(record: Record, book: Rulebook, facts: Facts) -> Scope:
    return Scope(facts, book, facts.every(record.for_each), record.constants, record.let)


def column_of(column: RecordColumn, scope: Scope) -> Column | Rows:
    node = parse(column.formula)
    value = finished(evaluate(node, scope), None, column.unit)
    if column.totals and not isinstance(value, Numbers):
        raise RefusedError(Text("solo una cantidad lleva totales.", "only a quantity has totals."))
    return value if isinstance(value, Column | Rows) else typed(node, scope, Column)


def curve_of(record: Record, scope: Scope) -> tuple[Numbers, Numbers] | None:
    """The accumulated demand and the flow of the record's mass curve."""
    if record.mass_curve is None:
        return None
    return (
        expect(typed(parse(record.mass_curve.demanded), scope, Numbers), unit_named("h")),
        expect(typed(parse(record.mass_curve.flow), scope, Numbers), unit_named("L/s")),
    )
